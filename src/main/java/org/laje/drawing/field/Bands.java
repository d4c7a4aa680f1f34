package org.laje.drawing.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.laje.drawing.Colour;
import org.laje.drawing.ColourScale;
import org.laje.drawing.Drawing;
import org.laje.drawing.Palette;
import org.laje.drawing.Pen;
import org.laje.drawing.ScalarField;
import org.laje.drawing.Shape;
import org.laje.drawing.Sketch;
import org.laje.drawing.plan.Plan;
import org.laje.geometry.Box;
import org.laje.geometry.Point;

/** Fills a plan with a field's colour bands and draws the contour lines between them, dashed below zero. */
final class Bands {
    private static final double STEP_ON_PAGE = 5;
    private static final double NOISE = 1e-3;
    private static final Colour CONTOUR = new Colour(0x4A5260);

    private Bands() {}

    /** {@code ridges} are points through which the sampling grid should have lines. */
    static void fill(Plan plan, ScalarField field, List<Point> ridges, boolean withLines) {
        Sketch sketch = plan.sketch;
        ColourScale scale = field.scale();
        Palette palette = sketch.medium().palette();
        Colour contour = palette.equals(Palette.DARK) ? palette.muted() : CONTOUR;
        Box page = plan.onPage();
        int steps =
                (int) Math.max(48, Math.min(110, Math.max(page.width(), page.height()) / sketch.unit(STEP_ON_PAGE)));
        FieldGrid grid = new FieldGrid(plan.layout, ridges, steps, field);
        grid.settleNoise(NOISE * (field.high() - field.low()));
        List<Contours> contours = IntStream.range(0, scale.bands())
                .mapToObj(band -> new Contours(
                        grid, band == 0 ? Double.NEGATIVE_INFINITY : scale.level(band), plan.frame::toPage))
                .toList();
        sketch.on(Drawing.Layer.FIELD);
        for (int band = 0; band < scale.bands(); band++) {
            List<List<Point>> loops = new ArrayList<>(contours.get(band).loops);
            if (band + 1 < scale.bands()) {
                loops.addAll(contours.get(band + 1).loops);
            }
            // A piece that lies wholly above the band is in both sets, where it cancels itself.
            Map<List<Point>, Boolean> odd = new LinkedHashMap<>();
            loops.forEach(loop -> odd.merge(loop, true, Boolean::logicalXor));
            loops.removeIf(loop -> !odd.getOrDefault(loop, false));
            sketch.add(new Shape.Area(loops, scale.colour(band, palette)));
        }
        for (int band = 1; withLines && band < scale.bands(); band++) {
            Pen pen = scale.isDivide(band)
                    ? sketch.pen(contour, 0.8)
                    : sketch.pen(contour.toward(scale.colour(band, palette), scale.level(band) < 0 ? 0.1 : 0.45), 0.5);
            sketch.add(new Shape.Lines(contours.get(band).lines, scale.level(band) < 0 ? negative(sketch, pen) : pen));
        }
    }

    /** In black and white, only the dashes tell the negative side from the positive one. */
    static Pen negative(Sketch sketch, Pen pen) {
        return pen.dashed(sketch.unit(2.5), sketch.unit(1.5));
    }
}
