package org.laje.nbr6118.detailing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.limits.Size;
import org.laje.model.options.BarGroup;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.bars.Anchorage;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Cutting;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.punching.PunchingResult;
import org.laje.nbr6118.punching.ShearSteel;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The bottom bars through each bare column, against progressive collapse (19.5.4). */
final class ColumnBars {
    private static final double LARGEST_DIAMETER = 0.016;

    /** Stands in for a column whose size was not given. */
    private static final Size USUAL = new Size(0.2, 0.2);

    /** From each bar to the next, if they are to pass between the column's own. */
    private static final double APART = 0.05;

    private final Placement placement;
    private final Ground ground;
    private final List<BarSet> sets = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    /** Where bars along an axis pass through a column, and how far the concrete lets them run each way. Their anchorage starts 2d beyond a margin. */
    private record Way(
            Axis axis, Point centre, double half, double width, double before, double after, double margin) {}

    ColumnBars(Placement placement, Actions actions, List<PunchingResult> punching) {
        this.placement = placement;
        this.ground = placement.ground();
        for (BareColumn column : ground.framing().bareColumns()) {
            double force = Math.max(actions.columnForce(column, Sense.MAX), actions.columnForce(column, Sense.MIN));
            Step area = new Step(
                            Text.of("step.integrity", column.number()),
                            "A_s,ccp",
                            Expression.number(15)
                                    .times(Expression.found("F_Sd", force, Unit.KN))
                                    .over(ground.sections().strengths().fyd()),
                            Unit.CM2)
                    .per("19.5.4");
            steps.add(area);
            addThrough(
                    column,
                    area.base(),
                    punching.stream()
                            .filter(result -> result.support().equals(column.id()))
                            .mapToDouble(result -> margin(column, result))
                            .sum());
        }
    }

    /** From the column's face to where its outermost contour is measured from: the last studs, or the rim of a drop panel. */
    private double margin(BareColumn column, PunchingResult result) {
        List<PunchingResult.Part> parts = result.parts();
        double studs =
                parts.get(parts.size() - 1).steel().map(ShearSteel::reach).orElse(0.0);
        if (parts.size() == 1) {
            return studs;
        }
        Box panel =
                ground.framing().panelRound(column.at()).orElseThrow().region().bounds();
        return studs + panel.reachBeyond(column.section().orElseThrow().bounds());
    }

    List<BarSet> sets() {
        return sets;
    }

    /** The area that each column needs, and the area that it gets. */
    List<Step> steps() {
        return steps;
    }

    /** Of the diameters that the slab has anyway, the thickest; a thicker one if those would not fit through the column. */
    private void addThrough(BareColumn column, double area, double margin) {
        Section section = ground.sections().at(column.at());
        List<Way> ways = Stream.of(Axis.values())
                .map(axis -> way(column, axis, section, margin))
                .toList();
        double narrowest = Math.min(ways.get(0).width, ways.get(1).width);
        double used =
                placement.groups().stream().mapToDouble(BarGroup::diameter).reduce(0, Math::max);
        List<Double> fitting = ground.diameters(section);
        double diameter = fitting.get(0);
        for (double size : fitting) {
            boolean crowded = count(area, ways, section, diameter) > Math.max(2, narrowest / APART + 1e-6);
            diameter = size <= LARGEST_DIAMETER && (size <= used || crowded) ? size : diameter;
        }
        int count = count(area, ways, section, diameter);
        for (Way way : ways) {
            add(way, section, diameter, count);
        }
        int faces = faces(ways, section, diameter);
        steps.add(new Step(
                Text.of("step.integrity.placed", count, faces),
                "A_s",
                Expression.number(count * faces)
                        .times(Expression.pi())
                        .times(Expression.given("∅", diameter, Unit.MM).power(2))
                        .over(400),
                Unit.CM2));
    }

    private Way way(BareColumn column, Axis axis, Section section, double margin) {
        Box size = ground.axes()
                .bounds(axis, column.section().orElse(USUAL.around(column.at())).loop());
        Point place = ground.axes().place(axis, column.at());
        DoubleUnaryOperator reach =
                sign -> Math.max(size.width() / 2, ground.room(axis, place, (int) sign)) - section.cover();
        return new Way(
                axis,
                column.at(),
                size.width() / 2,
                size.height(),
                reach.applyAsDouble(-1),
                reach.applyAsDouble(1),
                margin);
    }

    private int count(double area, List<Way> ways, Section section, double diameter) {
        return (int) Math.max(2, Math.ceil(area / faces(ways, section, diameter) / Bars.areaOfOne(diameter)));
    }

    /** The area counts once at each face from which the bars run on to be anchored past the contour at 2d. */
    private int faces(List<Way> ways, Section section, double diameter) {
        return (int) Math.max(
                1,
                ways.stream()
                        .flatMapToDouble(way -> DoubleStream.of(way.before, way.after)
                                .filter(reach -> reach >= wanted(way, section, diameter)))
                        .count());
    }

    private double wanted(Way way, Section section, double diameter) {
        return way.half
                + way.margin
                + 2 * section.depth(diameter, 0).base()
                + ground.anchorage().length(section, diameter, false).base();
    }

    /** Where the slab ends sooner they cross the whole column and are hooked. Over a column on an edge they keep to the slab's side. */
    private void add(Way way, Section section, double diameter, int count) {
        double wanted = wanted(way, section, diameter);
        DoubleFunction<Anchorage.End> end = reach -> reach >= wanted + 0.05
                ? new Anchorage.End(wanted - way.half, Hook.NONE, Anchorage.Give.RUNS_ON)
                : new Anchorage.End(
                        reach - way.half,
                        Hook.within(Anchorage.between(section), diameter),
                        Anchorage.Give.STOPS_SHORT);
        Point across = ground.axes().place(way.axis.other(), way.centre);
        DoubleUnaryOperator side =
                sign -> Math.min(way.width / 2, ground.room(way.axis.other(), across, (int) sign)) - section.cover();
        double low = -side.applyAsDouble(-1);
        double width = side.applyAsDouble(1) - low;
        Point half = ground.axes().way(way.axis).times(way.half);
        List<Bar> bars = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Point middle = way.centre.plus(ground.axes().way(way.axis.other()).times(low + width * (k + 0.5) / count));
            bars.addAll(Cutting.of(
                    new Segment(middle.minus(half), middle.plus(half)),
                    end.apply(way.before),
                    end.apply(way.after),
                    0));
        }
        if (!bars.isEmpty()) {
            sets.add(new BarSet(
                    BarSet.Purpose.INTEGRITY,
                    BarSet.Plan.EXTRA,
                    null,
                    diameter,
                    0,
                    section.depth(diameter, diameter).base(),
                    bars));
        }
    }
}
