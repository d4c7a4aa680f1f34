package org.laje.nbr6118.ribs;

import java.util.List;
import org.laje.geometry.Box;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Moulds;
import org.laje.nbr6118.bars.Ground;

/**
 * The moulds of a waffle, each as the void that it leaves at the soffit.
 *
 * @param concreteAdded what the solid parts between them and the borders take beyond the section's own concrete, in m³
 * @param concreteOnWalls as much of that as lies along rigid supports, whose weight is not among the slab's loads
 */
public record MouldPlan(List<Box> whole, List<Box> halves, double concreteAdded, double concreteOnWalls) {
    static MouldPlan of(Ground ground) {
        Layout layout = ground.framing().layout();
        Moulds moulds = Moulds.of(layout);
        double hollow = layout.profile().thickness() - ground.sections().base().volume();
        double solid = moulds.solidArea(layout);
        return new MouldPlan(
                moulds.whole(),
                moulds.halves(),
                hollow * solid,
                hollow * Math.max(0, solid - moulds.solidInSpans(layout).area()));
    }
}
