package org.laje.plate.triangles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Arc;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.SupportLine;
import org.laje.plate.LineForces;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PointResult;
import org.laje.plate.Quantity;
import org.laje.plate.Reactions;
import org.laje.plate.discrete.Deflection;
import org.laje.plate.discrete.Junction;
import org.laje.plate.discrete.Lattice;
import org.laje.plate.numerics.Vectors;

/** The solved surface on triangles. Its moments may jump a little from one cell to the next. */
final class TriangleDeflection implements Deflection {
    private static final double[] LATTICE = Vectors.spaced(1e-7, 1 - 1e-7, 4);

    /** Where a cell's error is greatest, its corners, and also the middles of its sides and of itself. */
    private static final List<Point> WATCHED = Stream.of(
                    new Point(0, 0),
                    new Point(1, 0),
                    new Point(0, 1),
                    new Point(0.5, 0),
                    new Point(0.5, 0.5),
                    new Point(0, 0.5),
                    new Point(0.33, 0.33))
            .map(local -> local.times(0.97).plus(new Point(0.01, 0.01)))
            .toList();

    final TriangleDiscretisation.Assembly assembly;
    final TriangleMesh mesh;
    final double[] displacements;

    private final List<PlateLoad> loads;
    private final double[] forces;

    /** Filled on first use. Two threads may each make one, which does no harm. */
    private final @Nullable CellField[] fields;

    TriangleDeflection(
            TriangleDiscretisation.Assembly assembly, List<PlateLoad> loads, double[] forces, double[] displacements) {
        this.assembly = assembly;
        this.mesh = assembly.mesh();
        this.loads = loads;
        this.forces = forces;
        this.displacements = displacements;
        this.fields = new CellField[mesh.cells.size()];
    }

    @Override
    public Plate plate() {
        return assembly.plate();
    }

    @Override
    public List<PlateLoad> loads() {
        return loads;
    }

    @Override
    public PointResult at(Point point) {
        return field(mesh.cellAt(point)).at(point);
    }

    @Override
    public double deflection(Point point) {
        return field(mesh.cellAt(point)).deflection(point);
    }

    @Override
    public double[][] sample(Quantity quantity, double[] xs, double[] ys) {
        double[][] values = new double[xs.length][ys.length];
        for (int a = 0; a < xs.length; a++) {
            for (int b = 0; b < ys.length; b++) {
                Point point = new Point(xs[a], ys[b]);
                CellField field = plate().region().contains(point) ? field(mesh.cellAt(point)) : null;
                values[a][b] = field == null
                        ? Double.NaN
                        : quantity.of(
                                quantity.order() == 0 ? field.ofDeflection(field.deflection(point)) : field.at(point));
            }
        }
        return values;
    }

    @Override
    public List<Lattice> lattices(Box within) {
        return mesh.cellsIn(within)
                .map(cell -> new Lattice(field(cell), LATTICE, LATTICE))
                .toList();
    }

    @Override
    public Optional<List<Lattice>> latticesOfDeflection(Box within) {
        return Optional.of(mesh.cellsIn(within)
                .map(cell -> new Lattice(field(cell).ofDeflection(), LATTICE, LATTICE))
                .toList());
    }

    @Override
    public DoubleStream breaks(Segment cut) {
        Box near = cut.bounds();
        return mesh.edges.stream()
                .map(Edge::curve)
                .filter(side -> side instanceof Arc || side.bounds().gapTo(near) == 0)
                .flatMap(side -> cut.crossings(side).stream())
                .mapToDouble(point -> point.on(cut.axis()));
    }

    @Override
    public void compare(Deflection coarser, Differences differences) {
        for (Cell cell : mesh.cells) {
            for (Point local : WATCHED) {
                Point point = cell.point(local);
                differences.add(point, field(cell).at(point), coarser.at(point));
            }
        }
    }

    @Override
    public Reactions reactions(List<Junction> junctions) {
        boolean[] held = assembly.restraints().held;
        double[] residual = assembly.residual(
                forces,
                displacements,
                element -> Arrays.stream(element.unknowns(), 0, 3).anyMatch(corner -> held[corner]));
        return new NodalReactions(this, junctions, residual).gather();
    }

    @Override
    public LineForces along(SupportLine line) {
        return new TriangleLineForces(this, line);
    }

    CellField field(Cell cell) {
        CellField known = fields[cell.number];
        if (known == null) {
            known = new CellField(cell, assembly.elements().get(cell.number), displacements);
            fields[cell.number] = known;
        }
        return known;
    }
}
