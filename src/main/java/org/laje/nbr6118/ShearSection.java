package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laje.model.Axis;
import org.laje.model.BarLayer;
import org.laje.model.Border;
import org.laje.model.Load;
import org.laje.model.Point;
import org.laje.model.Region;
import org.laje.model.Segment;
import org.laje.model.SupportLine;
import org.laje.plate.Plate;
import org.laje.plate.PlateSolution;

/** A line across which shear is checked, with the effective depth that sets its place and the width of its means. */
record ShearSection(Segment line, double depth) {
    /** Parallel to a support, at d from it on one side: -1 for the low one, 1 for the high one. */
    static ShearSection beside(DesignBasis basis, Reinforcement steel, SupportLine support, int side) {
        Axis across = support.line().axis().other();
        double d = steel.layer(BarLayer.of(basis.bays.isContinuous(support), across))
                .depth();
        return new ShearSection(support.line().moved(across.point(side * d, 0)), d);
    }

    /** On both sides of every support; and across each free border at d from a re-entrant end, where only a neck may be left. */
    static List<ShearSection> all(DesignBasis basis, Reinforcement steel) {
        List<ShearSection> sections = new ArrayList<>();
        for (SupportLine support : basis.plate.lines()) {
            sections.addAll(List.of(beside(basis, steel, support, -1), beside(basis, steel, support, 1)));
        }
        Region region = basis.plate.region();
        for (Border border : region.borders()) {
            Segment line = border.line();
            double d = steel.layer(BarLayer.of(false, line.axis())).depth();
            double share = Math.min(0.5, d / line.length());
            for (int end = 0; end <= 1; end++) {
                Point start = line.at(Math.abs(end - share));
                Point inward = border.outward().times(-1);
                ShearSection section = new ShearSection(
                        new Segment(
                                start,
                                start.plus(inward.times(region.room(region.nudgedInside(start), inward, 4 * d)))),
                        d);
                if (region.quadrantsFilled(line.at(end)) == 3 && section.isClear(basis)) {
                    sections.add(section);
                }
            }
        }
        return sections;
    }

    Axis across() {
        return line.axis().other();
    }

    /** The part within a distance of a point, measured along the line. */
    ShearSection near(Point point, double distance) {
        Axis axis = line.axis();
        return new ShearSection(
                new Segment(
                        axis.point(Math.max(line.low(), point.on(axis) - distance), line.level()),
                        axis.point(Math.min(line.high(), point.on(axis) + distance), line.level())),
                depth);
    }

    /** In a neck between two free borders, the twisting moments at its ends are shear that the plate's q leaves out. */
    double neckShear(Plate plate, PlateSolution solution) {
        boolean neck = line.length() <= 4 * depth
                && Stream.of(line.from(), line.to())
                        .allMatch(end -> plate.region().borders().stream()
                                        .anyMatch(border -> border.line().distanceTo(end) < 10 * Point.SAME)
                                && plate.lines().stream()
                                        .allMatch(support -> support.line().distanceTo(end) > 10 * Point.SAME));
        double run = line.to().on(line.axis()) - line.from().on(line.axis());
        return neck
                ? (solution.at(line.at(1e-4)).mxy()
                                - solution.at(line.at(1 - 1e-4)).mxy())
                        / run
                : 0;
    }

    /** Supports have their own sections, and concentrated forces have punching. */
    private boolean isClear(DesignBasis basis) {
        Stream<Point> forces = basis.slab.loads().stream()
                .flatMap(load ->
                        load.kind() instanceof Load.Concentrated force ? Stream.of(force.at()) : Stream.empty());
        return basis.plate.lines().stream().allMatch(support -> support.line().distanceTo(line.from()) > 0.99 * depth)
                && Stream.concat(basis.plate.columns().stream(), forces)
                        .allMatch(point -> line.distanceTo(point) > 2 * depth);
    }
}
