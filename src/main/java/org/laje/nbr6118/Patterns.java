package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.laje.model.Action;
import org.laje.model.Axis;
import org.laje.model.Factors;
import org.laje.model.Point;
import org.laje.nbr6120.BuildUp;
import org.laje.nbr6120.LoadPart;
import org.laje.plate.PlateLoad;

/** The ways of putting the imposed load on some bays and not on others that make a continuous slab worst off. */
final class Patterns {
    /** Up to this many bays, every arrangement is tried. */
    private static final int FEW = 4;

    private Patterns() {}

    /** The loads of each arrangement but the one with every bay loaded. */
    static List<List<PlateLoad>> of(Bays bays, BuildUp buildUp, Combination combination, Factors factors) {
        if (bays.all().size() == 1 || buildUp.parts().stream().noneMatch(part -> part.action() == Action.IMPOSED)) {
            return List.of();
        }
        List<List<PlateLoad>> patterns = new ArrayList<>();
        for (Set<Bays.Bay> loaded : arrangements(bays.all())) {
            List<PlateLoad> loads = new ArrayList<>();
            for (LoadPart part : buildUp.parts()) {
                PlateLoad load = part.load().times(combination.factor(part.action(), part.occupancy(), factors));
                loads.addAll(part.action() == Action.PERMANENT ? List.of(load) : within(load, loaded, bays));
            }
            patterns.add(loads);
        }
        return patterns;
    }

    /** With many bays: both chessboards, every second row, and two rows in three, each way. */
    private static Set<Set<Bays.Bay>> arrangements(List<Bays.Bay> bays) {
        List<Predicate<Bays.Bay>> rules = new ArrayList<>();
        for (int mask = 0; bays.size() <= FEW && mask < (1 << bays.size()); mask++) {
            int bits = mask;
            rules.add(bay -> ((bits >> bays.indexOf(bay)) & 1) == 1);
        }
        for (int k = 0; bays.size() > FEW && k < 3; k++) {
            int phase = k;
            rules.add(bay -> (index(bays, bay, Axis.X) + index(bays, bay, Axis.Y)) % 2 == phase);
            for (Axis axis : Axis.values()) {
                rules.add(bay -> index(bays, bay, axis) % 2 == phase);
                rules.add(bay -> index(bays, bay, axis) % 3 != phase);
            }
        }
        return rules.stream()
                .<Set<Bays.Bay>>map(
                        rule -> bays.stream().filter(rule).collect(Collectors.toCollection(LinkedHashSet::new)))
                .filter(loaded -> loaded.size() < bays.size())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static long index(List<Bays.Bay> bays, Bays.Bay bay, Axis axis) {
        return bays.stream()
                .mapToDouble(other -> other.box().low().on(axis))
                .filter(start -> start < bay.box().low().on(axis))
                .distinct()
                .count();
    }

    /** Even pressures are cut to the bays; any other load goes with the bay that holds its middle; a varying pressure stays. */
    private static List<PlateLoad> within(PlateLoad load, Set<Bays.Bay> loaded, Bays bays) {
        if (load instanceof PlateLoad.Pressure pressure) {
            return !pressure.isUniform()
                    ? List.of(load)
                    : loaded.stream()
                            .<PlateLoad>map(bay -> new PlateLoad.Patch(bay.box(), pressure.atOrigin()))
                            .toList();
        }
        if (load instanceof PlateLoad.Patch patch) {
            return loaded.stream()
                    .flatMap(bay -> bay.box().intersection(patch.box()).stream())
                    .<PlateLoad>map(box -> new PlateLoad.Patch(box, patch.pressure()))
                    .toList();
        }
        Point middle = load instanceof PlateLoad.Force force
                ? force.at()
                : (load instanceof PlateLoad.Line line
                                ? line.line()
                                : ((PlateLoad.EdgeMoment) load).edge().line())
                        .at(0.5);
        return loaded.contains(bays.at(middle)) ? List.of(load) : List.of();
    }
}
