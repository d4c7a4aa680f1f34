package org.laje.nbr6118.spans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Border;
import org.laje.geometry.Curve;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;

/**
 * The cantilevers behind a free side that is curved, or askew to its root. Each piece of the side hangs from the nearest point of its
 * root, and neighbours that hang in much the same direction make one cantilever.
 */
final class ObliqueTip {
    /** An arc is tried in pieces that turn this much. */
    static final double PIECE_TURN = Math.toRadians(7.5);

    /** No cantilever turns by more, so a ring has sectors of 30°. */
    private static final double MOST_TURN = 4 * PIECE_TURN;

    private static final double ROUND_OFF = 1e-4;

    private final Curve side;
    private final List<List<Piece>> runs = new ArrayList<>();

    private record Piece(Curve tip, SpanEnd root) {
        Point direction() {
            return new Segment(root.line().nearestTo(tip.at(0.5)), tip.at(0.5)).direction();
        }
    }

    ObliqueTip(Curve side) {
        this.side = side;
    }

    /** In the side's order. */
    void add(Curve tip, SpanEnd root) {
        Piece next = new Piece(tip, root);
        if (runs.isEmpty() || !goesOn(runs.get(runs.size() - 1), next)) {
            runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(next);
    }

    List<Cantilever> cantilevers() {
        return runs.stream()
                .flatMap(ObliqueTip::sectors)
                .flatMap(run -> cantilever(run).stream())
                .toList();
    }

    private static boolean goesOn(List<Piece> run, Piece next) {
        Piece last = run.get(run.size() - 1);
        return last.tip.to().coincides(next.tip.from()) && last.root.equals(next.root);
    }

    /** Parts that turn alike, the same from either end of the run: a piece on the border of two belongs to both. */
    private static Stream<List<Piece>> sectors(List<Piece> run) {
        double[] turned = new double[run.size()];
        turned[0] = PIECE_TURN / 2;
        for (int k = 1; k < turned.length; k++) {
            Point before = run.get(k - 1).direction();
            Point now = run.get(k).direction();
            turned[k] = turned[k - 1] + Math.abs(Math.atan2(before.cross(now), before.dot(now)));
        }
        double whole = turned[turned.length - 1] + PIECE_TURN / 2;
        int count = (int) Math.ceil(whole / MOST_TURN - ROUND_OFF);
        return IntStream.range(0, count)
                .mapToObj(sector -> IntStream.range(0, turned.length)
                        .filter(k -> Math.abs(turned[k] * count / whole - sector - 0.5) < 0.5 + ROUND_OFF)
                        .mapToObj(run::get)
                        .toList())
                .filter(sector -> !sector.isEmpty());
    }

    private Optional<Cantilever> cantilever(List<Piece> run) {
        SpanEnd end = run.get(0).root;
        Curve root = end.line();
        Curve tip =
                side.between(run.get(0).tip.from(), run.get(run.size() - 1).tip.to());
        Point first = root.nearestTo(tip.from());
        Point last = root.nearestTo(tip.to());
        Region region = new Region(new Loop(
                Stream.of(tip, new Segment(tip.to(), last), root.between(last, first), new Segment(first, tip.from()))
                        .filter(curve -> curve.length() > Point.SAME)
                        .toList()));
        if (region.area() < 100 * Point.SAME) {
            return Optional.empty();
        }
        double length = run.stream()
                .flatMap(piece -> Stream.of(piece.tip.from(), piece.tip.at(0.5), piece.tip.to()))
                .mapToDouble(root::distanceTo)
                .max()
                .orElseThrow();
        Point direction = new Piece(tip, end).direction();
        // A fan round the end of a wall has a point for its root; a line needs a direction.
        Segment rootLine = new Segment(
                first,
                first.distanceTo(last) > 10 * Point.SAME
                        ? last
                        : first.plus(direction.left().times(10 * Point.SAME)));
        return Optional.of(new Cantilever(
                region, new Border(tip.chord(), direction), rootLine, Math.round(length * 1e6) / 1e6, end.kind(), 0));
    }
}
