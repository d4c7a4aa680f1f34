package org.laje.nbr6118.section;

import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.model.options.DesignOptions;
import org.laje.text.Unit;

/** The stresses that a slab with no shear reinforcement resists on the punching contours (19.5.3), with d in cm. */
public final class PunchingStrength {
    private PunchingStrength() {}
    /** τRd1 and τRd2. */
    public static List<Expression> of(Worksheet sheet, Strengths strengths, Expression d, Expression ratio) {
        Expression size = number(1).plus(number(20).over(d).sqrt());
        Expression ke = sheet.step(
                "sizeFactor",
                "k_e",
                strengths.edition() == DesignOptions.Edition.NBR_2014 ? size : min(size, number(2)),
                Unit.NONE,
                "19.5.3.2");
        return List.of(
                sheet.step(
                        "punchingStrength",
                        "τ_Rd1",
                        number(0.13)
                                .times(ke)
                                .times(number(100)
                                        .times(ratio)
                                        .times(strengths.fck())
                                        .power(number(1).over(3))),
                        Unit.MPA,
                        "19.5.3.2"),
                sheet.step(
                        "crushingStrength",
                        "τ_Rd2",
                        number(0.27)
                                .times(number(1).minus(strengths.fck().over(250)))
                                .times(strengths.fcd()),
                        Unit.MPA,
                        "19.5.3.1"));
    }

    /** The ρ at which τRd1 reaches a stress in kN/m². */
    public static double ratioFor(Strengths strengths, double depth, double stress) {
        double tried = 0.01;
        Expression resisted = of(new Worksheet(), strengths, Expression.found("d", depth, Unit.CM), number(tried))
                .get(0);
        return tried * Math.pow(stress / Unit.MPA.toBase(resisted.value()), 3);
    }

    /** The ρ that puts the neutral axis at 0.25 d, beyond which no bars are added for punching. */
    public static double mostAddedRatio(Strengths strengths) {
        return 0.25
                * strengths.blockDepth().value()
                * strengths.blockStress().value()
                / strengths.fyd().value();
    }
}
