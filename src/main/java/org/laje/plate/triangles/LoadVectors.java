package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.laje.geometry.Region;
import org.laje.plate.PlateLoad;

/** The work of loads on a mesh's unknowns. A design solves the same areas again and again under other factors, so each is worked out once. */
final class LoadVectors {
    private final TriangleMesh mesh;
    private final Region region;
    private final Map<PlateLoad, Sparse> ofUnitPressures = new ConcurrentHashMap<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sparse(int[] unknowns, double[] values) {}

    LoadVectors(TriangleMesh mesh, Region region) {
        this.mesh = mesh;
        this.region = region;
    }

    double[] of(List<PlateLoad> loads, int unknownCount) {
        double[] forces = new double[unknownCount];
        List<PlateLoad> others = new ArrayList<>();
        for (PlateLoad load : loads) {
            if (load instanceof PlateLoad.Pressure whole && whole.isUniform()) {
                add(new PlateLoad.Pressure(1), whole.atOrigin(), forces);
            } else if (load instanceof PlateLoad.Patch patch && patch.pressure().isUniform()) {
                add(new PlateLoad.Patch(patch.box(), 1), patch.pressure().atOrigin(), forces);
            } else if (load instanceof PlateLoad.Shaped shaped) {
                add(new PlateLoad.Shaped(shaped.area(), 1), shaped.pressure(), forces);
            } else {
                others.add(load);
            }
            if (load instanceof PlateLoad.EdgeMoment bent) {
                LoadPoints.addMoment(mesh, bent.edge().line(), bent.moment(), forces);
            } else if (load instanceof PlateLoad.OnArc bent) {
                LoadPoints.addMoment(mesh, bent.edge(), bent.moment(), forces);
            }
        }
        LoadPoints.of(mesh, region, others).forEach(point -> spread(point, point.force(), forces));
        return forces;
    }

    /** Adds a force at one of the points. */
    void spread(LoadPoints.Force point, double force, double[] forces) {
        int[] unknowns = mesh.unknowns(point.cell());
        double[] shapes = point.shapes();
        for (int n = 0; n < shapes.length; n++) {
            forces[unknowns[n]] += force * shapes[n];
        }
    }

    private void add(PlateLoad unit, double pressure, double[] forces) {
        Sparse known = ofUnitPressures.computeIfAbsent(unit, key -> {
            double[] all = new double[forces.length];
            LoadPoints.of(mesh, region, List.of(unit)).forEach(point -> spread(point, point.force(), all));
            int[] loaded = IntStream.range(0, all.length)
                    .filter(unknown -> all[unknown] != 0)
                    .toArray();
            return new Sparse(
                    loaded,
                    Arrays.stream(loaded).mapToDouble(unknown -> all[unknown]).toArray());
        });
        for (int k = 0; k < known.unknowns.length; k++) {
            forces[known.unknowns[k]] += pressure * known.values[k];
        }
    }
}
