package org.laje.hand;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.number;

import java.util.List;
import org.laje.formula.Expression;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.structure.Support;
import org.laje.plate.PlateLoad;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** A slab that works one way, as a beam one metre wide: of one span, a cantilever, or continuous. */
final class Strips {
    private Strips() {}

    static Working of(Panel panel) {
        if (panel.inner().size() > 1) {
            throw new NotApplicable("twoWay");
        }
        for (Axis axis : List.of(panel.shortAxis(), panel.shortAxis().other())) {
            if (panel.inner().containsKey(axis.other())) {
                continue;
            }
            boolean freeSides = panel.count(axis.other(), Support.Plain.FREE) == 2;
            if (panel.inner().containsKey(axis)) {
                return ContinuousStrip.of(panel, axis, freeSides);
            }
            boolean narrow = panel.side(axis.other()) > 2 * panel.side(axis);
            if (panel.count(axis, Support.Plain.FREE) == 0 && (freeSides || narrow)) {
                return oneSpan(panel, axis);
            }
            if (freeSides) {
                return cantilever(panel, axis);
            }
        }
        throw new NotApplicable("twoWay");
    }

    static Working oneSpan(Panel panel, Axis axis) {
        Working working = new Working(Text.of("hand.case.oneWay", Words.of(axis)), 0, Working.Place.PEAK);
        StripEnds ends = StripEnds.of(panel, axis);
        Expression p = UniformLoad.of(panel, working);
        Expression length = panel.length(axis);
        working.give(Value.span(axis), p.times(length.power(2)).over(ends.spanDivisor()));
        if (ends != StripEnds.NONE) {
            working.give(Value.edge(axis), ends.endMoment(p, length));
        }
        working.give(Value.W, ends.deflection(p, length, working.add(panel.stripRigidity(axis))));
        return working;
    }

    /** Line loads and moments that run right across the strip stay where they are. */
    static Working cantilever(Panel panel, Axis axis) {
        Working working = new Working(Text.of("hand.case.cantilever", Words.of(axis)), 0, Working.Place.PEAK);
        double root = panel.ends(axis).get(0) == Support.Plain.CLAMPED ? 0 : panel.side(axis);

        List<PlateLoad> across = panel.loads().stream()
                .filter(load -> (load instanceof PlateLoad.Line line && panel.crosses(line.line(), axis))
                        || (load instanceof PlateLoad.EdgeMoment moment
                                && panel.crosses(moment.edge().line(), axis)
                                && Math.abs(moment.edge().line().level() - root) > Point.SAME))
                .toList();
        Expression p = UniformLoad.of(
                panel.withLoads(panel.loads().stream()
                        .filter(load -> !across.contains(load))
                        .toList()),
                working);
        if (!across.isEmpty()) {
            working.note("cantileverLoads");
        }
        Expression l = panel.length(axis);
        Expression hogging = p.times(l.power(2)).over(2);
        Expression bending = p.times(l.power(4)).over(8);
        for (int i = 0; i < across.size(); i++) {
            if (across.get(i) instanceof PlateLoad.Line line) {
                Expression force = found("F_" + (i + 1), line.intensity(), Unit.KN_M);
                Expression arm = found("a_" + (i + 1), Math.abs(line.line().level() - root), Unit.M);
                hogging = hogging.plus(force.times(arm));
                bending = bending.plus(force.times(arm.power(2))
                        .times(number(3).times(l).minus(arm))
                        .over(6));
            } else {
                Expression moment = found("M_" + (i + 1), -((PlateLoad.EdgeMoment) across.get(i)).moment(), Unit.KNM_M);
                hogging = hogging.plus(moment);
                bending = bending.plus(moment.times(l.power(2)).over(2));
            }
        }
        working.give(Value.edge(axis), hogging.negated());
        working.give(
                Value.W,
                number(1000).over(working.add(panel.stripRigidity(axis))).times(bending));
        return working;
    }
}
