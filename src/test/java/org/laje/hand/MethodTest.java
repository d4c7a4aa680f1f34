package org.laje.hand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.calculation.Effect;
import org.laje.calculation.HandCheck;
import org.laje.calculation.poisson.PoissonStudy;
import org.laje.file.Examples;
import org.laje.model.Slab;
import org.laje.model.options.HandOptions;
import org.laje.text.Language;

class MethodTest {
    private static final String SIX = "{'type': 'area', 'q_kN_m2': 3}";

    private static Working work(Slab slab, String method) {
        return new Calculation(slab)
                .handCheck().answers().stream()
                        .filter(answer -> answer.id().equals(method))
                        .findFirst()
                        .orElseThrow()
                        .working();
    }

    @Test
    void ritzPaper() {
        Slab slab = Examples.open("ritz-slab");
        assertThat(1000 * work(slab, "ritz").value(Value.W)).isCloseTo(2.9172, within(1e-4));
        assertThat(work(slab, "ritz").value(Value.MY)).isCloseTo(4.8705, within(1e-4));
        assertThat(work(slab, "navier").value(Value.MX)).isCloseTo(7.52241, withinPercentage(0.01));
    }

    /** The lecture's 4 x 6 m slab under 30 kN/m². */
    @Test
    void lectureStripsAndCzerny() {
        Slab slab = Slabs.loaded("SSSS", "{'type': 'area', 'q_kN_m2': 27}");
        assertThat(work(slab, "grashof").value(Value.MX)).isCloseTo(50.1, within(0.05));
        assertThat(work(slab, "grashof").value(Value.MY)).isCloseTo(22.3, within(0.05));
        assertThat(work(slab, "czerny").value(Value.MX)).isCloseTo(35.04, within(0.14));
    }

    /** Marcus's own table for the square: p l² / 27.43 on simple edges, and / 55.74 on clamped ones. */
    @ParameterizedTest
    @CsvSource({"SSSS, 27.43", "CCCC, 55.74", "CSCS, 37.15"})
    void marcusSquare(String edges, double divisor) {
        Slab slab = Slabs.parse("'geometry': {'lx_m': 4, 'ly_m': 4, 'h_cm': 12, 'edges': '" + edges + "'}");
        assertThat(3 * 16 / work(slab, "marcus").value(Value.MX)).isCloseTo(divisor, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SSSS", "SSCS", "SSCC", "SSFF", "SSCF", "FCSS", "CCSS", "SFSS"})
    void levyAndThePlateAgree(String edges) {
        Calculation calculation = new Calculation(Slabs.loaded(edges, SIX));
        Working levy = work(calculation.slab(), "levy");
        double moment = Math.max(Value.MX.peakIn(calculation.elastic()), Value.MY.peakIn(calculation.elastic()));
        levy.given()
                .forEach(value -> assertThat(levy.value(value))
                        .as(value.name())
                        .isCloseTo(
                                value.middleIn(calculation.elastic()),
                                within(value == Value.W ? 1e-8 : 1e-3 * moment)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'type': 'linear', 'along': 'y', 'q1_kN_m2': 9, 'q2_kN_m2': 2",
                "'type': 'area', 'q_kN_m2': 9, 'from_m': [1, 1], 'to_m': [3, 4]",
                "'type': 'point', 'P_kN': 30, 'at_m': [1.2, 2]",
                "'type': 'line', 'q_kN_m': 9, 'from_m': [2, 0], 'to_m': [2, 5]",
                "'type': 'line', 'q_kN_m': 9, 'from_m': [0, 1], 'to_m': [4, 4]"
            })
    void navierTakesEveryKindOfLoad(String load) {
        Calculation calculation = new Calculation(Slabs.loaded("SSSS", "{" + load + "}"));
        Working navier = work(calculation.slab(), "navier");
        assertThat(navier.given())
                .hasSize(3)
                .allSatisfy(value -> assertThat(navier.value(value))
                        .isCloseTo(value.middleIn(calculation.elastic()), withinPercentage(0.02)));
    }

    @Test
    void tablesAreTurnedToTheSlabsOwnAxes() {
        Slab turned = Slabs.parse("'geometry': {'lx_m': 6, 'ly_m': 4, 'h_cm': 12, 'edges': 'SSCS'}");
        Working bares = work(turned, "bares");
        assertThat(bares.caseName().in(Language.EN)).isEqualTo("case 3");
        assertThat(bares.value(Value.MY_NEG))
                .isCloseTo(work(Slabs.loaded("CSSS", ""), "bares").value(Value.MX_NEG), withinPercentage(1e-3));
    }

    /** Three equal spans: 0.08 and -0.1 p l². */
    @Test
    void continuousStrip() {
        Working strip = work(
                Slabs.parse(
                        "'geometry': {'lx_m': 9, 'ly_m': 8, 'h_cm': 12, 'edges': 'SSSS', 'supports': [{'from_m': [3, 0], 'to_m': [3, 8]}, {'from_m': [6, 0], 'to_m': [6, 8]}]}"),
                "strip");
        assertThat(strip.value(Value.MX)).isCloseTo(0.08 * 27, within(1e-9));
        assertThat(strip.value(Value.MX_NEG)).isCloseTo(-0.1 * 27, within(1e-9));
    }

    @Test
    void aCantileverKeepsItsRailAtTheTip() {
        // 7.145 × 1.3² / 2 + 2.5 × 1.3 + 1 × (1.1 + 0.04 + 0.07)
        assertThat(work(Examples.open("balcony"), "strip").value(Value.MY_NEG)).isCloseTo(-10.4975, within(1e-4));
    }

    @Test
    void saysWhatItSpreadWhatDoesNotApplyAndWhatIsMisprinted() {
        HandCheck walls = new Calculation(Examples.open("bedroom")).handCheck();
        assertThat(work(Examples.open("bedroom"), "marcus").notes())
                .anyMatch(note -> note.in(Language.EN).contains("spread"));
        assertThat(walls.answers().get(0).reason().in(Language.EN)).contains("simply supported");
        assertThat(new Calculation(Examples.open("screed-and-wall")).handCheck().misprints())
                .singleElement()
                .satisfies(text -> assertThat(text.in(Language.PT)).contains("3,14", "4,14"));
    }

    @ParameterizedTest
    @CsvSource({
        "10.02, 4.46, GRASHOF, NONE, 0",
        "8.23, 4.87, RITZ, NONE, 0.2",
        "4.46, 10.02, GRASHOF, AXES_SWAPPED, 0",
        "14.03, 6.24, GRASHOF, FACTORED, 0"
    })
    void aStudentsResultsAreTracedToTheirMethod(
            double mx, double my, ElasticMethod method, OwnResult.Slip slip, double nu) {
        Panel panel =
                new Calculation(Examples.open("ritz-slab")).handCheck().panel().orElseThrow();
        OwnResult.Match match =
                OwnResult.match(panel, new HandOptions(0, 1, mx, my, null), 1.4).get(0);
        assertThat(List.<Object>of(match.method(), match.slip(), match.working().nu()))
                .containsExactly(method, slip, nu);
    }

    /** With no free edge, moments are linear in ν and the deflection goes with 1 - ν². */
    @Test
    void poissonStudy() {
        List<PoissonStudy.Row> rows =
                PoissonStudy.of(new Calculation(Examples.open("ritz-slab"))).rows();
        assertThat(rows.get(8).deflection() / rows.get(0).deflection()).isCloseTo(0.84, within(1e-6));
        assertThat(rows.get(8).cornerForce() / rows.get(0).cornerForce()).isCloseTo(0.6, within(1e-6));
        assertThat(rows.get(4).moments().get(Effect.MX_MAX)).isCloseTo(7.5224, within(1e-3));
    }
}
