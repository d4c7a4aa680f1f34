package org.laje.nbr6118.service;

import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * The deflection at one place with cracking and creep (17.3.2.1): the elastic one, scaled by the gross over Branson's stiffness
 * at its panel's worst section, and then by the creep factor.
 *
 * @param softening Ic / Ieq
 * @param creep αf
 */
public record PointDeflection(
        SagPlace place,
        boolean upward,
        List<Step> steps,
        double crackingMoment,
        double softening,
        double creep,
        double immediate,
        double total) {

    static PointDeflection of(PanelStiffness stiffness, Actions actions, DesignOptions options, SagPlace place) {
        double elastic = place.deflectionUnder(actions, Combination.QUASI_PERMANENT);
        boolean upward = elastic < 0;
        Worksheet sheet = new Worksheet();
        PanelStiffness.Cracking cracking = stiffness.of(place, upward);
        sheet.addAll(cracking.steps());
        Expression uncracked = sheet.found(
                Text.of("step.elasticDeflection", place.at().rounded()), "w_el", Math.abs(elastic), Unit.MM);
        Expression immediate =
                sheet.step("immediate", "w_i", cracking.softened().apply(uncracked), Unit.MM, "17.3.2.1.1");
        Expression age = given("t_0", options.loadAge());
        Expression before = number(0.68).times(number(0.996).power(age)).times(age.power(0.32));
        Expression creep = sheet.step(
                "creep",
                "α_f",
                age.value() >= 70 || before.value() > 2 ? number(0) : number(2).minus(before),
                Unit.NONE,
                "17.3.2.1.2");
        Expression total =
                sheet.step("totalDeflection", "w_t", number(1).plus(creep).times(immediate), Unit.MM, "17.3.2.1.2");
        return new PointDeflection(
                place,
                upward,
                sheet.steps(),
                cracking.moment(),
                cracking.softened().apply(number(1)).value(),
                creep.value(),
                Unit.MM.toBase(immediate.value()),
                Unit.MM.toBase(total.value()));
    }

    /** Of the appearance check. */
    public double limit() {
        return place.span() / 250;
    }

    double use() {
        return total / limit();
    }
}
