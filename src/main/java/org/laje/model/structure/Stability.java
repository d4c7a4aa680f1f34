package org.laje.model.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.limits.InvalidInput;
import org.laje.text.Text;

/** Finds a piece of slab that could drop or turn as a rigid body. */
public final class Stability {
    /** Supports this close to one straight line do not stop the slab turning about it. */
    private static final double OFF_LINE = 0.01;

    private Stability() {}

    /** Throws when the supports leave any piece of the region a mechanism. {@code fixing} are the columns that resist turning both ways. */
    public static void check(Region region, List<SupportLine> lines, List<Point> columns, List<Point> fixing) {
        List<Region> pieces = region.pieces();
        for (Region piece : pieces) {
            List<Point> held =
                    new ArrayList<>(columns.stream().filter(piece::contains).toList());
            boolean onlyColumns = true;
            // On a wall a column's stiffness does not count, and on a beam it holds only what the beam passes on.
            boolean fixed = fixing.stream()
                    .anyMatch(at -> piece.contains(at)
                            && lines.stream().noneMatch(line -> line.curve().contains(at)));
            for (SupportLine line : lines) {
                if (line.support().isRigid() && piece.contains(line.curve().at(0.5))) {
                    held.addAll(List.of(
                            line.curve().from(), line.curve().to(), line.curve().at(0.5)));
                    fixed |= line.support().resistsTurning();
                    onlyColumns = false;
                }
            }
            if (fixed) {
                continue;
            }
            Text what = pieces.size() == 1
                    ? Text.of("error.mechanism.slab")
                    : Text.of("error.mechanism.part", piece.deepest().rounded());
            String field = pieces.size() > 1 ? "openings" : columns.isEmpty() ? "edges" : "columns";
            if (held.isEmpty()) {
                boolean beams = lines.stream().anyMatch(line -> line.support().isBeam());
                throw new InvalidInput(field, beams ? "error.mechanism.beams" : "error.mechanism.nothing", what);
            }
            if (held.size() == 1) {
                throw new InvalidInput(field, "error.mechanism.column", what, held.get(0));
            }
            Point oneEnd = farthest(held, held.get(0));
            Segment hinge = new Segment(farthest(held, oneEnd), oneEnd);
            if (held.stream().allMatch(point -> hinge.distanceTo(point) < OFF_LINE)) {
                throw new InvalidInput(
                        field, onlyColumns ? "error.mechanism.columns" : "error.mechanism.hinge", what, hinge);
            }
        }
    }

    private static Point farthest(List<Point> points, Point from) {
        return Collections.max(points, Comparator.comparingDouble(from::distanceTo));
    }
}
