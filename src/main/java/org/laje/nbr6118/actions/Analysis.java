package org.laje.nbr6118.actions;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.laje.geometry.Point;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.Reactions;
import org.laje.plate.SoftenedPlate;
import org.laje.plate.Softening;

/** The solved plate, as the design asks for it. */
public interface Analysis {
    /** A result that a roving load may raise, and the value of it that is already provided for. */
    record Demand(ToDoubleFunction<PlateSolution> result, double covered) {}

    /** The same loads on another model of the slab. Places for the roving loads are still looked for on this one. */
    Analysis on(Plate other);

    /** Any loads that are parts of the slab's own. */
    PlateSolution solve(List<PlateLoad> loads);

    /** The same, where only the reactions need be kept. */
    Reactions reactionsUnder(List<PlateLoad> loads);

    List<PlateSolution> solveAll(List<List<PlateLoad>> arrangements);

    /** The ultimate cases of the concentrated loads at their worst positions. */
    List<PlateSolution> rovingUltimate();

    /** The ultimate cases of the roving loads at their worst for each demand that they may exceed. They are also tried at the further places. */
    List<PlateSolution> rovingBeyond(List<Demand> demands, List<Point> further);

    /** The plate as it cracks under some arrangements of loads. If it may lift, it keeps the contact that the first has uncracked. */
    SoftenedPlate softened(Softening softening, List<List<PlateLoad>> arrangements);

    /** In Hz, with these loads as masses. */
    double firstFrequency(List<PlateLoad> masses);

    /** The ultimate case of the n-th roving load, at whichever of these places a rough solution shows the most harm. */
    PlateSolution rovingAtWorst(int roving, Set<Point> places, ToDoubleBiFunction<Point, PlateSolution> harm);
}
