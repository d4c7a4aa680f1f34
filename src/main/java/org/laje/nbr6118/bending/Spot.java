package org.laje.nbr6118.bending;

import java.util.List;
import org.laje.formula.Step;
import org.laje.geometry.Point;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.text.Unit;

/**
 * One need, and the steel as placed there.
 *
 * @param crossing the area that the steel is secondary to; 0 if none
 * @param leastArea the minimum
 */
public record Spot(Need need, ZoneSteel steel, double crossing, double leastArea) {
    /** The steps that give the minimum. */
    public List<Step> least() {
        return Minimum.steps(need, steel.depth(), crossing);
    }

    /** The moment over what the steel resists; with no steel, a great number that still grows with the moment. */
    double use() {
        return need.moment() / Math.max(steel.capacity(), 1e-9);
    }

    /** Whether the steel holds the moment, meets the minimum, and lies close enough. */
    public boolean isMet() {
        return use() <= 1
                && steel.laid() >= leastArea
                && steel.spacing() / Unit.CM.size() <= need.widestSpacing().value() + Point.SAME;
    }
}
