package org.laje.nbr6118.service;

import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.model.Slab;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The first natural frequency of the uncracked slab, with the downward frequent loads as masses, against 23.3. */
public record FloorVibration(double frequency, Optional<Check> check) {
    public static FloorVibration of(Slab slab, Actions actions) {
        double frequency = actions.elasticAnalysis()
                .firstFrequency(Combination.FREQUENT.loads(actions.buildUp(), actions.factors()));
        Optional<CriticalFrequency> critical = CriticalFrequency.of(slab, actions.buildUp());
        Worksheet sheet = new Worksheet();
        List<Expression> limits = new ArrayList<>();
        critical.map(use -> Step.given(Text.of("field.criticalFrequency"), "f_crit", use.hertz(), Unit.HZ)
                        .per(use.origin()))
                .ifPresent(step -> limits.add(number(1.2).times(sheet.add(step))));
        if (slab.options().design().edition() == DesignOptions.Edition.NBR_2026) {
            limits.add(number(3));
        }
        if (limits.isEmpty() || Double.isInfinite(frequency)) {
            return new FloorVibration(frequency, Optional.empty());
        }
        Expression own = sheet.found("frequency", "f_1", frequency, Unit.HZ);
        Expression least = sheet.step(
                "leastFrequency",
                "f_min",
                limits.size() == 1 ? limits.get(0) : Expression.max(limits.get(0), limits.get(1)),
                Unit.HZ,
                "23.3");
        // The title goes wherever the check does, whether it passes or not.
        Text title = critical.filter(CriticalFrequency::isAssumed).isPresent()
                ? Text.of("check.vibration.assumed")
                : Text.of("check.vibration");
        Check check = Check.of("vibration", "23.3", sheet.steps(), least, own);
        return new FloorVibration(
                frequency,
                Optional.of(new Check(
                        check.id(),
                        title,
                        check.clause(),
                        check.steps(),
                        check.ratio(),
                        check.advice(),
                        check.prescriptive())));
    }
}
