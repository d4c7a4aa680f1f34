package org.laje.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.laje.text.Text;

/** A piece of line between two points: straight, or an arc of a circle. A share is a part of its length, from 0 to 1. */
public sealed interface Curve extends Text permits Segment, Arc {
    /** {@code bulge} is the tangent of a quarter of the arc's angle, positive anticlockwise, as in DXF. */
    static Curve of(Point from, Point to, double bulge) {
        return Math.abs(bulge) * from.distanceTo(to) / 2 <= Point.SAME
                ? new Segment(from, to)
                : new Arc(from, to, bulge);
    }

    /** From one point to another through a third. */
    static Curve through(Point from, Point middle, Point to) {
        Point in = middle.minus(from);
        Point out = to.minus(middle);
        return of(from, to, Math.tan(Math.atan2(in.cross(out), in.dot(out)) / 2));
    }

    Point from();

    Point to();

    double bulge();

    double length();

    Point at(double share);

    /** The unit vector in which it runs at a share. */
    Point tangent(double share);

    /** The share of its point that is nearest to another. */
    double shareOf(Point point);

    /** Between two of its own points, in its own direction. */
    Curve between(Point start, Point end);

    Curve reversed();

    Curve moved(Point by);

    Box bounds();

    /** Straight pieces that stand for it in a drawing or a polygon. */
    List<Segment> chords();

    /** Where it meets another that it does not run along. */
    List<Point> crossings(Curve other);

    /** The length over which it runs along another, within a tolerance. */
    double lengthAlong(Curve other, double tolerance);

    /** For code that cannot take an arc: it throws rather than give the chord. */
    default Segment straight() {
        if (this instanceof Segment segment) {
            return segment;
        }
        throw new IllegalStateException("An arc where a straight line is needed");
    }

    default boolean isAxisParallel() {
        return false;
    }

    /** The parallel line at a distance to its left. */
    default Curve beside(double distance) {
        return of(
                from().plus(tangent(0).left().times(distance)),
                to().plus(tangent(1).left().times(distance)),
                bulge());
    }

    /** Anticlockwise about a centre, in radians. */
    default Curve turned(Point centre, double angle) {
        return of(from().turned(centre, angle), to().turned(centre, angle), bulge());
    }

    /** The straight line between its ends. */
    default Segment chord() {
        return new Segment(from(), to());
    }

    default Point nearestTo(Point point) {
        return at(shareOf(point));
    }

    default double distanceTo(Point point) {
        return nearestTo(point).distanceTo(point);
    }

    default boolean contains(Point point) {
        return distanceTo(point) <= Point.SAME;
    }

    /** Its parts between those of these points that lie on it, in order. */
    default List<Curve> cutAt(Stream<Point> points) {
        List<Curve> parts = new ArrayList<>();
        Point start = from();
        for (Point cut : points.filter(this::contains)
                .sorted(Comparator.comparingDouble(this::shareOf))
                .toList()) {
            if (!cut.coincides(start) && !cut.coincides(to())) {
                parts.add(between(start, cut));
                start = cut;
            }
        }
        parts.add(parts.isEmpty() ? this : between(start, to()));
        return parts;
    }

    /** Its parts between the places where others cross it or end on it. */
    default List<Curve> nodedBy(List<? extends Curve> others) {
        Box near = bounds().grown(Point.SAME);
        return cutAt(others.stream()
                .filter(other -> other.bounds().gapTo(near) == 0)
                .flatMap(other -> Stream.concat(Stream.of(other.from(), other.to()), crossings(other).stream())));
    }
}
