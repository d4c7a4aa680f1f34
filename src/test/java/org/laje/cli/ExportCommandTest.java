package org.laje.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.document.DesignSection;
import org.laje.file.Draft;
import org.laje.file.SlabFile;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.text.Language;
import org.w3c.dom.Element;

class ExportCommandTest {
    private static final String RITZ = "assets/examples/ritz-slab.laje";

    @TempDir
    Path folder;

    /** One DXF entity or table entry. */
    private record Entity(String type, Map<Integer, String> groups) {
        String get(int code) {
            return groups.getOrDefault(code, "");
        }

        Point at() {
            return new Point(Double.parseDouble(get(10)) + 0.0, Double.parseDouble(get(20)) + 0.0);
        }
    }

    @Test
    void theDxfHasTheOutlineAtItsOwnCoordinatesAndTheBarsBesideIt() throws IOException {
        List<Entity> dxf = dxf(write(Slabs.parse(
                "'geometry': {'h_cm': 12, " + Slabs.outline("simple", 10, 20, 14, 20, 14, 23, 10, 23) + "}")));
        assertThat(vertices(dxf, "OUTLINE").filter(at -> at.x() < 14.5).distinct())
                .containsExactlyInAnyOrder(new Point(10, 20), new Point(14, 20), new Point(14, 23), new Point(10, 23));
        assertThat(vertices(dxf, "BARS_BOTTOM"))
                .isNotEmpty()
                .allMatch(at -> at.x() > 14.5 && at.y() > 19.5 && at.y() < 23.5);
        assertThat(values(dxf, "LAYER", 2))
                .containsAll(values(dxf, "POLYLINE", 8))
                .containsAll(values(dxf, "TEXT", 8));
        assertThat(values(dxf, "TEXT", 1))
                .contains("4.00 m", "3.00 m")
                .anyMatch(text -> text.matches("N1 - \\d+ %%c.*"));
        assertThat(dxf.get(dxf.size() - 1).type).isEqualTo("EOF");
    }

    @ParameterizedTest
    @CsvSource({"12, The slab passes", "5, THE SLAB FAILS"})
    void theDxfGivesItsVerdictInWordsAndNoSignThatACadFontMayLack(int thickness, String verdict) throws IOException {
        Slab slab = Slabs.parse("'geometry': {'lx_m': 4, 'ly_m': 4, 'h_cm': " + thickness + ", 'edges': 'CSSS'}");
        assertThat(values(dxf(write(slab)), "TEXT", 1))
                .anyMatch(text -> text.startsWith(verdict))
                .noneMatch(text -> text.matches(".*\\\\U\\+2[1-9A-F].*"));
    }

    @Test
    void aTitleStartsNoCodeInTheDxf() throws IOException {
        assertThat(values(dxf(titled("=ç楼😀\n%%d \\P ^J 5%∅ 9%")), "TEXT", 1))
                .contains("=\\U+00E7\\U+697C[U+1F600] %%%%%%d \\U+005CP ^ J 5%%%%%c 9%");
    }

    @Test
    void theSvgIsXmlInWhichATitleStaysText() throws Exception {
        Element svg = svg(export(titled("+ç楼😀\n<b>&amp;]]>\u0001"), "a.svg", "--plot", "w", "--case", "ultimate"));
        assertThat(svg.getTagName()).isEqualTo("svg");
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("+ç楼😀 <b>&amp;]]> ");
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        // 1.4 times the 2.82 mm of Navier's series.
        assertThat(svg.getTextContent()).contains("3.95");
    }

    @Test
    void aNarrowDrawingOfBarsKeepsItsWholeVerdict() throws Exception {
        Slab slab = Slabs.parse("'geometry': {'lx_m': 1, 'ly_m': 9, 'h_cm': 5, 'edges': 'SSSS'}");
        String text = svg(export(write(slab), "a.svg", "--plot", "bars-bottom")).getTextContent();
        assertThat(text.replaceAll("\\s+", " "))
                .contains(DesignSection.headline(new Calculation(slab)).in(Language.EN));
    }

    @Test
    void thePngIsAColouredPicture() throws IOException {
        BufferedImage png = ImageIO.read(export(RITZ, "a.PNG").toFile());
        assertThat(png.getHeight()).isGreaterThan(1000);
        assertThat(png.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
        int inside = png.getRGB(png.getWidth() / 3, png.getHeight() / 3);
        assertThat(inside & 0xFF).isNotEqualTo(inside >> 16 & 0xFF);
    }

    @Test
    void theFieldsAgreeWithNaviersSeries() throws IOException {
        List<String> lines = Files.readAllLines(export(RITZ, "a.csv", "--case", "ultimate"));
        assertThat(lines).hasSize(1 + 41 * 61);
        assertThat(lines.get(0)).startsWith("\uFEFFx (m),y (m),w (mm),mx (kN·m/m)");
        double rigidity = 28e6 * Math.pow(0.12, 3) / (12 * (1 - 0.2 * 0.2));
        double deflection = 0;
        double moment = 0;
        for (int m = 1; m < 200; m += 2) {
            for (int n = 1; n < 200; n += 2) {
                double a = m * Math.PI / 4;
                double b = n * Math.PI / 6;
                double term = 16
                        * 1.4
                        * 6
                        / (Math.PI * Math.PI * m * n * Math.pow(a * a + b * b, 2))
                        * Math.sin(a)
                        * Math.sin(2 * b);
                deflection += 1000 * term / rigidity;
                moment += term * (a * a + 0.2 * b * b);
            }
        }
        String[] row = lines.stream()
                .filter(line -> line.startsWith("1,2,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        assertThat(Double.parseDouble(row[2])).isCloseTo(deflection, within(0.002));
        assertThat(Double.parseDouble(row[3])).isCloseTo(moment, within(0.02));
    }

    @Test
    void theReactionsCarryTheLoadInPortugueseSeparators() throws IOException {
        Path csv = folder.resolve("a.csv");
        CommandLineTest.run("export", RITZ, "-o", csv.toString(), "--table", "reactions", "--lang", "pt");
        List<String> lines = Files.readAllLines(csv);
        assertThat(lines).noneMatch(line -> line.contains("."));
        assertThat(lines.stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(";", -1)[5].replace(',', '.')))
                        .sum())
                .isCloseTo(4 * 6 * 6, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"fields", "reactions"})
    void everyRowNamesItsLoadCase(String table) throws IOException {
        List<String> lines = Files.readAllLines(export(RITZ, "a.csv", "--table", table, "--case", "ultimate"));
        assertThat(lines.get(0)).endsWith(",Case");
        assertThat(lines.stream().skip(1)).isNotEmpty().allMatch(line -> line.endsWith(",Ultimate"));
    }

    @ParameterizedTest
    @CsvSource({
        "a.dxf, --plot w --case ultimate --table fields, --case --plot --table",
        "a.svg, --plot loads --case ultimate, --case",
        "a.svg, --table schedule --case ultimate, --table",
        "a.csv, --table schedule --plot w --case ultimate, --case --plot",
        "a.csv, --table reactions --case ultimate, ''",
        "a.dxf, --json, ''"
    })
    void anOptionThatDoesNotApplyIsNamed(String name, String options, String ignored) {
        CommandLineTest.Outcome outcome = CommandLineTest.run(Stream.concat(
                        Stream.of("export", RITZ, "-o", folder.resolve(name).toString(), "--lang", "en"),
                        Stream.of(options.split(" ", -1)))
                .toArray(String[]::new));
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()
                        .lines()
                        .map(line -> line.replaceAll("laje: (\\S+) was ignored.*", "$1"))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(ignored);
        assertThat(folder.resolve(name)).isNotEmptyFile();
    }

    @Test
    void theScheduleMultipliesOut() throws IOException {
        List<String> lines = Files.readAllLines(export(RITZ, "a.csv", "--table", "schedule"));
        assertThat(lines.stream().skip(1).map(line -> line.split(",", -1)))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(Double.parseDouble(row[6]))
                        .isCloseTo(Double.parseDouble(row[2]) * Double.parseDouble(row[5]) / 100, within(0.006)));
    }

    @ParameterizedTest
    @CsvSource({
        "a.laje, --plot, w, .dxf",
        "a.svg, --plot, x, bars-bottom",
        "a.csv, --case, x, ultimate",
        "a.csv, --table, x, --table"
    })
    void aWrongChoiceIsExplainedAndWritesNothing(String name, String option, String value, String words) {
        CommandLineTest.Outcome outcome =
                CommandLineTest.run("export", RITZ, "-o", folder.resolve(name).toString(), option, value);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aBowedSideIsATrueArcInTheDxfWithItsBars() throws IOException {
        List<Entity> dxf = dxf("assets/examples/bowed-balcony.laje");
        // The drawings of the bars repeat the outline further to the right.
        assertThat(vertices(dxf, "OUTLINE").distinct().filter(at -> at.x() <= 4))
                .containsExactlyInAnyOrder(new Point(0, 0), new Point(4, 0), new Point(4, 0.9), new Point(0, 0.9));
        assertThat(dxf)
                .filteredOn(entity ->
                        entity.get(8).equals("OUTLINE") && !entity.get(42).isEmpty())
                .first()
                .satisfies(vertex -> {
                    assertThat(vertex.at()).isEqualTo(new Point(4, 0.9));
                    assertThat(Double.parseDouble(vertex.get(42))).isCloseTo(0.3, within(1e-8));
                });
        assertThat(values(dxf, "TEXT", 1)).anyMatch(text -> text.contains("N1"));
    }

    @ParameterizedTest
    @CsvSource({"a.svg, --plot, bars-bottom", "a.csv, --table, schedule"})
    void aSlabWithAZoneHasItsBars(String name, String option, String view) throws IOException {
        assertThat(Files.readString(export("assets/examples/thinner-zone.laje", name, option, view)))
                .contains("N1");
    }

    @Test
    void theReactionsOfACircleCarryTheirBulge() throws IOException {
        // Each half carries half of 3 kN/m² on π · 2² m².
        String circle = write(Slabs.parse("'geometry': {'h_cm': 12, " + Slabs.circle("simple", 2) + "}"));
        assertThat(Files.readString(export(circle, "r.csv", "--table", "reactions")))
                .contains("R (kN),bulge")
                .containsPattern("Side 1,0,2,4,2,18\\.8[45]\\d*,1,");
    }

    @Test
    void aRoundColumnIsACircleInTheDxfAndItsLoadsFollowTheOtherReactions() throws IOException {
        // 5 and 2 kN/m² on 4 × 3 m, whose centre is 0.5 m to the right of the column and 0.3 m below it.
        String slab = write(Slabs.parse(
                "'geometry': {'lx_m': 4, 'ly_m': 3, 'h_cm': 20, 'edges': 'FFFF', 'columns': [{'at_m': [1.5, 1.8], 'diameter_cm': 40, 'below': {'height_m': 3}}]},"
                        + " 'loads': [{'type': 'area', 'q_kN_m2': 2, 'action': 'imposed'}]"));

        assertThat(dxf(slab))
                .anyMatch(entity -> entity.type.equals("CIRCLE")
                        && entity.at().equals(new Point(1.5, 1.8))
                        && entity.get(40).equals("0.20000"));
        List<String> lines = Files.readAllLines(export(slab, "r.csv", "--table", "reactions"));
        assertThat(lines.get(0))
                .endsWith(
                        "R (kN),Case,Mx (kN·m),My (kN·m),Ng (kN),Nq (kN),Mxg (kN·m),Mxq (kN·m),Myg (kN·m),Myq (kN·m)");
        List<String> cells = List.of(lines.get(1).split(",", -1));
        assertThat(cells.subList(cells.size() - 8, cells.size()).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {42, -25.2, 60, 24, 30, 12, -18, -7.2}, within(0.01));
    }

    private String titled(String title) throws IOException {
        Draft draft = new Draft(SlabFile.read(Path.of(RITZ)));
        draft.set("title", title);
        return write(draft.slab());
    }

    private String write(Slab slab) throws IOException {
        Path file = folder.resolve("slab.laje");
        SlabFile.write(slab, file);
        return file.toString();
    }

    private Path export(String slab, String name, String... options) {
        Path output = folder.resolve(name);
        CommandLineTest.Outcome outcome = CommandLineTest.run(
                Stream.concat(Stream.of("export", slab, "-o", output.toString(), "--lang", "en"), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return output;
    }

    private static Element svg(Path file) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    private List<Entity> dxf(String slab) throws IOException {
        List<String> lines = Files.readAllLines(export(slab, "a.dxf"), StandardCharsets.US_ASCII);
        List<Entity> entities = new ArrayList<>();
        for (int k = 0; k < lines.size(); k += 2) {
            int code = Integer.parseInt(lines.get(k));
            if (code == 0) {
                entities.add(new Entity(lines.get(k + 1), new HashMap<>()));
            } else {
                entities.get(entities.size() - 1).groups.put(code, lines.get(k + 1));
            }
        }
        return entities;
    }

    private static Stream<Point> vertices(List<Entity> dxf, String layer) {
        return dxf.stream()
                .filter(entity -> entity.type.equals("VERTEX") && entity.get(8).equals(layer))
                .map(Entity::at);
    }

    private static List<String> values(List<Entity> dxf, String type, int code) {
        return dxf.stream()
                .filter(entity -> entity.type.equals(type))
                .map(entity -> entity.get(code))
                .distinct()
                .toList();
    }
}
