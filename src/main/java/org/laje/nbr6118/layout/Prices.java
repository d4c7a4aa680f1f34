package org.laje.nbr6118.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.laje.model.options.BarGroup;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;

/** What the choice of bars minimises, in kilograms of steel: their mass, and a price for whatever makes more work on site. */
final class Prices {
    /** One more band of top bars, which may share its position with others. */
    private static final double BAND = 2;

    /** A narrower band is a bar or two that a fixer may well miss. */
    private static final double NARROW = 0.563;

    /** One more line in the schedule. */
    private static final double POSITION = 5;

    /** Placing and tying a metre of bar. */
    private static final double FIXING = 0.02;
    /** Over one-way ribs a site would rather lay one bar of any diameter than several thin ones. */
    private static final double FIXING_OVER_RIBS = 0.12;

    /** Bars closer than this are hard to concrete through and to walk on. */
    private static final double COMFORTABLE_SPACING = 0.1;

    private static final double TIGHT = 0.07;
    private static final double CROWDED = 1.25;

    private final double slabArea;
    private final double fixing;
    private final Set<Double> diameters = new HashSet<>();

    Prices(Ground ground) {
        this.slabArea = ground.framing().region().area();
        this.fixing = ground.framing().isOneWayRibbed() ? FIXING_OVER_RIBS : FIXING;
        List<Double> fitting = ground.diameters(ground.sections().thinnest());
        diameters.addAll(ground.framing().isOneWayRibbed() ? fitting : fitting.subList(0, 1));
    }

    /** Of bars over an area of the plan. */
    double of(Bars bars, double area) {
        double each = (Bars.DENSITY * bars.area() + fixing / bars.spacing())
                * (bars.spacing() < COMFORTABLE_SPACING ? CROWDED : 1);
        return each * area + (diameters.contains(bars.diameter()) ? 0 : 1 + 0.05 * slabArea);
    }

    /** Of extras that leave less than a comfortable gap between themselves and their base. */
    double crowding(Bars base, Bars extras, double area) {
        double together = 1 / (1 / base.spacing() + 1 / extras.spacing());
        return together < TIGHT ? (CROWDED - 1) * Bars.DENSITY * (base.area() + extras.area()) * area : 0;
    }

    /** One more group of extra bars, in so many lengths. */
    double extra(int lengths) {
        return 4 + 0.05 * slabArea + 1.5 * POSITION * (lengths - 1);
    }

    /** One more band of top bars, in so many lengths. */
    static double band(Band band, int lengths) {
        return BAND + (band.box().height() < NARROW ? POSITION : 0) + POSITION * (lengths - 1);
    }

    /** Their diameters cost nothing more from now on. */
    void bought(List<BarGroup> groups) {
        groups.forEach(group -> diameters.add(group.diameter()));
    }
}
