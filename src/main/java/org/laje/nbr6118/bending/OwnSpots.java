package org.laje.nbr6118.bending;

import java.util.ArrayList;
import java.util.List;
import org.laje.geometry.Point;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.ZoneSteel;

/** A spot on each set of bars that the user placed: the rules of size hold even where no need is read. */
final class OwnSpots {
    private OwnSpots() {}

    static List<Spot> of(Placement placement, BarLayer layer) {
        Ground ground = placement.ground();
        if (!ground.options().layer(layer).hasOwnGroups()) {
            return List.of();
        }
        List<Spot> spots = new ArrayList<>();
        for (BarSet set : placement.sets()) {
            BarGroup group = set.group();
            if (group != null && group.layer() == layer) {
                Point at = set.middle().run().at(0.5);
                ZoneSteel all = placement.at(layer, at);
                Bars bars = Bars.of(group);
                ZoneSteel steel = all.bars().contains(bars)
                        ? all
                        : new ZoneSteel(all.section(), layer, List.of(bars), all.depthStep(), bars.area(), bars.area());
                spots.add(new Spot(new Need(layer, at, all.section(), Duty.SECONDARY, 0, 0, 0, false), steel, 0, 0));
            }
        }
        return spots;
    }
}
