package org.laje.hand;

import org.laje.model.options.HandOptions;
import org.laje.model.system.Profile;

/** The elastic hand methods. */
public enum ElasticMethod {
    NAVIER,
    LEVY,
    RITZ,
    GRASHOF,
    MARCUS,
    CZERNY,
    BARES,
    STRIP;

    /** Throws {@link NotApplicable} where the method does not reach. */
    public Working work(Panel panel, HandOptions options) {
        if (!suits(panel.profile())) {
            EquivalentSlab.require(panel.profile());
        }
        return switch (this) {
            case NAVIER -> Navier.navier(panel, options.navierTerms());
            case LEVY -> Levy.of(panel);
            case RITZ -> Navier.ritz(panel, options.ritzTerms());
            case GRASHOF -> CrossingStrips.grashof(panel);
            case MARCUS -> CrossingStrips.marcus(panel);
            case CZERNY -> Tabulated.czerny(panel);
            case BARES -> Tabulated.bares(panel);
            case STRIP -> panel.isIsotropic() ? Strips.of(panel) : RibBeam.of(panel);
        };
    }

    /** Whether it can describe such a section, whatever the plan. */
    public boolean suits(Profile profile) {
        return EquivalentSlab.standsFor(profile)
                || (profile.ribs().size() == 1 ? this == STRIP : this == NAVIER || this == RITZ || this == GRASHOF);
    }

    /** Whether it takes the slab's ν rather than zero. */
    boolean usesNu() {
        return this == NAVIER || this == LEVY || this == RITZ || this == BARES;
    }
}
