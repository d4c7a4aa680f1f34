package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.plate.numerics.Cholesky;
import org.laje.plate.numerics.Gauss;
import org.laje.plate.numerics.Vectors;

/**
 * The polynomials of one degree k on the triangle (0, 0), (1, 0), (0, 1), and their integrals.
 *
 * <p>The deflection has Lagrange shapes φ of degree k: three corners, then the nodes of each side, then the inner ones. Side
 * e runs from corner e to the next. The curvature has orthonormal shapes ψ of degree k − 1. A side's slope is given at its k
 * Gauss points.
 */
final class ReferenceTriangle {
    static final List<Point> CORNERS = List.of(new Point(0, 0), new Point(1, 0), new Point(0, 1));

    private static final Map<Integer, ReferenceTriangle> BY_DEGREE = new ConcurrentHashMap<>();

    final int degree;

    /** Each node's barycentric coordinates, times the degree. */
    final List<int[]> nodes = new ArrayList<>();

    final Monomials monomials;
    final List<Station> stations = new ArrayList<>();
    final double[] slopeShares;
    final double[] slopeWeights;

    /** As {@code [term][φ][ψ]}: the integrals of ψ,ξ φ,ξ; of ψ,η φ,η; and of ψ,ξ φ,η + ψ,η φ,ξ. */
    final double[][][] gradients;

    /** As {@code [side][φ][ψ]}: the integral of ψ dφ along the side. */
    final double[][][] alongSides;

    /** As {@code [side][slope][ψ]}: the mean of ψ times the slope's shape. */
    final double[][][] acrossSides;

    /** The ψ at each station. */
    final double[][] atStations;

    private final int[][] onSides;

    /** Each ψ as a sum of the monomials. */
    private final double[][] orthonormal;

    /** A point of the quadrature, with φ, φ,ξ and φ,η there. */
    static final class Station {
        final Point at;
        final double weight;
        final double[][] shapes;

        Station(Point at, double weight, double[][] shapes) {
            this.at = at;
            this.weight = weight;
            this.shapes = shapes;
        }
    }

    private ReferenceTriangle(int degree) {
        this.degree = degree;
        this.monomials = new Monomials(degree - 1);
        addNodes();
        this.onSides = IntStream.range(0, 3).mapToObj(this::findNodesOf).toArray(int[][]::new);
        Gauss.integrate(
                degree + 1,
                0,
                1,
                (v, outer) -> Gauss.integrate(
                        degree + 1,
                        0,
                        1 - v,
                        (u, inner) ->
                                stations.add(new Station(new Point(u, v), outer * inner, shapes(new Point(u, v))))));
        List<Point> rule = new ArrayList<>();
        Gauss.integrate(degree, 0, 1, (share, weight) -> rule.add(new Point(share, weight)));
        this.slopeShares = rule.stream().mapToDouble(Point::x).toArray();
        this.slopeWeights = rule.stream().mapToDouble(Point::y).toArray();
        this.orthonormal = orthonormalise();
        this.atStations =
                stations.stream().map(station -> curvatureShapes(station.at)[0]).toArray(double[][]::new);
        this.gradients = new double[3][nodes.size()][monomials.count];
        this.alongSides = new double[3][nodes.size()][monomials.count];
        this.acrossSides = new double[3][degree][monomials.count];
        integrate();
    }

    static ReferenceTriangle of(int degree) {
        return BY_DEGREE.computeIfAbsent(degree, ReferenceTriangle::new);
    }

    static Point onSide(int side, double share) {
        return new Segment(CORNERS.get(side), CORNERS.get((side + 1) % 3)).at(share);
    }

    static Point runOf(int side) {
        return CORNERS.get((side + 1) % 3).minus(CORNERS.get(side));
    }

    /** φ, φ,ξ and φ,η of every node. */
    double[][] shapes(Point at) {
        double[][] a = factors(1 - at.x() - at.y());
        double[][] b = factors(at.x());
        double[][] c = factors(at.y());
        double[][] shapes = new double[3][nodes.size()];
        for (int n = 0; n < nodes.size(); n++) {
            int[] node = nodes.get(n);
            double first = a[0][node[0]];
            double second = b[0][node[1]];
            double third = c[0][node[2]];
            double back = a[1][node[0]] * second * third;
            shapes[0][n] = first * second * third;
            shapes[1][n] = first * b[1][node[1]] * third - back;
            shapes[2][n] = first * second * c[1][node[2]] - back;
        }
        return shapes;
    }

    /** The deflection at a point, from those of the nodes. */
    double interpolated(double[] atNodes, Point at) {
        double[] a = new double[degree + 1];
        double[] b = new double[degree + 1];
        double[] c = new double[degree + 1];
        a[0] = 1;
        b[0] = 1;
        c[0] = 1;
        for (int n = 1; n <= degree; n++) {
            double inverse = 1.0 / n;
            a[n] = a[n - 1] * (degree * (1 - at.x() - at.y()) - n + 1) * inverse;
            b[n] = b[n - 1] * (degree * at.x() - n + 1) * inverse;
            c[n] = c[n - 1] * (degree * at.y() - n + 1) * inverse;
        }
        double sum = 0;
        for (int n = 0; n < atNodes.length; n++) {
            int[] node = nodes.get(n);
            sum += atNodes[n] * a[node[0]] * b[node[1]] * c[node[2]];
        }
        return sum;
    }

    /** ψ, ψ,ξ and ψ,η. They go on beyond the triangle. */
    double[][] curvatureShapes(Point at) {
        double[][] powers = monomials.at(at);
        double[][] shapes = new double[3][monomials.count];
        for (int d = 0; d < 3; d++) {
            for (int m = 0; m < monomials.count; m++) {
                shapes[d][m] = Vectors.dot(orthonormal[m], powers[d]);
            }
        }
        return shapes;
    }

    /** The monomials' coefficients of a sum of the ψ, whose own coefficients start at an index. */
    double[] toMonomials(double[] coefficients, int start) {
        double[] sum = new double[monomials.count];
        for (int m = 0; m < sum.length; m++) {
            Vectors.addTo(sum, coefficients[start + m], orthonormal[m]);
        }
        return sum;
    }

    /** The shape of each of a side's slopes. */
    double[] slopeShapes(double share) {
        double[] shapes = new double[degree];
        Arrays.fill(shapes, 1);
        for (int j = 0; j < degree; j++) {
            for (int other = 0; other < degree; other++) {
                shapes[j] *= other == j ? 1 : (share - slopeShares[other]) / (slopeShares[j] - slopeShares[other]);
            }
        }
        return shapes;
    }

    /** The nodes of a side, from its start to its end. */
    int[] nodesOf(int side) {
        return onSides[side];
    }

    private int[] findNodesOf(int side) {
        return IntStream.rangeClosed(0, degree)
                .map(k -> k == 0 ? side : k == degree ? (side + 1) % 3 : 2 + side * (degree - 1) + k)
                .toArray();
    }

    private void addNodes() {
        nodes.addAll(List.of(new int[] {degree, 0, 0}, new int[] {0, degree, 0}, new int[] {0, 0, degree}));
        for (int side = 0; side < 3; side++) {
            for (int k = 1; k < degree; k++) {
                int[] node = new int[3];
                node[side] = degree - k;
                node[(side + 1) % 3] = k;
                nodes.add(node);
            }
        }
        for (int i = 1; i < degree; i++) {
            for (int j = 1; i + j < degree; j++) {
                nodes.add(new int[] {degree - i - j, i, j});
            }
        }
    }

    /** Silvester's polynomials of a barycentric coordinate, and their derivatives: the n-th is 1 at n / k, and 0 at the nodes below. */
    private double[][] factors(double coordinate) {
        double[][] factors = new double[2][degree + 1];
        factors[0][0] = 1;
        for (int n = 1; n <= degree; n++) {
            double next = (degree * coordinate - n + 1) / n;
            factors[1][n] = factors[1][n - 1] * next + factors[0][n - 1] * degree / n;
            factors[0][n] = factors[0][n - 1] * next;
        }
        return factors;
    }

    /** Gram-Schmidt on the values at the stations, twice over to shed round-off. */
    private double[][] orthonormalise() {
        int count = monomials.count;
        double[][] values = new double[count][stations.size()];
        for (int s = 0; s < stations.size(); s++) {
            double[] powers = monomials.at(stations.get(s).at)[0];
            for (int m = 0; m < count; m++) {
                values[m][s] = Math.sqrt(stations.get(s).weight) * powers[m];
            }
        }
        double[][] sums = Cholesky.triangle(count);
        for (int m = 0; m < count; m++) {
            sums[m][m] = 1;
            for (int step = 0; step < 2 * m; step++) {
                double part = Vectors.dot(values[m], values[step % m]);
                Vectors.addTo(values[m], -part, values[step % m]);
                Vectors.addTo(sums[m], -part, sums[step % m]);
            }
            double scale = 1 / Math.sqrt(Vectors.dot(values[m], values[m]));
            values[m] = Vectors.scaled(values[m], scale);
            sums[m] = Vectors.scaled(sums[m], scale);
        }
        return sums;
    }

    private void integrate() {
        for (Station station : stations) {
            double[][] psi = curvatureShapes(station.at);
            for (int n = 0; n < nodes.size(); n++) {
                double alongXi = station.weight * station.shapes[1][n];
                double alongEta = station.weight * station.shapes[2][n];
                Vectors.addTo(gradients[0][n], alongXi, psi[1]);
                Vectors.addTo(gradients[1][n], alongEta, psi[2]);
                Vectors.addTo(gradients[2][n], alongEta, psi[1]);
                Vectors.addTo(gradients[2][n], alongXi, psi[2]);
            }
        }
        for (int side = 0; side < 3; side++) {
            Point run = runOf(side);
            for (int j = 0; j < degree; j++) {
                Point at = onSide(side, slopeShares[j]);
                double[] psi = curvatureShapes(at)[0];
                double[][] phi = shapes(at);
                Vectors.addTo(acrossSides[side][j], slopeWeights[j], psi);
                for (int n : nodesOf(side)) {
                    Vectors.addTo(
                            alongSides[side][n], slopeWeights[j] * (run.x() * phi[1][n] + run.y() * phi[2][n]), psi);
                }
            }
        }
    }
}
