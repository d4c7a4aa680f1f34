package org.laje.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * One way in which a check might be mended, as changes of growing size.
 *
 * @param likeliest the change to try first
 * @param lastResort whether it is tried only when nothing before it works
 */
record Remedy(List<Change> changes, int likeliest, boolean lastResort) {
    Remedy asLastResort() {
        return new Remedy(changes, likeliest, true);
    }

    Remedy with(Change other) {
        return new Remedy(changes.stream().map(change -> change.and(other)).toList(), likeliest, lastResort);
    }

    static Remedy single(Change change) {
        return new Remedy(List.of(change), 0, false);
    }

    /** The multiples of a step from just beyond a value to a limit, which may lie either way. The likeliest is the first at or past a guess. */
    static Remedy inSteps(double now, double step, double limit, double guess, DoubleFunction<Change> change) {
        double way = Math.signum(step);
        List<Change> changes = new ArrayList<>();
        int likeliest = 0;
        for (long k = (long) Math.floor(now / step + 1e-6) + 1; way * (k * step - limit) < 1e-6; k++) {
            double value = Math.round(k * step * 1e6) / 1e6;
            changes.add(change.apply(value));
            likeliest += way * (guess - value) > 1e-6 ? 1 : 0;
        }
        return new Remedy(changes, Math.min(likeliest, changes.size() - 1), false);
    }
}
