package org.laje.nbr6118.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Region;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.bending.Duty;
import org.laje.nbr6118.bending.Need;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.bending.Spot;
import org.laje.nbr6118.section.Section;
import org.laje.text.Unit;

/** Turns bands of loose top bars into strips of mesh, wherever the bars of a band are all alike and a mesh does their work. */
final class TopMeshes {
    /** A narrower band is quicker to lay as bars. */
    private static final double NARROWEST = 1;
    /** In kilograms: one more designation to order. */
    private static final double NEW_TYPE = 8;
    /** A mesh much heavier than the bars that it replaces is not worth it. */
    private static final double HEAVIEST = 2.5;
    /** How much further than the bars the wires may run at each end, since their bond is poorer. */
    private static final List<Double> GROWTHS = List.of(0.0, 0.1, 0.2, 0.3, 0.45, 0.6);
    /** In thicknesses: punching counts on the bars this near a corner. */
    private static final double ROUND_CORNER = 3;

    private final Reinforcement loose;
    private final Demands demands;
    private final Ground ground;
    private final List<Fabric> fabrics = new ArrayList<>();
    private List<BarGroup> groups;

    /** Only the bands of {@code layers} are turned, in that order. */
    TopMeshes(Reinforcement loose, List<BarLayer> layers) {
        this.loose = loose;
        this.demands = loose.demands();
        this.ground = demands.ground();
        this.groups = loose.placement().groups().stream()
                .filter(group -> group.layer().isTop())
                .toList();
        for (BarLayer layer : layers) {
            groups.stream()
                    .filter(group -> group.layer() == layer && mayTurn(group))
                    .toList()
                    .forEach(this::turn);
        }
    }

    List<Fabric> fabrics() {
        return fabrics;
    }

    /** Every top group, of wires or of bars. */
    List<BarGroup> groups() {
        return groups;
    }

    private boolean mayTurn(BarGroup band) {
        Box box = places(band);
        Region area = band.extent().region();
        return EnumSet.of(BarGroup.Role.SUPPORT, BarGroup.Role.CANTILEVER, BarGroup.Role.EDGE, BarGroup.Role.HOGGING)
                        .contains(band.role())
                && box.height() >= NARROWEST
                && area.area() > 0.999 * box.area()
                && loose.placement().sets().stream()
                                .filter(set -> band.equals(set.group()))
                                .count()
                        == 1
                && demands.duties().corners().stream()
                        .noneMatch(corner -> area.distanceTo(corner.at())
                                < ROUND_CORNER * ground.sections().thinnest().thickness());
    }

    private void turn(BarGroup band) {
        Box box = places(band);
        List<BarGroup> others = groups.stream()
                .filter(group -> !group.equals(band) && !ties(group, band))
                .toList();
        List<Spot> spots = Stream.of(band.layer(), band.layer().crossing())
                .flatMap(layer -> loose.layer(layer).spots().stream())
                .filter(spot -> spot.isMet()
                        && (spot.need().layer() == band.layer() || spot.need().duty() == Duty.SECONDARY))
                .filter(spot -> box.grown(0.01)
                        .contains(ground.axes()
                                .place(band.layer().axis(), spot.need().at())))
                .sorted(Comparator.comparingDouble(spot -> -spot.need().moment()))
                .toList();
        double heaviest = HEAVIEST * Bars.DENSITY * Bars.of(band).area();
        List<MeshType> types = MeshType.CATALOGUE.stream()
                .filter(type -> type.fits(ground.sections().thinnest()) && type.mass() <= heaviest)
                .sorted(Comparator.comparingDouble(type -> type.mass() * box.area()
                        + (fabrics.stream().anyMatch(laid -> laid.type().equals(type)) ? 0 : NEW_TYPE)))
                .toList();
        for (MeshType type : types) {
            Optional<Fabric> fabric = Stream.of(false, true)
                    .flatMap(lengthwise -> GROWTHS.stream()
                            .map(growth -> Fabric.of(
                                    type,
                                    lengthwise,
                                    grown(band, growth),
                                    band.id() + ".cross",
                                    BarGroup.Role.DISTRIBUTION))
                            .filter(some -> serves(some, others, spots))
                            .limit(1))
                    .min(Comparator.comparingDouble(some -> new MeshSchedule(ground, List.of(some)).mass()));
            if (fabric.isPresent()) {
                fabrics.add(fabric.get());
                groups = Stream.concat(others.stream(), fabric.get().groups().stream())
                        .toList();
                return;
            }
        }
    }

    private boolean serves(Fabric fabric, List<BarGroup> others, List<Spot> spots) {
        boolean lengthwise = fabric.across().role() == BarGroup.Role.DISTRIBUTION;
        BarGroup main = lengthwise ? fabric.along() : fabric.across();
        BarGroup cross = lengthwise ? fabric.across() : fabric.along();
        Section section = ground.sections().thinnest();
        Need tie = new Need(cross.layer(), main.extent().bounds().centre(), section, Duty.SECONDARY, 0, 0, 0, false);
        boolean light = main.role() == BarGroup.Role.EDGE || main.role() == BarGroup.Role.HOGGING;
        if (Unit.CM.fromBase(main.spacing())
                        > Duty.MAIN.widestSpacing(section, BarLayer.TOP_X).value() + 1e-9
                || (!light
                        && Bars.of(cross).area()
                                < demands.minimum()
                                        .area(
                                                tie,
                                                section.depth(cross.diameter(), main.diameter())
                                                        .base(),
                                                Bars.of(main).area()))) {
            return false;
        }
        Placement placed = new Placement(
                ground, Stream.concat(others.stream(), fabric.groups().stream()).toList());
        return spots.stream().allMatch(spot -> MeshLayout.meets(demands, placed, spot.need()))
                && bendsAsOne(placed.wires(main));
    }

    /** A panel is bent along a line, and only square. */
    private static boolean bendsAsOne(List<BarSet> wires) {
        return wires.size() == 1
                && !wires.get(0).varies()
                && wires.get(0).middle().hooks().stream().noneMatch(hook -> hook.bend() == Hook.Bend.HALF_TURN);
    }

    /** Whether a group is the band's own distribution bars. */
    private boolean ties(BarGroup group, BarGroup band) {
        Box own = ground.axes().bounds(band.layer().axis(), group.extent().loop());
        return group.role() == BarGroup.Role.DISTRIBUTION
                && !group.isWelded()
                && group.layer() == band.layer().crossing()
                && own.overlap(places(band)) > 0.8 * own.area();
    }

    private BarGroup grown(BarGroup band, double by) {
        Axis axis = band.layer().axis();
        Box box = places(band);
        Box slab = ground.bounds(axis);
        return band.over(ground.axes()
                .figure(
                        axis,
                        new Box(
                                Math.max(slab.x0(), box.x0() - by),
                                box.y0(),
                                Math.min(slab.x1(), box.x1() + by),
                                box.y1())));
    }

    private Box places(BarGroup group) {
        return ground.axes().bounds(group.layer().axis(), group.extent().loop());
    }
}
