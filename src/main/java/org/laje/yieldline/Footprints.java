package org.laje.yieldline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Circle;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Curve;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportId;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Joint;
import org.laje.plate.Plate;

/**
 * The slab less the sections of its monolithic columns. A column is taken as stronger than the slab, so the concrete over it stays at rest, and its faces
 * are clamped edges. A column that is pinned, that turns freely either way, or that stands under a beam or a wall remains a point.
 */
public final class Footprints {
    /** Up to so many round columns have 16 sides each. More have 8, since each vertex is a node from which lines run everywhere. */
    private static final int FEW_ROUND = 4;

    /** Up to so many columns, the usual grid has enough nodes in each bay. */
    public static final int FEW = 16;

    private static final int MOST_DIVISIONS = 40;

    private final Plate whole;
    private final Frame frame;
    private final List<Loop> sections = new ArrayList<>();
    private final List<Region> underSlab;
    private final Plate plate;

    /** The plate has no arcs. */
    Footprints(Plate whole, Frame frame) {
        this.whole = whole;
        this.frame = frame;
        List<Joint> joints = holding(whole);
        int sides = joints.stream()
                                .filter(joint -> joint.section() instanceof Circle)
                                .count()
                        <= FEW_ROUND
                ? 16
                : 8;
        joints.forEach(joint -> sections.add(
                joint.section() instanceof Circle circle
                        ? inscribed(circle, sides)
                        : joint.section().loop()));
        this.underSlab = sections.stream()
                .map(whole.region()::within)
                .filter(part -> !part.isEmpty())
                .toList();
        this.plate =
                joints.isEmpty() ? whole : cut(joints.stream().map(Joint::at).toList());
    }

    /** The columns that hold the slab over their whole section. */
    public static List<Joint> holding(Plate plate) {
        return plate.footprints().stream()
                .filter(joint -> joint.stiffness().x() > 0 && joint.stiffness().y() > 0)
                .toList();
    }

    /** With the sections still in it. */
    Plate whole() {
        return whole;
    }

    /** Its columns are those that remain points. */
    Plate plate() {
        return plate;
    }

    /** A point within the part of each section that is under the slab. */
    Stream<Point> insides() {
        return underSlab.stream().map(Region::deepest);
    }

    /** More than those asked for on a floor of many bays, if all its nodes are on the grid: loose ones take too long. */
    int divisions(int asked) {
        boolean onGrid = plate.barriers().stream().allMatch(Segment::isAxisParallel) && inRows(frame, asked);
        return onGrid
                ? Math.max(asked, (int) Math.min(MOST_DIVISIONS, asked * Math.sqrt((double) sections.size() / FEW)))
                : asked;
    }

    /** Whether the sections stand in few enough rows of a frame for a grid of so many divisions to have a line on every face. */
    boolean inRows(Frame rows, int divisions) {
        return faces(rows, Axis.X).size() * faces(rows, Axis.Y).size() <= divisions * divisions;
    }

    /** Where the sections begin and end along an axis of a frame, within the slab: the lines on which it would fold. */
    List<Double> faces(Frame rows, Axis axis) {
        Coordinates faces = new Coordinates();
        for (Region part : underSlab) {
            List<Double> reach = part.edges().stream()
                    .map(edge -> rows.local(edge.from()).on(axis))
                    .toList();
            faces.add(Collections.min(reach), Point.SAME);
            faces.add(Collections.max(reach), Point.SAME);
        }
        return faces.list();
    }

    /** A smaller column leaves the slab every mechanism that it had, so the polygon errs on the safe side. */
    private Loop inscribed(Circle circle, int sides) {
        return Loop.through(IntStream.range(0, sides)
                .mapToObj(k -> circle.centre()
                        .plus(Point.unit(frame.way().angle() + 2 * Math.PI * k / sides)
                                .times(circle.diameter() / 2)))
                .toList());
    }

    private Plate cut(List<Point> gone) {
        Region left = whole.region().without(sections);
        if (left.isEmpty()) {
            throw new SearchFailure("noWork");
        }
        List<SupportLine> lines = new ArrayList<>();
        whole.lines().forEach(line -> left.stretchesOf(line.curve()).forEach(part -> lines.add(line.over(part))));
        for (int k = 0; k < sections.size(); k++) {
            List<Curve> sides = sections.get(k).curves();
            for (int side = 0; side < sides.size(); side++) {
                SupportId id = new SupportId.OfOpening(k, side);
                left.stretchesOf(sides.get(side))
                        .forEach(face ->
                                lines.add(new SupportLine(face.straight().ascending(), Support.Plain.CLAMPED, id)));
            }
        }
        return new Plate(
                left,
                lines,
                whole.columns().stream()
                        .filter(at -> !gone.contains(at) && left.contains(at))
                        .toList(),
                List.of(),
                whole.props(),
                whole.corners(),
                whole.section(),
                whole.zones(),
                whole.variation(),
                whole.give(),
                whole.strips());
    }
}
