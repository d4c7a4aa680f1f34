package org.laje.nbr6118.layout;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;

/** The groups that the user placed, as the layout of the other layers sees them. */
final class OwnGroups {
    private OwnGroups() {}

    /** All but the distribution bars. */
    static List<BarGroup> main(Ground ground, BarLayer layer) {
        return given(ground, layer)
                .filter(group -> group.role() != BarGroup.Role.DISTRIBUTION)
                .toList();
    }

    /** False where the user has left a layer without bars. */
    static Predicate<Point> mayCover(Ground ground, BarLayer layer) {
        Placement placed = new Placement(ground, main(ground, layer));
        return at -> !ground.options().layer(layer).hasOwnGroups() || placed.covers(layer, at);
    }

    /** Layer by layer: the user's groups as they were given, or else the chosen ones. */
    static List<BarGroup> among(Ground ground, List<BarGroup> chosen) {
        return Stream.of(BarLayer.values())
                .flatMap(layer -> ground.options().layer(layer).hasOwnGroups()
                        ? given(ground, layer)
                        : chosen.stream().filter(group -> group.layer() == layer))
                .toList();
    }

    /** A rectangle that was drawn with its cover reaches the edges. */
    private static Stream<BarGroup> given(Ground ground, BarLayer layer) {
        return ground.options().layer(layer).ownGroups().stream()
                .map(group -> group.extent() instanceof Box box
                        ? group.over(toEdges(box, ground.framing().region()))
                        : group);
    }

    private static Box toEdges(Box box, Region region) {
        return box.sides().stream()
                .map(side -> {
                    double room = region.room(side.at(0.5), side.right(), Ground.AT_BORDER);
                    return side.moved(side.right().times(room < Ground.AT_BORDER ? room : 0))
                            .bounds();
                })
                .reduce(box, Box::around);
    }
}
