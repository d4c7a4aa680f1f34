package org.laje.drawing.plan;

import java.util.List;
import org.laje.drawing.Colour;
import org.laje.drawing.Drawing;
import org.laje.drawing.Palette;
import org.laje.drawing.Sketch;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.ribs.RibRow;
import org.laje.text.Text;
import org.laje.text.Unit;

/** What says, on a plan, which ribs take which bars. */
public final class RibRowMarks {
    private RibRowMarks() {}

    /** The ribs' axes, as a faint ground. */
    public static void drawRibs(Plan plan, List<RibBars> ribs) {
        Palette palette = plan.sketch.medium().palette();
        plan.sketch.on(Drawing.Layer.RIBS);
        ribs.forEach(rib -> plan.sketch.line(
                plan.sketch.pen(palette.ink().toward(palette.paper(), 0.68), 0.5),
                plan.frame.toPage(rib.line().line())));
    }

    /** A line across the ribs that take the same bars, with a dot on each. */
    static void tie(Plan plan, RibRow row) {
        Sketch sketch = plan.sketch;
        double share = row.axis() == Axis.X ? 0.14 : 0.86;
        List<Point> dots = row.ribs().stream()
                .map(rib -> plan.frame.toPage(rib.line().line().at(share)))
                .toList();
        Colour accent = sketch.medium().palette().accent();
        sketch.line(sketch.pen(accent, 0.5), dots);
        dots.forEach(dot -> sketch.fill(accent, Sketch.circle(dot, sketch.unit(1.5))));
        plan.callouts.avoid(new Segment(dots.get(0), dots.get(dots.size() - 1)));
    }

    /** "11 ribs × 2 N1 ∅12.5 - 815". Where bars are lapped, it counts their pieces. */
    static Text label(Schedule schedule, RibRow row) {
        BarSet set = row.set();
        List<Integer> lengths = set.lengths();
        int ribs = row.ribs().size();
        Text each = Text.of(
                row.pieces() > 1 ? "bars.inRib.lapped" : "bars.inRib",
                Schedule.range(lengths.size() / ribs, (lengths.size() + ribs - 1) / ribs),
                schedule.position(set).name(),
                Unit.MM.fromBase(set.diameter()),
                Schedule.range(lengths.get(0), lengths.get(lengths.size() - 1)));
        return ribs == 1 ? Text.of("bars.oneRib", each) : Text.of("bars.manyRibs", ribs, each);
    }
}
