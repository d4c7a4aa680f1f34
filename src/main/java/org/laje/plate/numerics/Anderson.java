package org.laje.plate.numerics;

import java.util.ArrayList;
import java.util.List;

/** Anderson's acceleration (1965) of a relaxed fixed-point iteration: each step mixes the last few so that their residuals cancel. */
public final class Anderson {
    private static final int MEMORY = 5;
    /** Keeps nearly parallel steps from giving huge weights. */
    private static final double RIDGE = 1e-6;

    private final double relaxation;
    private final double[] weights;
    private final List<double[]> residuals = new ArrayList<>();
    private final List<double[]> relaxed = new ArrayList<>();

    /** {@code weights} say how much each unknown counts in a residual's size. */
    public Anderson(double relaxation, double[] weights) {
        this.relaxation = relaxation;
        this.weights = weights;
    }

    /** Forgets the steps so far, as when one has gone astray. */
    public void restart() {
        residuals.clear();
        relaxed.clear();
    }

    /** The next trial, from this one and how far it is from its image. */
    public double[] next(double[] trial, double[] residual) {
        double[] plain = trial.clone();
        Vectors.addTo(plain, relaxation, residual);
        double[] mixed = plain.clone();
        double[][] changes =
                residuals.stream().map(earlier -> difference(residual, earlier)).toArray(double[][]::new);
        double[][] normal = Cholesky.triangle(changes.length);
        double[] right = new double[changes.length];
        for (int a = 0; a < changes.length; a++) {
            right[a] = product(changes[a], residual);
            for (int b = 0; b <= a; b++) {
                normal[a][b] = product(changes[a], changes[b]);
            }
            normal[a][a] = normal[a][a] * (1 + RIDGE) + Double.MIN_NORMAL;
        }
        double[] shares = changes.length == 0 ? right : Cholesky.inverse(normal).apply(right);
        for (int a = 0; a < shares.length; a++) {
            Vectors.addTo(mixed, -shares[a], difference(plain, relaxed.get(a)));
        }
        residuals.add(residual);
        relaxed.add(plain);
        if (residuals.size() > MEMORY) {
            residuals.remove(0);
            relaxed.remove(0);
        }
        return mixed;
    }

    private double product(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += weights[k] * one[k] * other[k];
        }
        return sum;
    }

    private static double[] difference(double[] one, double[] other) {
        double[] difference = one.clone();
        Vectors.addTo(difference, -1, other);
        return difference;
    }
}
