package org.laje.drawing.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Sketch;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.plate.LineForces;
import org.laje.plate.PlateSolution;
import org.laje.text.Text;
import org.laje.text.Words;

/**
 * Curves on round axes, in the units that the titles name.
 *
 * @param downward whether positive values are drawn down, as is usual for moments and deflections
 */
public record Chart(Text xTitle, Text yTitle, List<Series> series, boolean downward, List<Mark> marks) {
    public Chart(Text xTitle, Text yTitle, List<Series> series, boolean downward) {
        this(xTitle, yTitle, series, downward, List.of());
    }

    /** A label in the colour of a series, which leans from its point toward another. */
    public record Mark(Text label, Series series, Point at, Point toward, boolean dotted) {}

    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHED,
        MARKED,
        /** Thin and grey, to read the others against. */
        GUIDE,
        /** Shaded to the axis, with its extremes labelled. */
        DIAGRAM
    }

    /** One curve; its name may be blank. */
    public record Series(Text name, List<Point> points, Style style) {}

    /** A beam's load and bending moment. */
    public static List<Chart> ofBeam(PlateSolution solution, LineForces beam) {
        Curve line = beam.support().curve();
        Text along = line.isAxisParallel()
                ? Text.literal(Words.of(line.straight().axis()) + " (m)")
                : Text.of("chart.along", line.from().rounded());
        List<Point> moments = Arrays.stream(beam.stations())
                .mapToObj(at -> new Point(at, beam.beamMoment(at)))
                .toList();
        // The load is left out near singular ends, but both charts must span the whole beam.
        List<Point> loads = new ArrayList<>(solution.loadDiagram(beam));
        loads.add(0, new Point(moments.get(0).x(), Double.NaN));
        loads.add(new Point(moments.get(moments.size() - 1).x(), Double.NaN));
        return List.of(
                diagram(along, Text.of("chart.beamLoad"), loads, false),
                diagram(along, Text.of("chart.beamMoment"), moments, true));
    }

    public static Chart diagram(Text xTitle, Text yTitle, List<Point> points, boolean downward) {
        return new Chart(xTitle, yTitle, List.of(new Series(Text.literal(""), points, Style.DIAGRAM)), downward);
    }

    public Drawing draw(Medium medium, double width, double height) {
        return new ChartPainter(this, new Sketch(medium), width, height).paint();
    }
}
