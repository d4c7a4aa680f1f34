package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laje.model.Axis;
import org.laje.model.Box;
import org.laje.model.Point;
import org.laje.model.Segment;
import org.laje.model.Size;
import org.laje.model.SupportLine;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;

/**
 * Finds where shear uses most of VRd1. The plate's shear is averaged over a width of 4d, which changes nothing along an even
 * edge and takes the spikes off singular corners.
 */
final class ShearSearch {
    private static final int PER_DEPTH = 2;
    private static final int MOST_STATIONS = 400;

    /** A roving load is tried at both ends of a support and at this many steps along it. */
    private static final int ROVING_STEPS = 4;

    private final DesignBasis basis;
    private final Reinforcement steel;
    private final Envelope envelope;
    private final IdentityHashMap<ZoneSteel, Double> resistances = new IdentityHashMap<>();

    /** VSd at a place, the bars in tension there, and VSd over VRd1. */
    record Peak(Point at, double demand, ZoneSteel steel, double ratio) {}

    ShearSearch(DesignBasis basis, Reinforcement steel) {
        this.basis = basis;
        this.steel = steel;
        this.envelope = basis.envelope(Combination.ULTIMATE);
    }

    Optional<Peak> worst() {
        List<PlateSolution> solutions = new ArrayList<>(envelope.solutions());
        for (int roving = 0; roving < basis.buildUp.roving().size(); roving++) {
            besideASupport(roving).ifPresent(solutions::add);
        }
        return ShearSection.all(basis, steel).stream()
                .flatMap(section -> solutions.stream().flatMap(solution -> peakOn(section, solution).stream()))
                .max(Comparator.comparingDouble(Peak::ratio));
    }

    /** A roving load at its worst place with its footprint 2d clear of a support. Any nearer, it goes there by a direct strut. */
    private Optional<PlateSolution> besideASupport(int roving) {
        Size footprint = basis.buildUp.roving().get(roving).footprint();
        Box size = footprint.around(new Point(0, 0));
        Map<Point, ShearSection> places = new LinkedHashMap<>();
        for (SupportLine support : basis.plate.lines()) {
            Segment line = support.line();
            double width = Math.min(line.length(), size.side(line.axis()));
            for (int side = -1; side <= 1; side += 2) {
                ShearSection section = ShearSection.beside(basis, steel, support, side);
                double level = line.level() + side * (2 * section.depth() + size.side(section.across()) / 2);
                for (int k = 0; k <= ROVING_STEPS; k++) {
                    Point at = line.axis()
                            .point(line.low() + width / 2 + (line.length() - width) * k / ROVING_STEPS, level);
                    if (basis.plate.region().covers(footprint.around(at))) {
                        places.put(at, section.near(at, 4 * section.depth()));
                    }
                }
            }
        }
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of(basis.analysis.rovingAtWorst(
                        roving,
                        places.keySet(),
                        (at, solution) -> peakOn(Objects.requireNonNull(places.get(at)), solution)
                                .map(Peak::ratio)
                                .orElse(0.0)));
    }

    private Optional<Peak> peakOn(ShearSection section, PlateSolution solution) {
        Segment line = section.line();
        int count = (int) Math.max(4, Math.min(MOST_STATIONS, Math.ceil(PER_DEPTH * line.length() / section.depth())));
        double step = line.length() / count;
        List<Point> points = IntStream.range(0, count)
                .mapToObj(k -> line.at((k + 0.5) / count))
                .filter(basis.plate.region()::contains)
                .toList();
        List<PointResult> results = points.stream().map(solution::at).toList();
        Field shear = section.across() == Axis.X ? Field.QX : Field.QY;
        double inNeck = section.neckShear(basis.plate, solution);
        List<Peak> peaks = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            Point at = points.get(k);
            double sum = 0;
            double weights = 0;
            for (int j = Math.max(0, k - 3 * PER_DEPTH); j <= Math.min(points.size() - 1, k + 3 * PER_DEPTH); j++) {
                // Each station stands for one step of the line, and counts by how much of that lies within 2d.
                double weight =
                        Math.min(1, 0.5 + (2 * section.depth() - points.get(j).distanceTo(at)) / step);
                if (weight > 0 && Double.isFinite(shear.of(results.get(j)))) {
                    sum += weight * shear.of(results.get(j));
                    weights += weight;
                }
            }
            double demand = envelope.factorAt(at) * Math.abs((weights > 0 ? sum / weights : 0) + inNeck);
            ZoneSteel tension = steel.inTension(
                    section.across(), at, WoodArmer.bending(section.across()).of(results.get(k)) < 0);
            peaks.add(new Peak(at, demand, tension, demand / resistance(tension)));
        }
        return peaks.stream().max(Comparator.comparingDouble(Peak::ratio));
    }

    private double resistance(ZoneSteel tension) {
        return resistances.computeIfAbsent(
                tension,
                bars -> Shear.resistance(new Worksheet(), basis.strengths, bars.depth(), bars.area())
                        .value());
    }
}
