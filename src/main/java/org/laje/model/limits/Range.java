package org.laje.model.limits;

import org.jspecify.annotations.Nullable;
import org.laje.text.NumberParser;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Each kind of number that a user gives: the unit it is written in, and its limits in that unit. */
public enum Range {
    SPAN(Unit.M, 0.3, 50),
    COORDINATE(Unit.M, -100, 100),
    BULGE(Unit.NONE, -20, 20),
    LENGTH(Unit.M, 0.01, 10_000),
    OPENING(Unit.M, 0.05, 50),
    THICKNESS(Unit.CM, 1, 100),
    FLANGE(Unit.CM, 1, 50),
    RIB_SPACING(Unit.CM, 15, 250),
    RIB_WIDTH(Unit.CM, 2, 200),
    JOIST_BASE(Unit.CM, 8, 100),
    FILLER(Unit.KN_M3, 0, 25),
    SIDE_BY_SIDE(Unit.NONE, 1, 6),
    SUPPORT_WIDTH(Unit.CM, 0, 200),
    SECTION(Unit.CM, 5, 300),
    FOOTPRINT(Unit.CM, 1, 1000),
    POISSON(Unit.NONE, 0, 0.49),
    MODULUS(Unit.GPA, 1, 300),
    STRENGTH(Unit.MPA, 20, 90),
    TENSILE_STRENGTH(Unit.MPA, 0.5, 8),
    UNIT_WEIGHT(Unit.KN_M3, 0.01, 200),
    LAYER(Unit.CM, 0.01, 500),
    FINISH(Unit.CM, 0, 100),
    WALL_THICKNESS(Unit.CM, 1, 100),
    WALL_WEIGHT(Unit.KN_M2, 0.01, 50),
    HEIGHT(Unit.M, 0.1, 20),
    PRESSURE(Unit.KN_M2, -1000, 1000),
    LINE_LOAD(Unit.KN_M, -1000, 1000),
    LINE_WEIGHT(Unit.KN_M, 0, 100),
    FORCE(Unit.KN, -10_000, 10_000),
    WHEEL(Unit.KN, 0.01, 1000),
    MOMENT(Unit.KNM_M, -1000, 1000),
    SPRING(Unit.KNM_RAD_M, 0, 1e12),
    COLUMN_SPRING(Unit.KNM_RAD, 0, 1e10),
    STOREY(Unit.M, 0.5, 30),
    SET_BACK(Unit.M, 0, 25),
    BENDING_STIFFNESS(Unit.KNM2, 1, 1e10),
    TORSION_STIFFNESS(Unit.KNM2, 0, 1e10),
    SHARE(Unit.NONE, 0, 1),
    GAMMA(Unit.NONE, 0.5, 3),
    TERMS(Unit.NONE, 1, 200),
    DEFLECTION(Unit.MM, -10_000, 10_000),
    SIDE_RATIO(Unit.NONE, 0.1, 10),
    RATIO_STEP(Unit.NONE, 0.001, 10),
    LOAD_RATIO(Unit.NONE, 1, 100),
    DEPTH(Unit.CM, 0.5, 100),
    STEEL_AREA(Unit.CM2_M, 0, 400),
    DIAMETER(Unit.MM, 4, 32),
    SPACING(Unit.CM, 3, 100),
    RINGS(Unit.NONE, 3, 12),
    STUD_STRESS(Unit.MPA, 100, 435),
    COVER(Unit.CM, 1, 10),
    AGE(Unit.NONE, 0.1, 600),
    PRECAMBER(Unit.MM, 0, 200),
    FREQUENCY(Unit.HZ, 1, 30),
    PLASTIC_MOMENT(Unit.KNM_M, 0, 10_000),
    KAPPA(Unit.NONE, 0.5, 1),
    STRIP_SHARE(Unit.NONE, 0.1, 0.3),
    FIGURE(Unit.NONE, -1e9, 1e9);

    private final Unit unit;
    private final double least;
    private final double most;

    Range(Unit unit, double least, double most) {
        this.unit = unit;
        this.least = unit.toBase(least);
        this.most = unit.toBase(most);
    }

    public Unit unit() {
        return unit;
    }

    /** Refuses a value outside the limits, and names another unit in which its digits would fit. */
    public void check(String field, double base) {
        if (holds(base)) {
            return;
        }
        if (!Double.isFinite(base)) {
            throw new InvalidInput(field, "error.notNumber", String.valueOf(base));
        }
        Text outside = Text.of("error.range", unit.given(base), unit.fromBase(least), unit.given(most));
        for (Unit meant : unit.kin()) {
            double mended = meant.toBase(unit.fromBase(base));
            if (holds(mended) && (unit != Unit.NONE || (base >= 1 && most <= 1))) {
                throw new InvalidInput(field, "error.range.slip", outside, meant.given(mended), unit.given(mended));
            }
        }
        throw new InvalidInput(field, outside);
    }

    public void checkIfGiven(String field, @Nullable Double base) {
        if (base != null) {
            check(field, base);
        }
    }

    /** The same value, if it is within the limits. */
    public double checked(double base) {
        check("", base);
        return base;
    }

    /** The value of a typed number, in base units, if it can be read and is within the limits. */
    public double parse(String typed) {
        if (typed.isBlank()) {
            throw new InvalidInput("", "error.missing");
        }
        try {
            return checked(NumberParser.parse(typed, unit));
        } catch (NumberParser.Unreadable e) {
            throw new InvalidInput("", e.reason());
        }
    }

    private boolean holds(double base) {
        return base >= least && base <= most;
    }
}
