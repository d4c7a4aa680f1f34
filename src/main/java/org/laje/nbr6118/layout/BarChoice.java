package org.laje.nbr6118.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.options.LayerChoice;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.CrackWidth;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.bending.Duty;
import org.laje.nbr6118.bending.Need;
import org.laje.nbr6118.section.Section;
import org.laje.text.Unit;

/** Which bars would do for some tasks of one layer, within whatever the user has fixed. */
final class BarChoice {
    /** In cm: those that a fixer sets out without counting. */
    private static final List<Double> SPACINGS = List.of(33.0, 30.0, 25.0, 20.0, 17.5, 15.0, 12.5, 10.0, 9.0, 8.0, 7.0);

    private static final double CLOSEST_PAIRS = 0.1;
    private static final int MOST_OVER_A_RIB = 2;

    private final Demands demands;
    private final Ground ground;
    private final BarLayer layer;
    private final LayerChoice fixed;
    private final double outerDiameter;
    private final List<Task> worst;
    private final List<Double> diameters;
    private final List<Double> spacings;

    private record Kind(Section section, Duty duty) {}

    /** {@code outerDiameter} is that of the bars between these and their face. There is at least one task. */
    BarChoice(Demands demands, BarLayer layer, LayerChoice fixed, double outerDiameter, List<Task> tasks) {
        this.demands = demands;
        this.ground = demands.ground();
        this.layer = layer;
        this.fixed = fixed;
        this.outerDiameter = outerDiameter;
        this.worst = worstOf(tasks);
        Section thinnest = worst.stream()
                .map(task -> task.need().section())
                .min(Comparator.comparingDouble(Section::thickness))
                .orElseThrow();
        this.diameters = fixed.diameter() != null ? List.of(fixed.diameter()) : ground.diameters(thinnest);
        double widest = worst.stream()
                .mapToDouble(task -> task.need().widestSpacing().value())
                .min()
                .orElseThrow();
        this.spacings = fixed.spacing() != null
                ? List.of(fixed.spacing())
                : ground.framing().isOneWayRibbed()
                        ? overEachRib(Unit.CM.toBase(Math.rint(widest * 1e4) / 1e4))
                        : Stream.concat(
                                        Stream.of(Math.max(7, Math.floor(widest + 1e-9))),
                                        SPACINGS.stream().filter(spacing -> spacing < widest - 1e-9))
                                .distinct()
                                .map(Unit.CM::toBase)
                                .toList();
    }

    /** One bar over each rib, or a few. */
    private static List<Double> overEachRib(double spacing) {
        return IntStream.rangeClosed(1, MOST_OVER_A_RIB)
                .mapToObj(count -> spacing / count)
                .toList();
    }

    /** Every diameter at every spacing. */
    List<Bars> all() {
        return diameters.stream()
                .flatMap(diameter -> spacings.stream().map(spacing -> new Bars(diameter, spacing)))
                .toList();
    }

    /** The same bars, moved closer if the spacing is too wide for some task. */
    Bars closeEnough(Bars bars) {
        return new Bars(bars.diameter(), Math.min(bars.spacing(), spacings.get(0)));
    }

    /** For each diameter, the widest spacing that is enough. */
    List<Bars> enough() {
        return diameters.stream()
                .flatMap(diameter -> spacings.stream()
                        .map(spacing -> new Bars(diameter, spacing))
                        .filter(bars -> suffice(List.of(bars)))
                        .limit(1))
                .toList();
    }

    /** Those that are enough with a base: in every other gap of it if that still makes a few over a width, in every gap, or two to a wide one. */
    List<Bars> enoughWith(Bars base, double width) {
        return diameters.stream()
                .flatMap(diameter -> Stream.of(
                                new Bars(diameter, 2 * base.spacing()),
                                new Bars(diameter, base.spacing()),
                                new Bars(diameter, base.spacing() / 2))
                        .filter(bars -> (bars.spacing() > base.spacing()
                                        ? width > 2 * bars.spacing() + 1e-3
                                        : bars.spacing() >= Math.min(base.spacing(), CLOSEST_PAIRS))
                                && suffice(List.of(base, bars)))
                        .limit(1))
                .toList();
    }

    /** When nothing is enough. The checks use an area that the user gave, so the bars supply it however close they must lie. */
    Bars heaviest() {
        if (fixed.area() == null
                && worst.stream().anyMatch(task -> task.need().cut().isRib())) {
            return mostUseful();
        }
        double diameter = diameters.get(diameters.size() - 1);
        return new Bars(
                diameter,
                fixed.area() == null
                        ? spacings.get(spacings.size() - 1)
                        : Unit.CM.toBase(
                                Math.max(1, Math.floor(Unit.CM.fromBase(Bars.areaOfOne(diameter) / fixed.area())))));
    }

    /** A rib's narrow web crushes long before the bars run out, and more of them would add only weight. */
    private Bars mostUseful() {
        ToDoubleFunction<Bars> met = bars -> worst.stream()
                .mapToDouble(task -> Math.min(
                        1,
                        steel(task.need().section(), List.of(bars)).capacity()
                                / Math.max(task.need().moment(), Point.SAME)))
                .sum();
        double most = all().stream().mapToDouble(met).max().orElseThrow();
        return all().stream()
                .filter(bars -> met.applyAsDouble(bars) >= most - 0.02)
                .min(Comparator.comparingDouble(Bars::area))
                .orElseThrow();
    }

    /** Whether top bars of a waffle lie within its flange, and leave room for crossing bars as thick. */
    boolean fitTheFlange(Bars bars) {
        Section base = ground.sections().base();
        return !layer.isTop()
                || base.profile().ribs().size() < 2
                || base.cover() + (ground.isOuter(layer) ? bars.diameter() : outerDiameter) + bars.diameter()
                        <= base.profile().flange() + 1e-9;
    }

    /** Rounding up to comfortable bars must not be what breaks the limit of x/d. */
    boolean isBrittle(List<Bars> bars) {
        return worst.stream()
                .map(task -> steel(task.need().section(), bars))
                .anyMatch(steel -> steel.flexure()
                                .axisRatio(steel.cut().area("A_s", steel.area()))
                                .value()
                        > steel.section().strengths().ductilityLimit(demands.isPlastic()));
    }

    /** A quick test of each task for bars that are not enough for all. Cracks widen at least in step with the moment. */
    Predicate<Task> metBy(Bars bars) {
        Map<Section, ZoneSteel> steels = new HashMap<>();
        Map<Section, Double> frequents = new HashMap<>();
        for (Task task : worst) {
            ZoneSteel steel = steels.computeIfAbsent(task.need().section(), section -> steel(section, List.of(bars)));
            double use = crackUse(task.need(), steel);
            frequents.merge(
                    steel.section(),
                    use <= 1 ? Double.POSITIVE_INFINITY : task.need().frequent() / use,
                    Math::min);
        }
        return task -> holds(task, Objects.requireNonNull(steels.get(task.need().section())))
                && task.need().frequent() <= frequents.getOrDefault(task.need().section(), 0.0);
    }

    /** All at the depth of the thickest, which is the least. */
    ZoneSteel steel(Section section, List<Bars> bars) {
        if (bars.get(0).isWelded()) {
            return MeshExtras.steel(ground, layer, section, bars, outerDiameter);
        }
        double area = Objects.requireNonNullElse(
                fixed.area(), bars.stream().mapToDouble(Bars::area).sum());
        double diameter = bars.stream().mapToDouble(Bars::diameter).max().orElseThrow();
        return new ZoneSteel(section, layer, bars, ground.depth(layer, section, diameter, outerDiameter), area, area);
    }

    private boolean suffice(List<Bars> bars) {
        if (fixed.area() != null) {
            return bars.get(0).area() >= fixed.area();
        }
        return worst.stream().allMatch(task -> {
            ZoneSteel steel = steel(task.need().section(), bars);
            return holds(task, steel) && crackUse(task.need(), steel) <= 1;
        });
    }

    private boolean holds(Task task, ZoneSteel steel) {
        return steel.area() >= task.wish()
                && steel.capacity() >= task.need().moment()
                && steel.area() >= demands.minimum().area(task.need(), steel.depth(), task.crossing());
    }

    private double crackUse(Need need, ZoneSteel steel) {
        return need.frequent() == 0
                ? 0
                : CrackWidth.of(ground.sections().durability(), need, steel).ratio();
    }

    /** One task for each kind of section and duty, with the most that any of that kind asks. */
    static List<Task> worstOf(List<Task> tasks) {
        Map<Kind, Task> worst = new LinkedHashMap<>();
        tasks.forEach(
                task -> worst.merge(new Kind(task.need().section(), task.need().duty()), task, Task::atLeast));
        return List.copyOf(worst.values());
    }
}
