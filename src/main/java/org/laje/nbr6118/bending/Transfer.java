package org.laje.nbr6118.bending;

import java.util.List;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.section.PunchingStrength;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Reactions;
import org.laje.plate.Sense;

/**
 * The part of a column's moment that shear does not carry, and that the top bars close to the column therefore must (19.5.2.2).
 *
 * @param axis of those bars
 * @param moment MSd, the greatest of either sign
 * @param byShear K
 * @param width of the concrete over the column and 1.5h each side of it
 */
public record Transfer(BareColumn column, Axis axis, double moment, double byShear, double width) {
    static Transfer of(BareColumn column, Axis axis, Framing framing, Sections sections, Actions actions) {
        Point way = framing.axes().way(axis);
        List<Reactions.OnColumn> forms = Stream.of(way, way.times(-1))
                .map(sense -> new Reactions.OnColumn(column.at(), 0, sense))
                .toList();
        double moment = Stream.of(Sense.values())
                .flatMap(sense -> actions.columnLoads(column, sense, forms).stream())
                .mapToDouble(load -> Math.abs(load.moment().dot(way)))
                .reduce(0, Math::max);
        Box size = framing.axes().bounds(axis, column.section().orElseThrow().loop());
        Segment cut = Window.over(column.column(), sections, framing.axes()).cut(framing.axes(), axis, column.at());
        double width = Stream.of(way, way.times(-1))
                .mapToDouble(sense -> framing.region().partsOf(cut.moved(sense.times(size.width() / 2))).stream()
                        .mapToDouble(Segment::length)
                        .sum())
                .reduce(size.height() / 2, Math::max);
        return new Transfer(column, axis, moment, PunchingStrength.momentShare(size.width() / size.height()), width);
    }

    /** For each metre of that width. */
    public double byBending() {
        return (1 - byShear) * moment / width;
    }
}
