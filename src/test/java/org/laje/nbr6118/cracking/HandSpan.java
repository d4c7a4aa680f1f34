package org.laje.nbr6118.cracking;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** One span under an even load, by virtual work. A fixed end takes the moment at which it does not turn. */
record HandSpan(double length, double load, DoubleUnaryOperator curvature, double leftMoment, double rightMoment) {
    private static final int PIECES = 1000;

    static HandSpan simple(double length, double load, DoubleUnaryOperator curvature) {
        return new HandSpan(length, load, curvature, 0, 0);
    }

    /** Fixed at the right, and perhaps at the left too. */
    static HandSpan fixed(double length, double load, DoubleUnaryOperator curvature, boolean bothEnds) {
        DoubleFunction<HandSpan> held = moment -> new HandSpan(length, load, curvature, bothEnds ? moment : 0, moment);
        return held.apply(root(moment -> held.apply(moment).work(x -> x / length), -load * length * length, 0));
    }

    /** Continuous at the right with a like span under another load. */
    static HandSpan besideAnother(double length, double load, double otherLoad, DoubleUnaryOperator curvature) {
        DoubleUnaryOperator kink = moment -> DoubleStream.of(load, otherLoad)
                .map(own -> new HandSpan(length, own, curvature, 0, moment).work(x -> x / length))
                .sum();
        return new HandSpan(length, load, curvature, 0, root(kink, -(load + otherLoad) * length * length, 0));
    }

    /** Of a cantilever whose root is at the right. */
    static double tipDeflection(double length, double load, DoubleUnaryOperator curvature) {
        return new HandSpan(length, load, curvature, 0, -load * length * length / 2).work(x -> -x);
    }

    double deflection(double at) {
        return work(x -> Math.min(x, at) * (length - Math.max(x, at)) / length);
    }

    /** Of a rising function, by bisection. */
    static double root(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        for (int k = 0; k < 40; k++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) > 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    private double work(DoubleUnaryOperator virtualMoment) {
        double sum = 0;
        for (int k = 0; k < PIECES; k++) {
            double x = (k + 0.5) * length / PIECES;
            double moment = load * x * (length - x) / 2 + leftMoment + (rightMoment - leftMoment) * x / length;
            sum += curvature.applyAsDouble(moment) * virtualMoment.applyAsDouble(x);
        }
        return sum * length / PIECES;
    }
}
