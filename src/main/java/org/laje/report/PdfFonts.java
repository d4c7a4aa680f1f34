package org.laje.report;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.laje.drawing.Medium;

/** DejaVu Sans, regular and bold, embedded in one document. */
final class PdfFonts implements Medium.Metrics {
    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

    private final Face regular;
    private final Face bold;

    private static final class Face {
        final HorizontalMetricsTable advances;
        final double unitsPerEm;
        final CmapLookup glyphs;
        final PDType0Font font;

        Face(PDDocument document, String name) throws IOException {
            TrueTypeFont file;
            try (InputStream in = Objects.requireNonNull(PdfFonts.class.getResourceAsStream(FOLDER + name), name)) {
                file = new TTFParser().parse(new RandomAccessReadBuffer(in));
            }
            // Ligatures would change widths, and turn "fi" into a character that a search does not find.
            file.setEnableGsub(false);
            glyphs = file.getUnicodeCmapLookup();
            advances = file.getHorizontalMetrics();
            unitsPerEm = file.getUnitsPerEm();
            font = PDType0Font.load(document, file, true);
        }

        /** Zero for a character that it cannot print. */
        int glyph(int point) {
            return Character.isISOControl(point)
                            || !Character.isBmpCodePoint(point)
                            || Character.isSurrogate((char) point)
                    ? 0
                    : glyphs.getGlyphId(point);
        }
    }

    PdfFonts(PDDocument document) throws IOException {
        regular = new Face(document, "DejaVuSans.ttf");
        bold = new Face(document, "DejaVuSans-Bold.ttf");
    }

    PDType0Font font(boolean inBold) {
        return face(inBold).font;
    }

    /** The text with each character that the font lacks spelt as its code point, so that nothing silently disappears. */
    String printable(String text, boolean inBold) {
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEach(point -> {
            if (Character.isISOControl(point)) {
                printable.append(' ');
            } else if (face(inBold).glyph(point) != 0) {
                printable.appendCodePoint(point);
            } else {
                printable.append(String.format(Locale.ROOT, "[U+%04X]", point));
            }
        });
        return printable.toString();
    }

    @Override
    public double width(String text, boolean inBold) {
        Face face = face(inBold);
        int width = 0;
        for (int k = 0; k < text.length(); k++) {
            int glyph = face.glyph(text.charAt(k));
            if (glyph == 0) {
                return width(printable(text, inBold), inBold);
            }
            width += face.advances.getAdvanceWidth(glyph);
        }
        return width / face.unitsPerEm;
    }

    private Face face(boolean inBold) {
        return inBold ? bold : regular;
    }
}
