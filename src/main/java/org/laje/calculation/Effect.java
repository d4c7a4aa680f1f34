package org.laje.calculation;

import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Words;

/** The four peak bending moments, for which steel is laid. */
public enum Effect {
    MX_MAX(Field.MX, Sense.MAX),
    MY_MAX(Field.MY, Sense.MAX),
    MX_MIN(Field.MX, Sense.MIN),
    MY_MIN(Field.MY, Sense.MIN);

    private final Field field;
    private final Sense sense;

    Effect(Field field, Sense sense) {
        this.field = field;
        this.sense = sense;
    }

    public Field field() {
        return field;
    }

    public Sense sense() {
        return sense;
    }

    public Text title() {
        return Text.of("extreme." + Words.of(sense), field.symbol());
    }

    public Extreme in(PlateSolution solution) {
        return solution.extreme(field, sense);
    }

    /** Positive when the moment has the effect's sign. */
    double severity(PlateSolution solution) {
        return sense.sign() * in(solution).value();
    }

    /** Whether the solution has a moment of this sign worth speaking of. */
    public boolean occursIn(PlateSolution solution) {
        return severity(solution) > 0
                && !solution.isNegligible(field, in(solution).value());
    }
}
