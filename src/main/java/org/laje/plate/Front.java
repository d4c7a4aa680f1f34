package org.laje.plate;

import java.util.Arrays;
import org.laje.model.InvalidInput;

/**
 * One step of the elimination: the unknowns of a block of cells. Those that no outside cell shares come first and are
 * eliminated here by a partial Cholesky factorisation; the rest pass up with the matrix that is left.
 */
final class Front {
    private final int[] unknowns;
    private final int eliminated;
    private final double[][] rows;

    /** {@code rows} is the upper triangle of the block's matrix, in full-length rows so that the JIT can vectorise them. */
    Front(int[] unknowns, int eliminated, double[][] rows) {
        this.unknowns = unknowns;
        this.eliminated = eliminated;
        this.rows = rows;
        int[] pivots = new int[eliminated];
        for (int i = 0; i < rows.length; i++) {
            reduce(i, pivots);
            if (i < eliminated) {
                normalise(rows[i], i);
            }
        }
    }

    /** The unknowns that pass up. */
    int[] remaining() {
        return Arrays.copyOfRange(unknowns, eliminated, unknowns.length);
    }

    /** Adds what is left of the matrix to the parent's, whose row for each unknown is in {@code places}, and frees it. */
    void passUp(int[] places, double[][] parent) {
        int[] targets = new int[unknowns.length];
        for (int i = eliminated; i < unknowns.length; i++) {
            targets[i] = places[unknowns[i]];
        }
        for (int i = eliminated; i < unknowns.length; i++) {
            double[] row = rows[i];
            int own = targets[i];
            double[] target = parent[own];
            for (int j = i; j < row.length; j++) {
                if (targets[j] >= own) {
                    target[targets[j]] += row[j];
                } else {
                    parent[targets[j]][own] += row[j];
                }
            }
        }
        Arrays.fill(rows, eliminated, rows.length, new double[0]);
    }

    void forward(double[] vector) {
        double[] local = gather(vector);
        for (int k = 0; k < eliminated; k++) {
            double[] row = rows[k];
            double value = local[k] / row[k];
            local[k] = value;
            for (int j = k + 1; value != 0 && j < local.length; j++) {
                local[j] -= value * row[j];
            }
        }
        scatter(local, local.length, vector);
    }

    void backward(double[] vector) {
        double[] local = gather(vector);
        for (int k = eliminated - 1; k >= 0; k--) {
            double[] row = rows[k];
            double sum = local[k];
            for (int j = k + 1; j < local.length; j++) {
                sum -= row[j] * local[j];
            }
            local[k] = sum / row[k];
        }
        scatter(local, eliminated, vector);
    }

    /** Subtracts the finished rows from row i, four at a time, skipping the many that do not touch it. */
    private void reduce(int i, int[] pivots) {
        int count = 0;
        for (int k = 0; k < Math.min(i, eliminated); k++) {
            if (rows[k][i] != 0) {
                pivots[count++] = k;
            }
        }
        int done = 0;
        for (; done + 4 <= count; done += 4) {
            subtract(
                    rows[i],
                    i,
                    rows[pivots[done]],
                    rows[pivots[done + 1]],
                    rows[pivots[done + 2]],
                    rows[pivots[done + 3]]);
        }
        for (; done < count; done++) {
            subtract(rows[i], i, rows[pivots[done]]);
        }
    }

    private static void subtract(double[] row, int i, double[] a, double[] b, double[] c, double[] d) {
        double fa = a[i];
        double fb = b[i];
        double fc = c[i];
        double fd = d[i];
        for (int j = i; j < row.length; j++) {
            row[j] -= fa * a[j] + fb * b[j] + fc * c[j] + fd * d[j];
        }
    }

    private static void subtract(double[] row, int i, double[] a) {
        double fa = a[i];
        for (int j = i; j < row.length; j++) {
            row[j] -= fa * a[j];
        }
    }

    private static void normalise(double[] row, int i) {
        if (!(row[i] > 0)) {
            throw new InvalidInput("geometry", "error.nearlyMechanism");
        }
        double scale = 1 / Math.sqrt(row[i]);
        for (int j = i; j < row.length; j++) {
            row[j] *= scale;
        }
    }

    private double[] gather(double[] vector) {
        double[] local = new double[unknowns.length];
        for (int i = 0; i < local.length; i++) {
            local[i] = vector[unknowns[i]];
        }
        return local;
    }

    private void scatter(double[] local, int count, double[] vector) {
        for (int i = 0; i < count; i++) {
            vector[unknowns[i]] = local[i];
        }
    }
}
