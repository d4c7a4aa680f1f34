package org.laje.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.laje.document.block.Block;
import org.laje.document.flow.Flow;
import org.laje.document.flow.Strip;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Sketch;
import org.laje.formula.Step;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Wherever the page ends, what is read together stays together. */
class PaginationTest {
    private static final Text WORDS = Text.literal("Words");
    private static final Block.Row ROW = new Block.Row(WORDS);
    private static final Block TABLE = new Block.Table("L", List.of(WORDS), List.of(ROW, ROW, ROW));
    private static final Block FIGURE = new Block.Figures(
            0.6,
            List.of(new Block.Figure(WORDS, (medium, room) -> new Sketch(medium).finish(room.width(), room.height()))));
    private static final Medium MEDIUM =
            new Medium(Language.EN, (text, bold) -> 0.5 * text.length(), Palette.LIGHT, 8.5);
    private static final double WIDTH = 500;

    static List<List<Block>> groups() {

        Step step = Step.given(WORDS, "h", 0.1, Unit.M);
        return List.of(
                List.of(new Block.Heading(2, WORDS), new Block.Paragraph(WORDS, Block.Tone.PLAIN), TABLE),
                List.of(TABLE, new Block.Paragraph(WORDS, Block.Tone.NOTE)),
                List.of(new Block.Heading(3, WORDS), new Block.Steps(List.of(step, step, step))));
    }

    @ParameterizedTest
    @MethodSource("groups")
    void aGroupIsNeverParted(List<Block> group) {
        for (int used = 0; used < 200; used += 4) {
            List<List<Strip>> pages = pages(200, used, group);
            assertThat(pages.get(pages.size() - 1))
                    .hasSizeGreaterThanOrEqualTo(Flow.lay(group, MEDIUM, WIDTH).size());
        }
    }

    @ParameterizedTest
    @CsvSource({"280, 1", "150, 2"})
    void aFigureShrinksALittleToFillAPageButNoMore(double left, int count) {
        List<List<Strip>> pages = pages(700, 700 - left, List.of(FIGURE));
        assertThat(pages)
                .hasSize(count)
                .allSatisfy(page -> assertThat(heightOf(page)).isLessThanOrEqualTo(700));
    }

    @Test
    void theFiguresOfAPageShrinkTogether() {
        assertThat(pages(700, 140, List.of(FIGURE, FIGURE))).singleElement().satisfies(page -> {
            assertThat(heightOf(page)).isBetween(699.0, 700.0);
            assertThat(page.get(1).drawing().height())
                    .isEqualTo(page.get(2).drawing().height());
        });
    }

    @Test
    void aTableMovesUpPastAFigureThatMustWait() {
        Block heading = new Block.Heading(2, WORDS);
        List<List<Strip>> pages = pages(700, 550, List.of(heading, FIGURE, TABLE));
        assertThat(pages.get(0).stream().skip(1).map(Strip::block).distinct()).containsExactly(heading, TABLE);
        assertThat(pages.get(1)).extracting(Strip::block).containsExactly(FIGURE);
    }

    @Test
    void aFigureNeverLeavesItsSection() {
        Block heading = new Block.Heading(2, WORDS);
        List<List<Strip>> pages =
                pages(700, 550, List.of(heading, FIGURE, new Block.Heading(2, Text.literal("Next")), TABLE));
        assertThat(pages.get(1)).extracting(Strip::block).startsWith(heading, FIGURE);
    }

    /** Under a blank strip that has used so much of the first page. */
    private static List<List<Strip>> pages(double height, double used, List<Block> blocks) {
        Strip blank = new Strip(new Sketch(MEDIUM).finish(WIDTH, used), false, null, null);
        return Pagination.pages(
                Stream.concat(Stream.of(blank), Flow.lay(blocks, MEDIUM, WIDTH).stream())
                        .toList(),
                height,
                MEDIUM);
    }

    private static double heightOf(List<Strip> page) {
        return page.stream().mapToDouble(strip -> strip.drawing().height()).sum();
    }
}
