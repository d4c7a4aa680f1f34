package org.laje.nbr6118.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.laje.Slabs;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.Designs;

/** The beam formula with zones, round an atrium, and off the axes. */
class AnyShapeDeflectionTest {
    private static PointDeflection sag(String geometry, double load) {
        return Designs.parse(geometry, Designs.permanent(load))
                .deflections(DesignOptions.DeflectionMethod.BRANSON)
                .governing();
    }

    private static PointDeflection atrium(double side) {
        double low = 5 - side / 2;
        double high = 5 + side / 2;
        return sag(
                "'h_cm': 14, 'lx_m': 10, 'ly_m': 10, 'edges': 'CCCC', 'openings': [{'from_m': [" + low + ", " + low
                        + "], 'to_m': [" + high + ", " + high + "]}]",
                5);
    }

    @Test
    void aGalleryBecomesACantileverByDegrees() {
        // The ring is 2.5 m wide and the slab 10 m; then it is 2 m wide, with a free side of three times that.
        assertThat(atrium(5).limit()).isCloseTo(10.0 / 250, withinPercentage(1));
        assertThat(atrium(6).limit()).isCloseTo(2 * 2.0 / 250, withinPercentage(1));
    }

    @Test
    void aThinnerBalconyCracksWithItsOwnSection() {
        PointDeflection tip = sag(
                "'h_cm': 20, 'lx_m': 4, 'ly_m': 3, 'edges': {'left': 'simple', 'right': 'free', 'bottom': 'free', 'top': 'free'},"
                        + " 'supports': [{'from_m': [2, 0], 'to_m': [2, 3]}], 'zones': [{'from_m': [2, 0], 'to_m': [4, 3], 'h_cm': 11}]",
                5);
        // Mr = 1.5 × 2565 × 0.11² / 6, under the root's 10 kN·m/m; the room's is 25.6.
        assertThat(tip.crackingMoment()).isCloseTo(7.76, within(0.01));
        assertThat(tip.softening()).isGreaterThan(1.3);
    }

    @Test
    void aThinTipThatHardlyBendsDoesNotSoftenItsCantilever() {
        String balcony =
                "'h_cm': 14, 'lx_m': 2, 'ly_m': 3, 'edges': {'left': 'clamped', 'right': 'free', 'bottom': 'free', 'top': 'free'}";
        assertThat(sag(balcony + ", 'zones': [{'from_m': [1.6, 0], 'to_m': [2, 3], 'h_cm': 12}]", 8)
                        .softening())
                .isGreaterThan(1.3)
                .isCloseTo(sag(balcony, 8).softening(), withinPercentage(5));
    }

    @Test
    void aTurnedSlabSagsAsTheUnturnedOne() {
        PointDeflection plain = sag("'h_cm': 12, " + Slabs.outline("simple", 0, 0, 5, 0, 5, 10, 0, 10), 6);
        PointDeflection turned = sag("'h_cm': 12, " + Slabs.outline("simple", 0, 0, 4, 3, -2, 11, -6, 8), 6);
        assertThat(plain.softening()).isGreaterThan(1.3);
        assertThat(turned.total()).isCloseTo(plain.total(), withinPercentage(2));
        assertThat(turned.limit()).isCloseTo(0.02, within(1e-5));
    }
}
