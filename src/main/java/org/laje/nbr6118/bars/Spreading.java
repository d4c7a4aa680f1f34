package org.laje.nbr6118.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.options.BarGroup;
import org.laje.model.system.Rib;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.BarAxes;

/** Spreads the groups of one direction into bars: cut by borders and steps, kept a cover from free edges, and gathered into sets. */
final class Spreading {
    /** A shorter scrap that ends within the slab could anchor nothing. */
    private static final double SHORTEST_SCRAP = 0.203;

    private static final double SHORTEST_BAR = 0.103;
    private static final double BESIDE_STEP = 1e-3;
    private static final List<Double> ALONG_A_BAR = List.of(0.1, 0.3, 0.5, 0.7, 0.9);

    private final Ground ground;
    private final Region region;
    private final Sections sections;
    private final Anchorage anchorage;
    private final BarAxes axes;
    private final Axis axis;

    private final List<Rows> zones;

    /** The cover along each free edge. */
    private final List<Rows> covers = new ArrayList<>();

    private record Tip(Rows.Limit limit, Anchorage.End end) {}

    private record Run(Tip from, Tip to) {}

    /** A set as it grows, level by level. */
    private static final class Growing {
        final List<Bar> bars = new ArrayList<>();
        final boolean varies;
        int level;

        Growing(boolean varies) {
            this.varies = varies;
        }
    }

    Spreading(Ground ground, Axis axis, boolean welded) {
        this.ground = ground;
        this.region = ground.framing().region();
        this.sections = ground.sections();
        this.anchorage = ground.anchorage(welded);
        this.axes = ground.axes();
        this.axis = axis;

        this.zones = ground.zones(axis);
        // A hair less, so that a bar just at the cover is kept on either side.
        double cover = sections.thinnest().cover() - 10 * Point.SAME;
        for (Curve edge : ground.freeEdges()) {
            for (Segment chord : edge.chords()) {
                Point along = chord.direction().times(cover);
                Point from = chord.from().minus(along);
                Point to = chord.to().plus(along);
                covers.add(new Rows(
                        List.of(Loop.through(List.of(
                                from.minus(along.left()),
                                to.minus(along.left()),
                                to.plus(along.left()),
                                from.plus(along.left())))),
                        axes,
                        axis));
            }
        }
    }

    /** {@code under} is the group in whose gaps its bars lie, and {@code depth} gives d at a point. */
    List<BarSet> of(Placement.Placed placed, Placement.@Nullable Placed under, ToDoubleFunction<Point> depth) {
        BarGroup group = placed.group();
        Rows extent = placed.extent();
        Rows concrete = placed.bed().rows(axis);
        Box all = concrete.bounds();
        List<Double> levels = ground.framing().isOneWayRibbed()
                ? overRibs(placed, under != null)
                : under == null || !spans(under, placed)
                        ? levels(placed).all()
                        : levels(placed).between(levels(under));
        double clear = Math.min(sections.thinnest().cover() + group.diameter() / 2, all.height() / 2);

        List<Growing> sets = new ArrayList<>();
        List<Optional<Hook>> returns =
                Stream.of(-1, 1).map(sign -> returnAt(placed, sign)).toList();
        for (int k = 0; k < levels.size(); k++) {
            double level = Math.max(all.y0() + clear, Math.min(all.y1() - clear, levels.get(k)));
            for (Run run : runs(group, extent, concrete, level)) {
                Segment line = new Segment(point(run.from.limit.at(), level), point(run.to.limit.at(), level));
                double lap = anchorage.lap(
                        sections.at(line.at(0.5)),
                        group.diameter(),
                        group.layer().isTop());
                for (Bar bar :
                        Cutting.of(line, returned(run.from, returns.get(0)), returned(run.to, returns.get(1)), lap)) {
                    add(sets, bar, k, run.from.limit.isSkew() || run.to.limit.isSkew());
                }
            }
        }
        boolean ties = group.role() == BarGroup.Role.DISTRIBUTION;
        return sets.stream()
                .map(set -> new BarSet(
                        ties ? BarSet.Purpose.DISTRIBUTION : BarSet.Purpose.BENDING,
                        BarSet.Plan.of(ties ? group.layer().crossing() : group.layer()),
                        group,
                        group.diameter(),
                        group.spacing(),
                        depthOf(set.bars, depth),
                        set.bars))
                .toList();
    }

    /** Bars that pass through several thicknesses have the least of their depths. */
    private double depthOf(List<Bar> bars, ToDoubleFunction<Point> depth) {
        return (zones.isEmpty() ? bars.subList(0, 1) : bars)
                .stream()
                        .flatMap(bar -> ALONG_A_BAR.stream().map(bar.run()::at))
                        .mapToDouble(depth)
                        .min()
                        .orElseThrow();
    }

    /** Top bars that carry a column's moment into a free edge, with less than lb from its inner face, turn down and back along the bottom. */
    private Optional<Hook> returnAt(Placement.Placed placed, int sign) {
        BarGroup group = placed.group();
        return ground.framing().bareColumns().stream()
                .filter(column -> column.isMonolithic()
                        && group.layer().isTop()
                        && group.role() != BarGroup.Role.DISTRIBUTION
                        && placed.extent().through(axes.place(axis, column.at()), Rows.HAIR) != null)
                .flatMap(column -> anchorage
                        .returning(
                                sections.at(column.at()),
                                group.diameter(),
                                ground.room(axis, axes.place(axis, column.at()), sign)
                                        + axes.bounds(
                                                                axis,
                                                                column.section()
                                                                        .orElseThrow()
                                                                        .loop())
                                                        .width()
                                                / 2)
                        .stream())
                .max(Comparator.comparingInt(Hook::centimetres));
    }

    private static Anchorage.End returned(Tip tip, Optional<Hook> longer) {
        return longer.filter(hook -> tip.end.give() == Anchorage.Give.STOPS_SHORT)
                .map(hook -> new Anchorage.End(tip.end.beyond(), hook, tip.end.give()))
                .orElse(tip.end);
    }

    /** Bars go into the gaps of others only if those lie beside all of them. */
    private boolean spans(Placement.Placed under, Placement.Placed placed) {
        Box all = placed.bed().rows(axis).bounds();
        Box own = placed.extent().bounds();
        double spare = placed.group().spacing();
        return under.extent().bounds().y0() < Math.max(own.y0(), all.y0()) + spare
                && under.extent().bounds().y1() > Math.min(own.y1(), all.y1()) - spare;
    }

    /** One-way ribs share no load, and a thin flange may not hold a bar, so each has its own right over it. */
    private List<Double> overRibs(Placement.Placed placed, boolean besideOthers) {
        Box extent = placed.extent().bounds().grown(1e-3);
        Map<Double, Rib> ribs = new TreeMap<>();
        ground.framing().ribs().along(axis).stream()
                .filter(rib -> rib.level() >= extent.y0() && rib.level() <= extent.y1())
                .filter(rib -> rib.span().from() < extent.x1() && rib.span().to() > extent.x0())
                .forEach(rib ->
                        ribs.merge(rib.level(), rib.rib(), BinaryOperator.maxBy(Comparator.comparingInt(Rib::count))));
        List<Double> levels = new ArrayList<>();
        ribs.forEach((level, rib) -> {
            int count = (int) Math.ceil(rib.spacing() / placed.group().spacing() - 1e-4);
            double pitch = rib.topWidth() / (besideOthers ? count + 2 : count);
            IntStream.range(0, count).forEach(k -> levels.add(level + (k - (count - 1) / 2.0) * pitch));
        });
        return levels;
    }

    private Levels levels(Placement.Placed placed) {
        Box own = placed.extent().bounds();
        Box all = placed.bed().rows(axis).bounds();
        return Levels.over(
                Math.max(own.y0(), all.y0()),
                Math.min(own.y1(), all.y1()),
                placed.group().spacing());
    }

    private void add(List<Growing> sets, Bar bar, int level, boolean varies) {
        Growing set = sets.stream()
                .filter(known -> known.level == level - 1
                        && known.varies == varies
                        && follows(known.bars.get(known.bars.size() - 1), bar, varies))
                .findFirst()
                .orElseGet(() -> new Growing(varies));
        if (set.bars.isEmpty()) {
            sets.add(set);
        }
        set.bars.add(bar);
        set.level = level;
    }

    private boolean follows(Bar last, Bar next, boolean varies) {
        double apart = Math.abs(last.run().at(0.5).minus(next.run().at(0.5)).dot(axes.way(axis)));
        return varies
                ? last.start().bend() == next.start().bend()
                        && last.end().bend() == next.end().bend()
                        && apart < Math.max(last.run().length(), next.run().length()) / 2
                : last.start().equals(next.start())
                        && last.end().equals(next.end())
                        && last.straight() == next.straight()
                        && apart < 0.01;
    }

    private List<Run> runs(BarGroup group, Rows extent, Rows concrete, double level) {
        List<Run> runs = new ArrayList<>();
        // A bar that was moved into a gap may lie just beside its extent.
        double inExtent = Math.max(
                extent.bounds().y0() + Rows.HAIR, Math.min(extent.bounds().y1() - Rows.HAIR, level));
        for (Rows.Stretch slab : eitherSide(concrete, level, false)) {
            for (Rows.Stretch asked : extent.at(inExtent)) {
                boolean startsInside = asked.from().at() > slab.from().at() + Ground.AT_BORDER;
                boolean endsInside = asked.to().at() < slab.to().at() - Ground.AT_BORDER;
                Rows.Stretch both = new Rows.Stretch(
                        startsInside ? asked.from() : slab.from(), endsInside ? asked.to() : slab.to());
                if (both.length() > (startsInside || endsInside ? SHORTEST_SCRAP : SHORTEST_BAR)) {
                    runs.add(new Run(
                            startsInside
                                    ? new Tip(both.from(), Anchorage.End.IN_THE_SLAB)
                                    : atBorder(group, both.from(), level, -1),
                            endsInside
                                    ? new Tip(both.to(), Anchorage.End.IN_THE_SLAB)
                                    : atBorder(group, both.to(), level, 1)));
                }
            }
        }
        for (Rows cover : covers) {
            for (Rows.Stretch kept : cover.at(level)) {
                runs = runs.stream()
                        .flatMap(run -> without(run, kept, group, level))
                        .toList();
            }
        }
        for (Rows zone : group.layer().isTop() ? zones : List.<Rows>of()) {
            for (Rows.Stretch within : eitherSide(zone, level, true)) {
                for (Rows.Limit step : List.of(within.from(), within.to())) {
                    runs = runs.stream()
                            .flatMap(run -> overStep(run, step, group, level))
                            .toList();
                }
            }
        }
        return runs;
    }

    /** A level that falls on a side gets the longer or the shorter of the rows beside it, so that a mirror image gets the same. */
    private static List<Rows.Stretch> eitherSide(Rows area, double level, boolean longer) {
        List<Rows.Stretch> below = area.at(level - Point.SAME);
        List<Rows.Stretch> above = area.at(level + Point.SAME);
        ToDoubleFunction<List<Rows.Stretch>> length =
                row -> row.stream().mapToDouble(Rows.Stretch::length).sum();
        return (length.applyAsDouble(below) > length.applyAsDouble(above)) == longer ? below : above;
    }

    /** Distribution bars are not anchored: they stop at the border. */
    private Tip atBorder(BarGroup group, Rows.Limit limit, double level, int sign) {
        Point border = point(limit.at(), level);
        Point onward = axes.way(axis).times(sign * Ground.AT_BORDER / 2);
        if (!zones.isEmpty() && region.contains(border.plus(onward))) {
            return new Tip(limit, anchorage.atSideOfZone(sections.at(border.minus(onward)), group.diameter()));
        }
        return new Tip(
                limit,
                group.role() == BarGroup.Role.DISTRIBUTION
                        ? anchorage.atFace(
                                sections.at(border),
                                group.diameter(),
                                false,
                                anchorage.supportAt(border).isPresent()
                                        ? 0
                                        : -sections.at(border).cover())
                        : anchorage.atBorder(
                                border,
                                axes.way(axis).times(sign),
                                group.diameter(),
                                group.layer().isTop()));
    }

    private Stream<Run> without(Run run, Rows.Stretch cover, BarGroup group, double level) {
        if (cover.to().at() <= run.from.limit.at() || cover.from().at() >= run.to.limit.at()) {
            return Stream.of(run);
        }
        boolean hooked = group.role() != BarGroup.Role.DISTRIBUTION;
        Function<Rows.Limit, Tip> tip = limit ->
                new Tip(limit, anchorage.atFace(sections.at(point(limit.at(), level)), group.diameter(), hooked, 0));
        return Stream.of(new Run(run.from, tip.apply(cover.from())), new Run(tip.apply(cover.to()), run.to))
                .filter(part -> part.to.limit.at() - part.from.limit.at()
                        > (part.from.end.equals(Anchorage.End.IN_THE_SLAB)
                                        || part.to.end.equals(Anchorage.End.IN_THE_SLAB)
                                ? SHORTEST_SCRAP
                                : SHORTEST_BAR));
    }

    /** Where the top is sunk, the higher bars are hooked at the step, and the lower ones run on under them. */
    private Stream<Run> overStep(Run run, Rows.Limit step, BarGroup group, double level) {
        Section before = sections.at(point(step.at() - BESIDE_STEP, level));
        Section after = sections.at(point(step.at() + BESIDE_STEP, level));
        double top = sections.base().thickness();
        double rise = Math.min(top, after.thickness()) - Math.min(top, before.thickness());
        double roomBefore = step.at() - run.from.limit.at();
        double roomAfter = run.to.limit.at() - step.at();
        if (Math.abs(rise) < Point.SAME || Math.min(roomBefore, roomAfter) < SHORTEST_BAR) {
            return Stream.of(run);
        }
        Section thick = rise > 0 ? after : before;
        double lap =
                anchorage.length(thick, group.diameter(), group.layer().isTop()).base() + Math.abs(rise);
        double room = (rise > 0 ? roomAfter : roomBefore) - Ground.AT_BORDER;
        Tip hooked = new Tip(step, anchorage.atFace(thick, group.diameter(), true, -thick.cover()));
        Tip lapped = new Tip(
                step,
                lap < room
                        ? new Anchorage.End(lap, Hook.NONE, Anchorage.Give.RUNS_ON)
                        : anchorage.atFace(thick, group.diameter(), true, room));
        return Stream.of(new Run(run.from, rise > 0 ? lapped : hooked), new Run(rise > 0 ? hooked : lapped, run.to));
    }

    private Point point(double along, double level) {
        return axes.point(axis, new Point(along, level));
    }
}
