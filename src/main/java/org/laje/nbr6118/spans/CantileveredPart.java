package org.laje.nbr6118.spans;

import org.laje.formula.Expression;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.text.Unit;

/** A cantilever, or as much of it as has one thickness. */
public record CantileveredPart(Region region, double thickness) {
    /** Table 13.2. */
    public Expression gammaN() {
        return Expression.max(
                Expression.number(1.95).minus(Expression.number(0.05).times(Expression.given("h", thickness, Unit.CM))),
                Expression.number(1));
    }

    /** With its edges, so with its root. */
    public boolean holds(Point point) {
        return region.bounds().distanceTo(point) <= Point.SAME && region.contains(point);
    }
}
