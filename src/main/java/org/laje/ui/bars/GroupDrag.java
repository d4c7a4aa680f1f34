package org.laje.ui.bars;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.options.BarGroup;
import org.laje.nbr6118.bars.Extents;

/**
 * A drag on the drawing, in the directions of the bars: of a handle, of a whole group, or to draw a new one.
 *
 * @param group null while a new one is drawn
 * @param handle which sides move: −1 the low one, 1 the high one, each way; both 0 to move the whole
 */
record GroupDrag(
        LayerPicture picture,
        List<BarGroup> others,
        @Nullable BarGroup group,
        Point handle,
        Point start) {
    static final Point WHOLE = new Point(0, 0);

    static final List<Point> HANDLES = List.of(
            new Point(-1, -1),
            new Point(0, -1),
            new Point(1, -1),
            new Point(1, 0),
            new Point(1, 1),
            new Point(0, 1),
            new Point(-1, 1),
            new Point(-1, 0));

    /** How near the pointer must come to a handle or a line, in pixels. */
    static final double REACH = 7;

    static final double GRID = 0.05;

    static Point placeOf(Point handle, Box box) {
        return box.centre().plus(new Point(handle.x() * box.width() / 2, handle.y() * box.height() / 2));
    }

    /** The rectangle drawn so far. */
    Box drawnTo(Point place) {
        return Box.between(snapped(start), snapped(place));
    }

    /** A group, as dragged so far. */
    BarGroup applied(BarGroup some, Point place) {
        if (handle.equals(WHOLE)) {
            Point by = place.minus(start);
            return Extents.moved(picture.axes(), some, new Point(onGrid(by.x()), onGrid(by.y())));
        }
        Box box = Extents.bounds(picture.axes(), some);
        Point to = snapped(place);
        return Extents.resized(
                picture.axes(),
                some,
                new Box(
                        handle.x() < 0 ? Math.min(to.x(), box.x1() - GroupEdits.SHORTEST) : box.x0(),
                        handle.y() < 0 ? Math.min(to.y(), box.y1() - GroupEdits.SHORTEST) : box.y0(),
                        handle.x() > 0 ? Math.max(to.x(), box.x0() + GroupEdits.SHORTEST) : box.x1(),
                        handle.y() > 0 ? Math.max(to.y(), box.y0() + GroupEdits.SHORTEST) : box.y1()));
    }

    private Point snapped(Point place) {
        return new Point(snapped(place, Axis.X), snapped(place, Axis.Y));
    }

    /** In line with a corner of the slab or a side of another group, so that no gap is left by accident; else on the grid. Never beyond the slab. */
    private double snapped(Point place, Axis axis) {
        Region region = picture.calculation().layout().region();
        Box slab = picture.axes().bounds(Axis.X, region);
        double at = Math.max(slab.low().on(axis), Math.min(slab.high().on(axis), place.on(axis)));
        return Stream.concat(
                        region.edges().stream().map(edge -> picture.axes().place(Axis.X, edge.from())),
                        Stream.concat(
                                        Stream.of(slab),
                                        others.stream().map(other -> Extents.bounds(picture.axes(), other)))
                                .flatMap(box -> Stream.of(box.low(), box.high())))
                .map(point -> point.on(axis))
                .filter(line -> Math.abs(line - at) * picture.plan().frame().scale() <= REACH)
                .min(Comparator.comparingDouble(line -> Math.abs(line - at)))
                .orElse(onGrid(at));
    }

    private static double onGrid(double value) {
        return GRID * Math.round(value / GRID);
    }
}
