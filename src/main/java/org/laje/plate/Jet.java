package org.laje.plate;

import org.laje.model.Axis;

/** The deflection at a point with its derivatives up to the third: {@code xxy} is ∂³w/∂x²∂y. Sums accumulate in it. */
final class Jet {
    double w;
    double x;
    double y;
    double xx;
    double xy;
    double yy;
    double xxx;
    double xxy;
    double xyy;
    double yyy;

    /** The same, with x and y exchanged when the axis is y: then "x" runs along the axis and "y" across it. */
    Jet along(Axis axis) {
        if (axis == Axis.X) {
            return this;
        }
        Jet swapped = new Jet();
        swapped.w = w;
        swapped.x = y;
        swapped.y = x;
        swapped.xx = yy;
        swapped.xy = xy;
        swapped.yy = xx;
        swapped.xxx = yyy;
        swapped.xxy = xyy;
        swapped.xyy = xxy;
        swapped.yyy = xxx;
        return swapped;
    }

    PointResult result(Plate plate) {
        double d = plate.rigidity();
        double nu = plate.nu();
        return new PointResult(
                w,
                -d * (xx + nu * yy),
                -d * (yy + nu * xx),
                -d * (1 - nu) * xy,
                -d * (xxx + xyy),
                -d * (yyy + xxy),
                -d * (xxx + (2 - nu) * xyy),
                -d * (yyy + (2 - nu) * xxy),
                plate.thickness());
    }
}
