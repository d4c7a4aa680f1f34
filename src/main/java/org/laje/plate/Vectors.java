package org.laje.plate;

import java.util.Arrays;

/** The inner loops that the solver shares. */
final class Vectors {
    private Vectors() {}

    /** The product of all of {@code a} with as many entries of {@code b}. */
    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds {@code factor · values} to the target, from {@code start} on. */
    static void addTo(double[] target, int start, double factor, double[] values) {
        for (int i = 0; factor != 0 && i < values.length; i++) {
            target[start + i] += factor * values[i];
        }
    }

    static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** Evenly spaced values, both ends included. */
    static double[] spaced(double from, double to, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = from + (to - from) * i / (count - 1);
        }
        return values;
    }
}
