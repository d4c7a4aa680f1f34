package org.laje.calculation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.hand.ElasticMethod;
import org.laje.hand.EquivalentSlab;
import org.laje.hand.Misprints;
import org.laje.hand.NotApplicable;
import org.laje.hand.OwnResult;
import org.laje.hand.Panel;
import org.laje.hand.Spot;
import org.laje.hand.Value;
import org.laje.hand.Working;
import org.laje.hand.closedform.ClosedForm;
import org.laje.model.options.YieldOptions;
import org.laje.model.system.Profile;
import org.laje.nbr6118.actions.Combination;
import org.laje.plate.PlateSolution;
import org.laje.system.Lazy;
import org.laje.text.Text;
import org.laje.text.Words;
import org.laje.yieldline.Johansen;
import org.laje.yieldline.Langendonck;

/** The hand methods on one slab, each beside the plate solution. */
public final class HandCheck {
    /** The ids of all the methods, in order. */
    public static final List<String> METHODS = Stream.concat(
                    Stream.concat(
                            Stream.of(FrameCheck.ID),
                            Arrays.stream(ClosedForm.values()).map(Words::of)),
                    Stream.concat(
                            Arrays.stream(ElasticMethod.values()).map(Words::of), Stream.of("johansen", "langendonck")))
            .toList();

    /** Hand values this much under the plate's peak are on the unsafe side. */
    private static final double UNSAFE = 0.01;

    private final Calculation calculation;
    private final Lazy<List<Answer>> answers = new Lazy<>(this::work);
    private final Lazy<FrameCheck> frames;

    /** A method's working, or why there is none. */
    public record Answer(String id, @Nullable Working working, Text reason) {
        public Text title() {
            return Text.of("method." + id);
        }
    }

    /**
     * One value of a method beside the plate's.
     *
     * @param plate at the place that the method speaks of
     */
    public record Gap(double hand, double plate, double peak) {
        public boolean isUnsafe() {
            return HandCheck.isUnsafe(hand, peak);
        }
    }

    HandCheck(Calculation calculation) {
        this.calculation = calculation;
        this.frames = new Lazy<>(() -> FrameCheck.of(calculation));
    }

    /** The ids of this slab's methods, at no cost: the frames only if it has columns, a closed form only for its shape, and for ribs those that can describe them. */
    public List<String> methods() {
        Profile profile = calculation.layout().profile();
        boolean isotropic = EquivalentSlab.standsFor(profile);
        return Stream.of(
                        Stream.of(FrameCheck.ID).filter(id -> isotropic && hasColumns()),
                        closedForm().filter(form -> isotropic).map(Words::of).stream(),
                        Arrays.stream(ElasticMethod.values())
                                .filter(method -> method.suits(profile))
                                .map(Words::of),
                        Stream.of("johansen", "langendonck").filter(id -> !profile.hasRibs()))
                .flatMap(ids -> ids)
                .toList();
    }

    /** Whether a hand value falls short of the plate's by more than the methods' own rounding. */
    public static boolean isUnsafe(double hand, double plate) {
        return hand / plate < 1 - UNSAFE;
    }

    public boolean hasColumns() {
        return !calculation.layout().columns().isEmpty();
    }

    /** Empty for a slab with no columns. */
    public Optional<FrameCheck> frames() {
        return hasColumns() ? Optional.of(frames.get()) : Optional.empty();
    }

    public Optional<ClosedForm> closedForm() {
        return ClosedForm.of(calculation.plate().region());
    }

    public List<Answer> answers() {
        return answers.get();
    }

    /** Empty for a slab that no hand method describes. */
    public Optional<Panel> panel() {
        try {
            return Optional.of(calculation.panel(Combination.CHARACTERISTIC));
        } catch (NotApplicable none) {
            return Optional.empty();
        }
    }

    public Gap gap(Working working, Value value) {
        PlateSolution solution = working.place() == Working.Place.ULTIMATE_PEAK
                ? calculation.cases().combined(Combination.ULTIMATE)
                : calculation.elastic();
        if (working.place() == Working.Place.SPOT) {
            Spot spot = working.spot(value);
            return new Gap(working.value(value), spot.valueIn(solution, value), spot.peakIn(solution, value));
        }
        return new Gap(
                working.value(value),
                working.place() == Working.Place.MIDDLE ? value.middleIn(solution) : value.peakIn(solution),
                value.peakIn(solution));
    }

    public List<Text> misprints() {
        return panel().map(Misprints::near).orElse(List.of());
    }

    /** What the student's own results agree with. */
    public List<OwnResult.Match> matches() {
        return panel().map(panel -> OwnResult.match(
                        panel,
                        calculation.slab().options().hand(),
                        calculation.slab().factors().gammaG()))
                .orElse(List.of());
    }

    private List<Answer> work() {
        List<Answer> all = new ArrayList<>();
        closedForm().ifPresent(form -> all.add(answer(Words.of(form), () -> work(form))));
        for (ElasticMethod method : ElasticMethod.values()) {
            all.add(answer(
                    Words.of(method),
                    () -> method.work(
                            calculation.panel(Combination.CHARACTERISTIC),
                            calculation.slab().options().hand())));
        }
        all.addAll(List.of(
                johansen(), langendonck(calculation.slab().options().yieldLine().variant())));
        return all;
    }

    private Working work(ClosedForm form) {
        return form.work(
                calculation.plate(),
                calculation.modulus().result(),
                Combination.CHARACTERISTIC.loads(
                        calculation.buildUp(), calculation.slab().factors()));
    }

    /** For the design load, with the steel shared as the elastic moments are, and edge moments of at least 1.5 times the span's. */
    Answer johansen() {
        return answer("johansen", () -> {
            Panel panel = Collapse.panel(calculation, Combination.ULTIMATE);
            panel.requireSupportedPanel();
            ToDoubleFunction<Value> elastic = this::ultimatePeak;
            if (!(elastic.applyAsDouble(Value.MX) > 0 && elastic.applyAsDouble(Value.MY) > 0)) {
                throw new NotApplicable("load");
            }
            Map<Axis, Double> fixity = Arrays.stream(Axis.values())
                    .collect(Collectors.toMap(
                            axis -> axis,
                            axis -> Math.max(
                                    1.5,
                                    Math.min(
                                            3,
                                            -elastic.applyAsDouble(Value.edge(axis))
                                                    / elastic.applyAsDouble(Value.span(axis))))));
            return Johansen.design(panel, elastic.applyAsDouble(Value.MY) / elastic.applyAsDouble(Value.MX), fixity);
        });
    }

    public Answer langendonck(YieldOptions.Variant variant) {
        return answer(
                "langendonck",
                () -> Langendonck.of(
                        Collapse.panel(calculation, Combination.ULTIMATE),
                        variant,
                        calculation.slab().options().yieldLine()));
    }

    /** Van Langendonck's steel index for the elastic moments of a clamped rectangle. */
    public Step elasticIndex() {
        return Langendonck.elasticIndex(
                calculation.panel(Combination.ULTIMATE),
                calculation.slab().options().yieldLine().kappa(),
                value -> Math.abs(ultimatePeak(value)));
    }

    private double ultimatePeak(Value value) {
        return value.peakIn(calculation.cases().combined(Combination.ULTIMATE));
    }

    static Answer answer(String id, Supplier<Working> method) {
        try {
            return new Answer(id, method.get(), Text.literal(""));
        } catch (NotApplicable e) {
            return new Answer(id, null, e.reason());
        }
    }
}
