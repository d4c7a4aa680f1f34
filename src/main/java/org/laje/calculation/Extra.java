package org.laje.calculation;

import java.util.ArrayList;
import java.util.List;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.text.Text;

/**
 * What a changed slab takes more than the user's, or less if negative.
 *
 * @param concrete in m³
 * @param steel in kg
 */
record Extra(double concrete, double steel) {

    /** The kilograms of placed steel that cost as much as a cubic metre of placed concrete: a round figure of ours. */
    static final double STEEL_FOR_CONCRETE = 60;

    static Extra of(Calculation changed, Calculation given) {
        Schedule then = changed.design().schedule();
        Schedule now = given.design().schedule();
        return new Extra(then.volume() - now.volume(), then.mass() - now.mass());
    }

    /** In kilograms of steel. */
    double cost() {
        return STEEL_FOR_CONCRETE * concrete + steel;
    }

    Text wording() {
        double cubicMetres = Math.round(100 * concrete) / 100.0;
        double kilograms = Math.rint(steel);
        List<Text> parts = new ArrayList<>();
        if (cubicMetres != 0) {
            parts.add(Text.of(cubicMetres > 0 ? "extra.moreConcrete" : "extra.lessConcrete", Math.abs(cubicMetres)));
        }
        if (kilograms != 0) {
            parts.add(Text.of(kilograms > 0 ? "extra.moreSteel" : "extra.lessSteel", Math.abs(kilograms)));
        }
        return parts.isEmpty() ? Text.of("extra.none") : Text.joined("; ", parts);
    }
}
