package org.laje.nbr6118.punching;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.nbr6118.punching.ContourEdges.Edge;
import org.laje.nbr6118.section.PunchingStrength;
import org.laje.plate.Reactions;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** τSd on one contour, from a force and its moments (19.5.2). */
record ActingStress(Contour contour) {
    /** In kN·m. Less is round-off, whose sign must not choose a formula. */
    private static final double NO_MOMENT = 0.005;

    /** An overhang may balance the span, so at a set-back column FSd e* joins an outward moment by degrees: up to this many times it. */
    private static final int RISE = 3;

    /** Its steps under one load, which is turned to the site's axes. Returns its length and its stress. */
    List<Expression> work(Worksheet sheet, Reactions.OnColumn load, Expression force, Expression depth) {
        Expression u = contour.perimeter(sheet);
        List<Expression> terms = new ArrayList<>();
        bent(load).forEach((axis, moment) -> terms.add(ofMoment(sheet, axis, moment, force, depth)));
        // A corner is checked for each edge in turn (19.5.2.4).
        List<Expression> added =
                contour.openSides() == 2 && terms.size() == 2 ? List.of(max(terms.get(0), terms.get(1))) : terms;
        Expression stress =
                Expression.sum(Stream.concat(Stream.of(number(10).times(force).over(u.times(depth))), added.stream())
                        .toList());
        return List.of(
                u,
                sheet.add(new Step(Text.of("step.stressOn", contour.name()), "τ_Sd," + contour.name(), stress, Unit.MPA)
                        .per("19.5.2")));
    }

    /** The moments that {@link #work} takes from a load, as magnitudes. */
    List<Step> moments(Reactions.OnColumn load) {
        Worksheet sheet = new Worksheet();
        bent(load)
                .forEach((axis, moment) -> sheet.found(
                        contour.isRound()
                                ? Text.of("step.punchingMoment.round")
                                : Text.of(
                                        contour.loaded().kind() == Loaded.Kind.DROP_PANEL
                                                ? "step.punchingMoment.panel"
                                                : "step.punchingMoment",
                                        Words.of(axis)),
                        "M_Sd" + index(axis),
                        Math.abs(moment),
                        Unit.KNM));
        return sheet.steps();
    }

    /** A round contour takes their resultant, as if along x. */
    private Map<Axis, Double> bent(Reactions.OnColumn load) {
        Point moment = contour.isRound()
                ? new Point(Math.hypot(load.moment().x(), load.moment().y()), 0)
                : load.moment();
        Map<Axis, Double> moments = new EnumMap<>(Axis.class);
        Stream.of(Axis.values())
                .filter(axis -> Math.abs(moment.on(axis)) > NO_MOMENT)
                .forEach(axis -> moments.put(axis, moment.on(axis)));
        return moments;
    }

    private String index(Axis axis) {
        return contour.isRound() ? "" : "," + Words.of(axis);
    }

    /** The stress is the greatest of some linear functions of the force and the moments. These are their coefficients, but for a factor. */
    List<Reactions.OnColumn> forms() {
        List<Reactions.OnColumn> forms =
                new ArrayList<>(List.of(new Reactions.OnColumn(contour.box().centre(), 100 / contour.length())));
        for (Axis axis : Axis.values()) {
            double weight = 1e4 * share(axis) / contour.modulus(axis).value();
            Optional<Edge> edge = contour.on(axis);
            double lever =
                    edge.isPresent() ? Math.max(0, contour.eccentricity(axis).value()) / 100 : 0;
            Reactions.OnColumn inward = new Reactions.OnColumn(
                    contour.box().centre(),
                    -lever,
                    axis.point(-edge.map(Edge::sign).orElse(1), 0));
            for (Reactions.OnColumn form : List.copyOf(forms)) {
                forms.addAll(List.of(form.plus(weight, inward), form.plus(-weight, inward)));
                if (contour.isSetBack(axis)) {
                    forms.add(form.plus(-(1 + RISE) * weight, new Reactions.OnColumn(inward.at(), 0, inward.moment())));
                }
            }
        }
        return forms;
    }

    private Expression ofMoment(Worksheet sheet, Axis axis, double moment, Expression force, Expression depth) {
        String index = index(axis);
        Expression acting = found("M_Sd" + index, Math.abs(moment), Unit.KNM);
        Edge edge = contour.on(axis).orElse(null);
        if (edge != null) {
            Expression own = contour.eccentricity(axis);
            Expression lever = sheet.step(
                    "contourEccentricity",
                    contour.ring().symbol("e*_" + Words.of(axis)),
                    own.value() < 0 ? max(own, number(0)) : own,
                    Unit.CM,
                    "19.5.2.3");
            Expression shift = force.times(lever).over(100);
            boolean inward = edge.sign() * moment < 0;
            acting = sheet.step(
                    inward ? "momentAtEdge" : "momentAtEdge.outward",
                    contour.ring().symbol("M_" + Words.of(axis)),
                    inward
                            ? max(acting.minus(shift), number(0))
                            : acting.plus(
                                    contour.isSetBack(axis)
                                            ? Expression.min(shift, number(RISE).times(acting))
                                            : shift),
                    Unit.KNM,
                    "19.5.2.3");
        }
        Expression share = found(contour.isRound() ? "K" : "K_" + Words.of(axis), share(axis), Unit.NONE);
        if (sheet.steps().stream().noneMatch(step -> step.expression().equals(share))) {
            sheet.add(new Step(
                            contour.isRound()
                                    ? Text.of("step.momentShare.round")
                                    : Text.of("step.momentShare", Math.rint(100 * sideRatio(axis)) / 100),
                            contour.isRound() ? "K" : "K_" + Words.of(axis),
                            share,
                            Unit.NONE)
                    .per("19.5.2.2"));
        }
        Expression modulus = sheet.add(new Step(
                        Text.of("step.contourModulus", contour.name()),
                        contour.ring().symbol("W_p" + index),
                        contour.modulus(axis),
                        Unit.CM2)
                .per("19.5.2.2"));
        return number(1000).times(share).times(acting).over(modulus.times(depth));
    }

    private double share(Axis axis) {
        return PunchingStrength.momentShare(sideRatio(axis));
    }

    /** C1 / C2, with C1 along the eccentricity; along an edge the other side counts twice. */
    private double sideRatio(Axis axis) {
        return contour.box().side(axis)
                / Math.max(contour.box().side(axis.other()), Point.SAME)
                / (contour.openSides() == 1 && contour.on(axis).isEmpty() ? 2 : 1);
    }
}
