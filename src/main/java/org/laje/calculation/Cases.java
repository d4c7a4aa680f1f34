package org.laje.calculation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Point;
import org.laje.model.limits.InvalidInput;
import org.laje.model.load.Factors;
import org.laje.model.structure.Corners;
import org.laje.model.structure.Support;
import org.laje.nbr6118.actions.Analysis;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6120.BuildUp;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.PlateSolver;
import org.laje.plate.Reactions;
import org.laje.plate.Sense;
import org.laje.plate.SoftenedPlate;
import org.laje.plate.Softening;
import org.laje.plate.solving.Solvers;
import org.laje.system.InParallel;
import org.laje.system.Lazy;
import org.laje.text.Text;

/** A slab's load cases, each solved on first use. */
public final class Cases implements Analysis {
    private final Plate plate;
    private final BuildUp buildUp;
    private final Factors factors;
    private final Lazy<PlateSolver> solver;
    private final List<WorstPosition> ultimateSearches;
    private final Map<LoadCase, Lazy<Solved>> solved = new ConcurrentHashMap<>();
    private final Map<List<PlateLoad>, Lazy<PlateSolution>> byLoads = new ConcurrentHashMap<>();

    private record Solved(PlateSolution solution, @Nullable Point position) {}

    Cases(Plate plate, BuildUp buildUp, Factors factors) {
        this(
                plate,
                buildUp,
                factors,
                buildUp.roving().stream()
                        .map(roving ->
                                new WorstPosition(plate, factoredPermanent(buildUp, factors), roving, factors.gammaQ()))
                        .toList());
    }

    private Cases(Plate plate, BuildUp buildUp, Factors factors, List<WorstPosition> ultimateSearches) {
        this.ultimateSearches = ultimateSearches;
        this.plate = plate;
        this.buildUp = buildUp;
        this.factors = factors;
        this.solver = new Lazy<>(() -> Solvers.of(plate, Combination.CHARACTERISTIC.loads(buildUp, factors)));
    }

    /** The six combinations, then the cases of each roving load. */
    public List<LoadCase> all() {
        List<LoadCase> cases = new ArrayList<>();
        Arrays.stream(Combination.values()).map(LoadCase.Combined::new).forEach(cases::add);
        for (int roving = 0; roving < buildUp.roving().size(); roving++) {
            cases.add(new LoadCase.Alone(roving));
            for (Effect effect : Effect.values()) {
                if (effect.sense() == Sense.MAX || canHog()) {
                    cases.add(new LoadCase.Worst(roving, effect));
                }
            }
        }
        return cases;
    }

    /** The case with this {@link LoadCase#id}. */
    public LoadCase named(String id) {
        return all().stream()
                .filter(known -> known.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInput(
                        "--case",
                        "error.unknownWord",
                        id,
                        all().stream().map(LoadCase::id).collect(Collectors.joining(", "))));
    }

    public Text title(LoadCase loadCase) {
        if (loadCase instanceof LoadCase.Alone alone) {
            return Text.of("case.alone", symbol(alone.roving()));
        }
        if (loadCase instanceof LoadCase.Worst worst) {
            return Text.of("case.worst", symbol(worst.roving()), worst.effect().title());
        }
        return Text.named("case", ((LoadCase.Combined) loadCase).combination());
    }

    public PlateSolution solution(LoadCase loadCase) {
        return solved(loadCase).solution;
    }

    /** The centre of the roving load in one of its cases. */
    public Optional<Point> position(LoadCase loadCase) {
        return loadCase instanceof LoadCase.Combined
                ? Optional.empty()
                : Optional.ofNullable(solved(loadCase).position);
    }

    /** A coarse answer to show first, where the real one will take a while. */
    public Optional<PlateSolution> sketch(LoadCase loadCase) {
        return loadCase instanceof LoadCase.Combined combined
                        && !solved.containsKey(loadCase)
                        && solver.get().isSlow()
                ? Optional.of(solver.get().sketch(combined.combination().loads(buildUp, factors)))
                : Optional.empty();
    }

    /** Whether the combinations are solved on the grid rather than on triangles. */
    public boolean usesGrid() {
        return Solvers.usesGrid(plate, Combination.CHARACTERISTIC.loads(buildUp, factors));
    }

    public PlateSolution combined(Combination combination) {
        return solution(new LoadCase.Combined(combination));
    }

    @Override
    public Analysis on(Plate other) {
        return new Cases(other, buildUp, factors, ultimateSearches);
    }

    @Override
    public PlateSolution solve(List<PlateLoad> loads) {
        // The arrangement with no imposed load is the same in every service combination.
        return byLoads.computeIfAbsent(
                        loads, key -> new Lazy<>(() -> solver.get().solve(key)))
                .get();
    }

    @Override
    public Reactions reactionsUnder(List<PlateLoad> loads) {
        return solver.get().solve(loads).reactions();
    }

    @Override
    public List<PlateSolution> solveAll(List<List<PlateLoad>> arrangements) {
        return each(arrangements, this::solve);
    }

    @Override
    public List<PlateSolution> rovingUltimate() {
        return each(all().stream().filter(LoadCase.Worst.class::isInstance).toList(), this::solution);
    }

    @Override
    public List<PlateSolution> rovingBeyond(List<Demand> demands, List<Point> further) {
        PlateSolution unloaded = solve(factoredPermanent(buildUp, factors));
        return ultimateSearches.stream()
                .flatMap(search ->
                        each(search.exceeding(demands, further, unloaded), at -> placed(plate, search, at).solution)
                                .stream())
                .toList();
    }

    @Override
    public PlateSolution rovingAtWorst(int roving, Set<Point> places, ToDoubleBiFunction<Point, PlateSolution> harm) {
        WorstPosition search = ultimateSearches.get(roving);
        return placed(plate, search, search.among(places, harm)).solution;
    }

    @Override
    public SoftenedPlate softened(Softening softening, List<List<PlateLoad>> arrangements) {
        return Solvers.softened(
                plate.corners() == Corners.HELD
                        ? plate
                        : solve(arrangements.get(0)).touching(),
                softening,
                arrangements);
    }

    @Override
    public double firstFrequency(List<PlateLoad> masses) {
        return solver.get().firstFrequency(masses);
    }

    /** A search for the contact, or a mesh of triangles for each place of a roving load, is slow enough to share among the cores. */
    private <T> List<PlateSolution> each(List<T> cases, Function<T, PlateSolution> solving) {
        return plate.corners() == Corners.LIFTING || (plate.give() != null && !ultimateSearches.isEmpty())
                ? InParallel.map(cases, solving)
                : cases.stream().map(solving).toList();
    }

    private String symbol(int roving) {
        return buildUp.roving().get(roving).force().result().symbol().plain();
    }

    private static List<PlateLoad> factoredPermanent(BuildUp buildUp, Factors factors) {
        return Combination.PERMANENT.loads(buildUp, factors).stream()
                .map(load -> load.times(factors.gammaG()))
                .toList();
    }

    private Solved solved(LoadCase loadCase) {
        return solved.computeIfAbsent(loadCase, key -> new Lazy<>(() -> work(key)))
                .get();
    }

    private Solved work(LoadCase loadCase) {
        if (loadCase instanceof LoadCase.Alone alone) {
            // With no weight to hold it down, a slab that may lift has no answer: this case keeps the corners held.
            WorstPosition search =
                    new WorstPosition(plate, List.of(), buildUp.roving().get(alone.roving()), 1);
            return placed(plate.held(), search, search.find(List.of(Effect.values())));
        }
        if (loadCase instanceof LoadCase.Worst worst) {
            WorstPosition search = ultimateSearches.get(worst.roving());
            return placed(plate, search, search.find(List.of(worst.effect())));
        }
        return new Solved(solve(((LoadCase.Combined) loadCase).combination().loads(buildUp, factors)), null);
    }

    private static Solved placed(Plate on, WorstPosition search, Point position) {
        List<PlateLoad> loads = search.loadsWith(position);
        return new Solved(Solvers.of(on, loads).solve(loads), position);
    }

    /** Only an even rectangle on four simple edges sags everywhere under any downward load. */
    private boolean canHog() {
        return !plate.region().isRectilinear()
                || !plate.zones().isEmpty()
                || plate.region().borders().size() > 4
                || !plate.columns().isEmpty()
                || plate.lines().size() != 4
                || plate.lines().stream()
                        .anyMatch(line -> line.support() != Support.Plain.SIMPLE
                                || plate.region().asEdge(line.curve()).isEmpty());
    }
}
