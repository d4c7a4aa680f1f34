package org.laje.nbr6118.actions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;
import org.laje.plate.PlateSection;

/** The concrete round a point, from one edge or support that leaves it, anticlockwise, to the next. */
public record Wedge(Point at, Ray first, Ray last) {
    private static final double PROBE = 1e-4;

    /** How a line holds the concrete beside it. */
    public enum Hold {
        FREE,
        BEAM,
        SIMPLE,
        CONTINUOUS,
        CLAMPED
    }

    /** An edge or a support, from the point outward. */
    public record Ray(Curve line, Hold hold) {
        public Point way() {
            return line.tangent(0);
        }

        private Point ahead() {
            return line.at(PROBE / line.length());
        }
    }

    /** All those that meet at a point. */
    static List<Wedge> round(Plate plate, Point at) {
        List<Ray> rays = new ArrayList<>();
        for (SupportLine line : plate.lines()) {
            addRays(rays, line.curve(), at, holdOf(plate, line, at));
        }
        plate.region().edges().forEach(edge -> addRays(rays, edge, at, Hold.FREE));
        rays.sort(Comparator.comparingDouble(ray -> ray.way().angle()));
        return IntStream.range(0, rays.size())
                .mapToObj(k -> new Wedge(at, rays.get(k), rays.get((k + 1) % rays.size())))
                .filter(wedge -> plate.region().contains(at.plus(wedge.way(0.5).times(10 * PROBE))))
                .toList();
    }

    /** In radians; a whole turn round the end of an inner wall. */
    public double angle() {
        double turn = last.way().angle() - first.way().angle();
        return turn > 0 ? turn : turn + 2 * Math.PI;
    }

    /** The unit vector at a share of the angle. */
    public Point way(double share) {
        return Point.unit(first.way().angle() + share * angle());
    }

    /** Whether one line, or both, holds in this way. */
    public boolean has(Hold hold) {
        return first.hold == hold || last.hold == hold;
    }

    boolean isWallEnd() {
        return has(Hold.FREE) || first.equals(last);
    }

    boolean gathersLoad() {
        return isWallEnd() || degrees() > 181;
    }

    double degrees() {
        return Math.toDegrees(angle());
    }

    /** Whether its hogging grows without bound toward the point (Williams, 1952), and fast enough to size bars. */
    boolean isSingular() {
        Hold weaker = Collections.min(List.of(first.hold, last.hold));
        Hold stronger = Collections.max(List.of(first.hold, last.hold));
        boolean straight = Math.abs(degrees() - 180) < 1;
        if (weaker == Hold.FREE) {
            return switch (stronger) {
                case FREE, BEAM -> false;
                case SIMPLE -> degrees() > 105;
                case CONTINUOUS -> degrees() > 130;
                case CLAMPED -> degrees() > 179;
            };
        }
        if (weaker == Hold.SIMPLE && stronger != Hold.CLAMPED) {
            return degrees() > 105 && !(straight && stronger == Hold.SIMPLE);
        }
        return degrees() > (stronger == Hold.CLAMPED && weaker.compareTo(Hold.SIMPLE) <= 0 ? 130 : 181);
    }

    /** Where one more support ends on an inner wall, it stops that wall turning at one point, and the wide side hogs without bound. */
    boolean isBehindABranch() {
        return first.hold == Hold.CONTINUOUS && last.hold == Hold.CONTINUOUS && degrees() > 130;
    }

    private static void addRays(List<Ray> rays, Curve line, Point at, Hold hold) {
        for (Curve half : line.contains(at) ? List.of(line, line.reversed()) : List.<Curve>of()) {
            if (half.to().distanceTo(at) > PROBE) {
                Ray ray = new Ray(half.between(at, half.to()), hold);
                if (rays.stream().noneMatch(known -> known.ahead().distanceTo(ray.ahead()) < 3 * Point.SAME)) {
                    rays.add(ray);
                }
            }
        }
    }

    /** Seen from close by, a rotational spring is a hinge unless it is stiffer than a strip of the slab h long. */
    private static Hold holdOf(Plate plate, SupportLine line, Point at) {
        PlateSection section = plate.sectionAt(at);
        if (line.support().isBeam()) {
            return Hold.BEAM;
        }
        if (line.support() == Support.Plain.CLAMPED
                || (line.support() instanceof Support.Spring spring
                        && spring.stiffness() * section.thickness() > section.rigidity())) {
            return Hold.CLAMPED;
        }
        return plate.region().asEdge(line.curve()).isPresent() ? Hold.SIMPLE : Hold.CONTINUOUS;
    }
}
