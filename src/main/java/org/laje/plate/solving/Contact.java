package org.laje.plate.solving;

import java.util.List;
import java.util.stream.Stream;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.model.limits.InvalidInput;
import org.laje.model.structure.Stability;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Joint;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.SingularPoint;
import org.laje.plate.discrete.Discretiser;
import org.laje.plate.discrete.Junction;

/**
 * Where a plate touches the simple supports that cannot hold it down.
 *
 * @param lines the plate's other supports, and the stretches of the simple ones that it still presses on
 * @param props places where it touches a simple support at one point only
 */
record Contact(Plate given, List<SupportLine> lines, List<Point> props, List<Curve> lifted) {
    /** At the true lift-off point the moments stay finite, so it needs less grading than the end of a support. */
    private static final double LIFT_OFF_CELL = 0.004;

    static Contact full(Plate plate) {
        return new Contact(plate, plate.lines(), List.of(), List.of());
    }

    /** The ends of the lifted stretches at which the plate comes down on its support again. */
    List<Point> liftOffPoints() {
        return lifted.stream()
                .flatMap(stretch -> Stream.of(stretch.from(), stretch.to()))
                .filter(end -> props.stream().anyMatch(end::coincides)
                        || lines.stream().anyMatch(line -> line.curve().contains(end)))
                .toList();
    }

    /** The linear problem in which the plate is held where it touches and free where it does not. */
    Discretiser discretiser(Discretiser whole, List<PlateLoad> loads) {
        Plate held = given.heldOn(lines, props);
        try {
            Stability.check(
                    held.region(),
                    held.lines(),
                    Stream.concat(held.columns().stream(), props.stream()).toList(),
                    held.joints().stream()
                            .filter(joint -> joint.stiffness().x() > 0
                                    && joint.stiffness().y() > 0)
                            .map(Joint::at)
                            .toList());
        } catch (InvalidInput mechanism) {
            throw new InvalidInput("geometry.corners", "error.tipsOver");
        }
        List<Point> original = whole.junctions().stream().map(Junction::at).toList();
        List<Junction> junctions = Junction.of(held).stream()
                .map(junction -> original.stream().anyMatch(junction.at()::coincides) || props.contains(junction.at())
                        ? junction
                        : new Junction(junction.at(), SingularPoint.Cause.LIFT_OFF, LIFT_OFF_CELL))
                .toList();
        return whole.lifted(held, junctions, loads);
    }
}
