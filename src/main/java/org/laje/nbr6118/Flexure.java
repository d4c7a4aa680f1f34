package org.laje.nbr6118;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.number;

import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Bending of a strip one metre wide with tension steel only (17.2.2). Areas are in m² for each metre. */
public record Flexure(Strengths strengths, double depth) {
    /** The steel that a moment needs, and x/d with it; both NaN when no steel is enough. */
    public record Need(List<Step> steps, double axisRatio, Step area) {}

    /** {@code moment} is in kN·m/m, and {@code mark} sets the symbols apart. */
    Need need(Expression moment, String mark) {
        Worksheet sheet = new Worksheet();
        Expression d = found("d", depth, Unit.M);
        Expression share = number(2)
                .times(moment)
                .over(number(1000).times(strengths.blockStress).times(d.power(2)));
        Expression ratio = sheet.step(
                "axisRatio",
                "ξ_" + mark,
                number(1).minus(number(1).minus(share).sqrt()).over(strengths.blockDepth),
                Unit.NONE,
                "17.2.2");
        Expression lever =
                d.times(number(1).minus(strengths.blockDepth.times(ratio).over(2)));
        Step area = new Step(
                        Text.of("step.areaNeeded"),
                        "A_s," + (mark.isEmpty() ? "req" : mark),
                        number(10).times(moment).over(strengths.fyd.times(lever)),
                        Unit.CM2_M)
                .per("17.2.2");
        sheet.add(area);
        return new Need(sheet.steps(), ratio.value(), area);
    }

    /** The same area as {@link #need}, without its steps; for a moment that is too great, the area at the greatest. */
    public double area(double moment) {
        double force = 1000 * strengths.blockStress.value() * depth;
        return force * (1 - Math.sqrt(Math.max(0, 1 - 2 * moment / (force * depth)))) / (1000 * strengths.fyd.value());
    }

    /** The moment that an area of steel resists. Steel that would not yield is left out. */
    public double capacity(double area) {
        double block = 1000 * strengths.blockStress.value();
        double force = Math.min(
                area * 1000 * strengths.fyd.value(),
                block * strengths.blockDepth.value() * strengths.yieldLimit() * depth);
        return force * (depth - force / block / 2);
    }

    /** x/d with this steel at yield. */
    Expression axisRatio(Expression areaInCm2) {
        return areaInCm2
                .times(strengths.fyd)
                .over(number(10_000)
                        .times(strengths.blockDepth)
                        .times(strengths.blockStress)
                        .times(found("d", depth, Unit.M)));
    }
}
