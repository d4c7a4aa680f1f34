package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laje.model.Axis;
import org.laje.model.BarLayer;
import org.laje.model.Box;
import org.laje.model.Point;
import org.laje.model.Region;
import org.laje.model.Segment;
import org.laje.model.Support;
import org.laje.model.SupportLine;

/** Turns zones into bars with lengths: cut to the concrete, anchored, hooked, and lapped where they would pass 12 m. */
final class Detailing {
    private static final double LONGEST_BAR = 12;
    private static final double PAST_AXIS = 0.04;
    private static final double FAR = 1000;

    private final DesignBasis basis;
    private final Region region;
    private final List<BarGroup> groups = new ArrayList<>();

    /** How far a bar runs on past the end of its zone, and its hook there. */
    private record End(double beyond, double hook) {}

    Detailing(DesignBasis basis) {
        this.basis = basis;
        this.region = basis.plate.region();
    }

    List<BarGroup> groups() {
        return List.copyOf(groups);
    }

    /** A hook takes the slab's depth between the covers. */
    double hook() {
        return Math.max(0.02, basis.thickness - 2 * basis.cover);
    }

    void addZone(BarLayer layer, ZoneSteel steel) {
        Axis axis = layer.axis();
        BarGroup.Kind kind =
                !layer.isTop() ? BarGroup.Kind.BOTTOM : axis == Axis.X ? BarGroup.Kind.TOP_X : BarGroup.Kind.TOP_Y;
        for (Box run : runs(steel.zone().box(), axis)) {
            double middle = run.centre().on(axis.other());
            Point from = axis.point(run.low().on(axis), middle);
            Point to = axis.point(run.high().on(axis), middle);
            End start = end(layer, steel, from, axis.point(-1, 0));
            End finish = end(layer, steel, to, axis.point(1, 0));
            double width = run.side(axis.other());
            add(new BarGroup(
                    kind,
                    new Segment(from.minus(axis.point(start.beyond, 0)), to.plus(axis.point(finish.beyond, 0))),
                    width,
                    (int) Math.ceil(width / steel.bars().spacing() - 1e-6),
                    steel.bars().diameter(),
                    steel.bars().spacing(),
                    start.hook,
                    finish.hook));
        }
    }

    /** Adds a group, in equal pieces lapped by 2 lb if it is too long (9.5.2.2). */
    void add(BarGroup group) {
        double length = group.bar().length();
        double lap = 2 * basis.strengths.anchorage(group.diameter()).base();
        double longest = LONGEST_BAR - group.startHook() - group.endHook() - 0.02;
        int pieces = length <= longest ? 1 : (int) Math.ceil((length - lap) / (longest - lap));
        double piece = (length + (pieces - 1) * lap) / pieces;
        for (int k = 0; k < pieces; k++) {
            Segment bar = new Segment(
                    group.bar().at(k * (piece - lap) / length), group.bar().at((k * (piece - lap) + piece) / length));
            groups.add(new BarGroup(
                    group.kind(),
                    bar,
                    group.width(),
                    group.count(),
                    group.diameter(),
                    group.spacing(),
                    k == 0 ? group.startHook() : 0,
                    k == pieces - 1 ? group.endHook() : 0));
        }
    }

    /** How far a bar can run on from a point, up to what is wanted, and still keep its cover. */
    double runOn(Point from, Point way, double wanted) {
        return Math.min(wanted, region.room(from, way, FAR) - basis.cover);
    }

    private End end(BarLayer layer, ZoneSteel steel, Point at, Point way) {
        double diameter = steel.bars().diameter();
        double full = basis.strengths.anchorage(diameter).base();
        double least = Math.max(0.3 * full, Math.max(10 * diameter, 0.1));
        double room = region.room(at, way, FAR);
        double wanted = 1.5 * steel.depth() + least;
        if (room > wanted + basis.cover) {
            return new End(wanted, 0);
        }
        Point border = at.plus(way.times(room));
        Optional<Support> support = basis.plate.lines().stream()
                .filter(line ->
                        line.line().axis() != layer.axis() && line.line().contains(border))
                .map(SupportLine::support)
                .findFirst();
        if (support.isEmpty()) {
            return new End(room - basis.cover, layer.isTop() ? hook() : 0);
        }
        if (layer.isTop() && support.get().resistsTurning()) {
            double used = new Flexure(basis.strengths, steel.depth())
                            .area(steel.moment().value())
                    / steel.bars().area();
            return new End(room + Math.max(least, full * Math.min(1, used)), 0);
        }
        return new End(room + PAST_AXIS, hook());
    }

    /** The zone's concrete as rectangles that each run unbroken along the axis. */
    private List<Box> runs(Box zone, Axis axis) {
        List<Box> cells = region.cells().stream()
                .flatMap(cell -> cell.intersection(zone).stream())
                .toList();
        return joined(joined(cells, axis), axis.other());
    }

    /** Joins the boxes that continue one another along an axis. */
    private static List<Box> joined(List<Box> boxes, Axis axis) {
        List<Box> joined = new ArrayList<>();
        for (Box box : boxes.stream()
                .sorted(Comparator.comparingDouble(each -> each.low().on(axis)))
                .toList()) {
            Optional<Box> before = joined.stream()
                    .filter(known -> known.high()
                                    .coincides(axis.point(
                                            box.low().on(axis), box.high().on(axis.other())))
                            && Math.abs(known.side(axis.other()) - box.side(axis.other())) < Point.SAME)
                    .findFirst();
            before.ifPresent(joined::remove);
            joined.add(Box.between(before.orElse(box).low(), box.high()));
        }
        return joined;
    }
}
