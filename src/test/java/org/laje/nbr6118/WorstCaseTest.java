package org.laje.nbr6118;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.laje.nbr6118.Designs.check;
import static org.laje.nbr6118.Designs.imposed;
import static org.laje.nbr6118.Designs.permanent;

import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.formula.Check;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.service.PointDeflection;
import org.laje.plate.Sense;

/** Slabs whose worst case is not the obvious one. With ν = 0, the strips are beams. */
class WorstCaseTest {
    private static final String ONE_WAY = "{'left': 'simple', 'right': 'simple', 'bottom': 'free', 'top': 'free'}";
    private static final String SIMPLE = "{'left': 'simple', 'right': 'simple', 'bottom': 'simple', 'top': 'simple'}";

    private static double moment(SlabDesign design, boolean top) {
        return design.steel().layer(BarLayer.of(top, Axis.X)).moment().value();
    }

    @Test
    void suctionNeitherRelievesTheSpanNorMeetsTheFactoredWeight() {
        SlabDesign design = Designs.of(4, 1, 14, ONE_WAY, 25, permanent(3) + "," + imposed(-5), "");
        assertThat(moment(design, false)).isCloseTo(1.4 * 3 * 16 / 8, withinPercentage(0.5));
        assertThat(moment(design, true)).isCloseTo((1.4 * 5 - 3) * 16 / 8, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type': 'area', 'action': 'imposed', 'q_kN_m2': 7}",
                "{'type': 'linear', 'action': 'imposed', 'along': 'x', 'q1_kN_m2': 7, 'q2_kN_m2': 7.001}"
            })
    void imposedLoadIsTakenOffTheSecondOfTwoSpans(String load) {
        SlabDesign design = Designs.parse(
                "'lx_m': 8, 'ly_m': 1, 'h_cm': 14, 'edges': " + ONE_WAY
                        + ", 'supports': [{'from_m': [4, 0], 'to_m': [4, 1], 'edge': 'simple'}]",
                load);
        assertThat(moment(design, false)).isCloseTo(49.0 / 512 * 1.4 * 7 * 16, withinPercentage(0.5));
    }

    @Test
    void aLineLoadOverTwoBaysIsPatternedAsItsTwoHalvesAre() {
        String geometry = "'lx_m': 8, 'ly_m': 4, 'h_cm': 14, 'edges': " + SIMPLE
                + ", 'supports': [{'from_m': [4, 0], 'to_m': [4, 4], 'edge': 'simple'}]";
        String line = "{'type': 'line', 'action': 'imposed', 'q_kN_m': 9, 'from_m': [%d, 2], 'to_m': [%d, 2]}";
        assertThat(moment(Designs.parse(geometry, line.formatted(0, 8)), false))
                .isCloseTo(
                        moment(Designs.parse(geometry, line.formatted(0, 4) + "," + line.formatted(4, 8)), false),
                        withinPercentage(0.5));
    }

    @Test
    void aBalconyInLineWithARoomIsStillACantilever() {
        SlabDesign design = Designs.parse(
                "'h_cm': 11, 'outline': [{'at_m': [0, 0], 'edge': 'simple'}, {'at_m': [9, 0], 'edge': 'simple'},"
                        + " {'at_m': [9, 4], 'edge': 'simple'}, {'at_m': [4, 4], 'edge': 'clamped'}, {'at_m': [4, 5], 'edge': 'free'},"
                        + " {'at_m': [5.5, 5], 'edge': 'free'}, {'at_m': [5.5, 8], 'edge': 'free'}, {'at_m': [4, 8], 'edge': 'simple'},"
                        + " {'at_m': [0, 8], 'edge': 'simple'}], 'supports': [{'from_m': [4, 0], 'to_m': [4, 4], 'edge': 'clamped'},"
                        + " {'from_m': [4, 5], 'to_m': [4, 8], 'edge': 'clamped'}]",
                permanent(4));
        assertThat(design.basis().actions().gammaN().base()).isCloseTo(1.95 - 0.05 * 11, within(1e-9));
    }

    @Test
    void shearIsCheckedInTheNecksBesideAnOpening() {
        SlabDesign design = Designs.parse(
                "'lx_m': 3, 'ly_m': 3, 'h_cm': 20, 'edges': " + ONE_WAY
                        + ", 'openings': [{'from_m': [0.35, 0.2], 'to_m': [0.55, 2.8]}]",
                permanent(20));
        double hole = 0.2 * 2.6;
        double reaction = 20 * (4.5 - hole * (3 - 0.45) / 3);
        double crossing = reaction - 20 * (0.45 * 3 - hole / 2);
        assertThat(design.shear().orElseThrow().demand()).isCloseTo(1.4 * crossing / 0.4, withinPercentage(3));
    }

    @Test
    void twoTouchingLoadsPunchAsOne() {
        String load = "{'type': 'point', 'at_m': [%s, 0.6], 'P_kN': %d, 'size_cm': [%d, 10]}";
        SlabDesign two = Designs.of(
                1.2, 1.2, 17, SIMPLE, 25, load.formatted("0.55", 85, 10) + "," + load.formatted("0.65", 85, 10), "");
        SlabDesign one = Designs.of(1.2, 1.2, 17, SIMPLE, 25, load.formatted("0.6", 170, 20), "");
        assertThat(check(two, "punching.load").ratio())
                .isCloseTo(check(one, "punching.load").ratio(), withinPercentage(1));
    }

    @Test
    void aSlabPushedUpCracksAsOnePushedDown() {
        PointDeflection up =
                Designs.of(5, 1, 14, ONE_WAY, 25, permanent(-8), "").deflection();
        PointDeflection down =
                Designs.of(5, 1, 14, ONE_WAY, 25, permanent(8), "").deflection();
        assertThat(down.softening()).isGreaterThan(1.5);
        assertThat(up.total()).isCloseTo(down.total(), withinPercentage(10));
    }

    @Test
    void aStubOfWallOverAColumnDoesNotHidePunching() {
        SlabDesign design = Designs.parse(
                "'lx_m': 8, 'ly_m': 8, 'h_cm': 20, 'edges': " + SIMPLE
                        + ", 'columns': [{'at_m': [4, 4], 'size_cm': [20, 20]}], 'supports': [{'from_m': [4, 3.9], 'to_m': [4, 4.1], 'edge': 'simple'}]",
                permanent(12));
        // The centre of a simply supported square takes 0.35 of its load.
        assertThat(design.punching().get(0).force()).isCloseTo(0.35 * 1.4 * 12 * 64, withinPercentage(5));
        assertThat(check(design, "punching.wall1").status()).isEqualTo(Check.Status.FAIL);
    }

    @Test
    void aCarsWheelDoesNotStandForALorrysAxle() {
        SlabDesign design = Designs.of(
                3,
                3,
                20,
                SIMPLE,
                30,
                "{'type': 'area', 'action': 'imposed', 'q_kN_m2': 5, 'source': {'edition': '2019', 'table': '13', 'figure': 5}},"
                        + " {'type': 'roving', 'action': 'imposed', 'P_kN': 12, 'size_cm': [10, 10]}",
                "");
        assertThat(check(design, "axle").status()).isEqualTo(Check.Status.INCOMPLETE);
    }

    @Test
    void aHeavyReactionAtAReentrantCornerPunches() {
        String outline =
                "'h_cm': 15, 'outline': [{'at_m': [0, 0], 'edge': 'simple'}, {'at_m': [6, 0], 'edge': 'simple'}, {'at_m': [6, 3], 'edge': 'simple'},"
                        + " {'at_m': [3.5, 3], 'edge': 'simple'}, {'at_m': [3.5, 7], 'edge': 'simple'}, {'at_m': [0, 7], 'edge': 'simple'}]";
        assertThat(check(Designs.parse(outline, permanent(12)), "punching.corner")
                        .status())
                .isEqualTo(Check.Status.FAIL);
        assertThat(check(Designs.parse(outline, permanent(1)), "punching.corner")
                        .status())
                .isEqualTo(Check.Status.PASS);
    }

    /** The mean over 4d at d from the support, from the sine series of a long strip, with the footprint 2d from that support. */
    @Test
    void aRovingLoadIsAlsoTriedBesideASupportForShear() {
        SlabDesign design = Designs.of(
                2,
                8,
                16,
                SIMPLE,
                25,
                "{'type': 'roving', 'P_kN': 60, 'size_cm': [20, 20]}",
                "'layers': {'bottom_x': {'d_cm': 12, 'As_cm2_m': 8}, 'bottom_y': {'d_cm': 12, 'As_cm2_m': 8}}");
        assertThat(design.shear().orElseThrow().demand()).isCloseTo(71.08, withinPercentage(3));
    }

    /** In C25 and 20 cm the least is 0.15 %, of which a two-way slab needs only 0.67. */
    @Test
    void aOneWayBayBesideATwoWayOneKeepsItsWholeMinimum() {
        SlabDesign design = Designs.parse(
                "'lx_m': 6, 'ly_m': 5, 'h_cm': 20, 'edges': 'SSSS', 'supports': [{'from_m': [2, 0], 'to_m': [2, 5]}]",
                permanent(1));
        assertThat(Designs.governing(design, BarLayer.BOTTOM_X).leastArea()).isCloseTo(3e-4, within(1e-9));
        assertThat(Designs.governing(design, BarLayer.BOTTOM_Y).leastArea()).isCloseTo(0.67 * 3e-4, within(1e-9));
    }

    /** Mg = 8 × 2² / 2 at the root of the balcony. */
    @Test
    void aColumnElsewhereDoesNotTakeTheGuardOffABalcony() {
        SlabDesign design = Designs.parse(
                "'lx_m': 10, 'ly_m': 4, 'h_cm': 16, 'edges': 'SFFF', 'supports': [{'from_m': [8, 0], 'to_m': [8, 4], 'edge': 'clamped'}], 'columns': [{'at_m': [4, 2]}]",
                permanent(8));
        assertThat(design.steel().layer(BarLayer.BOTTOM_X).spots().stream()
                        .mapToDouble(spot -> spot.need().guard())
                        .max()
                        .orElseThrow())
                .isCloseTo(16, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"3, 10", "5, 12"})
    void aGarageLoadSetsTheLeastThickness(int load, double least) {
        SlabDesign design = Designs.of(
                2,
                2,
                9,
                SIMPLE,
                25,
                "{'type': 'area', 'action': 'imposed', 'q_kN_m2': " + load
                        + ", 'source': {'edition': '2019', 'table': '13', 'figure': " + load + "}}",
                "");
        assertThat(check(design, "thickness").ratio()).isCloseTo(least / 9, within(1e-9));
    }

    /** The slab is symmetric, so wherever the wheel is worst, its mirror images are as bad. */
    @Test
    void aRovingLoadSizesTheTopBarsOfEverySupport() {
        SlabDesign design =
                Designs.of(3, 4, 20, "'CCFF'", 25, "{'type': 'roving', 'P_kN': 60, 'size_cm': [20, 20]}", "");
        Reinforcement.LayerSteel top = design.steel().layer(BarLayer.TOP_X);
        assertThat(new Box(0, 0, 3, 4).corners())
                .allSatisfy(corner -> assertThat(top.at(corner).orElseThrow().capacity())
                        .isGreaterThan(0.98 * top.moment().value()));
    }

    /** A force on the free corner of a slab on two adjacent edges twists it by P / 2 and bends it nowhere. */
    @Test
    void aRovingLoadIsAlsoTriedWhereItTwistsTheSlab() {
        SlabDesign design = Designs.of(3, 3, 20, "'SFSF'", 25, "{'type': 'roving', 'P_kN': 40, 'size_cm': [2, 2]}", "");
        assertThat(design.basis()
                        .envelope(Combination.ULTIMATE)
                        .greatestAt(new WoodArmer(BarLayer.TOP_X), new Point(1, 1)))
                .isCloseTo(1.4 * 40 / 2, withinPercentage(3));
    }

    /** Standing on a column, the wheel goes into it whole. */
    @Test
    void aRovingLoadReachesEveryColumn() {
        SlabDesign design = Designs.of(
                9,
                4,
                20,
                "'SSSS', 'columns': [{'at_m': [2, 2], 'size_cm': [20, 20]}, {'at_m': [4.5, 2], 'size_cm': [20, 20]}, {'at_m': [7, 2], 'size_cm': [20, 20]}]",
                25,
                "{'type': 'roving', 'P_kN': 60, 'size_cm': [20, 20]}",
                "");
        for (int column = 0; column < 3; column++) {
            assertThat(design.basis()
                            .actions()
                            .columnForce(design.basis().framing().bareColumns().get(column), Sense.MAX))
                    .isCloseTo(1.4 * 60, withinPercentage(2));
        }
    }

    /** The balcony along y has 12 cm²/m at the top, so 2.4 must cross them, though the heavier one along x is laid first. */
    @Test
    void theOuterTopBarsAreAlsoAFifthOfThoseThatTheyCross() {
        SlabDesign design = new Calculation(Slabs.parse(
                        "'geometry': {'h_cm': 16, 'outline': [{'at_m': [0, 0], 'edge': 'simple'}, {'at_m': [4, 0], 'edge': 'free'},"
                                + " {'at_m': [6, 0], 'edge': 'free'}, {'at_m': [6, 4], 'edge': 'free'}, {'at_m': [4, 4], 'edge': 'free'},"
                                + " {'at_m': [4, 5.8], 'edge': 'free'}, {'at_m': [0, 5.8], 'edge': 'free'}, {'at_m': [0, 4], 'edge': 'simple'}],"
                                + " 'supports': [{'from_m': [4, 0], 'to_m': [4, 4], 'edge': 'clamped'}, {'from_m': [0, 4], 'to_m': [4, 4], 'edge': 'clamped'}]},"
                                + " 'loads': [" + permanent(8)
                                + "], 'design': {'layers': {'top_y': {'As_cm2_m': 12}}}"))
                .design();
        assertThat(design.steel().layer(BarLayer.TOP_X).spots().stream()
                        .min(Comparator.comparingDouble(spot -> spot.need().at().distanceTo(new Point(2, 5))))
                        .orElseThrow()
                        .leastArea())
                .isCloseTo(2.4e-4, within(1e-9));
    }
}
