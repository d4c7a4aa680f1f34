package org.laje.yieldline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.model.Slab;

/**
 * Square slabs on four simple edges, pushed through a central column: tests of Elstner and Hognestad and of Criswell, from the
 * database of Siburg's thesis of 2014.
 */
class MeasuredCollapseTest {
    /** In m, MPa and kN; the ratio of steel in per cent. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "B-1,     1.778, 0.254, 0.114, 0.50, 14.2, 324, 178",
        "B-4,     1.778, 0.254, 0.114, 0.99, 47.8, 303, 334",
        "S2075-1, 2.032, 0.254, 0.121, 0.79, 31.4, 331, 290",
        "S2075-2, 2.032, 0.254, 0.122, 0.78, 28.1, 331, 273",
        "S4075-1, 2.286, 0.508, 0.127, 0.75, 25.8, 331, 343",
        "S4075-2, 2.286, 0.508, 0.124, 0.77, 31.2, 331, 330"
    })
    void theSearchComesNearTheMeasuredLoad(
            String name,
            double side,
            double column,
            double depth,
            double percent,
            double fc,
            double fy,
            double measured) {
        double tension = percent / 100 * fy;
        double moment = 1000 * tension * depth * depth * (1 - tension / (1.7 * fc));
        double formula = 8 * moment * (1 / (1 - column / side) - 3 + 2 * Math.sqrt(2));
        double found = collapseLoad(side, column, moment, moment);
        double bare = collapseLoad(side, column, moment, 0);
        assertThat(found).as(name).isCloseTo(formula, withinPercentage(0.5));
        assertThat(measured / found).as(name).isBetween(0.95, 1.15);
        assertThat(measured / bare).as(name + " with no hogging strength").isBetween(0.98, 1.2);
    }

    /** A stiff column bears on a dished slab at its four corners. The slab's own corners may lift. */
    private static double collapseLoad(double side, double column, double sagging, double hogging) {
        double[] faces = {(side - column) / 2, (side + column) / 2};
        String forces = IntStream.range(0, 4)
                .mapToObj(k -> "{'type': 'point', 'P_kN': 0.25, 'at_m': [" + faces[k % 2] + ", " + faces[k / 2] + "]}")
                .collect(Collectors.joining(", "));
        Slab slab = Slabs.parse("'geometry': {'lx_m': " + side + ", 'ly_m': " + side
                + ", 'h_cm': 15, 'edges': 'SSSS', 'corners': 'lifting'}, 'selfWeight': false, 'loads': [" + forces
                + "], 'yieldLine': {'mx': " + sagging + ", 'my': " + sagging + ", 'mx_neg': " + hogging + ", 'my_neg': "
                + hogging + "}");
        return Objects.requireNonNull(new Calculation(slab).collapse().outcome().mechanism())
                .loadFactor();
    }
}
