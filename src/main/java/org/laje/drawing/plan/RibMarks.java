package org.laje.drawing.plan;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.laje.drawing.Callouts;
import org.laje.drawing.Medium;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.model.structure.Doubling;
import org.laje.model.structure.Layout;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Products;
import org.laje.model.system.Profile;
import org.laje.nbr6120.Placing;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The ribs on a plan: a double arrow for each direction with the slab's name, and a dashed line round each band of doubled ribs. */
final class RibMarks {
    /** Half an arrow, in a sketch's units. */
    private static final double REACH = 20;

    private static final int PLACES_EACH_WAY = 9;

    private final Sketch sketch;
    private final Layout layout;
    private final boolean joists;

    RibMarks(Sketch sketch, Layout layout) {
        this.sketch = sketch;
        this.layout = layout;
        this.joists = layout.system().type() == FloorSystem.Type.LATTICE;
    }

    List<PlanKey.Item> key() {
        return layout.doublings().isEmpty()
                ? List.of()
                : List.of(new PlanKey.Item(
                        Text.of(joists ? "key.doubledJoists" : "key.doubledRibs"),
                        line -> sketch.line(dashes(), line)));
    }

    void drawBands(PlanFrame frame) {
        for (Doubling doubling : layout.doublings()) {
            for (Curve edge : doubling.part().region().edges()) {
                if (layout.region().locate(edge.at(0.5)) == Location.INSIDE) {
                    sketch.line(dashes(), frame.toPage(edge));
                }
            }
        }
    }

    /** After the other labels, whose room it leaves to them. */
    void label(PlanFrame frame, Callouts callouts) {
        if (layout.system().isSolid()) {
            return;
        }
        Medium medium = sketch.medium();
        TextStyle style = medium.small().in(medium.palette().accent());
        Axis way = layout.profile().ways().get(0);
        for (int i = 0; i < layout.doublings().size(); i++) {
            Layout.Part band = layout.doublings().get(i).part();
            Box box = band.region().bounds();
            int count = band.profile().rib(way).count();
            callouts.over(
                    medium.language().text(joists ? "plan.joists" : "plan.ribs", i + 1, count),
                    frame.toPage(box.centre().minus(way.point(0.33 * box.side(way), 0))),
                    style);
        }
        drawDirections(frame, callouts, style);
    }

    private void drawDirections(PlanFrame frame, Callouts callouts, TextStyle style) {
        Profile profile = layout.profile();
        Box panel = frame.toPage(Placing.largestPanel(layout));
        double reach = Math.min(sketch.unit(REACH), 0.2 * Math.min(panel.width(), panel.height()));
        double rise = profile.ways().contains(Axis.Y) ? reach : sketch.unit(3);
        String name = name(profile);
        double half = Math.max(reach, sketch.medium().width(name, style) / 2 + sketch.unit(3));
        Function<Point, Box> room =
                at -> new Box(at.x() - half, at.y() - rise, at.x() + half, at.y() + rise + sketch.unit(16));
        // The peaks and the loads have their labels in the middle.
        Point wished = panel.centre().minus(new Point(0, 0.3 * panel.height()));
        Point centre = Stream.concat(Stream.of(wished), panel.lattice(PLACES_EACH_WAY))
                .sorted(Comparator.comparingDouble(wished::distanceTo))
                .filter(at -> panel.contains(room.apply(at).low())
                        && panel.contains(room.apply(at).high()))
                .filter(at -> callouts.isFree(room.apply(at)) && callouts.linesUnder(room.apply(at)) == 0)
                .findFirst()
                .orElse(wished);
        List<Point> tips = profile.ways().stream()
                .flatMap(way -> Stream.of(way.point(reach, 0), way.point(-reach, 0)))
                .map(centre::plus)
                .toList();
        tips.forEach(tip -> sketch.line(sketch.pen(sketch.medium().palette().paper(), 3.2), centre, tip));
        tips.forEach(tip -> sketch.arrow(sketch.pen(sketch.medium().palette().ink(), 1.1), centre, tip));
        callouts.reserve(new Box(centre.x() - reach, centre.y() - rise, centre.x() + reach, centre.y() + rise));
        callouts.over(
                name,
                centre.plus(new Point(0, rise + sketch.unit(9))),
                style.in(sketch.medium().palette().ink()));
    }

    private String name(Profile profile) {
        Language language = sketch.medium().language();
        Products.Height height = Products.Height.of(profile.thickness(), profile.flange());
        return joists
                ? height.in(language)
                : language.text(
                        "plan.ribbed",
                        language.number(Unit.CM.fromBase(profile.thickness())),
                        language.number(Unit.CM.fromBase(height.filler())),
                        language.number(Unit.CM.fromBase(height.topping())));
    }

    private Pen dashes() {
        return sketch.pen(sketch.medium().palette().accent(), 0.9).dashed(sketch.unit(6), sketch.unit(2.5));
    }
}
