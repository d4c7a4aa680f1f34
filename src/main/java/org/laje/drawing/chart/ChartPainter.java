package org.laje.drawing.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.drawing.Callouts;
import org.laje.drawing.Colour;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.Ticks;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.text.Unit;

/** Lays out and paints one chart. */
final class ChartPainter {
    private final Chart chart;
    private final Sketch sketch;
    private final Medium medium;
    private final Palette palette;
    private final double width;
    private final double height;
    private final double[] xTicks;
    private final double[] yTicks;
    private final Box limits;
    private final Box plot;

    ChartPainter(Chart chart, Sketch sketch, double width, double height) {
        this.chart = chart;
        this.sketch = sketch;
        this.medium = sketch.medium();
        this.palette = medium.palette();
        this.width = width;
        this.height = height;
        List<Point> all = chart.series().stream()
                .flatMap(series -> known(series).stream())
                .toList();
        boolean fromZero = chart.series().stream().anyMatch(series -> series.style() == Chart.Style.DIAGRAM);
        var xs = (all.isEmpty()
                        ? DoubleStream.of(0, 1)
                        : chart.series().stream()
                                .flatMap(series -> series.points().stream())
                                .mapToDouble(Point::x))
                .summaryStatistics();
        var ys = DoubleStream.concat(
                        all.stream().mapToDouble(Point::y),
                        fromZero || all.isEmpty() ? DoubleStream.of(0) : DoubleStream.empty())
                .summaryStatistics();
        double spread = Math.max(ys.getMax() - ys.getMin(), Math.max(0.02 * Math.abs(ys.getMax()), 1e-3));
        double length = Math.max(xs.getMax() - xs.getMin(), 1e-3);
        double xStep = Ticks.step(length, (int) Math.max(2, Math.min(10, width / sketch.unit(55))));
        // There is no term 2.5 in a series.
        boolean counted = all.stream().allMatch(point -> point.x() == Math.rint(point.x()));
        this.xTicks = Ticks.covering(xs.getMin(), xs.getMax(), counted ? Math.max(1, Math.floor(xStep)) : xStep);
        this.yTicks = Ticks.covering(ys.getMin() + (fromZero ? 1e-4 * spread : 0), ys.getMax(), Ticks.step(spread, (int)
                Math.max(2, Math.min(6, height / sketch.unit(34)))));
        this.limits = new Box(xs.getMin(), yTicks[0], xs.getMin() + length, yTicks[yTicks.length - 1]);
        double labels = Arrays.stream(yTicks)
                .map(tick -> medium.width(label(tick, yTicks), medium.small()))
                .max()
                .orElse(0);
        this.plot =
                new Box(labels + sketch.unit(8), sketch.unit(20), width - sketch.unit(12), height - sketch.unit(26));
    }

    Drawing paint() {
        Pen rule = sketch.pen(palette.rule(), 0.4);
        chart.series().stream()
                .filter(series -> series.style() == Chart.Style.DIAGRAM)
                .forEach(this::shade);
        for (double tick : yTicks) {
            Point left = toPage(new Point(limits.x0(), tick));
            sketch.line(tick == 0 ? sketch.pen(palette.ink(), 0.7) : rule, left, new Point(plot.x1(), left.y()));
            sketch.text(
                    label(tick, yTicks), left.minus(new Point(sketch.unit(4), 0)), Sketch.Align.RIGHT, medium.small());
        }
        for (double tick : xTicks) {
            double x = toPage(new Point(tick, 0)).x();
            if (x >= plot.x0() - 0.01 && x <= plot.x1() + 0.01) {
                sketch.line(rule, new Point(x, plot.y0()), new Point(x, plot.y1()));
                sketch.text(
                        label(tick, xTicks),
                        new Point(x, plot.y1() + sketch.unit(8)),
                        Sketch.Align.CENTRE,
                        medium.small());
            }
        }
        Callouts callouts = new Callouts(sketch, new Box(plot.x0(), 0, width, plot.y1()));
        callouts.reserve(sketch.text(
                chart.yTitle().in(medium.language()),
                new Point(0, sketch.unit(7)),
                Sketch.Align.LEFT,
                medium.text().scaled(0.9)));
        sketch.text(
                chart.xTitle().in(medium.language()),
                new Point(plot.centre().x(), height - sketch.unit(7)),
                Sketch.Align.CENTRE,
                medium.small());
        for (int i = 0; i < chart.series().size(); i++) {
            stroke(chart.series().get(i), colourOf(i));
        }
        for (int i = 0; i < chart.series().size(); i++) {
            name(chart.series().get(i), colourOf(i), callouts);
        }
        if (!chart.marks().isEmpty()) {
            mark(callouts);
        }
        return sketch.finish(width, height);
    }

    private Colour colourOf(int series) {
        List<Colour> colours =
                List.of(palette.accent(), palette.alert(), palette.good(), palette.load(), palette.ink());
        return chart.series().get(series).style() == Chart.Style.GUIDE
                ? palette.muted()
                : colours.get(series % colours.size());
    }

    private void mark(Callouts callouts) {
        for (Chart.Series series : chart.series()) {
            List<Point> page = known(series).stream().map(this::toPage).toList();
            IntStream.range(1, page.size())
                    .filter(k -> !page.get(k - 1).coincides(page.get(k)))
                    .forEach(k -> callouts.avoid(new Segment(page.get(k - 1), page.get(k))));
        }
        chart.marks().stream().filter(Chart.Mark::dotted).forEach(mark -> {
            sketch.dot(toPage(mark.at()), colourOf(chart.series().indexOf(mark.series())), 3);
            callouts.reserve(toPage(mark.at()));
        });
        chart.marks()
                .forEach(mark -> callouts.add(
                        mark.label().in(medium.language()),
                        toPage(mark.at()),
                        toPage(mark.toward()),
                        medium.small().in(colourOf(chart.series().indexOf(mark.series())))));
    }

    /** A value that does not exist breaks the curve. */
    private static List<List<Point>> runs(Chart.Series series) {
        List<List<Point>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (Point point : series.points()) {
            if (Double.isFinite(point.y())) {
                runs.get(runs.size() - 1).add(point);
            } else {
                runs.add(new ArrayList<>());
            }
        }
        runs.removeIf(List::isEmpty);
        return runs;
    }

    private void shade(Chart.Series series) {
        for (List<Point> run : runs(series)) {
            Stream<Point> feet = Stream.of(
                    new Point(run.get(run.size() - 1).x(), 0),
                    new Point(run.get(0).x(), 0));
            sketch.fill(
                    palette.accent().toward(palette.paper(), 0.85),
                    Stream.concat(run.stream(), feet).map(this::toPage).toList());
        }
    }

    private void stroke(Chart.Series series, Colour colour) {
        boolean guide = series.style() == Chart.Style.GUIDE;
        Pen pen = sketch.pen(colour, guide ? 0.7 : 1.2);
        for (List<Point> run : runs(series)) {
            List<Point> page = run.stream().map(this::toPage).toList();
            sketch.line(
                    guide || series.style() == Chart.Style.DASHED ? pen.dashed(sketch.unit(4), sketch.unit(3)) : pen,
                    page);
            if (series.style() == Chart.Style.MARKED) {
                page.forEach(point -> sketch.fill(colour, Sketch.circle(point, sketch.unit(1.7))));
            }
        }
    }

    /** The end of a curve that lies further from the same end of the others; the last where there is little to choose. */
    private Point clearerEnd(Chart.Series series) {
        List<List<Point>> others = chart.series().stream()
                .filter(other -> !other.equals(series))
                .map(ChartPainter::known)
                .filter(points -> !points.isEmpty())
                .toList();
        List<Point> own = known(series);
        Point first = toPage(own.get(0));
        Point last = toPage(own.get(own.size() - 1));
        double atFirst = others.stream()
                .mapToDouble(points -> toPage(points.get(0)).distanceTo(first))
                .min()
                .orElse(0);
        double atLast = others.stream()
                .mapToDouble(points -> toPage(points.get(points.size() - 1)).distanceTo(last))
                .min()
                .orElse(0);
        return atLast < Math.min(atFirst, sketch.unit(3)) ? first : last;
    }

    private static List<Point> known(Chart.Series series) {
        return series.points().stream()
                .filter(point -> Double.isFinite(point.y()))
                .toList();
    }

    /** Curves are named at an end, so that they can be told apart in black and white. */
    private void name(Chart.Series series, Colour colour, Callouts callouts) {
        List<Point> points = known(series);
        String name = series.name().in(medium.language());
        int count = chart.series().size();
        if (!points.isEmpty() && !name.isEmpty() && count > 3) {
            // So many names have no room at the ends, so each sits on its own line, at its own place along it.
            Point own = points.get(points.size() * (2 * chart.series().indexOf(series) + 1) / (2 * count));
            callouts.onItsLine(name, toPage(own), medium.small().in(colour));
        } else if (!points.isEmpty() && !name.isEmpty()) {
            callouts.add(
                    name,
                    clearerEnd(series),
                    new Point(plot.centre().x(), clearerEnd(series).y()),
                    medium.small().in(colour));
        }
        for (int sign = -1; sign <= 1 && series.style() == Chart.Style.DIAGRAM && !points.isEmpty(); sign += 2) {
            int way = sign;
            Point peak = Collections.max(points, Comparator.comparingDouble(point -> way * point.y()));
            if (way * peak.y() > 0.02 * limits.height()) {
                sketch.dot(toPage(peak), colour, 1.6);
                callouts.add(
                        Unit.KN.digits(peak.y()).in(medium.language()),
                        toPage(peak),
                        plot.centre(),
                        medium.small().in(palette.ink()));
            }
        }
    }

    private Point toPage(Point value) {
        double up = (value.y() - limits.y0()) / limits.height();
        return new Point(
                plot.x0() + plot.width() * (value.x() - limits.x0()) / limits.width(),
                plot.y0() + plot.height() * (chart.downward() ? up : 1 - up));
    }

    private String label(double tick, double[] ticks) {
        return Ticks.label(tick, ticks[1] - ticks[0], medium.language());
    }
}
