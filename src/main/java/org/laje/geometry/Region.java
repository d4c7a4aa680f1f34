package org.laje.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;

/** An area of the plan, with straight or curved sides. It may have holes, and be in several pieces or in none. */
public final class Region {
    private static final double LEAST_TURN = Math.toRadians(1);

    /** Each piece's outside and then its holes, all with the region on their left. */
    private final List<List<Loop>> pieces;

    private final List<Loop> loops = new ArrayList<>();
    private final List<Curve> edges = new ArrayList<>();
    private final List<Border> borders = new ArrayList<>();
    private final List<Coordinate[]> rings = new ArrayList<>();
    private final Box bounds;
    private final double area;

    /** Inside a loop that does not cross itself. */
    public Region(Loop outline) {
        this(List.of(List.of(outline.running(true).simplified())));
    }

    private Region(List<List<Loop>> pieces) {
        this.pieces = pieces;
        pieces.forEach(loops::addAll);
        double sum = 0;
        for (Loop loop : loops) {
            sum += loop.signedArea();
            edges.addAll(loop.curves());
            rings.add(Polygons.ring(loop.polygon()));
        }
        edges.forEach(edge ->
                edge.chords().forEach(chord -> borders.add(new Border(chord.ascending(), chord.right()))));
        borders.sort(Region::inPlanOrder);
        this.area = sum;
        this.bounds = loops.stream().map(Loop::bounds).reduce(Box::around).orElse(new Box(0, 0, 0, 0));
    }

    public Region within(Region other) {
        return bounds.overlap(other.bounds) == 0
                ? new Region(List.of())
                : new Region(Polygons.intersection(pieces, other.pieces));
    }

    public Region within(Box box) {
        return box.contains(bounds.low()) && box.contains(bounds.high()) ? this : within(new Region(box.loop()));
    }

    public Region within(Figure figure) {
        return figure instanceof Box box ? within(box) : within(figure.region());
    }

    public Region without(Region other) {
        return bounds.overlap(other.bounds) == 0 ? this : new Region(Polygons.difference(pieces, other.pieces));
    }

    public Region without(List<Loop> holes) {
        Region left = this;
        for (Loop hole : holes) {
            left = left.without(new Region(hole));
        }
        return left;
    }

    public Region moved(Point by) {
        return new Region(pieces.stream()
                .map(piece -> piece.stream().map(loop -> loop.moved(by)).toList())
                .toList());
    }

    /** Anticlockwise about a centre, in radians. */
    public Region turned(Point centre, double angle) {
        UnaryOperator<Loop> turned = loop -> new Loop(
                loop.curves().stream().map(edge -> edge.turned(centre, angle)).toList());
        return new Region(pieces.stream()
                .map(piece -> piece.stream().map(turned).toList())
                .toList());
    }

    /** Without its holes. */
    public Region filled() {
        if (loops.size() == pieces.size()) {
            return this;
        }
        List<Region> solid =
                pieces.stream().map(piece -> new Region(piece.get(0))).toList();
        // An island in a hole is already part of the piece round it.
        return new Region(solid.stream()
                .filter(piece -> solid.stream()
                        .noneMatch(other ->
                                other.area > piece.area && piece.without(other).isEmpty()))
                .map(piece -> piece.loops)
                .map(List::copyOf)
                .toList());
    }

    /** The least convex region that holds it; beside an arc, its chords. */
    public Region hull() {
        return new Region(Loop.through(Polygons.hull(pieces)));
    }

    /** The parts that do not touch each other, from left to right. */
    public List<Region> pieces() {
        return pieces.size() == 1
                ? List.of(this)
                : pieces.stream()
                        .map(piece -> new Region(List.of(piece)))
                        .sorted(Comparator.comparingDouble((Region piece) -> piece.bounds.x0())
                                .thenComparingDouble(piece -> piece.bounds.y0()))
                        .toList();
    }

    /** Its parts between lines along x and y through its vertices: rectangles, if its sides run that way. */
    public List<Region> tiles() {
        double[] xs = coordinates(Axis.X);
        double[] ys = coordinates(Axis.Y);
        List<Region> tiles = new ArrayList<>();
        for (int i = 1; i < xs.length; i++) {
            for (int j = 1; j < ys.length; j++) {
                Box box = new Box(xs[i - 1], ys[j - 1], xs[i], ys[j]);
                if (areaWithin(box) > Point.SAME * (box.width() + box.height())) {
                    tiles.add(covers(box) ? new Region(box.loop()) : within(box));
                }
            }
        }
        return tiles;
    }

    /** Those of its vertices and of its bounds along an axis, ascending. */
    public double[] coordinates(Axis axis) {
        Coordinates found = new Coordinates();
        found.add(bounds.low().on(axis), Point.SAME);
        found.add(bounds.high().on(axis), Point.SAME);
        edges.forEach(edge -> found.add(edge.from().on(axis), Point.SAME));
        return found.array();
    }

    /** Anticlockwise round each piece and clockwise round each hole. */
    public List<Loop> loops() {
        return Collections.unmodifiableList(loops);
    }

    /** The curves of those loops, each with the region on its left. */
    public List<Curve> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** The edges as straight lines, an arc as its chords: those along x, then those along y, each from its low end. */
    public List<Border> borders() {
        return Collections.unmodifiableList(borders);
    }

    public boolean isEmpty() {
        return pieces.isEmpty();
    }

    /** Whether every side runs along x or y. */
    public boolean isRectilinear() {
        return edges.stream().allMatch(Curve::isAxisParallel);
    }

    public Box bounds() {
        return bounds;
    }

    public double area() {
        return area;
    }

    /** Quicker than {@link #within}; beside an arc it is exact only to the chords. */
    public double areaWithin(Box box) {
        double sum = 0;
        for (int k = 0; k < rings.size() && box.overlap(bounds) > 0; k++) {
            sum += Polygons.signedAreaWithin(rings.get(k), box);
        }
        return sum;
    }

    public Point centroid() {
        return loops.stream()
                .map(Loop::moment)
                .reduce(new Point(0, 0), Point::plus)
                .times(1 / area);
    }

    /** The point that is furthest from every edge, roughly. */
    public Point deepest() {
        return Polygons.deepest(pieces, Math.sqrt(area));
    }

    /** Points on an edge count as inside. */
    public boolean contains(Point point) {
        return encloses(point) || edgeThrough(point) >= 0;
    }

    public Location locate(Point point) {
        if (edgeThrough(point) < 0) {
            return encloses(point) ? Location.INSIDE : Location.OUTSIDE;
        }
        double turn = Math.PI - angleAt(point);
        return Math.abs(turn) < LEAST_TURN ? Location.BORDER : turn > 0 ? Location.CORNER : Location.RE_ENTRANT_CORNER;
    }

    /** The angle that it fills round a point of its edges, in radians: π except at a vertex. */
    public double angleAt(Point point) {
        for (Loop loop : loops) {
            Curve before = loop.curves().get(loop.curves().size() - 1);
            for (Curve edge : loop.curves()) {
                if (edge.from().coincides(point)) {
                    Point in = before.tangent(1);
                    return Math.PI - Math.atan2(in.cross(edge.tangent(0)), in.dot(edge.tangent(0)));
                }
                before = edge;
            }
        }
        return Math.PI;
    }

    public Point nearestOnEdge(Point point) {
        return Collections.min(edges, Comparator.comparingDouble(edge -> edge.distanceTo(point)))
                .nearestTo(point);
    }

    /** 0 for a point in it. */
    public double distanceTo(Point point) {
        return contains(point) ? 0 : nearestOnEdge(point).distanceTo(point);
    }

    /** Whether it is the whole of its bounds. */
    public boolean isBox() {
        return edges.size() == 4 && isRectilinear();
    }

    public boolean covers(Box box) {
        return areaWithin(box) >= box.area() - Point.SAME * (box.width() + box.height());
    }

    public boolean covers(Figure figure) {
        if (figure instanceof Box box && isRectilinear()) {
            return covers(box);
        }
        Box size = figure.bounds();
        return figure.region().without(this).area <= Point.SAME * (size.width() + size.height());
    }

    public boolean covers(Curve line) {
        return gapIn(line).isEmpty();
    }

    /** The unbroken stretches of a line that lie in it, in order. */
    public List<Curve> stretchesOf(Curve line) {
        List<Curve> parts = new ArrayList<>();
        for (Curve part : line.nodedBy(edges)) {
            // The middle of a part that only just sticks out is still on the edge.
            if (contains(part.at(0.5)) && contains(part.from()) && contains(part.to())) {
                boolean joins =
                        !parts.isEmpty() && parts.get(parts.size() - 1).to().coincides(part.from());
                parts.add(joins ? line.between(parts.remove(parts.size() - 1).from(), part.to()) : part);
            }
        }
        return parts;
    }

    public List<Segment> partsOf(Segment line) {
        return stretchesOf(line).stream().map(Curve::straight).toList();
    }

    /** A point of the line that is outside, if it has one. */
    public Optional<Point> gapIn(Curve line) {
        return Stream.concat(
                        Stream.of(line.to(), line.from()),
                        line.nodedBy(edges).stream().map(part -> part.at(0.5)))
                .filter(point -> !contains(point))
                .findFirst();
    }

    /** How far it goes on from a point along a unit vector, up to a limit. */
    public double room(Point from, Point way, double limit) {
        Segment ray = new Segment(from, from.plus(way.times(limit)));
        double room = limit;
        for (Curve edge : edges) {
            for (Point exit : ray.crossings(edge)) {
                if (from.distanceTo(exit) < room && !contains(exit.plus(way.times(10 * Point.SAME)))) {
                    room = from.distanceTo(exit);
                }
            }
        }
        return room;
    }

    /** The point moved a hair inside, in a direction that no line of a plan is likely to have. */
    public Point nudgedInside(Point point) {
        double hair = 3 * Point.SAME;
        for (Point way : List.of(new Point(1, 1.3), new Point(-1, 1.3), new Point(1, -1.3), new Point(-1, -1.3))) {
            if (locate(point.plus(way.times(hair))) == Location.INSIDE) {
                return point.plus(way.times(hair));
            }
        }
        // A sharp corner holds none of the four, but it holds its own bisector.
        return edges.stream()
                .filter(edge -> edge.from().coincides(point))
                .map(edge -> point.plus(
                        Point.unit(edge.tangent(0).angle() + angleAt(point) / 2).times(30 * hair)))
                .findFirst()
                .orElse(point);
    }

    /** The straight border that a segment lies along from end to end. */
    public Optional<Border> borderUnder(Segment line) {
        return borders.stream()
                .filter(border ->
                        border.line().contains(line.from()) && border.line().contains(line.to()))
                .findFirst();
    }

    /** A line that lies wholly on the edges, turned to have the region on its left; empty for any other. */
    public Optional<Curve> asEdge(Curve line) {
        int under = edgeThrough(line.at(0.5));
        if (under < 0
                || edges.stream()
                                .mapToDouble(edge -> line.lengthAlong(edge, Point.SAME))
                                .sum()
                        < line.length() - 10 * Point.SAME) {
            return Optional.empty();
        }
        Curve edge = edges.get(under);
        return Optional.of(
                edge.tangent(edge.shareOf(line.at(0.5))).dot(line.tangent(0.5)) > 0 ? line : line.reversed());
    }

    private int edgeThrough(Point point) {
        for (int k = 0; k < edges.size(); k++) {
            if (edges.get(k).contains(point)) {
                return k;
            }
        }
        return -1;
    }

    /** For a point on an edge, either answer may come. */
    private boolean encloses(Point point) {
        for (Curve edge : edges) {
            if (edge instanceof Arc arc && Math.abs(point.distanceTo(arc.centre()) - arc.radius()) < arc.chordGap()) {
                double share = arc.shareOf(point);
                if (share > 0 && share < 1) {
                    return (point.distanceTo(arc.centre()) < arc.radius()) == (arc.sweep() > 0);
                }
            }
        }
        RayCrossingCounter counter = new RayCrossingCounter(new Coordinate(point.x(), point.y()));
        for (Coordinate[] ring : rings) {
            for (int k = 1; k < ring.length; k++) {
                counter.countSegment(ring[k - 1], ring[k]);
            }
        }
        return counter.isPointInPolygon();
    }

    private static int inPlanOrder(Border first, Border second) {
        Segment one = first.line();
        Segment other = second.line();
        Axis axis = one.nearestAxis();
        if (axis != other.nearestAxis()) {
            return axis.compareTo(other.nearestAxis());
        }
        int byLevel = Long.compare(
                Math.round(one.from().on(axis.other()) / Point.SAME),
                Math.round(other.from().on(axis.other()) / Point.SAME));
        return byLevel != 0
                ? byLevel
                : Double.compare(one.from().on(axis), other.from().on(axis));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region region && pieces.equals(region.pieces);
    }

    @Override
    public int hashCode() {
        return bounds.hashCode();
    }

    /** With straight lines, from its start to its end, in place of each edge. */
    public Region straightened(Function<Curve, List<Segment>> chords) {
        UnaryOperator<Loop> straight = loop -> new Loop(loop.curves().stream()
                .<Curve>flatMap(edge -> chords.apply(edge).stream())
                .toList());
        return new Region(pieces.stream()
                .map(piece -> piece.stream().map(straight).toList())
                .toList());
    }
}
