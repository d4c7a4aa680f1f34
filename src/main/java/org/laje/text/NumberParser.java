package org.laje.text;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number as people type it: with a decimal comma or point, and perhaps a unit. */
public final class NumberParser {
    private static final int LONGEST = 60;
    private static final Pattern SHAPE = Pattern.compile("([+-]?[\\d.,]*\\d[.,]?(?:e[+-]?\\d{1,3})?)(\\D.*)?");
    private static final Pattern PLAIN = Pattern.compile("[+-]?\\d*[.,]?\\d*(?:e.*)?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:(?:\\.\\d{3})+(?:,\\d*)?|(?:,\\d{3})+(?:\\.\\d*)?)");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** Units whose usual values run to thousands, so that "28.000" may be either. */
    private static final Set<Unit> LARGE = EnumSet.of(Unit.KNM2, Unit.KNM_RAD_M);

    private NumberParser() {}

    /** Why a text was not read. */
    public static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient Text reason;

        private Unreadable(String key, Object... arguments) {
            this.reason = Text.of(key, arguments);
        }

        public Text reason() {
            return reason;
        }
    }

    /** The value in base units. A number with no unit is taken in the given one. */
    public static double parse(String typed, Unit unit) throws Unreadable {
        String shown = typed.length() > LONGEST ? typed.substring(0, LONGEST) + "…" : typed.strip();
        Matcher shape = SHAPE.matcher(
                shown.replaceAll("\\h", " ").strip().toLowerCase(Locale.ROOT).replace('−', '-'));
        if (!shape.matches()) {
            throw new Unreadable("error.notNumber", shown);
        }
        String digits = shape.group(1);

        if (!PLAIN.matcher(digits).matches()) {
            if (!GROUPED.matcher(digits).matches()) {
                throw new Unreadable("error.notNumber", shown);
            }
            digits = digits.replace(digits.replaceAll("[^.,]", "").substring(0, 1), "");
        }
        String suffix = shape.group(2) == null ? "" : compact(shape.group(2));
        for (Unit meant : unit.kin()) {
            if (suffix.isEmpty() ? meant == unit : suffix.equals(compact(meant.symbol()))) {
                if (runsToThousands(meant, unit)
                        && THOUSANDS_OR_DECIMALS.matcher(digits).matches()) {
                    throw new Unreadable(
                            "error.ambiguousNumber",
                            shown,
                            digits.replaceAll("[.,]", "") + (suffix.isEmpty() ? "" : " " + meant.symbol()));
                }
                return meant.toBase(Double.parseDouble(digits.replace(',', '.')));
            }
        }
        boolean unitLike = Character.isLetter(suffix.charAt(0)) && unit != Unit.NONE;
        throw unitLike
                ? new Unreadable("error.wrongUnit", shown, unit.symbol())
                : new Unreadable("error.notNumber", shown);
    }

    /** So do the values of a field that are typed in a unit a thousand times smaller than its own: "1.500 mm". */
    private static boolean runsToThousands(Unit typed, Unit ofField) {
        return LARGE.contains(typed) || ofField.toBase(1) >= typed.toBase(1000);
    }

    private static String compact(String symbol) {
        return Words.plain(symbol).replaceAll("(?<=\\p{L})[·.*^]|\\s", "");
    }
}
