package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.discrete.Discretisation;
import org.laje.plate.numerics.NestedDissection;
import org.laje.plate.numerics.Refinement;

/** The stiffness of a mesh of triangles with its supports, and the factors of that. */
final class TriangleDiscretisation implements Discretisation {
    /** Round-off shows where a cell that is free to move is smaller than this share of the plate, and along any beam. */
    private static final double SAFE_SHARE = 1.0 / 3000;

    private final Assembly assembly;
    private final boolean needsRefining;
    private final TriangleMesh mesh;
    private final LoadVectors vectors;
    private final NestedDissection factors;

    TriangleDiscretisation(Plate plate, TriangleMesh mesh, double bedding) {
        this(
                new Assembly(
                        plate,
                        mesh,
                        mesh.cells.stream()
                                .map(cell -> new PlateElement(mesh, cell, plate, bedding))
                                .toList(),
                        new Restraints(mesh, plate, edge -> 1)),
                new LoadVectors(mesh, plate.region()),
                bedding == 0);
    }

    /** {@code exact} asks for round-off to be refined away where it would show. */
    TriangleDiscretisation(Assembly assembly, LoadVectors vectors, boolean exact) {
        Plate plate = assembly.plate;
        this.mesh = assembly.mesh;
        this.vectors = vectors;
        this.assembly = assembly;
        List<NestedDissection.Element> all = new ArrayList<>(assembly.elements());
        all.addAll(assembly.restraints().springs);
        all.addAll(assembly.restraints().walls);
        this.factors = new NestedDissection(all, assembly.restraints().fixed);
        Box bounds = plate.region().bounds();
        double safe = SAFE_SHARE * Math.max(bounds.width(), bounds.height());
        this.needsRefining = exact
                && (plate.lines().stream().anyMatch(line -> line.support().isBeam())
                        || mesh.edges.stream()
                                .anyMatch(edge -> edge.curve().length() < safe
                                        && plate.lines().stream()
                                                .noneMatch(line -> line.curve()
                                                                .distanceTo(edge.curve()
                                                                        .from())
                                                        < 10 * safe)));
    }

    /** All but the factors, which are large: a design keeps many solutions. */
    record Assembly(Plate plate, TriangleMesh mesh, List<PlateElement> elements, Restraints restraints) {
        /** What the equations leave unbalanced, by the chosen cells and all springs but the walls. At a held deflection it is the support's force. */
        double[] residual(double[] forces, double[] displacements, Predicate<PlateElement> chosen) {
            double[] residual = forces.clone();
            elements.stream().filter(chosen).forEach(element -> element.subtractForces(displacements, residual));
            restraints.springs.forEach(spring -> spring.subtractForces(displacements, residual));
            return residual;
        }
    }

    @Override
    public TriangleDeflection solve(List<PlateLoad> loads) {
        double[] forces = vectors.of(loads, unknownCount());
        return new TriangleDeflection(assembly, loads, forces, displacements(forces));
    }

    @Override
    public int unknownCount() {
        return assembly.restraints.fixed.length;
    }

    @Override
    public double[] displacements(double[] forces) {
        return needsRefining ? Refinement.solve(factors::solve, forces, this::unbalanced) : factors.solve(forces);
    }

    @Override
    public UnaryOperator<double[]> inertia(List<PlateLoad> weights) {
        Region region = assembly.plate.region();
        List<PlateLoad> downward = weights.stream()
                .<PlateLoad>flatMap(load -> load instanceof PlateLoad.Pressure even && even.isUniform()
                        ? Stream.of(load)
                        : load.bySign(region).stream())
                .filter(load -> load.resultant(region) > 0)
                .toList();
        List<LoadPoints.Force> masses = LoadPoints.of(mesh, region, downward);
        return vector -> {
            double[] forces = new double[vector.length];
            for (LoadPoints.Force mass : masses) {
                int[] unknowns = mesh.unknowns(mass.cell());
                double deflection = 0;
                for (int n = 0; n < mass.shapes().length; n++) {
                    deflection += mass.shapes()[n] * vector[unknowns[n]];
                }
                vectors.spread(mass, deflection * mass.force() / PlateLoad.GRAVITY, forces);
            }
            return forces;
        };
    }

    @Override
    public List<Point> nodesAlong(SupportLine line) {
        return mesh.along(line).stream()
                .flatMap(edge -> Stream.of(edge.curve().from(), edge.curve().to()))
                .distinct()
                .sorted(Comparator.comparingDouble(line.curve()::shareOf))
                .toList();
    }

    @Override
    public List<Point> centres() {
        return assembly.elements.stream().map(PlateElement::centre).toList();
    }

    private double[] unbalanced(double[] forces, double[] displacements) {
        double[] residual = assembly.residual(forces, displacements, element -> true);
        assembly.restraints.walls.forEach(wall -> wall.subtractForces(displacements, residual));
        return residual;
    }
}
