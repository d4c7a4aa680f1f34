package org.laje.nbr6118.bending;

import org.laje.formula.Expression;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Section;

/**
 * What one layer's bars must do at one point. Moments are magnitudes.
 *
 * @param moment Md
 * @param frequent the moment of the frequent combination
 * @param guard the permanent moment of a cantilever, which its bottom bars must hold (20.6); else 0
 * @param averaged whether the moments are means across a band
 */
public record Need(
        BarLayer layer,
        Point at,
        Section section,
        Duty duty,
        double moment,
        double frequent,
        double guard,
        boolean averaged) {
    public CrossSection cut() {
        return section.cut(layer);
    }

    /** In cm. */
    public Expression widestSpacing() {
        return duty.widestSpacing(section, layer);
    }
}
