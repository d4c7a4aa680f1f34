package org.laje.nbr6118.bending;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.nbr6118.spans.Framing;

/** Gives a symmetric slab symmetric moments, which its mesh alone does not: of two mirror images, each takes the greater. */
final class Mirrors {
    /** Moments that differ by less than this share of the greatest are mirror images. */
    private static final double ALIKE = 0.02;

    private static final List<Point> FLIPS = List.of(new Point(-1, 1), new Point(1, -1), new Point(-1, -1));

    private final BarAxes axes;
    private final Point middle;

    Mirrors(Framing framing) {
        this.axes = framing.axes();
        this.middle = axes.bounds(Axis.X, framing.region()).centre();
    }

    /** The point, and where it would lie were the slab mirrored along either direction of its bars, or both. */
    Stream<Point> imagesOf(Point point) {
        return Stream.concat(Stream.of(point), FLIPS.stream().map(flip -> image(point, flip)));
    }

    /** Raises each of the moments, which are those at these points, to its images'; but only in a mirror that suits them all. */
    void even(List<Point> points, List<LayerMoments.Four> moments) {
        Map<Point, LayerMoments.Four> byPlace = new HashMap<>();
        IntStream.range(0, points.size()).forEach(k -> byPlace.put(key(points.get(k)), moments.get(k)));
        double noise = ALIKE
                * moments.stream()
                        .mapToDouble(LayerMoments.Four::greatest)
                        .max()
                        .orElse(0);
        for (Point flip : FLIPS) {
            IntFunction<LayerMoments.@Nullable Four> twin = k -> byPlace.get(key(image(points.get(k), flip)));
            boolean symmetric = IntStream.range(0, points.size()).allMatch(k -> {
                LayerMoments.Four other = twin.apply(k);
                return other != null && other.gapTo(moments.get(k)) <= noise;
            });
            for (int k = 0; symmetric && k < points.size(); k++) {
                moments.get(k).raiseTo(Objects.requireNonNull(twin.apply(k)));
            }
        }
    }

    private Point image(Point point, Point flip) {
        Point off = axes.place(Axis.X, point).minus(middle);
        return axes.point(Axis.X, middle.plus(new Point(flip.x() * off.x(), flip.y() * off.y())));
    }

    /** Rounded where no round coordinate lies. */
    private static Point key(Point point) {
        return new Point(Math.floor(point.x() / Point.SAME + 0.377), Math.floor(point.y() / Point.SAME + 0.377));
    }
}
