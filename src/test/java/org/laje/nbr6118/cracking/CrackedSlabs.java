package org.laje.nbr6118.cracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.nbr6118.actions.Combination;
import org.laje.plate.Field;
import org.laje.plate.PointResult;

/** Slabs whose bars and loads are given, so that a hand can work them out. */
final class CrackedSlabs {
    /** ∅10 at 10 cm, in m² a metre. */
    static final double TENS = Math.PI * 0.01 * 0.01 / 4 / 0.1;

    /** With it a strip is a beam. */
    static final String NO_POISSON = "'nu': 0";

    private CrackedSlabs() {}

    /** With no self-weight. */
    static Slab slab(String geometry, String material, String loads, String layers, String... members) {
        return Slabs.parse("'geometry': {" + geometry + "}, 'material': {" + material
                + "}, 'selfWeight': false, 'loads': [" + loads
                + "], 'design': {'deflectionMethod': 'nonlinear', 'layers': {" + layers + "}}"
                + Arrays.stream(members).map(member -> ", " + member).collect(Collectors.joining()));
    }

    static String rectangle(double lx, double ly, double thicknessCm, String edges) {
        return "'lx_m': " + lx + ", 'ly_m': " + ly + ", 'h_cm': " + thicknessCm + ", 'edges': '" + edges + "'";
    }

    /** A layer whose bars cover the whole slab. */
    static String mat(String layer, double depthCm, double diameterMm, double spacingCm) {
        return "'" + layer + "': {'d_cm': " + depthCm + ", 'groups': [{'diameter_mm': " + diameterMm
                + ", 'spacing_cm': " + spacingCm + ", 'from_m': [0, 0], 'to_m': [12, 12]}]}";
    }

    /** All four layers so. */
    static String mats(double depthCm, double diameterMm, double spacingCm) {
        return Stream.of("bottom_x", "bottom_y", "top_x", "top_y")
                .map(layer -> mat(layer, depthCm, diameterMm, spacingCm))
                .collect(Collectors.joining(", "));
    }

    static CrackedSlab cracked(Slab slab) {
        return new Calculation(slab).design().cracked();
    }

    /** With every load in place. */
    static PointResult immediate(CrackedSlab slab, double x, double y) {
        PointResult result =
                slab.immediate(Combination.CHARACTERISTIC).solutions().get(0).at(new Point(x, y));
        assertThat(slab.isSettled()).isTrue();
        return result;
    }

    static double longTerm(CrackedSlab slab, double x, double y) {
        return slab.longTerm().greatestAt(Field.W, new Point(x, y));
    }

    static void assertNear(double actual, double expected, double percent) {
        assertThat(actual).isCloseTo(expected, withinPercentage(percent));
    }
}
