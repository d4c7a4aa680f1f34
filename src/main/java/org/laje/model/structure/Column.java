package org.laje.model.structure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Circle;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Limits;
import org.laje.model.limits.Range;
import org.laje.model.limits.Size;

/**
 * A column. With a storey or a stiffness it is monolithic: it bears on its whole section and takes moment. With neither it is a pinned
 * point, whose size counts only in the design.
 *
 * @param size of a round one, its diameter both ways
 * @param stiffness for Mx and for My, in place of the storeys'
 */
public record Column(
        Point at,
        @Nullable Size size,
        boolean round,
        @Nullable Storey below,
        @Nullable Storey above,
        @Nullable Point stiffness) {
    /** One lift of the column, from this slab to the next floor or to the ground. */
    public record Storey(double height, FarEnd farEnd) {
        public Storey {
            Range.STOREY.check("height_m", height);
        }
    }

    /** How a storey is held at its other end. */
    public enum FarEnd {
        FIXED,
        PINNED
    }

    public Column {
        Limits.check("at_m", at);
        if (stiffness != null) {
            Range.COLUMN_SPRING.check("k_kNm_rad", stiffness.x());
            Range.COLUMN_SPRING.check("k_kNm_rad", stiffness.y());
            if (below != null || above != null) {
                throw new InvalidInput("k_kNm_rad", "error.either", "k_kNm_rad", below != null ? "below" : "above");
            }
        }
        if (size == null && (round || below != null || above != null || stiffness != null)) {
            throw new InvalidInput("size_cm", "error.column.noSize");
        }
    }

    /** Pinned. */
    public Column(Point at, @Nullable Size size) {
        this(at, size, false, null, null, null);
    }

    public boolean isMonolithic() {
        return below != null || above != null || stiffness != null;
    }

    /** In plan; empty if it was given no size. */
    public Optional<Figure> section() {
        return Optional.ofNullable(size).map(sides -> round ? new Circle(at, sides.x()) : sides.around(at));
    }

    public Column movedTo(Point other) {
        return new Column(other, size, round, below, above, stiffness);
    }
}
