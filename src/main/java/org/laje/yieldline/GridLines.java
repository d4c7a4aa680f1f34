package org.laje.yieldline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.BarLayer;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;

/** Where the lines of the grid of nodes lie, in its frame. */
final class GridLines {
    private final Plate plate;
    private final List<PlateLoad> loads;
    private final Frame frame;
    private final double spacing;
    private final Function<Axis, List<Double>> faces;

    /** {@code faces} are those of the columns, which always get a line. */
    GridLines(Plate plate, List<PlateLoad> loads, Frame frame, double spacing, Function<Axis, List<Double>> faces) {
        this.faces = faces;
        this.plate = plate;
        this.loads = loads;
        this.frame = frame;
        this.spacing = spacing;
    }

    /** Through every corner and support of a slab whose sides all run along x and y, and near its loads and zone limits. */
    List<Double> throughAll(List<Segment> barriers, Capacities capacities, Axis axis) {
        Coordinates lines = new Coordinates();
        Stream.concat(barriers.stream().flatMap(line -> Stream.of(line.from(), line.to())), plate.columns().stream())
                .forEachOrdered(point -> lines.add(point.on(axis), Point.SAME));
        faces.apply(axis).forEach(face -> lines.add(face, Point.SAME));
        List<Point> wished = underLoads(axis);
        capacities.corners(BarLayer.of(true, axis)).forEach(wished::add);
        wished.forEach(point -> lines.add(point.on(axis), spacing / 2.5));
        return filled(lines);
    }

    /** For any other slab a line through every corner would crowd the grid, so only the chief places get one. */
    List<Double> throughChief(List<Segment> barriers, Axis axis) {
        Coordinates lines = new Coordinates();
        Box bounds = Box.holding(plate.region().edges().stream()
                .map(edge -> frame.local(edge.from()))
                .toList());
        List<Point> wished = new ArrayList<>();
        barriers.stream()
                .filter(line -> line.length() > 2 * spacing
                        && frame.follows(line)
                        && frame.local(line).axis() != axis)
                .sorted(Comparator.comparingDouble(Segment::length).reversed())
                .forEachOrdered(line -> wished.add(line.from()));
        wished.addAll(plate.columns());
        wished.addAll(underLoads(axis));
        lines.add(bounds.low().on(axis), 0);
        lines.add(bounds.high().on(axis), 0);
        faces.apply(axis).forEach(face -> lines.add(face, spacing / 50));
        wished.forEach(point -> lines.add(frame.local(point).on(axis), spacing / 1.5));
        lines.add(frame.local(plate.region().centroid()).on(axis), 2 * spacing);
        return filled(lines);
    }

    private List<Point> underLoads(Axis axis) {
        List<Point> places = new ArrayList<>();
        for (PlateLoad load : loads) {
            if (load instanceof PlateLoad.Force force) {
                places.add(0, force.at());
            } else if (load instanceof PlateLoad.Patch patch && patch.box().side(axis) < 2 * spacing) {
                patch.bySign(plate.region())
                        .forEach(part -> places.add(part.effectiveBox().centre()));
            } else if (load instanceof PlateLoad.Shaped shaped
                    && !shaped.area().isEmpty()
                    && shaped.area().bounds().side(axis) < 2 * spacing) {
                places.add(shaped.area().centroid());
            } else if (load instanceof PlateLoad.Line line
                    && frame.local(line.line()).nearestAxis() != axis
                    && (plate.region().isRectilinear()
                            || plate.region().borderUnder(line.line()).isEmpty())) {
                places.add(line.line().at(0.5));
            }
        }
        return places;
    }

    private List<Double> filled(Coordinates lines) {
        List<Double> main = lines.list();
        for (int k = 1; k < main.size(); k++) {
            double length = main.get(k) - main.get(k - 1);
            // An even count puts a node at mid-span.
            long count = length > 3.5 * spacing ? 2 * Math.round(length / spacing / 2) : Math.round(length / spacing);
            for (int step = 1; step < count; step++) {
                lines.add(main.get(k - 1) + length * step / count, 0);
            }
        }
        return lines.list();
    }
}
