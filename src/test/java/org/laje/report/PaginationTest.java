package org.laje.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.laje.document.Block;
import org.laje.document.Flow;
import org.laje.document.Strip;
import org.laje.drawing.Sketch;
import org.laje.formula.Step;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Wherever the page ends, what is read together stays together. */
class PaginationTest {
    private static final Text WORDS = Text.literal("Words");
    private static final Block.Row ROW = new Block.Row(WORDS);

    static List<List<Block>> groups() {
        Block table = new Block.Table("L", List.of(WORDS), List.of(ROW, ROW, ROW));
        Step step = Step.given(WORDS, "h", 0.1, Unit.M);
        return List.of(
                List.of(new Block.Heading(2, WORDS), new Block.Paragraph(WORDS, Block.Tone.PLAIN), table),
                List.of(table, new Block.Paragraph(WORDS, Block.Tone.NOTE)),
                List.of(new Block.Heading(3, WORDS), new Block.Steps(List.of(step, step, step))));
    }

    @ParameterizedTest
    @MethodSource("groups")
    void aGroupIsNeverParted(List<Block> group) throws IOException {
        try (PdfDocument document = new PdfDocument(Language.EN)) {
            List<Strip> strips = Flow.lay(group, document.medium, PdfDocument.WIDTH);
            for (int used = 0; used < 200; used += 4) {
                Pagination pagination = new Pagination(200);
                pagination.add(List.of(new Strip(new Sketch(document.medium).finish(1, used), false, null, null)));
                pagination.add(strips);
                assertThat(pagination.pages().get(pagination.pages().size() - 1))
                        .hasSizeGreaterThanOrEqualTo(strips.size());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"280, 1", "150, 2"})
    void aFigureShrinksALittleToFillAPageButNoMore(double left, int pages) throws IOException {
        Block figure = new Block.Figures(
                0.6,
                List.of(new Block.Figure(
                        WORDS, (medium, room) -> new Sketch(medium).finish(room.width(), room.height()))));
        try (PdfDocument document = new PdfDocument(Language.EN)) {
            Pagination pagination = new Pagination(700);
            pagination.add(List.of(new Strip(new Sketch(document.medium).finish(1, 700 - left), false, null, null)));
            List<Strip> strips = Flow.lay(List.of(figure), document.medium, PdfDocument.WIDTH);
            assertThat(strips.get(0).drawing().height()).isGreaterThan(left);
            pagination.add(strips, (strip, by) -> Flow.lowered(strip, by, document.medium));
            assertThat(pagination.pages()).hasSize(pages);
        }
    }
}
