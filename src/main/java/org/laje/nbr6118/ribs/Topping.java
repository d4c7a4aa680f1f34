package org.laje.nbr6118.ribs;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.List;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.system.Profile;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.ConcentratedLoads;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.mesh.MeshType;
import org.laje.nbr6118.section.Flexure;
import org.laje.nbr6118.section.PunchingStrength;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.section.Strengths;
import org.laje.nbr6118.shear.RibShear;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * The flange's welded mesh, at its mid-depth, and the checks of the flange between two ribs.
 *
 * @param area of the slab that it covers
 */
public record Topping(MeshType mesh, double area, List<Check> checks) {
    /** Up to this spacing the flange need not be checked in bending (13.2.4.2). */
    private static final double UNCHECKED = 0.65;
    /** In m²/m: a heavier mesh would not lap within a flange. */
    private static final double HEAVIEST = 2.9e-4;
    /** Of one panel over the next, each way. */
    private static final double LAP = 0.3;

    /** The lightest square mesh that passes. */
    static Topping of(Placement placement, Actions actions) {
        Ground ground = placement.ground();
        FlangeLoads loads = new FlangeLoads(ground, actions);
        double main = ground.framing().isOneWayRibbed()
                ? placement.ribs().stream()
                        .filter(bars -> bars.line().rib().count() == 1)
                        .mapToDouble(bars ->
                                bars.steel(ground, ground.sections().base()).area())
                        .reduce(0, Math::max)
                : 0;
        List<Topping> options = new ArrayList<>();
        for (MeshType mesh : MeshType.CATALOGUE) {
            if (mesh.isSquare() && mesh.along().area() <= HEAVIEST) {
                Topping option = new Topping(
                        mesh, ground.framing().region().area(), check(mesh, ground.sections(), loads, main));
                if (option.checks.stream().noneMatch(check -> check.status() == Check.Status.FAIL)) {
                    return option;
                }
                options.add(option);
            }
        }
        return options.get(options.size() - 1);
    }

    public int panels() {
        return (int) Math.ceil(area / ((MeshType.LENGTH / 100.0 - LAP) * (MeshType.WIDTH / 100.0 - LAP)));
    }

    /** In kg, with the laps. */
    public double mass() {
        return area * mesh.panelMass() / ((MeshType.LENGTH / 100.0 - LAP) * (MeshType.WIDTH / 100.0 - LAP));
    }

    private static List<Check> check(MeshType mesh, Sections sections, FlangeLoads loads, double main) {
        Profile profile = sections.base().profile();
        boolean spans = profile.ribs().values().stream().anyMatch(rib -> rib.spacing() > UNCHECKED + Point.SAME);
        Step placed = new Step(
                Text.of("step.areaPlaced", mesh.designation()),
                "A_s",
                found("A_s", mesh.along().area(), Unit.CM2_M),
                Unit.CM2_M);
        Strengths wires = sections.strengths().withMesh(1);
        List<Check> checks = new ArrayList<>(List.of(least(mesh, placed, main, profile)));
        if (spans) {
            Worksheet sheet = new Worksheet();
            Expression moment = loads.moment(sheet);
            sheet.step(
                    "flangeDepth", "d", given("h_f", profile.flange(), Unit.CM).over(2), Unit.CM);
            sheet.add(wires.fydStep());
            Flexure.Need need = new Flexure(wires, profile.flange() / 2).need(moment, "");
            sheet.addAll(need.steps());
            checks.add(Check.of(
                    "flange-bending",
                    "13.2.4.2",
                    concat(sheet, placed),
                    need.area().result(),
                    placed.result()));
        }
        checks.addAll(Check.worst(loads.punches().stream()
                .map(punch -> punching(punch, placed, profile, wires))
                .toList()));
        return checks;
    }

    /** Table 19.1's secondary steel; and where the ribs are beams, the steel that ties a flange to its web (18.3.7). */
    private static Check least(MeshType mesh, Step placed, double main, Profile profile) {
        boolean beams = !profile.ribs().values().stream().allMatch(RibShear::worksAsASlab);
        Worksheet sheet = new Worksheet();
        Expression floor = number(beams ? 1.5 : 0.9);
        Expression least = sheet.step(
                "least.secondary",
                "A_s,min",
                main == 0 ? floor : max(floor, number(0.2).times(found("A_s,1", main, Unit.CM2_M))),
                Unit.CM2_M,
                beams ? "18.3.7" : "19.3.3.2");
        return Check.of("topping-mesh", "19.3.3.2", concat(sheet, placed), least, placed.result(), mesh.designation())
                .asRule();
    }

    private static Check punching(ConcentratedLoads.Punch punch, Step placed, Profile profile, Strengths strengths) {
        Box footprint = punch.loaded();
        if (footprint == null) {
            return Check.notMade("flange-punching", "19.5", Text.of("punching.noFootprint"), punch.title());
        }
        Worksheet sheet = new Worksheet();
        Expression force = sheet.found("flangeForce", "F_Sd", Math.abs(punch.force()), Unit.KN);
        Expression d = sheet.step(
                "flangeDepth", "d", given("h_f", profile.flange(), Unit.CM).over(2), Unit.CM);
        Expression sides = found("a", footprint.width(), Unit.CM).plus(found("b", footprint.height(), Unit.CM));
        Expression contour = sheet.step(
                "flangeContour",
                "u",
                number(2).times(sides).plus(number(4).times(Expression.pi()).times(d)),
                Unit.CM,
                "19.5.2.1");
        Expression acting = sheet.step(
                "flangeStress", "τ_Sd", number(10).times(force).over(contour.times(d)), Unit.MPA, "19.5.2.1");
        Expression ratio = sheet.step(
                "tensionRatio", "ρ", sheet.add(placed).over(number(100).times(d)), Unit.NONE, "19.5.3.2");
        PunchingStrength strength = new PunchingStrength(strengths, d, ratio);
        sheet.add(strength.sizeFactor());
        Expression resisted = sheet.add(strength.plain("C′"));
        return Check.of("flange-punching", "19.5", sheet.steps(), acting, resisted, punch.title());
    }

    private static List<Step> concat(Worksheet sheet, Step last) {
        sheet.add(last);
        return sheet.steps();
    }
}
