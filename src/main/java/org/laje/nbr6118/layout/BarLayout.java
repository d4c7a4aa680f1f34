package org.laje.nbr6118.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.options.LayerChoice;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.bending.Duty;
import org.laje.nbr6118.bending.Need;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.bending.Spot;
import org.laje.nbr6118.bending.Wish;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.text.Words;

/** Chooses a slab's groups of bars: a mat each way at the bottom, top bars in bands, and the bars that tie those. */
public final class BarLayout {
    private static final int MOST_TRIES = 3;

    /** A band needs no distribution bars if others cross this much of it, or half as much of a column's. */
    private static final double CROSSED = 0.7;

    private static final int SAMPLES = 6;

    /** How far a band's anchorages may take it, when it is asked what lies outside it. */
    private static final double GROWTH = 1.013;

    private final Demands demands;
    private final Ground ground;
    private final Prices prices;
    private final Tasks tasks;
    private final List<Spot> missed;
    private final List<BarGroup> groups = new ArrayList<>();
    private final List<RibBars> ribs = new ArrayList<>();

    private BarLayout(Demands demands, List<Wish> wishes, List<Spot> missed) {
        this.demands = demands;
        this.ground = demands.ground();
        this.prices = new Prices(ground);
        this.tasks = new Tasks(demands, wishes);
        this.missed = missed;
    }

    /** The checks read the field beside each group too; what they find lacking there is taken into another try. */
    public static Reinforcement of(Demands demands, List<Wish> wishes) {
        Map<Axis, TopBands> bands = new EnumMap<>(Axis.class);
        Stream.of(Axis.values()).forEach(axis -> bands.put(axis, new TopBands(demands, axis)));
        List<Spot> missed = new ArrayList<>();
        List<BarGroup> last = List.of();
        for (int tries = 1; ; tries++) {
            BarLayout layout = new BarLayout(demands, wishes, missed);
            List<BarGroup> groups = layout.choose(bands::get);
            Reinforcement steel = new Reinforcement(demands, groups, layout.ribs);
            List<Spot> lacking = Stream.of(BarLayer.values())
                    .filter(layer -> !demands.ground().options().layer(layer).fixesSteel())
                    .filter(layer -> !demands.ground().options().layer(layer).hasOwnGroups())
                    .flatMap(layer -> steel.layer(layer).spots().stream())
                    .filter(spot -> !spot.isMet())
                    .toList();
            if (lacking.isEmpty() || tries == MOST_TRIES || groups.equals(last)) {
                return steel;
            }
            missed.addAll(lacking);
            last = groups;
        }
    }

    private List<BarGroup> choose(Function<Axis, TopBands> bands) {
        for (BarLayer layer : outerFirst(false)) {
            layMats(layer, tasksOf(layer));
        }
        for (BarLayer layer : outerFirst(true)) {
            TopBands crossing = bands.apply(layer.axis().other());
            boolean free = isSolid() && ground.options().layer(layer).equals(LayerChoice.AUTOMATIC);
            List<Task> own = tasksOf(layer);
            Predicate<Point> mayCross = OwnGroups.mayCover(ground, layer.crossing());
            Predicate<Task> leftToTies = task -> free
                    && task.need().duty() == Duty.SECONDARY
                    && crossing.isTied(task.need().at())
                    && mayCross.test(task.need().at());
            lay(
                    layer,
                    bands.apply(layer.axis())
                            .over(own.stream().filter(leftToTies.negate()).toList()),
                    own);
        }
        // In a ribbed slab the topping's mesh ties the top bars.
        if (isSolid()) {
            Placement main = new Placement(ground, groups);
            outerFirst(true).forEach(layer -> tie(layer, main));
        }
        return OwnGroups.among(ground, named());
    }

    private List<BarLayer> outerFirst(boolean top) {
        BarLayer first = BarLayer.of(top, Axis.X);
        return (ground.isOuter(first) ? Stream.of(first, first.crossing()) : Stream.of(first.crossing(), first))
                .filter(ground.framing()::hasLayer)
                .toList();
    }

    private boolean isSolid() {
        return ground.framing().layout().system().isSolid();
    }

    private List<Task> tasksOf(BarLayer layer) {
        Placement placed = new Placement(ground, groups, ribs);
        return Stream.concat(
                        demands.of(layer).stream().map(need -> tasks.of(need, demands.crossing(need, placed))),
                        missed.stream()
                                .filter(spot -> spot.need().layer() == layer)
                                .map(spot -> tasks.of(spot.need(), spot.crossing())))
                .toList();
    }

    /** One at the slab's own soffit, or the bars of its ribs; and one in each zone that has a soffit of its own. */
    private void layMats(BarLayer layer, List<Task> all) {
        Sections sections = ground.sections();
        Map<Section, List<Task>> bySoffit = all.stream()
                .collect(Collectors.groupingBy(task -> ground.soffit(task.need().section())));
        Optional<Box> main = sections.parts().stream()
                .filter(part -> ground.soffit(part.section()).equals(sections.base()))
                .map(part -> ground.axes().bounds(layer.axis(), part.region()))
                .reduce(Box::around);
        List<Task> usual = bySoffit.getOrDefault(sections.base(), List.of());
        if (isSolid()) {
            lay(
                    layer,
                    main.map(box -> new Band(BarGroup.Role.MAT, box, 0)).stream()
                            .toList(),
                    usual);
        } else {
            double under = ribs.stream().mapToDouble(RibBars::diameter).reduce(0, Math::max);
            ribs.addAll(new RibLayout(demands, layer, usual, under).bars());
        }
        if (ground.options().layer(layer).hasOwnGroups()) {
            return;
        }
        Placement placed = new Placement(ground, groups);
        List<BarGroup> laid = new ArrayList<>();
        for (Sections.Part part : isSolid()
                ? sections.parts()
                : sections.solidAmongRibs(ground.framing().region())) {
            for (Region piece : !ground.soffit(part.section()).equals(sections.base())
                    ? part.region().pieces()
                    : List.<Region>of()) {
                List<Task> own = bySoffit.getOrDefault(part.section(), List.of()).stream()
                        .filter(task -> piece.contains(task.need().at()))
                        .toList();
                if (!own.isEmpty()) {
                    Figure extent =
                            piece.isBox() ? piece.bounds() : piece.loops().get(0);
                    double outer = placed.outerDiameter(
                            layer,
                            BarGroup.Role.MAT,
                            ground.bed(layer, extent),
                            ground.axes().bounds(layer.axis(), piece));
                    Bars bars = new Sizing(
                                    demands, prices, layer, ground.options().layer(layer), outer)
                            .alone(own, piece.area());
                    laid.add(new BarGroup("", layer, BarGroup.Role.MAT, bars.diameter(), bars.spacing(), extent));
                }
            }
        }
        groups.addAll(laid);
        prices.bought(laid);
    }

    /** A task that two bands hold goes to the heavier. */
    private void lay(BarLayer layer, List<Band> bands, List<Task> all) {
        if (ground.options().layer(layer).hasOwnGroups()) {
            groups.addAll(OwnGroups.main(ground, layer));
            prices.bought(OwnGroups.main(ground, layer));
            return;
        }
        Placement placed = new Placement(ground, groups);
        List<BarGroup> laid = new ArrayList<>();
        for (Band band : bands) {
            List<Band> heavier = bands.stream()
                    .filter(other -> other.area() > 1.02 * band.area())
                    .toList();
            List<Task> own = all.stream()
                    .filter(task -> band.role() == BarGroup.Role.MAT
                            || (band.holds(task.place())
                                    && heavier.stream().noneMatch(other -> other.holds(task.place()))))
                    .toList();
            if (!own.isEmpty()) {
                Figure figure = band.figure(ground.axes(), layer.axis());
                Box places = ground.axes().bounds(layer.axis(), figure.loop());
                double outer =
                        placed.outerDiameter(layer, band.role(), ground.bed(layer, figure), places.grown(GROWTH));
                laid.addAll(new Sizing(demands, prices, layer, ground.options().layer(layer), outer)
                        .of(band, own, List.of()));
            }
        }
        groups.addAll(laid);
        prices.bought(laid);
    }

    /** Distribution bars in a layer, across each rectangular band of the other. They also carry what small moments were left to them. */
    private void tie(BarLayer layer, Placement main) {
        if (ground.options().layer(layer).hasOwnGroups()) {
            return;
        }
        List<Task> left =
                tasksOf(layer).stream().filter(task -> !isMet(task, main)).toList();
        for (BarGroup group : main.groups()) {
            Box box = ground.axes().bounds(layer.axis(), group.extent().loop());
            if (group.layer() != layer.crossing()
                    || group.role() == BarGroup.Role.EXTRA
                    || Math.abs(group.extent().loop().signedArea()) < 0.999 * box.area()) {
                continue;
            }
            Band band = new Band(BarGroup.Role.DISTRIBUTION, box, 0);
            List<Task> own =
                    left.stream().filter(task -> band.holds(task.place())).toList();
            List<Point> points = box.lattice(SAMPLES)
                    .map(place -> ground.axes().point(layer.axis(), place))
                    .filter(ground.framing().region()::contains)
                    .toList();
            if (points.isEmpty()
                    || (own.isEmpty()
                            && points.stream()
                                            .filter(at -> main.covers(layer, at))
                                            .count()
                                    >= (group.role() == BarGroup.Role.COLUMN ? CROSSED / 2 : CROSSED)
                                            * points.size())) {
                continue;
            }
            double outer = main.outerDiameter(
                    layer, band.role(), ground.bed(layer, group.extent()), box.grown(own.isEmpty() ? 0 : GROWTH));
            Section thinnest = points.stream()
                    .map(ground.sections()::at)
                    .min(Comparator.comparingDouble(Section::thickness))
                    .orElseThrow();
            boolean light = group.role() == BarGroup.Role.EDGE || group.role() == BarGroup.Role.HOGGING;
            if (light && own.isEmpty()) {
                groups.add(new BarGroup(
                        "", layer, band.role(), ground.diameters(thinnest).get(0), 0.33, group.extent()));
            } else {
                Need rule = new Need(layer, points.get(0), thinnest, Duty.SECONDARY, 0, 0, 0, false);
                groups.addAll(new Sizing(demands, prices, layer, LayerChoice.AUTOMATIC, outer)
                        .of(band, own, List.of(tasks.of(rule, Bars.of(group).area()))));
            }
        }
    }

    /** Bars that the user fixed are not made up for. */
    private boolean isMet(Task task, Placement main) {
        ZoneSteel steel = main.at(task.need().layer(), task.need().at());
        return task.need().duty() != Duty.SECONDARY
                || !ground.options().layer(task.need().layer()).equals(LayerChoice.AUTOMATIC)
                || (steel.area() > 0
                        && steel.capacity() >= task.need().moment()
                        && steel.laid() >= demands.minimum().area(task.need(), steel.depth(), task.crossing()));
    }

    /** By layer and role, and within those from the bottom left: "top_x.support.2". */
    private List<BarGroup> named() {
        Map<String, Integer> counts = new HashMap<>();
        Function<BarGroup, Point> centre =
                group -> group.extent().bounds().centre().rounded();
        List<BarGroup> named = new ArrayList<>();
        groups.stream()
                .sorted(Comparator.comparing(BarGroup::layer)
                        .thenComparing(BarGroup::role)
                        .thenComparingDouble(group -> centre.apply(group).x())
                        .thenComparingDouble(group -> centre.apply(group).y()))
                .forEachOrdered(group -> {
                    String kind = group.layer().key() + "." + Words.of(group.role());
                    named.add(group.named(kind + "." + counts.merge(kind, 1, Integer::sum)));
                });
        return named;
    }
}
