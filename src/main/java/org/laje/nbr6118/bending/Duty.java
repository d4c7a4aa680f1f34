package org.laje.nbr6118.bending;

import org.laje.formula.Expression;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.section.Section;
import org.laje.text.Unit;

/** What bars do at a place, which sets their least area (Table 19.1) and their widest spacing (20.1). */
public enum Duty {
    TWO_WAY(0.67),
    MAIN(1),
    SECONDARY(0.5),
    CONTINUOUS(1),
    DISCONTINUOUS(0.67);

    private final double share;

    Duty(double share) {
        this.share = share;
    }

    /** Of ρmin. */
    double share() {
        return share;
    }

    /** In cm. A ribbed slab needs a bar in each rib, and over each. */
    public Expression widestSpacing(Section section, BarLayer layer) {
        if (section.cut(layer).isRib()) {
            return Expression.found("s", section.cut(layer).width(), Unit.CM);
        }
        return this == SECONDARY
                ? Expression.number(33)
                : Expression.min(
                        Expression.number(2).times(Expression.found("h", section.thickness(), Unit.CM)),
                        Expression.number(20));
    }
}
