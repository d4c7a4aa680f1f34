package org.laje.nbr6118.actions;

import static org.laje.formula.Expression.found;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.load.Action;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.spans.Bays;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6118.spans.Supports;
import org.laje.nbr6120.LoadPart;
import org.laje.plate.PlateLoad;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * The load that one side of a bay puts on its support by the area method (14.7.6.1), unfactored, in kN/m. A point belongs
 * to the side that is nearest once distances to continuous sides are divided by tan 60°, which gives the 45°, 60° and 90°
 * lines. Each bay's loads are spread evenly over it.
 */
public record AreaShare(SupportLine support, Segment side, List<Point> polygon, Step permanent, Step imposed) {
    private static final String CLAUSE = "14.7.6.1";
    private static final int PIECES = 200;

    /** Empty unless the slab is made of whole rectangles along x and y, each side of which is all support or all free edge. */
    public static List<AreaShare> of(Framing framing, Actions actions) {
        if (framing.isOneWayRibbed()
                || !framing.region().isRectilinear()
                || !framing.lines().stream().allMatch(line -> line.curve().isAxisParallel())) {
            return List.of();
        }
        List<AreaShare> shares = new ArrayList<>();
        for (Bays.Bay bay : framing.bays().all()) {
            Map<Segment, SupportLine> held = new LinkedHashMap<>();
            for (Segment side : bay.box().sides()) {
                List<SupportLine> under = framing.lines().stream()
                        .filter(line -> line.line().lengthAlong(side, Point.SAME) > Point.SAME)
                        .toList();
                if (under.size() == 1
                        && under.get(0).line().lengthAlong(side, Point.SAME) > side.length() - Point.SAME) {
                    held.put(side, under.get(0));
                } else if (!under.isEmpty()
                        || framing.region().borderUnder(side).isEmpty()) {
                    return List.of();
                }
            }
            if (!framing.region().covers(bay.box()) || !framing.bareColumns().isEmpty()) {
                return List.of();
            }
            held.forEach((side, support) -> shares.add(share(framing, actions, bay, side, support, held)));
        }
        return shares;
    }

    public double total() {
        return permanent.base() + imposed.base();
    }

    private static AreaShare share(
            Framing framing,
            Actions actions,
            Bays.Bay bay,
            Segment side,
            SupportLine support,
            Map<Segment, SupportLine> held) {
        List<Point> polygon = bay.box().corners();
        for (Map.Entry<Segment, SupportLine> other : held.entrySet()) {
            polygon = clipped(
                    polygon,
                    at -> reach(framing, other.getKey(), other.getValue(), at) - reach(framing, side, support, at));
        }
        Expression perMetre =
                found("A", Loop.through(polygon).signedArea(), Unit.M2).over(found("l", side.length(), Unit.M));
        Function<Action, Step> step = action -> new Step(
                        Text.of("step.areaShare", support.name(), Text.named("action", action)),
                        action == Action.PERMANENT ? "r_g" : "r_q",
                        found(
                                        action == Action.PERMANENT ? "g" : "q",
                                        load(framing, actions, bay, action)
                                                / bay.box().area(),
                                        Unit.KN_M2)
                                .times(perMetre),
                        Unit.KN_M)
                .per(CLAUSE);
        return new AreaShare(support, side, polygon, step.apply(Action.PERMANENT), step.apply(Action.IMPOSED));
    }

    private static double reach(Framing framing, Segment side, SupportLine support, Point at) {
        return Math.abs(at.on(side.axis().other()) - side.level())
                / (Supports.isContinuous(framing.plate(), support) ? Math.sqrt(3) : 1);
    }

    /** The part of a convex polygon where a linear function is not negative. */
    private static List<Point> clipped(List<Point> polygon, ToDoubleFunction<Point> height) {
        List<Point> kept = new ArrayList<>();
        for (int k = 0; k < polygon.size(); k++) {
            Segment edge = new Segment(polygon.get(k), polygon.get((k + 1) % polygon.size()));
            double from = height.applyAsDouble(edge.from());
            double to = height.applyAsDouble(edge.to());
            if (from >= 0) {
                kept.add(edge.from());
            }
            if (from * to < 0) {
                kept.add(edge.at(from / (from - to)));
            }
        }
        return kept;
    }

    /** The force of one action on a bay. */
    private static double load(Framing framing, Actions actions, Bays.Bay bay, Action action) {
        double force = 0;
        for (LoadPart part : actions.buildUp().parts().stream()
                .filter(each -> each.action() == action)
                .toList()) {
            if (part.load() instanceof PlateLoad.Pressure pressure) {
                force += pressure.at(bay.box().centre()) * bay.box().area();
            } else if (part.load() instanceof PlateLoad.Patch patch) {
                force += patch.within(bay.box()).map(PlateLoad.Patch::force).orElse(0.0);
            } else if (part.load() instanceof PlateLoad.Shaped shaped) {
                force += shaped.pressure() * shaped.area().within(bay.box()).area();
            } else if (part.load() instanceof PlateLoad.Force point) {
                force += framing.bays().at(point.at()).equals(bay) ? point.force() : 0;
            } else if (part.load() instanceof PlateLoad.Line line) {
                force += line.intensity()
                        * line.line().length()
                        / PIECES
                        * IntStream.range(0, PIECES)
                                .filter(k -> framing.bays()
                                        .at(line.line().at((k + 0.5) / PIECES))
                                        .equals(bay))
                                .count();
            }
        }
        return force;
    }
}
