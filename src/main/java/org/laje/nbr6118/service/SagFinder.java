package org.laje.nbr6118.service;

import java.util.List;
import org.laje.geometry.Point;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.spans.Framing;

/** Finds the places at which deflection is checked. */
interface SagFinder {
    static SagFinder of(Framing framing) {
        return framing.layout()
                .oneWayRuns()
                .<SagFinder>map(runs -> new RibSags(framing, runs))
                .orElseGet(() -> new SagPlaces(framing));
    }

    /** Downward and upward. Never empty. */
    List<SagPlace> in(Actions actions, Combination combination);

    /** With the span and the panel that a point belongs to. */
    SagPlace at(Point point);
}
