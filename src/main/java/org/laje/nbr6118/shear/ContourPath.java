package org.laje.nbr6118.shear;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;

/** A punching contour in plan, as short straight pieces. */
record ContourPath(List<Segment> pieces) {
    private static final int CHORDS_IN_A_QUARTER = 24;
    private static final double SAMPLING = 0.05;

    /**
     * A side on which the contour does not close.
     *
     * @param sign 1 for the high side along the axis, -1 for the low one
     * @param run how far the contour runs toward that side, from the loaded area's opposite face
     */
    record OpenEnd(Axis axis, int sign, double run) {}

    /** At a distance from a rectangle, with arcs at its corners. */
    static ContourPath round(Box loaded, double distance, List<OpenEnd> open) {
        List<Segment> pieces = new ArrayList<>();
        for (int signX = -1; signX <= 1; signX += 2) {
            for (int signY = -1; signY <= 1; signY += 2) {
                if (closes(open, Axis.X, signX) && closes(open, Axis.Y, signY)) {
                    Point corner =
                            loaded.centre().plus(new Point(signX * loaded.width(), signY * loaded.height()).times(0.5));
                    addArc(pieces, corner, new Point(signX * distance, signY * distance));
                }
            }
        }
        for (Axis axis : Axis.values()) {
            OpenEnd end = open.stream()
                    .filter(each -> each.axis == axis)
                    .findFirst()
                    .orElse(new OpenEnd(axis, 1, loaded.side(axis)));
            for (int side = -1; side <= 1; side += 2) {
                if (closes(open, axis.other(), side)) {
                    Point from = loaded.centre()
                            .plus(axis.point(
                                    -end.sign * loaded.side(axis) / 2,
                                    side * (loaded.side(axis.other()) / 2 + distance)));
                    pieces.add(new Segment(from, from.plus(axis.point(end.sign * end.run, 0))));
                }
            }
        }
        return new ContourPath(pieces);
    }

    /** At a distance outside a convex region. */
    static ContourPath round(Region convex, double distance) {
        List<Point> points = new ArrayList<>();
        List<Curve> sides = convex.edges();
        for (int k = 0; k < sides.size(); k++) {
            Point out = sides.get(k).tangent(1).left().times(-1);
            Point next = sides.get((k + 1) % sides.size()).tangent(0).left().times(-1);
            double turn = Math.atan2(out.cross(next), out.dot(next));
            int chords = (int) Math.max(1, Math.round(CHORDS_IN_A_QUARTER * turn / (Math.PI / 2)));
            for (int step = 0; step <= chords; step++) {
                points.add(sides.get(k)
                        .to()
                        .plus(Point.unit(out.angle() + turn * step / chords).times(distance)));
            }
        }
        return new ContourPath(
                Loop.through(points).curves().stream().map(Curve::chord).toList());
    }

    double length() {
        return pieces.stream().mapToDouble(Segment::length).sum();
    }

    /** The mean of a value along those parts of it that pass a test; empty if none does. */
    OptionalDouble mean(Predicate<Point> counts, ToDoubleFunction<Point> value) {
        double sum = 0;
        double length = 0;
        for (Segment piece : pieces) {
            int parts = (int) Math.ceil(piece.length() / SAMPLING - Point.SAME);
            for (int k = 0; k < parts; k++) {
                Point at = piece.at((k + 0.5) / parts);
                if (counts.test(at)) {
                    sum += value.applyAsDouble(at) * piece.length() / parts;
                    length += piece.length() / parts;
                }
            }
        }
        return length > 0 ? OptionalDouble.of(sum / length) : OptionalDouble.empty();
    }

    /** The share of its length that passes a test, which can change only where it crosses one of these lines. */
    double share(List<Segment> limits, Predicate<Point> counts) {
        return pieces.stream()
                        .filter(piece -> piece.length() > Point.SAME)
                        .flatMap(piece -> piece.cutBy(limits).stream())
                        .mapToDouble(part -> counts.test(part.at(0.5)) ? part.length() : 0)
                        .sum()
                / pieces.stream()
                        .mapToDouble(Segment::length)
                        .filter(length -> length > Point.SAME)
                        .sum();
    }

    private static boolean closes(List<OpenEnd> open, Axis axis, int sign) {
        return open.stream().noneMatch(end -> end.axis == axis && end.sign == sign);
    }

    private static void addArc(List<Segment> pieces, Point centre, Point radii) {
        IntFunction<Point> at = k -> {
            double angle = Math.PI / 2 * k / CHORDS_IN_A_QUARTER;
            return centre.plus(new Point(radii.x() * Math.cos(angle), radii.y() * Math.sin(angle)));
        };
        IntStream.range(0, CHORDS_IN_A_QUARTER).forEach(k -> pieces.add(new Segment(at.apply(k), at.apply(k + 1))));
    }
}
