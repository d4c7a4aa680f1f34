package org.laje.drawing.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.drawing.Callouts;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.geometry.Arc;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.model.structure.Layout;
import org.laje.plate.LineForces;
import org.laje.plate.PlateSolution;
import org.laje.plate.Reactions;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The reactions on the plan: a diagram along each support, with its peak and its sum, and the concentrated forces. */
public final class ReactionPlan {
    private static final double DEPTH = 24;
    private static final double UPLIFT_SHOWN = 0.3;
    private static final int MANY_SIDES = 20;
    private static final int FEW_LABELS = 4;
    private static final int MANY_COLUMNS = 16;
    /** A spike of more than this many times the largest mid-length value would flatten every other diagram. */
    private static final double SPIKE = 3;

    private final PlateSolution solution;
    private final Medium medium;
    private final Map<LineForces, List<Point>> diagrams = new LinkedHashMap<>();
    private final Map<Curve, Point> outwards = new HashMap<>();
    /** The load that is drawn at the full depth; any larger one is cut short. */
    private final double deepest;

    private final Plan plan;

    private ReactionPlan(Layout layout, PlateSolution solution, Medium medium, Viewport viewport) {
        this.solution = solution;
        this.medium = medium;
        solution.lineForces().forEach(forces -> diagrams.put(forces, solution.loadDiagram(forces)));
        diagrams.values().removeIf(List::isEmpty);
        double largest = largest(diagrams.values().stream().flatMap(List::stream));
        double usual = largest(diagrams.values().stream().map(ReactionPlan::middle));
        this.deepest = largest > SPIKE * usual && usual > 0.01 * largest ? (SPIKE - 1) * usual : largest;
        Sketch sketch = new Sketch(medium);
        List<PlanKey.Item> key = new ArrayList<>();
        if (deepest != largest) {
            key.add(new PlanKey.Item(
                    Text.of("key.cutShort", Unit.KN_M.result(deepest)),
                    line -> sketch.line(sketch.pen(medium.palette().accent(), 0.8), line.from(), line.to())));
        }
        if (layout.columns().size() > MANY_COLUMNS) {
            key.add(new PlanKey.Item(
                    Text.of("key.columnForce"),
                    line -> sketch.dot(line.at(0.8), medium.palette().ink(), 2.2)));
        }
        this.plan = new Plan(
                sketch,
                layout,
                solution.lifted().stream()
                        .flatMap(line -> line.chords().stream())
                        .toList(),
                viewport,
                new Plan.Margins(DEPTH, 0),
                key);
    }

    public static PlanDrawing draw(Layout layout, PlateSolution solution, Medium medium, Viewport viewport) {
        return new ReactionPlan(layout, solution, medium, viewport).draw();
    }

    private PlanDrawing draw() {
        Reactions reactions = solution.reactions();
        plan.fillConcrete();
        diagrams.forEach(this::drawDiagram);
        plan.drawStructure();
        for (Reactions.AtPoint point : reactions.points()) {
            plan.sketch.dot(plan.frame.toPage(point.at()), medium.palette().ink(), 2.2);
            plan.callouts.reserve(plan.frame.toPage(point.at()));
        }
        // A peak's label may need a leader, which must not start under another label.
        diagrams.forEach(
                (line, ordinates) -> plan.callouts.reserve(tip(line, Collections.max(ordinates, resisting()))));
        for (int i = 0; i < reactions.columns().size(); i++) {
            labelColumn(i, reactions.columns().get(i));
        }
        labelled(reactions.lines(), Reactions.OnLine::force)
                .forEach(line -> label(line.support().curve().at(0.5), "Σ ", line.force()));
        labelled(reactions.points(), Reactions.AtPoint::force).forEach(point -> label(point.at(), "", point.force()));
        labelled(diagrams.entrySet(), diagram -> largest(diagram.getValue().stream()))
                .forEach(diagram -> labelPeaks(diagram.getKey(), diagram.getValue()));
        return plan.finish();
    }

    /** On an outline of many sides, only the largest; the table has the rest. */
    private <T> List<T> labelled(Collection<T> all, ToDoubleFunction<T> size) {
        return plan.layout.outline().sides().size() <= MANY_SIDES
                ? List.copyOf(all)
                : all.stream()
                        .sorted(Comparator.comparingDouble(item -> -Math.abs(size.applyAsDouble(item))))
                        .limit(FEW_LABELS)
                        .toList();
    }

    private static double largest(Stream<Point> ordinates) {
        return ordinates.mapToDouble(point -> Math.abs(point.y())).max().orElse(0);
    }

    private static Point middle(List<Point> ordinates) {
        double half =
                (ordinates.get(0).x() + ordinates.get(ordinates.size() - 1).x()) / 2;
        return Collections.min(ordinates, Comparator.comparingDouble(point -> Math.abs(point.x() - half)));
    }

    private void drawDiagram(LineForces line, List<Point> ordinates) {
        List<Point> shape =
                new ArrayList<>(List.of(tip(line, new Point(ordinates.get(0).x(), 0))));
        ordinates.forEach(point -> shape.add(tip(line, point)));
        shape.add(tip(line, new Point(ordinates.get(ordinates.size() - 1).x(), 0)));
        List<Point> closed = new ArrayList<>(shape);
        if (line.support().curve() instanceof Arc) {
            for (int k = ordinates.size() - 2; k > 0; k--) {
                closed.add(tip(line, new Point(ordinates.get(k).x(), 0)));
            }
        }
        Palette palette = medium.palette();
        plan.sketch.fill(palette.accent().toward(palette.paper(), 0.78), closed);
        plan.sketch.line(plan.sketch.pen(palette.accent(), 0.8), shape);
    }

    /** The largest value that resists the load, and any uplift that shows as much, in full even where the diagram is cut short. */
    private void labelPeaks(LineForces line, List<Point> ordinates) {
        double sign = Math.signum(solution.totalLoad());
        labelPeak(line, Collections.max(ordinates, resisting()));
        Point uplift = Collections.min(ordinates, resisting());
        if (-sign * uplift.y() > UPLIFT_SHOWN * deepest) {
            plan.callouts.add(
                    Unit.KN_M.result(uplift.y()).in(medium.language()),
                    tip(line, uplift),
                    plan.onPage().centre(),
                    medium.small().in(medium.palette().accent()));
        }
    }

    private Comparator<Point> resisting() {
        double sign = Math.signum(solution.totalLoad());
        return Comparator.comparingDouble(point -> sign * point.y());
    }

    private void labelPeak(LineForces line, Point peak) {
        String text = Unit.KN_M.result(peak.y()).in(medium.language());
        TextStyle style = medium.small().in(medium.palette().accent());
        Point tip = tip(line, peak);
        // Text turned with a line stands above it or to its left, so on the other two sides it must be moved clear.
        Point side = side(line, peak.x());
        Point clear = tip.plus(side.times(plan.sketch.unit(3) + (side.x() + side.y() > 0 ? 1.4 : -0.2) * style.size()));
        Curve support = line.support().curve();
        boolean written = support.isAxisParallel()
                ? plan.callouts.along(
                        List.of(new Callouts.Along(List.of(text), clear)),
                        support.straight().axis(),
                        style,
                        medium.palette().paper())
                : plan.callouts
                        .turned(text, tip.plus(side.times(plan.sketch.unit(9.5))), side.left(), style)
                        .isPresent();
        if (!written) {
            plan.callouts.add(text, tip, tip.plus(side.times(100)), style);
        }
    }

    private Point tip(LineForces line, Point ordinate) {
        double share = deepest == 0 ? 0 : Math.max(-1, Math.min(1, ordinate.y() / deepest));
        return plan.frame
                .toPage(line.point(ordinate.x()))
                .plus(side(line, ordinate.x()).times(share * plan.sketch.unit(DEPTH)));
    }

    /** Upward reactions are drawn outward; inside the slab, up or to the right. */
    private Point side(LineForces line, double at) {
        Curve support = line.support().curve();
        Curve page = plan.frame.toPage(support);
        Point outward = outwards.computeIfAbsent(support, plan::outward);
        Point wanted = outward.dot(outward) > 0
                ? outward
                : PlanFrame.turned(support.chord().nearestAxis().point(0, 1));
        return page.tangent(support.shareOf(line.point(at)))
                .left()
                .times(Math.signum(page.tangent(0.5).left().dot(wanted)));
    }

    /** Among many, a name and a unit would reach the next column. */
    private void labelColumn(int index, Reactions.OnColumn column) {
        if (plan.layout.columns().size() > MANY_COLUMNS) {
            plan.callouts.add(
                    medium.language().fixed(column.force(), 0),
                    plan.frame.toPage(column.at()),
                    plan.onPage().centre(),
                    medium.small().in(medium.palette().ink()));
        } else {
            label(column.at(), "P" + (index + 1) + " = ", column.force());
        }
    }

    private void label(Point at, String prefix, double force) {
        plan.callouts.add(
                prefix + Unit.KN.result(force).in(medium.language()),
                plan.frame.toPage(at),
                plan.onPage().centre(),
                medium.small().in(medium.palette().ink()));
    }
}
