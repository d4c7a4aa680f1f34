package org.laje.plate;

import java.util.List;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.structure.SupportLine;

/** A plate solved under one set of loads. It may be shared between threads. */
public interface PlateSolution {
    /** The plate as it was given, before any support was left by lifting. */
    Plate plate();

    /** The plate held where it touches its supports, and free where it has lifted. */
    default Plate touching() {
        return plate();
    }

    List<PlateLoad> loads();

    /** At a point of the concrete, unaveraged. Right under a point load the moments and shears have no value and are NaN. */
    PointResult at(Point point);

    /** A quantity at each pair of the ascending coordinates, which keep off the borders; NaN off the concrete. */
    double[][] sample(Quantity quantity, double[] xs, double[] ys);

    /** Moments at singular points enter as their means; shears there are left out. */
    Extreme extreme(Quantity quantity, Sense sense);

    /** Within a rectangle; NaN if it has no concrete outside the singular zones. */
    Extreme extreme(Quantity quantity, Sense sense, Box within);

    /** The same within any part of the plan. */
    Extreme extreme(Quantity quantity, Sense sense, Region within);

    /** Whether a value of a field is too small beside the largest of its kind to be told from zero. */
    boolean isNegligible(Field field, double value);

    List<SingularPoint> singularPoints();

    /** Whether a point is too near a singular one for the quantity's value there to mean anything. */
    boolean isSingular(Quantity quantity, Point point);

    /** The mean of a moment over the width 2h, along a cut through a point. */
    double mean(Quantity quantity, Point at, Axis cut);

    Reactions reactions();

    /** For each beam, and each stretch of rigid support that the slab touches. */
    List<LineForces> lineForces();

    /**
     * Coordinates along a line, each with the load on it there, outside the singular zones. On a rigid line with a singular
     * point the third derivatives ripple, in waves that lengthen away from it, so each value is a mean over such a wave.
     */
    List<Point> loadDiagram(LineForces forces);

    /** The stretches of simple support that the slab has left. */
    List<Curve> lifted();

    double totalLoad();

    /** The statics check: the gap between loads and reactions, as a share of the loads. */
    double imbalance();

    ErrorEstimate errorEstimate();

    /** The distributed force on a support of the plate: a rigid one's reaction, or what the slab puts on a beam. */
    double forceOn(SupportLine support);
}
