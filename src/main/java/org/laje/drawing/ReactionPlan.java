package org.laje.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laje.model.Layout;
import org.laje.model.Point;
import org.laje.model.Segment;
import org.laje.plate.LineForces;
import org.laje.plate.PlateSolution;
import org.laje.plate.Reactions;
import org.laje.text.Language;
import org.laje.text.Unit;

/** The reactions on the plan: a diagram along each support, with its peak and its sum, and the concentrated forces. */
public final class ReactionPlan {
    private static final double DEPTH = 24;

    private final PlateSolution solution;
    private final Plan plan;
    private final Language language;

    private ReactionPlan(PlateSolution solution, Plan plan) {
        this.solution = solution;
        this.plan = plan;
        this.language = plan.sketch.medium().language();
    }

    public static PlanDrawing draw(Layout layout, PlateSolution solution, Medium medium, Viewport viewport) {
        Plan plan = new Plan(
                new Sketch(medium), layout, solution.lifted(), viewport, new Plan.Margins(DEPTH, 0), List.of());
        plan.fillConcrete();
        new ReactionPlan(solution, plan).draw();
        return plan.finish();
    }

    private void draw() {
        Map<LineForces, List<Point>> diagrams = new LinkedHashMap<>();
        solution.lineForces().forEach(forces -> diagrams.put(forces, solution.loadDiagram(forces)));
        double largest = diagrams.values().stream()
                .flatMap(List::stream)
                .mapToDouble(point -> Math.abs(point.y()))
                .max()
                .orElse(0);
        double scale = largest == 0 ? 0 : plan.sketch.unit(DEPTH) / largest;
        diagrams.forEach((forces, ordinates) -> drawDiagram(forces.support().line(), ordinates, scale));
        plan.drawStructure();
        Reactions reactions = solution.reactions();
        for (int i = 0; i < reactions.columns().size(); i++) {
            label(
                    solution.plate().columns().get(i),
                    "P" + (i + 1) + " = "
                            + Unit.KN.result(reactions.columns().get(i)).in(language));
        }
        reactions
                .lines()
                .forEach(line -> label(
                        line.support().line().at(0.5),
                        "Σ " + Unit.KN.result(line.force()).in(language)));
        diagrams.forEach((forces, ordinates) -> ordinates.stream()
                .max(Comparator.comparingDouble(point -> Math.signum(solution.totalLoad()) * point.y()))
                .ifPresent(peak -> {
                    Segment line = forces.support().line();
                    Point tip = tip(line, peak, scale);
                    plan.callouts.add(
                            Unit.KN_M.result(peak.y()).in(language),
                            tip,
                            tip.plus(side(line).times(100)),
                            plan.sketch
                                    .medium()
                                    .small()
                                    .in(plan.sketch.medium().palette().accent()));
                }));
        for (Reactions.AtPoint point : reactions.points()) {
            plan.sketch.dot(
                    plan.frame.toPage(point.at()),
                    plan.sketch.medium().palette().ink(),
                    2.2);
            label(point.at(), Unit.KN.result(point.force()).in(language));
        }
    }

    private void drawDiagram(Segment line, List<Point> ordinates, double scale) {
        if (ordinates.isEmpty()) {
            return;
        }
        List<Point> shape = new ArrayList<>(List.of(tip(line, ordinates.get(0), 0)));
        ordinates.forEach(point -> shape.add(tip(line, point, scale)));
        shape.add(tip(line, ordinates.get(ordinates.size() - 1), 0));
        Palette palette = plan.sketch.medium().palette();
        plan.sketch.fill(palette.accent().toward(palette.paper(), 0.78), shape);
        plan.sketch.line(plan.sketch.pen(palette.accent(), 0.8), shape);
    }

    private Point tip(Segment line, Point ordinate, double scale) {
        return plan.frame
                .toPage(line.axis().point(ordinate.x(), line.level()))
                .plus(side(line).times(scale * ordinate.y()));
    }

    /** Upward reactions are drawn outward; inside the slab, up or to the right. */
    private Point side(Segment line) {
        Point outward = plan.outward(line);
        return outward.dot(outward) > 0 ? outward : PlanFrame.turned(line.axis().point(0, 1));
    }

    private void label(Point at, String text) {
        Medium medium = plan.sketch.medium();
        plan.callouts.add(
                text,
                plan.frame.toPage(at),
                plan.onPage().centre(),
                medium.small().in(medium.palette().ink()));
    }
}
