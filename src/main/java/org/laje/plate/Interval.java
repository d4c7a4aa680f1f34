package org.laje.plate;

/** One step of a grid axis, with its shape functions in metres. Their unknowns are {@code first} onward. */
final class Interval {
    final double from;
    final double to;
    final int degree;
    final int first;

    private final Basis basis;
    private final double half;
    private final double[][][] products = new double[9][][];

    Interval(double from, double to, int degree, int first) {
        this.from = from;
        this.to = to;
        this.degree = degree;
        this.first = first;
        this.basis = Basis.of(degree);
        this.half = (to - from) / 2;
    }

    /** The number of shape functions. */
    int count() {
        return degree + 1;
    }

    double length() {
        return to - from;
    }

    double middle() {
        return from + half;
    }

    /** The d-th derivative, 0 to 3, of function a, as {@code [d][a]}. */
    double[][] at(double x) {
        int count = count();
        double[][] values = {new double[count], new double[count], new double[count], new double[count]};
        basis.evaluate((x - from) / half - 1, values);
        double scale = 1;
        for (double[] derivative : values) {
            for (int a = 0; a < count; a++) {
                derivative[a] *= scale;
            }
            derivative[1] *= half;
            derivative[degree] *= half;
            scale /= half;
        }
        return values;
    }

    /** The integrals of the m-th derivative of each function times the n-th of each. */
    double[][] product(int m, int n) {
        if (products[3 * m + n] == null) {
            double[][] reference = basis.product(m, n);
            double[][] scaled = new double[count()][];
            double factor = Math.pow(half, 1 - m - n);
            for (int a = 0; a <= degree; a++) {
                double[] row = reference[a].clone();
                double rowFactor = a == 1 || a == degree ? factor * half : factor;
                for (int b = 0; b <= degree; b++) {
                    row[b] *= rowFactor;
                }
                row[1] *= half;
                row[degree] *= half;
                scaled[a] = row;
            }
            products[3 * m + n] = scaled;
        }
        return products[3 * m + n];
    }

    /** The integrals of each function times x to the given power, 0 or 1. */
    double[] moments(int power) {
        double[] sums = new double[count()];
        double[][] mass = product(0, 0);
        for (int a = 0; a <= degree; a++) {
            // 1 and x are sums of the four end functions.
            double[] row = mass[a];
            sums[a] =
                    power == 0 ? row[0] + row[degree - 1] : from * row[0] + row[1] + to * row[degree - 1] + row[degree];
        }
        return sums;
    }

    /**
     * Takes out of the coefficients the constant or straight line that a derivative of this order ignores. In a thin cell
     * that part is nearly all there is, and multiplying it by the stiffness would drown the rest in round-off.
     */
    void dropRigidPart(double[] coefficients, int order) {
        if (order >= 1) {
            coefficients[degree - 1] -= coefficients[0];
            coefficients[0] = 0;
        }
        if (order >= 2) {
            coefficients[degree - 1] -= coefficients[1] * length();
            coefficients[degree] -= coefficients[1];
            coefficients[1] = 0;
        }
    }
}
