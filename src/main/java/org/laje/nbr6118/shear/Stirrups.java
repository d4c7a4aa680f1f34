package org.laje.nbr6118.shear;

import org.laje.geometry.Segment;
import org.laje.nbr6118.bars.Bars;
import org.laje.text.Language;
import org.laje.text.Text;

/**
 * The stirrups of one stretch of a rib.
 *
 * @param legs 2 for a closed stirrup; 1 for a tie with a hook at each end, in a rib too narrow for that
 * @param height in centimetres, as is the {@code width} of a closed one
 */
public record Stirrups(Segment stretch, int legs, double diameter, double spacing, int height, int width)
        implements Text {
    /** In centimetres, beyond the bend. */
    public static final int HOOK = 7;

    /** Of each, in centimetres. */
    public int length() {
        return 2 * HOOK + (legs == 1 ? height : 2 * (height + width));
    }

    public int count() {
        return (int) Math.ceil(stretch.length() / spacing - 1e-4) + 1;
    }

    /** In kg. */
    public double mass() {
        return count() * length() / 100.0 * Bars.mass(diameter);
    }

    @Override
    public String in(Language language) {
        return language.text(legs == 1 ? "ribs.stirrups.single" : "ribs.stirrups.closed", new Bars(diameter, spacing));
    }
}
