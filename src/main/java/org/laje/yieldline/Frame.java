package org.laje.yieldline;

import java.util.List;
import java.util.stream.Stream;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;

/** The two directions of the grid of nodes. They follow the slab, so that turning it on the plan changes nothing. */
record Frame(Point way) {
    static final Frame PLAN = new Frame(new Point(1, 0));

    /** Along or across the greatest length of straight edges and supports. */
    static Frame of(Plate plate) {
        List<Curve> curves = Stream.concat(
                        plate.region().edges().stream(), plate.lines().stream().map(SupportLine::curve))
                .toList();
        if (curves.stream().allMatch(Curve::isAxisParallel)) {
            return PLAN;
        }
        Frame best = PLAN;
        double most = -1;
        for (Curve curve : curves) {
            Frame frame = curve.chord().isAxisParallel()
                    ? PLAN
                    : new Frame(curve.chord().direction());
            double length = curves.stream()
                    .filter(frame::follows)
                    .mapToDouble(Curve::length)
                    .sum();
            if (length > most + Point.SAME) {
                best = frame;
                most = length;
            }
        }
        return best;
    }

    boolean follows(Curve curve) {
        return curve instanceof Segment line && local(line).isAxisParallel();
    }

    Point local(Point onPlan) {
        return new Point(way.dot(onPlan), way.cross(onPlan));
    }

    Segment local(Segment onPlan) {
        return new Segment(local(onPlan.from()), local(onPlan.to()));
    }

    Point onPlan(double x, double y) {
        // Adding zero turns -0.0 into 0.0: nodes are found by equality.
        return new Point(way.x() * x - way.y() * y + 0.0, way.y() * x + way.x() * y + 0.0);
    }
}
