package org.laje.plate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;

/** Two-way ribs against a maker's table and Navier's series for Huber's plate. */
class OrthotropicTest {
    private static Profile mould(double spacing, double height, double bottom, double top) {
        Rib rib = new Rib(spacing / 100, bottom / 100, top / 100);
        return new Profile((height + 5) / 100, 0.05, Map.of(Axis.X, rib, Axis.Y, rib), 0, false);
    }

    @ParameterizedTest
    @CsvSource({
        "60, 15, 6, 9.8, 10290, 0.087",
        "61, 26, 7, 14.8, 44482, 0.135",
        "70, 40, 12, 22.2, 186636, 0.222",
        "80, 25, 12.5, 17.1, 59543, 0.134"
    })
    void aMouldHasItsMakersInertiaAndConcrete(
            double spacing, double height, double bottom, double top, double inertia, double concrete) {
        Profile profile = mould(spacing, height, bottom, top);
        assertThat(new RibShape(profile, Axis.X).inertia().result().value()).isCloseTo(inertia, withinPercentage(0.3));
        assertThat(RibShape.concrete(profile).base()).isCloseTo(concrete, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ribs", "solid"})
    void unlikeRibsFollowNaviersSeries(String torsion) {
        Calculation calculation = new Calculation(
                Slabs.parse(
                        "'geometry': {'lx_m': 6, 'ly_m': 9, 'h_cm': 25, 'edges': 'SSSS'}, "
                                + "'selfWeight': false, 'loads': [{'type': 'area', 'q_kN_m2': 5}], 'system': {'type': 'ribbed', 'flange_cm': 5, "
                                + "'torsion': '" + torsion
                                + "', 'ribs': {'x': {'spacing_cm': 50, 'width_cm': 12}, 'y': {'spacing_cm': 90, 'width_cm': 8}}}"));
        Rigidity d = calculation.plate().section().rigidities();
        Point at = new Point(2, 3);
        double w = 0;
        double mx = 0;
        double mxy = 0;
        for (int m = 1; m < 200; m += 2) {
            for (int n = 1; n < 200; n += 2) {
                double a = m * Math.PI / 6;
                double b = n * Math.PI / 9;
                double term = 16
                        * 5
                        / (Math.PI * Math.PI * m * n)
                        / (d.x() * Math.pow(a, 4)
                                + 2 * (d.coupling() + 2 * d.twist()) * a * a * b * b
                                + d.y() * Math.pow(b, 4));
                double shape = Math.sin(a * at.x()) * Math.sin(b * at.y());
                w += term * shape;
                mx += term * shape * (d.x() * a * a + d.coupling() * b * b);
                mxy -= 2 * d.twist() * term * a * b * Math.cos(a * at.x()) * Math.cos(b * at.y());
            }
        }
        PointResult result = calculation.elastic().at(at);
        assertThat(result.w()).isCloseTo(w, withinPercentage(0.01));
        assertThat(result.mx()).isCloseTo(mx, withinPercentage(0.1));
        assertThat(result.mxy()).isCloseTo(mxy, withinPercentage(0.1));
    }

    @Test
    void theSoffitOfARibHasTheStressOfItsTee() {
        Calculation calculation = new Calculation(
                Slabs.parse(
                        "'geometry': {'lx_m': 4, 'ly_m': 3, 'h_cm': 20, 'edges': 'SSSS'}, "
                                + "'selfWeight': false, 'loads': [{'type': 'area', 'q_kN_m2': 4}], "
                                + "'system': {'type': 'ribbed', 'flange_cm': 5, 'ribs': {'x': {'spacing_cm': 50, 'width_cm': 10}}}"));
        // 4 kN·m on a rib with I = 12708 cm⁴, whose soffit is 13.75 cm from its centroid.
        assertThat(Field.SIGMA_X.of(calculation.elastic().at(new Point(2, 1)))).isCloseTo(4328, within(1.0));
    }
}
