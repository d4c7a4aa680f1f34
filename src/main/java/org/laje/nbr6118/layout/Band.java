package org.laje.nbr6118.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.model.options.BarGroup;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.spans.BarAxes;

/**
 * Where bars of one layer are wanted, in places, before they are sized and anchored.
 *
 * @param spine the skew or curved support that it follows, by ascending level; empty for a rectangle
 * @param box its levels, and along the bars its limits measured from the spine
 * @param area a guess at its steel, by which bands are joined or left apart
 */
record Band(BarGroup.Role role, List<Point> spine, Box box, double area) {
    /** About what the anchorages add to its length. */
    private static final double ENDS = 0.413;

    private static final double NEAR = 1e-3;
    private static final double OVERLAP = 0.213;

    Band(BarGroup.Role role, Box box, double area) {
        this(role, List.of(), box, area);
    }

    boolean isStraight() {
        return spine.isEmpty();
    }

    /** Where the spine is at a level. */
    double origin(double level) {
        for (int k = 1; k < spine.size(); k++) {
            Point from = spine.get(k - 1);
            Point to = spine.get(k);
            if (level <= to.y() || k == spine.size() - 1) {
                return from.x() + (to.x() - from.x()) * (level - from.y()) / (to.y() - from.y());
            }
        }
        return 0;
    }

    /** A place, measured from the spine. */
    Point relative(Point place) {
        return isStraight() ? place : new Point(place.x() - origin(place.y()), place.y());
    }

    boolean holds(Point place) {
        return box.distanceTo(relative(place)) <= NEAR;
    }

    Band over(Box other) {
        return new Band(role, spine, other, area);
    }

    /** Across the bars, about its middle, and moved to stay within limits. */
    Band widened(double least, Box limits) {
        double width = Math.min(least, limits.height());
        double low =
                Math.max(limits.y0(), Math.min(limits.y1() - width, box.centre().y() - width / 2));
        return box.height() >= width ? this : over(new Box(box.x0(), low, box.x1(), low + width));
    }

    Band needing(double other) {
        return new Band(role, spine, box, other);
    }

    /** In plan. */
    Figure figure(BarAxes axes, Axis axis) {
        if (isStraight()) {
            return axes.figure(axis, box);
        }
        List<Double> levels = Stream.of(
                        Stream.of(box.y0()),
                        spine.stream()
                                .map(Point::y)
                                .filter(level -> level > box.y0() + NEAR && level < box.y1() - NEAR),
                        Stream.of(box.y1()))
                .flatMap(some -> some)
                .toList();
        Deque<Point> outline = new ArrayDeque<>();
        for (double level : levels) {
            outline.addFirst(axes.point(axis, new Point(origin(level) + box.x0(), level)));
            outline.addLast(axes.point(axis, new Point(origin(level) + box.x1(), level)));
        }
        return Loop.through(List.copyOf(outline));
    }

    /** Of the plan, with its anchorages. */
    double planArea() {
        return (box.width() + ENDS) * box.height();
    }

    /** How many lengths of bar it would take. */
    int lengths(Ground ground, Axis axis) {
        return isStraight()
                ? ground.lengthsOver(axis, new Box(box.x0() - ENDS / 2, box.y0(), box.x1() + ENDS / 2, box.y1()))
                : 1;
    }

    /** Joins bands, the best pair first, while one band costs less than two.  */
    static List<Band> joined(List<Band> bands, ToDoubleFunction<Band> price) {
        List<Band> left = new ArrayList<>(bands);
        while (true) {
            double most = 0;
            int[] best = null;
            for (int i = 0; i < left.size(); i++) {
                for (int j = 0; j < i; j++) {
                    double saved = left.get(i).savedWith(left.get(j), price);
                    if (saved > most + 1e-9) {
                        most = saved;
                        best = new int[] {i, j};
                    }
                }
            }
            if (best == null) {
                return left;
            }
            Band later = left.remove(best[0]);
            left.set(best[1], left.get(best[1]).with(later));
        }
    }

    private double savedWith(Band other, ToDoubleFunction<Band> price) {
        boolean may = isStraight() == other.isStraight()
                ? isStraight()
                : (isStraight() ? this : other).role == BarGroup.Role.HOGGING;
        // A column's band stays centred on it, unless it runs into another's.
        boolean apart = (role == BarGroup.Role.COLUMN || other.role == BarGroup.Role.COLUMN)
                && (role != other.role || box.overlap(other.box) < OVERLAP * Math.min(box.area(), other.box.area()));
        return may && !apart ? cost(price) + other.cost(price) - with(other).cost(price) : Double.NEGATIVE_INFINITY;
    }

    private double cost(ToDoubleFunction<Band> price) {
        return Bars.DENSITY * area * planArea() + price.applyAsDouble(this);
    }

    private Band with(Band other) {
        if (isStraight() && !other.isStraight()) {
            return other.with(this);
        }
        Box theirs =
                Box.holding(other.box.corners().stream().map(this::relative).toList());
        return new Band(
                Collections.min(List.of(role, other.role)), spine, box.around(theirs), Math.max(area, other.area));
    }
}
