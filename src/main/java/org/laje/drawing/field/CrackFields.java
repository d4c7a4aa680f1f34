package org.laje.drawing.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.drawing.ScalarField;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.limits.InvalidInput;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.nbr6118.bending.CrackWidths;
import org.laje.nbr6118.cracking.CrackedSlab;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;
import org.laje.system.InParallel;
import org.laje.text.Unit;

/** The fields of the slab in service: where it cracks, how wide, and how far it sags in the end. */
final class CrackFields {
    /** In m. */
    private static final double HAIRLINE = 1e-5;

    /** A rise of less than this share of the greatest sag is not marked. */
    private static final double SLIGHT = 0.02;

    private CrackFields() {}

    static FieldPlot zones(Calculation calculation, boolean top) {
        CrackedSlab slab = settled(calculation);
        ToDoubleFunction<Point> ratio = point -> slab.crackingRatio(top, point);
        Extreme peak = calculation.cracks().face(top).peak();
        return plot(
                calculation,
                slab.immediate(slab.cracking()),
                new ScalarField(
                        "M/Mr",
                        Unit.NONE,
                        momentOn(calculation, top),
                        pointByPoint(calculation, ratio),
                        ratio,
                        peak.value() > SLIGHT ? List.of(peak) : List.of(),
                        1));
    }

    static FieldPlot widths(Calculation calculation, boolean top) {
        CrackWidths widths = new CrackWidths(calculation.design().steel());
        ToDoubleFunction<Point> width = point -> widths.at(top, point);
        return plot(
                calculation,
                calculation.basis().envelope(Combination.FREQUENT),
                new ScalarField(
                        "wk",
                        Unit.MM,
                        momentOn(calculation, top),
                        pointByPoint(calculation, width),
                        width,
                        widths.widest(top).filter(peak -> peak.value() >= HAIRLINE / 2).stream()
                                .toList(),
                        HAIRLINE));
    }

    /** At each point, in the pattern of loads that moves it most. */
    static FieldPlot longTerm(Calculation calculation) {
        Envelope envelope = settled(calculation).longTerm();
        Box all = calculation.layout().region().bounds();
        Extreme down = envelope.extreme(Field.W, Sense.MAX, all);
        Extreme up = envelope.extreme(Field.W, Sense.MIN, all);
        double slight = SLIGHT * Math.max(down.value(), -up.value());
        ScalarField.Sampler sampler = (xs, ys) -> {
            double[][] largest = envelope.solutions().get(0).sample(Field.W, xs, ys);
            for (PlateSolution solution :
                    envelope.solutions().subList(1, envelope.solutions().size())) {
                double[][] values = solution.sample(Field.W, xs, ys);
                for (int i = 0; i < xs.length; i++) {
                    for (int j = 0; j < ys.length; j++) {
                        largest[i][j] = Math.abs(values[i][j]) > Math.abs(largest[i][j]) ? values[i][j] : largest[i][j];
                    }
                }
            }
            return largest;
        };
        return plot(
                calculation,
                envelope,
                new ScalarField(
                        "wt",
                        Unit.MM,
                        Field.W,
                        sampler,
                        point -> envelope.largestAt(Field.W, point),
                        Stream.of(down, up)
                                // Another pattern may move the point further the other way, and that is what is drawn.
                                .filter(peak -> Math.abs(peak.value()) > slight
                                        && !(peak.value() * envelope.largestAt(Field.W, peak.at()) < 0))
                                .toList()));
    }

    /** Throws {@link InvalidInput} if its figures would mean nothing. */
    private static CrackedSlab settled(Calculation calculation) {
        if (!calculation.cracks().isSettled()) {
            throw new InvalidInput("", "cracked.unsettled");
        }
        return calculation.design().cracked();
    }

    private static FieldPlot plot(Calculation calculation, Envelope envelope, ScalarField field) {
        return new FieldPlot(calculation.layout(), envelope.solutions().get(0), field, calculation.probes());
    }

    /** It says which singular points to mark. */
    private static Quantity momentOn(Calculation calculation, boolean top) {
        return new WoodArmer(
                BarLayer.of(top, Axis.X), calculation.design().steel().axes().angle());
    }

    private static ScalarField.Sampler pointByPoint(Calculation calculation, ToDoubleFunction<Point> value) {
        Region concrete = calculation.layout().region();
        return (xs, ys) -> InParallel.map(
                        Arrays.stream(xs).boxed().toList(),
                        x -> Arrays.stream(ys)
                                .map(y -> concrete.contains(new Point(x, y))
                                        ? value.applyAsDouble(new Point(x, y))
                                        : Double.NaN)
                                .toArray())
                .toArray(double[][]::new);
    }
}
