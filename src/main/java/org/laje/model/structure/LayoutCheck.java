package org.laje.model.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.LoopCheck;

/** Refuses a layout that could not be built or would not stand, and says where. */
final class LayoutCheck {
    private static final double NARROWEST = 0.01;

    /** A narrower gap or overlap between zones is closed when the slab is meshed. */
    private static final double JOINED = 0.001;

    private static final double LEAST_SPACING = 0.05;

    private final Layout layout;
    private final Region region;

    private LayoutCheck(Layout layout) {
        this.layout = layout;
        this.region = layout.region();
    }

    static void run(Layout layout, List<Opening> givenOpenings) {
        LayoutCheck check = new LayoutCheck(layout);
        for (int i = 0; i < givenOpenings.size(); i++) {
            try {
                check.opening(givenOpenings.get(i).figure(), layout.openings().get(i));
            } catch (InvalidInput e) {
                throw e.within("openings[" + i + "]");
            }
        }
        check.noSlivers(givenOpenings.isEmpty() ? "outline" : "openings");
        for (int i = 0; i < layout.zones().size(); i++) {
            check.zone(i);
        }
        check.columns();
        check.lines();
        Stability.check(
                layout.region(),
                layout.lines(),
                layout.columns().stream().map(Column::at).toList(),
                layout.columns().stream()
                        .filter(LayoutCheck::resistsTurning)
                        .map(Column::at)
                        .toList());
    }

    private static boolean resistsTurning(Column column) {
        Point given = column.stiffness();
        return given == null ? column.isMonolithic() : given.x() > 0 && given.y() > 0;
    }

    private void opening(Figure given, Figure opening) {
        Outline outline = layout.outline();
        if (!outline.loop().region().covers(opening)) {
            throw new InvalidInput("", "error.opening.outside", given);
        }
        for (int side = 0; side < outline.sides().size(); side++) {
            Curve edge = outline.curve(side);
            if (outline.sides().get(side).support().isBeam()
                    && opening.loop().curves().stream()
                            .anyMatch(own -> own.lengthAlong(edge, Point.SAME) > Point.SAME)) {
                throw new InvalidInput("", "error.opening.onBeam", edge);
            }
        }
    }

    private void zone(int index) {
        String field = "zones[" + index + "]";
        Region own = layout.zones().get(index).region();
        if (own.area() < NARROWEST * NARROWEST) {
            throw new InvalidInput(field, "error.zone.offSlab");
        }
        List<Curve> near = new ArrayList<>(region.edges());
        for (int other = 0; other < index; other++) {
            Region earlier = layout.zones().get(other).region();
            Region both = own.within(earlier);
            if (both.area() > JOINED * (both.bounds().width() + both.bounds().height())) {
                throw new InvalidInput(
                        field, "error.zone.overlap", other + 1, both.deepest().rounded());
            }
            near.addAll(earlier.edges());
        }
        for (Curve side : own.edges()) {
            Point middle = side.at(0.5);
            if (near.stream()
                    .anyMatch(edge -> edge.distanceTo(middle) > JOINED
                            && edge.distanceTo(middle) < NARROWEST - Point.SAME
                            && Math.abs(edge.tangent(edge.shareOf(middle)).dot(side.tangent(0.5))) > 0.9)) {
                throw new InvalidInput(field, "error.zone.sliver", middle.rounded());
            }
        }
    }

    private void noSlivers(String field) {
        if (region.isEmpty()) {
            throw new InvalidInput(field, "error.opening.everything");
        }
        for (Curve one : region.edges()) {
            if (Math.abs(region.angleAt(one.from()) - Math.PI) > Math.PI - LoopCheck.SHARPEST + Point.SAME) {
                throw new InvalidInput(field, "error.opening.sliver", one.from());
            }
            for (Curve other : region.edges()) {
                if (!one.equals(other)
                        && one.bounds().gapTo(other.bounds()) < NARROWEST
                        && !follows(one, other)
                        && !follows(other, one)) {
                    checkGap(field, one, other);
                }
            }
        }
    }

    private boolean follows(Curve one, Curve other) {
        return region.loops().stream()
                .map(Loop::curves)
                .anyMatch(curves -> curves.contains(one)
                        && curves.get((curves.indexOf(one) + 1) % curves.size()).equals(other));
    }

    /** Edges that face each other run opposite ways. */
    private static void checkGap(String field, Curve one, Curve other) {
        for (Segment chord : one.chords()) {
            for (Point end : List.of(chord.from(), chord.to())) {
                if (other.distanceTo(end) < NARROWEST - Point.SAME
                        && chord.direction().dot(other.tangent(other.shareOf(end))) < -0.01) {
                    throw new InvalidInput(field, "error.opening.sliver", end);
                }
            }
        }
    }

    private void columns() {
        List<Column> columns = layout.columns();
        for (int i = 0; i < columns.size(); i++) {
            Point at = columns.get(i).at();
            String field = "columns[" + i + "].at_m";
            if (!region.contains(at)) {
                throw new InvalidInput(field, "error.offSlab", at);
            }
            for (int j = 0; j < i; j++) {
                if (columns.get(j).at().distanceTo(at) < LEAST_SPACING) {
                    throw new InvalidInput(field, "error.column.twice", j + 1, at);
                }
                if (overlap(columns.get(j), columns.get(i))) {
                    throw new InvalidInput(field, "error.column.overlap", j + 1);
                }
            }
        }
    }

    /** The sizes of two pinned rectangles may overlap: the first release took them. */
    private static boolean overlap(Column one, Column other) {
        Figure first = one.section().orElse(null);
        Figure second = other.section().orElse(null);
        return first != null
                && second != null
                && Stream.of(one, other).anyMatch(column -> column.isMonolithic() || column.round())
                && first.bounds().overlap(second.bounds()) > 0
                && first.region().within(second).area() > JOINED * JOINED;
    }

    private void lines() {
        List<SupportLine> lines = layout.lines();
        for (int i = 0; i < lines.size(); i++) {
            SupportLine held = lines.get(i);
            region.gapIn(held.curve()).ifPresent(gap -> {
                throw new InvalidInput(held.id().path(), "error.offSlab", gap);
            });
            for (SupportLine earlier : lines.subList(0, i)) {
                if (held.curve().lengthAlong(earlier.curve(), LEAST_SPACING - Point.SAME) > Point.SAME) {
                    throw new InvalidInput(held.id().path(), "error.support.twice", earlier.name());
                }
            }
        }
    }
}
