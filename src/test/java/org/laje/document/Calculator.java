package org.laje.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.laje.formula.Notation;

/** A reader with a pocket calculator: works a formula out from its printed characters and their layout alone. */
final class Calculator {
    private final List<Notation> parts;
    private final char decimalMark;
    private int next;

    private Calculator(List<Notation> parts, char decimalMark) {
        this.parts = parts;
        this.decimalMark = decimalMark;
    }

    static double evaluate(List<Notation> parts, char decimalMark) {
        Calculator calculator = new Calculator(parts, decimalMark);
        double value = calculator.sum();
        calculator.expectEnd();
        return value;
    }

    /** Refuses the other language's decimal mark. */
    static BigDecimal number(String printed, char decimalMark) {
        assertThat(printed).matches("-?\\d+([" + decimalMark + "]\\d+)?");
        return new BigDecimal(printed.replace(decimalMark, '.'));
    }

    private double sum() {
        double total = accept("−") ? -product() : product();
        while (true) {
            if (accept("+")) {
                total += product();
            } else if (accept("−")) {
                total -= product();
            } else {
                return total;
            }
        }
    }

    private double product() {
        double total = factor();
        while (accept("·")) {
            total *= factor();
        }
        return total;
    }

    private double factor() {
        Notation part = parts.get(next++);
        if (part instanceof Notation.Fraction fraction) {
            return valueOf(fraction.above()) / valueOf(fraction.below());
        }
        if (part instanceof Notation.Root root) {
            return Math.sqrt(valueOf(root.inside()));
        }
        if (part instanceof Notation.Brackets brackets) {
            return valueOf(brackets.inside());
        }
        if (part instanceof Notation.Superscript power) {
            assertThat(power.base().plain())
                    .as("a negative base needs brackets")
                    .doesNotStartWith("-");
            return Math.pow(valueOf(power.base()), valueOf(power.exponent()));
        }
        return switch (part.plain()) {
            case "π" -> Math.PI;
            case "exp" -> Math.exp(factor());
            case "ln" -> Math.log(factor());
            case "min" -> Collections.min(arguments());
            case "max" -> Collections.max(arguments());
            default -> number(part.plain(), decimalMark).doubleValue();
        };
    }

    private List<Double> arguments() {
        Calculator inner = new Calculator(opened(((Notation.Brackets) parts.get(next++)).inside()), decimalMark);
        List<Double> values = new ArrayList<>();
        do {
            values.add(inner.sum());
        } while (inner.accept(";"));
        inner.expectEnd();
        return values;
    }

    private double valueOf(Notation part) {
        return evaluate(opened(part), decimalMark);
    }

    private static List<Notation> opened(Notation part) {
        return part instanceof Notation.Row row ? row.parts() : List.of(part);
    }

    private boolean accept(String sign) {
        boolean found = next < parts.size() && parts.get(next).plain().strip().equals(sign);
        next += found ? 1 : 0;
        return found;
    }

    private void expectEnd() {
        assertThat(parts.subList(next, parts.size())).as("left unread").isEmpty();
    }
}
