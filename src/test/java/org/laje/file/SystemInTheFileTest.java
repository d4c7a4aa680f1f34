package org.laje.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.geometry.Axis;
import org.laje.model.Slab;
import org.laje.model.limits.InvalidInput;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.OneWayOptions;
import org.laje.model.system.Rib;
import org.laje.text.Language;
import org.laje.text.Unit;

class SystemInTheFileTest {
    @Test
    void theLatticeSampleOpensWhole() {
        FloorSystem.Joists joists = (FloorSystem.Joists)
                SlabFile.parse(Samples.text(Samples.LATTICE)).system();

        assertThat(joists)
                .isEqualTo(new FloorSystem.Joists(
                        Axis.Y, cm(5), 0.15, cm(49), cm(12), joists.lattice(), new OneWayOptions(false, 3)));
        assertThat(Objects.requireNonNull(joists.lattice()).name()).isEqualTo("TR12646");
    }

    @Test
    void theRibbedSampleOpensWhole() {
        assertThat(SlabFile.parse(Samples.text(Samples.RIBBED)).system())
                .isEqualTo(new FloorSystem.Ribbed(
                        cm(5),
                        0.2,
                        Map.of(Axis.X, new Rib(cm(80), cm(12.5), cm(17.1)), Axis.Y, new Rib(cm(60), cm(10), cm(10))),
                        FloorSystem.Torsion.SOLID,
                        new OneWayOptions(true, 2)));
    }

    @Test
    void aSolidSlabIsSavedWithNoSystem() {
        assertThat(SlabFile.print(slab("'edges': 'SSSS'", "'type': 'solid'"))).doesNotContain("system");
    }

    @Test
    void joistsHaveTheirDefaultsAndTakeAMakersSpelling() {
        FloorSystem.Joists joists = (FloorSystem.Joists) slab(
                        "'edges': 'SSSS'",
                        "'type': 'lattice', 'along': 'x', 'flange_cm': 4, 'spacing_cm': 43, 'lattice': 'tr 08645'")
                .system();

        assertThat(joists)
                .isEqualTo(new FloorSystem.Joists(
                        Axis.X, cm(4), 0, cm(43), 0.13, joists.lattice(), new OneWayOptions(true, 2)));
        assertThat(Objects.requireNonNull(joists.lattice()).name()).isEqualTo("TR8645");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'edges': 'FFSS'                                | 'flange_cm': 4, 'spacing_cm': 43                   | system.along      | rest
            'edges': 'SSSS', 'columns': [{'at_m': [2, 2]}] | 'flange_cm': 4, 'spacing_cm': 43                   | system.along      | P1
            'edges': 'SSSS', 'corners': 'lifting'          | 'flange_cm': 4, 'spacing_cm': 43                   | geometry.corners  | corners
            'edges': 'SSSS'                                | 'flange_cm': 16, 'spacing_cm': 43                  | system.flange_cm  | no rib
            'edges': 'SSSS'                                | 'flange_cm': 4                                     | system.spacing_cm | required
            'edges': 'SSSS'                                | 'flange_cm': 4, 'spacing_cm': 43, 'base_cm': 50    | system.base_cm    | spacing
            'edges': 'SSSS'                                | 'flange_cm': 4, 'spacing_cm': 43, 'lattice': 'TR1' | system.lattice    | TR8645
            'edges': 'SSSS'                                | 'flange_cm': 4, 'spacing_cm': 43, 'underWalls': 9  | system.underWalls | 6
            """)
    void badJoistsAreRefusedAtTheirField(String plan, String joists, String field, String words) {
        assertRefused(plan, "'type': 'lattice', 'along': 'x', " + joists, field, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SSSS | {}                                                           | system.ribs               | both
            SSSS | {'x': {'spacing_cm': 60, 'width_cm': 60}}                    | system.ribs.x.width_cm    | spacing
            SSSS | {'y': {'spacing_cm': 60, 'width_cm': 10, 'topWidth_cm': 70}} | system.ribs.y.topWidth_cm | spacing
            SSSF | {'y': {'spacing_cm': 60, 'width_cm': 10}}                    | system.ribs.y             | rest
            """)
    void badRibsAreRefusedAtTheirField(String edges, String ribs, String field, String words) {
        assertRefused("'edges': '" + edges + "'", "'type': 'ribbed', 'flange_cm': 5, 'ribs': " + ribs, field, words);
    }

    private static void assertRefused(String plan, String system, String field, String words) {
        InvalidInput fault =
                org.junit.jupiter.api.Assertions.assertThrows(InvalidInput.class, () -> slab(plan, system));

        assertThat(fault.field()).isEqualTo(field);
        assertThat(fault.reason().in(Language.EN)).contains(words);
    }

    private static Slab slab(String plan, String system) {
        return Slabs.parse("'geometry': {'lx_m': 4, 'ly_m': 5, 'h_cm': 16, " + plan + "}, 'system': {" + system + "}");
    }

    private static double cm(double length) {
        return Unit.CM.toBase(length);
    }
}
