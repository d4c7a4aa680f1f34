package org.laje.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laje.cli.CommandLineTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.document.Sheet;
import org.laje.document.block.Block;
import org.laje.file.SlabFile;
import org.laje.report.SlabSource;
import org.laje.text.Unit;

class CrackedOutputTest {
    private static final String ROOM = "'geometry': {'lx_m': 5, 'ly_m': 5, 'h_cm': 10, 'edges': 'SSSS'}";
    private static final String BEAM =
            "{'type': 'beam', 'width_cm': 15, 'depth_cm': 35, 'selfWeight': true, 'flange': true}";

    private static String file(Path folder, String members) throws IOException {
        Path file = folder.resolve("slab.laje");
        SlabFile.write(Slabs.parse(members + ", 'loads': [{'type': 'area', 'q_kN_m2': 5, 'action': 'imposed'}]"), file);
        return file.toString();
    }

    private static String printed(String command, String file) {
        return run(command, file, "--lang", "en").out().replaceAll("\\s+", " ");
    }

    @Test
    void aOneSpanRoomHasTheOtherMethodBesideItsOwn(@TempDir Path folder) throws IOException {
        assertThat(printed("design", file(folder, ROOM)))
                .contains(
                        "The checks use the beam formula",
                        "Point by point, to compare",
                        "not a prediction",
                        "shrinkage");
    }

    @Test
    void beamsListTheirFlangesAndTheSteelThatWasAssumed(@TempDir Path folder) throws IOException {
        String file = file(
                folder,
                "'geometry': {'lx_m': 5, 'ly_m': 4, 'h_cm': 12, 'edges': {'left': 'simple', 'right': 'simple', 'bottom': "
                        + BEAM + ", 'top': " + BEAM + "}}");
        assertThat(printed("design", file))
                .contains("analysed point by point", "Steel assumed in the beams", "with less, they sag more")
                .doesNotContain("beam formula", "give a reduced EI");
        Calculation calculation = new Calculation(SlabSource.read(Path.of(file)));
        List<Block> data = Sheet.body(calculation, LoadCase.CHARACTERISTIC);
        // An L of 15 cm and a wing of 0.1 × 0.6 × 5 m.
        assertThat(data.stream()
                        .flatMap(block -> block instanceof Block.Steps some ? some.steps().stream() : Stream.empty()))
                .anyMatch(step -> step.unit() == Unit.CM && Math.abs(step.base() - 0.45) < 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "long-term, Long-term deflection",
        "cracked-top, uncracked",
        "crack-width-bottom, or no bars",
        "load-deflection, limit: 20.00 mm"
    })
    void eachPlotIsExported(String plot, String words, @TempDir Path folder) throws IOException {
        Path svg = folder.resolve("plot.svg");
        assertThat(run("export", file(folder, ROOM), "-o", svg.toString(), "--plot", plot, "--lang", "en")
                        .status())
                .isZero();
        assertThat(Files.readString(svg)).contains(words).doesNotContain("NaN");
    }

    @Test
    void aCantileverThatTheFormulaWouldFailSaysSo(@TempDir Path folder) throws IOException {
        String balcony =
                "'geometry': {'lx_m': 2.3, 'ly_m': 2, 'h_cm': 14, 'edges': 'CFFF'}, 'design': {'deflectionMethod': 'nonlinear'}";
        assertThat(printed("design", file(folder, balcony)))
                .contains("Beam formula, to compare", "The verdict follows the analysis point by point");
    }

    /** 0.3 × 25^(2/3) = 2.565 MPa. */
    @ParameterizedTest
    @CsvSource({"2.56, false", "3, true"})
    void aTensileStrengthOverTheCodesGetsAWarning(double given, boolean warns, @TempDir Path folder)
            throws IOException {
        var done = run("design", file(folder, ROOM + ", 'material': {'fctm_MPa': " + given + "}"), "--json");
        assertThat(done.out().contains("material.fctm_MPa")).isEqualTo(warns);
    }
}
