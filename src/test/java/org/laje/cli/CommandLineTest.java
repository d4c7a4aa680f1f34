package org.laje.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.report.Pdfs;

class CommandLineTest {
    private static final String RITZ = "assets/examples/ritz-slab.laje";

    @TempDir
    Path folder;

    record Outcome(int status, String out, String err) {}

    static Outcome run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = CommandLineInterface.run(arguments, out, err, (file, language) -> false);
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    @Test
    void aBadFileDoesNotStopTheOthers() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.laje"), "{\"format\": 2}");
        Outcome outcome = run("solve", "--json", bad.toString(), RITZ, "--case", "ultimate");
        assertThat(outcome.status).isEqualTo(2);
        assertThat(outcome.out.lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("\"error\":{\"field\":\"format\""),
                        second -> assertThat(second)
                                .contains(
                                        "\"total_kN\":144.0",
                                        "\"w_max_mm\":{\"value\":2.8247",
                                        "\"ultimate\":{\"w_max_mm\":{\"value\":3.9546"));
    }

    @Test
    void printsForAPersonInEitherLanguage() {
        assertThat(run("solve", RITZ, "--lang", "pt").out).contains("Momento fletor mx", "7,52");
        assertThat(run("--lang=en", "solve", RITZ).out).contains("Bending moment mx", "7.52");
        assertThat(run("solve", "--help", "--lang", "pt").out).contains("Uso: laje solve", "uma linha de JSON");
    }

    @Test
    void writesTheSheet() throws IOException {
        Path pdf = folder.resolve("memória.pdf");
        assertThat(run("report", RITZ, "-o", pdf.toString(), "--lang", "en").status)
                .isZero();
        assertThat(Pdfs.text(Files.readAllBytes(pdf))).contains("7.52");
    }

    @ParameterizedTest
    @CsvSource({
        "solve, FILE",
        "slove, slove",
        "solve none.laje, no such file",
        "report " + RITZ + " -o a.laje, .pdf",
        "solve --case x " + RITZ + ", ultimate",
        "--wrong, --wrong",
        "a.laje, no display"
    })
    void misuseGetsAMessageAndStatusTwo(String line, String words) {
        Outcome outcome = run((line + " --lang en").split(" ", -1));
        assertThat(outcome.status).isEqualTo(2);
        assertThat(outcome.err).contains(words).doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "sala.laje", "sala.pdf", "--lang pt sala.laje"})
    void withNoCommandTheWindowOpensOnTheFileNamed(String line) {
        List<Optional<Path>> opened = new ArrayList<>();
        String[] arguments = line.isEmpty() ? new String[0] : line.split(" ", -1);
        OutputStream none = OutputStream.nullOutputStream();
        assertThat(CommandLineInterface.run(arguments, none, none, (file, language) -> opened.add(file)))
                .isZero();
        assertThat(opened)
                .containsExactly(Stream.of(arguments)
                        .filter(word -> word.contains("."))
                        .map(Path::of)
                        .findFirst());
    }

    @Test
    void aMistypedCommandIsNamedAndNotItsFile() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] arguments = {"desing", "assets/examples/bedroom.laje"};
        assertThat(CommandLineInterface.run(arguments, OutputStream.nullOutputStream(), err, (file, language) -> false))
                .isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("desing").doesNotContain("bedroom");
    }
}
