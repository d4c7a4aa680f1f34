package org.laje.nbr6118.section;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.number;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * Bending with tension steel only (17.2.2). Plain numbers are for each metre of slab, and expressions for the section's own width.
 *
 * @param rib null for a metre of solid slab
 */
public record Flexure(
        Strengths strengths, double depth, @Nullable Tee rib) {
    /** The compressed side of one rib. In hogging it is a rectangle: a flange no wider than the web. */
    public record Tee(double spacing, double flangeWidth, double flange, double web) {}

    /** The steel that a moment needs, and x/d with it; both NaN when no steel is enough. */
    public record Need(List<Step> steps, double axisRatio, Step area) {}

    public Flexure(Strengths strengths, double depth) {
        this(strengths, depth, null);
    }

    /** With steel of another yield strength. */
    public Flexure with(Strengths other) {
        return new Flexure(other, depth, rib);
    }

    /** {@code mark} sets the symbols apart. */
    public Need need(Expression moment, String mark) {
        Worksheet sheet = new Worksheet();
        Tee tee = rib;
        Expression area;
        Expression ratio;
        if (tee != null
                && tee.web < tee.flangeWidth
                && moment.value() > momentOfBlock(tee.flange)
                && tee.flange < depth) {
            Expression lever = d().minus(found("h_f", tee.flange, Unit.M).over(2));
            Expression wings = sheet.step(
                    "wingMoment",
                    "M_f" + mark,
                    number(1000)
                            .times(strengths.blockStress())
                            .times(wings(tee))
                            .times(lever),
                    Unit.KNM,
                    "17.2.2");
            Expression rest = moment.minus(wings);
            ratio = sheet.step("axisRatio", "ξ_" + mark, axisRatioUnder(rest, web(tee)), Unit.NONE, "17.2.2");
            area = number(10).times(wings).over(strengths.fyd().times(lever)).plus(areaUnder(rest, ratio));
        } else {
            ratio = sheet.step(
                    "axisRatio",
                    "ξ_" + mark,
                    axisRatioUnder(moment, tee == null ? null : wide(tee)),
                    Unit.NONE,
                    "17.2.2");
            area = areaUnder(moment, ratio);
        }
        Step step = new Step(
                        Text.of("step.areaNeeded"),
                        "A_s," + (mark.isEmpty() ? "req" : mark),
                        area,
                        tee == null ? Unit.CM2_M : Unit.CM2)
                .per("17.2.2");
        sheet.add(step);
        return new Need(sheet.steps(), ratio.value(), step);
    }

    /** The area of {@link #need}. A moment too great for any steel gets that of a block as deep as d. */
    public double area(double moment) {
        Expression acting = number(moment * width());
        if (acting.value() >= momentOfBlock(depth)) {
            return forceOfBlock(depth) / (1000 * strengths.fyd().value()) / width();
        }
        return rib == null
                ? Unit.CM2_M.toBase(
                        areaUnder(acting, number(axisRatioUnder(acting, null).value()))
                                .value())
                : need(acting, "").area.base() / width();
    }

    /** The moment that an area of steel resists. Steel that would not yield is left out. */
    public double capacity(double area) {
        double force = Math.min(
                area * width() * 1000 * strengths.fyd().value(),
                forceOfBlock(strengths.blockDepth().value() * strengths.yieldLimit() * depth));
        return momentOfBlock(blockUnder(force)) / width();
    }

    /** x/d with this steel at yield. */
    public Expression axisRatio(Expression areaInCm2) {
        Tee tee = rib;
        Expression force = areaInCm2.times(strengths.fyd());
        Expression block = number(10_000).times(strengths.blockDepth()).times(strengths.blockStress());
        if (tee == null) {
            return force.over(block.times(d()));
        }
        return tee.web < tee.flangeWidth && force.value() / 10 > forceOfBlock(tee.flange)
                ? force.minus(number(10_000).times(strengths.blockStress()).times(wings(tee)))
                        .over(block.times(web(tee)).times(d()))
                : force.over(block.times(wide(tee)).times(d()));
    }

    private double width() {
        return rib == null ? 1 : rib.spacing;
    }

    private double stress() {
        return 1000 * strengths.blockStress().value();
    }

    private double forceOfBlock(double height) {
        return stress()
                * (rib == null
                        ? height
                        : rib.web * height + (rib.flangeWidth - rib.web) * Math.min(height, rib.flange));
    }

    private double momentOfBlock(double height) {
        double whole = stress() * height * (depth - height / 2);
        double inFlange = rib == null ? 0 : Math.min(height, rib.flange);
        return rib == null
                ? whole
                : rib.web * whole + (rib.flangeWidth - rib.web) * stress() * inFlange * (depth - inFlange / 2);
    }

    private double blockUnder(double force) {
        if (rib == null) {
            return force / stress();
        }
        return force <= forceOfBlock(rib.flange)
                ? force / stress() / rib.flangeWidth
                : rib.flange + (force - forceOfBlock(rib.flange)) / stress() / rib.web;
    }

    private Expression d() {
        return found("d", depth, Unit.M);
    }

    private static Expression wide(Tee tee) {
        return tee.web < tee.flangeWidth ? found("b_f", tee.flangeWidth, Unit.M) : web(tee);
    }

    private static Expression web(Tee tee) {
        return found("b_w", tee.web, Unit.M);
    }

    /** The area of the flange beside the web. */
    private static Expression wings(Tee tee) {
        return wide(tee).minus(web(tee)).times(found("h_f", tee.flange, Unit.M));
    }

    /** ξ = x/d, from the block's moment about the steel: M = σcd b λξ d² (1 − λξ / 2). A metre's width is not written. */
    private Expression axisRatioUnder(Expression moment, @Nullable Expression width) {
        Expression stress = number(1000).times(strengths.blockStress());
        Expression share =
                number(2).times(moment).over((width == null ? stress : stress.times(width)).times(d().power(2)));
        return number(1).minus(number(1).minus(share).sqrt()).over(strengths.blockDepth());
    }

    /** In cm²: the moment over fyd and the lever arm. */
    private Expression areaUnder(Expression moment, Expression axisRatio) {
        Expression lever = d().times(
                        number(1).minus(strengths.blockDepth().times(axisRatio).over(2)));
        return number(10).times(moment).over(strengths.fyd().times(lever));
    }
}
