package org.laje.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.laje.document.block.Block;
import org.laje.document.flow.Flow;
import org.laje.document.flow.Strip;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Sketch;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.Logo;
import org.laje.model.Slab;
import org.laje.model.limits.InvalidInput;
import org.laje.text.Language;
import org.laje.text.Resources;

/** A4 pages with a running footer and bookmarks. */
final class PdfDocument implements AutoCloseable {
    private static final PDRectangle PAGE = PDRectangle.A4;
    private static final double LEFT = 57;
    private static final double TOP = 42;
    private static final double FOOT = 52;
    private static final double LOGO_WIDTH = 130;
    private static final double LOGO_HEIGHT = 36;
    private static final double FONT_SIZE = 8.5;

    static final double WIDTH = PAGE.getWidth() - LEFT - 40;

    static final double HEIGHT = PAGE.getHeight() - TOP - FOOT;

    final Medium medium;

    private final List<List<Strip>> pages = new ArrayList<>();
    private final PDDocument document = new PDDocument();
    private final PdfFonts fonts;
    private final Map<Logo, PDImageXObject> images = new HashMap<>();
    private final Map<Integer, PDImageXObject> logos = new HashMap<>();
    private int prepended;

    PdfDocument(Language language) throws IOException {
        this.fonts = new PdfFonts(document);
        this.medium = new Medium(language, fonts, Palette.LIGHT, FONT_SIZE);
    }

    List<Strip> lay(List<Block> blocks) {
        return Flow.lay(blocks, medium, WIDTH);
    }

    /** From the top of a new page. */
    void add(List<Strip> strips) {
        pages.addAll(Pagination.pages(strips, HEIGHT, medium));
    }

    int pageCount() {
        return pages.size();
    }

    /** Puts a logo at the head of the next page to be started, and returns its width. */
    double addLogo(Logo logo) {
        PDImageXObject image = images.computeIfAbsent(logo, key -> {
            try {
                return PDImageXObject.createFromByteArray(document, logo.png(), "logo");
            } catch (IOException | IllegalArgumentException e) {
                throw new InvalidInput("sheet.logo", "error.logo", Logo.MOST_PIXELS);
            }
        });
        logos.put(pages.size(), image);
        return logoWidth(image);
    }

    /** Puts pages in front and returns their number, which the blocks may quote. */
    int prepend(IntFunction<List<Block>> blocks) {
        prepended = paginate(blocks.apply(0)).size();
        pages.addAll(0, paginate(blocks.apply(prepended)));
        return prepended;
    }

    void attach(List<Slab> slabs) throws IOException {
        Attachments.put(document, slabs);
    }

    private List<List<Strip>> paginate(List<Block> blocks) {
        return Pagination.pages(lay(blocks), HEIGHT, medium);
    }

    /** {@code subjects} gives the footer's text for each page, counted from 0. */
    byte[] finish(String title, String author, IntFunction<String> subjects) throws IOException {
        Bookmarks bookmarks = new Bookmarks();

        for (int number = 0; number < pages.size(); number++) {
            PDPage page = new PDPage(PAGE);
            document.addPage(page);
            try (PDPageContentStream out = new PDPageContentStream(document, page)) {
                PdfPainter painter = new PdfPainter(out, fonts, PAGE.getHeight());
                double top = TOP;
                for (Strip strip : pages.get(number)) {
                    painter.paint(strip.drawing(), new Point(LEFT, top));
                    Block.Heading heading = strip.heading();
                    if (heading != null) {
                        bookmarks.add(
                                heading.level(), heading.text().in(medium.language()), page, PAGE.getHeight() - top);
                    }
                    top += strip.drawing().height();
                }
                PDImageXObject logo = logos.get(number - prepended);
                if (logo != null) {
                    paintLogo(out, logo);
                }
                painter.paint(
                        footer(subjects.apply(number), number + 1, pages.size()),
                        new Point(LEFT, PAGE.getHeight() - FOOT + 10));
            }
        }
        document.getDocumentCatalog().setDocumentOutline(bookmarks.outline);
        document.getDocumentCatalog().setLanguage(medium.language().locale().toLanguageTag());
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setAuthor(author);
        document.getDocumentInformation().setCreator("Laje " + Resources.version());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Pages and fonts are compressed already; packing the few other objects too costs time and saves little.
        document.save(bytes, CompressParameters.NO_COMPRESSION);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private void paintLogo(PDPageContentStream out, PDImageXObject logo) throws IOException {
        float width = (float) logoWidth(logo);
        out.drawImage(
                logo,
                (float) (LEFT + WIDTH - width),
                (float) (PAGE.getHeight() - TOP - 22),
                width,
                width * logo.getHeight() / logo.getWidth());
    }

    private static double logoWidth(PDImageXObject logo) {
        return Math.min(LOGO_WIDTH, LOGO_HEIGHT * logo.getWidth() / logo.getHeight());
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
