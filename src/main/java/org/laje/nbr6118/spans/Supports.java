package org.laje.nbr6118.spans;

import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;

/** What the plate's supports are to the design. */
public final class Supports {
    private Supports() {}

    /** Whether the slab hogs over a line: it is fixed there, or goes on beyond it. */
    public static boolean isContinuous(Plate plate, SupportLine line) {
        return line.support().resistsTurning() || isInner(plate, line);
    }

    static boolean isInner(Plate plate, SupportLine line) {
        return plate.region().asEdge(line.curve()).isEmpty();
    }
}
