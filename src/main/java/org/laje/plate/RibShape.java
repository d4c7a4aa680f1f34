package org.laje.plate;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.text.Text;
import org.laje.text.Unit;

/** One uncracked rib with its flange, a trapezoid under a rectangle as wide as the spacing. Its steps are in centimetres. */
public final class RibShape {
    private final Step area;
    private final Step centroid;
    private final Step inertia;
    private final Step torsion;
    private final double thickness;

    public RibShape(Profile profile, Axis along) {
        Rib rib = profile.rib(along);
        this.thickness = profile.thickness();
        Expression s = given("s", rounded(rib.spacing()), Unit.CM);
        Expression flange = given("h_f", profile.flange(), Unit.CM);
        Expression stem = given("h_e", rounded(profile.stem()), Unit.CM);
        Expression low = given("b_w", rounded(rib.width()), Unit.CM);
        Expression high = given("b_s", rounded(rib.topWidth()), Unit.CM);
        boolean tapers = rib.width() != rib.topWidth();
        Expression mean = tapers ? low.plus(high).over(2) : low;
        this.area = step("ribArea", "A_c", s.times(flange).plus(mean.times(stem)), Unit.CM2);
        // About the flange's underside, where the two parts meet.
        Expression first = tapers
                ? high.plus(number(2).times(low)).times(stem.power(2)).over(6)
                : low.times(stem.power(2)).over(2);
        Expression second = tapers
                ? high.plus(number(3).times(low)).times(stem.power(3)).over(12)
                : low.times(stem.power(3)).over(3);
        this.centroid = step(
                "ribCentroid",
                "y_s",
                flange.plus(first.minus(s.times(flange.power(2)).over(2)).over(area.result())),
                Unit.CM);
        this.inertia = step(
                "ribInertia",
                "I_c",
                s.times(flange.power(3))
                        .over(3)
                        .plus(second)
                        .minus(area.result()
                                .times(centroid.result().minus(flange).power(2))),
                Unit.CM4);
        Expression a = found("a", Math.max(rib.meanWidth(), profile.stem()), Unit.CM);
        Expression c = found("c", Math.min(rib.meanWidth(), profile.stem()), Unit.CM);
        Expression ends = number(0.21)
                .times(c.over(a))
                .times(number(1).minus(c.power(4).over(number(12).times(a.power(4)))));
        this.torsion = step(
                "ribTorsion", "J", a.times(c.power(3)).times(number(1).over(3).minus(ends)), Unit.CM4);
    }

    /** The concrete on a square metre of plan, as a thickness. The void between two-way ribs is a frustum. */
    public static Step concrete(Profile profile) {
        Expression h = given("h", profile.thickness());
        if (!profile.hasVoids()) {
            return step("concreteVolume", "V_c", h, Unit.M3_M2);
        }
        Expression stem = given("h_e", rounded(profile.stem()));
        if (profile.ribs().size() == 1) {
            Rib rib = profile.rib(profile.ways().get(0));
            Expression stems =
                    given("b_m", rounded(rib.meanWidth())).times(stem).over(given("s", rounded(rib.spacing())));
            return step("concreteVolume", "V_c", given("h_f", profile.flange()).plus(stems), Unit.M3_M2);
        }
        Rib x = profile.rib(Axis.X);
        Rib y = profile.rib(Axis.Y);
        Expression areas = found("A_inf", (x.spacing() - x.width()) * (y.spacing() - y.width()), Unit.M2)
                .plus(number(4)
                        .times(found("A_m", (x.spacing() - x.meanWidth()) * (y.spacing() - y.meanWidth()), Unit.M2)))
                .plus(found("A_sup", x.clearSpan() * y.clearSpan(), Unit.M2));
        Expression cell = number(6).times(given("s_x", x.spacing())).times(given("s_y", y.spacing()));
        return step("concreteVolume", "V_c", h.minus(stem.times(areas).over(cell)), Unit.M3_M2);
    }

    public Step area() {
        return area;
    }

    /** The depth of the centroid below the top. */
    public Step centroid() {
        return centroid;
    }

    public Step inertia() {
        return inertia;
    }

    /** J of the stem alone, as a rectangle of its mean width. */
    public Step torsion() {
        return torsion;
    }

    /** From the centroid to a face. */
    public double toFace(boolean top) {
        return top ? centroid.base() : thickness - centroid.base();
    }

    /** Sums of given sizes print as they would be typed. */
    private static double rounded(double length) {
        return Math.rint(length * 1e6) / 1e6;
    }

    private static Step step(String key, String symbol, Expression expression, Unit unit) {
        return new Step(Text.of("step." + key), symbol, expression, unit);
    }
}
