package org.laje.nbr6118.cracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laje.nbr6118.Designs.permanent;
import static org.laje.nbr6118.cracking.CrackedSlabs.assertNear;
import static org.laje.nbr6118.cracking.CrackedSlabs.cracked;
import static org.laje.nbr6118.cracking.CrackedSlabs.immediate;
import static org.laje.nbr6118.cracking.CrackedSlabs.mats;
import static org.laje.nbr6118.cracking.CrackedSlabs.rectangle;
import static org.laje.nbr6118.cracking.CrackedSlabs.slab;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.geometry.Point;

/** Slabs that span both ways. */
class CrackedPlateTest {
    /** The figures, in mm, are those of a separate prototype with another element. Without the twisting moment the last would be 20.68. */
    @ParameterizedTest
    @CsvSource({"6.38, 8.31", "7.25, 12.83", "8.70, 25.35", "11.61, 61.36"})
    void aSimpleSquare(double load, double prototype) {
        CrackedSlab square = cracked(slab(rectangle(5, 5, 10, "SSSS"), "", permanent(load), mats(7.5, 8, 15)));
        assertNear(1000 * immediate(square, 2.5, 2.5).w(), prototype, 0.5);
    }

    /** w = 0.004062 q a⁴ / D (Timoshenko and Woinowsky-Krieger). */
    @Test
    void anUncrackedSquareIsElasticInOneSolve() {
        CrackedSlab square = cracked(slab(rectangle(5, 5, 10, "SSSS"), "", permanent(3), mats(7.5, 8, 15)));
        assertNear(
                immediate(square, 2.5, 2.5).w(), 0.004062 * 3 * 625 / (HandSection.MODULUS * 1e-3 / (12 * 0.96)), 0.1);
        assertThat(square.solves()).isEqualTo(1);
        assertThat(square.crackedArea(false).whole()).isZero();
        assertThat(square.crackedArea(true).whole()).isZero();
    }

    @Test
    void soIsAnUncrackedSlabWithAnOpening() {
        Calculation calculation = new Calculation(slab(
                rectangle(5, 4, 16, "CSSF") + ", 'openings': [{'from_m': [3, 1], 'to_m': [4, 2]}]",
                "",
                permanent(1),
                ""));
        CrackedSlab slab = calculation.design().cracked();
        assertNear(
                immediate(slab, 2.5, 4).w(),
                calculation.elastic().at(new Point(2.5, 4)).w(),
                0.5);
        assertThat(slab.solves()).isEqualTo(1);
    }

    /** The two directions have unlike bars, so a stiffness left along the plan's axes would show. */
    @Test
    void aSlabTurnedWithItsBarsDeflectsTheSame() {
        double straight = middleWhenTurned(0);
        assertThat(straight).as("well cracked").isGreaterThan(0.02);
        assertNear(middleWhenTurned(Math.toRadians(30)), straight, 0.5);
    }

    private static double middleWhenTurned(double angle) {
        Point along = Point.unit(angle).times(4);
        Point across = Point.unit(angle).left().times(5.5);
        Point far = along.plus(across);
        String outline = Slabs.outline("simple", 0, 0, along.x(), along.y(), far.x(), far.y(), across.x(), across.y());
        String layers =
                "'bottom_x': {'d_cm': 7.5, 'diameter_mm': 10, 'spacing_cm': 10}, 'bottom_y': {'d_cm': 6.5, 'diameter_mm': 6.3, 'spacing_cm': 20}";
        return immediate(cracked(slab("'h_cm': 10, " + outline, "", permanent(11), layers)), far.x() / 2, far.y() / 2)
                .w();
    }
}
