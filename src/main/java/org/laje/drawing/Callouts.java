package org.laje.drawing;

import java.util.stream.IntStream;
import java.util.Optional;
import org.laje.model.Segment;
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
private final List<Box> avoided = new ArrayList<>();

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

    /** Labels cover this level or upright line only where they have no other place as near. */
void avoid(Segment line) {
 Point half = new Point(1, 1).times(sketch.unit(0.5));
 Box box = Box.between(line.from(), line.to());
 avoided.add(Box.between(box.low().minus(half), box.high().plus(half)));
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
            Point half = new Point(halfWidth, halfHeight);
Optional<Box> best = ways.stream()
 .map(way -> at.plus(new Point(way.x() * (halfWidth + gap), way.y() * (halfHeight + gap))))
 .map(centre -> Box.between(centre.minus(half), centre.plus(half)))
 .filter(this::isFree).min(Comparator.comparingLong(this::linesUnder));
if (best.isPresent()) { draw(text, ring == 0 ? null : at, best.get(), style); return; }
}
}

/**
 * Writes one line of text just above a point, or two astride it, turned with an axis: at the first of the places that hides
 * the fewest lines. False if none has room.
 */
boolean along(List<String> lines, List<Point> places, Axis axis, TextStyle style) {
 Optional<List<Box>> best = places.stream().map(at -> boxesAlong(lines, at, axis, style))
  .filter(boxes -> boxes.stream().allMatch(this::isFree))
  .min(Comparator.comparingLong(boxes -> boxes.stream().mapToLong(this::linesUnder).sum()));
 best.ifPresent(boxes -> {
  for (int k = 0; k < lines.size(); k++) {
   Box box = boxes.get(k);
   sketch.fill(sketch.medium().palette().tint(), box.corners());
   if (axis == Axis.X) { sketch.text(lines.get(k), box.centre(), Sketch.Align.CENTRE, style); } else { sketch.uprightText(lines.get(k), box.centre(), style); }
   taken.add(box);
  }
 });
 return best.isPresent();
}

private List<Box> boxesAlong(List<String> lines, Point at, Axis axis, TextStyle style) {
 return IntStream.range(0, lines.size()).mapToObj(k -> {
  Point centre = at.plus(axis.point(0, (k == 0 ? -0.8 : 0.8) * style.size()));
  Point reach = axis.point(sketch.medium().width(lines.get(k), style) / 2 + 0.15 * style.size(), 0.58 * style.size());
  return Box.between(centre.minus(reach), centre.plus(reach));
 }).toList();
}

private long linesUnder(Box box) { return avoided.stream().filter(line -> line.overlap(box) > 0).count(); }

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
