package org.laje.nbr6118.fire;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.model.Slab;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.spans.Framing;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The slab against the tables of NBR 15200, bay by bay. It is the worst of its rules. */
public final class FireCheck {
    static final String CODE = "NBR 15200";
    private static final String ID = "fire";

    private final int minutes;
    private final List<Rule> rules;

    private FireCheck(Slab slab, int minutes, Reinforcement steel) {
        Ground ground = steel.placement().ground();
        Framing framing = ground.framing();
        this.minutes = minutes;
        this.rules = framing.bays().all().stream()
                .flatMap(bay -> {
                    Carriage carriage = Carriage.of(framing, bay);
                    return ground.sections().partsIn(framing.region().within(bay.region())).stream()
                            .flatMap(part -> new Rules(slab, minutes, steel, carriage, part).all().stream());
                })
                .toList();
    }

    /** Empty unless the user gave a time. */
    public static Optional<FireCheck> of(Slab slab, Reinforcement steel) {
        return Optional.ofNullable(slab.options().design().fire().minutes())
                .map(minutes -> new FireCheck(slab, minutes, steel));
    }

    /** It fails on any confirmed rule. Otherwise one in doubt leaves it incomplete. */
    public Check check() {
        List<Rule> worst = List.copyOf(rules.stream()
                .collect(Collectors.toMap(
                        Rule::row,
                        rule -> rule,
                        (one, other) -> other.ratio() > one.ratio() ? other : one,
                        TreeMap::new))
                .values());
        List<Step> steps = worst.stream()
                .flatMap(rule -> Stream.concat(rule.steps().stream(), Stream.of(rule.share())))
                .toList();
        List<Text> doubts =
                worst.stream().map(Rule::doubt).filter(Objects::nonNull).toList();
        Optional<Rule> governing = worst.stream()
                .filter(rule -> rule.doubt() == null && (doubts.isEmpty() || !rule.isMet()))
                .max(Comparator.comparingDouble(Rule::ratio));
        if (governing.isEmpty()) {

            return new Check(
                    ID, Text.of("check.fire", minutes), CODE, steps, Double.NaN, Text.joined(" ", doubts), false);
        }
        Step use = new Step(
                        Text.of("fire.step.governing", governing.get().row().title()),
                        "η",
                        Expression.found("η_i,max", governing.get().ratio(), Unit.PERCENT),
                        Unit.PERCENT)
                .per(CODE);
        return new Check(
                ID,
                Text.of("check.fire", minutes),
                CODE,
                Stream.concat(steps.stream(), Stream.of(use)).toList(),
                governing.get().ratio(),
                Text.literal(""),
                false);
    }

    /** What keeps it from passing, as far as confirmed rows tell. */
    public List<Lack> lacks() {
        return rules.stream()
                .filter(rule -> !rule.isMet() || rule.doubt() != null)
                .flatMap(rule -> rule.lacks().stream())
                .toList();
    }
}
