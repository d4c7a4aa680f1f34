package org.laje.nbr6118.bars;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.laje.geometry.Curve;

/** One bar: its run in plan, which is curved only along a curved side, and its hooks. */
public record Bar(Curve run, Hook start, Hook end) {
    /** In centimetres, as are the lengths below. */
    public static final int LENGTH_STEP = 5;

    public int straight() {
        return Hook.inCentimetres(run.length());
    }

    /** To cut. */
    public int length() {
        return straight() + start.centimetres() + end.centimetres();
    }

    /** The shorter first, so that a bar and its mirror image are alike. */
    public List<Hook> hooks() {
        return Stream.of(start, end)
                .sorted(Comparator.comparingInt(Hook::centimetres).thenComparing(Hook::bend))
                .toList();
    }
}
