package org.laje.document.block;

import java.util.List;
import java.util.function.BiFunction;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.plan.Viewport;
import org.laje.formula.Step;
import org.laje.text.Text;

/** One piece of a document. */
public sealed interface Block {
    /** How much a text should stand out. */
    enum Tone {
        PLAIN,
        STRONG,
        NOTE,
        GOOD,
        ALERT
    }

    /** A heading of level 1, 2 or 3. */
    record Heading(int level, Text text) implements Block {}

    /** Running text. */
    record Paragraph(Text text, Tone tone) implements Block {}

    /** Lines of calculation. */
    record Steps(List<Step> steps) implements Block {}

    /** Figures side by side, each no taller than {@code height} times the document's width. */
    record Figures(double height, List<Figure> figures) implements Block {
        /** The height to give figures that take what they need, whatever the room. */
        public static final double OWN_HEIGHT = Double.POSITIVE_INFINITY;

        public boolean scales() {
            return height != OWN_HEIGHT;
        }

        /** A figure with no caption means nothing away from the text round it. */
        public boolean isCaptioned() {
            return figures.stream().anyMatch(figure -> !figure.caption().equals(Blocks.BLANK));
        }
    }

    /** Something drawn to fit, with its caption. */
    record Figure(Text caption, BiFunction<Medium, Viewport, Drawing> painter) {}

    /**
     * Rows of cells under headings, which may be absent.
     *
     * @param alignment a letter for each column: L for text, R for numbers
     */
    record Table(String alignment, List<Text> headings, List<Row> rows) implements Block {}

    /** One row of a table. */
    record Row(List<Text> cells, Tone tone) {
        public Row(Text... cells) {
            this(List.of(cells), Tone.PLAIN);
        }

        public Row in(Tone other) {
            return new Row(cells, other);
        }
    }
}
