package org.laje.hand.frame;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.number;

import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.text.Text;
import org.laje.text.Unit;

/** A span's constants of slope-deflection: the stiffness of each end, that which joins the two, and the size of each fixed-end moment. */
record Member(
        Expression stiffLeft, Expression stiffRight, Expression across, Expression fixedLeft, Expression fixedRight) {
    /** Of one section and one load. Adds its steps. */
    static Member even(int span, Expression length, Expression rigidity, Expression load, List<Step> steps) {
        Expression stiffness = add(
                steps,
                Text.of("frame.step.stiffness", span),
                "k_" + span,
                number(4).times(rigidity).over(length),
                Unit.KNM_RAD);
        Expression across = add(
                steps,
                Text.of("frame.step.across", span),
                "t_" + span,
                number(2).times(rigidity).over(length),
                Unit.KNM_RAD);
        Expression fixed = add(
                steps,
                Text.of("frame.step.fixed", span),
                "F_" + span,
                load.times(length.power(2)).over(12),
                Unit.KNM);
        return new Member(stiffness, stiffness, across, fixed, fixed);
    }

    /** Of any other span. Adds its steps. */
    static Member stepped(Flexibility flexibility, Expression rigidity, List<Step> steps) {
        int span = flexibility.span();
        List<Double> sums = flexibility.sums();
        Expression left = found("α_e", sums.get(0), Unit.M);
        Expression both = found("β", sums.get(1), Unit.M);
        Expression right = found("α_d", sums.get(2), Unit.M);
        Expression turnLeft = found("φ_e", sums.get(3), Unit.KNM2);
        Expression turnRight = found("φ_d", sums.get(4), Unit.KNM2);
        Expression divisor = add(
                steps,
                Text.of("frame.step.determinant", span),
                "Δ_" + span,
                left.times(right).minus(both.power(2)),
                Unit.M2);
        Text stiffness = Text.of("frame.step.stiffness", span);
        Text fixed = Text.of("frame.step.fixed", span);
        return new Member(
                add(steps, stiffness, "k_" + span + "e", rigidity.times(right).over(divisor), Unit.KNM_RAD),
                add(steps, stiffness, "k_" + span + "d", rigidity.times(left).over(divisor), Unit.KNM_RAD),
                add(
                        steps,
                        Text.of("frame.step.across", span),
                        "t_" + span,
                        rigidity.times(both).over(divisor),
                        Unit.KNM_RAD),
                add(
                        steps,
                        fixed,
                        "F_" + span + "e",
                        right.times(turnLeft).minus(both.times(turnRight)).over(divisor),
                        Unit.KNM),
                add(
                        steps,
                        fixed,
                        "F_" + span + "d",
                        left.times(turnRight).minus(both.times(turnLeft)).over(divisor),
                        Unit.KNM));
    }

    static Expression.Variable add(List<Step> steps, Text label, String symbol, Expression expression, Unit unit) {
        Step step = new Step(label, symbol, expression, unit);
        steps.add(step);
        return step.result();
    }
}
