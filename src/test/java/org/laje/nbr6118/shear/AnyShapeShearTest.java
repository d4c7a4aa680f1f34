package org.laje.nbr6118.shear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.laje.Slabs.outline;
import static org.laje.nbr6118.Designs.imposed;
import static org.laje.nbr6118.Designs.permanent;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.formula.Check;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.punching.PunchingResult;
import org.laje.plate.PlateSolution;

class AnyShapeShearTest {
    private static final String ROOM = permanent(1.2) + ", " + imposed(1.5);
    private static final String LAYERS =
            "'layers': {'top_x': {'d_cm': 12, 'As_cm2_m': 6}, 'top_y': {'d_cm': 12, 'As_cm2_m': 6}}";
    private static final double[] L = {0, 0, 6, 0, 6, 3.2, 3.4, 3.2, 3.4, 5, 0, 5};

    private static Calculation slab(double h, String geometry, String loads, String design) {
        return new Calculation(Slabs.parse("'geometry': {'h_cm': " + h + ", " + geometry + "}, 'loads': [" + loads
                + "], 'design': {" + design + "}"));
    }

    private static double[] turned(double degrees, double... coordinates) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return IntStream.range(0, coordinates.length)
                .mapToDouble(k -> k % 2 == 0
                        ? 10 + cos * coordinates[k] - sin * coordinates[k + 1]
                        : 10 + sin * coordinates[k - 1] + cos * coordinates[k])
                .toArray();
    }

    /** A balcony 3 m wide with skew sides, under 4 + 6 kN/m², cut from (0.25, 0.5) to (3.5, 1): 2.25 m² lie beyond. */
    @Test
    void theShearAcrossASkewCutBetweenSkewFreeEdgesIsTheLoadBeyondIt() {
        PlateSolution balcony = slab(
                        16,
                        outline("free", 0, 0, 3, 0, 3.75, 1.5, 0.75, 1.5).replaceFirst("free", "clamped"),
                        permanent(6),
                        "")
                .elastic();
        assertThat(new ShearDiagram(Slabs.segment(0.25, 0.5, 3.5, 1), 0.02, balcony, List.of()).total())
                .isCloseTo(22.5, withinPercentage(0.5));
    }

    /** Statics gives p r / 2 on the circle at d from the rim. */
    @Test
    void aRoundSlabIsCheckedOnACircle() {
        SlabDesign design = slab(16, Slabs.circle("simple", 3), permanent(6), LAYERS.replace("top", "bottom"))
                .design();
        assertThat(design.shear().orElseThrow().demand()).isCloseTo(14 * 2.88 / 2, withinPercentage(0.5));
    }

    /** A strip of 6 m whose middle 5 m are thin: 1.4 × (2.5 + 7.5) × (2.5 − 0.07) at d from the step. */
    @Test
    void theThinSideOfAStepIsChecked() {
        SlabDesign design = new Calculation(Slabs.parse(
                        "'geometry': {'lx_m': 6, 'ly_m': 2, 'h_cm': 30, 'edges': 'SSFF', 'zones': [{'from_m': [0.5, 0], 'to_m': [5.5, 2], 'h_cm': 10}]},"
                                + " 'material': {'nu': 0}, 'loads': [" + permanent(7.5) + "]"))
                .design();
        assertThat(design.shear().orElseThrow().demand()).isCloseTo(14 * 2.43, withinPercentage(1));
    }

    /** The plain 4 × 5 m room has 0.39 p a = 12.4 kN/m on its long sides. */
    @Test
    void aSmallStepInASideLeavesTheShearOrdinary() {
        SlabDesign design = slab(12, outline("simple", 0, 0, 4, 0, 4, 2.5, 4.1, 2.5, 4.1, 5, 0, 5), ROOM, "")
                .design();
        assertThat(design.shear().orElseThrow().demand()).isBetween(11.0, 20.0);
        assertThat(design.verdict()).isEqualTo(Check.Status.PASS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.2, 0.6})
    void thickeningNeverTurnsAPassIntoAFailureAtANotch(double notch) {
        List<Check.Status> verdicts = DoubleStream.of(10, 12, 16, 18, 24)
                .mapToObj(h -> slab(
                                h,
                                outline("simple", 0, 0, 4, 0, 4, 5 - notch, 4 - notch, 5 - notch, 4 - notch, 5, 0, 5),
                                ROOM,
                                "")
                        .verdict())
                .dropWhile(verdict -> verdict != Check.Status.PASS)
                .toList();
        assertThat(verdicts).hasSizeGreaterThanOrEqualTo(4).containsOnly(Check.Status.PASS);
    }

    /** The thick-plate model gives 27 kN; u = (3 + π) d. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 30})
    void aCornerIsCheckedWithItsBetaAtAnyAngle(double degrees) {
        PunchingResult corner = slab(14, outline("simple", turned(degrees, L)), ROOM, LAYERS)
                .design()
                .punching()
                .get(0);
        PunchingResult.Stress critical = corner.critical().orElseThrow();
        assertThat(corner.position()).isEqualTo(PunchingResult.Position.WALL_CORNER);
        assertThat(corner.force()).isCloseTo(27, withinPercentage(10));
        assertThat(critical.length()).isCloseTo(73.7, within(0.1));
        assertThat(critical.acting()).isCloseTo(1.2 * corner.force() / (737 * 0.12), withinPercentage(0.1));
    }

    @Test
    void aLargeThinLPunchesAndMasonryEasesIt() {
        String shape = outline("simple", 0, 0, 7, 0, 7, 4, 4, 4, 4, 7, 0, 7);
        PunchingResult onConcrete =
                slab(12, shape, ROOM, "").design().punching().get(0);
        assertThat(onConcrete.check().status()).isEqualTo(Check.Status.FAIL);
        assertThat(slab(12, shape, ROOM, "'walls': 'masonry'")
                        .design()
                        .punching()
                        .get(0)
                        .force())
                .isLessThan(0.85 * onConcrete.force());
    }

    /** 1.4 × 8 − 3 kN/m² upward is about the room's design load, under which the thick-plate model gives 27 kN. */
    @Test
    void aCornerThatHoldsTheSlabDownIsCheckedToo() {
        assertThat(slab(12, outline("simple", L), permanent(-8), "")
                        .design()
                        .punching()
                        .get(0)
                        .force())
                .isCloseTo(27, withinPercentage(15));
    }

    /** 2 × 100 + 4π × 12. */
    @Test
    void aShortWallIsAColumn() {
        List<PunchingResult> results = slab(
                        16,
                        "'lx_m': 8, 'ly_m': 8, 'edges': 'SSSS', 'supports': [{'from_m': [3.7, 3.6], 'to_m': [4.3, 4.4]}]",
                        permanent(1),
                        LAYERS)
                .design()
                .punching();
        assertThat(results).hasSize(1);
        assertThat(results.get(0).critical().orElseThrow().length()).isCloseTo(350.8, within(0.1));
    }

    /** 2 × min(1.5 × 12; 15) + 30 + 2π × 12, as on an edge along x. */
    @Test
    void aColumnOnASkewEdgeIsAnEdgeColumn() {
        double[] at = turned(30, 3, 0);
        PunchingResult result = slab(
                        16,
                        outline("simple", turned(30, 0, 0, 6, 0, 6, 4, 0, 4)).replaceFirst("simple", "free")
                                + ", 'columns': [{'at_m': [" + at[0] + ", " + at[1] + "], 'size_cm': [30, 30]}]",
                        permanent(1),
                        LAYERS)
                .design()
                .punching()
                .get(0);
        assertThat(result.position()).isEqualTo(PunchingResult.Position.EDGE);
        assertThat(result.critical().orElseThrow().length()).isCloseTo(135.4, within(0.1));
    }

    /** Outside a panel of 60 cm the contour is 4 × 60 + 4π d of the thin slab, whose d is between 11 and 13 cm. */
    @Test
    void aSmallDropPanelPunchesThroughTheSlabRoundIt() {
        PunchingResult result = slab(
                        16,
                        "'lx_m': 6, 'ly_m': 6, 'edges': 'SSSS', 'columns': [{'at_m': [3, 3], 'size_cm': [30, 30]}],"
                                + " 'zones': [{'from_m': [2.7, 2.7], 'to_m': [3.3, 3.3], 'h_cm': 40}]",
                        permanent(1),
                        "")
                .design()
                .punching()
                .get(0);
        assertThat(result.critical().orElseThrow().length()).isBetween(240 + 44 * Math.PI, 240 + 52 * Math.PI);
    }
}
