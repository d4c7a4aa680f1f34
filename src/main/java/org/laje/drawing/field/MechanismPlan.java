package org.laje.drawing.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Pen;
import org.laje.drawing.ScalarField;
import org.laje.drawing.Sketch;
import org.laje.drawing.plan.Plan;
import org.laje.drawing.plan.PlanDrawing;
import org.laje.drawing.plan.PlanKey;
import org.laje.drawing.plan.Viewport;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.structure.Column;
import org.laje.model.structure.Layout;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.yieldline.Mechanism;

/** The collapsed shape as contours on the plan, with the sagging lines solid and the hogging ones dashed. */
final class MechanismPlan {
    /** Lines that turn less than this share of the most are left out. */
    private static final double FAINTEST = 0.004;

    /** The key shows a line of middling width, which cannot be taken for a support. */
    private static final double KEY_SHARE = 0.1;

    private MechanismPlan() {}

    /** The shape, from 0 on the supports to 1. */
    static ScalarField shape(Region region, Mechanism mechanism) {
        ScalarField.Sampler sampler = (xs, ys) -> Arrays.stream(xs)
                .mapToObj(x -> Arrays.stream(ys)
                        .map(y -> region.locate(new Point(x, y)) == Location.INSIDE
                                ? mechanism.deflection(new Point(x, y))
                                : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
        Stream<Point> places = Stream.concat(
                Stream.of(mechanism.lowest()),
                region.borders().stream()
                        .flatMap(border ->
                                Stream.of(border.line().from(), border.line().to())));
        List<Extreme> extremes = places.map(at -> new Extreme(mechanism.deflection(at), at, false))
                .filter(extreme -> Math.abs(extreme.value()) > 0.01)
                .toList();
        return new ScalarField("δ", Unit.NONE, Field.W, sampler, mechanism::deflection, extremes);
    }

    static PlanDrawing draw(Layout layout, Mechanism mechanism, Medium medium, Viewport viewport) {
        Sketch sketch = new Sketch(medium);
        ScalarField shape = shape(layout.region(), mechanism);
        List<PlanKey.Item> key = Stream.of(1, -1)
                .map(sign -> new PlanKey.Item(
                        Text.of(sign > 0 ? "key.sagging" : "key.hogging"),
                        line -> sketch.line(pen(sketch, KEY_SHARE * sign), line.from(), line.to())))
                .toList();
        Plan plan = Plan.under(shape, sketch, layout, List.of(), viewport, key);
        Bands.fill(plan, shape, List.of(), false);
        plan.drawStructure();
        sketch.on(Drawing.Layer.YIELD_LINES);
        double most = mechanism.lines().stream()
                .mapToDouble(line -> Math.abs(line.rotation()))
                .max()
                .orElse(1);
        for (Mechanism.YieldLine line : mechanism.lines()) {
            if (Math.abs(line.rotation()) > FAINTEST * most) {
                Curve page = plan.inset(line.line(), 2.5);
                Pen pen = pen(sketch, line.rotation() / most);
                if (line.rotation() < 0) {
                    // In black and white, red is lost on the darker bands.
                    sketch.line(new Pen(medium.palette().paper(), pen.width() + sketch.unit(0.8)), page);
                }
                sketch.line(pen, page);
            }
        }
        // The lines of a fan would hide the column that they start from.
        sketch.on(Drawing.Layer.COLUMNS);
        layout.columns().stream()
                .filter(Column::isMonolithic)
                .flatMap(column -> column.section().stream())
                .forEach(section -> sketch.fill(
                        medium.palette().ink(),
                        section.loop().polygon().stream()
                                .map(plan.frame::toPage)
                                .toList()));
        return plan.finish(shape);
    }

    /** The wider, the more the line turns. */
    private static Pen pen(Sketch sketch, double share) {
        double width = 0.35 + 1.6 * Math.sqrt(Math.abs(share));
        return share > 0
                ? sketch.pen(sketch.medium().palette().ink(), width)
                : sketch.pen(sketch.medium().palette().alert(), width).dashed(sketch.unit(3.5), sketch.unit(2));
    }
}
