package org.laje.nbr6118.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.BarGroup;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.nbr6118.spans.Cantilever;
import org.laje.nbr6118.spans.Framing;

/**
 * Where one top layer's bars go. Custom gives a band to each continuous support, {@link ColumnStrips column}, cantilever and relieved corner; whatever else
 * needs bars gets a patch; simple sides get a light band where nothing else lies; and bands are joined where that costs less.
 */
final class TopBands {
    /** The share of the span that bars cover beside a support over which the slab hogs, and their least anchorage beyond that. */
    private static final double CONTINUOUS_REACH = 0.25;

    private static final double BEYOND_REACH = 0.1;

    /** The same share beside a simple side (19.3.3.2). */
    private static final double DISCONTINUOUS_REACH = 0.15;

    /** Bands are laid over supports that they cross a little less squarely than is asked, since an arc is taken by its chords. */
    private static final double SPARE_CROSSING = 0.07;

    /** How far a band passes a skew or curved border, so as to hold all of it. */
    private static final double PAST_BORDER = 0.03;

    private static final double MOSTLY = 0.713;

    private final Demands demands;
    private final Framing framing;
    private final BarAxes axes;
    private final Axis axis;
    private final Box bounds;
    private final ColumnStrips strips;
    private final List<Band> customary = new ArrayList<>();
    private final List<Band> edges = new ArrayList<>();

    TopBands(Demands demands, Axis axis) {
        this.demands = demands;
        this.framing = demands.ground().framing();
        this.axes = demands.ground().axes();
        this.axis = axis;
        this.bounds = demands.ground().bounds(axis);
        framing.lines().forEach(this::addAlong);
        this.strips = new ColumnStrips(demands, axis);
        customary.addAll(strips.bands());
        demands.duties().corners().forEach(corner -> addAround(BarGroup.Role.CORNER, corner.at(), corner.reach()));
        framing.cantilevers().stream()
                .filter(cantilever -> demands.duties().runsAlong(cantilever, axis))
                .forEach(this::addOver);
    }

    /** Whether a point is under bars that will get distribution bars able to carry a small moment. */
    boolean isTied(Point point) {
        Point place = axes.place(axis, point);
        return customary.stream()
                .anyMatch(band -> band.isStraight() && band.role() != BarGroup.Role.CORNER && band.holds(place));
    }

    /** Bands that between them hold every task. */
    List<Band> over(List<Task> tasks) {
        Point step = demands.step(axis);
        List<Band> bands = new ArrayList<>();
        List<Band> wanted = customary.stream()
                .filter(band -> band.isStraight() || !isUnderCantilevers(band, tasks))
                .toList();
        wanted.forEach(band -> bands.add(fitted(band, tasks)));
        List<Task> loose = tasks.stream()
                .filter(task -> wanted.stream().noneMatch(band -> band.holds(task.place())))
                .filter(task -> task.cracks() || edges.stream().noneMatch(band -> band.holds(task.place())))
                .toList();
        // A roving load is solved at its worst places only, so its patches spread to those between.
        double roving = demands.actions().buildUp().roving().isEmpty()
                ? 0
                : DISCONTINUOUS_REACH * framing.plate().span();
        bands.addAll(Clusters.of(
                loose, BarGroup.Role.HOGGING, step, step.plus(new Point(0, roving)), bounds, bounds.centre()));
        List<Band> all = besideColumns(Band.joined(bands, this::price), tasks);
        List<Band> pieces = new ArrayList<>();
        edges.forEach(edge -> pieces.addAll(uncovered(edge, all)));
        List<Task> light = tasks.stream().filter(task -> !task.cracks()).toList();
        pieces.forEach(piece -> all.add(fitted(piece, light)));
        return (framing.bareColumns().isEmpty() ? Band.joined(all, this::price) : all)
                .stream().filter(band -> band.area() > 0).toList();
    }

    /** Cuts the other bands where they would lie over a column's, which is made as long as they are. */
    private List<Band> besideColumns(List<Band> bands, List<Task> tasks) {
        List<Band> all = new ArrayList<>(bands.stream()
                .filter(band -> band.role() == BarGroup.Role.COLUMN)
                .toList());
        if (all.isEmpty()) {
            return new ArrayList<>(bands);
        }
        List<Band> pieces = new ArrayList<>();
        for (Band band : bands) {
            if (band.role() != BarGroup.Role.COLUMN) {
                pieces.addAll(band.isStraight() ? uncovered(band, all) : List.of(band));
            }
        }
        for (Band piece : pieces) {
            List<Task> own = tasks.stream()
                    .filter(task -> piece.holds(task.place())
                            && all.stream()
                                    .noneMatch(
                                            other -> other.role() == BarGroup.Role.COLUMN && other.holds(task.place())))
                    .toList();
            all.add(strips.lengthened(
                    piece.needing(own.stream().mapToDouble(Task::guess).reduce(0, Math::max))));
        }
        return all;
    }

    /** As along the root of a curved balcony, whose own bars do the work. */
    private boolean isUnderCantilevers(Band band, List<Task> tasks) {
        List<Task> held =
                tasks.stream().filter(task -> band.holds(task.place())).toList();
        return held.stream()
                        .filter(task -> customary.stream()
                                .anyMatch(
                                        other -> other.role() == BarGroup.Role.CANTILEVER && other.holds(task.place())))
                        .count()
                > MOSTLY * held.size();
    }

    /** With the steel of its tasks, and wide enough to reach the next sites beside those that crack. */
    private Band fitted(Band band, List<Task> tasks) {
        double step = demands.step(axis).y();
        double area = 0;
        double low = band.box().y0();
        double high = band.box().y1();
        for (Task task : tasks) {
            if (band.holds(task.place())) {
                area = Math.max(area, task.guess());
                low = task.cracks() ? Math.min(low, task.place().y() - step) : low;
                high = task.cracks() ? Math.max(high, task.place().y() + step) : high;
            }
        }
        return band.needing(area)
                .over(new Box(
                        band.box().x0(), Math.max(low, bounds.y0()), band.box().x1(), Math.min(high, bounds.y1())));
    }

    /** The parts of a simple side's band that no other lies over. Those others are made as long as it is. */
    private static List<Band> uncovered(Band edge, List<Band> others) {
        Box box = edge.box();
        Coordinates cuts = new Coordinates();
        DoubleStream.concat(
                        DoubleStream.of(box.y0(), box.y1()),
                        others.stream()
                                .flatMapToDouble(other -> DoubleStream.of(
                                        other.box().y0(), other.box().y1())))
                .filter(level -> level >= box.y0() && level <= box.y1())
                .forEachOrdered(level -> cuts.add(level, 1e-4));
        List<Band> pieces = new ArrayList<>();
        double[] levels = cuts.array();
        for (int k = 1; k < levels.length; k++) {
            Band piece = edge.over(new Box(box.x0(), levels[k - 1], box.x1(), levels[k]));
            int cover = IntStream.range(0, others.size())
                    .filter(i -> liesOver(others.get(i), piece))
                    .boxed()
                    .max(Comparator.comparingLong((Integer i) ->
                                    Math.round(1e4 * others.get(i).box().overlap(piece.box())))
                            .thenComparingDouble(i -> -others.get(i).planArea()))
                    .orElse(-1);
            if (cover >= 0) {
                Band other = others.get(cover);
                others.set(
                        cover,
                        other.isStraight() && edge.isStraight()
                                ? other.over(other.box().around(piece.box()))
                                : other);
            } else if (!pieces.isEmpty() && pieces.get(pieces.size() - 1).box().y1() == levels[k - 1]) {
                pieces.add(piece.over(pieces.remove(pieces.size() - 1).box().around(piece.box())));
            } else {
                pieces.add(piece);
            }
        }
        return pieces;
    }

    private static boolean liesOver(Band other, Band edge) {
        Box box = edge.box();
        if (other.isStraight() && edge.isStraight()) {
            return other.box().overlap(box) > 0.413 * box.area()
                    && other.box().y0() <= box.y0() + 1e-3
                    && other.box().y1() >= box.y1() - 1e-3;
        }
        return DoubleStream.of(box.y0(), box.centre().y(), box.y1())
                .allMatch(level -> DoubleStream.of(box.x0() + PAST_BORDER, box.x1() - PAST_BORDER)
                        .allMatch(along -> other.holds(new Point(edge.origin(level) + along, level))));
    }

    /** One band for each stretch of a support that the bars cross. */
    private void addAlong(SupportLine line) {
        double least = demands.duties().leastCrossing(line) - SPARE_CROSSING;
        Optional<Curve> edge = framing.region().asEdge(line.curve());
        List<Segment> run = new ArrayList<>();
        for (Segment chord : edge.orElse(line.curve()).chords()) {
            double crossing = chord.direction().cross(axes.way(axis));
            if (!run.isEmpty()
                    && (Math.abs(crossing) < least
                            || crossing * run.get(0).direction().cross(axes.way(axis)) < 0)) {
                addAlong(line, run, edge.isPresent());
                run.clear();
            }
            if (Math.abs(crossing) >= least) {
                run.add(chord);
            }
        }
        if (!run.isEmpty()) {
            addAlong(line, run, edge.isPresent());
        }
    }

    private void addAlong(SupportLine line, List<Segment> chords, boolean isBorder) {
        Segment middle = chords.get(chords.size() / 2);
        boolean continuous = demands.duties().isContinuous(line);
        double span = framing.spanForBars(line.curve().nearestTo(middle.at(0.5)));
        double inward = middle.direction().left().dot(axes.way(axis));
        double square = !continuous
                ? DISCONTINUOUS_REACH * span
                : demands.isPlastic() ? BEYOND_REACH : CONTINUOUS_REACH * span + BEYOND_REACH;
        double reach = square / (chords.size() > 1 ? 1 : Math.max(0.7, Math.abs(inward)));
        List<Point> spine = Stream.concat(
                        Stream.of(chords.get(0).from()), chords.stream().map(Segment::to))
                .map(point -> axes.place(axis, point))
                .sorted(Comparator.comparingDouble(Point::y))
                .toList();
        Box ends = Box.holding(spine);
        boolean straight = ends.width() < 1e-3;
        double past = straight ? 0 : PAST_BORDER;
        Box box = new Box(
                isBorder && inward > 0 ? -past : -reach, ends.y0(), isBorder && inward < 0 ? past : reach, ends.y1());
        BarGroup.Role role = continuous ? BarGroup.Role.SUPPORT : BarGroup.Role.EDGE;
        if (straight) {
            add(
                    continuous ? customary : edges,
                    role,
                    box.moved(new Point(ends.centre().x(), 0)));
        } else {
            (continuous ? customary : edges).add(new Band(role, spine, box, 0));
        }
    }

    private void addAround(BarGroup.Role role, Point centre, double reach) {
        Point place = axes.place(axis, centre);
        add(customary, role, Box.between(place, place).grown(reach));
    }

    /** From the tip to the root, and as far again into a back span. */
    private void addOver(Cantilever cantilever) {
        Box box = axes.bounds(axis, cantilever.region());
        Segment behind = cantilever
                .rootLine()
                .moved(cantilever.direction().times(cantilever.hasBackSpan() ? -cantilever.length() : 0));
        add(
                customary,
                BarGroup.Role.CANTILEVER,
                box.around(Box.between(axes.place(axis, behind.from()), axes.place(axis, behind.to()))));
    }

    private void add(List<Band> bands, BarGroup.Role role, Box box) {
        box.intersection(bounds).ifPresent(inside -> bands.add(new Band(role, inside, 0)));
    }

    private double price(Band band) {
        // No steel is spent over a void.
        double spared = band.isStraight() ? 1 - demands.ground().shareOnConcrete(axis, band.box()) : 0;
        return Prices.band(band, band.lengths(demands.ground(), axis))
                - spared * Bars.DENSITY * band.area() * band.box().area();
    }
}
