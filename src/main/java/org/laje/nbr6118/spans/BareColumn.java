package org.laje.nbr6118.spans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.limits.Size;
import org.laje.model.structure.Column;
import org.laje.model.structure.Layout;
import org.laje.model.structure.SupportId;

/** A column that carries the slab itself, with no beam or wall over it. */
public record BareColumn(
        SupportId.OfColumn id, Point at, @Nullable Size size) {
    /** In the file's order. */
    static List<BareColumn> allOf(Layout layout) {
        List<BareColumn> bare = new ArrayList<>();
        for (int k = 0; k < layout.columns().size(); k++) {
            Column column = layout.columns().get(k);
            if (layout.lines().stream().noneMatch(line -> line.curve().contains(column.at()))) {
                bare.add(new BareColumn(new SupportId.OfColumn(k), column.at(), column.size()));
            }
        }
        return List.copyOf(bare);
    }

    /** As the user counts it, from 1. */
    public int number() {
        return id.index() + 1;
    }

    /** Empty if it was given no size. */
    public Optional<Box> footprint() {
        return Optional.ofNullable(size).map(sides -> sides.around(at));
    }
}
