package org.laje.model.system;

/**
 * A lattice as it is sold: one top wire, two bottom wires and two planes of diagonals, all of CA-60.
 *
 * @param mass in kg/m
 */
public record LatticeType(String name, double height, double top, double diagonal, double bottom, double mass) {
    public static final int BOTTOM_WIRES = 2;
}
