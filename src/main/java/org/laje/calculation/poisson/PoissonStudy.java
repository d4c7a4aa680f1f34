package org.laje.calculation.poisson;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laje.calculation.Calculation;
import org.laje.calculation.Effect;
import org.laje.geometry.Point;
import org.laje.nbr6118.actions.Combination;
import org.laje.plate.Field;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.Reactions;
import org.laje.plate.Sense;
import org.laje.plate.solving.Solvers;
import org.laje.text.Text;

/** The slab's peaks under all loads unfactored as ν goes from 0 to 0.4, with E unchanged and the corners held. */
public record PoissonStudy(List<Row> rows) {
    /** {@code reaction} is the greatest along any line, and {@code cornerForce} the strongest pull on a corner. */
    public record Row(double nu, double deflection, Map<Effect, Double> moments, double reaction, double cornerForce) {}

    /** Why the slab has no study; empty if it has one. */
    public static Optional<Text> refusal(Calculation calculation) {
        return calculation.slab().system().onlyWay().map(way -> Text.of("poisson.oneWay"));
    }

    /** With no rows where there is a {@link #refusal}. */
    public static PoissonStudy of(Calculation calculation) {
        if (refusal(calculation).isPresent()) {
            return new PoissonStudy(List.of());
        }
        Plate plate = calculation.plate();
        List<PlateLoad> loads = Combination.CHARACTERISTIC.loads(
                calculation.buildUp(), calculation.slab().factors());
        return new PoissonStudy(IntStream.rangeClosed(0, 8)
                .mapToDouble(k -> k / 20.0)
                .mapToObj(nu ->
                        row(nu, Solvers.of(plate.held().withNu(nu), loads).solve(loads)))
                .toList());
    }

    /** The moments that the slab has at any ν. */
    public List<Effect> effects() {
        return Arrays.stream(Effect.values())
                .filter(effect -> rows.stream().anyMatch(row -> row.moments.getOrDefault(effect, 0.0) != 0))
                .toList();
    }

    private static Row row(double nu, PlateSolution solution) {
        Map<Effect, Double> moments = new EnumMap<>(Effect.class);
        Arrays.stream(Effect.values())
                .forEach(effect -> moments.put(
                        effect, effect.occursIn(solution) ? effect.in(solution).value() : 0));
        double reaction = solution.lineForces().stream()
                .flatMap(forces -> solution.loadDiagram(forces).stream())
                .mapToDouble(Point::y)
                .max()
                .orElse(Double.NaN);
        double corner = solution.reactions().points().stream()
                .filter(point -> !point.lumped())
                .mapToDouble(Reactions.AtPoint::force)
                .min()
                .orElse(Double.NaN);
        return new Row(nu, solution.extreme(Field.W, Sense.MAX).value(), moments, reaction, corner);
    }
}
