package org.laje.plate;

/**
 * How moments follow from curvatures, in kN·m: mx = −(x w,xx + coupling w,yy), my likewise, and mxy = −2 twist w,xy. The
 * axes of orthotropy are x and y.
 */
public record Rigidity(double x, double y, double coupling, double twist) {
    public static Rigidity isotropic(double rigidity, double nu) {
        return new Rigidity(rigidity, rigidity, nu * rigidity, (1 - nu) * rigidity / 2);
    }

    public Rigidity times(double factor) {
        return new Rigidity(x * factor, y * factor, coupling * factor, twist * factor);
    }

    /** H of Huber's equation, which is D in a solid slab. */
    public double huber() {
        return coupling + 2 * twist;
    }

    /** With a share of its bending stiffness left each way. Twisting and Poisson's effect fade with their geometric mean. */
    public Rigidity cracked(double alongX, double alongY) {
        double mean = Math.sqrt(alongX * alongY);
        double nu = coupling / Math.sqrt(x * y);
        double faded = nu * mean;
        double plane = (1 - nu * nu) / (1 - faded * faded);
        return new Rigidity(
                x * plane * alongX,
                y * plane * alongY,
                coupling * plane * mean * mean,
                twist * mean * (1 + nu) / (1 + faded));
    }

    /** Stiffer by a factor each way. */
    public Rigidity times(double alongX, double alongY) {
        double mean = Math.sqrt(alongX * alongY);
        return new Rigidity(x * alongX, y * alongY, coupling * mean, twist * mean);
    }
}
