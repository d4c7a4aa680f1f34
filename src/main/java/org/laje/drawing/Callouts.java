package org.laje.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laje.model.Axis;
import org.laje.model.Box;
import org.laje.model.Point;

/** Places labels near their points so that none overlaps another, or leaves the drawing. */
final class Callouts {
    private static final int RINGS = 7;
    private static final List<Point> WAYS = List.of(
            new Point(0, -1),
            new Point(0, 1),
            new Point(1, 0),
            new Point(-1, 0),
            new Point(1, -1),
            new Point(-1, -1),
            new Point(1, 1),
            new Point(-1, 1));

    private final Sketch sketch;
    private final Box room;
    private final List<Box> taken = new ArrayList<>();

    Callouts(Sketch sketch, Box room) {
        this.sketch = sketch;
        this.room = room;
    }

    void reserve(Box box) {
        taken.add(box);
    }

    /** Keeps labels off a marker. */
    void reserve(Point at) {
        double half = sketch.unit(3);
        taken.add(new Box(at.x() - half, at.y() - half, at.x() + half, at.y() + half));
    }

    /** Tries the places that lie most toward the given point first. A label with no room left is dropped. */
    void add(String text, Point at, Point toward, TextStyle style) {
        double halfWidth = sketch.medium().width(text, style) / 2 + 0.3 * style.size();
        double halfHeight = 0.72 * style.size();
        Point wish = toward.minus(at);
        List<Point> ways = new ArrayList<>(WAYS);
        if (wish.dot(wish) > 1) {
            ways.sort(Comparator.comparingDouble(way -> -way.dot(wish) / way.dot(way)));
        }
        for (int ring = 0; ring < RINGS; ring++) {
            double gap = sketch.unit(4.5 + 8 * ring);
            for (Point way : ways) {
                Point centre = at.plus(new Point(way.x() * (halfWidth + gap), way.y() * (halfHeight + gap)));
                Box box = new Box(
                        centre.x() - halfWidth,
                        centre.y() - halfHeight,
                        centre.x() + halfWidth,
                        centre.y() + halfHeight);
                if (isFree(box)) {
                    draw(text, ring == 0 ? null : at, box, style);
                    return;
                }
            }
        }
    }

    /** Writes one line of text just above a point, or two astride it, turned with an axis. False if there is no room. */
    boolean along(List<String> lines, Point at, Axis axis, TextStyle style) {
        double half = lines.stream()
                                .mapToDouble(line -> sketch.medium().width(line, style))
                                .max()
                                .orElse(0)
                        / 2
                + 0.2 * style.size();
        double rise = 0.8 * style.size();
        Box box = Box.between(
                at.minus(axis.point(half, 1.8 * rise)), at.plus(axis.point(half, lines.size() == 1 ? 0 : 1.8 * rise)));
        if (!isFree(box)) {
            return false;
        }
        for (int k = 0; k < lines.size(); k++) {
            Point centre = at.plus(axis.point(0, k == 0 ? -rise : rise));
            Point reach = axis.point(sketch.medium().width(lines.get(k), style) / 2, 0.55 * style.size());
            sketch.fill(
                    sketch.medium().palette().tint(),
                    Box.between(centre.minus(reach), centre.plus(reach)).corners());
            taken.add(
                    axis == Axis.X
                            ? sketch.text(lines.get(k), centre, Sketch.Align.CENTRE, style)
                            : sketch.uprightText(lines.get(k), centre, style));
        }
        return true;
    }

    private boolean isFree(Box box) {
        return room.contains(box.low())
                && room.contains(box.high())
                && taken.stream().allMatch(other -> other.overlap(box) == 0);
    }

    private void draw(String text, @Nullable Point leader, Box box, TextStyle style) {
        Palette palette = sketch.medium().palette();
        if (leader != null) {
            Point edge = new Point(
                    Math.max(box.x0(), Math.min(box.x1(), leader.x())),
                    Math.max(box.y0(), Math.min(box.y1(), leader.y())));
            sketch.line(sketch.pen(style.colour(), 0.5), leader, edge);
        }
        sketch.fill(palette.paper(), box.corners());
        sketch.loop(sketch.pen(palette.rule(), 0.5), box.corners());
        sketch.text(text, box.centre(), Sketch.Align.CENTRE, style);
        taken.add(box);
    }
}
