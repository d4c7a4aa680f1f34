package org.laje.nbr6118.bending;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.section.CrackedSection;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Durability;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Strengths;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The characteristic crack width under the frequent combination (17.3.3.2). The section is always taken as cracked. */
public final class CrackWidth {
    private static final String CLAUSE = "17.3.3.2";

    private CrackWidth() {}

    public static Check of(Durability durability, Need need, ZoneSteel steel) {
        Worksheet sheet = new Worksheet();
        CrossSection cut = steel.cut();
        Expression moment = sheet.found(
                Text.of("step.frequentMoment.inZone", steel, need.at().rounded()),
                "M_fr",
                need.frequent() * cut.width(),
                cut.momentUnit());
        Section section = steel.section();
        CrackedSection cracked = cut.cracked(sheet, steel.laid(), steel.depth(), given("α_e", 15));
        Expression stress = sheet.step(
                "steelStress",
                "σ_s",
                number(1000)
                        .times(moment)
                        .over(cracked.area()
                                .times(cracked.depth().minus(cracked.axis().over(3)))),
                Unit.MPA);
        Expression phi = given("∅", steel.diameter(), Unit.MM);
        Expression h = given("h", section.thickness(), Unit.CM);
        Expression spacing = found(
                cut.isRib() ? "b_r" : "s",
                cut.tensionShare() * Bars.areaOfOne(steel.diameter()) / Math.max(steel.laid(), 1e-9),
                Unit.CM);
        Expression around = min(spacing, number(15).times(phi).over(10))
                .times(min(h.minus(cracked.depth()).plus(number(7.5).times(phi).over(10)), h.minus(cracked.axis())));
        Expression ratio = sheet.step(
                "envelopeRatio",
                "ρ_r",
                Expression.pi().times(phi.power(2)).over(number(400).times(around)),
                Unit.NONE,
                CLAUSE);
        Expression strain = phi.over(number(12.5).times(steel.strengths().bond()))
                .times(stress.over(given("E_s", Strengths.STEEL_MODULUS)));
        Expression width = sheet.step(
                "crackWidth",
                "w_k",
                strain.times(min(
                        number(3).times(stress).over(section.strengths().fctm()),
                        number(4).over(ratio).plus(number(45)))),
                Unit.MM,
                CLAUSE);
        return Check.of(
                "crack-width",
                CLAUSE,
                sheet.steps(),
                width,
                given("w_lim", durability.crackWidth()),
                need.layer().title());
    }
}
