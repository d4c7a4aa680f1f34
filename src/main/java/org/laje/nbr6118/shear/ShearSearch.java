package org.laje.nbr6118.shear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.formula.Worksheet;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.model.limits.Size;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.CornerContour;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.RelievedPoint;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.PlateSolution;
import org.laje.plate.Sense;

/**
 * Finds where shear uses most of VRd1, in the unsoftened solutions. The plate's shear is averaged over a width of 4d, which changes
 * nothing along an even edge and takes the spikes off singular corners.
 */
final class ShearSearch {
    /** A roving load is tried at both ends of a support and at this many steps along it. */
    private static final int ROVING_STEPS = 4;

    private final Framing framing;
    private final Sections sections;
    private final Actions actions;
    private final TensionBars bars;
    private final ControlLines controls;
    private final Envelope envelope;
    private final List<Point> corners;
    private final Map<TensionBars.Layer, Double> resistances = new HashMap<>();

    /** VSd at a place, the bars in tension there, and VSd over VRd1. */
    record Peak(Point at, double demand, TensionBars.Layer steel, double ratio) {}

    ShearSearch(Framing framing, Sections sections, Actions actions, TensionBars bars) {
        this.framing = framing;
        this.sections = sections;
        this.actions = actions;
        this.bars = bars;
        this.controls = new ControlLines(framing, actions, bars);
        this.envelope = actions.unsoftenedEnvelope(Combination.ULTIMATE);
        this.corners = actions.relievedPoints().stream().map(RelievedPoint::at).toList();
    }

    Optional<Peak> worst() {
        List<PlateSolution> solutions = new ArrayList<>(envelope.solutions());
        for (int roving = 0; roving < actions.buildUp().roving().size(); roving++) {
            besideASupport(roving).ifPresent(solutions::add);
        }
        return Stream.concat(
                        controls.all().stream()
                                .flatMap(control ->
                                        solutions.stream().flatMap(solution -> peakOn(control, solution).stream())),
                        actions.relievedPoints().stream()
                                .filter(point -> !point.mayPunch() && isSolidAt(point.at()))
                                .flatMap(point -> peakAt(point).stream()))
                .max(Comparator.comparingDouble(Peak::ratio));
    }

    /** Where a side turns from clamped to simple, and in an obtuse corner: the mean along the contour, in place of the spike beside the point. */
    private Optional<Peak> peakAt(RelievedPoint point) {
        Point inward = point.wedge().way(0.5);
        TensionBars.Layer tension = bars.across(inward, point.at().plus(inward.times(point.thickness())), true);
        CornerContour contour = actions.contourAt(point, tension.depth());
        if (contour.length() < tension.depth()) {
            return Optional.empty();
        }
        double demand = Math.max(actions.forceThrough(contour, Sense.MAX), actions.forceThrough(contour, Sense.MIN))
                / contour.length();
        return Optional.of(new Peak(point.at(), demand, tension, demand / resistance(tension)));
    }

    /** A roving load at its worst place with its footprint 2d clear of a support. Any nearer, it goes there by a direct strut. */
    private Optional<PlateSolution> besideASupport(int roving) {
        Size footprint = actions.buildUp().roving().get(roving).footprint();
        Map<Point, ControlLine> places = new LinkedHashMap<>();
        for (ControlLine control : controls.besideSupports()) {
            Curve line = control.line();
            double margin = Math.min(1, extent(footprint, line.tangent(0)) / line.length()) / 2;
            for (int k = 0; k <= ROVING_STEPS; k++) {
                double share = margin + (1 - 2 * margin) * k / ROVING_STEPS;
                Point away = line.tangent(share).left();
                footprint
                        .fittedOn(
                                framing.region(),
                                line.at(share).plus(away.times(control.depth() + extent(footprint, away) / 2)))
                        .ifPresent(at -> places.put(at, control.near(at, ControlLine.WIDTH * control.depth())));
            }
        }
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of(actions.unsoftenedAnalysis()
                        .rovingAtWorst(
                                roving,
                                places.keySet(),
                                (at, solution) -> peakOn(Objects.requireNonNull(places.get(at)), solution)
                                        .map(Peak::ratio)
                                        .orElse(0.0)));
    }

    private static double extent(Size footprint, Point way) {
        return Math.abs(way.x()) * footprint.x() + Math.abs(way.y()) * footprint.y();
    }

    private Optional<Peak> peakOn(ControlLine control, PlateSolution solution) {
        List<Peak> peaks = new ArrayList<>();
        for (Curve stretch : control.stretches(framing.region())) {
            ShearDiagram diagram = new ShearDiagram(stretch, control.depth(), solution, corners);
            for (int k = 0; k < diagram.stations(); k++) {
                Point at = diagram.place(k);
                if (!isSolidAt(at)) {
                    continue;
                }
                double demand = envelope.factorAt(at) * diagram.demand(k);
                TensionBars.Layer tension = bars.across(diagram.normal(k), at, diagram.hogs(k));
                peaks.add(new Peak(at, demand, tension, demand / resistance(tension)));
            }
        }
        return peaks.stream().max(Comparator.comparingDouble(Peak::ratio));
    }

    private boolean isSolidAt(Point point) {
        return framing.layout().system().isSolid()
                || !sections.at(point).profile().hasRibs();
    }

    private double resistance(TensionBars.Layer tension) {
        return resistances.computeIfAbsent(
                tension,
                layer -> Shear.resistance(new Worksheet(), sections.strengths(), layer.depth(), layer.area())
                        .value());
    }
}
