package org.laje.nbr6118.section;

import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.List;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.model.system.Profile;
import org.laje.plate.RibShape;
import org.laje.text.Text;
import org.laje.text.Unit;

/** EI and GJ of a beam, from its gross section. {@code flange} works out the inertia of one that has a flange. */
public record BeamStiffness(List<Step> flange, Step bending, Step torsionConstant, Step torsion) {
    /** {@code modulus} is in MPa. */
    public static BeamStiffness of(Layout layout, SupportLine line, Support.BeamSection section, Expression modulus) {
        Profile profile = BeamFlange.profileOf(layout, line, section);
        BeamStiffness bare = of(section, modulus);
        if (!profile.hasVoids()) {
            return bare;
        }
        RibShape shape = new RibShape(profile, Axis.X);
        Step width = Step.given(
                        Text.of("step.flangeWidth"),
                        "s",
                        Math.rint(profile.rib(Axis.X).spacing() * 1e6) / 1e6,
                        Unit.CM)
                .per("14.6.2.2");
        // The plate already has the wings' own stiffness.
        Expression wings = width.result()
                .minus(given("b_w", section.width(), Unit.CM))
                .times(given("h_f", profile.flange(), Unit.CM).power(3))
                .over(12);
        return new BeamStiffness(
                List.of(
                        width,
                        named(Text.of("step.flangedArea"), shape.area()),
                        shape.centroid(),
                        named(Text.of("step.flangedInertia"), shape.inertia())),
                new Step(
                        Text.of("step.beamBending"),
                        "EI",
                        modulus.times(shape.inertia().result().minus(wings)).over(100_000),
                        Unit.KNM2),
                bare.torsionConstant,
                bare.torsion);
    }

    /** Of the rectangle alone. */
    public static BeamStiffness of(Support.BeamSection section, Expression modulus) {
        Expression width = given("b_w", section.width());
        Expression depth = given("h_v", section.depth());
        Expression thin = section.width() <= section.depth() ? width : depth;
        Expression thick = section.width() <= section.depth() ? depth : width;
        Expression stiff = number(1000).times(modulus);
        Step bending = new Step(
                Text.of("step.beamBending"),
                "EI",
                stiff.times(width).times(depth.power(3)).over(12),
                Unit.KNM2);
        // Saint-Venant's series, shortened; within 0.5 % for any ratio of the sides.
        Expression shape = number(1)
                .over(3)
                .minus(number(0.21)
                        .times(thin.over(thick))
                        .times(number(1).minus(thin.power(4).over(number(12).times(thick.power(4))))));
        Step constant = new Step(
                Text.of("step.torsionConstant"), "J", thick.times(thin.power(3)).times(shape), Unit.M4);
        Step torsion = new Step(
                        Text.of("step.beamTorsion"),
                        "GJ",
                        given("k_t", section.torsionShare())
                                .times(stiff.over(2.4))
                                .times(constant.result()),
                        Unit.KNM2)
                .per("NBR 6118, 8.2.9");
        return new BeamStiffness(List.of(), bending, constant, torsion);
    }

    private static Step named(Text label, Step ofRib) {
        return new Step(label, ofRib.symbol(), ofRib.expression(), ofRib.unit(), ofRib.clause());
    }

    public List<Step> steps() {
        return Stream.concat(flange.stream(), Stream.of(bending, torsionConstant, torsion))
                .toList();
    }

    public Support.Beam beam() {
        return new Support.Beam(bending.base(), torsion.base());
    }
}
