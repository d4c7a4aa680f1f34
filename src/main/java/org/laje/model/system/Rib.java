package org.laje.model.system;

import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.text.Unit;

/**
 * The ribs that run one way, below the flange.
 *
 * @param spacing between their axes
 * @param width at the soffit
 * @param topWidth under the flange
 * @param count how many joists, or usual ribs, lie side by side to make one
 */
public record Rib(double spacing, double width, double topWidth, int count) {
    public Rib(double spacing, double width, double topWidth) {
        this(spacing, width, topWidth, 1);
    }

    public double meanWidth() {
        return (width + topWidth) / 2;
    }

    public double leastWidth() {
        return Math.min(width, topWidth);
    }

    /** l0: what the flange spans. */
    public double clearSpan() {
        return spacing - topWidth;
    }

    /** So many of them, each a pitch from the last. The filler beside them keeps its width. */
    Rib sideBySide(int many, double pitch) {
        double more = (many - 1) * pitch;
        return new Rib(spacing + more, width + more, topWidth + more, many);
    }

    void check() {
        Range.RIB_SPACING.check("spacing_cm", spacing);
        checkWidth("width_cm", width);
        checkWidth("topWidth_cm", topWidth);
    }

    private void checkWidth(String field, double value) {
        Range.RIB_WIDTH.check(field, value);
        if (value >= spacing) {
            throw new InvalidInput(field, "error.rib.wide", Unit.CM.given(value), Unit.CM.given(spacing));
        }
    }
}
