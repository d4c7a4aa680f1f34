package org.laje.plate.strips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.laje.geometry.Axis;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Point;
import org.laje.model.structure.RibRuns;
import org.laje.model.structure.Support;
import org.laje.plate.PlateSection;
import org.laje.plate.PointResult;

/** One run of rib under its loads, by the method of initial parameters: exact for any steps of stiffness and linear loads. */
final class Beam {
    private static final int W = 0;
    private static final int SLOPE = 1;
    private static final int MOMENT = 2;
    private static final int SHEAR = 3;

    private final Shape shape;
    private final BeamLoads loads;
    private final double[] nodes;
    private final Stretch[] stretches;
    private final double[] reactions;
    /** The rigidity by which deflections are multiplied while solving, so that all unknowns are of a size. */
    private final double scale;

    /**
     * A run with its sections.
     *
     * @param steps where the section may change, ascending, from the run's start to its end
     * @param sections one between each two steps
     * @param shares how much of its section's stiffness each of those has
     */
    record Shape(
            RibRuns.Run run,
            Axis axis,
            boolean continuous,
            List<Double> steps,
            List<PlateSection> sections,
            List<Double> shares) {
        /** The number of the section at a place that is no step. */
        int indexAt(double along) {
            int found = Collections.binarySearch(steps, along);
            return Math.max(0, Math.min(sections.size() - 1, found >= 0 ? found : -found - 2));
        }

        Shape with(List<Double> other) {
            return new Shape(run, axis, continuous, steps, sections, other);
        }

        /** Between two spans, unless the support itself fixes the rib. */
        boolean isHinge(int bearing) {
            return !continuous
                    && bearing > 0
                    && bearing < run.bearings().size() - 1
                    && !run.bearings().get(bearing).line().support().resistsTurning();
        }
    }

    /** Between two nodes: the load and its slope, the flexibility, and the state just after the first node. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stretch(PlateSection section, double flexibility, double load, double rate, double[] start) {
        double[] after(double[] state, double t, double share) {
            double q = share * load;
            double k = share * rate;
            double m = state[MOMENT];
            double v = state[SHEAR];
            return new double[] {
                state[W] + t * (state[SLOPE] - flexibility * t * (m / 2 + t * (v / 6 - t * (q / 24 + t * k / 120)))),
                state[SLOPE] - flexibility * t * (m + t * (v / 2 - t * (q / 6 + t * k / 24))),
                m + t * (v - t * (q / 2 + t * k / 6)),
                v - t * (q + t * k / 2)
            };
        }
    }

    /** A jump in one part of the state at a node, set by the condition that the part held, plus {@code give} times the jump, is 0. */
    private record Unknown(int node, int jumps, int held, double give) {}

    Beam(Shape shape, BeamLoads loads) {
        this.shape = shape;
        this.loads = loads;
        this.scale = shape.sections.get(0).rigidity();
        Coordinates marks = new Coordinates();
        Stream.of(
                        shape.run.bearings().stream().map(RibRuns.Bearing::at),
                        shape.steps.stream(),
                        loads.points().stream().map(BeamLoads.Concentrated::at),
                        loads.spreads().stream().flatMap(spread -> Stream.of(spread.from(), spread.to())))
                .flatMap(places -> places)
                .forEachOrdered(at -> marks.add(at, Point.SAME));
        this.nodes = marks.array();
        this.stretches = new Stretch[nodes.length - 1];
        Arrays.setAll(stretches, this::stretch);
        this.reactions = new double[shape.run.bearings().size()];
        solve();
    }

    Shape shape() {
        return shape;
    }

    BeamLoads loads() {
        return loads;
    }

    /** Ascending. Between two of them the results are smooth. */
    double[] nodes() {
        return nodes;
    }

    /** Upward, on the bearing of this number. */
    double reaction(int bearing) {
        return reactions[bearing];
    }

    /** At a node, what lies after it. */
    PointResult at(double along) {
        int found = Arrays.binarySearch(nodes, along);
        return in(Math.max(0, Math.min(stretches.length - 1, found >= 0 ? found : -found - 2)), along);
    }

    /** Between the node of this number and the next. */
    PointResult in(int stretch, double along) {
        Stretch own = stretches[stretch];
        double t = Math.max(0, Math.min(along, nodes[stretch + 1]) - nodes[stretch]);
        double[] state = own.after(own.start, t, 1);
        Point moment = shape.axis.point(state[MOMENT], 0);
        Point shear = shape.axis.point(state[SHEAR], 0);
        return new PointResult(
                state[W] / scale, moment.x(), moment.y(), 0, shear.x(), shear.y(), shear.x(), shear.y(), own.section);
    }

    private Stretch stretch(int k) {
        double middle = (nodes[k] + nodes[k + 1]) / 2;
        double first = 0;
        double last = 0;
        for (BeamLoads.Spread spread : loads.spreads()) {
            if (middle > spread.from() && middle < spread.to()) {
                first += spread.at(nodes[k]);
                last += spread.at(nodes[k + 1]);
            }
        }
        int index = shape.indexAt(middle);
        PlateSection section = shape.sections.get(index);
        return new Stretch(
                section,
                scale / (shape.shares.get(index) * section.rigidity()),
                first,
                (last - first) / (nodes[k + 1] - nodes[k]),
                new double[4]);
    }

    private int nodeAt(double along) {
        int found = Arrays.binarySearch(nodes, along);
        int after = found >= 0 ? found : Math.min(nodes.length - 1, -found - 1);
        return after > 0 && along - nodes[after - 1] < nodes[after] - along ? after - 1 : after;
    }

    /** The deflection and the slope at the start are set by the free end, where there is no moment and no shear. */
    private List<Unknown> unknowns() {
        List<Unknown> unknowns = new ArrayList<>();
        List<RibRuns.Bearing> bearings = shape.run.bearings();
        bearings.forEach(bearing -> unknowns.add(new Unknown(nodeAt(bearing.at()), SHEAR, W, 0)));
        for (int k = 0; k < bearings.size(); k++) {
            Support support = bearings.get(k).line().support();
            int node = nodeAt(bearings.get(k).at());
            if (support.resistsTurning()) {
                unknowns.add(new Unknown(
                        node,
                        MOMENT,
                        SLOPE,
                        support instanceof Support.Spring spring ? scale / spring.stiffness() : 0));
            } else if (shape.isHinge(k)) {
                unknowns.add(new Unknown(node, SLOPE, MOMENT, 0));
            }
        }
        return unknowns;
    }

    private void solve() {
        List<Unknown> unknowns = unknowns();
        int size = unknowns.size() + 2;
        DMatrixRMaj conditions = new DMatrixRMaj(size, size);
        for (int column = 0; column < size; column++) {
            double[] unit = new double[size];
            unit[column] = 1;
            double[] misfits = march(unknowns, unit, 0);
            for (int row = 0; row < size; row++) {
                conditions.set(row, column, -misfits[row]);
            }
        }
        DMatrixRMaj values = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solve(conditions, DMatrixRMaj.wrap(size, 1, march(unknowns, new double[size], 1)), values);
        march(unknowns, values.data, 1);
        System.arraycopy(values.data, 0, reactions, 0, reactions.length);
    }

    /** From the start to the end with these jumps and a share of the loads, leaving each stretch its state. It gives each condition's misfit. */
    private double[] march(List<Unknown> unknowns, double[] values, double share) {
        int count = unknowns.size();
        double[] misfits = new double[count + 2];
        double[] state = {values[count], values[count + 1], 0, 0};
        double[][] applied = new double[nodes.length][4];
        for (BeamLoads.Concentrated point : loads.points()) {
            applied[nodeAt(point.at())][SHEAR] -= share * point.force();
            applied[nodeAt(point.at())][MOMENT] += share * point.moment();
        }
        for (int node = 0; node < nodes.length; node++) {
            for (int k = 0; k < count; k++) {
                Unknown unknown = unknowns.get(k);
                if (unknown.node == node) {
                    misfits[k] = state[unknown.held] + unknown.give * values[k];
                    state[unknown.jumps] += values[k];
                }
            }
            state[SHEAR] += applied[node][SHEAR];
            state[MOMENT] += applied[node][MOMENT];
            if (node < stretches.length) {
                System.arraycopy(state, 0, stretches[node].start, 0, state.length);
                state = stretches[node].after(state, nodes[node + 1] - nodes[node], share);
            }
        }
        misfits[count] = state[MOMENT];
        misfits[count + 1] = state[SHEAR];
        return misfits;
    }
}
