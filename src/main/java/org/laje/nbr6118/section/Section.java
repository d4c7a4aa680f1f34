package org.laje.nbr6118.section;

import org.laje.formula.Step;
import org.laje.model.options.BarLayer;
import org.laje.model.system.Profile;

/** The slab's concrete at one place. Whatever depends on its shape is asked of a {@link CrossSection}, so that ribs are another section and not another design. */
public interface Section {
    Profile profile();

    /** h, overall. */
    default double thickness() {
        return profile().thickness();
    }

    /** The concrete on a square metre. */
    double volume();

    /** The nominal cover of what is cast on site. */
    double cover();

    Strengths strengths();

    /** Cut across the bars of a layer, with their face in tension. */
    CrossSection cut(BarLayer layer);

    /** d of bars that lie inside others of {@code outerDiameter}, which is 0 for the outer layer. Always above zero. */
    Step depth(double diameter, double outerDiameter);
}
