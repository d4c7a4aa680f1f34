package org.laje.nbr6118.bars;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.spans.BarAxes;

/** Changes where a group lies. Boxes here are measured in the directions of the bars, with x along the x bars. */
public final class Extents {
    private static final double LEVEL = 1e-5;
    private static final double NEAR = 2e-4;

    private Extents() {}

    public static Box bounds(BarAxes axes, BarGroup group) {
        return axes.bounds(Axis.X, group.extent().loop());
    }

    public static Figure rectangle(BarAxes axes, Box box) {
        return tidied(axes.figure(Axis.X, box));
    }

    /** A layer's groups, each as long as its bars are cut, so that the user takes over what the drawing shows. */
    public static List<BarGroup> asDrawn(Placement placement, BarLayer layer) {
        Ground ground = placement.ground();
        if (ground.options().layer(layer).hasOwnGroups()) {
            return ground.options().layer(layer).ownGroups();
        }
        return placement.groups().stream()
                .filter(group -> group.layer() == layer)
                .map(group -> lengthened(placement, group))
                .map(group -> group.over(tidied(group.extent())))
                .toList();
    }

    private static BarGroup lengthened(Placement placement, BarGroup group) {
        List<BarSet> sets = placement.sets().stream()
                .filter(set -> group.equals(set.group()))
                .toList();
        if (sets.size() != 1 || sets.get(0).varies()) {
            return group;
        }
        BarAxes axes = placement.ground().axes();
        Axis axis = group.layer().axis();
        Box places = axes.bounds(axis, group.extent().loop());
        Bar bar = sets.get(0).middle();
        Point from = axes.place(axis, bar.run().from());
        Point to = axes.place(axis, bar.run().to());
        double low = placement.ground().room(axis, from, -1) > Ground.AT_BORDER
                ? Math.min(places.x0(), from.x())
                : places.x0();
        double high =
                placement.ground().room(axis, to, 1) > Ground.AT_BORDER ? Math.max(places.x1(), to.x()) : places.x1();
        // Less than this is the rounding of the length, which the user's groups get too.
        boolean longer = high - low - places.width() > Bar.LENGTH_STEP / 100.0;
        return longer
                ? group.over(reshaped(axes, axis, group.extent(), new Box(low, places.y0(), high, places.y1())))
                : group;
    }

    /** With other bounds. A band along a skew or curved support goes on following it: its ends move, and it is cut or prolonged sideways. */
    public static BarGroup resized(BarAxes axes, BarGroup group, Box box) {
        Axis axis = group.layer().axis();
        Box places = Box.between(axis.point(box.x0(), box.y0()), axis.point(box.x1(), box.y1()));
        return group.over(tidied(reshaped(axes, axis, group.extent(), places)));
    }

    public static BarGroup moved(BarAxes axes, BarGroup group, Point by) {
        return group.over(tidied(group.extent().moved(axes.point(Axis.X, by))));
    }

    private static Figure reshaped(BarAxes axes, Axis axis, Figure extent, Box wanted) {
        Box now = axes.bounds(axis, extent.loop());
        if (Math.abs(extent.loop().signedArea()) > 0.999 * now.area()
                || wanted.y0() > now.y1() - NEAR
                || wanted.y1() < now.y0() + NEAR) {
            return axes.figure(axis, wanted);
        }
        List<Point> places = extent.loop().polygon().stream()
                .map(point -> axes.place(axis, point))
                .toList();
        places = withEndsMoved(places, wanted.x0() - now.x0(), wanted.x1() - now.x1());
        places = withSideAt(withSideAt(places, now.y0(), wanted.y0(), -1), now.y1(), wanted.y1(), 1);
        return Loop.through(
                places.stream().map(place -> axes.point(axis, place)).toList());
    }

    private static List<Point> withEndsMoved(List<Point> places, double start, double end) {
        int count = places.size();
        double turn = Math.signum(Loop.through(places).signedArea());
        return IntStream.range(0, count)
                .mapToObj(k -> {
                    double rise = turn
                            * (places.get((k + 1) % count).y()
                                    - places.get((k + count - 1) % count).y());
                    return places.get(k)
                            .plus(new Point(rise > LEVEL ? end : rise < -LEVEL ? start : (start + end) / 2, 0));
                })
                .toList();
    }

    /** {@code outward} is the sign of the direction in which the side faces. */
    private static List<Point> withSideAt(List<Point> places, double now, double wanted, int outward) {
        if (Math.abs(wanted - now) < LEVEL) {
            return places;
        }
        int count = places.size();
        List<Point> changed = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Point at = places.get(k);
            Point next = places.get((k + 1) % count);
            if (outward * (wanted - now) > 0) {
                Point inner = Math.abs(next.y() - now) < LEVEL ? places.get((k + count - 1) % count) : next;
                changed.add(Math.abs(at.y() - now) < LEVEL ? atLevel(inner, at, wanted) : at);
            } else {
                boolean kept = outward * (wanted - at.y()) >= 0;
                if (kept) {
                    changed.add(at);
                }
                if (kept != (outward * (wanted - next.y()) >= 0)) {
                    changed.add(atLevel(at, next, wanted));
                }
            }
        }
        return IntStream.range(0, changed.size())
                .filter(k -> changed.get(k).distanceTo(changed.get((k + 1) % changed.size())) > NEAR)
                .mapToObj(changed::get)
                .toList();
    }

    private static Point atLevel(Point from, Point to, double level) {
        double rise = to.y() - from.y();
        return new Point(
                Math.abs(rise) < LEVEL ? to.x() : from.x() + (to.x() - from.x()) * (level - from.y()) / rise, level);
    }

    /** Without round-off, which the file would show. */
    private static Figure tidied(Figure figure) {
        return figure instanceof Box box
                ? Box.between(tidied(box.low()), tidied(box.high()))
                : Loop.through(
                        figure.loop().polygon().stream().map(Extents::tidied).toList());
    }

    private static Point tidied(Point point) {
        return new Point(Math.round(1e6 * point.x()) / 1e6, Math.round(1e6 * point.y()) / 1e6);
    }
}
