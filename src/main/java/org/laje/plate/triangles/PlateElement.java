package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Point;
import org.laje.plate.Plate;
import org.laje.plate.PlateSection;
import org.laje.plate.Rigidity;
import org.laje.plate.numerics.Cholesky;
import org.laje.plate.numerics.Gauss;
import org.laje.plate.numerics.NestedDissection;
import org.laje.plate.numerics.Vectors;

/**
 * The hybridised Hellan-Herrmann-Johnson element (Arnold and Brezzi, 1985; curved, Arnold and Walker, 2020).
 *
 * <p>The curvature κ is the polynomial that does the same work as the deflection w and the sides' outward slopes θ on every
 * symmetric tensor N of its degree:
 *
 * <pre>∫ κ : N = −∫ ∇w · div N + ∮ (Nnt ∂w/∂t + Nnn θ).</pre>
 *
 * For a smooth w whose slope is θ, that is ∫ ∇∇w : N by parts. With N = ψ times a unit tensor, the right side is a vector
 * b = B u, in the order xx, yy, xy. Then κ = G⁻¹ b, where G is the Gram matrix of the ψ; the moments are the projection of the
 * rigidity times κ; and the stiffness is Bᵀ times those.
 */
final class PlateElement implements NestedDissection.Element {
    private final TriangleMesh mesh;
    private final Cell cell;
    private final ReferenceTriangle reference;
    private final int count;

    private final PlateSection section;
    private final Rigidity rigidity;
    private final Point centre;
    private final double bedding;
    private final UnaryOperator<double[]> inverseGram;

    /** Kept for a curved cell only: a straight one's is quicker to make again than it is small. */
    private final double @Nullable [][] curvedWork;

    /** Null where the rigidity is the same all over the cell. */
    private final @Nullable List<Weighted> uneven;

    /** From b to the moments, in a cell that has cracked; else null. */
    private final @Nullable UnaryOperator<double[]> softened;

    /** The ψ at a station, and the rigidity there times the station's area. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Weighted(double[] psi, Rigidity rigidity) {}

    PlateElement(TriangleMesh mesh, Cell cell, Plate plate, double bedding) {
        this.mesh = mesh;
        this.cell = cell;
        this.reference = mesh.reference;
        this.count = reference.monomials.count;

        this.centre = cell.centre();
        this.section = plate.sectionAt(centre);
        this.rigidity = plate.rigidityAt(centre);
        Plate.Variation variation = plate.variation();
        this.uneven = variation == null ? null : weighted(variation);
        this.bedding = bedding;
        this.curvedWork = cell.isCurved() ? workByQuadrature() : null;
        this.inverseGram = cell.isCurved() ? Cholesky.inverse(gram()) : UnaryOperator.identity();
        this.softened = null;
    }

    /**
     * The same cell with a rigidity at each of its stations, along axes at an angle from x. Its flexibility is what is integrated, so
     * that a sharp drop of stiffness within it adds the turning that it should.
     */
    PlateElement(PlateElement whole, List<Rigidity> rigidities, double angle) {
        this.mesh = whole.mesh;
        this.cell = whole.cell;
        this.reference = whole.reference;
        this.count = whole.count;
        this.centre = whole.centre;
        this.section = whole.section;
        this.rigidity = whole.rigidity;
        this.uneven = null;
        this.bedding = 0;
        this.curvedWork = whole.curvedWork;
        this.inverseGram = whole.inverseGram;
        this.softened = Cholesky.inverse(whole.flexibility(rigidities, angle));
    }

    @Override
    public int[] unknowns() {
        return mesh.unknowns(cell);
    }

    @Override
    public Point centre() {
        return centre;
    }

    PlateSection section() {
        return section;
    }

    @Override
    public double[][] matrix() {
        double[][] work = work();
        UnaryOperator<double[]> law = law();
        double[][] rows = Cholesky.triangle(work.length);
        for (int a = 0; a < work.length; a++) {
            double[] resisted = law.apply(work[a]);
            for (int b = 0; b <= a; b++) {
                rows[a][b] = Vectors.dot(resisted, work[b]);
            }
        }
        if (bedding > 0) {
            addBedding(rows);
        }
        return rows;
    }

    /** The coefficients of −mx, −my and −2 mxy on the ψ. */
    double[] resistance(double[] displacements) {
        return resistance(work(), displacements);
    }

    /** Takes the cell's forces off a vector. */
    void subtractForces(double[] displacements, double[] forces) {
        double[][] work = work();
        double[] resisted = resistance(work, displacements);
        for (int a = 0; a < work.length; a++) {
            forces[unknowns()[a]] -= Vectors.dot(work[a], resisted);
        }
    }

    private double[] resistance(double[][] work, double[] displacements) {
        int[] unknowns = unknowns();
        double[] sum = new double[3 * count];
        for (int a = 0; a < work.length; a++) {
            // Without the cell's own sinking, which in a small cell would drown the rest in round-off.
            double level = a < reference.nodes.size() ? displacements[unknowns[0]] : 0;
            Vectors.addTo(sum, displacements[unknowns[a]] - level, work[a]);
        }
        return law().apply(sum);
    }

    /** From b to {@link #resistance}. */
    private UnaryOperator<double[]> law() {
        if (softened != null) {
            return softened;
        }
        List<Weighted> stations = uneven;
        return stations == null
                ? work -> resist(rigidity, project(work))
                : work -> project(weigh(project(work), stations));
    }

    /** The work on each ψ of the moments that a curvature causes, by the rigidity at each station. */
    private double[] weigh(double[] curvature, List<Weighted> stations) {
        double[][] parts = IntStream.range(0, 3)
                .mapToObj(k -> Arrays.copyOfRange(curvature, k * count, (k + 1) * count))
                .toArray(double[][]::new);
        double[] sum = new double[curvature.length];
        for (Weighted station : stations) {
            double[] psi = station.psi;
            double[] moments = resist(
                    station.rigidity,
                    new double[] {Vectors.dot(parts[0], psi), Vectors.dot(parts[1], psi), Vectors.dot(parts[2], psi)});
            addTensor(sum, moments[0], moments[1], moments[2], psi);
        }
        return sum;
    }

    private @Nullable List<Weighted> weighted(Plate.Variation variation) {
        List<Rigidity> values = reference.stations.stream()
                .map(station -> variation.at(cell.point(station), section))
                .toList();
        if (values.stream().allMatch(rigidity::equals)) {
            return null;
        }
        List<Weighted> stations = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            stations.add(new Weighted(shapesAt(k), values.get(k).times(areaOf(k))));
        }
        return stations;
    }

    /** The ψ at a station. */
    double[] shapesAt(int station) {
        return cell.isCurved()
                ? reference.curvatureShapes(cell.inChords(cell.point(reference.stations.get(station))))[0]
                : reference.atStations[station];
    }

    double areaOf(int station) {
        ReferenceTriangle.Station own = reference.stations.get(station);
        return own.weight * (cell.isCurved() ? cell.jacobian(own.shapes).determinant() : cell.chords.determinant());
    }

    /** The lower triangle of ∫ ψ C ψ, where C takes mx, my and 2 mxy to the curvatures. */
    private double[][] flexibility(List<Rigidity> rigidities, double angle) {
        double[][] turn = Turning.of(angle);
        double[][] rows = Cholesky.triangle(3 * count);
        for (int station = 0; station < rigidities.size(); station++) {
            double[][] compliance = Turning.compliance(rigidities.get(station), turn);
            double[] psi = shapesAt(station);
            double area = areaOf(station);
            for (int row = 0; row < rows.length; row++) {
                for (int part = 0; part <= row / count; part++) {
                    double factor = area * psi[row % count] * compliance[row / count][part];
                    for (int m = 0; m < count && factor != 0 && part * count + m <= row; m++) {
                        rows[row][part * count + m] += factor * psi[m];
                    }
                }
            }
        }
        return rows;
    }

    private static double[] resist(Rigidity rigidity, double[] curvature) {
        int third = curvature.length / 3;
        double[] moments = new double[curvature.length];
        for (int m = 0; m < third; m++) {
            moments[m] = rigidity.x() * curvature[m] + rigidity.coupling() * curvature[third + m];
            moments[third + m] = rigidity.coupling() * curvature[m] + rigidity.y() * curvature[third + m];
            moments[2 * third + m] = 4 * rigidity.twist() * curvature[2 * third + m];
        }
        return moments;
    }

    /** G⁻¹ times each third. In a straight cell the ψ are orthogonal. */
    private double[] project(double[] work) {
        double[] projected = new double[work.length];
        if (curvedWork == null) {
            Vectors.addTo(projected, 1 / cell.chords.determinant(), work);
            return projected;
        }
        for (int start = 0; start < work.length; start += count) {
            Vectors.addTo(projected, start, 1, inverseGram.apply(Arrays.copyOfRange(work, start, start + count)));
        }
        return projected;
    }

    /** B, as a row for each unknown. */
    private double[][] work() {
        if (curvedWork != null) {
            return curvedWork;
        }
        int nodes = reference.nodes.size();
        double[][] work = new double[unknowns().length][3 * count];
        Point xi = cell.chords.gradientOfXi();
        Point eta = cell.chords.gradientOfEta();
        double area = cell.chords.determinant();
        for (int n = 0; n < nodes; n++) {
            addProduct(work[n], -area, xi, xi, reference.gradients[0][n]);
            addProduct(work[n], -area, eta, eta, reference.gradients[1][n]);
            addProduct(work[n], -area, xi, eta, reference.gradients[2][n]);
        }
        for (int side = 0; side < 3; side++) {
            Point along = cell.sides.get(side).tangent(0);
            Point out = along.left().times(-1);
            for (int n : reference.nodesOf(side)) {
                addProduct(work[n], 1, out, along, reference.alongSides[side][n]);
            }
            double length = signOf(side) * cell.sides.get(side).length();
            for (int j = 0; j < reference.degree; j++) {
                addProduct(work[nodes + side * reference.degree + j], length, out, out, reference.acrossSides[side][j]);
            }
        }
        return work;
    }

    private double[][] workByQuadrature() {
        double[][] work = new double[unknowns().length][3 * count];
        Point xi = cell.chords.gradientOfXi();
        Point eta = cell.chords.gradientOfEta();
        for (ReferenceTriangle.Station station : reference.stations) {
            Cell.Jacobian map = cell.jacobian(station.shapes);
            double weight = -station.weight * map.determinant();
            Point ofXi = map.gradientOfXi();
            Point ofEta = map.gradientOfEta();
            double[][] psi = reference.curvatureShapes(cell.inChords(cell.point(station)));
            double[] byX = new double[3 * count];
            double[] byY = new double[3 * count];
            for (int d = 1; d <= 2; d++) {
                addProduct(byX, weight, new Point(1, 0), d == 1 ? xi : eta, psi[d]);
                addProduct(byY, weight, new Point(0, 1), d == 1 ? xi : eta, psi[d]);
            }
            for (int n = 0; n < reference.nodes.size(); n++) {
                Vectors.addTo(work[n], ofXi.x() * station.shapes[1][n] + ofEta.x() * station.shapes[2][n], byX);
                Vectors.addTo(work[n], ofXi.y() * station.shapes[1][n] + ofEta.y() * station.shapes[2][n], byY);
            }
        }
        IntStream.range(0, 3).forEach(side -> addSide(work, side));
        return work;
    }

    private void addSide(double[][] work, int side) {
        Point run = ReferenceTriangle.runOf(side);
        int[] nodes = reference.nodesOf(side);
        Gauss.integrate(reference.degree + 2, 0, 1, (share, weight) -> {
            Point local = ReferenceTriangle.onSide(side, share);
            double[][] phi = reference.shapes(local);
            double[] psi = reference.curvatureShapes(cell.inChords(cell.point(local)))[0];
            Point speed = cell.jacobian(phi).times(run);
            double length = Math.sqrt(speed.dot(speed));
            Point along = speed.times(1 / length);
            Point out = along.left().times(-1);
            for (int n : nodes) {
                addProduct(work[n], weight * (run.x() * phi[1][n] + run.y() * phi[2][n]), out, along, psi);
            }
            double[] slopes = reference.slopeShapes(share);
            for (int j = 0; j < slopes.length; j++) {
                addProduct(
                        work[reference.nodes.size() + side * slopes.length + j],
                        signOf(side) * weight * length * slopes[j],
                        out,
                        out,
                        psi);
            }
        });
    }

    private int signOf(int side) {
        return mesh.isReversed(cell, side) ? -1 : 1;
    }

    /** Adds the symmetric part of {@code factor · one ⊗ other}, times the values. */
    private void addProduct(double[] row, double factor, Point one, Point other, double[] values) {
        addTensor(
                row,
                factor * one.x() * other.x(),
                factor * one.y() * other.y(),
                factor * (one.x() * other.y() + one.y() * other.x()) / 2,
                values);
    }

    private void addTensor(double[] row, double xx, double yy, double xy, double[] values) {
        Vectors.addTo(row, 0, xx, values);
        Vectors.addTo(row, count, yy, values);
        Vectors.addTo(row, 2 * count, xy, values);
    }

    private double[][] gram() {
        double[][] rows = Cholesky.triangle(count);
        for (ReferenceTriangle.Station station : reference.stations) {
            addSquare(
                    rows,
                    station.weight * cell.jacobian(station.shapes).determinant(),
                    reference.curvatureShapes(cell.inChords(cell.point(station)))[0]);
        }
        return rows;
    }

    private void addBedding(double[][] rows) {
        for (ReferenceTriangle.Station station : reference.stations) {
            addSquare(
                    rows,
                    bedding * station.weight * cell.jacobian(station.shapes).determinant(),
                    station.shapes[0]);
        }
    }

    /** Adds {@code factor · values ⊗ values} to the first rows of a lower triangle. */
    static void addSquare(double[][] rows, double factor, double[] values) {
        for (int a = 0; a < values.length; a++) {
            for (int b = 0; b <= a; b++) {
                rows[a][b] += factor * values[a] * values[b];
            }
        }
    }
}
