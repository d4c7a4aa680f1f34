package org.laje.nbr6118.shear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.load.Action;
import org.laje.model.structure.RibRuns;
import org.laje.model.system.Profile;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6118.spans.RibLine;
import org.laje.nbr6120.LoadPart;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;
import org.laje.system.Lazy;

/** The design shear along each rib, at stations that keep d clear of its supports and of the solid parts of a waffle. */
final class RibForces {
    private static final double LONGEST_STEP = 0.4;
    private static final int ACROSS = 4;
    private static final int BESIDE_FACE = 8;
    /** Within so many spacings of a support, a solid zone or a free side, one rib of a waffle may take a whole wheel. Elsewhere it takes half. */
    private static final double ALONE = 2;

    private final Framing framing;
    private final Sections sections;

    private final Reinforcement steel;
    private final Envelope envelope;
    private final double wheel;
    private final double even;
    private final boolean hasLocalLoads;
    private final Lazy<PlateSolution> permanent;

    /** VSd on one rib, and the steel in tension there. */
    record Station(RibLine rib, double along, double demand, ZoneSteel tension) {
        Point at() {
            return rib.at(along);
        }

        /** The least: that of its own rib, even where the section beside it is another. */
        double width() {
            Profile profile = tension.section().profile();
            return profile.hasVoids() ? rib.rib().leastWidth() : rib.rib().spacing();
        }

        double area() {
            return tension.area() * rib.rib().spacing();
        }
    }

    private record Reading(double shear, boolean hogs) {
        Reading plus(double more) {
            return new Reading(shear + more, hogs);
        }
    }

    RibForces(Framing framing, Actions actions, Reinforcement steel) {
        this.framing = framing;
        this.sections = steel.demands().ground().sections();

        this.steel = steel;
        this.envelope = actions.unsoftenedEnvelope(Combination.ULTIMATE);
        this.wheel = actions.factors().gammaQ()
                * actions.buildUp().roving().stream()
                        .mapToDouble(load -> load.force().base())
                        .reduce(0, Math::max);
        this.even = actions.factors().gammaG()
                        * actions.buildUp().uniform(Action.PERMANENT).base()
                + actions.factors().gammaQ()
                        * actions.buildUp().uniform(Action.IMPOSED).base();
        this.hasLocalLoads = actions.buildUp().parts().stream()
                .anyMatch(part -> !part.isUniform() && part.entry() != LoadPart.SELF_WEIGHT);
        this.permanent = new Lazy<>(() -> actions.unsoftenedAnalysis()
                .solve(Combination.PERMANENT.loads(actions.buildUp(), actions.factors()).stream()
                        .map(load -> load.times(actions.factors().gammaG()))
                        .toList()));
    }

    /** In order along it. */
    List<Station> along(RibLine rib) {
        List<Station> stations = new ArrayList<>();
        double depth = steel.inTension(rib.axis(), rib.line().at(0.5), false).depth();
        for (double along : places(rib, depth)) {
            Point at = rib.at(along);
            Section section = sections.at(at);
            if (section.profile().hasRibs()) {
                List<Point> band = band(rib, along);
                Reading worst = envelope.solutions().stream()
                        .map(solution -> read(solution, rib, band).plus(besideFace(solution, rib, along, depth)))
                        .max(Comparator.comparingDouble(Reading::shear))
                        .orElseThrow();
                double own = worst.shear * framing.ribs().tributaryOf(rib, along);
                double demand = wheel == 0
                        ? own
                        : Math.max(own, read(permanent.get(), rib, band).shear + wheel * shareOfWheel(rib, at));
                stations.add(new Station(
                        rib, along, envelope.factorAt(at) * demand, steel.inTension(rib.axis(), at, worst.hogs)));
            }
        }
        return stations;
    }

    /** A short span, all of which is within d of a support, is read at its middle. */
    private double[] places(RibLine rib, double depth) {
        Axis axis = rib.axis();
        List<Double> faces = new ArrayList<>();
        framing.layout()
                .runs(axis)
                .at(rib.level())
                .forEach(run -> run.bearings().forEach(bearing -> faces.add(bearing.at())));
        List<Double> steps = new ArrayList<>();
        framing.layout().zones().stream()
                .flatMap(zone -> zone.region().partsOf(rib.line()).stream())
                .flatMap(part -> Stream.of(part.from(), part.to()))
                .forEach(end -> (framing.isOneWayRibbed() ? steps : faces).add(end.on(axis)));
        RibRuns.Span span = rib.span();
        int count = 2
                * (int) Math.ceil(
                        span.length() / Math.min(LONGEST_STEP, rib.rib().spacing()) / 2 - 1e-4);
        double[] places = Stream.of(
                        IntStream.rangeClosed(0, count)
                                .mapToDouble(k -> span.from() + 1e-3 + (span.length() - 2e-3) * k / count),
                        faces.stream().flatMapToDouble(face -> DoubleStream.of(face - depth, face + depth)),
                        steps.stream().flatMapToDouble(step -> DoubleStream.of(step - 5e-3, step + 5e-3)))
                .flatMapToDouble(some -> some)
                .filter(along -> along > span.from() && along < span.to())
                .filter(along -> faces.stream().allMatch(face -> Math.abs(along - face) > depth - Point.SAME))
                .sorted()
                .toArray();
        return places.length > 0 ? places : new double[] {(span.from() + span.to()) / 2};
    }

    /**
     * At a station d from a support, what a load between the two adds: a / 2d of it (17.4.1.2.1). That is half the rise of the mean shear
     * over the stretch, less the share of the even load.
     */
    private double besideFace(PlateSolution solution, RibLine rib, double along, double depth) {
        double added = 0;
        for (int way = -1; way <= 1 && hasLocalLoads; way += 2) {
            double face = along + way * depth;
            if (framing.lines().stream().anyMatch(line -> line.curve().contains(rib.at(face)))) {
                double mean = 0;
                for (int k = 0; k < BESIDE_FACE; k++) {
                    mean += read(solution, rib, band(rib, along + way * depth * (k + 0.5) / BESIDE_FACE)).shear
                            / BESIDE_FACE;
                }
                double rise = mean
                        - read(solution, rib, band(rib, along)).shear
                        - even * rib.rib().spacing() * depth / 2;
                added = Math.max(added, rise / 2);
            }
        }
        return added;
    }

    /** The points whose mean stands for the rib: itself alone if it shares no load, else those across its flange. */
    private List<Point> band(RibLine rib, double along) {
        if (framing.isOneWayRibbed()) {
            return List.of(rib.at(along));
        }
        return IntStream.range(0, ACROSS)
                .mapToObj(k -> rib.axis().point(along, rib.level() + rib.rib().spacing() * ((k + 0.5) / ACROSS - 0.5)))
                .filter(at -> framing.region().contains(at)
                        && sections.at(at).profile().hasRibs())
                .toList();
    }

    /** At a free side the twisting moment ends as a force in the last rib. Points beside a singular one say nothing. */
    private Reading read(PlateSolution solution, RibLine rib, List<Point> band) {
        boolean alongX = rib.axis() == Axis.X;
        double shear = 0;
        double moment = 0;
        double twist = 0;
        int count = 0;
        for (Point at : band) {
            if (!solution.isSingular(Field.MX, at)) {
                PointResult result = solution.at(at);
                shear += alongX ? result.qx() : result.qy();
                moment += alongX ? result.mx() : result.my();
                twist = Math.max(twist, Math.abs(result.mxy()));
                count++;
            }
        }
        boolean last = !framing.isOneWayRibbed()
                && band.size() < ACROSS
                && count > 0
                && isBesideAFreeEdge(band.get(0), rib.rib().spacing());
        double width = rib.rib().spacing() * (last ? (double) band.size() / ACROSS : 1);
        return new Reading(count == 0 ? 0 : Math.abs(shear) / count * width + (last ? twist : 0), moment < 0);
    }

    private boolean isBesideAFreeEdge(Point at, double distance) {
        Point edge = framing.region().nearestOnEdge(at);
        return edge.distanceTo(at) < distance && !framing.isOnALine(edge);
    }

    private double shareOfWheel(RibLine rib, Point at) {
        double near = ALONE * rib.rib().spacing();
        boolean alone = framing.isOneWayRibbed()
                || framing.region().nearestOnEdge(at).distanceTo(at) < near
                || framing.lines().stream().anyMatch(line -> line.curve().distanceTo(at) < near)
                || framing.layout().zones().stream()
                        .anyMatch(zone -> zone.region().distanceTo(at) < near);
        return alone ? 1 : 0.5;
    }
}
