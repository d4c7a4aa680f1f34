package org.laje.text;

import java.math.BigDecimal;
import java.util.List;

/** A unit that people read and type. Inside the program everything is in kN and m, the base units. */
public enum Unit {
    NONE("", 0, 3),
    PERCENT("%", -2, 1),
    M("m", 0, 2),
    CM("cm", -2, 1),
    MM("mm", -3, 2),
    M2("m²", 0, 2),
    M4("m⁴", 0, 6),
    PER_M("/m", 0, 3),
    CM2("cm²", -4, 2),
    CM2_M("cm²/m", -4, 2),
    CM3("cm³", -6, 0),
    CM4("cm⁴", -8, 0),
    M3("m³", 0, 2),
    M3_M2("m³/m²", 0, 3),
    KG("kg", 0, 1),
    HZ("Hz", 0, 2),
    KN("kN", 0, 2),
    KN_M("kN/m", 0, 2),
    KN_M2("kN/m²", 0, 2),
    KN_M3("kN/m³", 0, 1),
    MPA("MPa", 3, 2),
    GPA("GPa", 6, 2),
    KNM("kN·m", 0, 2),
    KNM_M("kN·m/m", 0, 2),
    KNM2("kN·m²", 0, 0),
    KNM_RAD("kN·m/rad", 0, 0),
    KNM_RAD_M("kN·m/rad/m", 0, 0);

    private final String symbol;
    private final int powerOfTen;
    private final int decimals;
    private final double size;

    Unit(String symbol, int powerOfTen, int decimals) {
        this.symbol = symbol;
        this.powerOfTen = powerOfTen;
        this.decimals = decimals;
        this.size = Math.pow(10, powerOfTen);
    }

    public String symbol() {
        return symbol;
    }

    /** The units that measure the same thing, this one among them. */
    public List<Unit> kin() {
        return switch (this) {
            case M, CM, MM -> List.of(M, CM, MM);
            case MPA, GPA -> List.of(MPA, GPA);
            case NONE, PERCENT -> List.of(NONE, PERCENT);
            default -> List.of(this);
        };
    }

    /** In base units. Multiplying by it is far quicker than {@link #toBase}, for a result whose last digit does not matter. */
    public double size() {
        return size;
    }

    public double toBase(double value) {
        return shift(value, powerOfTen);
    }

    public double fromBase(double base) {
        return shift(base, -powerOfTen);
    }

    /** A result's digits: the unit's usual decimals, and more when they would leave under three digits. */
    public Text digits(double base) {
        double value = fromBase(base);
        double size = Math.abs(value);
        int extra = size >= 1 || size < 0.0005 ? 0 : 1;
        return language -> language.fixed(value, decimals + extra);
    }

    /** A result with its unit. */
    public Text result(double base) {
        return withSymbol(digits(base));
    }

    /** A given value with its unit, not rounded to the unit's decimals. */
    public Text given(double base) {
        return withSymbol(language -> language.number(fromBase(base)));
    }

    private Text withSymbol(Text digits) {
        return language -> (digits.in(language) + " " + symbol).strip();
    }

    // Moving the decimal point keeps 7 cm exactly 7 cm through a save; multiplying by 0.01 does not.
    private static double shift(double value, int places) {
        return places == 0 || !Double.isFinite(value)
                ? value
                : BigDecimal.valueOf(value).scaleByPowerOfTen(places).doubleValue();
    }
}
