package org.laje.plate.strips;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Point;
import org.laje.model.structure.RibRuns;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.PlateSolver;
import org.laje.plate.numerics.Gauss;
import org.laje.plate.numerics.Lanczos;

/** Solves one-way ribs. Nothing is shared between sets of loads, since each beam is a handful of equations. */
public record StripSolver(Plate plate, Plate.Strips strips) implements PlateSolver {
    /** A stretch longer than this share of its beam's longest gets more masses. */
    private static final double LONGEST_LUMP = 0.25;

    private static final int LUMPS = 3;

    @Override
    public PlateSolution solve(List<PlateLoad> loads) {
        return new StripSolution(plate, strips, loads);
    }

    @Override
    public boolean isSlow() {
        return false;
    }

    @Override
    public PlateSolution sketch(List<PlateLoad> loads) {
        return solve(loads);
    }

    /** That of the rib which sways slowest. */
    @Override
    public double firstFrequency(List<PlateLoad> masses) {
        List<PlateLoad> weights = masses.stream()
                .<PlateLoad>flatMap(load -> load instanceof PlateLoad.Pressure even && even.isUniform()
                        ? Stream.of(load)
                        : load.bySign(plate.region()).stream())
                .filter(load -> load.resultant(plate.region()) > 0)
                .toList();
        double slowest = new Lanes(plate, strips, weights)
                .all().stream()
                        .flatMap(lane -> (lane.isEven() ? DoubleStream.of(0.5) : DoubleStream.of(0, 0.25, 0.5, 0.75, 1))
                                .mapToObj(share -> lane.beamsAt(lane.low + share * (lane.high - lane.low))))
                        .flatMap(List::stream)
                        .mapToDouble(StripSolver::largestEigenvalue)
                        .reduce(0, Math::max);
        return 1 / (2 * Math.PI * Math.sqrt(slowest));
    }

    /** With its weights as masses at Gauss's points. */
    private static double largestEigenvalue(Beam weighed) {
        List<BeamLoads.Concentrated> lumps = new ArrayList<>(weighed.loads().points());
        double[] nodes = weighed.nodes();
        double longest = weighed.shape().run().spans().stream()
                .mapToDouble(RibRuns.Span::length)
                .reduce(Point.SAME, Math::max);
        for (int k = 1; k < nodes.length; k++) {
            int parts = (int) Math.ceil((nodes[k] - nodes[k - 1]) / (LONGEST_LUMP * longest) - 1e-6);
            double step = (nodes[k] - nodes[k - 1]) / Math.max(1, parts);
            for (int part = 0; part < parts; part++) {
                Gauss.integrate(LUMPS, nodes[k - 1] + part * step, nodes[k - 1] + (part + 1) * step, (at, weight) -> {
                    double pressure = weighed.loads().spreads().stream()
                            .filter(spread -> at > spread.from() && at < spread.to())
                            .mapToDouble(spread -> spread.at(at))
                            .sum();
                    lumps.add(new BeamLoads.Concentrated(at, weight * pressure, 0));
                });
            }
        }
        return Lanczos.largestEigenvalue(
                lumps.size(),
                forces -> {
                    Beam pushed = new Beam(
                            weighed.shape(),
                            new BeamLoads(
                                    List.of(),
                                    IntStream.range(0, forces.length)
                                            .mapToObj(k -> new BeamLoads.Concentrated(
                                                    lumps.get(k).at(), forces[k], 0))
                                            .toList()));
                    return lumps.stream()
                            .mapToDouble(lump -> pushed.at(lump.at()).w())
                            .toArray();
                },
                motion -> IntStream.range(0, motion.length)
                        .mapToDouble(k -> motion[k] * lumps.get(k).force() / PlateLoad.GRAVITY)
                        .toArray());
    }
}
