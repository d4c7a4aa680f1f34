package org.laje.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laje.model.Axis;
import org.laje.model.Support;
import org.laje.model.SupportLine;

/** The stiffness of each cell, as a sum of Kronecker products of one matrix along x and one along y. */
final class Stiffness {
    private final Plate plate;
    private final Mesh mesh;
    private final double bedding;
    private final Map<Mesh.Cell, List<Term>> supportTerms = new HashMap<>();

    private static final class Term {
        final double factor;
        final double[][] alongX;
        final double[][] alongY;

        /** How many times it differentiates the deflection along x and along y. */
        final int orderX;

        final int orderY;

        Term(double factor, Interval x, int testX, int orderX, Interval y, int testY, int orderY) {
            this(factor, x.product(testX, orderX), orderX, y.product(testY, orderY), orderY);
        }

        Term(double factor, double[][] alongX, int orderX, double[][] alongY, int orderY) {
            this.orderX = orderX;
            this.orderY = orderY;
            this.factor = factor;
            this.alongX = alongX;
            this.alongY = alongY;
        }
    }

    /** {@code bedding} is the modulus of an elastic foundation under the whole plate, usually 0. */
    Stiffness(Plate plate, Mesh mesh, double bedding) {
        this.plate = plate;
        this.mesh = mesh;
        this.bedding = bedding;
        for (SupportLine line : plate.lines()) {
            Mesh.Run run = mesh.run(line.line());
            if (line.support() instanceof Support.Spring spring) {
                addAlong(run, spring.stiffness(), 1, 0);
            } else if (line.support() instanceof Support.Beam beam) {
                addAlong(run, beam.bending(), 0, 2);
                addAlong(run, beam.torsion(), 1, 1);
            }
        }
    }

    /**
     * Adds a cell's stiffness to the upper triangle of a matrix.
     *
     * @param places the row of each local unknown {@code [a][b]}, or -1 for one that is fixed
     */
    void assemble(Mesh.Cell cell, int[][] places, double[][] matrix) {
        List<Term> terms = terms(cell, true);
        int countY = places[0].length;
        for (Term term : terms) {
            int[][] filled = nonZeroColumns(term.alongY);
            for (int a = 0; a < places.length; a++) {
                for (int c = 0; c < places.length; c++) {
                    double factor = term.factor * term.alongX[a][c];
                    for (int b = 0; factor != 0 && b < countY; b++) {
                        int row = places[a][b];
                        if (row >= 0) {
                            addRow(matrix[row], row, factor, term.alongY[b], filled[b], places[c]);
                        }
                    }
                }
            }
        }
    }

    /** Adds {@code factor · K · vector} for one cell, with or without its springs and beams. */
    void multiply(Mesh.Cell cell, boolean withSupports, double factor, double[] vector, double[] out) {
        Interval x = mesh.x.interval(cell.i());
        Interval y = mesh.y.interval(cell.j());
        double[][] sum = new double[x.count()][y.count()];
        double[] line = new double[x.count()];
        for (Term term : terms(cell, withSupports)) {
            double[][] local = new double[x.count()][y.count()];
            for (int b = 0; b < y.count(); b++) {
                for (int a = 0; a < line.length; a++) {
                    line[a] = vector[mesh.unknown(x.first + a, y.first + b)];
                }
                x.dropRigidPart(line, term.orderX);
                for (int a = 0; a < line.length; a++) {
                    local[a][b] = line[a];
                }
            }
            double[] partial = new double[y.count()];
            for (int c = 0; c < x.count(); c++) {
                y.dropRigidPart(local[c], term.orderY);
                for (int b = 0; b < partial.length; b++) {
                    partial[b] = Vectors.dot(term.alongY[b], local[c]);
                }
                for (int a = 0; a < x.count(); a++) {
                    Vectors.addTo(sum[a], 0, term.factor * term.alongX[a][c], partial);
                }
            }
        }
        for (int a = 0; a < x.count(); a++) {
            Vectors.addTo(out, mesh.unknown(x.first + a, y.first), factor, sum[a]);
        }
    }

    private static void addRow(double[] target, int row, double factor, double[] values, int[] filled, int[] places) {
        for (int d : filled) {
            if (places[d] >= row) {
                target[places[d]] += factor * values[d];
            }
        }
    }

    private static int[][] nonZeroColumns(double[][] matrix) {
        int[][] columns = new int[matrix.length][];
        int[] found = new int[matrix.length];
        for (int row = 0; row < matrix.length; row++) {
            int count = 0;
            for (int column = 0; column < matrix.length; column++) {
                if (matrix[row][column] != 0) {
                    found[count++] = column;
                }
            }
            columns[row] = Arrays.copyOf(found, count);
        }
        return columns;
    }

    private List<Term> terms(Mesh.Cell cell, boolean withSupports) {
        Interval x = mesh.x.interval(cell.i());
        Interval y = mesh.y.interval(cell.j());
        double d = plate.rigidity();
        double nu = plate.nu();
        List<Term> terms = new ArrayList<>(List.of(
                new Term(d, x, 2, 2, y, 0, 0),
                new Term(d, x, 0, 0, y, 2, 2),
                new Term(d * nu, x, 2, 0, y, 0, 2),
                new Term(d * nu, x, 0, 2, y, 2, 0),
                new Term(2 * d * (1 - nu), x, 1, 1, y, 1, 1)));
        if (withSupports) {
            terms.addAll(supportTerms.getOrDefault(cell, List.of()));
            if (bedding > 0) {
                terms.add(new Term(bedding, x, 0, 0, y, 0, 0));
            }
        }
        return terms;
    }

    /** Adds the energy of the derivative of w that is of these orders across and along a run. */
    private void addAlong(Mesh.Run run, double stiffness, int orderAcross, int orderAlong) {
        GridAxis across = mesh.along(run.axis().other());
        for (int k = run.from(); k < run.to(); k++) {
            Mesh.Cell cell = mesh.cellsBeside(run, k).get(0);
            Interval side = across.interval(run.axis() == Axis.X ? cell.j() : cell.i());
            int picked = across.valueUnknown(run.line()) + orderAcross - side.first;
            double[][] pick = new double[side.count()][side.count()];
            pick[picked][picked] = 1;
            double[][] along = mesh.along(run.axis()).interval(k).product(orderAlong, orderAlong);
            supportTerms
                    .computeIfAbsent(cell, key -> new ArrayList<>())
                    .add(
                            run.axis() == Axis.X
                                    ? new Term(stiffness, along, orderAlong, pick, 0)
                                    : new Term(stiffness, pick, 0, along, orderAlong));
        }
    }

    /** What the equations leave unbalanced: at a fixed unknown, the support's upward force. */
    double[] residual(double[] forces, double[] displacements) {
        double[] residual = forces.clone();
        mesh.activeCells().forEach(cell -> multiply(cell, true, -1, displacements, residual));
        return residual;
    }
}
