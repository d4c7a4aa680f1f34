package org.laje.nbr6118.bending;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6118.spans.RibLine;
import org.laje.plate.PlateLoad;
import org.laje.plate.Sense;
import org.laje.plate.SingularPoint;

/** The points at which a slab's needs are read: an even lattice square to the bars, and every line and point where a peak may lie. */
final class Sites {
    private static final double USUAL_STEP = 0.15;
    private static final double LONGEST_STEP = 0.3;
    private static final int FEWEST_STEPS = 16;
    private static final int MOST_STEPS = 80;

    /** Off a line, so that each side of it is read. */
    private static final double BESIDE = 2e-5;

    /** Further off, so that bars which keep to one side of a step are not found on the other. */
    private static final double BESIDE_STEP = 3e-3;

    private final Region region;
    private final BarAxes axes;
    private final Point step;
    private final List<Site> all = new ArrayList<>();

    /** {@code support} is the line that it lies on, away from that line's ends. */
    record Site(Point at, @Nullable SupportLine support) {}

    Sites(Framing framing, BarAxes axes, Envelope ultimate, List<Window> windows, List<Point> further) {
        this.region = framing.region();
        this.axes = axes;
        Box bounds = axes.bounds(Axis.X, region);
        int columns = steps(bounds.width());
        int rows = steps(bounds.height());
        this.step = new Point(bounds.width() / columns, bounds.height() / rows);
        for (int j = 1; j < rows; j++) {
            for (int i = 1; i < columns; i++) {
                add(axes.point(Axis.X, bounds.low().plus(new Point(i * step.x(), j * step.y()))));
            }
        }
        framing.lines().forEach(line -> addAlong(line.curve(), line));
        region.edges().stream()
                .filter(edge -> framing.lines().stream()
                        .noneMatch(line -> line.curve().lengthAlong(edge, Point.SAME) > edge.length() - 1e-4))
                .forEach(edge -> addAlong(edge, null));
        framing.layout()
                .specialParts()
                .forEach(zone -> zone.region().edges().forEach(edge -> addAlong(edge, null, BESIDE_STEP)));
        windows.forEach(this::addAcross);
        further.forEach(this::add);
        framing.layout().system().onlyWay().ifPresent(axis -> addOnRibs(framing, axis, ultimate));
        ultimate.solutions().stream()
                .flatMap(solution -> solution.singularPoints().stream())
                .map(SingularPoint::at)
                .distinct()
                .forEach(this::add);
        ultimate.solutions().stream()
                .flatMap(solution -> solution.loads().stream())
                .distinct()
                .forEach(this::addUnder);
    }

    List<Site> all() {
        return all;
    }

    /** Of the lattice, along the bars of an axis and across them. */
    Point step(Axis axis) {
        return axis.point(step.x(), step.y());
    }

    /** Even, so that a symmetric slab has sites on its axes. */
    private static int steps(double length) {
        return 2
                * (int) Math.ceil(Math.max(
                                        FEWEST_STEPS,
                                        Math.min(Math.max(MOST_STEPS, length / LONGEST_STEP), length / USUAL_STEP))
                                / 2
                        - 1e-4);
    }

    /** One on a border is moved in square to it, or along a corner's bisector, so that its mirror image is moved alike. */
    private void add(Point point) {
        Location location = region.locate(point);
        if (location == Location.INSIDE) {
            all.add(new Site(point, null));
        } else if (location != Location.OUTSIDE) {
            Curve edge = region.edges().stream()
                    .filter(some -> some.from().coincides(point))
                    .findFirst()
                    .orElseGet(() -> Collections.min(
                            region.edges(), Comparator.comparingDouble(some -> some.distanceTo(point))));
            Point inward = Point.unit(edge.tangent(edge.shareOf(point)).angle() + region.angleAt(point) / 2);
            all.add(new Site(point.plus(inward.times(BESIDE)), null));
        }
    }

    private void addAlong(Curve line, @Nullable SupportLine support) {
        addAlong(line, support, BESIDE);
    }

    private void addAlong(Curve line, @Nullable SupportLine support, double off) {
        int count = 2 * (int) Math.ceil(line.length() / Math.min(step.x(), step.y()) / 2 - 1e-4);
        add(line.from());
        add(line.to());
        for (int k = 1; k < count; k++) {
            double share = (double) k / count;
            for (int side = -1; side <= 1; side += 2) {
                Point beside = line.at(share).plus(line.tangent(share).left().times(side * off));
                if (region.contains(beside)) {
                    all.add(new Site(beside, support));
                }
            }
        }
    }

    /** Each side of the two cuts through its middle, where its means are greatest. */
    private void addAcross(Window window) {
        for (Axis axis : Axis.values()) {
            Segment cut = window.cut(axes, axis, window.centre());
            Point beside = axes.way(axis).times(BESIDE);
            DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                    .mapToObj(cut::at)
                    .flatMap(at -> Stream.of(at.minus(beside), at.plus(beside)))
                    .forEach(this::add);
        }
    }

    /** Each rib is sized alone, so each is read where it bends most. */
    private void addOnRibs(Framing framing, Axis axis, Envelope ultimate) {
        for (RibLine rib : framing.ribs().along(axis)) {
            Stream.of(Sense.values())
                    .forEach(sense -> add(ultimate.extreme(
                                    WoodArmer.bending(axis), sense, rib.line().bounds())
                            .at()));
        }
    }

    private void addUnder(PlateLoad load) {
        if (load instanceof PlateLoad.Line line) {
            addAlong(line.line(), null);
        } else if (load instanceof PlateLoad.Patch patch) {
            add(patch.box().centre());
        } else if (load instanceof PlateLoad.Shaped shaped && !shaped.area().isEmpty()) {
            add(shaped.area().centroid());
        }
    }
}
