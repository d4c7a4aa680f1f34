package org.laje.plate;

import org.laje.geometry.Axis;

/**
 * The deflection and the forces at a point. Deflection is positive downward and sagging moments are positive; vx and vy
 * are Kirchhoff's effective shears, which a support balances.
 */
public record PointResult(
        double w, double mx, double my, double mxy, double qx, double qy, double vx, double vy, PlateSection section) {
    /** The greater principal moment. */
    public double m1() {
        return (mx + my) / 2 + mohrRadius();
    }

    public double m2() {
        return (mx + my) / 2 - mohrRadius();
    }

    /** From the x axis to the direction of the stresses of m1, anticlockwise, in radians. */
    public double principalAngle() {
        return Math.atan2(2 * mxy, mx - my) / 2;
    }

    /** The stress that the moment along an axis causes at the soffit of the uncracked section, tension positive. */
    double faceStress(Axis along) {
        return (along == Axis.X ? mx : my) / section.faceModuli().on(along);
    }

    /** The same for twisting. Between ribs there is no soffit to carry it, so it is 0 there. */
    double faceShear() {
        return section.profile().hasRibs() ? 0 : mxy / section.faceModuli().x();
    }

    private double mohrRadius() {
        double half = (mx - my) / 2;
        return Math.sqrt(half * half + mxy * mxy);
    }
}
