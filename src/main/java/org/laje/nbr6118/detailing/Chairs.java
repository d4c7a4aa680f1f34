package org.laje.nbr6118.detailing;

import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.Anchorage;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.section.Section;

/**
 * The bent bars that hold the top bars up while the concrete is poured. Over a mould or a filler, spacers do that.
 *
 * @param length of each, in centimetres
 */
public record Chairs(int count, double diameter, int length) {
    /** From each to the next, both ways. */
    public static final double APART = 0.8;

    /** In centimetres: the seat and the two feet. */
    private static final int SEAT_AND_FEET = 40;

    private static final double SAMPLE = 0.25;

    static Chairs under(Placement placement) {
        Ground ground = placement.ground();
        Box bounds = ground.bounds(Axis.X);
        int parts = (int) Math.min(80, Math.ceil(Math.max(bounds.width(), bounds.height()) / SAMPLE - 1e-4));
        long covered = bounds.lattice(parts)
                .map(place -> ground.axes().point(Axis.X, place))
                .filter(at -> (placement.covers(BarLayer.TOP_X, at) || placement.covers(BarLayer.TOP_Y, at))
                        && ground.framing().region().contains(at)
                        && !ground.sections().at(at).profile().hasVoids())
                .count();
        Section section = ground.sections().thinnest();
        int length = SEAT_AND_FEET + 2 * Hook.inCentimetres(Anchorage.between(section));
        return new Chairs(
                (int) Math.ceil(covered * bounds.area() / (parts * parts) / (APART * APART)),
                ground.diameters(section).get(0),
                length + Math.floorMod(-length, Bar.LENGTH_STEP));
    }

    /** In kg. */
    public double mass() {
        return count * length / 100.0 * Bars.mass(diameter);
    }
}
