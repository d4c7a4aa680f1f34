package org.laje.nbr6118.cracking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laje.Slabs;
import org.laje.file.SlabFile;
import org.laje.model.Slab;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.service.MethodChoice;

/** Which method each kind of file gets. */
class MethodChoiceTest {
    private static final String ROOM = "'lx_m': 4, 'ly_m': 6, 'edges': 'SCSF'";
    private static final String RIBS =
            ", 'system': {'type': 'ribbed', 'flange_cm': 5, 'ribs': {'x': {'spacing_cm': 50, 'width_cm': 10}}}";
    private static final String INNER = ", 'supports': [{'from_m': [2, 0], 'to_m': [2, 6]}]";

    private record Kind(String geometry, String system) {
        Kind(String geometry) {
            this(geometry, "");
        }

        DesignOptions.DeflectionMethod asking(String word) {
            String design = word.isEmpty() ? "" : ", 'design': {'deflectionMethod': '" + word + "'}";
            Slab slab = Slabs.parse("'geometry': {'h_cm': 20, " + geometry + "}" + system + design);
            DesignOptions.DeflectionMethod method = MethodChoice.of(slab);
            assertThat(MethodChoice.of(SlabFile.parse(SlabFile.print(slab))))
                    .as("saved and reopened")
                    .isEqualTo(method);
            return method;
        }
    }

    private static Kind onABeam(String keys) {
        return new Kind("'lx_m': 4, 'ly_m': 6, 'edges': {'left': 'simple', 'right': 'simple', 'bottom': 'simple', "
                + "'top': {'type': 'beam', 'width_cm': 20, 'depth_cm': 50" + keys + "}}");
    }

    static Stream<Kind> oneSpan() {
        return Stream.of(
                new Kind(ROOM), new Kind(ROOM, RIBS), new Kind(Slabs.outline("simple", 0, 0, 4, 0, 4, 6, 0, 6)));
    }

    static Stream<Kind> ofTheFirstRelease() {
        return Stream.of(
                new Kind(ROOM + INNER),
                new Kind(ROOM + ", 'openings': [{'from_m': [1, 1], 'to_m': [2, 2]}]"),
                new Kind(ROOM + ", 'columns': [{'at_m': [2, 3], 'size_cm': [30, 30]}]"),
                new Kind(Slabs.outline("simple", 0, 0, 6, 0, 6, 3, 3, 3, 3, 6, 0, 6)),
                onABeam(""));
    }

    static Stream<Kind> later() {
        return Stream.of(
                new Kind(ROOM + INNER, RIBS),
                new Kind(ROOM + ", 'supports': [{'from_m': [1, 0], 'to_m': [3, 6]}]"),
                new Kind(ROOM + ", 'openings': [{'at_m': [2, 2], 'diameter_m': 1}]"),
                new Kind(ROOM + ", 'zones': [{'from_m': [1, 1], 'to_m': [2, 2], 'h_cm': 25}]"),
                new Kind(ROOM + ", 'columns': [{'at_m': [2, 3], 'size_cm': [30, 30], 'below': {'height_m': 3}}]"),
                new Kind(ROOM + ", 'columns': [{'at_m': [2, 3], 'diameter_cm': 30}]"),
                new Kind(Slabs.outline("simple", 0, 0, 4, 0, 5, 6, 1, 6)),
                new Kind(Slabs.circle("simple", 3)),
                onABeam(", 'selfWeight': true"),
                onABeam(", 'flange': true"));
    }

    @ParameterizedTest
    @MethodSource("oneSpan")
    void aOneSpanRectangleKeepsTheBeamFormula(Kind kind) {
        assertThat(kind.asking("")).isEqualTo(DesignOptions.DeflectionMethod.BRANSON);
        assertThat(kind.asking("auto")).isEqualTo(DesignOptions.DeflectionMethod.BRANSON);
    }

    @ParameterizedTest
    @MethodSource("ofTheFirstRelease")
    void aReleasedFileKeepsItTooButANewSlabDoesNot(Kind kind) {
        assertThat(kind.asking("")).isEqualTo(DesignOptions.DeflectionMethod.BRANSON);
        assertThat(kind.asking("auto")).isEqualTo(DesignOptions.DeflectionMethod.NONLINEAR);
    }

    @ParameterizedTest
    @MethodSource("later")
    void whatNoReleasedFileCouldHoldCracksPointByPoint(Kind kind) {
        assertThat(kind.asking("")).isEqualTo(DesignOptions.DeflectionMethod.NONLINEAR);
        assertThat(kind.asking("auto")).isEqualTo(DesignOptions.DeflectionMethod.NONLINEAR);
    }

    @ParameterizedTest
    @MethodSource({"oneSpan", "ofTheFirstRelease", "later"})
    void theUserMayChooseEither(Kind kind) {
        assertThat(kind.asking("branson")).isEqualTo(DesignOptions.DeflectionMethod.BRANSON);
        assertThat(kind.asking("nonlinear")).isEqualTo(DesignOptions.DeflectionMethod.NONLINEAR);
    }
}
