package org.laje.nbr6118.cracking;

import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.geometry.Point;
import org.laje.nbr6118.section.CrackedSection;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.section.Strengths;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The stiffness of one cut as its moment grows: k = r⁴ + (1 − r⁴) III / Ic, with r = Mr / M. Moments and areas are for each metre. */
final class SectionLaw {
    /** What a cracked face with no bars is left with. */
    static final double BARE = 0.05;

    private final CrossSection cut;
    private final Expression modular;
    private final double crackingMoment;
    private final double gross;
    private final Map<Point, Double> cracked = new ConcurrentHashMap<>();

    SectionLaw(CrossSection cut, Sections sections) {
        this.cut = cut;
        this.modular = Expression.given("E_s", Strengths.STEEL_MODULUS).over(sections.modulus());
        this.crackingMoment = cut.crackingMoment().base() / cut.width();
        this.gross = cut.grossInertia().result().value();
    }

    double crackingMoment() {
        return crackingMoment;
    }

    /** III / Ic. */
    double crackedShare(double area, double depth) {
        return cracked.computeIfAbsent(new Point(area, depth), key -> {
            double share =
                    cut.cracked(new Worksheet(), area, depth, modular).inertia().value() / gross;
            return Math.max(BARE, Math.min(1, share));
        });
    }

    /** The compressed depth of the cracked section, once creep has lowered the concrete's modulus by 1 + αf. */
    double lastingAxis(double area, double depth, double creep) {
        return area == 0
                ? 0
                : Unit.CM.toBase(cut.cracked(new Worksheet(), area, depth, modular.times(number(1 + creep)))
                        .axis()
                        .value());
    }

    /** Of a moment that passes Mr. */
    double share(double moment, double crackedShare) {
        double square = crackingMoment * crackingMoment / (moment * moment);
        return square * square + (1 - square * square) * crackedShare;
    }

    /** The same, written out. */
    void work(Worksheet sheet, Text label, double moment, double area, double depth) {
        sheet.addAll(cut.shape());
        Expression limit = sheet.add(cut.crackingMoment());
        Expression whole = sheet.add(cut.grossInertia());
        Expression acting = sheet.found(label, "M_a", moment * cut.width(), cut.momentUnit());
        if (moment <= crackingMoment) {
            sheet.step("localShare.uncracked", "k", number(1), Unit.NONE);
            return;
        }
        CrackedSection section = cut.cracked(sheet, area, depth, sheet.step("modularRatio", "α_e", modular, Unit.NONE));
        Expression ratio = section.inertia().over(whole);
        Expression kept = limit.over(acting).power(4);
        Expression left =
                ratio.value() < BARE ? max(ratio, number(BARE)) : ratio.value() > 1 ? min(ratio, number(1)) : ratio;
        sheet.step("localShare", "k", kept.plus(number(1).minus(kept).times(left)), Unit.NONE);
    }
}
