package org.laje.nbr6118.punching;

import java.util.List;
import java.util.stream.IntStream;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.bars.Anchorage;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.Framing;

/** Where the studs or stirrups of one place stand: on rails square to its face, evenly along the last ring, as far as the concrete goes. */
final class Rails {
    /** From rail to rail at 2d, below which the heads or the legs would leave no room for the slab's bars. */
    private static final double CLOSEST = 0.08;

    /** From piece to piece, where rails fan out from a corner. */
    private static final double CROWDED = 0.04;

    /** In centimetres, both together. */
    private static final int HOOKS_OF_A_STIRRUP = 14;

    private final Framing framing;
    private final Sections sections;
    private final Contours contours;
    private final DesignOptions.PunchingSteel kind;
    private final double depth;
    private final List<Double> rings;
    private final double reach;
    private final ContourPath last;

    Rails(
            Framing framing,
            Sections sections,
            Contours contours,
            DesignOptions.PunchingSteel kind,
            double depth,
            double first,
            double spacing,
            int rings) {
        this.framing = framing;
        this.sections = sections;
        this.contours = contours;
        this.kind = kind;
        this.depth = depth;
        this.rings =
                IntStream.range(0, rings).mapToObj(k -> first + k * spacing).toList();
        this.reach = this.rings.get(rings - 1);
        this.last = contours.line(reach);
    }

    /** How many are added at a time, so that a closed ring stays symmetric. */
    int step() {
        return last.isClosed() ? 4 : 1;
    }

    /** So that they are at most 2d apart (19.5.3.4). */
    int fewest() {
        return step() * (int) Math.max(1, Math.ceil(last.length() / (2 * depth) / step() - Point.SAME));
    }

    boolean hasRoomFor(int count) {
        return contours.line(2 * depth).length() / count >= CLOSEST;
    }

    /** Along the last ring. */
    double apart(int count) {
        return last.length() / count;
    }

    List<ShearSteel.Rail> of(int count) {
        List<Segment> rays = last.rays(count, reach);
        return rays.stream()
                .map(ray -> new ShearSteel.Rail(distances(ray, rays).stream()
                        .map(distance -> at(ray, distance))
                        .map(at -> new ShearSteel.Piece(at, length(sections.at(at))))
                        .toList()))
                .filter(rail -> rail.pieces().size() > 1)
                .toList();
    }

    /** Of the rails that cross a contour at 2d where load passes, and have every piece out to 1.5 d, which is what τRd3 counts on. */
    int legsThrough(ContourPath contour, int count) {
        List<Segment> rays = last.rays(count, reach);
        List<Double> needed =
                rings.stream().filter(distance -> distance < 1.5 * depth).toList();
        long rails = rays.stream()
                .filter(ray -> distances(ray, rays).containsAll(needed) && contours.counts(at(ray, 1.5 * depth)))
                .filter(ray -> crosses(ray, contour))
                .count();
        return (int) rails * (kind == DesignOptions.PunchingSteel.STUDS ? 1 : 2);
    }

    /** One that meets it at a glancing angle does not. */
    private static boolean crosses(Segment ray, ContourPath contour) {
        double nearest = contour.pieces().stream()
                .mapToDouble(piece -> piece.distanceTo(ray.from()))
                .min()
                .orElseThrow();
        Segment ahead = new Segment(ray.from(), at(ray, 1.5 * nearest));
        return contour.pieces().stream()
                .anyMatch(piece -> !ahead.crossings(piece).isEmpty());
    }

    /** Of its pieces from the face. */
    private List<Double> distances(Segment ray, List<Segment> all) {
        List<Segment> fan = all.stream()
                .filter(other -> other.from().distanceTo(ray.from()) < 1e-4)
                .toList();
        return rings.stream()
                .takeWhile(distance -> isCovered(at(ray, distance))
                        && framing.region().covers(new Segment(at(ray, 0.01), at(ray, distance))))
                .dropWhile(distance -> isCrowded(fan, fan.indexOf(ray), distance))
                .toList();
    }

    /** Near the corner only every second rail of a fan has pieces, or every fourth, counted from both its sides. */
    private static boolean isCrowded(List<Segment> fan, int index, double distance) {
        double apart = fan.size() < 3 ? CROWDED : at(fan.get(0), distance).distanceTo(at(fan.get(1), distance));
        int stride = 1;
        while (stride * apart < CROWDED && stride < fan.size()) {
            stride *= 2;
        }
        int fromSide = Math.min(index, fan.size() - 1 - index);
        int toMirror = fan.size() - 1 - 2 * fromSide;
        return fromSide % stride != 0 || (toMirror > 0 && toMirror < stride);
    }

    private static Point at(Segment ray, double distance) {
        return ray.from().plus(ray.direction().times(distance));
    }

    private boolean isCovered(Point at) {
        Point border = framing.region().nearestOnEdge(at);
        return framing.region().contains(at)
                && (border.distanceTo(at) > sections.at(at).cover() || framing.isOnALine(border));
    }

    private int length(Section section) {
        int height = (int) Math.floor(100 * Anchorage.between(section) + 0.01);
        return kind == DesignOptions.PunchingSteel.STUDS
                ? height
                : 2 * (height + Hook.inCentimetres(ShearSteel.STIRRUP_WIDTH)) + HOOKS_OF_A_STIRRUP;
    }
}
