package org.laje.yieldline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Border;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Corners;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;

/**
 * Every way in which the slab can move on a grid of nodes, and what it must leave at rest. Beams count as supports that
 * do not fail, and partly fixed edges as simple ones.
 */
final class Kinematics {

    /** The edges' freedoms and the short lines, which are always in the linear program. */
    final List<Freedom> essential = new ArrayList<>();

    /** The longer lines, which enter when they would help. */
    final List<Freedom> optional = new ArrayList<>();

    final List<Restraint> restraints = new ArrayList<>();

    private final Plate plate;
    private final NodeGrid grid;
    private final Capacities capacities;

    /**
     * A sum of deflection and slope at a point that must be zero, or only not positive.
     *
     * @param probe the point moved a hair off every line, to tell which lines lie below it
     * @param own a freedom that also enters the sum
     */
    record Restraint(
            Point at,
            Point probe,
            double ofValue,
            Point ofSlope,
            boolean oneSided,
            @Nullable Freedom own) {
        @SuppressWarnings("ReferenceEquality") // The two hinges beside a clamped line are equal, and only one is meant.
        double coefficient(Freedom freedom) {
            double sum = freedom == own ? 1 : 0;
            for (Jump jump : freedom.jumps()) {
                int sign = jump.signFor(probe);
                sum += sign == 0 ? 0 : sign * (ofValue * jump.at(at) + ofSlope.dot(jump.gradient()));
            }
            return sum;
        }
    }

    /** {@code voids} has a point within each opening and each column's section. */
    Kinematics(Plate plate, List<Point> voids, NodeGrid grid, Capacities capacities) {
        this.plate = plate;
        this.grid = grid;
        this.capacities = capacities;
        addBorders();
        grid.links().forEach(link -> addLine(link.line(), link.isShort()));
        grid.nodes().stream()
                .filter(node -> plate.region().locate(node) == Location.INSIDE
                        && !supportsAt(node).isEmpty())
                .forEach(node -> restraints.add(new Restraint(
                        node, plate.region().nudgedInside(node), 1, new Point(0, 0), mayLift(node), null)));
        for (Point inside : voids) {
            // The void is ground at rest, as the outside is.
            Point centre = inside.plus(new Point(1e-5, 0));
            restraints.addAll(List.of(
                    new Restraint(centre, centre, 1, new Point(0, 0), false, null),
                    new Restraint(centre, centre, 0, new Point(1, 0), false, null),
                    new Restraint(centre, centre, 0, new Point(0, 1), false, null)));
        }
    }

    private void addBorders() {
        Map<Point, List<Jump>> atNodes = new LinkedHashMap<>();
        for (Border border : plate.region().borders()) {
            for (Segment step : grid.steps(border.line())) {
                boolean slabOnLeft =
                        new Point(-step.direction().y(), step.direction().x()).dot(border.outward()) < 0;
                Segment line = slabOnLeft ? step : new Segment(step.to(), step.from());
                essential.add(isClamped(line) ? hinge(line, 1) : new Freedom(List.of(Jump.hinge(line)), 0, 0, false));
                Point slope = line.direction().times(1 / line.length());
                atNodes.computeIfAbsent(line.from(), node -> new ArrayList<>()).add(new Jump(line, 1, slope.times(-1)));
                atNodes.computeIfAbsent(line.to(), node -> new ArrayList<>()).add(new Jump(line, 0, slope));
            }
        }
        atNodes.forEach((node, jumps) -> {
            boolean free = supportsAt(node).isEmpty();
            if (free || mayLift(node)) {
                essential.add(new Freedom(jumps, free ? 0 : Double.POSITIVE_INFINITY, 0, false));
            }
        });
    }

    private void addLine(Segment line, boolean isShort) {
        if (!isShort || !isClamped(line)) {
            (isShort ? essential : optional).add(hinge(line, 1, -1));
            return;
        }
        // A clamped line inside the slab has a hinge on each side, and stays level between them.
        Freedom left = hinge(line, 1);
        essential.addAll(List.of(left, hinge(line, -1)));
        Point normal = new Point(-line.direction().y(), line.direction().x());
        restraints.add(new Restraint(line.at(0.5), line.at(0.4321).plus(normal.times(1e-7)), 0, normal, false, left));
    }

    private Freedom hinge(Segment line, int... sides) {
        return new Freedom(
                List.of(Jump.hinge(line)),
                capacities.dissipation(line, false, sides),
                capacities.dissipation(line, true, sides),
                true);
    }

    private boolean isClamped(Segment step) {
        return plate.lines().stream()
                .anyMatch(line -> line.support() == Support.Plain.CLAMPED
                        && step.lengthAlong(line.line(), Point.SAME) > Point.SAME);
    }

    /** A column holds a node as a clamp does. */
    private List<Support> supportsAt(Point node) {
        return Stream.<Support>concat(
                        plate.lines().stream()
                                .filter(line -> line.line().contains(node))
                                .map(SupportLine::support),
                        plate.columns().stream().filter(node::coincides).map(column -> Support.Plain.CLAMPED))
                .toList();
    }

    private boolean mayLift(Point node) {
        return plate.corners() == Corners.LIFTING && supportsAt(node).stream().allMatch(Support.Plain.SIMPLE::equals);
    }
}
