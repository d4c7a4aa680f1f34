package org.laje.nbr6118.section;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.number;

import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.text.Unit;

/** A cracked strip or rib in stage II, in cm: its neutral axis and its second moment of area. */
public record CrackedSection(Expression area, Expression depth, Expression axis, Expression inertia) {
    /** A rectangle of a width in cm. */
    static CrackedSection of(
            Worksheet sheet, Expression area, double effectiveDepth, Expression modularRatio, Expression width) {
        Expression d = found("d", effectiveDepth, Unit.CM);
        Expression transformed = modularRatio.times(area);
        Expression twice = width instanceof Expression.Constant
                ? number(2 * width.value())
                : number(2).times(width);
        Expression x = sheet.step(
                "crackedAxis",
                "x_II",
                transformed
                        .over(width)
                        .times(number(1)
                                .plus(twice.times(d).over(transformed))
                                .sqrt()
                                .minus(number(1))),
                Unit.CM);
        return with(sheet, area, d, x, width.times(x.power(3)).over(3), transformed);
    }

    /** A T: a rectangle as wide as its flange, unless the neutral axis falls below that. */
    static CrackedSection of(
            Worksheet sheet, Expression area, double effectiveDepth, Expression modularRatio, Flexure.Tee tee) {
        Expression wide = found("b_f", tee.flangeWidth(), Unit.CM);
        if (of(new Worksheet(), area, effectiveDepth, modularRatio, wide).axis.value()
                <= tee.flange() / Unit.CM.size()) {
            return of(sheet, area, effectiveDepth, modularRatio, wide);
        }
        Expression d = found("d", effectiveDepth, Unit.CM);
        Expression web = found("b_w", tee.web(), Unit.CM);
        Expression flange = found("h_f", tee.flange(), Unit.CM);
        Expression transformed = modularRatio.times(area);
        Expression wings = wide.minus(web).times(flange);
        Expression first = sheet.step("crackedArea", "A_II", wings.plus(transformed), Unit.CM2);
        Expression moment =
                wings.times(flange).plus(number(2).times(transformed).times(d));
        Expression x = sheet.step(
                "crackedAxis",
                "x_II",
                first.power(2).plus(web.times(moment)).sqrt().minus(first).over(web),
                Unit.CM);
        Expression concrete = wide.times(x.power(3))
                .minus(wide.minus(web).times(x.minus(flange).power(3)))
                .over(3);
        return with(sheet, area, d, x, concrete, transformed);
    }

    private static CrackedSection with(
            Worksheet sheet, Expression area, Expression d, Expression x, Expression concrete, Expression transformed) {
        return new CrackedSection(
                area,
                d,
                x,
                sheet.step(
                        "crackedInertia",
                        "I_II",
                        concrete.plus(transformed.times(d.minus(x).power(2))),
                        Unit.CM4));
    }
}
