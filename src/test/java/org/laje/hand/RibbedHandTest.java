package org.laje.hand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.calculation.Comparison;
import org.laje.calculation.HandCheck;
import org.laje.calculation.Warning;
import org.laje.calculation.poisson.PoissonStudy;
import org.laje.model.Slab;
import org.laje.model.options.DesignOptions;
import org.laje.plate.Rigidity;
import org.laje.text.Language;

/** The hand methods on ribs, against published plate figures, beam tables and the solvers. */
class RibbedHandTest {
    private static final String RIB = "{'spacing_cm': 60, 'width_cm': 10}";
    private static final String JOISTS =
            "'type': 'lattice', 'along': 'x', 'flange_cm': 4, 'spacing_cm': 43, 'base_cm': 13";
    private static final String WALL =
            ", {'type': 'line', 'from_m': [%s], 'to_m': [%s], 'q_kN_m': %s, 'action': 'imposed'}";

    /** Of a T 60 wide and 5 thick on a 10 x 25 stem, about its centroid, which is 9.318 cm down. */
    private static final double INERTIA_CM4 =
            60 * 125 / 12.0 + 300 * Math.pow(6.81818, 2) + 10 * 15_625 / 12.0 + 250 * Math.pow(8.18182, 2);

    private static Calculation slab(String geometry, String system, String more) {
        return new Calculation(Slabs.parse("'geometry': {" + geometry + "}, 'system': {" + system
                + "}, 'selfWeight': false, 'loads': [{'type': 'area', 'q_kN_m2': 5}" + more + "]"));
    }

    private static String waffle(String torsion, String alongY) {
        return "'type': 'ribbed', 'flange_cm': 5, 'torsion': '" + torsion + "', 'ribs': {'x': " + RIB + ", 'y': "
                + alongY + "}";
    }

    private static String rectangle(double lx, double ly, double h, String edges) {
        return "'lx_m': " + lx + ", 'ly_m': " + ly + ", 'h_cm': " + h + ", 'edges': '" + edges + "'";
    }

    private static Working working(Calculation calculation, String method) {
        return calculation.handCheck().answers().stream()
                .filter(answer -> answer.id().equals(method))
                .map(answer ->
                        Objects.requireNonNull(answer.working(), answer.reason().in(Language.EN)))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> served(Calculation calculation) {
        return calculation.handCheck().answers().stream()
                .filter(answer -> answer.working() != null)
                .map(HandCheck.Answer::id)
                .toList();
    }

    private static void agreesWithThePlate(Calculation calculation, String method) {
        Working working = working(calculation, method);
        assertThat(working.given()).isNotEmpty().allSatisfy(value -> {
            HandCheck.Gap gap = calculation.handCheck().gap(working, value);
            assertThat(gap.hand()).as(value.key()).isCloseTo(gap.plate(), withinPercentage(0.5));
        });
    }

    @Test
    void theEquivalentSlabHasTimoshenkosCoefficients() {
        Calculation waffle = slab(rectangle(8, 8, 30, "SSSS"), waffle("solid", RIB), "");
        double rigidity = waffle.plate().modulus() * INERTIA_CM4 * 1e-8 / 0.6 / 0.96;
        for (String method : List.of("navier", "levy", "bares")) {
            assertThat(working(waffle, method).value(Value.W))
                    .isCloseTo(0.00406 * 5 * 4096 / rigidity, withinPercentage(0.2));
            assertThat(working(waffle, method).value(Value.MX)).isCloseTo(0.0442 * 5 * 64, withinPercentage(0.2));
        }
        assertThat(EquivalentSlab.thickness(waffle.layout().profile()).value())
                .isCloseTo(Math.cbrt(INERTIA_CM4 / 5) / 100, within(1e-5));
    }

    @Test
    void aRoundEquivalentSlabHasItsClosedForm() {
        String circle = Slabs.circle("clamped", 4) + ", 'h_cm': 30";
        agreesWithThePlate(slab(circle, waffle("solid", RIB), ""), "circle");
        assertThat(served(slab(circle, waffle("ribs", RIB), ""))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ribs", "solid"})
    void hubersSeriesAgreesWithTheTrianglesOnUnlikeRibs(String torsion) {
        Calculation waffle =
                slab(rectangle(7, 9, 30, "SSSS"), waffle(torsion, "{'spacing_cm': 90, 'width_cm': 8}"), "");
        assertThat(served(waffle)).containsExactly("navier", "ritz", "grashof");
        agreesWithThePlate(waffle, "navier");
        assertThat(waffle.handCheck().misprints()).isEmpty();
    }

    @Test
    void crossingStripsShareTheLoadByTheirRigidities() {
        Calculation waffle = slab(rectangle(8, 8, 30, "SSSS"), waffle("ribs", "{'spacing_cm': 90, 'width_cm': 8}"), "");
        Rigidity rigidity = waffle.plate().section().rigidities();
        Working strips = working(waffle, "grashof");
        assertThat(strips.value(Value.MX) + strips.value(Value.MY)).isCloseTo(5 * 64 / 8.0, within(1e-9));
        assertThat(strips.value(Value.MX) / strips.value(Value.MY))
                .isCloseTo(rigidity.x() / rigidity.y(), within(1e-9));
        assertThat(strips.value(Value.W)).isCloseTo(5.0 * 5 * 4096 / 384 / (rigidity.x() + rigidity.y()), within(1e-9));
    }

    @Test
    void joistsSpanTheirOwnWayEvenIfItIsTheLongOne() {
        Calculation joists = slab(rectangle(5, 2, 16, "SSSS"), JOISTS, "");
        assertThat(served(joists)).containsExactly("strip");
        assertThat(joists.handCheck().methods()).containsExactly("strip");
        assertThat(working(joists, "strip").extra("M_rib_kNm").base()).isCloseTo(5 * 0.43 * 25 / 8, within(1e-9));
        agreesWithThePlate(joists, "strip");
    }

    @ParameterizedTest
    @CsvSource({"CCSS, ''", "CFFF, ''", "SSSS, 4", "SFSS, 5", "CSSS, 4"})
    void beamFormulasAgreeWithTheSolver(String edges, String support) {
        String inner = support.isEmpty()
                ? ""
                : ", 'supports': [{'from_m': [%s, 0], 'to_m': [%s, 3]}]".formatted(support, support);
        for (boolean continuous : List.of(true, false)) {
            agreesWithThePlate(
                    slab(rectangle(6, 3, 25, edges) + inner, JOISTS + ", 'continuous': " + continuous, ""), "strip");
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 20, 30", "1, 4, 12.1", "3, 4, 12.1"})
    void aWallAcrossJoistsStaysWhereItStands(double at, double force, double moment) {
        Calculation joists = slab(rectangle(4, 3, 16, "SSSS"), JOISTS, WALL.formatted(at + ", 0", at + ", 3", force));
        assertThat(working(joists, "strip").value(Value.MX)).isCloseTo(moment, within(1e-9));
        agreesWithThePlate(joists, "strip");
    }

    @Test
    void aLineLoadAlongJoistsIsNotSpreadOverThem() {
        assertThat(served(slab(rectangle(4, 3, 16, "SSSS"), JOISTS, WALL.formatted("0, 1", "4, 1", 4))))
                .isEmpty();
    }

    @Test
    void noYieldLineIsDrawnOnRibs() {
        for (String system : List.of(JOISTS, waffle("ribs", RIB), waffle("solid", RIB))) {
            Slab slab = slab(rectangle(5, 5, 30, "CCCC"), system, "").slab();
            Calculation plastic =
                    new Calculation(slab.withDesign(slab.options().design().automatic(DesignOptions.Basis.PLASTIC)));
            assertThat(served(plastic)).doesNotContain("johansen", "langendonck");
            assertThat(plastic.collapse().outcome().mechanism()).isNull();
            assertThat(plastic.collapse().outcome().reason().in(Language.EN)).contains("No collapse load");
            assertThat(plastic.collapse().johansen().working()).isNull();
            assertThat(plastic.plasticDesign()).isEmpty();
            assertThat(Warning.of(plastic, plastic.elastic()))
                    .extracting(Warning::field)
                    .contains("design.basis");
        }
    }

    @Test
    void joistsHaveNoPoissonStudy() {
        Calculation joists = slab(rectangle(4, 3, 16, "SSSS"), JOISTS, "");
        assertThat(PoissonStudy.of(joists).rows()).isEmpty();
        assertThat(PoissonStudy.refusal(joists)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ribs", "solid"})
    void eitherChoiceOfTorsionIsSetBesideTheOther(String torsion) {
        Comparison comparison = slab(rectangle(8, 8, 30, "SSSS"), waffle(torsion, RIB), "")
                .comparisons()
                .get(0);
        assertThat(comparison.kind()).isEqualTo(Comparison.Kind.TORSION);
        assertThat(comparison.torsionShare().base()).isBetween(0.0, 0.1);
        // The published coefficients of a square: 0.0442 as a solid slab, and 0.0698 to 0.0772 for H/D from 0.1 to 0.
        assertThat(Value.MX.peakIn(comparison.simpler()) / 320).isCloseTo(0.0442, withinPercentage(0.3));
        assertThat(Value.MX.peakIn(comparison.truer()) / 320).isBetween(0.0698, 0.0772);
    }
}
