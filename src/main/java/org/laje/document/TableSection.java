package org.laje.document;

import java.util.List;
import java.util.stream.IntStream;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.plan.CaseSketch;
import org.laje.hand.CoefficientTable;
import org.laje.hand.TableRequest;
import org.laje.model.structure.Outline;
import org.laje.model.structure.Support;
import org.laje.text.Text;
import org.laje.text.Words;

/** A table of coefficients, with the formulas that use it. */
public final class TableSection {
    private TableSection() {}

    /** The row nearest to {@code ownRatio} stands out, if it is within half a step. */
    public static List<Block> of(CoefficientTable table, double ownRatio) {
        TableRequest request = table.request();
        Blocks blocks = new Blocks();
        blocks.add(new Block.Heading(2, title(request)));
        blocks.sketch((medium, width) -> CaseSketch.draw(request.edges(), 1.3, List.of(), medium, width));
        blocks.add(new Block.Paragraph(Text.named("table.formulas", request.style()), Block.Tone.PLAIN));
        blocks.note(
                request.shape() == TableRequest.Shape.UNIFORM ? "table.note" : "table.note.varying",
                Words.of(request.along()));
        if (request.edges().contains(Support.Plain.FREE) && request.edges().contains(Support.Plain.CLAMPED)) {
            blocks.note("table.note.singular");
        }
        List<Text> headings = table.headings().stream()
                .map(heading ->
                        heading.peak() ? Text.of("table.peak", heading.symbol()) : Text.literal(heading.symbol()))
                .toList();
        blocks.add(grid(table, headings, 0, ownRatio));
        return blocks.list();
    }

    public static Text title(TableRequest request) {
        Text load = Text.of("table.load." + Words.of(request.shape()));
        return Text.of(
                "table.title",
                Text.named("table.style", request.style()),
                Outline.letters(request.edges()),
                request.shape() == TableRequest.Shape.TRAPEZOIDAL
                        ? Text.of("table.ratio", load, request.loadRatio())
                        : load,
                request.nu());
    }

    /** Under the columns' keys, with two more decimals: for spreadsheets. */
    public static Block.Table data(CoefficientTable table) {
        return grid(
                table,
                table.headings().stream()
                        .map(heading -> Text.literal(heading.key()))
                        .toList(),
                2,
                Double.NaN);
    }

    private static Block.Table grid(CoefficientTable table, List<Text> headings, int extraDecimals, double ownRatio) {
        List<Block.Row> rows = table.rows().stream()
                .map(row -> {
                    double off = ownRatio - row.get(0);
                    List<Text> cells = IntStream.range(0, row.size())
                            .<Text>mapToObj(c -> language -> language.fixed(
                                    row.get(c), table.headings().get(c).decimals() + (c == 0 ? 0 : extraDecimals)))
                            .toList();
                    return new Block.Row(
                            cells,
                            off >= -table.request().step() / 2
                                            && off < table.request().step() / 2
                                    ? Block.Tone.STRONG
                                    : Block.Tone.PLAIN);
                })
                .toList();
        return new Block.Table("R".repeat(headings.size()), headings, rows);
    }
}
