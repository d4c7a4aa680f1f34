package org.laje.nbr6118;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;
import static org.laje.formula.Expression.pi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.model.Axis;
import org.laje.model.Box;
import org.laje.model.Point;
import org.laje.model.Segment;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The critical contours round a column or a load (19.5.2), in cm, less what edges and openings take from them. */
final class PunchingContours {
    private static final int RAYS = 360;

    private final DesignBasis basis;
    private final Box loaded;
    private final Expression d;
    private final double depth;
    private final boolean column;

    /** The axes along which an edge lies within 2d. */
    private final Set<Axis> atEdge = EnumSet.noneOf(Axis.class);

    /** A contour, with the key of its name. */
    record Contour(String name, Expression length) {}

    PunchingContours(DesignBasis basis, Box loaded, Expression d, boolean column) {
        this.basis = basis;
        this.loaded = loaded;
        this.d = d;
        this.depth = Unit.CM.toBase(d.value());
        this.column = column;
        Arrays.stream(Axis.values()).filter(axis -> edgesNear(axis) > 0).forEach(atEdge::add);
        if (atEdge.size() < 2
                && basis.plate.region().quadrantsFilled(loaded.centre()) == 3
                && !isSupported(loaded.centre())) {
            // A re-entrant corner counts as an edge, the one that leaves the shorter contour.
            atEdge.clear();
            atEdge.add(loaded.width() >= loaded.height() ? Axis.X : Axis.Y);
        }
    }

    /** Whether there is an edge within 2d on two opposite sides. */
    boolean isTooNarrow() {
        return Arrays.stream(Axis.values()).anyMatch(axis -> edgesNear(axis) == 2);
    }

    Expression atFace() {
        return Expression.sum(straightParts(Map.of()));
    }

    /** One that runs out to a free edge a little beyond 2d can be shorter than the one that closes before it. */
    Contour atTwiceTheDepth() {
        List<Map<Axis, Double>> choices = new ArrayList<>(List.of(Map.of()));
        for (Axis axis : EnumSet.complementOf(EnumSet.copyOf(atEdge))) {
            gapToEdge(axis)
                    .ifPresent(gap -> List.copyOf(choices).forEach(known -> {
                        Map<Axis, Double> wider = new HashMap<>(known);
                        wider.put(axis, gap);
                        choices.add(wider);
                    }));
        }
        return choices.stream()
                .map(this::contour)
                .min(Comparator.comparingDouble(contour -> contour.length.value()))
                .orElseThrow();
    }

    /** {@code gaps} are from the loaded area to the edges that the contour runs out to. */
    private Contour contour(Map<Axis, Double> gaps) {
        int edges = atEdge.size() + gaps.size();
        List<Expression> parts = straightParts(gaps);
        parts.add((edges == 2 ? pi() : number(edges == 1 ? 2 : 4).times(pi())).times(d));
        Expression whole = Expression.sum(parts);
        double left = 1 - shadow(edges == 0) * Math.pow(2, edges);
        return left < 1
                ? new Contour(
                        "outerPerimeter.openings",
                        found("k_u", Math.max(0.01, left), Unit.NONE).times(whole))
                : new Contour(gaps.isEmpty() ? "outerPerimeter" : "outerPerimeter.toEdge", whole);
    }

    /** At an edge, the sides that run toward it count only min(1.5 d; c / 2), and the side along it not at all. */
    private List<Expression> straightParts(Map<Axis, Double> gaps) {
        List<Expression> parts = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Expression side = found("c_" + Words.of(axis), loaded.side(axis), Unit.CM);
            Double gap = gaps.get(axis);
            if (atEdge.contains(axis)) {
                side = min(number(1.5).times(d), side.over(2));
            } else if (gap != null) {
                side = side.plus(found("a_" + Words.of(axis), gap, Unit.CM));
            }
            parts.add(
                    atEdge.contains(axis.other()) || gaps.containsKey(axis.other())
                            ? side
                            : number(2).times(side));
        }
        return parts;
    }

    private long edgesNear(Axis axis) {
        return raysToEdges(axis, 2 * depth).count();
    }

    /** An opening shortens the contour by its shadow instead. */
    private OptionalDouble gapToEdge(Axis axis) {
        return raysToEdges(axis, loaded.side(axis.other()) + 2 * Math.PI * depth)
                .filter(ray -> basis.layout.openings().stream()
                        .noneMatch(opening -> opening.distanceTo(ray.to()) < 10 * Point.SAME))
                .mapToDouble(ray -> ray.length() - loaded.side(axis) / 2)
                .min();
    }

    /** From the centre to the borders within a distance of the loaded area. A load near a supported one is not at an edge. */
    private Stream<Segment> raysToEdges(Axis axis, double distance) {
        Point from = basis.plate.region().nudgedInside(loaded.centre());
        double reach = loaded.side(axis) / 2 + distance;
        return Stream.of(axis.point(-1, 0), axis.point(1, 0))
                .map(way -> new Segment(
                        from, from.plus(way.times(basis.plate.region().room(from, way, reach)))))
                .filter(ray -> ray.length() < reach - Point.SAME && (column || !isSupported(ray.to())));
    }

    private boolean isSupported(Point point) {
        return basis.plate.lines().stream().anyMatch(line -> line.line().contains(point));
    }

    /**
     * The share of all directions in which an opening lies within 8d (19.5.2.6). A whole contour also loses those in which it
     * runs off the concrete, as it does beside a notch.
     */
    private double shadow(boolean whole) {
        Point at = loaded.centre();
        double reach = Math.max(loaded.width(), loaded.height()) / 2;
        List<Segment> sides = basis.layout.openings().stream()
                .filter(opening -> opening.distanceTo(at) < reach + 8 * depth)
                .flatMap(opening -> opening.sides().stream())
                .toList();
        return IntStream.range(0, RAYS)
                        .mapToDouble(k -> 2 * Math.PI * (k + 0.5) / RAYS)
                        .mapToObj(angle -> new Point(Math.cos(angle), Math.sin(angle)))
                        .filter(way -> sides.stream()
                                        .anyMatch(side -> new Segment(at, at.plus(way.times(100)))
                                                .crossing(side)
                                                .isPresent())
                                || (whole
                                        && endsInTheAir(new Segment(
                                                at,
                                                at.plus(new Point(
                                                        way.x() * (loaded.width() / 2 + 2 * depth),
                                                        way.y() * (loaded.height() / 2 + 2 * depth)))))))
                        .count()
                / (double) RAYS;
    }

    private boolean endsInTheAir(Segment ray) {
        return !basis.plate.region().contains(ray.to())
                && basis.plate.lines().stream()
                        .noneMatch(line -> ray.crossing(line.line()).isPresent());
    }
}
