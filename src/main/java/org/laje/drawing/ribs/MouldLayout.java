package org.laje.drawing.ribs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.plan.Plan;
import org.laje.drawing.plan.PlanDrawing;
import org.laje.drawing.plan.PlanKey;
import org.laje.drawing.plan.Viewport;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.model.structure.Layout;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.ribs.MouldPlan;
import org.laje.nbr6118.ribs.RibDesign;
import org.laje.text.Text;

/** The formwork of ribs cast in place, seen as the voids that it leaves: a waffle's whole and half moulds, or the sides of one-way ribs. */
public final class MouldLayout {
    private MouldLayout() {}

    public static PlanDrawing draw(Layout layout, Schedule schedule, Medium medium, Viewport viewport) {
        Sketch sketch = new Sketch(medium);
        Optional<MouldPlan> moulds = schedule.ribs().flatMap(RibDesign::moulds);
        List<RibBars> ribs = schedule.ribs().map(RibDesign::ribs).orElse(List.of());
        List<Curve> closing = RibShapes.closingRibs(layout, schedule);
        List<PlanKey.Item> key =
                new ArrayList<>(moulds.map(some -> key(sketch, some)).orElse(List.of()));
        key.addAll(RibShapes.closingKey(sketch, closing));
        Plan plan = new Plan(sketch, layout, List.of(), viewport, new Plan.Margins(SetOutChain.ROOM, 0), key);
        plan.fillConcrete();
        RibShapes.drawClosing(plan, closing);
        if (moulds.isPresent()) {
            moulds.get()
                    .whole()
                    .forEach(mould -> drawMould(sketch, plan.frame.toPage(mould), false, Drawing.Layer.MOULDS));
            moulds.get()
                    .halves()
                    .forEach(mould -> drawMould(sketch, plan.frame.toPage(mould), true, Drawing.Layer.MOULDS));
        } else {
            sketch.on(Drawing.Layer.RIBS);
            ribs.forEach(rib -> sketch.loop(
                    outline(sketch),
                    RibShapes.band(plan, rib.line().line(), rib.line().rib().width())));
        }
        plan.drawStructure();
        SetOutChain.draw(plan, ribs);
        return plan.finish();
    }

    private static List<PlanKey.Item> key(Sketch sketch, MouldPlan moulds) {
        List<PlanKey.Item> key = new ArrayList<>(
                List.of(item(sketch, Text.of("key.wholeMoulds", moulds.whole().size()), false)));
        if (!moulds.halves().isEmpty()) {
            key.add(item(sketch, Text.of("key.halfMoulds", moulds.halves().size()), true));
        }
        return key;
    }

    private static PlanKey.Item item(Sketch sketch, Text meaning, boolean half) {
        Point reach = new Point(sketch.unit(half ? 2.5 : 4.5), sketch.unit(4.5));
        return new PlanKey.Item(
                meaning,
                line -> drawMould(
                        sketch,
                        Box.between(line.at(0.7).minus(reach), line.at(0.7).plus(reach)),
                        half,
                        Drawing.Layer.GROUND));
    }

    /** A half has a diagonal, which CAD keeps where it drops a fill. */
    private static void drawMould(Sketch sketch, Box page, boolean half, Drawing.Layer layer) {
        sketch.on(layer);
        sketch.fill(sketch.medium().palette().paper(), page.corners());
        sketch.loop(outline(sketch), page.corners());
        if (half) {
            sketch.line(outline(sketch), page.low(), page.high());
        }
    }

    private static Pen outline(Sketch sketch) {
        return sketch.pen(sketch.medium().palette().accent(), 0.5);
    }
}
