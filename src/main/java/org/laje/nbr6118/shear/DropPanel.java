package org.laje.nbr6118.shear;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.number;
import static org.laje.formula.Expression.pi;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.structure.Layout;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.ConcentratedLoads;
import org.laje.nbr6118.section.Strengths;
import org.laje.nbr6118.spans.Framing;
import org.laje.text.Text;
import org.laje.text.Unit;

/** A thicker part round one column. The thinner slab is checked too, on a contour at 2d outside it (19.5.2.5). */
final class DropPanel {
    /** A part wider than this many times its thickness is a slab of its own, with one-way shear at its steps. */
    private static final int WIDEST = 20;

    private final Framing framing;
    private final TensionBars bars;
    private final Point column;
    private final Layout.Part panel;

    private DropPanel(Framing framing, TensionBars bars, Point column, Layout.Part panel) {
        this.framing = framing;
        this.bars = bars;
        this.column = column;
        this.panel = panel;
    }

    static Optional<DropPanel> round(Framing framing, TensionBars bars, Point column) {
        Layout layout = framing.layout();
        return Stream.concat(layout.zones().stream(), Stream.of(layout.outsideZones()))
                .flatMap(part -> part.region().pieces().stream().map(piece -> new Layout.Part(piece, part.thickness())))
                .filter(part -> part.region().contains(column))
                .findFirst()
                .filter(part -> Math.max(
                                part.region().bounds().width(),
                                part.region().bounds().height())
                        <= WIDEST * part.thickness())
                .filter(part -> framing.plate().columns().stream()
                                .filter(part.region()::contains)
                                .count()
                        == 1)
                .map(part -> new DropPanel(framing, bars, column, part));
    }

    /** Under the column's whole force; empty if the slab round the panel is no thinner. */
    Optional<Punching.Outcome> outside(
            ConcentratedLoads.Punch punch, Voids voids, Strengths strengths, Punching.Outcome inside) {
        boolean top = punch.force() < 0;
        Region hull = panel.region().hull();
        ContourPath rim = ContourPath.round(hull, 0.01);
        if (mean(rim, framing.layout()::thicknessAt) > panel.thickness() - Point.SAME
                || rim.mean(framing.region()::contains, at -> 1).isEmpty()) {
            return Optional.empty();
        }
        Worksheet sheet = new Worksheet();
        Expression load =
                sheet.found(Text.of("step.punchingForce", column.rounded()), "F_Sd", Math.abs(punch.force()), Unit.KN);
        PunchingSteps steps = new PunchingSteps(
                sheet,
                strengths,
                mean(rim, at -> bars.along(Axis.X, at, top).depth()),
                mean(rim, at -> bars.along(Axis.Y, at, top).depth()));
        double depth = Unit.CM.toBase(steps.depth().value());
        ContourPath path = ContourPath.round(hull, 2 * depth);
        Expression whole = found(
                        "u_p", hull.edges().stream().mapToDouble(Curve::length).sum(), Unit.CM)
                .plus(number(4).times(pi()).times(steps.depth()));
        double left = new Shadows(site(voids), depth).effectiveShare(path);
        Expression u = sheet.step(
                "dropPerimeter",
                "u",
                left < 1 - Point.SAME ? PunchingContours.reduced("k_u", left, whole) : whole,
                Unit.CM,
                "19.5.2.5");
        Expression resisted = steps.strengths(
                        steps.depth(),
                        mean(rim, at -> bars.along(Axis.X, at, top).area()),
                        mean(rim, at -> bars.along(Axis.Y, at, top).area()))
                .get(0);
        PunchingSteps.Contour contour = steps.atContour(load, u, steps.depth(), resisted);
        return Optional.of(new Punching.Outcome(
                inside.position(),
                steps.check("drop-punching", List.of(contour), punch.title()),
                inside.face(),
                Optional.of(contour.stress())));
    }

    private double mean(ContourPath path, ToDoubleFunction<Point> value) {
        return path.mean(framing.region()::contains, value).orElse(0);
    }

    /** Voids cast their shadows from the column, and count as near by their distance from the panel. */
    private Site site(Voids voids) {
        Box bounds = panel.region().bounds();
        Box mirrored =
                Box.between(column.times(2).minus(bounds.low()), column.times(2).minus(bounds.high()));
        return new Site(
                framing.region(),
                framing.lines().stream().map(SupportLine::curve).toList(),
                voids,
                bounds.around(mirrored),
                Axis.X,
                0);
    }
}
