package org.laje.nbr6118.layout;

import org.laje.geometry.Point;
import org.laje.nbr6118.bending.Need;

/**
 * A need as the choice of bars sees it.
 *
 * @param place its point, along and across the bars
 * @param crossing the area that its bars are secondary to; 0 if none
 * @param wish an area that punching would like there; 0 if none
 * @param guess roughly the area that it takes, practical limits included
 * @param cracks whether its moment is more than plain concrete carries
 */
record Task(Need need, Point place, double crossing, double wish, double guess, boolean cracks) {
    /** Asking the most that this or another of its kind does. */
    Task atLeast(Task other) {
        Need most = new Need(
                need.layer(),
                need.at(),
                need.section(),
                need.duty(),
                Math.max(need.moment(), other.need.moment()),
                Math.max(need.frequent(), other.need.frequent()),
                Math.max(need.guard(), other.need.guard()),
                need.averaged());
        return new Task(most, place, Math.max(crossing, other.crossing), Math.max(wish, other.wish), guess, cracks);
    }
}
