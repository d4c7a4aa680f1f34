package org.laje.plate.green;

import org.laje.geometry.Axis;
import org.laje.plate.Plate;
import org.laje.plate.PointResult;

/** The deflection at a point with its derivatives up to the third: {@code xxy} is ∂³w/∂x²∂y. Sums accumulate in it. */
public final class Jet {
    public double w;
    public double x;
    public double y;
    public double xx;
    public double xy;
    double yy;
    double xxx;
    public double xxy;
    double xyy;
    double yyy;

    public Jet() {}

    public Jet(
            double w,
            double x,
            double y,
            double xx,
            double xy,
            double yy,
            double xxx,
            double xxy,
            double xyy,
            double yyy) {
        this.w = w;
        this.x = x;
        this.y = y;
        this.xx = xx;
        this.xy = xy;
        this.yy = yy;
        this.xxx = xxx;
        this.xxy = xxy;
        this.xyy = xyy;
        this.yyy = yyy;
    }

    void add(double factor, Jet other) {
        w += factor * other.w;
        x += factor * other.x;
        y += factor * other.y;
        xx += factor * other.xx;
        xy += factor * other.xy;
        yy += factor * other.yy;
        xxx += factor * other.xxx;
        xxy += factor * other.xxy;
        xyy += factor * other.xyy;
        yyy += factor * other.yyy;
    }

    /** The same, with x and y exchanged when the axis is y: then "x" runs along the axis and "y" across it. */
    public Jet along(Axis axis) {
        return axis == Axis.X ? this : new Jet(w, y, x, yy, xy, xx, yyy, xyy, xxy, xxx);
    }

    public PointResult result(Plate plate) {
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
                plate.section());
    }
}
