package org.laje.nbr6118.section;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.laje.formula.Step;
import org.laje.model.options.BarLayer;
import org.laje.model.system.Profile;
import org.laje.plate.RibShape;

/** Ribs under a flange. Across one-way ribs there is only the flange. */
final class RibbedSection implements Section {
    private final Profile profile;
    private final Details details;
    private final Strengths strengths;
    private final double volume;
    private final Map<BarLayer, CrossSection> cuts = new EnumMap<>(BarLayer.class);

    /**
     * What all the ribs of a slab share.
     *
     * @param soffitCover that of the bottom bars, which in a precast joist is less than the rest
     * @param stirrup the diameter of the stirrups round the bars; 0 if there are none
     * @param sagging the distance a between the points of no moment, which limits the flange that works (14.6.2.2)
     */
    record Details(double cover, double soffitCover, double stirrup, double sagging) {}

    RibbedSection(Profile profile, Details details, Strengths strengths) {
        this.profile = profile;
        this.details = details;
        this.strengths = strengths;
        this.volume = RibShape.concrete(profile).base();
        for (BarLayer layer : BarLayer.values()) {
            cuts.put(
                    layer,
                    profile.ribs().containsKey(layer.axis())
                            ? new RibCut(profile, layer, details, strengths)
                            : new SolidSection(profile.flange(), details.cover, strengths));
        }
    }

    @Override
    public Profile profile() {
        return profile;
    }

    @Override
    public double volume() {
        return volume;
    }

    @Override
    public double cover() {
        return details.cover;
    }

    @Override
    public Strengths strengths() {
        return strengths;
    }

    @Override
    public CrossSection cut(BarLayer layer) {
        return Objects.requireNonNull(cuts.get(layer));
    }

    @Override
    public Step depth(double diameter, double outerDiameter) {
        return cut(BarLayer.of(true, profile.ways().get(0))).depth(diameter, outerDiameter);
    }
}
