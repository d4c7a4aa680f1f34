package org.laje.nbr6118.section;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.model.options.BarLayer;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.plate.RibShape;
import org.laje.text.Text;
import org.laje.text.Unit;

/** One rib with its flange: a T in sagging, and in hogging a rectangle of the rib's least width. */
final class RibCut implements CrossSection {
    private final Profile profile;
    private final Rib rib;
    private final boolean top;
    private final RibbedSection.Details details;
    private final Strengths strengths;
    private final RibShape shape;
    private final Step modulus;
    private final Step flangeWidth;
    private final Step plain;
    private final Flexure.Tee tee;

    RibCut(Profile profile, BarLayer layer, RibbedSection.Details details, Strengths strengths) {
        this.profile = profile;
        this.rib = profile.rib(layer.axis());
        this.top = layer.isTop();
        this.details = details;
        this.strengths = strengths;
        this.shape = new RibShape(profile, layer.axis());
        this.modulus = step(
                top ? "modulus.top" : "modulus.bottom",
                "W_0",
                shape.inertia().result().over(found("y_t", shape.toFace(top), Unit.CM)),
                Unit.CM3);
        Expression wing = min(
                number(0.1).times(found("a", details.sagging(), Unit.CM)),
                found("l_0", rib.clearSpan(), Unit.CM).over(2));
        this.flangeWidth = step(
                        "flangeWidth",
                        "b_f",
                        found("b_s", rib.topWidth(), Unit.CM).plus(number(2).times(wing)),
                        Unit.CM)
                .per("14.6.2.2");
        this.plain = moment("plainCapacity", "M_ct", 0.85, strengths.fctd().over(1.2))
                .per("24.5.2");
        this.tee = new Flexure.Tee(
                rib.spacing(), isTee() ? flangeWidth.base() : rib.leastWidth(), profile.flange(), rib.leastWidth());
    }

    @Override
    public double width() {
        return rib.spacing();
    }

    @Override
    public boolean isRib() {
        return true;
    }

    @Override
    public double cover() {
        return top ? details.cover() : details.soffitCover();
    }

    @Override
    public double tensionShare() {
        return top ? 1 : rib.meanWidth() / rib.spacing();
    }

    @Override
    public List<Step> shape() {
        return isTee() ? List.of(flangeWidth, modulus) : List.of(modulus);
    }

    @Override
    public Step grossInertia() {
        return step("ribInertia", "I_c", found("I_c", shape.inertia().base(), Unit.CM4), Unit.CM4);
    }

    /** α is 1.2 for a T, 1.3 for an inverted one, and 1.5 for a rectangle. */
    @Override
    public Step crackingMoment() {
        return moment("crackingMoment", "M_r", !profile.hasVoids() ? 1.5 : top ? 1.3 : 1.2, strengths.fctm())
                .per("17.3.1");
    }

    @Override
    public Step plainCapacity() {
        return plain;
    }

    @Override
    public Step leastMoment() {
        return moment("leastMoment", "M_d,min", 0.8, strengths.fctkSup()).per("17.3.5.2.1");
    }

    /** Of the whole T. */
    @Override
    public Expression percentOfArea(double percent) {
        return number(percent).times(shape.area().result()).over(100);
    }

    @Override
    public Step depth(double diameter, double outerDiameter) {
        Expression toBars = given("h", profile.thickness(), Unit.CM).minus(given("c", cover(), Unit.CM));
        return SolidSection.depthWithin(
                details.stirrup() == 0 ? toBars : toBars.minus(given("∅_t", details.stirrup(), Unit.CM)),
                diameter,
                outerDiameter);
    }

    @Override
    public Flexure flexure(double depth) {
        return new Flexure(strengths, depth, tee);
    }

    @Override
    public CrackedSection cracked(Worksheet sheet, double steel, double depth, Expression modularRatio) {
        Expression area = area("A_s", Math.max(steel, 1e-9));
        return isTee()
                ? CrackedSection.of(sheet, area, depth, modularRatio, tee)
                : CrackedSection.of(sheet, area, depth, modularRatio, found("b_w", tee.web(), Unit.CM));
    }

    private boolean isTee() {
        return !top && profile.hasVoids();
    }

    /** A stress in MPa times W in cm³. */
    private Step moment(String key, String symbol, double factor, Expression stress) {
        return step(
                key,
                symbol,
                number(factor).times(stress).times(modulus.result()).over(1000),
                Unit.KNM);
    }

    private static Step step(String key, String symbol, Expression expression, Unit unit) {
        return new Step(Text.of("step." + key), symbol, expression, unit);
    }
}
