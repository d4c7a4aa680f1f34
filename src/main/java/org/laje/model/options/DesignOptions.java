package org.laje.model.options;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.model.system.FloorSystem;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * The choices for the design to NBR 6118.
 *
 * @param cover null for the exposure class's
 * @param loadAge in months
 * @param deflectionMethod null in a file that does not say
 * @param criticalFrequency in Hz; null to follow the slab's use
 * @param diameters those that the program may choose; empty for any
 */
public record DesignOptions(
        Edition edition,
        Use use,
        Exposure exposure,
        @Nullable Double cover,
        Steel steel,
        double loadAge,
        Cracking crackingUnder,
        @Nullable DeflectionMethod deflectionMethod,
        double precamber,
        @Nullable Double criticalFrequency,
        Basis basis,
        Walls walls,
        Map<BarLayer, LayerChoice> layers,
        List<Double> diameters,
        Supply reinforcement,
        PunchingSteel punchingSteel,
        StudLimits studLimits,
        FireOptions fire) {
    public static final DesignOptions USUAL = new DesignOptions(
            Edition.NBR_2026,
            Use.FLOOR,
            Exposure.II,
            null,
            Steel.CA_50,
            1,
            Cracking.RARE,
            null,
            0,
            null,
            Basis.ELASTIC,
            Walls.CONCRETE,
            Map.of(),
            List.of(),
            Supply.BARS,
            PunchingSteel.NONE,
            StudLimits.NONE,
            FireOptions.NONE);

    /** An edition of NBR 6118. */
    public enum Edition {
        NBR_2026,
        NBR_2023,
        NBR_2014;

        public String year() {
            return name().substring("NBR_".length());
        }

        public String title() {
            return "NBR 6118:" + year();
        }
    }

    /** What sets the least thickness. Vehicles weigh up to 30 kN, heavy ones more. */
    public enum Use {
        FLOOR,
        ROOF,
        VEHICLES,
        HEAVY_VEHICLES
    }

    /** The environmental exposure class. */
    public enum Exposure {
        I,
        II,
        III,
        IV
    }

    /** The combination whose moment decides how cracked the slab is. */
    public enum Cracking {
        RARE,
        QUASI_PERMANENT
    }

    /** How cracking enters the deflection. */
    public enum DeflectionMethod {
        /** The beam formula for one span of a plain rectangle, and else point by point. */
        AUTO,
        BRANSON,
        NONLINEAR
    }

    /** What the rigid supports are made of. */
    public enum Walls {
        CONCRETE,
        MASONRY;

        /** In kN/m for each metre of wall. */
        public double stiffness() {
            return this == CONCRETE ? 1e6 : 2e5;
        }
    }

    /** How the steel comes to the site. With mesh, the loose bars that remain are of {@link #steel}. */
    public enum Supply {
        BARS,
        MESH
    }

    /** What may be added against punching, where it is needed. */
    public enum PunchingSteel {
        NONE,
        STUDS,
        STIRRUPS
    }

    /** Which moments the bars are sized for. */
    public enum Basis {
        ELASTIC,
        PLASTIC
    }

    public DesignOptions {
        Range.COVER.checkIfGiven("cover_cm", cover);
        Range.AGE.check("loadAge_months", loadAge);
        Range.PRECAMBER.check("precamber_mm", precamber);
        Range.FREQUENCY.checkIfGiven("criticalFrequency_Hz", criticalFrequency);
        layers = layers.entrySet().stream()
                .filter(layer -> !layer.getValue().equals(LayerChoice.AUTOMATIC))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        layers.forEach(
                (layer, choice) -> checkSold(steel, choice.diameter(), "layers." + layer.key() + ".diameter_mm"));
        layers.forEach((layer, choice) -> {
            for (int i = 0; i < choice.ownGroups().size(); i++) {
                checkSold(
                        steel,
                        choice.ownGroups().get(i).diameter(),
                        "layers." + layer.key() + ".groups[" + i + "].diameter_mm");
            }
        });
        diameters.forEach(diameter -> checkSold(steel, diameter, "diameters_mm"));
        diameters = diameters.stream().distinct().sorted().toList();
    }

    private static void checkSold(Steel steel, @Nullable Double diameter, String field) {
        if (diameter != null && !steel.diameters().contains(diameter)) {
            throw new InvalidInput(
                    field,
                    "error.diameter",
                    steel.title(),
                    Text.joined(
                            "; ", steel.diameters().stream().map(Unit.MM::given).toList()));
        }
    }

    /** Thinnest first. Wires under 5 mm bend underfoot, so they are chosen only if the user lists them. */
    public List<Double> allowedDiameters() {
        return diameters.isEmpty()
                ? steel.diameters().stream().filter(size -> size >= 0.005).toList()
                : diameters;
    }

    public LayerChoice layer(BarLayer layer) {
        return layers.getOrDefault(layer, LayerChoice.AUTOMATIC);
    }

    /** With every layer left to the program. */
    public DesignOptions automatic(Basis other) {
        return changed(deflectionMethod, other, Map.of());
    }

    public DesignOptions with(DeflectionMethod method) {
        return changed(method, basis, layers);
    }

    private DesignOptions changed(
            @Nullable DeflectionMethod method, Basis otherBasis, Map<BarLayer, LayerChoice> otherLayers) {
        return new DesignOptions(
                edition,
                use,
                exposure,
                cover,
                steel,
                loadAge,
                crackingUnder,
                method,
                precamber,
                criticalFrequency,
                otherBasis,
                walls,
                otherLayers,
                diameters,
                reinforcement,
                punchingSteel,
                studLimits,
                fire);
    }

    public void checkFits(double thickness) {
        layers.forEach((layer, choice) -> {
            Double depth = choice.depth();
            if (depth != null && depth >= thickness) {
                throw new InvalidInput(
                        "design.layers." + layer.key() + ".d_cm", "error.depth", Unit.CM.given(thickness));
            }
        });
    }

    /** The bars of a rib lie in it, so they cannot be drawn freely; and across one-way ribs there is only the topping's mesh. */
    public static boolean mayBeDrawn(BarLayer layer, FloorSystem system) {
        return system.isSolid() || (layer.isTop() && system.ribs().containsKey(layer.axis()));
    }

    public void checkSuits(FloorSystem system) {
        for (BarLayer layer : BarLayer.values()) {
            if (!mayBeDrawn(layer, system) && layer(layer).hasOwnGroups()) {
                throw new InvalidInput("design.layers." + layer.key() + ".groups", "error.ribs.groups");
            }
        }
    }
}
