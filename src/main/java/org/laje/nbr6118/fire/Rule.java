package org.laje.nbr6118.fire;

import static org.laje.formula.Expression.number;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Point;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * One row of the tables, set against one place of the slab.
 *
 * @param share the step that gives how much of its limit is used
 * @param doubt why it cannot decide the check; null if it can
 */
record Rule(Row row, List<Step> steps, Step share, @Nullable Text doubt, List<Lack> lacks) {
    private static final Text CODE = Text.literal(FireCheck.CODE);

    /** With its row's own doubt, if it has one. */
    static Rule of(Row row, int minutes, List<Step> steps, Expression share, List<Lack> lacks) {
        Step use = new Step(Text.of("fire.step.use"), "η_i", number(100).times(share), Unit.PERCENT);
        boolean confirmed = row.at(minutes).confirmed();
        Text doubt = confirmed
                ? null
                : Text.of(
                        use.base() <= 1 + Point.SAME ? "fire.unconfirmed.met" : "fire.unconfirmed.unmet",
                        row.title(),
                        minutes,
                        Unit.PERCENT.result(use.base()));
        return new Rule(
                row,
                steps,
                use,
                doubt,
                lacks.stream()
                        .filter(lack -> confirmed && lack.amount() > Point.SAME)
                        .toList());
    }

    /** A figure of a row, with its source. */
    static Step least(Row row, int minutes, String symbol, double size) {
        return Step.given(Text.of("fire.step.least", row.title()), symbol, size, Unit.MM)
                .per(row.at(minutes).confirmed() ? CODE : Text.of("fire.unconfirmed"));
    }

    double ratio() {
        return share.base();
    }

    boolean isMet() {
        return ratio() <= 1 + 1e-9;
    }

    /** The same, unable to pass for a further reason, until these are made good. */
    Rule doubted(Text why, List<Lack> toPass) {
        return new Rule(row, steps, share, doubt == null && isMet() ? why : doubt, toPass);
    }
}
