package org.laje.nbr6118.ribs;

import static org.laje.formula.Expression.number;

import java.util.Comparator;
import java.util.Optional;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.bending.Spot;
import org.laje.nbr6118.section.CrackedSection;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Strengths;
import org.laje.text.Unit;

/**
 * One rib at its greatest sagging moment.
 *
 * @param needed the steel for that moment, before any minimum
 * @param area the steel as placed
 */
public record RibResult(double moment, double needed, double area, double crackingMoment, double crackedInertia) {
    /** Empty if no rib runs that way. */
    public static Optional<RibResult> of(Reinforcement steel, Axis way) {
        Expression modular = number(Strengths.STEEL_MODULUS)
                .over(steel.demands().ground().sections().modulus());
        return steel.layer(BarLayer.of(false, way)).spots().stream()
                .filter(spot -> spot.need().cut().isRib())
                .max(Comparator.comparingDouble(
                        (Spot spot) -> spot.need().moment() * spot.need().cut().width()))
                .map(spot -> {
                    ZoneSteel placed = spot.steel();
                    CrossSection cut = placed.cut();
                    CrackedSection cracked = cut.cracked(new Worksheet(), placed.area(), placed.depth(), modular);
                    return new RibResult(
                            spot.need().moment() * cut.width(),
                            placed.flexure()
                                    .need(cut.moment("M_d", spot.need().moment()), "")
                                    .area()
                                    .base(),
                            placed.area() * cut.width(),
                            cut.crackingMoment().base(),
                            Unit.CM4.size() * cracked.inertia().value());
                });
    }
}
