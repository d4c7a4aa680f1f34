package org.laje.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.laje.CalculatedExamples;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.document.Sheet;
import org.laje.document.block.Block;
import org.laje.document.flow.Flow;
import org.laje.document.flow.Strip;
import org.laje.drawing.Shape;
import org.laje.file.Draft;
import org.laje.file.Examples;
import org.laje.model.SheetSection;
import org.laje.model.Slab;
import org.laje.text.Language;

class ReportTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 4);

    static List<String> examples() {
        return Examples.names();
    }

    @Test
    void theSheetHoldsTheArithmeticAndTheResults() throws IOException {
        String text = Pdfs.text(Report.pdf(new Calculation(Examples.open("ritz-slab")), Language.PT, DAY));
        assertThat(text).contains("Memória de cálculo", "04/03/2026", "7,52", "4,09", "2,82", "144,00", "página 1 de");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void nothingLeavesThePageInEitherLanguage(String example) throws IOException {
        Calculation calculation = CalculatedExamples.of(example);
        for (Language language : Language.values()) {
            try (PdfDocument document = new PdfDocument(language)) {
                for (Strip strip : Flow.lay(
                        Sheet.of(calculation, SheetSection.Preset.FULL.sections()).stream()
                                .flatMap(part -> part.blocks().get().stream())
                                .toList(),
                        document.medium,
                        PdfDocument.WIDTH)) {
                    strip.drawing().shapes().stream()
                            .filter(Shape.Caption.class::isInstance)
                            .map(Shape.Caption.class::cast)
                            .filter(caption -> caption.degrees() == 0)
                            .forEach(caption -> {
                                assertThat(caption.at().x())
                                        .as(caption.text())
                                        .isBetween(
                                                -0.5,
                                                PdfDocument.WIDTH
                                                        + 0.5
                                                        - document.medium.width(caption.text(), caption.style()));
                                assertThat(caption.text()).doesNotContain("NaN", "{");
                            });
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theSummaryIsOnePage(String example) throws IOException {
        for (Language language : Language.values()) {
            assertThat(firstPage(CalculatedExamples.of(example), SheetSection.Preset.SUMMARY, language))
                    .containsPattern(language == Language.PT ? "página 1 de 1\\D" : "page 1 of 1\\D")
                    .contains("CA-50")
                    .doesNotContain("FAILS", "NÃO ATENDE");
        }
    }

    @Test
    void aSummaryOfManyFailuresKeepsItsPlansLegible() throws IOException {
        Calculation thin = new Calculation(Examples.open("on-columns").withThickness(0.09));
        for (Language language : Language.values()) {
            try (PdfDocument document = new PdfDocument(language)) {
                List<Strip> strips = Flow.lay(
                        Sheet.of(thin, SheetSection.Preset.SUMMARY.sections()).stream()
                                .flatMap(part -> part.blocks().get().stream())
                                .toList(),
                        document.medium,
                        PdfDocument.WIDTH);
                Strip title = new Strip(
                        TitleBox.draw(thin.slab(), DAY, document.medium, PdfDocument.WIDTH, 0), true, null, null);
                List<List<Strip>> pages = Pagination.pages(
                        Stream.concat(Stream.of(title), strips.stream()).toList(), PdfDocument.HEIGHT, document.medium);
                assertThat(pages).hasSize(1);
                assertThat(pages.get(0))
                        .filteredOn(strip -> strip.block() instanceof Block.Figures row && row.isCaptioned())
                        .singleElement()
                        .satisfies(
                                plans -> assertThat(plans.drawing().height()).isGreaterThan(0.38 * PdfDocument.WIDTH));
            }
        }
    }

    @Test
    void aReentrantCornerIsExplainedAndCheckedForPunching() throws IOException {
        assertThat(text(CalculatedExamples.of("l-slab"), SheetSection.DESIGN))
                .contains("Relieved", "(3.50, 3.00)", "β");
        assertThat(text(CalculatedExamples.of("bedroom"), SheetSection.DESIGN)).doesNotContain("Relieved");
    }

    @Test
    void vanLangendoncksStepsArePrintedOnceAndHisTableOnlyWhereItApplies() throws IOException {
        Calculation clamped =
                new Calculation(Slabs.parse("'geometry': {'lx_m': 4, 'ly_m': 5, 'h_cm': 10, 'edges': 'CCCC'}"));
        String steps = "a is the short side";
        assertThat(text(clamped, SheetSection.HAND)).containsOnlyOnce(steps);
        assertThat(text(clamped, SheetSection.COLLAPSE)).contains(steps, "Langendonck's table");
        assertThat(text(clamped, SheetSection.HAND, SheetSection.COLLAPSE)).containsOnlyOnce(steps);
        assertThat(text(CalculatedExamples.of("bedroom"), SheetSection.COLLAPSE))
                .doesNotContain("Langendonck's table");
    }

    @Test
    void fourLikeColumnsHaveTheirPunchingWorkedOnce() throws IOException {
        String sheet = text(CalculatedExamples.of("on-columns"), SheetSection.DESIGN);
        assertThat(sheet).containsOnlyOnce("Stress on C′").contains("Punching, Column P4: passes");
        assertThat(sheet.lines().filter(line -> line.contains("the same result as in “Punching, Column P1”")))
                .hasSize(3);
    }

    @Test
    void theSteelByDiameterUsesTheNominalMasses() throws IOException {
        // NBR 7480 gives 0.245 kg/m for 6.3 mm.
        String sheet = text(CalculatedExamples.of("l-slab"), SheetSection.BARS);
        assertThat(sheet.substring(sheet.indexOf("Steel by diameter"))).containsPattern("6\\.3 [\\d.]+ 0\\.245 ");
    }

    @Test
    void aWallsLongNameIsWholeInTheSummary() throws IOException {
        assertThat(text(CalculatedExamples.of("bedroom"), SheetSection.SUMMARY))
                .contains("Sag under “Bloco", "rebocado”")
                .doesNotContain("…");
    }

    @ParameterizedTest
    @CsvSource({
        "on-beams, sem fissuração. Se",
        "on-columns, verificada apenas como punção",
        "garage, impacto de veículos"
    })
    void aSummaryAloneSaysWhatItsKindOfSlabLeavesUnchecked(String example, String words) throws IOException {
        Draft draft = new Draft(Examples.open(example));
        draft.insert("sheet.sections", 0, "summary");
        assertThat(Pdfs.text(Report.pdf(new Calculation(draft.slab()), Language.PT, LocalDate.EPOCH))
                        .replaceAll("\\s+", " "))
                .contains(words)
                .doesNotContain("página 2");
    }

    @Test
    void aSummaryWithManyFailuresIsStillOnePage() throws IOException {
        Calculation thin = new Calculation(
                Slabs.parse(
                        "'title': '" + "Laje do mezanino ".repeat(12)
                                + "', 'geometry': {'lx_m': 7, 'ly_m': 8, 'h_cm': 7, 'edges': 'CSCS'}, 'loads': [{'type': 'area', 'q_kN_m2': 9}]"));
        assertThat(firstPage(thin, SheetSection.Preset.SUMMARY, Language.PT)).containsPattern("página 1 de 1\\D");
    }

    @Test
    void theBarDrawingsOfAFailingSlabSaySo() throws IOException {
        Calculation thin =
                new Calculation(Slabs.parse("'geometry': {'lx_m': 7, 'ly_m': 8, 'h_cm': 7, 'edges': 'SSSS'}"));
        String sheet = text(thin, SheetSection.SUMMARY, SheetSection.BARS);
        assertThat(sheet.substring(sheet.indexOf("page 1 of"))).contains("THE SLAB FAILS");
    }

    @Test
    void aCancelledSheetStops() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Report.pdf(new Calculation(Examples.open("l-slab")), Language.EN, DAY))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aCantileversSummaryPlotsTheMomentThatHoldsItUp() throws IOException {
        assertThat(firstPage(CalculatedExamples.of("balcony"), SheetSection.Preset.SUMMARY, Language.EN))
                .contains("Bending moment my");
    }

    @ParameterizedTest
    @EnumSource(SheetSection.Preset.class)
    void aFailingSlabIsMarkedOnTheFirstPage(SheetSection.Preset preset) throws IOException {
        // A span of 75 thicknesses sags far past span/250.
        Calculation thin = new Calculation(
                Slabs.parse(
                        "'geometry': {'lx_m': 6, 'ly_m': 7, 'h_cm': 8, 'edges': 'SSSS'}, 'loads': [{'type': 'area', 'q_kN_m2': 3}]"));
        assertThat(firstPage(thin, preset, Language.EN))
                .contains("THE SLAB FAILS")
                .doesNotContain("passes the checks");
        assertThat(firstPage(thin, preset, Language.PT))
                .contains("A LAJE NÃO ATENDE")
                .doesNotContain("atende às verificações");
    }

    private static String text(Calculation calculation, SheetSection... sections) throws IOException {
        Report report = new Report(Language.EN, DAY);
        report.add(calculation, Set.of(sections));
        return Pdfs.text(report.finish());
    }

    private static String firstPage(Calculation calculation, SheetSection.Preset preset, Language language)
            throws IOException {
        Report report = new Report(language, DAY);
        report.add(calculation, preset.sections());
        try (PDDocument document = Loader.loadPDF(report.finish())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setEndPage(1);
            return stripper.getText(document);
        }
    }

    @Test
    void aUsersTextStaysText() throws IOException {
        Slab slab = Slabs.parse(
                "'title': '=1+1 (a\\\\b) <b>漢\\n" + "x".repeat(900)
                        + "', 'geometry': {'lx_m': 4, 'ly_m': 6, 'h_cm': 12, 'edges': 'SSSS'}, 'loads': [{'type': 'area', 'q_kN_m2': 1, 'name': 'Área {0} $1'}]");
        assertThat(Pdfs.text(Report.pdf(new Calculation(slab), Language.EN, DAY)))
                .contains("=1+1 (a\\b) <b>[U+6F22]", "Área {0} $1");
    }
}
