package org.laje.model.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Curve;
import org.laje.model.system.Rib;

/**
 * The levels at which the ribs of one direction lie, right across the plan. They are set out from the middle of each row of rooms, so
 * that a mirrored plan gets mirrored ribs; and there is one along each free side, beside each small opening, and under each wall.
 *
 * @param cells for two-way ribs, the middles of the rows of moulds
 */
public record SetOut(List<Double> levels, List<Double> cells) {
    /** A rib nearer than this to the line of a support beside it would lie within that support. */
    private static final double IN_SUPPORT = 0.15;

    private static final double NARROWEST_GAP = 0.02;
    private static final double TIE = 1e-4;

    /** A level that the ribs are set out from. {@code half} is how far its concrete reaches beyond a usual rib's, each side. */
    private record Stop(double level, boolean isRib, double half) {}

    public static SetOut of(Layout layout, Axis axis) {
        Rib rib = layout.profile().rib(axis);
        boolean oneWay = layout.system().onlyWay().isPresent();
        double width = Math.max(layout.system().pitch(), rib.topWidth());
        List<Stop> supports = supports(layout, axis, oneWay);
        List<Stop> stops = Stream.concat(
                        ribs(layout, axis, oneWay ? width : rib.width(), supports).stream(), supports.stream())
                .sorted(Comparator.comparingDouble(Stop::level))
                .toList();
        List<Double> levels = new ArrayList<>();
        List<Double> cells = new ArrayList<>();
        for (int k = 1; k < stops.size(); k++) {
            if (oneWay) {
                addJoists(stops.get(k - 1), stops.get(k), rib.spacing(), levels);
            } else {
                addMoulds(stops.get(k - 1), stops.get(k), rib.spacing(), levels, cells);
            }
        }
        for (Stop stop : stops) {
            if (stop.isRib && (oneWay || levels.stream().noneMatch(level -> Math.abs(level - stop.level) < width))) {
                levels.add(stop.level);
            }
        }
        return new SetOut(Coordinates.clustered(levels.stream().mapToDouble(level -> level), rib.width() / 2), cells);
    }

    /** Fillers are cut to fit, so the gap at each end is between half a spacing and a whole one. */
    private static void addJoists(Stop low, Stop high, double spacing, List<Double> levels) {
        double from = low.level + low.half;
        double to = high.level - high.half;
        int count = Math.max(
                (int) Math.ceil((to - from) / spacing - TIE) - 1,
                low.isRib || high.isRib || to - from < 2 * IN_SUPPORT ? 0 : 1);
        IntStream.range(0, count).forEach(k -> levels.add((from + to) / 2 + (k - (count - 1) / 2.0) * spacing));
    }

    /** As many whole moulds as fit between the supports' faces; what is left at each end is solid. */
    private static void addMoulds(Stop low, Stop high, double spacing, List<Double> levels, List<Double> cells) {
        double from = low.level + low.half;
        int count = (int) Math.max(0, Math.floor((high.level - high.half - from) / spacing + TIE));
        double margin = (high.level - high.half - from - count * spacing) / 2;
        for (int k = 0; k <= count; k++) {
            boolean inSupport = margin < IN_SUPPORT && ((k == 0 && !low.isRib) || (k == count && !high.isRib));
            if (!inSupport) {
                levels.add(from + margin + k * spacing);
            }
            if (k < count) {
                cells.add(from + margin + (k + 0.5) * spacing);
            }
        }
    }

    /** The slab's bounds, and the supports that run with the ribs from side to side. */
    private static List<Stop> supports(Layout layout, Axis axis, boolean oneWay) {
        RibRuns runs = layout.runs(axis);
        Axis across = axis.other();
        Box bounds = layout.region().bounds();
        List<SupportLine> beside = besideRibs(layout, axis);
        Coordinates levels = new Coordinates();
        DoubleStream.concat(
                        DoubleStream.of(bounds.low().on(across), bounds.high().on(across)),
                        beside.stream()
                                .mapToDouble(line -> line.curve().from().on(across))
                                .filter(level -> DoubleStream.of(runs.beside(level))
                                        .mapToObj(runs::concreteAt)
                                        .flatMap(List::stream)
                                        .allMatch(part -> lengthAt(beside, part) > part.length() - NARROWEST_GAP)))
                .forEachOrdered(level -> levels.add(level, TIE));
        return levels.list().stream()
                .map(level -> new Stop(
                        level,
                        false,
                        beside.stream()
                                .filter(line ->
                                        !oneWay && Math.abs(line.curve().from().on(across) - level) < TIE)
                                .mapToDouble(line -> layout.toFace(line)
                                        - layout.profile().rib(axis).width() / 2)
                                .reduce(0, Math::max)))
                .toList();
    }

    /** The moulds of a waffle keep their rows past an opening, and past a support that stops short. */
    private static List<Stop> ribs(Layout layout, Axis axis, double width, List<Stop> supports) {
        RibRuns runs = layout.runs(axis);
        Axis across = axis.other();
        Box bounds = layout.region().bounds();
        double spacing = layout.profile().rib(axis).spacing();
        boolean oneWay = layout.system().onlyWay().isPresent();
        List<SupportLine> beside = besideRibs(layout, axis);
        List<Stop> ribs = new ArrayList<>();
        for (Doubling doubling : layout.doublings()) {
            ribs.add(new Stop(
                    doubling.level(), true, (doubling.part().profile().rib(axis).spacing() - spacing) / 2));
        }
        List<Double> wanted = new ArrayList<>();
        for (Curve edge : (oneWay ? layout.region() : layout.region().filled()).edges()) {
            double level = edge.from().on(across);
            if (runs.runsAlong(edge)
                    && lengthAt(beside, edge) < edge.length() - NARROWEST_GAP
                    && runs.gaps().stream().noneMatch(gap -> level > gap.low() - TIE && level < gap.high() + TIE)) {
                wanted.add(level + edge.tangent(0).left().on(across) * width / 2);
            }
        }
        DoublePredicate clear = level ->
                beside.stream().noneMatch(line -> Math.abs(line.curve().from().on(across) - level) < IN_SUPPORT);
        runs.gaps().stream()
                .filter(gap -> gap.high() - gap.low() > NARROWEST_GAP)
                .flatMapToDouble(gap -> DoubleStream.of(gap.low() - width / 2, gap.high() + width / 2))
                .filter(clear)
                .forEachOrdered(wanted::add);
        add(wanted, width, bounds, across, width, ribs);
        // A wall under some of the rooms lies beneath a row of fillers, which goes on through the others.
        List<Double> astride = beside.stream()
                .mapToDouble(line -> line.curve().from().on(across))
                .filter(level -> oneWay && supports.stream().noneMatch(stop -> Math.abs(stop.level - level) < TIE))
                .flatMap(level -> DoubleStream.of(level - spacing / 2, level + spacing / 2))
                .filter(clear)
                .boxed()
                .toList();
        add(astride, 1.5 * width, bounds, across, spacing / 2, ribs);
        return ribs;
    }

    /** Those that are near each other become one, and those near a rib that there is already are left out. */
    private static void add(
            List<Double> wanted, double joined, Box bounds, Axis across, double apart, List<Stop> ribs) {
        Coordinates.clustered(wanted.stream().mapToDouble(level -> level), joined).stream()
                .filter(level ->
                        level > bounds.low().on(across) && level < bounds.high().on(across))
                .filter(level -> ribs.stream().noneMatch(known -> Math.abs(known.level - level) < known.half + apart))
                .toList()
                .forEach(level -> ribs.add(new Stop(level, true, 0)));
    }

    private static List<SupportLine> besideRibs(Layout layout, Axis axis) {
        return layout.lines().stream()
                .filter(line -> layout.runs(axis).runsAlong(line.curve()))
                .toList();
    }

    private static double lengthAt(List<SupportLine> supports, Curve line) {
        return supports.stream()
                .mapToDouble(support -> line.lengthAlong(support.curve(), TIE))
                .sum();
    }
}
