package org.laje.nbr6118.punching;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;
import static org.laje.formula.Expression.pi;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Symbol;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.nbr6118.punching.ContourEdges.Edge;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/**
 * One contour round a column or a load, with the formulas of 19.5.2 for any distance r from the face. Lengths are in cm.
 *
 * <p>Closed, it has four sides and four quarter circles. An edge takes away the side along it and the two arcs beside that; two edges
 * leave one arc. The length u is the reduced one at an edge, but Wp is always of the whole contour, about the column's own axis.
 */
final class Contour {
    /** Keeps the stress finite where nothing of a contour is left. */
    private static final double LEAST_SHARE = 0.01;

    static final double FLUSH = 1e-3;

    private final Loaded loaded;
    private final Box box;
    private final Ring ring;
    private final Expression r;
    private final Expression d;
    private final List<Edge> open;
    private final Shadows shadows;
    private final Expression length;
    private final boolean shadowed;
    private final Map<Axis, Expression> moduli = new EnumMap<>(Axis.class);

    /** {@code box} is the loaded area on its site. */
    Contour(Loaded loaded, Box box, Ring ring, Expression r, Expression d, List<Edge> open, Shadows shadows) {
        this.loaded = loaded;
        this.box = box;
        this.ring = ring;
        this.r = r;
        this.d = d;
        this.open = open;
        this.shadows = shadows;
        double left = shadows.share(counted(), at -> 1);
        this.shadowed = left < 0.999;
        this.length = reduced(ring.symbol("k_u"), left, wholeLength());
    }

    double length() {
        return length.value();
    }

    /** At any distance, with the same open sides, and all the way to the edges. */
    ContourPath path(double distance) {
        return path(distance, this::toBorder);
    }

    /** What counts of it. */
    ContourPath counted() {
        return path(distance(), this::counted);
    }

    /** Whether there is slab between the face and the edge that it runs out to. */
    boolean isSetBack(Axis axis) {
        return gap(axis).filter(gap -> gap.value() > 0).isPresent();
    }

    /** Writes the steps of its length u. */
    Expression perimeter(Worksheet sheet) {
        open.stream()
                .map(this::leg)
                .filter(leg -> sheet.steps().stream()
                        .noneMatch(step -> step.expression().equals(leg.expression())))
                .forEach(sheet::add);
        return sheet.add(new Step(
                        Text.of(
                                shadowed
                                        ? "step.perimeter.openings"
                                        : open.isEmpty() ? "step.perimeter" : "step.perimeter.open",
                                name()),
                        ring.symbol("u"),
                        length,
                        Unit.CM)
                .per("19.5.2"));
    }

    Loaded loaded() {
        return loaded;
    }

    Box box() {
        return box;
    }

    Ring ring() {
        return ring;
    }

    int openSides() {
        return open.size();
    }

    private Expression wholeLength() {
        if (isRound()) {
            return pi().times(across());
        }
        List<Expression> parts = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            parts.add(times(closed(axis.other()), counted(axis)));
        }
        if (ring != Ring.FACE) {
            parts.add(times(closed(Axis.X) * closed(Axis.Y) / 2.0, pi().times(r)));
        }
        return Expression.sum(parts);
    }

    /** Wp: the sum along the contour of each point's distance from the axis of the moment. */
    Expression modulus(Axis axis) {
        return moduli.computeIfAbsent(
                axis,
                key -> reduced(
                        ring.symbol("k_W"),
                        shadowed
                                ? shadows.share(
                                        path(distance()),
                                        at -> Math.abs(at.minus(box.centre()).on(axis)))
                                : 1,
                        wholeModulus(axis)));
    }

    private Expression wholeModulus(Axis axis) {
        if (isRound()) {
            return across().power(2);
        }
        Expression c = side(axis);
        List<Expression> parts = new ArrayList<>(List.of(
                gap(axis)
                        .map(gap -> times(
                                closed(axis.other()),
                                c.power(2)
                                        .over(8)
                                        .plus(c.over(2).plus(gap).power(2).over(2))))
                        .orElse(c.power(2).over(4.0 / closed(axis.other()))),
                times(
                        closed(axis),
                        gap(axis.other())
                                .map(side(axis.other())::plus)
                                .orElse(side(axis.other()))
                                .times(toFarSide(axis)))));
        if (ring != Ring.FACE) {
            parts.add(times(closed(axis) * closed(axis.other()), ofAnArc(axis)));
        }
        return Expression.sum(parts);
    }

    /** e*: from the column's axis, away from the edge, to the centroid of what counts of the contour. */
    Expression eccentricity(Axis axis) {
        Expression leg = counted(axis);
        List<Expression> parts = new ArrayList<>(
                List.of(leg.times(side(axis).minus(leg)), counted(axis.other()).times(toFarSide(axis))));
        if (closed(axis.other()) == 1) {
            parts.set(0, parts.get(0).over(2));
        }
        if (ring != Ring.FACE) {
            parts.add(times(closed(axis.other()), ofAnArc(axis)));
        }
        return Expression.sum(parts)
                .over(shadowed ? wholeLength() : new Expression.Variable(Symbol.of(ring.symbol("u")), length(), false));
    }

    private Expression toFarSide(Axis axis) {
        return ring == Ring.FACE ? side(axis).over(2) : side(axis).over(2).plus(r);
    }

    private Expression ofAnArc(Axis axis) {
        return r.power(2).plus(pi().times(r).times(side(axis)).over(4));
    }

    /**
     * A side that runs toward an edge: min(1.5 d; c / 2) at a column that is flush with it (19.5.2.3), and all the way to the border at one
     * that is set well back. Between the two it grows with the gap, so that neither a centimetre of gap nor one of depth changes much.
     */
    private Step leg(Edge edge) {
        Expression side = side(edge.axis());
        Optional<Expression> gap = gap(edge.axis());
        Expression whole = gap.map(side::plus).orElse(side);
        Expression reduced = min(number(1.5).times(d), side.over(2));
        Expression leg = loaded.kind() == Loaded.Kind.DROP_PANEL
                ? whole
                : edge.gap() - loaded.overhang() < FLUSH
                        ? reduced
                        : min(reduced.plus(number(3).times(gap.orElseThrow())), whole);
        return new Step(Text.of("step.contourLeg"), "a_" + Words.of(edge.axis()), leg, Unit.CM).per("19.5.2.3");
    }

    /** From the face to an edge that is not flush with it; negative if the column stands out of the slab. */
    private Optional<Expression> gap(Axis axis) {
        return on(axis).map(edge -> edge.gap() - loaded.overhang())
                .filter(gap -> Math.abs(gap) >= FLUSH)
                .map(gap -> found("e_" + Words.of(axis), gap, Unit.CM));
    }

    /** What counts of each side that runs along an axis. */
    private Expression counted(Axis axis) {
        return on(axis).<Expression>map(edge -> leg(edge).result()).orElse(side(axis));
    }

    private Expression toBorder(Axis axis) {
        return gap(axis).map(side(axis)::plus).orElse(side(axis));
    }

    private ContourPath path(double distance, Function<Axis, Expression> run) {
        return isRound()
                ? ContourPath.round(
                        Box.between(box.centre(), box.centre()), loaded.diameter() / 2 + distance, List.of())
                : ContourPath.round(
                        box,
                        distance,
                        open.stream()
                                .map(edge -> new ContourPath.OpenEnd(
                                        edge.axis(),
                                        edge.sign(),
                                        run.apply(edge.axis()).value() / 100))
                                .toList());
    }

    /** A hair outside the face, so that a void against it is found. */
    private double distance() {
        return Math.max(10 * Point.SAME, r.value() / 100);
    }

    String name() {
        return ring.letter(loaded.kind() == Loaded.Kind.DROP_PANEL);
    }

    boolean isRound() {
        return loaded.diameter() > 0 && open.isEmpty();
    }

    private Expression across() {
        Expression diameter = Expression.given("D", loaded.diameter(), Unit.CM);
        return ring == Ring.FACE ? diameter : diameter.plus(number(2).times(r));
    }

    private Expression side(Axis axis) {
        return found("c_" + Words.of(axis), box.side(axis), Unit.CM);
    }

    /** On how many of its two sides along an axis it closes. */
    private int closed(Axis axis) {
        return on(axis).isPresent() ? 1 : 2;
    }

    Optional<Edge> on(Axis axis) {
        return open.stream().filter(edge -> edge.axis() == axis).findFirst();
    }

    private static Expression times(double factor, Expression term) {
        return factor == 1
                ? term
                : factor == 0.5 ? term.over(2) : number(factor).times(term);
    }

    private static Expression reduced(String symbol, double share, Expression whole) {
        return share < 0.999
                ? found(symbol, Math.max(LEAST_SHARE, share), Unit.NONE).times(whole)
                : whole;
    }
}
