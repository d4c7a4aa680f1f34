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
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Doubling;
import org.laje.model.structure.Layout;
import org.laje.model.structure.RibRuns;
import org.laje.model.structure.SetOut;
import org.laje.model.system.Rib;

/** Every rib of a slab, and which of them serves each point. A solid slab has none. */
public final class RibGrid {
    /** A shorter scrap, at the tip of a skew side, is cast solid with its supports. */
    private static final double SHORTEST = 0.25;

    /** In a waffle a rib that stops short of a point is worth little there, so that distance counts so many times. */
    private static final double PAST_AN_END = 10;

    private static final int BESIDE = 6;

    private final Layout layout;

    private final Map<Axis, NavigableMap<Double, List<RibLine>>> byLevel = new EnumMap<>(Axis.class);
    private final Map<Axis, double[]> lanes = new EnumMap<>(Axis.class);

    RibGrid(Layout layout) {
        this.layout = layout;
        for (Axis axis : layout.profile().ways()) {

            NavigableMap<Double, List<RibLine>> lines = new TreeMap<>();
            SetOut.of(layout, axis).levels().forEach(level -> lines.put(level, linesAt(axis, level)));
            if (lines.values().stream().allMatch(List::isEmpty)) {
                double middle = layout.region().deepest().on(axis.other());
                lines.put(middle, linesAt(axis, middle));
            }

            byLevel.put(axis, lines);
            lanes.put(axis, layout.runs(axis).levels());
        }
    }

    /** By level, and along each. */
    public List<RibLine> along(Axis axis) {
        return byLevel.getOrDefault(axis, new TreeMap<>()).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    /**
     * The nearest of those that pass a point and have as many joists as its section; 0 joists stands for any. Among one-way ribs, one
     * beyond a corner of the plan spans differently, and so counts as a spacing further off.
     */
    public Optional<RibLine> serving(Axis axis, Point point, int joists) {
        double level = point.on(axis.other());
        double spacing = layout.profile().rib(axis).spacing();
        boolean oneWay = layout.system().onlyWay().isPresent();
        int lane = oneWay ? laneOf(axis, point) : 0;
        NavigableMap<Double, List<RibLine>> lines = Objects.requireNonNull(byLevel.get(axis));
        ToDoubleFunction<RibLine> distance = line -> Math.abs(level - line.level())
                + (oneWay ? 1 : PAST_AN_END) * line.span().distanceTo(point.on(axis))
                + (!oneWay || laneOf(axis, line.level()) == lane ? 0 : spacing)
                + (joists == 0 || line.rib().count() == joists ? 0 : 2 * spacing);
        return nearest(lines.subMap(level - 2 * spacing, level + 2 * spacing).values(), distance)
                .or(() -> nearest(lines.values(), distance));
    }

    /**
     * How many spacings' worth of a waffle's moment at a point its rib must carry. Beside an opening that cuts the next rib, it takes
     * all the slab up to that point; beside a support, the support takes the nearer half.
     */
    public double tributary(Axis axis, Point point) {
        if (layout.system().onlyWay().isPresent() || layout.openings().isEmpty()) {
            return 1;
        }
        double spacing = layout.profile().rib(axis).spacing();
        double off = serving(axis, point, 0)
                .map(line -> Math.abs(line.level() - point.on(axis.other())))
                .orElse(0.0);
        return off <= spacing / 2
                        || layout.lines().stream().anyMatch(line -> line.curve().distanceTo(point) < off)
                ? 1
                : 0.5 + off / spacing;
    }

    /** The same for the rib itself at a place along it: by the furthest concrete that it serves there. */
    public double tributaryOf(RibLine rib, double along) {
        double most = 1;
        for (int k = -BESIDE; k <= BESIDE && !layout.openings().isEmpty(); k++) {
            Point point = rib.axis().point(along, rib.level() + 1.5 * rib.rib().spacing() * k / BESIDE);
            if (layout.region().contains(point) && serving(rib.axis(), point, 0).equals(Optional.of(rib))) {
                most = Math.max(most, tributary(rib.axis(), point));
            }
        }
        return most;
    }

    /** Where two lanes meet, that with the longer span. */
    private int laneOf(Axis axis, Point point) {
        RibRuns runs = layout.runs(axis);
        double level = point.on(axis.other());
        return laneOf(
                axis,
                runs.beside(level).length == 1
                        ? level
                        : runs.spansAt(point).stream()
                                .max(Comparator.comparingDouble(RibRuns.Span::length))
                                .map(RibRuns.Span::level)
                                .orElse(level));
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

    /** An opening that takes any of a waffle rib's width cuts it, as one across it does. */
    private Stream<RibRuns.Span> uncut(Axis axis, RibRuns.Span piece) {
        double half = layout.profile().rib(axis).width() / 2 - 1e-3;
        List<Segment> cuts = layout.openings().stream()
                .filter(opening -> layout.system().onlyWay().isEmpty()
                        && opening.bounds().gapTo(piece.line(axis).bounds()) < half)
                .flatMap(opening -> Stream.of(-half, half)
                        .flatMap(aside ->
                                opening.region().partsOf(piece.line(axis).moved(axis.point(0, aside))).stream()))
                .sorted(Comparator.comparingDouble(cut -> cut.from().on(axis)))
                .toList();
        List<RibRuns.Span> parts = new ArrayList<>();
        double from = piece.from();
        for (Segment cut : cuts) {
            parts.add(new RibRuns.Span(
                    piece.level(), from, cut.from().on(axis), from == piece.from() ? piece.start() : null, null));
            from = Math.max(from, cut.to().on(axis));
        }
        parts.add(new RibRuns.Span(
                piece.level(), from, piece.to(), from == piece.from() ? piece.start() : null, piece.end()));
        return parts.stream().filter(part -> part.length() > 0);
    }

    private List<RibLine> linesAt(Axis axis, double level) {
        RibRuns runs = layout.runs(axis);
        List<RibRuns.Span> pieces = DoubleStream.of(runs.beside(level))
                .mapToObj(side -> runs.at(side).stream()
                        .flatMap(run -> run.pieces().stream())
                        .flatMap(piece -> uncut(axis, piece))
                        .toList())
                .max(Comparator.comparingDouble(spans ->
                        spans.stream().mapToDouble(RibRuns.Span::length).sum()))
                .orElseThrow();
        List<RibLine> lines = new ArrayList<>();
        for (RibRuns.Span piece : pieces) {
            Optional<Doubling> band = layout.doublings().stream()
                    .filter(doubling -> doubling.part().region().partsOf(piece.line(axis)).stream()
                                    .mapToDouble(Segment::length)
                                    .sum()
                            > Math.min(SHORTEST, piece.length() / 2))
                    .findFirst();
            Rib doubled = band.map(some -> some.part().profile().rib(axis))
                    .orElse(layout.profile().rib(axis));
            double off = band.map(some -> Math.abs(some.level() - level)).orElse(0.0);
            double pitch = layout.system().pitch();
            if (piece.length() > SHORTEST && (off < pitch / 2 || off > (doubled.count() + 1) * pitch / 2)) {
                lines.add(new RibLine(
                        axis,
                        piece,
                        off < pitch / 2 ? doubled : layout.profile().rib(axis)));
            }
        }
        return lines;
    }
}
