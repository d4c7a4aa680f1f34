package org.laje.nbr6118;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.formula.Check;

class AwkwardDesignTest {
    private static final String LOADS =
            "'loads': [{'type': 'area', 'q_kN_m2': 1.5}, {'type': 'area', 'q_kN_m2': 2, 'action': 'imposed'}]";

    @Test
    void aRibNarrowerThanTheBarsSpacingIsNeverPassed() {
        Calculation calculation = new Calculation(Slabs.parse(
                "'geometry': {'lx_m': 4, 'ly_m': 6, 'h_cm': 13, 'edges': 'SSSS', 'zones': [{'from_m': [0, 2.94], 'to_m': [4, 3.06], 'h_cm': 35}]}, "
                        + LOADS));
        assertThat(calculation.checks())
                .filteredOn(check -> check.id().equals("narrow-zone"))
                .extracting(Check::status)
                .containsExactly(Check.Status.INCOMPLETE);
    }

    /** The balcony's whole design load over its root is 1.4 × 1.3 × 6.75 × 1.6 = 19.7 kN/m. */
    @ParameterizedTest
    @ValueSource(doubles = {0.09, 0.1, 0.11})
    void aHoleWhoseSideLiesAtDFromTheRootGivesNoFalseShear(double gap) {
        Calculation calculation = new Calculation(Slabs.parse(
                "'geometry': {'lx_m': 4, 'ly_m': 1.6, 'h_cm': 13, 'edges': 'FFCF', 'openings': [{'from_m': [1.8, " + gap
                        + "], 'to_m': [2.1, 0.4]}]}, " + LOADS));
        assertThat(calculation.design().shear().orElseThrow().demand()).isBetween(18.0, 45.0);
    }

    @Test
    void aGroupDrawnWithItsCoverReachesTheEdges() {
        Calculation calculation = new Calculation(
                Slabs.parse(
                        "'geometry': {'lx_m': 4, 'ly_m': 1.5, 'h_cm': 12, 'edges': 'FFCF'}, " + LOADS
                                + ", 'design': {'layers': {'top_y': {'groups': [{'from_m': [0.03, 0], 'to_m': [3.97, 1.47], 'diameter_mm': 10, 'spacing_cm': 15}]}}}"));
        assertThat(calculation.verdict()).isEqualTo(Check.Status.PASS);
    }
}
