package org.laje.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;

/** Places labels near their points so that none overlaps another, or leaves the drawing. */
public final class Callouts {
    private static final int RINGS = 7;
    private static final List<Double> SHIFTS = List.of(0.0, -0.3, 0.3, -0.6, 0.6, -0.8, 0.8, -1.0, 1.0);
    private static final int LEADER_STEPS = 16;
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
    private final List<Predicate<Box>> avoided = new ArrayList<>();

    /** One line of text just above a point, or two astride it. */
    public record Along(List<String> lines, Point at) {}

    public Callouts(Sketch sketch, Box room) {
        this.sketch = sketch;
        this.room = room;
    }

    public void reserve(Box box) {
        taken.add(box);
    }

    /** Keeps labels off a marker. */
    public void reserve(Point at) {
        double half = sketch.unit(3);
        taken.add(new Box(at.x() - half, at.y() - half, at.x() + half, at.y() + half));
    }

    /** Labels cover it only where they have no other place as near. */
    public void avoid(Box box) {
        avoided.add(label -> box.overlap(label) > 0);
    }

    /** The same for a line. */
    public void avoid(Curve line) {
        List<Segment> chords = line.chords();
        avoided.add(label -> {
            Box near = label.grown(sketch.unit(0.5));
            return chords.stream().anyMatch(chord -> near.lengthWithin(chord) > 0);
        });
    }

    /** Tries the places that lie most toward the given point first. A label with no room left is dropped. */
    public void add(String text, Point at, Point toward, TextStyle style) {
        Point wish = toward.minus(at);
        List<Point> ways = new ArrayList<>(WAYS);
        if (wish.dot(wish) > 1) {
            ways.sort(Comparator.comparingDouble(way -> -way.dot(wish) / way.dot(way)));
        }
        place(text, at, ways, style, box -> true);
    }

    private boolean place(String text, Point at, List<Point> ways, TextStyle style, Predicate<Box> suits) {
        Point half = halfSize(text, style);
        for (int ring = 0; ring < RINGS; ring++) {
            double gap = sketch.unit(4.5 + 8 * ring);
            boolean led = ring > 0;
            Optional<Box> best = ways.stream()
                    .map(way -> at.plus(new Point(way.x() * (half.x() + gap), way.y() * (half.y() + gap))))
                    .map(centre -> Box.between(centre.minus(half), centre.plus(half)))
                    .filter(box -> isFree(box) && suits.test(box) && !(led && crossesLabel(leader(at, box))))
                    .min(Comparator.comparingLong(this::linesUnder));
            if (best.isPresent()) {
                if (led) {
                    Segment leader = leader(at, best.get());
                    sketch.line(sketch.pen(style.colour(), 0.5), leader.from(), leader.to());
                }
                draw(text, best.get(), style);
                return true;
            }
        }
        return false;
    }

    /** At the nearest place that hides no line, with a leader. False if there is none. */
    public boolean clearOf(String text, Point at, TextStyle style) {
        return place(text, at, WAYS, style, box -> linesUnder(box) == 0);
    }

    /** Right over a point of the line that it names. */
    public void onItsLine(String text, Point at, TextStyle style) {
        Point half = halfSize(text, style);
        draw(text, Box.between(at.minus(half), at.plus(half)), style);
    }

    /** Right over the point if that hides nothing, and otherwise near it. */
    public void over(String text, Point at, TextStyle style) {
        Point half = halfSize(text, style);
        Box box = Box.between(at.minus(half), at.plus(half));
        if (isFree(box) && linesUnder(box) == 0) {
            draw(text, box, style);
        } else {
            add(text, at, at, style);
        }
    }

    /** The places along a line where the text stays about within its ends or, if it is longer, covers them both; the middle first. */
    public List<Along> placesOn(Segment line, List<String> lines, TextStyle style) {
        double slack = Math.abs(line.length() - sketch.medium().width(lines.get(0), style)) / 2 + sketch.unit(5);
        return SHIFTS.stream()
                .map(shift -> new Along(lines, line.at(0.5 + shift * slack / line.length())))
                .toList();
    }

    /** Writes the first of the captions that hides the fewest lines, turned with an axis. False if none has room. */
    public boolean along(List<Along> captions, Axis axis, TextStyle style, Colour ground) {
        record Option(List<String> lines, List<Box> boxes) {}
        Optional<Option> best = captions.stream()
                .map(caption -> new Option(caption.lines, boxesAlong(caption.lines, caption.at, axis, style)))
                .filter(option -> option.boxes.stream().allMatch(this::isFree))
                .min(Comparator.comparingLong(option -> avoided.stream()
                        .filter(hides -> option.boxes.stream().anyMatch(hides))
                        .count()));
        best.ifPresent(option -> {
            for (int k = 0; k < option.lines.size(); k++) {
                Box box = option.boxes.get(k);
                sketch.fill(ground, box.corners());
                if (axis == Axis.X) {
                    sketch.text(option.lines.get(k), box.centre(), Sketch.Align.CENTRE, style);
                } else {
                    sketch.uprightText(option.lines.get(k), box.centre(), style);
                }
                taken.add(box);
            }
        });
        return best.isPresent();
    }

    private List<Box> boxesAlong(List<String> lines, Point at, Axis axis, TextStyle style) {
        return IntStream.range(0, lines.size())
                .mapToObj(k -> {
                    Point centre = at.plus(axis.point(0, (k == 0 ? -0.8 : 0.8) * style.size()));
                    Point reach = axis.point(
                            sketch.medium().width(lines.get(k), style) / 2 + 0.15 * style.size(), 0.58 * style.size());
                    return Box.between(centre.minus(reach), centre.plus(reach));
                })
                .toList();
    }

    /** Writes a text turned along a unit vector, if it hides no label and no line. Returns the box that holds it. */
    public Optional<Box> turned(String text, Point at, Point way, TextStyle style) {
        Point half = way.times(sketch.medium().width(text, style) / 2);
        Segment middle = new Segment(at.minus(half), at.plus(half));
        int count = (int) Math.ceil(middle.length() / style.size());
        List<Box> boxes = IntStream.range(0, count)
                .mapToObj(k -> middle.at((k + 0.5) / count))
                .map(centre -> Box.between(centre, centre).grown(0.55 * style.size()))
                .toList();
        if (!boxes.stream().allMatch(box -> isFree(box) && linesUnder(box) == 0)) {
            return Optional.empty();
        }
        sketch.turnedText(text, at, way, style);
        taken.addAll(boxes);
        return boxes.stream().reduce(Box::around);
    }

    /** How many of the things to avoid the box would cover. */
    public long linesUnder(Box box) {
        return avoided.stream().filter(hides -> hides.test(box)).count();
    }

    /** Whether the box is on the drawing and clear of every label. */
    public boolean isFree(Box box) {
        return room.contains(box.low())
                && room.contains(box.high())
                && taken.stream().allMatch(other -> other.overlap(box) == 0);
    }

    private Point halfSize(String text, TextStyle style) {
        return new Point(sketch.medium().width(text, style) / 2 + 0.3 * style.size(), 0.72 * style.size());
    }

    private static Segment leader(Point at, Box box) {
        return new Segment(
                at,
                new Point(
                        Math.max(box.x0(), Math.min(box.x1(), at.x())),
                        Math.max(box.y0(), Math.min(box.y1(), at.y()))));
    }

    /** Whatever covers the leader's own start cannot be helped. */
    private boolean crossesLabel(Segment leader) {
        return taken.stream()
                .filter(box -> !box.contains(leader.from()))
                .anyMatch(box -> IntStream.range(1, LEADER_STEPS)
                        .anyMatch(k -> box.contains(leader.at((double) k / LEADER_STEPS))));
    }

    private void draw(String text, Box box, TextStyle style) {
        Palette palette = sketch.medium().palette();
        sketch.fill(palette.paper(), box.corners());
        sketch.loop(sketch.pen(palette.rule(), 0.5), box.corners());
        sketch.text(text, box.centre(), Sketch.Align.CENTRE, style);
        taken.add(box);
    }
}
