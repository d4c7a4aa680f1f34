package org.laje.nbr6118.fire;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.spans.Bays;
import org.laje.nbr6118.spans.Framing;

/**
 * How a bay is held, as the fire tables tell slabs apart. What is not plainly one of the better cases is a simple span one way.
 *
 * @param flat whether it rests on a column with no beam
 * @param sideRatio ly/lx of a rectangle held along all four sides; else infinite
 * @param continuous whether its main span is held at both ends, and cannot turn at one of them
 */
record Carriage(boolean flat, double sideRatio, boolean continuous) {
    /** Of the short side squared: an opening a tenth of the span across. */
    private static final double SMALL_OPENING = 0.01;

    private static final double GAP = 1e-3;
    private static final double BEYOND = 0.05;

    static Carriage of(Framing framing, Bays.Bay bay) {
        Box box = bay.box();
        double shorter = Math.min(box.width(), box.height());
        boolean flat = framing.bays().hasBareColumn(bay);
        if (flat
                || !bay.region().isBox()
                || box.area() - framing.region().areaWithin(box) > SMALL_OPENING * shorter * shorter + Point.SAME) {
            return new Carriage(flat, Double.POSITIVE_INFINITY, false);
        }
        Optional<Axis> ribs = framing.layout().system().onlyWay();
        List<Axis> spanning = Arrays.stream(Axis.values())
                .filter(axis -> ribs.orElse(axis) == axis)
                .filter(axis -> ends(box, axis).allMatch(end -> isHeld(framing, end, line -> true)))
                .toList();
        boolean twoWay = spanning.size() == 2;
        boolean joined = ribs.isEmpty() || framing.layout().system().oneWay().continuous();
        boolean continuous = joined
                && spanning.stream()
                        .filter(axis -> !twoWay || box.side(axis) < shorter + Point.SAME)
                        .flatMap(axis -> ends(box, axis))
                        .anyMatch(end -> isHeld(framing, end, line -> fixes(framing, line))
                                && !carriesAnOverhang(framing, box, end));
        return new Carriage(
                false, twoWay ? Math.max(box.width(), box.height()) / shorter : Double.POSITIVE_INFINITY, continuous);
    }

    /** The row for c1 in solid concrete, whatever the continuity. */
    Row solidRow() {
        return flat
                ? Row.FLAT
                : sideRatio <= 1.5 + Point.SAME ? Row.TWO_WAY : isTwoWay() ? Row.TWO_WAY_LONG : Row.ONE_WAY;
    }

    boolean isTwoWay() {
        return sideRatio <= 2 + Point.SAME;
    }

    private static Stream<Segment> ends(Box box, Axis span) {
        return box.sides().stream().filter(side -> side.axis() != span);
    }

    private static boolean isHeld(Framing framing, Segment side, Predicate<SupportLine> counts) {
        return framing.lines().stream()
                        .filter(counts)
                        .mapToDouble(line -> line.curve().lengthAlong(side, Point.SAME))
                        .sum()
                > side.length() - GAP;
    }

    /** A partly fixed edge does not count. */
    private static boolean fixes(Framing framing, SupportLine line) {
        return line.support() == Support.Plain.CLAMPED
                || framing.region().asEdge(line.curve()).isEmpty();
    }

    /** An overhang's moment cannot grow as the span behind it weakens. */
    private static boolean carriesAnOverhang(Framing framing, Box box, Segment end) {
        Point middle = end.at(0.5);
        Segment beyond = end.moved(new Segment(box.centre(), middle).direction().times(BEYOND));
        return DoubleStream.of(0.1, 0.5, 0.9)
                .mapToObj(beyond::at)
                .anyMatch(at -> framing.cantilevers().stream().anyMatch(cantilever -> cantilever.holds(at)));
    }
}
