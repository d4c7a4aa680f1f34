package org.laje.nbr6118.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;

/** Lengthens bars that end within the slab to the length of others that are only a little longer, so that they are one position. */
final class NearLengths {
    private static final double MOST_LONGER = 1.35;

    /** The steel that one position fewer is worth, in kg. */
    private static final double MOST_ADDED = 4;

    /** What a lengthened end leaves of the concrete before it. */
    private static final double SPARE = 0.093;

    private record Cut(double diameter, List<Hook> hooks, int length) {
        static Cut of(BarSet set) {
            return new Cut(set.diameter(), set.middle().hooks(), set.middle().length());
        }
    }

    private NearLengths() {}

    static List<BarSet> merged(Ground ground, List<BarSet> sets) {
        Map<Cut, List<BarSet>> byCut = sets.stream()
                .filter(set -> set.purpose() == BarSet.Purpose.BENDING && !set.varies())
                .sorted(Comparator.comparingInt(set -> -set.middle().length()))
                .collect(Collectors.groupingBy(Cut::of, LinkedHashMap::new, Collectors.toList()));
        List<Cut> kept = new ArrayList<>();
        IdentityHashMap<BarSet, BarSet> longer = new IdentityHashMap<>();
        byCut.forEach((cut, alike) -> {
            int length = kept.stream()
                    .filter(other -> other.diameter == cut.diameter && other.hooks.equals(cut.hooks))
                    .mapToInt(Cut::length)
                    .min()
                    .orElse(Integer.MAX_VALUE);
            double more = (length - cut.length) / 100.0;
            boolean pays = alike.stream()
                            .noneMatch(set -> ground.isOwn(set)
                                    && sets.stream()
                                                    .filter(other -> Objects.equals(other.group(), set.group()))
                                                    .count()
                                            == 1)
                    && length <= MOST_LONGER * cut.length
                    && more
                                    * Bars.mass(cut.diameter)
                                    * alike.stream()
                                            .mapToInt(set -> set.bars().size())
                                            .sum()
                            <= MOST_ADDED;
            List<BarSet> made = pays
                    ? alike.stream()
                            .flatMap(set -> lengthened(ground, set, more).stream())
                            .toList()
                    : List.of();
            if (made.size() == alike.size()) {
                IntStream.range(0, made.size()).forEach(k -> longer.put(alike.get(k), made.get(k)));
            } else {
                kept.add(cut);
            }
        });
        List<BarSet> joined = new ArrayList<>();
        for (BarSet given : sets) {
            BarSet set = longer.getOrDefault(given, given);
            int before = IntStream.range(0, joined.size())
                    .filter(k -> goesOn(joined.get(k), set))
                    .findFirst()
                    .orElse(-1);
            if (before < 0) {
                joined.add(set);
            } else {
                joined.set(
                        before,
                        set.of(Stream.concat(joined.get(before).bars().stream(), set.bars().stream())
                                .toList()));
            }
        }
        return joined;
    }

    /** Whether one set is the next bars of another, once they are as long. */
    private static boolean goesOn(BarSet first, BarSet next) {
        if (!Objects.equals(first.group(), next.group())
                || first.depth() != next.depth()
                || first.varies()
                || next.varies()
                || !Cut.of(first).equals(Cut.of(next))) {
            return false;
        }
        Curve last = first.bars().get(first.bars().size() - 1).run();
        Point step = next.bars().get(0).run().from().minus(last.from());
        return Math.abs(step.dot(last.tangent(0))) < 0.01
                && Math.abs(step.cross(last.tangent(0))) < 1.4 * first.spacing();
    }

    /** At each end that is straight and has room in the same section; empty if neither has. */
    private static Optional<BarSet> lengthened(Ground ground, BarSet set, double more) {
        Point way = set.middle().run().tangent(0);
        int before = set.bars().stream()
                        .allMatch(bar -> hasRoom(ground, bar.start(), bar.run().from(), way.times(-1), more))
                ? 1
                : 0;
        int after = set.bars().stream()
                        .allMatch(bar -> hasRoom(ground, bar.end(), bar.run().to(), way, more))
                ? 1
                : 0;
        if (before + after == 0) {
            return Optional.empty();
        }
        Point each = way.times(more / (before + after));
        List<Bar> bars = set.bars().stream()
                .map(bar -> new Bar(
                        new Segment(
                                bar.run().from().minus(each.times(before)),
                                bar.run().to().plus(each.times(after))),
                        bar.start(),
                        bar.end()))
                .toList();
        return Optional.of(set.of(bars));
    }

    private static boolean hasRoom(Ground ground, Hook hook, Point end, Point way, double more) {
        Region region = ground.framing().region();
        return hook.equals(Hook.NONE)
                && region.contains(end)
                && region.room(end, way, more + SPARE) >= more + SPARE
                && ground.sections().at(end).equals(ground.sections().at(end.plus(way.times(more + SPARE))));
    }
}
