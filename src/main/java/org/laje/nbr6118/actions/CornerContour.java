package org.laje.nbr6118.actions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.plate.Plate;
import org.laje.plate.PlateSolution;
import org.laje.plate.Sense;

/** The punching contour at a relieved point: 2d from the supports, round the point and 1.5 d along each of them. */
public final class CornerContour {
    /** In depths. */
    public static final double RUN = 1.5;

    private static final int STEPS_IN_A_DEPTH = 3;

    private final Wedge wedge;
    /** Each has the point on its left. */
    private final List<Curve> pieces = new ArrayList<>();

    private final Plate plate;
    private final double depth;
    private final double face;
    private final double radius;

    /** {@code face} is how far the supports' faces lie from their lines. */
    CornerContour(Plate plate, Wedge wedge, double depth, double face) {
        this(plate, wedge, depth, face, 2 * depth);
    }

    private CornerContour(Plate plate, Wedge wedge, double depth, double face, double distance) {
        this.face = face;
        this.radius = distance + face;
        this.plate = plate;
        this.wedge = wedge;
        this.depth = depth;
        for (Curve whole : uncut()) {
            for (Curve piece : whole.nodedBy(plate.limits())) {
                if (isInSight(piece.at(0.5))) {
                    pieces.add(piece);
                }
            }
        }
    }

    Wedge wedge() {
        return wedge;
    }

    /** The like one at another distance from the faces. */
    public CornerContour at(double distance) {
        return new CornerContour(plate, wedge, depth, face, distance);
    }

    /** Anticlockwise. */
    public List<Curve> pieces() {
        return Collections.unmodifiableList(pieces);
    }

    /** u. */
    public double length() {
        return pieces.stream().mapToDouble(Curve::length).sum();
    }

    /** A place just outside it, where a load sends most through it. */
    Point beyond() {
        return wedge.at().plus(wedge.way(0.5).times(2 * radius));
    }

    /** The greatest design force that crosses it toward the point (MAX) or away from it (MIN); 0 if none does. */
    double force(Envelope envelope, Sense sense) {
        return envelope.factorAt(wedge.at())
                * envelope.solutions().stream()
                        .mapToDouble(solution -> sense.sign() * force(solution))
                        .reduce(0, Math::max);
    }

    double force(PlateSolution solution) {
        double sum = 0;
        for (Curve piece : pieces) {
            int steps = (int) Math.ceil(STEPS_IN_A_DEPTH * piece.length() / depth - Point.SAME);
            for (int k = 0; k < steps; k++) {
                double share = (k + 0.5) / steps;
                sum -= CutForces.shear(
                                solution.at(piece.at(share)),
                                piece.tangent(share).left())
                        * piece.length()
                        / steps;
            }
            sum -= CutForces.atFreeEdges(solution, piece);
        }
        return sum;
    }

    /** Anticlockwise, as if the slab had no other edge or support. */
    private List<Curve> uncut() {

        Point at = wedge.at();

        boolean firstHeld = wedge.first().hold() != Wedge.Hold.FREE;
        boolean lastHeld = wedge.last().hold() != Wedge.Hold.FREE;
        double start = wedge.first().way().angle() + (firstHeld ? Math.PI / 2 : 0);
        double sweep = wedge.angle() - (firstHeld ? Math.PI / 2 : 0) - (lastHeld ? Math.PI / 2 : 0);
        // In a wedge under 180° the two runs cross before they reach the point's own normals.
        double skipped = sweep < 0 ? radius * Math.tan(-sweep / 2) : 0;
        List<Curve> curves = new ArrayList<>();
        if (firstHeld) {
            curves.add(run(wedge.first(), skipped, radius).reversed());
        }
        if (sweep * radius > 100 * Point.SAME) {
            curves.add(Curve.of(
                    at.plus(Point.unit(start).times(radius)),
                    at.plus(Point.unit(start + sweep).times(radius)),
                    Math.tan(sweep / 4)));
        }
        if (lastHeld) {
            curves.add(run(wedge.last(), skipped, -radius));
        }
        return curves;
    }

    /** It goes on past the end of a shorter support, so that a small step in a side does not shorten the contour. */
    private Curve run(Wedge.Ray ray, double skipped, double toTheLeft) {
        Point from = wedge.at().plus(ray.way().times(skipped));
        return new Segment(from, from.plus(ray.way().times(RUN * depth))).beside(toTheLeft);
    }

    /** Whether load can go straight from a place to the point, over concrete and past no other support. */
    private boolean isInSight(Point place) {
        Segment path = new Segment(wedge.at(), place);
        return plate.region().covers(path)
                && plate.lines().stream()
                        .filter(line -> line.support().isRigid())
                        .flatMap(line -> path.crossings(line.curve()).stream())
                        .allMatch(crossing -> crossing.distanceTo(wedge.at()) < 100 * Point.SAME);
    }
}
