package org.laje.nbr6118.ribs;

import java.util.List;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.load.Action;
import org.laje.model.structure.RibRuns;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6120.BuildUp;
import org.laje.plate.PlateSolution;

/**
 * What one-way ribs put on one support, unfactored, as means in kN/m.
 *
 * @param peak the greatest of the two together
 * @param least the least of them in any pattern of the imposed load, as a mean; negative where the ribs must be held down
 * @param isSide whether it runs with the ribs. They then give it nothing in the analysis, and its loads include an allowance
 */
public record RibReactions(
        SupportLine support, double permanent, double imposed, double peak, double least, boolean isSide) {
    /** Of the load on the ribs beside it, up to twice their span away: each of two side beams takes half of a quarter. */
    public static final double SIDE_SHARE = 0.125;

    private static final int SAMPLES = 12;

    /** Empty for any other slab. */
    public static List<RibReactions> of(Framing framing, Actions actions) {
        RibRuns runs = framing.layout().oneWayRuns().orElse(null);
        if (runs == null) {
            return List.of();
        }
        PlateSolution permanent =
                actions.envelope(Combination.PERMANENT).solutions().get(0);
        PlateSolution all =
                actions.envelope(Combination.CHARACTERISTIC).solutions().get(0);
        return all.lineForces().stream()
                .map(forces -> {
                    SupportLine line = forces.support();
                    double length = line.curve().length();
                    boolean side = runs.runsAlong(line.curve());
                    double width = side ? SIDE_SHARE * widthBeside(line.curve(), framing, runs) : 0;
                    BuildUp buildUp = actions.buildUp();
                    return new RibReactions(
                            line,
                            permanent.forceOn(line) / length
                                    + width * buildUp.uniform(Action.PERMANENT).base(),
                            (all.forceOn(line) - permanent.forceOn(line)) / length
                                    + width * buildUp.uniform(Action.IMPOSED).base(),
                            all.loadDiagram(forces).stream()
                                            .mapToDouble(Point::y)
                                            .max()
                                            .orElse(0)
                                    + width * buildUp.uniform().base(),
                            actions.envelope(Combination.CHARACTERISTIC).solutions().stream()
                                            .mapToDouble(solution -> solution.forceOn(line))
                                            .min()
                                            .orElseThrow()
                                    / length,
                            side);
                })
                .toList();
    }

    public double total() {
        return permanent + imposed;
    }

    /** The mean, on both its sides together, to the next side support or the slab's edge. */
    private static double widthBeside(Curve line, Framing framing, RibRuns runs) {
        double sum = 0;
        for (int k = 0; k < SAMPLES; k++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                Point way = runs.axis().point(0, sign);
                Point from = line.at((k + 0.5) / SAMPLES).plus(way.times(10 * RibRuns.HAIR));
                double room = framing.region().contains(from)
                        ? framing.region().room(from, way, 2 * framing.spans().at(from))
                        : 0;
                Segment across = new Segment(from, from.plus(way.times(Math.max(room, 10 * Point.SAME))));
                sum += framing.lines().stream()
                        .flatMap(other -> across.crossings(other.curve()).stream())
                        .mapToDouble(from::distanceTo)
                        .reduce(room, Math::min);
            }
        }
        return sum / SAMPLES;
    }
}
