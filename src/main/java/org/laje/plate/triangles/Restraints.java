package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.laje.geometry.Point;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Joint;
import org.laje.plate.Plate;
import org.laje.plate.Reactions;
import org.laje.plate.numerics.Gauss;

/** What the supports do to a mesh: the unknowns that they fix, and their springs and beams. */
final class Restraints {
    /** Holds a beam's end on a wall, beside the beam's own stiffness. */
    private static final double RIGID = 1e6;

    /** Keeps the turning of a beam with no torsional stiffness from being a mechanism, beside its bending stiffness. */
    private static final double SLACK = 1e-9;

    final boolean[] fixed;

    /** The deflections on which a support acts, rigidly or as a spring. */
    final boolean[] held;

    /** Of the walls that give. Their forces are reactions. */
    final List<Spring> walls = new ArrayList<>();

    final List<Spring> springs = new ArrayList<>();

    private final TriangleMesh mesh;
    private final Plate plate;
    private final Map<Point, Integer> gradients = new LinkedHashMap<>();
    private final Map<Point, Spring> footprints = new HashMap<>();
    private final Map<Point, Spring> underBeams = new HashMap<>();
    private final Map<Integer, BeamElement> beams = new HashMap<>();

    /** {@code stiffness} gives the share of its bending stiffness that a beam has along each edge. */
    Restraints(TriangleMesh mesh, Plate plate, ToDoubleFunction<Edge> stiffness) {
        this.mesh = mesh;
        this.plate = plate;
        for (SupportLine line : plate.lines()) {
            if (line.support() instanceof Support.Beam beam) {
                mesh.along(line).forEach(edge -> addBeam(edge, beam, stiffness.applyAsDouble(edge)));
            }
        }
        this.fixed = new boolean[mesh.unknownCount() + 2 * gradients.size()];
        this.held = new boolean[fixed.length];
        for (SupportLine line : plate.lines()) {
            if (line.support().isRigid()) {
                mesh.along(line).forEach(edge -> hold(edge, line.support()));
            }
        }
        for (Point point : plate.heldPoints()) {
            fixed[mesh.deflectionAt(point)] = true;
            held[mesh.deflectionAt(point)] = true;
        }
        plate.joints().forEach(this::addJoint);
        if (plate.give() == null) {
            springs.addAll(CornerSprings.of(mesh, plate));
        }
    }

    Optional<BeamElement> beamOn(Edge edge) {
        return Optional.ofNullable(beams.get(edge.firstSlope()));
    }

    /** What a column does. {@code atItsPoint} gives the force of one that bears at a point. */
    Reactions.OnColumn column(Point at, double[] displacements, DoubleSupplier atItsPoint) {
        Spring spread = footprints.get(at);
        if (spread != null) {
            return new Reactions.OnColumn(
                    at,
                    spread.force(0, displacements),
                    new Point(spread.force(1, displacements), spread.force(2, displacements)));
        }
        Spring turning = underBeams.get(at);
        return new Reactions.OnColumn(
                at,
                atItsPoint.getAsDouble(),
                turning == null
                        ? new Point(0, 0)
                        : new Point(turning.force(0, displacements), turning.force(1, displacements)));
    }

    /** Under a beam it turns with the beam. Under a wall alone it takes no moment. */
    private void addJoint(Joint joint) {
        if (plate.footprints().contains(joint)) {
            Spring spring = Footprint.springOf(mesh, plate, joint);
            footprints.put(joint.at(), spring);
            springs.add(spring);
        }
        gradients.forEach((vertex, first) -> {
            if (vertex.distanceTo(joint.at()) < 10 * Point.SAME) {
                Spring spring = new Spring(new int[] {first, first + 1}, vertex)
                        .resisting(joint.stiffness().x(), new double[] {1, 0})
                        .resisting(joint.stiffness().y(), new double[] {0, 1});
                underBeams.put(joint.at(), spring);
                springs.add(spring);
            }
        });
    }

    private void addBeam(Edge edge, Support.Beam beam, double share) {
        BeamElement element = new BeamElement(
                edge,
                share == 1 ? beam : new Support.Beam(Math.max(1, share * beam.bending()), beam.torsion()),
                gradientAt(edge.curve().from(), beam),
                gradientAt(edge.curve().to(), beam));
        beams.put(edge.firstSlope(), element);
        springs.add(element.stiffness());
    }

    /** A beam that ends on a wall cannot turn along it, and on a clamped one cannot turn at all. */
    private int gradientAt(Point vertex, Support.Beam beam) {
        Integer known = gradients.get(vertex);
        if (known != null) {
            return known;
        }
        int first = mesh.unknownCount() + 2 * gradients.size();
        gradients.put(vertex, first);
        Spring spring = new Spring(new int[] {first, first + 1}, vertex);
        spring.resisting(SLACK * beam.bending(), new double[] {1, 0})
                .resisting(SLACK * beam.bending(), new double[] {0, 1});
        for (SupportLine wall : plate.lines()) {
            if (wall.support().isRigid() && wall.curve().distanceTo(vertex) < 10 * Point.SAME) {
                Point along = wall.curve().tangent(wall.curve().shareOf(vertex));
                double stiffness = RIGID * (beam.bending() + beam.torsion());
                spring.resisting(stiffness, new double[] {along.x(), along.y()});
                spring.resisting(
                        wall.support() == Support.Plain.CLAMPED ? stiffness : 0, new double[] {along.y(), -along.x()});
            }
        }
        springs.add(spring);
        return first;
    }

    private void hold(Edge edge, Support support) {
        Plate.Give give = plate.give();
        for (int unknown : edge.deflections()) {
            held[unknown] = true;
            fixed[unknown] = give == null;
        }
        if (give != null) {
            walls.add(wallUnder(edge, give));
        }
        if (support == Support.Plain.CLAMPED) {
            Arrays.stream(edge.slopes()).forEach(unknown -> fixed[unknown] = true);
        } else if (support instanceof Support.Spring partly) {
            Spring spring = new Spring(edge.slopes(), edge.curve().at(0.5));
            ReferenceTriangle reference = mesh.reference;
            for (int j = 0; j < reference.degree; j++) {
                spring.resisting(
                        partly.stiffness() * edge.curve().length() * reference.slopeWeights[j],
                        reference.slopeShapes(reference.slopeShares[j]));
            }
            springs.add(spring);
        }
    }

    private Spring wallUnder(Edge edge, Plate.Give give) {
        Spring wall = new Spring(edge.deflections(), edge.curve().at(0.5));
        int[] nodes = mesh.reference.nodesOf(0);
        Gauss.integrate(mesh.reference.degree + 3, 0, 1, (share, weight) -> {
            double[] shapes = mesh.reference.shapes(new Point(share, 0))[0];
            wall.resisting(
                    weight
                            * edge.curve().length()
                            * give.stiffnessAt(edge.curve().at(share)),
                    Arrays.stream(nodes).mapToDouble(node -> shapes[node]).toArray());
        });
        return wall;
    }
}
