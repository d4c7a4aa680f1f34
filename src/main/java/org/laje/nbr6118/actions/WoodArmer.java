package org.laje.nbr6118.actions;

import java.util.List;
import org.laje.geometry.Axis;
import org.laje.model.options.BarLayer;
import org.laje.plate.Field;
import org.laje.plate.PointResult;
import org.laje.plate.Quantity;

/**
 * The moment that one layer of bars must resist so that bending and twisting together are carried. Never negative.
 *
 * @param angle from the plan's x to the x bars, anticlockwise
 */
public record WoodArmer(BarLayer layer, double angle) implements Quantity {
    /** For bars along the plan's own axes. */
    public WoodArmer(BarLayer layer) {
        this(layer, 0);
    }

    @Override
    public double of(PointResult at) {
        double sign = layer.isTop() ? -1 : 1;
        double own = sign * along(at, angle, layer.axis());
        double other = sign * along(at, angle, layer.axis().other());
        double twist = twist(at, angle);
        return Math.max(0, other + twist >= 0 ? own + twist : own - twist * twist / other);
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public List<Axis> cuts() {
        return List.of(layer.axis().other());
    }

    /** The plain bending moment that bars along an axis carry. */
    public static Field bending(Axis axis) {
        return axis == Axis.X ? Field.MX : Field.MY;
    }

    /** The same for bars at an angle from x. */
    public static double along(PointResult at, double angle) {
        return angle == 0
                ? at.mx()
                : (at.mx() + at.my()) / 2
                        + (at.mx() - at.my()) / 2 * Math.cos(2 * angle)
                        + at.mxy() * Math.sin(2 * angle);
    }

    /** The same for either of two sets of bars, whose x lies at an angle. */
    public static double along(PointResult at, double angle, Axis axis) {
        double first = along(at, angle);
        return axis == Axis.X ? first : at.mx() + at.my() - first;
    }

    /** The size of the twisting moment in those bars' axes. */
    public static double twist(PointResult at, double angle) {
        return Math.abs(
                angle == 0 ? at.mxy() : (at.my() - at.mx()) / 2 * Math.sin(2 * angle) + at.mxy() * Math.cos(2 * angle));
    }
}
