package org.laje.nbr6118.shear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.nbr6118.actions.CornerContour;
import org.laje.nbr6118.actions.CutForces;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;

/** The shear across one unbroken stretch of a control line, with the forces along the free edges at its ends. */
final class ShearDiagram {
    private static final int STEPS_IN_A_DEPTH = 2;
    private static final int FEWEST_STEPS = 12;
    private static final int MOST_STEPS = 400;

    private final Curve line;
    private final double length;
    private final double depth;
    private final double step;
    private final List<PointResult> results;
    /** The force across the stretch from its start to the end of each step, without the edges' own. */
    private final double[] summed;

    private final double atStart;
    private final double atEnd;
    private final List<Range> open;
    private final boolean whole;

    /** By distances along the line. */
    private record Range(double from, double to) {}

    /** What passes through the contour of one of the relieved {@code corners} is checked there. */
    ShearDiagram(Curve line, double depth, PlateSolution solution, List<Point> corners) {
        this.line = line;
        this.length = line.length();
        this.depth = depth;
        int count = (int)
                Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, Math.ceil(STEPS_IN_A_DEPTH * length / depth - Point.SAME)));
        this.step = length / count;
        this.results = IntStream.range(0, count)
                .mapToObj(k -> solution.at(line.at((k + 0.5) / count)))
                .toList();
        this.summed = new double[count + 1];
        for (int k = 0; k < count; k++) {
            summed[k + 1] = summed[k] + step * CutForces.shear(results.get(k), normal(k));
        }
        this.atStart = CutForces.atStart(solution, line);
        this.atEnd = -CutForces.atStart(solution, line.reversed());
        List<Double> taken = corners.stream()
                .filter(corner -> line.distanceTo(corner) < 2 * depth)
                .map(corner -> line.shareOf(corner) * length)
                .sorted()
                .toList();
        this.open = taken.isEmpty() ? List.of(new Range(0, length)) : between(taken);
        this.whole = taken.isEmpty()
                || Stream.of(line.from(), line.to())
                        .allMatch(end -> solution.plate().region().locate(end) != Location.INSIDE);
    }

    int stations() {
        return results.size();
    }

    Point place(int station) {
        return line.at((station + 0.5) / stations());
    }

    Point normal(int station) {
        return line.tangent((station + 0.5) / stations()).left();
    }

    boolean hogs(int station) {
        return CutForces.bending(results.get(station), normal(station)) < -Point.SAME;
    }

    /** The force across all of it, from its left. */
    double total() {
        return length * mean(0, length);
    }

    /** The mean over 4d round a station, moved inward at the ends; on a full cut, never less than the mean over all of it. */
    double demand(int station) {
        double at = (station + 0.5) * step;
        double demand = whole ? Math.abs(total()) / length : 0;
        for (Range range : open) {
            if (at >= range.from && at <= range.to) {
                double width = Math.min(range.to - range.from, ControlLine.WIDTH * depth);
                double from = Math.max(range.from, Math.min(range.to - width, at - width / 2));
                demand = Math.max(demand, Math.abs(mean(from, from + width)));
            }
        }
        return demand;
    }

    /** A remnant under 2d long lies against a contour, and has no shear of its own to speak of. */
    private List<Range> between(List<Double> corners) {
        List<Range> ranges = new ArrayList<>();
        double from = 0;
        for (double corner : corners) {
            ranges.add(new Range(from, corner - CornerContour.RUN * depth));
            from = corner + CornerContour.RUN * depth;
        }
        ranges.add(new Range(from, length));
        ranges.removeIf(range -> range.to - range.from < 2 * depth);
        return ranges;
    }

    private double mean(double from, double to) {
        double edges = (from < Point.SAME ? atStart : 0) + (to > length - Point.SAME ? atEnd : 0);
        return (upTo(to) - upTo(from) + edges) / (to - from);
    }

    private double upTo(double distance) {
        int k = (int) Math.min(stations() - 1, distance / step);
        return summed[k] + (summed[k + 1] - summed[k]) * (distance / step - k);
    }
}
