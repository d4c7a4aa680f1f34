package org.laje.nbr6118.bending;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Flexure;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.spans.Cantilever;
import org.laje.plate.Extreme;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The checks of the bars as placed, each made over the whole slab and given at the spot where it is worst. */
public final class BendingChecks {
    /** A section that uses less of its strength than this does not yield, so its ductility does not matter. */
    private static final double MAY_YIELD = 0.7;

    private final Reinforcement steel;
    private final Ground ground;
    private final Map<BarLayer, List<Spot>> kinds = new EnumMap<>(BarLayer.class);

    public BendingChecks(Reinforcement steel) {
        this.steel = steel;
        this.ground = steel.demands().ground();
        Stream.of(BarLayer.values())
                .forEach(layer -> kinds.put(
                        layer,
                        steel.layer(layer).worstOfEachKind(spot -> spot.need().moment())));
    }

    public List<Check> all() {
        List<Check> checks = new ArrayList<>();
        Stream.of(BarLayer.values())
                .forEach(layer -> mostUsed(layer)
                        // The bars over a rib's simple ends have no moment to be checked for.
                        .filter(spot ->
                                spot.need().moment() > 0 || !spot.steel().cut().isRib())
                        .map(this::strength)
                        .ifPresent(checks::add));
        checks.addAll(worst(this::yielding, this::ductility));
        checks.addAll(worst(
                layer -> greatest(
                                layer,
                                spot -> spot.leastArea() / Math.max(spot.steel().laid(), 1e-12))
                        .stream()
                        .toList(),
                this::minimum));
        checks.addAll(worst(
                layer -> layer.isTop()
                        ? List.of()
                        : greatest(
                                        layer,
                                        spot -> (spot.steel().laid() + opposite(spot))
                                                / spot.need().section().volume())
                                .stream()
                                .toList(),
                this::maximum));
        checks.addAll(worst(layer -> spaced(kinds.getOrDefault(layer, List.of())), this::spacing));
        checks.addAll(worst(this::withOwn, this::diameter));
        checks.addAll(failing(worst(layer -> spaced(withOwn(layer)), this::clearGap)));
        checks.addAll(failing(Check.worst(ground.framing().cantilevers().stream()
                .filter(cantilever -> !cantilever.isOnColumns())
                .flatMap(cantilever -> ground.sections().partsIn(cantilever.region()).stream()
                        .flatMap(part -> anchorage(cantilever, part.section()).stream()))
                .toList())));
        return checks;
    }

    /**
     * The spot that uses most of its strength. Bars end where they are just enough, so a spot at which they are not fully anchored is
     * given only if it fails.
     */
    public Optional<Spot> mostUsed(BarLayer layer) {
        return greatest(
                layer,
                spot -> spot.use() > 1 || spot.steel().area() >= spot.steel().laid() ? spot.use() : spot.use() - 1);
    }

    public Check strength(Spot spot) {
        Need asked = spot.need();
        CrossSection cut = asked.cut();
        Worksheet sheet = new Worksheet();
        Expression moment = sheet.found(
                Text.of(
                        asked.averaged() ? "step.designMoment.mean" : "step.designMoment",
                        asked.at().rounded()),
                "M_d",
                asked.moment() * cut.width(),
                cut.momentUnit());
        cut.shape().stream().filter(step -> step.unit() == Unit.CM).forEach(sheet::add);
        sheet.add(spot.steel().depthStep());
        if (spot.steel().meshShare() > 0) {
            sheet.add(spot.steel().strengths().fydStep());
        }
        Flexure.Need need = spot.steel().flexure().need(moment, "");
        sheet.addAll(need.steps());
        Expression area = provided(sheet, spot);
        if (spot.steel().area() < spot.steel().laid()) {
            area = sheet.found("areaAnchored", "A_s,ef", spot.steel().area() * cut.width(), cut.areaUnit());
        }

        return Check.of(
                        "bending",
                        "17.2.2",
                        sheet.steps(),
                        need.area().result(),
                        area,
                        asked.layer().title())
                .named("bending." + asked.layer().key());
    }

    private Optional<Spot> greatest(BarLayer layer, ToDoubleFunction<Spot> measure) {
        Spot worst = null;
        double most = Double.NEGATIVE_INFINITY;
        for (Spot spot : steel.layer(layer).spots()) {
            double value = measure.applyAsDouble(spot);
            if (value > most) {
                most = value;
                worst = spot;
            }
        }
        return Optional.ofNullable(worst);
    }

    /** The bars in a rib have no spacing of their own: whether they fit in it is checked with the ribs. */
    private static List<Spot> spaced(List<Spot> spots) {
        return spots.stream()
                .filter(spot ->
                        spot.need().layer().isTop() || !spot.need().cut().isRib())
                .toList();
    }

    private List<Spot> withOwn(BarLayer layer) {
        return Stream.concat(
                        kinds.getOrDefault(layer, List.of()).stream(), OwnSpots.of(steel.placement(), layer).stream())
                .toList();
    }

    private List<Spot> yielding(BarLayer layer) {
        return Stream.concat(
                        steel.layer(layer).governing().stream(),
                        kinds.getOrDefault(layer, List.of()).stream()
                                .filter(spot -> spot.need().moment()
                                        >= MAY_YIELD
                                                * spot.steel()
                                                        .flexure()
                                                        .capacity(spot.steel().laid())))
                .toList();
    }

    private static List<Check> worst(Function<BarLayer, List<Spot>> spots, Function<Spot, Check> check) {
        return Check.worst(Stream.of(BarLayer.values())
                .flatMap(layer -> spots.apply(layer).stream())
                .map(check)
                .toList());
    }

    /** For rules that the program's own bars meet unless the slab is very odd. */
    private static List<Check> failing(List<Check> checks) {
        return checks.stream()
                .filter(check -> check.status() == Check.Status.FAIL)
                .toList();
    }

    private Check ductility(Spot spot) {
        Worksheet sheet = new Worksheet();
        Expression ratio = sheet.step(
                "axisRatio.placed", "ξ", spot.steel().flexure().axisRatio(provided(sheet, spot)), Unit.NONE, "17.2.2");
        return Check.of(
                "ductility",
                steel.isPlastic() ? "14.7.4" : "14.6.4.3",
                sheet.steps(),
                ratio,
                Expression.given("ξ_lim", spot.need().section().strengths().ductilityLimit(steel.isPlastic())),
                title(spot));
    }

    private Check minimum(Spot spot) {
        Worksheet sheet = new Worksheet();
        List<Step> least = spot.least();
        sheet.add(spot.steel().depthStep());
        sheet.addAll(least);
        Expression area = provided(sheet, spot);
        Step needed = least.get(least.size() - 1);
        return Check.of(
                        "minimum-steel",
                        "19.3.3.2",
                        sheet.steps(),
                        needed.result(),
                        area,
                        title(spot),
                        needed.unit().result(needed.base()))
                .asRule();
    }

    private Check maximum(Spot spot) {
        Worksheet sheet = new Worksheet();

        CrossSection cut = spot.need().cut();
        Expression both = provided(sheet, spot)
                .plus(sheet.found("oppositeArea", "A′_s", opposite(spot) * cut.width(), cut.areaUnit()));
        return Check.of("maximum-steel", "17.3.5.2.4", sheet.steps(), both, cut.percentOfArea(4), title(spot))
                .asRule();
    }

    /** The top steel over a spot of a bottom layer. */
    private double opposite(Spot spot) {
        return steel.placement()
                .at(BarLayer.of(true, spot.need().layer().axis()), spot.need().at())
                .laid();
    }

    private Check spacing(Spot spot) {
        Worksheet sheet = new Worksheet();
        Expression widest = sheet.step("widestSpacing", "s_max", spot.need().widestSpacing(), Unit.CM, "20.1");
        return Check.of(
                        "spacing",
                        "20.1",
                        sheet.steps(),
                        Expression.given("s", spot.steel().spacing(), Unit.CM),
                        widest,
                        title(spot),
                        widest.value())
                .asRule();
    }

    /** Bars of two groups may lie in pairs, so each group is judged alone. */
    private Check clearGap(Spot spot) {
        Worksheet sheet = new Worksheet();
        Bars closest = Collections.min(spot.steel().bars(), Comparator.comparingDouble(Bars::spacing));
        Expression phi = Expression.given("∅", closest.diameter(), Unit.CM);
        Expression least = sheet.step(
                "closestSpacing", "s_min", phi.plus(Expression.max(Expression.number(2), phi)), Unit.CM, "18.3.2.2");
        return Check.of(
                        "clear-gap",
                        "18.3.2.2",
                        sheet.steps(),
                        least,
                        Expression.given("s", closest.spacing(), Unit.CM),
                        title(spot))
                .asRule();
    }

    private Check diameter(Spot spot) {
        Worksheet sheet = new Worksheet();
        Section section = spot.need().section();
        Expression largest = sheet.step(
                "largestDiameter",
                "∅_max",
                Expression.min(
                        Expression.given("h", section.thickness(), Unit.MM).over(8),
                        Expression.given("c", spot.need().cut().cover(), Unit.MM)),
                Unit.MM,
                "20.1; 7.4.7.5");
        return Check.of(
                        "diameter",
                        "20.1",
                        sheet.steps(),
                        Expression.given("∅", spot.steel().diameter(), Unit.MM),
                        largest,
                        title(spot),
                        largest.value())
                .asRule();
    }

    /** Whether a cantilever's hooked top bars can take up their force between its tip and its root. */
    private Optional<Check> anchorage(Cantilever cantilever, Section section) {
        Extreme root = steel.demands().rootMoment(cantilever, Combination.ULTIMATE, section);
        return steel.layer(BarLayer.of(true, steel.axes().nearest(cantilever.direction())))
                .at(root.at())
                .filter(bars -> bars.section().equals(section))
                .map(bars -> {
                    Worksheet sheet = new Worksheet();

                    Expression full =
                            sheet.add(ground.anchorage(bars.meshShare() > 0).length(section, bars.diameter(), true));
                    Expression used = Expression.found(
                                    "A_s,req",
                                    Math.min(bars.laid(), bars.flexure().area(root.value())),
                                    Unit.CM2_M)
                            .over(Expression.found(
                                    "A_s",
                                    bars.bars().stream().mapToDouble(Bars::area).sum(),
                                    Unit.CM2_M));
                    Expression needed = sheet.step(
                            "hookedAnchorage",
                            "l_b,nec",
                            Expression.number(0.7).times(full).times(used),
                            Unit.CM,
                            "9.4.2.5");
                    // An overhang little longer than the cover is the end of the next span's bars.
                    Expression room = Expression.found(
                            "l", Math.max(cantilever.length() - section.cover(), section.thickness()), Unit.CM);
                    return Check.of("anchorage", "9.4.2.5", sheet.steps(), needed, room);
                });
    }

    private Expression provided(Worksheet sheet, Spot spot) {
        ZoneSteel placed = spot.steel();
        CrossSection cut = placed.cut();
        if (placed.bars().isEmpty()) {
            return sheet.found(Text.of("step.areaPlaced.none", spot.need().at().rounded()), "A_s", 0, cut.areaUnit());
        }
        Expression width = Expression.found("s", cut.width(), Unit.M);
        if (Double.valueOf(placed.laid())
                .equals(ground.options().layer(spot.need().layer()).area())) {
            Step given = cut.isRib()
                    ? new Step(
                            Text.of("step.areaGiven"),
                            "A_s",
                            Expression.given("a_s", placed.laid(), Unit.CM2_M).times(width),
                            Unit.CM2)
                    : Step.given(Text.of("step.areaGiven"), "A_s", placed.laid(), Unit.CM2_M);
            return sheet.add(given.per(Text.of("source.own")));
        }
        List<Expression> areas = new ArrayList<>();
        for (Bars bars : placed.bars()) {
            String mark = placed.bars().size() == 1 ? "" : "_" + (char) ('a' + areas.size());
            Expression circle = Expression.pi()
                    .times(Expression.given("∅" + mark, bars.diameter(), Unit.MM)
                            .power(2));
            OptionalInt count = placed.countOf(bars);
            Expression spacing = Expression.given(
                    cut.isRib() ? "t" + mark : "s" + mark, Math.rint(bars.spacing() * 1e8) / 1e8, Unit.CM);
            areas.add(
                    count.isPresent()
                            ? Expression.number(count.getAsInt()).times(circle).over(400)
                            : (cut.isRib() ? circle.times(width) : circle)
                                    .over(Expression.number(4).times(spacing)));
        }
        return sheet.add(new Step(
                Text.of("step.areaPlaced", placed),
                "A_s",
                areas.size() == 1 ? areas.get(0) : Expression.sum(areas),
                cut.areaUnit()));
    }

    private static Text title(Spot spot) {
        return spot.need().layer().title();
    }
}
