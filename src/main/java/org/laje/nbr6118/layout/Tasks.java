package org.laje.nbr6118.layout;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.nbr6118.actions.RelievedPoint;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.bending.Duty;
import org.laje.nbr6118.bending.Need;
import org.laje.nbr6118.section.Section;
import org.laje.text.Unit;

/** Turns needs into tasks. */
final class Tasks {
    /** The lever arm as a share of the thickness less the cover, for a first guess. */
    private static final double LEVER = 0.85;

    /** In thicknesses: punching counts the top bars within 3d of a corner. */
    private static final double ROUND_CORNER = 3;

    private final Demands demands;
    private final Ground ground;
    private final Map<Point, Double> wishes = new LinkedHashMap<>();
    private final Map<Kind, Limits> limits = new HashMap<>();

    private record Kind(Section section, Duty duty) {}

    private record Limits(double plain, double lightest, double depth) {}

    Tasks(Demands demands) {
        this.demands = demands;
        this.ground = demands.ground();
        for (RelievedPoint corner : demands.duties().corners()) {
            Section section = ground.sections().at(corner.at());
            List<Double> diameters = ground.diameters(section);
            double depth = section.thickness() - section.cover() - diameters.get(diameters.size() - 1);
            wishes.put(
                    corner.at(), corner.mayPunch() ? depth * demands.actions().punchingRatio(corner, depth) : 0);
        }
    }

    Task of(Need need, double crossing) {
        Section section = need.section();
        Limits own = limits.computeIfAbsent(new Kind(section, need.duty()), kind -> {
            double thinnest = ground.diameters(section).get(0);
            double widest = Unit.CM.toBase(need.duty().widestSpacing(section).value());
            return new Limits(
                    section.plainCapacity().base(),
                    new Bars(thinnest, widest).area(),
                    section.depth(thinnest, 0).base());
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
        double wish = 0;
        for (Map.Entry<Point, Double> corner :
                need.layer().isTop() ? wishes.entrySet() : Set.<Map.Entry<Point, Double>>of()) {
            Point off = ground.axes().place(Axis.X, need.at().minus(corner.getKey()));
            if (Math.max(Math.abs(off.x()), Math.abs(off.y()))
                    <= ROUND_CORNER * need.section().thickness() + 1e-4) {
                wish = Math.max(wish, corner.getValue());
            }
        }
        return wish;
    }
}
