package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.model.Axis;
import org.laje.model.Box;
import org.laje.model.Point;
import org.laje.model.Segment;
import org.laje.model.SupportLine;
import org.laje.plate.Plate;

/** Divides a slab into bays along its inner supports and its lines of columns, and finds the spans between supports. */
public final class Bays {
    /** Columns this close to one line stand on it. */
    private static final double SAME_LINE = 0.6;

    private final Plate plate;
    private final List<Stop> stops = new ArrayList<>();
    private final List<Bay> bays = new ArrayList<>();

    /** One bay, with the span at its middle and its place in the grid of supports. */
    public record Bay(Box box, Span span, int column, int row) {
        int index(Axis axis) {
            return axis == Axis.X ? column : row;
        }
    }

    /** The l of the deflection limits: the distance between supports along an axis, or twice a cantilever's length. */
    public record Span(double length, Axis axis, boolean cantilever) {}

    /** A line that ends a span; {@code fixing} if it can hold a cantilever. */
    private record Stop(Segment line, boolean fixing) {}

    Bays(Plate plate) {
        this.plate = plate;
        plate.lines().forEach(line -> stops.add(new Stop(line.line(), isContinuous(line))));
        List<Double> xs = cuts(Axis.X);
        List<Double> ys = cuts(Axis.Y);
        for (int i = 1; i < xs.size(); i++) {
            for (int j = 1; j < ys.size(); j++) {
                Box box = new Box(xs.get(i - 1), ys.get(j - 1), xs.get(i), ys.get(j));
                List<List<Box>> pieces = piecesWithin(box);
                for (List<Box> piece : pieces) {
                    Box largest = Collections.max(piece, Comparator.comparingDouble(Box::area));
                    Box extent = pieces.size() == 1 ? box : piece.stream().reduce(largest, Box::around);
                    bays.add(new Bay(extent, spanAt(largest.centre()), i - 1, j - 1));
                }
            }
        }
    }

    /** A balcony and a room may share a box of the grid without touching; each is then a bay. */
    private List<List<Box>> piecesWithin(Box box) {
        List<List<Box>> pieces = new ArrayList<>();
        plate.region().cells().stream()
                .flatMap(cell -> cell.intersection(box).stream())
                .forEach(cell -> {
                    List<List<Box>> touched = pieces.stream()
                            .filter(piece -> piece.stream().anyMatch(cell::adjoins))
                            .toList();
                    pieces.removeAll(touched);
                    pieces.add(Stream.concat(touched.stream().flatMap(List::stream), Stream.of(cell))
                            .toList());
                });
        return pieces;
    }

    public List<Bay> all() {
        return Collections.unmodifiableList(bays);
    }

    List<Bay> cantilevers() {
        return bays.stream().filter(bay -> bay.span.cantilever).toList();
    }

    Bay at(Point point) {
        return Collections.min(bays, Comparator.comparingDouble(bay -> bay.box.distanceTo(point)));
    }

    /** Whether the slab hogs over a line: it is fixed there, or goes on beyond it. */
    boolean isContinuous(SupportLine line) {
        return line.support().resistsTurning()
                || plate.region().borderUnder(line.line()).isEmpty();
    }

    /** The columns that carry the slab itself, with no beam or wall over them, by index. */
    List<Integer> bareColumns() {
        return IntStream.range(0, plate.columns().size())
                .filter(i -> plate.lines().stream()
                        .noneMatch(line -> line.line().contains(plate.columns().get(i))))
                .boxed()
                .toList();
    }

    /** Whether a bare column stands in a bay or on one of its sides. */
    boolean hasBareColumn(Bay bay) {
        return bareColumns().stream()
                .anyMatch(index -> bay.box.distanceTo(plate.columns().get(index)) <= SAME_LINE);
    }

    /** The shortest span through a point. */
    Span spanAt(Point point) {
        List<Span> spans = Arrays.stream(Axis.values())
                .flatMap(axis -> spanAlong(point, axis, true).stream())
                .toList();
        if (spans.isEmpty()) {
            spans = Arrays.stream(Axis.values())
                    .flatMap(axis -> spanAlong(point, axis, false).stream())
                    .toList();
        }
        return spans.stream().min(Comparator.comparingDouble(Span::length)).orElseGet(() -> diagonalOverhang(point));
    }

    /** Empty if nothing supports the slab that way. With {@code mustFix}, a cantilever needs a support that can hold it. */
    Optional<Span> spanAlong(Point point, Axis axis, boolean mustFix) {
        List<Optional<Stop>> ends = new ArrayList<>();
        double length = 0;
        for (int way = -1; way <= 1; way += 2) {
            Point direction = axis.point(way, 0);
            // A hair inward, so that a point on an edge sees past it, and one on a support sees it on one side.
            Point from = plate.region().nudgedInside(point);
            double room = plate.region().roomAcrossOpenings(from, direction);
            Segment ray = new Segment(from, from.plus(direction.times(room + SAME_LINE)));
            Optional<Stop> stop = stops.stream()
                    .filter(each -> ray.crossing(each.line).isPresent())
                    .min(Comparator.comparingDouble(each -> each.line.distanceTo(from)));
            length += stop.map(found -> Math.abs(found.line.level() - from.on(axis)))
                    .orElse(room);
            ends.add(stop);
        }
        List<Stop> found = ends.stream().flatMap(Optional::stream).toList();
        double tidy = Math.round(length * 1e6) / 1e6;
        if (found.size() == 2) {
            return Optional.of(new Span(tidy, axis, false));
        }
        return found.stream()
                .filter(stop -> stop.fixing || !mustFix)
                .findFirst()
                .map(stop -> new Span(2 * tidy, axis, true));
    }

    /** A corner that projects beyond a column both ways. */
    private Span diagonalOverhang(Point point) {
        Point root = Stream.concat(plate.columns().stream(), stops.stream().map(stop -> stop.line.nearestTo(point)))
                .min(Comparator.comparingDouble(point::distanceTo))
                .orElseThrow();
        Point tip = point;
        for (Axis axis : Axis.values()) {
            Point away = axis.point(point.on(axis) >= root.on(axis) ? 1 : -1, 0);
            tip = tip.plus(
                    away.times(plate.region().roomAcrossOpenings(plate.region().nudgedInside(point), away)));
        }
        return new Span(2 * tip.distanceTo(root), new Segment(root, tip).axis(), true);
    }

    /** The bays' limits along an axis. Each line of bare columns also becomes a stop. */
    private List<Double> cuts(Axis axis) {
        Box bounds = plate.region().bounds();
        TreeSet<Double> cuts =
                new TreeSet<>(List.of(bounds.low().on(axis), bounds.high().on(axis)));
        plate.lines().stream()
                .filter(line -> line.line().axis() != axis
                        && plate.region().borderUnder(line.line()).isEmpty())
                .forEach(line -> cuts.add(line.line().level()));
        List<Point> left =
                new ArrayList<>(bareColumns().stream().map(plate.columns()::get).toList());
        while (!left.isEmpty()) {
            double level = left.get(0).on(axis);
            List<Point> row = left.stream()
                    .filter(column -> Math.abs(column.on(axis) - level) <= SAME_LINE)
                    .toList();
            left.removeAll(row);
            addColumnLine(axis.other(), level, row);
            if (cuts.subSet(level - SAME_LINE / 2, level + SAME_LINE / 2).isEmpty()) {
                cuts.add(level);
            }
        }
        return List.copyOf(cuts);
    }

    /** From the first column to the last, and on to any support line that it points at. */
    private void addColumnLine(Axis along, double level, List<Point> row) {
        Box bounds = plate.region().bounds();
        Segment whole = new Segment(
                along.point(bounds.low().on(along), level),
                along.point(bounds.high().on(along), level));
        var extent = Stream.concat(
                        row.stream(), plate.lines().stream().flatMap(line -> whole.crossing(line.line()).stream()))
                .mapToDouble(point -> point.on(along))
                .summaryStatistics();
        if (extent.getMax() - extent.getMin() > SAME_LINE) {
            stops.add(new Stop(
                    new Segment(along.point(extent.getMin(), level), along.point(extent.getMax(), level)), true));
        }
    }
}
