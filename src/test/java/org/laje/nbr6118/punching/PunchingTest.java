package org.laje.nbr6118.punching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.laje.nbr6118.Designs.check;
import static org.laje.nbr6118.Designs.permanent;
import static org.laje.nbr6118.Designs.step;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.file.Draft;
import org.laje.file.Examples;
import org.laje.model.Slab;
import org.laje.nbr6118.Designs;
import org.laje.nbr6118.SlabDesign;

/** C25 with d = 12 cm has τRd1 = 0.13 × 2 × (100 ρ × 25)^(1/3) MPa. */
class PunchingTest {
    /** ρ is 0.25 % at the top and 1 % at the bottom. */
    private static final String LAYERS =
            "'layers': {'top_x': {'d_cm': 12, 'As_cm2_m': 3}, 'top_y': {'d_cm': 12, 'As_cm2_m': 3},"
                    + " 'bottom_x': {'d_cm': 12, 'As_cm2_m': 12}, 'bottom_y': {'d_cm': 12, 'As_cm2_m': 12}}";

    @ParameterizedTest
    @CsvSource({"50, 0.7602", "-50, 0.4789", "-1, 0.4789"})
    void aLoadCountsTheBarsOfTheFaceThatItStretches(double force, double strength) {
        SlabDesign design = Designs.of(
                4,
                4,
                16,
                "'SSSS'",
                25,
                "{'type': 'point', 'at_m': [2, 2], 'size_cm': [20, 20], 'P_kN': " + force + "}",
                LAYERS);
        assertThat(step(design, "punching.load", "τRd1")).isCloseTo(strength, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"5, 0.4789", "-5, 0.7602"})
    void aColumnCountsTheBarsOfTheFaceThatItStretches(double pressure, double strength) {
        SlabDesign design = Designs.of(
                8,
                8,
                16,
                "'SSSS', 'columns': [{'at_m': [4, 4], 'size_cm': [20, 20]}]",
                25,
                permanent(pressure),
                LAYERS);
        assertThat(step(design, "punching.column1", "τRd1")).isCloseTo(strength, within(1e-4));
    }

    /**
     * At the corner it is an edge column: 2 × 10 + 20 + 2π × 12. From 10 cm inside, the tangents to the notch take one
     * arc of the whole contour and 10 − 34 × 10 / 310 of each side next to it, which leaves 4 × 20 + 3π × 12 − 17.8.
     */
    @ParameterizedTest
    @CsvSource({"3, 115.4", "3.1, 175.3"})
    void aColumnByAReentrantCornerLosesPartOfItsContour(double at, double contour) {
        SlabDesign design = new Calculation(Slabs.parse(
                        "'geometry': {'h_cm': 16, 'outline': [{'at_m': [3, 0], 'edge': 'simple'}, {'at_m': [6, 0], 'edge': 'simple'},"
                                + " {'at_m': [6, 6], 'edge': 'simple'}, {'at_m': [0, 6], 'edge': 'simple'}, {'at_m': [0, 3], 'edge': 'free'}, {'at_m': [3, 3], 'edge': 'free'}],"
                                + " 'columns': [{'at_m': [" + at + ", " + at + "], 'size_cm': [20, 20]}]}, 'design': {"
                                + LAYERS + "}"))
                .design();
        assertThat(step(design, "punching.column1", "u")).isCloseTo(contour, within(0.7));
    }

    /**
     * 30 cm from a free edge, the contour that runs out to it is 2 × (20 + 30) + 20 + 2π × 12; from two, 2 × (20 + 30) + π × 12.
     * At 60 cm the closed one, 4 × 20 + 4π × 12, is the shorter.
     */
    @ParameterizedTest
    @CsvSource({"0.4, 3, 195.4", "0.4, 0.4, 137.7", "0.7, 3, 230.8"})
    void aContourRunsOutToAFreeEdgeWhereThatIsShorter(double x, double y, double contour) {
        SlabDesign design = Designs.of(
                6,
                6,
                16,
                "'FSFS', 'columns': [{'at_m': [" + x + ", " + y + "], 'size_cm': [20, 20]}]",
                25,
                permanent(5),
                LAYERS);
        assertThat(step(design, "punching.column1", "u")).isCloseTo(contour, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"1, true", "12, false"})
    void aGarageNeedsItsWholeWheelLoad(double force, boolean missing) {
        Slab garage = Examples.open("garage");
        Draft draft = new Draft(garage);
        draft.set("loads[" + (garage.loads().size() - 1) + "].P_kN", force);
        assertThat(new Calculation(draft.slab()).buildUp().missingAxles()).hasSize(missing ? 1 : 0);
    }

    /**
     * The whole contour is 4 × 40 + 4π × 12. Tangents to a 20 cm hole whose near side is 40 cm from the centre cut its straight
     * side, 44 cm out, over 2 × 44 × 10 / 40. Against the face they are 10 / 20, and take 40 and 2 × 24 × 0.0817 rad of the arcs.
     */
    @ParameterizedTest
    @CsvSource({"4.4, 288.8, 160", "4.2, 266.9, 140", "5.2, 310.8, 160"})
    void aSmallHoleTakesOnlyTheStretchBetweenItsTangents(double x, double contour, double face) {
        SlabDesign design = Designs.of(
                8,
                8,
                16,
                "'SSSS', 'columns': [{'at_m': [4, 4], 'size_cm': [40, 40]}], 'openings': [{'from_m': [" + x
                        + ", 3.9], 'to_m': [" + (x + 0.2) + ", 4.1]}]",
                25,
                permanent(5),
                LAYERS);
        PunchingResult result = design.punching().get(0);
        assertThat(result.position()).isEqualTo(PunchingResult.Position.INTERIOR);
        assertThat(result.critical().orElseThrow().length()).isCloseTo(contour, within(0.2));
        assertThat(result.face().orElseThrow().length()).isCloseTo(face, within(0.01));
    }

    /**
     * The whole contour is 4 × 40 + 4π × 12. Tangents to a 60 cm slot 80 cm from the centre cut its straight side, 44 cm out, over
     * 2 × 44 × 30 / 80. Those to a missing quarter that starts at (80, 80) take one arc and 20 − 44 × 80 / 400 of each side next to it.
     */
    @ParameterizedTest
    @CsvSource({"3.7, 4.3, 277.8", "4.8, 8, 250.7"})
    void aVoidTakesTheSameAsANotchAndAsAnOpening(double low, double high, double contour) {
        String side = "{'at_m': [%s, %s], 'edge': '%s'}";
        List<String> outline = new ArrayList<>(List.of(
                side.formatted(0, 0, "simple"),
                side.formatted(8, 0, "simple"),
                side.formatted(8, low, "free"),
                side.formatted(4.8, low, "free")));
        outline.addAll(
                high < 8
                        ? List.of(
                                side.formatted(4.8, high, "free"),
                                side.formatted(8, high, "simple"),
                                side.formatted(8, 8, "simple"))
                        : List.of(side.formatted(4.8, 8, "simple")));
        outline.add(side.formatted(0, 8, "simple"));
        String opening = "'lx_m': 8, 'ly_m': 8, 'edges': 'SSSS', 'openings': [{'from_m': [4.8, " + low
                + "], 'to_m': [8, " + high + "]}]";
        assertThat(contourOfColumn("'outline': " + outline, 4, 4)).isCloseTo(contour, within(0.2));
        assertThat(contourOfColumn(opening, 4, 4)).isCloseTo(contour, within(0.2));
    }

    /** 80 cm from the edge the closed contour, 4 × 40 + 4π × 12, is the shortest. The step is far off, or only 10 cm deep. */
    @ParameterizedTest
    @CsvSource({"7, 2", "4.2, 0.1"})
    void aStepInAFreeEdgeDoesNotMakeTheWholeEdgeAnOpening(double x, double step) {
        String shape = "'lx_m': 8, 'ly_m': 8, 'edges': 'SSFS', 'openings': [{'from_m': [0, 0], 'to_m': [" + x + ", "
                + step + "]}]";
        assertThat(contourOfColumn(shape, 4, step + 1)).isCloseTo(310.8, within(0.1));
    }

    private static double contourOfColumn(String shape, double x, double y) {
        return step(
                new Calculation(Slabs.parse("'geometry': {'h_cm': 16, " + shape + ", 'columns': [{'at_m': [" + x + ", "
                                + y + "], 'size_cm': [40, 40]}]}, 'design': {" + LAYERS + "}"))
                        .design(),
                "punching.column1",
                "u");
    }

    /** 2 × min(1.5 × 12; 20) + 40 + 2π × 12. */
    @Test
    void aColumnOnTheSideOfAnAtriumIsAnEdgeColumn() {
        PunchingResult result = Designs.of(
                        9,
                        9,
                        16,
                        "'SSSS', 'columns': [{'at_m': [3.8, 4.5], 'size_cm': [40, 40]}], 'openings': [{'from_m': [4, 3], 'to_m': [7, 6]}]",
                        25,
                        permanent(5),
                        LAYERS)
                .punching()
                .get(0);
        assertThat(result.position()).isEqualTo(PunchingResult.Position.EDGE);
        assertThat(result.critical().orElseThrow().length()).isCloseTo(151.4, within(0.1));
    }

    /** 1.4 × 1000 × 0.3² = 126 kN on u = 270.8 cm. */
    @Test
    void aPressureOnASmallPatchPunchesAsAForceDoes() {
        SlabDesign design = Designs.of(
                3,
                3,
                16,
                "'SSSS'",
                25,
                "{'type': 'area', 'q_kN_m2': 1000, 'from_m': [1.35, 1.35], 'to_m': [1.65, 1.65]}",
                LAYERS);
        assertThat(check(design, "punching.load").ratio())
                .isCloseTo(0.126 / (2.708 * 0.12) / 0.7602, withinPercentage(0.05));
    }

    /** Together they are wider than any one footprint may be. */
    @Test
    void twoWideFootprintsSideBySideAreChecked() {
        String load = "{'type': 'point', 'at_m': [%d, 3], 'P_kN': 100, 'size_cm': [600, 100]}";
        SlabDesign design = Designs.of(16, 6, 16, "'SSSS'", 25, load.formatted(5) + "," + load.formatted(11), LAYERS);
        assertThat(step(design, "punching.load", "u")).isCloseTo(2600 + 48 * Math.PI, within(0.01));
    }
}
