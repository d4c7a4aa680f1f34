package org.laje.plate.triangles;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.plate.Joint;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.numerics.Cholesky;
import org.laje.plate.numerics.Vectors;

/**
 * A monolithic column under the cells. The plane that best fits the deflection over its section is held at zero on its axis, and that
 * plane's slopes turn it. So it presses with a force and two moments, as an evenly varying pressure.
 */
final class Footprint {
    /** Holds the axis, beside the rigidity over the section's area. */
    private static final double RIGID = 1e6;

    private Footprint() {}

    /** Its three strains are the sinking of the axis and the slopes along x and y. */
    static Spring springOf(TriangleMesh mesh, Plate plate, Joint joint) {
        Region bearing = plate.region().within(joint.section());
        List<LoadPoints.Force> points = LoadPoints.of(mesh, plate.region(), List.of(new PlateLoad.Shaped(bearing, 1)));
        Map<Integer, Integer> places = new LinkedHashMap<>();
        for (LoadPoints.Force point : points) {
            Arrays.stream(mesh.unknowns(point.cell()), 0, point.shapes().length)
                    .forEach(unknown -> places.putIfAbsent(unknown, places.size()));
        }
        double[][] gram = Cholesky.triangle(3);
        double[][] work = new double[places.size()][3];
        for (LoadPoints.Force point : points) {
            Point arm = point.at().minus(joint.at());
            double[] plane = {1, arm.x(), arm.y()};
            PlateElement.addSquare(gram, point.force(), plane);
            for (int n = 0; n < point.shapes().length; n++) {
                Vectors.addTo(
                        work[Objects.requireNonNull(places.get(mesh.unknowns(point.cell())[n]))],
                        point.force() * point.shapes()[n],
                        plane);
            }
        }
        List<double[]> fitted = Arrays.stream(work).map(Cholesky.inverse(gram)).toList();
        IntFunction<double[]> strain =
                k -> fitted.stream().mapToDouble(row -> row[k]).toArray();
        return new Spring(places.keySet().stream().mapToInt(Integer::intValue).toArray(), joint.at())
                .resisting(RIGID * plate.sectionAt(joint.at()).rigidity() / bearing.area(), strain.apply(0))
                .resisting(joint.stiffness().x(), strain.apply(1))
                .resisting(joint.stiffness().y(), strain.apply(2));
    }
}
