package org.laje.nbr6118;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.laje.nbr6118.Designs.check;
import static org.laje.nbr6118.Designs.imposed;
import static org.laje.nbr6118.Designs.permanent;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.formula.Check;
import org.laje.geometry.Axis;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.text.Language;

/** Rules whose breach a verdict must show, against statics and the clauses. */
class VerdictTest {
    private static SlabDesign design(String geometry, String loads, String options) {
        return new Calculation(Slabs.parse("'geometry': {" + geometry + "}, 'selfWeight': false, 'loads': [" + loads
                        + "], 'design': {" + options + "}"))
                .design();
    }

    /** With ν = 0.2 the free sides twist. At d from a support statics gives 1.4 q (l / 2 − d), or 1.4 q (l − d) in a cantilever. */
    @ParameterizedTest
    @CsvSource({
        "1.6, 0.3, SSFF, 0.63",
        "1.6, 0.8, SSFF, 0.63",
        "2, 1.3, SSFF, 0.83",
        "3, 0.7, CCFF, 1.33",
        "1.2, 0.9, CFFF, 1.03"
    })
    void theShearInAStripIsNeverUnderStatics(double length, double width, String edges, double loadedLength) {
        double demand = design(
                        "'lx_m': " + length + ", 'ly_m': " + width + ", 'h_cm': 20, 'edges': '" + edges + "'",
                        permanent(100),
                        "'layers': {'bottom_x': {'d_cm': 17}, 'top_x': {'d_cm': 17}}")
                .shear()
                .orElseThrow()
                .demand();
        assertThat(demand).isBetween(0.998 * 140 * loadedLength, 1.15 * 140 * loadedLength);
    }

    /** The strip is narrower than 4d, so the one mean is the whole reaction of the lever rule, wherever the load stands across it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.5})
    void anEccentricLoadCrossesAStripWhole(double y) {
        assertThat(design(
                                "'lx_m': 3, 'ly_m': 0.6, 'h_cm': 20, 'edges': 'SSFF'",
                                "{'type': 'point', 'P_kN': 30, 'size_cm': [20, 20], 'at_m': [1, " + y + "]}",
                                "")
                        .shear()
                        .orElseThrow()
                        .demand())
                .isCloseTo(1.4 * 30 * 2 / 3 / 0.6, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "'lx_m': 1.4, 'ly_m': 1.4, 'edges': 'SFSF'|{'type': 'area', 'q_kN_m2': 4}|0.2",
                "'lx_m': 3, 'ly_m': 7, 'edges': 'SSSS'|{'type': 'point', 'P_kN': 8, 'size_cm': [20, 20], 'at_m': [1.5, 3]}|0.2",
                "'lx_m': 3, 'ly_m': 7, 'edges': 'SSSS'|{'type': 'area', 'q_kN_m2': 2}|0.33"
            })
    void onlyBarsThatCarryLittleMayLieAsFarApartAsSecondaryOnes(String geometry, String load, double widest) {
        SlabDesign design = design(geometry + ", 'h_cm': 10", load, "");
        assertThat(Designs.governing(design, BarLayer.BOTTOM_Y).steel().spacing())
                .isBetween(widest == 0.2 ? 0 : 0.21, widest);
    }

    @Test
    void aPlasticDesignsPlacedBarsKeepTheRatioOfEdgeToSpan() {
        String geometry = "'lx_m': 5, 'ly_m': 6, 'h_cm': 12, 'edges': 'CCCC'";
        SlabDesign design = design(geometry, permanent(4.5) + ", " + imposed(3), "'basis': 'plastic'");
        for (Axis axis : Axis.values()) {
            double span =
                    resisted(Designs.governing(design, BarLayer.of(false, axis)).steel());
            assertThat(design.steel().layer(BarLayer.of(true, axis)).spots())
                    .isNotEmpty()
                    .allSatisfy(spot -> assertThat(resisted(spot.steel())).isGreaterThanOrEqualTo(1.499 * span));
        }
        SlabDesign own = design(
                geometry,
                permanent(4.5),
                "'basis': 'plastic', 'layers': {'top_x': {'As_cm2_m': 4, 'd_cm': 9}, 'bottom_x': {'As_cm2_m': 4, 'd_cm': 9}}");
        assertThat(check(own, "edge-ratio.x").ratio()).isCloseTo(1.5, within(1e-9));
    }

    /** As fyd (d − 0.4 x) in C25 and CA-50. */
    private static double resisted(ZoneSteel zone) {
        double force = zone.area() * 500_000 / 1.15;
        return force * (zone.depth() - force / (2 * 0.85 * 25_000 / 1.4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "'gamma_g': 1.3|γg = 1.3 instead of 1.4",
                "'gamma_q': 1|γq = 1 instead of 1.4",
                "'psi': {'residential': {'psi1': 0.4, 'psi2': 0.1}}|ψ2 = 0.1 instead of 0.3"
            })
    void factorsUnderTheCodesLeaveTheVerdictIncomplete(String options, String reason) {
        SlabDesign design =
                design("'lx_m': 3, 'ly_m': 4, 'h_cm': 10, 'edges': 'SSSS'", permanent(3) + ", " + imposed(2), options);
        assertThat(design.verdict()).isEqualTo(Check.Status.INCOMPLETE);
        assertThat(check(design, "load-factors").advice().in(Language.EN)).contains(reason);
        assertThat(check(design, "bending.bottom_x").status()).isEqualTo(Check.Status.PASS);
    }

    @Test
    void aLargerFactorOrOneThatNoLoadUsesStillPasses() {
        assertThat(design(
                                "'lx_m': 3, 'ly_m': 4, 'h_cm': 10, 'edges': 'SSSS'",
                                permanent(3),
                                "'gamma_g': 1.5, 'gamma_q': 1")
                        .verdict())
                .isEqualTo(Check.Status.PASS);
    }
}
