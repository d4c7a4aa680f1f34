package org.laje.nbr6118.punching;

import java.util.List;
import java.util.Optional;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.nbr6118.shear.TensionBars;
import org.laje.plate.Reactions;

/** The contours round one support or load, at any distance from its face, each under the loads that stress it most. */
interface Contours {
    /**
     * A contour as it was worked, in cm and MPa.
     *
     * @param path on the slab; at an edge the whole of it, though less may count
     * @param all this one, and then any others at its distance
     */
    record Worked(
            Expression length, Expression acting, Reactions.OnColumn load, ContourPath path, List<Stressed> all) {}

    /** The part of a contour that counts, with its length and the greatest stress on it. */
    record Stressed(double length, double acting, ContourPath counted) {}

    /** Writes its steps. {@code distance} and the effective depth there are in cm. Empty if the slab is too narrow for it. */
    Optional<Worked> work(Worksheet sheet, Ring ring, Expression distance, Expression depth);

    /** The line at a distance from the face, open only where no contour at 2d closes. */
    ContourPath line(double distance);

    /** Whether load reaches the support through a point at 2d. */
    boolean counts(Point at);

    /** The tension bars of one direction, as a mean out to 3d beyond a margin round the face. */
    TensionBars.Layer bars(Axis axis, double margin);

    /** How much thinner than at {@link #bars} the slab is along the contour at a distance. */
    double thinning(double distance);

    /** Whether the face is the rim of a drop panel. */
    default boolean isOutsideAPanel() {
        return false;
    }

    /** Where more top bars would help a contour beyond a margin, with x along the x bars; empty if they would not. */
    Optional<Box> wishedOver(double margin);
}
