package org.laje.plate.strips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.geometry.Point;
import org.laje.plate.Field;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.Sense;

/** One-way ribs against the formulas of beams. */
class StripsTest {
    private static final String RIBS = "'selfWeight': false, 'material': {'E_GPa': 25}, "
            + "'system': {'type': 'ribbed', 'flange_cm': 5, 'ribs': {'x': {'spacing_cm': 50, 'width_cm': 10}}%s}";
    private static final String EVEN = "{'type': 'area', 'q_kN_m2': 4}";
    /** A 50 x 5 flange over a 10 x 15 stem, by the parallel axes: the centroid is 6.25 cm down. */
    private static final double RIGIDITY =
            25e6 * (50 * 125 / 12.0 + 250 * 3.75 * 3.75 + 10 * 3375 / 12.0 + 150 * 6.25 * 6.25) * 1e-8 / 0.5;

    private static Calculation slab(String geometry, String loads, String more) {
        return new Calculation(Slabs.parse(
                "'geometry': {'h_cm': 20, " + geometry + "}, 'loads': [" + loads + "], " + RIBS.formatted(more)));
    }

    private static PlateSolution solve(String geometry, String loads) {
        return slab(geometry, loads, "").elastic();
    }

    @ParameterizedTest
    @CsvSource({
        // edges; the greatest sagging and hogging moments over p l², and deflection over p l⁴ / D
        "SSSS, 0.125, 0, 0.01302083",
        "SSFF, 0.125, 0, 0.01302083",
        "SSCC, 0.125, 0, 0.01302083",
        "CCSS, 0.04166667, -0.08333333, 0.00260417",
        "CSFF, 0.0703125, -0.125, 0.00541612",
        "FCSS, 0, -0.5, 0.125"
    })
    void aRectangleIsARowOfBeamsWhateverHoldsItsSides(String edges, double sagging, double hogging, double deflection) {
        PlateSolution solution = solve("'lx_m': 4, 'ly_m': 3, 'edges': '" + edges + "'", EVEN);
        assertThat(solution.extreme(Field.MX, Sense.MAX).value()).isCloseTo(sagging * 64, within(1e-5));
        assertThat(solution.extreme(Field.MX, Sense.MIN).value()).isCloseTo(hogging * 64, within(1e-5));
        assertThat(solution.extreme(Field.W, Sense.MAX).value())
                .isCloseTo(deflection * 1024 / RIGIDITY, withinPercentage(0.001));
        assertThat(solution.extreme(Field.MY, Sense.MAX).value()).isZero();
        assertThat(solution.reactions().total()).isCloseTo(48, within(1e-9));
    }

    @Test
    void twoSpansHogOverTheirSupportUnlessTheyAreSimple() {
        String plan = "'lx_m': 8, 'ly_m': 3, 'edges': 'SSSS', 'supports': [{'from_m': [4, 0], 'to_m': [4, 3]}]";
        PlateSolution continuous = solve(plan, EVEN);
        assertThat(continuous.at(new Point(4, 1)).mx()).isCloseTo(-8, within(1e-9));
        assertThat(continuous.forceOn(continuous.plate().lines().get(4))).isCloseTo(1.25 * 16 * 3, within(1e-9));
        PlateSolution simple = slab(plan, EVEN, ", 'continuous': false").elastic();
        assertThat(simple.at(new Point(4, 1)).mx()).isCloseTo(0, within(1e-9));
        assertThat(simple.at(new Point(6, 1)).mx()).isCloseTo(8, within(1e-9));
    }

    @Test
    void anOverhangHangsFromItsSpanEvenAmongSimpleOnes() {
        String plan = "'lx_m': 5, 'ly_m': 3, 'edges': 'SFFF', 'supports': [{'from_m': [4, 0], 'to_m': [4, 3]}]";
        String tip = ", {'type': 'moment', 'from_m': [5, 0], 'to_m': [5, 3], 'm_kNm_m': -1.5}";
        assertThat(slab(plan, EVEN + tip, ", 'continuous': false")
                        .elastic()
                        .at(new Point(4, 1))
                        .mx())
                .isCloseTo(-2 - 1.5, within(1e-9));
    }

    @Test
    void aSpringTakesItsShareOfTheFixedMoment() {
        String spring = "{'type': 'spring', 'k_kNm_rad_m': " + 3 * RIGIDITY / 4 + "}";
        for (String side : List.of("left", "right")) {
            String other = side.equals("left") ? "right" : "left";
            PlateSolution solution = solve(
                    "'lx_m': 4, 'ly_m': 3, 'edges': {'%s': %s, '%s': 'simple', 'bottom': 'free', 'top': 'free'}"
                            .formatted(side, spring, other),
                    EVEN);
            assertThat(solution.extreme(Field.MX, Sense.MIN).value()).isCloseTo(-4, within(1e-6));
        }
    }

    @Test
    void eachLevelOfATrapezoidOrACircleHasItsOwnSpan() {
        PlateSolution trapezoid = solve(Slabs.outline("simple", 0, 0, 5, 0, 3, 4, 0, 4), EVEN);
        assertThat(trapezoid.at(new Point(2.25, 1)).mx()).isCloseTo(4 * 4.5 * 4.5 / 8, within(1e-9));
        PlateSolution circle = solve(Slabs.circle("simple", 2), EVEN);
        assertThat(circle.at(new Point(2, 3)).mx()).isCloseTo(4 * 12 / 8.0, within(1e-6));
        assertThat(circle.reactions().total()).isCloseTo(16 * Math.PI, withinPercentage(0.01));
    }

    @Test
    void aForceGoesToOneRibAndAWallAlongThemToTwoSideBySide() {
        String plan = "'lx_m': 4, 'ly_m': 3, 'edges': 'SSSS'";
        PlateSolution force = solve(plan, "{'type': 'point', 'at_m': [1, 1], 'P_kN': 6}");
        assertThat(0.5 * force.at(new Point(1, 1.2)).mx()).isCloseTo(6 * 1 * 3 / 4.0, within(1e-9));
        assertThat(force.at(new Point(1, 1.3)).mx()).isZero();
        PlateSolution wall = solve(plan, "{'type': 'line', 'from_m': [0, 1], 'to_m': [4, 1], 'q_kN_m': 5}");
        assertThat(0.6 * wall.at(new Point(2, 1)).mx()).isCloseTo(5 * 16 / 8.0, within(1e-9));
        PlateSolution across = solve(plan, "{'type': 'line', 'from_m': [2, 0], 'to_m': [2, 3], 'q_kN_m': 5}");
        assertThat(across.at(new Point(2, 1)).mx()).isCloseTo(5, within(1e-9));
    }

    @Test
    void theFirstFrequencyIsThatOfASimpleBeam() {
        Calculation calculation = slab("'lx_m': 4, 'ly_m': 3, 'edges': 'SSSS'", EVEN, "");
        assertThat(calculation.cases().firstFrequency(List.of(new PlateLoad.Pressure(4))))
                .isCloseTo(Math.PI / 2 / 16 * Math.sqrt(RIGIDITY * 9.81 / 4), withinPercentage(0.01));
    }

    @Test
    void anyLoadsAreBalancedAndAddUp() {
        Random random = new Random(19);
        String plan = Slabs.outline("simple", 0, 0, 7, 0, 6, 3, 4, 3, 4, 5, 0, 5)
                + ", 'supports': [{'from_m': [3, 0], 'to_m': [3, 3]}], 'openings': [{'at_m': [1, 4], 'diameter_m': 0.2}]";
        for (int trial = 0; trial < 10; trial++) {
            Supplier<String> place =
                    () -> "[" + (0.1 + 3.8 * random.nextDouble()) + ", " + (3.5 * random.nextDouble()) + "]";
            String line = "{'type': 'line', 'action': 'imposed', 'from_m': %s, 'to_m': %s, 'q_kN_m': 3}"
                    .formatted(place.get(), place.get());
            String others = EVEN
                    + ", {'type': 'point', 'at_m': %s, 'P_kN': 5}, {'type': 'area', 'q_kN_m2': 2, 'from_m': %s, 'to_m': %s}"
                            .formatted(place.get(), place.get(), place.get());
            PlateSolution all = solve(plan, line + ", " + others);
            Point probe = new Point(4 * random.nextDouble(), 3.5 * random.nextDouble());
            assertThat(all.imbalance()).isLessThan(1e-4);
            assertThat(all.at(probe).w())
                    .isCloseTo(
                            solve(plan, line).at(probe).w()
                                    + solve(plan, others).at(probe).w(),
                            within(1e-10));
        }
    }
}
