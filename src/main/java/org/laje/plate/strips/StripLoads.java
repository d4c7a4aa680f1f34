package org.laje.plate.strips;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.RibRuns;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;

/** The loads of a plate as the ribs at each level receive them. */
final class StripLoads {
    private final Plate plate;
    private final RibRuns runs;
    private final Axis axis;
    private final List<PlateLoad> areas = new ArrayList<>();
    private final List<Narrow> narrow = new ArrayList<>();
    private final List<Crossing> crossing = new ArrayList<>();
    private final List<PlateLoad> onSideSupports = new ArrayList<>();

    /** A force spread evenly across a band of levels, and between two places along the ribs, which may be one. */
    private record Narrow(double low, double high, double from, double to, double force) {}

    /** A force and a jump of moment on each rib that a line crosses, for each metre across. */
    private record Crossing(Segment line, double force, double moment) {}

    StripLoads(Plate plate, RibRuns runs, List<PlateLoad> loads) {
        this.plate = plate;
        this.runs = runs;
        this.axis = runs.axis();
        loads.forEach(this::add);
    }

    /** Lines and forces that stand on a support that runs with the ribs, and so go straight into it. */
    List<PlateLoad> onSideSupports() {
        return onSideSupports;
    }

    /** The one that takes such a load: the first, where two meet. */
    Curve sideSupportUnder(PlateLoad load) {
        List<Point> ends = load.ends();
        Point middle = ends.get(0).plus(ends.get(ends.size() - 1)).times(0.5);
        return sideSupports().filter(line -> line.contains(middle)).findFirst().orElseThrow();
    }

    /** Where the loads change abruptly across the ribs. */
    DoubleStream levels() {
        Stream<Point> corners = Stream.concat(
                crossing.stream().flatMap(some -> Stream.of(some.line.from(), some.line.to())),
                areas.stream().flatMap(StripLoads::cornersOf));
        return DoubleStream.concat(
                corners.mapToDouble(corner -> corner.on(axis.other())),
                narrow.stream().flatMapToDouble(some -> DoubleStream.of(some.low, some.high)));
    }

    /** On each of the runs at a level. What is spread beyond the concrete goes to the nearest end, so no force is lost. */
    List<BeamLoads> at(double level, List<RibRuns.Run> carrying) {
        List<BeamLoads> loads = carrying.stream()
                .map(run -> new BeamLoads(new ArrayList<>(), new ArrayList<>()))
                .toList();
        if (loads.isEmpty()) {
            return loads;
        }
        Shares shares = new Shares(carrying, loads);
        List<Segment> concrete = areas.isEmpty() ? List.of() : runs.concreteAt(level);
        for (PlateLoad area : areas) {
            concrete.forEach(part -> press(area, part, shares));
        }
        for (Narrow some : narrow) {
            if (level > some.low && level < some.high) {
                shares.addWhole(some.from, some.to, some.force / (some.high - some.low));
            }
        }
        for (Crossing some : crossing) {
            double first = some.line.from().on(axis.other());
            double share = (level - first) / (some.line.to().on(axis.other()) - first);
            if (share > 0 && share < 1) {
                shares.addAt(some.line.at(share).on(axis), some.force, some.moment);
            }
        }
        return loads;
    }

    /** Hands loads to the runs of one level. */
    private record Shares(List<RibRuns.Run> runs, List<BeamLoads> loads) {
        /** Gives the length that found a run. */
        double addSpread(double from, double to, DoubleUnaryOperator pressure) {
            double length = 0;
            for (int k = 0; k < runs.size(); k++) {
                double start = Math.max(from, runs.get(k).from());
                double end = Math.min(to, runs.get(k).to());
                if (end - start > 2 * Point.SAME) {
                    loads.get(k)
                            .spreads()
                            .add(new BeamLoads.Spread(
                                    start, end, pressure.applyAsDouble(start), pressure.applyAsDouble(end)));
                    length += end - start;
                }
            }
            return length;
        }

        void addWhole(double from, double to, double force) {
            double carried = to - from > Point.SAME ? addSpread(from, to, at -> force / (to - from)) / (to - from) : 0;
            if (carried < 1 - 1e-9) {
                RibRuns.Run run = runs.get(nearest((from + to) / 2));
                addAt(run.from() - from > to - run.to() ? from : to, (1 - carried) * force, 0);
            }
        }

        void addAt(double along, double force, double moment) {
            int k = nearest(along);
            double at = Math.max(runs.get(k).from(), Math.min(runs.get(k).to(), along));
            loads.get(k).points().add(new BeamLoads.Concentrated(at, force, moment));
        }

        private int nearest(double along) {
            return IntStream.range(0, runs.size())
                    .boxed()
                    .min(Comparator.comparingDouble(k -> Math.max(
                            runs.get(k).from() - along, along - runs.get(k).to())))
                    .orElseThrow();
        }
    }

    private void press(PlateLoad area, Segment concrete, Shares shares) {
        double level = concrete.from().on(axis.other());
        double from = concrete.from().on(axis);
        double to = concrete.to().on(axis);
        if (area instanceof PlateLoad.Pressure pressure) {
            shares.addSpread(from, to, at -> pressure.at(axis.point(at, level)));
        } else if (area instanceof PlateLoad.Patch patch) {
            Box box = patch.box();
            if (level > box.low().on(axis.other()) && level < box.high().on(axis.other())) {
                shares.addSpread(
                        Math.max(from, box.low().on(axis)),
                        Math.min(to, box.high().on(axis)),
                        at -> patch.pressure().at(axis.point(at, level)));
            }
        } else if (area instanceof PlateLoad.Shaped shaped) {
            shaped.area()
                    .partsOf(concrete)
                    .forEach(part ->
                            shares.addSpread(part.from().on(axis), part.to().on(axis), at -> shaped.pressure()));
        }
    }

    private static Stream<Point> cornersOf(PlateLoad area) {
        if (area instanceof PlateLoad.Shaped shaped) {
            return shaped.area().edges().stream().flatMap(edge -> edge.bounds().corners().stream());
        }
        return area instanceof PlateLoad.Patch patch ? patch.box().corners().stream() : Stream.empty();
    }

    private void add(PlateLoad load) {
        if (load instanceof PlateLoad.Force force) {
            if (sideSupports().anyMatch(line -> line.contains(force.at()))) {
                onSideSupports.add(force);
            } else {
                addNarrow(Box.between(force.at(), force.at()), force.force());
            }
        } else if (load instanceof PlateLoad.Line line) {
            line.line().nodedBy(sideSupports().toList()).forEach(part -> addLine(part.straight(), line.intensity()));
        } else if (load instanceof PlateLoad.EdgeMoment moment) {
            addMoment(moment.edge().line(), moment.edge().outward(), moment.moment());
        } else if (load instanceof PlateLoad.OnArc arc) {
            addOnArc(arc);
        } else if (load instanceof PlateLoad.Patch patch && isNarrow(patch.box())) {
            for (PlateLoad.Patch signed : patch.bySign(plate.region())) {
                signed.effectiveBox()
                        .intersection(plate.region().bounds())
                        .ifPresent(box -> addNarrow(box, signed.resultant(plate.region())));
            }
        } else {
            areas.add(load);
        }
    }

    private void addOnArc(PlateLoad.OnArc arc) {
        List<Segment> chords =
                plate.region().asEdge(arc.edge()).orElse(arc.edge()).chords();
        double stretch = arc.edge().length()
                / chords.stream().mapToDouble(Segment::length).sum();
        for (Segment chord : chords) {
            if (arc.intensity() != 0) {
                addLine(chord, stretch * arc.intensity());
            }
            addMoment(chord, chord.right(), arc.moment());
        }
    }

    private void addLine(Segment line, double intensity) {
        if (runs.runsAlong(line) && sideSupports().anyMatch(side -> side.contains(line.at(0.5)))) {
            onSideSupports.add(new PlateLoad.Line(line, intensity));
        } else if (isNarrow(line.bounds())) {
            addNarrow(line.bounds(), intensity * line.length());
        } else {
            crossing.add(
                    new Crossing(line, intensity * line.length() / line.bounds().side(axis.other()), 0));
        }
    }

    /** Ribs take the part of it that bends them. Along their side it would twist the last one, which the design says it does not check. */
    private void addMoment(Segment edge, Point outward, double moment) {
        if (moment != 0 && !runs.runsAlong(edge)) {
            crossing.add(new Crossing(edge, 0, -Math.signum(outward.on(axis)) * moment));
        }
    }

    private Stream<Curve> sideSupports() {
        return plate.lines().stream().map(SupportLine::curve).filter(runs::runsAlong);
    }

    private boolean isNarrow(Box box) {
        return box.side(axis.other()) < plate.section().profile().rib(axis).spacing() - Point.SAME;
    }

    /** Over the band of the doubled ribs that it stands on; else over one spacing, kept within the slab. */
    private void addNarrow(Box box, double force) {
        Point centre = box.centre();
        double level = centre.on(axis.other());
        Box band = plate.zones().stream()
                .filter(zone -> zone.section().profile().rib(axis).count() > 1)
                .map(Plate.Zone::region)
                .filter(zone -> zone.distanceTo(centre) <= box.side(axis) / 2 + Point.SAME
                        && level >= zone.bounds().low().on(axis.other()) - Point.SAME
                        && level <= zone.bounds().high().on(axis.other()) + Point.SAME)
                .map(Region::bounds)
                .findFirst()
                .orElseGet(() -> oneSpacing(centre));
        narrow.add(new Narrow(
                band.low().on(axis.other()),
                band.high().on(axis.other()),
                box.low().on(axis),
                box.high().on(axis),
                force));
    }

    private Box oneSpacing(Point centre) {
        double spacing = plate.section().profile().rib(axis).spacing();
        Region outline = plate.region().filled();
        double before = outline.room(centre, axis.point(0, -1), spacing);
        double after = outline.room(centre, axis.point(0, 1), spacing);
        if (before + after < spacing / 2) {
            // At the tip of a skew or curved side there is no room across, but there are ribs.
            double level = centre.on(axis.other());
            before = Math.min(spacing, level - outline.bounds().low().on(axis.other()));
            after = Math.min(spacing, outline.bounds().high().on(axis.other()) - level);
        }
        double back = Math.min(before, Math.max(spacing / 2, spacing - after));
        return Box.between(
                centre.plus(axis.point(0, -back)), centre.plus(axis.point(0, Math.min(after, spacing - back))));
    }
}
