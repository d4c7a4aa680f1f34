package org.laje.nbr6118.shear;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.RibRuns;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.bars.Anchorage;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.section.Strengths;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6118.spans.RibLine;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The shear in each rib: as a slab where 13.2.4.2 allows that and the concrete is enough, and else as a beam with stirrups. */
public final class RibShear {
    private static final String AS_BEAM = "17.4.2.2";
    /** In cm, widest first. 20 is the most in a rib (20.1). */
    private static final List<Double> SPACINGS = List.of(20.0, 17.5, 15.0, 12.5, 10.0, 9.0, 8.0, 7.0, 6.0, 5.0);

    private final Sections sections;
    private final Strengths strengths;
    private final double diameter;
    private final Map<Kind, Double> resistances = new HashMap<>();
    private final Map<Axis, Peak> peaks = new EnumMap<>(Axis.class);
    private final List<Stirrups> stirrups = new ArrayList<>();
    private final List<Check> asBeam = new ArrayList<>();
    private final boolean precast;
    private RibForces.@Nullable Station worstBare;

    /** On one rib, where VSd is greatest beside VRd1. */
    public record Peak(double demand, double resistance) {}

    private record Kind(double depth, double area, double width) {}

    public RibShear(Framing framing, Actions actions, Reinforcement steel) {
        this.sections = steel.demands().ground().sections();
        this.strengths = sections.strengths();
        this.diameter = steel.demands().ground().options().allowedDiameters().get(0);
        this.precast = framing.layout().system() instanceof FloorSystem.Joists;
        RibForces forces = new RibForces(framing, actions, steel);
        Profile profile = framing.layout().profile();
        for (Axis axis : profile.ways()) {
            boolean slab = worksAsASlab(profile.rib(axis));
            framing.ribs().along(axis).forEach(rib -> follow(forces.along(rib), slab));
            if (precast && !slab) {
                asBeam.add(Check.notMade("rib-stirrups", "13.2.4.2", Text.of("mend.joists-as-beams"), Words.of(axis)));
            }
        }
    }

    /** Whether ribs are close enough, or wide enough, to need no stirrups. */
    public static boolean worksAsASlab(Rib rib) {
        return rib.spacing() <= 0.65 + Point.SAME
                || (rib.spacing() <= 0.9 + Point.SAME && rib.meanWidth() > 0.12 + Point.SAME);
    }

    public Optional<Peak> peak(Axis axis) {
        return Optional.ofNullable(peaks.get(axis));
    }

    public List<Stirrups> stirrups() {
        return Collections.unmodifiableList(stirrups);
    }

    /** Where there are no stirrups, with its forces for each metre of slab. */
    public Optional<Shear> bare() {
        return Optional.ofNullable(worstBare).map(station -> {
            Worksheet sheet = new Worksheet();
            Expression demand = demand(sheet, station);
            Expression resistance = resistance(sheet, kindOf(station));
            double spacing = station.rib().rib().spacing();
            return new Shear(
                    Check.of(
                                    "rib-shear",
                                    Shear.CLAUSE,
                                    sheet.steps(),
                                    demand,
                                    resistance,
                                    Words.of(station.rib().axis()))
                            .named("shear"),
                    resistance.value() / spacing,
                    demand.value() / spacing);
        });
    }

    /** Where there are. */
    public List<Check> checks() {
        return Check.worst(asBeam);
    }

    /** Stirrups run on to the stations beside those that need them, and on to the support or solid zone if that comes first. */
    private void follow(List<RibForces.Station> stations, boolean slab) {
        int first = -1;
        for (int k = 0; k <= stations.size(); k++) {
            boolean needs = k < stations.size() && needsStirrups(stations.get(k), slab);
            boolean broken = k > 0 && k < stations.size() && isBreak(stations.get(k - 1), stations.get(k));
            if (first >= 0 && (!needs || broken)) {
                add(stations.subList(first, k), reach(stations, first, -1), reach(stations, k - 1, 1));
                first = -1;
            }
            first = needs && first < 0 ? k : first;
        }
    }

    private boolean needsStirrups(RibForces.Station station, boolean slab) {
        double resistance = resistanceAt(station);
        peaks.merge(
                station.rib().axis(),
                new Peak(station.demand(), resistance),
                BinaryOperator.maxBy(Comparator.comparingDouble(peak -> peak.demand / peak.resistance)));
        boolean needs = !precast && (!slab || station.demand() > resistance);
        if (!needs
                && (worstBare == null
                        || station.demand() / resistance > worstBare.demand() / resistanceAt(worstBare))) {
            worstBare = station;
        }
        return needs;
    }

    /** A solid zone lies between them. */
    private boolean isBreak(RibForces.Station one, RibForces.Station next) {
        return !sections.at(one.rib().at((one.along() + next.along()) / 2))
                .profile()
                .hasRibs();
    }

    private double reach(List<RibForces.Station> stations, int end, int way) {
        RibForces.Station last = stations.get(end);
        int next = end + way;
        RibRuns.Span span = last.rib().span();
        return next >= 0 && next < stations.size() && !isBreak(last, stations.get(next))
                ? stations.get(next).along()
                : Math.max(
                        span.from(),
                        Math.min(
                                span.to(),
                                last.along() + way * last.tension().section().thickness()));
    }

    private void add(List<RibForces.Station> stretch, double from, double to) {
        RibLine rib = stretch.get(0).rib();
        RibForces.Station worst = Collections.max(
                stretch,
                Comparator.comparingDouble(
                        station -> station.demand() / station.tension().depth() / station.width()));
        int legs = RibBars.legs(rib.rib(), sections);
        double spacing = SPACINGS.stream()
                .map(Unit.CM::toBase)
                .filter(trial -> trial <= widest(worst) + Point.SAME
                        && asBeam(worst, legs, trial).status() == Check.Status.PASS)
                .findFirst()
                .orElse(Unit.CM.toBase(SPACINGS.get(SPACINGS.size() - 1)));
        Section base = sections.base();
        int height = (int) Math.floor(100 * Anchorage.between(base) + 0.01);
        int width = (int) Math.floor(100 * (rib.rib().leastWidth() - 2 * base.cover()) + 0.01);
        stirrups.add(new Stirrups(new Segment(rib.at(from), rib.at(to)), legs, diameter, spacing, height, width));
        asBeam.add(asBeam(worst, legs, spacing));
    }

    /** 18.3.3.2. */
    private double widest(RibForces.Station station) {
        double crushing = crushing(new Worksheet(), station).value();
        return (station.demand() > 0.67 * crushing ? 0.3 : 0.6)
                * station.tension().depth();
    }

    /** Model I, with the least stirrups of 17.4.1.1.1 as a floor to what they must carry. */
    private Check asBeam(RibForces.Station station, int legs, double spacing) {
        Worksheet sheet = new Worksheet();
        Expression demand = demand(sheet, station);
        Expression crushing = crushing(sheet, station);
        Expression d = found("d", station.tension().depth(), Unit.M);
        Expression concrete = sheet.step(
                "concreteShare",
                "V_c",
                number(600)
                        .times(strengths.fctd())
                        .times(found("b_w", station.width(), Unit.M))
                        .times(d),
                Unit.KN,
                AS_BEAM);
        Expression h = given("h", station.tension().section().thickness(), Unit.CM);
        Expression stress = sheet.step(
                "stirrupStress",
                "f_ywd",
                min(max(number(250).plus(number(9.25).times(h.minus(number(15)))), number(250)), number(435)),
                Unit.MPA,
                "19.4.2");
        Expression least = number(2000)
                .times(strengths.fctm())
                .times(found(
                        "b_m", Math.max(station.width(), station.rib().rib().meanWidth()), Unit.M))
                .over(500);
        Expression needed = sheet.step(
                "stirrupsNeeded",
                "A_sw,req",
                max(
                        number(10)
                                .times(demand.minus(concrete))
                                .over(number(0.9).times(d).times(stress)),
                        least),
                Unit.CM2_M,
                AS_BEAM + "; 17.4.1.1.1");
        Expression placed = sheet.add(new Step(
                Text.of("step.stirrupsPlaced", new Stirrups(station.rib().line(), legs, diameter, spacing, 0, 0)),
                "A_sw",
                number(legs)
                        .times(Expression.pi())
                        .times(given("∅", diameter, Unit.MM).power(2))
                        .over(number(4).times(given("s", spacing, Unit.CM))),
                Unit.CM2_M));
        boolean crushes = demand.value() / crushing.value() > needed.value() / placed.value();
        return Check.of(
                "rib-stirrups",
                AS_BEAM,
                sheet.steps(),
                crushes ? demand : needed,
                crushes ? crushing : placed,
                Words.of(station.rib().axis()));
    }

    private Expression crushing(Worksheet sheet, RibForces.Station station) {
        return sheet.step(
                "strutResistance",
                "V_Rd2",
                number(270)
                        .times(number(1).minus(strengths.fck().over(250)))
                        .times(strengths.fcd())
                        .times(found("b_w", station.width(), Unit.M))
                        .times(found("d", station.tension().depth(), Unit.M)),
                Unit.KN,
                AS_BEAM);
    }

    private static Expression demand(Worksheet sheet, RibForces.Station station) {
        return sheet.found(Text.of("step.ribShear", station.at().rounded()), "V_Sd", station.demand(), Unit.KN);
    }

    private double resistanceAt(RibForces.Station station) {
        return resistances.computeIfAbsent(
                kindOf(station), kind -> resistance(new Worksheet(), kind).value());
    }

    private static Kind kindOf(RibForces.Station station) {
        return new Kind(station.tension().depth(), station.area(), station.width());
    }

    private Expression resistance(Worksheet sheet, Kind kind) {
        Expression d = found("d", kind.depth, Unit.M);
        return Shear.resistance(
                sheet,
                strengths,
                d,
                found("A_s", kind.area, Unit.CM2),
                found("b_w", kind.width, Unit.M).times(d),
                Unit.KN);
    }
}
