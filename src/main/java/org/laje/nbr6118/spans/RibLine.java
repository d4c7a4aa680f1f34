package org.laje.nbr6118.spans;

import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.RibRuns;
import org.laje.model.system.Rib;

/**
 * One rib as it is built, from support to support with any overhang.
 *
 * @param rib its size; its count says how many joists lie side by side in it
 */
public record RibLine(Axis axis, RibRuns.Span span, Rib rib) {
    public Segment line() {
        return span.line(axis);
    }

    public double level() {
        return span.level();
    }

    public Point at(double along) {
        return axis.point(along, span.level());
    }
}
