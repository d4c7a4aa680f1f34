package org.laje.calculation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.laje.formula.Check;
import org.laje.model.Slab;
import org.laje.model.limits.InvalidInput;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Products;
import org.laje.nbr6118.GeneralChecks;
import org.laje.plate.RibShape;
import org.laje.text.Unit;

/**
 * Finds the thinnest slab of the same kind in which no check fails, with every layer left to the program. Lattice slabs and waffles on
 * listed moulds come from the catalogue; any other goes by whole centimetres. Zones keep their thickness, unless they are flush with ribs.
 */
public final class ThicknessSearch {
    private static final int THICKEST = 100;
    /** The least stem that is tried under a flange, in cm. */
    private static final int SHALLOWEST_RIB = 5;

    private ThicknessSearch() {}

    /** Empty if no thickness is enough: the concrete class or the cover may be at fault. */
    public static Optional<Slab> thinnest(Calculation calculation) {
        FloorSystem system = calculation.slab().system();
        Comparator<Build> order = Comparator.comparingDouble(Build::thickness).thenComparing(byConcrete());
        Optional<Calculation> found;
        if (system instanceof FloorSystem.Joists joists) {
            found = first(calculation, Build.heightsOf(joists), order);
        } else if (system instanceof FloorSystem.Ribbed ribbed
                && Products.mouldOf(calculation.layout().profile()).isPresent()) {
            found = bestOfRanges(calculation, Build.mouldsUnder(ribbed), order);
        } else {
            found = byCentimetres(calculation, system);
        }
        return found.map(Calculation::slab);
    }

    static Comparator<Build> byConcrete() {
        return Comparator.comparingDouble(
                build -> RibShape.concrete(build.profile()).base());
    }

    static Optional<Calculation> byCentimetres(Calculation calculation, FloorSystem system) {
        Calculation sized = system.equals(calculation.slab().system())
                ? calculation
                : new Calculation(
                        new Build(system, calculation.slab().geometry().thickness()).appliedTo(calculation));
        int failing = (int) Math.round(100
                        * (system.isSolid()
                                ? GeneralChecks.leastThickness(sized.basis())
                                : sized.layout().profile().flange()))
                + (system.isSolid() ? -1 : SHALLOWEST_RIB - 1);
        int trial = Math.max(failing + 1, (int) Math.round(100 * GeneralChecks.firstGuess(sized.basis())));
        IntFunction<Optional<Calculation>> passing =
                depth -> passing(calculation, new Build(system, Unit.CM.toBase(depth)));
        Optional<Calculation> best = passing.apply(trial);
        for (int stride = 2; best.isEmpty() && trial < THICKEST; stride *= 2) {
            failing = trial;
            trial = Math.min(THICKEST, trial + stride);
            best = passing.apply(trial);
        }
        Optional<Calculation> thinner = best.isEmpty() ? best : lowest(failing, trial, passing);
        return thinner.isPresent() ? thinner : best;
    }

    /** Each is tried in turn, since a thicker topping may do more harm than good. */
    static Optional<Calculation> first(Calculation calculation, List<Build> builds, Comparator<Build> order) {
        return builds.stream()
                .sorted(order)
                .flatMap(build -> passing(calculation, build).stream())
                .findFirst();
    }

    /** Within a range, whatever is deeper than one that passes is taken to pass; and only those that would beat the best so far are tried. */
    static Optional<Calculation> bestOfRanges(
            Calculation calculation, List<List<Build>> ranges, Comparator<Build> order) {
        Optional<Calculation> best = Optional.empty();
        for (List<Build> range : ranges) {
            Optional<Build> known = best.map(some -> Build.of(some.slab()));
            List<Build> better = range.stream()
                    .filter(build -> known.isEmpty() || order.compare(build, known.get()) < 0)
                    .toList();
            Optional<Calculation> found = lowest(-1, better.size(), k -> passing(calculation, better.get(k)));
            best = found.isPresent() ? found : best;
        }
        return best;
    }

    /** By bisection, strictly between two numbers. */
    private static Optional<Calculation> lowest(int failing, int beyond, IntFunction<Optional<Calculation>> passing) {
        Optional<Calculation> best = Optional.empty();
        for (int low = failing, high = beyond; high - low > 1; ) {
            int middle = (low + high) / 2;
            Optional<Calculation> trial = passing.apply(middle);
            if (trial.isPresent()) {
                high = middle;
                best = trial;
            } else {
                low = middle;
            }
        }
        return best;
    }

    /** Empty too if the slab would be refused. */
    private static Optional<Calculation> passing(Calculation calculation, Build build) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        try {
            return Optional.of(new Calculation(build.appliedTo(calculation)))
                    .filter(trial -> trial.verdict() != Check.Status.FAIL);
        } catch (InvalidInput refused) {
            return Optional.empty();
        }
    }
}
