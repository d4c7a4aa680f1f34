package org.laje.nbr6118.bars;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;

/**
 * Neighbouring bars that share one label on the drawing: all alike, or varying in length along a skew or curved side.
 *
 * @param group the one that they come from; null for the bars that a detail asks for
 * @param spacing 0 for bars that are simply counted
 * @param depth d; the least, if they pass through several thicknesses
 */
public record BarSet(
        Purpose purpose,
        Plan plan,
        @Nullable BarGroup group,
        double diameter,
        double spacing,
        double depth,
        List<Bar> bars) {
    /** Why the bars are there. */
    public enum Purpose {
        BENDING,
        DISTRIBUTION,
        /** Along a free edge or an opening. */
        TRIMMER,
        U_BAR,
        /** Through a column, against progressive collapse. */
        INTEGRITY,
        /** On a joist's base, anchoring it in its support. */
        JOIST_END,
        CROSS_RIB
    }

    /** Which drawing the bars belong on. */
    public enum Plan {
        BOTTOM_MESH,
        BOTTOM,
        TOP_X_MESH,
        TOP_Y_MESH,
        TOP_X,
        TOP_Y,
        /** At free edges, round openings and through columns. */
        EXTRA;

        /** These show panels, and no set belongs on them. */
        public boolean isOfMesh() {
            return this == BOTTOM_MESH || this == TOP_X_MESH || this == TOP_Y_MESH;
        }

        public static Plan of(BarLayer layer) {
            return !layer.isTop() ? BOTTOM : layer.axis() == Axis.X ? TOP_X : TOP_Y;
        }
    }

    public BarSet {
        bars = List.copyOf(bars);
    }

    BarSet of(List<Bar> others) {
        return new BarSet(purpose, plan, group, diameter, spacing, depth, others);
    }

    public Bar middle() {
        return bars.get(bars.size() / 2);
    }

    /** In centimetres, ascending. */
    public List<Integer> lengths() {
        return bars.stream().map(Bar::length).sorted().toList();
    }

    public boolean varies() {
        return bars.stream().anyMatch(bar -> bar.length() != bars.get(0).length());
    }
}
