package org.laje.plate.solving;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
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
import org.laje.plate.discrete.Deflection;
import org.laje.plate.discrete.Junction;
import org.laje.plate.discrete.Lattice;
import org.laje.system.Lazy;

/** What can be read from a deflection, whatever cells it has. Each result is computed on first use. */
final class Solution implements PlateSolution {
    private final Deflection deflection;
    private final Contact contact;
    private final SingularZones zones;
    private final Map<Box, List<Lattice>> lattices = new ConcurrentHashMap<>();
    private final Lazy<Magnitudes> magnitudes;
    private final Lazy<Reactions> reactions;
    private final Lazy<ErrorEstimate> error;
    private final Map<Sought, Extreme> extremes = new ConcurrentHashMap<>();

    private record Sought(
            Quantity quantity,
            Sense sense,
            Box within,
            @Nullable Region part) {}

    Solution(Deflection deflection, Supplier<Deflection> coarser, List<Junction> junctions, Contact contact) {
        this.deflection = deflection;
        this.contact = contact;
        this.zones = new SingularZones(deflection, junctions);

        this.magnitudes = new Lazy<>(
                () -> Magnitudes.of(lattices(deflection.plate().region().bounds()), zones, deflection));
        this.reactions = new Lazy<>(() -> deflection.reactions(junctions));
        this.error =
                new Lazy<>(() -> ErrorMeasure.between(deflection, coarser.get(), magnitudes.get(), zones, imbalance()));
    }

    @Override
    public Plate plate() {
        return contact.given();
    }

    @Override
    public Plate touching() {
        return deflection.plate();
    }

    @Override
    public List<PlateLoad> loads() {
        return deflection.loads();
    }

    @Override
    public PointResult at(Point point) {
        PointResult result = deflection.at(point);
        boolean underForce = zones.points().stream()
                .anyMatch(singular -> singular.cause() == SingularPoint.Cause.POINT_LOAD
                        && singular.at().coincides(point));
        double none = Double.NaN;
        return underForce
                ? new PointResult(result.w(), none, none, none, none, none, none, none, result.section())
                : result;
    }

    @Override
    public double[][] sample(Quantity quantity, double[] xs, double[] ys) {
        return deflection.sample(quantity, xs, ys);
    }

    @Override
    public Extreme extreme(Quantity quantity, Sense sense) {
        return extreme(quantity, sense, deflection.plate().region().bounds());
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
        Predicate<Point> within =
                at -> sought.within.distanceTo(at) <= Point.SAME && (sought.part == null || sought.part.contains(at));
        return extremes.computeIfAbsent(
                sought,
                key -> new ExtremeSearch(
                                (key.quantity.order() == 0
                                                ? deflection.latticesOfDeflection(key.within)
                                                : Optional.<List<Lattice>>empty())
                                        .orElseGet(() -> lattices(key.within)),
                                within,
                                zones,
                                key.quantity,
                                key.sense)
                        .find());
    }

    @Override
    public boolean isNegligible(Field field, double value) {
        Magnitudes sizes = magnitudes.get();
        double m = sizes.moment();
        double q = m / deflection.plate().span();
        double size = field.of(new PointResult(
                sizes.deflection(), m, m, m, q, q, q, q, deflection.plate().section()));
        return Math.abs(value)
                <= (field == Field.W ? 1e-4 : 2e-3) * (field == Field.M1 || field == Field.M2 ? m : size);
    }

    @Override
    public List<SingularPoint> singularPoints() {
        return zones.points();
    }

    @Override
    public boolean isSingular(Quantity quantity, Point point) {
        return zones.covers(point.x(), point.y(), quantity.order());
    }

    @Override
    public double mean(Quantity quantity, Point at, Axis cut) {
        return zones.mean(quantity, at, cut);
    }

    @Override
    public Reactions reactions() {
        return reactions.get();
    }

    @Override
    public List<LineForces> lineForces() {
        return deflection.plate().lines().stream().map(deflection::along).toList();
    }

    @Override
    public List<Point> loadDiagram(LineForces forces) {
        return LoadDiagram.of(forces, zones, deflection.plate().span());
    }

    @Override
    public List<Curve> lifted() {
        return contact.lifted();
    }

    @Override
    public double totalLoad() {
        return loads().stream()
                .mapToDouble(load -> load.resultant(deflection.plate().region()))
                .sum();
    }

    @Override
    public double imbalance() {
        return Math.abs(totalLoad() - reactions().total()) / Magnitudes.grossLoad(deflection);
    }

    @Override
    public ErrorEstimate errorEstimate() {
        return error.get();
    }

    @Override
    public double forceOn(SupportLine support) {
        if (support.support().isRigid()) {
            return reactions().lines().stream()
                    .filter(line -> line.support().id().equals(support.id()))
                    .mapToDouble(Reactions.OnLine::force)
                    .sum();
        }
        List<Point> diagram = loadDiagram(deflection.along(support));
        return IntStream.range(1, diagram.size())
                .mapToDouble(k -> (diagram.get(k).x() - diagram.get(k - 1).x())
                        * (diagram.get(k).y() + diagram.get(k - 1).y())
                        / 2)
                .sum();
    }

    private List<Lattice> lattices(Box within) {
        return lattices.computeIfAbsent(within, deflection::lattices);
    }
}
