package org.laje.drawing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.InSection;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.nbr6118.section.Flexure;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * Values over the slab, in base units, with what it takes to plot them.
 *
 * @param quantity decides which singular points concern it
 * @param extremes its greatest positive and negative values, where it has any worth showing
 * @param blankBelow if positive, the value under which the concrete is left blank
 */
public record ScalarField(
        String symbol,
        Unit unit,
        Quantity quantity,
        Sampler sampler,
        ToDoubleFunction<Point> at,
        List<Extreme> extremes,
        double blankBelow) {
    public ScalarField(
            String symbol,
            Unit unit,
            Quantity quantity,
            Sampler sampler,
            ToDoubleFunction<Point> at,
            List<Extreme> extremes) {
        this(symbol, unit, quantity, sampler, at, extremes, 0);
    }

    /** Gives the values at each pair of ascending coordinates; NaN off the concrete. */
    public interface Sampler {
        double[][] sample(double[] xs, double[] ys);
    }

    public static ScalarField of(PlateSolution solution, Field field) {
        List<Extreme> extremes = Arrays.stream(Sense.values())
                .flatMap(sense -> Stream.of(solution.extreme(field, sense))
                        .filter(extreme ->
                                sense.sign() * extreme.value() > 0 && !solution.isNegligible(field, extreme.value())))
                .toList();
        return new ScalarField(
                field.symbol(),
                field.unit(),
                field,
                (xs, ys) -> solution.sample(field, xs, ys),
                point -> field.of(solution.at(point)),
                extremes);
    }

    /** For the elastic envelope of Wood-Armer moments, at the layer's governing depth and before any minimum. */
    public static ScalarField ofSteel(SlabDesign design, BarLayer layer) {
        Envelope envelope = design.basis().envelope(Combination.ULTIMATE);
        WoodArmer moment = new WoodArmer(layer, design.steel().axes().angle());
        Sections sections = design.basis().sections();
        // The bars lie as far from the face in every zone.
        double toFace = sections.at(design.steel().layer(layer).moment().at()).thickness()
                - design.steel().layer(layer).depth();
        Function<Section, Flexure> flexure =
                section -> section.cut(layer).flexure(Math.max(section.thickness() - toFace, Point.SAME));
        Sampler sampler = (xs, ys) -> {
            double[][] areas = envelope.greatest(moment, xs, ys);
            for (int i = 0; i < xs.length; i++) {
                for (int j = 0; j < ys.length; j++) {
                    areas[i][j] =
                            flexure.apply(sections.at(new Point(xs[i], ys[j]))).area(areas[i][j]);
                }
            }
            return areas;
        };
        List<Extreme> extremes = sections.parts().stream()
                .map(part -> {
                    Extreme peak = sections.parts().size() == 1
                            ? envelope.extreme(moment, Sense.MAX, part.region().bounds())
                            : envelope.extreme(
                                    new InSection(moment, part.section().profile()), Sense.MAX, part.region());
                    return new Extreme(flexure.apply(part.section()).area(peak.value()), peak.at(), peak.averaged());
                })
                .filter(peak -> peak.value() >= 1e-6)
                .max(Comparator.comparingDouble(Extreme::value))
                .stream()
                .toList();
        return new ScalarField(
                "As",
                Unit.CM2_M,
                moment,
                sampler,
                point -> flexure.apply(sections.at(point)).area(envelope.greatestAt(moment, point)),
                extremes);
    }

    public double low() {
        return Math.min(0, extremes.stream().mapToDouble(Extreme::value).min().orElse(0));
    }

    public double high() {
        return Math.max(0, extremes.stream().mapToDouble(Extreme::value).max().orElse(0));
    }

    public ColourScale scale() {
        return blankBelow > 0 ? ColourScale.above(blankBelow, high(), unit) : new ColourScale(low(), high(), unit);
    }

    /** Deflections, moments and their stresses are drawn with positive values downward, on the side in tension. */
    public boolean hangsDown() {
        return quantity instanceof Field && quantity.order() < 3;
    }

    public boolean isTwist() {
        return quantity instanceof Field field && field.isTwist();
    }

    public Text label(Extreme extreme) {
        Text value = Text.of(extreme.value() > 0 ? "plot.max" : "plot.min", unit.digits(extreme.value()));
        return extreme.averaged() ? Text.of("plot.mean", value) : value;
    }
}
