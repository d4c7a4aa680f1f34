package org.laje.plate.strips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.RibRuns;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PointResult;
import org.laje.plate.numerics.Gauss;
import org.laje.system.Lazy;

/** The plate cut along its ribs into lanes, within each of which the beams change smoothly or not at all. */
final class Lanes {
    private static final double ALIKE = 1e-9;
    private static final int PANELS = 4;
    private static final int GAUSS_POINTS = 6;

    private final Plate plate;
    private final Plate.Strips strips;
    private final Axis axis;
    private final StripLoads loads;
    private final @Nullable UnaryOperator<Beam.Shape> softened;
    private final double[] limits;
    private final List<Lane> lanes = new ArrayList<>();

    /** Between two levels. */
    final class Lane {
        final double low;
        final double high;
        private final Map<Double, List<Beam>> solved = new ConcurrentHashMap<>();
        private final Lazy<Boolean> even = new Lazy<>(
                () -> softened == null && alike(solvedAt(0.5), solvedAt(0.1)) && alike(solvedAt(0.5), solvedAt(0.8)));

        private Lane(double low, double high) {
            this.low = low;
            this.high = high;
        }

        /** Whether its beams are the same at every level. */
        boolean isEven() {
            return even.get();
        }

        /** A level outside it gets those at its nearest side. */
        List<Beam> beamsAt(double level) {
            return isEven() ? solvedAt(0.5) : solved.computeIfAbsent(inside(level), Lanes.this::solve);
        }

        double inside(double level) {
            double hair = Math.min(RibRuns.HAIR, (high - low) / 2);
            return Math.max(low + hair, Math.min(high - hair, level));
        }

        /** The points crowd toward its sides, where a curved outline makes the beams change fastest. */
        void integrate(Gauss.Sum sum) {
            if (isEven()) {
                sum.add((low + high) / 2, high - low);
                return;
            }
            double half = (high - low) / 2;
            for (int k = 0; k < PANELS; k++) {
                Gauss.integrate(
                        GAUSS_POINTS,
                        Math.PI * k / PANELS,
                        Math.PI * (k + 1) / PANELS,
                        (angle, weight) ->
                                sum.add(low + half * (1 - Math.cos(angle)), weight * half * Math.sin(angle)));
            }
        }

        private List<Beam> solvedAt(double share) {
            return solved.computeIfAbsent(low + share * (high - low), Lanes.this::solve);
        }
    }

    /** {@code softened} gives the shape that a cracked run has in place of its own; null if none has cracked. */
    Lanes(Plate plate, Plate.Strips strips, List<PlateLoad> applied, @Nullable UnaryOperator<Beam.Shape> softened) {
        this.softened = softened;
        this.plate = plate;
        this.strips = strips;
        this.axis = strips.runs().axis();
        this.loads = new StripLoads(plate, strips.runs(), applied);
        double[] own = strips.runs().levels();
        Coordinates marks = new Coordinates();
        Stream.of(
                        DoubleStream.of(own),
                        plate.zones().stream()
                                .flatMap(zone -> zone.region().edges().stream())
                                .flatMap(edge -> edge.bounds().corners().stream())
                                .mapToDouble(corner -> corner.on(axis.other())),
                        loads.levels())
                .flatMapToDouble(levels -> levels)
                .filter(level -> level >= own[0] && level <= own[own.length - 1])
                .forEachOrdered(level -> marks.add(level, 4 * RibRuns.HAIR));
        this.limits = marks.array();
        for (int k = 1; k < limits.length; k++) {
            lanes.add(new Lane(limits[k - 1], limits[k]));
        }
    }

    Axis axis() {
        return axis;
    }

    StripLoads loads() {
        return loads;
    }

    List<Segment> concreteAt(double level) {
        return strips.runs().concreteAt(level);
    }

    List<Lane> all() {
        return lanes;
    }

    /** The one that holds a level, or the two that meet at it; beyond the slab, the nearest. */
    List<Lane> at(double level) {
        int found = Arrays.binarySearch(limits, level);
        int k = Math.max(0, Math.min(lanes.size() - 1, found >= 0 ? found : -found - 2));
        boolean withLast = k > 0 && level - limits[k] <= Point.SAME;
        boolean withNext = k < lanes.size() - 1 && limits[k + 1] - level <= Point.SAME;
        return lanes.subList(withLast ? k - 1 : k, withNext ? k + 2 : k + 1);
    }

    /** A run so near a tip that its two supports are one carries nothing. */
    private List<Beam> solve(double level) {
        List<RibRuns.Run> runs =
                strips.runs().at(level).stream().filter(RibRuns.Run::stands).toList();
        List<BeamLoads> carried = loads.at(level, runs);
        return IntStream.range(0, runs.size())
                .mapToObj(k -> new Beam(
                        softened == null ? shapeOf(runs.get(k)) : softened.apply(shapeOf(runs.get(k))), carried.get(k)))
                .toList();
    }

    private Beam.Shape shapeOf(RibRuns.Run run) {
        Segment line = new Segment(axis.point(run.from(), run.level()), axis.point(run.to(), run.level()));
        Coordinates marks = new Coordinates();
        DoubleStream.concat(
                        DoubleStream.of(run.from(), run.to()),
                        plate.zones().stream()
                                .flatMap(zone -> zone.region().partsOf(line).stream())
                                .flatMap(part -> Stream.of(part.from(), part.to()))
                                .mapToDouble(end -> end.on(axis)))
                .forEachOrdered(at -> marks.add(at, 100 * Point.SAME));
        List<Double> steps = marks.list();
        return new Beam.Shape(
                run,
                axis,
                strips.continuous(),
                steps,
                IntStream.range(1, steps.size())
                        .mapToObj(k -> plate.sectionAt(axis.point((steps.get(k - 1) + steps.get(k)) / 2, run.level())))
                        .toList(),
                Collections.nCopies(steps.size() - 1, 1.0));
    }

    private static boolean alike(List<Beam> some, List<Beam> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(k -> alike(some.get(k), others.get(k)));
    }

    /** The same nodes, and the same results between them. */
    private static boolean alike(Beam one, Beam other) {
        double[] nodes = one.nodes();
        return nodes.length == other.nodes().length
                && IntStream.range(0, nodes.length).allMatch(k -> Math.abs(nodes[k] - other.nodes()[k]) < ALIKE)
                && IntStream.range(1, nodes.length).allMatch(k -> {
                    double at = (2 * nodes[k - 1] + nodes[k]) / 3;
                    PointResult first = one.in(k - 1, at);
                    PointResult second = other.in(k - 1, at);
                    return Math.abs(first.mx() + first.my() - second.mx() - second.my()) < 100 * ALIKE;
                });
    }
}
