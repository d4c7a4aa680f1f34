package org.laje.hand.closedform;

import java.util.List;
import java.util.Optional;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Region;
import org.laje.hand.EquivalentSlab;
import org.laje.hand.NotApplicable;
import org.laje.hand.Working;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;

/** The shapes that have a closed form. */
public enum ClosedForm {
    CIRCLE,
    RING,
    TRIANGLE;

    /** By the shape alone: the supports or the loads may still rule it out. */
    public static Optional<ClosedForm> of(Region region) {
        if (TriangleFormulas.isEquilateral(region)) {
            return Optional.of(TRIANGLE);
        }
        return Rim.isRound(region) ? Optional.of(region.loops().size() == 1 ? CIRCLE : RING) : Optional.empty();
    }

    /** For a plate of this shape, with E in MPa. Throws {@link NotApplicable} for what the formulas do not have. */
    public Working work(Plate plate, Expression.Variable modulus, List<PlateLoad> loads) {
        Step rigidity = EquivalentSlab.rigidity(plate.section().profile(), modulus, plate.nu());
        if (!plate.zones().isEmpty()) {
            throw new NotApplicable("zones");
        }
        if (!plate.columns().isEmpty()
                || plate.lines().stream()
                        .anyMatch(line -> plate.region().asEdge(line.curve()).isEmpty())) {
            throw new NotApplicable("edgesOnly");
        }

        return switch (this) {
            case CIRCLE -> CircleFormulas.of(plate, rigidity, loads);
            case RING -> RingFormulas.of(plate, rigidity, loads);
            case TRIANGLE -> TriangleFormulas.of(plate, rigidity, loads);
        };
    }
}
