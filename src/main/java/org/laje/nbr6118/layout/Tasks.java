package org.laje.nbr6118.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laje.geometry.Axis;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.bending.Duty;
import org.laje.nbr6118.bending.Need;
import org.laje.nbr6118.bending.Wish;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Section;
import org.laje.text.Unit;

/** Turns needs into tasks. */
final class Tasks {
    /** The lever arm as a share of the thickness less the cover, for a first guess. */
    private static final double LEVER = 0.85;

    private final Demands demands;
    private final Ground ground;
    private final List<Wish> wishes;
    private final Map<Kind, Limits> limits = new HashMap<>();

    private record Kind(CrossSection cut, Duty duty) {}

    private record Limits(double plain, double lightest, double depth) {}

    Tasks(Demands demands, List<Wish> wishes) {
        this.demands = demands;
        this.ground = demands.ground();
        this.wishes = wishes;
    }

    Task of(Need need, double crossing) {
        Section section = need.section();
        Limits own = limits.computeIfAbsent(new Kind(need.cut(), need.duty()), kind -> {
            double thinnest = ground.diameters(section).get(0);
            double widest = Unit.CM.toBase(need.widestSpacing().value());
            return new Limits(
                    need.cut().plainMoment(),
                    new Bars(thinnest, widest).area(),
                    need.cut().depth(thinnest, 0).base());
        });
        double bending = need.moment()
                / (LEVER * own.depth * 1000 * section.strengths().fyd().value());
        double least = Math.max(own.lightest, demands.minimum().area(need, own.depth, crossing));
        return new Task(
                need,
                ground.axes().place(need.layer().axis(), need.at()),
                crossing,
                wish(need),
                Math.max(bending, least),
                need.moment() > own.plain);
    }

    private double wish(Need need) {
        double area = 0;
        for (Wish wish : need.layer().isTop() ? wishes : List.<Wish>of()) {
            if (wish.places().distanceTo(ground.axes().place(Axis.X, need.at())) <= 1e-4) {
                area = Math.max(area, wish.area());
            }
        }
        return area;
    }
}
