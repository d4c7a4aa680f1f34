package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laje.geometry.Point;
import org.laje.plate.numerics.Cholesky;
import org.laje.plate.numerics.NestedDissection;
import org.laje.plate.numerics.Vectors;

/** A stiffness that is a sum of squares of combinations of a few unknowns: a rotational spring, a beam or a restraint. */
final class Spring implements NestedDissection.Element {
    private final int[] unknowns;
    private final Point centre;

    /** Each times the root of its stiffness. */
    private final List<double[]> combinations = new ArrayList<>();

    private final List<Double> roots = new ArrayList<>();

    Spring(int[] unknowns, Point centre) {
        this.unknowns = unknowns;
        this.centre = centre;
    }

    Spring resisting(double stiffness, double[] combination) {
        combinations.add(Vectors.scaled(combination, Math.sqrt(stiffness)));
        roots.add(Math.sqrt(stiffness));
        return this;
    }

    @Override
    public int[] unknowns() {
        return unknowns;
    }

    @Override
    public double[][] matrix() {
        double[][] rows = Cholesky.triangle(unknowns.length);
        combinations.forEach(combination -> PlateElement.addSquare(rows, 1, combination));
        return rows;
    }

    @Override
    public Point centre() {
        return centre;
    }

    /** The force with which it resists its n-th combination. */
    double force(int n, double[] displacements) {
        return roots.get(n) * Vectors.dot(combinations.get(n), own(displacements));
    }

    private double[] own(double[] displacements) {
        return Arrays.stream(unknowns)
                .mapToDouble(unknown -> displacements[unknown])
                .toArray();
    }

    /** Through the strains rather than the matrix, so that what round-off leaves is in balance. */
    void subtractForces(double[] displacements, double[] forces) {
        double[] own = own(displacements);
        for (double[] combination : combinations) {
            double strain = Vectors.dot(combination, own);
            for (int a = 0; a < unknowns.length; a++) {
                forces[unknowns[a]] -= strain * combination[a];
            }
        }
    }
}
