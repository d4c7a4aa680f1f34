package org.laje.nbr6118.section;

import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.List;
import java.util.stream.IntStream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.DesignOptions;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * The stresses that a slab resists on the punching contours (19.5.3), in MPa.
 *
 * @param d in cm
 * @param ratio ρ
 */
public record PunchingStrength(Strengths strengths, Expression d, Expression ratio) {
    /** Table 19.2: C1 / C2 and K. */
    private static final List<Point> SHARES =
            List.of(new Point(0.5, 0.45), new Point(1, 0.6), new Point(2, 0.7), new Point(3, 0.8));

    /** ke. */
    public Step sizeFactor() {
        Expression size = number(1).plus(number(20).over(d).sqrt());
        return new Step(
                        Text.of("step.sizeFactor"),
                        "k_e",
                        strengths.edition() == DesignOptions.Edition.NBR_2014 ? size : min(size, number(2)),
                        Unit.NONE)
                .per("19.5.3.2");
    }

    /** τRd1, on the contour with this name. */
    public Step plain(String contour) {
        return new Step(Text.of("step.punchingStrength", contour), "τ_Rd1", ofConcrete(0.13), Unit.MPA).per("19.5.3.2");
    }

    /** What the concrete adds to studs or stirrups. */
    public Expression withSteel() {
        return ofConcrete(0.1);
    }

    /** τRd2. */
    public Step crushing() {
        return new Step(
                        Text.of("step.crushingStrength"),
                        "τ_Rd2",
                        number(0.27)
                                .times(number(1).minus(strengths.fck().over(250)))
                                .times(strengths.fcd()),
                        Unit.MPA)
                .per("19.5.3.1");
    }

    /** The ρ at which τRd1 would reach a stress. */
    public double ratioFor(double stress) {
        return Math.pow(
                stress
                        / new PunchingStrength(strengths, d, number(1))
                                .ofConcrete(0.13)
                                .value(),
                3);
    }

    private Expression ofConcrete(double factor) {
        return number(factor)
                .times(sizeFactor().result())
                .times(number(100)
                        .times(ratio)
                        .times(strengths.fck())
                        .power(number(1).over(3)));
    }

    /** K: the share of a column's moment that goes by shear, by the ratio of its side along the eccentricity to the other. */
    public static double momentShare(double sideRatio) {
        double ratio = Math.max(
                SHARES.get(0).x(), Math.min(SHARES.get(SHARES.size() - 1).x(), sideRatio));
        int high = IntStream.range(1, SHARES.size())
                .filter(k -> SHARES.get(k).x() >= ratio)
                .findFirst()
                .orElseThrow();
        Segment between = new Segment(SHARES.get(high - 1), SHARES.get(high));
        return between.at((ratio - between.from().x())
                        / (between.to().x() - between.from().x()))
                .y();
    }

    /** The ρ that puts the neutral axis at 0.25 d, beyond which no bars are added for punching. */
    public static double mostAddedRatio(Strengths strengths) {
        return 0.25
                * strengths.blockDepth().value()
                * strengths.blockStress().value()
                / strengths.fyd().value();
    }
}
