package org.laje.nbr6118.spans;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laje.geometry.Arc;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;

/** A line at which spans end: a wall, a beam, or a line of columns. */
public record SpanEnd(Curve line, Kind kind) {
    /** A column that sees a line at this angle or more stands in its way. Grids up to 2 : 1 keep both sides and lose their diagonals. */
    private static final double IN_THE_WAY = Math.cos(Math.toRadians(65));

    private static final double LONE = 1e-4;

    /** How the line holds the slab. */
    public enum Kind {
        /** A side of the slab that is free to turn. */
        HINGED_EDGE,
        /** A side that is fixed, by a slab or a beam outside the model. */
        FIXED_EDGE,
        /** A wall or a beam with slab on both sides. */
        INNER,
        /** The slab itself, from a column to its neighbour or to a wall. */
        COLUMN_LINE
    }

    /** The supports, and the lines that join each bare column to its neighbours and to the nearest point of each adjacent wall. */
    static List<SpanEnd> all(Plate plate, List<Point> columns, Region concrete) {
        List<SpanEnd> ends = new ArrayList<>();
        plate.lines().forEach(line -> ends.add(new SpanEnd(line.curve(), kindOf(plate, line))));
        List<Curve> walls = plate.lines().stream().map(SupportLine::curve).toList();

        for (int k = 0; k < columns.size(); k++) {
            Point column = columns.get(k);
            Stream.concat(
                            columns.subList(0, k).stream().map(other -> new Segment(column, other)),
                            toWalls(column, walls))
                    .filter(line -> columns.stream().noneMatch(other -> isInTheWay(other, line))
                            && walls.stream().noneMatch(wall -> cuts(wall, line))
                            && concrete.covers(line))
                    .forEach(line -> ends.add(new SpanEnd(line, Kind.COLUMN_LINE)));
        }
        // A column that is joined to nothing is the root of the slab all round it.
        for (Point column : columns) {
            if (ends.stream().noneMatch(end -> end.line.contains(column))) {
                Stream.of(new Point(LONE, 0), new Point(0, LONE))
                        .forEach(half -> ends.add(
                                new SpanEnd(new Segment(column.minus(half), column.plus(half)), Kind.COLUMN_LINE)));
            }
        }
        return ends;
    }

    /**
     * Half the side of the largest square round a point, aligned with this line, that the line does not enter. Squares, not
     * circles, give the corner of an L the span of its arms, and a balcony that wraps a corner its own length. An arc has no
     * direction to align with, so there it is the distance, and a circle spans its diameter.
     */
    public double clearance(Point point) {
        if (line instanceof Arc) {
            return line.distanceTo(point);
        }
        double length = line.length();
        double wayX = (line.to().x() - line.from().x()) / length;
        double wayY = (line.to().y() - line.from().y()) / length;
        double dx = point.x() - line.from().x();
        double dy = point.y() - line.from().y();
        double along = dx * wayX + dy * wayY;
        return Math.max(Math.abs(dx * wayY - dy * wayX), Math.max(-along, along - length));
    }

    /** The way it runs where it is nearest to a point. */
    Point directionNear(Point point) {
        return line.tangent(line.shareOf(point));
    }

    private static Kind kindOf(Plate plate, SupportLine line) {
        if (Supports.isInner(plate, line)) {
            return Kind.INNER;
        }
        return line.support().resistsTurning() ? Kind.FIXED_EDGE : Kind.HINGED_EDGE;
    }

    /** Square to a wall; or to its end, if no nearer wall is in the way. */
    private static Stream<Segment> toWalls(Point column, List<Curve> walls) {
        return walls.stream().flatMap(wall -> {
            Segment line = new Segment(column, wall.nearestTo(column));
            boolean square = Math.abs(line.direction().dot(wall.tangent(wall.shareOf(column)))) < Point.SAME;
            return square || walls.stream().noneMatch(other -> isInTheWay(other.nearestTo(column), line))
                    ? Stream.of(line)
                    : Stream.empty();
        });
    }

    private static boolean isInTheWay(Point point, Segment line) {
        return !point.coincides(line.from())
                && !point.coincides(line.to())
                && new Segment(point, line.from()).direction().dot(new Segment(point, line.to()).direction())
                        < IN_THE_WAY;
    }

    private static boolean cuts(Curve wall, Segment line) {
        return line.crossings(wall).stream().anyMatch(at -> !at.coincides(line.to()));
    }
}
