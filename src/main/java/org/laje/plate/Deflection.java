package org.laje.plate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.laje.model.Point;

/** The solved surface: a polynomial in each cell, plus the sources. */
final class Deflection {
    /** A step off a grid line that is enough to pick a side of it, in metres. */
    static final double NUDGE = 1e-9;

    final Plate plate;
    final Mesh mesh;
    final Loading loading;

    /** Not the whole model: its factors are large, and a design keeps many solutions. */
    private final Stiffness stiffness;

    private final double[] forces;
    private final double[] displacements;
    private final double[] polynomial;

    Deflection(Discretisation model, Loading loading, double[] forces, double[] displacements, double[] traces) {
        this.plate = model.plate;
        this.mesh = model.mesh;
        this.stiffness = model.stiffness;
        this.loading = loading;
        this.forces = forces;
        this.displacements = displacements;
        this.polynomial = new double[displacements.length];
        Arrays.setAll(polynomial, i -> displacements[i] - traces[i]);
    }

    PointResult at(Point point) {
        return jet(mesh.cellAt(point), point).result(plate);
    }

    Jet jet(Mesh.Cell cell, Point point) {
        return jets(cell, new double[] {point.x()}, new double[] {point.y()}, true)[0][0];
    }

    /** At each pair of the ascending coordinates; null where the pair is off the concrete. */
    @Nullable
    Jet[][] jets(double[] xs, double[] ys, boolean withSources) {
        @Nullable Jet[][] jets = new Jet[xs.length][ys.length];
        for (int a = 0; a < xs.length; a = endOfInterval(mesh.x, xs, a)) {
            double[] someXs = Arrays.copyOfRange(xs, a, endOfInterval(mesh.x, xs, a));
            for (int b = 0; b < ys.length; b = endOfInterval(mesh.y, ys, b)) {
                Mesh.Cell cell = new Mesh.Cell(mesh.x.intervalAt(xs[a]), mesh.y.intervalAt(ys[b]));
                if (mesh.isActive(cell)) {
                    Jet[][] block =
                            jets(cell, someXs, Arrays.copyOfRange(ys, b, endOfInterval(mesh.y, ys, b)), withSources);
                    for (int row = 0; row < block.length; row++) {
                        System.arraycopy(block[row], 0, jets[a + row], b, block[row].length);
                    }
                }
            }
        }
        return jets;
    }

    /** At each pair of coordinates in one cell, summing over x once for all the values of y. */
    Jet[][] jets(Mesh.Cell cell, double[] xs, double[] ys, boolean withSources) {
        Interval x = mesh.x.interval(cell.i());
        Interval y = mesh.y.interval(cell.j());
        double[][][] shapesY = new double[ys.length][][];
        Arrays.setAll(shapesY, b -> y.at(ys[b]));
        Jet[][] jets = new Jet[xs.length][];
        for (int a = 0; a < xs.length; a++) {
            double[][] partial = sumOverX(x, y, xs[a]);
            jets[a] = new Jet[ys.length];
            for (int b = 0; b < ys.length; b++) {
                Jet jet = sumOverY(partial, shapesY[b]);
                for (int s = 0; withSources && s < loading.sources().size(); s++) {
                    loading.sources().get(s).addTo(jet, xs[a], ys[b]);
                }
                jets[a][b] = jet;
            }
        }
        return jets;
    }

    /** At a fixed unknown, the support's upward force. */
    double[] residual() {
        return stiffness.residual(forces, displacements);
    }

    private double[][] sumOverX(Interval x, Interval y, double at) {
        double[][] shapes = x.at(at);
        double[] d0 = new double[y.count()];
        double[] d1 = new double[y.count()];
        double[] d2 = new double[y.count()];
        double[] d3 = new double[y.count()];
        for (int a = 0; a <= x.degree; a++) {
            int start = mesh.unknown(x.first + a, y.first);
            double s0 = shapes[0][a];
            double s1 = shapes[1][a];
            double s2 = shapes[2][a];
            double s3 = shapes[3][a];
            for (int b = 0; b < d0.length; b++) {
                double c = polynomial[start + b];
                d0[b] += s0 * c;
                d1[b] += s1 * c;
                d2[b] += s2 * c;
                d3[b] += s3 * c;
            }
        }
        return new double[][] {d0, d1, d2, d3};
    }

    private static Jet sumOverY(double[][] partial, double[][] shapes) {
        Jet jet = new Jet();
        double[] d0 = partial[0];
        double[] d1 = partial[1];
        double[] d2 = partial[2];
        double[] d3 = partial[3];
        for (int b = 0; b < d0.length; b++) {
            double s0 = shapes[0][b];
            double s1 = shapes[1][b];
            double s2 = shapes[2][b];
            jet.w += d0[b] * s0;
            jet.x += d1[b] * s0;
            jet.y += d0[b] * s1;
            jet.xx += d2[b] * s0;
            jet.xy += d1[b] * s1;
            jet.yy += d0[b] * s2;
            jet.xxx += d3[b] * s0;
            jet.xxy += d2[b] * s1;
            jet.xyy += d1[b] * s2;
            jet.yyy += d0[b] * shapes[3][b];
        }
        return jet;
    }

    private static int endOfInterval(GridAxis axis, double[] coordinates, int start) {
        int interval = axis.intervalAt(coordinates[start]);
        int end = start + 1;
        while (end < coordinates.length && axis.intervalAt(coordinates[end]) == interval) {
            end++;
        }
        return end;
    }
}
