package org.laje.hand.frame;

import java.util.List;
import org.laje.geometry.Point;

/**
 * One frame as a beam on rotational springs, measured from the slab's edge. Like frames are equal, wherever they lie and whichever way they run.
 *
 * @param stretches from edge to edge
 * @param outer the width of its outer strips together, which lie along the columns
 * @param inner that of its inner strips
 */
record FrameModel(List<Post> posts, List<Stretch> stretches, double outer, double inner) {
    /** A column: its axis, half its side along the frame, and its stiffness. */
    record Post(double at, double half, double stiffness) {}

    /** A length over which the section and the load do not change. */
    record Stretch(double from, double to, List<Band> bands) {
        double length() {
            return to - from;
        }
    }

    /** A part of the frame's width with one thickness and one load. */
    record Band(double width, double thickness, double pressure) {}

    /** Rid of round-off, so that like frames are equal. */
    static double tidy(double value) {
        return Math.round(value * 1e7) / 1e7;
    }

    double length() {
        return stretches.get(stretches.size() - 1).to;
    }

    /** The parts of the stretches between two places, in order along the frame. */
    List<Stretch> between(double one, double other) {
        return stretches.stream()
                .map(stretch -> new Stretch(
                        Math.max(stretch.from, Math.min(one, other)),
                        Math.min(stretch.to, Math.max(one, other)),
                        stretch.bands))
                .filter(part -> part.length() > Point.SAME)
                .toList();
    }
}
