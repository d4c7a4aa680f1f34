package org.laje.cli;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.document.block.Block;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.formula.Step;
import org.laje.text.Language;
import org.laje.text.Text;

/** Prints a document's blocks as plain text. Figures are left out. */
final class TerminalPrinter {
    private static final int WIDTH = 100;

    private final Language language;
    private final UnaryOperator<String> spelling;
    private final Medium medium;
    private final StringBuilder out = new StringBuilder();

    private TerminalPrinter(Language language, UnaryOperator<String> spelling) {
        this.spelling = spelling;
        this.language = language;
        this.medium = new Medium(language, (text, bold) -> text.length(), Palette.LIGHT, 1);
    }

    /** {@code spelling} comes before the layout, since it changes the widths. */
    static String print(List<Block> blocks, Language language, UnaryOperator<String> spelling) {
        TerminalPrinter printer = new TerminalPrinter(language, spelling);
        blocks.forEach(printer::add);
        return printer.out.toString().replaceAll("\n{3,}", "\n\n");
    }

    /** A user's text cannot send control codes to the terminal. */
    static String harmless(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private void add(Block block) {
        if (block instanceof Block.Heading heading) {
            String text = text(heading.text());
            out.append(heading.level() < 3 ? "\n" : "").append(text).append('\n');
            if (heading.level() < 3) {
                out.append((heading.level() == 1 ? "=" : "-").repeat(Math.min(WIDTH, text.length())))
                        .append('\n');
            }
        } else if (block instanceof Block.Paragraph paragraph) {
            String words = harmless(paragraph.text().in(language));
            String mark = paragraph.tone() == Block.Tone.ALERT && !words.matches("[✗?] .*") ? "! " : "";
            medium.wrap(spelling.apply(mark + words), medium.text(), WIDTH)
                    .forEach(line -> out.append(line).append('\n'));
        } else if (block instanceof Block.Steps steps) {
            for (Step step : steps.steps()) {
                String clause = text(step.clause());
                out.append("  ")
                        .append(text(step.label()))
                        .append(": ")
                        .append(spelling.apply(step.notation(language).plain()))
                        .append(clause.isEmpty() ? "" : "  [" + clause + "]")
                        .append('\n');
            }
        } else if (block instanceof Block.Table table) {
            table(table);
        }
    }

    private void table(Block.Table table) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(table.headings()), table.rows().stream().map(Block.Row::cells))
                .filter(cells -> !cells.isEmpty())
                .map(cells -> cells.stream().map(this::text).toList())
                .toList();
        int[] widths = IntStream.range(0, table.alignment().length())
                .map(c ->
                        rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(widths[c] - row.get(c).length());
                line.append("  ")
                        .append(table.alignment().charAt(c) == 'R' ? padding + row.get(c) : row.get(c) + padding);
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
        out.append('\n');
    }

    private String text(Text text) {
        return spelling.apply(harmless(text.in(language)));
    }
}
