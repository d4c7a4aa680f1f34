package org.laje.model.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;

/**
 * The slab as ribs of one direction see it: at each level across them, the stretches of concrete and the supports that those cross.
 * A band with no ribs, which the flange bridges, borrows the runs beside it.
 */
public final class RibRuns {
    /** A level on a side that runs with the ribs is moved this far off it. */
    public static final double HAIR = 2e-5;
    /** Supports closer than this along a rib are one. */
    private static final double APART = 1e-3;

    private final Axis axis;
    private final Region region;
    private final List<SupportLine> crossing;
    private final double[] levels;
    private final List<Gap> gaps = new ArrayList<>();

    /** Where a rib rests on a support. */
    public record Bearing(double at, SupportLine line) {}

    /** One unbroken stretch of rib, with its bearings in order. */
    public record Run(double level, double from, double to, List<Bearing> bearings) {
        public boolean stands() {
            return bearings.size() > 1
                    || bearings.stream()
                            .anyMatch(bearing -> bearing.line.support().resistsTurning());
        }

        /** From each bearing to the next, and the overhangs beyond the outer ones. */
        public List<Span> spans() {
            List<Span> spans = new ArrayList<>();
            double start = from;
            SupportLine behind = null;
            for (Bearing bearing : bearings) {
                if (bearing.at - start > APART) {
                    spans.add(new Span(level, start, bearing.at, behind, bearing.line));
                }
                start = bearing.at;
                behind = bearing.line;
            }
            if (to - start > APART) {
                spans.add(new Span(level, start, to, behind, null));
            }
            return spans;
        }

        /** The spans, each overhang joined to the span that it hangs from: the lengths that are made in one piece. */
        public List<Span> pieces() {
            List<Span> pieces = new ArrayList<>();
            for (Span span : spans()) {
                Span last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
                if (last != null && (span.end == null || (last.start == null && last.to <= bearings.get(0).at))) {
                    pieces.set(pieces.size() - 1, new Span(level, last.from, span.to, last.start, span.end));
                } else {
                    pieces.add(span);
                }
            }
            return pieces;
        }
    }

    /** A part of a run, with the support at each end; null at a free one. */
    public record Span(
            double level,
            double from,
            double to,
            @Nullable SupportLine start,
            @Nullable SupportLine end) {
        public double length() {
            return to - from;
        }

        public boolean hasFreeEnd() {
            return start == null || end == null;
        }

        public double distanceTo(double along) {
            return Math.max(0, Math.max(from - along, along - to));
        }

        public Segment line(Axis axis) {
            return new Segment(axis.point(from, level), axis.point(to, level));
        }
    }

    /** Levels between which no rib can lie, and the one beside them whose ribs take their load. */
    public record Gap(double low, double high, double borrowed) {}

    /** {@code bridged} is the widest band that may go without a rib; 0 where ribs need not stand alone. */
    RibRuns(Axis axis, Region region, List<SupportLine> lines, List<Figure> openings, double bridged) {
        this.axis = axis;
        this.region = region;
        this.crossing = lines.stream().filter(line -> !runsAlong(line.curve())).toList();
        Coordinates marks = new Coordinates();
        Stream.concat(region.edges().stream(), lines.stream().map(SupportLine::curve))
                .flatMap(curve -> Stream.of(
                        curve.from(),
                        curve.to(),
                        curve.bounds().low(),
                        curve.bounds().high()))
                .forEachOrdered(point -> marks.add(point.on(axis.other()), Point.SAME));
        this.levels = marks.array();
        if (bridged > 0) {
            findGaps(
                    openings.stream()
                            .map(Figure::bounds)
                            .filter(box -> box.side(axis.other()) <= bridged + Point.SAME)
                            .toList(),
                    bridged);
        }
    }

    public Axis axis() {
        return axis;
    }

    /** The supports that ribs rest on. */
    public List<SupportLine> crossing() {
        return crossing;
    }

    public boolean runsAlong(Curve line) {
        return line.bounds().side(axis.other()) <= Point.SAME;
    }

    /** Ascending. Between two of them the runs keep their number and their supports. */
    public double[] levels() {
        return levels.clone();
    }

    public List<Gap> gaps() {
        return Collections.unmodifiableList(gaps);
    }

    /** In order. The level must be none of {@link #levels}. */
    public List<Run> at(double level) {
        for (Gap gap : gaps) {
            if (level > gap.low && level < gap.high) {
                return cutAt(gap.borrowed);
            }
        }
        return cutAt(level);
    }

    /** The stretches of concrete at a level, whether or not a rib lies there. */
    public List<Segment> concreteAt(double level) {
        return region.partsOf(across(level));
    }

    /** The level itself; or, on one of {@link #levels}, one just each side of it. */
    public double[] beside(double level) {
        for (double mark : levels) {
            if (Math.abs(mark - level) < HAIR / 2) {
                return new double[] {mark + HAIR, mark - HAIR};
            }
        }
        return new double[] {level};
    }

    /** Those that a point lies in or at the end of; else the nearest at its level. */
    public List<Span> spansAt(Point point) {
        double along = point.on(axis);
        List<Span> all = DoubleStream.of(beside(point.on(axis.other())))
                .mapToObj(this::at)
                .flatMap(List::stream)
                .flatMap(run -> run.spans().stream())
                .toList();
        double nearest =
                all.stream().mapToDouble(span -> span.distanceTo(along)).min().orElse(0);
        return all.stream()
                .filter(span -> span.distanceTo(along) <= nearest + APART)
                .toList();
    }

    /** A point of a rib that could drop or turn. */
    Optional<Point> loose() {
        return IntStream.range(1, levels.length)
                .mapToObj(k -> at((levels[k - 1] + levels[k]) / 2))
                .flatMap(List::stream)
                .filter(run -> !run.stands())
                .map(run -> axis.point((run.from + run.to) / 2, run.level))
                .findFirst();
    }

    private void findGaps(List<Box> smallOpenings, double widest) {
        IntPredicate isGap = k -> {
            double level = (levels[k - 1] + levels[k]) / 2;
            return smallOpenings.stream()
                            .anyMatch(box -> level > box.low().on(axis.other())
                                    && level < box.high().on(axis.other()))
                    || cutAt(level).stream().anyMatch(run -> !run.stands());
        };
        int first = 1;
        for (int k = 1; k <= levels.length; k++) {
            if (k == levels.length || !isGap.test(k)) {
                double low = levels[first - 1];
                double high = levels[k - 1];
                if (k > first && high - low <= widest + Point.SAME) {
                    Stream.of(low - HAIR, high + HAIR)
                            .max(Comparator.comparingDouble(this::lengthAt))
                            .filter(level -> lengthAt(level) > lengthAt((low + high) / 2) - widest)
                            .ifPresent(level -> gaps.add(new Gap(low, high, level)));
                }
                first = k + 1;
            }
        }
    }

    private double lengthAt(double level) {
        return concreteAt(level).stream().mapToDouble(Segment::length).sum();
    }

    private Segment across(double level) {
        Box bounds = region.bounds();
        return new Segment(
                axis.point(bounds.low().on(axis) - 1, level),
                axis.point(bounds.high().on(axis) + 1, level));
    }

    private List<Run> cutAt(double level) {
        Segment cut = across(level);
        List<Bearing> all = crossing.stream()
                .flatMap(line -> cut.crossings(line.curve()).stream().map(at -> new Bearing(at.on(axis), line)))
                .sorted(Comparator.comparingDouble(Bearing::at))
                .toList();
        List<Run> runs = new ArrayList<>();
        for (Segment part : region.partsOf(cut)) {
            double from = part.from().on(axis);
            double to = part.to().on(axis);
            List<Bearing> own = new ArrayList<>();
            for (Bearing bearing : all) {
                if (bearing.at > from - APART
                        && bearing.at < to + APART
                        && (own.isEmpty() || bearing.at > own.get(own.size() - 1).at + APART)) {
                    double at = bearing.at < from + APART ? from : bearing.at > to - APART ? to : bearing.at;
                    own.add(new Bearing(at, bearing.line));
                }
            }
            if (to - from > 2 * APART) {
                runs.add(new Run(level, from, to, List.copyOf(own)));
            }
        }
        return runs;
    }
}
