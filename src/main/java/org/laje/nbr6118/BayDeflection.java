package org.laje.nbr6118;

import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.model.Axis;
import org.laje.model.BarLayer;
import org.laje.model.DesignOptions;
import org.laje.model.Point;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/**
 * One bay's deflection with cracking and creep (17.3.2.1): the elastic one, scaled by the gross over Branson's stiffness
 * at the bay's worst section, and then by the creep factor.
 *
 * @param softening Ic / Ieq
 * @param creep αf
 */
public record BayDeflection(
        Bays.Span span,
        Point at,
        boolean upward,
        List<Step> steps,
        double crackingMoment,
        double softening,
        double creep,
        double immediate,
        double total) {
    static BayDeflection of(DesignBasis basis, Reinforcement steel, Bays.Bay bay) {
        Envelope lasting = basis.envelope(Combination.QUASI_PERMANENT);
        Extreme down = lasting.extreme(Field.W, Sense.MAX, bay.box());
        Extreme up = lasting.extreme(Field.W, Sense.MIN, bay.box());
        Extreme elastic = down.value() >= -up.value() ? down : up;
        boolean upward = elastic.value() < 0;
        Bays.Span span = bay.span().cantilever() ? bay.span() : basis.bays.spanAt(elastic.at());
        Worksheet sheet = new Worksheet();
        Expression crackingMoment = sheet.step(
                "crackingMoment",
                "M_r",
                number(1500)
                        .times(basis.strengths.fctm)
                        .times(given("h", basis.thickness).power(2))
                        .over(6),
                Unit.KNM_M,
                "17.3.1");
        Expression gross = sheet.step(
                "grossInertia",
                "I_c",
                number(100).times(given("h", basis.thickness, Unit.CM).power(3)).over(12),
                Unit.CM4);
        Expression equivalent = equivalentInertia(sheet, basis, steel, bay, upward, crackingMoment, gross);
        Expression uncracked = sheet.found(
                Text.of("step.elasticDeflection", elastic.at().rounded()), "w_el", Math.abs(elastic.value()), Unit.MM);
        Expression immediate =
                sheet.step("immediate", "w_i", uncracked.times(gross).over(equivalent), Unit.MM, "17.3.2.1.1");
        Expression age = given("t_0", basis.options.loadAge());
        Expression before = number(0.68).times(number(0.996).power(age)).times(age.power(0.32));
        Expression creep = sheet.step(
                "creep",
                "α_f",
                age.value() >= 70 || before.value() > 2 ? number(0) : number(2).minus(before),
                Unit.NONE,
                "17.3.2.1.2");
        Expression total =
                sheet.step("totalDeflection", "w_t", number(1).plus(creep).times(immediate), Unit.MM, "17.3.2.1.2");
        return new BayDeflection(
                span,
                elastic.at(),
                upward,
                sheet.steps(),
                crackingMoment.value(),
                gross.value() / equivalent.value(),
                creep.value(),
                Unit.MM.toBase(immediate.value()),
                Unit.MM.toBase(total.value()));
    }

    /** Of the appearance check. */
    public double limit() {
        return span.length() / 250;
    }

    /** Ma is the greater span moment, or the root moment of a cantilever. A bay that rises takes its greatest moment of either sign. */
    private static Expression equivalentInertia(
            Worksheet sheet,
            DesignBasis basis,
            Reinforcement steel,
            Bays.Bay bay,
            boolean upward,
            Expression crackingMoment,
            Expression gross) {
        Envelope cracking = basis.envelope(
                basis.options.crackingUnder() == DesignOptions.Cracking.RARE
                        ? Combination.CHARACTERISTIC
                        : Combination.QUASI_PERMANENT);
        boolean top = upward
                ? greatest(cracking, Sense.MIN, bay) > greatest(cracking, Sense.MAX, bay)
                : bay.span().cantilever();
        Sense sense = top ? Sense.MIN : Sense.MAX;
        Function<Axis, Extreme> peak = axis -> cracking.extreme(WoodArmer.bending(axis), sense, bay.box());
        Axis axis = sense.sign() * peak.apply(Axis.X).value()
                        >= sense.sign() * peak.apply(Axis.Y).value()
                ? Axis.X
                : Axis.Y;
        Expression moment = sheet.found(
                Text.of(
                        "step.serviceMoment." + Words.of(basis.options.crackingUnder()),
                        peak.apply(axis).at().rounded()),
                "M_a",
                Math.abs(peak.apply(axis).value()),
                Unit.KNM_M);
        if (moment.value() <= crackingMoment.value()) {
            return sheet.step("uncracked", "I_eq", gross, Unit.CM4, "17.3.2.1.1");
        }
        Reinforcement.LayerSteel layer = steel.layer(BarLayer.of(top, axis));
        Optional<ZoneSteel> zone = layer.at(peak.apply(axis).at());
        Expression modular = sheet.step(
                "modularRatio", "α_e", given("E_s", Strengths.STEEL_MODULUS).over(basis.modulus), Unit.NONE);
        CrackedSection section = CrackedSection.of(
                sheet,
                zone.map(ZoneSteel::area).orElse(0.0),
                zone.map(ZoneSteel::depth).orElse(layer.depth()),
                modular);
        Expression whole = crackingMoment.over(moment).power(3);
        return sheet.step(
                "equivalentInertia",
                "I_eq",
                Expression.min(whole.times(gross).plus(number(1).minus(whole).times(section.inertia())), gross),
                Unit.CM4,
                "17.3.2.1.1");
    }

    private static double greatest(Envelope envelope, Sense sense, Bays.Bay bay) {
        return Math.max(
                sense.sign() * envelope.extreme(Field.MX, sense, bay.box()).value(),
                sense.sign() * envelope.extreme(Field.MY, sense, bay.box()).value());
    }
}
