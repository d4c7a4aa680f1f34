package org.laje.nbr6118.cracking;

import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The creep factor of 17.3.2.1.2. */
public final class Creep {
    private Creep() {}

    /** αf with no compression steel, for loads applied at an age in months. */
    public static Step free(double age) {
        Expression start = given("t_0", age);
        Expression before = number(0.68).times(number(0.996).power(start)).times(start.power(0.32));
        return new Step(
                        Text.of("step.creep"),
                        "α_f",
                        age >= 70 || before.value() > 2 ? number(0) : number(2).minus(before),
                        Unit.NONE)
                .per("17.3.2.1.2");
    }

    /** 1 + αf with none, over 1 + αf with a ratio ρ′ of it. */
    static double relief(double free, double ratio) {
        return (1 + free) / (1 + free / (1 + 50 * ratio));
    }
}
