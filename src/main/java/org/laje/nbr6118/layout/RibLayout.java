package org.laje.nbr6118.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.options.LayerChoice;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.LatticeType;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.bars.RibEnd;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.CrackWidth;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.bending.Need;
import org.laje.nbr6118.section.Lattices;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.RibLine;

/** Chooses the bottom bars of each rib of one layer: the lightest that do for every point that it serves, in few kinds. */
final class RibLayout {
    /** As many as a joist's base holds beside the lattice, and the thickest. */
    private static final int MOST_IN_A_JOIST = 2;

    private static final double THICKEST_IN_A_JOIST = 0.0125;
    private static final int MOST_IN_A_RIB = 6;
    private static final int MOST_ROWS = 2;
    /** In kg on a metre: what placing one more bar, and one more row of them, are worth. */
    private static final double FIXING = 0.06;

    private static final double STACKING = 0.25;
    /** The steel that one kind of rib fewer is worth: so many kg, and a share of the layer's. */
    private static final double KIND = 5;

    private static final double KIND_SHARE = 0.03;

    private final Demands demands;
    private final Ground ground;
    private final BarLayer layer;
    private final LayerChoice fixed;
    private final double outerDiameter;
    private final Map<RibLine, List<Task>> worst = new LinkedHashMap<>();

    private record Kind(int count, double diameter, int joists) {
        static Kind of(RibBars bars) {
            return new Kind(bars.count(), bars.diameter(), bars.line().rib().count());
        }
    }

    /** {@code outerDiameter} is that of the thickest bars that cross under these. */
    RibLayout(Demands demands, BarLayer layer, List<Task> tasks, double outerDiameter) {
        this.demands = demands;
        this.ground = demands.ground();
        this.layer = layer;
        this.fixed = ground.options().layer(layer);
        this.outerDiameter = outerDiameter;
        IdentityHashMap<RibLine, List<Task>> served = new IdentityHashMap<>();
        for (Task task : tasks) {
            ground.ribAt(layer, task.need().section(), task.need().at())
                    .ifPresent(line -> served.computeIfAbsent(line, key -> new ArrayList<>())
                            .add(task));
        }
        ground.framing()
                .ribs()
                .along(layer.axis())
                .forEach(line -> worst.put(line, BarChoice.worstOf(served.getOrDefault(line, List.of()))));
    }

    /** Joists of one depth all get one lattice: that with which they weigh least. Those through a sunken zone may need a lower one. */
    List<RibBars> bars() {
        if (!(ground.framing().layout().system() instanceof FloorSystem.Joists joists)) {
            return inFewKinds(with(List.copyOf(worst.keySet()), null));
        }
        Map<RibLine, RibBars> chosen = new HashMap<>();
        worst.keySet().stream()
                .collect(Collectors.groupingBy(line -> ground.sections().thinnestAlong(line.line())))
                .forEach((section, lines) -> Lattices.toTry(joists, section).stream()
                        .map(lattice -> with(lines, lattice))
                        .min(Comparator.comparingLong((List<RibBars> all) -> all.stream()
                                        .filter(bars -> !suffice(bars))
                                        .count())
                                .thenComparingDouble(all -> all.stream()
                                        .mapToDouble(bars ->
                                                price(bars) * bars.line().span().length())
                                        .sum()))
                        .orElseThrow()
                        .forEach(bars -> chosen.put(bars.line(), bars)));
        return worst.keySet().stream()
                .map(line -> Objects.requireNonNull(chosen.get(line)))
                .toList();
    }

    private List<RibBars> with(List<RibLine> lines, @Nullable LatticeType lattice) {
        return lines.stream()
                .map(line -> {
                    List<RibBars> options = options(line, lattice);
                    return options.stream()
                            .filter(this::suffice)
                            .findFirst()
                            .orElseGet(() -> Collections.max(options, Comparator.comparingDouble(this::strength)));
                })
                .toList();
    }

    /** The cheapest first. Those that do not fit are offered only if none does, so that the check of the fit can say so. */
    private List<RibBars> options(RibLine line, @Nullable LatticeType lattice) {
        Sections sections = ground.sections();
        double largest = Math.min(largestIn(line), lattice == null ? Double.POSITIVE_INFINITY : THICKEST_IN_A_JOIST);
        List<Double> allowed = ground.options().allowedDiameters();
        List<Double> diameters = fixed.diameter() != null
                ? List.of(fixed.diameter())
                : allowed.stream()
                        .filter(size -> size <= largest + 1e-9 || size.equals(allowed.get(0)))
                        .toList();
        Double spacing = fixed.spacing();
        int given =
                spacing == null ? 0 : (int) Math.ceil(sections.base().cut(layer).width() / spacing - 1e-4);
        List<RibBars> all = diameters.stream()
                .flatMap(diameter -> (given > 0
                                ? IntStream.of(given)
                                : IntStream.rangeClosed(
                                        lattice == null ? 1 : 0, lattice == null ? MOST_IN_A_RIB : MOST_IN_A_JOIST))
                        .mapToObj(count -> new RibBars(line, count, count == 0 ? 0 : diameter, lattice, outerDiameter)))
                .distinct()
                .sorted(Comparator.comparingDouble(this::price))
                .toList();
        List<RibBars> stacked =
                all.stream().filter(bars -> bars.rows(sections) <= MOST_ROWS).toList();
        List<RibBars> fitting = stacked.stream()
                .filter(bars -> lattice != null || bars.room(sections) >= bars.diameter() - Point.SAME)
                .toList();
        List<RibBars> anchored = fitting.stream()
                .filter(bars -> lattice != null || RibEnd.hasRoom(ground, line, bars.diameter()))
                .toList();
        return anchored.stream().anyMatch(this::suffice)
                ? anchored
                : !fitting.isEmpty() ? fitting : stacked.isEmpty() ? all : stacked;
    }

    /** 20.1 and 7.4.7.5. */
    private double largestIn(RibLine line) {
        Section section = ground.sections().thinnestAlong(line.line());
        return Math.min(
                section.thickness() / 8, ground.sections().base().cut(layer).cover());
    }

    private double price(RibBars bars) {
        return bars.mass() + FIXING * bars.total() + STACKING * (bars.rows(ground.sections()) - 1);
    }

    private double strength(RibBars bars) {
        return fixed.area() == null
                ? bars.steel(ground, ground.sections().base()).capacity()
                : bars.mass();
    }

    /** The checks use an area that the user gave, so the bars supply that. */
    private boolean suffice(RibBars bars) {
        Double given = fixed.area();
        if (given != null) {
            return bars.steel(ground, ground.sections().base()).bars().stream()
                            .mapToDouble(Bars::area)
                            .sum()
                    >= given;
        }
        return worst.getOrDefault(bars.line(), List.of()).stream().allMatch(task -> {
            Need need = task.need();
            ZoneSteel steel = bars.steel(ground, need.section());
            return steel.capacity() >= need.moment()
                    && steel.area() >= demands.minimum().area(need, steel.depth(), task.crossing())
                    && (need.frequent() == 0
                            || CrackWidth.of(ground.sections().durability(), need, steel)
                                            .ratio()
                                    <= 1);
        });
    }

    /** From the heaviest kind down, each is given up for the one above it if that adds little steel. */
    private List<RibBars> inFewKinds(List<RibBars> each) {
        double spare = KIND + KIND_SHARE * massOf(each);
        Map<Kind, List<RibBars>> kinds = each.stream()
                .sorted(Comparator.comparingDouble(bars -> -price(bars)))
                .collect(Collectors.groupingBy(Kind::of, LinkedHashMap::new, Collectors.toList()));
        Map<RibLine, RibBars> chosen = new HashMap<>();
        Map<Integer, RibBars> above = new HashMap<>();
        kinds.forEach((kind, alike) -> {
            RibBars heavier = above.getOrDefault(kind.joists, alike.get(0));
            List<RibBars> raised =
                    alike.stream().map(bars -> heavier.in(bars.line())).toList();
            List<RibBars> kept = massOf(raised) - massOf(alike) <= spare
                            && raised.stream()
                                    .allMatch(bars -> suffice(bars)
                                            && bars.diameter() <= largestIn(bars.line()) + 1e-9
                                            && RibEnd.hasRoom(ground, bars.line(), bars.diameter()))
                    ? raised
                    : alike;
            kept.forEach(bars -> chosen.put(bars.line(), bars));
            above.put(kind.joists, kept.get(0));
        });
        return each.stream().map(bars -> chosen.getOrDefault(bars.line(), bars)).toList();
    }

    private static double massOf(List<RibBars> ribs) {
        return ribs.stream()
                .mapToDouble(bars -> bars.mass() * bars.line().span().length())
                .sum();
    }
}
