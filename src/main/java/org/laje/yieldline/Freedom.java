package org.laje.yieldline;

import java.util.List;

/**
 * One unknown of a mechanism: a rotation about a line, or the deflection of a node on an edge that is not held.
 *
 * @param sagging the work that a unit positive value dissipates; infinite if it may not be positive
 * @param hogging likewise for a negative one
 * @param isHinge whether the slab breaks there, as opposed to turning on a support or moving at a free edge
 */
record Freedom(List<Jump> jumps, double sagging, double hogging, boolean isHinge) {
    double dissipation(double value) {
        return value == 0 ? 0 : value > 0 ? value * sagging : -value * hogging;
    }
}
