package org.laje.nbr6118.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.laje.Slabs.outline;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.nbr6118.Designs;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.plate.PlateSolution;
import org.laje.plate.Sense;

/** The expected values are those of an independent prototype, and of a cracking and yielding thick-plate model. */
class ReliefTest {
    private static final Map<String, String> SHAPES = Map.of(
            "notch",
            outline("simple", 0, 0, 5, 0, 5, 3.7, 4.7, 3.7, 4.7, 4, 0, 4),
            "step",
            outline("simple", 0, 0, 4, 0, 4, 2.5, 4.1, 2.5, 4.1, 5, 0, 5),
            "L",
            outline("simple", 0, 0, 6, 0, 6, 3.2, 3.4, 3.2, 3.4, 5, 0, 5),
            "largeL",
            outline("simple", 0, 0, 7, 0, 7, 4, 4, 4, 4, 7, 0, 7),
            "rhombus",
            outline("simple", 0, 0, 5, 0, 7.5, 4, 2.5, 4),
            "wall",
            "'lx_m': 13, 'ly_m': 11, 'edges': 'SSSS', 'supports': [{'from_m': [6.5, 0], 'to_m': [6.5, 4.5]}]",
            "cross",
            "'lx_m': 8, 'ly_m': 8, 'edges': 'SCSF', 'supports': [{'from_m': [4, 0], 'to_m': [4, 8]}, {'from_m': [0, 4], 'to_m': [8, 4]}]",
            "tee",
            "'lx_m': 8, 'ly_m': 8, 'edges': 'SSSS', 'supports': [{'from_m': [4, 0], 'to_m': [4, 8]}, {'from_m': [4, 4], 'to_m': [8, 4]}]",
            "hole",
            "'lx_m': 4, 'ly_m': 5, 'edges': 'SSSS', 'openings': [{'from_m': [1, 1], 'to_m': [2, 2]}]",
            "pier",
            "'lx_m': 9, 'ly_m': 9, 'edges': 'SSSS', 'supports': [{'from_m': [4, 4.5], 'to_m': [5, 4.5]}]");

    private static Actions actions(String shape, double h, double permanent, double imposed, String more) {
        return new Calculation(Slabs.parse("'geometry': {'h_cm': " + h + ", " + SHAPES.get(shape) + more
                        + "}, 'loads': [" + Designs.permanent(permanent) + ", " + Designs.imposed(imposed) + "]"))
                .basis()
                .actions();
    }

    private static double sagging(Actions actions) {
        return actions.envelope(Combination.ULTIMATE).greatestMoment(false, BarAxes.UNTURNED, new Box(0, 0, 20, 20));
    }

    @ParameterizedTest
    @CsvSource({"notch, 10, 1, 7.2", "step, 12, 1.2, 8.1", "L, 12, 1.2, 9.6", "largeL, 12, 1, 13.6"})
    void theSpansPickUpWhatTheCornerSheds(String shape, double h, double permanent, double expected) {
        assertThat(sagging(actions(shape, h, permanent, 1.5, ""))).isCloseTo(expected, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource({"L, 12, 1.2, 1.5, 0.087, 27, 6.1416", "wall, 25, 1.5, 3, 0.217, 344, 9.2832"})
    void theContourCarriesTheForceOfTheThickPlateModel(
            String shape, double h, double permanent, double imposed, double d, double force, double depths) {
        Actions actions = actions(shape, h, permanent, imposed, "");
        CornerContour contour = actions.contourAt(actions.relievedPoints().get(0), d);
        assertThat(contour.length()).isCloseTo(depths * d, withinPercentage(0.01));
        assertThat(actions.forceThrough(contour, Sense.MAX)).isCloseTo(force, withinPercentage(8));
    }

    @ParameterizedTest
    @CsvSource({"L, 1", "rhombus, 2", "wall, 1", "tee, 1", "cross, 0", "hole, 0", "pier, 0"})
    void onlyPointsOfSingularHoggingAreRelieved(String shape, int points) {
        Actions actions = actions(shape, 12, 1, 1.5, "");
        assertThat(actions.relief().spots()).hasSize(points);
        assertThat(actions.analysis().equals(actions.elasticAnalysis())).isEqualTo(points == 0);
    }

    @Test
    void aCornerGetsHalfAsMuchAgainAsTheSpanAndAMildNotchLess() {
        assertThat(actions("L", 12, 1.2, 1.5, "").relievedPoints().get(0).topMoment())
                .isCloseTo(1.5 * 9.6, withinPercentage(3));
        assertThat(actions("step", 12, 1.2, 1.5, "").relievedPoints().get(0).topMoment())
                .isLessThan(1.2 * 8.1);
    }

    /** The L has 25.32 m² under 1.4 × 5.7 kN/m². A soft wall sinks, so the slab stays on it beside the corner. */
    @Test
    void withLiftingCornersTheRelievedSlabIsInBalanceAndRestsBesideItsCorner() {
        PlateSolution solution = actions("L", 12, 1.2, 1.5, ", 'corners': 'lifting'")
                .envelope(Combination.ULTIMATE)
                .solutions()
                .get(0);
        assertThat(solution.reactions().total()).isCloseTo(25.32 * 1.4 * 5.7, withinPercentage(0.01));
        assertThat(solution.lifted()).isNotEmpty().allMatch(stretch -> stretch.distanceTo(new Point(3.4, 3.2)) > 0.6);
    }
}
