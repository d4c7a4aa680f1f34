package org.laje.plate.strips;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.RibRuns;
import org.laje.model.structure.SupportLine;
import org.laje.plate.ErrorEstimate;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.LineForces;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;
import org.laje.plate.Quantity;
import org.laje.plate.Reactions;
import org.laje.plate.Sense;
import org.laje.plate.SingularPoint;
import org.laje.system.Lazy;

/** One-way ribs under one set of loads. Beams have no singular points, and no error but that of summing their reactions. */
final class StripSolution implements PlateSolution {
    private static final double ROUND_OFF = 2e-6;

    private final Plate plate;
    private final List<PlateLoad> loads;
    private final Lanes lanes;
    private final Axis axis;
    private final Lazy<Reactions> reactions;
    private final Map<Sought, Extreme> extremes = new ConcurrentHashMap<>();

    private record Sought(
            Quantity quantity,
            Sense sense,
            Box within,
            @Nullable Region part) {}

    /** For {@code softened}, see {@link Lanes}. */
    StripSolution(
            Plate plate, Plate.Strips strips, List<PlateLoad> loads, @Nullable UnaryOperator<Beam.Shape> softened) {
        this.plate = plate;
        this.loads = List.copyOf(loads);
        this.lanes = new Lanes(plate, strips, loads, softened);
        this.axis = lanes.axis();
        this.reactions = new Lazy<>(() -> new Reactions(
                plate.lines().stream()
                        .map(line -> new Reactions.OnLine(line, new StripLine(line, lanes).resultant(plate.region())))
                        .toList(),
                List.of(),
                List.of()));
    }

    @Override
    public Plate plate() {
        return plate;
    }

    @Override
    public List<PlateLoad> loads() {
        return loads;
    }

    /** Where two lanes meet, the one that bends more. */
    @Override
    public PointResult at(Point point) {
        double along = point.on(axis);
        double level = point.on(axis.other());
        PointResult found = new PointResult(0, 0, 0, 0, 0, 0, 0, 0, plate.section());
        double nearest = Double.POSITIVE_INFINITY;
        for (Lanes.Lane lane : lanes.at(level)) {
            for (Beam beam : lane.beamsAt(level)) {
                RibRuns.Run run = beam.shape().run();
                double distance = Math.max(RibRuns.HAIR, Math.max(run.from() - along, along - run.to()));
                if (distance <= nearest) {
                    PointResult result = beam.at(along);
                    boolean more = Math.abs(result.mx() + result.my()) >= Math.abs(found.mx() + found.my());
                    found = distance < nearest || more ? result : found;
                    nearest = distance;
                }
            }
        }
        return found;
    }

    @Override
    public double[][] sample(Quantity quantity, double[] xs, double[] ys) {
        double[] alongs = axis == Axis.X ? xs : ys;
        double[] levels = axis == Axis.X ? ys : xs;
        double[][] values = new double[xs.length][ys.length];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int j = 0; j < levels.length; j++) {
            for (Segment part : lanes.concreteAt(levels[j])) {
                for (int i = 0; i < alongs.length; i++) {
                    if (alongs[i] >= part.from().on(axis)
                            && alongs[i] <= part.to().on(axis)) {
                        values[axis == Axis.X ? i : j][axis == Axis.X ? j : i] =
                                quantity.of(at(axis.point(alongs[i], levels[j])));
                    }
                }
            }
        }
        return values;
    }

    @Override
    public Extreme extreme(Quantity quantity, Sense sense) {
        return extreme(quantity, sense, plate.region().bounds());
    }

    @Override
    public Extreme extreme(Quantity quantity, Sense sense, Box within) {
        return extreme(new Sought(quantity, sense, within, null));
    }

    @Override
    public Extreme extreme(Quantity quantity, Sense sense, Region within) {
        return extreme(new Sought(quantity, sense, within.bounds(), within.isBox() ? null : within));
    }

    private Extreme extreme(Sought sought) {
        return extremes.computeIfAbsent(
                sought, key -> StripExtremes.of(lanes, key.quantity, key.sense, key.within, key.part));
    }

    @Override
    public boolean isNegligible(Field field, double value) {
        double m = largest(axis == Axis.X ? Field.MX : Field.MY);
        double q = m / plate.span();
        double size = field.order() == 0
                ? largest(Field.W)
                : Math.abs(field.of(new PointResult(0, m, m, m, q, q, q, q, plate.section())));
        return Math.abs(value) <= 1e-6 * (field == Field.M1 || field == Field.M2 ? m : size) + 1e-12;
    }

    private double largest(Field field) {
        return Math.max(
                extreme(field, Sense.MAX).value(), -extreme(field, Sense.MIN).value());
    }

    @Override
    public List<SingularPoint> singularPoints() {
        return List.of();
    }

    @Override
    public boolean isSingular(Quantity quantity, Point point) {
        return false;
    }

    @Override
    public double mean(Quantity quantity, Point at, Axis cut) {
        return quantity.of(at(at));
    }

    @Override
    public Reactions reactions() {
        return reactions.get();
    }

    @Override
    public List<LineForces> lineForces() {
        return plate.lines().stream()
                .<LineForces>map(line -> new StripLine(line, lanes))
                .toList();
    }

    @Override
    public List<Point> loadDiagram(LineForces forces) {
        return Arrays.stream(forces.stations())
                .mapToObj(at -> new Point(at, forces.load(at)))
                .toList();
    }

    @Override
    public List<Curve> lifted() {
        return List.of();
    }

    @Override
    public double totalLoad() {
        return loads.stream()
                .mapToDouble(load -> load.resultant(plate.region()))
                .sum();
    }

    /** An edge moment has no force, so beside one the gap is measured against a kilonewton. */
    @Override
    public double imbalance() {
        double gross = loads.stream()
                .mapToDouble(load -> load.grossForce(plate.region()))
                .sum();
        return Math.abs(totalLoad() - reactions().total()) / (gross > 0 ? gross : 1);
    }

    @Override
    public ErrorEstimate errorEstimate() {
        return new ErrorEstimate(
                imbalance() + ROUND_OFF,
                imbalance() + ROUND_OFF,
                plate.region().bounds().centre());
    }

    @Override
    public double forceOn(SupportLine support) {
        return reactions().lines().stream()
                .filter(line -> line.support().id().equals(support.id())
                        && line.support().curve().equals(support.curve()))
                .mapToDouble(Reactions.OnLine::force)
                .sum();
    }
}
