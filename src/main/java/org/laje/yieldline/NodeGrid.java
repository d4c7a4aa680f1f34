package org.laje.yieldline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Border;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;

/**
 * The nodes that yield lines may join, and those lines. The nodes are a grid; where the edges or supports do not follow it,
 * they have loose nodes of their own, from which a line may run to any node in sight.
 */
final class NodeGrid {
    /** In steps of the grid. */
    private static final int REACH = 8;

    /** The least distance between nodes that the slab does not call for, in spacings. */
    private static final double APART = 0.35;

    /** A loose node's short lines are no longer than this, in spacings. */
    private static final double NEAR = 1.6;

    /** Both for each division, so that a slab with a long and winding edge takes a bounded time. */
    private static final int MOST_EDGE_STEPS = 14;

    private static final long MOST_LOOSE_LINES = 5000;

    private final Region region;
    private final Frame frame;
    private final List<Segment> barriers = new ArrayList<>();
    private final double spacing;
    private final int divisions;
    private final List<Double> xs;
    private final List<Double> ys;
    private final List<Point> loose = new ArrayList<>();
    private final Map<Point, Integer> numbers = new LinkedHashMap<>();

    /** A line between two nodes. The short ones alone let the slab move in any way, if stiffly. */
    record Link(Segment line, boolean isShort) {}

    /** {@code divisions} is for each side of a square of the same area. */
    NodeGrid(Footprints footprints, Frame frame, List<PlateLoad> loads, Capacities capacities, int divisions) {
        Plate plate = footprints.plate();
        this.region = plate.region();
        this.frame = frame;
        this.divisions = divisions;
        region.borders().forEach(border -> barriers.add(border.line()));
        plate.lines().stream()
                .map(SupportLine::line)
                .filter(line -> region.borderUnder(line).isEmpty())
                .forEach(barriers::add);
        boolean inRows = footprints.inRows(frame, divisions);
        Function<Axis, List<Double>> faces = axis -> inRows ? footprints.faces(frame, axis) : List.of();
        List<Segment> own = linesOf(footprints.whole());
        boolean onGrid = inRows && own.stream().allMatch(Segment::isAxisParallel);
        this.spacing = onGrid
                ? Math.sqrt(region.bounds().area()) / divisions
                : Math.max(
                                Math.sqrt(region.area()),
                                footprints.whole().barriers().stream()
                                                .mapToDouble(Segment::length)
                                                .sum()
                                        / MOST_EDGE_STEPS)
                        / divisions;
        GridLines lines = new GridLines(plate, loads, frame, spacing, faces);
        this.xs = onGrid ? lines.throughAll(own, capacities, Axis.X) : lines.throughChief(barriers, Axis.X);
        this.ys = onGrid ? lines.throughAll(own, capacities, Axis.Y) : lines.throughChief(barriers, Axis.Y);
        if (onGrid) {
            addOffGrid(linesOf(plate));
        } else {
            addLoose(footprints, loads);
        }
        loose.forEach(node -> numbers.put(node, numbers.size()));
        for (double x : xs) {
            ys.stream()
                    .map(y -> frame.onPlan(x, y))
                    .filter(node -> region.contains(node) && (onGrid || hasRoom(node)))
                    .forEach(node -> numbers.put(node, numbers.size()));
        }
    }

    private static List<Segment> linesOf(Plate plate) {
        return Stream.concat(
                        plate.region().borders().stream().map(Border::line),
                        plate.lines().stream().map(SupportLine::line))
                .toList();
    }

    Set<Point> nodes() {
        return numbers.keySet();
    }

    int number(Point node) {
        return Objects.requireNonNull(numbers.get(node));
    }

    /** The steps from node to node along an edge or a support. */
    List<Segment> steps(Segment line) {
        List<Point> on = nodes().stream()
                .filter(node -> line.distanceTo(node) <= 2 * Point.SAME)
                .sorted(Comparator.comparingDouble(line::shareOf))
                .toList();
        return IntStream.range(1, on.size())
                .mapToObj(k -> new Segment(on.get(k - 1), on.get(k)))
                .toList();
    }

    /** The lines inside the slab. None crosses an edge or a support. */
    List<Link> links() {
        List<Link> links = gridLinks();
        if (!loose.isEmpty()) {
            links.addAll(looseLinks());
        }
        return links;
    }

    /** The vertices of round columns, on a slab that otherwise follows the grid. */
    private void addOffGrid(List<Segment> lines) {
        lines.stream()
                .flatMap(line -> Stream.of(line.from(), line.to()))
                .filter(end -> xs.stream()
                        .noneMatch(x ->
                                ys.stream().anyMatch(y -> frame.onPlan(x, y).coincides(end))))
                .forEach(end -> addLoose(end, Point.SAME));
    }

    private void addLoose(Footprints footprints, List<PlateLoad> loads) {
        Plate plate = footprints.plate();
        List<Segment> lines = linesOf(plate);
        List<Curve> stretches =
                lines.stream().flatMap(line -> line.nodedBy(lines).stream()).toList();
        stretches.forEach(stretch -> List.of(stretch.from(), stretch.to()).forEach(end -> addLoose(end, Point.SAME)));
        plate.columns().forEach(column -> addLoose(column, Point.SAME));
        for (PlateLoad load : loads) {
            if (load instanceof PlateLoad.Force force) {
                addLoose(force.at(), spacing / 50);
            }
        }
        // A rectangular column's faces run along the plan's axes, whichever way the grid does.
        for (Frame rows : List.of(Frame.PLAN, frame)) {
            if (footprints.inRows(rows, divisions)) {
                for (Axis axis : Axis.values()) {
                    List<Double> faces = footprints.faces(rows, axis);
                    stretches.forEach(stretch -> addCrossings(stretch.chord(), rows, axis, faces, spacing / 50));
                }
            }
        }
        for (Curve stretch : stretches) {
            if (stretch.length() > 1.5 * spacing) {
                Axis along = frame.local(stretch.chord()).nearestAxis();
                for (Axis axis : List.of(along, along.other())) {
                    addCrossings(stretch.chord(), frame, axis, axis == Axis.X ? xs : ys, APART * spacing);
                }
            }
        }
    }

    /** Where lines at some levels cross it, so that a yield line along one of them can run on to it. */
    private void addCrossings(Segment line, Frame rows, Axis axis, List<Double> levels, double apart) {
        double from = rows.local(line.from()).on(axis);
        double to = rows.local(line.to()).on(axis);
        for (double at : levels) {
            if (at > Math.min(from, to) + Point.SAME && at < Math.max(from, to) - Point.SAME) {
                addLoose(line.at((at - from) / (to - from)), apart);
            }
        }
    }

    private void addLoose(Point node, double apart) {
        if (loose.stream().allMatch(other -> other.distanceTo(node) > apart)) {
            loose.add(node);
        }
    }

    private boolean hasRoom(Point node) {
        return barriers.stream().allMatch(line -> line.distanceTo(node) > APART * spacing)
                && loose.stream().allMatch(other -> other.distanceTo(node) > APART * spacing);
    }

    private List<Link> gridLinks() {
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < xs.size(); i++) {
            for (int j = 0; j < ys.size(); j++) {
                Point from = frame.onPlan(xs.get(i), ys.get(j));
                for (int di = 0; di <= REACH && i + di < xs.size() && isGridNode(from); di++) {
                    for (int dj = di == 0 ? 1 : Math.max(-REACH, -j); dj <= REACH && j + dj < ys.size(); dj++) {
                        Segment line = new Segment(from, frame.onPlan(xs.get(i + di), ys.get(j + dj)));
                        if (commonDivisor(di, Math.abs(dj)) == 1 && isGridNode(line.to()) && isClear(line)) {
                            links.add(new Link(line, Math.max(di, Math.abs(dj)) <= 1));
                        }
                    }
                }
            }
        }
        return links;
    }

    private boolean isGridNode(Point point) {
        return numbers.getOrDefault(point, -1) >= loose.size();
    }

    private List<Link> looseLinks() {
        List<Point> nodes = List.copyOf(nodes());
        Stream<Link> alongSupports = barriers.stream()
                .skip(region.borders().size())
                .flatMap(line -> steps(line.ascending()).stream())
                .filter(step -> region.locate(step.at(0.5)) == Location.INSIDE)
                .distinct()
                .map(step -> new Link(step, true));
        Stream<Link> across = IntStream.range(0, loose.size())
                .boxed()
                .flatMap(i -> nodes.stream().skip(i + 1L).map(to -> new Segment(nodes.get(i), to)))
                .filter(line -> isClear(line) && passesNoNode(line, nodes))
                .sorted(Comparator.comparingDouble(Segment::length))
                .limit(MOST_LOOSE_LINES * divisions)
                .filter(line -> barriers.stream()
                        .skip(region.borders().size())
                        .allMatch(support -> line.lengthAlong(support, Point.SAME) <= Point.SAME))
                .map(line -> new Link(line, line.length() <= NEAR * spacing));
        return Stream.concat(alongSupports, across).toList();
    }

    /** A line through a node is only the sum of its parts. */
    private static boolean passesNoNode(Segment line, List<Point> nodes) {
        Point way = line.direction();
        double length = line.length();
        for (Point node : nodes) {
            double dx = node.x() - line.from().x();
            double dy = node.y() - line.from().y();
            if (Math.abs(way.x() * dy - way.y() * dx) < Point.SAME) {
                double along = way.x() * dx + way.y() * dy;
                if (along > Point.SAME && along < length - Point.SAME) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isClear(Segment line) {
        Point way = line.direction();
        for (Segment barrier : barriers) {
            double start = way.cross(barrier.from().minus(line.from()));
            double end = way.cross(barrier.to().minus(line.from()));
            boolean aside = Math.min(start, end) > 2 * Point.SAME || Math.max(start, end) < -2 * Point.SAME;
            if (!aside
                    && line.crossing(barrier)
                            .filter(point -> !point.coincides(line.from()) && !point.coincides(line.to()))
                            .isPresent()) {
                return false;
            }
        }
        return region.locate(line.at(0.5)) == Location.INSIDE;
    }

    private static int commonDivisor(int a, int b) {
        return b == 0 ? a : commonDivisor(b, a % b);
    }
}
