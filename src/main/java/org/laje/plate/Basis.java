package org.laje.plate;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The shape functions of one degree on [-1, 1], in order: value and slope at the left end, the bubbles, value and slope
 * at the right end. The four end functions are Hermite cubics. A bubble's second derivative is a normalised Legendre
 * polynomial, so a bubble and its slope vanish at both ends.
 */
final class Basis {
    static final int HIGHEST_DEGREE = 30;

    private static final Map<Integer, Basis> BY_DEGREE = new ConcurrentHashMap<>();
    private static final double[] NORMS = IntStream.range(0, HIGHEST_DEGREE)
            .mapToDouble(k -> Math.sqrt(k + 0.5))
            .toArray();
    private static final double[] RECIPROCALS =
            IntStream.range(0, 2 * HIGHEST_DEGREE + 2).mapToDouble(k -> 1.0 / k).toArray();

    private final int degree;
    private final double[][][][] products = new double[3][3][][];

    private Basis(int degree) {
        this.degree = degree;
        for (int m = 0; m < 3; m++) {
            for (int n = 0; n < 3; n++) {
                products[m][n] = integrate(m, n);
            }
        }
    }

    static Basis of(int degree) {
        return BY_DEGREE.computeIfAbsent(degree, Basis::new);
    }

    /** The integrals of the m-th derivative of each function times the n-th of each. */
    double[][] product(int m, int n) {
        return products[m][n];
    }

    /** Fills {@code out[d][a]} with the d-th derivative, 0 to 3, of function a. */
    void evaluate(double t, double[][] out) {
        cubic(out, 0, t, 2, -3, 0, 1);
        cubic(out, 1, t, 1, -1, -1, 1);
        cubic(out, degree - 1, t, 2, 3, 0, -1);
        cubic(out, degree, t, -1, -1, 1, 1);
        // A window of Legendre polynomials P(k-2) to P(k+2) slides up with k.
        double below2 = 1;
        double below1 = t;
        double here = (3 * t * t - 1) / 2;
        double above1 = (5 * t * here - 2 * t) / 3;
        double slope = 3 * t;
        for (int k = 2; k <= degree - 2; k++) {
            double above2 = ((2 * k + 3) * t * above1 - (k + 1) * here) * RECIPROCALS[k + 2];
            double once = NORMS[k] * RECIPROCALS[2 * k + 1];
            out[0][k] = once * ((above2 - here) * RECIPROCALS[2 * k + 3] - (here - below2) * RECIPROCALS[2 * k - 1]);
            out[1][k] = once * (above1 - below1);
            out[2][k] = NORMS[k] * here;
            out[3][k] = NORMS[k] * slope;
            slope = t * slope + (k + 1) * here;
            below2 = below1;
            below1 = here;
            here = above1;
            above1 = above2;
        }
    }

    private static void cubic(double[][] out, int a, double t, double c0, double c1, double c2, double c3) {
        out[0][a] = (c0 + t * (c1 + t * (c2 + t * c3))) / 4;
        out[1][a] = (c1 + t * (2 * c2 + 3 * c3 * t)) / 4;
        out[2][a] = (2 * c2 + 6 * c3 * t) / 4;
        out[3][a] = 6 * c3 / 4;
    }

    private double[][] integrate(int m, int n) {
        double[][] sums = new double[degree + 1][degree + 1];
        double[][] values = new double[4][degree + 1];
        Gauss.integrate(degree + 1, -1, 1, (t, weight) -> {
            evaluate(t, values);
            for (int a = 0; a <= degree; a++) {
                for (int b = 0; b <= degree; b++) {
                    sums[a][b] += weight * values[m][a] * values[n][b];
                }
            }
        });
        // Most entries are zero by orthogonality; the factorisation skips them only if they are exactly so.
        for (double[] row : sums) {
            Arrays.setAll(row, b -> Math.abs(row[b]) < 1e-13 ? 0 : row[b]);
        }
        return sums;
    }
}
