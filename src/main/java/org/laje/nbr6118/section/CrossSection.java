package org.laje.nbr6118.section;

import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.text.Unit;

/** A metre of solid slab, or one rib with its flange, bent one way. Its steps are for that width; plain numbers are for each metre of slab. */
public interface CrossSection {
    /** 1, or the ribs' spacing. */
    double width();

    boolean isRib();

    default Unit momentUnit() {
        return isRib() ? Unit.KNM : Unit.KNM_M;
    }

    default Unit areaUnit() {
        return isRib() ? Unit.CM2 : Unit.CM2_M;
    }

    /** A moment on each metre, as a variable for this width. */
    default Expression.Variable moment(String symbol, double perMetre) {
        return Expression.found(symbol, perMetre * width(), momentUnit());
    }

    /** The same for an area of steel. */
    default Expression.Variable area(String symbol, double perMetre) {
        return Expression.found(symbol, perMetre * width(), areaUnit());
    }

    /** The nominal cover of the face in tension. */
    double cover();

    /** How much of its width is concrete at that face. */
    double tensionShare();

    /** What the other steps take as known; nothing for a rectangle. */
    List<Step> shape();

    /** Ic. */
    Step grossInertia();

    /** Mr. */
    Step crackingMoment();

    /** The design moment that it may carry with no bars (24.5.2). */
    Step plainCapacity();

    /** The same, for each metre. */
    default double plainMoment() {
        return plainCapacity().base() / width();
    }

    /** Md,min, which sizes the minimum steel (17.3.5.2.1). */
    Step leastMoment();

    /** So many per cent of the gross area, in its unit of area. */
    Expression percentOfArea(double percent);

    /** As {@link Section#depth}. */
    Step depth(double diameter, double outerDiameter);

    /** Ultimate bending with the tension steel at an effective depth. */
    Flexure flexure(double depth);

    /** Stage II with this steel, in m²/m, at an effective depth. Its steps go on the sheet. */
    CrackedSection cracked(Worksheet sheet, double steel, double depth, Expression modularRatio);
}
