package org.laje.plate;

import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.system.Profile;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * The plate's profile and concrete at one place.
 *
 * @param faceModuli W at the soffit, for each metre: of the moment mx, and of my; infinite across one-way ribs
 */
public record PlateSection(Profile profile, double modulus, double nu, Rigidity rigidities, Point faceModuli) {
    public static PlateSection of(double thickness, double modulus, double nu) {
        return of(Profile.solid(thickness), modulus, nu);
    }

    public static PlateSection of(Profile profile, double modulus, double nu) {
        Expression e = given("E", modulus, Unit.MPA);
        return new PlateSection(
                profile,
                modulus,
                nu,
                profile.hasRibs()
                        ? RibbedStiffness.of(profile, e, nu).rigidity()
                        : Rigidity.isotropic(
                                rigidityStep(e, profile.thickness(), nu).base(), nu),
                new Point(faceModulus(profile, Axis.X), faceModulus(profile, Axis.Y)));
    }

    /** Of a solid slab. {@code modulus} is in MPa. */
    public static Step rigidityStep(Expression modulus, double thickness, double nu) {
        Expression rigidity = number(1000)
                .times(modulus)
                .times(given("h", thickness).power(3))
                .over(number(12).times(number(1).minus(given("ν", nu).power(2))));
        return new Step(Text.of("step.rigidity"), "D", rigidity, Unit.KNM);
    }

    public double thickness() {
        return profile.thickness();
    }

    /** D; of ribs, the greater of the two. */
    public double rigidity() {
        return Math.max(rigidities.x(), rigidities.y());
    }

    /** Solid, or ribs that are alike both ways and taken as their equivalent solid slab. */
    public boolean isIsotropic() {
        return !profile.hasRibs() || (profile.twistsAsSolid() && rigidities.x() == rigidities.y());
    }

    PlateSection withNu(double other) {
        return of(profile, modulus, other);
    }

    private static double faceModulus(Profile profile, Axis along) {
        if (!profile.ribs().containsKey(along)) {
            return profile.hasRibs() ? Double.POSITIVE_INFINITY : profile.thickness() * profile.thickness() / 6;
        }
        RibShape shape = new RibShape(profile, along);
        return shape.inertia().base() / shape.toFace(false) / profile.rib(along).spacing();
    }
}
