package org.laje.nbr6118.shear;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;
import static org.laje.formula.Expression.pi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.nbr6118.shear.ContourEdges.Edge;
import org.laje.text.Unit;
import org.laje.text.Words;

/**
 * The lengths, in cm, of the critical contours round a column or a load (19.5.2): C at its face, and C′ at 2d.
 *
 * <p>For sides cx and cy, C is 2 cx + 2 cy, and C′ adds four quarter circles of radius 2d, πd each. An edge takes away the side
 * along it and the two arcs beside that; two edges leave one arc. {@link ContourEdges} says where the edges are, and {@link Shadows}
 * what share of the rest is left by the voids nearby.
 */
final class PunchingContours {
    /** Keeps the stress finite where nothing of a contour is left. */
    private static final double LEAST_SHARE = 0.01;

    private static final double FLUSH = 1e-3;

    private final Box loaded;
    private final Expression d;
    private final ContourEdges edges;
    private final Shadows shadows;

    /** A contour, with the key of its name. */
    record Contour(String name, Expression length, ContourPath path) {}

    PunchingContours(Box loaded, Expression d, ContourEdges edges, Shadows shadows) {
        this.loaded = loaded;
        this.d = d;
        this.edges = edges;
        this.shadows = shadows;
    }

    Expression atFace() {
        Expression whole = Collections.min(
                List.of(Expression.sum(straightParts(edges.near())), Expression.sum(straightParts(List.of()))),
                Comparator.comparingDouble(Expression::value));
        double left = shadows.shareAtFace(path(10 * Point.SAME, edges.near()));
        return left < 0.999 ? reduced("k_0", left, whole) : whole;
    }

    /** The shortest of all: one that runs out to a free edge a little beyond 2d can be shorter than the one that closes before it. */
    Contour atTwiceTheDepth() {
        List<List<Edge>> choices = new ArrayList<>(List.of(edges.near()));
        for (Edge far : edges.withinReach()) {
            List.copyOf(choices).stream()
                    .filter(known -> on(known, far.axis()).isEmpty())
                    .forEach(known -> choices.add(
                            Stream.concat(known.stream(), Stream.of(far)).toList()));
        }
        return choices.stream()
                .map(this::contour)
                .min(Comparator.comparingDouble(contour -> contour.length.value()))
                .orElseThrow();
    }

    private Contour contour(List<Edge> open) {
        List<Expression> parts = straightParts(open);
        Expression arcs =
                open.size() == 2 ? pi() : number(open.size() == 1 ? 2 : 4).times(pi());
        parts.add(arcs.times(d));
        Expression whole = Expression.sum(parts);
        ContourPath path = path(2 * Unit.CM.toBase(d.value()), open);
        double left = shadows.effectiveShare(path);
        return left < 1 - Point.SAME
                ? new Contour("outerPerimeter.openings", reduced("k_u", left, whole), path)
                : new Contour(
                        open.stream().allMatch(edge -> edge.gap() < FLUSH) ? "outerPerimeter" : "outerPerimeter.toEdge",
                        whole,
                        path);
    }

    /** The sides along x, then those along y. A side that lies along an edge does not count. */
    private List<Expression> straightParts(List<Edge> open) {
        List<Expression> parts = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Expression counted = on(open, axis).map(this::toward).orElse(side(axis));
            parts.add(on(open, axis.other()).isPresent() ? counted : number(2).times(counted));
        }
        return parts;
    }

    /**
     * A side that runs toward an edge: min(1.5 d; c / 2) at a column that is flush with it (19.5.2.3), and all the way to the border at one
     * that is set well back. Between the two it grows with the gap, so that neither a centimetre of gap nor one of depth changes much.
     */
    private Expression toward(Edge edge) {
        Expression side = side(edge.axis());
        Expression reduced = min(number(1.5).times(d), side.over(2));
        if (edge.gap() < FLUSH) {
            return reduced;
        }
        Expression gap = found("a_" + Words.of(edge.axis()), edge.gap(), Unit.CM);
        Expression growing = reduced.plus(number(3).times(gap));
        return growing.value() < side.plus(gap).value() ? growing : side.plus(gap);
    }

    private Expression side(Axis axis) {
        return found("c_" + Words.of(axis), loaded.side(axis), Unit.CM);
    }

    private ContourPath path(double distance, List<Edge> open) {
        return ContourPath.round(
                loaded,
                distance,
                open.stream()
                        .map(edge -> new ContourPath.OpenEnd(
                                edge.axis(),
                                edge.sign(),
                                Unit.CM.toBase(toward(edge).value())))
                        .toList());
    }

    static Expression reduced(String symbol, double share, Expression whole) {
        return found(symbol, Math.max(LEAST_SHARE, share), Unit.NONE).times(whole);
    }

    private static Optional<Edge> on(List<Edge> open, Axis axis) {
        return open.stream().filter(edge -> edge.axis() == axis).findFirst();
    }
}
