package org.laje.nbr6118.spans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Curve;
import org.laje.model.structure.Doubling;
import org.laje.model.structure.Layout;
import org.laje.model.structure.RibRuns;
import org.laje.model.structure.SupportLine;
import org.laje.model.system.Rib;

/**
 * The levels at which the ribs of one direction lie. They are set out from the middle of each room, so that a mirrored plan gets
 * mirrored ribs; and there is one along each free side, beside each small opening, and under each wall.
 *
 * @param cells for two-way ribs, the middles of the rows of moulds
 */
record SetOut(List<Double> levels, List<Double> cells) {
    /** A rib nearer than this to the axis of a support beside it would lie within that support. */
    private static final double IN_SUPPORT = 0.15;

    private static final double NARROWEST_GAP = 0.02;
    private static final double TIE = 1e-4;

    /** A level that the ribs are set out from. {@code half} is how much wider than a usual rib it is, each side. */
    private record Stop(double level, boolean isRib, double half) {}

    static SetOut of(Layout layout, Axis axis) {
        Rib rib = layout.profile().rib(axis);
        boolean oneWay = layout.system().onlyWay().isPresent();
        double width = Math.max(layout.system().pitch(), rib.topWidth());
        List<Stop> stops = stops(layout, axis, oneWay ? width : rib.width(), oneWay);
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

    /** As many whole moulds as fit; what is left at each end is solid. */
    private static void addMoulds(Stop low, Stop high, double spacing, List<Double> levels, List<Double> cells) {
        int count = (int) Math.floor((high.level - low.level) / spacing + TIE);
        double margin = (high.level - low.level - count * spacing) / 2;
        for (int k = 0; k <= count; k++) {
            boolean inSupport = margin < IN_SUPPORT && ((k == 0 && !low.isRib) || (k == count && !high.isRib));
            if (!inSupport) {
                levels.add(low.level + margin + k * spacing);
            }
            if (k < count) {
                cells.add(low.level + margin + (k + 0.5) * spacing);
            }
        }
    }

    /** Ascending. The moulds of a waffle keep their rows past an opening. */
    private static List<Stop> stops(Layout layout, Axis axis, double width, boolean oneWay) {
        RibRuns runs = layout.runs(axis);
        Axis across = axis.other();
        Box bounds = layout.region().bounds();
        List<Curve> beside = layout.lines().stream().map(SupportLine::curve).filter(runs::runsAlong).toList();
        List<Stop> ribs = new ArrayList<>();
        for (Doubling doubling : layout.doublings()) {
            double half = (doubling.part().profile().rib(axis).spacing() - layout.profile().rib(axis).spacing()) / 2;
            ribs.add(new Stop(doubling.level(), true, half));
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
        runs.gaps().stream()
                .filter(gap -> gap.high() - gap.low() > NARROWEST_GAP)
                .forEach(gap -> wanted.addAll(List.of(gap.low() - width / 2, gap.high() + width / 2)));
        Coordinates.clustered(wanted.stream().mapToDouble(level -> level), width).stream()
                .filter(level -> level > bounds.low().on(across) && level < bounds.high().on(across))
                .filter(level -> ribs.stream().noneMatch(doubled -> Math.abs(doubled.level - level) < doubled.half + width))
                .toList()
                .forEach(level -> ribs.add(new Stop(level, true, 0)));
        Coordinates supports = new Coordinates();
        DoubleStream.concat(
                        DoubleStream.of(bounds.low().on(across), bounds.high().on(across)),
                        beside.stream()
                                .mapToDouble(line -> line.from().on(across))
                                .filter(level -> DoubleStream.of(runs.beside(level))
                                        .mapToObj(runs::concreteAt)
                                        .flatMap(List::stream)
                                        .allMatch(part -> lengthAt(beside, part) > part.length() - NARROWEST_GAP)))
                .forEachOrdered(level -> supports.add(level, TIE));
        return Stream.concat(ribs.stream(), supports.list().stream().map(level -> new Stop(level, false, 0)))
                .sorted(Comparator.comparingDouble(Stop::level))
                .toList();
    }

    private static double lengthAt(List<Curve> supports, Curve line) {
        return supports.stream().mapToDouble(support -> line.lengthAlong(support, TIE)).sum();
    }
}
