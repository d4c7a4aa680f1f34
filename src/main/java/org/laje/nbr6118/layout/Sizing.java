package org.laje.nbr6118.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Arc;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.options.LayerChoice;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;

/** Gives one band its bars: the cheapest that do for all its tasks, or lighter ones with extras where that pays, and ends that anchor them. */
final class Sizing {
    /** A base lighter than this share of the bars that would do alone leaves too much to its extras. */
    private static final double LIGHTEST_BASE = 0.3;

    private static final int MOST_BASES = 5;
    private static final double MOST_COVERED = 0.713;

    /** An end this near a border goes to it. Limits like this are not round, or round-off would settle the round sizes that people draw. */
    private static final double NEAR_BORDER = 0.213;

    /** Any narrower, extras would be a bar or two that a fixer may well miss. */
    private static final double NARROWEST_EXTRA = 0.6;

    /** As far as extras are likely to run on. */
    private static final double ANCHORAGE = 1.213;

    private static final double BRITTLE = 1e6;
    private static final double TOO_THICK = 1e4;

    /** Any other band has one kind of bar, unless none would do or it spans several thicknesses. */
    private static final Set<BarGroup.Role> PEAKED =
            Set.of(BarGroup.Role.MAT, BarGroup.Role.COLUMN, BarGroup.Role.CANTILEVER, BarGroup.Role.CORNER);

    private final Demands demands;
    private final Ground ground;
    private final Prices prices;
    private final BarLayer layer;
    private final LayerChoice fixed;
    private final double outerDiameter;
    private final Point step;

    private record Sized(Band band, List<Task> tasks, Bars bars) {}

    private record Option(Bars base, List<Sized> extras, double cost) {}

    Sizing(Demands demands, Prices prices, BarLayer layer, LayerChoice fixed, double outerDiameter) {
        this.demands = demands;
        this.ground = demands.ground();
        this.prices = prices;
        this.layer = layer;
        this.fixed = fixed;
        this.outerDiameter = outerDiameter;
        this.step = demands.step(layer.axis());
    }

    /** The band's own group, then its extras; they have no ids yet. {@code rules} ask for bars but not for anchorage. */
    List<BarGroup> of(Band band, List<Task> tasks, List<Task> rules) {
        List<Task> all = Stream.concat(tasks.stream(), rules.stream()).toList();
        BarChoice choice = choice(all);
        double area =
                band.role() == BarGroup.Role.MAT ? ground.framing().region().area() : band.planArea();
        Option best = alone(choice, area);
        boolean peaked = PEAKED.contains(band.role())
                || best.cost > BRITTLE
                || tasks.stream()
                        .anyMatch(task -> !task.need()
                                .section()
                                .equals(tasks.get(0).need().section()));
        double reluctance = band.role() == BarGroup.Role.CANTILEVER ? 2 * prices.extra(1) : 0;
        if (peaked
                && band.isStraight()
                && band.role() != BarGroup.Role.DISTRIBUTION
                && fixed.area() == null
                && fixed.spacing() == null) {
            for (Bars base : Stream.concat(
                            lighter(choice, best.base, area).stream(),
                            forEachSection(tasks, area).map(choice::closeEnough))
                    .toList()) {
                if (prices.of(base, area) + prices.extra(1) < best.cost) {
                    Option option = withExtras(band, tasks, choice, base, area);
                    best = option.cost + (best.extras.isEmpty() ? reluctance : 0) < best.cost - 1e-6 ? option : best;
                }
            }
        }
        List<BarGroup> groups =
                new ArrayList<>(List.of(group(anchored(band, tasks, choice, best.base, null), best.base)));
        for (Sized extra : best.extras) {
            groups.add(group(anchored(extra.band, extra.tasks, choice, extra.bars, best.base), extra.bars));
        }
        return groups;
    }

    /** The cheapest that do for all these tasks over an area, with no extras. */
    Bars alone(List<Task> tasks, double area) {
        return alone(choice(tasks), area).base;
    }

    private Option alone(BarChoice choice, double area) {
        return choice.enough().stream()
                .map(bars -> new Option(
                        bars,
                        List.of(),
                        prices.of(bars, area)
                                + (choice.isBrittle(List.of(bars)) ? BRITTLE : 0)
                                + (choice.fitTheFlange(bars) ? 0 : TOO_THICK)))
                .min(Comparator.comparingDouble(Option::cost))
                .orElseGet(() -> new Option(choice.heaviest(), List.of(), 2 * BRITTLE));
    }

    /** The extras that a mat of wires needs, with no ids yet; empty if none would do. */
    Optional<List<BarGroup>> extrasOver(Bars wires, Band mat, List<Task> tasks) {
        BarChoice choice = choice(tasks);
        Option option = withExtras(mat, tasks, choice, wires, 0);
        return Optional.of(option)
                .filter(some -> Double.isFinite(some.cost))
                .map(some -> some.extras.stream()
                        .map(extra -> group(anchored(extra.band, extra.tasks, choice, extra.bars, wires), extra.bars))
                        .toList());
    }

    private BarChoice choice(List<Task> tasks) {
        return new BarChoice(demands, layer, fixed, outerDiameter, tasks);
    }

    /** A few, evenly through the range, each the cheapest of its strength. */
    private List<Bars> lighter(BarChoice choice, Bars alone, double area) {
        List<Bars> bases = new ArrayList<>();
        double ratio = Math.pow(LIGHTEST_BASE, 1.0 / MOST_BASES);
        for (int k = 0; k < MOST_BASES; k++) {
            double most = alone.area() * Math.pow(ratio, k);
            choice.all().stream()
                    .filter(bars -> bars.area() < most && bars.area() >= most * ratio && bars.spacing() >= 0.1)
                    // A diameter costs the same for its strength at any spacing, so round-off must not choose.
                    .min(Comparator.comparingDouble((Bars bars) -> (float) (prices.of(bars, area) / bars.area()))
                            .thenComparingDouble(Bars::area))
                    .ifPresent(bases::add);
        }
        return bases;
    }

    /** Where thicknesses differ, what each would take alone: the others may then be left to extras. */
    private Stream<Bars> forEachSection(List<Task> tasks, double area) {
        Collection<List<Task>> bySection = tasks.stream()
                .collect(Collectors.groupingBy(
                        task -> task.need().section().thickness(), TreeMap::new, Collectors.toList()))
                .values();
        return bySection.size() < 2 ? Stream.empty() : bySection.stream().map(own -> alone(own, area));
    }

    /** Round the tasks of each part of the slab, and within that part's width. */
    private List<Band> clustersOf(List<Task> unmet, Band band) {
        List<Band> clusters = new ArrayList<>();
        for (Sections.Part part : ground.sections().parts()) {
            Box own = ground.axes().bounds(layer.axis(), part.region());
            List<Task> tasks = unmet.stream()
                    .filter(task -> ground.sections().partAt(task.need().at()).zone() == part.zone())
                    .toList();
            new Box(band.box().x0(), own.y0(), band.box().x1(), own.y1())
                    .intersection(band.box())
                    .ifPresent(within -> Clusters.of(
                                    tasks,
                                    BarGroup.Role.EXTRA,
                                    step,
                                    step,
                                    within,
                                    ground.bounds(layer.axis()).centre())
                            .forEach(cluster -> clusters.add(cluster.widened(NARROWEST_EXTRA, within))));
        }
        return clusters;
    }

    private Option withExtras(Band band, List<Task> tasks, BarChoice choice, Bars base, double area) {
        Predicate<Task> met = choice.metBy(base);
        List<Task> unmet = tasks.stream().filter(met.negate()).toList();
        List<Band> clusters = clustersOf(unmet, band).stream()
                .map(cluster -> cluster.needing(Math.max(cluster.area() - base.area(), base.area() / 3)))
                .toList();
        double cost = prices.of(base, area) + (choice.fitTheFlange(base) ? 0 : TOO_THICK);
        List<Sized> extras = new ArrayList<>();
        double added = 0;
        double covered = 0;
        for (Band joined : Band.joined(clusters, this::priceOfExtra)) {
            Band extra = band.role() == BarGroup.Role.COLUMN
                    ? new ColumnStrips(demands, layer.axis()).lengthened(joined)
                    : joined;
            List<Task> own =
                    unmet.stream().filter(task -> extra.holds(task.place())).toList();
            // Tasks that the base meets still bound the extras' diameter, where those pass through a thinner part.
            Band passed = extra.over(new Box(
                    extra.box().x0() - ANCHORAGE,
                    extra.box().y0(),
                    extra.box().x1() + ANCHORAGE,
                    extra.box().y1()));
            BarChoice more = choice(
                    ground.sections().parts().size() == 1
                            ? own
                            : Stream.concat(
                                            own.stream(),
                                            tasks.stream().filter(met.and(task -> passed.holds(task.place()))))
                                    .toList());
            ToDoubleFunction<Bars> price = bars -> prices.of(bars, extra.planArea())
                    + prices.crowding(base, bars, extra.planArea())
                    + (more.isBrittle(List.of(base, bars)) ? BRITTLE : 0)
                    + (more.fitTheFlange(bars) ? 0 : TOO_THICK);
            Optional<Bars> bars =
                    more.enoughWith(base, extra.box().height()).stream().min(Comparator.comparingDouble(price));
            if (bars.isEmpty()) {
                return new Option(base, List.of(), Double.POSITIVE_INFINITY);
            }
            cost += price.applyAsDouble(bars.get()) + priceOfExtra(extra);
            extras.add(new Sized(extra, own, bars.get()));
            covered += extra.planArea();
            added += bars.get().area() * extra.box().height();
        }
        // Extras nearly everywhere are a second layer, which a fixer would rather lay as one.
        cost += area > 0 && covered > MOST_COVERED * area ? 2 * prices.extra(1) : 0;
        // Half of a column strip's bars must be the long ones (20.3).
        cost += band.role() == BarGroup.Role.COLUMN
                        && added > base.area() * band.box().height()
                ? BRITTLE / 2
                : 0;
        return new Option(base, extras, cost);
    }

    /** Run on until each task has the share of the bars that it needs, and one that cracks has some as far as the next site. */
    private Band anchored(Band band, List<Task> tasks, BarChoice choice, Bars bars, @Nullable Bars base) {
        Box bounds = ground.bounds(layer.axis());
        if (band.role() == BarGroup.Role.MAT && band.box().width() > bounds.width() - Point.SAME) {
            return band;
        }
        double from = band.box().x0();
        double to = band.box().x1();
        Map<Section, ZoneSteel> steels = new HashMap<>();
        for (Task task : tasks) {
            Section section = task.need().section();
            ZoneSteel steel = steels.computeIfAbsent(
                    section, key -> choice.steel(key, base == null ? List.of(bars) : List.of(base, bars)));
            double given = base == null ? 0 : base.area();
            // A part of the steel resists at least its part of the moment.
            double needed = Math.max(
                    task.wish(),
                    steel.area() * Math.max(task.need().moment(), task.need().guard()) / steel.capacity());
            double share = (1.005 * needed - given)
                    / (base == null ? Objects.requireNonNullElse(fixed.area(), bars.area()) : bars.area());
            // The thickest bars have the least depth, so the shift is taken from the section.
            double depth = section.thickness() - section.cover() - bars.diameter() / 2;
            DoubleUnaryOperator reach = part -> ground.anchorage()
                    .reach(section, bars.diameter(), layer.isTop(), Math.max(depth, steel.depth()), part);
            double beyond = Math.max(reach.applyAsDouble(share), task.cracks() ? step.x() + reach.applyAsDouble(0) : 0);
            double along = band.relative(task.place()).x();
            from = Math.min(from, along - toBorder(task, beyond, -1));
            to = Math.max(to, along + toBorder(task, beyond, 1));
        }
        double origin = band.isStraight() ? bounds.centre().x() : 0;
        from = Clusters.rounded(from, origin, -1);
        to = Clusters.rounded(to, origin, 1);
        if (band.isStraight()) {
            from = from < bounds.x0() + NEAR_BORDER ? bounds.x0() : from;
            to = to > bounds.x1() - NEAR_BORDER ? bounds.x1() : to;
        }
        return band.over(new Box(from, band.box().y0(), to, band.box().y1()));
    }

    private double priceOfExtra(Band extra) {
        Region region = ground.framing().region();
        // Where a skew or curved border cuts it, its bars vary in length and in their ends.
        Box run = new Box(
                extra.box().x0() - ANCHORAGE / 3,
                extra.box().y0(),
                extra.box().x1() + ANCHORAGE / 3,
                extra.box().y1());
        long cut = region.edges().stream()
                .filter(edge -> edge instanceof Arc || !ground.axes().isSquareTo(edge.tangent(0)))
                .filter(edge -> edge.chords().stream()
                        .anyMatch(chord -> run.lengthWithin(new Segment(
                                        ground.axes().place(layer.axis(), chord.from()),
                                        ground.axes().place(layer.axis(), chord.to())))
                                > 0))
                .count();
        return prices.extra(extra.lengths(ground, layer.axis()) + (int) Math.min(2, cut));
    }

    private double toBorder(Task task, double wanted, int sign) {
        return Math.min(wanted, ground.room(layer.axis(), task.place(), sign));
    }

    private BarGroup group(Band band, Bars bars) {
        return new BarGroup(
                "", layer, band.role(), bars.diameter(), bars.spacing(), band.figure(ground.axes(), layer.axis()));
    }
}
