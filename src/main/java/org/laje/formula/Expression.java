package org.laje.formula;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.text.Unit;

/** Arithmetic on numbers as a reader sees them: each variable is in the unit that it is printed in. */
public sealed interface Expression {
    /** The value, with each variable read through the function. */
    double evaluate(ToDoubleFunction<Variable> reading);

    default double value() {
        return evaluate(Variable::value);
    }

    /** A variable from a value in base units, to be shown in the given unit. */
    static Variable given(String symbol, double base, Unit unit) {
        return new Variable(Symbol.of(symbol), unit.fromBase(base), true);
    }

    /** A pure number that the user or a table gave. */
    static Variable given(String symbol, double value) {
        return given(symbol, value, Unit.NONE);
    }

    /** A value in base units that was computed elsewhere, and so is rounded in print. */
    static Variable found(String symbol, double base, Unit unit) {
        return new Variable(Symbol.of(symbol), base / unit.size(), false);
    }

    static Expression number(double value) {
        return new Constant(value, "");
    }

    static Expression pi() {
        return new Constant(Math.PI, "π");
    }

    static Expression sum(List<? extends Expression> terms) {
        return terms.isEmpty()
                ? number(0)
                : terms.size() == 1
                        ? terms.get(0)
                        : new Sum(terms.stream()
                                .map(term -> new Term(term, false))
                                .toList());
    }

    static Expression min(Expression... arguments) {
        return new Call(Operation.MIN, List.of(arguments));
    }

    static Expression max(Expression... arguments) {
        return new Call(Operation.MAX, List.of(arguments));
    }

    default Expression plus(Expression other) {
        return Sum.extend(this, new Term(other, false));
    }

    default Expression minus(Expression other) {
        return Sum.extend(this, new Term(other, true));
    }

    default Expression negated() {
        return new Sum(List.of(new Term(this, true)));
    }

    default Expression times(Expression other) {
        return new Product(this, other);
    }

    default Expression over(Expression other) {
        return new Quotient(this, other);
    }

    default Expression over(double divisor) {
        return over(number(divisor));
    }

    default Expression power(Expression exponent) {
        return new Power(this, exponent);
    }

    default Expression power(double exponent) {
        return power(number(exponent));
    }

    default Expression apply(Operation operation) {
        return new Call(operation, List.of(this));
    }

    default Expression sqrt() {
        return apply(Operation.SQRT);
    }

    /** A named value. An exact one is printed in full, any other rounded. */
    record Variable(Symbol symbol, double value, boolean exact) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<Variable> reading) {
            return reading.applyAsDouble(this);
        }
    }

    /** A number of the formula itself, printed by its name if it has one. */
    record Constant(double value, String name) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<Variable> reading) {
            return value;
        }
    }

    /** One term of a sum. */
    record Term(Expression expression, boolean subtracted) {}

    /** Terms added and subtracted in order. */
    record Sum(List<Term> terms) implements Expression {
        static Sum extend(Expression left, Term last) {
            List<Term> earlier = left instanceof Sum sum ? sum.terms : List.of(new Term(left, false));
            return new Sum(Stream.concat(earlier.stream(), Stream.of(last)).toList());
        }

        @Override
        public double evaluate(ToDoubleFunction<Variable> reading) {
            double total = 0;
            for (Term term : terms) {
                total += (term.subtracted ? -1 : 1) * term.expression.evaluate(reading);
            }
            return total;
        }
    }

    /** Two factors. */
    record Product(Expression left, Expression right) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<Variable> reading) {
            return left.evaluate(reading) * right.evaluate(reading);
        }
    }

    /** A fraction. */
    record Quotient(Expression above, Expression below) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<Variable> reading) {
            return above.evaluate(reading) / below.evaluate(reading);
        }
    }

    /** A base raised to an exponent. */
    record Power(Expression base, Expression exponent) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<Variable> reading) {
            return Math.pow(base.evaluate(reading), exponent.evaluate(reading));
        }
    }

    /** A function of its arguments. */
    record Call(Operation operation, List<Expression> arguments) implements Expression {
        @Override
        public double evaluate(ToDoubleFunction<Variable> reading) {
            return operation.of(arguments.stream()
                    .mapToDouble(argument -> argument.evaluate(reading))
                    .toArray());
        }
    }
}
