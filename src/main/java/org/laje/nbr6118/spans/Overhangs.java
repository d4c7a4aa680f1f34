package org.laje.nbr6118.spans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.laje.geometry.Arc;
import org.laje.geometry.Axis;
import org.laje.geometry.Border;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.RibRuns;
import org.laje.model.structure.SupportLine;

/** The cantilevers of one-way ribs: exactly those parts that run on beyond their last support. */
final class Overhangs {
    /** A curved or skew one is cut into pieces no wider than this. */
    private static final double WIDEST = 0.5;

    private Overhangs() {}

    static List<Cantilever> of(RibRuns runs, Region region) {
        List<Cantilever> found = new ArrayList<>();
        double[] levels = runs.levels();
        for (int k = 1; k < levels.length; k++) {
            double width = levels[k] - levels[k - 1];
            int pieces = region.edges().stream().anyMatch(Arc.class::isInstance) ? (int) Math.ceil(width / WIDEST) : 1;
            for (int piece = 0; piece < pieces && width > 100 * RibRuns.HAIR; piece++) {
                between(
                        runs,
                        levels[k - 1] + width * piece / pieces,
                        levels[k - 1] + width * (piece + 1) / pieces,
                        found);
            }
        }
        return found;
    }

    private static void between(RibRuns runs, double low, double high, List<Cantilever> found) {
        Axis axis = runs.axis();
        for (RibRuns.Run run : runs.at((low + high) / 2)) {
            for (RibRuns.Span span : run.stands() ? run.spans() : List.<RibRuns.Span>of()) {
                SupportLine root = span.start() == null ? span.end() : span.start();
                if (span.hasFreeEnd() && root != null) {
                    boolean forward = span.end() == null;
                    List<RibRuns.Span> sides =
                            List.of(near(runs, span, low + RibRuns.HAIR), near(runs, span, high - RibRuns.HAIR));
                    Function<Boolean, Segment> ends = far -> new Segment(
                            axis.point(far ? sides.get(0).to() : sides.get(0).from(), low),
                            axis.point(far ? sides.get(1).to() : sides.get(1).from(), high));
                    Segment tip = ends.apply(forward);
                    Segment rootLine = ends.apply(!forward);
                    Point way = axis.point(forward ? 1 : -1, 0);
                    // The bow of a curved tip passes its chord.
                    Point bow = way.times(Math.max(
                                    0,
                                    span.length()
                                            - (sides.get(0).length()
                                                            + sides.get(1).length())
                                                    / 2)
                            + (tip.isAxisParallel() && rootLine.isAxisParallel() ? 0 : 0.01));
                    found.add(new Cantilever(
                            Loop.through(List.of(
                                            rootLine.from(),
                                            tip.from().plus(bow),
                                            tip.to().plus(bow),
                                            rootLine.to()))
                                    .region(),
                            new Border(tip, way),
                            rootLine,
                            Math.max(
                                    span.length(),
                                    Math.max(sides.get(0).length(), sides.get(1).length())),
                            run.spans().size() == 1 ? SpanEnd.Kind.FIXED_EDGE : SpanEnd.Kind.INNER,
                            0));
                }
            }
        }
    }

    /** The same overhang at another level; where it has run out, a point at its root. */
    private static RibRuns.Span near(RibRuns runs, RibRuns.Span span, double level) {
        double root = span.end() == null ? span.from() : span.to();
        return runs.at(level).stream()
                .flatMap(run -> run.spans().stream())
                .filter(other -> Objects.equals(other.start(), span.start()) && Objects.equals(other.end(), span.end()))
                .min(Comparator.comparingDouble(other -> other.distanceTo(root)))
                .orElse(new RibRuns.Span(level, root, root, span.start(), span.end()));
    }
}
