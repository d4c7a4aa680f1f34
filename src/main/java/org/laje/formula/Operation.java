package org.laje.formula;

import java.util.Arrays;

/** The functions that formulas use. */
public enum Operation {
    SQRT,
    EXP,
    LN,
    MIN,
    MAX;

    double of(double[] arguments) {
        return switch (this) {
            case SQRT -> Math.sqrt(arguments[0]);
            case EXP -> Math.exp(arguments[0]);
            case LN -> Math.log(arguments[0]);
            case MIN -> Arrays.stream(arguments).min().orElseThrow();
            case MAX -> Arrays.stream(arguments).max().orElseThrow();
        };
    }
}
