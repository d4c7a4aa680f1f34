package org.laje.document.flow;

import java.util.List;
import org.laje.document.block.Block;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.drawing.plan.Viewport;

/** Lays figures out side by side over their captions, and draws them lower where a page is short of room. */
public final class FigureRow {
    /** Labels keep their size, so a plan that gives up more than this share of its height gets crowded. */
    private static final double MOST_GIVEN = 0.2;
    /** A row this low, as a share of its width, gives up nothing. */
    private static final double LOWEST = 0.3;

    private final List<Block.Figure> figures;
    private final Medium medium;
    private final double width;
    private final double gap;
    private final double each;
    private final TextStyle style;

    FigureRow(Block.Figures row, Medium medium, double width) {
        this.figures = row.figures();
        this.medium = medium;
        this.width = width;
        this.gap = 1.5 * medium.fontSize();
        this.each = (width - gap * (figures.size() - 1)) / figures.size();
        this.style = medium.small().in(medium.palette().ink());
    }

    /** How much lower the strip could be drawn and still be read; zero unless it holds figures that scale. */
    public static double give(Strip strip) {
        Drawing drawing = strip.drawing();
        return strip.block() instanceof Block.Figures row && row.scales()
                ? Math.max(0, Math.min(MOST_GIVEN * drawing.height(), drawing.height() - LOWEST * drawing.width()))
                : 0;
    }

    /** The strip with its figures drawn again, lower by this share of its {@link #give}. */
    public static Strip lowered(Strip strip, double share, Medium medium) {
        if (give(strip) == 0 || !(strip.block() instanceof Block.Figures figures)) {
            return strip;
        }
        FigureRow row = new FigureRow(figures, medium, strip.drawing().width());
        return strip.showing(row.draw(strip.drawing().height() - share * give(strip) - row.surround()));
    }

    /** With no figure taller than this. */
    Drawing draw(double tallest) {
        double em = medium.fontSize();
        List<Drawing> drawings = figures.stream()
                .map(figure -> figure.painter().apply(medium, Viewport.atMost(each, tallest)))
                .toList();
        double height = drawings.stream().mapToDouble(Drawing::height).max().orElse(0);
        Sketch sketch = new Sketch(medium);
        for (int i = 0; i < figures.size(); i++) {
            double x = i * (each + gap);
            sketch.add(drawings.get(i), x, 0.6 * em);
            sketch.lines(caption(figures.get(i)), x + each / 2, 0.9 * em + height, Sketch.Align.CENTRE, style);
        }
        return sketch.finish(width, height + surround());
    }

    /** The height of the margins and the captions. */
    private double surround() {
        int lines = figures.stream()
                .mapToInt(figure -> caption(figure).size())
                .max()
                .orElse(0);
        return 1.5 * medium.fontSize() + lines * style.lineHeight();
    }

    private List<String> caption(Block.Figure figure) {
        String words = figure.caption().in(medium.language());
        return words.isEmpty() ? List.of() : medium.wrap(words, style, each);
    }
}
