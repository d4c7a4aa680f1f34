package org.laje.hand.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.calculation.FrameCheck;
import org.laje.geometry.Axis;
import org.laje.nbr6118.actions.Combination;
import org.laje.text.Language;

/** Flat slabs 20 cm thick, with E = 30 GPa, under 10 kN/m². */
class EquivalentFrameTest {
    private static final String EVEN = "{'type': 'area', 'q_kN_m2': 10}";
    private static final String MONOLITHIC =
            ", 'size_cm': [40, 30], 'below': {'height_m': 3}, 'above': {'height_m': 3, 'farEnd': 'pinned'}";

    private static String grid(double lx, double ly, String kind, List<Double> xs, List<Double> ys) {
        return xs.stream()
                .flatMap(x -> ys.stream().map(y -> "{'at_m': [" + x + ", " + y + "]" + kind + "}"))
                .collect(Collectors.joining(
                        ", ", "'lx_m': " + lx + ", 'ly_m': " + ly + ", 'edges': 'FFFF', 'columns': [", "]"));
    }

    private static Calculation slab(String geometry, String loads, boolean selfWeight) {
        return new Calculation(Slabs.parse("'geometry': {'h_cm': 20, " + geometry
                + "}, 'material': {'E_GPa': 30}, 'selfWeight': " + selfWeight + ", 'loads': [" + loads + "]"));
    }

    private static List<EquivalentFrame> frames(Calculation slab) {
        return EquivalentFrame.of(
                slab.layout(),
                slab.modulus().result(),
                Combination.CHARACTERISTIC.loads(slab.buildUp(), slab.slab().factors()));
    }

    private static List<EquivalentFrame> frames(String geometry) {
        return frames(slab(geometry, EVEN, false));
    }

    private static double[] moments(EquivalentFrame frame) {
        return frame.working().cuts().stream().mapToDouble(FrameCut::moment).toArray();
    }

    @Test
    void pinnedColumnsFollowTheEquationOfThreeMoments() {
        // q = 50 on spans of 4 and 5, with an overhang of 1: 4 X0 + 18 X1 = −50 (4³ + 5³) / 4.
        EquivalentFrame frame = frames(grid(10, 10, "", List.of(1.0, 5.0, 10.0), List.of(0.0, 5.0, 10.0)))
                .get(1);
        double inner = (-50 * 189 / 4.0 + 4 * 25) / 18;
        double first = 100 + (inner + 25) / 4;
        double last = 125 + inner / 5;
        assertThat(moments(frame))
                .containsExactly(new double[] {-25, -25 + first * first / 100, inner, last * last / 100}, within(1e-6));
    }

    @Test
    void theColumnsTakeTheirShareOfTheFixedEndMoment() {
        // One span bends symmetrically, with a stiffness of 2 E I / l.
        List<EquivalentFrame> frames = frames(grid(6, 4, MONOLITHIC, List.of(0.0, 6.0), List.of(0.0, 4.0)));
        for (Axis along : Axis.values()) {
            boolean x = along == Axis.X;
            double span = x ? 6 : 4;
            double width = x ? 2 : 3;
            double face = x ? 0.2 : 0.15;
            double column = (4 + 3) / 3.0 * 0.4 * 0.3 * Math.pow(2 * face, 2) / 12;
            double beam = 2 * width * 0.008 / 12 / span;
            double q = 10 * width;
            double end = -q * span * span / 12 * column / (column + beam);
            double atFace = end + q * face * (span - face) / 2;
            assertThat(moments(frames.get(x ? 0 : 2)))
                    .containsExactly(new double[] {atFace, end + q * span * span / 8, atFace}, within(1e-6));
        }
    }

    @Test
    void aTypedStiffnessActsAlongItsOwnAxis() {
        // Along x it equals the beam's 2 E I / l = 2 × 40000 / 5, and so takes half the fixed-end moment.
        List<EquivalentFrame> frames = frames(
                grid(5, 4, ", 'size_cm': [40, 40], 'k_kNm_rad': [16000, 0]", List.of(0.0, 5.0), List.of(0.0, 4.0)));
        assertThat(moments(frames.get(0))[1]).isCloseTo(20 * 25 / 8.0 - 20 * 25 / 24.0, within(1e-6));
        assertThat(moments(frames.get(2))[1]).isCloseTo(25 * 16 / 8.0, within(1e-6));
    }

    @Test
    void theStripsShareByTheCodeAndLikeFramesAreWorkedOnce() {
        List<Double> rows = List.of(0.0, 5.0, 10.0, 15.0);
        List<EquivalentFrame> frames = frames(grid(15, 15, "", rows, rows));
        assertThat(frames.stream().map(EquivalentFrame::working).distinct()).hasSize(2);
        assertThat(frames).hasSize(8).allSatisfy(frame -> {
            assertThat(frame.outerWidth()).isCloseTo(frame.innerWidth(), within(1e-9));
            assertThat(frame.working().onOuterStrips(100)).isCloseTo(2 * 27.5, within(1e-9));
            assertThat(frame.working().onOuterStrips(-100)).isCloseTo(-2 * 37.5, within(1e-9));
        });
    }

    @Test
    void dropPanelsStiffenAndLoadTheFrame() {
        // Two equal spans on pins: X = −∫ M0 ξ / I ÷ ∫ ξ² / I, summed here in small steps.
        Calculation slab = slab(
                grid(12, 10, "", List.of(0.0, 6.0, 12.0), List.of(0.0, 5.0, 10.0))
                        + ", 'zones': [{'from_m': [4.5, 4], 'to_m': [7.5, 6], 'h_cm': 32}]",
                EVEN,
                true);
        double q = 5 * 15;
        double extra = 2 * 0.12 * 25;
        double reaction = q * 3 + extra * 1.5 * 0.75 / 6;
        double turn = 0;
        double flexibility = 0;
        for (int k = 0; k < 6000; k++) {
            double x = (k + 0.5) / 1000;
            double inertia = x < 4.5 ? 5 * 0.008 : 3 * 0.008 + 2 * Math.pow(0.32, 3);
            turn += (reaction * x - q * x * x / 2 - extra * Math.pow(Math.max(0, x - 4.5), 2) / 2) * x / 6 / inertia;
            flexibility += x * x / 36 / inertia;
        }
        double support = -turn / flexibility;
        double span = Math.pow(reaction + support / 6, 2) / (2 * q);
        assertThat(moments(frames(slab).get(1))).containsExactly(new double[] {span, support, span}, within(1e-3));
    }

    /** Mid-span stands q l2 ln² / 8 above the mean at the faces: in each frame, and in the plate across the whole floor. */
    @ParameterizedTest
    @ValueSource(strings = {MONOLITHIC, ", 'size_cm': [40, 30]", ""})
    void bothMethodsSatisfyStatics(String kind) {
        Calculation slab = slab(grid(10.2, 5.5, kind, List.of(0.2, 5.2, 9.2), List.of(0.5, 4.5)), EVEN, false);
        double face = kind.isEmpty() ? 0 : 0.2;
        ToDoubleFunction<DoubleUnaryOperator> free = moment ->
                moment.applyAsDouble(2.7) - (moment.applyAsDouble(0.2 + face) + moment.applyAsDouble(5.2 - face)) / 2;
        double perMetre = 10 * Math.pow(5 - 2 * face, 2) / 8;
        double inPlate = 0;
        for (EquivalentFrame frame : frames(slab).subList(0, 2)) {
            assertThat(free.applyAsDouble(frame.working()::momentAt)).isCloseTo(perMetre * frame.width(), within(1e-6));
            inPlate += free.applyAsDouble(
                    at -> FrameCheck.inPlate(frame, slab.elastic(), at).total());
        }
        assertThat(inPlate).isCloseTo(perMetre * 5.5, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "'edges': 'FFFF'|'edges': 'SFFF'|columns alone",
                "'edges': 'FFFF'|'edges': 'FFFF', 'openings': [{'from_m': [2, 2], 'to_m': [3, 3]}]|no openings",
                "'edges': 'FFFF'|'edges': 'FFFF', 'zones': [{'from_m': [2, 2], 'to_m': [3, 3], 'h_cm': 30}]|Zone 1 is not a drop panel",
                "'edges': 'FFFF'|'edges': 'FFFF', 'zones': [{'from_m': [4, 4], 'to_m': [6, 6], 'h_cm': 16}]|Zone 1 is not a drop panel",
                "{'at_m': [5.0, 5.0]},|~~|there are 0",
                "[5.0, 5.0]|[5.0, 5.55]|out of line",
                "[5.0,|[3.5,|differ too much",
                "'lx_m': 10.0|'lx_m': 13|overhang of 3.00 m",
                "'q_kN_m2': 10|'q_kN_m2': 10, 'from_m': [0, 0], 'to_m': [5, 10]|must be uniform",
                "'type': 'area', 'q_kN_m2': 10|'type': 'point', 'P_kN': 10, 'at_m': [2, 2]|must be uniform",
                "'q_kN_m2': 10|'q_kN_m2': -10|downward"
            })
    void saysWhyItDoesNotApply(String from, String to, String reason) {
        List<Double> rows = List.of(0.0, 5.0, 10.0);
        FrameCheck check = slab(grid(10, 10, "", rows, rows).replace(from, to), EVEN.replace(from, to), false)
                .handCheck()
                .frames()
                .orElseThrow();
        assertThat(check.frames()).isEmpty();
        assertThat(check.reason().in(Language.EN)).contains(reason);
    }
}
