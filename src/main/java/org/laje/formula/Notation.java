package org.laje.formula;

import java.util.List;
import java.util.stream.Collectors;

/** A formula as it is written, ready to be typeset or printed as one line of text. */
public sealed interface Notation {
    /** On one line, with brackets wherever the layout would have shown the grouping. */
    String plain();

    private static String grouped(Notation part) {
        return part instanceof Row || part instanceof Fraction ? "(" + part.plain() + ")" : part.plain();
    }

    /** Characters on the baseline. */
    record Atom(String plain) implements Notation {}

    /** A sign between terms; a long line may break before it. */
    record Operator(String sign) implements Notation {
        @Override
        public String plain() {
            return " " + sign + " ";
        }
    }

    /** Parts side by side. */
    record Row(List<Notation> parts) implements Notation {
        @Override
        public String plain() {
            return parts.stream().map(Notation::plain).collect(Collectors.joining());
        }
    }

    /** One part over another. */
    record Fraction(Notation above, Notation below) implements Notation {
        @Override
        public String plain() {
            return grouped(above) + "/" + grouped(below);
        }
    }

    /** A square root. */
    record Root(Notation inside) implements Notation {
        @Override
        public String plain() {
            return "√" + grouped(inside);
        }
    }

    /** A part in round brackets. */
    record Brackets(Notation inside) implements Notation {
        @Override
        public String plain() {
            return "(" + inside.plain() + ")";
        }
    }

    /** A part with a lowered index. */
    record Subscript(Notation base, Notation index) implements Notation {
        @Override
        public String plain() {
            return base.plain() + index.plain();
        }
    }

    /** A part with a raised exponent. */
    record Superscript(Notation base, Notation exponent) implements Notation {
        @Override
        public String plain() {
            return base.plain()
                    + switch (exponent.plain()) {
                        case "2" -> "²";
                        case "3" -> "³";
                        case "4" -> "⁴";
                        default -> "^" + grouped(exponent);
                    };
        }
    }
}
