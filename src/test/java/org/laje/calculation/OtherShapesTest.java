package org.laje.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.laje.CalculatedExamples;
import org.laje.Slabs;
import org.laje.calculation.poisson.PoissonStudy;
import org.laje.formula.Check;
import org.laje.geometry.Point;
import org.laje.plate.PlateSolution;

class OtherShapesTest {
    private static final String SQUARE = "'lx_m': 4, 'ly_m': 4, 'edges': 'SSSS'";
    private static final String WHEEL = "{'type': 'roving', 'action': 'imposed', 'P_kN': 12, 'size_cm': [20, 20]}";

    private static Calculation of(String geometry, String loads) {
        return new Calculation(Slabs.parse("'geometry': {'h_cm': 12, " + geometry + "}, 'loads': [" + loads + "]"));
    }

    static Stream<Arguments> shapes() {
        return Stream.of(
                Arguments.of(Slabs.outline("simple", 0, 0, 4, 0, 0, 3), ""),
                Arguments.of(Slabs.circle("simple", 2), ""),
                Arguments.of(SQUARE + ", 'supports': [{'from_m': [1, 0], 'to_m': [3, 4], 'edge': 'simple'}]", ""),
                Arguments.of(SQUARE + ", 'zones': [{'from_m': [0, 0], 'to_m': [2, 2], 'h_cm': 8}]", ""),
                Arguments.of(SQUARE + ", 'openings': [{'at_m': [2, 2], 'diameter_m': 1}]", ""),
                Arguments.of(SQUARE + ", 'openings': [{" + Slabs.outline("simple", 1, 1, 2, 1, 2, 2, 1, 2) + "}]", ""),
                Arguments.of(SQUARE, "{'type': 'area', 'q_kN_m2': 3, 'at_m': [2, 2], 'diameter_m': 1}"));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyShapeGetsBarsAndChecks(String geometry, String loads) {
        Calculation calculation = of(geometry, loads);
        assertThat(calculation.checks())
                .extracting(Check::id)
                .contains("bending.bottom_x", "shear", "deflection", "thickness");
        assertThat(calculation.verdict()).isEqualTo(Check.Status.PASS);
        assertThat(calculation.design().schedule().mass()).isPositive();
    }

    @Test
    void aRectangularOpeningIsDesignedAlikeInEitherForm() {
        Calculation box = of(SQUARE + ", 'openings': [{'from_m': [1, 1], 'to_m': [2, 2]}]", "");
        Calculation loop = of(SQUARE + ", 'openings': [{" + Slabs.outline("free", 1, 1, 1, 2, 2, 2, 2, 1) + "}]", "");
        assertThat(loop.design().schedule().mass())
                .isEqualTo(box.design().schedule().mass());
    }

    @Test
    void aWheelIsWorstNearTheCentreOfACircle() {
        assertThat(of(Slabs.circle("simple", 2), WHEEL)
                        .cases()
                        .position(new LoadCase.Alone(0))
                        .orElseThrow()
                        .distanceTo(new Point(2, 2)))
                .isLessThan(0.25);
    }

    @Test
    void aWheelIsWorstAgainstASkewFreeEdge() {
        Calculation triangle = of(
                "'outline': [{'at_m': [0, 0], 'edge': 'simple'}, {'at_m': [4, 0], 'edge': 'free'}, {'at_m': [0, 4], 'edge': 'simple'}]",
                WHEEL);
        Point at = triangle.cases().position(new LoadCase.Alone(0)).orElseThrow();
        // Its corner touches x + y = 4.
        assertThat(at.x() + at.y()).isCloseTo(3.8, within(0.01));
    }

    @Test
    void aCircleFollowsPoissonsRatioAsTheClosedFormDoes() {
        // q = 3 kN/m² and a = 2 m: m = (3 + ν) q a² / 16, and the reaction is q a / 2.
        assertThat(PoissonStudy.of(of(Slabs.circle("simple", 2), "")).rows())
                .hasSize(9)
                .allSatisfy(row -> {
                    assertThat(row.moments().get(Effect.MX_MAX))
                            .isCloseTo((3 + row.nu()) * 0.75, withinPercentage(0.5));
                    assertThat(row.reaction()).isCloseTo(3, withinPercentage(2));
                });
    }

    @Test
    void aWallWeighsTheSamePlacedOrSpreadOverATrapezoid() {
        Comparison walls = CalculatedExamples.of("trapezoid").comparisons().get(0);
        double load = 5.65 * 5 * (3.2 + 4.6) / 2 + 1.1 * 2.8 * 4.04;
        assertThat(walls.truer().reactions().total()).isCloseTo(load, withinPercentage(0.1));
        assertThat(walls.simpler().reactions().total()).isCloseTo(load, withinPercentage(0.1));
    }

    @Test
    void aSmallWheelIsFoundNoMilderThanAtTheMiddleOfATrapezoid() {
        String trapezoid = "'geometry': {'h_cm': 12, " + Slabs.outline("simple", 0, 0, 5, 0, 5, 4.6, 0, 3.2)
                + "}, 'selfWeight': false";
        ToDoubleFunction<PlateSolution> peak =
                solution -> Math.max(Effect.MX_MAX.severity(solution), Effect.MY_MAX.severity(solution));
        PlateSolution found = new Calculation(Slabs.parse(trapezoid + ", 'loads': [" + WHEEL.replace("20", "10") + "]"))
                .cases()
                .solution(new LoadCase.Alone(0));
        PlateSolution middle = new Calculation(Slabs.parse(trapezoid
                        + ", 'loads': [{'type': 'point', 'at_m': [2.8, 2], 'P_kN': 12, 'size_cm': [10, 10]}]"))
                .elastic();
        assertThat(peak.applyAsDouble(found)).isGreaterThan(0.99 * peak.applyAsDouble(middle));
    }
}
