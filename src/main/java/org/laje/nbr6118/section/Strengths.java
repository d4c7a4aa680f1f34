package org.laje.nbr6118.section;

import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.formula.Operation;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.model.Material;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.Steel;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The design strengths of the concrete and the steel, in MPa, by edition. */
public final class Strengths {
    public static final double STEEL_MODULUS = 210_000;

    private final Expression fck;
    private final Expression fcd;
    private final Expression fctm;
    private final Expression fctd;
    private final Expression fctkSup;
    private final Expression fyd;
    private final Expression blockStress;
    private final Expression blockDepth;
    private final Expression bond;

    private final @Nullable Double tensile;
    private final Steel steel;
    private final DesignOptions.Edition edition;
    private final Worksheet sheet = new Worksheet();

    private final Map<Integer, Strengths> withMesh = new ConcurrentHashMap<>();
    private final Step fydStep;
    private final double greatestYield;

    public Strengths(double strength, Steel steel, DesignOptions.Edition edition) {
        this(strength, null, steel, edition, 0);
    }

    Strengths(Material material, Steel steel, DesignOptions.Edition edition) {
        this(material.fck(), material.tensileStrength(), steel, edition, 0);
    }

    private Strengths(
            double strength, @Nullable Double tensile, Steel steel, DesignOptions.Edition edition, int meshPercent) {
        this.tensile = tensile;
        this.steel = steel;
        this.edition = edition;
        boolean old = edition == DesignOptions.Edition.NBR_2014;
        fck = given("f_ck", strength, Unit.MPA);
        boolean ordinary = fck.value() <= 50;
        fcd = sheet.step("fcd", "f_cd", fck.over(given("γ_c", 1.4)), Unit.MPA, "12.3.3");
        Expression growth = old ? number(0.11).times(fck) : number(0.1).times(fck.plus(number(8)));
        fctm = tensile != null
                ? sheet.add(Step.given(Text.of("step.fctm"), "f_ctm", tensile, Unit.MPA)
                        .per(Text.of("source.own")))
                : sheet.step(
                        "fctm",
                        "f_ctm",
                        ordinary
                                ? number(0.3).times(fck.power(number(2).over(3)))
                                : number(2.12).times(number(1).plus(growth).apply(Operation.LN)),
                        Unit.MPA,
                        "8.2.5");
        fctd = sheet.step("fctd", "f_ctd", number(0.7).times(fctm).over(given("γ_c", 1.4)), Unit.MPA, "8.2.5");
        fctkSup = sheet.step("fctkSup", "f_ctk,sup", number(1.3).times(fctm), Unit.MPA, "8.2.5");
        Expression excess = fck.minus(number(50));
        blockDepth = sheet.step(
                "blockDepth", "λ", ordinary ? number(0.8) : number(0.8).minus(excess.over(400)), Unit.NONE, "17.2.2");
        Expression share =
                ordinary ? number(0.85) : number(0.85).times(number(1).minus(excess.over(200)));
        if (!old && fck.value() > 40) {
            share = share.times(sheet.step(
                    "brittleness", "η_c", number(40).over(fck).power(number(1).over(3)), Unit.NONE, "8.2.10.1"));
        }
        blockStress = sheet.step("blockStress", "σ_cd", share.times(fcd), Unit.MPA, "17.2.2");
        Steel strongest = meshPercent > 0 ? Steel.CA_60 : steel;
        Expression fyk = given("f_yk", strongest.strength(), Unit.MPA);
        boolean mixed = strongest != steel && meshPercent < 100;
        Expression ofMesh = Expression.found("k", meshPercent / 100.0, Unit.NONE);
        fydStep = new Step(
                        mixed ? Text.of("step.fyd.mixed", steel.title()) : Text.of("step.fyd", strongest.title()),
                        "f_yd",
                        (mixed
                                        ? ofMesh.times(fyk)
                                                .plus(number(1)
                                                        .minus(ofMesh)
                                                        .times(given("f_yk,b", steel.strength(), Unit.MPA)))
                                        : fyk)
                                .over(given("γ_s", 1.15)),
                        Unit.MPA)
                .per("12.4.1");
        fyd = sheet.add(fydStep);
        greatestYield = fyk.value() / 1.15;
        bond = sheet.step("bond", "η_1", number(strongest == Steel.CA_50 ? 2.25 : old ? 1.4 : 1), Unit.NONE, "9.3.2.1");
    }

    public Expression fck() {
        return fck;
    }

    public Expression fcd() {
        return fcd;
    }

    public Expression fctm() {
        return fctm;
    }

    public Expression fctd() {
        return fctd;
    }

    Expression fctkSup() {
        return fctkSup;
    }

    public Expression fyd() {
        return fyd;
    }

    /** The stress of the rectangular block. */
    Expression blockStress() {
        return blockStress;
    }

    /** λ: the depth of that block over the neutral axis's. */
    Expression blockDepth() {
        return blockDepth;
    }

    /** η1. */
    public Expression bond() {
        return bond;
    }

    public DesignOptions.Edition edition() {
        return edition;
    }

    public List<Step> steps() {
        return sheet.steps();
    }

    /** Of another concrete, by its fck in MPa. */
    public Strengths ofClass(double megapascals) {
        return new Strengths(Unit.MPA.toBase(megapascals), steel, edition);
    }

    /** The greatest x/d at which the steel still yields when the concrete crushes (8.2.10.1). */
    double yieldLimit() {
        double crushing = fck.value() <= 50 ? 3.5 : 2.6 + 35 * Math.pow((90 - fck.value()) / 100, 4);
        return crushing / (crushing + 1000 * greatestYield / STEEL_MODULUS);
    }

    /** The greatest x/d: of 14.6.4.3, or of 14.7.4 for a plastic design. */
    public double ductilityLimit(boolean plastic) {
        return fck.value() <= 50 ? (plastic ? 0.25 : 0.45) : (plastic ? 0.15 : 0.35);
    }

    /** lb, in cm. */
    public Step anchorage(double diameter, boolean poorBond) {
        Expression phi = given("∅", diameter, Unit.MM);
        Expression grip = poorBond
                ? number(40).times(bond).times(given("η_2", 0.7))
                : number(40).times(bond);
        Expression length = Expression.max(
                phi.times(fyd).over(grip.times(fctd)), number(2.5).times(phi));
        return new Step(
                        Text.of(poorBond ? "step.anchorage.poor" : "step.anchorage", Unit.MM.given(diameter)),
                        "l_b",
                        length,
                        Unit.CM)
                .per("9.4.2.4");
    }

    /**
     * Where a share of the steel's area is welded mesh, of CA-60. fyd is the mean, with the share rounded down; the bond and the strain at
     * yield are the mesh's, which are the worse.
     */
    public Strengths withMesh(double share) {
        int percent = (int) Math.floor(100 * share + 1e-9);
        return percent == 0
                ? this
                : withMesh.computeIfAbsent(
                        percent, key -> new Strengths(Unit.MPA.toBase(fck.value()), tensile, steel, edition, key));
    }

    public Step fydStep() {
        return fydStep;
    }
}
