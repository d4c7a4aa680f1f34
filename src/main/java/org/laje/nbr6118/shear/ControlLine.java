package org.laje.nbr6118.shear;

import java.util.List;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;

/** A line across which shear is checked, with the effective depth that sets its place and the width of its means. */
record ControlLine(Curve line, double depth) {
    /** The mean is taken over this many depths. */
    static final int WIDTH = 4;

    /** The part within a distance of a point, measured along the line. */
    ControlLine near(Point point, double distance) {
        double share = line.shareOf(point);
        double reach = distance / line.length();
        return new ControlLine(
                line.between(line.at(Math.max(0, share - reach)), line.at(Math.min(1, share + reach))), depth);
    }

    /** Its unbroken stretches of concrete. */
    List<Curve> stretches(Region region) {
        return region.stretchesOf(line).stream()
                .filter(part -> part.length() > 100 * Point.SAME)
                .toList();
    }
}
