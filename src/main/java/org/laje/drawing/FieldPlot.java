package org.laje.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.model.Box;
import org.laje.model.Layout;
import org.laje.model.Point;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;
import org.laje.plate.SingularPoint;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * Filled contours of a quantity on the dimensioned plan, with a legend, its extremes and its singular points.
 *
 * @param low the least value that the colours cover; 0 if the quantity has no negative values worth showing
 * @param marks the extremes to label
 */
public record FieldPlot(
        Layout layout,
        PlateSolution solution,
        Quantity quantity,
        String symbol,
        Unit unit,
        double low,
        double high,
        List<Extreme> marks,
        List<Point> probes) {
    private static final double STEP_ON_PAGE = 5;
    private static final double NOISE = 1e-3;
    private static final Colour CONTOUR = new Colour(0x4A5260);

    public static FieldPlot of(Calculation calculation, PlateSolution solution, Field field) {
        List<Extreme> marks = new ArrayList<>();
        double[] limits = new double[2];
        for (Sense sense : Sense.values()) {
            Extreme extreme = solution.extreme(field, sense);
            if (sense.sign() * extreme.value() > 0 && !solution.isNegligible(field, extreme.value())) {
                marks.add(extreme);
                limits[sense == Sense.MIN ? 0 : 1] = extreme.value();
            }
        }
        return new FieldPlot(
                calculation.layout(),
                solution,
                field,
                field.symbol(),
                field.unit(),
                limits[0],
                limits[1],
                marks,
                calculation.slab().probes());
    }

    public PlanDrawing draw(Medium medium, Viewport viewport) {
        Sketch sketch = new Sketch(medium);
        ColourScale scale = new ColourScale(low, high, unit);
        List<Point> singular = solution.singularPoints().stream()
                .map(SingularPoint::at)
                .filter(at -> solution.isSingular(quantity, at))
                .toList();
        List<PlanKey.Item> key = singular.isEmpty()
                ? List.of()
                : List.of(new PlanKey.Item(
                        Text.of(
                                quantity.order() == 2 ? "key.singular.mean" : "key.singular.shear",
                                Unit.CM.given(2 * solution.plate().singularRadius())),
                        line -> ring(sketch, line.at(0.5), sketch.unit(4))));
        Plan plan = new Plan(
                sketch, layout, solution.lifted(), viewport, new Plan.Margins(0, scale.legendWidth(sketch)), key);
        fill(plan, scale);
        LoadMarks loads = new LoadMarks(plan);
        solution.loads().forEach(load -> loads.draw(load, false));
        plan.drawStructure();
        singular.forEach(at -> ring(
                sketch,
                plan.frame.toPage(at),
                Math.max(sketch.unit(3), solution.plate().singularRadius() * plan.frame.scale())));
        label(plan);
        plan.drawNumbers();
        double x = Math.min(plan.onPage().x1() + sketch.unit(24), viewport.width() - scale.legendWidth(sketch));
        if (x < plan.onPage().x1()) {
            sketch.fill(
                    medium.palette().paper(),
                    new Box(x - sketch.unit(6), 0, viewport.width(), plan.height()).corners());
        }
        scale.drawLegend(sketch, symbol, x, plan.height() / 2 - sketch.unit(16), plan.height() - sketch.unit(44));
        return plan.finish();
    }

    private void fill(Plan plan, ColourScale scale) {
        Sketch sketch = plan.sketch;
        Box page = plan.onPage();
        int steps =
                (int) Math.max(48, Math.min(110, Math.max(page.width(), page.height()) / sketch.unit(STEP_ON_PAGE)));
        FieldGrid grid = new FieldGrid(solution, steps, (xs, ys) -> solution.sample(quantity, xs, ys));
        grid.settleNoise(NOISE * (high - low));
        List<Contours> contours = new ArrayList<>();
        for (int band = 0; band < scale.bands(); band++) {
            contours.add(
                    new Contours(grid, band == 0 ? Double.NEGATIVE_INFINITY : scale.level(band), plan.frame::toPage));
        }
        for (int band = 0; band < scale.bands(); band++) {
            List<List<Point>> loops = new ArrayList<>(contours.get(band).loops);
            if (band + 1 < scale.bands()) {
                loops.addAll(contours.get(band + 1).loops);
            }
            sketch.add(new Shape.Area(loops, scale.colour(band)));
        }
        for (int band = 1; band < scale.bands(); band++) {
            Pen pen = scale.isZero(band)
                    ? sketch.pen(CONTOUR, 0.8)
                    : sketch.pen(CONTOUR.toward(scale.colour(band), 0.45), 0.5);
            sketch.add(new Shape.Lines(
                    contours.get(band).lines,
                    scale.level(band) < 0 ? pen.dashed(sketch.unit(2.5), sketch.unit(1.5)) : pen));
        }
    }

    private void label(Plan plan) {
        Medium medium = plan.sketch.medium();
        Stream.concat(marks.stream().map(Extreme::at), probes.stream())
                .forEach(at -> plan.callouts.reserve(plan.frame.toPage(at)));
        for (Extreme extreme : marks) {
            Point at = plan.frame.toPage(extreme.at());
            plan.sketch.dot(at, medium.palette().ink(), 2);
            Text value = Text.of(extreme.value() > 0 ? "plot.max" : "plot.min", unit.digits(extreme.value()));
            plan.callouts.add(
                    (extreme.averaged() ? Text.of("plot.mean", value) : value).in(medium.language()),
                    at,
                    plan.onPage().centre(),
                    medium.text().inBold().scaled(0.92));
        }
        for (Point probe : probes) {
            Point at = plan.frame.toPage(probe);
            plan.sketch.dot(at, medium.palette().accent(), 1.8);
            plan.callouts.add(
                    unit.digits(quantity.of(solution.at(probe))).in(medium.language()),
                    at,
                    plan.onPage().centre(),
                    medium.small().in(medium.palette().accent()));
        }
    }

    private static void ring(Sketch sketch, Point centre, double radius) {
        sketch.loop(sketch.pen(sketch.medium().palette().paper(), 1.8), Sketch.circle(centre, radius));
        sketch.loop(sketch.pen(sketch.medium().palette().alert(), 0.9), Sketch.circle(centre, radius));
    }
}
