package org.laje.nbr6118.cracking;

import java.util.List;
import org.laje.geometry.Axis;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.plate.PointResult;
import org.laje.plate.Quantity;

/**
 * The moment that cracks one face across the bars of a layer: theirs, with the twisting moment added.
 *
 * @param angle from the plan's x to the x bars
 */
public record Stretching(BarLayer layer, double angle) implements Quantity {
    @Override
    public double of(PointResult at) {
        double own = WoodArmer.along(at, angle, layer.axis());
        return (layer.isTop() ? -own : own) + WoodArmer.twist(at, angle);
    }

    @Override
    public int order() {
        return 2;
    }

    @Override
    public List<Axis> cuts() {
        return List.of(layer.axis().other());
    }
}
