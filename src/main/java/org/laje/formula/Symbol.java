package org.laje.formula;

/** A name with a subscript, which may be empty. */
public record Symbol(String name, String subscript) {
    /** From a spelling such as {@code "f_ck"}. A prime just after the mark belongs to the name. */
    public static Symbol of(String spelling) {
        String[] parts = spelling.replace("_′", "′_").split("_", 2);
        return new Symbol(parts[0], parts.length > 1 ? parts[1] : "");
    }

    public String plain() {
        return name + subscript;
    }

    /** A ratio that is known as one value, such as {@code "I_c/I_eq"}, is set as a fraction. */
    Notation notation() {
        int stroke = subscript.indexOf('/');
        if (stroke > 0) {
            return new Notation.Fraction(
                    new Symbol(name, subscript.substring(0, stroke)).notation(),
                    of(subscript.substring(stroke + 1)).notation());
        }
        Notation base = new Notation.Atom(name);
        return subscript.isEmpty() ? base : new Notation.Subscript(base, new Notation.Atom(subscript));
    }
}
