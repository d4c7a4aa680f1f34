package org.laje.plate.strips;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.RibRuns;
import org.laje.plate.Extreme;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;

/** Finds the extreme of a quantity within a part of the plan: along each beam, and across the lanes whose beams change. */
final class StripExtremes {
    private static final int STEPS = 8;
    private static final int REFINEMENTS = 14;
    private static final double TIE = 1e-9;

    private final Axis axis;
    private final Quantity quantity;
    private final int sign;
    private final Box within;
    private final @Nullable Region part;

    private record Peak(double height, Point at) {
        static final Peak NONE = new Peak(Double.NEGATIVE_INFINITY, new Point(0, 0));

        Peak or(Peak other) {
            return other.height > height + TIE * Math.abs(other.height) ? other : this;
        }
    }

    private StripExtremes(Axis axis, Quantity quantity, Sense sense, Box within, @Nullable Region part) {
        this.axis = axis;
        this.quantity = quantity;
        this.sign = sense.sign();
        this.within = within;
        this.part = part;
    }

    /** NaN if there is no rib there. {@code part} is null for the whole rectangle. */
    static Extreme of(Lanes lanes, Quantity quantity, Sense sense, Box within, @Nullable Region part) {
        StripExtremes search = new StripExtremes(lanes.axis(), quantity, sense, within, part);
        Peak best = lanes.all().stream().map(search::in).reduce(Peak.NONE, Peak::or);
        return new Extreme(
                Double.isFinite(best.height) ? search.sign * best.height : Double.NaN,
                new Point(Math.round(best.at.x() * 1e6) / 1e6, Math.round(best.at.y() * 1e6) / 1e6),
                false);
    }

    private Peak in(Lanes.Lane lane) {
        double low = Math.max(lane.low, within.low().on(axis.other()));
        double high = Math.min(lane.high, within.high().on(axis.other()));
        if (high - low < Math.min(RibRuns.HAIR, within.side(axis.other()))) {
            return Peak.NONE;
        }
        double hair = Math.min(RibRuns.HAIR, (high - low) / 2);
        DoubleFunction<Peak> across = level -> along(lane.beamsAt(level), level);
        return (lane.isEven() && part == null) || high - low < 0.01
                ? across.apply((low + high) / 2)
                : climb(low + hair, high - hair, across);
    }

    private Peak along(List<Beam> beams, double level) {
        Segment cut = new Segment(
                axis.point(within.low().on(axis), level),
                axis.point(within.high().on(axis), level));
        Peak best = Peak.NONE;
        for (Segment allowed : part == null ? List.of(cut) : part.partsOf(cut)) {
            for (Beam beam : beams) {
                double[] nodes = beam.nodes();
                for (int k = 0; k < nodes.length - 1; k++) {
                    int stretch = k;
                    double from = Math.max(nodes[k], allowed.from().on(axis));
                    double to = Math.min(nodes[k + 1], allowed.to().on(axis));
                    if (to - from > Point.SAME) {
                        best = best.or(climb(
                                from,
                                to,
                                at -> new Peak(sign * quantity.of(beam.in(stretch, at)), axis.point(at, level))));
                    }
                }
            }
        }
        return best;
    }

    /** The best of even steps, the middle first so that a level ridge is found there; then halving steps beside it. */
    private static Peak climb(double from, double to, DoubleFunction<Peak> height) {
        double step = (to - from) / STEPS;
        double place = (from + to) / 2;
        Peak best = height.apply(place);
        for (int k = 0; k <= STEPS; k++) {
            Peak higher = best.or(height.apply(from + k * step));
            place = higher.equals(best) ? place : from + k * step;
            best = higher;
        }
        for (int round = 0; round < REFINEMENTS; round++) {
            step /= 2;
            for (double next : new double[] {place - step, place + step}) {
                Peak higher = next < from || next > to ? best : best.or(height.apply(next));
                place = higher.equals(best) ? place : next;
                best = higher;
            }
        }
        return best;
    }
}
