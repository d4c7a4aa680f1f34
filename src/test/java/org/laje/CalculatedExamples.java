package org.laje;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import org.laje.calculation.Calculation;
import org.laje.file.Examples;

/** The examples, solved once for all the tests that read their sheets: the mechanism search takes seconds. */
public final class CalculatedExamples {
    private static final Map<String, SoftReference<Calculation>> KEPT = new HashMap<>();

    private CalculatedExamples() {}

    public static synchronized Calculation of(String example) {
        SoftReference<Calculation> kept = KEPT.get(example);
        Calculation calculation = kept == null ? null : kept.get();
        if (calculation == null) {
            calculation = new Calculation(Examples.open(example));
            KEPT.put(example, new SoftReference<>(calculation));
        }
        return calculation;
    }
}
