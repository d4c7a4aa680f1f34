package org.laje.plate.strips;

import java.util.List;

/** What acts on one run of rib, for each metre across: downward, and a moment as the jump that it makes in the sagging moment. */
record BeamLoads(List<Spread> spreads, List<Concentrated> points) {
    /** A pressure that varies evenly between two places. */
    record Spread(double from, double to, double first, double last) {
        double at(double along) {
            return first + (last - first) * (along - from) / (to - from);
        }
    }

    record Concentrated(double at, double force, double moment) {}
}
