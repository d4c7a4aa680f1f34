package org.laje.nbr6118.punching;

import java.util.List;
import java.util.stream.Stream;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Region;

/** Where concrete is missing from a slab, read from the concrete alone: an opening that reaches the outline is a notch. */
final class Voids {
    private final Region filled;
    private final Region hull;
    private final List<Region> openings;
    private final List<Region> notches;

    Voids(Region concrete) {
        this.filled = concrete.filled();
        this.hull = concrete.hull();
        this.openings = filled.without(concrete).pieces();
        this.notches = hull.without(filled).pieces();
    }

    /** Those with concrete all round. */
    List<Region> openings() {
        return openings;
    }

    /** The bays between the slab and its convex hull. */
    List<Region> notches() {
        return notches;
    }

    /** Its border included. */
    boolean isInAnOpening(Point point) {
        return openings.stream().anyMatch(opening -> opening.contains(point));
    }

    /** Those of a notch's corners that cut deeper than this into the hull. */
    Stream<Point> cornersDeeperThan(double depth, Region notch) {
        return notch.edges().stream()
                .map(Curve::from)
                .filter(corner -> filled.locate(corner) == Location.RE_ENTRANT_CORNER
                        && hull.edges().stream().allMatch(edge -> edge.distanceTo(corner) > depth));
    }
}
