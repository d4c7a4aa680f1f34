package org.laje.plate.discrete;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.SupportLine;
import org.laje.plate.LineForces;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PointResult;
import org.laje.plate.Quantity;
import org.laje.plate.Reactions;

/** The solved surface on one mesh. It knows nothing of singular points, and gives each value as the cells have it. */
public interface Deflection {
    /** A step off a cell's side that is enough to pick a side of it, in metres. */
    double NUDGE = 1e-9;

    /** Receives the results of two solutions at one point. Only their difference need be right. */
    interface Differences {
        void add(Point at, PointResult own, PointResult other);
    }

    Plate plate();

    List<PlateLoad> loads();

    PointResult at(Point point);

    /** The w of {@link #at}, where that is quicker alone. */
    default double deflection(Point point) {
        return at(point).w();
    }

    /** At each pair of the ascending coordinates; NaN off the concrete. */
    double[][] sample(Quantity quantity, double[] xs, double[] ys);

    /** Lattices that cover the concrete within a rectangle, and may reach beyond it. */
    List<Lattice> lattices(Box within);

    /** The same with the deflection alone, if that is much quicker. */
    default Optional<List<Lattice>> latticesOfDeflection(Box within) {
        return Optional.empty();
    }

    /** The coordinates, along a cut parallel to an axis, at which it may pass from one cell to the next. */
    DoubleStream breaks(Segment cut);

    /** Goes over the places where its error is likely to be greatest. The other comes from the same discretiser, or a lifted one. */
    void compare(Deflection coarser, Differences differences);

    /** A prop's force is among the points. */
    Reactions reactions(List<Junction> junctions);

    LineForces along(SupportLine line);
}
