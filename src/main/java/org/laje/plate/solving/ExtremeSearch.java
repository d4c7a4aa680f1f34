package org.laje.plate.solving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.plate.Extreme;
import org.laje.plate.PointResult;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;
import org.laje.plate.SingularPoint;
import org.laje.plate.discrete.Deflection;
import org.laje.plate.discrete.Lattice;
import org.laje.plate.numerics.Quadratic;

/** Finds the true extreme of a quantity: climbs from the lattices' best peaks, outside the singular zones. */
final class ExtremeSearch {
    private static final int MOST_CLIMBS = 8;
    private static final int MOST_STEPS = 30;

    /** Peaks further below the best than this share of the quantity's size cannot overtake it. */
    private static final double IN_REACH = 0.12;

    /** A climb ends at this share of the lattice's spacing; the value's error goes with its square. */
    private static final double FINEST_STEP = 0.01;

    private static final double TIE = 1e-7;

    private final List<Lattice> lattices;
    private final Predicate<Point> within;
    private final SingularZones zones;
    private final Quantity quantity;
    private final int sign;
    private double size;

    private record Peak(Lattice lattice, double u, double v, double height) {}

    ExtremeSearch(
            List<Lattice> lattices, Predicate<Point> within, SingularZones zones, Quantity quantity, Sense sense) {
        this.lattices = lattices;
        this.within = within;
        this.zones = zones;
        this.quantity = quantity;
        this.sign = sense.sign();
    }

    Extreme find() {
        List<Peak> peaks = new ArrayList<>();
        lattices.forEach(lattice -> addPeaks(lattice, peaks));
        // Equal peaks keep the lattice's order, so that round-off does not choose among mirror images.
        peaks.sort(Comparator.comparingLong(peak -> -Math.round(peak.height / (TIE * size))));
        Extreme best = new Extreme(sign * Double.NEGATIVE_INFINITY, new Point(0, 0), false);
        List<Peak> climbed = new ArrayList<>();
        for (Peak peak : peaks) {
            if (climbed.size() == MOST_CLIMBS || peak.height < sign * best.value() - IN_REACH * size) {
                break;
            }
            if (climbed.stream().noneMatch(other -> isTwin(peak, other))) {
                climbed.add(peak);
                Peak top = climb(peak);
                best = better(
                        best,
                        new Extreme(sign * top.height, top.lattice.mapping().point(top.u, top.v), false));
            }
        }
        for (SingularPoint point : zones.points()) {
            if (quantity.order() == 2 && point.cause().affectsMoments() && within.test(point.at())) {
                for (Axis cut : quantity.cuts()) {
                    best = better(best, new Extreme(zones.mean(quantity, point.at(), cut), point.at(), true));
                }
            }
        }
        Point at = new Point(
                Math.round(best.at().x() * 1e6) / 1e6, Math.round(best.at().y() * 1e6) / 1e6);
        return new Extreme(Double.isFinite(best.value()) ? best.value() : Double.NaN, at, best.averaged());
    }

    /** Equal peaks apart are mirror images; equal peaks at one place are its two sides, and either may climb higher. */
    private boolean isTwin(Peak one, Peak other) {
        return Math.abs(one.height - other.height) <= 1e-12 * size
                && !one.lattice
                        .mapping()
                        .point(one.u, one.v)
                        .coincides(other.lattice.mapping().point(other.u, other.v))
                && one.lattice == other.lattice;
    }

    private Extreme better(Extreme known, Extreme other) {
        return sign * other.value() > sign * known.value() + TIE * size ? other : known;
    }

    private void addPeaks(Lattice lattice, List<Peak> peaks) {
        double[][] heights = heights(lattice.mapping(), lattice.us(), lattice.vs(), lattice.results());
        for (int a = 0; a < heights.length; a++) {
            for (int b = 0; b < heights[a].length; b++) {
                if (Double.isFinite(heights[a][b])) {
                    size = Math.max(size, Math.abs(heights[a][b]));
                    if (isPeak(heights, a, b)) {
                        peaks.add(new Peak(lattice, lattice.us()[a], lattice.vs()[b], heights[a][b]));
                    }
                }
            }
        }
    }

    private static boolean isPeak(double[][] heights, int a, int b) {
        for (int i = Math.max(0, a - 1); i <= Math.min(heights.length - 1, a + 1); i++) {
            for (int j = Math.max(0, b - 1); j <= Math.min(heights[i].length - 1, b + 1); j++) {
                if (heights[i][j] > heights[a][b]) {
                    return false;
                }
            }
        }
        return true;
    }

    private double[][] heights(Lattice.Mapping mapping, double[] us, double[] vs, PointResult[][] results) {
        double[][] heights = new double[us.length][];
        for (int a = 0; a < us.length; a++) {
            heights[a] = new double[vs.length];
            for (int b = 0; b < vs.length; b++) {
                Point at = mapping.point(us[a], vs[b]);
                heights[a][b] = zones.covers(at.x(), at.y(), quantity.order()) || !within.test(at)
                        ? Double.NEGATIVE_INFINITY
                        : sign * quantity.of(results[a][b]);
            }
        }
        return heights;
    }

    /** Looks at a 3 × 3 stencil and at the top of the quadratic through it, moves to the best, and shrinks the stencil. */
    private Peak climb(Peak start) {
        Lattice lattice = start.lattice;
        Peak best = start;
        double share = 0.5;
        for (int step = 0; step < MOST_STEPS && share > FINEST_STEP; step++) {
            double[] us = stencil(lattice.us(), best.u, share);
            double[] vs = stencil(lattice.vs(), best.v, share);
            double[][] heights =
                    heights(lattice.mapping(), us, vs, lattice.mapping().results(us, vs));
            Peak centre = best;
            boolean smooth = true;
            for (int k = 0; k < 9; k++) {
                smooth &= Double.isFinite(heights[k / 3][k % 3]);
                best = higher(best, new Peak(lattice, us[k / 3], vs[k % 3], heights[k / 3][k % 3]));
            }
            Point top = smooth ? Quadratic.through(heights).top() : null;
            if (top != null && !isOnStencil(top)) {
                double[] u = {us[1] + top.x() * (us[2] - us[1])};
                double[] v = {vs[1] + top.y() * (vs[2] - vs[1])};
                best = higher(
                        best,
                        new Peak(
                                lattice,
                                u[0],
                                v[0],
                                heights(
                                        lattice.mapping(),
                                        u,
                                        v,
                                        lattice.mapping().results(u, v))[0][0]));
            }
            boolean travelled = Math.abs(best.u - centre.u) > Math.max(10 * Deflection.NUDGE, 0.99 * (us[2] - us[1]))
                    || Math.abs(best.v - centre.v) > Math.max(10 * Deflection.NUDGE, 0.99 * (vs[2] - vs[1]));
            share /= travelled ? 1 : smooth ? 4 : 2;
        }
        return best;
    }

    /** As at a peak on a border or on an axis of symmetry: then the height is known already. */
    private static boolean isOnStencil(Point top) {
        return Math.abs(top.x() - Math.rint(top.x())) + Math.abs(top.y() - Math.rint(top.y())) < 1e-7;
    }

    private Peak higher(Peak known, Peak other) {
        return other.height > known.height + 1e-11 * size ? other : known;
    }

    /** Three coordinates round a centre, a share of the lattice's spacing apart, moved to stay within the lattice. */
    private static double[] stencil(double[] stations, double centre, double share) {
        double step = share * (stations[1] - stations[0]);
        double middle = Math.max(stations[0] + step, Math.min(stations[stations.length - 1] - step, centre));
        return new double[] {middle - step, middle, middle + step};
    }
}
