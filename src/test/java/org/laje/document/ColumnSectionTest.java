package org.laje.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.calculation.Warning;
import org.laje.document.block.Block;
import org.laje.formula.Check;
import org.laje.text.Language;
import org.laje.text.Text;

class ColumnSectionTest {
    private static final String MONOLITHIC = "'size_cm': [30, 30], 'below': {'height_m': 3}";
    private static final String PINNED = "'size_cm': [30, 30]";

    @Test
    void likeColumnsAreWorkedOnceAndThePinnedOnesAreNamed() {
        Calculation calculation = inARow(
                MONOLITHIC,
                MONOLITHIC,
                MONOLITHIC,
                PINNED,
                MONOLITHIC,
                "'diameter_cm': 40, 'above': {'height_m': 3}",
                "'size_cm': [30, 30], 'k_kNm_rad': [0, 0]");

        assertThat(ColumnSection.stiffness(calculation).stream()
                        .filter(Block.Heading.class::isInstance)
                        .map(block -> ((Block.Heading) block).text().in(Language.PT)))
                .containsExactly("Rigidez de P1 a P3, P5 (30 × 30 cm)", "Rigidez de P6 (∅ 40 cm)");
        assertThat(words(ColumnSection.pinned(calculation)))
                .isEqualTo("Pinned columns, which take no moment, in punching either: P4, P7.");
        assertThat(ColumnSection.pinned(inARow(MONOLITHIC))).isEmpty();
    }

    @Test
    void theClosingIsTrueOfEachKind() {
        assertThat(words(Closing.section(inARow(PINNED))))
                .contains("pinned columns")
                .doesNotContain("19.5.3.5");
        assertThat(words(Closing.section(inARow(MONOLITHIC))))
                .contains("19.5.3.5", "sway")
                .doesNotContain("pinned columns");
    }

    @ParameterizedTest
    @CsvSource({"0, its stiffness is ignored", "0.1, taken on its line: P1"})
    void aColumnAtAWallGetsAWarning(double x, String words) {
        Calculation calculation = onColumns("{'at_m': [" + x + ", 2], " + MONOLITHIC + "}");

        assertThat(Warning.of(calculation, calculation.elastic()))
                .anyMatch(warning -> warning.field().equals("geometry.columns[0]")
                        && warning.text().in(Language.EN).contains(words));
    }

    @Test
    void aLongColumnThatTouchesAWallIsNotMoved() {
        Calculation calculation = onColumns("{'at_m': [0.5, 2], 'size_cm': [100, 20], 'below': {'height_m': 3}}");

        assertThat(Warning.of(calculation, calculation.elastic()))
                .anyMatch(warning -> warning.text().in(Language.EN).contains("its axis is off that line"));
    }

    @Test
    void aLongListOfChecksKeepsTheWorstColumnsAndEveryOtherKind() {
        List<Check> checks = new ArrayList<>();
        for (int i = 1; i <= 12; i++) {
            checks.add(new Check(
                    "punching.column" + i,
                    Text.literal(""),
                    "",
                    List.of(),
                    i == 2 ? 1.2 : 0.05 * i,
                    Text.literal(""),
                    false));
        }
        checks.add(new Check("deflection", Text.literal(""), "", List.of(), 0.01, Text.literal(""), false));

        assertThat(Summary.fewOfEachKind(checks))
                .extracting(Check::id)
                .containsExactly(
                        "punching.column2",
                        "punching.column10",
                        "punching.column11",
                        "punching.column12",
                        "deflection");
    }

    private static Calculation inARow(String... kinds) {
        return onColumns(IntStream.range(0, kinds.length)
                .mapToObj(i -> "{'at_m': [" + (i + 1) + ", 2], " + kinds[i] + "}")
                .collect(Collectors.joining(", ")));
    }

    private static Calculation onColumns(String columns) {
        return new Calculation(Slabs.parse(
                "'geometry': {'lx_m': 8, 'ly_m': 4, 'h_cm': 18, 'edges': 'SSSS', 'columns': [" + columns + "]}"));
    }

    private static String words(List<Block> blocks) {
        return blocks.stream()
                .filter(Block.Paragraph.class::isInstance)
                .map(block -> ((Block.Paragraph) block).text().in(Language.EN))
                .collect(Collectors.joining(" "));
    }
}
