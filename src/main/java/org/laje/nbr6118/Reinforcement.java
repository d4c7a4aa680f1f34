package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.model.Axis;
import org.laje.model.BarLayer;
import org.laje.model.Box;
import org.laje.model.DesignOptions;
import org.laje.model.Point;
import org.laje.plate.Extreme;
import org.laje.plate.Sense;
import org.laje.text.Unit;

/** The bars of the four layers. Each bottom layer is one mat; on each face the layer with the greater moment lies outermost. */
public final class Reinforcement {
    private final DesignBasis basis;
    private final @Nullable PlasticMoments plastic;
    private final Map<BarLayer, LayerSteel> layers = new EnumMap<>(BarLayer.class);
    private final Set<BarLayer> outerLayers = EnumSet.noneOf(BarLayer.class);

    /**
     * One layer.
     *
     * @param moment the greatest design moment anywhere
     * @param depth d at that place
     */
    public record LayerSteel(List<ZoneSteel> zones, Extreme moment, double depth) {
        /** The zone with the greatest moment. */
        public Optional<ZoneSteel> governing() {
            return zones.stream()
                    .max(Comparator.comparingDouble(zone -> zone.moment().value()));
        }

        public Optional<ZoneSteel> at(Point point) {
            return zones.stream()
                    .filter(zone -> zone.zone().box().distanceTo(point) <= Point.SAME)
                    .min(Comparator.comparingDouble(ZoneSteel::area));
        }
    }

    Reinforcement(DesignBasis basis, @Nullable PlasticMoments plastic) {
        this.basis = basis;
        this.plastic = plastic;
        for (boolean top : List.of(false, true)) {
            BarLayer alongX = BarLayer.of(top, Axis.X);
            double excess = moment(alongX, basis.bounds(), true).value()
                    - 0.999 * moment(alongX.crossing(), basis.bounds(), true).value();
            // Twisting alone loads both layers alike; the bars along the short span then go outside.
            BarLayer outer = excess >= 0 ? alongX : alongX.crossing();
            if (!top
                    && basis.bays.all().size() == 1
                    && basis.bays.all().get(0).span().cantilever()) {
                outer = BarLayer.of(false, basis.bays.all().get(0).span().axis());
            }
            layFace(outer);
            Axis inner = outer.axis().other();
            if (top
                    && basis.bays.cantilevers().stream()
                            .anyMatch(bay -> bay.span().axis() == inner)) {
                // The outer bars are secondary to the inner ones there, which were not yet known.
                layFace(outer);
            }
        }
    }

    public LayerSteel layer(BarLayer layer) {
        return Objects.requireNonNull(layers.get(layer));
    }

    /** The direction of the bars nearest one face. */
    public Axis outermost(boolean top) {
        return outerLayers.contains(BarLayer.of(top, Axis.X)) ? Axis.X : Axis.Y;
    }

    /** The bottom bars along an axis, which are one mat over the whole slab. */
    ZoneSteel bottomMat(Axis axis) {
        return layer(BarLayer.of(false, axis)).zones().get(0);
    }

    /** The top bars where the section hogs and has them, else the bottom ones. */
    ZoneSteel inTension(Axis axis, Point at, boolean hogs) {
        return layer(BarLayer.of(true, axis)).at(at).filter(top -> hogs).orElse(bottomMat(axis));
    }

    /** The steel for bending alone at the layer's governing section. */
    public Flexure.Need need(BarLayer layer) {
        return new Flexure(basis.strengths, layer(layer).depth)
                .need(Expression.found("M_d", layer(layer).moment.value(), Unit.KNM_M), "");
    }

    private void layFace(BarLayer outer) {
        outerLayers.add(outer);
        LayerSteel main = lay(
                outer,
                new BarChoice(
                        basis,
                        outer,
                        plastic != null,
                        0,
                        zone -> outer.isTop() ? crossedInCantilevers(outer, zone) : 0),
                true);
        double diameter = main.zones.stream()
                .mapToDouble(zone -> zone.bars().diameter())
                .max()
                .orElse(0);
        BarLayer inner = outer.crossing();
        lay(
                inner,
                new BarChoice(
                        basis,
                        inner,
                        plastic != null,
                        diameter,
                        zone -> inner.isTop()
                                ? crossedInCantilevers(inner, zone)
                                : bottomMat(outer.axis()).area()),
                false);
    }

    /** The heaviest main bars of a cantilever that a top zone crosses; 0 if none have been laid. */
    private double crossedInCantilevers(BarLayer layer, Zone zone) {
        List<ZoneSteel> crossing = layers.containsKey(layer.crossing()) ? layer(layer.crossing()).zones : List.of();
        return basis.bays.cantilevers().stream()
                .filter(bay -> bay.span().axis() != layer.axis())
                .flatMap(bay -> bay.box().intersection(zone.box()).stream())
                .flatMap(part ->
                        crossing.stream().filter(bars -> bars.zone().box().overlap(part) > Point.SAME))
                .mapToDouble(ZoneSteel::area)
                .max()
                .orElse(0);
    }

    private LayerSteel lay(BarLayer layer, BarChoice choice, boolean outer) {
        List<Zone> zones = layer.isTop()
                ? new TopZones(basis, layer.axis(), plastic).zones()
                : List.of(new Zone(basis.bounds(), bottomRole(layer.axis(), outer)));
        if (zones.isEmpty() && basis.options.layer(layer).fixesSteel()) {
            zones = List.of(new Zone(basis.bounds(), Zone.Role.DISCONTINUOUS));
        }
        List<ZoneSteel> chosen = joined(
                zones.stream()
                        .map(zone -> choice.choose(
                                zone,
                                moment(layer, zone.box(), zone.role() != Zone.Role.DISCONTINUOUS),
                                basis.envelope(Combination.FREQUENT)
                                        .extreme(new WoodArmer(layer), Sense.MAX, zone.box())
                                        .value(),
                                guard(layer)))
                        .toList(),
                layer.axis());
        LayerSteel steel = chosen.stream()
                .max(Comparator.comparingDouble(zone -> zone.moment().value()))
                .map(worst -> new LayerSteel(chosen, worst.moment(), worst.depth()))
                .orElseGet(() -> new LayerSteel(
                        chosen,
                        moment(layer, basis.bounds(), false),
                        choice.depth(basis.options.steel().diameters().get(0)).base()));
        layers.put(layer, steel);
        return steel;
    }

    /** Neighbouring bands with the same bars over the same stretch are one zone. */
    private static List<ZoneSteel> joined(List<ZoneSteel> zones, Axis axis) {
        List<ZoneSteel> joined = new ArrayList<>();
        for (ZoneSteel next : zones) {
            Box box = next.zone().box();
            Optional<ZoneSteel> twin = joined.stream()
                    .filter(known -> known.bars().equals(next.bars())
                            && known.zone().role() == next.zone().role()
                            && known.zone()
                                    .box()
                                    .high()
                                    .coincides(axis.point(
                                            box.high().on(axis), box.low().on(axis.other())))
                            && Math.abs(known.zone().box().side(axis) - box.side(axis)) < Point.SAME)
                    .findFirst();
            twin.ifPresent(joined::remove);
            joined.add(twin.map(known -> new ZoneSteel(
                            new Zone(
                                    Box.between(known.zone().box().low(), box.high()),
                                    next.zone().role()),
                            known.moment().value() >= next.moment().value() ? known.moment() : next.moment(),
                            Math.max(known.frequent(), next.frequent()),
                            next.bars(),
                            next.depthStep(),
                            next.area(),
                            next.least()))
                    .orElse(next));
        }
        return joined;
    }

    private Extreme moment(BarLayer layer, Box box, boolean mayBePlastic) {
        return plastic != null && mayBePlastic
                ? new Extreme(plastic.of(layer), box.centre(), false)
                : basis.envelope(Combination.ULTIMATE).extreme(new WoodArmer(layer), Sense.MAX, box);
    }

    /** One mat serves every bay, so it takes the role that asks for most in any of them. */
    private Zone.Role bottomRole(Axis axis, boolean outer) {
        List<Bays.Bay> bays = basis.bays.all();
        boolean allOneWay = bays.stream().allMatch(this::isOneWay);
        if (bays.stream()
                .anyMatch(bay -> bay.span().axis() == axis
                        && isOneWay(bay)
                        && (allOneWay || !bay.span().cantilever()))) {
            return Zone.Role.MAIN;
        }
        return allOneWay && !outer ? Zone.Role.SECONDARY : Zone.Role.TWO_WAY;
    }

    /** A cantilever, a bay with supports one way only, or one over twice as long as its span. */
    private boolean isOneWay(Bays.Bay bay) {
        Axis other = bay.span().axis().other();
        return !basis.bays.hasBareColumn(bay)
                && (bay.span().cantilever()
                        || basis.plate.lines().stream()
                                .allMatch(line -> line.line().axis() == other)
                        || (basis.plate.region().covers(bay.box())
                                && bay.box().side(other) > 2 * bay.span().length()));
    }

    /** From 2026, the permanent moment at the root of the cantilevers that run with a bottom layer. Over columns, 19.5.4 is the guard. */
    double guard(BarLayer layer) {
        if (layer.isTop() || basis.options.edition() != DesignOptions.Edition.NBR_2026) {
            return 0;
        }
        return basis.bays.cantilevers().stream()
                .filter(bay -> bay.span().axis() == layer.axis() && !basis.bays.hasBareColumn(bay))
                .mapToDouble(bay -> -basis.envelope(Combination.PERMANENT)
                        .extreme(WoodArmer.bending(layer.axis()), Sense.MIN, bay.box())
                        .value())
                .max()
                .orElse(0);
    }
}
