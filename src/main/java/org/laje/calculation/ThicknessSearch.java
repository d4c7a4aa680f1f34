package org.laje.calculation;

import java.util.Optional;
import org.laje.formula.Check;
import org.laje.model.Slab;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.GeneralChecks;
import org.laje.text.Unit;

/** Finds the thinnest slab, in whole centimetres and with every layer left to the program, in which no check fails. Zones keep their thickness. */
public final class ThicknessSearch {
    private static final int THICKEST = 100;

    private ThicknessSearch() {}

    /** Empty if no thickness is enough: the concrete class or the cover may be at fault.  */
    public static Optional<Slab> thinnest(Calculation calculation) {
        Slab slab = calculation.slab();
        int failing = (int) Math.round(100 * GeneralChecks.leastThickness(calculation.basis())) - 1;
        int trial = (int) Math.round(100 * GeneralChecks.firstGuess(calculation.basis()));
        for (int stride = 2; !passes(slab, trial); stride *= 2) {
            if (trial == THICKEST) {
                return Optional.empty();
            }
            failing = trial;
            trial = Math.min(THICKEST, trial + stride);
        }
        while (trial - failing > 1) {
            int middle = (failing + trial) / 2;
            if (passes(slab, middle)) {
                trial = middle;
            } else {
                failing = middle;
            }
        }
        return Optional.of(resized(slab, trial));
    }

    private static boolean passes(Slab slab, int centimetres) {
        return new Calculation(resized(slab, centimetres)).design().verdict() != Check.Status.FAIL;
    }

    private static Slab resized(Slab slab, int centimetres) {
        DesignOptions design = slab.options().design();
        return slab.withDesign(design.automatic(design.basis())).withThickness(Unit.CM.toBase(centimetres));
    }
}
