package org.laje.nbr6118.spans;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;

/**
 * The span at any point of some concrete, from its geometry alone: the side of the largest square that holds the point, has its
 * centre on the slab in sight of it, and crosses no {@link SpanEnd}. That is the short side of a two-way slab, the span of a strip or of
 * a flat slab's bay, and twice a cantilever's length. No direction is favoured, so a mirror image has the same spans.
 */
final class SpanSearch {
    private static final int CLIMBING_DIRECTIONS = 16;
    private static final int CHORD_DIRECTIONS = 36;
    private static final double FINEST_STEP = 1e-8;

    /** The longest step, as a share of the clearance. It is no round number, so that no step lands exactly on a border. */
    private static final double STRIDE = Math.sqrt(0.55);

    /** How far a point on a support is moved off it, to each side. */
    static final double OFF_SUPPORT = 1e-3;

    private final Region concrete;
    private final List<SpanEnd> ends;
    private final List<Point> columns;
    private final Point centroid;
    private final boolean isBox;

    SpanSearch(Region concrete, List<SpanEnd> ends, List<Point> columns) {
        this.concrete = concrete;
        this.ends = ends;
        this.columns = columns;
        this.centroid = concrete.centroid();
        this.isBox = concrete.isBox();
    }

    Region concrete() {
        return concrete;
    }

    List<SpanEnd> ends() {
        return ends;
    }

    /** On a support, the greater of the spans beside it. */
    double at(Point point) {
        List<Point> starts = clearance(point) > OFF_SUPPORT / 2
                ? List.of(point)
                : IntStream.of(1, 3, 5, 7)
                        .mapToObj(
                                k -> point.plus(direction(frameAt(point), k, 8).times(Math.sqrt(2) * OFF_SUPPORT)))
                        .filter(concrete::contains)
                        .toList();
        return Math.round(2e5 * starts.stream().mapToDouble(this::climb).max().orElse(0)) / 1e5;
    }

    /** The distance between the supports that a straight line through a point meets, one each way; empty if it leaves the slab first. */
    Optional<Double> chord(Point point, Point way) {
        double far = concrete.bounds().width() + concrete.bounds().height();
        return reach(point, way, far)
                .flatMap(ahead -> reach(point, way.times(-1), far).map(behind -> ahead + behind));
    }

    /** Whether some chord through a point is no longer than this. Those through the supports' ends may be the only ones. */
    boolean hasChord(Point point, double longest) {
        Point frame = frameAt(point);
        return Stream.concat(
                        IntStream.range(0, CHORD_DIRECTIONS).mapToObj(k -> direction(frame, k, 2 * CHORD_DIRECTIONS)),
                        ends.stream()
                                .flatMap(end ->
                                        Stream.of(end.line().from(), end.line().to()))
                                .filter(end -> !end.coincides(point) && end.distanceTo(point) < longest)
                                .map(end -> new Segment(point, end).direction()))
                .anyMatch(way -> chord(point, way)
                        .filter(length -> length <= longest + Point.SAME)
                        .isPresent());
    }

    /** Half the side of the largest square round a point that crosses no support and no line of columns. */
    double clearance(Point point) {
        return clearance(point, ends, columns);
    }

    private static double clearance(Point point, List<SpanEnd> ends, List<Point> columns) {
        double least = Double.POSITIVE_INFINITY;
        for (SpanEnd end : ends) {
            least = Math.min(least, end.clearance(point));
        }
        for (Point column : columns) {
            least = Math.min(least, column.distanceTo(point));
        }
        return least;
    }

    /** The same for the supports themselves, with the square aligned with a direction at the columns. */
    double clearanceOfSupports(Point point, Point way) {
        return DoubleStream.concat(
                        ends.stream()
                                .filter(end -> end.kind() != SpanEnd.Kind.COLUMN_LINE)
                                .mapToDouble(end -> end.clearance(point)),
                        columns.stream().mapToDouble(column -> squareDistance(point, column, way)))
                .min()
                .orElseThrow();
    }

    /** Walks the square's centre away from the supports, by a pattern search, while the square still holds the start. */
    private double climb(Point start) {
        Point frame = frameAt(start);
        Point centre = start;
        double half = clearance(start);
        for (double step = STRIDE * half; step > FINEST_STEP; ) {
            Point from = centre;
            double least = half + step / 100;
            // A step changes no clearance by more than its length, so only the nearest few can matter.
            double reach = half + 2.1 * step;
            List<SpanEnd> near =
                    ends.stream().filter(end -> end.clearance(from) <= reach).toList();
            List<Point> nearColumns = columns.stream()
                    .filter(column -> column.distanceTo(from) <= reach)
                    .toList();
            for (int k = 0; k < CLIMBING_DIRECTIONS; k++) {
                Point next = from.plus(direction(frame, k, CLIMBING_DIRECTIONS).times(step));
                double there = clearance(next, near, nearColumns);
                if (there > least
                        && isHigher(next, there - half, centre, step)
                        && squareDistance(next, start, frame) <= there + FINEST_STEP
                        && sees(start, next)) {
                    centre = next;
                    half = there;
                }
            }
            step = centre.equals(from) ? step / 2 : Math.min(2 * step, STRIDE * half);
        }
        return half;
    }

    /** Of equal gains, the place nearer the middle of the concrete wins, so that the order of the directions plays no part. */
    private boolean isHigher(Point place, double gain, Point other, double step) {
        return Math.abs(gain) > step * Point.SAME ? gain > 0 : place.distanceTo(centroid) < other.distanceTo(centroid);
    }

    private boolean sees(Point from, Point to) {
        double distance = from.distanceTo(to);
        return concrete.contains(to)
                && (isBox
                        || distance < Point.SAME
                        || concrete.room(from, new Segment(from, to).direction(), distance) >= distance);
    }

    /** To the first span end along a ray that stays on the slab. */
    private Optional<Double> reach(Point from, Point way, double limit) {
        Segment ray = new Segment(from, from.plus(way.times(limit)));
        return ends.stream()
                .flatMap(end -> ray.crossings(end.line()).stream())
                .map(from::distanceTo)
                .min(Comparator.naturalOrder())
                .filter(distance -> concrete.room(from, way, limit) >= distance - Point.SAME);
    }

    private static double squareDistance(Point one, Point other, Point way) {
        Point between = other.minus(one);
        return Math.max(Math.abs(between.dot(way)), Math.abs(between.cross(way)));
    }

    /** The direction of the nearest span end. Searches start from it, so that they turn with the slab. */
    private Point frameAt(Point point) {
        return ends.stream()
                .min(Comparator.comparingDouble(end -> end.clearance(point)))
                .map(end -> end.directionNear(point))
                .orElse(new Point(1, 0));
    }

    private static Point direction(Point frame, int k, int inATurn) {
        Point way = Point.unit(2 * Math.PI * k / inATurn);
        return frame.times(way.x()).plus(frame.left().times(way.y()));
    }
}
