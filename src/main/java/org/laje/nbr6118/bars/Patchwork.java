package org.laje.nbr6118.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Box;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.section.Section;

/** Cuts one layer into rectangles of like steel. From an end within the slab a bar gains its strength in stairs, over lb; skew limits become stairs too. */
final class Patchwork {
    private static final double STAIR = 0.2;
    private static final List<Double> SHARES = List.of(0.5, 1.0);

    /** So that a line along a border lies within the patch. */
    private static final double PAST_BORDER = 1e-3;

    private final Placement placement;
    private final Ground ground;
    private final BarLayer layer;
    private final List<Placement.Placed> groups;
    private final Rows concrete;
    private final List<Rows> zones;

    /** A stretch over which at least a share of a group is anchored. */
    private record Piece(double from, double to, Placement.Placed group, double share) {}

    Patchwork(Placement placement, BarLayer layer, List<Placement.Placed> groups) {
        this.placement = placement;
        this.ground = placement.ground();
        this.layer = layer;
        this.groups = groups;
        this.concrete = ground.concrete(layer.axis());
        this.zones = ground.zones(layer.axis());
    }

    Map<Box, ZoneSteel> patches() {
        Map<Box, ZoneSteel> patches = new LinkedHashMap<>();
        double[] levels = levels();
        for (int k = 1; k < levels.length; k++) {
            double low = levels[k - 1];
            double level = (low + levels[k]) / 2;
            List<Piece> pieces = pieces(level, levels[k] - low);
            Coordinates limits = new Coordinates();
            pieces.forEach(piece -> DoubleStream.of(piece.from, piece.to).forEach(at -> limits.add(at, Point.SAME)));
            zones.forEach(zone -> zone.at(level)
                    .forEach(row -> DoubleStream.of(row.from().at(), row.to().at())
                            .forEach(at -> limits.add(at, 2 * PAST_BORDER))));
            double[] cuts = limits.array();
            for (int i = 1; i < cuts.length; i++) {
                double middle = (cuts[i - 1] + cuts[i]) / 2;
                List<Placement.Share> shares = groups.stream()
                        .flatMap(group -> pieces.stream()
                                .filter(piece -> piece.group.equals(group) && piece.from < middle && middle < piece.to)
                                .max(Comparator.comparingDouble(Piece::share))
                                .stream())
                        .map(piece -> new Placement.Share(piece.group, piece.share))
                        .toList();
                if (!shares.isEmpty()) {
                    add(
                            patches,
                            new Box(cuts[i - 1], low, cuts[i], levels[k]),
                            placement.sum(layer, sectionAt(middle, level), shares));
                }
            }
        }
        return patches;
    }

    /** Joined to the one below it, if that is alike. */
    private static void add(Map<Box, ZoneSteel> patches, Box box, ZoneSteel steel) {
        Optional<Box> below = patches.entrySet().stream()
                .filter(known -> known.getKey().high().coincides(new Point(box.x1(), box.y0()))
                        && Math.abs(known.getKey().x0() - box.x0()) < Point.SAME
                        && known.getValue().capacity() == steel.capacity())
                .map(Map.Entry::getKey)
                .findFirst();
        below.ifPresent(patches::remove);
        patches.put(below.map(box::around).orElse(box), steel);
    }

    private double[] levels() {
        Coordinates levels = new Coordinates();
        List<Rows> all = Stream.of(groups.stream().map(Placement.Placed::extent), zones.stream(), Stream.of(concrete))
                .flatMap(rows -> rows)
                .toList();
        all.forEach(rows -> DoubleStream.of(rows.bounds().y0(), rows.bounds().y1())
                .forEach(level -> levels.add(level, Point.SAME)));
        all.stream()
                .filter(rows -> !rows.hasSkewSides())
                .flatMapToDouble(Rows::levels)
                .forEach(level -> levels.add(level, Point.SAME));
        if (all.stream().anyMatch(Rows::hasSkewSides)) {
            Box bounds = concrete.bounds();
            int stairs = (int) Math.ceil(bounds.height() / STAIR);
            IntStream.range(1, stairs).forEach(k -> levels.add(bounds.y0() + bounds.height() * k / stairs, STAIR / 4));
        }
        return levels.array();
    }

    private List<Piece> pieces(double level, double width) {
        List<Piece> pieces = new ArrayList<>();
        for (Placement.Placed group : groups) {
            for (Rows.Stretch row : group.extent().at(level)) {
                for (double share : SHARES) {
                    double from = row.from().at() + lost(group, row.from(), level, width, -1, share);
                    double to = row.to().at() - lost(group, row.to(), level, width, 1, share);
                    if (to > from) {
                        pieces.add(new Piece(from, to, group, share));
                    }
                }
            }
        }
        return pieces;
    }

    /** The length at one end that does not count; negative at a border, which the patch must reach. */
    private double lost(Placement.Placed group, Rows.Limit end, double level, double width, int sign, double share) {
        Point place = new Point(end.at(), level);
        Rows.Stretch slab = group.bed().rows(layer.axis()).through(place, 0);
        double room = slab == null ? 0 : group.bed().room(layer.axis(), place, sign);
        return room > Ground.AT_BORDER
                ? share
                        * ground.anchorage(group.group().isWelded())
                                .length(
                                        sectionAt(end.at(), level),
                                        group.group().diameter(),
                                        layer.isTop())
                                .base()
                : -room - PAST_BORDER - Math.abs(end.slope()) * width / 2;
    }

    private Section sectionAt(double along, double level) {
        return ground.sections().at(ground.axes().point(layer.axis(), new Point(along, level)));
    }
}
