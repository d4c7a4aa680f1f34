package org.laje.nbr6118.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.BarGroup;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.bars.Placement;

/** Covers a fabric's wires with lapped pieces: strips a panel wide, each as long as the wires in it and cut at a panel's length. */
final class Tiling {
    /** A strip runs on over a shorter gap, which is cut out of it in place. */
    private static final double SHORTEST_GAP = 1;
    /** In centimetres: what the last piece of a row has beyond its lap, at the least, so that it is no mere fringe. */
    private static final int LEAST_GAIN = 20;
    /** Concrete that lacks less than this share of a piece leaves it whole. */
    private static final double WHOLE = 0.002;

    private final Ground ground;
    private final Fabric fabric;
    /** Each a box with no width, in the places of the panels' length. */
    private final List<Box> wires = new ArrayList<>();

    private final Box flat;
    /** With the bent ends laid flat. */
    private final Box unfolded;

    private record Span(double from, double to) {}

    private Tiling(Ground ground, Fabric fabric) {
        this.ground = ground;
        this.fabric = fabric;
        Placement placement = new Placement(ground, fabric.groups());
        List<Point> tips = new ArrayList<>();
        for (BarGroup group : fabric.groups()) {
            for (Bar wire : placement.wires(group).stream()
                    .flatMap(set -> set.bars().stream())
                    .toList()) {
                Point from = ground.axes().place(fabric.axis(), wire.run().from());
                Point to = ground.axes().place(fabric.axis(), wire.run().to());
                Point centimetre = new Segment(from, to).direction().times(fabric.isTop() ? 0.01 : 0);
                wires.add(Box.between(from, to));
                tips.add(from.minus(centimetre.times(wire.start().centimetres())));
                tips.add(to.plus(centimetre.times(wire.end().centimetres())));
            }
        }
        this.flat = wires.stream().reduce(Box::around).orElseThrow();
        this.unfolded = Box.holding(tips);
    }

    static List<Piece> of(Ground ground, Fabric fabric) {
        return new Tiling(ground, fabric).pieces();
    }

    private List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        for (Span strip : split(
                new Span(unfolded.y0(), unfolded.y1()),
                MeshType.WIDTH,
                fabric.lap(fabric.axis().other()))) {
            for (Span run : runs(strip)) {
                for (Span part : split(run, MeshType.LENGTH, fabric.lap(fabric.axis()))) {
                    Box cell = new Box(part.from, strip.from, part.to, strip.to);
                    // A top band is a rectangle, and keeps the cell's bent ends.
                    Optional<Box> cut =
                            fabric.isTop() ? Optional.of(cell) : within(cell).reduce(Box::around);
                    cut.filter(box -> box.area() > Point.SAME
                                    && pieces.stream()
                                            .noneMatch(laid -> laid.places().overlap(box) > box.area() - Point.SAME))
                            .ifPresent(box -> pieces.add(piece(box)));
                }
            }
        }
        return pieces;
    }

    /** Whole panels, and what is left. */
    private static List<Span> split(Span whole, int panel, int lap) {
        List<Span> parts = new ArrayList<>();
        double from = whole.from;
        while (Hook.inCentimetres(whole.to - from) > panel) {
            double to = Math.min(from + panel / 100.0, whole.to - LEAST_GAIN / 100.0);
            parts.add(new Span(from, to));
            from = to - lap / 100.0;
        }
        parts.add(new Span(from, whole.to));
        return parts;
    }

    private List<Span> runs(Span strip) {
        if (fabric.isTop()) {
            return List.of(new Span(unfolded.x0(), unfolded.x1()));
        }
        List<Span> runs = new ArrayList<>();
        for (Box wire : within(new Box(flat.x0(), strip.from, flat.x1(), strip.to))
                .sorted(Comparator.comparingDouble(Box::x0))
                .toList()) {
            if (runs.isEmpty() || wire.x0() > runs.get(runs.size() - 1).to + SHORTEST_GAP) {
                runs.add(new Span(wire.x0(), wire.x1()));
            } else {
                Span last = runs.remove(runs.size() - 1);
                runs.add(new Span(last.from, Math.max(last.to, wire.x1())));
            }
        }
        return runs;
    }

    private Stream<Box> within(Box cell) {
        return wires.stream()
                .filter(wire -> wire.x0() <= cell.x1()
                        && wire.x1() >= cell.x0()
                        && wire.y0() <= cell.y1()
                        && wire.y1() >= cell.y0())
                .map(wire -> new Box(
                        Math.max(wire.x0(), cell.x0()),
                        Math.max(wire.y0(), cell.y0()),
                        Math.min(wire.x1(), cell.x1()),
                        Math.min(wire.y1(), cell.y1())));
    }

    private Piece piece(Box cut) {
        Box places = cut.intersection(flat).orElse(cut);
        List<Integer> legs = Stream.of(
                        places.x0() - cut.x0(), cut.x1() - places.x1(), places.y0() - cut.y0(), cut.y1() - places.y1())
                .map(Hook::inCentimetres)
                .filter(leg -> leg > 0)
                .sorted()
                .toList();
        Box inside = places.intersection(ground.bounds(fabric.axis())).orElse(places);
        boolean trimmed = !fabric.isTop()
                && ground.framing()
                                .region()
                                .within(ground.axes().figure(fabric.axis(), inside))
                                .area()
                        < (1 - WHOLE) * inside.area();
        return new Piece(
                fabric, places, Hook.inCentimetres(cut.width()), Hook.inCentimetres(cut.height()), legs, trimmed);
    }
}
