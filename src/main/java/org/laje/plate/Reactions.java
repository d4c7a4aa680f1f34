package org.laje.plate;

import java.util.List;
import org.laje.geometry.Point;
import org.laje.model.structure.SupportLine;

/**
 * The supports' own forces, positive upward. They come from the equations of the fixed unknowns, not from the loads.
 *
 * @param lines the resultant on each rigid line, corner forces apart
 * @param points corner forces and other concentrated reactions on the rigid lines
 * @param columns in the plate's order
 */
public record Reactions(List<OnLine> lines, List<AtPoint> points, List<OnColumn> columns) {
    /** The resultant of the distributed reaction along a line. */
    public record OnLine(SupportLine support, double force) {}

    /** A concentrated reaction; when {@code lumped}, the sum of all reactions within a singular zone. */
    public record AtPoint(Point at, double force, boolean lumped) {}

    /** A column's force, and its Mx and My: each is positive when the slab presses harder on the column's side toward that axis. */
    public record OnColumn(Point at, double force, Point moment) {
        public OnColumn(Point at, double force) {
            this(at, force, new Point(0, 0));
        }

        public OnColumn plus(double factor, OnColumn other) {
            return new OnColumn(at, force + factor * other.force, moment.plus(other.moment.times(factor)));
        }
    }

    /** The force of the column that stands at a point. */
    public double onColumn(Point at) {
        return column(at).force;
    }

    public OnColumn column(Point at) {
        return columns.stream()
                .filter(column -> column.at.coincides(at))
                .findFirst()
                .orElseThrow();
    }

    public double total() {
        return lines.stream().mapToDouble(OnLine::force).sum()
                + points.stream().mapToDouble(AtPoint::force).sum()
                + columns.stream().mapToDouble(OnColumn::force).sum();
    }
}
