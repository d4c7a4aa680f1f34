package org.laje.plate;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.model.system.Profile;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The rigidities of a ribbed plate, with their working. One-way ribs have none across, and none in twisting (NBR 6118, 14.7.7). */
public record RibbedStiffness(List<Step> steps, Rigidity rigidity) {
    /** {@code modulus} is in MPa. */
    public static RibbedStiffness of(Profile profile, Expression modulus, double nu) {
        Worksheet sheet = new Worksheet();
        Expression poisson = given("ν", nu);
        Expression plane = number(1).minus(poisson.power(2));
        Map<Axis, Expression> bending = new EnumMap<>(Axis.class);
        List<Expression> twisting = new ArrayList<>();
        for (Axis way : profile.ways()) {
            RibShape shape = new RibShape(profile, way);
            String mark = "_" + Words.of(way);
            Expression spacing = found("s" + mark, profile.rib(way).spacing(), Unit.CM);
            Expression beam = modulus.times(found("I" + mark, shape.inertia().base(), Unit.CM4))
                    .over(
                            profile.twistsAsSolid()
                                    ? number(1000).times(spacing).times(plane)
                                    : number(1000).times(spacing));
            bending.put(
                    way, sheet.add(new Step(Text.of("step.ribRigidity", Words.of(way)), "D" + mark, beam, Unit.KNM)));
            twisting.add(found("J" + mark, shape.torsion().base(), Unit.CM4).over(spacing));
        }
        Expression x = bending.getOrDefault(Axis.X, number(0));
        Expression y = bending.getOrDefault(Axis.Y, number(0));
        if (bending.size() == 1) {
            return new RibbedStiffness(sheet.steps(), new Rigidity(x.value(), y.value(), 0, 0));
        }
        Expression across = profile.twistsAsSolid()
                ? sheet.step("meanRigidity", "D_m", x.times(y).sqrt(), Unit.KNM)
                : sheet.step(
                        "flangeRigidity",
                        "D_f",
                        number(1000)
                                .times(modulus)
                                .times(given("h_f", profile.flange()).power(3))
                                .over(number(12).times(plane)),
                        Unit.KNM);
        Expression coupling = sheet.step("couplingRigidity", "D_1", poisson.times(across), Unit.KNM);
        Expression ofPlate = number(1).minus(poisson).times(across).over(2);
        Expression twist = sheet.step(
                "twistRigidity",
                "D_xy",
                profile.twistsAsSolid()
                        ? ofPlate
                        : ofPlate.plus(modulus.over(number(8000).times(number(1).plus(poisson)))
                                .times(Expression.sum(twisting))),
                Unit.KNM);
        sheet.step(
                "torsionShare",
                "H/D",
                coupling.plus(number(2).times(twist)).over(x.times(y).sqrt()),
                Unit.NONE);
        return new RibbedStiffness(sheet.steps(), new Rigidity(x.value(), y.value(), coupling.value(), twist.value()));
    }
}
