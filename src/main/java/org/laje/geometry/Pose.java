package org.laje.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A way to lay a plan on the table: centred, mirrored or not, and turned by quarters. A plan and its mirror images come to lie alike, so
 * whatever is built on them there is alike too.
 */
public record Pose(Point centre, boolean swapped, int signX, int signY) {
    /** Coordinates are rounded to this many parts of a metre, so that no round-off is left to settle a tie. */
    private static final double PARTS = 1e9;

    /** Something at a place that may tell a plan from its mirror image. */
    public record Mark(Point at, double weight) {}

    /** Of the eight, the one in which the marks score highest. Two tie only if the marks are symmetric, and then either will do. */
    public static Pose of(Box bounds, List<Mark> marks) {
        double size = bounds.width() + bounds.height();
        return IntStream.range(0, 8)
                .mapToObj(k -> new Pose(bounds.centre(), k >= 4, 1 - 2 * (k % 2), 1 - 2 * (k / 2 % 2)))
                .max(Comparator.comparingLong(pose -> Math.round(PARTS
                        * marks.stream()
                                .mapToDouble(mark -> mark.weight
                                        * lopsided(pose.laid(mark.at).times(1 / size)))
                                .sum())))
                .orElseThrow();
    }

    /** Any smooth function with no symmetry would do. */
    private static double lopsided(Point at) {
        return Math.sin(7.3 * at.x() + 3.1 * at.y() + 0.4) * Math.exp(at.x() - 1.7 * at.y());
    }

    boolean mirrors() {
        return swapped == (signX == signY);
    }

    Point laid(Point point) {
        Point off = point.minus(centre);
        return new Point(
                rounded(signX * (swapped ? off.y() : off.x())), rounded(signY * (swapped ? off.x() : off.y())));
    }

    /** The inverse of {@link #laid}, but for its rounding. */
    Point onPlan(Point laid) {
        double x = signX * laid.x();
        double y = signY * laid.y();
        return centre.plus(swapped ? new Point(y, x) : new Point(x, y));
    }

    /** A curve with its ends moved to or from the table. What was on its left still is. */
    Curve carried(Curve curve, UnaryOperator<Point> move) {
        double bulge = rounded(curve.bulge());
        return mirrors()
                ? Curve.of(move.apply(curve.to()), move.apply(curve.from()), bulge)
                : Curve.of(move.apply(curve.from()), move.apply(curve.to()), bulge);
    }

    static double rounded(double value) {
        return Math.round(value * PARTS) / PARTS;
    }
}
