package org.laje.nbr6118.punching;

import java.util.List;
import java.util.Optional;
import org.laje.geometry.Arc;
import org.laje.geometry.Box;
import org.laje.geometry.Circle;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.model.structure.Layout;
import org.laje.nbr6118.spans.Framing;

/**
 * A thicker part round one column (19.5.2.5).
 *
 * @param loaded the rectangle with the perimeter of its convex hull, or its circle
 * @param nearest lc: from the column's face to the nearest step
 * @param furthest the greatest lc, along x or y
 * @param drop how much thicker it is than the slab round it
 */
record DropPanel(Loaded loaded, double nearest, double furthest, double drop) {
    static Optional<DropPanel> round(Framing framing, Point column, Figure section) {
        return framing.panelRound(column).flatMap(part -> of(framing, part, section));
    }

    private static Optional<DropPanel> of(Framing framing, Layout.Part panel, Figure section) {
        List<Curve> steps = panel.region().edges().stream()
                .filter(edge -> framing.region().asEdge(edge).isEmpty())
                .toList();
        double drop = panel.thickness()
                - new ContourPath(steps.stream().map(step -> step.beside(-0.01)).toList())
                        .mean(framing.region()::contains, framing.layout()::thicknessAt)
                        .orElse(panel.thickness());
        double nearest = section.loop().polygon().stream()
                .flatMapToDouble(corner -> steps.stream().mapToDouble(step -> step.distanceTo(corner)))
                .min()
                .orElse(0);
        Box bounds = panel.region().bounds();
        double furthest = bounds.reachBeyond(section.bounds());
        double perimeter = panel.region().hull().edges().stream()
                .mapToDouble(Curve::length)
                .sum();
        Point half =
                new Point(bounds.width(), bounds.height()).times(perimeter / (4 * (bounds.width() + bounds.height())));
        boolean circle = panel.region().edges().stream()
                .allMatch(edge -> edge instanceof Arc arc && arc.centre().distanceTo(bounds.centre()) < 0.01);
        Figure figure = circle
                ? new Circle(bounds.centre(), bounds.width())
                : Box.between(bounds.centre().minus(half), bounds.centre().plus(half));
        return Optional.of(new DropPanel(Loaded.of(Loaded.Kind.DROP_PANEL, figure), nearest, furthest, drop))
                .filter(some -> drop > Point.SAME);
    }

    /** Whether C1′, at 2dc from the column, is checked. */
    boolean needsInner() {
        return furthest > 2 * drop + Point.SAME;
    }

    /** Whether C2′, at 2d from the panel, is checked. {@code depth} is dc. */
    boolean needsOuter(double depth) {
        return nearest <= 2 * drop + Point.SAME || furthest > 2 * depth;
    }
}
