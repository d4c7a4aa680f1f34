package org.laje.yieldline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.RoundSlabs;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.geometry.Point;

/** Known collapse loads of skew and curved slabs, with m = 10 kN·m/m. A mechanism is only given if its own check holds. */
class AnyShapeSearchTest {
    private static final String EVEN = "{'type': 'area', 'q_kN_m2': 1}";

    private static Calculation slab(String geometry, String members) {
        return new Calculation(Slabs.parse("'geometry': {'h_cm': 12, " + geometry + "}, " + members));
    }

    private static String moments(double top) {
        return "'yieldLine': {'mx': 10, 'my': 10, 'mx_neg': " + top + ", 'my_neg': " + top + "}";
    }

    private static double factor(String geometry, String loads, double top) {
        return factor(slab(geometry, "'selfWeight': false, 'loads': [" + loads + "], " + moments(top)));
    }

    private static double factor(Calculation calculation) {
        Mechanism mechanism = calculation.collapse().outcome().mechanism();
        assertThat(mechanism.internalWork() / mechanism.externalWork())
                .isCloseTo(mechanism.loadFactor(), withinPercentage(0.5));
        return mechanism.loadFactor();
    }

    private static void assertJustOver(double found, double exact, double percent) {
        assertThat(found).isBetween(exact * (1 - 1e-5), exact * (1 + percent / 100));
    }

    @ParameterizedTest
    @CsvSource({"simple, 10", "clamped, 20"})
    void circle(String edge, double bothMoments) {
        assertJustOver(factor(RoundSlabs.circle(edge, 3), EVEN, 10), 6 * bothMoments / 9, 0.1);
        assertJustOver(
                factor(RoundSlabs.circle(edge, 3), "{'type': 'point', 'P_kN': 1, 'at_m': [0, 0]}", 10),
                2 * Math.PI * bothMoments,
                0.1);
    }

    @Test
    void aCircleHasNoCornersToLift() {
        assertJustOver(factor(RoundSlabs.circle("simple", 3) + ", 'corners': 'lifting'", EVEN, 0), 60.0 / 9, 0.1);
    }

    /** With enough top steel to keep the corners whole, q = 6 m / r², where r is the inscribed circle's radius. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6})
    void regularPolygon(int sides) {
        assertJustOver(
                factor(RoundSlabs.regular("simple", sides, 3, 0.3), EVEN, 30),
                60 / Math.pow(3 * Math.cos(Math.PI / sides), 2),
                0.02);
    }

    @Test
    void rightTriangle() {
        assertJustOver(factor(Slabs.outline("simple", 0, 0, 4, 0, 0, 3), EVEN, 100), 60, 0.2);
    }

    @Test
    void turnedClampedSquare() {
        assertJustOver(factor(RoundSlabs.regular("clamped", 4, 3, 0.3), EVEN, 10), 428.51 / 18, 0.9);
    }

    @Test
    void ringsFoldIntoCones() {
        assertJustOver(factor(RoundSlabs.ring("simple", 3, "free", 1), EVEN, 10), 60.0 / ((3 - 1) * (3 + 2)), 0.1);
        assertJustOver(factor(RoundSlabs.ring("free", 3, "clamped", 1), EVEN, 10), 60.0 * 3 / (2 * 2 * (6 + 1)), 0.1);
    }

    /** Two cones with a level band between them, from radius r to s. */
    @Test
    void ringOnBothEdges() {
        double least = Double.POSITIVE_INFINITY;
        for (double r = 1.01; r < 3; r += 0.01) {
            for (double s = r; s < 2.99; s += 0.01) {
                double volume = ((3 - s) * (3 + 2 * s) + (r - 1) * (2 * r + 1)) / 6 + (s * s - r * r) / 2;
                least = Math.min(least, 10 * (s / (3 - s) + r / (r - 1) + 2) / volume);
            }
        }
        assertJustOver(factor(RoundSlabs.ring("simple", 3, "simple", 1), EVEN, 10), least, 2.5);
    }

    @Test
    void loadsOnArcs() {
        String ring = RoundSlabs.ring("simple", 3, "free", 1);
        assertJustOver(factor(ring, RoundSlabs.allRound(RoundSlabs.rail(1), 1), 10), 10, 0.1);
        assertJustOver(factor(ring, RoundSlabs.allRound("'type': 'moment', 'm_kNm_m': 1", 3), 10), 10 * 2 / 3.0, 0.1);
    }

    /** It breaks along its root. A force on the arc between two nodes must not be lost. */
    @Test
    void halfRoundBalcony() {
        String balcony =
                "'outline': [{'at_m': [-2, 0], 'edge': 'clamped'}, {'at_m': [2, 0], 'edge': 'free', 'bulge': 1}]";
        String strongSpan =
                "'selfWeight': false, 'yieldLine': {'mx': 100, 'my': 100, 'mx_neg': 100, 'my_neg': 10}, 'loads': ";
        assertThat(factor(slab(balcony, strongSpan + "[" + EVEN + "]")))
                .isCloseTo(40 / (2 * 8 / 3.0), withinPercentage(0.1));
        assertThat(factor(slab(balcony, strongSpan + "[{'type': 'point', 'P_kN': 1, 'at_m': [0.1, 1.9975]}]")))
                .isCloseTo(40 / 1.9975, withinPercentage(0.2));
    }

    /** On the cone 1 - r/3, the zone's extra 2 kN/m² works over a radius of 1.5 m. */
    @Test
    void aZoneWeighsMore() {
        String zoned = RoundSlabs.circle("simple", 3) + ", 'zones': [{'h_cm': 20, "
                + RoundSlabs.circle("free", 1.5).replace(", 'edge': 'free'", "") + "}]";
        double work = 3 * Math.PI * 9 / 3 + 2 * Math.PI * 2.25 * (1 - 1 / 3.0);
        assertJustOver(factor(slab(zoned, moments(10))), 2 * Math.PI * 10 / work, 0.15);
    }

    /** Two equal spans of 2 m, each of which takes 11.657 m / l². */
    @Test
    void turnedSpansOverAnInnerSupport() {
        String strip =
                "'outline': [{'at_m': [0, 0], 'edge': 'free'}, {'at_m': [3.2, 2.4], 'edge': 'simple'}, {'at_m': [0.8, 5.6], 'edge': 'free'}, {'at_m': [-2.4, 3.2], 'edge': 'simple'}]";
        assertJustOver(
                factor(strip + ", 'supports': [{'from_m': [1.6, 1.2], 'to_m': [-0.8, 4.4]}]", EVEN, 10), 29.1421, 0.2);
    }

    /** A square of 4 m that hangs from a clamped diagonal: each half is a cantilever. */
    @Test
    void skewClampedSupportInARectangle() {
        String square =
                "'lx_m': 4, 'ly_m': 4, 'edges': 'FFFF', 'supports': [{'from_m': [0, 0], 'to_m': [4, 4], 'edge': 'clamped'}]";
        assertJustOver(factor(square, EVEN, 10), 6 * 10 / 8.0, 0.01);
    }

    @Test
    void turnedSquareOnFourColumns() {
        String square = Slabs.outline("free", 0, 0, 3.2, 2.4, 0.8, 5.6, -2.4, 3.2)
                + ", 'columns': [{'at_m': [0, 0]}, {'at_m': [3.2, 2.4]}, {'at_m': [0.8, 5.6]}, {'at_m': [-2.4, 3.2]}]";
        assertJustOver(factor(square, EVEN, 10), 5, 0.01);
    }

    @Test
    void turnedAndMirroredCopiesAgree() {
        double plain = copy(0, 1);
        assertThat(copy(0.7, 1)).isCloseTo(plain, withinPercentage(0.1));
        assertThat(copy(2.1, -1)).isCloseTo(plain, withinPercentage(0.5));
    }

    private static double copy(double angle, int hand) {
        BiFunction<Double, Double, String> at = (x, y) -> {
            Point moved =
                    Point.unit(angle).times(x).plus(Point.unit(angle).left().times(hand * y));
            return "[" + moved.x() + ", " + moved.y() + "]";
        };
        return factor(
                "'outline': [{'at_m': " + at.apply(0.0, 0.0) + ", 'edge': 'clamped'}, {'at_m': " + at.apply(6.0, 0.0)
                        + ", 'edge': 'simple', 'bulge': " + 0.3 * hand + "}, {'at_m': " + at.apply(5.0, 4.0)
                        + ", 'edge': 'free'}, {'at_m': " + at.apply(0.5, 3.0)
                        + ", 'edge': 'simple'}], 'openings': [{'at_m': "
                        + at.apply(2.0, 1.2) + ", 'diameter_m': 0.8}], 'columns': [{'at_m': " + at.apply(3.0, 3.0)
                        + "}]",
                EVEN + ", {'type': 'line', 'q_kN_m': 2, 'from_m': " + at.apply(3.5, 0.5) + ", 'to_m': "
                        + at.apply(4.5, 3.0) + "}",
                6);
    }
}
