package org.laje.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.file.SlabFile;

/** The bedroom spans 3.2 m on joists 43 cm apart, under 3.414 + 1.5 kN/m². The waffle is 8 × 9 m, on 80 cm moulds. */
class RibbedOutputTest {
    private static final String JOISTS = "assets/examples/lattice-bedroom.laje";
    private static final String WAFFLE = "assets/examples/waffle.laje";

    @TempDir
    Path folder;

    @Test
    void joistsAreGivenForOneRibAndForTheFactory() {
        CommandLineTest.Outcome outcome = CommandLineTest.run("design", "--lang", "en", "--steps", JOISTS);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out().replaceAll("\\s+", " "))
                // 1.4 × 4.914 × 3.2² / 8 × 0.43
                .contains("LT 16 (12+4)", "Bottom x rib 3.79", "V1 9 320 TR")
                // Ten rows of sixteen blocks.
                .contains("160 blocks", "lengths run to its axis", "not checked in handling", "conduits")
                .doesNotContain("Bottom y", "Top y", "Wood", "twisting", "This slab calls for tests");
    }

    @Test
    void sideBeamsTakeAnEighthOfTheLoadBesideThem() {
        assertThat(CommandLineTest.run("design", "--lang", "en", JOISTS).out().replaceAll(" +", " "))
                .contains(
                        "Left edge carries the ribs 4.00 5.46 2.40 7.86",
                        "Top edge beside the ribs 3.20 1.71 0.750 2.46");
    }

    @Test
    void aLongSpanCallsForTests() throws IOException {
        assertThat(CommandLineTest.run("design", "--lang", "en", changed(JOISTS, "3.2,", "6.1,", "16\n", "35\n"))
                        .out())
                .contains("This slab calls for tests to NBR 15522.");
    }

    @Test
    void thePlacingPlanSetsTheJoistsOutFromTheSupports() throws IOException {
        // (400 - 8 × 43) / 2
        assertThat(export(JOISTS, "plan.svg", "--plot", "joists"))
                .contains(">28<", ">8 × 43<", ">V1<", "advice, not checked");
        assertThat(export(JOISTS, "plan.dxf").lines()).contains("JOISTS", "PROPS", "BARS_EXTRA");
    }

    @Test
    void theWafflesDrawingsCountItsMouldsAndNameEveryRib() throws IOException {
        String dxf = export(WAFFLE, "plan.dxf");
        assertThat(dxf.lines()).contains("MOULDS", "RIBS", "BARS_BOTTOM", "whole moulds: 110");
        // Ten rows of moulds one way and eleven the other have 9 + 10 ribs between them.
        assertThat(Pattern.compile("(\\d+) ribs? .*N\\d")
                        .matcher(dxf)
                        .results()
                        .mapToInt(label -> Integer.parseInt(label.group(1)))
                        .sum())
                .isEqualTo(19);
    }

    @ParameterizedTest
    @ValueSource(strings = {JOISTS, WAFFLE})
    void theSchedulesMassesAddUpToTheSlabsSteel(String slab) throws IOException {
        double sum = export(slab, "bars.csv", "--table", "schedule")
                .lines()
                .skip(1)
                .map(row -> row.substring(row.lastIndexOf(',') + 1))
                .filter(mass -> !mass.isEmpty())
                .mapToDouble(Double::parseDouble)
                .sum();
        assertThat(sum)
                .isCloseTo(
                        new Calculation(SlabFile.parse(Files.readString(Path.of(slab))))
                                .design()
                                .schedule()
                                .mass(),
                        within(0.5));
    }

    @Test
    void aDrawingOfAnotherKindOfSlabIsRefused() {
        CommandLineTest.Outcome outcome = CommandLineTest.run(
                "export",
                JOISTS,
                "--plot",
                "moulds",
                "-o",
                folder.resolve("a.svg").toString());
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("--plot", "moulds");
    }

    @Test
    void theSearchNamesTheHeightThatItFound() throws IOException {
        assertThat(CommandLineTest.run("design", "--lang", "en", "--thinnest", changed(JOISTS, "16\n", "30\n"))
                        .out())
                .containsPattern("Thinnest with no failed check: LT 1\\d \\(");
    }

    @Test
    void aKindThatCannotStandOnThePlanSaysWhy() throws IOException {
        Path file = folder.resolve("corner.laje");
        SlabFile.write(Slabs.parse("'geometry': {'lx_m': 2, 'ly_m': 2, 'h_cm': 10, 'edges': 'SFSF'}"), file);
        assertThat(CommandLineTest.run("design", "--json", "--alternatives", file.toString())
                        .out())
                .contains(
                        "\"alternatives\":[{\"type\":\"solid\",\"name\"",
                        "{\"type\":\"lattice\",\"reason\"",
                        "{\"type\":\"ribbed\"");
    }

    /** With each text replaced by the next. */
    private String changed(String slab, String... pairs) throws IOException {
        String text = Files.readString(Path.of(slab)).replace("\r", "");
        for (int k = 0; k < pairs.length; k += 2) {
            assertThat(text).contains(pairs[k]);
            text = text.replace(pairs[k], pairs[k + 1]);
        }
        return Files.writeString(folder.resolve("changed.laje"), text).toString();
    }

    private String export(String slab, String name, String... options) throws IOException {
        Path output = folder.resolve(name);
        CommandLineTest.Outcome outcome = CommandLineTest.run(
                Stream.concat(Stream.of("export", slab, "-o", output.toString(), "--lang", "en"), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return Files.readString(output);
    }
}
