package org.laje.nbr6118.shear;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.nbr6118.section.PunchingStrength;
import org.laje.nbr6118.section.Strengths;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The steps that every punching check shares, written on one sheet. Lengths are in cm. */
final class PunchingSteps {
    private final Worksheet sheet;
    private final Strengths strengths;
    private final Expression dx;
    private final Expression dy;
    private final Expression d;

    /** A contour's length, with the stresses that act on it and that it resists. */
    record Contour(Expression length, Expression acting, Expression resisted) {
        PunchingResult.Stress stress() {
            return new PunchingResult.Stress(length.value(), acting.value(), resisted.value());
        }
    }

    PunchingSteps(Worksheet sheet, Strengths strengths, double depthAlongX, double depthAlongY) {
        this.sheet = sheet;
        this.strengths = strengths;
        this.dx = found("d_x", depthAlongX, Unit.CM);
        this.dy = found("d_y", depthAlongY, Unit.CM);
        this.d = sheet.step("meanDepth", "d", dx.plus(dy).over(2), Unit.CM, "19.5.2.1");
    }

    Expression depth() {
        return d;
    }

    /** τRd1 and τRd2, with these areas of tension steel, at {@link #depth} or at a lesser one. */
    List<Expression> strengths(Expression depth, double areaAlongX, double areaAlongY) {
        boolean thinner = depth.value() < d.value();
        Expression ratioX =
                found("A_sx", areaAlongX, Unit.CM2_M).over(number(100).times(thinner ? depth : dx));
        Expression ratioY =
                found("A_sy", areaAlongY, Unit.CM2_M).over(number(100).times(thinner ? depth : dy));
        Expression ratio =
                sheet.step("tensionRatio", "ρ", min(ratioX.times(ratioY).sqrt(), number(0.02)), Unit.NONE, "19.5.3.2");
        return PunchingStrength.of(sheet, strengths, depth, ratio);
    }

    Contour atFace(Expression force, Expression length, Expression resisted) {
        return new Contour(
                length,
                sheet.step("stressAtFace", "τ_Sd,C", number(10).times(force).over(length.times(d)), Unit.MPA, "19.5.2"),
                resisted);
    }

    Contour atContour(Expression force, Expression length, Expression depth, Expression resisted) {
        return new Contour(
                length,
                sheet.step(
                        "stressAtContour",
                        "τ_Sd,C′",
                        number(10).times(force).over(length.times(depth)),
                        Unit.MPA,
                        "19.5.2"),
                resisted);
    }

    /** On the contour that uses most of its strength. */
    Check check(String id, List<Contour> contours, Text title) {
        Contour worst = Collections.max(
                contours, Comparator.comparingDouble(contour -> contour.stress().ratio()));
        return Check.of(id, "19.5", sheet.steps(), worst.acting, worst.resisted, title);
    }
}
