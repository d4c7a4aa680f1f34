package org.laje.nbr6118.actions;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.laje.geometry.Axis;
import org.laje.geometry.Curve;
import org.laje.model.load.Action;
import org.laje.model.load.Factors;
import org.laje.model.load.Occupancy;
import org.laje.nbr6118.spans.Bays;
import org.laje.nbr6120.BuildUp;
import org.laje.nbr6120.LoadPart;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;

/**
 * The arrangements of the loads that make a slab worst off: imposed load on some bays and not on others, left out where it
 * relieves, and permanent load at its favourable factor (Table 11.1).
 */
final class Patterns {
    /** Up to this many bays, every arrangement is tried. */
    private static final int FEW = 4;

    private final Plate plate;
    private final Bays bays;
    private final List<LoadPart> parts;

    /** What multiplies the permanent loads that act downward, those that act upward, and those that change sign. */
    private record Weighting(double down, double up, double mixed) {}

    Patterns(Plate plate, Bays bays, BuildUp buildUp) {
        this.plate = plate;
        this.bays = bays;
        this.parts = buildUp.parts();
    }

    /** The loads of each arrangement but the plain one, in which everything acts everywhere. */
    List<List<PlateLoad>> of(Combination combination, Factors factors) {
        if (bays.all().size() == 1 && parts.stream().noneMatch(part -> mayRelieve(part.load()))) {
            return List.of();
        }
        Set<List<PlateLoad>> patterns = new LinkedHashSet<>();
        for (Weighting weighting : weightings(combination, factors)) {
            for (Set<Bays.Bay> loaded : arrangements(bays.all())) {
                patterns.add(arranged(combination, factors, weighting, loaded));
            }
        }
        patterns.remove(parts.stream()
                .map(part -> part.load().times(combination.factor(part.action(), part.occupancy(), factors)))
                .toList());
        return List.copyOf(patterns);
    }

    /** Whether {@link #of} gives every arrangement. */
    boolean triesAll() {
        return bays.all().size() <= FEW;
    }

    /** The ultimate imposed loads of one bay. */
    List<PlateLoad> imposedOn(Bays.Bay bay, Factors factors) {
        return parts.stream()
                .filter(part -> part.action() == Action.IMPOSED)
                .flatMap(part -> BayLoads.within(part.load().times(factors.gammaQ()), Set.of(bay), bays).stream())
                .toList();
    }

    /** The ultimate permanent loads alone, at each choice of their factors. */
    List<List<PlateLoad>> permanent(Factors factors) {
        return weightings(Combination.ULTIMATE, factors).stream()
                .map(weighting -> parts.stream()
                        .filter(part -> part.action() == Action.PERMANENT)
                        .map(part -> weighted(part.load(), weighting))
                        .toList())
                .distinct()
                .toList();
    }

    private PlateLoad weighted(PlateLoad load, Weighting weighting) {
        return load.times(changesSign(load) ? weighting.mixed : isUpward(load) ? weighting.up : weighting.down);
    }

    private List<Weighting> weightings(Combination combination, Factors factors) {
        double full = combination.factor(Action.PERMANENT, Occupancy.RESIDENTIAL, factors);
        double favourable = Math.min(1, full);
        boolean opposed = parts.stream().anyMatch(part -> part.action() == Action.IMPOSED || mayRelieve(part.load()));
        return opposed
                ? List.of(
                        new Weighting(full, favourable, full),
                        new Weighting(favourable, full, favourable),
                        new Weighting(full, favourable, favourable),
                        new Weighting(favourable, full, full))
                : List.of(new Weighting(full, full, full));
    }

    /** Downward imposed loads go on the loaded bays, and upward ones on the others. */
    private List<PlateLoad> arranged(
            Combination combination, Factors factors, Weighting weighting, Set<Bays.Bay> loaded) {
        Set<Bays.Bay> others = new LinkedHashSet<>(bays.all());
        others.removeAll(loaded);
        List<PlateLoad> loads = new ArrayList<>();
        for (LoadPart part : parts) {
            boolean upward = isUpward(part.load());
            if (part.action() == Action.PERMANENT) {
                loads.add(weighted(part.load(), weighting));
            } else {
                PlateLoad load = part.load().times(combination.factor(part.action(), part.occupancy(), factors));
                loads.addAll(BayLoads.within(load, upward ? others : loaded, bays));
            }
        }
        return loads;
    }

    private boolean isUpward(PlateLoad load) {
        if (load instanceof PlateLoad.EdgeMoment moment) {
            return lifts(moment.edge().line(), moment.moment());
        }
        if (load instanceof PlateLoad.OnArc arc && arc.intensity() == 0) {
            return lifts(arc.edge(), arc.moment());
        }
        // A load that balances itself must not take its sense from round-off.
        return load.resultant(plate.region()) < -1e-9 * load.grossForce(plate.region());
    }

    /** A hogging moment pushes a free edge down, but lifts the span beside a supported one. */
    private boolean lifts(Curve edge, double moment) {
        return plate.lines().stream().anyMatch(line -> line.curve().contains(edge.at(0.5))) ? moment < 0 : moment > 0;
    }

    private boolean changesSign(PlateLoad load) {
        return load.bySign(plate.region()).size() > 1;
    }

    private boolean mayRelieve(PlateLoad load) {
        return isUpward(load)
                || load instanceof PlateLoad.EdgeMoment
                || (load instanceof PlateLoad.OnArc arc && arc.moment() != 0)
                || changesSign(load);
    }

    /** With many bays: all, none, both chessboards, every second row, and two rows in three, each way. */
    private static Set<Set<Bays.Bay>> arrangements(List<Bays.Bay> bays) {
        List<Predicate<Bays.Bay>> rules = new ArrayList<>(List.of(bay -> true, bay -> false));
        for (int mask = 0; bays.size() <= FEW && mask < (1 << bays.size()); mask++) {
            int bits = mask;
            rules.add(bay -> ((bits >> bays.indexOf(bay)) & 1) == 1);
        }
        for (int k = 0; bays.size() > FEW && k < 3; k++) {
            int phase = k;
            rules.add(bay -> (bay.index(Axis.X) + bay.index(Axis.Y)) % 2 == phase);
            for (Axis axis : Axis.values()) {
                rules.add(bay -> bay.index(axis) % 2 == phase);
                rules.add(bay -> bay.index(axis) % 3 != phase);
            }
        }
        return rules.stream()
                .<Set<Bays.Bay>>map(
                        rule -> bays.stream().filter(rule).collect(Collectors.toCollection(LinkedHashSet::new)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
