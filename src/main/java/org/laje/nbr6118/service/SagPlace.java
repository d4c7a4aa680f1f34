package org.laje.nbr6118.service;

import java.util.Collections;
import java.util.List;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.plate.Field;

/**
 * A point at which deflection is checked.
 *
 * @param span the l of its limits
 * @param panel where the moment that cracks it is sought: its cantilever, or its bays
 */
public record SagPlace(Point at, double span, Carried carried, List<Region> panel, Movement movement) {
    /** Which deflection the span is the limit for. */
    public enum Movement {
        EITHER,
        DOWN,
        UP
    }

    /** Relief lets the spans sag more, which would lift a cantilever beside them; so its tip is read unsoftened. */
    Envelope envelope(Actions actions, Combination combination) {
        return carried == Carried.BY_ROOT ? actions.unsoftenedEnvelope(combination) : actions.envelope(combination);
    }

    /** With its sign; 0 if the point never moves that way. */
    double deflectionUnder(Actions actions, Combination combination) {
        return deflectionIn(envelope(actions, combination));
    }

    double deflectionIn(Envelope envelope) {
        return switch (movement) {
            case EITHER -> envelope.largestAt(Field.W, at);
            case DOWN -> Math.max(0, envelope.greatestAt(Field.W, at));
            case UP -> Math.min(0, envelope.leastAt(Field.W, at));
        };
    }

    SagPlace moving(Movement way) {
        return new SagPlace(at, span, carried, panel, way);
    }

    boolean sharesPanelWith(SagPlace other) {
        return (carried == Carried.BY_ROOT) == (other.carried == Carried.BY_ROOT)
                && !Collections.disjoint(panel, other.panel);
    }

    double greatestSagUnder(Actions actions, Combination combination) {
        return envelope(actions, combination).greatestAt(Field.W, at);
    }

    /** How the slab carries the point, which says whether sagging or hogging cracks govern its stiffness. */
    public enum Carried {
        BY_SPAN,
        BY_ROOT,
        /** The free side of a shallow slab on three sides, or of a wide opening near a fixed support. */
        BY_BOTH
    }
}
