package org.laje.plate.solving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.discrete.Deflection;
import org.laje.plate.discrete.Discretisation;
import org.laje.plate.discrete.Discretiser;
import org.laje.plate.numerics.Complementarity;

/**
 * Finds where a plate leaves its simple supports. They are replaced by rows of props that push but cannot pull, and the
 * props' forces follow from the plate's flexibility. The energy is stationary in the lift-off points, so an error in
 * them enters the final answer only with its square.
 */
final class ContactSearch {

    private static final int PROPS_PER_CELL = 3;

    /** A bed this soft, beside D / size⁴, keeps the unpropped plate from being a mechanism and carries nothing. */
    private static final double BEDDING = 0.01;

    /** A gap under this share of the largest deflection, between two props that push, is still contact. */
    private static final double CLOSED = 2e-4;

    private final Plate plate;
    private final List<SupportLine> simple;
    private final List<SupportLine> others;
    private final Discretisation model;
    private final List<Point> props = new ArrayList<>();
    /** Of the wall that each prop stands for. */
    private final Map<Point, Double> lengths = new HashMap<>();

    private ContactSearch(Discretiser discretiser, List<Point> expected, double cellShare) {
        this.plate = discretiser.plate();
        this.simple = plate.lines().stream()
                .filter(line -> line.support() == Support.Plain.SIMPLE)
                .toList();
        this.others = plate.lines().stream()
                .filter(line -> line.support() != Support.Plain.SIMPLE)
                .toList();

        Box bounds = plate.region().bounds();
        double bedding = BEDDING * plate.rigidity() / Math.pow(Math.max(bounds.width(), bounds.height()), 4);
        this.model = discretiser.bedded(plate.heldOn(others, List.of()), expected, cellShare * plate.span(), bedding);
        Set<Point> places = new LinkedHashSet<>();
        for (SupportLine line : simple) {
            List<Point> row = placesOn(line);
            places.addAll(row);
            for (int k = 1; k < row.size(); k++) {
                double half = row.get(k).distanceTo(row.get(k - 1)) / 2;
                lengths.merge(row.get(k), half, Double::sum);
                lengths.merge(row.get(k - 1), half, Double::sum);
            }
        }
        places.stream().filter(place -> !isHeld(place)).forEach(props::add);
    }

    /** {@code expected} are lift-off points from an earlier search, round which this one looks with cells of the given share of the span. */
    static Contact find(Discretiser discretiser, List<PlateLoad> loads, List<Point> expected, double cellShare) {
        Plate plate = discretiser.plate();
        boolean mayLift = plate.lines().stream().anyMatch(line -> line.support() == Support.Plain.SIMPLE);
        return mayLift ? new ContactSearch(discretiser, expected, cellShare).under(loads) : Contact.full(plate);
    }

    private Contact under(List<PlateLoad> loads) {
        double[] sinking = atProps(model.solve(loads));
        double[] forces = Complementarity.solve(sinking, this::flexibility);
        List<PlateLoad> propped = new ArrayList<>(loads);
        Set<Point> pushing = new HashSet<>();
        for (int k = 0; k < props.size(); k++) {
            if (forces[k] > 0) {
                propped.add(new PlateLoad.Force(props.get(k), -forces[k]));
                pushing.add(props.get(k));
            }
        }
        Deflection settled = model.solve(propped);
        double largest = model.centres().stream()
                .mapToDouble(centre -> Math.abs(settled.deflection(centre)))
                .max()
                .orElse(0);
        if (largest <= 1e-9 * Magnitudes.grossLoad(settled) * plate.span() * plate.span() / plate.rigidity()) {
            return Contact.full(plate);
        }
        List<SupportLine> lines = new ArrayList<>(others);
        List<Point> pins = new ArrayList<>();
        List<Curve> lifted = new ArrayList<>();
        for (SupportLine line : simple) {
            List<Point> places = placesOn(line);
            Point reached = places.get(0);
            for (Segment touch : touches(
                    places,
                    place -> pushing.contains(place) || isHeld(place),
                    place -> settled.deflection(place) < -CLOSED * largest)) {
                if (!reached.coincides(touch.from())) {
                    lifted.add(line.curve().between(reached, touch.from()));
                }
                if (touch.length() > 0) {
                    lines.add(line.over(line.curve().between(touch.from(), touch.to())));
                } else if (!isHeld(touch.from()) && !pins.contains(touch.from())) {
                    pins.add(touch.from());
                }
                reached = touch.to();
            }
            if (!reached.coincides(places.get(places.size() - 1))) {
                lifted.add(line.curve().between(reached, places.get(places.size() - 1)));
            }
        }
        pins.removeIf(pin -> lines.stream()
                .anyMatch(line -> line.support().isRigid() && line.curve().contains(pin)));
        return new Contact(plate, lines, pins, lifted);
    }

    /** How far a unit force in one prop closes the gap at each. A wall that gives sinks under its own prop. */
    private double[] flexibility(int prop) {
        Point at = props.get(prop);
        double[] column = atProps(model.solve(List.of(new PlateLoad.Force(at, 1))));
        Plate.Give give = plate.give();
        if (give != null) {
            column[prop] += 1 / (give.stiffnessAt(at) * Objects.requireNonNull(lengths.get(at)));
        }
        return column;
    }

    /** The stretches from one bearing place to another with no open gap between. */
    private static List<Segment> touches(List<Point> places, Predicate<Point> bears, Predicate<Point> open) {
        List<Segment> touches = new ArrayList<>();
        boolean closed = false;
        for (Point place : places) {
            if (bears.test(place)) {
                touches.add(
                        new Segment(closed ? touches.remove(touches.size() - 1).from() : place, place));
                closed = true;
            } else if (open.test(place)) {
                closed = false;
            }
        }
        return touches;
    }

    private List<Point> placesOn(SupportLine line) {
        List<Point> nodes = model.nodesAlong(line);
        List<Point> places = new ArrayList<>(nodes.subList(0, 1));
        for (int k = 1; k < nodes.size(); k++) {
            Curve side = line.curve().between(nodes.get(k - 1), nodes.get(k));
            for (int step = 1; step < PROPS_PER_CELL; step++) {
                places.add(side.at((double) step / PROPS_PER_CELL));
            }
            places.add(nodes.get(k));
        }
        return places;
    }

    private boolean isHeld(Point place) {
        return plate.columns().stream().anyMatch(place::coincides)
                || others.stream()
                        .anyMatch(
                                line -> line.support().isRigid() && line.curve().contains(place));
    }

    private double[] atProps(Deflection deflection) {
        return props.stream().mapToDouble(prop -> deflection.deflection(prop)).toArray();
    }
}
