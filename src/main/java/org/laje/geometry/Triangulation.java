package org.laje.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * Triangles that fill a region and follow the lines of an arrangement, by Ruppert's refinement of JTS's Delaunay
 * triangulation. A stretch of line is split until it is a side; a triangle that is too large or too thin gets the centre of
 * its circle, unless that would crowd a line, which is split instead. Lines are split on their true curve. It is all
 * done in a {@link Pose}, so a mirror image gets the mirrored triangles.
 */
public final class Triangulation {
    /** The radius of a triangle's circle over its shortest side; it allows angles down to 19°. */
    private static final double THINNEST = 1.55;

    /** Thin triangles stay under this size, or a narrow strip and a sharp corner would be refined without end. */
    private static final double SMALLEST = 0.015;

    private static final double WIDEST_ARC = Math.toRadians(30.1);
    private static final double FAN_ANGLE = Math.toRadians(62);
    private static final double FAN_REACH = 0.3;
    private static final int MOST_ROUNDS = 60;

    private static final Comparator<Point> IN_ORDER =
            Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y);

    private final Region region;
    private final Pose pose;
    private final ToDoubleFunction<Point> size;

    /** From each node as it is laid to its exact place on the plan. */
    private final Map<Point, Point> nodes = new TreeMap<>(IN_ORDER);

    private final Map<Segment, Side> sidesOnPlan = new HashMap<>();

    private final QuadEdgeSubdivision subdivision;
    private final IncrementalDelaunayTriangulator delaunay;
    private final Map<Segment, Side> sides = new LinkedHashMap<>();
    private List<QuadEdge> inside = List.of();

    /** A side that lies on lines of the arrangement, by their numbers. */
    public record Side(Curve curve, Set<Integer> lines) {}

    /** The lines come too close at a point to be told apart. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Point at;

        private Failure(Point at) {
            this.at = at;
        }

        public Point at() {
            return at;
        }
    }

    /** {@code size} is the length of side that is wanted at each point. Throws {@link Failure}. */
    public Triangulation(Region region, Arrangement lines, Pose pose, ToDoubleFunction<Point> size) {
        this.region = region;
        this.pose = pose;
        this.size = laid -> (float) size.applyAsDouble(pose.onPlan(laid));
        lines.nodes().forEach(node -> nodes.put(pose.laid(node), node));
        Box box = Box.between(
                pose.laid(region.bounds().low()), pose.laid(region.bounds().high()));
        this.subdivision = new QuadEdgeSubdivision(new Envelope(box.x0(), box.x1(), box.y0(), box.y1()), 1e-9);
        this.delaunay = new IncrementalDelaunayTriangulator(subdivision);
        delaunay.forceConvex(false);
        nodes.keySet().forEach(this::insert);
        lines.pieces().stream()
                .map(this::laid)
                .sorted(Comparator.comparing(side -> side.curve.at(0.4), IN_ORDER))
                .forEachOrdered(this::add);
        region.edges().stream()
                .map(edge -> pose.laid(edge.from()))
                .sorted(IN_ORDER)
                .forEachOrdered(this::addFan);
        conform();
        for (int round = 0; round < MOST_ROUNDS && refine(); round++) {
            conform();
        }
        for (Side side : sides.values()) {
            Curve curve = pose.carried(side.curve, this::onPlan);
            sidesOnPlan.put(curve.chord(), new Side(curve, side.lines));
        }
    }

    /** An edge has the concrete on its left, and any other line runs from left to right. */
    private Side laid(Arrangement.Piece piece) {
        Side side = new Side(pose.carried(piece.curve(), pose::laid), piece.lines());
        return isEdge(side) || IN_ORDER.compare(side.curve.from(), side.curve.to()) < 0
                ? side
                : new Side(side.curve.reversed(), side.lines);
    }

    private Point onPlan(Point laid) {
        return nodes.getOrDefault(laid, pose.onPlan(laid));
    }

    private boolean isInside(Point laid) {
        return region.locate(onPlan(laid)) == Location.INSIDE;
    }

    /** The corners of each, anticlockwise. A triangle and its mirror image end with the same corner. */
    public List<List<Point>> triangles() {
        int first = pose.mirrors() ? 1 : 0;
        return inside.stream()
                .map(Triangulation::corners)
                .map(laid -> List.of(onPlan(laid.get(first)), onPlan(laid.get(1 - first)), onPlan(laid.get(2))))
                .toList();
    }

    /** In either direction. */
    public Optional<Side> sideBetween(Point one, Point other) {
        return between(sidesOnPlan, one, other);
    }

    private static Optional<Side> between(Map<Segment, Side> byChord, Point one, Point other) {
        return Optional.ofNullable(byChord.get(new Segment(one, other)))
                .or(() -> Optional.ofNullable(byChord.get(new Segment(other, one))));
    }

    /** Splits it first while it is too long, or turns too far. */
    private void add(Side side) {
        Curve curve = side.curve;
        if (curve.length() > size.applyAsDouble(curve.at(0.5))
                || (curve instanceof Arc arc && Math.abs(arc.sweep()) > WIDEST_ARC)) {
            divide(side);
        } else if (sides.putIfAbsent(curve.chord(), side) != null) {
            // Two shallow arcs between the same nodes.
            divide(side);
        }
    }

    /** An obtuse corner gets a fan of like triangles, so that what its cells miss of a singularity is the same at each. */
    private void addFan(Point corner) {
        double angle = Pose.rounded(region.angleAt(onPlan(corner)));
        List<Side> meeting = sides.values().stream()
                .filter(side ->
                        side.curve.from().equals(corner) || side.curve.to().equals(corner))
                .toList();
        if (meeting.size() != 2
                || Math.abs(angle - Math.PI) < Point.SAME
                || meeting.stream().anyMatch(side -> side.curve.length() > FAN_REACH)) {
            return;
        }
        Curve leaving = meeting.get(meeting.get(0).curve.from().equals(corner) ? 0 : 1).curve;
        double radius = (meeting.get(0).curve.length() + meeting.get(1).curve.length()) / 2;
        int count = (int) Math.ceil(angle / FAN_ANGLE);
        for (int k = 1; k < count; k++) {
            Point point = corner.plus(
                    Point.unit(leaving.tangent(0).angle() + angle * k / count).times(radius));
            if (isInside(point)
                    && sides.values().stream().allMatch(side -> side.curve.distanceTo(point) > radius / 2)
                    && nodes.keySet().stream().allMatch(node -> node.distanceTo(point) > radius / 2)) {
                insert(point);
            }
        }
    }

    private void split(Side side) {
        if (sides.remove(side.curve.chord()) != null) {
            divide(side);
        }
    }

    /** Next to a node the cut is a power of two from it, so that the lines of a sharp corner are cut alike. */
    private void divide(Side side) {
        Curve curve = side.curve;
        double length = curve.length();
        if (length < 2 * Point.SAME) {
            throw new Failure(onPlan(curve.from()));
        }
        boolean atStart = nodes.containsKey(curve.from());
        double shell = Math.pow(2, Math.rint(Math.log(length / 2) / Math.log(2))) / length;
        Point cut =
                curve.at(atStart == nodes.containsKey(curve.to()) || length > 0.5 ? 0.5 : atStart ? shell : 1 - shell);
        insert(cut);
        add(new Side(curve.between(curve.from(), cut), side.lines));
        add(new Side(curve.between(cut, curve.to()), side.lines));
    }

    private void insert(Point point) {
        try {
            delaunay.insertSite(new Vertex(point.x(), point.y()));
        } catch (LocateFailureException lost) {
            throw new Failure(onPlan(point));
        }
    }

    /** Makes every stretch of line a side of the triangles, and finds those inside. */
    private void conform() {
        List<QuadEdge> alongEdges = new ArrayList<>();
        for (boolean whole = false; !whole; ) {
            whole = true;
            alongEdges.clear();
            for (Side side : List.copyOf(sides.values())) {
                QuadEdge found = find(side.curve);
                if (found == null) {
                    split(side);
                    whole = false;
                } else if (isEdge(side)) {
                    alongEdges.add(found);
                }
            }
        }
        inside = flood(alongEdges);
    }

    private @Nullable QuadEdge find(Curve curve) {
        Point from = curve.from();
        QuadEdge near = subdivision.locate(new Coordinate(from.x(), from.y()));
        // The walk ends on a triangle that has the point as one of its corners.
        QuadEdge start = Stream.of(near, near.lNext(), near.lPrev())
                .filter(edge -> point(edge.orig()).equals(from))
                .findFirst()
                .orElseThrow(() -> new Failure(onPlan(from)));
        QuadEdge edge = start;
        do {
            if (point(edge.dest()).equals(curve.to())) {
                return edge;
            }
            edge = edge.oNext();
        } while (!edge.equals(start));
        return null;
    }

    private boolean isEdge(Side side) {
        return Collections.min(side.lines) < region.edges().size();
    }

    /** One side of each triangle that lies to the left of the region's edges. */
    private List<QuadEdge> flood(List<QuadEdge> alongEdges) {
        Set<QuadEdge> limits = new HashSet<>(alongEdges);
        Set<QuadEdge> seen = new HashSet<>();
        List<QuadEdge> found = new ArrayList<>();
        Deque<QuadEdge> waiting = new ArrayDeque<>(alongEdges);
        while (!waiting.isEmpty()) {
            QuadEdge first = waiting.pop();
            if (subdivision.isFrameEdge(first)) {
                throw new Failure(region.bounds().centre());
            }
            if (!seen.contains(first)) {
                found.add(first);
                for (QuadEdge edge : List.of(first, first.lNext(), first.lPrev())) {
                    seen.add(edge);
                    if (!limits.contains(edge)) {
                        waiting.push(edge.sym());
                    }
                }
            }
        }
        return found;
    }

    /** Returns whether anything changed. */
    private boolean refine() {
        boolean changed = false;
        List<List<Point>> triangles =
                inside.stream().map(Triangulation::corners).toList();
        for (int k = 0; k < triangles.size(); k++) {
            QuadEdge edge = inside.get(k);
            if (edge.isLive() && corners(edge).equals(triangles.get(k))) {
                changed |= mend(triangles.get(k));
            }
        }
        return changed;
    }

    private boolean mend(List<Point> corners) {
        Point middle = corners.get(0).plus(corners.get(1)).plus(corners.get(2)).times(1.0 / 3);
        double wanted = size.applyAsDouble(middle);
        for (Point corner : corners) {
            wanted = Math.min(wanted, nodes.containsKey(corner) ? 1.5 * size.applyAsDouble(corner) : wanted);
        }
        double floor = Math.min(SMALLEST, wanted / 4);
        double shortest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 3; k++) {
            Point from = corners.get(k);
            Point to = corners.get((k + 1) % 3);
            Point apex = corners.get((k + 2) % 3);
            shortest = Math.min(shortest, from.distanceTo(to));
            Side side = between(sides, from, to).orElse(null);
            if (side != null
                    && ((from.distanceTo(to) > 4 * floor && crowds(apex, side, -0.5))
                            || foldsOver(side.curve, from, to, apex))) {
                split(side);
                return true;
            }
        }
        Point centre = circumcentre(corners);
        double radius = centre.distanceTo(corners.get(0));
        if (radius <= 0.62 * wanted && (radius <= THINNEST * shortest || shortest < floor || radius < 2 * floor)) {
            return false;
        }
        List<Side> crowded = sides.values().stream()
                .filter(side -> crowds(centre, side, -0.1))
                .toList();
        if (crowded.isEmpty() && isInside(centre)) {
            insert(centre);
            return true;
        }
        List<Side> toSplit =
                crowded.stream().filter(side -> side.curve.length() > floor).toList();
        toSplit.forEach(this::split);
        return !toSplit.isEmpty();
    }

    /** Whether a point sees a side at an angle whose cosine is under the given one. */
    private static boolean crowds(Point point, Side side, double cosine) {
        Point one = side.curve.from().minus(point);
        Point other = side.curve.to().minus(point);
        double dot = one.dot(other);
        return dot < 0 && dot * dot > cosine * cosine * one.dot(one) * other.dot(other);
    }

    /** Whether an arc bends so far into its triangle that it takes over half of the angle at one of its ends. */
    private static boolean foldsOver(Curve curve, Point from, Point to, Point apex) {
        if (!(curve instanceof Arc arc) || (arc.sweep() > 0) == curve.from().equals(from)) {
            return false;
        }
        double height = to.minus(from).cross(apex.minus(from)) / from.distanceTo(to);
        return Math.sin(Math.abs(arc.sweep())) > height / Math.max(apex.distanceTo(from), apex.distanceTo(to))
                && arc.length() > Arrangement.SNAP;
    }

    private static Point circumcentre(List<Point> corners) {
        Point b = corners.get(1).minus(corners.get(0));
        Point c = corners.get(2).minus(corners.get(0));
        return corners.get(0)
                .plus(b.times(c.dot(c)).minus(c.times(b.dot(b))).left().times(0.5 / b.cross(c)));
    }

    private static List<Point> corners(QuadEdge edge) {
        return List.of(
                point(edge.orig()), point(edge.dest()), point(edge.lNext().dest()));
    }

    private static Point point(Vertex vertex) {
        return new Point(vertex.getX(), vertex.getY());
    }
}
