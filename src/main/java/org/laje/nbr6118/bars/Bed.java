package org.laje.nbr6118.bars;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.spans.BarAxes;

/**
 * The concrete in which bars lie at one level. Bottom bars keep to the highest soffit over their extent, and run straight on through
 * whatever projects below it; so a thicker zone has a bed, and bars, of its own. Top bars have the whole slab.
 */
public final class Bed {
    private final @Nullable Section deepest;
    private final List<Rows> rows;

    /** {@code deepest} is null for the top bars. */
    Bed(@Nullable Section deepest, Region region, BarAxes axes) {
        this.deepest = deepest;
        this.rows = Stream.of(Axis.values())
                .map(axis -> new Rows(region.loops(), axes, axis))
                .toList();
    }

    /** The section whose face the bars lie at, where the slab has this one. */
    Section within(Section local) {
        return deepest != null && deepest.thickness() < local.thickness() ? deepest : local;
    }

    /** Whether it lies where the slab's soffit is that of a section. */
    boolean liesIn(Section soffit) {
        return deepest == null || deepest.thickness() <= soffit.thickness();
    }

    Rows rows(Axis axis) {
        return rows.get(axis == Axis.X ? 0 : 1);
    }

    /** How far it goes on from a place along the bars: backward for a negative sign. */
    double room(Axis axis, Point place, int sign) {
        Rows.Stretch row = rows(axis).through(place, Ground.AT_BORDER);
        return row == null
                ? 0
                : Math.max(0, sign < 0 ? place.x() - row.from().at() : row.to().at() - place.x());
    }
}
