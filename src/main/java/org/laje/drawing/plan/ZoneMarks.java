package org.laje.drawing.plan;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.laje.drawing.Callouts;
import org.laje.drawing.Colour;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Pen;
import org.laje.drawing.Shape;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.structure.Layout;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The zones of another thickness on a plan: a fine line round each, and a tint for each thickness unless a field covers them. */
final class ZoneMarks {
    /** More tints than this cannot be told apart in the key; the labels on the plan still give each thickness. */
    private static final int MOST_IN_KEY = 5;

    private final Sketch sketch;
    private final Layout layout;
    private final List<Double> thicknesses;

    ZoneMarks(Sketch sketch, Layout layout) {
        this.sketch = sketch;
        this.layout = layout;
        this.thicknesses = layout.zones().stream()
                .map(Layout.Part::thickness)
                .distinct()
                .sorted()
                .toList();
    }

    List<PlanKey.Item> key(boolean tinted) {
        if (thicknesses.isEmpty()) {
            return List.of();
        }
        if (!tinted || thicknesses.size() > MOST_IN_KEY) {
            return List.of(new PlanKey.Item(
                    Text.of(amongRibs() ? "key.solidZone" : "key.step"), line -> sketch.line(pen(), line)));
        }
        return thicknesses.stream()
                .map(thickness -> new PlanKey.Item(
                        Text.of(amongRibs() ? "key.solidZone.deep" : "key.zone", Unit.CM.given(thickness)), line -> {
                            Point half = new Point(0, sketch.unit(4));
                            List<Point> swatch = Box.between(
                                            line.from().minus(half), line.to().plus(half))
                                    .corners();
                            sketch.fill(tint(thickness), swatch);
                            sketch.loop(pen(), swatch);
                        }))
                .toList();
    }

    void fill(PlanFrame frame) {
        layout.zones().forEach(zone -> sketch.add(new Shape.Area(frame.toPage(zone.region()), tint(zone.thickness()))));
    }

    /** Where the thickness steps; the slab's own edges have their symbols. */
    void drawSteps(PlanFrame frame, Callouts callouts) {
        for (Layout.Part zone : layout.zones()) {
            for (Curve edge : zone.region().edges()) {
                edge.nodedBy(layout.region().edges()).stream()
                        .filter(part -> layout.region().locate(part.at(0.5)) == Location.INSIDE)
                        .map(frame::toPage)
                        .forEach(step -> {
                            sketch.line(pen(), step);
                            callouts.avoid(step);
                        });
            }
        }
    }

    void label(PlanFrame frame, Callouts callouts) {
        Medium medium = sketch.medium();
        TextStyle style = medium.small().in(medium.palette().good());
        for (int i = 0; i < layout.zones().size(); i++) {
            Layout.Part zone = layout.zones().get(i);
            if (!zone.region().isEmpty()) {
                String full = "Z" + (i + 1) + ": " + describe(zone).in(medium.language());
                boolean brief =
                        thicknesses.size() <= MOST_IN_KEY && layout.zones().size() > MOST_IN_KEY;
                callouts.over(brief ? "Z" + (i + 1) : full, frame.toPage(middleOf(zone.region())), style);
            }
        }
    }

    private Text describe(Layout.Part zone) {
        Text depth = Text.of("common.equals", "h", Unit.CM.given(zone.thickness()));
        if (!amongRibs()) {
            return depth;
        }
        return Math.abs(zone.thickness() - layout.profile().thickness()) < Point.SAME
                ? Text.of("plan.solid")
                : Text.of("plan.solid.deep", depth);
    }

    private boolean amongRibs() {
        return !layout.system().isSolid();
    }

    /** Its centroid where that lies well within it. */
    static Point middleOf(Region region) {
        Point centroid = region.centroid();
        Point deepest = region.deepest();
        ToDoubleFunction<Point> depth = at -> region.edges().stream()
                .mapToDouble(edge -> edge.distanceTo(at))
                .min()
                .orElse(0);
        return region.contains(centroid) && depth.applyAsDouble(centroid) > 0.6 * depth.applyAsDouble(deepest)
                ? centroid
                : deepest;
    }

    private Pen pen() {
        return sketch.pen(sketch.medium().palette().good(), 0.9);
    }

    /** The thicker, the darker. */
    private Colour tint(double thickness) {
        Palette palette = sketch.medium().palette();
        return palette.good()
                .toward(
                        palette.paper(),
                        0.84 - 0.4 * thicknesses.indexOf(thickness) / Math.max(2, thicknesses.size() - 1));
    }
}
