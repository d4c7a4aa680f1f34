package org.laje.yieldline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.calculation.Collapse;
import org.laje.text.Language;

/** Slabs on monolithic columns under 1 kN/m², against work equations. The search may only err high, but for a round column's polygon. */
class FootprintSearchTest {
    private static final String STOREY = "'below': {'height_m': 3}";
    private static final String SQUARE = "'size_cm': [40, 40], " + STOREY;
    private static final String EVEN = "{'type': 'area', 'q_kN_m2': 1}";
    private static final String ISOTROPIC = "'mx': 10, 'my': 10, 'mx_neg': 10, 'my_neg': 10";

    /** So strong along y that the slab can only fold along that axis. */
    private static final String ONE_WAY = "'mx': 10, 'my': 1000, 'mx_neg': 10, 'my_neg': 1000";

    private static Mechanism search(String geometry, String loads, String moments) {
        Collapse.Outcome outcome = new Calculation(Slabs.parse("'geometry': {'h_cm': 20, " + geometry
                        + "}, 'selfWeight': false, 'loads': [" + loads + "], 'yieldLine': {" + moments + "}"))
                .collapse()
                .outcome();
        assertThat(outcome.mechanism()).as(outcome.reason().in(Language.EN)).isNotNull();
        return outcome.mechanism();
    }

    private static String columns(String kind, double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(k -> "{'at_m': [" + coordinates[2 * k] + ", " + coordinates[2 * k + 1] + "], " + kind + "}")
                .collect(Collectors.joining(", ", ", 'columns': [", "]"));
    }

    private static String free(double lx, double ly) {
        return "'lx_m': " + lx + ", 'ly_m': " + ly + ", 'edges': 'FFFF'";
    }

    /** q a² / 2 = m′, with a from the face: within the slab, flush with its edge, standing out of it, and across its whole width. */
    @ParameterizedTest
    @CsvSource({"1, 40", "0.2, 40", "0, 40", "0.23, 96", "1, 140"})
    void aCantileverFoldsAtTheFaceOfItsOneColumn(double x, int acrossCm) {
        Mechanism mechanism =
                search(free(4, 1) + columns("'size_cm': [40, " + acrossCm + "], " + STOREY, x, 0.5), EVEN, ONE_WAY);
        double face = x + 0.2;
        assertThat(mechanism.loadFactor()).isCloseTo(20 / Math.pow(4 - face, 2), withinPercentage(0.01));
        assertThat(mechanism.lines()).isNotEmpty().allSatisfy(line -> {
            assertThat(line.line().at(0.5).x()).isCloseTo(face, within(1e-6));
            assertThat(line.rotation()).isNegative();
        });
    }

    /** q ln² / 8 = m + m′ on the clear span. */
    @ParameterizedTest
    @ValueSource(strings = {SQUARE, "'diameter_cm': 40, " + STOREY, "'size_cm': [40, 40], 'k_kNm_rad': [500, 500]"})
    void aSpanFoldsAlongTheFacesOfTwoRows(String kind) {
        assertThat(search(free(7, 2) + columns(kind, 1, 0.5, 1, 1.5, 6, 0.5, 6, 1.5), EVEN, ONE_WAY)
                        .loadFactor())
                .isCloseTo(8 * 20 / (4.6 * 4.6), withinPercentage(0.5));
    }

    /** On points at the ends of the span, q l² / 8 = m. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'size_cm': [40, 40]",
                "'size_cm': [40, 40], 'k_kNm_rad': [0, 0]",
                "'size_cm': [40, 40], 'k_kNm_rad': [0, 90000]"
            })
    void aColumnThatTakesNoMomentIsAPoint(String kind) {
        assertThat(search(free(4, 4) + columns(kind, 0, 0, 4, 0, 4, 4, 0, 4), EVEN, ISOTROPIC)
                        .loadFactor())
                .isCloseTo(5, withinPercentage(0.01));
    }

    @Test
    void underBeamsTheColumnsChangeNothing() {
        String beam = "{'type': 'beam', 'width_cm': 20, 'depth_cm': 50}";
        String edges =
                "'lx_m': 4, 'ly_m': 4, 'edges': {'left': B, 'right': B, 'bottom': B, 'top': B}".replace("B", beam);
        assertThat(search(edges + columns(SQUARE, 0, 0, 4, 0, 4, 4, 0, 4), EVEN, ISOTROPIC)
                        .loadFactor())
                .isCloseTo(24 * 10 / 16.0, withinPercentage(0.01));
    }

    /** The cone from the face: 2π R m′ = 2π q (R³/3 − r R²/2 + r³/6). */
    @Test
    void aRoundSlabFansRoundARoundColumn() {
        double exact = 3 * 10 / (9 - 0.3 * 9 / 2 + 0.027 / 6);
        assertThat(search(Slabs.circle("free", 3) + columns("'diameter_cm': 60, " + STOREY, 3, 3), EVEN, ISOTROPIC)
                        .loadFactor())
                .isCloseTo(exact, withinPercentage(1));
    }

    @Test
    void aLoadOverTheColumnDoesNoWork() {
        String loads =
                "{'type': 'point', 'P_kN': 500, 'at_m': [1.1, 0.5]}, {'type': 'line', 'q_kN_m': 1, 'from_m': [0, 0.5], 'to_m': [4, 0.5]}";
        assertThat(search(free(4, 1) + columns(SQUARE, 1, 0.5), loads, ONE_WAY).loadFactor())
                .isCloseTo(20 / (2.8 * 2.8), withinPercentage(0.01));
    }

    @Test
    void aSkewCantileverFoldsAtTheFaceToo() {
        // The triangle beyond the face is 3 m long and 1.5 m wide there: 1.5 m′ = q (1.5 × 3 / 2) × 1.
        String wedge = Slabs.outline("free", 0, 0, 4, 1, 0, 2) + columns("'size_cm': [40, 100], " + STOREY, 0.8, 1);
        assertThat(search(wedge, EVEN, ONE_WAY).loadFactor()).isCloseTo(15 / 2.25, withinPercentage(0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {SQUARE, "'diameter_cm': 40, " + STOREY})
    void mirroredCopiesAgree(String kind) {
        double one = search(free(6, 4) + columns(kind, 0.2, 0.2, 4.7, 0.9, 1, 3.1, 4.7, 4), EVEN, ISOTROPIC)
                .loadFactor();
        assertThat(search(free(6, 4) + columns(kind, 5.8, 0.2, 1.3, 0.9, 5, 3.1, 1.3, 4), EVEN, ISOTROPIC)
                        .loadFactor())
                .isCloseTo(one, withinPercentage(0.2));
        assertThat(search(free(4, 6) + columns(kind, 0.2, 0.2, 0.9, 4.7, 3.1, 1, 4, 4.7), EVEN, ISOTROPIC)
                        .loadFactor())
                .isCloseTo(one, withinPercentage(0.2));
    }
}
