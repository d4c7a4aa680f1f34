package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.Reactions;
import org.laje.plate.discrete.Junction;
import org.laje.plate.numerics.Gauss;

/**
 * Gathers the forces at the held nodes into the supports' reactions. A node inside an edge belongs to its line. At a vertex
 * that holds something else too, each line claims the work of its shear on the vertex's shape, and the rest is concentrated.
 * Round a singular point of several lines, all that the lines carry within its radius is one force.
 */
final class NodalReactions {
    private final TriangleDeflection deflection;
    private final Plate plate;
    private final TriangleMesh mesh;
    private final double[] residual;
    private final List<SupportLine> rigid;
    private final List<Point> zones;
    private final double[] onLines;
    private final Map<Point, Double> atPoints = new LinkedHashMap<>();
    private final Map<Integer, Double> onHeldPoints = new HashMap<>();

    /** An edge of a rigid line, and which of its ends is meant. */
    private record End(int line, Edge edge, boolean first) {
        Point at() {
            return first ? edge.curve().from() : edge.curve().to();
        }
    }

    NodalReactions(TriangleDeflection deflection, List<Junction> junctions, double[] residual) {
        this.deflection = deflection;
        this.plate = deflection.plate();
        this.mesh = deflection.mesh;
        this.residual = residual;
        this.rigid =
                plate.lines().stream().filter(line -> line.support().isRigid()).toList();
        this.onLines = new double[rigid.size()];
        this.zones = Junction.gatheringReactions(plate, junctions);
    }

    Reactions gather() {
        plate.heldPoints().stream()
                .map(mesh::deflectionAt)
                .forEach(unknown -> onHeldPoints.put(unknown, residual[unknown]));
        Map<Integer, List<End>> atVertices = new LinkedHashMap<>();
        for (int line = 0; line < rigid.size(); line++) {
            for (Edge edge : mesh.along(rigid.get(line))) {
                onLines[line] += Arrays.stream(edge.deflections(), 1, mesh.reference.degree)
                        .mapToDouble(unknown -> residual[unknown])
                        .sum();
                atVertices
                        .computeIfAbsent(edge.start(), vertex -> new ArrayList<>())
                        .add(new End(line, edge, true));
                atVertices
                        .computeIfAbsent(edge.end(), vertex -> new ArrayList<>())
                        .add(new End(line, edge, false));
            }
        }
        atVertices.forEach(this::share);
        zones.forEach(this::lump);
        List<Reactions.AtPoint> points = new ArrayList<>();
        atPoints.forEach((at, force) -> points.add(new Reactions.AtPoint(at, force, zones.contains(at))));
        plate.props().forEach(at -> points.add(new Reactions.AtPoint(at, taken(at), false)));
        return new Reactions(
                IntStream.range(0, rigid.size())
                        .mapToObj(i -> new Reactions.OnLine(rigid.get(i), onLines[i]))
                        .toList(),
                points,
                plate.columns().stream()
                        .map(at ->
                                deflection.assembly.restraints().column(at, deflection.displacements, () -> taken(at)))
                        .toList());
    }

    private double taken(Point held) {
        return onHeldPoints.getOrDefault(mesh.deflectionAt(held), 0.0);
    }

    private void share(int unknown, List<End> ends) {
        Point at = ends.get(0).at();
        double left = residual[unknown];
        Optional<Point> zone = zones.stream()
                .filter(centre -> centre.distanceTo(at) < 10 * Point.SAME)
                .findFirst();
        boolean concentrated = zone.isPresent() || onHeldPoints.containsKey(unknown) || carriesAForce(at, ends);
        if (concentrated || ends.stream().anyMatch(end -> end.line != ends.get(0).line)) {
            for (End end : ends) {
                double claim = claim(end);
                onLines[end.line] += claim;
                left -= claim;
            }
        }
        if (onHeldPoints.containsKey(unknown)) {
            onHeldPoints.put(unknown, left);
        } else if (concentrated) {
            atPoints.merge(zone.orElse(at), left, Double::sum);
        } else {
            for (End end : ends) {
                onLines[end.line] += left / ends.size();
            }
        }
    }

    /** A corner with no clamped side, the end of a beam, or a point load. */
    private boolean carriesAForce(Point at, List<End> ends) {
        return (plate.region().locate(at) == Location.CORNER
                        && ends.stream().noneMatch(end -> rigid.get(end.line).support() == Support.Plain.CLAMPED))
                || plate.lines().stream()
                        .anyMatch(
                                line -> line.support().isBeam() && line.curve().contains(at))
                || deflection.loads().stream()
                        .anyMatch(load -> load instanceof PlateLoad.Force force
                                && force.at().coincides(at));
    }

    private double claim(End end) {
        TriangleLineForces forces = new TriangleLineForces(deflection, rigid.get(end.line));
        Curve side = end.edge.curve();
        double[] work = {0};
        Gauss.integrate(
                mesh.reference.degree + 1,
                0,
                1,
                (share, weight) -> work[0] += weight
                        * side.length()
                        * mesh.reference.shapes(new Point(share, 0))[0][end.first ? 0 : 1]
                        * forces.loadOn(end.edge, side.at(share)));
        return work[0];
    }

    /** Moves the reaction near a singular point from its lines to it. The radius ends inside an edge, whose part is integrated. */
    private void lump(Point zone) {
        for (int line = 0; line < rigid.size(); line++) {
            if (rigid.get(line).curve().contains(zone)) {
                TriangleLineForces forces = new TriangleLineForces(deflection, rigid.get(line));
                double radius = Math.min(
                        plate.singularRadius(),
                        zones.stream()
                                .filter(other -> !other.equals(zone))
                                .mapToDouble(other -> other.distanceTo(zone) / 2)
                                .min()
                                .orElse(Double.POSITIVE_INFINITY));
                double near = 0;
                for (Edge edge : mesh.along(rigid.get(line))) {
                    near += within(line, forces, edge, zone, radius);
                }
                onLines[line] -= near;
                atPoints.merge(zone, near, Double::sum);
            }
        }
    }

    /** An edge's reaction within a distance of a point: its shear, and the small force that twisting leaves at its inner vertex. */
    private double within(int line, TriangleLineForces forces, Edge edge, Point zone, double radius) {
        boolean outward =
                edge.curve().from().distanceTo(zone) < edge.curve().to().distanceTo(zone);
        Curve side = outward ? edge.curve() : edge.curve().reversed();
        double start = side.from().distanceTo(zone);
        if (start >= radius) {
            return 0;
        }
        double[] sum = {0};
        Gauss.integrate(
                mesh.reference.degree,
                0,
                Math.min(1, (radius - start) / side.length()),
                (share, weight) -> sum[0] += weight * side.length() * forces.loadOn(edge, side.at(share)));
        int vertex = outward ? edge.start() : edge.end();
        List<End> ends = mesh.along(rigid.get(line)).stream()
                .filter(other -> other.start() == vertex || other.end() == vertex)
                .map(other -> new End(line, other, other.start() == vertex))
                .toList();
        boolean plain = start > 10 * Point.SAME
                && !onHeldPoints.containsKey(vertex)
                && !atPoints.containsKey(side.from())
                && rigid.stream()
                                .filter(other -> other.curve().contains(side.from()))
                                .count()
                        == 1;
        return sum[0]
                + (plain
                        ? residual[vertex]
                                - ends.stream().mapToDouble(this::claim).sum()
                        : 0);
    }
}
