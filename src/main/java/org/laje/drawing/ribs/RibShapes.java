package org.laje.drawing.ribs;

import java.util.List;
import java.util.stream.Stream;
import org.laje.drawing.Colour;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.drawing.plan.Plan;
import org.laje.drawing.plan.PlanKey;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.Layout;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.text.Text;

/** What the plans of ribs have in common. */
final class RibShapes {
    /** The width at which a closing rib is drawn. */
    private static final double CLOSING_WIDTH = 0.1;

    private RibShapes() {}

    /** The corners, on the page, of a band of the plan about a line. */
    static List<Point> band(Plan plan, Segment line, double width) {
        Point half = line.right().times(width / 2);
        return Stream.of(
                        line.from().plus(half),
                        line.to().plus(half),
                        line.to().minus(half),
                        line.from().minus(half))
                .map(point -> plan.frame.toPage(point))
                .toList();
    }

    /** On its line, where it hides least. */
    static boolean label(Plan plan, String text, Segment line) {
        Medium medium = plan.sketch.medium();
        TextStyle style = medium.small().in(medium.palette().ink());
        Segment under = plan.frame.toPage(line).moved(line.axis().point(0, 0.8 * style.size()));
        return plan.callouts.along(
                plan.callouts.placesOn(under, List.of(text), style),
                line.axis(),
                style,
                medium.palette().paper());
    }

    static List<PlanKey.Item> closingKey(Sketch sketch, List<Curve> closing) {
        return closing.isEmpty()
                ? List.of()
                : List.of(new PlanKey.Item(
                        Text.of("key.closingRib"), line -> sketch.line(sketch.pen(closingColour(sketch), 4), line)));
    }

    /** The lines of the trimmers that lie among ribs, since each needs a rib to lie in. */
    static List<Curve> closingRibs(Layout layout, Schedule schedule) {
        Region ribbed = layout.outsideZones().region();
        return schedule.sets().stream()
                .filter(set -> set.purpose() == BarSet.Purpose.TRIMMER)
                .flatMap(set -> set.bars().stream())
                .flatMap(bar -> ribbed.stretchesOf(bar.run()).stream())
                .toList();
    }

    static void drawClosing(Plan plan, List<Curve> closing) {
        Pen wide = new Pen(
                closingColour(plan.sketch), Math.max(plan.sketch.unit(1.5), CLOSING_WIDTH / 2 * plan.frame.scale()));
        plan.sketch.on(Drawing.Layer.CROSS_RIBS);
        closing.forEach(line -> plan.sketch.line(wide, plan.frame.toPage(line)));
    }

    private static Colour closingColour(Sketch sketch) {
        return sketch.medium().palette().good().toward(sketch.medium().palette().paper(), 0.4);
    }
}
