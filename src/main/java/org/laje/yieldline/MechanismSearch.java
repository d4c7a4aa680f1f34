package org.laje.yieldline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;

/**
 * Discontinuity layout optimisation: of all compatible sets of rotations about lines between nodes, finds the one that
 * dissipates least for a unit work of the loads. It starts with the short lines, and adds those that the dual solution,
 * which is a moment field, would break.
 */
public final class MechanismSearch {
    public static final int USUAL_DIVISIONS = 20;
    public static final int FINE_DIVISIONS = 30;

    private static final int MOST_ROUNDS = 12;
    private static final long ENTERING_PER_NODE = 3;
    private static final double VIOLATED = 1e-3;
    private static final double SETTLED = 3e-4;

    private final NodeGrid grid;
    private final Kinematics kinematics;
    private final LoadWork work;
    private final double momentScale;
    private final double workScale;
    private final List<Column> inside = new ArrayList<>();

    private record Column(Freedom freedom, int sign, int index) {}

    private record Candidate(Freedom freedom, LinearProgram.Entries entries, int sign) {
        double cost() {
            return freedom.dissipation(sign);
        }
    }

    private MechanismSearch(
            Footprints footprints,
            Frame frame,
            List<Figure> openings,
            List<PlateLoad> loads,
            Capacities capacities,
            int divisions) {
        Plate plate = footprints.plate();
        this.grid = new NodeGrid(footprints, frame, loads, capacities, divisions);
        List<Point> voids = Stream.concat(
                        openings.stream()
                                .map(opening -> opening instanceof Box box
                                        ? box.centre()
                                        : opening.region().deepest()),
                        footprints.insides())
                .toList();
        this.kinematics = new Kinematics(plate, voids, grid, capacities);
        this.work = new LoadWork(plate.region(), loads);
        this.momentScale = Math.max(
                1e-9,
                kinematics.essential.stream()
                        .filter(Freedom::isHinge)
                        .mapToDouble(Freedom::sagging)
                        .average()
                        .orElse(0));
        this.workScale = kinematics.essential.stream()
                .mapToDouble(freedom -> Math.abs(work.of(freedom)))
                .max()
                .orElse(0);
        if (workScale == 0) {
            throw new SearchFailure("noWork");
        }
    }

    /** Throws {@link SearchFailure} when there is no answer. {@code progress} hears each better load factor. */
    public static Mechanism run(
            Plate slab,
            List<Figure> openings,
            List<PlateLoad> given,
            Capacities capacities,
            int divisions,
            DoubleConsumer progress) {
        Frame frame = Frame.of(slab);
        Facets facets = new Facets(slab, frame, divisions);
        Footprints footprints = new Footprints(facets.plate(), frame);
        List<PlateLoad> loads = facets.carried(given);
        MechanismSearch search =
                new MechanismSearch(footprints, frame, openings, loads, capacities, footprints.divisions(divisions));
        try (LinearProgram program = new LinearProgram()) {
            double factor = search.optimise(program, progress);
            List<Mechanism.Motion> motions = search.inside.stream()
                    .map(column -> new Mechanism.Motion(column.freedom, column.sign * program.value(column.index)))
                    .filter(motion -> motion.amount() != 0)
                    .toList();
            return new Mechanism(
                    footprints.plate(),
                    loads,
                    motions,
                    factor,
                    search.grid.nodes(),
                    search.kinematics.essential.size() + search.kinematics.optional.size());
        }
    }

    private double optimise(LinearProgram program, DoubleConsumer progress) {
        IntStream.range(0, 2 * grid.nodes().size()).forEach(row -> program.addRow(0, 0));
        kinematics.restraints.forEach(
                restraint -> program.addRow(restraint.oneSided() ? Double.NEGATIVE_INFINITY : 0, 0));
        program.addRow(1, 1);
        candidates(kinematics.essential).forEach(candidate -> enter(program, candidate));
        List<Candidate> waiting = new ArrayList<>(candidates(kinematics.optional));
        double cost = program.solve();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            progress.accept(cost * momentScale / workScale);
            double[] duals = program.duals();
            ToDoubleFunction<Candidate> excess =
                    candidate -> (candidate.sign * candidate.entries.dot(duals) * momentScale - candidate.cost())
                            / (candidate.freedom.sagging() + candidate.freedom.hogging() + 1e-9);
            Set<Candidate> entering = waiting.stream()
                    .filter(candidate -> excess.applyAsDouble(candidate) > VIOLATED)
                    .sorted(Comparator.comparingDouble(excess).reversed())
                    .limit(ENTERING_PER_NODE * grid.nodes().size())
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            if (entering.isEmpty()) {
                break;
            }
            entering.forEach(candidate -> enter(program, candidate));
            waiting.removeIf(entering::contains);
            double before = cost;
            cost = program.solve();
            if (round > 0 && before - cost <= SETTLED * cost) {
                break;
            }
        }
        return cost * momentScale / workScale;
    }

    private void enter(LinearProgram program, Candidate candidate) {
        inside.add(new Column(
                candidate.freedom,
                candidate.sign,
                program.addColumn(candidate.cost() / momentScale, candidate.entries, candidate.sign)));
    }

    private List<Candidate> candidates(List<Freedom> freedoms) {
        return freedoms.stream()
                .flatMap(freedom -> {
                    LinearProgram.Entries entries = entries(freedom);
                    return Stream.of(new Candidate(freedom, entries, 1), new Candidate(freedom, entries, -1));
                })
                .filter(candidate -> Double.isFinite(candidate.cost()))
                .toList();
    }

    /** Round each node the jumps in slope add up to nothing; then come the restraints, and the loads' work. */
    private LinearProgram.Entries entries(Freedom freedom) {
        Map<Integer, Double> byRow = new LinkedHashMap<>();
        for (Jump jump : freedom.jumps()) {
            for (int end = 0; end < 2; end++) {
                int row = 2
                        * grid.number(
                                end == 0 ? jump.line().from() : jump.line().to());
                byRow.merge(row, (1 - 2 * end) * jump.gradient().x(), Double::sum);
                byRow.merge(row + 1, (1 - 2 * end) * jump.gradient().y(), Double::sum);
            }
        }
        int row = 2 * grid.nodes().size();
        for (Kinematics.Restraint restraint : kinematics.restraints) {
            double coefficient = restraint.coefficient(freedom);
            if (coefficient != 0) {
                byRow.put(row, coefficient);
            }
            row++;
        }
        byRow.put(row, work.of(freedom) / workScale);
        byRow.values().removeIf(value -> Math.abs(value) < 1e-12);
        return new LinearProgram.Entries(byRow);
    }
}
