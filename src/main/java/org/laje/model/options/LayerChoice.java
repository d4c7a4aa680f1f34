package org.laje.model.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Limits;
import org.laje.model.limits.Range;

/**
 * What the user fixes in one layer of bars; whatever is null is chosen by the program.
 *
 * @param groups all the layer's bars, placed by the user; empty for a layer that is to have none
 */
public record LayerChoice(
        @Nullable Double depth,
        @Nullable Double area,
        @Nullable Double diameter,
        @Nullable Double spacing,
        @Nullable List<BarGroup> groups) {
    private static final int MOST_GROUPS = 500;

    public static final LayerChoice AUTOMATIC = new LayerChoice(null, null, null, null);

    public LayerChoice {
        Range.DEPTH.checkIfGiven("d_cm", depth);
        Range.STEEL_AREA.checkIfGiven("As_cm2_m", area);
        Range.DIAMETER.checkIfGiven("diameter_mm", diameter);
        Range.SPACING.checkIfGiven("spacing_cm", spacing);
        if (area != null && spacing != null) {
            throw new InvalidInput("As_cm2_m", "error.either", "As_cm2_m", "spacing_cm");
        }
        if (groups != null) {
            groups = Limits.atMost("groups", MOST_GROUPS, groups);
            if (area != null || diameter != null || spacing != null) {
                throw new InvalidInput(
                        area != null ? "As_cm2_m" : diameter != null ? "diameter_mm" : "spacing_cm",
                        "error.groups.either");
            }
        }
    }

    public LayerChoice(
            @Nullable Double depth, @Nullable Double area, @Nullable Double diameter, @Nullable Double spacing) {
        this(depth, area, diameter, spacing, null);
    }

    public boolean hasOwnGroups() {
        return groups != null;
    }

    /** Empty too where the program places the bars. */
    public List<BarGroup> ownGroups() {
        return groups == null ? List.of() : groups;
    }

    /** Whether the user set how much steel there is, and left its places to the program. */
    public boolean fixesSteel() {
        return area != null || (diameter != null && spacing != null);
    }
}
