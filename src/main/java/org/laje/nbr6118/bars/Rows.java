package org.laje.nbr6118.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.nbr6118.spans.BarAxes;

/** An area as the bars of one direction see it: the stretches of it along each level. Arcs count as their chords. */
final class Rows {
    /** A level on a side that runs with the bars is moved in by this. */
    static final double HAIR = 1e-4;

    private final List<Segment> sides = new ArrayList<>();
    private final Box bounds;

    /** Where a level crosses a side, and how far that moves along the bars for each metre across them. */
    record Limit(double at, double slope) {
        boolean isSkew() {
            return Math.abs(slope) > 1e-3;
        }
    }

    record Stretch(Limit from, Limit to) {
        double length() {
            return to.at - from.at;
        }

        double distanceTo(double along) {
            return Math.max(0, Math.max(from.at - along, along - to.at));
        }
    }

    Rows(List<Loop> loops, BarAxes axes, Axis axis) {
        for (Loop loop : loops) {
            List<Point> places = loop.polygon().stream()
                    .map(point -> axes.place(axis, point))
                    .toList();
            for (int k = 0; k < places.size(); k++) {
                sides.add(new Segment(places.get(k), places.get((k + 1) % places.size())));
            }
        }
        this.bounds = loops.stream()
                .map(loop -> axes.bounds(axis, loop))
                .reduce(Box::around)
                .orElseThrow();
    }

    Box bounds() {
        return bounds;
    }

    /** The levels of its vertices. */
    DoubleStream levels() {
        return sides.stream().mapToDouble(side -> side.from().y());
    }

    boolean hasSkewSides() {
        return sides.stream().anyMatch(side -> !side.isAxisParallel());
    }

    /** In order. */
    List<Stretch> at(double level) {
        List<Limit> limits = new ArrayList<>(4);
        for (Segment side : sides) {
            Point from = side.from();
            Point to = side.to();
            if ((from.y() <= level) != (to.y() <= level)) {
                double slope = (to.x() - from.x()) / (to.y() - from.y());
                limits.add(new Limit(from.x() + slope * (level - from.y()), slope));
            }
        }
        limits.sort(Comparator.comparingDouble(Limit::at));
        List<Stretch> stretches = new ArrayList<>(2);
        for (int k = 1; k < limits.size(); k += 2) {
            stretches.add(new Stretch(limits.get(k - 1), limits.get(k)));
        }
        return stretches;
    }

    /** The stretch that holds a place or comes within a tolerance of it. A place on a side counts as inside, and gets the longer of two. */
    @Nullable
    Stretch through(Point place, double tolerance) {
        if (place.y() < bounds.y0() - tolerance
                || place.y() > bounds.y1() + tolerance
                || place.x() < bounds.x0() - tolerance
                || place.x() > bounds.x1() + tolerance) {
            return null;
        }
        Stretch longest = null;
        for (double aside : isNearAVertex(place.y()) ? new double[] {HAIR, -HAIR} : new double[] {0}) {
            for (Stretch stretch : at(place.y() + aside)) {
                if (stretch.distanceTo(place.x()) <= tolerance
                        && (longest == null || stretch.length() > longest.length())) {
                    longest = stretch;
                }
            }
        }
        return longest;
    }

    private boolean isNearAVertex(double level) {
        for (Segment side : sides) {
            if (Math.abs(side.from().y() - level) < HAIR) {
                return true;
            }
        }
        return false;
    }
}
