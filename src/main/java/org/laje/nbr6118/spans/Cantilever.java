package org.laje.nbr6118.spans;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Border;
import org.laje.geometry.Box;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;

/**
 * A part of the slab that hangs from its root in one direction. One round a curved root is a row of these.
 *
 * @param region from the tip to the root; it may take in openings and other places with no concrete
 * @param tip its stretch of free border, or the chord of that, with the direction from the root to it
 * @param rootLine the chord, if the root is curved
 * @param length the greatest, where it varies
 * @param root what holds it; null where that is only the slab behind it
 * @param tied how far the slab round an opening still carries it: from 1 where it only just counts as a cantilever, to 0
 */
public record Cantilever(
        Region region, Border tip, Segment rootLine, double length, SpanEnd.@Nullable Kind root, double tied) {
    /** A rectangle behind a straight tip. */
    static Cantilever behind(Border tip, double length, SpanEnd.@Nullable Kind root) {
        Segment rootLine = tip.line().moved(tip.outward().times(-length));
        Loop sides = Loop.through(List.of(tip.line().from(), tip.line().to(), rootLine.to(), rootLine.from()));
        return new Cantilever(new Region(sides), tip, rootLine, length, root, 0);
    }

    Cantilever tiedBy(double share) {
        return new Cantilever(region, tip, rootLine, length, root, share);
    }

    /** The bounds of its region. */
    public Box box() {
        return region.bounds();
    }

    /** The unit vector from its root to its tip. */
    public Point direction() {
        return tip.outward();
    }

    /** The axis nearest to that. */
    public Axis axis() {
        return Math.abs(direction().x()) >= Math.abs(direction().y()) - Point.SAME ? Axis.X : Axis.Y;
    }

    /** Whether the slab that holds it is part of the model. */
    public boolean hasBackSpan() {
        return root != SpanEnd.Kind.FIXED_EDGE && root != SpanEnd.Kind.HINGED_EDGE;
    }

    public boolean isOnColumns() {
        return root == SpanEnd.Kind.COLUMN_LINE;
    }

    /** The bounds of where its top bars are needed: over it, and as far again into a back span. */
    public Box withBackSpan() {
        return hasBackSpan()
                ? box().around(rootLine.moved(direction().times(-length)).bounds())
                : box();
    }

    public boolean holds(Point point) {
        return box().distanceTo(point) <= Point.SAME && region.contains(point);
    }
}
