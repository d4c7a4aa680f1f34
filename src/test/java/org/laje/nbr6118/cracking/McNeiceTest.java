package org.laje.nbr6118.cracking;

import static org.laje.nbr6118.cracking.CrackedSlabs.assertNear;
import static org.laje.nbr6118.cracking.CrackedSlabs.cracked;
import static org.laje.nbr6118.cracking.CrackedSlabs.immediate;
import static org.laje.nbr6118.cracking.CrackedSlabs.rectangle;
import static org.laje.nbr6118.cracking.CrackedSlabs.slab;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** McNeice's slab of 1967 on four corner points, as the OpenCS project digitised its curve from DIANA's verification report. */
class McNeiceTest {
    /** 282 mm²/m at Es = 200 GPa, as the area that is as stiff at Laje's 210. */
    private static final String BARS = "{'d_cm': 3.33, 'As_cm2_m': " + 2.82 * 200 / 210 + "}";

    /** In mm, 76.2 mm from the load. The slab has no top bars, and its own weight is left out. */
    private static double deflection(double force, double tensileStrength) {
        CrackedSlab slab = cracked(slab(
                rectangle(0.9144, 0.9144, 4.445, "FFFF")
                        + ", 'columns': [{'at_m': [0, 0]}, {'at_m': [0.9144, 0]}, {'at_m': [0, 0.9144]}, {'at_m': [0.9144, 0.9144]}]",
                "'fck_MPa': 30, 'E_GPa': 28.6, 'nu': 0.15, 'fctm_MPa': " + tensileStrength,
                "{'type': 'point', 'at_m': [0.4572, 0.4572], 'P_kN': " + force + "}",
                "'bottom_x': " + BARS + ", 'bottom_y': " + BARS
                        + ", 'top_x': {'groups': []}, 'top_y': {'groups': []}"));
        return 1000 * immediate(slab, 0.5334, 0.4572).w();
    }

    @ParameterizedTest
    @CsvSource({"4.70, 0.75", "6.35, 1.25", "7.54, 2", "9.03, 3", "9.94, 4", "10.83, 5"})
    void theMeasuredCurve(double force, double measured) {
        assertNear(deflection(force, 2.9), measured, 10);
    }

    /** The agreement rests on a tensile strength that may not have been measured. The figures are a separate prototype's. */
    @ParameterizedTest
    @CsvSource({"4.70, 0.74", "6.35, 1.05", "7.54, 1.42", "9.03, 2.41", "9.94, 3.20", "10.83, 4.07"})
    void withTheTensileStrengthOfItsMeanCompressiveOne(double force, double prototype) {
        assertNear(deflection(force, 3.39), prototype, 1);
    }
}
