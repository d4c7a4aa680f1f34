package org.laje.nbr6118.spans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Arc;
import org.laje.geometry.Border;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.Column;

/**
 * Finds a slab's cantilevers from their tips. A stretch of free border is a tip when no short straight line just behind it
 * joins two supports. Its root is the support that it faces, or else the place where such lines begin.
 */
final class CantileverSearch {
    /** A chord up to this many spans long carries the slab. So a slab on three sides is a cantilever when over three times as wide as deep. */
    private static final double LONGEST_CHORD = 1.5;

    /** A root lies half a span from its tip; one much further off belongs to another direction. */
    private static final double FURTHEST_ROOT = 0.525;

    /** An overhang under half a wall's width is no cantilever. Nor is one under twice that beyond columns or a span. */
    private static final double SHORTEST = 0.15;

    /** A strip this shallow between an opening and a support is only the rim of the opening. */
    private static final double DEEPEST_LEDGE = 0.5;

    private static final double BEHIND_TIP = 0.25;
    private static final double STEP = 0.1;
    private static final double LONGEST_PIECE = 0.25;
    private static final int MOST_PIECES = 24;

    /** In radians. The vertices of a turned slab are typed to the millimetre. */
    private static final double OUT_OF_SQUARE = 2e-3;

    private final SpanSearch spans;
    private final List<Column> columns;

    private record Root(SpanEnd end, double depth, double distance) {}

    CantileverSearch(SpanSearch spans, List<Column> columns) {
        this.spans = spans;
        this.columns = columns;
    }

    /** Those whose tips lie on a side of the concrete. */
    List<Cantilever> from(Curve side) {
        Curve edge = spans.concrete().asEdge(side).orElseThrow();
        double toOutside = edge.from().coincides(side.from()) ? -1 : 1;
        Optional<Cantilever> bow = side instanceof Arc ? bowOffASpan(edge) : Optional.empty();
        if (bow.isPresent()) {
            return List.of(bow.get());
        }
        List<Cantilever> found = new ArrayList<>();
        ObliqueTip oblique = new ObliqueTip(side);
        for (Curve piece : pieces(side)) {
            Point outward = side instanceof Segment line
                    ? line.right().times(-toOutside)
                    : piece.tangent(0.5).left().times(toOutside);
            Point tip = piece.at(0.5);
            Optional<SpanEnd> nearest = spans.ends().stream()
                    .min(Comparator.comparingLong(
                                    (SpanEnd end) -> Math.round(end.line().distanceTo(tip) / Point.SAME))
                            .thenComparing(SpanEnd::kind)
                            // Two lines of columns are equally near beyond the column that they share.
                            .thenComparingDouble(
                                    end -> Math.abs(end.directionNear(tip).dot(outward))));
            boolean square = side instanceof Segment
                    && nearest.filter(end -> !isSquareTo(end.line(), outward)).isEmpty();
            Optional<Cantilever> strip =
                    square ? behind(new Border(piece.straight(), outward), side) : Optional.empty();
            strip.ifPresent(next -> join(found, next));
            if (strip.isEmpty()
                    && !(square && spans.concrete().edges().stream().allMatch(other -> isSquareTo(other, outward)))) {
                nearest.filter(end -> hangsFrom(end, tip, outward.times(-1), side))
                        .ifPresent(end -> (side instanceof Segment
                                        ? offANearerSpan(new Border(piece.chord(), outward), tip)
                                        : Optional.<Cantilever>empty())
                                .ifPresentOrElse(next -> join(found, next), () -> oblique.add(piece, end)));
            }
        }
        oblique.cantilevers().stream()
                .filter(part -> part.length() > (part.isOnColumns() ? 2 : 1) * SHORTEST - Point.SAME)
                .forEach(found::add);
        return isSlungAskew(side, found) ? List.of() : found;
    }

    /**
     * The slab passes round an opening, so a strip beside one hangs only if its free side is at least twice its depth, or if it juts
     * into the opening. That help fades by three times the depth, where a slab on three sides becomes a cantilever too.
     */
    List<Cantilever> fromOpening(Curve side) {
        double width = widthOf(side, spans.concrete());
        boolean juts = endsInAFreeCorner(side);
        return from(side).stream()
                .filter(strip -> strip.length() > DEEPEST_LEDGE + Point.SAME
                        && (juts || width > 2 * strip.length() - 10 * Point.SAME))
                .map(strip -> juts
                        ? strip
                        : strip.tiedBy(Math.max(0, Math.min(1, 2 * LONGEST_CHORD - width / strip.length()))))
                .toList();
    }

    /** A straight side that is held at both ends, and carried across at its middle, does not hang in the wedges at those ends. */
    private boolean isSlungAskew(Curve side, List<Cantilever> found) {
        return side instanceof Segment
                && spans.clearance(side.from()) <= Point.SAME
                && spans.clearance(side.to()) <= Point.SAME
                && found.stream().noneMatch(part -> part.holds(side.at(0.5)) || isSquareTo(side, part.direction()));
    }

    /** A side's length; for an arc, that of all the edges on its circle, up to the diameter. */
    static double widthOf(Curve side, Region concrete) {
        return side instanceof Arc arc
                ? Math.min(
                        2 * arc.radius(),
                        concrete.edges().stream()
                                .filter(edge -> edge instanceof Arc other
                                        && other.centre().distanceTo(arc.centre())
                                                        + Math.abs(other.radius() - arc.radius())
                                                < arc.radius() / 100)
                                .mapToDouble(Curve::length)
                                .sum())
                : side.length();
    }

    /** Whether a line is straight, and along or across a direction. */
    private static boolean isSquareTo(Curve line, Point way) {
        return line instanceof Segment straight
                && Math.abs(straight.direction().dot(way) * straight.direction().cross(way)) < OUT_OF_SQUARE;
    }

    private static void join(List<Cantilever> found, Cantilever next) {
        Cantilever last = found.isEmpty() ? null : found.get(found.size() - 1);
        if (last != null
                && last.tip().line().to().coincides(next.tip().line().from())
                && last.tip().outward().coincides(next.tip().outward())
                && Math.abs(last.length() - next.length())
                        < (next.tip().line().isAxisParallel() ? Point.SAME : OUT_OF_SQUARE * next.length())
                && last.root() == next.root()) {
            Segment both =
                    new Segment(last.tip().line().from(), next.tip().line().to());
            found.set(
                    found.size() - 1,
                    Cantilever.behind(new Border(both, last.tip().outward()), last.length(), last.root()));
        } else {
            found.add(next);
        }
    }

    /** The free part of a side, cut opposite each end of a support and then evenly. */
    private List<Curve> pieces(Curve side) {
        double length = side.length();
        double[] cuts = Coordinates.between(
                0,
                length,
                spans.ends().stream()
                        .flatMap(end -> Stream.of(end.line().from(), end.line().to()))
                        .filter(end -> side instanceof Segment || side.contains(end))
                        .mapToDouble(end -> side.shareOf(end) * length),
                side instanceof Arc arc ? arc.radius() * ObliqueTip.PIECE_TURN : LONGEST_PIECE,
                side instanceof Arc ? 2 * MOST_PIECES : MOST_PIECES);
        return IntStream.range(1, cuts.length)
                .mapToObj(k -> side.between(side.at(cuts[k - 1] / length), side.at(cuts[k] / length)))
                .filter(piece -> spans.clearance(piece.at(0.5)) > Point.SAME)
                .toList();
    }

    private Optional<Cantilever> behind(Border piece, Curve side) {
        Point tip = piece.line().at(0.5);
        Point inward = piece.outward().times(-1);
        Optional<Root> faced = facedBy(tip, inward);
        if (faced.filter(root -> isTooShort(root, inward)).isPresent()) {
            return Optional.empty();
        }
        Point probe = probe(tip, inward, faced.map(Root::depth).orElse(1.0));
        if (hasShortChord(probe)) {
            return Optional.empty();
        }
        double span = spans.at(probe);
        Optional<Root> root = faced.filter(near -> near.depth <= FURTHEST_ROOT * span);
        if (isCarriedAcross(probe, span, root, side)) {
            return Optional.empty();
        }
        return root.map(near -> Cantilever.behind(piece, Math.round(near.depth * 1e6) / 1e6, near.end.kind()))
                .or(() -> offASpan(piece, span));
    }

    /** For a tip that is curved, or askew to its nearest support. */
    private boolean hangsFrom(SpanEnd end, Point tip, Point inward, Curve side) {
        Segment toRoot = new Segment(tip, end.line().nearestTo(tip));
        double depth = toRoot.length();
        if (toRoot.direction().dot(inward) < OUT_OF_SQUARE) {
            return false;
        }
        Point probe = probe(tip, toRoot.direction(), depth);
        return !hasShortChord(probe)
                && !isCarriedAcross(probe, spans.at(probe), Optional.of(new Root(end, depth, depth)), side);
    }

    /** A bow window hangs from the slab behind it as a whole. {@code edge} has the concrete on its left. */
    private Optional<Cantilever> bowOffASpan(Curve edge) {
        Point apex = edge.at(0.5);
        Point inward = edge.tangent(0.5).left();
        if (edge.bulge() < 0 || spans.clearance(apex) <= Point.SAME || hasShortChord(probe(apex, inward, 1))) {
            return Optional.empty();
        }
        Segment chord = edge.chord();
        double rise = chord.distanceTo(apex);
        return offANearerSpan(new Border(chord.moved(inward.times(-rise)), inward.times(-1)), apex)
                .map(strip -> {
                    Region bow = new Region(new Loop(List.of(edge, chord.reversed())));
                    return new Cantilever(
                            strip.length() > rise + STEP ? strip.region() : bow,
                            strip.tip(),
                            strip.rootLine(),
                            strip.length(),
                            null,
                            0);
                });
    }

    /** Empty unless the slab spans behind a tip nearer to it than any support. */
    private Optional<Cantilever> offANearerSpan(Border piece, Point tip) {
        return offASpan(piece, spans.at(probe(tip, piece.outward().times(-1), 1)))
                .filter(strip -> strip.length() < spans.clearance(tip) - STEP);
    }

    /** The point just behind a tip at which chords are sought. */
    private Point probe(Point tip, Point way, double depth) {
        double room = spans.concrete().room(tip.plus(way.times(10 * Point.SAME)), way, 1);
        return tip.plus(way.times(Math.min(BEHIND_TIP, Math.min(depth, room) / 2)));
    }

    /** The clearance is a quick lower bound of half the span. */
    private boolean hasShortChord(Point probe) {
        return spans.hasChord(probe, LONGEST_CHORD * 2 * spans.clearance(probe));
    }

    /** A hinge holds no moment, and a narrow ledge leans on the slab beside it, so there a chord of any length will do. */
    private boolean isCarriedAcross(Point probe, double span, Optional<Root> root, Curve side) {
        boolean hinged =
                root.filter(near -> near.end.kind() == SpanEnd.Kind.HINGED_EDGE).isPresent();
        boolean narrow = root.filter(near -> widthOf(side, spans.concrete()) < 2 * near.depth - Point.SAME)
                .isPresent();
        return (hinged && side instanceof Segment && !endsInAFreeCorner(side))
                || spans.hasChord(probe, hinged || narrow ? Double.POSITIVE_INFINITY : LONGEST_CHORD * span);
    }

    private boolean endsInAFreeCorner(Curve border) {
        return Stream.of(border.from(), border.to())
                .anyMatch(end -> spans.concrete().locate(end) == Location.CORNER && spans.clearance(end) > Point.SAME);
    }

    /** Of the supports whose nearest point lies within 45° of straight ahead, the least deep. */
    private Optional<Root> facedBy(Point tip, Point inward) {
        return spans.ends().stream()
                .flatMap(end -> {
                    Point toward = end.line().nearestTo(tip).minus(tip);
                    return toward.dot(inward) >= Math.abs(toward.cross(inward)) - Point.SAME
                            ? Stream.of(
                                    new Root(end, toward.dot(inward), end.line().distanceTo(tip)))
                            : Stream.empty();
                })
                .min(Comparator.comparingLong((Root root) -> Math.round(root.depth / Point.SAME))
                        .thenComparingLong(root -> Math.round(root.distance / Point.SAME))
                        .thenComparing(root -> root.end.kind()));
    }

    /** A slab that ends flush with the faces of its columns does not overhang them. */
    private boolean isTooShort(Root root, Point inward) {
        if (root.end.kind() != SpanEnd.Kind.COLUMN_LINE) {
            return root.depth < SHORTEST - Point.SAME;
        }
        double toFace = columns.stream()
                .filter(column -> root.end.line().contains(column.at()))
                .map(Column::size)
                .filter(Objects::nonNull)
                .mapToDouble(size -> (size.x() * Math.abs(inward.x()) + size.y() * Math.abs(inward.y())) / 2)
                .reduce(0, Math::max);
        return root.depth < Math.max(2 * SHORTEST, toFace + SHORTEST) - Point.SAME;
    }

    /** A bay window, or the slab beyond the ends of its walls. */
    private Optional<Cantilever> offASpan(Border piece, double span) {
        for (int k = (int) Math.round(2 * SHORTEST / STEP); k * STEP <= FURTHEST_ROOT * span + STEP - Point.SAME; k++) {
            Point at = piece.line().at(0.5).minus(piece.outward().times(k * STEP + 10 * Point.SAME));
            if (!spans.concrete().contains(at)) {
                break;
            }
            if (spans.hasChord(at, LONGEST_CHORD * span)) {
                return Optional.of(Cantilever.behind(piece, k * STEP, null));
            }
        }
        return Optional.empty();
    }
}
