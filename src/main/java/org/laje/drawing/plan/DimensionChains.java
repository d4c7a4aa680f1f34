package org.laje.drawing.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.drawing.Callouts;
import org.laje.drawing.Medium;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Circle;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Column;
import org.laje.model.structure.Layout;
import org.laje.model.structure.SupportLine;

/** Chains of dimensions under and beside a plan, in metres. */
final class DimensionChains {
    private static final double ROW = 17;
    private static final int MOST_STATIONS = 10;

    /** The axes of a grid of columns are evenly spread, so more of them can be read. */
    private static final int MOST_WITH_COLUMNS = 14;

    private final Layout layout;

    DimensionChains(Layout layout) {
        this.layout = layout;
    }

    /** The room that the chains along an axis take, in a sketch's units. */
    double depth(Axis axis) {
        return ROW * chains(axis).size() + 2;
    }

    /** Draws from {@code gap} units outside the plan. */
    List<Dimension> draw(Sketch sketch, PlanFrame frame, double gap, Callouts callouts) {
        List<Dimension> written = new ArrayList<>();
        Box plan = frame.toPage(layout.region().bounds());
        for (Axis axis : Axis.values()) {
            double offset = gap + ROW - 3;
            for (List<Double> chain : chains(axis)) {
                double level = axis == Axis.X ? plan.y1() + sketch.unit(offset) : plan.x0() - sketch.unit(offset - 9);
                written.addAll(drawChain(sketch, frame, axis, chain, level, callouts));
                offset += ROW;
            }
        }
        return written;
    }

    private static List<Dimension> drawChain(
            Sketch sketch, PlanFrame frame, Axis axis, List<Double> chain, double level, Callouts callouts) {
        List<Dimension> written = new ArrayList<>();
        Medium medium = sketch.medium();
        Pen thin = sketch.pen(medium.palette().muted(), 0.5);
        TextStyle usual = medium.text().scaled(0.9);
        List<Point> marks = chain.stream()
                .map(at -> axis.point(frame.toPage(axis.point(at, 0)).on(axis), level))
                .toList();
        sketch.line(thin, marks.get(0), marks.get(marks.size() - 1));
        callouts.avoid(new Segment(marks.get(0), marks.get(marks.size() - 1)));
        for (int k = 0; k < marks.size(); k++) {
            Point mark = marks.get(k);
            Point stroke = axis.point(0, sketch.unit(4));
            Point slash = new Point(sketch.unit(2.2), -sketch.unit(2.2));
            sketch.line(thin, mark.minus(stroke), mark.plus(stroke));
            sketch.line(sketch.pen(medium.palette().ink(), 0.9), mark.minus(slash), mark.plus(slash));
            if (k > 0) {
                Segment piece = new Segment(marks.get(k - 1), mark);
                String label = Point.metres(chain.get(k) - chain.get(k - 1), medium.language())
                        + (chain.size() == 2 ? " m" : "");
                Point at = piece.at(0.5).plus(axis.point(0, -sketch.unit(6.5)));
                double room = chain.size() == 2 ? Double.POSITIVE_INFINITY : piece.length() - sketch.unit(2);
                TextStyle style = medium.width(label, usual) < room ? usual : usual.scaled(0.78);
                if (medium.width(label, style) < room) {
                    Box box = axis == Axis.X
                            ? sketch.text(label, at, Sketch.Align.CENTRE, style)
                            : sketch.uprightText(label, at, style);
                    callouts.reserve(box);
                    written.add(new Dimension.Along(box, axis, chain.get(k - 1), chain.get(k)));
                }
            }
        }
        return written;
    }

    /** The fullest chain that is not crowded, if it is more than the overall one; then that one. */
    private List<List<Double>> chains(Axis axis) {
        Box bounds = layout.outline().bounds();
        List<Double> chain = joined(List.of(), Stream.of(bounds.low(), bounds.high()), axis);
        List<Double> overall = chain;
        List<Double> corners = joined(chain, corners(layout.outline().loop()), axis);
        if (corners.size() <= MOST_STATIONS || layout.region().isRectilinear()) {
            List<Double> axes = joined(corners, layout.columns().stream().map(Column::at), axis);
            chain = axes.size() <= MOST_WITH_COLUMNS ? axes : corners;
            for (Stream<Point> more : List.of(features(), zoneCorners())) {
                List<Double> fuller = joined(chain, more, axis);
                chain = fuller.size() <= MOST_STATIONS ? fuller : chain;
            }
        }
        return chain.size() > 2 ? List.of(chain, overall) : List.of(overall);
    }

    /** The ends of the straight supports, and the openings. */
    private Stream<Point> features() {
        return Stream.of(
                        layout.lines().stream()
                                .map(SupportLine::curve)
                                .filter(Segment.class::isInstance)
                                .flatMap(line -> Stream.of(line.from(), line.to())),
                        layout.openings().stream()
                                .flatMap(opening -> opening instanceof Circle circle
                                        ? Stream.of(circle.centre())
                                        : corners(opening.loop())))
                .flatMap(points -> points);
    }

    /** Not those of drop panels, which would break up the bays. */
    private Stream<Point> zoneCorners() {
        return layout.zones().stream()
                .filter(zone -> layout.columns().stream().map(Column::at).noneMatch(zone.region()::contains))
                .flatMap(zone -> zone.region().loops().stream())
                .flatMap(DimensionChains::corners);
    }

    /** Its vertices, but for those at which one circle goes on. */
    private static Stream<Point> corners(Loop loop) {
        return IntStream.range(0, loop.curves().size())
                .filter(side -> !SideDimensions.continuesCircle(loop, side))
                .mapToObj(side -> loop.curves().get(side).from());
    }

    private static List<Double> joined(List<Double> chain, Stream<Point> more, Axis axis) {
        return Stream.concat(chain.stream(), more.map(point -> Math.round(point.on(axis) * 1e4) / 1e4))
                .distinct()
                .sorted()
                .toList();
    }
}
