package org.laje.nbr6118.section;

import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.number;

import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.model.options.BarLayer;
import org.laje.model.system.Profile;
import org.laje.text.Text;
import org.laje.text.Unit;

/** A rectangle of concrete. */
record SolidSection(double thickness, double cover, Strengths strengths) implements Section, CrossSection {
    @Override
    public Profile profile() {
        return Profile.solid(thickness);
    }

    @Override
    public double volume() {
        return thickness;
    }

    @Override
    public CrossSection cut(BarLayer layer) {
        return this;
    }

    @Override
    public double width() {
        return 1;
    }

    @Override
    public boolean isRib() {
        return false;
    }

    @Override
    public double tensionShare() {
        return 1;
    }

    @Override
    public List<Step> shape() {
        return List.of();
    }

    @Override
    public Step grossInertia() {
        return step(
                "grossInertia",
                "I_c",
                number(100).times(given("h", thickness, Unit.CM).power(3)).over(12),
                Unit.CM4);
    }

    /** 1.5 fctm W. */
    @Override
    public Step crackingMoment() {
        return step("crackingMoment", "M_r", moment(1500, strengths.fctm()), Unit.KNM_M)
                .per("17.3.1");
    }

    /** 0.85 fctd W, with plain concrete's γc of 1.2 × 1.4. */
    @Override
    public Step plainCapacity() {
        return step("plainCapacity", "M_ct", moment(850, strengths.fctd().over(1.2)), Unit.KNM_M)
                .per("24.5.2");
    }

    /** 0.8 fctk,sup W. */
    @Override
    public Step leastMoment() {
        return step("leastMoment", "M_d,min", moment(800, strengths.fctkSup()), Unit.KNM_M)
                .per("17.3.5.2.1");
    }

    @Override
    public Expression percentOfArea(double percent) {
        return number(percent).times(given("h", thickness, Unit.CM));
    }

    @Override
    public Step depth(double diameter, double outerDiameter) {
        return depthWithin(given("h", thickness, Unit.CM).minus(given("c", cover, Unit.CM)), diameter, outerDiameter);
    }

    /** {@code toBars} runs from the compressed face to the outermost bars' far side, in cm. */
    static Step depthWithin(Expression toBars, double diameter, double outerDiameter) {
        Expression depth = (outerDiameter == 0 ? toBars : toBars.minus(given("∅_1", outerDiameter, Unit.CM)))
                .minus(given("∅", diameter, Unit.CM).over(2));
        return step("depth", "d", depth.value() < 0.1 ? max(depth, number(0.1)) : depth, Unit.CM);
    }

    @Override
    public Flexure flexure(double depth) {
        return new Flexure(strengths, depth);
    }

    @Override
    public CrackedSection cracked(Worksheet sheet, double steel, double depth, Expression modularRatio) {
        return CrackedSection.of(sheet, area("A_s", Math.max(steel, 1e-9)), depth, modularRatio, number(100));
    }

    /** A stress in MPa times W = h² / 6. The factor includes the 1000 from MPa to kN/m². */
    private Expression moment(double factor, Expression stress) {
        return number(factor)
                .times(stress)
                .times(given("h", thickness).power(2))
                .over(6);
    }

    private static Step step(String key, String symbol, Expression expression, Unit unit) {
        return new Step(Text.of("step." + key), symbol, expression, unit);
    }
}
