package org.laje.nbr6118.bars;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.options.Steel;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.spans.RibLine;
import org.laje.system.Lazy;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Any list of groups, as placed, with the bottom bars of any ribs: their bars, and the steel that acts at each point. */
public final class Placement {
    private final Ground ground;
    private final List<BarGroup> groups;
    private final Map<BarGroup, Bed> beds = new HashMap<>();
    private final double thinnest;
    private final List<RibBars> ribs;
    private final IdentityHashMap<RibLine, RibBars> byLine = new IdentityHashMap<>();
    private final Map<InRib, ZoneSteel> ribSteel = new ConcurrentHashMap<>();
    private final List<Placed> placed = new ArrayList<>();
    private final Map<BarLayer, List<Placed>> byLayer;
    private final Lazy<List<BarSet>> sets = new Lazy<>(this::spread);

    /** {@code outerDiameter} is that of the thickest bars between the group and its face. */
    record Placed(BarGroup group, Rows extent, Bed bed, double outerDiameter) {}

    /** A group, and how much of its strength is anchored at some point. */
    record Share(Placed placed, double share) {
        Bars bars() {
            return Bars.of(placed.group);
        }

        boolean ties() {
            return placed.group.role() == BarGroup.Role.DISTRIBUTION;
        }
    }

    private record InRib(RibBars bars, Section section) {}

    public Placement(Ground ground, List<BarGroup> groups) {
        this(ground, groups, List.of());
    }

    public Placement(Ground ground, List<BarGroup> groups, List<RibBars> ribs) {
        this.ground = ground;
        this.ribs = List.copyOf(ribs);
        ribs.forEach(rib -> byLine.put(rib.line(), rib));
        this.groups = List.copyOf(groups);
        this.thinnest = ground.options().allowedDiameters().get(0);
        groups.forEach(group -> beds.put(group, ground.bed(group.layer(), group.extent())));
        for (BarGroup group : groups) {
            Axis axis = group.layer().axis();
            Rows extent = new Rows(List.of(group.extent().loop()), ground.axes(), axis);
            Bed bed = Objects.requireNonNull(beds.get(group));
            placed.add(new Placed(group, extent, bed, outerDiameter(group, bed, extent.bounds())));
        }
        this.byLayer = placed.stream()
                .collect(Collectors.groupingBy(
                        some -> some.group.layer(), () -> new EnumMap<>(BarLayer.class), Collectors.toList()));
    }

    private List<Placed> in(BarLayer layer) {
        return byLayer.getOrDefault(layer, List.of());
    }

    public Ground ground() {
        return ground;
    }

    public List<BarGroup> groups() {
        return groups;
    }

    /** The bottom bars of each rib. */
    public List<RibBars> ribs() {
        return ribs;
    }

    /** The wires of one of the groups of a mesh, as if they were bars. */
    public List<BarSet> wires(BarGroup group) {
        Placed some = placed.get(groups.indexOf(group));
        return new Spreading(ground, group.layer().axis(), true)
                .of(some, null, at -> depth(some, ground.sections().at(at)).base());
    }

    /** Every loose bar of the groups. */
    public List<BarSet> sets() {
        return sets.get();
    }

    /** What lies between the wires of a mesh that is nearest its face, and that face. */
    public static double outerWire(Ground ground, BarLayer layer, Bars wires) {
        return ground.isOuter(layer) ? 0 : wires.crossWire();
    }

    /** The thickest bars that would lie between their face and bars over these places; 0 if none. Bars lie inside a mat of mesh. */
    public double outerDiameter(BarLayer layer, BarGroup.Role role, Bed bed, Box places) {
        double mat = groups.stream()
                .filter(other -> other.layer() == layer && other.isWelded() && other.role() == BarGroup.Role.MAT)
                .mapToDouble(other -> other.diameter() + other.crossWire())
                .sum();
        return role != BarGroup.Role.DISTRIBUTION && ground.isOuter(layer)
                ? mat
                : mat
                        + groups.stream()
                                .filter(other -> bed.equals(beds.get(other)))
                                .filter(other -> !other.isWelded() || other.role() != BarGroup.Role.MAT)
                                .filter(other ->
                                        other.layer() == layer.crossing() && other.role() != BarGroup.Role.DISTRIBUTION)
                                .filter(other -> ground.axes()
                                                .bounds(
                                                        layer.axis(),
                                                        other.extent().loop())
                                                .overlap(places)
                                        > Point.SAME)
                                .mapToDouble(other ->
                                        other.diameter() + (role == BarGroup.Role.DISTRIBUTION ? 0 : other.crossWire()))
                                .reduce(0, Math::max);
    }

    /**
     * Groups that overlap add up, each by as much as is anchored: nothing near an end within the slab, and all of it from the shift
     * and lb on. Ends at a border are made to anchor. Distribution bars are left out beside bars twice as heavy, and so
     * are bars that run through a thicker zone above its own.
     */
    public ZoneSteel at(BarLayer layer, Point point) {
        Section section = ground.sections().at(point);
        RibBars rib = layer.isTop()
                ? null
                : ground.ribAt(layer, section, point).map(byLine::get).orElse(null);
        if (rib != null) {
            return ribSteel.computeIfAbsent(new InRib(rib, section), key -> rib.steel(ground, section));
        }
        Point place = ground.axes().place(layer.axis(), point);
        List<Share> shares = new ArrayList<>(2);
        for (Placed some : in(layer)) {
            Rows.Stretch row = some.extent.through(place, Rows.HAIR);
            if (row != null && some.bed.liesIn(ground.soffit(section))) {
                double share = anchored(some, section, place, row);
                if (share > 0) {
                    shares.add(new Share(some, share));
                }
            }
        }
        return sum(layer, section, shares);
    }

    /** Whether bars of a layer lie over a point, anchored or not. */
    public boolean covers(BarLayer layer, Point point) {
        Point place = ground.axes().place(layer.axis(), point);
        return in(layer).stream().anyMatch(some -> some.extent.through(place, Rows.HAIR) != null);
    }

    /** Rectangles of places that do not overlap, each with the steel that is fully anchored in it. */
    public Map<Box, ZoneSteel> patches(BarLayer layer) {
        return new Patchwork(this, layer, in(layer)).patches();
    }

    ZoneSteel sum(BarLayer layer, Section section, List<Share> present) {
        List<Share> all =
                present.size() < 2 || ground.sections().parts().size() == 1 ? present : lowest(present, section);
        Double given = ground.options().layer(layer).area();
        double tied = 0;
        for (Share some : all) {
            tied += some.ties() ? some.bars().area() : 0;
        }
        boolean withTies = true;
        for (Share some : all) {
            withTies &= some.ties()
                    || (given == null && (some.share < 1 || some.bars().area() < 2 * tied));
        }
        List<Bars> bars = new ArrayList<>(2);
        Step depth = null;
        double area = 0;
        double force = 0;
        double moment = 0;
        double laid = 0;
        double most = 0;
        double welded = 0;
        for (Share some : all) {
            if (withTies || !some.ties()) {
                Bars own = some.bars();
                depth = depth(some.placed, section);
                bars.add(own);
                area += some.share * own.area();
                double ownForce = some.share
                        * own.area()
                        * (own.isWelded() ? Steel.CA_60 : ground.options().steel()).strength();
                force += ownForce;
                moment += ownForce * depth.base();
                laid += own.area();
                welded += own.isWelded() ? some.share * own.area() : 0;
                most = Math.max(most, some.share);
            }
        }
        if (depth == null) {
            return new ZoneSteel(section, layer, List.of(), ground.depth(layer, section, thinnest, 0), 0, 0);
        }
        if (Math.abs(moment / force - depth.base()) > Point.SAME) {
            depth = new Step(Text.of("step.depth.mean"), "d", Expression.found("d", moment / force, Unit.CM), Unit.CM);
        }
        return given == null || withTies
                ? new ZoneSteel(section, layer, bars, depth, area, laid, welded / area)
                : new ZoneSteel(section, layer, bars, depth, given * most, given);
    }

    private static List<Share> lowest(List<Share> shares, Section section) {
        ToDoubleFunction<Share> level = some -> some.placed.bed.within(section).thickness();
        double lowest = shares.stream().mapToDouble(level).max().orElseThrow();
        return shares.stream()
                .filter(some -> level.applyAsDouble(some) == lowest)
                .toList();
    }

    /** The cross wires of a strip of mesh lie under its main wires, wherever those lie. */
    private double outerDiameter(BarGroup group, Bed bed, Box places) {
        if (group.isWelded() && group.role() == BarGroup.Role.MAT) {
            return outerWire(ground, group.layer(), Bars.of(group));
        }
        if (group.isWelded() && group.role() == BarGroup.Role.DISTRIBUTION) {
            BarLayer main = group.layer().crossing();
            return group.crossWire()
                    + outerDiameter(
                            main,
                            BarGroup.Role.SUPPORT,
                            bed,
                            ground.axes().bounds(main.axis(), group.extent().loop()));
        }
        return outerDiameter(group.layer(), group.role(), bed, places);
    }

    private Step depth(Placed some, Section section) {
        return ground.depth(some.group.layer(), some.bed.within(section), some.group.diameter(), some.outerDiameter);
    }

    private double anchored(Placed some, Section section, Point place, Rows.Stretch row) {
        BarLayer layer = some.group.layer();
        Rows.Stretch slab = some.bed.rows(layer.axis()).through(place, Ground.AT_BORDER);
        double distance = Double.POSITIVE_INFINITY;
        if (slab != null && row.from().at() > slab.from().at() + Ground.AT_BORDER) {
            distance = place.x() - row.from().at();
        }
        if (slab != null && row.to().at() < slab.to().at() - Ground.AT_BORDER) {
            distance = Math.min(distance, row.to().at() - place.x());
        }
        return Double.isInfinite(distance)
                ? 1
                : ground.anchorage(some.group.isWelded())
                        .share(
                                section,
                                some.group.diameter(),
                                layer.isTop(),
                                depth(some, section).base(),
                                distance);
    }

    /** The first earlier group of its layer that lies at its middle. */
    private @Nullable Placed under(Placed some) {
        Point middle = some.extent.bounds().centre();
        return placed.subList(0, placed.indexOf(some)).stream()
                .filter(other -> other.group.layer() == some.group.layer()
                        && other.bed.equals(some.bed)
                        && !other.group.isWelded()
                        && other.group.role() != BarGroup.Role.DISTRIBUTION
                        && other.extent.through(middle, Rows.HAIR) != null)
                .findFirst()
                .orElse(null);
    }

    private List<BarSet> spread() {
        Map<Axis, Spreading> spreadings = new EnumMap<>(Axis.class);
        List<BarSet> all = new ArrayList<>();
        for (Placed some : placed) {
            if (some.group.isWelded()) {
                continue;
            }
            all.addAll(spreadings
                    .computeIfAbsent(some.group.layer().axis(), axis -> new Spreading(ground, axis, false))
                    .of(
                            some,
                            under(some),
                            at -> depth(some, ground.sections().at(at)).base()));
        }
        return NearLengths.merged(ground, all);
    }
}
