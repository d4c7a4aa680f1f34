package org.laje.nbr6118.punching;

import org.laje.geometry.Box;
import org.laje.geometry.Circle;
import org.laje.geometry.Figure;

/**
 * What bears on the slab, as its contours see it.
 *
 * @param box its section; of a round one, the square of the same area
 * @param turn of that about its centre, in radians
 * @param diameter 0 unless it is round
 */
record Loaded(Kind kind, Box box, double turn, double diameter) {
    enum Kind {
        LOAD,
        COLUMN,
        /** Its contours run right out to an edge: the reduced ones are drawn for the few centimetres of a column. */
        DROP_PANEL
    }

    static Loaded of(Kind kind, Figure section) {
        return section instanceof Circle circle
                ? new Loaded(
                        kind,
                        Box.between(circle.centre(), circle.centre()).grown(circle.diameter() * Math.sqrt(Math.PI) / 4),
                        0,
                        circle.diameter())
                : new Loaded(kind, section.bounds(), 0, 0);
    }

    /** How far its real face lies outside the box. */
    double overhang() {
        return diameter == 0 ? 0 : (diameter - box.width()) / 2;
    }
}
