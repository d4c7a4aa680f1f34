package org.laje.file;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Limits;
import org.laje.model.limits.Range;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The {@code groups} of a layer, read and written: the bars that the user placed. */
final class GroupFormat {
    private static final List<String> KEYS = List.of("role", "diameter_mm", "spacing_cm", "from_m", "to_m", "outline");

    /** A band along a curved support has more sides, and shorter ones, than a slab may. */
    private static final int MOST_SIDES = 1000;

    private static final double SHORTEST_SIDE = 1e-4;

    private GroupFormat() {}

    /** Null if the layer has no such key. Each group is named by its place in the list. */
    static @Nullable List<BarGroup> read(Fields ofLayer, BarLayer layer) {
        if (!ofLayer.has("groups")) {
            return null;
        }
        List<BarGroup> groups = ofLayer.objects("groups", fields -> group(fields, layer));
        return IntStream.range(0, groups.size())
                .mapToObj(i -> groups.get(i).named(layer.key() + ".own." + (i + 1)))
                .toList();
    }

    static Node write(List<BarGroup> groups) {
        return Node.list(groups.stream().map(GroupFormat::write).toList(), 0);
    }

    private static Node write(BarGroup group) {
        return FigureFormat.put(
                Values.object()
                        .put("role", Words.of(group.role()))
                        .put("diameter_mm", Unit.MM.fromBase(group.diameter()))
                        .put("spacing_cm", Unit.CM.fromBase(group.spacing())),
                group.extent());
    }

    private static BarGroup group(Fields fields, BarLayer layer) {
        BarGroup.Role role = fields.only(KEYS).word("role", BarGroup.Role.usualIn(layer));
        if (role == BarGroup.Role.DISTRIBUTION && !layer.isTop()) {
            throw new InvalidInput("role", "error.groups.distribution");
        }

        return new BarGroup(
                "",
                layer,
                role,
                fields.number("diameter_mm", Range.DIAMETER),
                fields.number("spacing_cm", Range.SPACING),
                extent(fields));
    }

    private static Figure extent(Fields fields) {
        if (!fields.has("outline")) {
            Box box = fields.box();
            Limits.check(box);
            return box;
        }
        if (fields.has("from_m") || fields.has("to_m")) {
            throw new InvalidInput("outline", "error.either", "from_m, to_m", "outline");
        }
        List<Point> vertices = Limits.atMost(
                "outline",
                MOST_SIDES,
                fields.objects("outline", vertex -> vertex.only("at_m").point("at_m")));
        int count = vertices.size();
        List<Segment> sides = IntStream.range(0, count)
                .mapToObj(i -> new Segment(vertices.get(i), vertices.get((i + 1) % count)))
                .toList();
        if (count < 3
                || sides.stream().anyMatch(side -> side.length() < SHORTEST_SIDE)
                || Math.abs(Loop.through(vertices).signedArea()) < Point.SAME) {
            throw new InvalidInput("outline", "error.groups.outline");
        }
        for (int i = 2; i < count; i++) {
            for (int j = i == count - 1 ? 1 : 0; j < i - 1; j++) {
                List<Point> crossings = sides.get(i).crossings(sides.get(j));
                if (!crossings.isEmpty()) {
                    throw new InvalidInput("outline", "error.outline.crossing", j + 1, i + 1, crossings.get(0));
                }
            }
        }
        return Loop.through(vertices);
    }
}
