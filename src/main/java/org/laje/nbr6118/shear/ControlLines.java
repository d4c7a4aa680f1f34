package org.laje.nbr6118.shear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.geometry.Arc;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.load.Load;
import org.laje.model.structure.Layout;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.RelievedPoint;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6118.spans.Supports;

/** Where one-way shear is checked: beside the supports, on the thin side of each step, and across the necks beside voids. */
final class ControlLines {
    /** A neck up to this many depths wide is cut right across. */
    private static final int WIDEST_NECK = 16;
    /** Round a curved void, a neck is looked for at every such turn. */
    private static final double NECK_TURN = Math.toRadians(7.5);

    private static final double BESIDE = 1e-3;

    private final Framing framing;
    private final Region region;
    private final TensionBars bars;
    private final List<Curve> steps;
    private final List<Point> punching;

    /** The monolithic columns under beams, but for those at a beam's end, which have a punching check. */
    private final List<Box> columns;

    ControlLines(Framing framing, Actions actions, TensionBars bars) {
        this.framing = framing;
        this.region = framing.region();
        this.bars = bars;
        this.steps = framing.layout().zones().stream()
                .flatMap(zone -> zone.region().edges().stream())
                .toList();
        this.columns = framing.monolithicUnderBeams().stream()
                .filter(column -> actions.relievedPoints().stream()
                        .noneMatch(point -> point.mayPunch() && point.at().coincides(column.at())))
                .map(column -> column.section().orElseThrow().bounds())
                .toList();
        this.punching = Stream.of(
                        framing.plate().columns().stream(),
                        actions.relievedPoints().stream()
                                .filter(RelievedPoint::mayPunch)
                                .map(RelievedPoint::at),
                        actions.loads().stream()
                                .flatMap(load -> load.kind() instanceof Load.Concentrated force
                                        ? Stream.of(force.at())
                                        : Stream.<Point>empty()))
                .flatMap(points -> points)
                .toList();
    }

    List<ControlLine> all() {
        return Stream.of(besideSupports(), atSteps(), acrossNecks())
                .flatMap(List::stream)
                .toList();
    }

    /** At d from each, on both sides; at a monolithic column under a beam, at d from its faces. A step of thickness starts a new line, with its own d. */
    List<ControlLine> besideSupports() {
        List<Curve> faces = columns.stream()
                .flatMap(column -> column.region().edges().stream())
                .toList();
        List<ControlLine> controls = new ArrayList<>();
        for (SupportLine support : framing.lines()) {
            boolean hogs = Supports.isContinuous(framing.plate(), support);
            for (Curve part : support.curve()
                    .nodedBy(Stream.concat(steps.stream(), faces.stream()).toList())) {
                if (columns.stream().noneMatch(column -> column.contains(part.at(0.5)))) {
                    leftOf(part, hogs).ifPresent(controls::add);
                    leftOf(part.reversed(), hogs).ifPresent(controls::add);
                }
            }
        }
        faces.stream()
                .flatMap(face -> leftOf(face.reversed(), true).stream())
                .map(ControlLines::spread)
                .filter(control -> framing.lines().stream()
                        .allMatch(support ->
                                support.curve().crossings(control.line()).isEmpty()))
                .forEach(controls::add);
        return controls;
    }

    /** Load comes to a column's face from the sides too, at 45°. */
    private static ControlLine spread(ControlLine control) {
        Point more = control.line().tangent(0).times(control.depth());
        return new ControlLine(
                new Segment(
                        control.line().from().minus(more), control.line().to().plus(more)),
                control.depth());
    }

    /** At d from the step, since an inclined crack needs that length of the thinner slab. Round a drop panel, punching is the check. */
    private List<ControlLine> atSteps() {
        List<Curve> others =
                Stream.concat(steps.stream(), framing.plate().limits().stream()).toList();
        List<Region> panels = framing.bareColumns().stream()
                .filter(column -> column.section().isPresent())
                .flatMap(column -> framing.panelRound(column.at()).stream())
                .map(Layout.Part::region)
                .toList();
        return steps.stream()
                .flatMap(step -> step.nodedBy(others).stream())
                .filter(part -> region.asEdge(part).isEmpty() && !framing.isOnALine(part.at(0.5)))
                .flatMap(part -> Stream.of(part, part.reversed()))
                .filter(part -> thicknessLeftOf(part) < thicknessLeftOf(part.reversed()))
                .filter(part -> panels.stream().noneMatch(panel -> panel.contains(justLeftOf(part.reversed()))))
                .flatMap(part -> leftOf(part, false).stream())
                .filter(control -> framing.lines().stream().noneMatch(support -> runsBeside(support.curve(), control)))
                .toList();
    }

    private double thicknessLeftOf(Curve line) {
        return framing.layout().thicknessAt(justLeftOf(line));
    }

    private static Point justLeftOf(Curve line) {
        return line.at(0.5).plus(line.tangent(0.5).left().times(BESIDE));
    }

    /** Nearer to a support than d, load goes to it by a direct strut. */
    private static boolean runsBeside(Curve support, ControlLine control) {
        return Stream.of(0.0, 0.5, 1.0)
                .allMatch(share -> support.distanceTo(control.line().at(share)) < 0.99 * control.depth());
    }

    /** It runs on to a free border that is near its end, so that no load passes round it. */
    private Optional<ControlLine> leftOf(Curve base, boolean hogs) {
        Point beside = justLeftOf(base);
        if (!region.contains(beside)) {
            return Optional.empty();
        }
        double d = bars.across(base.tangent(0.5).left(), beside, hogs).depth();
        if (base instanceof Arc arc && arc.sweep() > 0 && arc.radius() < 2 * d) {
            return Optional.empty();
        }
        Curve line = Stream.of(1.0, 0.75, 0.5)
                .map(share -> base.beside(share * d))
                .filter(trial -> !grazesACorner(trial, d))
                .findFirst()
                .orElse(base.beside(d));
        Point from = toFreeBorder(line.from(), line.tangent(0).times(-1), ControlLine.WIDTH * d)
                .orElse(line.from());
        Point to =
                toFreeBorder(line.to(), line.tangent(1), ControlLine.WIDTH * d).orElse(line.to());
        return Optional.of(new ControlLine(
                line instanceof Arc ? Curve.through(from, line.at(0.5), to) : new Segment(from, to), d));
    }

    /** The shear is singular at the corner of a void, and its samples there would not cancel. A line nearer the support is on the safe side. */
    private boolean grazesACorner(Curve line, double d) {
        return region.edges().stream()
                .map(Curve::from)
                .anyMatch(corner -> line.distanceTo(corner) < d / 5
                        && region.locate(corner) == Location.RE_ENTRANT_CORNER
                        && !framing.isOnALine(corner));
    }

    /** Square to each edge at d from a re-entrant end, and round each curved void, where only a neck may be left. */
    private List<ControlLine> acrossNecks() {
        List<ControlLine> controls = new ArrayList<>();
        for (Curve edge : region.edges()) {
            for (int end = 0; end <= 1; end++) {
                if (region.locate(edge.at(end)) == Location.RE_ENTRANT_CORNER) {
                    double share = Math.min(0.5, depthAt(edge, Math.abs(end - BESIDE)) / edge.length());
                    across(edge, Math.abs(end - share)).ifPresent(controls::add);
                }
            }
            if (edge instanceof Arc arc && arc.sweep() < 0) {
                long count = Math.max(1, Math.round(-arc.sweep() / NECK_TURN));
                for (int k = 0; k <= count; k++) {
                    across(edge, (double) k / count).ifPresent(controls::add);
                }
            }
        }
        return controls;
    }

    private double depthAt(Curve edge, double share) {
        Point way = edge.tangent(share);
        return bars.across(way, edge.at(share).plus(way.left().times(BESIDE)), false)
                .depth();
    }

    private Optional<ControlLine> across(Curve edge, double share) {
        double d = depthAt(edge, share);
        Point start = edge.at(share);
        Point inward = edge.tangent(share).left();
        return Stream.concat(
                        toFreeBorder(start, inward, WIDEST_NECK * d).stream(),
                        Stream.of(start.plus(inward.times(region.room(start, inward, ControlLine.WIDTH * d)))))
                .filter(far -> !far.coincides(start))
                .map(far -> new ControlLine(new Segment(start, far), d))
                .filter(this::isClear)
                .findFirst();
    }

    /** Where a ray leaves the concrete within a distance, if it has met no support by then. */
    private Optional<Point> toFreeBorder(Point from, Point way, double distance) {
        double room = region.room(from, way, distance);
        Segment ray = new Segment(from, from.plus(way.times(room)));
        boolean free = room > Point.SAME
                && room < distance
                && region.contains(from)
                && framing.lines().stream()
                        .allMatch(support -> ray.crossings(support.curve()).isEmpty());
        return free ? Optional.of(ray.to()) : Optional.empty();
    }

    /** Supports have their own lines, and concentrated forces have punching. */
    private boolean isClear(ControlLine neck) {
        Curve line = neck.line();
        double near = 0.99 * neck.depth();
        return framing.lines().stream().map(SupportLine::curve).allMatch(support -> {
                    boolean alongside =
                            Math.abs(support.tangent(support.shareOf(line.to())).cross(line.tangent(0))) < 0.5;
                    return support.distanceTo(line.from()) > near
                            && (!alongside || line.distanceTo(support.nearestTo(line.to())) > near);
                })
                && punching.stream().allMatch(point -> line.distanceTo(point) > 2 * neck.depth());
    }
}
