package org.laje.nbr6118.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.bending.Need;
import org.laje.nbr6118.layout.MeshExtras;
import org.laje.nbr6118.section.Section;
import org.laje.text.Unit;

/** One mesh over the whole bottom face, and the loose bars that it needs. */
record BottomMesh(Fabric fabric, List<BarGroup> extras, double price) {
    /** Prices are in kilograms of mesh. Offcuts have some use on a site, so they count for this share. */
    private static final double OFFCUT = 0.3;
    /** Cutting and laying one piece. */
    private static final double PIECE = 1;
    /** Whoever asks for mesh wants few loose bars: a kilogram of them, and each group. */
    private static final double LOOSE = 3;

    private static final double GROUP = 6;
    /** A mesh that makes the section brittle is the last resort. */
    private static final double BRITTLE = 1e6;

    /** The cheapest; empty if no mesh would do even with extras. {@code further} are needs that an earlier try missed. */
    static Optional<BottomMesh> cheapest(Demands demands, List<Need> further) {
        Ground ground = demands.ground();
        BarLayer outer = ground.isOuter(BarLayer.BOTTOM_X) ? BarLayer.BOTTOM_X : BarLayer.BOTTOM_Y;
        BarGroup mat = new BarGroup(
                outer.key() + ".mat.1",
                outer,
                BarGroup.Role.MAT,
                0,
                0,
                ground.axes().figure(Axis.X, ground.bounds(Axis.X)));
        MeshExtras extras = new MeshExtras(demands);
        BottomMesh best = null;
        for (MeshType type : MeshType.CATALOGUE.stream()
                .sorted(Comparator.comparingDouble(MeshType::mass))
                .toList()) {
            for (boolean lengthwise : List.of(true, false)) {
                Fabric fabric =
                        Fabric.of(type, lengthwise, mat, outer.crossing().key() + ".mat.1", BarGroup.Role.MAT);
                boolean dearer =
                        best != null && type.mass() * ground.framing().region().area() >= best.price;
                if (dearer
                        || !type.fits(ground.sections().thinnest())
                        || !fabric.groups().stream().allMatch(wires -> isMat(demands, wires))) {
                    continue;
                }
                Optional<List<BarGroup>> bars =
                        extras.over(lengthwise ? fabric.groups() : List.of(fabric.across(), fabric.along()), further);
                double price = bars.map(some -> price(demands, fabric, some)).orElse(Double.POSITIVE_INFINITY);
                if (price < (best == null ? Double.POSITIVE_INFINITY : best.price - 1e-6)) {
                    best = new BottomMesh(fabric, bars.orElseThrow(), price);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    List<BarGroup> groups() {
        return Stream.concat(fabric.groups().stream(), extras.stream()).toList();
    }

    /** Whether the wires are close enough for every duty of their layer. */
    private static boolean isMat(Demands demands, BarGroup wires) {
        Section section = demands.ground().sections().thinnest();
        return demands.of(wires.layer()).stream()
                .map(Need::duty)
                .distinct()
                .allMatch(duty -> Unit.CM.fromBase(wires.spacing())
                        <= duty.widestSpacing(section, BarLayer.BOTTOM_X).value() + 1e-9);
    }

    private static double price(Demands demands, Fabric fabric, List<BarGroup> extras) {
        Ground ground = demands.ground();
        MeshSchedule schedule = new MeshSchedule(ground, List.of(fabric));
        Placement placed = new Placement(
                ground, Stream.concat(fabric.groups().stream(), extras.stream()).toList());
        double loose = extras.stream()
                .mapToDouble(extra -> GROUP
                        + LOOSE
                                * Bars.DENSITY
                                * Bars.of(extra).area()
                                * ground.framing()
                                        .region()
                                        .within(extra.extent())
                                        .area())
                .sum();
        boolean brittle = fabric.groups().stream()
                .anyMatch(wires -> MeshLayout.isBrittle(
                        demands,
                        placed.at(wires.layer(), demands.peak(wires.layer()).at())));
        return schedule.mass()
                + OFFCUT * schedule.waste()
                + PIECE * schedule.pieces(false).size()
                + loose
                + (brittle ? BRITTLE : 0);
    }
}
