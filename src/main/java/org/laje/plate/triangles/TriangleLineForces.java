package org.laje.plate.triangles;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.laje.geometry.Arc;
import org.laje.geometry.Arrangement;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.model.structure.SupportLine;
import org.laje.plate.LineForces;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.discrete.Deflection;
import org.laje.plate.numerics.Vectors;

/** The forces along a support, from the moments of the cells beside its edges. */
final class TriangleLineForces implements LineForces {
    private static final int STATIONS = 120;

    private final TriangleDeflection deflection;
    private final SupportLine support;
    private final NavigableMap<Double, Edge> byStart = new TreeMap<>();

    TriangleLineForces(TriangleDeflection deflection, SupportLine support) {
        this.deflection = deflection;
        this.support = support;
        deflection
                .mesh
                .along(support)
                .forEach(edge -> byStart.put(
                        Math.min(
                                coordinateOf(edge.curve().from()),
                                coordinateOf(edge.curve().to())),
                        edge));
    }

    @Override
    public SupportLine support() {
        return support;
    }

    @Override
    public double[] stations() {
        return byStart.entrySet().stream()
                .map(entry -> Vectors.spaced(
                        entry.getKey() + Deflection.NUDGE,
                        entry.getKey() + entry.getValue().curve().length() - Deflection.NUDGE,
                        2
                                + (int) (STATIONS
                                        * entry.getValue().curve().length()
                                        / support.curve().length())))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Override
    public double load(double at) {
        return loadOn(edgeAt(at), point(at));
    }

    /** At a point of one of its edges. */
    double loadOn(Edge edge, Point point) {
        Plate.Give give = deflection.plate().give();
        if (give != null && support.support().isRigid()) {
            return give.stiffnessAt(point) * deflection.field(edge.cell()).deflection(point);
        }
        Curve side = edge.curve();
        Point along = side.tangent(side.shareOf(point));
        double curvature = side instanceof Arc arc ? arc.sweep() / arc.length() : 0;
        ToDoubleFunction<Cell> shear =
                cell -> deflection.field(cell).momentsAt(point).effectiveShear(along, curvature);
        double load = shear.applyAsDouble(edge.cell())
                - deflection.mesh.rightOf(edge).map(shear::applyAsDouble).orElse(0.0);
        for (PlateLoad standing : deflection.loads()) {
            if (standing instanceof PlateLoad.Line line && standsOn(line.line(), point)) {
                load += line.intensity();
            } else if (standing instanceof PlateLoad.OnArc line && standsOn(line.edge(), point)) {
                load += line.intensity();
            }
        }
        return load;
    }

    @Override
    public double beamMoment(double at) {
        Edge edge = edgeAt(at);
        return deflection
                .assembly
                .restraints()
                .beamOn(edge)
                .map(beam -> beam.moment(deflection.displacements, edge.curve().shareOf(point(at))))
                .orElse(0.0);
    }

    @Override
    public double deflection(double at) {
        return deflection.field(edgeAt(at).cell()).deflection(point(at));
    }

    private boolean standsOn(Curve load, Point point) {
        return load.distanceTo(point) < Arrangement.SNAP
                && load.lengthAlong(support.curve(), Arrangement.SNAP) > Arrangement.SNAP;
    }

    private Edge edgeAt(double at) {
        return Objects.requireNonNullElse(byStart.floorEntry(at), byStart.firstEntry())
                .getValue();
    }
}
