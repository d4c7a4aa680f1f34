package org.laje.formula;

/** A name with a subscript, which may be empty. */
public record Symbol(String name, String subscript) {
    /** From a spelling such as {@code "f_ck"}. */
    public static Symbol of(String spelling) {
        int mark = spelling.indexOf('_');
        return mark < 0
                ? new Symbol(spelling, "")
                : new Symbol(spelling.substring(0, mark), spelling.substring(mark + 1));
    }

    public String plain() {
        return name + subscript;
    }

    Notation notation() {
        Notation base = new Notation.Atom(name);
        return subscript.isEmpty() ? base : new Notation.Subscript(base, new Notation.Atom(subscript));
    }
}
