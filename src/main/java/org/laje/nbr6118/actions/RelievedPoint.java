package org.laje.nbr6118.actions;

import org.laje.geometry.Box;
import org.laje.geometry.Point;

/**
 * A re-entrant corner, the end of a wall, or another point at which the design lets the slab crack.
 *
 * @param thickness the least that meets there
 * @param topMoment the design moment that its top bars must hold, along x and along y
 */
public record RelievedPoint(Wedge wedge, double thickness, double topMoment) {
    /** With top bars for this many times the greatest sagging moment, its cracks stay narrow. */
    public static final double OVER_SAGGING = 1.5;

    public Point at() {
        return wedge.at();
    }

    /** Where its peak of hogging lies. */
    public Box surroundings() {
        return around(at(), thickness);
    }

    static Box around(Point at, double thickness) {
        return Box.between(at, at).grown(2 * thickness);
    }

    /** How far from the point those bars are needed. Their anchorage comes on top. */
    public double reach() {
        return 10 * thickness;
    }

    /** Whether the supports stop there, rather than turn or change. */
    public boolean isWallEnd() {
        return wedge.isWallEnd();
    }

    /** Whether load gathers on it from all round. Along a straight side and in a corner under 180°, the shear is one-way. */
    public boolean mayPunch() {
        return wedge.gathersLoad();
    }

    /** Along how many faces of a support its punching contour runs. */
    public int heldFaces() {
        return wedge.has(Wedge.Hold.FREE) ? 1 : 2;
    }

    /** The peak of the shear round it over its mean, from the German annex to Eurocode 2. */
    public double beta() {
        return isWallEnd() ? 1.35 : 1.20;
    }
}
