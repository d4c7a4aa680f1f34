package org.laje.nbr6118.fire;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.bending.Spot;
import org.laje.nbr6118.section.Sections;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The rules for the concrete of one section within one bay. */
final class Rules {
    /** From this time on, continuous and flat slabs are recalled to need longer top bars. */
    private static final int LONG_FIRE = 90;

    private final int minutes;
    private final boolean separates;
    private final double screed;
    private final Reinforcement steel;
    private final DesignOptions options;
    private final Profile profile;
    private final Carriage carriage;
    private final Sections.Part part;

    Rules(Slab slab, int minutes, Reinforcement steel, Carriage carriage, Sections.Part part) {
        this.minutes = minutes;
        this.options = slab.options().design();
        this.separates = !options.fire().loadBearingOnly();
        this.screed = Screed.thickness(slab.loads());
        this.steel = steel;
        this.profile = part.section().profile();
        this.carriage = carriage;
        this.part = part;
    }

    List<Rule> all() {
        return (profile.hasVoids() ? ofRibs() : ofSolid()).toList();
    }

    private Stream<Rule> ofSolid() {
        // A flat slab's thickness also guards it against punching, to which a screed adds nothing.
        Stream<Rule> thickness = carriage.flat()
                ? Stream.of(thickness(Row.FLAT_THICKNESS, "h", 0, Lack.Measure.THICKNESS))
                : separates ? Stream.of(thickness(Row.THICKNESS, "h", screed, Lack.Measure.THICKNESS)) : Stream.empty();
        Step distance = (profile.hasRibs() ? profile.ways().stream() : Arrays.stream(Axis.values()))
                .flatMap(axis -> bottom(axis).stream())
                .map(Bottom::distance)
                .min(Comparator.comparingDouble(Step::base))
                .orElseThrow();
        Rule cover =
                withContinuity(row -> distance(row, distance, Lack.Measure.COVER), carriage.solidRow(), Row.CONTINUOUS);
        boolean conditional = carriage.flat() && minutes >= LONG_FIRE;
        return Stream.concat(
                thickness,
                Stream.of(conditional ? cover.doubted(Text.of("fire.condition.flat"), cover.lacks()) : cover));
    }

    private Stream<Rule> ofRibs() {
        Stream<Rule> flange =
                separates ? Stream.of(thickness(Row.FLANGE, "h_f", screed, Lack.Measure.FLANGE)) : Stream.empty();
        Stream<Rule> ribs = profile.ways().stream()
                .map(way -> carriage.isTwoWay()
                        ? withContinuity(row -> rib(row, way), Row.RIBS, Row.RIBS_CONTINUOUS)
                        : rib(Row.RIBS_ONE_WAY, way));
        return Stream.of(flange, Stream.of(flangeBars()), ribs).flatMap(rules -> rules);
    }

    /** The simple row where it is enough, since it has no conditions. A plastic design redistributes too much for the other. */
    private Rule withContinuity(Function<Row, Rule> rule, Row simple, Row continuous) {
        Rule asSimple = rule.apply(simple);
        if (asSimple.isMet() || !carriage.continuous() || steel.isPlastic()) {
            return asSimple;
        }
        Rule asContinuous = rule.apply(continuous);
        return minutes < LONG_FIRE
                ? asContinuous
                : asContinuous.doubted(
                        Text.of("fire.condition.continuous", Unit.PERCENT.result(asSimple.ratio())), asSimple.lacks());
    }

    private Rule thickness(Row row, String symbol, double layers, Lack.Measure measure) {
        Worksheet sheet = new Worksheet();
        Expression concrete = given(symbol, profile.flange(), Unit.MM);
        Expression there = sheet.add(
                layers == 0
                        ? new Step(
                                Text.of(profile.hasVoids() ? "fire.step.flange" : "fire.step.thickness"),
                                symbol,
                                concrete,
                                Unit.MM)
                        : new Step(
                                Text.of("fire.step.withScreed"),
                                "h_fi",
                                concrete.plus(found("e", layers, Unit.MM)),
                                Unit.MM));
        double size = row.at(minutes).size();
        Expression least = sheet.add(Rule.least(row, minutes, "h_min", size));
        return Rule.of(
                row,
                minutes,
                sheet.steps(),
                least.over(there),
                List.of(new Lack(measure, part.zone(), size - profile.flange() - layers)));
    }

    /** Over a void: the mesh at the flange's middle, or any top bars that lie lower. */
    private Rule flangeBars() {
        Expression flange = given("h_f", profile.flange(), Unit.MM);
        Stream<Expression> ofBars = Arrays.stream(Axis.values())
                .flatMap(axis -> placed(BarLayer.of(true, axis)))
                .map(bars -> {
                    Expression depth = found("d", bars.depth(), Unit.MM);
                    // Across one-way ribs, d is already measured in the flange.
                    return bars.cut().isRib()
                            ? flange.minus(given("h", profile.thickness(), Unit.MM))
                                    .plus(depth)
                            : depth;
                });
        Expression above = Stream.concat(Stream.of(flange.over(2)), ofBars)
                .min(Comparator.comparingDouble(Expression::value))
                .orElseThrow();
        return distance(
                Row.FLANGE_BARS, new Step(Text.of("fire.step.flangeBars"), "c_1", above, Unit.MM), Lack.Measure.FLANGE);
    }

    private Rule distance(Row row, Step distance, Lack.Measure measure) {
        Step least = Rule.least(row, minutes, "c_1,min", row.at(minutes).size());
        return Rule.of(
                row,
                minutes,
                List.of(distance, least),
                least.result().over(positive(distance.result())),
                List.of(new Lack(measure, part.zone(), least.base() - distance.base())));
    }

    private Rule rib(Row row, Axis way) {
        return bottom(way).stream()
                .map(bars -> rib(row, way, bars))
                .max(Comparator.comparingDouble(Rule::ratio))
                .orElseThrow();
    }

    private Rule rib(Row row, Axis way, Bottom bars) {
        Rib rib = profile.rib(way);
        Worksheet sheet = new Worksheet();
        Expression below = sheet.add(bars.distance());
        Expression low = given("b_w", rib.width(), Unit.MM);
        Expression level = bars.distance().base() < profile.stem() ? below : found("h_e", profile.stem(), Unit.MM);
        Step width = new Step(
                Text.of("fire.step.width", Words.of(way)),
                "b",
                rib.width() == rib.topWidth()
                        ? low
                        : low.plus(given("b_s", rib.topWidth(), Unit.MM)
                                .minus(low)
                                .times(level)
                                .over(found("h_e", profile.stem(), Unit.MM))),
                Unit.MM);
        Expression b = sheet.add(width);
        boolean single = rib.spacing() / bars.steel().spacing() < 1.5;
        Expression beside = sheet.add(new Step(
                Text.of("fire.step.side"), "c_1l", single ? b.over(2) : min(b.over(2), toAxis(bars.steel())), Unit.MM));
        double nearest = Unit.MM.size() * Math.min(below.value(), beside.value());
        Row.Least pair = Collections.min(
                row.at(minutes).choices(),
                Comparator.comparingDouble(least -> Math.max(least.width() / width.base(), least.size() / nearest)));
        Expression leastWidth = sheet.add(Rule.least(row, minutes, "b_min", pair.width()));
        Expression leastDistance = sheet.add(Step.given(Text.of("fire.step.paired"), "c_1,min", pair.size(), Unit.MM));
        // A cover is easier to change than a mould, so the mend aims at the widest pair that the rib already has.
        Row.Least aim = row.at(minutes).choices().stream()
                .filter(least -> least.width() <= width.base() + Point.SAME)
                .reduce((narrower, wider) -> wider)
                .orElse(row.at(minutes).choices().get(0));
        return Rule.of(
                row,
                minutes,
                sheet.steps(),
                max(leastWidth.over(b), leastDistance.over(positive(min(below, beside)))),
                List.of(
                        new Lack(Lack.Measure.COVER, part.zone(), aim.size() - nearest),
                        new Lack(
                                way == Axis.X ? Lack.Measure.RIB_X : Lack.Measure.RIB_Y,
                                part.zone(),
                                aim.width() - width.base())));
    }

    /** Bottom bars, with c1 from the soffit. */
    private record Bottom(ZoneSteel steel, Step distance) {}

    /** Each kind of them; with no bars there, those that would be laid. */
    private List<Bottom> bottom(Axis axis) {
        BarLayer layer = BarLayer.of(false, axis);
        List<ZoneSteel> kinds = placed(layer).distinct().toList();
        return (kinds.isEmpty()
                        ? List.of(steel.placement().at(layer, part.region().deepest()))
                        : kinds)
                .stream().map(bars -> fromSoffit(layer, bars)).toList();
    }

    /** A given d may be a cautious mean of both layers, and a rib's is the mean of its rows, so neither lifts the bars above their cover. */
    private Bottom fromSoffit(BarLayer layer, ZoneSteel bars) {
        Expression fromDepth = given("h", part.thickness(), Unit.MM).minus(found("d", bars.depth(), Unit.MM));
        boolean onTheCover = bars.cut().isRib()
                && !bars.bars().isEmpty()
                && (profile.ribs().size() == 1 || steel.outermost(false) == layer.axis());
        Expression distance = (options.layer(layer).depth() != null || onTheCover)
                        && toAxis(bars).value() < fromDepth.value()
                ? toAxis(bars)
                : fromDepth;
        return new Bottom(
                bars, new Step(Text.of("fire.step.distance", Words.of(layer.axis())), "c_1", distance, Unit.MM));
    }

    private Expression toAxis(ZoneSteel bars) {
        double thinnest = bars.bars().stream().mapToDouble(Bars::diameter).min().orElse(0);
        double stirrup =
                bars.cut().isRib() ? steel.placement().ground().sections().stirrup() : 0;
        Expression cover = given("c", bars.cut().cover(), Unit.MM);
        return (stirrup == 0 ? cover : cover.plus(given("∅_t", stirrup, Unit.MM)))
                .plus(given("∅", thinnest, Unit.MM).over(2));
    }

    private Stream<ZoneSteel> placed(BarLayer layer) {
        Reinforcement.LayerSteel laid = steel.layer(layer);
        return Stream.concat(
                        laid.spots().stream()
                                .filter(spot ->
                                        part.region().contains(spot.need().at()))
                                .map(Spot::steel),
                        laid.at(part.region().deepest()).stream())
                .filter(bars -> bars.area() > 0 && bars.section().equals(part.section()));
    }

    /** Bars that stand out of the concrete must fail, not divide by a negative distance. */
    private static Expression positive(Expression millimetres) {
        return millimetres.value() < 1 ? max(millimetres, number(1)) : millimetres;
    }
}
