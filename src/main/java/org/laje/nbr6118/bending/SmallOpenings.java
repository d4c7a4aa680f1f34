package org.laje.nbr6118.bending;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.nbr6118.spans.Framing;

/** The openings with free sides whose cut bars the trimmers replace in full. */
public final class SmallOpenings {
    /** Trimmers replace the bars cut by this much of an opening. */
    public static final double WIDEST = 1;

    private static final double MOST_OF_SPAN = 0.2;

    private final Framing framing;
    private final BarAxes axes;

    SmallOpenings(Framing framing, BarAxes axes) {
        this.framing = framing;
        this.axes = axes;
    }

    List<Figure> all() {
        return framing.layout().openings().stream()
                .filter(opening -> {
                    Box size = axes.bounds(Axis.X, opening.loop());
                    Region hole = opening.region();
                    return Math.max(size.width(), size.height())
                                    <= Math.min(
                                                    WIDEST,
                                                    MOST_OF_SPAN
                                                            * framing.plate().span())
                                            + Point.SAME
                            && framing.lines().stream()
                                    .allMatch(line ->
                                            hole.stretchesOf(line.curve()).isEmpty());
                })
                .toList();
    }

    /** From any check, by 13.2.5.2: smaller yet, away from the supports and from other openings, in a two-way slab on no column. */
    boolean isExempt(Figure opening) {
        List<Figure> all = framing.layout().openings();
        Point centre = opening.bounds().centre();
        List<Double> spans = Stream.of(Axis.values())
                .flatMap(axis -> framing.spans().chord(centre, axes.way(axis)).stream())
                .toList();
        if (!framing.bareColumns().isEmpty()
                || spans.size() < 2
                || Collections.max(spans) > 2 * Collections.min(spans) + Point.SAME) {
            return false;
        }
        double shorter = Collections.min(spans);
        Box size = axes.bounds(Axis.X, opening.loop());
        return Math.max(size.width(), size.height()) <= shorter / 10 + Point.SAME
                && all.stream()
                        .allMatch(
                                other -> other.equals(opening) || other.bounds().gapTo(opening.bounds()) > shorter / 2)
                && Stream.of(Axis.values()).allMatch(axis -> {
                    Point way =
                            axes.way(axis).times(size.side(axis) / 2 + spans.get(axis == Axis.X ? 0 : 1) / 4 - 1e-3);
                    Segment clear = new Segment(centre.minus(way), centre.plus(way));
                    return framing.lines().stream()
                            .allMatch(line -> line.curve().crossings(clear).isEmpty());
                });
    }
}
