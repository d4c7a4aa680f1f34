package org.laje.calculation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.hand.Value;
import org.laje.hand.Working;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.bending.Duty;
import org.laje.nbr6118.bending.PlasticMoments;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;
import org.laje.yieldline.Capacities;
import org.laje.yieldline.Langendonck;
import org.laje.yieldline.Mechanism;

/**
 * Bars sized by yield lines: van Langendonck's for a clamped rectangle, else Johansen's. Those patterns leave out the corner
 * fans, so steel is added until the search finds no mechanism under the design loads.
 *
 * @param rounds each try, the last being the one adopted
 */
public record PlasticDesign(HandCheck.Answer method, List<Round> rounds, SlabDesign design) {
    private static final int MOST_ROUNDS = 6;
    private static final double MARGIN = 1.01;
    private static final double LEAST_FIXITY = 1.5;

    /** The moments that the bars were sized for, their mass, and what the search found for them. */
    public record Round(PlasticMoments moments, double mass, Collapse.Outcome outcome) {}

    /** The hand design that it starts from, or why the slab has none. */
    static HandCheck.Answer method(Calculation calculation) {
        if (calculation.slab().system().isSolid()
                && !calculation.buildUp().roving().isEmpty()) {
            return new HandCheck.Answer("johansen", null, Text.of("hand.reason.load"));
        }
        HandCheck.Answer clamped = calculation
                .handCheck()
                .langendonck(calculation.slab().options().yieldLine().variant());
        return clamped.working() != null ? clamped : calculation.handCheck().johansen();
    }

    /** Empty where no hand pattern applies. */
    static Optional<PlasticDesign> of(Calculation calculation) {
        HandCheck.Answer method = method(calculation);
        Working working = method.working();
        if (working == null) {
            return Optional.empty();
        }
        PlasticMoments moments = moments(working, calculation.plate().span());
        List<Round> rounds = new ArrayList<>();
        while (true) {
            moments = withLeastFixity(calculation, moments);
            SlabDesign trial = new SlabDesign(calculation.basis(), moments, List.of());
            Capacities placed = Capacities.of(calculation.plate().region().bounds(), Map.of(), () -> trial);
            Collapse.Outcome outcome = Collapse.search(calculation, Combination.ULTIMATE, placed, factor -> {});
            boolean stuck = !rounds.isEmpty() && trial.schedule().mass() == rounds.get(rounds.size() - 1).mass;
            rounds.add(new Round(moments, trial.schedule().mass(), outcome));
            Mechanism mechanism = outcome.mechanism();
            if (mechanism == null || mechanism.loadFactor() >= 1 || stuck || rounds.size() == MOST_ROUNDS) {
                return Optional.of(new PlasticDesign(
                        method, rounds, new SlabDesign(calculation.basis(), moments, checks(trial, moments, outcome))));
            }
            moments = raised(moments, placed, MARGIN / mechanism.loadFactor());
        }
    }

    /** Johansen gives no reach for the top steel, so it takes the usual quarter of the span. */
    private static PlasticMoments moments(Working working, double span) {
        Map<BarLayer, Double> moments = new EnumMap<>(BarLayer.class);
        Map<Axis, Double> reach = new EnumMap<>(Axis.class);
        for (Axis axis : Axis.values()) {
            moments.put(BarLayer.of(false, axis), working.value(Value.span(axis)));
            if (working.given().contains(Value.edge(axis))) {
                moments.put(BarLayer.of(true, axis), -working.value(Value.edge(axis)));
                reach.put(axis, working.extras().isEmpty() ? span / 4 : Langendonck.reach(working, axis));
            }
        }
        return new PlasticMoments(moments, reach);
    }

    /** From what the bars as placed resist, which the minimum steel may have put well above the moment asked for. */
    private static PlasticMoments raised(PlasticMoments moments, Capacities placed, double factor) {
        Map<BarLayer, Double> raised = new EnumMap<>(BarLayer.class);
        moments.moments().keySet().forEach(layer -> raised.put(layer, factor * placed.greatest(layer)));

        return new PlasticMoments(raised, moments.reach());
    }

    /** The ratio of 14.7.4 is one of resistances, and the minimum steel or the rounding may have raised the span's. */
    private static PlasticMoments withLeastFixity(Calculation calculation, PlasticMoments moments) {
        SlabDesign trial = new SlabDesign(calculation.basis(), moments, List.of());
        Map<BarLayer, Double> raised = new EnumMap<>(moments.moments());
        raised.replaceAll((layer, moment) -> layer.isTop()
                ? Math.max(moment, LEAST_FIXITY * weakest(trial, BarLayer.of(false, layer.axis())))
                : moment);
        return new PlasticMoments(raised, moments.reach());
    }

    /** The least moment that a layer's bars resist in the span, or along a fixed edge. */
    private static double weakest(SlabDesign design, BarLayer layer) {
        return design.steel().layer(layer).spots().stream()
                .filter(spot -> !layer.isTop() || spot.need().duty() == Duty.CONTINUOUS)
                .mapToDouble(
                        spot -> spot.steel().flexure().capacity(spot.steel().laid()))
                .min()
                .orElse(0);
    }

    private static List<Check> checks(SlabDesign design, PlasticMoments moments, Collapse.Outcome outcome) {
        List<Check> checks = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            if (moments.moments().containsKey(BarLayer.of(true, axis))) {
                Step span = resisted("step.spanResistance", "m_Rd", weakest(design, BarLayer.of(false, axis)));
                Step edge = resisted("step.edgeResistance", "m′_Rd", weakest(design, BarLayer.of(true, axis)));
                checks.add(Check.of(
                                "edge-ratio",
                                "14.7.4",
                                List.of(span, edge),
                                Expression.number(LEAST_FIXITY).times(span.result()),
                                edge.result(),
                                Words.of(axis))
                        .asRule()
                        .named("edge-ratio." + Words.of(axis)));
            }
        }
        Mechanism mechanism = outcome.mechanism();
        checks.add(
                mechanism == null
                        ? Check.notMade("mechanism", "14.7.4", outcome.reason())
                        : Check.of(
                                "mechanism",
                                "14.7.4",
                                List.of(),
                                Expression.number(1),
                                Expression.found("γ", mechanism.loadFactor(), Unit.NONE)));
        return checks;
    }

    private static Step resisted(String label, String symbol, double moment) {
        return new Step(Text.of(label), symbol, Expression.found(symbol, moment, Unit.KNM_M), Unit.KNM_M);
    }
}
