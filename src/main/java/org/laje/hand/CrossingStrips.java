package org.laje.hand;

import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import org.laje.formula.Expression;
import org.laje.geometry.Axis;
import org.laje.model.structure.Support;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** Grashof's two strips with equal mid-span deflections, and Marcus's reduction of their span moments for twisting. */
final class CrossingStrips {
    private CrossingStrips() {}

    static Working grashof(Panel panel) {
        return work(panel, false);
    }

    static Working marcus(Panel panel) {
        return work(panel, true);
    }

    private static Working work(Panel panel, boolean twisting) {
        panel.requireSupportedPanel();
        Working working = new Working(
                Text.of(
                        "hand.case.strips",
                        panel.count(Axis.X, Support.Plain.CLAMPED),
                        panel.count(Axis.Y, Support.Plain.CLAMPED)),
                0,
                Working.Place.MIDDLE);
        working.note(twisting ? "marcus" : "grashof");
        Expression p = UniformLoad.of(panel, working);
        Expression alongX = given("c_x", StripEnds.of(panel, Axis.X).deflection)
                .times(panel.length(Axis.X).power(4));
        Expression alongY = given("c_y", StripEnds.of(panel, Axis.Y).deflection)
                .times(panel.length(Axis.Y).power(4));
        Expression ribsAlongY = null;
        if (!panel.isIsotropic()) {
            working.note("grashof.ribs");
            alongX = alongX.over(working.add(panel.stripRigidity(Axis.X)));
            ribsAlongY = working.add(panel.stripRigidity(Axis.Y));
            alongY = alongY.over(ribsAlongY);
        }
        Expression shareX = working.step("share", "k_x", alongY.over(alongX.plus(alongY)), Unit.NONE);
        Expression shareY = working.step("share", "k_y", number(1).minus(shareX), Unit.NONE);
        for (Axis axis : Axis.values()) {
            StripEnds ends = StripEnds.of(panel, axis);
            Expression share = axis == Axis.X ? shareX : shareY;
            Expression length = panel.length(axis);
            Expression load = working.step("stripLoad", "p_" + Words.of(axis), share.times(p), Unit.KN_M2);
            Expression moment = load.times(length.power(2)).over(ends.spanDivisor());
            if (twisting) {
                Expression relief = number(20)
                        .times(share)
                        .over(number(3).times(ends.spanDivisor()))
                        .times(length.over(panel.length(axis.other())).power(2));
                moment = working.step("marcus", "C_" + Words.of(axis), number(1).minus(relief), Unit.NONE)
                        .times(moment);
            }
            working.give(Value.span(axis), moment);
            if (ends != StripEnds.NONE) {
                working.give(Value.edge(axis), ends.endMoment(load, length));
            }
            if (!twisting && axis == Axis.Y) {
                Expression rigidity = ribsAlongY != null ? ribsAlongY : working.add(panel.stripRigidity(axis));
                working.give(Value.W, ends.deflection(load, length, rigidity));
            }
        }
        return working;
    }
}
