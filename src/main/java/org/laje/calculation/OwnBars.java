package org.laje.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.model.Slab;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bending.Spot;
import org.laje.text.Text;
import org.laje.text.Unit;

/** What there is to say about the groups of bars that the user placed. */
public final class OwnBars {
    private static final double CLOSEST_CM = 5;

    private OwnBars() {}

    /** The layers that hold them. */
    public static List<BarLayer> layers(Slab slab) {
        return Stream.of(BarLayer.values())
                .filter(layer -> slab.options().design().layer(layer).hasOwnGroups())
                .toList();
    }

    /** Their names, to go in a sentence. */
    public static Text titles(Slab slab) {
        return Text.joined(", ", layers(slab).stream().map(BarLayer::title).toList());
    }

    /** Groups stay where they are when the slab changes, so one may be left with no concrete. */
    static List<Warning> warnings(Calculation calculation) {
        List<Warning> warnings = new ArrayList<>();
        for (BarLayer layer : layers(calculation.slab())) {
            List<BarGroup> groups =
                    calculation.slab().options().design().layer(layer).ownGroups();
            for (int i = 0; i < groups.size(); i++) {
                if (calculation.layout().region().within(groups.get(i).extent()).isEmpty()) {
                    warnings.add(new Warning(
                            DraftPaths.item(DraftPaths.barGroups(layer), i),
                            Text.of("warning.groupOffSlab", i + 1, layer.title())));
                }
            }
        }
        return warnings;
    }

    /** Closer bars in the lightest group at the spot where a layer lacks most; nothing if no group lies there. */
    static List<Remedy> closer(Calculation calculation, BarLayer layer) {
        List<BarGroup> groups =
                calculation.slab().options().design().layer(layer).ownGroups();
        return calculation.design().steel().layer(layer).spots().stream()
                .filter(spot -> !groups.isEmpty() && !spot.isMet())
                .max(Comparator.comparingDouble(OwnBars::excess))
                .flatMap(spot -> IntStream.range(0, groups.size())
                        .boxed()
                        .filter(i -> spot.steel().bars().contains(Bars.of(groups.get(i)))
                                && groups.get(i)
                                                .extent()
                                                .region()
                                                .distanceTo(spot.need().at())
                                        < 1e-3)
                        .min(Comparator.comparingDouble(
                                i -> Bars.of(groups.get(i)).area()))
                        .map(i -> closer(groups.get(i), i, excess(spot))))
                .stream()
                .toList();
    }

    private static Remedy closer(BarGroup group, int index, double excess) {
        double now = Unit.CM.fromBase(group.spacing());
        String field = DraftMember.SPACING.of(DraftPaths.item(DraftPaths.barGroups(group.layer()), index));
        return Remedy.inSteps(
                now,
                -1,
                CLOSEST_CM,
                now / excess,
                spacing -> new Change(
                        Text.of(
                                "change.groupSpacing",
                                spacing,
                                index + 1,
                                group.layer().title()),
                        field,
                        spacing));
    }

    private static double excess(Spot spot) {
        return Math.max(
                spot.need().moment() / Math.max(spot.steel().capacity(), 1e-9),
                spot.leastArea() / Math.max(spot.steel().laid(), 1e-12));
    }
}
