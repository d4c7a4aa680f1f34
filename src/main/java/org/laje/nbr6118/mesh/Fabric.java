package org.laje.nbr6118.mesh;

import java.util.List;
import org.laje.geometry.Axis;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Hook;

/**
 * One mesh over one area of a face, before it is cut into pieces.
 *
 * @param along the group of the wires that run the panels' length
 */
public record Fabric(MeshType type, BarGroup along, BarGroup across) {
    /**
     * A mesh that takes the place of a group, whose name, role and extent its wires of that direction get.
     *
     * @param lengthwise whether those are the wires that run the panels' length
     */
    static Fabric of(MeshType type, boolean lengthwise, BarGroup main, String crossId, BarGroup.Role crossRole) {
        Bars own = lengthwise ? type.along() : type.across();
        Bars other = lengthwise ? type.across() : type.along();
        BarGroup first = new BarGroup(
                main.id(), main.layer(), main.role(), own.diameter(), own.spacing(), main.extent(), own.crossWire());
        BarGroup second = new BarGroup(
                crossId,
                main.layer().crossing(),
                crossRole,
                other.diameter(),
                other.spacing(),
                main.extent(),
                other.crossWire());
        return lengthwise ? new Fabric(type, first, second) : new Fabric(type, second, first);
    }

    public boolean isTop() {
        return along.layer().isTop();
    }

    /** The direction of the panels' length. */
    public Axis axis() {
        return along.layer().axis();
    }

    /** The drawing that it belongs on. Top strips cross one another, so they go by the direction of their main wires. */
    public BarSet.Plan plan() {
        BarLayer main = (along.role() == BarGroup.Role.DISTRIBUTION ? across : along).layer();
        return !isTop()
                ? BarSet.Plan.BOTTOM_MESH
                : main.axis() == Axis.X ? BarSet.Plan.TOP_X_MESH : BarSet.Plan.TOP_Y_MESH;
    }

    List<BarGroup> groups() {
        return List.of(along, across);
    }

    /**
     * In centimetres, of the wires that run one way. Main wires lap by three cross wires of each piece, and distribution wires by two
     * (20.5.2). So many whole spacings hold them wherever the pieces were cut.
     */
    public int lap(Axis way) {
        BarGroup lapped = way == axis() ? along : across;
        BarGroup crossing = way == axis() ? across : along;
        return Hook.inCentimetres((lapped.role() == BarGroup.Role.DISTRIBUTION ? 2 : 3) * crossing.spacing());
    }
}
