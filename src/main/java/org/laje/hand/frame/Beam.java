package org.laje.hand.frame;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.text.Text;
import org.laje.text.Unit;

/** A frame's slab as a beam: the rigidity and the load of each kind of section, and the statics of those loads. */
final class Beam {
    private final FrameModel model;
    private final List<Step> steps = new ArrayList<>();
    private final Map<List<FrameModel.Band>, Kind> kinds = new HashMap<>();
    private final Expression reference;

    private record Kind(Expression rigidity, Expression load) {}

    /** {@code modulus} is in MPa. */
    Beam(FrameModel model, Expression modulus) {
        this.model = model;
        List<List<FrameModel.Band>> sections = model.stretches().stream()
                .map(FrameModel.Stretch::bands)
                .distinct()
                .sorted(Comparator.comparingDouble(bands -> inertia(bands).value()))
                .toList();
        for (List<FrameModel.Band> bands : sections) {
            String mark = sections.size() == 1 ? "" : "_" + kinds.size();
            Step rigidity = new Step(
                    Text.of(bands.size() == 1 ? "frame.step.rigidity" : "frame.step.rigidity.drop"),
                    "EI" + mark,
                    number(1000).times(modulus).times(inertia(bands)).over(12),
                    Unit.KNM2);
            Step load = new Step(
                    Text.of("frame.step.load"),
                    "q" + mark,
                    sum(
                            bands,
                            (band, tag) -> found("p" + tag, band.pressure(), Unit.KN_M2)
                                    .times(found("b" + tag, band.width(), Unit.M))),
                    Unit.KN_M);
            steps.addAll(List.of(rigidity, load));
            kinds.put(bands, new Kind(rigidity.result(), load.result()));
        }
        this.reference = Objects.requireNonNull(kinds.get(sections.get(0))).rigidity;
    }

    List<Step> steps() {
        return steps;
    }

    /** The least rigidity. */
    Expression reference() {
        return reference;
    }

    Expression rigidity(FrameModel.Stretch stretch) {
        return Objects.requireNonNull(kinds.get(stretch.bands())).rigidity;
    }

    Expression load(FrameModel.Stretch stretch) {
        return Objects.requireNonNull(kinds.get(stretch.bands())).load;
    }

    /** The moment, about a place, of the loads between it and another; {@code distance} is that between the two. */
    Expression turning(double about, double other, Expression distance) {
        List<FrameModel.Stretch> parts = model.between(about, other);
        if (parts.isEmpty()) {
            return number(0);
        }
        return parts.size() == 1
                ? load(parts.get(0)).times(distance.power(2)).over(2)
                : Expression.sum(IntStream.range(0, parts.size())
                        .mapToObj(k -> {
                            FrameModel.Stretch part = parts.get(k);
                            return force(part, k)
                                    .times(found(
                                            "z_" + (k + 1), Math.abs((part.from() + part.to()) / 2 - about), Unit.M));
                        })
                        .toList());
    }

    /** The same as a number. */
    double turning(double about, double other) {
        return turning(about, other, number(about - other)).value();
    }

    /** How far past the start of a span the loads have used up the shear there; beyond its ends if they never do. */
    Expression zeroShear(double from, double to, Expression shear) {
        List<FrameModel.Stretch> parts = model.between(from, to);
        Expression left = shear;
        int k = 0;
        while (k < parts.size() - 1 && left.value() > force(parts.get(k), k).value()) {
            left = left.minus(force(parts.get(k), k));
            k++;
        }
        Expression further = left.over(load(parts.get(k)));
        return k == 0
                ? further
                : found("x_0", parts.get(k).from() - from, Unit.M).plus(further);
    }

    private Expression force(FrameModel.Stretch part, int index) {
        return load(part).times(found("s_" + (index + 1), part.length(), Unit.M));
    }

    /** Twelve times it. */
    private static Expression inertia(List<FrameModel.Band> bands) {
        return sum(
                bands,
                (band, tag) -> found("b" + tag, band.width(), Unit.M)
                        .times(given("h" + tag, band.thickness()).power(3)));
    }

    private static Expression sum(List<FrameModel.Band> bands, BiFunction<FrameModel.Band, String, Expression> term) {
        return bands.size() == 1
                ? term.apply(bands.get(0), "")
                : Expression.sum(IntStream.range(0, bands.size())
                        .mapToObj(k -> term.apply(bands.get(k), "_" + (k + 1)))
                        .toList());
    }
}
