package org.laje.nbr6118;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.model.Axis;
import org.laje.model.BarLayer;
import org.laje.model.Border;
import org.laje.model.Load;
import org.laje.model.Point;
import org.laje.model.Region;
import org.laje.model.Segment;
import org.laje.model.SupportLine;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * Shear with no stirrups (19.4.1), on sections parallel to each support at d from it, and across the concrete beside each opening or notch. The plate's shear is averaged over a
 * width of 4d, which changes nothing along an even edge and takes the spikes off singular corners.
 */
public record Shear(Check check, double resistance, double demand) {
    private static final String CLAUSE = "19.4.1";
    private static final int PER_DEPTH = 2;
    private static final int MOST_STATIONS = 400;

    private record Candidate(Point at, double demand, ZoneSteel steel, double ratio) {}

    /** Empty for a slab on columns alone, where punching is the shear check. */
    static Optional<Shear> of(DesignBasis basis, Reinforcement steel) {
        List<Candidate> candidates = new ArrayList<>();
        for (SupportLine support : basis.plate.lines()) {
            Segment line = support.line();
            Axis across = line.axis().other();
            double d = steel.layer(BarLayer.of(basis.bays.isContinuous(support), across))
                    .depth();
            for (int side = -1; side <= 1; side += 2) {
                scan(basis, steel, line.moved(across.point(side * d, 0)), d, candidates);
            }
        }
        besideReentrantCorners(basis, steel, candidates);
        return candidates.stream()
                .max(Comparator.comparingDouble(Candidate::ratio))
                .map(worst -> {
                    Worksheet sheet = new Worksheet();
                    Expression demand = sheet.found(
                            Text.of("step.shearDemand", worst.at.rounded()), "V_Sd", worst.demand, Unit.KN_M);
                    Expression resistance = resistance(sheet, basis.strengths, worst.steel.depth(), worst.steel.area());
                    return new Shear(
                            Check.of("shear", CLAUSE, sheet.steps(), demand, resistance),
                            resistance.value(),
                            worst.demand);
                });
    }

    /** VRd1 in kN/m. All the bottom bars reach the supports, so k is not cut to 1. */
    static Expression resistance(Worksheet sheet, Strengths strengths, double depth, double area) {
        Expression d = found("d", depth, Unit.M);
        Expression tensile = strengths.fck.value() <= 60
                ? strengths.fctd
                : found("f_ctd(60)", Unit.MPA.toBase(0.5 * 2.12 * Math.log(7.6)), Unit.MPA);
        Expression stress = sheet.step("shearStrength", "τ_Rd", number(0.25).times(tensile), Unit.MPA, CLAUSE);
        Expression k = sheet.step("sizeFactor", "k", max(number(1.6).minus(d), number(1)), Unit.NONE, CLAUSE);
        Expression ratio = sheet.step(
                "tensionRatio",
                "ρ_1",
                min(found("A_s", area, Unit.CM2_M).over(number(10_000).times(d)), number(0.02)),
                Unit.NONE,
                CLAUSE);
        return sheet.step(
                "shearResistance",
                "V_Rd1",
                number(1000)
                        .times(stress)
                        .times(k)
                        .times(number(1.2).plus(number(40).times(ratio)))
                        .times(d),
                Unit.KN_M,
                CLAUSE);
    }

    private static void scan(
            DesignBasis basis, Reinforcement steel, Segment section, double d, List<Candidate> candidates) {
        Axis across = section.axis().other();
        int count = (int) Math.max(4, Math.min(MOST_STATIONS, Math.ceil(PER_DEPTH * section.length() / d)));
        List<Point> points = IntStream.range(0, count)
                .mapToObj(k -> section.at((k + 0.5) / count))
                .filter(basis.plate.region()::contains)
                .toList();
        Envelope envelope = basis.envelope(Combination.ULTIMATE);
        Map<Point, Double> resistances = new HashMap<>();
        for (PlateSolution solution : envelope.solutions()) {
            List<PointResult> results = points.stream().map(solution::at).toList();
            double atEdges = edgeShear(basis, section, solution);
            Candidate worst = null;
            for (int k = 0; k < points.size(); k++) {
                Point at = points.get(k);
                double sum = 0;
                int taken = 0;
                for (int j = Math.max(0, k - 2 * PER_DEPTH); j <= Math.min(points.size() - 1, k + 2 * PER_DEPTH); j++) {
                    double shear = across == Axis.X
                            ? results.get(j).qx()
                            : results.get(j).qy();
                    if (points.get(j).distanceTo(at) <= 2 * d && Double.isFinite(shear)) {
                        sum += shear;
                        taken++;
                    }
                }
                double demand = envelope.factorAt(at)
                        * Math.abs(sum / Math.max(1, taken) + (section.length() <= 4 * d ? atEdges : 0));
                double moment =
                        across == Axis.X ? results.get(k).mx() : results.get(k).my();
                ZoneSteel tension = steel.inTension(across, at, moment < 0);
                double ratio = demand
                        / resistances.computeIfAbsent(
                                new Point(tension.depth(), tension.area()),
                                key -> resistance(new Worksheet(), basis.strengths, tension.depth(), tension.area())
                                        .value());
                worst = worst == null || ratio > worst.ratio ? new Candidate(at, demand, tension, ratio) : worst;
            }
            Optional.ofNullable(worst).ifPresent(candidates::add);
        }
    }

    /** Across each free border at d from a re-entrant end, where an opening or a notch may leave only a neck. */
    private static void besideReentrantCorners(DesignBasis basis, Reinforcement steel, List<Candidate> candidates) {
        Region region = basis.plate.region();
        for (Border border : region.borders()) {
            Segment line = border.line();
            double d = steel.layer(BarLayer.of(false, line.axis())).depth();
            double share = Math.min(0.5, d / line.length());
            for (int end = 0; end <= 1; end++) {
                Point start = line.at(Math.abs(end - share));
                Point inward = border.outward().times(-1);
                Segment section = new Segment(
                        start, start.plus(inward.times(region.room(region.nudgedInside(start), inward, 4 * d))));
                if (region.quadrantsFilled(line.at(end)) == 3 && isClear(basis, section, d)) {
                    scan(basis, steel, section, d, candidates);
                }
            }
        }
    }

    /** Whether a section is left to this check: supports have their own sections, and concentrated forces have punching. */
    private static boolean isClear(DesignBasis basis, Segment section, double d) {
        Stream<Point> forces = basis.slab.loads().stream()
                .flatMap(load ->
                        load.kind() instanceof Load.Concentrated force ? Stream.of(force.at()) : Stream.empty());
        return basis.plate.lines().stream().allMatch(line -> line.line().distanceTo(section.from()) > 0.99 * d)
                && Stream.concat(basis.plate.columns().stream(), forces)
                        .allMatch(point -> section.distanceTo(point) > 2 * d);
    }

    /** In a neck between two free borders, the twisting moments at its ends are shear that the plate's q leaves out. */
    private static double edgeShear(DesignBasis basis, Segment section, PlateSolution solution) {
        boolean neck = Stream.of(section.from(), section.to())
                .allMatch(end -> basis.plate.region().borders().stream()
                                .anyMatch(border -> border.line().distanceTo(end) < 10 * Point.SAME)
                        && basis.plate.lines().stream()
                                .allMatch(line -> line.line().distanceTo(end) > 10 * Point.SAME));
        double run = section.to().on(section.axis()) - section.from().on(section.axis());
        return neck
                ? (solution.at(section.at(1e-4)).mxy()
                                - solution.at(section.at(1 - 1e-4)).mxy())
                        / run
                : 0;
    }
}
