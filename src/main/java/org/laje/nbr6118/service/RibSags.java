package org.laje.nbr6118.service;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.structure.RibRuns;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6118.spans.RibLine;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.Sense;

/** Where the deflection of one-way ribs is checked: in each span of each rib, which cracks and sags on its own. */
final class RibSags implements SagFinder {
    /** Half the width of the sliver of plan that stands for a rib. */
    private static final double SLIVER = 0.01;

    private final Framing framing;
    private final RibRuns runs;
    private final Axis axis;

    RibSags(Framing framing, RibRuns runs) {
        this.framing = framing;
        this.runs = runs;
        this.axis = runs.axis();
    }

    @Override
    public List<SagPlace> in(Actions actions, Combination combination) {
        Envelope envelope = actions.envelope(combination);
        List<SagPlace> places = new ArrayList<>();
        for (double level : framing.ribs().along(axis).stream()
                .mapToDouble(RibLine::level)
                .distinct()
                .toArray()) {
            for (RibRuns.Run run : runs.at(level)) {
                List<RibRuns.Span> spans = run.spans();
                for (int k = 0; k < spans.size(); k++) {
                    RibRuns.Span span = spans.get(k);
                    Box line = span.line(axis).bounds();
                    places.add(on(
                            span,
                            span,
                            envelope.extreme(Field.W, Sense.MAX, line).at(),
                            SagPlace.Movement.DOWN));
                    Extreme rise = envelope.extreme(Field.W, Sense.MIN, line);
                    if (rise.value() < -Point.SAME) {
                        // A tip rises because the span behind it sags and turns its root.
                        RibRuns.Span behind =
                                spans.get(Math.max(0, Math.min(spans.size() - 1, span.end() == null ? k - 1 : k + 1)));
                        places.add(on(span, span.hasFreeEnd() ? behind : span, rise.at(), SagPlace.Movement.UP));
                    }
                }
            }
        }
        return places.isEmpty() ? List.of(at(framing.region().deepest())) : places;
    }

    @Override
    public SagPlace at(Point point) {
        RibRuns.Span span = runs.spansAt(point).stream()
                .max(Comparator.comparingDouble(RibSags::length))
                .orElseGet(() -> runs.spansAt(framing.region().deepest()).get(0));
        return on(span, span, point, SagPlace.Movement.EITHER);
    }

    /** {@code cracked} is the span whose stiffness it has. */
    private SagPlace on(RibRuns.Span span, RibRuns.Span cracked, Point at, SagPlace.Movement movement) {
        Box sliver = Box.between(
                axis.point(cracked.from(), cracked.level() - SLIVER),
                axis.point(cracked.to(), cracked.level() + SLIVER));
        return new SagPlace(
                at,
                Math.max(length(span), length(cracked)),
                cracked.hasFreeEnd() ? SagPlace.Carried.BY_ROOT : SagPlace.Carried.BY_SPAN,
                List.of(sliver.region()),
                movement);
    }

    private static double length(RibRuns.Span span) {
        return span.hasFreeEnd() ? 2 * span.length() : span.length();
    }
}
