package org.laje.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.RoundSlabs;
import org.laje.Slabs;
import org.laje.file.SlabFile;

/** compare, table, design and collapse, against textbook coefficients and closed forms. */
class CalculationCommandsTest {
    /** 4 x 6 m on simple edges, p = 6 kN/m², D = 4200 kN·m, ν = 0.2. */
    private static final String RITZ = "assets/examples/ritz-slab.laje";

    @TempDir
    Path folder;

    /** Timoshenko's b/a = 1.5: w = 0.00772 p a⁴/D; 0.0812 and 0.0498 p a² at ν = 0.3 are 0.0784 and 0.0425 at 0.2. */
    @Test
    void compareGivesEachMethodsTextbookValues() throws IOException {
        Map<String, String> json = json(0, "compare", RITZ);
        for (String series : List.of("navier", "levy")) {
            assertNear(json, "/hand/" + series + "/w_mm", 0.00772 * 6 * 256 / 4.2, 0.2);
            assertNear(json, "/hand/" + series + "/mx", 0.0784 * 96, 0.2);
            assertNear(json, "/hand/" + series + "/my", 0.0425 * 96, 0.3);
        }
        assertNear(
                json,
                "/hand/ritz/w_mm",
                16 * 6 / (Math.pow(Math.PI, 6) * 4.2 * Math.pow(1 / 16.0 + 1 / 36.0, 2)),
                0.01);
        double share = 1296.0 / (1296 + 256);
        assertNear(json, "/hand/grashof/mx", share * 12, 0.01);
        assertNear(json, "/hand/marcus/mx", share * 12 * (1 - 5 * share / (6 * 2.25)), 0.01);
    }

    @Test
    void compareGivesAClosedFormOnlyForItsShape() throws IOException {
        assertThat(json(0, "compare", RITZ).keySet()).noneMatch(key -> key.startsWith("/hand/circle"));
        Map<String, String> json = json(0, "compare", round());
        assertNear(json, "/hand/circle/mr_neg", -3 * 4 / 8.0, 0.01);
        assertNear(json, "/hand/circle/plate/mr_neg/value", -3 * 4 / 8.0, 0.5);
        assertThat(json).containsKeys("/hand/navier/reason", "/hand/johansen/reason");
    }

    /** One span on pins, with half the slab in each frame: q l2 l1² / 8 = 10 × 2 × 5² / 8. */
    @Test
    void compareGivesTheEquivalentFramesOfASlabOnColumns() throws IOException {
        assertThat(json(0, "compare", RITZ).keySet()).noneMatch(key -> key.startsWith("/hand/frame"));
        String file = save(
                "flat",
                "'geometry': {'lx_m': 5, 'ly_m': 4, 'h_cm': 20, 'edges': 'FFFF', 'columns': [{'at_m': [0, 0]}, {'at_m': [5, 0]}, {'at_m': [5, 4]}, {'at_m': [0, 4]}]}, 'selfWeight': false, 'loads': [{'type': 'area', 'q_kN_m2': 10}]");
        Map<String, String> json = json(0, "compare", file);
        String section = "/hand/frame/frames/0/sections/0/";
        assertThat(json).containsEntry(section + "place", "span").containsEntry("/hand/frame/frames/3/name", "Y2");
        assertNear(json, section + "M_kNm", 62.5, 0.001);
        assertNear(json, section + "outer_kNm", 0.55 * 62.5, 0.001);
        assertNear(json, section + "plate/M_kNm", 62.5, 0.1);
        assertThat(text(0, "compare", file, "--steps", "--lang", "pt"))
                .contains("Pórticos X1, X2", "Rotação do apoio 1", "62,50");
    }

    @Test
    void theBarsOfARoundSlabCarryItsDesignLoad() throws IOException {
        assertThat(Double.parseDouble(json(0, "collapse", round()).get("/collapse/load_factor")))
                .isGreaterThan(1.4);
    }

    @Test
    void compareNamesTheMethodBehindAStudentsResult() throws IOException {
        assertThat(json(0, "compare", RITZ, "--mx", "10,02", "--my", "4,45"))
                .containsEntry("/matches/0/method", "grashof")
                .containsEntry("/matches/0/slip", "none");
    }

    @Test
    void aMethodThatDoesNotApplySaysWhyInTheChosenLanguage() throws IOException {
        String file = strip(3, 12);
        Map<String, String> english = json(0, "compare", file, "--lang", "en");
        assertThat(english).containsKey("/hand/navier/reason").doesNotContainKey("/hand/navier/mx");
        assertThat(json(0, "compare", file, "--lang", "pt").get("/hand/navier/reason"))
                .isNotBlank()
                .isNotEqualTo(english.get("/hand/navier/reason"));
    }

    /** Timoshenko's clamped square at ν = 0.3, and Czerny's first row. */
    @Test
    void tableGivesThePublishedCoefficients() throws IOException {
        Map<String, String> bares = json(0, "table", "--edges", "CCCC", "--nu", "0,3", "--to", "1");
        assertNear(bares, "/rows/0/mu_x_neg", 5.13, 0.3);
        assertNear(bares, "/rows/0/alpha", 0.126 * 12 * 0.91, 0.6);
        assertThat(bares).doesNotContainKey("/rows/1/lambda");
        assertNear(json(0, "table", "--style", "czerny", "--to", "1"), "/rows/0/alpha_x", 27.2, 0.3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"en|lambda,mu_x,mu_y|1.00,4.78", "pt|lambda;mu_x;mu_y|1,00;4,78"})
    void csvTakesTheLanguagesSeparators(String language, String headings, String row) {
        assertThat(text(0, "table", "--nu", "0.3", "--to", "1", "--csv", "--lang", language)
                        .lines())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith(headings),
                        second -> assertThat(second).startsWith(row));
    }

    /** A 3 m span under 5 kN/m² with d = 9 cm, C25 and CA-50, by the rectangular stress block. */
    @Test
    void designOfAOneWaySlabIsThatOfABeam() throws IOException {
        Map<String, String> json = json(0, "design", strip(3, 12));
        double moment = 1.4 * 5 * 9 / 8;
        double block = 1 - Math.sqrt(1 - 2 * moment / (0.85 * 25_000 / 1.4 * 0.09 * 0.09));
        assertThat(json).containsEntry("/design/verdict", "pass");
        assertNear(json, "/design/layers/bottom_x/Md", moment, 0.5);
        assertNear(json, "/design/layers/bottom_x/x_over_d", block / 0.8, 0.5);
        assertNear(
                json, "/design/layers/bottom_x/As_required_cm2_m", moment / (50 / 1.15 * 0.09 * (1 - block / 2)), 0.5);
        assertNear(json, "/design/deflection/Mr_kNm_m", 1.5 * 300 * Math.cbrt(625) * 0.12 * 0.12 / 6, 0.1);
        assertNear(json, "/design/deflection/limit_mm", 3000 / 250.0, 0.01);
        assertNear(json, "/design/reactions_kN_m/left", 5 * 3 / 2.0, 0.1);
    }

    @Test
    void theStatusIsTheWorstOfTheFiles() throws IOException {
        String slender = strip(6, 10);
        assertThat(json(1, "design", slender)).containsEntry("/design/verdict", "fail");
        assertThat(text(1, "design", "--json", slender, strip(3, 12)).lines()).hasSize(2);
        assertThat(text(2, "design", "--json", "none.laje", slender).lines()).hasSize(2);
    }

    /** A simply supported square with equal top and bottom moments collapses at exactly 24 m / l². */
    @Test
    void collapseOfASquareIsJohansens() throws IOException {
        Map<String, String> json = json(0, "collapse", square(6));
        assertNear(json, "/collapse/load_factor", 24 * 10 / 16.0 / 6, 0.5);
        assertThat(json).containsKey("/collapse/lines/0/rotation");
    }

    @Test
    void anUnloadedSlabHasNoLoadFactor() throws IOException {
        assertThat(json(1, "collapse", square(0)))
                .containsEntry("/collapse/load_factor", "null")
                .containsKey("/collapse/reason");
    }

    @ParameterizedTest
    @CsvSource({
        "en, '.', centre, passes the checks, load factor",
        "pt, ',', centro, atende às verificações, fator de carga"
    })
    void eachPrintsForAPerson(String language, String mark, String centre, String verdict, String factor)
            throws IOException {
        assertThat(text(0, "compare", RITZ, "--lang", language))
                .contains("Grashof", "10" + mark + "02")
                .containsIgnoringCase(centre);
        assertThat(text(0, "table", "--nu", "0.3", "--to", "1", "--lang", language))
                .contains("μx", "4" + mark + "79");
        assertThat(text(0, "design", strip(3, 12), "--lang", language))
                .contains("7" + mark + "8")
                .containsIgnoringCase(verdict);
        assertThat(text(0, "collapse", square(6), "--lang", language))
                .contains("2" + mark + "50")
                .containsIgnoringCase(factor);
    }

    @ParameterizedTest
    @CsvSource({
        "table --nu 0.7, --nu",
        "table --edges SSSX, --edges",
        "table --edges FFFF, --edges",
        "table --from 2 --to 1, --to",
        "table --step 0.001, --step",
        "compare --navier-terms 1.5 " + RITZ + ", handCheck.navierTerms",
        "compare --mx abc " + RITZ + ", handCheck.mx"
    })
    void aBadOptionIsNamed(String line, String field) throws IOException {
        assertThat(json(2, line.split(" ", -1))).containsEntry("/error/field", field);
        CommandLineTest.Outcome english = CommandLineTest.run((line + " --lang en").split(" ", -1));
        CommandLineTest.Outcome portuguese = CommandLineTest.run((line + " --lang pt").split(" ", -1));
        assertThat(portuguese.status()).isEqualTo(2);
        assertThat(portuguese.out()).isEmpty();
        assertThat(portuguese.err()).contains(field).isNotEqualTo(english.err());
    }

    /** With ν = 0 and two free edges the slab bends as a beam. */
    private String strip(int span, int thickness) throws IOException {
        return save(
                "strip" + span,
                "'geometry': {'lx_m': " + span + ", 'ly_m': 3, 'h_cm': " + thickness
                        + ", 'edges': 'SSFF'}, 'material': {'nu': 0}, "
                        + "'loads': [{'type': 'area', 'q_kN_m2': 2}], 'design': {'layers': {'bottom_x': {'d_cm': 9}}}");
    }

    private String round() throws IOException {
        return save("round", "'geometry': {'h_cm': 12, " + RoundSlabs.circle("clamped", 2) + "}");
    }

    private String square(int pressure) throws IOException {
        return save(
                "square",
                "'geometry': {'lx_m': 4, 'ly_m': 4, 'h_cm': 12, 'edges': 'SSSS'}, 'selfWeight': false, 'loads': [{'type': 'area', 'q_kN_m2': "
                        + pressure + "}], 'yieldLine': {'mx': 10, 'my': 10, 'mx_neg': 10, 'my_neg': 10}");
    }

    private String save(String name, String members) throws IOException {
        Path file = folder.resolve(name + SlabFile.EXTENSION);
        SlabFile.write(Slabs.parse(members), file);
        return file.toString();
    }

    private static String text(int status, String... arguments) {
        CommandLineTest.Outcome outcome = CommandLineTest.run(arguments);
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.status()).as(outcome.out()).isEqualTo(status);
        return outcome.out();
    }

    /** The values of the command's one line, by their JSON pointers. */
    private static Map<String, String> json(int status, String... arguments) throws IOException {
        String line = text(
                status, Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray(String[]::new));
        assertThat(line).hasLineCount(1);
        Map<String, String> values = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(line)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }

    private static void assertNear(Map<String, String> json, String pointer, double expected, double percent) {
        assertThat(json).containsKey(pointer);
        assertThat(Double.parseDouble(Objects.requireNonNull(json.get(pointer))))
                .as(pointer)
                .isCloseTo(expected, withinPercentage(percent));
    }
}
