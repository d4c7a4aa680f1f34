package org.laje.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import org.junit.jupiter.api.Test;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;

class StepTest {
    @Test
    void printsTheFormulaTheNumbersAndTheResult() {
        Step step = step(given("p", 6).times(given("l_x", 4.5).power(2)).over(8));
        assertThat(step.base()).isEqualTo(15.1875);
        assertThat(step.notation(Language.PT).plain()).isEqualTo("m = (p · lx²)/8 = (6 · 4,5²)/8 = 15,19 kN·m/m");
    }

    @Test
    void bracketsSumsAndNegativeNumbers() {
        Step step = step(given("a", 2)
                .minus(given("b", 1).plus(given("c", -3)))
                .times(given("d", -2).power(2)));
        assertThat(step.notation(Language.EN).plain())
                .isEqualTo("m = (a − (b + c)) · d² = (2 − (1 + (-3))) · (-2)² = 16 kN·m/m");
    }

    @Test
    void showsMoreDigitsWhereFourWouldNotReproduceTheResult() {
        Step step = step(found("a", 1.0001234, Unit.NONE).minus(number(1)));
        assertThat(step.notation(Language.EN).plain()).contains("1.0001234 − 1 = 0.0001234");
    }

    private static Step step(Expression expression) {
        return new Step(Text.literal(""), "m", expression, Unit.KNM_M);
    }

    @Test
    void aRatioKnownAsOneValueIsSetAsAFraction() {
        assertThat(Symbol.of("I_c/I_eq").notation())
                .isEqualTo(new Notation.Fraction(
                        Symbol.of("I_c").notation(), Symbol.of("I_eq").notation()));
    }

    @Test
    void aPrimeIsNotLoweredWithTheSubscript() {
        assertThat(Symbol.of("m_′x1")).isEqualTo(new Symbol("m′", "x1"));
    }
}
