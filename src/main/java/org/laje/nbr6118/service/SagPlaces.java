package org.laje.nbr6118.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.spans.Bays;
import org.laje.nbr6118.spans.Cantilever;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Field;
import org.laje.plate.PointResult;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;

/** Finds where deflection is checked: at its local extremes between the supports, and at the tips of the cantilevers. */
final class SagPlaces implements SagFinder {
    private static final int STEPS_IN_A_SPAN = 6;
    private static final int MOST_STEPS = 40;
    private static final double BEHIND_ROOT = 0.01;

    /** No span is so much shorter than another that a peak under this share of the greatest could govern. */
    private static final double NEGLIGIBLE = 0.02;

    private final Framing framing;
    private final double[] xs;
    private final double[] ys;

    SagPlaces(Framing framing) {
        this.framing = framing;
        this.xs = stations(Axis.X);
        this.ys = stations(Axis.Y);
    }

    @Override
    public List<SagPlace> in(Envelope envelope, Envelope ofTips) {
        List<SagPlace> places = new ArrayList<>();
        for (Cantilever cantilever : framing.cantilevers()) {
            tipPoints(cantilever, ofTips).forEach(at -> places.addAll(atTip(cantilever, at, envelope)));
        }
        Map<Sense, double[][]> lattices = new EnumMap<>(Sense.class);
        Arrays.stream(Sense.values()).forEach(sense -> lattices.put(sense, lattice(envelope, sense)));
        double greatest = lattices.values().stream()
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        lattices.forEach((sense, heights) -> peaks(heights, greatest)
                .forEach(around -> places.add(
                        inSpan(envelope.extreme(Field.W, sense, around).at()))));
        if (places.isEmpty()) {
            places.add(inSpan(
                    envelope.extreme(Field.W, Sense.MAX, framing.bounds()).at()));
        }
        return places;
    }

    /** On the longest cantilever that holds it, or else in its span. */
    @Override
    public SagPlace at(Point point) {
        return framing.cantilevers().stream()
                .filter(cantilever -> cantilever.holds(point))
                .max(Comparator.comparingDouble(Cantilever::length))
                .map(cantilever -> on(cantilever, point, SagPlace.Movement.EITHER))
                .orElseGet(() -> inSpan(point));
    }

    private SagPlace inSpan(Point at) {
        double span = framing.spans().ofSagAt(at);
        return new SagPlace(
                at,
                span,
                framing.spans().leansOnARoot(at) ? SagPlace.Carried.BY_BOTH : SagPlace.Carried.BY_SPAN,
                framing.bays().touching(at).stream().map(Bays.Bay::region).toList(),
                SagPlace.Movement.EITHER);
    }

    /**
     * Where no load acts upward, a tip rises only because the span behind it sags and turns its root. That rise has the stiffness of
     * that span, and its limit if it is the greater.
     */
    private List<SagPlace> atTip(Cantilever cantilever, Point at, Envelope envelope) {
        Point behind = behindRoot(cantilever, at);
        if (!cantilever.hasBackSpan()
                || !framing.region().contains(behind)
                || envelope.leastAt(Field.W, at) >= 0
                || hasUpwardLoad(envelope)) {
            return List.of(on(cantilever, at, SagPlace.Movement.EITHER));
        }
        SagPlace sagging = on(cantilever, at, SagPlace.Movement.DOWN);
        SagPlace back = inSpan(behind);
        return List.of(
                sagging,
                new SagPlace(
                        at,
                        Math.max(sagging.span(), back.span()),
                        SagPlace.Carried.BY_SPAN,
                        back.panel(),
                        SagPlace.Movement.UP));
    }

    private static Point behindRoot(Cantilever cantilever, Point at) {
        return cantilever.rootLine().nearestTo(at).minus(cantilever.direction().times(BEHIND_ROOT));
    }

    private boolean hasUpwardLoad(Envelope envelope) {
        return envelope.solutions().get(0).loads().stream()
                .flatMap(load -> load.bySign(framing.region()).stream())
                .anyMatch(load -> load.resultant(framing.region()) < 0);
    }

    /** A root that sags between columns takes the tip with it, so the span grows with the distance from a true support. Beside an opening it grows toward that of the slab round the opening. */
    private SagPlace on(Cantilever cantilever, Point at, SagPlace.Movement movement) {
        double around = cantilever.root() == null
                ? framing.spans().onConcreteAt(at)
                : Math.max(
                        2 * framing.spans().clearanceOfSupports(at, cantilever.direction()),
                        framing.spans().ofColumnLineAt(cantilever.rootLine().nearestTo(at)));
        double span = around > 2 * cantilever.length() + 100 * Point.SAME ? around : 2 * cantilever.length();
        double gain = cantilever.tied() == 0
                ? 0
                : cantilever.tied() * Math.max(0, framing.spans().ofSagAt(at) - span);
        return new SagPlace(at, span + gain, SagPlace.Carried.BY_ROOT, List.of(cantilever.region()), movement);
    }

    /** Its extremes; and over columns, where the limit varies along the tip, its ends and the points opposite the columns. */
    private Stream<Point> tipPoints(Cantilever cantilever, Envelope envelope) {
        Segment tip = cantilever.tip().line();
        Stream<Point> extremes = Arrays.stream(Sense.values())
                .map(sense ->
                        envelope.extreme(Field.W, sense, cantilever.region()).at());
        Stream<Point> further = cantilever.isOnColumns()
                ? Stream.concat(
                        Stream.of(tip.from(), tip.to()),
                        framing.plate().columns().stream()
                                .filter(cantilever::holds)
                                .map(tip::nearestTo))
                : Stream.empty();
        return Stream.concat(extremes, further).filter(framing.region()::contains);
    }

    /** The worst deflection in one sense; NaN off the concrete and on the cantilevers. */
    private double[][] lattice(Envelope envelope, Sense sense) {
        double[][] heights = envelope.greatest(new Signed(sense), xs, ys);
        for (int i = 0; i < xs.length; i++) {
            for (int j = 0; j < ys.length; j++) {
                Point at = new Point(xs[i], ys[j]);
                if (framing.cantilevers().stream().anyMatch(cantilever -> cantilever.holds(at))) {
                    heights[i][j] = Double.NaN;
                }
            }
        }
        return heights;
    }

    /** The cells round each local peak. A level ridge, as in a strip, counts once. */
    private List<Box> peaks(double[][] heights, double greatest) {
        List<Box> peaks = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            for (int j = 0; j < ys.length; j++) {
                if (heights[i][j] > NEGLIGIBLE * greatest && isPeak(heights, i, j, 1e-9 * greatest)) {
                    peaks.add(new Box(beside(xs, i, -1), beside(ys, j, -1), beside(xs, i, 1), beside(ys, j, 1)));
                }
            }
        }
        return peaks;
    }

    private static boolean isPeak(double[][] heights, int i, int j, double tie) {
        for (int a = Math.max(0, i - 1); a <= Math.min(heights.length - 1, i + 1); a++) {
            for (int b = Math.max(0, j - 1); b <= Math.min(heights[a].length - 1, j + 1); b++) {
                boolean earlier = a < i || (a == i && b < j);
                if (heights[a][b] > heights[i][j] + (earlier ? -tie : tie)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double beside(double[] stations, int k, int way) {
        return stations[Math.max(0, Math.min(stations.length - 1, k + way))];
    }

    /** The middles of cells that no border, support or root crosses, between two stations just inside the bounds. */
    private double[] stations(Axis axis) {
        Stream<Segment> lines = Stream.of(
                        framing.region().edges().stream().map(Curve::chord),
                        framing.lines().stream().map(line -> line.curve().chord()),
                        framing.cantilevers().stream().map(Cantilever::rootLine))
                .flatMap(some -> some);
        double low = framing.bounds().low().on(axis);
        double high = framing.bounds().high().on(axis);
        double[] limits = Coordinates.between(
                low,
                high,
                lines.flatMap(line -> Stream.of(line.from(), line.to())).mapToDouble(end -> end.on(axis)),
                framing.plate().span() / STEPS_IN_A_SPAN,
                MOST_STEPS);
        return DoubleStream.concat(
                        IntStream.range(1, limits.length).mapToDouble(k -> (limits[k - 1] + limits[k]) / 2),
                        DoubleStream.of(low + 2 * Point.SAME, high - 2 * Point.SAME))
                .sorted()
                .toArray();
    }

    private record Signed(Sense sense) implements Quantity {
        @Override
        public double of(PointResult result) {
            return sense.sign() * result.w();
        }

        @Override
        public int order() {
            return 0;
        }
    }
}
