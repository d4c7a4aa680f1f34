package org.laje.nbr6118.spans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Doubling;
import org.laje.model.structure.Layout;
import org.laje.model.structure.RibRuns;
import org.laje.model.system.Rib;

/** Every rib of a slab, and which of them serves each point. A solid slab has none. */
public final class RibGrid {
    /** A shorter scrap, at the tip of a skew side, is cast solid with its supports. */
    private static final double SHORTEST = 0.25;

    private final Layout layout;
    private final Map<Axis, SetOut> setOuts = new EnumMap<>(Axis.class);
    private final Map<Axis, NavigableMap<Double, List<RibLine>>> byLevel = new EnumMap<>(Axis.class);
    private final Map<Axis, double[]> lanes = new EnumMap<>(Axis.class);

    RibGrid(Layout layout) {
        this.layout = layout;
        for (Axis axis : layout.profile().ways()) {
            SetOut setOut = SetOut.of(layout, axis);
            NavigableMap<Double, List<RibLine>> lines = new TreeMap<>();
            setOut.levels().forEach(level -> lines.put(level, linesAt(axis, level)));
            if (lines.values().stream().allMatch(List::isEmpty)) {
                double middle = layout.region().deepest().on(axis.other());
                lines.put(middle, linesAt(axis, middle));
            }
            setOuts.put(axis, setOut);
            byLevel.put(axis, lines);
            lanes.put(axis, layout.runs(axis).levels());
        }
    }

    /** By level, and along each. */
    public List<RibLine> along(Axis axis) {
        return byLevel.getOrDefault(axis, new TreeMap<>()).values().stream().flatMap(List::stream).toList();
    }

    /** The middles of the rows of moulds between the ribs that run one way; empty unless the slab is a waffle. */
    public List<Double> cellsBetween(Axis axis) {
        return setOuts.containsKey(axis) ? Objects.requireNonNull(setOuts.get(axis)).cells() : List.of();
    }

    /**
     * The nearest of those that have as many joists as the point's own section. One beyond a corner of the plan spans differently, and
     * so counts as a spacing further off.
     */
    public Optional<RibLine> serving(Axis axis, Point point, int joists) {
        double level = point.on(axis.other());
        double spacing = layout.profile().rib(axis).spacing();
        NavigableMap<Double, List<RibLine>> lines = Objects.requireNonNull(byLevel.get(axis));
        ToDoubleFunction<RibLine> distance = line -> line.distanceTo(point)
                + (laneOf(axis, line.level()) == laneOf(axis, level) ? 0 : spacing)
                + (joists == 0 || line.rib().count() == joists ? 0 : 2 * spacing);
        return nearest(lines.subMap(level - 2 * spacing, level + 2 * spacing).values(), distance)
                .or(() -> nearest(lines.values(), distance));
    }

    private static Optional<RibLine> nearest(Collection<List<RibLine>> lines, ToDoubleFunction<RibLine> distance) {
        RibLine best = null;
        double least = Double.POSITIVE_INFINITY;
        for (List<RibLine> row : lines) {
            for (RibLine line : row) {
                double own = distance.applyAsDouble(line);
                best = own < least ? line : best;
                least = Math.min(least, own);
            }
        }
        return Optional.ofNullable(best);
    }

    private int laneOf(Axis axis, double level) {
        int found = Arrays.binarySearch(Objects.requireNonNull(lanes.get(axis)), level);
        return found >= 0 ? found : -found - 2;
    }

    private List<RibLine> linesAt(Axis axis, double level) {
        RibRuns runs = layout.runs(axis);
        List<RibRuns.Span> pieces = DoubleStream.of(runs.beside(level))
                .mapToObj(side -> runs.at(side).stream().flatMap(run -> run.pieces().stream()).toList())
                .max(Comparator.comparingDouble(spans -> spans.stream().mapToDouble(RibRuns.Span::length).sum()))
                .orElseThrow();
        List<RibLine> lines = new ArrayList<>();
        for (RibRuns.Span piece : pieces) {
            Optional<Doubling> band = layout.doublings().stream()
                    .filter(doubling -> doubling.part().region().partsOf(piece.line(axis)).stream()
                                    .mapToDouble(Segment::length)
                                    .sum()
                            > Math.min(SHORTEST, piece.length() / 2))
                    .findFirst();
            Rib doubled = band.map(some -> some.part().profile().rib(axis)).orElse(layout.profile().rib(axis));
            double off = band.map(some -> Math.abs(some.level() - level)).orElse(0.0);
            double pitch = layout.system().pitch();
            if (piece.length() > SHORTEST && (off < pitch / 2 || off > (doubled.count() + 1) * pitch / 2)) {
                lines.add(new RibLine(axis, piece, off < pitch / 2 ? doubled : layout.profile().rib(axis)));
            }
        }
        return lines;
    }
}
