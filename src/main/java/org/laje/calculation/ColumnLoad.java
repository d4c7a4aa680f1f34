package org.laje.calculation;

import java.util.List;
import java.util.stream.IntStream;
import org.laje.nbr6118.actions.Combination;
import org.laje.plate.Reactions;

/** What the slab puts on one column, unfactored. The imposed part is a difference, since cases do not add up where corners lift. */
public record ColumnLoad(Reactions.OnColumn permanent, Reactions.OnColumn imposed) {
    /** In the file's order. */
    public static List<ColumnLoad> of(Calculation calculation) {
        List<Reactions.OnColumn> all = calculation.elastic().reactions().columns();
        if (all.isEmpty()) {
            return List.of();
        }
        List<Reactions.OnColumn> permanent =
                calculation.cases().combined(Combination.PERMANENT).reactions().columns();
        return IntStream.range(0, all.size())
                .mapToObj(i -> new ColumnLoad(permanent.get(i), all.get(i).plus(-1, permanent.get(i))))
                .toList();
    }
}
