package org.laje.nbr6118.cracking;

import static org.laje.nbr6118.Designs.permanent;
import static org.laje.nbr6118.cracking.CrackedSlabs.NO_POISSON;
import static org.laje.nbr6118.cracking.CrackedSlabs.TENS;
import static org.laje.nbr6118.cracking.CrackedSlabs.assertNear;
import static org.laje.nbr6118.cracking.CrackedSlabs.cracked;
import static org.laje.nbr6118.cracking.CrackedSlabs.immediate;
import static org.laje.nbr6118.cracking.CrackedSlabs.mat;
import static org.laje.nbr6118.cracking.CrackedSlabs.rectangle;
import static org.laje.nbr6118.cracking.CrackedSlabs.slab;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.geometry.Point;

/** One-way ribs against the integral of a T's curvature, and a waffle against a series. */
class CrackedRibsTest {
    private static final double SPACING = 0.5;
    private static final HandSection RIB = HandSection.tee(SPACING, 0.04, 0.1, 0.25);
    private static final String RIBS =
            "'system': {'type': 'ribbed', 'flange_cm': 4, 'ribs': {'x': {'spacing_cm': 50, 'width_cm': 10}}}";

    private static CrackedSlab ribs(String geometry, double load, String layers) {
        return cracked(slab(geometry, NO_POISSON, permanent(load), layers, RIBS));
    }

    private static String bottom(double areaCm2) {
        return "'bottom_x': {'d_cm': 21, 'As_cm2_m': " + areaCm2 + "}";
    }

    /** With the heavier bars the neutral axis lies below the flange. */
    @ParameterizedTest
    @CsvSource({"2, 3", "5, 4", "10, 12"})
    void aSimpleSpan(double load, double areaCm2) {
        CrackedSlab slab = ribs(rectangle(5, 3, 25, "SSFF"), load, bottom(areaCm2));
        HandSpan hand = HandSpan.simple(5, load * SPACING, RIB.curvature(areaCm2 * 1e-4 * SPACING, 0, 0.21));
        assertNear(immediate(slab, 2.5, 1.5).w(), hand.deflection(2.5), 0.5);
        assertNear(slab.crackingRatio(false, new Point(2.5, 1.5)), load * SPACING * 25 / 8 / RIB.saggingCrack(), 0.1);
    }

    @Test
    void aCantilever() {
        CrackedSlab slab = ribs(rectangle(2.5, 3, 25, "FCFF"), 12, mat("top_x", 21, 10, 12.5));
        assertNear(
                immediate(slab, 0, 1.5).w(),
                HandSpan.tipDeflection(2.5, 12 * SPACING, RIB.curvature(0, 0.8 * TENS * SPACING, 0.21)),
                0.5);
        assertNear(
                slab.crackingRatio(true, new Point(2.4, 1.5)), 12 * SPACING * 2.4 * 2.4 / 2 / RIB.hoggingCrack(), 0.1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {7, 10})
    void cracksMoveTheMomentOfTwoSpans(double load) {
        CrackedSlab slab = ribs(
                rectangle(10, 3, 25, "SSFF") + ", 'supports': [{'from_m': [5, 0], 'to_m': [5, 3]}]",
                load,
                bottom(4) + ", " + mat("top_x", 21, 10, 12.5));
        HandSpan hand =
                HandSpan.fixed(5, load * SPACING, RIB.curvature(4e-4 * SPACING, 0.8 * TENS * SPACING, 0.21), false);
        assertNear(immediate(slab, 5, 1.5).mx() * SPACING, hand.rightMoment(), 0.5);
        assertNear(immediate(slab, 2, 1.5).w(), hand.deflection(2), 0.5);
    }

    /** The figures are from a separate Ritz solution with 13 × 13 sine terms and the same law. Uncracked, they would be 4.69 and 7.04 mm. */
    @ParameterizedTest
    @CsvSource({"8, 6.442", "12, 17.20"})
    void aWaffle(double load, double millimetres) {
        String rib = "{'spacing_cm': 80, 'width_cm': 12.5, 'topWidth_cm': 25.8}";
        String bars = "{'d_cm': 41, 'As_cm2_m': 4}";
        CrackedSlab slab = cracked(slab(
                rectangle(8, 9, 45, "SSSS"),
                "'nu': 0.2",
                permanent(load),
                "'bottom_x': " + bars + ", 'bottom_y': " + bars,
                "'system': {'type': 'ribbed', 'flange_cm': 5, 'ribs': {'x': " + rib + ", 'y': " + rib + "}}"));
        assertNear(1000 * immediate(slab, 4, 4.5).w(), millimetres, 1);
    }
}
