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
        double first = WoodArmer.along(at, angle);
        double own = layer.axis() == Axis.X ? first : at.mx() + at.my() - first;
        double twist = (at.my() - at.mx()) / 2 * Math.sin(2 * angle) + at.mxy() * Math.cos(2 * angle);
        return (layer.isTop() ? -own : own) + Math.abs(twist);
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
