package org.laje.calculation.cracking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Point;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.cracking.CrackedSlab;
import org.laje.nbr6118.service.PointDeflection;

/**
 * How the point that governs the deflection moves as the slab is first loaded. Loads are factors on the combination that cracks it, and
 * deflections are positive the way that the point moves in the long term.
 *
 * @param uncracked the deflection at a factor of 1, were nothing to crack
 * @param firstCracking the factor at which something does; infinite with no load
 * @param stages from no load to {@link #HIGHEST}
 * @param lasting the quasi-permanent loads' resultant, as such a factor
 * @param allowed the limit of the long-term deflection, with what any precamber adds to it
 */
public record LoadCurve(
        PointDeflection governing,
        Combination service,
        double uncracked,
        double firstCracking,
        boolean beamCracksFirst,
        List<CrackedSlab.Stage> stages,
        double lasting,
        double allowed) {
    public static final double HIGHEST = 1.4;
    private static final int ANALYSES = 8;

    static LoadCurve of(SlabDesign design, double firstCracking, boolean inBeam) {
        CrackedSlab slab = design.cracked();
        Actions actions = design.basis().actions();
        PointDeflection governing =
                design.deflections(DesignOptions.DeflectionMethod.NONLINEAR).governing();
        Point at = governing.place().at();
        double way = governing.upward() ? -1 : 1;
        double uncracked = way
                * actions.unsoftenedEnvelope(slab.cracking())
                        .solutions()
                        .get(0)
                        .at(at)
                        .w();
        List<CrackedSlab.Stage> stages = new ArrayList<>(List.of(new CrackedSlab.Stage(0, 0)));
        if (firstCracking < HIGHEST) {
            stages.add(new CrackedSlab.Stage(firstCracking, firstCracking * uncracked));
        }
        slab.curveAt(at, factorsFrom(firstCracking))
                .forEach(stage -> stages.add(new CrackedSlab.Stage(stage.factor(), way * stage.deflection())));
        stages.sort(Comparator.comparingDouble(CrackedSlab.Stage::factor));
        double share = resultant(design, Combination.QUASI_PERMANENT) / resultant(design, slab.cracking());
        return new LoadCurve(
                governing,
                slab.cracking(),
                uncracked,
                firstCracking,
                inBeam,
                List.copyOf(stages),
                share > 0 && share < HIGHEST ? share : 1,
                governing.limit()
                        + way * design.steel().demands().ground().options().precamber());
    }

    /** Under the service load; empty if that analysis did not settle. */
    public Optional<CrackedSlab.Stage> inService() {
        return stages.stream().filter(stage -> stage.factor() == 1).findFirst();
    }

    /** None is spent on the straight part, and one is the service load itself. */
    private static List<Double> factorsFrom(double first) {
        if (first >= HIGHEST) {
            return List.of(1.0, HIGHEST);
        }
        int below = first >= 1 ? 1 : (int) Math.max(1, Math.round(ANALYSES * (1 - first) / (HIGHEST - first)));
        int above = ANALYSES - below;
        return Stream.concat(
                        IntStream.range(0, below).mapToObj(k -> 1 - k * (1 - first) / below),
                        IntStream.range(0, above).mapToObj(k -> HIGHEST - k * (HIGHEST - Math.max(1, first)) / above))
                .sorted()
                .toList();
    }

    private static double resultant(SlabDesign design, Combination combination) {
        Actions actions = design.basis().actions();
        return combination.loads(actions.buildUp(), actions.factors()).stream()
                .mapToDouble(load -> load.resultant(design.basis().framing().region()))
                .sum();
    }
}
