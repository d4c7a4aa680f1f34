package org.laje.document.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.laje.document.block.Block;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.text.Text;

/** Sizes a table's columns to their contents, and gives a strip for each row. */
final class TableLayout {
    private static final Pattern SPACE = Pattern.compile("\\s");

    private final Block.Table table;
    private final Medium medium;
    private final double width;
    private final double scale;
    private final double padding;
    private final double[] columns;

    /** What each column has beyond its contents. */
    private final double slack;

    TableLayout(Block.Table table, Medium medium, double width) {
        this.table = table;
        this.medium = medium;
        this.width = width;
        this.scale = table.alignment().length() > 8 ? 0.82 : 0.92;
        this.padding = (table.alignment().length() > 8 ? 0.3 : 0.5) * medium.fontSize();
        double[] needed = neededWidths();
        this.slack = (width - Arrays.stream(needed).sum()) / needed.length;
        this.columns = Arrays.stream(needed).map(each -> each + slack).toArray();
    }

    List<Strip> strips() {
        List<Strip> strips = new ArrayList<>();
        Drawing header = table.headings().isEmpty()
                ? null
                : row(new Block.Row(table.headings(), Block.Tone.STRONG), true, false);
        if (header != null) {
            strips.add(new Strip(header, true));
        }
        int count = table.rows().size();
        for (int i = 0; i < count; i++) {
            boolean keep = i < count - 1 && (count <= 10 || i < 2 || i >= count - 3);
            strips.add(new Strip(row(table.rows().get(i), false, i == count - 1), keep, header, null));
        }
        return strips;
    }

    private Drawing row(Block.Row row, boolean heading, boolean last) {
        TextStyle style = style(row.tone());
        List<List<String>> cells = IntStream.range(0, columns.length)
                .mapToObj(c -> medium.wrap(
                        row.cells().get(c).in(medium.language()),
                        style,
                        columns[c] - 2 * padding + 0.01,
                        Flow.MOST_LINES))
                .toList();
        double margin = 0.17 * medium.fontSize();
        double height = cells.stream().mapToInt(List::size).max().orElse(1) * style.lineHeight() + 2 * margin;
        Sketch sketch = new Sketch(medium);
        if (heading || row.tone() == Block.Tone.STRONG) {
            sketch.fill(medium.palette().tint(), new Box(0, 0, width, height).corners());
        }
        double x = 0;
        for (int c = 0; c < columns.length; c++) {
            boolean number = table.alignment().charAt(c) == 'R';
            // Text after a number starts well clear of it.
            double inset = c > 0 && table.alignment().charAt(c - 1) == 'R' ? padding + slack / 2 : padding;
            sketch.lines(
                    cells.get(c),
                    number ? x + columns[c] - padding : x + inset,
                    margin,
                    number ? Sketch.Align.RIGHT : Sketch.Align.LEFT,
                    style);
            x += columns[c];
        }
        sketch.line(
                sketch.pen(heading ? medium.palette().muted() : medium.palette().rule(), 0.5),
                new Point(0, height - 0.3),
                new Point(width, height - 0.3));
        return sketch.finish(width, height + (last ? 0.7 * medium.fontSize() : 0));
    }

    /** Each column gets its longest word; what is left goes first to the cells that would wrap, then to the headings. */
    private double[] neededWidths() {
        int count = table.alignment().length();
        double[][] wishes = new double[3][count];
        for (int c = 0; c < count; c++) {
            for (Block.Row row : table.rows()) {
                measure(row.cells().get(c), style(row.tone()), wishes, c, 1);
            }
            if (!table.headings().isEmpty()) {
                measure(table.headings().get(c), style(Block.Tone.STRONG), wishes, c, 2);
            }
        }
        double[] widths = new double[count];
        for (double[] wish : wishes) {
            double spare = width - Arrays.stream(widths).sum();
            double wanted = IntStream.range(0, count)
                    .mapToDouble(c -> Math.max(0, wish[c] - widths[c]))
                    .sum();
            Arrays.setAll(
                    widths, c -> widths[c] + Math.max(0, wish[c] - widths[c]) * (wanted > spare ? spare / wanted : 1));
        }
        return widths;
    }

    private void measure(Text cell, TextStyle style, double[][] wishes, int column, int rank) {
        String text = cell.in(medium.language());
        double whole = Math.min(width, medium.width(text, style) + 2 * padding);
        double word = Arrays.stream(SPACE.split(text, -1))
                        .mapToDouble(part -> medium.width(part, style))
                        .max()
                        .orElse(0)
                + 2 * padding;
        wishes[0][column] =
                Math.max(wishes[0][column], Math.min(width / 4, rank == 1 && whole < width / 6 ? whole : word));
        wishes[rank][column] = Math.max(wishes[rank][column], whole);
    }

    private TextStyle style(Block.Tone tone) {
        return (tone == Block.Tone.NOTE ? medium.text().in(medium.palette().muted()) : Flow.style(tone, medium))
                .scaled(scale);
    }
}
