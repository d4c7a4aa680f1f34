package org.laje.hand;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.model.system.Profile;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.RibShape;
import org.laje.plate.RibbedStiffness;
import org.laje.plate.Rigidity;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/**
 * A slab as the hand methods see it: a rectangle from the origin, with one textbook support on each side.
 *
 * @param edges left, right, bottom and top
 * @param modulus E in MPa
 * @param inner the positions of simple supports that cross the whole slab, by the axis that they divide
 * @param continuous whether it carries moment from one span to the next
 */
public record Panel(
        double lx,
        double ly,
        List<Support> edges,
        Profile profile,
        Expression modulus,
        double nu,
        List<PlateLoad> loads,
        Map<Axis, List<Double>> inner,
        boolean continuous) {
    /** Throws {@link NotApplicable} for any other slab. */
    public static Panel of(Plate plate, Expression modulus, List<PlateLoad> loads) {
        if (!plate.zones().isEmpty()) {
            throw new NotApplicable(plate.section().profile().hasRibs() ? "ribs.zones" : "zones");
        }
        if (!plate.region().isRectilinear()
                || !plate.lines().stream().allMatch(line -> line.curve().isAxisParallel())) {
            throw new NotApplicable("skew");
        }
        Box bounds = plate.region().bounds();
        if (!plate.region().covers(bounds) || !plate.columns().isEmpty()) {
            throw new NotApplicable("shape");
        }
        List<Segment> sides = bounds.sides();
        List<Support> edges = IntStream.of(3, 1, 0, 2)
                .mapToObj(side -> supportOf(plate, sides.get(side)))
                .toList();
        Map<Axis, List<Double>> inner = new EnumMap<>(Axis.class);
        for (SupportLine line : plate.lines()) {
            if (plate.region().borderUnder(line.line()).isEmpty()) {
                Axis divided = line.line().axis().other();
                if (line.support() != Support.Plain.SIMPLE
                        || line.line().length() < bounds.side(line.line().axis()) - Point.SAME) {
                    throw new NotApplicable("supports");
                }
                inner.computeIfAbsent(divided, key -> new ArrayList<>())
                        .add(line.line().level() - bounds.low().on(divided));
            }
        }
        inner.values().forEach(Collections::sort);
        Plate.Strips ribs = plate.strips();
        return new Panel(
                bounds.width(),
                bounds.height(),
                edges,
                plate.section().profile(),
                modulus,
                plate.nu(),
                loads.stream().map(load -> load.moved(bounds.low().times(-1))).toList(),
                inner,
                ribs == null || ribs.continuous());
    }

    public Panel withNu(double other) {
        return new Panel(lx, ly, edges, profile, modulus, other, loads, inner, continuous);
    }

    public Panel withLoads(List<PlateLoad> others) {
        return new Panel(lx, ly, edges, profile, modulus, nu, others, inner, continuous);
    }

    public double side(Axis axis) {
        return axis == Axis.X ? lx : ly;
    }

    /** The supports at the low and the high end of a strip along an axis. */
    public List<Support> ends(Axis axis) {
        return axis == Axis.X ? edges.subList(0, 2) : edges.subList(2, 4);
    }

    public int count(Axis axis, Support support) {
        return Collections.frequency(ends(axis), support);
    }

    /** x when the sides are equal. */
    public Axis shortAxis() {
        return lx <= ly ? Axis.X : Axis.Y;
    }

    /** The long side over the short one. */
    public double ratio() {
        return Math.max(lx, ly) / Math.min(lx, ly);
    }

    /** lx or ly, in m. */
    public Expression length(Axis axis) {
        return found("l_" + Words.of(axis), side(axis), Unit.M);
    }

    /** Whether a line runs square to the strips along an axis, and over all of them. */
    boolean crosses(Segment line, Axis strips) {
        return line.isAxisParallel() && line.axis() != strips && line.length() > side(strips.other()) - Point.SAME;
    }

    /** For the methods that know one panel with no free edge. */
    public void requireSupportedPanel() {
        requireOnePanel();
        if (edges.contains(Support.Plain.FREE)) {
            throw new NotApplicable("free");
        }
    }

    void requireOnePanel() {
        if (!inner.isEmpty()) {
            throw new NotApplicable("panels");
        }
    }

    /** 1000 E h³, in kN·m. */
    Expression stiffness() {
        return number(1000)
                .times(modulus)
                .times(EquivalentSlab.thickness(profile).power(3));
    }

    Step plateRigidity() {
        return EquivalentSlab.rigidity(profile, modulus, nu);
    }

    /** Whether one rigidity describes it, as the tables and most methods assume. */
    public boolean isIsotropic() {
        return EquivalentSlab.standsFor(profile);
    }

    Rigidity rigidities() {
        return isIsotropic()
                ? Rigidity.isotropic(plateRigidity().base(), nu)
                : RibbedStiffness.of(profile, modulus, nu).rigidity();
    }

    /** Of a strip along an axis, for each metre of its width. */
    Step stripRigidity(Axis along) {
        if (isIsotropic()) {
            return new Step(
                    Text.of("hand.step.stripRigidity"), "EI", stiffness().over(12), Unit.KNM);
        }
        Expression ofRibs = modulus.times(new RibShape(profile, along).inertia().result())
                .over(number(1000).times(given("s", profile.rib(along).spacing(), Unit.CM)));
        return new Step(Text.of("step.ribRigidity", Words.of(along)), "D_" + Words.of(along), ofRibs, Unit.KNM);
    }

    private static Support supportOf(Plate plate, Segment side) {
        List<SupportLine> lines = plate.lines().stream()
                .filter(line -> line.line().lengthAlong(side, Point.SAME) > Point.SAME)
                .toList();
        if (lines.isEmpty()) {
            return Support.Plain.FREE;
        }
        Support support = lines.get(0).support();
        if (!(support instanceof Support.Plain)
                || lines.stream().anyMatch(line -> !line.support().equals(support))
                || lines.stream().mapToDouble(line -> line.line().length()).sum() < side.length() - Point.SAME) {
            throw new NotApplicable("supports");
        }
        return support;
    }
}
