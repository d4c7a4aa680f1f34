package org.laje.nbr6118.ribs;

import java.util.List;
import java.util.Optional;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.options.BarGroup;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.spans.RibLine;

/** The neighbouring ribs, cast in place, among which one set of bottom bars is shared. */
public record RibRow(BarSet set, List<RibBars> ribs) {
    /** Empty for any other set. */
    public static Optional<RibRow> of(RibDesign design, BarSet set) {
        BarGroup group = set.group();
        if (group == null || set.purpose() != BarSet.Purpose.BENDING || set.spacing() > 0) {
            return Optional.empty();
        }
        List<RibBars> ribs = design.ribs().stream()
                .filter(rib -> rib.line().axis() == group.layer().axis())
                .filter(rib -> set.bars().stream()
                        .anyMatch(bar -> holds(rib.line(), bar.run().at(0.5))))
                .toList();
        return ribs.isEmpty() ? Optional.empty() : Optional.of(new RibRow(set, ribs));
    }

    public Axis axis() {
        return ribs.get(0).line().axis();
    }

    /** Side by side in one rib. */
    public int barsInEach() {
        return ribs.get(0).total();
    }

    /** The most lapped pieces that make one of them; 1 unless a rib is too long for one bar. */
    public int pieces() {
        return (int) Math.ceil((double) set.bars().size() / (ribs.size() * barsInEach()));
    }

    private static boolean holds(RibLine rib, Point point) {
        return Math.abs(point.on(rib.axis().other()) - rib.level()) <= rib.rib().topWidth() / 2
                && rib.span().distanceTo(point.on(rib.axis())) == 0;
    }
}
