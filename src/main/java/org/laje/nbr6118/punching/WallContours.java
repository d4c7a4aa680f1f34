package org.laje.nbr6118.punching;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.CornerContour;
import org.laje.nbr6118.actions.RelievedPoint;
import org.laje.nbr6118.shear.TensionBars;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Reactions;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * The contours at a re-entrant corner or the end of a wall, for which NBR 6118 has no rule. The force is the slab's shear through the
 * one at 2d in the unsoftened solution, and β stands for its uneven spread.
 */
final class WallContours implements Contours {
    private final Framing framing;
    private final RelievedPoint point;
    private final boolean top;
    private final TensionBars bars;
    private final Point inside;
    private final double depth;
    private final CornerContour critical;
    private final double force;

    /** {@code sense} is MAX where the support pushes the slab up. */
    WallContours(Framing framing, Actions actions, TensionBars bars, RelievedPoint point, Sense sense) {
        this.framing = framing;
        this.point = point;
        this.top = sense == Sense.MAX;
        this.bars = bars;
        this.inside = Stream.of(0.5, 0.3, 0.7, 0.1, 0.9)
                .map(share -> point.at().plus(point.wedge().way(share).times(point.thickness() / 2)))
                .min(Comparator.comparingDouble(framing.layout()::thicknessAt))
                .orElseThrow();
        this.depth = bars.meanDepth(inside, top);
        this.critical = actions.contourAt(point, depth);
        this.force = actions.forceThrough(critical, sense);
    }

    /** False if no force acts that way, or if other supports stand so close that no contour is left. */
    boolean isLoaded() {
        return force > 0 && critical.length() >= depth;
    }

    @Override
    public Optional<Worked> work(Worksheet sheet, Ring ring, Expression distance, Expression reached) {
        Worksheet given = ring == Ring.FACE ? sheet : new Worksheet();
        Expression load = given.found(Text.of("step.contourForce", point.at().rounded()), "F_Sd", force, Unit.KN);
        Expression beta =
                given.found(point.isWallEnd() ? "unevenShear.end" : "unevenShear.corner", "β", point.beta(), Unit.NONE);
        ContourPath path = line(distance.value() / 100);
        Expression u = ring == Ring.FACE
                ? sheet.add(new Step(
                        Text.of("step.perimeter", ring.letter(false)),
                        ring.symbol("u"),
                        Expression.number(CornerContour.RUN * point.heldFaces()).times(reached),
                        Unit.CM))
                : sheet.found(
                        Text.of("step.wallPerimeter", ring.letter(false)),
                        ring.symbol("u"),
                        Math.max(path.length(), depth),
                        Unit.CM);
        Expression stress = sheet.add(new Step(
                        Text.of("step.stressOn", ring.letter(false)),
                        "τ_Sd," + ring.letter(false),
                        Expression.number(10).times(beta).times(load).over(u.times(reached)),
                        Unit.MPA)
                .per("19.5.2"));
        return Optional.of(new Worked(
                u,
                stress,
                new Reactions.OnColumn(point.at(), force),
                path,
                List.of(new Stressed(u.value(), stress.value(), path))));
    }

    @Override
    public ContourPath line(double distance) {
        return new ContourPath(distance == 0 ? List.of() : critical.at(distance).pieces());
    }

    @Override
    public boolean counts(Point at) {
        return framing.region().contains(at);
    }

    @Override
    public TensionBars.Layer bars(Axis axis, double margin) {
        TensionBars.Layer here = bars.along(axis, inside, top);
        return margin == 0
                ? here
                : new TensionBars.Layer(
                        bars.meanArea(
                                axis,
                                top,
                                Box.between(point.at(), point.at())
                                        .grown(margin)
                                        .corners(),
                                depth),
                        here.depth());
    }

    @Override
    public double thinning(double distance) {
        return 0;
    }

    @Override
    public Optional<Box> wishedOver(double margin) {
        Point place = framing.axes().place(Axis.X, point.at());
        return Optional.of(Box.between(place, place).grown(margin + 3 * point.thickness()))
                .filter(places -> top);
    }
}
