package org.laje.nbr6118.shear;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.CornerContour;
import org.laje.nbr6118.actions.RelievedPoint;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.section.Strengths;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * Punching at re-entrant corners and at the ends of walls, for which NBR 6118 has no rule. The force is the slab's shear through a
 * contour at 2d in the unsoftened solution, and β stands for its uneven spread.
 */
public final class CornerPunching {

    private final Framing framing;
    private final Strengths strengths;
    private final Actions actions;
    private final TensionBars bars;

    private CornerPunching(Framing framing, Strengths strengths, Actions actions, TensionBars bars) {
        this.framing = framing;
        this.strengths = strengths;
        this.actions = actions;
        this.bars = bars;
    }

    /** Each such point, the heaviest first. */
    public static List<PunchingResult> of(Framing framing, Sections sections, Actions actions, Reinforcement steel) {
        CornerPunching punching =
                new CornerPunching(framing, sections.strengths(), actions, new TensionBars(framing, steel));
        return actions.relievedPoints().stream()
                .filter(RelievedPoint::mayPunch)
                .flatMap(point -> Stream.of(Sense.values())
                        .flatMap(sense -> punching.at(point, sense).stream())
                        .max(Comparator.comparingDouble(result -> result.check().ratio()))
                        .stream())
                // Rounded, so that the mesh does not order equal forces.
                .sorted(Comparator.comparingLong(result -> -Math.round(10 * result.force())))
                .toList();
    }

    /** Empty if no force acts that way, or if other supports stand so close that no contour is left. */
    private Optional<PunchingResult> at(RelievedPoint point, Sense sense) {
        Point inside = thinnestBeside(point);
        TensionBars.Layer alongX = bars.along(Axis.X, inside, sense == Sense.MAX);
        TensionBars.Layer alongY = bars.along(Axis.Y, inside, sense == Sense.MAX);
        double depth = (alongX.depth() + alongY.depth()) / 2;
        CornerContour contour = actions.contourAt(point, depth);
        double force = actions.forceThrough(contour, sense);
        if (force == 0 || contour.length() < depth) {
            return Optional.empty();
        }

        Worksheet sheet = new Worksheet();
        Expression load = sheet.found(Text.of("step.contourForce", point.at().rounded()), "F_Sd", force, Unit.KN);
        Expression beta =
                sheet.found(point.isWallEnd() ? "unevenShear.end" : "unevenShear.corner", "β", point.beta(), Unit.NONE);
        PunchingSteps steps = new PunchingSteps(sheet, strengths, alongX.depth(), alongY.depth());
        Expression u = sheet.found("wallPerimeter", "u", contour.length(), Unit.CM);
        Expression u0 = sheet.step(
                "innerPerimeter",
                "u_0",
                Expression.number(CornerContour.RUN * point.heldFaces()).times(steps.depth()),
                Unit.CM);
        List<Expression> resisted = steps.strengths(steps.depth(), alongX.area(), alongY.area());
        PunchingSteps.Contour face = steps.atFace(beta.times(load), u0, resisted.get(1));
        PunchingSteps.Contour critical = steps.atContour(beta.times(load), u, steps.depth(), resisted.get(0));
        Check check =
                steps.check("wall-punching", List.of(face, critical), point.at().rounded());
        return Optional.of(new PunchingResult(
                supportAt(point).id(),
                point.at(),
                point.isWallEnd() ? PunchingResult.Position.WALL_END : PunchingResult.Position.WALL_CORNER,
                check.named("punching.corner"),
                force,
                Optional.of(face.stress()),
                Optional.of(critical.stress())));
    }

    private Point thinnestBeside(RelievedPoint point) {
        return Stream.of(0.5, 0.3, 0.7, 0.1, 0.9)
                .map(share -> point.at().plus(point.wedge().way(share).times(point.thickness() / 2)))
                .min(Comparator.comparingDouble(framing.layout()::thicknessAt))
                .orElseThrow();
    }

    private SupportLine supportAt(RelievedPoint point) {
        return framing.lines().stream()
                .filter(line -> line.curve().contains(point.at()))
                .findFirst()
                .orElseThrow();
    }
}
