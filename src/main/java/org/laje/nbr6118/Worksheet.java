package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Steps written down in order. Keys name sentences under {@code step.}. */
final class Worksheet {
    private final List<Step> steps = new ArrayList<>();

    Expression.Variable step(String key, String symbol, Expression expression, Unit unit, String clause) {
        return add(new Step(Text.of("step." + key), symbol, expression, unit).per(clause));
    }

    Expression.Variable step(String key, String symbol, Expression expression, Unit unit) {
        return step(key, symbol, expression, unit, "");
    }

    /** A value that comes from the analysis or from an earlier part of the sheet. */
    Expression.Variable found(Text label, String symbol, double base, Unit unit) {
        return add(new Step(label, symbol, Expression.found(symbol, base, unit), unit));
    }

    Expression.Variable found(String key, String symbol, double base, Unit unit) {
        return found(Text.of("step." + key), symbol, base, unit);
    }

    Expression.Variable add(Step step) {
        steps.add(step);
        return step.result();
    }

    void addAll(List<Step> more) {
        steps.addAll(more);
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }
}
