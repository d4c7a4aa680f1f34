package org.laje.model;

import org.jspecify.annotations.Nullable;
import org.laje.model.limits.Range;
import org.laje.text.Unit;

/**
 * The slab's concrete.
 *
 * @param tensileStrength when given, replaces the mean one that follows from fck
 * @param modulus when given, replaces the secant modulus that follows from fck and the aggregate
 */
public record Material(
        double fck,
        Aggregate aggregate,
        double nu,
        double unitWeight,
        @Nullable Double modulus,
        @Nullable Double tensileStrength) {
    public static final Material USUAL = new Material(Unit.MPA.toBase(25), Aggregate.GRANITE, 0.2, 25, null, null);

    public Material {
        Range.STRENGTH.check("fck_MPa", fck);
        Range.POISSON.check("nu", nu);
        Range.UNIT_WEIGHT.check("unitWeight_kN_m3", unitWeight);
        Range.MODULUS.checkIfGiven("E_GPa", modulus);
        Range.TENSILE_STRENGTH.checkIfGiven("fctm_MPa", tensileStrength);
    }
}
