package org.laje.nbr6118.shear;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.Optional;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.section.Strengths;
import org.laje.nbr6118.spans.Framing;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Shear with no stirrups (19.4.1), where it uses most of the resistance. */
public record Shear(Check check, double resistance, double demand) {
    static final String CLAUSE = "19.4.1";

    /** The fck beyond which τRd grows no more, in MPa. */
    private static final double STRONGEST = 60;

    /** Where the slab is solid. Empty for a slab of one thickness on columns alone, where punching is the shear check. */
    public static Optional<Shear> of(Framing framing, Sections sections, Actions actions, Reinforcement steel) {
        if (sections.parts().stream().allMatch(part -> part.section().profile().hasRibs())) {
            return Optional.empty();
        }
        return new ShearSearch(framing, sections, actions, new TensionBars(framing, steel))
                .worst()
                .map(worst -> {
                    Worksheet sheet = new Worksheet();
                    Expression demand = sheet.found(
                            Text.of("step.shearDemand", worst.at().rounded()), "V_Sd", worst.demand(), Unit.KN_M);
                    Expression resistance = resistance(
                            sheet,
                            sections.strengths(),
                            worst.steel().depth(),
                            worst.steel().area());
                    return new Shear(
                            Check.of("shear", CLAUSE, sheet.steps(), demand, resistance),
                            resistance.value(),
                            worst.demand());
                });
    }

    /** VRd1 in kN/m. All the bottom bars reach the supports, so k is not cut to 1. */
    static Expression resistance(Worksheet sheet, Strengths strengths, double depth, double area) {
        Expression d = found("d", depth, Unit.M);
        return resistance(sheet, strengths, d, found("A_s", area, Unit.CM2_M), d, Unit.KN_M);
    }

    /** {@code web} is bw·d, or d alone for a metre of slab. */
    static Expression resistance(
            Worksheet sheet, Strengths strengths, Expression d, Expression steel, Expression web, Unit unit) {
        Expression tensile = strengths.fck().value() <= STRONGEST
                ? strengths.fctd()
                : found(
                        "f_ctd(60)",
                        Unit.MPA.toBase(strengths.ofClass(STRONGEST).fctd().value()),
                        Unit.MPA);
        Expression stress = sheet.step("shearStrength", "τ_Rd", number(0.25).times(tensile), Unit.MPA, CLAUSE);
        Expression k = sheet.step("sizeFactor", "k", max(number(1.6).minus(d), number(1)), Unit.NONE, CLAUSE);
        Expression ratio = sheet.step(
                "tensionRatio", "ρ_1", min(steel.over(number(10_000).times(web)), number(0.02)), Unit.NONE, CLAUSE);
        return sheet.step(
                "shearResistance",
                "V_Rd1",
                number(1000)
                        .times(stress)
                        .times(k)
                        .times(number(1.2).plus(number(40).times(ratio)))
                        .times(web),
                unit,
                CLAUSE);
    }
}
