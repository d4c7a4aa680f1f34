package org.laje.nbr6120;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Arc;
import org.laje.geometry.Axis;
import org.laje.geometry.Border;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.limits.Size;
import org.laje.model.load.Action;
import org.laje.model.load.Citation;
import org.laje.model.load.Load;
import org.laje.model.load.LoadCode;
import org.laje.model.structure.Layout;
import org.laje.plate.PlateLoad;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** Works one entry of the load list into its parts. */
final class LoadArithmetic implements Load.Visitor<List<LoadPart>> {
    private final Layout layout;

    private final Expression slabArea;
    private final Load load;
    private final int entry;
    private final String index;

    LoadArithmetic(Layout layout, Expression slabArea, Load load, int entry) {
        this.layout = layout;

        this.slabArea = slabArea;
        this.load = load;
        this.entry = entry;
        this.index = String.valueOf(entry + 1);
    }

    /** The source of a load's figure, or that it is the user's own. */
    static Text credit(Load load) {
        Citation source = load.source();
        if (source == null) {
            return Text.of("source.own");
        }
        return source.figure() == load.kind().figure() ? source : Text.of("source.overridden", source, source.figure());
    }

    @Override
    public List<LoadPart> area(Load.Area area) {
        return pressure(
                Step.given(Text.of("step.pressure"), symbol(), area.pressure(), Unit.KN_M2)
                        .per(credit(load)),
                area.patch());
    }

    @Override
    public List<LoadPart> layer(Load.Layer layer) {
        Expression weight = given("γ", layer.unitWeight()).times(given("e", layer.thickness()));
        return pressure(new Step(Text.of("step.layer"), symbol(), weight, Unit.KN_M2).per(credit(load)), layer.patch());
    }

    @Override
    public List<LoadPart> partitions(Load.Partitions partitions) {
        return pressure(PartitionAllowance.step(symbol(), partitions), null);
    }

    @Override
    public List<LoadPart> linear(Load.Linear linear) {
        Region region = layout.region();
        Box patch = linear.patch();
        Box loaded = patch == null ? region.bounds() : patch;
        Axis axis = linear.along();
        Expression low = given("p_1", linear.low());
        Expression high = given("p_2", linear.high());
        String length = patch == null ? "l_" + Words.of(axis) : axis == Axis.X ? "a" : "b";
        Expression share = found(Words.of(axis) + "_G", toCentroid(loaded, axis), Unit.M)
                .over(found(length, loaded.side(axis), Unit.M));
        Expression mean = region.covers(loaded)
                ? low.plus(high).over(2)
                : low.plus(high.minus(low).times(share));
        Step step = new Step(Text.of("step.meanPressure"), symbol(), mean, Unit.KN_M2).per(credit(load));
        Text ends = Text.of(
                "place.linear", Unit.KN_M2.given(linear.low()), Unit.KN_M2.given(linear.high()), Words.of(axis));
        PlateLoad.Pressure pressure = PlateLoad.Pressure.varying(loaded, axis, linear.low(), linear.high());
        return List.of(part(
                        load.action(),
                        index,
                        patch == null ? ends : Text.joined(" · ", List.of(ends, patch)),
                        List.of(step),
                        step.result().times(patch == null ? slabArea : concreteUnder(patch)),
                        patch == null ? pressure : pressure.on(patch))
                .withValue(
                        patch == null
                                ? ends
                                : Text.of("place.linear.short", linear.low(), Unit.KN_M2.given(linear.high()))));
    }

    @Override
    public List<LoadPart> wall(Load.Wall wall) {
        Double width = wall.thickness();
        Expression face = width == null
                ? given("p_a", wall.weight())
                : given("γ", wall.weight()).times(given("e", width));
        // One-way ribs share no load, so a wall on them is never spread.
        boolean smeared = wall.spread() && layout.system().onlyWay().isEmpty();
        Step perMetre = new Step(
                        Text.of("step.wall"),
                        smeared ? "p_w" : symbol(),
                        face.times(given("H", wall.height())),
                        Unit.KN_M)
                .per(credit(load));
        if (!smeared) {
            return List.of(along(load.action(), index, layout.snapped(wall.line()), perMetre));
        }
        Step spread = new Step(
                Text.of("step.spread"),
                symbol(),
                perMetre.result().times(length(wall.line())).over(slabArea),
                Unit.KN_M2);
        return List.of(part(
                load.action(),
                index,
                Text.of("place.spread", wall.line()),
                List.of(perMetre, spread),
                null,
                new PlateLoad.Pressure(spread.base())));
    }

    @Override
    public List<LoadPart> line(Load.Line line) {
        return List.of(along(
                load.action(),
                index,
                layout.snapped(line.line()),
                Step.given(Text.of("step.line"), symbol(), line.intensity(), Unit.KN_M)
                        .per(credit(load))));
    }

    @Override
    public List<LoadPart> point(Load.Concentrated point) {
        Step force = Step.given(Text.of("step.force"), symbol().toUpperCase(Locale.ROOT), point.force(), Unit.KN)
                .per(credit(load));
        Size size = point.footprint();
        Text place = size == null ? Text.of("place.at", point.at()) : Text.of("place.footprint", point.at(), size);
        PlateLoad applied = size == null
                ? new PlateLoad.Force(layout.snapped(point.at()), point.force())
                : PlateLoad.Patch.footprint(point.at(), size, point.force());
        return List.of(new LoadPart(
                entry,
                letter(load.action()) + index,
                load.title(),
                place,
                load.action(),
                load.occupancy(),
                List.of(force),
                force,
                force,
                applied));
    }

    @Override
    public List<LoadPart> moment(Load.EdgeMoment moment) {
        return List.of(bending(
                load.action(),
                index,
                moment.line(),
                Step.given(Text.of("step.moment"), symbol(), moment.moment(), Unit.KNM_M)
                        .per(credit(load))));
    }

    /** The push acts outward, and its lever arm runs down to the slab's mid-plane. */
    @Override
    public List<LoadPart> guardRail(Load.GuardRail rail) {
        Curve line = layout.onEdge(rail.line()).orElseThrow();
        Step weight = Step.given(Text.of("step.railWeight"), "g_" + index, rail.weight(), Unit.KN_M)
                .per(Text.of("source.own"));
        Step vertical = Step.given(Text.of("step.railVertical"), "q_" + index + "a", rail.vertical(), Unit.KN_M)
                .per(verticalCredit(rail));
        Expression arm = given("H", rail.height())
                .plus(given("e", rail.finish()))
                .plus(given("h", layout.thicknessAt(line.at(0.5))).over(number(2)));
        Step moment = new Step(
                        Text.of("step.railMoment"),
                        "q_" + index + "b",
                        given("F_h", rail.horizontal()).times(arm).negated(),
                        Unit.KNM_M)
                .per(credit(load));
        return List.of(
                along(Action.PERMANENT, index, line, weight),
                along(Action.IMPOSED, index + "a", line, vertical),
                bending(Action.IMPOSED, index + "b", rail.line(), moment));
    }

    @Override
    public List<LoadPart> roving(Load.Roving roving) {
        return List.of();
    }

    private Text verticalCredit(Load.GuardRail rail) {
        Citation source = load.source();
        if (source == null) {
            return Text.of("source.own");
        }
        Text listed = source.edition() == LoadCode.NBR_1980
                ? source
                : Text.of("source.railNote", new Citation(source.edition(), "10", Catalogue.RAIL_VERTICAL));
        return rail.vertical() == Catalogue.RAIL_VERTICAL
                ? listed
                : Text.of("source.overridden", listed, Catalogue.RAIL_VERTICAL);
    }

    private List<LoadPart> pressure(Step step, @Nullable Figure patch) {
        if (patch == null) {
            return List.of(part(
                    load.action(),
                    index,
                    Text.of("place.everywhere"),
                    List.of(step),
                    null,
                    new PlateLoad.Pressure(step.base())));
        }
        return List.of(part(
                load.action(),
                index,
                patch,
                List.of(step),
                step.result().times(concreteUnder(patch)),
                patch instanceof Box box
                        ? new PlateLoad.Patch(box, step.base())
                        : new PlateLoad.Shaped(layout.region().within(patch), step.base())));
    }

    private Expression concreteUnder(Figure patch) {
        return patch instanceof Box box && layout.region().covers(patch)
                ? found("a", box.width(), Unit.M).times(found("b", box.height(), Unit.M))
                : found("A_" + index, layout.region().within(patch).area(), Unit.M2);
    }

    /** From the low end of a rectangle to the centroid of the concrete in it. */
    private double toCentroid(Box box, Axis axis) {
        return layout.region().within(box).centroid().on(axis) - box.low().on(axis);
    }

    private LoadPart along(Action action, String number, Curve line, Step perMetre) {
        return part(
                action,
                number,
                line,
                List.of(perMetre),
                perMetre.result().times(length(line)),
                line instanceof Arc arc
                        ? new PlateLoad.OnArc(arc, perMetre.base(), 0)
                        : new PlateLoad.Line(line.straight(), perMetre.base()));
    }

    private LoadPart bending(Action action, String number, Curve given, Step moment) {
        Curve line = layout.onEdge(given).orElseThrow();
        Point outward = layout.region().asEdge(line).orElseThrow().chord().right();
        PlateLoad applied = line instanceof Arc arc
                ? new PlateLoad.OnArc(arc, 0, moment.base())
                : new PlateLoad.EdgeMoment(new Border(line.straight(), outward), moment.base());
        return part(action, number, line, List.of(moment), null, applied);
    }

    private LoadPart part(
            Action action, String number, Text place, List<Step> steps, @Nullable Expression force, PlateLoad applied) {
        Step resultant = force == null
                ? null
                : new Step(
                        Text.of("step.resultant"),
                        letter(action).toUpperCase(Locale.ROOT) + "_" + number,
                        force,
                        Unit.KN);
        List<Step> all =
                Stream.concat(steps.stream(), Stream.ofNullable(resultant)).toList();
        return new LoadPart(
                entry,
                letter(action) + number,
                load.title(),
                place,
                action,
                load.occupancy(),
                all,
                steps.get(steps.size() - 1),
                resultant,
                applied);
    }

    private static Expression length(Curve line) {
        return found("L", line.length(), Unit.M);
    }

    private String symbol() {
        return letter(load.action()) + "_" + index;
    }

    static String letter(Action action) {
        return action == Action.PERMANENT ? "g" : "q";
    }
}
