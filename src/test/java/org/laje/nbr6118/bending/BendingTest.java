package org.laje.nbr6118.bending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.laje.nbr6118.Designs.check;
import static org.laje.nbr6118.Designs.governing;
import static org.laje.nbr6118.Designs.imposed;
import static org.laje.nbr6118.Designs.permanent;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.formula.Check;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.Steel;
import org.laje.nbr6118.Designs;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.section.Flexure;
import org.laje.nbr6118.section.Strengths;
import org.laje.plate.PlateSection;
import org.laje.plate.PointResult;
import org.laje.text.Language;

/** Expected values are published, or worked by hand from the clauses. */
class BendingTest {
    @ParameterizedTest
    @CsvSource({
        "25, 2026, 11.55, 7.5, 3.83",
        "20, 2026, 22.69, 9.5, 6.22",
        "50, 2014, 40, 11, 8.877",
        "50, 2026, 40, 11, 8.922",
        "70, 2014, 40, 11, 8.761"
    })
    void steelForAMoment(double fck, String edition, double moment, double depth, double area) {
        SlabDesign design = Designs.of(
                4,
                3,
                15,
                "'SSFF'",
                fck,
                permanent(moment / 2.8),
                "'edition': '" + edition + "', 'layers': {'bottom_x': {'d_cm': " + depth + "}}");
        assertThat(design.steel().need(BarLayer.BOTTOM_X).area().result().value())
                .isCloseTo(area, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"25, NBR_2026, 2.565", "70, NBR_2014, 4.586", "70, NBR_2023, 4.611"})
    void tensileStrength(double fck, DesignOptions.Edition edition, double fctm) {
        assertThat(new Strengths(1000 * fck, Steel.CA_50, edition).fctm().value())
                .isCloseTo(fctm, within(0.001));
    }

    /** In diameters: 38 for CA-50 in C25, as tables print it; CA-60 has η1 = 1.4 in 2014 and 1 since; never under 25. */
    @ParameterizedTest
    @CsvSource({
        "25, CA_50, NBR_2026, 37.67",
        "25, CA_60, NBR_2014, 72.65",
        "25, CA_60, NBR_2023, 101.7",
        "70, CA_50, NBR_2026, 25"
    })
    void anchorage(double fck, Steel steel, DesignOptions.Edition edition, double diameters) {
        assertThat(new Strengths(1000 * fck, steel, edition)
                                .anchorage(0.01, false)
                                .base()
                        / 0.01)
                .isCloseTo(diameters, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "5, 3, 2, BOTTOM_X, 7",
        "5, -4, 2, BOTTOM_X, 6",
        "5, -4, 2, BOTTOM_Y, 0",
        "5, -4, 2, TOP_Y, 4.8",
        "0, 0, -3, TOP_X, 3",
        "-5, -5, 1, BOTTOM_X, 0"
    })
    void woodArmer(double mx, double my, double mxy, BarLayer layer, double moment) {
        assertThat(new WoodArmer(layer).of(new PointResult(0, mx, my, mxy, 0, 0, 0, 0, PlateSection.of(0.1, 3e7, 0.2))))
                .isCloseTo(moment, within(1e-12));
    }

    /** Table 17.3 gives 0.208 % for C50 at d = 0.8 h; with C20 the floor of 0.15 % governs. */
    @ParameterizedTest
    @CsvSource({"50, 0.208", "20, 0.150"})
    void minimumSteelAtTheTablesDepth(double fck, double percent) {
        SlabDesign design = Designs.of(
                2, 3, 20, "'SSFF'", fck, permanent(1), "'edition': '2014', 'layers': {'bottom_x': {'d_cm': 16}}");
        assertThat(100 * governing(design, BarLayer.BOTTOM_X).leastArea() / 0.2).isCloseTo(percent, within(0.002));
    }

    @Test
    void minimumSteelByRole() {
        SlabDesign twoWay = Designs.of(3, 3, 20, "'CSSS'", 20, permanent(1), "");
        assertThat(1e4 * governing(twoWay, BarLayer.BOTTOM_Y).leastArea()).isCloseTo(0.67 * 3, within(1e-6));
        assertThat(leastOnTop(twoWay, new Point(0, 1.5))).isCloseTo(3e-4, within(1e-9));
        assertThat(leastOnTop(twoWay, new Point(3, 1.5))).isCloseTo(0.67 * 3e-4, within(1e-9));
        assertThat(secondary(20, 2)).isCloseTo(1.5, within(1e-6));
        assertThat(secondary(10, 2)).isCloseTo(0.9, within(1e-6));
        assertThat(secondary(20, 10)).isCloseTo(2, within(1e-6));
    }

    /** Md = 16.24 needs 4.47 cm²/m at d = 9 cm, and ∅10 c/17.5 has 4.49. A bar is 408 cm, two half turns of 8 ∅, and 1 cm to round it. */
    @Test
    void theBarsCarryTheMomentAndAreLabelledAndWeighed() {
        SlabDesign design = Designs.of(4, 3, 12, "'SSFF'", 25, permanent(5.8), "'diameters_mm': [6.3, 10]");
        assertThat(governing(design, BarLayer.BOTTOM_X).steel().bars()).containsExactly(new Bars(0.01, 0.175));
        assertThat(governing(design, BarLayer.BOTTOM_Y).steel().depth())
                .isCloseTo(0.12 - 0.025 - 0.01 - 0.00315, within(1e-9));
        Schedule schedule = design.schedule();
        assertThat(schedule.label(schedule.sets().get(0)).in(Language.PT)).isEqualTo("N1 - 18 ∅10 c/17,5 - 425");
        // The two bars along each free edge have the same cut.
        assertThat(schedule.positions().get(0).mass()).isCloseTo((18 + 4) * 4.25 * 0.617, withinPercentage(0.2));
        assertThat(schedule.formwork()).isCloseTo(12 + 8 * 0.12, within(1e-9));
    }

    /** Two equal spans: the span's peak has the imposed load on one only, and the support's on both. */
    @Test
    void imposedLoadIsPatterned() {
        SlabDesign design = Designs.of(
                8,
                3,
                14,
                "'SSFF', 'supports': [{'from_m': [4, 0], 'to_m': [4, 3]}]",
                25,
                permanent(4) + ", " + imposed(3),
                "");
        double reaction = 1.4 * (4 * 3 / 8.0 + 3 * 7 / 16.0) * 4;
        assertThat(design.steel().layer(BarLayer.BOTTOM_X).moment().value())
                .isCloseTo(reaction * reaction / (2 * 9.8), withinPercentage(0.05));
        assertThat(design.steel().layer(BarLayer.TOP_X).moment().value()).isCloseTo(9.8 * 2, withinPercentage(0.05));
    }

    @ParameterizedTest
    @CsvSource({"12, 1.35, 2026, true", "20, 1, 2023, false"})
    void aCantileverGetsGammaNAndFrom2026BottomSteel(double h, double gamma, String edition, boolean guarded) {
        SlabDesign design = Designs.of(2, 3, h, "'CFFF'", 25, permanent(8), "'edition': '" + edition + "'");
        assertThat(design.steel().layer(BarLayer.TOP_X).moment().value())
                .isCloseTo(gamma * 1.4 * 16, withinPercentage(0.01));
        ZoneSteel bottom = design.steel().inTension(Axis.X, new Point(0, 1.5), false);
        assertThat(governing(design, BarLayer.BOTTOM_X).leastArea() > 3.5e-4).isEqualTo(guarded);
        assertThat(new Flexure(design.basis().strengths(), bottom.depth()).capacity(bottom.area()))
                .isGreaterThan(guarded ? 16 : 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "12|25|'layers': {'bottom_x': {'As_cm2_m': 2}}|bending.bottom_x",
                "12|25|'layers': {'bottom_x': {'As_cm2_m': 14}}|ductility",
                "12|25|'layers': {'bottom_y': {'As_cm2_m': 0.5}}|minimum-steel",
                "12|25|'layers': {'bottom_x': {'As_cm2_m': 50}}|maximum-steel",
                "12|25|'layers': {'bottom_x': {'diameter_mm': 12.5, 'spacing_cm': 22}}|spacing",
                "12|25|'layers': {'bottom_x': {'diameter_mm': 16}}|diameter",
                "12|25|'exposure': 'III'|concrete-class",
                "12|25|'cover_cm': 2|cover",
                "11|25|'use': 'heavy-vehicles'|thickness",
                "5|25|'use': 'roof'|bending.bottom_x"
            })
    void eachRuleCanFailAndSaysWhatWouldMendIt(double h, double fck, String options, String id) {
        SlabDesign design = Designs.of(4, 3, h, "'SSFF'", fck, permanent(6), options);
        assertThat(check(design, id).status()).isEqualTo(Check.Status.FAIL);

        assertThat(design.verdict()).isEqualTo(Check.Status.FAIL);
        assertThat(design.schedule().mass()).isPositive();
    }

    @Test
    void strongerConcreteAllowsLessCover() {
        assertThat(check(Designs.of(3, 3, 12, "'SSSS'", 30, permanent(6), "'cover_cm': 2"), "cover")
                        .status())
                .isEqualTo(Check.Status.PASS);
    }

    private static double leastOnTop(SlabDesign design, Point at) {
        return design.steel().layer(BarLayer.TOP_X).spots().stream()
                .filter(spot -> spot.need().at().distanceTo(at) < 1e-3)
                .mapToDouble(spot -> spot.leastArea())
                .max()
                .orElseThrow();
    }

    private static double secondary(double h, double main) {
        SlabDesign design = Designs.of(
                2,
                5,
                h,
                "'SSSS'",
                20,
                permanent(1),
                "'exposure': 'I', 'layers': {'bottom_x': {'As_cm2_m': " + main + "}}");
        return 1e4 * governing(design, BarLayer.BOTTOM_Y).leastArea();
    }

    /** Md = 36.04 needs 11.21 cm²/m at d = 9 cm, and x/d = 0.45 allows 11.31: ∅12.5 c/10 has 12.27, and ∅10 c/7 has 11.22. */
    @Test
    void closerBarsAreChosenWhereComfortableOnesWouldBeBrittle() {
        SlabDesign design =
                Designs.of(4, 3, 12, "'SSFF'", 25, permanent(36.04 / 2.8), "'layers': {'bottom_x': {'d_cm': 9}}");
        assertThat(governing(design, BarLayer.BOTTOM_X).steel().area()).isBetween(11.2e-4, 11.31e-4);
        assertThat(check(design, "ductility").status()).isEqualTo(Check.Status.PASS);
    }

    /** 20.1: the lesser of 2h and 20 cm. Without the side supports they are secondary bars. */
    @ParameterizedTest
    @CsvSource({"SSCF, false", "FFCF, true"})
    void bottomBarsThatSpanAlongAFreeEdgeAreMainBars(String edges, boolean secondary) {
        SlabDesign design = Designs.of(4.6, 1.5, 10, "'" + edges + "'", 30, Designs.permanent(5.5), "");
        assertThat(governing(design, BarLayer.BOTTOM_X).steel().spacing() > 0.2 + 1e-9)
                .isEqualTo(secondary);
    }
}
