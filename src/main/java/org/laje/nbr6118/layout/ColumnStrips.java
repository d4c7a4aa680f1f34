package org.laje.nbr6118.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.BarGroup;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.nbr6118.spans.Framing;

/** The top bars of a flat slab, along one axis: a band centred on each column, which no other band overlaps (20.3). */
final class ColumnStrips {
    /** Shares of the span. At least half of a column strip's bars reach the first, and all top bars the second. */
    private static final double LONG_REACH = 0.35;

    private static final double SHORT_REACH = 0.25;

    /** A column strip is this share of the span across it wide, each side of the column. */
    private static final double HALF_WIDTH = 0.25;

    /** A line lies across the bars if the cosine of its angle to them is under this. */
    private static final double ACROSS = 0.313;

    private final Framing framing;
    private final List<SupportLine> shortWalls;
    private final Axis axis;
    private final Box bounds;

    ColumnStrips(Demands demands, Axis axis) {
        Ground ground = demands.ground();
        this.framing = ground.framing();
        this.shortWalls = demands.actions().relief().shortWalls();
        this.axis = axis;
        this.bounds = ground.bounds(axis);
    }

    /** One on each column and short wall; and one over each line of columns that the slab runs on across, for the middle strips. */
    List<Band> bands() {
        Stream<Box> centred = Stream.concat(
                framing.bareColumns().stream().flatMap(column -> around(column, LONG_REACH).stream()),
                shortWalls.stream().flatMap(wall -> around(wall).stream()));
        return Stream.concat(
                        centred.map(box -> new Band(BarGroup.Role.COLUMN, box, 0)),
                        framing.spans().columnLines().stream()
                                .flatMap(line -> over(line).stream())
                                .map(box -> new Band(BarGroup.Role.SUPPORT, box, 0)))
                .toList();
    }

    private Optional<Box> around(SupportLine wall) {
        Segment line = wall.curve().chord();
        double span = framing.spanForBars(line.at(0.5));
        return Box.between(
                        framing.axes().place(axis, line.from()), framing.axes().place(axis, line.to()))
                .grown(SHORT_REACH * span)
                .intersection(bounds);
    }

    private Optional<Box> over(Segment line) {
        Point way = framing.axes().way(axis);
        Point middle = line.at(0.5);
        double reach = Stream.of(line.from(), line.to())
                .flatMap(end -> framing.spans().fromColumn(end, way).stream())
                .mapToDouble(span -> SHORT_REACH * span)
                .reduce(0, Math::max);
        if (reach == 0
                || Math.abs(line.direction().dot(way)) > ACROSS
                || !framing.region()
                        .covers(new Segment(middle.minus(way.times(reach)), middle.plus(way.times(reach))))) {
            return Optional.empty();
        }
        Box ends = Box.between(
                framing.axes().place(axis, line.from()), framing.axes().place(axis, line.to()));
        return new Box(ends.x0() - reach, ends.y0(), ends.x1() + reach, ends.y1()).intersection(bounds);
    }

    /** A band of the strip or beside it, made as long as 20.3 asks by the columns that it lies over or abreast of. */
    Band lengthened(Band band) {
        Box box = band.box();
        for (BareColumn column : band.isStraight() ? framing.bareColumns() : List.<BareColumn>of()) {
            Point place = framing.axes().place(axis, column.at());
            Box strip = around(column, SHORT_REACH).orElse(box);
            boolean abreast = place.x() >= band.box().x0()
                    && place.x() <= band.box().x1()
                    && band.box().gapTo(strip) < 1e-3;
            box = abreast ? box.around(new Box(strip.x0(), box.y0(), strip.x1(), box.y1())) : box;
        }
        return band.over(box);
    }

    /** The span runs between axes, and a length from the axis of an inner column but from the face of an outer one. */
    private Optional<Box> around(BareColumn column, double share) {
        Point place = framing.axes().place(axis, column.at());
        double along = share * span(column, axis);
        double face = column.section()
                .map(section -> framing.axes().bounds(axis, section.loop()).width() / 2)
                .orElse(0.0);
        boolean outer = Math.min(place.x() - bounds.x0(), bounds.x1() - place.x()) < along;
        Point half = new Point(along + (outer ? face : 0), HALF_WIDTH * span(column, axis.other()));
        return Box.between(place.minus(half), place.plus(half)).intersection(bounds);
    }

    private double span(BareColumn column, Axis along) {
        return framing.spans()
                .fromColumn(column.at(), framing.axes().way(along))
                .orElseGet(() -> framing.spanForBars(column.at()));
    }
}
