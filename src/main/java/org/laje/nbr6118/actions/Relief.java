package org.laje.nbr6118.actions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;
import org.laje.plate.PlateSection;

/**
 * Where rigid supports and elastic concrete would give infinite hogging, and the two plates that the design solves instead. A real slab
 * cracks at such a point, and its support gives. The method is ours, not a clause of the code.
 */
public final class Relief {
    /** The slab is softened within this many thicknesses of a point. */
    public static final int SOFTENED = 5;
    /** An isolated wall up to this many thicknesses long is a column. */
    private static final int LONGEST_COLUMN = 10;

    private static final double LEAST_SHARE = 0.001;

    private final Plate plate;
    private final double wallStiffness;
    private final List<SupportLine> shortWalls;
    private final List<Spot> spots;

    /** A point to relieve: its widest singular wedge, and the thinnest section that meets there. */
    record Spot(Wedge wedge, PlateSection section) {
        double relativeDistance(Point point) {
            return wedge.at().distanceTo(point) / (SOFTENED * section.thickness());
        }
    }

    Relief(Plate plate, DesignOptions.Walls walls) {
        this.plate = plate;
        this.wallStiffness = walls.stiffness();
        this.shortWalls = plate.lines().stream()
                .filter(line -> plate.strips() == null && isColumn(plate, line))
                .toList();
        // Ribs that share no load have no singular points.
        this.spots = (plate.strips() == null ? meetings(plate) : List.<Point>of())
                .stream()
                        .filter(at -> shortWalls.stream()
                                .noneMatch(wall -> wall.curve().contains(at)))
                        .flatMap(at -> singularWedge(plate, at).stream())
                        .map(wedge -> new Spot(wedge, thinnestIn(plate, wedge)))
                        .toList();
    }

    /** Whether the design rests on the elastic solution itself. */
    public boolean isEmpty() {
        return spots.isEmpty();
    }

    /** The isolated walls that are short enough to count as columns. Their ends are not relieved. */
    public List<SupportLine> shortWalls() {
        return shortWalls;
    }

    List<Spot> spots() {
        return spots;
    }

    /** Cracked round each point, on walls that give most there. */
    Plate relieved() {
        return onSprings(plate, this::giveAt)
                .with((point, section) -> section.rigidities()
                        .times(Math.max(LEAST_SHARE, Math.min(1, nearest(point).relativeDistance(point)))));
    }

    /** Uncracked, on walls as stiff as real ones. */
    Plate unsoftened() {
        return onSprings(plate, point -> wallStiffness);
    }

    /** With a rigid wall in place of each beam. */
    Plate walled() {
        return plate.heldOn(
                plate.lines().stream()
                        .map(line -> line.support().isBeam() ? line.heldBy(Support.Plain.SIMPLE) : line)
                        .toList(),
                List.of());
    }

    /** With a concrete wall in place of each beam. */
    Plate walledOnSprings() {
        return onSprings(walled(), point -> DesignOptions.Walls.CONCRETE.stiffness());
    }

    private double giveAt(Point point) {
        if (shortWalls.stream().anyMatch(wall -> wall.curve().contains(point))) {
            return wallStiffness;
        }
        Spot spot = nearest(point);
        return spot.section.rigidity()
                / Math.pow(3 * spot.section.thickness(), 3)
                * (1 + Math.pow(spot.relativeDistance(point), 3));
    }

    private Spot nearest(Point point) {
        Spot nearest = spots.get(0);
        for (Spot spot : spots) {
            nearest = spot.relativeDistance(point) < nearest.relativeDistance(point) ? spot : nearest;
        }
        return nearest;
    }

    /** A column within a wall gives with it. Left rigid, it would be a new singular point. */
    private static Plate onSprings(Plate plate, Plate.Give give) {
        List<Point> columns = plate.columns().stream()
                .filter(at -> plate.lines().stream()
                        .noneMatch(
                                line -> line.support().isRigid() && line.curve().contains(at)))
                .toList();
        return new Plate(
                plate.region(),
                plate.lines(),
                columns,
                plate.joints().stream()
                        .filter(joint -> columns.contains(joint.at()))
                        .toList(),
                plate.props(),
                plate.corners(),
                plate.section(),
                plate.zones(),
                plate.variation(),
                give,
                plate.strips());
    }

    /** The ends and crossings of the supports, from left to right. */
    private static List<Point> meetings(Plate plate) {
        List<Point> places = new ArrayList<>();
        for (SupportLine line : plate.lines()) {
            Stream.concat(
                            Stream.of(line.curve().from(), line.curve().to()),
                            plate.lines().stream().flatMap(other -> line.curve().crossings(other.curve()).stream()))
                    .filter(at -> places.stream().noneMatch(at::coincides))
                    .forEachOrdered(places::add);
        }
        places.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
        return places;
    }

    /** A wall that runs straight on under the end of a balcony makes the corner of a clamped and a free side, which is not relieved. */
    private static Optional<Wedge> singularWedge(Plate plate, Point at) {
        List<Wedge> wedges = Wedge.round(plate, at);
        boolean overhang = wedges.stream().anyMatch(wedge -> wedge.has(Wedge.Hold.FREE));
        boolean branches = !overhang && wedges.size() > 2;
        return wedges.stream()
                .filter(wedge -> wedge.isSingular() || (branches && wedge.isBehindABranch()))
                .filter(wedge -> !overhang || wedge.has(Wedge.Hold.FREE) || Math.abs(wedge.degrees() - 180) >= 1)
                .max(Comparator.comparingDouble(Wedge::angle));
    }

    private static PlateSection thinnestIn(Plate plate, Wedge wedge) {
        return Stream.of(0.1, 0.3, 0.5, 0.7, 0.9)
                .map(share -> plate.sectionAt(wedge.at().plus(wedge.way(share).times(0.01))))
                .min(Comparator.comparingDouble(PlateSection::thickness))
                .orElseThrow();
    }

    private static boolean isColumn(Plate plate, SupportLine line) {
        Curve wall = line.curve();
        return line.support().isRigid()
                && wall.length()
                        <= LONGEST_COLUMN * plate.sectionAt(wall.at(0.5)).thickness() + Point.SAME
                && plate.region().asEdge(wall).isEmpty()
                && plate.lines().stream()
                        .filter(other -> !other.equals(line))
                        .map(SupportLine::curve)
                        .noneMatch(other -> other.contains(wall.from())
                                || other.contains(wall.to())
                                || !other.crossings(wall).isEmpty());
    }
}
