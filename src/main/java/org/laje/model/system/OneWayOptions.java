package org.laje.model.system;

import org.laje.model.limits.Range;

/**
 * The choices that only ribs in one direction have.
 *
 * @param continuous whether they carry moment over an inner support. An overhang always hangs from the span behind it
 * @param underWalls how many lie side by side under a wall that runs along them
 */
public record OneWayOptions(boolean continuous, int underWalls) {
    public static final OneWayOptions USUAL = new OneWayOptions(true, 2);

    public OneWayOptions {
        Range.SIDE_BY_SIDE.check("underWalls", underWalls);
    }
}
