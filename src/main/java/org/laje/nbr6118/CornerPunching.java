package org.laje.nbr6118;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.laje.formula.Expression;
import org.laje.model.Axis;
import org.laje.model.Point;
import org.laje.plate.Reactions;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * Screens the reaction that gathers at a re-entrant corner or at the end of a wall. NBR 6118 gives no contour there, so a
 * force that the plain slab could not clearly carry is reported as not checked, never as a failure.
 */
final class CornerPunching {
    private CornerPunching() {}

    static List<Check> of(DesignBasis basis, Reinforcement steel) {
        Envelope envelope = basis.envelope(Combination.ULTIMATE);
        return envelope.solutions().stream()
                .flatMap(solution -> solution.reactions().points().stream())
                .filter(point -> point.lumped() && basis.plate.region().quadrantsFilled(point.at()) > 1)
                .map(point -> new Reactions.AtPoint(point.at(), envelope.factorAt(point.at()) * point.force(), true))
                .filter(point -> point.force() > resistance(basis, steel, point.at()))
                .max(Comparator.comparingDouble(Reactions.AtPoint::force))
                .map(point -> Check.notMade(
                                "punching",
                                "19.5",
                                Text.of("punching.corner", Unit.KN.result(point.force())),
                                point.at().rounded())
                        .named("punching.corner"))
                .stream()
                .toList();
    }

    /** τRd1 on a contour at 2d that runs 1.5 d along each face of the wall, in kN. */
    private static double resistance(DesignBasis basis, Reinforcement steel, Point at) {
        List<ZoneSteel> bars = Arrays.stream(Axis.values())
                .map(axis -> steel.inTension(axis, at, true))
                .toList();
        double d = (bars.get(0).depth() + bars.get(1).depth()) / 2;
        double ratio = Math.min(0.02, Math.sqrt(bars.get(0).area() * bars.get(1).area()) / d);
        double contour = d
                * switch (basis.plate.region().quadrantsFilled(at)) {
                    case 2 -> 1.5 + Math.PI;
                    case 3 -> 3 + Math.PI;
                    default -> 3 + 2 * Math.PI;
                };
        Expression strength = Punching.strengths(
                        new Worksheet(),
                        basis.strengths,
                        basis.options.edition(),
                        Expression.found("d", d, Unit.CM),
                        Expression.number(ratio))
                .get(0);
        return Unit.MPA.toBase(strength.value()) * contour * d;
    }
}
