package org.laje.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.laje.document.Block;
import org.laje.document.Flow;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Sketch;
import org.laje.model.Box;
import org.laje.model.Point;
import org.laje.text.Language;
import org.laje.text.Resources;

/** A4 pages with a running footer and bookmarks. */
final class PdfDocument implements AutoCloseable {
    private static final PDRectangle PAGE = PDRectangle.A4;
    private static final double LEFT = 57;
    private static final double TOP = 42;
    private static final double FOOT = 52;
    private static final double FONT_SIZE = 8.5;

    static final double WIDTH = PAGE.getWidth() - LEFT - 40;

    final Medium medium;
    final Pagination pagination = new Pagination(PAGE.getHeight() - TOP - FOOT);

    private final PDDocument document = new PDDocument();
    private final PdfFonts fonts;

    PdfDocument(Language language) throws IOException {
        this.fonts = new PdfFonts(document);
        this.medium = new Medium(language, fonts, Palette.LIGHT, FONT_SIZE);
    }

    void add(List<Block> blocks) {
        pagination.add(Flow.lay(blocks, medium, WIDTH));
    }

    /** {@code subjects} gives the footer's text for each page, counted from 0. */
    byte[] finish(String title, String author, IntFunction<String> subjects) throws IOException {
        PDDocumentOutline outline = new PDDocumentOutline();
        List<List<Pagination.Placed>> pages = pagination.pages();
        for (int number = 0; number < pages.size(); number++) {
            PDPage page = new PDPage(PAGE);
            document.addPage(page);
            try (PDPageContentStream out = new PDPageContentStream(document, page)) {
                PdfPainter painter = new PdfPainter(out, fonts, PAGE.getHeight());
                for (Pagination.Placed placed : pages.get(number)) {
                    painter.paint(placed.drawing(), new Point(LEFT, TOP + placed.top()));
                    bookmark(outline, placed, page);
                }
                painter.paint(
                        footer(subjects.apply(number), number + 1, pages.size()),
                        new Point(LEFT, PAGE.getHeight() - FOOT + 10));
            }
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
        document.getDocumentCatalog().setLanguage(medium.language().locale().toLanguageTag());
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setAuthor(author);
        document.getDocumentInformation().setCreator("Laje " + Resources.version());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private void bookmark(PDDocumentOutline outline, Pagination.Placed placed, PDPage page) {
        Block.Heading heading = placed.heading();
        if (heading == null || heading.level() > 2) {
            return;
        }
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(page);
        destination.setTop((int) (PAGE.getHeight() - TOP - placed.top()));
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(heading.text().in(medium.language()));
        item.setDestination(destination);
        PDOutlineNode parent = heading.level() == 2 && outline.hasChildren() ? outline.getLastChild() : outline;
        parent.addLast(item);
    }

    private Drawing footer(String subject, int page, int pages) {
        Sketch sketch = new Sketch(medium);
        sketch.line(sketch.pen(medium.palette().rule(), 0.6), new Point(0, 0), new Point(WIDTH, 0));
        Box number = sketch.text(
                medium.language().text("sheet.page", page, pages),
                new Point(WIDTH, 9),
                Sketch.Align.RIGHT,
                medium.small());
        sketch.text(
                medium.shorten("Laje " + Resources.version() + "  ·  " + subject, medium.small(), number.x0() - 15),
                new Point(0, 9),
                Sketch.Align.LEFT,
                medium.small());
        return sketch.finish(WIDTH, 16);
    }
}
