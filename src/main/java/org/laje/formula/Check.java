package org.laje.formula;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * One requirement, with how much of its limit the slab uses.
 *
 * @param id its name in JSON
 * @param ratio at most 1 to pass; NaN when the check could not be made
 * @param advice why the check could not be made; else empty
 * @param prescriptive whether it is a rule of size or class, which a sound slab often meets at exactly 100 %
 */
public record Check(
        String id, Text title, String clause, List<Step> steps, double ratio, Text advice, boolean prescriptive) {
    /** The outcome of one check, or of all: the worst of theirs. */
    public enum Status {
        PASS,
        INCOMPLETE,
        FAIL
    }

    /** Titled by the sentence {@code check.} + id, with these arguments. */
    public static Check of(
            String id, String clause, List<Step> steps, Expression demand, Expression limit, Object... arguments) {
        Step use = new Step(
                        Text.of("step.use"),
                        "η",
                        Expression.number(100).times(demand).over(limit),
                        Unit.PERCENT)
                .per(clause);
        double ratio = Double.isNaN(use.base()) || limit.value() <= 0 ? Double.POSITIVE_INFINITY : use.base();
        return new Check(
                id,
                Text.of("check." + id, arguments),
                clause,
                Stream.concat(steps.stream(), Stream.of(use)).toList(),
                ratio,
                Text.literal(""),
                false);
    }

    public static Check notMade(String id, String clause, Text why, Object... arguments) {
        return new Check(id, Text.of("check." + id, arguments), clause, List.of(), Double.NaN, why, false);
    }

    /** The one that uses most of its limit, and any that could not be made. */
    public static List<Check> worst(List<Check> alike) {
        return Stream.concat(
                        alike.stream()
                                .filter(check -> !Double.isNaN(check.ratio))
                                .max(Comparator.comparingDouble(Check::ratio))
                                .stream(),
                        alike.stream().filter(check -> Double.isNaN(check.ratio)))
                .toList();
    }

    public Check asRule() {
        return new Check(id, title, clause, steps, ratio, advice, true);
    }

    public Check named(String other) {
        return new Check(other, title, clause, steps, ratio, advice, prescriptive);
    }

    public Status status() {
        return Double.isNaN(ratio) ? Status.INCOMPLETE : ratio <= 1 + 1e-9 ? Status.PASS : Status.FAIL;
    }
}
