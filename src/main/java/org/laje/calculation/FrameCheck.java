package org.laje.calculation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.laje.geometry.Axis;
import org.laje.geometry.Coordinates;
import org.laje.hand.EquivalentSlab;
import org.laje.hand.NotApplicable;
import org.laje.hand.frame.EquivalentFrame;
import org.laje.hand.frame.FrameCut;
import org.laje.nbr6118.actions.Combination;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.text.Text;

/**
 * The equivalent frames of a flat slab, each beside the plate's moments summed over the same strips at the same sections. All loads are unfactored.
 *
 * @param frames empty if the method does not apply, and {@code reason} then says why
 */
public record FrameCheck(List<Compared> frames, Text reason) {
    /** The method's id. */
    public static final String ID = "frame";

    private static final double GAUSS = 0.5 / Math.sqrt(3);
    private static final int STEPS_ACROSS = 16;

    /** The plate's moment peaks at a column, so the steps halve toward it from 0.8 m, down to about a millimetre. */
    private static final int HALVINGS = 10;

    /** A bending moment on a frame's two outer strips together, and on its inner ones. */
    public record Moments(double outer, double inner) {
        public double total() {
            return outer + inner;
        }
    }

    /** One section by both methods. */
    public record Reading(FrameCut cut, Moments frame, Moments plate) {}

    /** A frame with its sections, in order. */
    public record Compared(EquivalentFrame frame, List<Reading> readings) {}

    static FrameCheck of(Calculation calculation) {
        try {
            EquivalentSlab.require(calculation.layout().profile());
            List<EquivalentFrame> frames = EquivalentFrame.of(
                    calculation.layout(),
                    calculation.modulus().result(),
                    Combination.CHARACTERISTIC.loads(
                            calculation.buildUp(), calculation.slab().factors()));
            return new FrameCheck(
                    frames.stream()
                            .map(frame -> compare(frame, calculation.elastic()))
                            .toList(),
                    Text.literal(""));
        } catch (NotApplicable e) {
            return new FrameCheck(List.of(), e.reason());
        }
    }

    /** The plate's moments on a frame's strips, at a distance along it. */
    public static Moments inPlate(EquivalentFrame frame, PlateSolution solution, double at) {
        Axis along = frame.along();
        Axis across = along.other();
        double low = frame.outer().low().on(across);
        double high = frame.outer().high().on(across);
        DoubleStream.Builder marks = DoubleStream.builder().add(low).add(high);
        frame.columns().stream()
                .map(solution.plate().columns()::get)
                .min(Comparator.comparingDouble(column -> Math.abs(column.on(along) - frame.onPlan(at))))
                .ifPresent(column -> IntStream.range(0, HALVINGS)
                        .forEach(k -> marks.add(column.on(across) - Math.scalb(0.8, -k))
                                .add(column.on(across) + Math.scalb(0.8, -k))));
        solution.plate()
                .zones()
                .forEach(
                        zone -> Arrays.stream(zone.region().coordinates(across)).forEach(marks));
        double[] limits = Coordinates.between(
                frame.whole().low().on(across),
                frame.whole().high().on(across),
                marks.build(),
                frame.width() / STEPS_ACROSS,
                STEPS_ACROSS);
        Field field = along == Axis.X ? Field.MX : Field.MY;
        double outer = 0;
        double inner = 0;
        for (int k = 1; k < limits.length; k++) {
            double width = limits[k] - limits[k - 1];
            double middle = limits[k] - width / 2;
            double sum = width
                    / 2
                    * DoubleStream.of(middle - GAUSS * width, middle + GAUSS * width)
                            .map(level -> field.of(solution.at(along.point(frame.onPlan(at), level))))
                            .sum();
            if (middle > low && middle < high) {
                outer += sum;
            } else {
                inner += sum;
            }
        }
        return new Moments(outer, inner);
    }

    private static Compared compare(EquivalentFrame frame, PlateSolution solution) {
        return new Compared(
                frame,
                frame.working().cuts().stream()
                        .map(cut -> {
                            double outer = frame.working().onOuterStrips(cut.moment());
                            return new Reading(
                                    cut, new Moments(outer, cut.moment() - outer), inPlate(frame, solution, cut.at()));
                        })
                        .toList());
    }
}
