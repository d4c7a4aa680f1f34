package org.laje.nbr6118.bending;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Flexure;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The least area of a layer (19.3.3.2). ρmin is worked out for the real d (17.3.5.2.1). */
public final class Minimum {
    private static final double OF_CROSSING = 0.2;
    /** A support that draws under this share of what plain concrete carries is a hinge. */
    private static final double HINGED = 0.01;

    private final Map<Case, Double> known = new ConcurrentHashMap<>();

    private record Case(Duty duty, CrossSection cut, double depth, double guard, boolean nominal) {}

    /** {@code crossing} is the area that the bars are secondary to; 0 if none. */
    public double area(Need need, double depth, double crossing) {
        double own =
                known.computeIfAbsent(new Case(need.duty(), need.cut(), depth, need.guard(), isNominal(need)), key -> {
                    List<Step> steps = steps(need, depth, 0);
                    return steps.get(steps.size() - 1).base() / need.cut().width();
                });
        return Math.max(own, OF_CROSSING * crossing);
    }

    /** The last gives the area, on the width of the section. */
    static List<Step> steps(Need need, double depth, double crossing) {
        Worksheet sheet = new Worksheet();
        CrossSection cut = need.cut();
        Flexure flexure = cut.flexure(depth);
        Expression basic = cut.percentOfArea(0.15);
        if (!isNominal(need)) {
            sheet.addAll(cut.shape());
            basic = Expression.max(areaFor(sheet, cut, flexure, sheet.add(cut.leastMoment()), "0"), basic);
        }
        double share = need.duty().share();
        List<Expression> limits = new ArrayList<>(
                List.of(share == 1 ? basic : Expression.number(share).times(basic)));
        if (need.duty() == Duty.SECONDARY) {
            limits.add(
                    cut.isRib()
                            ? Expression.number(0.9).times(Expression.found("s", cut.width(), Unit.M))
                            : Expression.number(0.9));
        }
        if (crossing > 0) {
            limits.add(Expression.number(OF_CROSSING).times(cut.area("A_s,1", crossing)));
        }
        if (need.guard() > 0) {
            Step guard =
                    new Step(Text.of("step.guardMoment"), "M_g", cut.moment("M_g", need.guard()), cut.momentUnit());
            limits.add(areaFor(sheet, cut, flexure, sheet.add(guard.per("20.6")), "g"));
        }
        sheet.add(new Step(
                        Text.named("step.least", need.duty()),
                        "A_s,min",
                        limits.size() == 1 ? limits.get(0) : Expression.max(limits.toArray(Expression[]::new)),
                        cut.areaUnit())
                .per("19.3.3.2"));
        return sheet.steps();
    }

    /**
     * Bars over a rib's simple end only limit cracks. The moment that would crack its whole flange is several times any that the end
     * can draw, so they take the share of the area alone.
     */
    private static boolean isNominal(Need need) {
        return need.layer().isTop()
                && need.cut().isRib()
                && need.moment()
                        <= (need.duty() == Duty.DISCONTINUOUS ? 1 : HINGED)
                                * need.cut().plainMoment();
    }

    private static Expression areaFor(
            Worksheet sheet, CrossSection cut, Flexure flexure, Expression moment, String mark) {
        Flexure.Need need = flexure.need(moment, mark);
        sheet.addAll(need.steps());
        return Double.isNaN(need.axisRatio())
                ? cut.area("A_s," + mark, flexure.area(moment.value() / cut.width()))
                : need.area().result();
    }
}
