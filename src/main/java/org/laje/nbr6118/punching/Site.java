package org.laje.nbr6118.punching;

import java.util.List;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.spans.Framing;

/**
 * The slab round a loaded area, turned about its centre so that the nearest edge runs along x or y. The code's contours, which are
 * drawn for edges parallel to a column's sides, then serve beside skew and curved ones too.
 *
 * @param loaded a rectangle that is skew to the edge becomes one of the same perimeter that is square to it
 * @param along the axis of the nearest edge
 * @param turn of the site's axes from the slab's, in radians
 */
record Site(Region region, List<Curve> supports, Voids voids, Box loaded, Axis along, double turn) {
    private static final double SQUARE = 1e-6;
    /** Edges whose distances differ by less than this are equally near. */
    private static final double TIE = 0.01;

    /** One for each of the nearest edges. {@code loaded} is turned about its centre by {@code ownTurn}. */
    static List<Site> round(Framing framing, Voids voids, Box loaded, double ownTurn, double depth) {
        Region region = framing.region();
        List<Curve> supports = framing.lines().stream().map(SupportLine::curve).toList();
        Site plain = new Site(region, supports, voids, loaded, Axis.X, 0);
        Point centre = loaded.centre();
        List<Curve> edges = region.edges().stream()
                .filter(edge -> edge.bulge() >= 0 && edge.length() > depth)
                .filter(edge -> edge.distanceTo(centre) < loaded.width() + loaded.height() + 2 * Math.PI * depth)
                .toList();
        if (edges.isEmpty() || (ownTurn == 0 && region.isRectilinear())) {
            return List.of(plain.turned(ownTurn, loaded, Axis.X));
        }
        double nearest = edges.stream()
                .mapToDouble(edge -> edge.distanceTo(centre))
                .min()
                .orElseThrow();
        return edges.stream()
                .filter(edge -> edge.distanceTo(centre) < nearest + TIE)
                .map(edge -> plain.facing(edge.tangent(edge.shareOf(centre)).angle(), ownTurn))
                .toList();
    }

    boolean isSupported(Point point) {
        return supports.stream().anyMatch(support -> support.contains(point));
    }

    /** Where a point of the site lies on the slab. */
    Point onSlab(Point point) {
        return point.turned(loaded.centre(), turn);
    }

    /** The inverse of {@link #onSlab}. */
    Point onSite(Point point) {
        return point.turned(loaded.centre(), -turn);
    }

    private Site facing(double edgeAngle, double ownTurn) {
        double skew = Math.IEEEremainder(edgeAngle - ownTurn, Math.PI / 2);
        double swapped = Math.pow(Math.sin(skew), 2) * (loaded.height() - loaded.width());
        Point half = new Point(loaded.width() + swapped, loaded.height() - swapped).times(0.5);
        Axis axis = Math.abs(Math.cos(edgeAngle - ownTurn - skew)) > 0.5 ? Axis.X : Axis.Y;
        return turned(
                ownTurn + skew,
                Box.between(loaded.centre().minus(half), loaded.centre().plus(half)),
                axis);
    }

    private Site turned(double angle, Box area, Axis axis) {
        if (Math.abs(angle) < SQUARE) {
            return new Site(region, supports, voids, area, axis, 0);
        }
        Point centre = area.centre();
        Region concrete = region.turned(centre, -angle);
        return new Site(
                concrete,
                supports.stream().map(support -> support.turned(centre, -angle)).toList(),
                new Voids(concrete),
                area,
                axis,
                angle);
    }
}
