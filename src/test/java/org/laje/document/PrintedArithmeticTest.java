package org.laje.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.laje.CalculatedExamples;
import org.laje.RoundSlabs;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.file.Examples;
import org.laje.formula.Notation;
import org.laje.formula.Step;
import org.laje.model.SheetSection;
import org.laje.text.Language;

/** Whoever checks a sheet with a calculator gets what is printed. */
class PrintedArithmeticTest {
    private static final Notation EQUALS = new Notation.Operator("=");

    static List<String> examples() {
        return Examples.names();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void thePrintedNumbersGiveThePrintedResult(String example) {
        assertRecomputes(
                Sheet.of(CalculatedExamples.of(example), SheetSection.Preset.FULL.sections()).stream()
                        .flatMap(part -> part.blocks().get().stream()),
                80);
    }

    static List<String[]> closedForms() {
        String edges = RoundSlabs.allRound(RoundSlabs.rail(1.3), 3.1) + ", "
                + RoundSlabs.allRound("'type': 'moment', 'm_kNm_m': -0.7", 3.1);
        String force = "{'type': 'point', 'P_kN': 17, 'at_m': [0, 0]}";
        return List.of(
                new String[] {RoundSlabs.circle("simple", 3.1), edges + ", " + force},
                new String[] {RoundSlabs.circle("clamped", 3.1), ""},
                new String[] {RoundSlabs.circle("clamped", 3.1), force},
                new String[] {RoundSlabs.ring("simple", 3.1, "free", 0.7), ""},
                new String[] {RoundSlabs.ring("free", 3.1, "simple", 1.7), edges},
                new String[] {RoundSlabs.ring("clamped", 3.1, "clamped", 0.7), ""},
                new String[] {RoundSlabs.regular("simple", 3, 3.1, 0), ""});
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void soDoThoseOfTheClosedForms(String geometry, String loads) {
        Calculation slab =
                new Calculation(Slabs.parse("'geometry': {'h_cm': 13, " + geometry + "}, 'loads': [" + loads + "]"));
        assertRecomputes(HandSection.of(slab, method -> true).stream(), 3);
    }

    private static void assertRecomputes(Stream<Block> blocks, int fewest) {
        List<Step> steps = blocks.flatMap(
                        block -> block instanceof Block.Steps lines ? lines.steps().stream() : Stream.empty())
                .toList();
        for (Language language : Language.values()) {
            List<Notation.Row> worked = steps.stream()
                    .map(step -> step.notation(language))
                    .filter(line -> !substitution(line).isEmpty())
                    .toList();
            assertThat(worked).hasSizeGreaterThan(fewest);
            assertThat(worked.stream()
                            .filter(line -> !holds(line, language == Language.PT ? ',' : '.'))
                            .map(Notation::plain))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"0.6667 m, true", "0.6666 m, false", "0.667, false", "0.7, false"})
    void aSlipInTheFourthDigitIsCaught(String result, boolean right) {
        Notation twoThirds = new Notation.Fraction(new Notation.Atom("2"), new Notation.Atom("3"));
        Notation.Row line =
                new Notation.Row(List.of(new Notation.Atom("a"), EQUALS, twoThirds, EQUALS, new Notation.Atom(result)));
        assertThat(holds(line, '.')).isEqualTo(right);
    }

    /** What stands between the last two equals signs; nothing where a value is only stated or renamed. */
    private static List<Notation> substitution(Notation.Row line) {
        List<Notation> before = line.parts().subList(0, line.parts().lastIndexOf(EQUALS));
        List<Notation> last = before.subList(before.lastIndexOf(EQUALS) + 1, before.size());
        boolean named =
                last.size() == 1 && (last.get(0) instanceof Notation.Atom || last.get(0) instanceof Notation.Subscript);
        return named || !before.contains(EQUALS) ? List.of() : last;
    }

    /** Within half of the last digit. Results have at least four, of which trailing zeros are not printed. */
    private static boolean holds(Notation.Row line, char decimalMark) {
        String result = line.parts().get(line.parts().size() - 1).plain();
        BigDecimal printed = Calculator.number(result.split(" ", 2)[0], decimalMark);
        int decimals = printed.signum() == 0 ? 12 : printed.scale() + Math.max(0, 4 - printed.precision());
        double found = Calculator.evaluate(substitution(line), decimalMark);
        return Math.abs(found - printed.doubleValue()) <= 0.500001 * Math.pow(10, -decimals);
    }
}
