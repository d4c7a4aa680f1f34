package org.laje.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.model.Box;
import org.laje.model.Point;
import org.laje.model.Slab;
import org.laje.model.TitleBlock;
import org.laje.text.Language;

/** The title block at the head of a slab's first page. */
final class TitleBox {
    private static final double PADDING = 5;
    private static final int MOST_LINES = 4;

    private final Medium medium;
    private final Sketch sketch;
    private final double width;
    private double top;

    private record Cell(String key, String value, double share, TextStyle style) {}

    private TitleBox(Medium medium, double width) {
        this.medium = medium;
        this.sketch = new Sketch(medium);
        this.width = width;
    }

    static Drawing draw(Slab slab, LocalDate today, Medium medium, double width, double logoWidth) {
        TitleBlock block = slab.titleBlock();
        Language language = medium.language();
        String date = !block.date().isBlank()
                ? block.date()
                : today.format(
                        language == Language.PT
                                ? DateTimeFormatter.ofPattern("dd/MM/uuuu", Locale.ROOT)
                                : DateTimeFormatter.ISO_LOCAL_DATE);
        TitleBox box = new TitleBox(medium, width);
        box.banner(logoWidth);
        TextStyle plain = medium.text();
        box.row(
                new Cell("project", block.project(), 0.45, plain),
                new Cell("title", slab.title(), 0.55, plain.inBold()));
        box.row(
                new Cell("author", block.author(), 0.45, plain),
                new Cell("registration", block.registration(), 0.25, plain),
                new Cell("date", date, 0.18, plain),
                new Cell("revision", block.revision(), 0.12, plain));
        return box.sketch.finish(width, box.top);
    }

    private void banner(double logoWidth) {
        TextStyle style = medium.text().inBold().scaled(1.7);
        sketch.text(medium.language().text("sheet.title"), new Point(0, 10), Sketch.Align.LEFT, style);
        sketch.text(
                medium.language().text("sheet.subtitle"),
                new Point(width - logoWidth - (logoWidth > 0 ? 2 * PADDING : 0), 12),
                Sketch.Align.RIGHT,
                medium.small());
        top = 26;
    }

    private void row(Cell... cells) {
        TextStyle label = medium.small().scaled(0.85);
        double x = 0;
        double height = 0;
        for (Cell cell : cells) {
            double room = cell.share * width - 2 * PADDING;
            List<String> lines = new ArrayList<>(medium.wrap(cell.value, cell.style, room));
            if (lines.size() > MOST_LINES) {
                lines.set(
                        MOST_LINES - 1,
                        medium.shorten(
                                String.join(" ", lines.subList(MOST_LINES - 1, MOST_LINES + 1)) + " …",
                                cell.style,
                                room));
                lines.subList(MOST_LINES, lines.size()).clear();
            }
            double used = 2
                    + sketch.lines(
                            List.of(medium.language().text("field." + cell.key)),
                            x + PADDING,
                            top + 2,
                            Sketch.Align.LEFT,
                            label);
            height = Math.max(
                    height, used + sketch.lines(lines, x + PADDING, top + used, Sketch.Align.LEFT, cell.style) + 3);
            x += cell.share * width;
        }
        x = 0;
        for (Cell cell : cells) {
            sketch.loop(
                    sketch.pen(medium.palette().ink(), 0.7),
                    new Box(x, top, x + cell.share * width, top + height).corners());
            x += cell.share * width;
        }
        top += height;
    }
}
