package org.laje.plate.triangles;

import org.laje.plate.Rigidity;

/** Moments and compliances along axes that are turned from the plan's. */
final class Turning {
    private Turning() {}

    /** From mx, my and 2 mxy to the same along the turned axes. */
    static double[][] of(double angle) {
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        return new double[][] {{c * c, s * s, c * s}, {s * s, c * c, -c * s}, {-2 * c * s, 2 * c * s, c * c - s * s}};
    }

    /** Along the plan's axes, of a rigidity that is given along the turned ones. */
    static double[][] compliance(Rigidity rigidity, double[][] turn) {
        double determinant = rigidity.x() * rigidity.y() - rigidity.coupling() * rigidity.coupling();
        double[][] compliance = new double[3][3];
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                double bending = rigidity.y() * turn[0][a] * turn[0][b]
                        + rigidity.x() * turn[1][a] * turn[1][b]
                        - rigidity.coupling() * (turn[0][a] * turn[1][b] + turn[1][a] * turn[0][b]);
                compliance[a][b] = bending / determinant + turn[2][a] * turn[2][b] / (4 * rigidity.twist());
            }
        }
        return compliance;
    }
}
