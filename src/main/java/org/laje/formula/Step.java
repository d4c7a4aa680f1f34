package org.laje.formula;

import java.util.ArrayList;
import java.util.List;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * One line of a calculation: symbol = formula = formula with numbers = result.
 *
 * @param expression gives the result in {@code unit}
 * @param clause where the rule comes from; may be blank
 */
public record Step(Text label, Symbol symbol, Expression expression, Unit unit, Text clause) {
    private static final int RESULT_DIGITS = 4;
    private static final int EXACT_DIGITS = 9;
    private static final int MOST_DIGITS = 15;

    public Step(Text label, String symbol, Expression expression, Unit unit) {
        this(label, Symbol.of(symbol), expression, unit, Text.literal(""));
    }

    /** A value that needs no arithmetic. */
    public static Step given(Text label, String symbol, double base, Unit unit) {
        return new Step(label, symbol, Expression.given(symbol, base, unit), unit);
    }

    public Step per(Text source) {
        return new Step(label, symbol, expression, unit, source);
    }

    public Step per(String source) {
        return per(Text.literal(source));
    }

    /** The result in base units. */
    public double base() {
        return isGiven() ? unit.toBase(expression.value()) : unit.size() * expression.value();
    }

    /** The result, for use in a later step. */
    public Expression.Variable result() {
        return new Expression.Variable(symbol, expression.value(), isGiven());
    }

    /** The whole line; a part that would only repeat the one before it is left out. */
    public Notation.Row notation(Language language) {
        int digits = digitsToReproduce();
        Notation numbers = new Writer(
                        language,
                        variable ->
                                new Notation.Atom(language.significant(variable.value(), digitsOf(variable, digits))))
                .write(expression);
        Notation formula = new Writer(language, variable -> variable.symbol().notation()).write(expression);
        List<Notation> parts = new ArrayList<>(List.of(symbol.notation()));
        Notation equals = new Notation.Operator("=");
        if (!formula.equals(numbers) && !formula.equals(symbol.notation())) {
            parts.addAll(List.of(equals, formula));
        }
        if (!(numbers instanceof Notation.Atom)) {
            parts.addAll(List.of(equals, numbers));
        }
        double value = expression.value();
        parts.addAll(List.of(
                equals,
                new Notation.Atom((language.significant(value, resultDigits()) + " " + unit.symbol()).strip())));
        return Writer.row(parts);
    }

    private boolean isGiven() {
        return expression instanceof Expression.Variable variable && variable.exact();
    }

    private int resultDigits() {
        return isGiven() ? EXACT_DIGITS : atLeastWhole(expression.value(), RESULT_DIGITS);
    }

    /** The fewest digits with which a calculator gets the printed result from the printed numbers. */
    private int digitsToReproduce() {
        double printed = rounded(expression.value(), resultDigits());
        for (int digits = RESULT_DIGITS; digits < MOST_DIGITS; digits++) {
            int tried = digits;
            if (rounded(
                            expression.evaluate(variable -> rounded(variable.value(), digitsOf(variable, tried))),
                            resultDigits())
                    == printed) {
                return digits;
            }
        }
        return MOST_DIGITS;
    }

    private static int digitsOf(Expression.Variable variable, int digits) {
        return variable.exact() ? Math.max(EXACT_DIGITS, digits) : atLeastWhole(variable.value(), digits);
    }

    private static int atLeastWhole(double value, int digits) {
        return Math.abs(value) < 1 || !Double.isFinite(value)
                ? digits
                : Math.max(digits, (int) Math.log10(Math.abs(value)) + 1);
    }

    private static double rounded(double value, int digits) {
        return Double.isFinite(value) ? Language.round(value, digits).doubleValue() : value;
    }
}
