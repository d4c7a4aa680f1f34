package org.laje.nbr6118.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.geometry.Axis;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.CrackWidth;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.bending.Need;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.bending.Spot;
import org.laje.text.Unit;

/** A slab's steel with welded mesh wherever one will do, and the meshes in it. */
public record MeshLayout(Reinforcement steel, List<Fabric> fabrics) {
    private static final int MOST_TRIES = 3;

    /**
     * From the same slab in loose bars, which stay as they are unless the user asked for mesh. They also stay on a face whose bars the
     * user gave, and in a slab with steps or ribs, which a flat panel cannot follow.
     */
    public static MeshLayout of(Reinforcement loose) {
        Ground ground = loose.demands().ground();
        MeshLayout layout = new MeshLayout(loose, List.of());
        if (ground.options().reinforcement() != DesignOptions.Supply.MESH
                || !ground.framing().layout().zones().isEmpty()
                || !ground.framing().layout().system().isSolid()) {
            return layout;
        }
        layout = isFree(ground, false) ? layout.withBottom() : layout;
        return isFree(ground, true) ? layout.withTop() : layout;
    }

    private static boolean isFree(Ground ground, boolean top) {
        return Stream.of(Axis.values())
                .map(axis -> ground.options().layer(BarLayer.of(top, axis)))
                .allMatch(choice -> choice.area() == null
                        && choice.diameter() == null
                        && choice.spacing() == null
                        && !choice.hasOwnGroups());
    }

    /** The checks read the field beside each extra too; what they find lacking there is taken into another try. */
    private MeshLayout withBottom() {
        List<Need> missed = new ArrayList<>();
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Optional<BottomMesh> bottom = BottomMesh.cheapest(steel.demands(), missed);
            if (bottom.isEmpty()) {
                break;
            }
            MeshLayout trial =
                    with(false, bottom.get().groups(), List.of(bottom.get().fabric()));
            List<Need> lacking = trial.lacking(false);
            if (lacking.isEmpty()) {
                return trial;
            }
            missed.addAll(lacking);
        }
        return this;
    }

    /** A mesh in the outer layer lowers the bars that cross it; if those then fall short, the outer layer stays loose. */
    private MeshLayout withTop() {
        BarLayer outer = BarLayer.of(true, steel.outermost(true));
        for (List<BarLayer> layers : List.of(List.of(outer, outer.crossing()), List.of(outer.crossing()))) {
            TopMeshes top = new TopMeshes(steel, layers);
            if (top.fabrics().isEmpty()) {
                break;
            }
            MeshLayout trial = with(true, top.groups(), top.fabrics());
            if (trial.lacking(true).isEmpty()) {
                return trial;
            }
        }
        return this;
    }

    private MeshLayout with(boolean top, List<BarGroup> face, List<Fabric> more) {
        List<BarGroup> groups = Stream.concat(
                        steel.placement().groups().stream()
                                .filter(group -> group.layer().isTop() != top),
                        face.stream())
                .sorted(Comparator.comparing(BarGroup::layer).thenComparing(BarGroup::role))
                .toList();
        return new MeshLayout(
                new Reinforcement(steel.demands(), groups),
                Stream.concat(fabrics.stream(), more.stream()).toList());
    }

    private List<Need> lacking(boolean top) {
        return Stream.of(Axis.values())
                .flatMap(axis -> steel.layer(BarLayer.of(top, axis)).spots().stream())
                .filter(spot -> !spot.isMet())
                .map(Spot::need)
                .toList();
    }

    /** Whether steel as placed meets a need: in strength, least area, ductility and crack width. */
    static boolean meets(Demands demands, Placement placed, Need need) {
        ZoneSteel steel = placed.at(need.layer(), need.at());
        return steel.area() > 0
                && steel.capacity() >= need.moment()
                && steel.laid() >= demands.minimum().area(need, steel.depth(), demands.crossing(need, placed))
                && !isBrittle(demands, steel)
                && (need.frequent() == 0
                        || CrackWidth.of(demands.ground().sections().durability(), need, steel)
                                        .ratio()
                                <= 1);
    }

    static boolean isBrittle(Demands demands, ZoneSteel steel) {
        return steel.flexure()
                        .axisRatio(Expression.found("A_s", steel.laid(), Unit.CM2_M))
                        .value()
                > steel.strengths().ductilityLimit(demands.isPlastic());
    }
}
