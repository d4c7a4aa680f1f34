package org.laje.nbr6118.bending;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Flexure;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.plate.Extreme;

/** Groups of bars, whoever chose them, set against the slab's needs. Every check asks here what steel acts where. */
public final class Reinforcement {
    private final Demands demands;
    private final Placement placement;

    /** Without the user's distribution bars: they have no hooks, so they cannot stand in for main bars. */
    private final Placement mainBars;

    private final Map<BarLayer, LayerSteel> layers = new EnumMap<>(BarLayer.class);

    /** One layer. */
    public final class LayerSteel {
        private final BarLayer layer;
        private final List<Spot> spots;
        private final Optional<Spot> governing;

        private LayerSteel(BarLayer layer) {
            this.layer = layer;
            Stream<Need> beside = placement.groups().stream()
                    .filter(group -> group.layer() == layer)
                    .flatMap(group -> demands.beside(group).stream());
            this.spots = Stream.concat(demands.of(layer).stream(), beside)
                    .map(Reinforcement.this::spot)
                    .toList();
            double greatest = spots.stream()
                    .mapToDouble(spot -> spot.need().moment())
                    .max()
                    .orElse(0);
            this.governing = spots.stream()
                    .filter(spot -> spot.need().moment() >= greatest - Point.SAME
                            && spot.steel().area() > 0)
                    .min(Comparator.comparingDouble((Spot spot) -> spot.steel().laid())
                            .thenComparingDouble(spot -> -spot.steel().area()));
        }

        /** Every need, with its steel. */
        public List<Spot> spots() {
            return spots;
        }

        /** The one with the greatest moment, if it has bars. */
        public Optional<Spot> governing() {
            return governing;
        }

        /** The greatest design moment anywhere. */
        public Extreme moment() {
            return governing
                    .map(Spot::need)
                    .filter(need -> need.moment() > demands.peak(layer).value())
                    .map(need -> new Extreme(need.moment(), need.at(), need.averaged()))
                    .orElse(demands.peak(layer));
        }

        /** d at that place; with no bars, what the thinnest would have. */
        public double depth() {
            return governing
                    .map(Spot::steel)
                    .orElseGet(() -> placement.at(layer, moment().at()))
                    .depth();
        }

        /** Empty where no bar is anchored. */
        public Optional<ZoneSteel> at(Point point) {
            return Optional.of(placement.at(layer, point)).filter(steel -> steel.area() > 0);
        }

        /** One spot for each kind of section, duty and bars. */
        List<Spot> worstOfEachKind(ToDoubleFunction<Spot> measure) {
            record Kind(Section section, Duty duty, List<Bars> bars) {}
            Map<Kind, Spot> worst = new LinkedHashMap<>();
            for (Spot spot : spots()) {
                if (spot.steel().area() > 0) {
                    worst.merge(
                            new Kind(
                                    spot.need().section(),
                                    spot.need().duty(),
                                    spot.steel().bars()),
                            spot,
                            BinaryOperator.maxBy(Comparator.comparingDouble(measure)));
                }
            }
            return List.copyOf(worst.values());
        }
    }

    public Reinforcement(Demands demands, List<BarGroup> groups) {
        this(demands, groups, List.of());
    }

    public Reinforcement(Demands demands, List<BarGroup> groups, List<RibBars> ribs) {
        this.demands = demands;
        this.placement = new Placement(demands.ground(), groups, ribs);
        List<BarGroup> main = groups.stream()
                .filter(group -> group.role() != BarGroup.Role.DISTRIBUTION
                        || !demands.ground().options().layer(group.layer()).hasOwnGroups())
                .toList();
        this.mainBars = main.size() == groups.size() ? placement : new Placement(demands.ground(), main, ribs);
        Stream.of(BarLayer.values()).forEach(layer -> layers.put(layer, new LayerSteel(layer)));
    }

    public Demands demands() {
        return demands;
    }

    public Placement placement() {
        return placement;
    }

    /** The directions of the bars, which every axis here refers to. */
    public BarAxes axes() {
        return demands.ground().axes();
    }

    public LayerSteel layer(BarLayer layer) {
        return Objects.requireNonNull(layers.get(layer));
    }

    /** The direction of the bars nearest one face. */
    public Axis outermost(boolean top) {
        return demands.ground().isOuter(BarLayer.of(top, Axis.X)) ? Axis.X : Axis.Y;
    }

    /** The top bars where the section hogs and has them, else the bottom ones, whose area may be 0. */
    public ZoneSteel inTension(Axis axis, Point at, boolean hogs) {
        return (hogs ? layer(BarLayer.of(true, axis)).at(at) : Optional.<ZoneSteel>empty())
                .orElseGet(() -> placement.at(BarLayer.of(false, axis), at));
    }

    /** The greatest moment among the needs that a group serves, with the fewest other groups; empty if it serves none. */
    public Optional<Spot> governing(BarGroup group) {
        Region extent = group.extent().region();
        return layer(group.layer()).spots.stream()
                .filter(spot -> spot.steel().bars().contains(Bars.of(group))
                        && extent.contains(spot.need().at()))
                .filter(spot -> group.role() != BarGroup.Role.DISTRIBUTION
                        || spot.need().duty() == Duty.SECONDARY)
                .min(Comparator.comparingInt((Spot spot) -> spot.steel().bars().size())
                        .thenComparingDouble(spot -> -spot.need().moment()));
    }

    /** The steel for bending alone at the layer's governing section, on the width of {@link #cut}. */
    public Flexure.Need need(BarLayer layer) {
        CrossSection cut = cut(layer);
        return layer(layer)
                .governing()
                .map(Spot::steel)
                .filter(steel -> steel.meshShare() > 0)
                .map(ZoneSteel::flexure)
                .orElseGet(() -> cut.flexure(layer(layer).depth()))
                .need(cut.moment("M_d", layer(layer).moment().value()), "");
    }

    /** Where the layer's moment is greatest. */
    public CrossSection cut(BarLayer layer) {
        return layer(layer)
                .governing()
                .map(spot -> spot.need().cut())
                .filter(cut -> !demands.ground().framing().layout().system().isSolid())
                .orElseGet(() -> demands.ground()
                        .sections()
                        .at(layer(layer).moment().at())
                        .cut(layer));
    }

    public boolean isPlastic() {
        return demands.isPlastic();
    }

    private Spot spot(Need need) {
        ZoneSteel steel = (need.duty() == Duty.SECONDARY ? placement : mainBars).at(need.layer(), need.at());
        double crossing = demands.crossing(need, placement);
        // Depths that differ by a hair, as where two groups overlap, share one minimum.
        double depth = steel.bars().size() > 1 ? Math.ceil(steel.depth() * 1e4) / 1e4 : steel.depth();
        return new Spot(need, steel, crossing, demands.minimum().area(need, depth, crossing));
    }
}
