package org.laje.model.options;

import org.jspecify.annotations.Nullable;
import org.laje.model.limits.Range;

/**
 * What the user asks of the studs or stirrups, as from a supplier's range. Each can only make them closer, more or weaker than the code
 * would allow; null leaves it to the code.
 *
 * @param rings the fewest
 * @param first the furthest from the face to the first ring
 * @param spacing the furthest from ring to ring
 * @param diameter the thinnest
 * @param stress the greatest fywd
 */
public record StudLimits(
        @Nullable Integer rings,
        @Nullable Double first,
        @Nullable Double spacing,
        @Nullable Double diameter,
        @Nullable Double stress) {
    public static final StudLimits NONE = new StudLimits(null, null, null, null, null);

    public StudLimits {
        Range.RINGS.checkIfGiven("rings", rings == null ? null : rings.doubleValue());
        Range.SPACING.checkIfGiven("first_cm", first);
        Range.SPACING.checkIfGiven("spacing_cm", spacing);
        Range.DIAMETER.checkIfGiven("diameter_mm", diameter);
        Range.STUD_STRESS.checkIfGiven("fywd_MPa", stress);
    }
}
