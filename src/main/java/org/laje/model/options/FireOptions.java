package org.laje.model.options;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laje.model.limits.InvalidInput;

/**
 * What is asked of the slab in a fire.
 *
 * @param minutes the required time of resistance (TRRF); null if fire is not checked
 * @param loadBearingOnly whether it need only stand, because it separates no fire compartments
 */
public record FireOptions(@Nullable Integer minutes, boolean loadBearingOnly) {
    /** Those that the tables of NBR 15200 have. */
    public static final List<Integer> TIMES = List.of(30, 60, 90, 120, 180);

    public static final FireOptions NONE = new FireOptions(null, false);

    public FireOptions {
        if (minutes != null && !TIMES.contains(minutes)) {
            throw new InvalidInput(
                    "fire_min",
                    "error.unknownWord",
                    minutes,
                    TIMES.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
    }
}
