package org.laje.drawing.field;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laje.drawing.ColourScale;
import org.laje.drawing.Medium;
import org.laje.drawing.Pen;
import org.laje.drawing.ScalarField;
import org.laje.drawing.Sketch;
import org.laje.drawing.plan.LoadMarks;
import org.laje.drawing.plan.Plan;
import org.laje.drawing.plan.PlanDrawing;
import org.laje.drawing.plan.PlanKey;
import org.laje.drawing.plan.Viewport;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.structure.Layout;
import org.laje.plate.Extreme;
import org.laje.plate.PlateSolution;
import org.laje.plate.SingularPoint;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * Filled contours of a field on the dimensioned plan, with a legend, its extremes and its singular points.
 *
 * @param solution gives the loads, the singular points and the lifted edges to mark
 */
public record FieldPlot(Layout layout, PlateSolution solution, ScalarField field, List<Point> probes) {
    public PlanDrawing draw(Medium medium, Viewport viewport) {
        Sketch sketch = new Sketch(medium);
        ColourScale scale = field.scale();
        List<Point> singular = ridges().stream()
                .filter(at -> solution.isSingular(field.quantity(), at))
                .toList();
        List<PlanKey.Item> key = new ArrayList<>();
        if (scale.level(0) < 0 && scale.level(scale.bands()) > 0) {
            key.add(new PlanKey.Item(
                    Text.of("key.negative"),
                    line -> sketch.line(
                            Bands.negative(sketch, sketch.pen(medium.palette().muted(), 0.5)),
                            line.from(),
                            line.to())));
        }
        if (field.isTwist()) {
            key.add(new PlanKey.Item(
                    Text.of("key.twist", field.symbol()), line -> stretchedDiagonal(sketch, line.at(0.5))));
        }
        if (field.blankBelow() > 0) {
            key.add(new PlanKey.Item(
                    Text.of(
                            field.unit() == Unit.NONE ? "key.uncracked" : "key.noCrackWidth",
                            field.unit().given(field.blankBelow())),
                    line -> blank(sketch, line.at(0.5))));
        }
        if (!singular.isEmpty()) {
            key.add(new PlanKey.Item(
                    Text.of(
                            field.quantity().order() == 2 ? "key.singular.mean" : "key.singular.shear",
                            Unit.CM.given(2 * solution.plate().singularRadius())),
                    line -> ring(sketch, line.at(0.5), sketch.unit(4))));
        }
        Plan plan = Plan.under(field, sketch, layout, solution.lifted(), viewport, key);
        Bands.fill(plan, field, ridges(), true);
        LoadMarks loads = new LoadMarks(plan);
        loads.drawOverField(solution.loads());
        plan.drawStructure();
        singular.forEach(at -> ring(
                sketch,
                plan.frame.toPage(at),
                Math.max(sketch.unit(3), solution.plate().singularRadius() * plan.frame.scale())));
        label(plan);
        // On paper the plan of the loads has the numbers, and here they would only hide the field.
        if (!viewport.mayShrink()) {
            plan.drawNumbers();
        }
        return plan.finish(field);
    }

    /** The field's value at a point of the concrete, with a warning where it means nothing. */
    public Text reading(Point at) {
        Text value = Text.of(
                "common.equals", field.symbol(), field.unit().result(field.at().applyAsDouble(at)));
        return solution.isSingular(field.quantity(), at) ? Text.of("status.singular", value) : value;
    }

    List<Point> ridges() {
        return solution.singularPoints().stream().map(SingularPoint::at).toList();
    }

    private void label(Plan plan) {
        Medium medium = plan.sketch.medium();
        Stream.concat(field.extremes().stream().map(Extreme::at), probes.stream())
                .forEach(at -> plan.callouts.reserve(plan.frame.toPage(at)));
        for (Extreme extreme : field.extremes()) {
            Point at = plan.frame.toPage(extreme.at());
            plan.sketch.dot(at, medium.palette().ink(), 2);
            plan.callouts.add(
                    field.label(extreme).in(medium.language()),
                    at,
                    plan.onPage().centre(),
                    medium.text().inBold().scaled(0.92));
        }
        for (Point probe : probes) {
            Point at = plan.frame.toPage(probe);
            plan.sketch.dot(at, medium.palette().accent(), 1.8);
            plan.callouts.add(
                    field.unit().digits(field.at().applyAsDouble(probe)).in(medium.language()),
                    at,
                    plan.onPage().centre(),
                    medium.small().in(medium.palette().accent()));
        }
    }

    /** A double arrow along x = y. The page's y runs down. */
    private static void stretchedDiagonal(Sketch sketch, Point centre) {
        Pen pen = sketch.pen(sketch.medium().palette().ink(), 0.7);
        Point half = new Point(sketch.unit(5), -sketch.unit(5));
        sketch.arrow(pen, centre, centre.plus(half));
        sketch.arrow(pen, centre, centre.minus(half));
    }

    private static void blank(Sketch sketch, Point centre) {
        Point half = new Point(sketch.unit(7), sketch.unit(3.5));
        sketch.loop(
                sketch.pen(sketch.medium().palette().muted(), 0.5),
                Box.between(centre.minus(half), centre.plus(half)).corners());
    }

    private static void ring(Sketch sketch, Point centre, double radius) {
        sketch.loop(sketch.pen(sketch.medium().palette().paper(), 1.8), Sketch.circle(centre, radius));
        sketch.loop(sketch.pen(sketch.medium().palette().alert(), 0.9), Sketch.circle(centre, radius));
    }
}
