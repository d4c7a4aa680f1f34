package org.laje.nbr6118.spans;

import java.util.List;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;

/**
 * The two directions of the bars. A <em>place</em> is a point in the coordinates of one of them: x along the bars, y across.
 *
 * @param angle from the plan's x to the x bars, anticlockwise, within 45° either way
 */
public record BarAxes(double angle) {
    public static final BarAxes UNTURNED = new BarAxes(0);

    /** Sides within this of one direction, in radians, run the same way. */
    private static final double PARALLEL = 0.005;

    /** The plan's own, unless more of the straight outline runs square to another direction. */
    public static BarAxes of(Region region) {
        List<Curve> sides = region.filled().edges().stream()
                .filter(Segment.class::isInstance)
                .toList();
        double best = 0;
        for (Curve side : sides) {
            double angle = Math.IEEEremainder(side.tangent(0).angle(), Math.PI / 2);
            double gain = lengthSquareTo(sides, angle) - lengthSquareTo(sides, best);
            if (gain > 0.01 || (gain > -0.01 && Math.abs(angle) < Math.abs(best) - PARALLEL)) {
                best = angle;
            }
        }
        return best == 0 ? UNTURNED : new BarAxes(best);
    }

    private static double lengthSquareTo(List<Curve> sides, double angle) {
        return sides.stream()
                .filter(side -> Math.abs(Math.IEEEremainder(side.tangent(0).angle() - angle, Math.PI / 2)) < PARALLEL)
                .mapToDouble(Curve::length)
                .sum();
    }

    public boolean isTurned() {
        return angle != 0;
    }

    /** The unit vector of the bars of an axis. */
    public Point way(Axis axis) {
        return point(axis, new Point(1, 0));
    }

    /** Whether a direction is along one set of bars, and so square to the other. */
    public boolean isSquareTo(Point way) {
        return Math.abs(way.dot(way(Axis.X)) * way.cross(way(Axis.X))) < PARALLEL;
    }

    /** The bars that run most nearly along a direction. */
    public Axis nearest(Point way) {
        return Math.abs(way.dot(way(Axis.X))) >= Math.abs(way.dot(way(Axis.Y))) ? Axis.X : Axis.Y;
    }

    public Point place(Axis axis, Point point) {
        Point turned = turned(point, -angle);
        return axis.point(turned.x(), turned.y());
    }

    public Point point(Axis axis, Point place) {
        return turned(axis.point(place.x(), place.y()), angle);
    }

    /** The places that a loop spans. */
    public Box bounds(Axis axis, Loop loop) {
        Stream<Point> points = isTurned() ? loop.polygon().stream() : loop.bounds().corners().stream();
        return Box.holding(points.map(point -> place(axis, point)).toList());
    }

    public Box bounds(Axis axis, Region region) {
        return region.loops().stream()
                .map(loop -> bounds(axis, loop))
                .reduce(Box::around)
                .orElseThrow();
    }

    /** A rectangle of places, in plan. */
    public Figure figure(Axis axis, Box places) {
        return isTurned()
                ? Loop.through(places.corners().stream()
                        .map(place -> point(axis, place))
                        .toList())
                : Box.between(point(axis, places.low()), point(axis, places.high()));
    }

    private static Point turned(Point point, double by) {
        return by == 0 ? point : point.times(Math.cos(by)).plus(point.left().times(Math.sin(by)));
    }
}
