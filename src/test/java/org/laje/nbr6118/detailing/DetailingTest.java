package org.laje.nbr6118.detailing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.laje.nbr6118.Designs.check;
import static org.laje.nbr6118.Designs.governing;
import static org.laje.nbr6118.Designs.permanent;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.formula.Check;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.Designs;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Hook;

/** Bar lengths worked by hand. For CA-50 in C25, lb is 37.67 ∅ in good bond and 53.81 ∅ in poor. */
class DetailingTest {
    private static final double GOOD_BOND = 37.67;

    private static List<Bar> bars(SlabDesign design, BarLayer layer) {
        return design.schedule().sets().stream()
                .filter(set -> set.purpose() == BarSet.Purpose.BENDING
                        && Objects.requireNonNull(set.group()).layer() == layer)
                .flatMap(set -> set.bars().stream())
                .toList();
    }

    private static List<Bar> bars(SlabDesign design, BarSet.Purpose purpose) {
        return design.schedule().sets().stream()
                .filter(set -> set.purpose() == purpose)
                .flatMap(set -> set.bars().stream())
                .toList();
    }

    /** Of the bars along x near a y, the one that starts furthest left. */
    private static Segment alongX(SlabDesign design, BarLayer layer, double y) {
        return bars(design, layer).stream()
                .map(bar -> bar.run().straight())
                .filter(run -> Math.abs(run.level() - y) <= 0.17)
                .min(Comparator.comparingDouble(Segment::low))
                .orElseThrow();
    }

    /** Rounding adds up to 2.5 cm at each end, here and below. */
    @Test
    void theTopBarsOfAThickSlabAreInPoorBond() {
        SlabDesign design = Designs.of(
                4, 3, 40, "'CCFF'", 25, permanent(135), "'layers': {'top_x': {'diameter_mm': 20, 'spacing_cm': 18}}");
        assertThat(alongX(design, BarLayer.TOP_X, 1.5).low()).isBetween(-53.81 * 0.02 - 0.03, -53.8 * 0.02);
    }

    /** The 20 cm wall's axis is at x = -0.10, and the span ends 0.3 h behind its face. */
    @Test
    void theTopBarsOfALoneBalconyRunBackAsFarAsItIsLong() {
        SlabDesign design = Designs.of(1.5, 4, 12, "'CFFF', 'supportWidths_cm': {'left': 20}", 25, permanent(6), "");
        assertThat(bars(design, BarLayer.TOP_X).stream().map(bar -> bar.run().straight()))
                .isNotEmpty()
                .allSatisfy(run -> assertThat(run.low()).isBetween(-0.1 - 1.536 - 0.05, -0.1 - 1.535));
    }

    /** The room is so heavy that the hogging dies out within half a metre of the wall. */
    @Test
    void theTopBarsOfABalconyRunAsFarIntoItsRoom() {
        SlabDesign design = Designs.parse(
                "'lx_m': 5.6, 'ly_m': 2, 'h_cm': 16, 'edges': 'SFFF', 'supports': [{'from_m': [4, 0], 'to_m': [4, 2]}]",
                permanent(2) + ", {'type': 'area', 'q_kN_m2': 8, 'from_m': [0, 0], 'to_m': [4, 2]}");

        assertThat(bars(design, BarLayer.TOP_X).stream().map(bar -> bar.run().straight()))
                .filteredOn(run -> run.high() > 5)
                .isNotEmpty()
                .allMatch(run -> run.low() <= 4 - 1.6);
    }

    /** By lb; and with no guard, by 10 ∅. */
    @ParameterizedTest
    @CsvSource({"2026, 0.301", "2023, 0.08"})
    void theBottomBarsThatGuardACantileverAreAnchoredAtItsRoot(String edition, double past) {
        SlabDesign design = Designs.of(
                2,
                3,
                12,
                "'CFFF'",
                25,
                permanent(8),
                "'edition': '" + edition + "', 'layers': {'bottom_x': {'diameter_mm': 8, 'spacing_cm': 11}}");
        assertThat(alongX(design, BarLayer.BOTTOM_X, 1.5).low()).isBetween(-past - 0.05, -past);
    }

    /** Suction on clamped edges, or a moment on a simple one, gives Md = 16 at the support. */
    @ParameterizedTest
    @CsvSource({"CCFF, BOTTOM_X", "SSFF, TOP_X"})
    void barsInTensionAtAnEdgeAreAnchoredThere(String edges, BarLayer layer) {
        String load = layer == BarLayer.BOTTOM_X
                ? permanent(-12 / 1.4)
                : "{'type': 'moment', 'from_m': [0, 0], 'to_m': [0, 3], 'm_kNm_m': " + -16 / 1.4 + "}";
        SlabDesign design = Designs.of(
                4,
                3,
                12,
                "'" + edges + "'",
                25,
                load,
                "'layers': {'" + layer.key() + "': {'diameter_mm': 8, 'spacing_cm': 11}}");
        assertThat(alongX(design, layer, 1.5).low()).isBetween(-GOOD_BOND * 0.008 - 0.05, -GOOD_BOND * 0.008 + 1e-4);
    }

    /** CA-60 has lb = 101.7 ∅. Md = 1.4 × 15 × 2² / 8 = 10.5 needs 2.34 cm²/m at d = 9 cm, and ∅10 c/20 has 3.93. */
    @Test
    void aTopBarRunsItsAnchorageLengthPastThePeak() {
        SlabDesign design = Designs.of(
                2,
                1,
                12,
                "'CSFF'",
                25,
                permanent(15),
                "'steel': 'CA-60', 'layers': {'top_x': {'diameter_mm': 10, 'spacing_cm': 20}}");
        assertThat(alongX(design, BarLayer.TOP_X, 0.5).high()).isGreaterThanOrEqualTo(0.135 + 1.017 * 2.34 / 3.93);
    }

    @Test
    void barsPassTheTrueAxisOfAWideSupport() {
        SlabDesign design =
                Designs.of(4, 3, 12, "'SSFF', 'supportWidths_cm': {'left': 30, 'right': 20}", 25, permanent(5), "");
        Segment bar = alongX(design, BarLayer.BOTTOM_X, 1.5);
        assertThat(bar.low()).isCloseTo(-0.15 - 0.04, within(0.011));
        assertThat(bar.high()).isCloseTo(4 + 0.1 + 0.04, within(0.011));
    }

    @Test
    void eachPartOfAPartlySupportedSideEndsItsOwnBars() {
        SlabDesign design = Designs.parse(
                "'h_cm': 14, 'outline': [{'at_m': [0, 0], 'edge': 'simple'}, {'at_m': [4, 0], 'edge': 'simple'},"
                        + " {'at_m': [4, 1.5], 'edge': 'free'}, {'at_m': [4, 4], 'edge': 'simple'}, {'at_m': [0, 4], 'edge': 'simple'}]",
                permanent(5));
        assertThat(alongX(design, BarLayer.BOTTOM_X, 0.7).high()).isCloseTo(4.04, within(0.011));
        assertThat(alongX(design, BarLayer.BOTTOM_X, 3).high()).isBetween(3.93, 3.975 + 1e-9);
    }

    @Test
    void theBarsAlongAFreeEdgeReachItsSupports() {
        assertThat(bars(Designs.of(4, 3, 12, "'SSFF'", 25, permanent(5), ""), BarSet.Purpose.TRIMMER))
                .hasSize(4)
                .allSatisfy(bar -> assertThat(bar.straight()).isBetween(408, 409));
    }

    /** Every bar of every group, not only the one that is drawn; the strip between the openings is narrower than a U-bar. */
    @Test
    void noBarRunsIntoAnOpening() {
        List<Box> openings = List.of(new Box(0.8, 1.3, 1.5, 1.6), new Box(1.7, 1, 2.5, 2));
        SlabDesign design = Designs.of(
                4,
                5,
                14,
                "'CSSS', 'openings': [{'from_m': [0.8, 1.3], 'to_m': [1.5, 1.6]}, {'from_m': [1.7, 1], 'to_m': [2.5, 2]}]",
                25,
                permanent(1),
                "");
        assertThat(design.schedule().sets().stream().flatMap(set -> set.bars().stream()))
                .isNotEmpty()
                .allMatch(bar -> openings.stream()
                        .allMatch(opening ->
                                opening.grown(0.02).lengthWithin(bar.run().straight()) == 0));
    }

    /** 20.08 m of ∅8 in two pieces lapped by 2 × 30.1 cm: 1034.1 cm and a half turn of 7, rounded up. */
    @Test
    void aLongBarIsLapped() {
        SlabDesign design = Designs.of(
                3, 20, 12, "'SSSS'", 25, permanent(5), "'layers': {'bottom_y': {'diameter_mm': 8, 'spacing_cm': 25}}");
        assertThat(bars(design, BarLayer.BOTTOM_Y))
                .hasSize(2 * 12)
                .allSatisfy(bar -> assertThat(bar.length()).isEqualTo(1045));
    }

    /**
     * Each corner column takes 1.4 × 20 × 25 / 4 = 175 kN, so As,ccp = 1.5 × 175 / 43.48 = 6.04 cm² over two faces. The bars
     * cross the 30 cm column to its far cover.
     */
    @Test
    void theBarsAgainstCollapseCrossAColumnAtTheEdge() {
        String columns = Stream.of("0, 0", "5, 0", "0, 5", "5, 5")
                .map(at -> "{'at_m': [" + at + "], 'size_cm': [30, 30]}")
                .collect(Collectors.joining(", "));
        SlabDesign design = Designs.of(5, 5, 25, "'FFFF', 'columns': [" + columns + "]", 25, permanent(20), "");
        BarSet first = design.schedule().sets().stream()
                .filter(set -> set.purpose() == BarSet.Purpose.INTEGRITY)
                .findFirst()
                .orElseThrow();
        assertThat(first.middle().run().from().x()).isCloseTo(-0.125, within(1e-9));
        assertThat(first.middle().start().bend()).isEqualTo(Hook.Bend.SQUARE);
        assertThat(2 * first.bars().size() * Bars.areaOfOne(first.diameter())).isBetween(6.04e-4, 6.04e-4 + 4.03e-4);
    }

    /** ∅6.3 has 0.312 cm², so 6 cm²/m takes c/5; 12 cm²/m would take c/2, which leaves no room for the concrete. */
    @Test
    void theBarsSupplyAGivenAreaOrTheDesignFails() {
        DoubleFunction<SlabDesign> given = area -> Designs.of(
                3,
                3,
                14,
                "'SSSS'",
                25,
                permanent(5),
                "'layers': {'bottom_x': {'diameter_mm': 6.3, 'As_cm2_m': " + area + "}}");
        assertThat(governing(given.apply(6), BarLayer.BOTTOM_X).steel().bars()).containsExactly(new Bars(0.0063, 0.05));
        assertThat(given.apply(6).verdict()).isEqualTo(Check.Status.PASS);
        assertThat(check(given.apply(12), "clear-gap").ratio()).isCloseTo(2.63 / 2, within(1e-9));
    }

    /** Md = 1.35 × 1.4 × 20 × 0.4 = 15.12 needs 3.44 cm²/m of CA-60 at d = 9 cm. ∅10 c/20 has 3.93, and lb = 101.7 cm. */
    @Test
    void aShortCantileverMustHaveRoomToAnchorItsBars() {
        Function<String, SlabDesign> in = steel -> Designs.of(
                0.4,
                2,
                12,
                "'CFFF'",
                25,
                "{'type': 'line', 'from_m': [0.4, 0], 'to_m': [0.4, 2], 'q_kN_m': 20}",
                "'steel': '" + steel + "', 'layers': {'top_x': {'diameter_mm': 10}}");
        assertThat(check(in.apply("CA-60"), "anchorage").ratio())
                .isCloseTo(0.7 * 101.7 * 3.44 / 3.93 / 37.5, withinPercentage(0.5));
        assertThat(in.apply("CA-50").checks()).noneMatch(check -> check.id().equals("anchorage"));
    }

    /** The hogging round this force fades out just inside a band of the slab, between two of its even stations. */
    @Test
    void topBarsLieWhereverPlainConcreteIsNotEnough() {
        SlabDesign design = new Calculation(
                        Slabs.parse("'geometry': {'lx_m': 2.45, 'ly_m': 4.6, 'h_cm': 13, 'edges': 'SSSS'}, 'loads': ["
                                + Designs.imposed(2)
                                + ", {'type': 'point', 'at_m': [0.55, 1.25], 'size_cm': [10, 10], 'P_kN': -25}]"))
                .design();
        Point place = new Point(0.74, 0.72);
        double plain = 0.85 * 0.7 * 2565 / 1.68 * 0.13 * 0.13 / 6;
        assertThat(design.basis().envelope(Combination.ULTIMATE).greatestAt(new WoodArmer(BarLayer.TOP_X), place))
                .isGreaterThan(plain);
        assertThat(design.steel().layer(BarLayer.TOP_X).at(place)).isPresent();
    }

    /** 9.4.2.3: a pin of 5 ∅ and a tail of 8 ∅ make a leg of 11.5 ∅, which is 9.2 cm for ∅8; the covers leave 7 cm, or 11. */
    @ParameterizedTest
    @CsvSource({"12, HALF_TURN, 7", "16, SQUARE, 10"})
    void aHookIsSquareOnlyWhereItsTailFits(double h, Hook.Bend bend, int least) {
        SlabDesign design =
                Designs.of(3, 4, h, "'SSSS'", 25, permanent(1), "'layers': {'bottom_x': {'diameter_mm': 8}}");
        assertThat(bars(design, BarLayer.BOTTOM_X).stream().flatMap(bar -> bar.hooks().stream()))
                .isNotEmpty()
                .allMatch(hook -> hook.bend() == bend && hook.centimetres() >= least && hook.centimetres() <= 11);
    }
}
