package org.laje.nbr6118.bending;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.Column;
import org.laje.model.structure.Layout;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.RelievedPoint;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Extreme;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;

/**
 * A rectangle, square to the bars, within which they are sized for the mean moment across it. Each cut through it keeps its whole
 * moment, so what is taken off the peak is supplied beside it.
 *
 * @param half its half sides, along the x bars and the y bars
 * @param core the same of a column, within which the means are those at its faces
 * @param overVoid whether the bottom bars' mean spreads over an opening too, since trimmers replace those that it cuts
 */
record Window(Point centre, Point half, Point core, boolean overVoid) {
    private Window(Point centre, Point half, boolean overVoid) {
        this(centre, half, new Point(0, 0), overVoid);
    }

    /** In thicknesses, each side of a column. */
    static final double BESIDE_COLUMN = 1.5;

    /** In thicknesses, each side of a re-entrant corner. */
    private static final double BESIDE_CORNER = 3;

    /** In sizes of an opening that 13.2.5.2 exempts, each side of it. Another small one gets its own size. */
    private static final double BESIDE_EXEMPT = 1.5;

    private static final int SAMPLES = 10;

    /** Over bare or monolithic columns, round small openings, and at re-entrant corners, the other relieved points and the corners of zones. */
    static List<Window> allOf(Framing framing, Sections sections, Actions actions, BarAxes axes) {
        List<Window> windows = new ArrayList<>();
        if (framing.isOneWayRibbed()) {
            return windows;
        }
        Stream.concat(framing.bareColumns().stream().map(BareColumn::column), framing.monolithicUnderBeams().stream())
                .forEach(column -> windows.add(over(column, sections, axes)));
        SmallOpenings small = new SmallOpenings(framing, axes);
        for (Figure opening : small.all()) {
            Box box = axes.bounds(Axis.X, opening.loop());
            // No trimmer replaces a rib, so only a hole that would fit between two is passed over.
            if (framing.layout().profile().ribs().values().stream()
                    .anyMatch(rib -> Math.max(box.width(), box.height()) > rib.clearSpan() / 2)) {
                continue;
            }
            double size = Math.max(box.width(), box.height()) * (small.isExempt(opening) ? BESIDE_EXEMPT : 1);
            double margin = Math.max(
                    size, BESIDE_CORNER * sections.at(opening.bounds().centre()).thickness());
            Window window = new Window(
                    axes.point(Axis.X, box.centre()),
                    new Point(box.width() / 2 + margin, box.height() / 2 + margin),
                    true);
            if (framing.bareColumns().stream().noneMatch(column -> window.holds(axes, column.at()))) {
                windows.add(window);
            }
        }
        List<Window> first = List.copyOf(windows);
        Stream.of(
                        actions.relievedPoints().stream().map(RelievedPoint::at),
                        framing.region().edges().stream()
                                .map(Curve::from)
                                .filter(corner -> framing.region().angleAt(corner) > 1.05 * Math.PI),
                        cornersOfSteps(framing))
                .flatMap(corners -> corners)
                .distinct()
                .filter(corner -> first.stream().noneMatch(window -> window.overVoid && window.holds(axes, corner)))
                .forEach(corner -> {
                    double half = BESIDE_CORNER * sections.at(corner).thickness();
                    windows.add(new Window(corner, new Point(half, half), false));
                });
        return windows;
    }

    /** Those of the zones at which a step turns, or meets a border. */
    private static Stream<Point> cornersOfSteps(Framing framing) {
        return framing.layout().zones().stream()
                .map(Layout.Part::region)
                .flatMap(zone -> zone.edges().stream()
                        .filter(edge -> framing.region().asEdge(edge).isEmpty())
                        .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                        .filter(corner -> Math.abs(zone.angleAt(corner) - Math.PI) > Math.PI / 6));
    }

    static Window over(Column column, Sections sections, BarAxes axes) {
        Box size = axes.bounds(
                Axis.X,
                column.section()
                        .orElse(Box.between(column.at(), column.at()).grown(1e-3))
                        .loop());
        double beside = BESIDE_COLUMN * sections.at(column.at()).thickness();
        Box own = column.section().map(Figure::bounds).orElse(size);
        double least = Math.min(own.width(), own.height());
        Point faces = column.round()
                ? new Point(least, least).times(Math.sqrt(Math.PI) / 2)
                : axes.isTurned() ? new Point(least, least) : new Point(own.width(), own.height());
        // A pinned column does not stiffen the slab over it. Spreading its force rounds the peak as much as going half
        // way to its face (14.6.3).
        return new Window(
                column.at(),
                new Point(size.width() / 2 + beside, size.height() / 2 + beside),
                faces.times(column.isMonolithic() ? 0.5 : 0.25),
                false);
    }

    /** Those that serve a point. A column's ends with its drop panel; within it the means are at the faces, so a corner's gives way. */
    static List<Window> at(Point point, List<Window> windows, BarAxes axes, Sections sections) {
        List<Window> holding = windows.stream()
                .filter(window -> window.holds(axes, point))
                .filter(window -> !window.isOverAColumn()
                        || sections.at(point).volume()
                                >= sections.at(window.centre).volume())
                .toList();
        return holding.stream().anyMatch(Window::isOverAColumn)
                ? holding.stream()
                        .filter(window -> window.isOverAColumn() || window.overVoid)
                        .toList()
                : holding;
    }

    private boolean isOverAColumn() {
        return core.x() > 0;
    }

    boolean holds(BarAxes axes, Point point) {
        Point off = axes.place(Axis.X, point.minus(centre));
        return Math.abs(off.x()) <= half.x() + 1e-4 && Math.abs(off.y()) <= half.y() + 1e-4;
    }

    /** Where the means that stand for a point's are taken: at itself, or at those faces of the column that lie in the slab. */
    List<Point> stations(BarAxes axes, Axis axis, Point point, Region slab) {
        Point way = axes.way(axis);
        double off = point.minus(centre).dot(way);
        List<Point> faces = Math.abs(off) < core.on(axis)
                ? DoubleStream.of(-1, 1)
                        .mapToObj(sign -> way.times(sign * core.on(axis)))
                        .filter(arm -> slab.contains(centre.plus(arm.times(1.05))))
                        .map(arm -> point.plus(arm).minus(way.times(off)))
                        .toList()
                : List.of();
        return faces.isEmpty() ? List.of(point) : faces;
    }

    Figure figure(BarAxes axes) {
        Point place = axes.place(Axis.X, centre);
        return axes.figure(Axis.X, Box.between(place.minus(half), place.plus(half)));
    }

    /** The extreme among the solutions of a moment's mean across the middle. It is placed on the concrete, where there are bars to read. */
    Extreme meanOf(Envelope envelope, Quantity moment, Sense sense, Framing framing, Axis axis) {
        List<Segment> parts = framing.region().partsOf(cut(framing.axes(), axis, centre));
        double mean = envelope.solutions().stream()
                .mapToDouble(solution -> sense.sign()
                        * parts.stream()
                                .mapToDouble(part -> part.length()
                                        * IntStream.range(0, SAMPLES)
                                                .mapToDouble(k -> moment.of(solution.at(part.at((k + 0.5) / SAMPLES))))
                                                .filter(Double::isFinite)
                                                .average()
                                                .orElse(0))
                                .sum()
                        / widthOf(parts))
                .max()
                .orElseThrow();
        Point at = parts.stream()
                .max(Comparator.comparingDouble(Segment::length))
                .map(part -> part.at(0.5))
                .orElse(centre);
        return new Extreme(sense.sign() * mean * envelope.factorAt(at), at, true);
    }

    /** From the first to the last of a cut's parts that lie on concrete. */
    static double widthOf(List<Segment> parts) {
        return parts.isEmpty()
                ? 1
                : parts.get(0).from().distanceTo(parts.get(parts.size() - 1).to());
    }

    /** Across the bars of an axis, through a point. */
    Segment cut(BarAxes axes, Axis axis, Point through) {
        Point middle = centre.plus(axes.way(axis).times(through.minus(centre).dot(axes.way(axis))));
        Point side = axes.way(axis.other()).times(half.on(axis.other()));
        return new Segment(middle.minus(side), middle.plus(side));
    }
}
