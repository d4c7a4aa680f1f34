package org.laje.calculation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.model.Slab;
import org.laje.model.limits.InvalidInput;
import org.laje.model.load.Load;
import org.laje.model.structure.Corners;
import org.laje.model.system.FloorSystem;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.Rigidity;
import org.laje.plate.solving.Solvers;
import org.laje.text.Text;
import org.laje.text.Unit;

/** One slab under all its loads unfactored, modelled in two ways: the truer one, and the usual simplification. */
public record Comparison(Kind kind, PlateSolution truer, PlateSolution simpler) {
    /** What is simplified. */
    public enum Kind {
        /** Walls spread over the slab instead of where they stand. */
        WALLS,
        /** Corners held down instead of lifting. */
        CORNERS,
        /** Two-way ribs twisting as the solid slab of equal inertia, instead of by their own stiffness. */
        TORSION
    }

    static List<Comparison> of(Calculation calculation) {
        Slab slab = calculation.slab();
        List<Comparison> comparisons = new ArrayList<>();
        if (slab.system().onlyWay().isEmpty()
                && slab.loads().stream().anyMatch(load -> load.kind() instanceof Load.Wall)) {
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
        if (slab.system() instanceof FloorSystem.Ribbed ribbed && ribbed.ribs().size() == 2) {
            try {
                comparisons.add(new Comparison(
                        Kind.TORSION,
                        twisting(calculation, ribbed, FloorSystem.Torsion.RIBS),
                        twisting(calculation, ribbed, FloorSystem.Torsion.SOLID)));
            } catch (InvalidInput tipsOver) {
                // As with the walls.
            }
        }
        return comparisons;
    }

    /** H/D of the truer model: 1 for a solid slab. */
    public Step torsionShare() {
        Rigidity rigidity = truer.plate().section().rigidities();
        Expression share = Expression.found("H", rigidity.huber(), Unit.KNM)
                .over(Expression.found("D_x", rigidity.x(), Unit.KNM)
                        .times(Expression.found("D_y", rigidity.y(), Unit.KNM))
                        .sqrt());
        return new Step(Text.of("step.torsionShare"), "H/D", share, Unit.NONE);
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

    private static PlateSolution twisting(
            Calculation calculation, FloorSystem.Ribbed ribbed, FloorSystem.Torsion torsion) {
        Slab slab = calculation.slab();
        FloorSystem other =
                new FloorSystem.Ribbed(ribbed.flange(), ribbed.filler(), ribbed.ribs(), torsion, ribbed.oneWay());
        return (torsion == ribbed.torsion()
                        ? calculation
                        : new Calculation(slab.builtAs(other, slab.geometry().thickness())))
                .elastic();
    }
}
