package org.laje.plate;

import java.util.List;
import org.laje.geometry.Axis;
import org.laje.text.Unit;

/** The elastic fields. Stresses are those of the bottom face. */
public enum Field implements Quantity {
    W("w", Unit.MM, 0),
    MX("mx", Unit.KNM_M, 2),
    MY("my", Unit.KNM_M, 2),
    MXY("mxy", Unit.KNM_M, 2),
    M1("m1", Unit.KNM_M, 2),
    M2("m2", Unit.KNM_M, 2),
    QX("qx", Unit.KN_M, 3),
    QY("qy", Unit.KN_M, 3),
    SIGMA_X("σx", Unit.MPA, 2),
    SIGMA_Y("σy", Unit.MPA, 2),
    TAU_XY("τxy", Unit.MPA, 2);

    private final String symbol;
    private final Unit unit;
    private final int order;

    Field(String symbol, Unit unit, int order) {
        this.symbol = symbol;
        this.unit = unit;
        this.order = order;
    }

    public String symbol() {
        return symbol;
    }

    public Unit unit() {
        return unit;
    }

    /** Whether its sign depends on the way the axes run, and so needs stating. */
    public boolean isTwist() {
        return this == MXY || this == TAU_XY;
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public double of(PointResult at) {
        return switch (this) {
            case W -> at.w();
            case MX -> at.mx();
            case MY -> at.my();
            case MXY -> at.mxy();
            case M1 -> at.m1();
            case M2 -> at.m2();
            case QX -> at.qx();
            case QY -> at.qy();
            case SIGMA_X -> at.faceStress(Axis.X);
            case SIGMA_Y -> at.faceStress(Axis.Y);
            case TAU_XY -> at.faceShear();
        };
    }

    /** A bending moment is averaged across the bars that carry it. */
    @Override
    public List<Axis> cuts() {
        return switch (this) {
            case MX, SIGMA_X -> List.of(Axis.Y);
            case MY, SIGMA_Y -> List.of(Axis.X);
            default -> Quantity.super.cuts();
        };
    }
}
