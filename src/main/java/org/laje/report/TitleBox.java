package org.laje.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.laje.document.ribs.RibData;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.TitleBlock;
import org.laje.text.Language;
import org.laje.text.Text;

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
        box.banner(RibData.kind(slab.system()), logoWidth);
        TextStyle plain = medium.text();
        double top = box.top;
        box.row(
                new Cell("project", block.project(), 0.34, plain),
                new Cell("title", slab.title(), 0.44, plain.inBold()));
        box.row(
                new Cell("author", block.author(), 0.34, plain),
                new Cell("registration", block.registration(), 0.2, plain),
                new Cell("date", date, 0.14, plain),
                new Cell("revision", block.revision(), 0.1, plain));
        box.frame(language.text("sheet.signature"), new Box(0.78 * width, top, width, box.top));
        return box.sketch.finish(width, box.top);
    }

    private void banner(Text kind, double logoWidth) {
        TextStyle style = medium.text().inBold().scaled(1.7);
        sketch.text(medium.language().text("sheet.title"), new Point(0, 10), Sketch.Align.LEFT, style);
        sketch.text(
                kind.in(medium.language()),
                new Point(width - logoWidth - (logoWidth > 0 ? 2 * PADDING : 0), 12),
                Sketch.Align.RIGHT,
                medium.small());
        top = 26;
    }

    private void row(Cell... cells) {
        double x = 0;
        double height = 0;
        double used = 2 + labelStyle().lineHeight();
        for (Cell cell : cells) {
            List<String> lines = medium.wrap(cell.value, cell.style, cell.share * width - 2 * PADDING, MOST_LINES);
            height = Math.max(
                    height, used + sketch.lines(lines, x + PADDING, top + used, Sketch.Align.LEFT, cell.style) + 3);
            x += cell.share * width;
        }
        x = 0;
        for (Cell cell : cells) {
            frame(medium.language().text("field." + cell.key), new Box(x, top, x + cell.share * width, top + height));
            x += cell.share * width;
        }
        top += height;
    }

    private void frame(String label, Box box) {
        sketch.lines(List.of(label), box.x0() + PADDING, box.y0() + 2, Sketch.Align.LEFT, labelStyle());
        sketch.loop(sketch.pen(medium.palette().ink(), 0.7), box.corners());
    }

    private TextStyle labelStyle() {
        return medium.small().scaled(0.85);
    }
}
