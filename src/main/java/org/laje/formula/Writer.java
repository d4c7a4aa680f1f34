package org.laje.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.laje.text.Language;
import org.laje.text.Words;

/** Writes an expression with the brackets that it needs, given a way to write each variable. */
final class Writer {
    private final Language language;
    private final Function<Expression.Variable, Notation> variables;

    Writer(Language language, Function<Expression.Variable, Notation> variables) {
        this.language = language;
        this.variables = variables;
    }

    Notation write(Expression expression) {
        if (expression instanceof Expression.Variable variable) {
            return variables.apply(variable);
        }
        if (expression instanceof Expression.Constant constant) {
            return new Notation.Atom(constant.name().isEmpty() ? language.number(constant.value()) : constant.name());
        }
        if (expression instanceof Expression.Sum sum) {
            return sum(sum);
        }
        if (expression instanceof Expression.Product product) {
            return row(List.of(factor(product.left()), new Notation.Operator("·"), factor(product.right())));
        }
        if (expression instanceof Expression.Quotient quotient) {
            return new Notation.Fraction(write(quotient.above()), write(quotient.below()));
        }
        if (expression instanceof Expression.Power power) {
            Notation base = write(power.base());
            boolean single = base instanceof Notation.Subscript || (base instanceof Notation.Atom && !isNegative(base));
            return new Notation.Superscript(single ? base : new Notation.Brackets(base), write(power.exponent()));
        }
        return call((Expression.Call) expression);
    }

    private Notation sum(Expression.Sum sum) {
        List<Notation> parts = new ArrayList<>();
        for (Expression.Term term : sum.terms()) {
            boolean leads = parts.isEmpty() && !term.subtracted();
            if (!leads) {
                parts.add(
                        parts.isEmpty()
                                ? new Notation.Atom("−")
                                : new Notation.Operator(term.subtracted() ? "−" : "+"));
            }
            parts.add(leads ? write(term.expression()) : factor(term.expression()));
        }
        return row(parts);
    }

    private Notation call(Expression.Call call) {
        if (call.operation() == Operation.SQRT) {
            return new Notation.Root(write(call.arguments().get(0)));
        }
        List<Notation> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            if (!arguments.isEmpty()) {
                arguments.add(new Notation.Atom("; "));
            }
            arguments.add(write(argument));
        }
        return row(List.of(new Notation.Atom(Words.of(call.operation())), new Notation.Brackets(row(arguments))));
    }

    private Notation factor(Expression expression) {
        Notation written = write(expression);
        return expression instanceof Expression.Sum || isNegative(written) ? new Notation.Brackets(written) : written;
    }

    private static boolean isNegative(Notation written) {
        return written instanceof Notation.Atom atom && atom.plain().startsWith("-");
    }

    /** Rows within rows are opened up, so that a long line can break at any of its operators. */
    static Notation.Row row(List<Notation> parts) {
        return new Notation.Row(parts.stream()
                .flatMap(part -> part instanceof Notation.Row inner ? inner.parts().stream() : Stream.of(part))
                .toList());
    }
}
