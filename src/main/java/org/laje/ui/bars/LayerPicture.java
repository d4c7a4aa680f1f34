package org.laje.ui.bars;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laje.calculation.Calculation;
import org.laje.drawing.Medium;
import org.laje.drawing.plan.BarPlan;
import org.laje.drawing.plan.PlanDrawing;
import org.laje.drawing.plan.Viewport;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Extents;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.bending.Spot;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * One layer of a design, ready to be shown and edited.
 *
 * @param lacking the spots whose steel is not enough
 */
record LayerPicture(
        Calculation calculation,
        BarLayer layer,
        BarAxes axes,
        List<BarGroup> groups,
        PlanDrawing plan,
        List<Spot> lacking) {

    /** Designs the slab if need be, so it is not for the JavaFX thread. */
    static LayerPicture of(Calculation calculation, BarLayer layer, Medium medium, Viewport viewport) {
        SlabDesign design = calculation.design();
        List<BarSet> sets = design.schedule().sets().stream()
                .filter(set -> isIn(layer, set))
                .toList();
        return new LayerPicture(
                calculation,
                layer,
                design.steel().axes(),
                Extents.asDrawn(inLooseBars(design, layer), layer),
                BarPlan.draw(calculation.layout(), design.schedule(), sets, medium, viewport),
                design.steel().layer(layer).spots().stream()
                        .filter(spot -> !spot.isMet())
                        .toList());
    }

    private static boolean isIn(BarLayer layer, BarSet set) {
        BarGroup group = set.group();
        return group != null && group.layer() == layer;
    }

    /** The spot that lacks most moment, or else most of its minimum. */
    Optional<Spot> worst() {
        return lacking.stream()
                .max(Comparator.comparingDouble((Spot spot) ->
                                Math.max(0, spot.need().moment() - spot.steel().capacity()))
                        .thenComparingDouble(
                                spot -> spot.leastArea() - spot.steel().laid()));
    }

    /** Empty if nothing is lacking. */
    Text lack() {
        return worst().map(spot -> spot.need().moment() > spot.steel().capacity()
                        ? Text.of(
                                "groups.lacking",
                                spot.need().at().rounded(),
                                Unit.KNM_M.result(spot.need().moment()),
                                Unit.KNM_M.result(spot.steel().capacity()))
                        : Text.of(
                                "groups.underMinimum",
                                spot.need().at().rounded(),
                                Unit.CM2_M.result(spot.steel().laid()),
                                Unit.CM2_M.result(spot.leastArea())))
                .orElse(Text.literal(""));
    }

    /** A point of the page, in the directions of the bars. */
    Point toPlace(Point page) {
        return axes.place(Axis.X, plan.frame().toPlan(page));
    }

    Point toPage(Point place) {
        return plan.frame().toPage(axes.point(Axis.X, place));
    }

    boolean isWelded() {
        return isWelded(calculation.design().steel(), layer);
    }

    private static boolean isWelded(Reinforcement steel, BarLayer layer) {
        return steel.placement().groups().stream().anyMatch(group -> group.layer() == layer && group.isWelded());
    }

    /** A panel of mesh cannot be edited as a group, so the edit starts from the bars that would replace it. */
    private static Placement inLooseBars(SlabDesign design, BarLayer layer) {
        return (isWelded(design.steel(), layer) ? design.looseSteel() : design.steel()).placement();
    }
}
