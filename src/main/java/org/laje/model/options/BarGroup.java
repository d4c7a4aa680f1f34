package org.laje.model.options;

import org.laje.geometry.Figure;

/**
 * Like bars side by side, as a designer gives them.
 *
 * @param id names it from one calculation to the next
 * @param extent where they lie in plan, from end to end. The concrete cuts it: where it reaches a border, the bars end as that
 *     border asks
 * @param crossWire the diameter of the wires welded across them, if they are the CA-60 wires of a mesh; 0 for loose bars
 */
public record BarGroup(
        String id, BarLayer layer, Role role, double diameter, double spacing, Figure extent, double crossWire) {
    /** Of loose bars. */
    public BarGroup(String id, BarLayer layer, Role role, double diameter, double spacing, Figure extent) {
        this(id, layer, role, diameter, spacing, extent, 0);
    }

    public boolean isWelded() {
        return crossWire > 0;
    }

    /** What the bars are there for; a band that serves two takes the first. Only distribution bars act differently: they lie inside the bars that they tie. */
    public enum Role {
        MAT,
        EXTRA,
        COLUMN,
        CANTILEVER,
        SUPPORT,
        /** Over a re-entrant corner or the end of a wall. */
        CORNER,
        /** Wherever else the top face needs bars, as in a corner that twists. */
        HOGGING,
        /** Along a simple side, against the fixity that the analysis leaves out. */
        EDGE,
        DISTRIBUTION;

        /** Of a group that the user adds. */
        public static Role usualIn(BarLayer layer) {
            return layer.isTop() ? HOGGING : EXTRA;
        }
    }

    public BarGroup over(Figure other) {
        return new BarGroup(id, layer, role, diameter, spacing, other, crossWire);
    }

    public BarGroup named(String other) {
        return new BarGroup(other, layer, role, diameter, spacing, extent, crossWire);
    }

    public BarGroup sized(double otherDiameter, double otherSpacing) {
        return new BarGroup(id, layer, role, otherDiameter, otherSpacing, extent);
    }
}
