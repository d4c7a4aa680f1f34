package org.laje.nbr6118.spans;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.model.structure.Column;
import org.laje.model.structure.Layout;
import org.laje.model.structure.SupportId;

/** A column that carries the slab itself, with no beam or wall over it. */
public record BareColumn(SupportId.OfColumn id, Column column) {
    /** In the file's order. */
    static List<BareColumn> allOf(Layout layout) {
        return IntStream.range(0, layout.columns().size())
                .mapToObj(k -> new BareColumn(
                        new SupportId.OfColumn(k), layout.columns().get(k)))
                .filter(bare ->
                        layout.lines().stream().noneMatch(line -> line.curve().contains(bare.at())))
                .toList();
    }

    public Point at() {
        return column.at();
    }

    /** As the user counts it, from 1. */
    public int number() {
        return id.index() + 1;
    }

    public boolean isMonolithic() {
        return column.isMonolithic();
    }

    /** Empty if it was given no size. */
    public Optional<Figure> section() {
        return column.section();
    }
}
