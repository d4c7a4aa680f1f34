package org.laje.drawing.plan;

import java.util.List;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Sketch;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.hand.frame.EquivalentFrame;
import org.laje.model.structure.Layout;

/** The equivalent frames that run one way, named, with their outer strips shaded. */
public final class StripPlan {
    private StripPlan() {}

    public static PlanDrawing draw(Layout layout, List<EquivalentFrame> frames, Medium medium, Viewport viewport) {
        Sketch sketch = new Sketch(medium);
        Palette palette = medium.palette();
        Plan plan = new Plan(sketch, layout, List.of(), viewport, new Plan.Margins(0, 0), List.of());
        plan.fillConcrete();
        for (EquivalentFrame frame : frames) {
            sketch.fill(
                    palette.accent().toward(palette.paper(), 0.8),
                    plan.frame.toPage(frame.outer()).corners());
            if (frame.number() > 1) {
                Axis along = frame.along();
                Point start = frame.whole().low();
                Point end = along.point(frame.whole().high().on(along), start.on(along.other()));
                sketch.line(
                        sketch.pen(palette.accent(), 0.9).dashed(sketch.unit(5), sketch.unit(2.5)),
                        plan.frame.toPage(start),
                        plan.frame.toPage(end));
            }
        }
        plan.drawStructure();
        for (EquivalentFrame frame : frames) {
            Axis along = frame.along();
            double firstSpan = frame.columns().stream()
                            .limit(2)
                            .mapToDouble(k -> layout.columns().get(k).at().on(along))
                            .sum()
                    / 2;
            Point at = plan.frame.toPage(
                    along.point(firstSpan, frame.outer().centre().on(along.other())));
            plan.callouts.reserve(sketch.text(
                    frame.name(), at, Sketch.Align.CENTRE, medium.small().in(palette.accent())));
        }
        return plan.finish();
    }
}
