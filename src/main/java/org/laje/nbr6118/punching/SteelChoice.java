package org.laje.nbr6118.punching;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;
import static org.laje.formula.Expression.pi;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Point;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.StudLimits;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.Framing;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Chooses the studs or stirrups for a contour C′ that fails without them (19.5.3.3, 19.5.3.4, 20.4). */
final class SteelChoice {
    private static final int FEWEST_RINGS = 3;
    private static final int MOST_RINGS = 12;
    /** While the outer contour fails, more rings must bring its ratio down to this share. */
    private static final double WORTH_MORE_RINGS = 0.95;

    private static final List<Double> STUDS = List.of(0.008, 0.01, 0.0125, 0.016, 0.02);
    private static final List<Double> STIRRUPS = List.of(0.005, 0.0063, 0.008, 0.01, 0.0125);

    private final Verification check;
    private final Framing framing;
    private final Sections sections;
    private final DesignOptions.PunchingSteel kind;
    private final StudLimits limits;
    private final Contours contours;
    private final Verification.Judged critical;
    private final double thickness;
    private final Worksheet sheet;

    /** With the two contours that it must pass. */
    record Chosen(ShearSteel steel, Verification.Judged reinforced, Verification.Judged outer) {}

    SteelChoice(Verification check, Verification.Judged critical, Worksheet sheet) {
        this.check = check;
        this.framing = check.place().framing();
        this.sections = check.place().sections();
        this.kind = check.place().allowed();
        this.limits = check.place().limits();
        this.contours = check.contours();
        this.critical = critical;
        this.sheet = sheet;
        this.thickness = critical.worked()
                .path()
                .mean(framing.region()::contains, at -> sections.at(at).thickness())
                .orElse(sections.thinnest().thickness());
    }

    /** The fewest rings with which the outer contour passes, or else fares best. Empty if the slab has no room for that contour. */
    Optional<Chosen> choose() {
        Expression d = critical.depth();
        double first = within(d.value() / 2, limits.first());
        double spacing = within(0.75 * d.value(), limits.spacing());
        int rings = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int tried = Objects.requireNonNullElse(limits.rings(), FEWEST_RINGS);
                tried <= MOST_RINGS && least > 1;
                tried++) {
            Verification.Judged outer =
                    outer(new Worksheet(), first, spacing, tried).orElse(null);
            if (outer == null) {
                break;
            }
            if (rings == 0 || outer.ratio() < Math.max(1, WORTH_MORE_RINGS * least)) {
                rings = tried;
                least = outer.ratio();
            }
        }
        return rings == 0 ? Optional.empty() : Optional.of(with(first, spacing, rings));
    }

    /** The distance that the user gave, if the code allows it; else the code's, which is in cm, rounded down. */
    private static double within(double allowed, @Nullable Double given) {
        return given != null && 100 * given <= allowed + Point.SAME
                ? given
                : Math.max(1, Math.floor(allowed + Point.SAME)) / 100;
    }

    private Optional<Verification.Judged> outer(Worksheet on, double first, double spacing, int rings) {
        Expression reach = on.add(new Step(
                        Text.of("step.lastRing", rings),
                        "p",
                        given("s_0", first, Unit.CM).plus(number(rings - 1).times(given("s_r", spacing, Unit.CM))),
                        Unit.CM)
                .per("19.5.3.4"));
        return check.judge(on, Ring.OUTER, reach.plus(number(2).times(critical.depth())), reach.value() / 100);
    }

    private Chosen with(double first, double spacing, int rings) {
        Expression d = critical.depth();
        Expression u = critical.worked().length();
        Expression strength = sheet.step(
                kind == DesignOptions.PunchingSteel.STUDS ? "studStrength" : "stirrupStrength",
                "f_ywd",
                yieldStress(),
                Unit.MPA,
                "19.5.3.3");
        sheet.add(Step.given(Text.of("step.firstRing"), "s_0", first, Unit.CM).per("19.5.3.4"));
        Expression apart = sheet.add(
                Step.given(Text.of("step.ringSpacing"), "s_r", spacing, Unit.CM).per("19.5.3.4"));
        Expression concrete =
                sheet.step("concreteShare", "τ_c", critical.strength().withSteel(), Unit.MPA, "19.5.3.3");
        Expression needed = sheet.step(
                "ringAreaNeeded",
                "A_sw,req",
                critical.worked()
                        .acting()
                        .minus(concrete)
                        .times(u)
                        .times(apart)
                        .over(number(1.5).times(strength)),
                Unit.CM2,
                "19.5.3.3");
        Rails layout = new Rails(framing, sections, contours, kind, d.value() / 100, first, spacing, rings);
        int count = layout.fewest();
        List<Double> diameters = diameters();
        double thickest = diameters.get(diameters.size() - 1);
        while (legs(layout, count) * Bars.areaOfOne(thickest) < needed.value() / 1e4
                && layout.hasRoomFor(count + layout.step())) {
            count += layout.step();
        }
        int legs = legs(layout, count);
        double diameter = diameters.stream()
                .filter(size -> legs * Bars.areaOfOne(size) >= needed.value() / 1e4)
                .findFirst()
                .orElse(thickest);
        Expression area = sheet.add(new Step(
                Text.of("step.ringArea", legs),
                "A_sw",
                number(legs)
                        .times(pi())
                        .times(given("∅", diameter, Unit.MM).power(2))
                        .over(400),
                Unit.CM2));
        Expression resisted = sheet.step(
                "reinforcedStrength",
                "τ_Rd3",
                concrete.plus(number(1.5).times(area).times(strength).over(apart.times(u))),
                Unit.MPA,
                "19.5.3.3");
        return new Chosen(
                new ShearSteel(
                        kind,
                        diameter,
                        rings,
                        first,
                        spacing,
                        layout.of(count),
                        layout.apart(count),
                        area.value() / 1e4,
                        resisted.value()),
                critical.against(resisted),
                outer(sheet, first, spacing, rings).orElseThrow());
    }

    /** 250 MPa for stirrups up to h = 15 cm, rising to 435 at 35 cm; for studs the same, but at least 300. */
    private Expression yieldStress() {
        Expression rising = min(
                number(250)
                        .plus(number(185)
                                .times(found("h", thickness, Unit.CM).minus(number(15)))
                                .over(20)),
                number(435));
        Expression allowed = max(number(kind == DesignOptions.PunchingSteel.STUDS ? 300 : 250), rising);
        Double own = limits.stress();
        return own != null && Unit.MPA.fromBase(own) < allowed.value() ? given("f_ywd", own, Unit.MPA) : allowed;
    }

    /** A stirrup is at most h / 20 thick (20.4). */
    private List<Double> diameters() {
        List<Double> allowed = kind == DesignOptions.PunchingSteel.STUDS
                ? STUDS
                : STIRRUPS.stream()
                        .filter(size -> size <= Math.max(STIRRUPS.get(0), thickness / 20 + Point.SAME))
                        .toList();
        double thinnest = Math.min(Objects.requireNonNullElse(limits.diameter(), 0.0), allowed.get(allowed.size() - 1));
        return allowed.stream().filter(size -> size >= thinnest - Point.SAME).toList();
    }

    /** Those of one ring that count on the worst contour; fewer, if another that fails is worse off for its own. */
    private int legs(Rails layout, int count) {
        double concrete = critical.strength().withSteel().value();
        ToDoubleFunction<Contours.Stressed> need = contour -> (contour.acting() - concrete) * contour.length();
        List<Contours.Stressed> all = critical.worked().all();
        return (int) all.stream()
                .filter(contour -> contour.acting() > critical.resisted().value())
                .mapToDouble(contour -> layout.legsThrough(contour.counted(), count)
                                * need.applyAsDouble(all.get(0))
                                / need.applyAsDouble(contour)
                        + Point.SAME)
                .min()
                .orElseThrow();
    }
}
