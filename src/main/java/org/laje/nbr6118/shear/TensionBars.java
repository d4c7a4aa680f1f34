package org.laje.nbr6118.shear;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.spans.Framing;

/** The bars as placed, as shear and punching count them. */
public final class TensionBars {
    private static final int ACROSS_BARS = 20;

    private final Framing framing;
    private final Reinforcement steel;

    /** An area in m²/m at an effective depth. */
    public record Layer(double area, double depth) {}

    public TensionBars(Framing framing, Reinforcement steel) {
        this.framing = framing;
        this.steel = steel;
    }

    /** The top ones where the slab hogs and has any, else the bottom ones. */
    public Layer along(Axis axis, Point at, boolean hogs) {
        ZoneSteel bars = steel.inTension(axis, at, hogs);
        return new Layer(bars.area(), bars.depth());
    }

    /** One face's bars, as a mean over the concrete within 3d of each side of a loaded area (19.5.3.2), up to the contour at 2d. */
    public double meanArea(Axis axis, boolean top, List<Point> corners, double depth) {
        Point along = steel.axes().way(axis);
        Point centre = corners.get(0).plus(corners.get(2)).times(0.5);
        double half = reach(corners, centre, along);
        double width = 2 * reach(corners, centre, along.left()) + 6 * depth;
        Reinforcement.LayerSteel layer = steel.layer(BarLayer.of(top, axis));
        return Stream.of(-half - 2 * depth, -half, half, half + 2 * depth)
                .map(distance -> centre.plus(along.times(distance)))
                .flatMap(middle -> IntStream.range(0, ACROSS_BARS)
                        .mapToObj(k -> middle.plus(along.left().times(width * ((k + 0.5) / ACROSS_BARS - 0.5)))))
                .filter(framing.region()::contains)
                .mapToDouble(at -> layer.at(at).map(ZoneSteel::area).orElse(0.0))
                .average()
                .orElse(0);
    }

    private static double reach(List<Point> corners, Point centre, Point way) {
        return corners.stream()
                .mapToDouble(corner -> corner.minus(centre).dot(way))
                .max()
                .orElseThrow();
    }

    /** Across a cut with this unit normal. Skew bars count with cos⁴, by which they keep its crack closed. */
    Layer across(Point normal, Point at, boolean hogs) {
        double area = 0;
        double depth = 0;
        for (Axis axis : Axis.values()) {
            double share = Math.pow(normal.dot(steel.axes().way(axis)), 2);
            if (share > Point.SAME) {
                Layer bars = along(axis, at, hogs);
                area += share * share * bars.area;
                depth += share * bars.depth;
            }
        }
        return new Layer(area, depth);
    }

    /** Of the two directions, as punching takes it. */
    public double meanDepth(Point at, boolean hogs) {
        return (along(Axis.X, at, hogs).depth + along(Axis.Y, at, hogs).depth) / 2;
    }
}
