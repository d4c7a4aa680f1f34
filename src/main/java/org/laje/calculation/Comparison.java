package org.laje.calculation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laje.model.Slab;
import org.laje.model.limits.InvalidInput;
import org.laje.model.load.Load;
import org.laje.model.structure.Corners;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.solving.Solvers;

/** One slab under all its loads unfactored, modelled in two ways: the truer one, and the usual simplification. */
public record Comparison(Kind kind, PlateSolution truer, PlateSolution simpler) {
    /** What is simplified. */
    public enum Kind {
        /** Walls spread over the slab instead of where they stand. */
        WALLS,
        /** Corners held down instead of lifting. */
        CORNERS
    }

    static List<Comparison> of(Calculation calculation) {
        Slab slab = calculation.slab();
        List<Comparison> comparisons = new ArrayList<>();
        if (slab.system().onlyWay().isEmpty() && slab.loads().stream().anyMatch(load -> load.kind() instanceof Load.Wall)) {
            try {
                comparisons.add(
                        new Comparison(Kind.WALLS, withWalls(calculation, false), withWalls(calculation, true)));
            } catch (InvalidInput tipsOver) {
                // The other way of modelling the walls has no answer to compare with; the user's own way still stands.
            }
        }
        Plate plate = calculation.plate();
        if (plate.corners() == Corners.LIFTING) {
            List<PlateLoad> loads = calculation.elastic().loads();
            comparisons.add(new Comparison(
                    Kind.CORNERS,
                    calculation.elastic(),
                    Solvers.of(plate.held(), loads).solve(loads)));
        }
        return comparisons;
    }

    /** The effects that either model has. */
    public List<Effect> effects() {
        return Arrays.stream(Effect.values())
                .filter(effect -> effect.occursIn(truer) || effect.occursIn(simpler))
                .toList();
    }

    private static PlateSolution withWalls(Calculation calculation, boolean spread) {
        Slab slab = calculation.slab();
        List<Load> loads = slab.loads().stream()
                .map(load -> load.kind() instanceof Load.Wall wall
                        ? load.withKind(
                                new Load.Wall(wall.line(), wall.height(), wall.thickness(), wall.weight(), spread))
                        : load)
                .toList();
        return (loads.equals(slab.loads()) ? calculation : new Calculation(slab.withLoads(loads))).elastic();
    }
}
