package org.laje.drawing.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.laje.drawing.Callouts;
import org.laje.drawing.Colour;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.drawing.chart.UseBars;
import org.laje.formula.Check;
import org.laje.geometry.Arc;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Layout;
import org.laje.model.structure.SupportId;
import org.laje.nbr6118.punching.PunchingResult;
import org.laje.nbr6118.punching.Ring;
import org.laje.nbr6118.punching.ShearSteel;

/** The punching contours on the plan, with any studs or stirrups; and those of one place close up. */
public final class PunchingPlan {
    private final Sketch sketch;
    private final Region concrete;
    private final UnaryOperator<Point> toPage;

    private PunchingPlan(Sketch sketch, Region concrete, UnaryOperator<Point> toPage) {
        this.concrete = concrete;
        this.sketch = sketch;
        this.toPage = toPage;
    }

    public static PlanDrawing draw(Layout layout, List<PunchingResult> results, Medium medium, Viewport viewport) {
        Sketch sketch = new Sketch(medium);
        Plan plan = new Plan(sketch, layout, List.of(), viewport, new Plan.Margins(0, 0), List.of());
        plan.fillConcrete();
        plan.drawStructure();
        PunchingPlan marks = new PunchingPlan(sketch, layout.region(), plan.frame::toPage);
        sketch.on(Drawing.Layer.BARS);
        results.forEach(result -> marks.draw(result, 0.7).forEach(plan.callouts::avoid));
        sketch.on(Drawing.Layer.LABELS);
        for (PunchingResult result : results) {
            String name = result.support() instanceof SupportId.OfColumn column ? "P" + (column.index() + 1) + " " : "";
            TextStyle style = medium.small().in(marks.colourOf(result));
            String text = name + UseBars.percent(result.check()).in(medium.language());
            if (!plan.callouts.clearOf(text, plan.frame.toPage(result.at()), style)) {
                plan.callouts.add(
                        text, plan.frame.toPage(result.at()), plan.onPage().centre(), style);
            }
        }
        return plan.finish();
    }

    /** Of a place that has contours. */
    public static Drawing detail(Layout layout, PunchingResult result, Medium medium, Viewport viewport) {
        Box view = contours(result).stream()
                .flatMap(contour -> contour.getValue().line().stream())
                .map(Curve::bounds)
                .reduce(Box.between(result.at(), result.at()), Box::around)
                .grown(0.12);
        Sketch sketch = new Sketch(medium);
        double margin = sketch.unit(6);
        double scale = Math.min(
                (viewport.width() - 2 * margin) / view.width(), (viewport.height() - 2 * margin) / view.height());
        double left = (viewport.width() - scale * view.width()) / 2;
        PunchingPlan marks = new PunchingPlan(
                sketch,
                layout.region(),
                at -> new Point(left + scale * (at.x() - view.x0()), margin + scale * (view.y1() - at.y())));
        marks.ground(layout, view);
        marks.draw(result, 1.8);
        Box room = new Box(0, 0, viewport.width(), scale * view.height() + 2 * margin);
        Callouts callouts = new Callouts(sketch, room);
        result.steel()
                .forEach(steel -> steel.pieces().forEach(piece -> callouts.reserve(marks.toPage.apply(piece.at()))));
        for (int k = 0; k < result.parts().size(); k++) {
            for (Map.Entry<Ring, PunchingResult.Stress> contour : new TreeMap<>(
                            result.parts().get(k).contours())
                    .tailMap(Ring.CRITICAL)
                    .entrySet()) {
                String name = contour.getKey().letter(k > 0);
                contour.getValue().line().stream()
                        .filter(Arc.class::isInstance)
                        .findFirst()
                        .ifPresent(arc -> callouts.over(
                                name,
                                marks.toPage.apply(arc.at(0.5)),
                                medium.small().in(medium.palette().ink())));
            }
        }
        return sketch.finish(room.width(), room.height());
    }

    private void ground(Layout layout, Box view) {
        Palette palette = sketch.medium().palette();
        layout.region()
                .within(view)
                .tiles()
                .forEach(tile ->
                        sketch.fill(palette.tint(), onPage(tile.loops().get(0).polygon())));
        Region frame = view.region();
        BiConsumer<Pen, Curve> inView =
                (pen, line) -> frame.stretchesOf(line).forEach(part -> sketch.line(pen, onPage(Sketch.path(part))));
        layout.zones()
                .forEach(zone ->
                        zone.region().edges().forEach(edge -> inView.accept(sketch.pen(palette.good(), 0.6), edge)));
        layout.region().edges().forEach(edge -> inView.accept(sketch.pen(palette.muted(), 0.8), edge));
        layout.lines().forEach(line -> inView.accept(sketch.pen(palette.ink(), 1.8), line.curve()));
        layout.columns().stream()
                .flatMap(column -> column.section().stream())
                .map(frame::within)
                .filter(part -> !part.isEmpty())
                .forEach(part ->
                        sketch.fill(palette.ink(), onPage(part.loops().get(0).polygon())));
    }

    /** Returns the contours' lines on the page. */
    private List<Segment> draw(PunchingResult result, double studSize) {
        Colour accent = sketch.medium().palette().accent();
        List<Segment> drawn = new ArrayList<>();
        for (Map.Entry<Ring, PunchingResult.Stress> contour : contours(result)) {
            Pen pen = sketch.pen(colourOf(result), 0.6);
            for (Curve piece : contour.getKey() == Ring.FACE
                    ? List.<Curve>of()
                    : contour.getValue().line().stream()
                            .flatMap(piece -> concrete.stretchesOf(piece).stream())
                            .toList()) {
                sketch.line(
                        contour.getKey() == Ring.OUTER ? pen.dashed(sketch.unit(3), sketch.unit(2)) : pen,
                        onPage(Sketch.path(piece)));
                drawn.add(new Segment(toPage.apply(piece.from()), toPage.apply(piece.to())));
            }
        }
        for (ShearSteel steel : result.steel()) {
            for (ShearSteel.Rail rail : steel.rails()) {
                sketch.line(
                        sketch.pen(accent, 0.6),
                        onPage(List.of(rail.line().from(), rail.line().to())));
                for (ShearSteel.Piece piece : rail.pieces()) {
                    Point across = rail.line().right().times(ShearSteel.STIRRUP_WIDTH / 2);
                    if (steel.kind() == DesignOptions.PunchingSteel.STIRRUPS) {
                        sketch.line(
                                sketch.pen(accent, 0.7 * studSize),
                                onPage(List.of(
                                        piece.at().minus(across), piece.at().plus(across))));
                    } else {
                        sketch.fill(accent, Sketch.circle(toPage.apply(piece.at()), sketch.unit(studSize)));
                    }
                }
            }
        }
        return drawn;
    }

    private Colour colourOf(PunchingResult result) {
        Palette palette = sketch.medium().palette();
        return result.check().status() == Check.Status.PASS ? palette.ink() : palette.alert();
    }

    private static List<Map.Entry<Ring, PunchingResult.Stress>> contours(PunchingResult result) {
        return result.parts().stream()
                .flatMap(part -> new TreeMap<>(part.contours()).entrySet().stream())
                .toList();
    }

    private List<Point> onPage(List<Point> points) {
        return points.stream().map(toPage).toList();
    }
}
