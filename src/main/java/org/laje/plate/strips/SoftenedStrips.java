package org.laje.plate.strips;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.laje.geometry.Axis;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Point;
import org.laje.model.structure.RibRuns;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;
import org.laje.plate.SoftenedPlate;
import org.laje.plate.Softening;
import org.laje.plate.discrete.Settling;
import org.laje.plate.numerics.Vectors;

/** Cracked one-way ribs. Each run settles on its own, when a result at its level is first asked for. */
public final class SoftenedStrips implements SoftenedPlate {
    /** Each span is cut into so many pieces of even stiffness. */
    private static final int PIECES = 40;

    private final Plate plate;
    private final Plate.Strips strips;
    private final Softening softening;
    private final List<StripLoads> cases;
    private final double factor;
    private final Map<RibRuns.Run, Settled> runs = new ConcurrentHashMap<>();

    private record Settled(Beam.Shape cracked, Beam.Shape relieved, boolean settled, int solves) {}

    public SoftenedStrips(Plate plate, Plate.Strips strips, Softening softening, List<List<PlateLoad>> cases) {
        this(
                plate,
                strips,
                softening,
                cases.stream()
                        .map(loads -> new StripLoads(plate, strips.runs(), loads))
                        .toList(),
                1);
    }

    private SoftenedStrips(
            Plate plate, Plate.Strips strips, Softening softening, List<StripLoads> cases, double factor) {
        this.plate = plate;
        this.strips = strips;
        this.softening = softening;
        this.cases = cases;
        this.factor = factor;
    }

    @Override
    public boolean isSettled() {
        return runs.values().stream().allMatch(Settled::settled);
    }

    @Override
    public int solves() {
        return runs.values().stream().mapToInt(Settled::solves).reduce(1, Math::max);
    }

    @Override
    public PlateSolution immediate(List<PlateLoad> loads) {
        return new StripSolution(plate, strips, loads, whole -> settled(whole).cracked);
    }

    @Override
    public PlateSolution withCreepRelief(List<PlateLoad> loads) {
        return new StripSolution(plate, strips, loads, whole -> settled(whole).relieved);
    }

    @Override
    public SoftenedPlate under(double other) {
        return new SoftenedStrips(plate, strips, softening, cases, other);
    }

    private Settled settled(Beam.Shape whole) {
        return runs.computeIfAbsent(whole.run(), run -> settle(inPieces(whole)));
    }

    private Settled settle(Beam.Shape shape) {
        RibRuns.Run run = shape.run();
        Axis axis = shape.axis();
        int own = axis == Axis.X ? 0 : 1;
        List<RibRuns.Run> row = strips.runs().at(run.level()).stream()
                .filter(RibRuns.Run::stands)
                .toList();
        List<BeamLoads> loads = cases.stream()
                .map(some -> some.at(run.level(), row).get(row.indexOf(run)))
                .toList();
        List<Double> steps = shape.steps();
        int count = steps.size() - 1;
        double[] middles = IntStream.range(0, count)
                .mapToDouble(k -> (steps.get(k) + steps.get(k + 1)) / 2)
                .toArray();
        List<Softening.Law> laws = IntStream.range(0, count)
                .mapToObj(k -> softening.at(
                        axis.point(middles[k], run.level()), shape.sections().get(k)))
                .toList();
        Function<IntToDoubleFunction, Beam.Shape> shaped = share ->
                shape.with(IntStream.range(0, count).mapToDouble(share).boxed().toList());
        Settling.Outcome<Settling.Model> outcome = new Settling<Settling.Model>(
                        laws,
                        IntStream.range(0, count)
                                .mapToDouble(k -> steps.get(k + 1) - steps.get(k))
                                .toArray(),
                        loads.size(),
                        shares -> loadCase -> {
                            Beam beam = new Beam(shaped.apply(k -> shares[2 * k + own]), loads.get(loadCase));
                            double[] moments = new double[3 * count];
                            for (int k = 0; k < count; k++) {
                                PointResult result = beam.at(middles[k]);
                                moments[3 * k + own] = result.mx() + result.my();
                            }
                            return moments;
                        })
                .settle(factor, null, Settling.FINE);
        IntToDoubleFunction cracked = k -> outcome.shares()[2 * k + own];
        return new Settled(
                shaped.apply(cracked),
                shaped.apply(k -> cracked.applyAsDouble(k)
                        * laws.get(k)
                                .creepRelief(
                                        axis, Settling.hogs(outcome.moments(), k, axis), cracked.applyAsDouble(k) < 1)),
                outcome.settled(),
                outcome.solves());
    }

    private static Beam.Shape inPieces(Beam.Shape whole) {
        Coordinates marks = new Coordinates();
        DoubleStream.concat(
                        whole.steps().stream().mapToDouble(step -> step),
                        whole.run().spans().stream()
                                .flatMapToDouble(
                                        span -> DoubleStream.of(Vectors.spaced(span.from(), span.to(), PIECES + 1))))
                .forEachOrdered(at -> marks.add(at, 100 * Point.SAME));
        List<Double> steps = marks.list();
        return new Beam.Shape(
                whole.run(),
                whole.axis(),
                whole.continuous(),
                steps,
                IntStream.range(1, steps.size())
                        .mapToObj(k -> whole.sections().get(whole.indexAt((steps.get(k - 1) + steps.get(k)) / 2)))
                        .toList(),
                Collections.nCopies(steps.size() - 1, 1.0));
    }
}
