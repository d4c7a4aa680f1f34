package org.laje.nbr6118.bending;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;
import org.laje.plate.SingularPoint;

/** The Wood-Armer moments of one envelope, by layer, as bars are sized for them: the peak, but the mean in a window or at a singular point. */
final class LayerMoments {
    private static final List<BarLayer> LAYERS = List.of(BarLayer.values());

    /** On each side of a window's middle, crowded toward it, where the peak is. */
    private static final int CUT_POINTS = 6;

    private final Envelope envelope;
    private final Sections sections;
    private final BarAxes axes;
    private final List<Window> windows;
    private final List<WoodArmer> quantities;
    private final Map<Cut, double[]> means = new ConcurrentHashMap<>();

    private record Cut(Window window, Axis axis, long station, int zone, int piece) {}

    /** The four moments at a point. */
    static final class Four {
        private final double[] values = new double[LAYERS.size()];
        private boolean averaged;

        double of(BarLayer layer) {
            return values[LAYERS.indexOf(layer)];
        }

        boolean isAveraged() {
            return averaged;
        }

        double greatest() {
            return Math.max(Math.max(values[0], values[1]), Math.max(values[2], values[3]));
        }

        double gapTo(Four other) {
            double gap = 0;
            for (int k = 0; k < values.length; k++) {
                gap = Math.max(gap, Math.abs(values[k] - other.values[k]));
            }
            return gap;
        }

        void raiseTo(Four other) {
            for (int k = 0; k < values.length; k++) {
                raise(k, other.values[k]);
            }
        }

        private void raise(int layer, double value) {
            values[layer] = value > values[layer] ? value : values[layer];
        }
    }

    LayerMoments(Envelope envelope, Sections sections, BarAxes axes, List<Window> windows) {
        this.envelope = envelope;
        this.sections = sections;
        this.axes = axes;
        this.windows = windows;
        this.quantities =
                LAYERS.stream().map(layer -> new WoodArmer(layer, axes.angle())).toList();
    }

    Four at(Point point) {
        Four four = new Four();
        double factor = envelope.factorAt(point);
        List<Window> holding = Window.at(point, windows, axes, sections);
        boolean inWindow = !holding.isEmpty();
        for (Window window : holding) {
            for (Axis axis : Axis.values()) {
                for (Point station : window.stations(
                        axes, axis, point, envelope.solutions().get(0).plate().region())) {
                    double[] mean = mean(window, axis, station);
                    IntStream.range(0, LAYERS.size())
                            .filter(k -> LAYERS.get(k).axis() == axis)
                            .forEach(k -> four.raise(k, factor * mean[k]));
                }
            }
        }
        four.averaged = inWindow;
        for (PlateSolution solution : envelope.solutions()) {
            if (solution.isSingular(Field.MX, point)) {
                SingularPoint singular = solution.singularPoints().stream()
                        .filter(some -> some.cause().affectsMoments())
                        .min(Comparator.comparingDouble(some -> some.at().distanceTo(point)))
                        .orElseThrow();
                // A window is too wide for the peak under a load.
                if (!inWindow || singular.cause() == SingularPoint.Cause.POINT_LOAD) {
                    four.averaged = true;
                    for (int k = 0; k < LAYERS.size(); k++) {
                        four.raise(
                                k,
                                factor
                                        * solution.mean(
                                                quantities.get(k),
                                                singular.at(),
                                                LAYERS.get(k).axis().other()));
                    }
                }
            } else if (!inWindow) {
                PointResult result = solution.at(point);
                for (int k = 0; k < LAYERS.size(); k++) {
                    four.raise(k, factor * quantities.get(k).of(result));
                }
            }
        }
        return four;
    }

    /** Over the concrete of one thickness that the cut reaches from the point, unless the window spreads over its opening. */
    private double[] mean(Window window, Axis axis, Point through) {
        Segment cut = window.cut(axes, axis, through);
        Sections.Part own = sections.partAt(through);
        List<Segment> parts = own.region().partsOf(cut);
        int piece = window.overVoid()
                ? -1
                : IntStream.range(0, parts.size())
                        .boxed()
                        .min(Comparator.comparingDouble(k -> parts.get(k).distanceTo(through)))
                        .orElse(-1);
        long station = Math.round(through.dot(axes.way(axis)) * 1e7);
        return means.computeIfAbsent(
                new Cut(window, axis, station, own.zone(), piece),
                key -> piece < 0
                        ? mean(parts, cut.at(0.5), Window.widthOf(parts), false)
                        : mean(
                                List.of(parts.get(piece)),
                                cut.at(0.5),
                                parts.get(piece).length(),
                                true));
    }

    /** Twisting of both signs counts in full, unless it is only the eddy round a small opening. No trimmer replaces top bars. */
    private double[] mean(List<Segment> parts, Point peak, double width, boolean twistsInFull) {
        double[] greatest = new double[LAYERS.size()];
        for (PlateSolution solution : envelope.solutions()) {
            double[] sums = new double[LAYERS.size()];
            double[] tensor = new double[3];
            for (Segment half : halves(parts, peak)) {
                for (int i = 0; i < CUT_POINTS; i++) {
                    double root = (i + 0.5) / CUT_POINTS;
                    PointResult result = solution.at(half.at(root * root));
                    if (!Double.isNaN(result.mx())) {
                        double weight = 2 * root / CUT_POINTS * half.length() / width;
                        Arrays.setAll(
                                sums, k -> sums[k] + weight * quantities.get(k).of(result));
                        tensor[0] += weight * result.mx();
                        tensor[1] += weight * result.my();
                        tensor[2] += weight * result.mxy();
                    }
                }
            }
            PointResult mean = new PointResult(
                    0,
                    tensor[0],
                    tensor[1],
                    tensor[2],
                    0,
                    0,
                    0,
                    0,
                    solution.plate().section());
            double onConcrete = width
                    / Math.max(
                            Point.SAME,
                            parts.stream().mapToDouble(Segment::length).sum());
            Arrays.setAll(
                    greatest,
                    k -> Math.max(
                            greatest[k],
                            twistsInFull
                                    ? sums[k]
                                    : quantities.get(k).of(mean)
                                            * (LAYERS.get(k).isTop() ? onConcrete : 1)));
        }
        return greatest;
    }

    /** Each from its point nearest to the peak. */
    private static List<Segment> halves(List<Segment> parts, Point peak) {
        return parts.stream()
                .flatMap(part -> Stream.of(part.from(), part.to()).map(end -> new Segment(part.nearestTo(peak), end)))
                .filter(half -> half.length() > Point.SAME)
                .toList();
    }
}
