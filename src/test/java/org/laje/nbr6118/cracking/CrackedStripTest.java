package org.laje.nbr6118.cracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laje.nbr6118.Designs.imposed;
import static org.laje.nbr6118.Designs.permanent;
import static org.laje.nbr6118.cracking.CrackedSlabs.NO_POISSON;
import static org.laje.nbr6118.cracking.CrackedSlabs.TENS;
import static org.laje.nbr6118.cracking.CrackedSlabs.assertNear;
import static org.laje.nbr6118.cracking.CrackedSlabs.cracked;
import static org.laje.nbr6118.cracking.CrackedSlabs.immediate;
import static org.laje.nbr6118.cracking.CrackedSlabs.longTerm;
import static org.laje.nbr6118.cracking.CrackedSlabs.mat;
import static org.laje.nbr6118.cracking.CrackedSlabs.rectangle;
import static org.laje.nbr6118.cracking.CrackedSlabs.slab;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.geometry.Point;
import org.laje.nbr6118.actions.Combination;
import org.laje.plate.Field;

/** Solid strips against the integral of their curvature. */
class CrackedStripTest {
    private static final HandSection METRE = HandSection.rectangle(1, 0.12);
    private static final String BOTTOM_ONLY = mat("bottom_x", 9, 10, 10) + ", 'top_x': {'groups': []}";
    private static final DoubleUnaryOperator CURVATURE = METRE.curvature(TENS, 0, 0.09);

    /** 4 m long. */
    private static CrackedSlab simple(String material, String loads, String layers) {
        return cracked(slab(rectangle(4, 2, 12, "SSFF"), material, loads, layers));
    }

    private static CrackedSlab twoSpans(String loads, double topSpacing) {
        return cracked(slab(
                rectangle(8, 2, 12, "SSFF") + ", 'supports': [{'from_m': [4, 0], 'to_m': [4, 2]}]",
                NO_POISSON,
                loads,
                mat("bottom_x", 9, 10, 10) + ", " + mat("top_x", 9, 10, topSpacing)));
    }

    private static double loadFor(double timesCracking) {
        return timesCracking * METRE.saggingCrack() * 8 / 16;
    }

    private static double byHand(double load) {
        return HandSpan.simple(4, load, CURVATURE).deflection(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.5, 2.5})
    void aSimpleSpan(double timesCracking) {
        double load = loadFor(timesCracking);
        CrackedSlab strip = simple(NO_POISSON, permanent(load), BOTTOM_ONLY);
        assertNear(immediate(strip, 2, 1).w(), byHand(load), 0.2);
        assertNear(longTerm(strip, 2, 1), (1 + HandSection.CREEP) * byHand(load), 0.2);
        assertNear(strip.crackingRatio(false, new Point(2, 1)), timesCracking, 0.2);
        // The parabola of moments passes Mr over √(1 − Mr/M) of the span.
        assertThat(strip.crackedArea(false).whole()).isCloseTo(8 * Math.sqrt(1 - 1 / timesCracking), within(0.4));
        assertThat(strip.crackedArea(false).withoutBars()).isZero();
        assertThat(strip.crackedArea(true).whole()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.3, 2.5})
    void aCantilever(double timesCracking) {
        double load = timesCracking * METRE.hoggingCrack() * 2 / 4;
        CrackedSlab strip =
                cracked(slab(rectangle(2, 2, 12, "FCFF"), NO_POISSON, permanent(load), mat("top_x", 9, 10, 10)));
        assertNear(immediate(strip, 0, 1).w(), HandSpan.tipDeflection(2, load, METRE.curvature(0, TENS, 0.09)), 0.2);
    }

    /** Light top bars shed moment to the span, and heavy ones draw it. */
    @ParameterizedTest
    @CsvSource({"20, 20, 10", "20, 5, 20", "8, 10, 10"})
    void cracksMoveTheMomentOfFixedEnds(double load, double topSpacing, double bottomSpacing) {
        CrackedSlab strip = cracked(slab(
                rectangle(5, 2, 12, "CCFF"),
                NO_POISSON,
                permanent(load),
                mat("bottom_x", 9, 10, bottomSpacing) + ", " + mat("top_x", 9, 10, topSpacing)));
        HandSpan hand =
                HandSpan.fixed(5, load, METRE.curvature(TENS * 10 / bottomSpacing, TENS * 10 / topSpacing, 0.09), true);
        double sagging = load * 25 / 8 + hand.rightMoment();
        assertThat(Math.abs(sagging / (load * 25 / 24) - 1))
                .as("the move from the elastic moment")
                .isGreaterThan(0.1);
        assertNear(immediate(strip, 2.5, 1).mx(), sagging, 0.2);
        assertNear(immediate(strip, 2.5, 1).w(), hand.deflection(2.5), 0.2);
    }

    @Test
    void twoSpansEvenlyLoaded() {
        CrackedSlab strip = twoSpans(permanent(10), 15);
        HandSpan hand = HandSpan.fixed(4, 10, METRE.curvature(TENS, TENS / 1.5, 0.09), false);
        assertNear(immediate(strip, 2, 1).mx(), 20 + hand.rightMoment() / 2, 0.2);
        assertNear(immediate(strip, 1.7, 1).w(), hand.deflection(1.7), 0.2);
        assertNear(immediate(strip, 6.3, 1).w(), hand.deflection(1.7), 0.2);
    }

    /** By hand the slab is loaded only so. Laje's has the cracks of every pattern, and so should not be the stiffer. */
    @ParameterizedTest
    @CsvSource({"5, 2, 15", "5, 5, 15", "4, 10, 15", "5, 5, 5", "4, 10, 5"})
    void twoSpansWithTheImposedLoadOnOne(double dead, double live, double topSpacing) {
        CrackedSlab strip = twoSpans(permanent(dead) + ", " + imposed(live), topSpacing);
        DoubleUnaryOperator curvature = METRE.curvature(TENS, TENS * 10 / topSpacing, 0.09);
        double hand = HandSpan.besideAnother(4, dead + live, dead, curvature).deflection(1.8);
        double found = strip.immediate(Combination.CHARACTERISTIC).greatestAt(Field.W, new Point(1.8, 1));
        assertThat(found / hand).isBetween(1.0, 1.15);
    }

    @ParameterizedTest
    @CsvSource({"0.8, 10", "2, 10", "2, 20"})
    void compressionSteelLessensCreep(double timesCracking, double topSpacing) {
        double load = loadFor(timesCracking);
        CrackedSlab strip = simple(
                NO_POISSON, permanent(load), mat("bottom_x", 9, 10, 10) + ", " + mat("top_x", 9, 10, topSpacing));
        double ratio = TENS * 10 / topSpacing / 0.09;
        assertNear(longTerm(strip, 2, 1), (1 + HandSection.CREEP / (1 + 50 * ratio)) * byHand(load), 0.2);
    }

    /** With ∅10 c/10 at d = 9 cm and αe (1 + αf) = 20, the axis is 4.0 cm down; these top bars are 5 cm down. */
    @Test
    void barsBelowTheNeutralAxisOfACrackedSectionDoNot() {
        double load = loadFor(2);
        CrackedSlab strip =
                simple(NO_POISSON, permanent(load), mat("bottom_x", 9, 10, 10) + ", " + mat("top_x", 7, 10, 10));
        // The uncracked ends keep their relief, and give under 2 % of the deflection.
        assertNear(longTerm(strip, 2, 1), (1 + HandSection.CREEP) * byHand(load), 1);
    }

    /** ψ2 is 0.3. */
    @Test
    void theCracksOfTheWholeLoadStayUnderItsLastingPart() {
        CrackedSlab strip = simple(NO_POISSON, permanent(3) + ", " + imposed(5), BOTTOM_ONLY);
        assertNear(longTerm(strip, 2, 1), (1 + HandSection.CREEP) * byHand(8) * (3 + 0.3 * 5) / 8, 0.2);
    }

    @Test
    void eachStageOfTheCurveHasItsOwnCracks() {
        List<Double> factors = List.of(0.4, 0.7, 1.0, 1.3);
        List<CrackedSlab.Stage> curve =
                simple(NO_POISSON, permanent(8), BOTTOM_ONLY).curveAt(new Point(2, 1), factors);
        assertThat(curve).extracting(CrackedSlab.Stage::factor).isEqualTo(factors);
        curve.forEach(stage -> assertNear(stage.deflection(), byHand(8 * stage.factor()), 0.2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 3.5})
    void aGivenTensileStrengthReplacesTheCodes(double strength) {
        CrackedSlab strip = simple(NO_POISSON + ", 'fctm_MPa': " + strength, permanent(8), BOTTOM_ONLY);
        HandSection section = new HandSection(1, 0.12, 1, 0.12, 1000 * strength);
        assertNear(
                immediate(strip, 2, 1).w(),
                HandSpan.simple(4, 8, section.curvature(TENS, 0, 0.09)).deflection(2),
                0.2);
    }
}
