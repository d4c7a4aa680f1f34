package org.laje.nbr6118.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.options.BarGroup;

/** Gathers neighbouring tasks into rectangles that reach out to the next sites, where nothing more was needed. */
final class Clusters {
    /** Limits are multiples of this from the slab's middle. */
    private static final double ROUND = 0.05;

    private Clusters() {}

    /** {@code margin} is added round each, and {@code within} cuts it. */
    static List<Band> of(List<Task> tasks, BarGroup.Role role, Point step, Point margin, Box within, Point middle) {
        List<Task> sorted = tasks.stream()
                .sorted(Comparator.comparingDouble(task -> task.place().y()))
                .toList();
        int[] parents = IntStream.range(0, sorted.size()).toArray();
        for (int i = 0; i < sorted.size(); i++) {
            Point place = sorted.get(i).place();
            for (int j = i - 1; j >= 0 && place.y() - sorted.get(j).place().y() < 1.01 * step.y(); j--) {
                if (Math.abs(place.x() - sorted.get(j).place().x()) < 1.01 * step.x()) {
                    parents[root(parents, j)] = root(parents, i);
                }
            }
        }
        Map<Integer, Band> bands = new TreeMap<>();
        for (int i = 0; i < sorted.size(); i++) {
            Task task = sorted.get(i);
            bands.merge(
                    root(parents, i),
                    new Band(
                            role,
                            Box.between(task.place().minus(margin), task.place().plus(margin)),
                            task.guess()),
                    (one, other) -> new Band(role, one.box().around(other.box()), Math.max(one.area(), other.area())));
        }
        return bands.values().stream()
                .flatMap(band -> rounded(band.box(), middle).intersection(within).map(band::over).stream())
                .toList();
    }

    /** Outward. */
    static Box rounded(Box box, Point middle) {
        return new Box(
                rounded(box.x0(), middle.x(), -1),
                rounded(box.y0(), middle.y(), -1),
                rounded(box.x1(), middle.x(), 1),
                rounded(box.y1(), middle.y(), 1));
    }

    static double rounded(double value, double origin, int sign) {
        return Math.rint(1e6 * (origin + sign * ROUND * Math.ceil(sign * (value - origin) / ROUND - 0.01))) / 1e6;
    }

    private static int root(int[] parents, int start) {
        int at = start;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
