package org.laje.nbr6118.ribs;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Layout;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.bars.RibEnd;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.spans.RibLine;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The force that each rib's bottom steel must anchor at its supports, and what a cast rib needs of a simple end support for that. */
final class EndForces {
    /** In effective depths: the shift of the moment diagram, by which the steel at a simple end carries so many times the shear (19.4.1). */
    private static final double SHIFT = 1.5;

    private final Ground ground;
    private final Section section;
    private final List<End> ends = new ArrayList<>();

    /**
     * One end whose soffit is pulled.
     *
     * @param way out of the rib
     * @param force on the whole rib
     */
    record End(RibBars bars, SupportLine support, Point at, Point way, double force) {}

    EndForces(Placement placement, Actions actions) {
        this.ground = placement.ground();
        this.section = ground.sections().base();
        Envelope envelope = actions.unsoftenedEnvelope(Combination.ULTIMATE);
        for (RibBars bars : placement.ribs()) {
            Segment line = bars.line().line();
            add(
                    envelope,
                    bars,
                    bars.line().span().start(),
                    line.from(),
                    line.direction().times(-1));
            add(envelope, bars, bars.line().span().end(), line.to(), line.direction());
        }
    }

    List<End> all() {
        return ends;
    }

    /** Of cast ribs: the worst among the supports whose width is known. */
    List<Check> checks() {
        return Check.worst(simple().flatMap(end -> RibEnd.widthOf(ground, end.support).stream()
                        .mapToObj(width -> {
                            Worksheet sheet = new Worksheet();
                            Expression needed = widthNeeded(sheet, end);
                            return Check.of(
                                    "rib-anchorage",
                                    RibEnd.CLAUSE,
                                    sheet.steps(),
                                    needed,
                                    given("b", width, Unit.CM),
                                    end.support.name());
                        }))
                .toList());
    }

    /** Of cast ribs: the width that the supports which were given none must have. */
    List<Step> widthAssumed() {
        Worksheet sheet = new Worksheet();
        simple().filter(end -> RibEnd.widthOf(ground, end.support).isEmpty())
                .max(Comparator.comparingDouble(
                        end -> widthNeeded(new Worksheet(), end).value()))
                .ifPresent(end -> widthNeeded(sheet, end));
        return sheet.steps();
    }

    /** How far past its line the bars of such ribs must run in a simple end support; 0 in any other. */
    double beyond(List<RibBars> ribs, SupportLine support) {
        Layout layout = ground.framing().layout();
        double needed = simple().filter(end -> end.support.equals(support) && ribs.contains(end.bars))
                .mapToDouble(
                        end -> Unit.CM.toBase(widthNeeded(new Worksheet(), end).value()))
                .reduce(0, Math::max);
        double width = RibEnd.widthOf(ground, support).orElse(needed);
        double toFace = layout.beyondFace(support.id()) > 0 ? layout.beyondFace(support.id()) : width / 2;
        return Math.max(0, Math.min(needed, width) - section.cover() - toFace);
    }

    private Stream<End> simple() {
        return ends.stream().filter(end -> end.bars.lattice() == null && RibEnd.isSimple(ground, end.support));
    }

    private Expression widthNeeded(Worksheet sheet, End end) {
        double diameter = end.bars.diameter();
        Expression force = sheet.found(Text.of("step.ribEndForce", end.at.rounded()), "F_Sd", end.force, Unit.KN);
        Expression area = sheet.step(
                "ribEndArea",
                "A_s,anc",
                number(10).times(force).over(section.strengths().fyd()),
                Unit.CM2,
                "18.3.2.4");
        Expression hooked = number(0.7)
                .times(found(
                        "l_b",
                        ground.anchorage().length(section, diameter, false).base(),
                        Unit.CM))
                .times(area)
                .over(found("A_s", end.bars.total() * Bars.areaOfOne(diameter), Unit.CM2));
        return sheet.step(
                "supportNeeded",
                "b_min",
                max(hooked, RibEnd.leastLength(diameter)).plus(given("c", section.cover(), Unit.CM)),
                Unit.CM,
                RibEnd.CLAUSE);
    }

    /** Where the plate is singular, the shear a depth further in stands for that at the end. */
    private void add(Envelope envelope, RibBars bars, @Nullable SupportLine support, Point at, Point way) {
        RibLine rib = bars.line();
        double depth = bars.steel(ground, section).depth();
        Field shear = rib.axis() == Axis.X ? Field.QX : Field.QY;
        double force = 0;
        for (PlateSolution solution : support == null ? List.<PlateSolution>of() : envelope.solutions()) {
            boolean singular = solution.isSingular(shear, at);
            PointResult result = solution.at(
                    at.minus(way.times(singular ? Math.min(depth, rib.span().length() / 2) : 2e-3)));
            double moment = singular ? 0 : WoodArmer.bending(rib.axis()).of(result);
            double own = (moment / (0.9 * depth) + SHIFT * Math.abs(shear.of(result)))
                    * rib.rib().spacing();
            force = own > force ? own : force;
        }
        if (support != null && force > 0) {
            ends.add(new End(bars, support, at, way, force));
        }
    }
}
