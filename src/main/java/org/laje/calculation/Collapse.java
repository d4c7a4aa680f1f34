package org.laje.calculation;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Box;
import org.laje.hand.NotApplicable;
import org.laje.hand.Panel;
import org.laje.model.system.FloorSystem;
import org.laje.nbr6118.actions.Combination;
import org.laje.system.Lazy;
import org.laje.text.Text;
import org.laje.yieldline.Capacities;
import org.laje.yieldline.Johansen;
import org.laje.yieldline.Mechanism;
import org.laje.yieldline.MechanismSearch;
import org.laje.yieldline.SearchFailure;

/** The slab's collapse under all its loads unfactored: by the automatic search, and by Johansen's formula where it applies. */
public final class Collapse {
    private final Calculation calculation;
    private final Lazy<Capacities> capacities;
    private final Lazy<Outcome> outcome = new Lazy<>(this::search);
    private volatile DoubleConsumer progress = factor -> {};

    /** The mechanism, or why there is none. */
    public record Outcome(@Nullable Mechanism mechanism, Text reason) {}

    Collapse(Calculation calculation) {
        this.calculation = calculation;
        this.capacities = new Lazy<>(() -> Capacities.of(
                calculation.plate().region().bounds(),
                calculation.slab().options().yieldLine().moments(),
                calculation::design));
    }

    /** Of a slab that has a mechanism. */
    public Capacities capacities() {
        return capacities.get();
    }

    public Outcome outcome() {
        return outcome.get();
    }

    /** Hears each better load factor of a search that has not ended yet. */
    public void onProgress(DoubleConsumer listener) {
        progress = listener;
    }

    /** With the plastic moments at the middle of the slab and of its edges. */
    public HandCheck.Answer johansen() {
        Box bounds = calculation.plate().region().bounds();
        return HandCheck.answer(
                "johansen",
                () -> Johansen.collapse(
                        panel(calculation, Combination.CHARACTERISTIC),
                        layer -> capacities().greatestInLineWith(layer, bounds.centre())));
    }

    /** Why yield lines cannot describe the slab's section; empty for a solid one. */
    public static Optional<Text> refusal(Calculation calculation) {
        return ribs(calculation).map(NotApplicable::reason);
    }

    /** For the hand patterns. Throws {@link NotApplicable} for ribs too. */
    static Panel panel(Calculation calculation, Combination combination) {
        Optional<NotApplicable> ribs = ribs(calculation);
        if (ribs.isPresent()) {
            throw ribs.get();
        }
        return calculation.panel(combination);
    }

    private static Optional<NotApplicable> ribs(Calculation calculation) {
        FloorSystem system = calculation.slab().system();
        return system.isSolid()
                ? Optional.empty()
                : Optional.of(new NotApplicable(system.onlyWay().isPresent() ? "ribs.yield.oneWay" : "ribs.yield"));
    }

    static Outcome search(
            Calculation calculation, Combination combination, Capacities capacities, DoubleConsumer progress) {
        int divisions = calculation.slab().options().yieldLine().fine()
                ? MechanismSearch.FINE_DIVISIONS
                : MechanismSearch.USUAL_DIVISIONS;
        try {
            return new Outcome(
                    MechanismSearch.run(
                            calculation.plate(),
                            calculation.layout().openings(),
                            combination.loads(
                                    calculation.buildUp(), calculation.slab().factors()),
                            capacities,
                            divisions,
                            progress),
                    Text.literal(""));
        } catch (SearchFailure failure) {
            // An outcome is kept, and one of a cancelled search may be the cancellation's doing.
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            return new Outcome(null, failure.reason());
        }
    }

    private Outcome search() {
        return refusal(calculation)
                .map(why -> new Outcome(null, why))
                .orElseGet(() -> search(
                        calculation, Combination.CHARACTERISTIC, capacities(), factor -> progress.accept(factor)));
    }
}
