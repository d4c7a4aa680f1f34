package org.laje.hand;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.structure.Support;
import org.laje.plate.PlateLoad;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** Ribs that run one way, as beams. They share no load, so the sides of the slab and the supports along them take no part. */
final class RibBeam {
    private RibBeam() {}

    static Working of(Panel panel) {
        Axis axis = panel.profile().ways().get(0);
        List<PlateLoad.Line> lines = panel.loads().stream()
                .filter(PlateLoad.Line.class::isInstance)
                .map(PlateLoad.Line.class::cast)
                .toList();
        if (!lines.stream().allMatch(line -> panel.crosses(line.line(), axis))) {
            throw new NotApplicable("ribs.load");
        }
        Working working;
        if (panel.inner().containsKey(axis)) {
            working = ContinuousStrip.of(panel, axis, true);
        } else if (panel.count(axis, Support.Plain.FREE) > 0) {
            working = Strips.cantilever(panel, axis);
        } else if (panel.count(axis, Support.Plain.SIMPLE) == 2 && !lines.isEmpty() && pressDown(panel)) {
            working = underWalls(panel, axis, lines);
        } else {
            working = Strips.oneSpan(panel, axis);
        }
        working.note("perRib");
        Expression spacing = given("s", panel.profile().rib(axis).spacing());
        for (Value value : List.of(Value.span(axis), Value.edge(axis))) {
            if (working.given().contains(value)) {
                boolean sags = value == Value.span(axis);
                Expression perMetre = found((sags ? "m_" : "m′_") + Words.of(axis), working.value(value), Unit.KNM_M);
                working.giveExtra(
                        sags ? "M_rib_kNm" : "M_neg_rib_kNm",
                        new Step(
                                Text.of(sags ? "hand.step.ribSagging" : "hand.step.ribHogging"),
                                sags ? "M" : "M′",
                                perMetre.times(spacing),
                                Unit.KNM));
            }
        }
        return working;
    }

    private static boolean pressDown(Panel panel) {
        return panel.loads().stream()
                .allMatch(load -> load instanceof PlateLoad.Line line
                        ? line.intensity() >= 0
                        : load instanceof PlateLoad.Pressure pressure && pressure.atOrigin() >= 0);
    }

    /** A simple span, with each wall across it where it stands. */
    private static Working underWalls(Panel panel, Axis axis, List<PlateLoad.Line> lines) {
        Working working = new Working(Text.of("hand.case.oneWay", Words.of(axis)), 0, Working.Place.PEAK);
        working.note("wallsAcross");
        Expression p = UniformLoad.of(
                panel.withLoads(panel.loads().stream()
                        .filter(load -> !(load instanceof PlateLoad.Line))
                        .toList()),
                working);
        Expression l = panel.length(axis);
        TreeMap<Double, Double> walls = new TreeMap<>();
        lines.forEach(line -> walls.merge(line.line().level(), line.intensity(), Double::sum));
        List<Force> forces = new ArrayList<>();
        walls.forEach((at, force) -> forces.add(new Force(
                found("F_" + (forces.size() + 1), force, Unit.KN_M), found("a_" + (forces.size() + 1), at, Unit.M))));

        Expression reaction = p.times(l).over(2);
        Expression bending = number(5).times(p).times(l.power(4)).over(384);
        for (Force force : forces) {
            reaction = reaction.plus(force.size.times(l.minus(force.at)).over(l));
            Expression near = force.at.value() <= l.value() / 2 ? force.at : l.minus(force.at);
            bending = bending.plus(force.size
                    .times(near)
                    .times(number(3).times(l.power(2)).minus(number(4).times(near.power(2))))
                    .over(48));
        }
        Expression shear = working.step("endShear", "V", reaction, Unit.KN_M);
        Expression x = working.step("peakPlace", "x_0", zeroShear(shear, p, forces), Unit.M);
        Expression moment = shear.times(x).minus(p.times(x.power(2)).over(2));
        for (Force force : forces) {
            moment = force.at.value() < x.value() - Point.SAME
                    ? moment.minus(force.size.times(x.minus(force.at)))
                    : moment;
        }
        working.give(Value.span(axis), moment);
        working.give(
                Value.W,
                number(1000).over(working.add(panel.stripRigidity(axis))).times(bending));
        return working;
    }

    private record Force(Expression size, Expression at) {}

    /** Under a force, or between two. The forces are in order along the span. */
    private static Expression zeroShear(Expression atStart, Expression p, List<Force> forces) {
        Expression left = atStart;
        for (Force force : forces) {
            double before = left.value() - p.value() * force.at.value();
            if (before < 0) {
                break;
            }
            if (before <= force.size.value() + Point.SAME) {
                return force.at;
            }
            left = left.minus(force.size);
        }
        return left.over(p);
    }
}
