package org.laje.nbr6118.punching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;

/**
 * The sides on which the contours round a column or a load do not close, because the concrete ends there. They make it an inner,
 * an edge or a corner column (19.5.2.1 to 19.5.2.4). The code draws columns flush with the edge; the rules for one set back are ours.
 */
final class ContourEdges {
    /** In depths. A contour that ran out from a wider area would enclose much of the load that it is checked for. */
    private static final int WIDEST = 4;

    private final Site site;
    private final Voids voids;
    private final Box loaded;
    private final double distance;
    private final boolean column;
    private final List<Edge> near;

    /**
     * A side of the loaded area on which a contour does not close.
     *
     * @param sign 1 for the high side along the axis, -1 for the low one
     * @param gap from the loaded area to the border that the contour runs out to
     */
    record Edge(Axis axis, int sign, double gap) {}

    /** For the contour at a distance from the loaded area. */
    ContourEdges(Site site, double distance, boolean column) {
        this.site = site;
        this.voids = site.voids();
        this.loaded = site.loaded();
        this.distance = distance;
        this.column = column;
        List<Edge> found =
                sides().flatMap(side -> edgeOn(side, distance).stream()).toList();
        this.near = found.size() < 2 && isAtReentrantCorner() ? List.of(edgeAtReentrantCorner()) : found;
    }

    /** The edges within its distance, at which no contour closes. */
    List<Edge> near() {
        return near;
    }

    /** Each choice of open sides: the near edges, alone and with any further ones that the contour might run out to. */
    List<List<Edge>> choices(double depth) {
        List<List<Edge>> choices = new ArrayList<>(List.of(near));
        // Running out adds twice the gap, and saves a side and two arcs, so no wider gap would shorten C′. C″ looks no
        // further.
        for (Edge far : sides().flatMap(side ->
                        edgeOn(side, Math.min(loaded.side(side.axis.other()), WIDEST * depth) + 2 * Math.PI * depth)
                                .stream())
                .toList()) {
            List.copyOf(choices).stream()
                    .filter(known -> known.stream().noneMatch(edge -> edge.axis == far.axis))
                    .forEach(known -> choices.add(
                            Stream.concat(known.stream(), Stream.of(far)).toList()));
        }
        return choices;
    }

    /** Whether there is a near edge on two opposite sides. */
    boolean isTooNarrow() {
        return near.stream().map(Edge::axis).distinct().count() < near.size();
    }

    PunchingResult.Position position() {
        return switch (near.size()) {
            case 0 -> PunchingResult.Position.INTERIOR;
            case 1 -> PunchingResult.Position.EDGE;
            default -> PunchingResult.Position.CORNER;
        };
    }

    private static Stream<Edge> sides() {
        return Arrays.stream(Axis.values()).flatMap(axis -> Stream.of(new Edge(axis, -1, 0), new Edge(axis, 1, 0)));
    }

    /**
     * A border within a distance is an edge if the contour cannot close round it: an opening must span the contour's whole
     * width, and the outline at least one half of it. Smaller holes and notches only take their own stretch.
     */
    private Optional<Edge> edgeOn(Edge side, double reach) {
        Point way = side.axis.point(side.sign, 0);
        double half = loaded.side(side.axis) / 2;
        double room = site.region().room(loaded.centre(), way, half + reach);
        Point border = loaded.centre().plus(way.times(room));
        // A load near a supported border is not at an edge.
        if (room > half + reach - Point.SAME || (!column && site.isSupported(border)) || !faces(side, border)) {
            return Optional.empty();
        }
        Point beyond = border.plus(way.times(10 * Point.SAME));
        Point aside = side.axis.point(0, loaded.side(side.axis.other()) / 2 + distance - 10 * Point.SAME);
        long flanks = Stream.of(aside, aside.times(-1))
                .filter(shift -> site.region()
                        .partsOf(new Segment(beyond, beyond.plus(shift)))
                        .isEmpty())
                .count();

        return flanks >= (voids.isInAnOpening(beyond) ? 2 : 1)
                ? Optional.of(new Edge(side.axis, side.sign, room - half))
                : Optional.empty();
    }

    /** Behind the nearest edge only a parallel border is another edge. Along it, one that turns by 27° or more makes a corner. */
    private boolean faces(Edge side, Point border) {
        double least = side.axis == site.along() ? 0.45 : 0.9;
        return site.region().edges().stream()
                .filter(edge -> edge.distanceTo(border) < 100 * Point.SAME)
                .anyMatch(edge ->
                        -side.sign * edge.tangent(edge.shareOf(border)).left().on(side.axis) > least);
    }

    /** Of the outline. The corner of an opening takes its shadow instead. */
    private boolean isAtReentrantCorner() {
        Point centre = loaded.centre();
        return site.region().locate(centre) == Location.RE_ENTRANT_CORNER
                && !site.isSupported(centre)
                && !voids.isInAnOpening(centre);
    }

    /** It counts as an edge: of the two, the one that leaves the shorter contour. */
    private Edge edgeAtReentrantCorner() {
        double hair = 10 * Point.SAME;
        return sides().filter(side -> Stream.of(-hair, hair)
                        .anyMatch(aside -> !site.region()
                                .contains(loaded.centre().plus(side.axis.point(side.sign * hair, aside)))))
                .max(Comparator.comparingDouble(side -> loaded.side(side.axis)))
                .orElse(new Edge(site.along().other(), 1, 0));
    }
}
