package org.laje.plate.triangles;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.laje.geometry.Point;
import org.laje.plate.PlateSection;
import org.laje.plate.PointResult;
import org.laje.plate.discrete.Lattice;
import org.laje.plate.numerics.Vectors;
import org.laje.system.Lazy;

/** The solution in one cell: its nodes' deflections, and its moments as polynomials. */
final class CellField implements Lattice.Mapping {
    private final Cell cell;
    private final PlateSection section;
    private final double[] deflections;
    private final Lazy<double[][]> moments;

    /** The moments at a point, each with its gradient. */
    record Moments(Sloped x, Sloped y, Sloped xy) {
        /** The moment on a section with one normal, about the other: mnn if they are the same. */
        double between(Point one, Point other) {
            return x.value * one.x() * other.x()
                    + y.value * one.y() * other.y()
                    + xy.value * (one.x() * other.y() + one.y() * other.x());
        }

        /** Kirchhoff's shear across a line: qn + ∂mnt/∂t. The normal is to the left, and the curvature positive that way. */
        double effectiveShear(Point along, double curvature) {
            Point normal = along.left();
            Point shear = new Point(x.gradient.x() + xy.gradient.y(), y.gradient.y() + xy.gradient.x());
            Moments rates = new Moments(x.rate(along), y.rate(along), xy.rate(along));
            return shear.dot(normal)
                    + rates.between(normal, along)
                    + curvature * (between(normal, normal) - between(along, along));
        }
    }

    record Sloped(double value, Point gradient) {
        Sloped rate(Point way) {
            return new Sloped(gradient.dot(way), gradient);
        }
    }

    CellField(Cell cell, PlateElement element, double[] displacements) {
        this.cell = cell;
        this.section = element.section();
        this.deflections = new double[cell.reference.nodes.size()];
        Arrays.setAll(deflections, n -> displacements[element.unknowns()[n]]);
        this.moments = new Lazy<>(() -> {
            double[] resistance = element.resistance(displacements);
            int count = resistance.length / 3;
            return IntStream.range(0, 3)
                    .mapToObj(k -> cell.reference.toMonomials(resistance, k * count))
                    .toArray(double[][]::new);
        });
    }

    double deflection(Point point) {
        return cell.reference.interpolated(deflections, cell.local(point));
    }

    PointResult at(Point point) {
        return result(deflection(point), momentsAt(point));
    }

    Moments momentsAt(Point point) {
        double[][] powers = cell.reference.monomials.at(cell.inChords(point));
        double[][] own = moments.get();
        return new Moments(sloped(own[0], -1, powers), sloped(own[1], -1, powers), sloped(own[2], -0.5, powers));
    }

    /** The unit square is folded onto the triangle, with its top side on the last corner. */
    @Override
    public Point point(double u, double v) {
        return cell.point(new Point(u * (1 - v), v));
    }

    @Override
    public PointResult[][] results(double[] us, double[] vs) {
        return results(us, vs, true);
    }

    /** The same with no moments, which cost far more. */
    Lattice.Mapping ofDeflection() {
        return new Lattice.Mapping() {
            @Override
            public Point point(double u, double v) {
                return CellField.this.point(u, v);
            }

            @Override
            public PointResult[][] results(double[] us, double[] vs) {
                return CellField.this.results(us, vs, false);
            }
        };
    }

    PointResult ofDeflection(double deflection) {
        return new PointResult(deflection, 0, 0, 0, 0, 0, 0, 0, section);
    }

    private PointResult[][] results(double[] us, double[] vs, boolean withMoments) {
        PointResult[][] results = new PointResult[us.length][vs.length];
        for (int a = 0; a < us.length; a++) {
            for (int b = 0; b < vs.length; b++) {
                double deflection = cell.reference.interpolated(deflections, new Point(us[a] * (1 - vs[b]), vs[b]));
                results[a][b] =
                        withMoments ? result(deflection, momentsAt(point(us[a], vs[b]))) : ofDeflection(deflection);
            }
        }
        return results;
    }

    private Sloped sloped(double[] coefficients, double factor, double[][] powers) {
        Point gradient = cell.chords
                .gradientOfXi()
                .times(factor * Vectors.dot(coefficients, powers[1]))
                .plus(cell.chords.gradientOfEta().times(factor * Vectors.dot(coefficients, powers[2])));
        return new Sloped(factor * Vectors.dot(coefficients, powers[0]), gradient);
    }

    private PointResult result(double deflection, Moments m) {
        double qx = m.x.gradient.x() + m.xy.gradient.y();
        double qy = m.y.gradient.y() + m.xy.gradient.x();
        return new PointResult(
                deflection,
                m.x.value,
                m.y.value,
                m.xy.value,
                qx,
                qy,
                qx + m.xy.gradient.y(),
                qy + m.xy.gradient.x(),
                section);
    }
}
