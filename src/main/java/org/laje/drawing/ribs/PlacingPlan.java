package org.laje.drawing.ribs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.drawing.Colour;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.plan.Plan;
import org.laje.drawing.plan.PlanDrawing;
import org.laje.drawing.plan.PlanKey;
import org.laje.drawing.plan.Viewport;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.model.structure.Layout;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.ribs.Joist;
import org.laje.nbr6118.ribs.JoistPlan;
import org.laje.nbr6118.ribs.RibDesign;
import org.laje.nbr6118.spans.RibLine;
import org.laje.text.Text;

/** Where each joist of a lattice slab goes, with the cross ribs and the lines of props. */
public final class PlacingPlan {
    /** Like joists that lie closer than this on the page, in a sketch's units, do not each get their mark. */
    private static final double LABELS_APART = 10.5;

    private PlacingPlan() {}

    /** Any other slab gets its bare plan. */
    public static PlanDrawing draw(Layout layout, Schedule schedule, Medium medium, Viewport viewport) {
        Sketch sketch = new Sketch(medium);
        Optional<JoistPlan> joists = schedule.ribs().flatMap(RibDesign::joists);
        List<RibBars> ribs = schedule.ribs().map(RibDesign::ribs).orElse(List.of());
        List<Curve> closing = RibShapes.closingRibs(layout, schedule);
        List<PlanKey.Item> key =
                new ArrayList<>(joists.map(some -> key(sketch, some)).orElse(List.of()));
        key.addAll(RibShapes.closingKey(sketch, closing));
        Plan plan = new Plan(sketch, layout, List.of(), viewport, new Plan.Margins(SetOutChain.ROOM, 0), key);
        plan.fillConcrete();
        RibShapes.drawClosing(plan, closing);
        joists.ifPresent(some -> drawParts(plan, some));
        plan.drawStructure();
        SetOutChain.draw(plan, ribs);
        joists.ifPresent(some -> label(plan, some, ribs));
        return plan.finish();
    }

    private static List<PlanKey.Item> key(Sketch sketch, JoistPlan joists) {
        List<PlanKey.Item> key = new ArrayList<>();
        if (!joists.crossRibs().isEmpty()) {
            key.add(new PlanKey.Item(
                    Text.of("key.crossRib"), line -> sketch.line(sketch.pen(crossRib(sketch), 4), line)));
        }
        if (!joists.props().isEmpty()) {
            key.add(new PlanKey.Item(Text.of("key.props"), line -> sketch.line(props(sketch), line)));
        }
        return key;
    }

    private static void drawParts(Plan plan, JoistPlan joists) {
        Sketch sketch = plan.sketch;
        Palette palette = sketch.medium().palette();
        sketch.on(Drawing.Layer.CROSS_RIBS);
        joists.crossRibs()
                .forEach(line -> sketch.fill(crossRib(sketch), RibShapes.band(plan, line, JoistPlan.CROSS_RIB_WIDTH)));
        List<List<Point>> bases = joists.joists().stream()
                .flatMap(joist -> joist.places().stream())
                .map(place -> RibShapes.band(plan, place, joists.system().base()))
                .toList();
        sketch.on(Drawing.Layer.GROUND);
        bases.forEach(base -> sketch.fill(palette.accent().toward(palette.paper(), 0.8), base));
        sketch.on(Drawing.Layer.JOISTS);
        bases.forEach(base -> sketch.loop(sketch.pen(palette.accent(), 0.5), base));
        sketch.on(Drawing.Layer.PROPS);
        joists.props().forEach(line -> sketch.line(props(sketch), plan.frame.toPage(line)));
        Stream.concat(joists.props().stream(), joists.crossRibs().stream())
                .forEach(line -> plan.callouts.avoid(plan.frame.toPage(line)));
    }

    private static void label(Plan plan, JoistPlan joists, List<RibBars> ribs) {
        plan.sketch.on(Drawing.Layer.LABELS);
        Map<String, Double> lastLevel = new HashMap<>();
        for (RibBars bars : ribs) {
            RibLine rib = bars.line();
            int count = rib.rib().count();
            String text =
                    (count > 1 ? count + " × " : "") + joistOn(rib, joists).name();
            String row = text + " " + Math.round(10 * rib.span().from());
            double apart = (rib.level() - lastLevel.getOrDefault(row, Double.NEGATIVE_INFINITY)) * plan.frame.scale();
            if (apart > plan.sketch.unit(LABELS_APART) && RibShapes.label(plan, text, rib.line())) {
                lastLevel.put(row, rib.level());
            }
        }
    }

    private static Joist joistOn(RibLine rib, JoistPlan joists) {
        Point middle = rib.line().at(0.5);
        return Collections.min(
                joists.joists(),
                Comparator.comparingDouble(joist -> joist.places().stream()
                        .mapToDouble(place -> place.distanceTo(middle))
                        .min()
                        .orElseThrow()));
    }

    private static Colour crossRib(Sketch sketch) {
        return sketch.medium().palette().ink().toward(sketch.medium().palette().paper(), 0.6);
    }

    private static Pen props(Sketch sketch) {
        return sketch.pen(sketch.medium().palette().load(), 1)
                .dashed(sketch.unit(9), sketch.unit(2.5), sketch.unit(1.5), sketch.unit(2.5));
    }
}
