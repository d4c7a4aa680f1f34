package org.laje.hand;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.model.system.Profile;
import org.laje.plate.RibShape;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The solid slab with the gross inertia of a ribbed one, through which the methods for solid slabs serve ribs. */
public final class EquivalentSlab {
    private EquivalentSlab() {}

    /** Solid, or with like ribs both ways that are analysed as twisting like a solid slab. */
    public static boolean standsFor(Profile profile) {
        return !profile.hasRibs() || (profile.twistsAsSolid() && isAlikeBothWays(profile));
    }

    /** Throws {@link NotApplicable} unless it {@link #standsFor} the profile. */
    public static void require(Profile profile) {
        if (!standsFor(profile)) {
            throw new NotApplicable(
                    profile.ribs().size() == 1
                            ? "ribs.oneWay"
                            : profile.twistsAsSolid() ? "ribs.unlike" : "ribs.torsion");
        }
    }

    /** h, or h_eq, in m. Throws as {@link #require}. */
    public static Expression.Variable thickness(Profile profile) {
        require(profile);
        return profile.hasRibs()
                ? found("h_eq", thickness(profile, Axis.X).base(), Unit.M)
                : given("h", profile.thickness());
    }

    /** h_eq of the ribs that run one way. */
    public static Step thickness(Profile profile, Axis along) {
        boolean alike = isAlikeBothWays(profile);
        Expression cube = number(12)
                .times(new RibShape(profile, along).inertia().result())
                .over(given("s", profile.rib(along).spacing(), Unit.CM));
        return new Step(
                alike ? Text.of("hand.step.equivalent") : Text.of("hand.step.equivalent.along", Words.of(along)),
                alike ? "h_eq" : "h_eq," + Words.of(along),
                cube.power(number(1).over(3)),
                Unit.CM);
    }

    /** h_eq once, or for each way if the ribs differ. */
    public static List<Step> steps(Profile profile) {
        return profile.ways().stream()
                .limit(isAlikeBothWays(profile) ? 1 : 2)
                .map(way -> thickness(profile, way))
                .toList();
    }

    /** D, with E in MPa. Throws as {@link #require}. */
    public static Step rigidity(Profile profile, Expression modulus, double nu) {
        Expression rigidity = number(1000)
                .times(modulus)
                .times(thickness(profile).power(3))
                .over(number(12).times(number(1).minus(given("ν", nu).power(2))));
        return new Step(Text.of("step.rigidity"), "D", rigidity, Unit.KNM);
    }

    private static boolean isAlikeBothWays(Profile profile) {
        return profile.ribs().size() == 2 && profile.rib(Axis.X).equals(profile.rib(Axis.Y));
    }
}
