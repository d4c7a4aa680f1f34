package org.laje.formula;

import java.util.Arrays;

/** The functions that formulas use. Angles are in radians. */
public enum Operation {
    SQRT,
    MIN,
    MAX;

    double of(double[] arguments) {
        return switch (this) {
            case SQRT -> Math.sqrt(arguments[0]);
            case MIN -> Arrays.stream(arguments).min().orElseThrow();
            case MAX -> Arrays.stream(arguments).max().orElseThrow();
        };
    }
}
