package org.laje.nbr6118.service;

import java.util.List;
import org.laje.formula.Step;

/**
 * The deflection at one place with cracking and creep (17.3.2.1), as magnitudes.
 *
 * @param crackingMoment Mr on a metre
 * @param softening the immediate one over the elastic one: by the beam formula, Ic / Ieq
 * @param creep what creep adds, over the immediate one: by the beam formula, αf
 */
public record PointDeflection(
        SagPlace place,
        boolean upward,
        List<Step> steps,
        double crackingMoment,
        double softening,
        double creep,
        double immediate,
        double total) {

    /** Of the appearance check. */
    public double limit() {
        return place.span() / 250;
    }

    double use() {
        return total / limit();
    }
}
