package org.laje.nbr6118.bending;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.formula.Check;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.section.Durability;
import org.laje.plate.Extreme;
import org.laje.text.Unit;

/** The {@link CrackWidth} over the whole slab, with the bars as placed. */
public record CrackWidths(Reinforcement steel) {

    /** Where it is worst; none if there are no bars. */
    public List<Check> checks() {
        return Check.worst(Stream.of(BarLayer.values())
                .flatMap(this::candidates)
                .map(spot -> CrackWidth.of(durability(), spot.need(), spot.steel()))
                .toList());
    }

    /** The widest that {@link #checks} finds on one face; empty if it checks no bars there. */
    public Optional<Extreme> widest(boolean top) {
        return Stream.of(Axis.values())
                .flatMap(axis -> candidates(BarLayer.of(top, axis)))
                .map(spot -> new Extreme(
                        width(spot.need(), spot.steel()),
                        spot.need().at(),
                        spot.need().averaged()))
                .max(Comparator.comparingDouble(Extreme::value));
    }

    /** 0 where the face has no bars. */
    public double at(boolean top, Point point) {
        double widest = 0;
        for (Need need : steel.demands().onFace(top, point)) {
            Optional<ZoneSteel> bars =
                    need.frequent() > 0 ? steel.layer(need.layer()).at(need.at()) : Optional.empty();
            widest = Math.max(widest, bars.map(some -> width(need, some)).orElse(0.0));
        }
        return widest;
    }

    private Stream<Spot> candidates(BarLayer layer) {
        return steel.layer(layer).worstOfEachKind(spot -> spot.need().frequent()).stream();
    }

    private double width(Need need, ZoneSteel bars) {
        return CrackWidth.of(durability(), need, bars).ratio()
                * Unit.MM.toBase(durability().crackWidth());
    }

    private Durability durability() {
        return steel.demands().ground().sections().durability();
    }
}
