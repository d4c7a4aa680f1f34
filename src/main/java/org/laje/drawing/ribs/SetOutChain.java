package org.laje.drawing.ribs;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.drawing.plan.Plan;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Layout;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.spans.RibLine;

/** The chain of dimensions, in centimetres, from which the ribs of one direction are set out. It lies above the plan or to its right. */
final class SetOutChain {
    /** The border that it needs, in a sketch's units. */
    static final double ROOM = 20;

    private static final double OFFSET = 13;
    private static final double ALIKE = 5e-4;

    private final Plan plan;
    private final Sketch sketch;
    private final Axis across;
    private final double level;

    /** Towards the slab, on the page. */
    private final Point inward;

    private SetOutChain(Plan plan, Axis along) {
        this.plan = plan;
        this.sketch = plan.sketch;
        this.across = along.other();
        this.level = along == Axis.X
                ? plan.onPage().x1() + sketch.unit(OFFSET)
                : plan.onPage().y0() - sketch.unit(OFFSET);
        this.inward = along == Axis.X ? new Point(-1, 0) : new Point(0, 1);
    }

    static void draw(Plan plan, List<RibBars> ribs) {
        plan.sketch.on(Drawing.Layer.DIMENSIONS);
        for (Axis along : plan.layout.profile().ways()) {
            new SetOutChain(plan, along).draw(stations(plan.layout, ribs, along));
        }
    }

    /** The ribs' axes, the supports that run with them, and the slab's two ends. */
    private static List<Double> stations(Layout layout, List<RibBars> ribs, Axis along) {
        Box bounds = layout.region().bounds();
        Stream<Point> fixed = Stream.concat(
                Stream.of(bounds.low(), bounds.high()),
                layout.lines().stream()
                        .map(SupportLine::curve)
                        .filter(layout.runs(along)::runsAlong)
                        .map(Curve::from));
        return Stream.concat(
                        fixed.map(point -> point.on(along.other())),
                        ribs.stream()
                                .map(RibBars::line)
                                .filter(rib -> rib.axis() == along)
                                .map(RibLine::level))
                .map(at -> Math.rint(at * 1e4) / 1e4 + 0.0)
                .distinct()
                .sorted()
                .toList();
    }

    private void draw(List<Double> stations) {
        Pen thin = sketch.pen(sketch.medium().palette().muted(), 0.5);
        int last = stations.size() - 1;
        Segment whole = new Segment(mark(stations.get(0)), mark(stations.get(last)));
        sketch.line(thin, whole);
        plan.callouts.avoid(whole);
        stations.forEach(at -> sketch.line(thin, mark(at), mark(at).plus(inward.times(sketch.unit(3)))));
        tick(stations.get(0));
        int first = 0;
        for (int k = 1; k <= last; k++) {
            double gap = stations.get(first + 1) - stations.get(first);
            if (k == last || Math.abs(stations.get(k + 1) - stations.get(k) - gap) > ALIKE) {
                tick(stations.get(k));
                label(
                        k - first,
                        (stations.get(k) - stations.get(first)) / (k - first),
                        mark((stations.get(first) + stations.get(k)) / 2));
                first = k;
            }
        }
    }

    private void tick(double station) {
        Point slash = new Point(sketch.unit(2.2), -sketch.unit(2.2));
        sketch.line(
                sketch.pen(sketch.medium().palette().ink(), 0.9),
                mark(station).minus(slash),
                mark(station).plus(slash));
    }

    /** "9 × 43". One that would touch its neighbour stands a row further out. */
    private void label(int count, double gap, Point middle) {
        Medium medium = sketch.medium();
        TextStyle style = medium.small().in(medium.palette().ink());
        String text = (count > 1 ? count + " × " : "") + medium.language().number(Math.rint(1e3 * gap) / 10);
        Point reach = across.point(medium.width(text, style) / 2 + sketch.unit(1), sketch.unit(4));
        Function<Double, Box> inRow = units -> {
            Point at = middle.minus(inward.times(sketch.unit(units)));
            return Box.between(at.minus(reach), at.plus(reach));
        };
        Box box = Stream.of(7.0, 16.0)
                .map(inRow)
                .filter(plan.callouts::isFree)
                .findFirst()
                .orElse(inRow.apply(-7.0));
        if (across == Axis.X) {
            sketch.text(text, box.centre(), Sketch.Align.CENTRE, style);
        } else {
            sketch.uprightText(text, box.centre(), style);
        }
        plan.callouts.reserve(box);
    }

    private Point mark(double station) {
        return across.point(plan.frame.toPage(across.point(station, 0)).on(across), level);
    }
}
