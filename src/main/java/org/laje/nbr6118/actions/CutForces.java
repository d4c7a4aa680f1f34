package org.laje.nbr6118.actions;

import java.util.Collections;
import java.util.Comparator;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.plate.Plate;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;

/**
 * What crosses a cut in any direction. Besides the plate's q, a free edge carries a concentrated force equal to its twisting moment
 * (Thomson and Tait). With those forces, the shear across a full cut adds up to the load beyond it.
 */
public final class CutForces {
    private static final double HAIR = 10 * Point.SAME;

    private CutForces() {}

    /** Positive when load comes from the side that the unit normal points to. Right under a point load its two sides cancel. */
    public static double shear(PointResult result, Point normal) {
        double shear = result.qx() * normal.x() + result.qy() * normal.y();
        return Double.isFinite(shear) ? shear : 0;
    }

    /** The bending moment on the cut. */
    public static double bending(PointResult result, Point normal) {
        return between(result, normal, normal);
    }

    /** At both ends of a cut, as a shear with the normal to its left. */
    static double atFreeEdges(PlateSolution solution, Curve cut) {
        return atStart(solution, cut) - atStart(solution, cut.reversed());
    }

    /** As a shear with the normal to the cut's left; 0 within the slab and on a support, which takes that force itself. */
    public static double atStart(PlateSolution solution, Curve cut) {
        Plate plate = solution.plate();
        Point end = cut.from();
        boolean held =
                plate.lines().stream().anyMatch(support -> support.curve().contains(end))
                        && solution.lifted().stream().noneMatch(stretch -> stretch.contains(end));
        if (held || plate.region().contains(end.minus(cut.tangent(0).times(HAIR)))) {
            return 0;
        }
        Curve edge = Collections.min(plate.region().edges(), Comparator.comparingDouble(each -> each.distanceTo(end)));
        Point along = edge.tangent(edge.shareOf(end));
        double twist = -between(solution.at(end.plus(cut.tangent(0).times(HAIR))), along, along.left());
        return Double.isFinite(twist) ? twist : 0;
    }

    private static double between(PointResult result, Point one, Point other) {
        return result.mx() * one.x() * other.x()
                + result.my() * one.y() * other.y()
                + result.mxy() * (one.x() * other.y() + one.y() * other.x());
    }
}
