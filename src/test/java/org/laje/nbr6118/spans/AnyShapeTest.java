package org.laje.nbr6118.spans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.RoundSlabs;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.nbr6118.DesignBasis;
import org.laje.nbr6118.Designs;
import org.laje.nbr6118.GeneralChecks;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;

/** Spans, bays and cantilevers of curved, skew and stepped slabs, against what an engineer would read off the plan. */
class AnyShapeTest {
    private static final String BALCONY_ZONE =
            "'lx_m': 6.5, 'ly_m': 5, 'edges': {'left': 'simple', 'right': 'free', 'bottom': 'free', 'top': 'free'},"
                    + " 'supports': [{'from_m': [5, 0], 'to_m': [5, 5]}], 'zones': [{'from_m': [5, 0], 'to_m': [6.5, 5], 'h_cm': 11}]";

    private static DesignBasis basis(String geometry) {
        return new Calculation(Slabs.parse("'geometry': {'h_cm': 16, " + geometry + "}")).basis();
    }

    private static Framing framing(String geometry) {
        return basis(geometry).framing();
    }

    private static double hangingArea(Framing framing) {
        Region rest = framing.region();
        for (Cantilever cantilever : framing.cantilevers()) {
            rest = rest.without(cantilever.region());
        }
        return framing.region().area() - rest.area();
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple", "clamped"})
    void aCircleSpansItsDiameter(String edge) {
        Framing framing = framing(RoundSlabs.circle(edge, 3));
        assertThat(framing.spans().ofSagAt(new Point(0.4, -1))).isCloseTo(6, within(1e-3));
        assertThat(framing.cantilevers()).isEmpty();
    }

    @Test
    void aHalfRoundBalconyHangsSquareToItsWall() {
        Framing framing = framing(
                "'outline': [{'at_m': [0, 0], 'edge': 'clamped'}, {'at_m': [3, 0], 'bulge': 1, 'edge': 'free'}]");
        assertThat(framing.cantilevers()).singleElement().satisfies(balcony -> {
            assertThat(balcony.length()).isCloseTo(1.5, within(1e-3));
            assertThat(balcony.direction().y()).isCloseTo(1, within(1e-6));
        });
        assertThat(hangingArea(framing)).isCloseTo(Math.PI * 1.5 * 1.5 / 2, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple", "clamped"})
    void aRingHangsFromItsInnerEdgeAllRound(String edge) {
        Framing framing = framing(RoundSlabs.ring("free", 3.2, edge, 2));
        assertThat(framing.cantilevers())
                .allSatisfy(sector -> assertThat(sector.length()).isCloseTo(1.2, within(1e-3)));
        assertThat(hangingArea(framing)).isCloseTo(Math.PI * (3.2 * 3.2 - 4), withinPercentage(1));
    }

    @Test
    void aRingOnItsOuterEdgeHangsOnlyIfItIsFixedAndNarrow() {
        assertThat(framing(RoundSlabs.ring("clamped", 4, "free", 3)).cantilevers())
                .isNotEmpty();
        assertThat(framing(RoundSlabs.ring("simple", 4, "free", 3)).cantilevers())
                .isEmpty();
        assertThat(framing(RoundSlabs.ring("clamped", 4, "free", 1)).cantilevers())
                .isEmpty();
    }

    @Test
    void aTriangleFixedOnBothLegsIsNoCantilever() {
        assertThat(framing(
                                "'outline': [{'at_m': [0, 0], 'edge': 'clamped'}, {'at_m': [4, 0], 'edge': 'free'}, {'at_m': [0, 2.7], 'edge': 'clamped'}]")
                        .cantilevers())
                .isEmpty();
    }

    @Test
    void aBowWindowHangsFromTheSpanBehindIt() {
        Framing framing = framing(
                "'outline': [{'at_m': [0, 0], 'edge': 'simple'}, {'at_m': [4, 0], 'edge': 'simple'}, {'at_m': [4, 4], 'edge': 'free'},"
                        + " {'at_m': [3.2, 4], 'edge': 'free', 'bulge': 0.6}, {'at_m': [0.8, 4], 'edge': 'free'}, {'at_m': [0, 4], 'edge': 'simple'}]");
        assertThat(framing.cantilevers())
                .singleElement()
                .satisfies(bow -> assertThat(bow.length()).isCloseTo(0.6 * 1.2, within(0.1)));
    }

    @Test
    void aSkewWingHangsWhole() {
        Framing framing = framing("'outline': [{'at_m': [0, 0], 'edge': 'clamped'}, {'at_m': [4, 0], 'edge': 'free'},"
                + " {'at_m': [4.8, 1.5], 'edge': 'free'}, {'at_m': [0.8, 1.5], 'edge': 'free'}]");
        assertThat(hangingArea(framing)).isCloseTo(4 * 1.5, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 17, 45, 118})
    void aTurnedSlabHasTheSpansOfTheUnturnedOne(double degrees) {
        Point way = Point.unit(Math.toRadians(degrees));
        BiFunction<Double, Double, Point> turned =
                (x, y) -> way.times(x).plus(way.left().times(y));
        BiFunction<Double, Double, String> at =
                turned.andThen(point -> String.format(Locale.ROOT, "[%.3f, %.3f]", point.x(), point.y()));
        Framing framing = framing("'outline': [{'at_m': [0, 0], 'edge': 'simple'}, {'at_m': " + at.apply(5.5, 0.0)
                + ", 'edge': 'free'}, {'at_m': " + at.apply(5.5, 7.0) + ", 'edge': 'simple'}, {'at_m': "
                + at.apply(0.0, 7.0) + ", 'edge': 'simple'}], 'supports': [{'from_m': " + at.apply(4.0, 0.0)
                + ", 'to_m': " + at.apply(4.0, 7.0) + "}]");
        assertThat(framing.spans().ofSagAt(turned.apply(2.0, 3.0))).isCloseTo(4, within(0.01));
        assertThat(framing.bays().all().stream().map(bay -> Math.round(10 * bay.span())))
                .containsExactlyInAnyOrder(40L, 30L);
        assertThat(hangingArea(framing))
                .isCloseTo(
                        hangingArea(framing(
                                "'lx_m': 5.5, 'ly_m': 7, 'edges': {'left': 'simple', 'right': 'free', 'bottom': 'simple', 'top': 'simple'},"
                                        + " 'supports': [{'from_m': [4, 0], 'to_m': [4, 7]}]")),
                        within(0.1));
    }

    @Test
    void aSkewWallPartsTheBaysAndTheirLoads() {
        DesignBasis basis = new Calculation(Slabs.parse(
                        "'geometry': {'h_cm': 12, 'lx_m': 8, 'ly_m': 4, 'edges': 'SSSS', 'supports': [{'from_m': [2, 0], 'to_m': [4, 4]}]},"
                                + " 'loads': [" + Designs.imposed(2) + "]"))
                .basis();
        assertThat(basis.envelope(Combination.IMPOSED).solutions().stream()
                        .map(solution -> Math.round(solution.totalLoad())))
                .containsExactlyInAnyOrder(0L, 2 * 12L, 2 * 20L, 2 * 32L);
    }

    @Test
    void aThinnerBalconyHasItsOwnSectionAndFactor() {
        DesignBasis basis = basis(BALCONY_ZONE);
        assertThat(basis.sections().at(new Point(2, 2)).thickness()).isEqualTo(0.16);
        assertThat(basis.sections().at(new Point(5, 2)).thickness()).isEqualTo(0.11);
        assertThat(basis.sections().volume(basis.framing().region())).isCloseTo(25 * 0.16 + 7.5 * 0.11, within(1e-9));
        assertThat(basis.actions().gammaN().base()).isCloseTo(1.4, within(1e-9));
        assertThat(basis.envelope(Combination.ULTIMATE).factorAt(new Point(4, 2)))
                .isEqualTo(1);
        assertThat(basis.sections().parts().stream().map(part -> GeneralChecks.leastThickness(basis, part)))
                .containsExactly(0.08, 0.1);
    }

    @Test
    void aBalconyThatThinsTowardItsTipHasAFactorForEachPart() {
        Envelope ultimate = basis(
                        "'lx_m': 2, 'ly_m': 4, 'edges': {'left': 'clamped', 'right': 'free', 'bottom': 'free', 'top': 'free'},"
                                + " 'zones': [{'from_m': [1, 0], 'to_m': [2, 4], 'h_cm': 10}]")
                .envelope(Combination.ULTIMATE);
        assertThat(ultimate.factorAt(new Point(0, 2))).isCloseTo(1.15, within(1e-9));
        assertThat(ultimate.factorAt(new Point(1.5, 2))).isCloseTo(1.45, within(1e-9));
    }
}
