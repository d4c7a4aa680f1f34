package org.laje.nbr6118.actions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.nbr6118.spans.CantileveredPart;
import org.laje.plate.Extreme;
import org.laje.plate.PlateSolution;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;

/**
 * The worst of several solutions of one plate.
 *
 * @param cantilevered the parts in which results are multiplied by their own γn
 * @param gammaN the greatest of those
 */
public record Envelope(List<PlateSolution> solutions, List<CantileveredPart> cantilevered, double gammaN) {
    /** The extreme over all solutions within a rectangle; 0 at its centre where there is nothing to find. */
    public Extreme extreme(Quantity quantity, Sense sense, Box within) {
        return extreme(quantity, sense, within, null);
    }

    /** The same within any part of the plan. */
    public Extreme extreme(Quantity quantity, Sense sense, Region within) {
        return extreme(quantity, sense, within.bounds(), within.isBox() ? null : within);
    }

    private Extreme extreme(Quantity quantity, Sense sense, Box box, @Nullable Region shape) {
        List<Extreme> found = new ArrayList<>();
        for (PlateSolution solution : solutions) {
            found.add(
                    shape == null ? solution.extreme(quantity, sense, box) : solution.extreme(quantity, sense, shape));
        }
        for (CantileveredPart part : gammaN == 1 ? List.<CantileveredPart>of() : cantilevered) {
            Region common =
                    shape == null ? part.region().within(box) : part.region().within(shape);
            double factor = part.gammaN().value();
            if (Math.min(common.bounds().width(), common.bounds().height()) > Point.SAME) {
                solutions.stream()
                        .map(solution -> solution.extreme(quantity, sense, common))
                        .forEach(peak -> found.add(new Extreme(factor * peak.value(), peak.at(), peak.averaged())));
            }
        }
        return found.stream()
                .filter(peak -> !Double.isNaN(peak.value()))
                .max(Comparator.comparingDouble(peak -> sense.sign() * peak.value()))
                .orElseGet(() -> new Extreme(0, shape == null ? box.centre() : shape.deepest(), false));
    }

    /** The greatest Wood-Armer moment of one face, along either direction of the bars. */
    public double greatestMoment(boolean top, BarAxes axes, Box within) {
        return Arrays.stream(Axis.values())
                .mapToDouble(axis -> extreme(new WoodArmer(BarLayer.of(top, axis), axes.angle()), Sense.MAX, within)
                        .value())
                .reduce(0, Math::max);
    }

    public double greatestAt(Quantity quantity, Point at) {
        return factorAt(at)
                * solutions.stream()
                        .mapToDouble(solution -> quantity.of(solution.at(at)))
                        .max()
                        .orElseThrow();
    }

    public double leastAt(Quantity quantity, Point at) {
        return factorAt(at)
                * solutions.stream()
                        .mapToDouble(solution -> quantity.of(solution.at(at)))
                        .min()
                        .orElseThrow();
    }

    /** The value furthest from zero, with its sign. */
    public double largestAt(Quantity quantity, Point at) {
        return factorAt(at)
                * solutions.stream()
                        .map(solution -> quantity.of(solution.at(at)))
                        .max(Comparator.comparingDouble(Math::abs))
                        .orElseThrow();
    }

    /** The greatest value at each pair of coordinates; NaN off the concrete. */
    public double[][] greatest(Quantity quantity, double[] xs, double[] ys) {
        double[][] greatest = solutions.get(0).sample(quantity, xs, ys);
        for (PlateSolution solution : solutions.subList(1, solutions.size())) {
            double[][] values = solution.sample(quantity, xs, ys);
            for (int i = 0; i < xs.length; i++) {
                for (int j = 0; j < ys.length; j++) {
                    greatest[i][j] = Math.max(greatest[i][j], values[i][j]);
                }
            }
        }
        for (int i = 0; gammaN != 1 && i < xs.length; i++) {
            for (int j = 0; j < ys.length; j++) {
                greatest[i][j] *= factorAt(new Point(xs[i], ys[j]));
            }
        }
        return greatest;
    }

    public double factorAt(Point at) {
        return cantilevered.stream()
                .filter(part -> part.holds(at))
                .mapToDouble(part -> part.gammaN().value())
                .reduce(1, Math::max);
    }
}
