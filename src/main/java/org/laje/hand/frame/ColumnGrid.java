package org.laje.hand.frame;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Point;
import org.laje.hand.NotApplicable;
import org.laje.model.structure.Column;
import org.laje.model.structure.Layout;
import org.laje.text.Unit;

/** The columns of a rectangular flat slab, in rows both ways. The code asks for regular rows and similar spans; the limits are ours. */
final class ColumnGrid {
    /** Columns nearer than this across a row belong to it. */
    private static final double SAME_ROW = 0.6;

    /** How far a column may stand off its row, as a share of the least span across the row. */
    private static final double OFF_ROW = 0.05;

    private static final double NEIGHBOURING_SPANS = 1.5;
    private static final double LONGEST_PANEL = 2;

    private final List<Column> columns;
    private final Box bounds;
    private final Map<Axis, List<Double>> lines = new EnumMap<>(Axis.class);

    /** Throws {@link NotApplicable} for any other slab. */
    ColumnGrid(Layout layout) {
        this.columns = layout.columns();
        this.bounds = layout.region().bounds();
        if (!layout.lines().isEmpty()) {
            throw new NotApplicable("frame.supports");
        }
        if (!layout.region().isBox()) {
            throw new NotApplicable("frame.shape");
        }
        for (Axis axis : Axis.values()) {
            lines.put(
                    axis,
                    Coordinates.clustered(
                            columns.stream().mapToDouble(column -> column.at().on(axis)), SAME_ROW));
            if (lines(axis).size() < 2) {
                throw new NotApplicable("frame.rows");
            }
        }
        requireOneAtEachCrossing();
        for (Axis axis : Axis.values()) {
            requireStraightRows(axis);
        }
        for (Axis axis : Axis.values()) {
            requireSimilarSpans(axis);
        }
    }

    /** Where the rows cross an axis, ascending. */
    List<Double> lines(Axis axis) {
        return Objects.requireNonNull(lines.get(axis));
    }

    /** The indices of the columns in one of the rows that run along an axis, in order along it. */
    List<Integer> row(Axis along, int row) {
        return IntStream.range(0, columns.size())
                .filter(k -> lineOf(columns.get(k), along.other()) == row)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> columns.get(k).at().on(along)))
                .toList();
    }

    private int lineOf(Column column, Axis axis) {
        List<Double> levels = lines(axis);
        return levels.indexOf(Collections.min(
                levels,
                Comparator.comparingDouble(level -> Math.abs(level - column.at().on(axis)))));
    }

    private List<Double> spans(Axis axis) {
        List<Double> levels = lines(axis);
        return IntStream.range(1, levels.size())
                .mapToObj(k -> levels.get(k) - levels.get(k - 1))
                .toList();
    }

    private void requireOneAtEachCrossing() {
        for (int j = 0; j < lines(Axis.Y).size(); j++) {
            List<Integer> taken = row(Axis.X, j).stream()
                    .map(k -> lineOf(columns.get(k), Axis.X))
                    .toList();
            for (int i = 0; i < lines(Axis.X).size(); i++) {
                int count = Collections.frequency(taken, i);
                if (count != 1) {
                    throw new NotApplicable(
                            "frame.crossing",
                            new Point(lines(Axis.X).get(i), lines(Axis.Y).get(j)).rounded(),
                            count);
                }
            }
        }
    }

    private void requireStraightRows(Axis axis) {
        double most = OFF_ROW * Collections.min(spans(axis));
        for (int line = 0; line < lines(axis).size(); line++) {
            List<Integer> row = row(axis.other(), line);
            Comparator<Integer> across =
                    Comparator.comparingDouble(k -> columns.get(k).at().on(axis));
            int low = Collections.min(row, across);
            int high = Collections.max(row, across);
            double apart =
                    columns.get(high).at().on(axis) - columns.get(low).at().on(axis);
            if (apart > 2 * most + Point.SAME) {
                throw new NotApplicable(
                        "frame.offRow", low + 1, high + 1, Unit.M.result(apart), Unit.M.result(2 * most));
            }
        }
    }

    private void requireSimilarSpans(Axis axis) {
        List<Double> spans = spans(axis);
        for (int k = 1; k < spans.size(); k++) {
            double one = spans.get(k - 1);
            double next = spans.get(k);
            if (Math.max(one, next) > NEIGHBOURING_SPANS * Math.min(one, next) + Point.SAME) {
                throw new NotApplicable("frame.spans", Unit.M.result(one), Unit.M.result(next));
            }
        }
        double longest = Collections.max(spans);
        double narrowest = Collections.min(spans(axis.other()));
        if (longest > LONGEST_PANEL * narrowest + Point.SAME) {
            throw new NotApplicable("frame.panel", Unit.M.result(longest), Unit.M.result(narrowest));
        }
        requireShortOverhang(lines(axis).get(0) - bounds.low().on(axis), spans.get(0));
        requireShortOverhang(bounds.high().on(axis) - lines(axis).get(spans.size()), spans.get(spans.size() - 1));
    }

    private static void requireShortOverhang(double overhang, double span) {
        if (overhang > span / 2 + Point.SAME) {
            throw new NotApplicable("frame.overhang", Unit.M.result(overhang), Unit.M.result(span));
        }
    }
}
