package org.laje.nbr6118.spans;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Arc;
import org.laje.geometry.Border;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.Column;
import org.laje.model.structure.RibRuns;
import org.laje.plate.Plate;

/**
 * The spans of a slab, by {@link SpanSearch}. They run from support to support, so its inner openings are taken as filled; a notch in
 * the outline is not.
 */
public final class Spans {
    /**
     * Filling the openings at most doubles a span, or the rim of a courtyard would be judged by the courtyard's width. That leaves four
     * times a point's distance a from its support, and a simple span that sags l / 250 sags at most 3.2 a / 250 there.
     */
    private static final double MOST_GAIN = 2;

    private static final double NEAR = 1e-3;

    private static final double ALONG = Math.cos(Math.toRadians(35));

    private final SpanSearch filled;
    private final SpanSearch actual;

    /** With no columns; null if there are no walls or beams. */
    private final @Nullable SpanSearch betweenWalls;

    /** Null unless the slab is of one-way ribs. */
    private final @Nullable RibRuns ribs;

    Spans(Plate plate, List<Point> bareColumns) {
        Plate.Strips strips = plate.strips();
        this.ribs = strips == null ? null : strips.runs();
        Region solid = plate.region().filled();
        this.actual = new SpanSearch(plate.region(), SpanEnd.all(plate, bareColumns, plate.region()), plate.columns());
        this.filled = solid.equals(plate.region())
                ? actual
                : new SpanSearch(solid, SpanEnd.all(plate, bareColumns, solid), plate.columns());
        this.betweenWalls =
                plate.lines().isEmpty() ? null : new SpanSearch(solid, SpanEnd.all(plate, List.of(), solid), List.of());
    }

    /** On a support, the greater of the spans beside it. That of one-way ribs is their own, or twice their overhang. */
    public double at(Point point) {
        if (ribs != null) {
            return ribs.spansAt(point).stream()
                    .mapToDouble(span -> span.hasFreeEnd() ? 2 * span.length() : span.length())
                    .reduce(NEAR, Math::max);
        }
        return hasOpenings() ? Math.min(filled.at(point), MOST_GAIN * actual.at(point)) : actual.at(point);
    }

    /** With the openings left open. */
    public double onConcreteAt(Point point) {
        return actual.at(point);
    }

    /**
     * The span against which a deflection is judged. A line of columns sags with the bays on both sides, so a point up to a quarter of
     * a span beyond one still belongs to that span.
     */
    public double ofSagAt(Point point) {
        double own = ofPanelAt(point);
        double span = own;
        for (SpanEnd end : columnLinesSeenFrom(point)) {
            Segment across = new Segment(point, end.line().nearestTo(point));
            if (across.length() > Point.SAME && end.clearance(point) < own) {
                Point beyond = across.to().plus(across.direction().times(SpanSearch.OFF_SUPPORT));
                double there = actual.concrete().contains(beyond) ? ofPanelAt(beyond) : 0;
                span = across.length() <= there / 4 + Point.SAME ? Math.max(span, there) : span;
            }
        }
        return span;
    }

    /**
     * The span by which a point of a line of columns may sag: the line's length, and near an end four times the distance to it, which a
     * line within its own limit never reaches. 0 for a point on no such line.
     */
    public double ofColumnLineAt(Point point) {
        return filled.ends().stream()
                .filter(end -> end.kind() == SpanEnd.Kind.COLUMN_LINE)
                .map(end -> end.line().straight())
                .filter(line -> line.distanceTo(point) < NEAR && isMostlyConcrete(line))
                .mapToDouble(line -> Math.min(
                        line.length(),
                        2 * MOST_GAIN * Math.min(point.distanceTo(line.from()), point.distanceTo(line.to()))))
                .reduce(0, Math::max);
    }

    /** The distance between the supports that a straight line through a point meets, one each way; empty if it leaves the slab first. */
    public Optional<Double> chord(Point point, Point way) {
        return filled.chord(point, way);
    }

    /** From each bare column to its neighbours and to the walls beside it. */
    public List<Segment> columnLines() {
        return filled.ends().stream()
                .filter(end -> end.kind() == SpanEnd.Kind.COLUMN_LINE)
                .map(end -> end.line().straight())
                .toList();
    }

    /** The longest line from a column to a neighbour or a wall that runs within 35° of a direction, either way; empty if there is none. */
    public Optional<Double> fromColumn(Point column, Point way) {
        return columnLines().stream()
                .filter(line -> (line.from().coincides(column) || line.to().coincides(column))
                        && Math.abs(line.direction().dot(way)) > ALONG)
                .map(Segment::length)
                .max(Comparator.naturalOrder());
    }

    /** Whether a box lies within the outline. */
    public boolean covers(Box box) {
        return filled.concrete().covers(box);
    }

    /** To the nearest wall, beam or column, as half the side of a square; at a column the square is aligned with a direction. */
    public double clearanceOfSupports(Point point, Point way) {
        return actual.clearanceOfSupports(point, way);
    }

    /**
     * Whether a point on a free side is held by a fixed support or by columns behind it, not by those at the side's ends. The slab passes round an
     * opening whose side is shorter than the way to that support.
     */
    public boolean leansOnARoot(Point point) {
        List<Curve> sides = actual.concrete().edges().stream()
                .filter(edge -> edge.distanceTo(point) < NEAR)
                .toList();
        if (sides.isEmpty()) {
            return false;
        }
        double span = actual.at(point);
        return sides.stream()
                        .anyMatch(side -> !isOfAnOpening(side)
                                || CantileverSearch.widthOf(side, actual.concrete()) > span / 2 - NEAR)
                && actual.ends().stream()
                        .anyMatch(end -> end.kind() != SpanEnd.Kind.HINGED_EDGE
                                && Math.abs(end.clearance(point) - span / 2) < NEAR)
                && !actual.hasChord(point, span + NEAR);
    }

    /** Those that end at the outline, then those that end at an opening. */
    List<Cantilever> cantilevers(List<Column> columns) {
        if (ribs != null) {
            return Overhangs.of(ribs, actual.concrete());
        }
        return Stream.concat(
                        sidesOf(filled.concrete())
                                .flatMap(side -> new CantileverSearch(filled, columns).from(side).stream()),
                        sidesOf(actual.concrete())
                                .filter(this::isOfAnOpening)
                                .flatMap(side -> new CantileverSearch(actual, columns).fromOpening(side).stream()))
                .toList();
    }

    /** The straight ones in the plan's order, then the arcs. */
    private static Stream<Curve> sidesOf(Region concrete) {
        return Stream.concat(
                concrete.borders().stream()
                        .<Curve>map(Border::line)
                        .filter(line -> concrete.edges().stream()
                                .anyMatch(edge ->
                                        edge.equals(line) || edge.reversed().equals(line))),
                concrete.edges().stream().filter(Arc.class::isInstance));
    }

    /**
     * A wall holds a panel's side up, but a line of columns sags over its own length and takes the panel down with it. So the longest
     * such side is the span, unless the walls alone would give a shorter one.
     */
    private double ofPanelAt(Point point) {
        double span = at(point);
        double longest = columnLinesSeenFrom(point).stream()
                .map(end -> end.line().straight())
                .filter(line -> Math.abs(line.nearestTo(point).minus(point).dot(line.direction())) < Point.SAME
                        && isMostlyConcrete(line))
                .mapToDouble(Segment::length)
                .reduce(0, Math::max);
        return longest <= span + 10 * Point.SAME
                ? span
                : Math.max(span, betweenWalls == null ? longest : Math.min(longest, betweenWalls.at(point)));
    }

    /** Those whose nearest point can be reached with no other span end in between. */
    private List<SpanEnd> columnLinesSeenFrom(Point point) {
        // Nearest first, since one of the first few hides nearly all the others.
        List<SpanEnd> ends = filled.ends().stream()
                .map(end -> Map.entry(end, end.line().distanceTo(point)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        return ends.stream()
                .filter(end -> end.kind() == SpanEnd.Kind.COLUMN_LINE)
                .filter(end -> {
                    Segment across = new Segment(point, end.line().nearestTo(point));
                    return across.length() <= Point.SAME
                            || (ends.stream()
                                            .allMatch(other -> across.crossings(other.line()).stream()
                                                    .allMatch(
                                                            at -> at.distanceTo(point) > across.length() - Point.SAME))
                                    && filled.concrete().room(point, across.direction(), across.length())
                                            >= across.length() - Point.SAME);
                })
                .toList();
    }

    private boolean isMostlyConcrete(Segment line) {
        return actual.concrete().partsOf(line).stream()
                        .mapToDouble(Segment::length)
                        .sum()
                > line.length() / 2 + Point.SAME;
    }

    private boolean hasOpenings() {
        return !filled.equals(actual);
    }

    private boolean isOfAnOpening(Curve side) {
        return filled.concrete().locate(side.at(0.5)) == Location.INSIDE;
    }
}
