package org.laje.plate.triangles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laje.Slabs;
import org.laje.geometry.Arc;
import org.laje.geometry.Circle;
import org.laje.geometry.Point;
import org.laje.plate.Field;
import org.laje.plate.LineForces;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;
import org.laje.plate.Rigidity;
import org.laje.plate.Sense;
import org.laje.plate.solving.Solvers;

/** Against exact solutions, with D = 1000 kN·m. Those of circles and of the triangle are Timoshenko and Woinowsky-Krieger's. */
class ClosedFormTest {
    private static final double D = 1000;
    private static final double NU = 0.3;
    private static final double R = 2.5;
    private static final Point CENTRE = new Point(0, 0);
    private static final PlateLoad UNIT = new PlateLoad.Pressure(1);

    @Test
    void aSimpleCircleIsNotAPolygon() {
        PlateSolution solution = Slabs.solve(circle("'simple'", ""), UNIT);
        assertThat(solution.at(CENTRE).w())
                .isCloseTo((5 + NU) / (1 + NU) * Math.pow(R, 4) / (64 * D), withinPercentage(0.001));
        assertThat(solution.extreme(Field.MX, Sense.MAX).value())
                .isCloseTo((3 + NU) * R * R / 16, withinPercentage(0.01));
        LineForces rim = solution.lineForces().get(0);
        assertThat(solution.loadDiagram(rim))
                .allSatisfy(load -> assertThat(load.y()).isCloseTo(R / 2, withinPercentage(0.1)));
        assertThat(solution.reactions().lines().get(0).force()).isCloseTo(Math.PI * R * R / 2, withinPercentage(0.01));
    }

    @Test
    void aClampedCircleUnderAForceAndVibrating() {
        Plate plate = circle("'clamped'", "");
        PlateSolution solution = Slabs.solve(plate, new PlateLoad.Force(CENTRE, 1));
        assertThat(solution.at(CENTRE).w()).isCloseTo(R * R / (16 * Math.PI * D), withinPercentage(0.01));
        assertThat(solution.at(new Point(R, 0)).mx()).isCloseTo(-1 / (4 * Math.PI), withinPercentage(0.1));
        // Leissa's 10.2158, for a tonne on each square metre.
        List<PlateLoad> mass = List.of(new PlateLoad.Pressure(PlateLoad.GRAVITY));
        assertThat(Solvers.of(plate, mass).firstFrequency(mass))
                .isCloseTo(10.2158 * Math.sqrt(D) / (2 * Math.PI * R * R), withinPercentage(0.01));
    }

    @Test
    void aMomentRoundTheRimBendsACircleEvenly() {
        Plate plate = circle("'simple'", "");
        PlateSolution solution = Slabs.solve(
                plate,
                plate.region().edges().stream()
                        .map(edge -> new PlateLoad.OnArc((Arc) edge, 0, 2))
                        .toArray(PlateLoad[]::new));
        assertThat(solution.at(new Point(0.4, 1.3)).mx()).isCloseTo(2, withinPercentage(0.01));
        assertThat(solution.at(CENTRE).w()).isCloseTo(2 * R * R / (2 * D * (1 + NU)), withinPercentage(0.01));
    }

    @Test
    void aSpringRoundACircleTakesItsShareOfTheClampedMoment() {
        double k = 800;
        PlateSolution solution = Slabs.solve(circle("{'type': 'spring', 'k_kNm_rad_m': " + k + "}", ""), UNIT);
        assertThat(solution.at(new Point(0, R)).my())
                .isCloseTo(-R * R / 8 / (1 + D * (1 + NU) / (k * R)), withinPercentage(0.02));
    }

    /** On a central column the rim sinks evenly, and its beam only turns: it is then a rotational spring of EI / R². */
    @Test
    void aRingBeamResistsTurningByItsBending() {
        double bending = 5000;
        PlateSolution solution = Slabs.solve(
                circle(
                        "{'type': 'beam', 'EI_kNm2': " + bending + ", 'GJ_kNm2': 300}",
                        ", 'columns': [{'at_m': [0, 0]}, {'at_m': [0.06, 0]}, {'at_m': [0, 0.06]}]"),
                UNIT);
        double clamped = -R * R / 8 + R * R / 4;
        double rim = clamped / (1 + D * (1 + NU) * R / bending);
        assertThat(solution.at(new Point(0, R)).my()).isCloseTo(rim, withinPercentage(3));
        assertThat(solution.lineForces().get(0).beamMoment(1)).isCloseTo(-rim * R, withinPercentage(3));
    }

    @Test
    void aRoundPatchOffTheMeshIsIntegratedWhole() {
        Plate plate = circle("'simple'", "");
        double b = 0.8;
        List<PlateLoad> patch =
                List.of(new PlateLoad.Shaped(new Circle(CENTRE, 2 * b).region(), 1 / (Math.PI * b * b)));
        double exact = ((3 + NU) / (1 + NU) * R * R + b * b * Math.log(b / R) - (7 + 3 * NU) / (4 * (1 + NU)) * b * b)
                / (16 * Math.PI * D);
        assertThat(Solvers.of(plate, patch).solve(patch).at(CENTRE).w()).isCloseTo(exact, withinPercentage(0.005));
        assertThat(Solvers.of(plate, List.of()).solve(patch).at(CENTRE).w()).isCloseTo(exact, withinPercentage(0.3));
    }

    @Test
    void anEquilateralTriangle() {
        double height = 3;
        double half = height / Math.sqrt(3);
        PlateSolution solution = Slabs.solve(polygon(-half, 0, half, 0, 0, height), UNIT);
        assertThat(solution.extreme(Field.W, Sense.MAX).value())
                .isCloseTo(Math.pow(height, 4) / (972 * D), withinPercentage(0.001));
        assertThat(solution.at(new Point(0, 1)).mx())
                .isCloseTo((1 + NU) * height * height / 54, withinPercentage(0.01));
    }

    /** Morley (1963) gives 0.408, 1.91 and 1.08; 0.4078 is the converged value. */
    @Test
    void morleysRhombus() {
        double run = 2 * Math.sqrt(3);
        PointResult middle =
                Slabs.solve(polygon(0, 0, 4, 0, 4 + run, 2, run, 2), UNIT).at(new Point(2 + run / 2, 1));
        assertThat(middle.w()).isCloseTo(0.4078e-3 * 256 / D, withinPercentage(0.05));
        assertThat(middle.m1()).isCloseTo(0.0191 * 16, withinPercentage(0.5));
        assertThat(middle.m2()).isCloseTo(0.0108 * 16, withinPercentage(0.8));
    }

    /** On straight simple sides ν drops out, so many of them tend to 3 q a⁴ / 64 D: Babuška's paradox. */
    @Test
    void aPolygonOfManySidesIsStifferThanItsCircle() {
        Plate plate = polygon(IntStream.range(0, 32)
                .mapToObj(k -> Point.unit(Math.PI * k / 16).times(R))
                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                .toArray());
        double squared = plate.region().area() / Math.PI;
        assertThat(Slabs.solve(plate, UNIT).at(CENTRE).w())
                .isCloseTo(3 * squared * squared / (64 * D), withinPercentage(0.2));
    }

    @Test
    void anOrthotropicRectangleFollowsNaviersSeries() {
        Rigidity ribs = new Rigidity(3000, 700, 150, 220);
        PointResult found = Slabs.solve(
                        Slabs.plate(Slabs.rectangle(4, 5, "SSSS"), 0).with((at, section) -> ribs), UNIT)
                .at(new Point(1.3, 2));
        double w = 0;
        double mx = 0;
        double mxy = 0;
        for (int m = 1; m < 400; m += 2) {
            for (int n = 1; n < 400; n += 2) {
                double a = m * Math.PI / 4;
                double b = n * Math.PI / 5;
                double term = 16
                        / (Math.PI * Math.PI * m * n)
                        / (3000 * Math.pow(a, 4) + 2 * (150 + 2 * 220) * a * a * b * b + 700 * Math.pow(b, 4));
                w += term * Math.sin(1.3 * a) * Math.sin(2 * b);
                mx += term * (3000 * a * a + 150 * b * b) * Math.sin(1.3 * a) * Math.sin(2 * b);
                mxy -= term * 2 * 220 * a * b * Math.cos(1.3 * a) * Math.cos(2 * b);
            }
        }
        assertThat(found.w()).isCloseTo(w, withinPercentage(0.005));
        assertThat(new double[] {found.mx(), found.mxy()}).containsExactly(new double[] {mx, mxy}, within(0.001 * mx));
    }

    /** With ν = 0 it is a beam, and with D = D₀ (1 + s) at s from the tip, the tip sinks by ∫ s³ / 2D ds. */
    @Test
    void aCantileverWhoseStiffnessVariesFromPointToPoint() {
        Plate plate = Slabs.plate(Slabs.rectangle(2, 3, "CFFF"), 0)
                .with((at, section) -> section.rigidities().times(3 - at.x()));
        PlateSolution solution = Slabs.solve(plate, UNIT);
        assertThat(solution.at(new Point(2, 1)).w())
                .isCloseTo((8.0 / 3 - Math.log(3)) / (2 * D), withinPercentage(0.005));
        assertThat(solution.at(new Point(0.5, 1)).mx()).isCloseTo(-1.5 * 1.5 / 2, withinPercentage(0.02));
    }

    @Test
    void aSteppedCantileverIsTwoBeams() {
        Plate plate = Slabs.plate(
                Slabs.geometry(
                        "'lx_m': 2, 'ly_m': 3, 'edges': 'CFFF', 'zones': [{'from_m': [0, 0], 'to_m': [1, 3], 'h_cm': 20}]"),
                0);
        PlateSolution solution = Slabs.solve(plate, UNIT);
        assertThat(solution.at(new Point(2, 1)).w()).isCloseTo((1 + 15.0 / 8) / (8 * D), withinPercentage(0.005));
        assertThat(Field.SIGMA_X.of(solution.at(new Point(0.5, 1))))
                .isCloseTo(-6 * 1.125 / 0.04, withinPercentage(0.02));
    }

    @Test
    void onWallsThatGiveACircleSinksByItsReactionOverTheirStiffness() {
        PlateSolution solution = Slabs.solve(circle("'simple'", "").onSprings(at -> 5000), UNIT);
        assertThat(solution.at(CENTRE).w())
                .isCloseTo((5 + NU) / (1 + NU) * Math.pow(R, 4) / (64 * D) + R / 2 / 5000, withinPercentage(0.001));
        assertThat(solution.lineForces().get(0).load(1)).isCloseTo(R / 2, withinPercentage(0.01));
        assertThat(solution.reactions().total()).isCloseTo(Math.PI * R * R, withinPercentage(0.001));
    }

    private static Plate circle(String edge, String more) {
        return Slabs.plate(
                Slabs.geometry("'outline': [{'at_m': [" + R + ", 0], 'bulge': 1, 'edge': " + edge + "}, {'at_m': [" + -R
                        + ", 0], 'bulge': 1, 'edge': " + edge + "}]" + more),
                NU);
    }

    private static Plate polygon(double... coordinates) {
        return Slabs.plate(Slabs.geometry(Slabs.outline("simple", coordinates)), NU);
    }
}
