package org.laje.calculation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.nbr6118.actions.Analysis;
import org.laje.nbr6120.RovingLoad;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.PlateSolver;
import org.laje.plate.solving.Solvers;
import org.laje.system.Lazy;

/**
 * Finds where a roving load does most harm: it is tried all over the slab on one factorisation, then walked uphill from
 * the best places on a mesh made for each. Corners are taken as held during the search.
 */
final class WorstPosition {
    private static final int STARTS = 2;
    private static final double FINEST_STEP = 0.02;

    /** A move must gain this share of the moment. */
    private static final double GAIN = 1e-4;
    /** What walking uphill and a finer mesh may add to the load's own share of a result. */
    private static final double HEADROOM = 1.25;

    /** Above the noise from one mesh to the next. */
    private static final double GAIN_ON_TRIANGLES = 1e-3;

    private final Map<Point, Lazy<Map<Effect, Double>>> meshedPlaces = new ConcurrentHashMap<>();
    private final Plate plate;
    private final List<PlateLoad> standing;
    private final RovingLoad load;
    private final double factor;
    private final Lazy<PlateSolver> anywhere;
    private final Lazy<Map<Point, Map<Effect, Double>>> trials;
    private final Map<List<Effect>, Lazy<Point>> found = new ConcurrentHashMap<>();

    WorstPosition(Plate plate, List<PlateLoad> standing, RovingLoad load, double factor) {
        this.plate = plate.held();
        this.standing = standing;
        this.load = load;
        this.factor = factor;
        this.anywhere = new Lazy<>(() -> Solvers.of(plate.held(), standing));
        this.trials = new Lazy<>(this::tryEverywhere);
    }

    /** The standing loads with the factored roving one at a place. */
    List<PlateLoad> loadsWith(Point centre) {
        return Stream.concat(standing.stream(), Stream.of(load.at(centre).times(factor)))
                .toList();
    }

    /** The place at which the worst of these effects is greatest. */
    Point find(List<Effect> effects) {
        return found.computeIfAbsent(effects, key -> new Lazy<>(() -> search(key)))
                .get();
    }

    private Point search(List<Effect> effects) {
        Map<Point, Map<Effect, Double>> tried = trials.get();
        List<Point> starts = new ArrayList<>();
        tried.keySet().stream()
                .sorted(Comparator.comparingDouble((Point at) -> effects.stream()
                                .mapToDouble(effect ->
                                        tried.getOrDefault(at, Map.of()).getOrDefault(effect, 0.0))
                                .max()
                                .orElse(0))
                        .reversed())
                .limit(STARTS)
                .forEach(starts::add);
        if (!Solvers.usesGrid(plate, standing)) {
            return findOnTriangles(starts, effects);
        }
        ToDoubleFunction<PlateSolution> harm = solution -> effects.stream()
                .mapToDouble(effect -> effect.severity(solution))
                .max()
                .orElse(0);
        Point best = starts.get(0);
        double worst = Double.NEGATIVE_INFINITY;
        for (Point start : starts) {
            Point top = climb(start, harm);
            double severity = harm.applyAsDouble(solve(Solvers.of(plate, loadsWith(top)), top));
            if (severity > worst + GAIN * Math.abs(severity)) {
                best = top;
                worst = severity;
            }
        }
        return best;
    }

    /** The one of these places at which the load does most harm. */
    Point among(Set<Point> places, ToDoubleBiFunction<Point, PlateSolution> harm) {
        return places.stream()
                .map(place -> Map.entry(place, harm.applyAsDouble(place, solve(anywhere.get(), place))))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /**
     * The worst place for each demand that the load may raise beyond what is covered.
     *
     * @param unloaded the true solution under the standing loads, to which a rough one adds the roving load's share
     */
    List<Point> exceeding(List<Analysis.Demand> demands, List<Point> further, PlateSolution unloaded) {
        List<Point> places = new ArrayList<>(load.footprint().placesOn(plate.region()));
        further.stream()
                .filter(at -> plate.region().covers(load.footprint().around(at)))
                .forEach(places::add);
        List<double[]> results = places.stream()
                .map(place -> solve(anywhere.get(), place))
                .map(solution -> demands.stream()
                        .mapToDouble(demand -> demand.result().applyAsDouble(solution))
                        .toArray())
                .toList();
        PlateSolution roughlyUnloaded = anywhere.get().sketch(standing);
        Set<Point> worst = new LinkedHashSet<>();
        for (int k = 0; k < demands.size(); k++) {
            int index = k;
            double[] best = Collections.max(results, Comparator.comparingDouble(row -> row[index]));
            ToDoubleFunction<PlateSolution> result = demands.get(k).result();
            double share = best[k] - result.applyAsDouble(roughlyUnloaded);
            if (share > 0
                    && result.applyAsDouble(unloaded) + HEADROOM * share
                            > demands.get(k).covered()) {
                worst.add(climb(places.get(results.indexOf(best)), result));
            }
        }
        return List.copyOf(worst);
    }

    private Map<Point, Map<Effect, Double>> tryEverywhere() {

        Map<Point, Map<Effect, Double>> tried = new LinkedHashMap<>();
        for (Point place : load.footprint().placesOn(plate.region())) {
            tried.put(place, severities(solve(anywhere.get(), place)));
        }
        return tried;
    }

    private Point climb(Point start, ToDoubleFunction<PlateSolution> harm) {
        Box bounds = plate.region().bounds();
        Point here = start;
        for (double step = Math.max(bounds.width(), bounds.height()) / 16; step >= FINEST_STEP; step /= 2) {
            PlateSolver solver = Solvers.of(plate, loadsWith(here));
            double height = harm.applyAsDouble(solve(solver, here));
            for (Axis axis : Axis.values()) {
                for (int way = -1; way <= 1; way += 2) {
                    Point next = here.plus(axis.point(way * step, 0));
                    double there = plate.region().covers(load.footprint().around(next))
                            ? harm.applyAsDouble(solve(solver, next))
                            : height;
                    if (there > height + GAIN * Math.abs(height)) {
                        here = next;
                        height = there;
                        break;
                    }
                }
            }
        }
        return here;
    }

    /**
     * Triangles made for one place blunt the peak at any other, so here every place has a mesh of its own, and the first
     * ranking is only a hint.
     */
    private Point findOnTriangles(List<Point> starts, List<Effect> effects) {
        ToDoubleFunction<Point> harm = at -> effects.stream()
                .mapToDouble(effect -> onOwnMesh(at).getOrDefault(effect, 0.0))
                .max()
                .orElse(0);
        Point here = Collections.max(starts, Comparator.comparingDouble(harm));
        Box bounds = plate.region().bounds();
        double step = Math.max(bounds.width(), bounds.height()) / 8;
        while (step >= FINEST_STEP) {
            Point from = here;
            double length = step;
            double enough = harm.applyAsDouble(here) + GAIN_ON_TRIANGLES * Math.abs(harm.applyAsDouble(here));
            // A step past a skew or curved edge slides along it.
            Optional<Point> higher = Stream.of(new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1))
                    .flatMap(way -> load.footprint().fittedOn(plate.region(), from.plus(way.times(length))).stream())
                    .filter(next -> harm.applyAsDouble(next) > enough)
                    .findFirst();
            here = higher.orElse(here);
            step = higher.isPresent() ? step : step / 2;
        }
        return here;
    }

    private Map<Effect, Double> onOwnMesh(Point centre) {
        return meshedPlaces
                .computeIfAbsent(
                        centre, at -> new Lazy<>(() -> severities(solve(Solvers.of(plate, loadsWith(at)), at))))
                .get();
    }

    private static Map<Effect, Double> severities(PlateSolution solution) {
        return Arrays.stream(Effect.values())
                .collect(Collectors.toMap(effect -> effect, effect -> effect.severity(solution)));
    }

    private PlateSolution solve(PlateSolver solver, Point centre) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        return solver.sketch(loadsWith(centre));
    }
}
