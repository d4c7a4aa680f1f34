package org.laje.model.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;

/**
 * One-way ribs laid side by side under walls that run along them.
 *
 * @param level of their middle
 * @param part the band of slab that they carry: one filler wide, and themselves
 */
public record Doubling(double level, Layout.Part part) {
    /** How far a band is drawn past the end of its ribs, so that a skew side cuts it. */
    private static final double PAST_END = 1;

    private record Under(Segment wall, double level, double from, double to) {}

    /** Walls too close for ribs of their own share a wider set. One that stands on a support needs none. */
    static List<Doubling> under(List<Segment> walls, Layout layout) {
        FloorSystem system = layout.system();
        Axis axis = system.onlyWay().orElseThrow();
        int usual = system.oneWay().underWalls();
        double spacing = layout.profile().rib(axis).spacing();
        List<Under> along = walls.stream()
                .filter(wall -> usual > 1
                        && wall.nearestAxis() == axis
                        && wall.bounds().side(axis.other()) < spacing
                        && layout.lines().stream()
                                        .mapToDouble(line -> wall.lengthAlong(line.curve(), Point.SAME))
                                        .sum()
                                < wall.length() - 0.01)
                .flatMap(wall -> reach(wall, layout.runs(axis), system.oneWay().continuous()))
                .sorted(Comparator.comparingDouble(Under::level))
                .toList();
        double band = spacing + (usual - 1) * system.pitch();
        List<List<Under>> sets = new ArrayList<>();
        for (Under next : along) {
            List<Under> set = sets.stream()
                    .filter(known -> known.stream()
                            .anyMatch(other -> next.level - other.level
                                    < (Math.min(next.to, other.to) > Math.max(next.from, other.from) + 0.01
                                            ? band
                                            : usual * system.pitch())))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (set.isEmpty()) {
                sets.add(set);
            }
            set.add(next);
        }
        List<Doubling> found = new ArrayList<>();
        sets.forEach(set -> found.add(of(set, layout, axis, found)));
        return found.stream().filter(some -> !some.part.region().isEmpty()).toList();
    }

    /** The lengths of rib that carry a wall. */
    private static Stream<Under> reach(Segment wall, RibRuns runs, boolean continuous) {
        Axis axis = runs.axis();
        double level = wall.at(0.5).on(axis.other());
        Box own = wall.bounds();
        return DoubleStream.of(runs.beside(level))
                .mapToObj(runs::at)
                .flatMap(List::stream)
                .flatMap(run -> (continuous
                                ? List.of(new RibRuns.Span(level, run.from(), run.to(), null, null))
                                : run.pieces())
                        .stream()
                                .filter(span -> Math.min(span.to(), own.high().on(axis))
                                        > Math.max(span.from(), own.low().on(axis)) + 0.01)
                                .map(span -> new Under(
                                        wall,
                                        level,
                                        span.from() - (span.from() == run.from() ? PAST_END : 0),
                                        span.to() + (span.to() == run.to() ? PAST_END : 0))));
    }

    private static Doubling of(List<Under> set, Layout layout, Axis axis, List<Doubling> earlier) {
        FloorSystem system = layout.system();
        double low = set.get(0).level;
        double high = set.get(set.size() - 1).level;
        int count = Math.max(system.oneWay().underWalls(), 1 + (int) Math.ceil((high - low) / system.pitch() - 1e-4));
        Profile profile = system.sideBySide(layout.profile().thickness(), count);
        Rib rib = profile.rib(axis);
        Point middle = set.get(0).wall.at(0.5);
        double level = (low + high) / 2;
        double before = layout.region().room(middle, axis.point(0, -1), rib.spacing()) + level - low;
        double after = layout.region().room(middle, axis.point(0, 1), rib.spacing() + high - low) - (level - low);
        DoubleUnaryOperator inside = half -> level + Math.max(0, half - before) - Math.max(0, half - after);
        double centre = inside.applyAsDouble(rib.spacing() / 2);
        Region band = Box.between(
                        axis.point(
                                set.stream().mapToDouble(Under::from).min().orElseThrow(), centre - rib.spacing() / 2),
                        axis.point(set.stream().mapToDouble(Under::to).max().orElseThrow(), centre + rib.spacing() / 2))
                .region();
        Region own = layout.region().within(band);
        for (Region piece : own.pieces()) {
            if (set.stream().allMatch(under -> piece.partsOf(under.wall).isEmpty())) {
                own = own.without(piece);
            }
        }
        for (Layout.Part other : Stream.concat(
                        layout.zones().stream(), earlier.stream().map(Doubling::part))
                .toList()) {
            own = own.without(other.region());
        }
        return new Doubling(inside.applyAsDouble(count * system.pitch() / 2), new Layout.Part(own, profile));
    }
}
