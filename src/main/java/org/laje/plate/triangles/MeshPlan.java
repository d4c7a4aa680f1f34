package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.laje.geometry.Arrangement;
import org.laje.geometry.Box;
import org.laje.geometry.Circle;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Pose;
import org.laje.geometry.Region;
import org.laje.geometry.Triangulation;
import org.laje.model.limits.InvalidInput;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Joint;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.SingularPoint;
import org.laje.plate.discrete.Junction;

/** What a mesh must follow, and how large its cells should be at each point. */
final class MeshPlan {
    /** Sizes are shares of the span. */
    private static final double LARGEST = 0.5;

    private static final double AT_CORNER = 0.11;
    /** A point that wants no smaller cells than this is not singular, and keeps its cells in a coarser mesh. */
    private static final double MILD = 0.05;

    /** At a junction that wants cells this small the triangles converge more slowly than the grid, and get smaller ones. */
    private static final double STRONG = 0.001;

    private static final double AT_FORCE = 0.01;
    private static final double AT_LOAD_END = 0.08;

    /** Away from a point that wants small cells, they may be this many times their distance from it. */
    private static final double GROWTH = 1.15;

    /** Results are read from one radius away from a singular point. Its own cells, the coarse mesh's too, must end before that. */
    private static final double WITHIN_RADIUS = 4.5;

    /** The mesh follows only this many of the heaviest loads. The others still act where they stand. */
    private static final int MOST_LOADS = 40;

    /** Nor does it follow a load this near to another line, which would cost a row of slivers. */
    private static final double GRAZING = 0.03;

    /** Nor, among ribs, one with more sides than this: the jagged fill round the moulds would cost more cells than the plan. */
    private static final int MOST_SIDES = 12;

    private final Plate plate;
    private final double span;
    private final Arrangement lines;
    private final Pose pose;
    private final Map<SupportLine, Integer> numbers = new HashMap<>();
    private final Map<Point, Point> heldNodes = new HashMap<>();
    private final List<Feature> features = new ArrayList<>();

    private record Feature(Point at, double size) {}

    MeshPlan(Plate plate, List<Junction> junctions, List<PlateLoad> loads) {
        this.plate = plate;
        this.span = plate.span();
        this.lines = new Arrangement(plate.region());
        plate.lines().forEach(line -> numbers.put(line, lines.add(line.curve())));
        plate.heldPoints().forEach(point -> heldNodes.put(point, lines.add(point)));
        plate.zones().forEach(zone -> zone.region().edges().forEach(lines::add));
        for (Joint joint : plate.footprints()) {
            Region bearing = plate.region().within(joint.section());
            Box box = bearing.bounds();
            // A circle that touches a line would leave a cusp. Smaller cells take its pressure without following it.
            boolean touches = joint.section() instanceof Circle circle
                    && Stream.concat(
                                    plate.limits().stream(),
                                    plate.zones().stream().flatMap(zone -> zone.region().edges().stream()))
                            .anyMatch(line -> Math.abs(line.distanceTo(joint.at()) - circle.diameter() / 2) < GRAZING);
            if (!touches) {
                bearing.edges().forEach(this::follow);
            }
            gradeToward(box.centre(), Math.max(box.width(), box.height()) * (touches ? 0.5 : 1));
        }
        junctions.forEach(junction -> gradeToward(junction.at(), sizeAt(junction)));
        if (plate.give() != null) {
            // Walls that give leave no strong singularity.
            limitGrading(plate.singularRadius() / WITHIN_RADIUS);
        }
        loads.stream()
                .filter(load -> !(load instanceof PlateLoad.Pressure))
                .sorted(Comparator.comparingDouble(load -> -load.grossForce(plate.region())))
                .limit(MOST_LOADS)
                .forEach(this::follow);
        this.pose = Pose.of(plate.region().bounds(), marks(loads));
    }

    /** Whatever may be lopsided, each kind with a weight of its own. */
    private List<Pose.Mark> marks(List<PlateLoad> loads) {
        List<Pose.Mark> marks = new ArrayList<>();
        plate.region().edges().forEach(edge -> marks.add(new Pose.Mark(edge.at(0.5), 1)));
        plate.lines()
                .forEach(line -> marks.add(new Pose.Mark(
                        line.curve().at(0.5),
                        line.support().resistsTurning() ? 0.83 : line.support().isBeam() ? 0.71 : 0.59)));
        plate.columns().forEach(point -> marks.add(new Pose.Mark(point, 0.47)));
        plate.joints()
                .forEach(joint -> joint.section()
                        .bounds()
                        .corners()
                        .forEach(corner -> marks.add(new Pose.Mark(
                                corner,
                                0.01
                                        * Math.log1p(joint.stiffness().x()
                                                + joint.stiffness().y())))));
        plate.zones()
                .forEach(zone -> zone.region()
                        .edges()
                        .forEach(edge -> marks.add(
                                new Pose.Mark(edge.at(0.5), zone.section().thickness()))));
        features.forEach(feature -> marks.add(new Pose.Mark(feature.at, 0.013)));
        for (PlateLoad load : loads) {
            if (load instanceof PlateLoad.Pressure pressure) {
                plate.region()
                        .bounds()
                        .corners()
                        .forEach(corner -> marks.add(new Pose.Mark(corner, 1e-3 * pressure.at(corner))));
            } else if (load instanceof PlateLoad.Patch patch) {
                marks.add(new Pose.Mark(patch.box().centre(), 0.031));
            } else if (load instanceof PlateLoad.Shaped shaped) {
                shaped.area().edges().forEach(edge -> marks.add(new Pose.Mark(edge.at(0.5), 0.023)));
            }
        }
        return marks;
    }

    void gradeToward(Point point, double size) {
        if (size < LARGEST * span) {
            features.add(new Feature(point, size));
        }
    }

    /** So far, no point gets cells under this size. */
    void limitGrading(double smallest) {
        features.replaceAll(feature -> new Feature(feature.at, Math.max(smallest, feature.size)));
    }

    int numberOf(SupportLine line) {
        return Objects.requireNonNull(numbers.get(line));
    }

    Point nodeOf(Point held) {
        return Objects.requireNonNull(heldNodes.get(held));
    }

    /** With the cells at the singular points so many times larger. */
    Triangulation triangulate(double coarsening) {
        return triangulate(coarsening, LARGEST);
    }

    /** The same, with no cell larger than a share of the span. */
    Triangulation triangulate(double coarsening, double largest) {
        try {
            return new Triangulation(plate.region(), lines, pose, at -> {
                double size = largest * span;
                for (Feature feature : features) {
                    size = Math.min(
                            size,
                            Math.max(
                                    (feature.size < MILD * span ? coarsening : 1) * feature.size,
                                    GROWTH * feature.at.distanceTo(at)));
                }
                return size;
            });
        } catch (Triangulation.Failure failure) {
            throw new InvalidInput("geometry", "error.mesh", failure.at().rounded());
        }
    }

    private double sizeAt(Junction junction) {
        double share = Math.min(junction.cellShare(), isCorner(junction.at()) ? AT_CORNER : 1);
        boolean onBeam = plate.lines().stream()
                .anyMatch(line -> line.support().isBeam() && line.curve().contains(junction.at()));
        // A beam's stiffness grows with the cube of the cells' smallness, and would drown the plate's in round-off.
        double size = (share > STRONG || onBeam ? share : share / 4) * span;
        SingularPoint.Cause cause = junction.cause();
        return cause != null && cause.affectsMoments() ? Math.min(size, plate.singularRadius() / WITHIN_RADIUS) : size;
    }

    /** Even a right angle between simple sides has a term in r⁴ ln r. */
    private boolean isCorner(Point at) {
        return plate.region().locate(at) == Location.CORNER
                || plate.lines().stream()
                                .filter(line -> line.curve().contains(at)
                                        && plate.region().asEdge(line.curve()).isEmpty())
                                .count()
                        > 0;
    }

    private void follow(PlateLoad load) {
        if (load instanceof PlateLoad.Force force) {
            gradeToward(lines.add(force.at()), Math.min(AT_FORCE * span, plate.singularRadius() / WITHIN_RADIUS));
        } else if (load instanceof PlateLoad.Line line) {
            follow(line.line());
            load.ends().forEach(end -> gradeToward(end, AT_LOAD_END * span));
        } else if (load instanceof PlateLoad.Patch patch) {
            patch.box().sides().forEach(this::follow);
            gradeToward(
                    patch.box().centre(),
                    Math.max(patch.box().width(), patch.box().height()));
        } else if (load instanceof PlateLoad.Shaped shaped) {
            if (shaped.area().edges().size() <= MOST_SIDES
                    || plate.section().profile().ribs().isEmpty()) {
                shaped.area().edges().forEach(this::follow);
            }
        } else {
            load.ends().forEach(end -> gradeToward(lines.add(end), plate.singularRadius() / WITHIN_RADIUS));
        }
    }

    private void follow(Curve line) {
        plate.region().stretchesOf(line).stream()
                .filter(part -> part.length() > GRAZING && !lines.grazes(part, GRAZING))
                .forEach(lines::add);
    }
}
