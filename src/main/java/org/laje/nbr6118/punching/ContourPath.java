package org.laje.nbr6118.punching;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.laje.geometry.Arc;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;

/** A punching contour in plan. It runs anticlockwise, so each piece has the support on its left. */
record ContourPath(List<Curve> pieces) {
    private static final int CHORDS_IN_A_QUARTER = 24;
    private static final double SAMPLING = 0.05;
    private static final List<Point> NORMALS =
            List.of(new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1));

    /**
     * A side on which the contour does not close.
     *
     * @param sign 1 for the high side along the axis, -1 for the low one
     * @param run how far the contour runs toward that side, from the loaded area's opposite face
     */
    record OpenEnd(Axis axis, int sign, double run) {}

    /** At a distance from a rectangle, with arcs at its corners. */
    static ContourPath round(Box loaded, double distance, List<OpenEnd> open) {
        List<Boolean> closed = NORMALS.stream()
                .map(normal -> open.stream().noneMatch(end -> normal.on(end.axis) == end.sign))
                .toList();
        int first = IntStream.range(0, 4)
                .filter(k -> closed.get(k) && !closed.get((k + 3) % 4))
                .findFirst()
                .orElse(0);
        List<Curve> pieces = new ArrayList<>();
        for (int k = first; k < first + 4 && closed.get(k % 4); k++) {
            Point normal = NORMALS.get(k % 4);
            Segment face = face(loaded, normal, open);
            pieces.add(face.moved(normal.times(distance)));
            if (closed.get((k + 1) % 4)) {
                pieces.add(Curve.of(
                        face.to().plus(normal.times(distance)),
                        face.to().plus(normal.left().times(distance)),
                        Math.tan(Math.PI / 8)));
            }
        }
        return new ContourPath(
                pieces.stream().filter(piece -> piece.length() > Point.SAME).toList());
    }

    private static Segment face(Box loaded, Point normal, List<OpenEnd> open) {
        Axis along = normal.x() == 0 ? Axis.X : Axis.Y;
        OpenEnd end = open.stream()
                .filter(each -> each.axis == along)
                .findFirst()
                .orElse(new OpenEnd(along, 1, loaded.side(along)));
        Point from = loaded.centre()
                .plus(normal.times(loaded.side(along.other()) / 2))
                .plus(along.point(-end.sign * loaded.side(along) / 2, 0));
        Segment face = new Segment(from, from.plus(along.point(end.sign * end.run, 0)));
        return normal.left().on(along) == end.sign ? face : face.reversed();
    }

    double length() {
        return pieces.stream().mapToDouble(Curve::length).sum();
    }

    boolean isClosed() {
        return !pieces.isEmpty()
                && pieces.get(0).from().coincides(pieces.get(pieces.size() - 1).to());
    }

    ContourPath turned(Point centre, double angle) {
        return angle == 0
                ? this
                : new ContourPath(pieces.stream()
                        .map(piece -> piece.turned(centre, angle))
                        .toList());
    }

    /** So many lines square to it, evenly along it, each from a distance inside it to the contour. On a closed one they are symmetric. */
    List<Segment> rays(int count, double distance) {
        double length = length();
        double start = isClosed() && pieces.get(0) instanceof Segment side ? side.length() / 2 : 0;
        List<Segment> rays = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double along = (start + length * (k + 0.5) / count) % length;
            int piece = 0;
            while (piece < pieces.size() - 1 && along > pieces.get(piece).length()) {
                along -= pieces.get(piece++).length();
            }
            Curve on = pieces.get(piece);
            Point at = on.at(along / on.length());
            rays.add(new Segment(at.plus(on.tangent(along / on.length()).left().times(distance)), at));
        }
        return rays;
    }

    /** The mean of a value along those parts of it that pass a test; empty if none does. */
    OptionalDouble mean(Predicate<Point> counts, ToDoubleFunction<Point> value) {
        double sum = 0;
        double length = 0;
        for (Curve piece : pieces) {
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

    /** In short straight pieces, none of which crosses one of these lines. */
    List<Segment> cutBy(List<Segment> limits) {
        return pieces.stream()
                .flatMap(piece -> {
                    int chords = piece instanceof Arc ? CHORDS_IN_A_QUARTER : 2;
                    return IntStream.range(0, chords)
                            .mapToObj(k -> new Segment(piece.at((double) k / chords), piece.at((k + 1.0) / chords)));
                })
                .filter(chord -> chord.length() > Point.SAME / 100)
                .flatMap(chord -> chord.cutBy(limits).stream())
                .toList();
    }
}
