package org.laje.calculation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.model.limits.InvalidInput;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.OneWayOptions;
import org.laje.model.system.Products;
import org.laje.model.system.Rib;
import org.laje.nbr6120.SelfWeight;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * The lightest slab of one kind in which no check fails, for the same plan, loads and materials.
 *
 * @param reason why there is none; else empty
 */
public record Alternative(FloorSystem.Type type, Optional<Calculation> found, Text reason) {
    private static final double USUAL_FLANGE = 0.05;

    /** Solid, lattice and waffle. */
    public static List<Alternative> of(Calculation calculation) {
        return Stream.of(FloorSystem.Type.values())
                .map(type -> of(calculation, type))
                .toList();
    }

    public static Alternative of(Calculation calculation, FloorSystem.Type type) {
        return attempt(type, () -> switch (type) {
            case SOLID -> ThicknessSearch.byCentimetres(calculation, FloorSystem.solid());
            case LATTICE -> lattice(calculation);
            case RIBBED -> waffle(calculation);
        });
    }

    private static Alternative attempt(FloorSystem.Type type, Supplier<Optional<Calculation>> search) {
        try {
            Optional<Calculation> found = search.get();
            return new Alternative(type, found, found.isPresent() ? Text.literal("") : Text.of("alternative.none"));
        } catch (InvalidInput refused) {
            return new Alternative(type, Optional.empty(), refused.reason());
        }
    }

    /** Along whichever axis is lighter, and of two alike with less steel. A slab that is not of joists gets the lightest listed filler. */
    private static Optional<Calculation> lattice(Calculation calculation) {
        List<InvalidInput> refusals = new ArrayList<>();
        List<Calculation> found = new ArrayList<>();
        for (Axis along : Axis.values()) {
            List<Build> heights = Build.heightsOf(joists(calculation.slab().system(), along));
            try {
                heights.get(0).appliedTo(calculation);
                ThicknessSearch.first(calculation, heights, ThicknessSearch.byConcrete())
                        .ifPresent(found::add);
            } catch (InvalidInput refused) {
                refusals.add(refused);
            }
        }
        if (refusals.size() == Axis.values().length) {
            throw refusals.get(0);
        }
        return found.stream()
                .min(Comparator.comparingDouble((Calculation some) -> SelfWeight.usual(some.slab()))
                        .thenComparingDouble(some -> some.design().schedule().mass()));
    }

    private static FloorSystem.Joists joists(FloorSystem given, Axis along) {
        if (given instanceof FloorSystem.Joists own) {
            return new FloorSystem.Joists(
                    along, own.flange(), own.filler(), own.spacing(), own.base(), null, own.oneWay());
        }
        Products.Filler filler =
                Collections.min(Products.FILLERS, Comparator.comparingDouble(Products.Filler::unitWeight));
        double base = FloorSystem.Joists.USUAL_BASE;
        return new FloorSystem.Joists(
                along,
                USUAL_FLANGE,
                filler.unitWeight(),
                Unit.CM.toBase(Unit.CM.fromBase(base) + Unit.CM.fromBase(filler.width())),
                base,
                null,
                new OneWayOptions(false, OneWayOptions.USUAL.underWalls()));
    }

    private static Optional<Calculation> waffle(Calculation calculation) {
        Rib any = Products.MOULDS.get(0).rib();
        FloorSystem.Ribbed like = calculation.slab().system() instanceof FloorSystem.Ribbed own
                        && own.ribs().size() == 2
                ? own
                : new FloorSystem.Ribbed(
                        USUAL_FLANGE,
                        0,
                        Map.of(Axis.X, any, Axis.Y, any),
                        FloorSystem.Torsion.RIBS,
                        OneWayOptions.USUAL);
        List<List<Build>> ranges = Build.mouldsUnder(like);
        ranges.get(0).get(0).appliedTo(calculation);
        return ThicknessSearch.bestOfRanges(calculation, ranges, ThicknessSearch.byConcrete());
    }
}
