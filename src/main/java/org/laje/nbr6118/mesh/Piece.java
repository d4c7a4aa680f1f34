package org.laje.nbr6118.mesh;

import java.util.List;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.nbr6118.spans.BarAxes;

/**
 * A rectangle cut from a panel, as it lies in the slab.
 *
 * @param places what it covers, along and across the panel's length
 * @param length to cut along the panel, in centimetres, with what is bent down
 * @param legs what is bent down at its ends, in centimetres
 * @param trimmed whether a skew side, a notch or an opening takes part of it, to be cut off in place
 */
public record Piece(Fabric fabric, Box places, int length, int width, List<Integer> legs, boolean trimmed) {
    /** In kg, before it is trimmed. */
    public double mass() {
        return fabric.type().mass() * length * width / 1e4;
    }

    public Figure figure(BarAxes axes) {
        return axes.figure(fabric.axis(), places);
    }
}
