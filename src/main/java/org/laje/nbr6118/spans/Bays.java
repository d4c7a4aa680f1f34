package org.laje.nbr6118.spans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Curve;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.plate.Plate;

/** Divides a slab into bays along its inner supports and its lines of columns, for the load patterns and the bars. */
public final class Bays {
    /** Columns closer than this to one line stand on it. */
    private static final double SAME_LINE = 0.6;

    /** Lines that differ by less than this, in radians, have one direction. */
    private static final double SAME_WAY = 2e-3;

    private static final int SAMPLES = 3;

    private final Plate plate;
    private final List<Point> bareColumns;
    private final List<Bay> bays = new ArrayList<>();

    /** One bay, with its greatest span and its place in the grid of supports. Its region is a rectangle if one holds its concrete and no other. */
    public record Bay(Region region, double span, int alongX, int alongY) {
        public int index(Axis axis) {
            return axis == Axis.X ? alongX : alongY;
        }

        /** The bounds of its region. */
        public Box box() {
            return region.bounds();
        }
    }

    /** A convex cell of the plan, with the number of cuts before it each way. */
    private record Cell(Region region, int alongX, int alongY) {}

    Bays(Plate plate, List<Point> bareColumns, Spans spans) {
        this.bareColumns = bareColumns;
        this.plate = plate;
        List<Segment> inner = plate.lines().stream()
                .filter(line -> Supports.isInner(plate, line))
                .map(line -> line.curve().chord())
                .toList();
        Point way = mainDirection(inner);
        List<Cell> cells = grid(way, inner);
        for (Segment support : inner) {
            if (!isSquare(support, way)) {
                cells = cells.stream()
                        .flatMap(cell -> split(cell, support, way))
                        .toList();
            }
        }
        for (Cell cell : cells) {
            // A balcony and a room may share a cell without touching; each is then a bay.
            List<Region> pieces = (cell.region.isBox()
                            ? plate.region().within(cell.region.bounds())
                            : plate.region().within(cell.region))
                    .pieces().stream()
                            .filter(piece -> piece.area() > Point.SAME)
                            .toList();
            for (Region piece : pieces) {
                double span =
                        samples(piece, way).mapToDouble(spans::at).max().orElseGet(() -> spans.at(piece.deepest()));
                Box box = pieces.size() == 1 && cell.region.isBox() ? cell.region.bounds() : piece.bounds();
                boolean alone = plate.region().within(box).area() < piece.area() + Point.SAME;
                bays.add(new Bay(alone ? box.region() : piece, span, cell.alongX, cell.alongY));
            }
        }
    }

    public List<Bay> all() {
        return Collections.unmodifiableList(bays);
    }

    public Bay at(Point point) {
        return Collections.min(bays, Comparator.comparingDouble(bay -> bay.region.distanceTo(point)));
    }

    /** Those that a point lies in or on the side of; else the nearest. */
    public List<Bay> touching(Point point) {
        List<Bay> touching = bays.stream()
                .filter(bay -> bay.region.distanceTo(point) <= 10 * Point.SAME)
                .toList();
        return touching.isEmpty() ? List.of(at(point)) : touching;
    }

    /** Whether a bare column stands in a bay or on one of its sides. */
    public boolean hasBareColumn(Bay bay) {
        return bareColumns.stream().anyMatch(column -> bay.region.distanceTo(column) <= SAME_LINE + Point.SAME);
    }

    /** The direction that most of the straight sides and supports run along or across; x, unless another has more. */
    private Point mainDirection(List<Segment> inner) {
        List<Segment> lines = Stream.concat(
                        inner.stream(),
                        plate.region().edges().stream()
                                .filter(Segment.class::isInstance)
                                .map(Curve::straight))
                .toList();
        ToDoubleFunction<Point> length = way -> lines.stream()
                .filter(line -> isSquare(line, way))
                .mapToDouble(Segment::length)
                .sum();
        Point best = new Point(1, 0);
        for (Segment line : lines) {
            best = length.applyAsDouble(line.direction()) > length.applyAsDouble(best) + SAME_WAY
                    ? line.direction()
                    : best;
        }
        return best;
    }

    private static boolean isSquare(Segment line, Point way) {
        return Math.abs(line.direction().dot(way) * line.direction().cross(way)) < SAME_WAY;
    }

    private List<Cell> grid(Point way, List<Segment> inner) {
        List<Double> us = cuts(way, inner);
        List<Double> vs = cuts(way.left(), inner);
        List<Cell> cells = new ArrayList<>();
        for (int i = 1; i < us.size(); i++) {
            for (int j = 1; j < vs.size(); j++) {
                List<Point> corners = new Box(us.get(i - 1), vs.get(j - 1), us.get(i), vs.get(j)).corners();
                cells.add(new Cell(
                        Loop.through(corners.stream()
                                        .map(corner -> turned(corner, way))
                                        .toList())
                                .region(),
                        i - 1,
                        j - 1));
            }
        }
        return cells;
    }

    /** The bays' limits along a direction. */
    private List<Double> cuts(Point way, List<Segment> inner) {
        double[] ends = plate.region().bounds().corners().stream()
                .mapToDouble(way::dot)
                .sorted()
                .toArray();
        TreeSet<Double> cuts = new TreeSet<>(List.of(ends[0], ends[3]));
        for (Segment line : inner) {
            double level = line.at(0.5).dot(way);
            double apart = line.isAxisParallel() ? Point.SAME : SAME_WAY;
            if (Math.abs(line.direction().dot(way)) < SAME_WAY
                    && cuts.subSet(level - apart, level + apart).isEmpty()) {
                cuts.add(level);
            }
        }
        double near = SAME_LINE / 2 + Point.SAME;
        double[] reach = plate.region().borders().stream()
                .flatMap(border -> Stream.of(border.line().from(), border.line().to()))
                .mapToDouble(way::dot)
                .sorted()
                .toArray();
        cuts.addAll(Coordinates.clustered(bareColumns.stream().mapToDouble(way::dot), SAME_LINE).stream()
                .filter(level -> cuts.subSet(level - near, level + near).isEmpty()
                        && level > reach[0] + near
                        && level < reach[reach.length - 1] - near)
                .toList());
        return List.copyOf(cuts);
    }

    /** Its parts on each side of the whole line of a skew support. */
    private Stream<Cell> split(Cell cell, Segment support, Point way) {
        double far =
                4 * (plate.region().bounds().width() + plate.region().bounds().height());
        boolean acrossX = Math.abs(support.direction().cross(way))
                >= Math.abs(support.direction().dot(way));
        Point normal = support.right().times(Math.signum(support.right().dot(acrossX ? way : way.left())));
        Region beyond = Loop.through(new Box(0, -far, far, far)
                        .corners().stream()
                                .map(corner -> support.from().plus(turned(corner, normal)))
                                .toList())
                .region();
        return Stream.of(
                        new Cell(cell.region.without(beyond), cell.alongX, cell.alongY),
                        new Cell(
                                cell.region.within(beyond),
                                cell.alongX + (acrossX ? 1 : 0),
                                cell.alongY + (acrossX ? 0 : 1)))
                .filter(part -> part.region.area() > Point.SAME);
    }

    /** A lattice on some concrete, which turns with the slab. */
    private static Stream<Point> samples(Region piece, Point way) {
        Box bounds = Box.holding(piece.loops().get(0).polygon().stream()
                .map(point -> new Point(point.dot(way), point.dot(way.left())))
                .toList());
        return bounds.lattice(SAMPLES).map(point -> turned(point, way)).filter(piece::contains);
    }

    private static Point turned(Point point, Point way) {
        return way.times(point.x()).plus(way.left().times(point.y()));
    }
}
