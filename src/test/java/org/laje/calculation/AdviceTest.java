package org.laje.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.file.SlabFile;
import org.laje.formula.Check;
import org.laje.model.Slab;
import org.laje.nbr6118.Designs;
import org.laje.text.Language;

/** Advice is applied to the file as a user would, and the slab is designed afresh. */
class AdviceTest {
    private static Check check(Calculation calculation, String id) {
        return Designs.check(calculation.design(), id);
    }

    private static List<String> failing(List<Check> checks) {
        return checks.stream()
                .filter(check -> check.status() == Check.Status.FAIL)
                .map(Check::id)
                .toList();
    }

    private static Slab faulty(int seed) {
        Random random = new Random(7919L * seed + 5);
        String design = List.of(
                        "",
                        "'layers': {'bottom_x': {'As_cm2_m': 1.2}}",
                        "'cover_cm': 1.5, 'exposure': 'III'",
                        "'layers': {'bottom_y': {'diameter_mm': 6.3, 'spacing_cm': 35}}",
                        "'precamber_mm': 40",
                        "'layers': {'bottom_x': {'diameter_mm': 20}}")
                .get(seed % 6);
        return Slabs.parse("'geometry': {'lx_m': " + (5 + random.nextInt(10) / 10.0) + ", 'ly_m': "
                + (6 + random.nextInt(2)) + ", 'h_cm': " + (9 + random.nextInt(seed % 6 == 0 ? 2 : 7)) + ", 'edges': '"
                + List.of("SSSS", "CSSS", "SSSF").get(random.nextInt(3)) + "'}, 'loads': ["
                + Designs.permanent(1 + random.nextInt(4)) + "], 'design': {" + design + "}");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void everyAdviceMendsItsCheckAndNamesWhatStillFails(int seed) {
        Calculation calculation = new Calculation(faulty(seed));
        assertThat(calculation.checks().stream().flatMap(check -> calculation.mendsOf(check).stream()))
                .isNotEmpty();
        for (Check check : calculation.checks()) {
            for (Advice.Mend mend : calculation.mendsOf(check)) {
                Slab saved = SlabFile.parse(SlabFile.print(mend.change().appliedTo(calculation.slab())));
                assertThat(failing(new Calculation(saved).checks()))
                        .doesNotContain(check.id())
                        .isEqualTo(failing(mend.failing()));
                assertThat(calculation.adviceOn(check).in(Language.PT))
                        .contains(mend.change().wording().in(Language.PT))
                        .contains(mend.failing().isEmpty() ? "nenhuma verificação" : "mas ficam reprovadas");
            }
        }
    }

    @Test
    void theThicknessIsTheLeastThatPasses() {
        Slab slab = Slabs.parse("'geometry': {'lx_m': 6, 'ly_m': 7, 'h_cm': 11, 'edges': 'SSSS'}, 'loads': ["
                + Designs.imposed(2) + "]");
        int least = IntStream.range(12, 30)
                .filter(h -> !failing(new Calculation(slab.withThickness(h / 100.0)).checks())
                        .contains("deflection"))
                .findFirst()
                .orElseThrow();
        Calculation calculation = new Calculation(slab);
        assertThat(calculation.adviceOn(check(calculation, "deflection")).in(Language.EN))
                .contains("h = " + least + " cm (+");
    }

    @ParameterizedTest
    @CsvSource({"branson, 1", "nonlinear, 1.7"})
    void aDeflectionGetsDepthSteelAndPrecamberWithTheCheapestFirst(String method, double finish) {
        Slab slab = Slabs.parse("'geometry': {'lx_m': 5.2, 'ly_m': 12, 'h_cm': 15, 'edges': 'SSSS'}, 'loads': ["
                + Designs.permanent(finish) + ", " + Designs.imposed(1.5) + "], 'design': {'deflectionMethod': '"
                + method + "'}");
        Calculation calculation = new Calculation(slab);
        List<Advice.Mend> mends = calculation.mendsOf(check(calculation, "deflection"));
        assertThat(mends)
                .extracting(mend -> mend.change().edits().get(0).field())
                .containsExactlyInAnyOrder("geometry.h_cm", "design.precamber_mm", "design.layers.bottom_x.As_cm2_m");
        assertThat(mends.stream()
                        .map(mend -> {
                            Slab changed = mend.change().appliedTo(slab);
                            return 60 * 5.2 * 12 * changed.geometry().thickness()
                                    + new Calculation(changed)
                                            .design()
                                            .schedule()
                                            .mass();
                        })
                        .toList())
                .isSorted();
        assertThat(calculation.adviceOn(check(calculation, "deflection")).in(Language.EN))
                .contains(" m³ of concrete", "(no more material)", "The first is the cheapest");
    }

    @Test
    void aSagThatPrecamberAloneCannotHideGetsLessDepthWithIt() {
        Calculation calculation = new Calculation(
                Slabs.parse("'geometry': {'lx_m': 6, 'ly_m': 7, 'h_cm': 11, 'edges': 'SSSS'}, 'loads': ["
                        + Designs.permanent(1.2) + ", " + Designs.imposed(2) + "]"));
        // 6000 / 350 = 17.1 mm
        assertThat(calculation.adviceOn(check(calculation, "deflection")).in(Language.EN))
                .contains(" cm and a precamber of 17 mm");
    }

    @Test
    void aRuleGetsTheCodesOwnFigure() {
        Calculation calculation = new Calculation(Slabs.parse(
                "'geometry': {'lx_m': 3, 'ly_m': 3, 'h_cm': 12, 'edges': 'SSSS'}, 'design': {'exposure': 'IV'}"));
        assertThat(calculation.adviceOn(check(calculation, "concrete-class")).in(Language.EN))
                .startsWith("Passes with fck = 40 MPa");
    }

    @Test
    void anInterruptedSearchStopsAndCanBeAskedAgain() {
        Calculation calculation = new Calculation(faulty(0));
        Check deflection = check(calculation, "deflection");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> calculation.adviceOn(deflection)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(calculation.mendsOf(deflection)).isNotEmpty();
    }
}
