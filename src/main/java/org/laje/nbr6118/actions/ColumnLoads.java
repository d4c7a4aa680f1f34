package org.laje.nbr6118.actions;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laje.geometry.Point;
import org.laje.model.load.Factors;
import org.laje.model.structure.Corners;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6120.BuildUp;
import org.laje.plate.Reactions;
import org.laje.system.Lazy;

/** The design loads on the columns of one model. With many bays its envelope has only some patterns, so each column's worst is built bay by bay. */
final class ColumnLoads {
    private final Supplier<Envelope> ultimate;
    private final Lazy<List<Reactions>> ofBays;
    private final Lazy<List<Reactions>> ofPermanent;

    ColumnLoads(Framing framing, BuildUp buildUp, Factors factors, Analysis analysis, Supplier<Envelope> ultimate) {
        this.ultimate = ultimate;
        Patterns patterns = new Patterns(framing.plate(), framing.bays(), buildUp);
        // A slab that may lift does not add up.
        boolean addsUp = framing.plate().corners() == Corners.HELD && !patterns.triesAll();
        this.ofBays = new Lazy<>(() -> addsUp
                ? framing.bays().all().stream()
                        .map(bay -> patterns.imposedOn(bay, factors))
                        .filter(loads -> !loads.isEmpty())
                        .map(analysis::reactionsUnder)
                        .toList()
                : List.of());
        this.ofPermanent = new Lazy<>(() -> ofBays.get().isEmpty()
                ? List.of()
                : patterns.permanent(factors).stream()
                        .map(loads -> analysis.solve(loads).reactions())
                        .toList());
    }

    /** Those of the envelope, and the one that makes each of these linear functions of the force and the moments greatest. */
    Stream<Reactions.OnColumn> on(Point column, List<Reactions.OnColumn> forms) {
        List<Reactions.OnColumn> bays =
                ofBays.get().stream().map(reactions -> reactions.column(column)).toList();
        return Stream.concat(
                ultimate.get().solutions().stream()
                        .map(solution -> solution.reactions().column(column)),
                ofPermanent.get().stream()
                        .flatMap(permanent -> forms.stream()
                                .map(form -> bays.stream()
                                        .filter(bay -> form.force() * bay.force()
                                                        + form.moment().dot(bay.moment())
                                                > 0)
                                        .reduce(permanent.column(column), (sum, bay) -> sum.plus(1, bay)))));
    }
}
