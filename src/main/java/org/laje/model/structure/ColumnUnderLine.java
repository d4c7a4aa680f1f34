package org.laje.model.structure;

import java.util.Comparator;
import java.util.List;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;

/** A beam rests on any column that it crosses, but a line of the model bears only on those that stand on it. */
final class ColumnUnderLine {
    /** A longer column would lose its hold on the slab by being moved. */
    private static final double FURTHEST = 0.3;

    private ColumnUnderLine() {}

    /** On the nearest line that a monolithic column touches, or where two such lines meet. */
    static Column aligned(Column column, List<SupportLine> lines) {
        if (!column.isMonolithic()) {
            return column;
        }
        Point at = column.at();
        Region section = column.section().orElseThrow().region();
        List<Curve> touched = lines.stream()
                .map(SupportLine::curve)
                .filter(line -> line.distanceTo(at) < FURTHEST + Point.SAME)
                .filter(line -> section.contains(line.nearestTo(at))
                        || section.nearestOnEdge(line.nearestTo(at)).distanceTo(line.nearestTo(at)) < 0.005)
                .toList();
        Comparator<Point> nearest = Comparator.comparingDouble(at::distanceTo);
        return touched.stream()
                .flatMap(line -> touched.stream()
                        .filter(other ->
                                Math.abs(other.tangent(other.shareOf(at)).cross(line.tangent(line.shareOf(at)))) > 0.1)
                        .flatMap(other -> line.crossings(other).stream()))
                .filter(point -> point.distanceTo(at) < 1.5 * FURTHEST)
                .min(nearest)
                .or(() -> touched.stream().map(line -> line.nearestTo(at)).min(nearest))
                .filter(point -> !point.coincides(at))
                .map(column::movedTo)
                .orElse(column);
    }
}
