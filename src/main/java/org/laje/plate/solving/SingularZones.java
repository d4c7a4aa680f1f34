package org.laje.plate.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.laje.geometry.Axis;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSection;
import org.laje.plate.PointResult;
import org.laje.plate.Quantity;
import org.laje.plate.SingularPoint;
import org.laje.plate.discrete.Deflection;
import org.laje.plate.discrete.Junction;
import org.laje.plate.numerics.Gauss;

/** The singular points of one solution, and the means that stand for the moments there. */
final class SingularZones {
    private static final int CUT_POINTS = 4;

    /** A thickness with less of a cut than this has no mean to speak of. */
    private static final double SLIVER = 0.113;

    private final Deflection deflection;
    private final double radius;
    private final List<SingularPoint> points = new ArrayList<>();
    private final Point[] forShears;
    private final Point[] forMoments;
    private final Map<Point, Map<Axis, List<PointResult>>> cuts = new ConcurrentHashMap<>();

    SingularZones(Deflection deflection, List<Junction> junctions) {
        this.deflection = deflection;
        this.radius = deflection.plate().singularRadius();
        for (Junction junction : junctions) {
            SingularPoint.Cause cause = junction.cause();
            if (cause != null) {
                add(junction.at(), cause);
            }
        }
        deflection.loads().forEach(this::addFor);
        this.forShears = places(false);
        this.forMoments = places(true);
    }

    List<SingularPoint> points() {
        return Collections.unmodifiableList(points);
    }

    /** Whether a derivative of this order is too near a singular point here to mean anything. */
    boolean covers(double x, double y, int order) {
        if (order == 0) {
            return false;
        }
        for (Point point : order > 2 ? forShears : forMoments) {
            double dx = point.x() - x;
            double dy = point.y() - y;
            if (dx * dx + dy * dy < radius * radius) {
                return true;
            }
        }
        return false;
    }

    /**
     * The quantity for the mean moments along a cut two radii long through a point, moved inward where the slab ends sooner. Each thickness
     * on the cut has a mean of its own, and the one furthest from zero counts.
     */
    double mean(Quantity quantity, Point at, Axis along) {
        return cuts
                .computeIfAbsent(at, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(along, key -> cut(at, along))
                .stream()
                .map(quantity::of)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(0.0);
    }

    private List<PointResult> cut(Point at, Axis along) {
        double roomBefore = deflection.plate().region().room(at, along.point(-1, 0), 2 * radius);
        double roomAfter = deflection.plate().region().room(at, along.point(1, 0), 2 * radius);
        if (roomBefore + roomAfter < radius / 10 && deflection.plate().region().locate(at) == Location.CORNER) {
            // A corner that points along the other axis leaves no cut through itself.
            Point inside = deflection.plate().region().nudgedInside(at);
            Point across = along.point(0, Math.signum(inside.minus(at).on(along.other())));
            return cut(
                    inside.plus(across.times(deflection.plate().region().room(inside, across, radius / 2) / 2)), along);
        }
        double before = Math.min(roomBefore, Math.max(radius, 2 * radius - roomAfter));
        double after = Math.min(roomAfter, 2 * radius - before);
        double centre = at.on(along);
        TreeSet<Double> breaks = new TreeSet<>(List.of(centre, centre + after));
        double level = at.on(along.other());
        deflection
                .breaks(new Segment(along.point(centre - before, level), along.point(centre + after, level)))
                .forEach(breaks::add);
        Map<PlateSection, double[]> bySection = new LinkedHashMap<>();
        double previous = centre - before;
        for (double next : breaks.subSet(previous, false, centre + after, true)) {
            Gauss.integrateGraded(CUT_POINTS, previous, next, s -> Math.abs(s - centre), radius / 2000, (s, weight) -> {
                // The cut may lie on a cell's side, where the two cells differ.
                Point point = along.point(s, level);
                for (int side = -1; side <= 1; side += 2) {
                    Point beside = point.plus(along.point(0, side * Deflection.NUDGE));
                    PointResult result = deflection.at(beside);
                    double share = weight / 2 / (before + after);
                    double[] mean = bySection.computeIfAbsent(result.section(), section -> new double[4]);
                    mean[3] += share;
                    mean[0] += share * result.mx();
                    mean[1] += share * result.my();
                    mean[2] += share * result.mxy();
                }
            });
            previous = next;
        }
        return bySection.entrySet().stream()
                .filter(part -> part.getValue()[3] > SLIVER)
                .map(part -> {
                    double[] sums = part.getValue();
                    return new PointResult(
                            0, sums[0] / sums[3], sums[1] / sums[3], sums[2] / sums[3], 0, 0, 0, 0, part.getKey());
                })
                .toList();
    }

    private void addFor(PlateLoad load) {
        Plate plate = deflection.plate();
        for (Point end : load.ends()) {
            List<Support> under = plate.lines().stream()
                    .filter(line -> line.curve().contains(end))
                    .map(SupportLine::support)
                    .toList();
            if (load instanceof PlateLoad.Force force) {
                boolean carried = under.stream().anyMatch(Support::isRigid)
                        || plate.heldPoints().stream().anyMatch(end::coincides);
                if (force.force() != 0 && !carried) {
                    add(
                            end,
                            plate.region().locate(end) == Location.CORNER
                                    ? SingularPoint.Cause.CORNER
                                    : SingularPoint.Cause.POINT_LOAD);
                }
            } else {
                add(
                        end,
                        load instanceof PlateLoad.Line || (load instanceof PlateLoad.OnArc onArc && onArc.moment() == 0)
                                ? SingularPoint.Cause.LINE_LOAD_END
                                : SingularPoint.Cause.MOMENT_END);
            }
        }
        if (load instanceof PlateLoad.Line line) {
            plate.limits()
                    .forEach(limit ->
                            line.line().crossings(limit).forEach(at -> add(at, SingularPoint.Cause.LINE_LOAD_END)));
        }
    }

    private void add(Point at, SingularPoint.Cause cause) {
        points.removeIf(known -> known.at().coincides(at) && !known.cause().affectsMoments());
        if (points.stream().noneMatch(known -> known.at().coincides(at))) {
            points.add(new SingularPoint(at, cause));
        }
    }

    private Point[] places(boolean onlyOfMoments) {
        List<Point> places = new ArrayList<>();
        for (SingularPoint point : points) {
            if (!onlyOfMoments || point.cause().affectsMoments()) {
                places.add(point.at());
            }
        }
        return places.toArray(new Point[0]);
    }
}
