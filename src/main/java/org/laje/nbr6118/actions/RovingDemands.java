package org.laje.nbr6118.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.Band;
import org.laje.nbr6118.spans.Bays;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.PlateSolution;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;

/**
 * The results for which a roving load is placed afresh. Its one worst position says nothing of the other supports, each of
 * which has its own bars or its own punching check.
 */
final class RovingDemands {
    /** d over h, to place a load beside a contour before there are bars. */
    private static final double USUAL_DEPTH = 0.75;

    private final Framing framing;
    private final Sections sections;
    private final Relief relief;
    private final Envelope known;

    /** {@code known} is the ultimate envelope so far. */
    RovingDemands(Framing framing, Sections sections, Relief relief, Envelope known) {
        this.relief = relief;
        this.framing = framing;
        this.sections = sections;
        this.known = known;
    }

    /** The ultimate cases in which a roving load may ask more of some bars or column than the envelope does. */
    List<PlateSolution> cases(Analysis analysis, boolean sizesBars) {
        List<Analysis.Demand> demands = new ArrayList<>();
        for (Axis axis : sizesBars ? List.of(Axis.values()) : List.<Axis>of()) {
            WoodArmer bottom =
                    new WoodArmer(BarLayer.of(false, axis), framing.axes().angle());
            sections.parts().stream()
                    .map(Sections.Part::section)
                    .distinct()
                    .forEach(section -> demands.add(moment(InSection.of(bottom, sections, section), framing.bounds())));
            WoodArmer top =
                    new WoodArmer(BarLayer.of(true, axis), framing.axes().angle());
            halfBands(axis).forEach(box -> demands.add(moment(top, box)));
        }
        framing.bareColumns()
                .forEach(column ->
                        demands.add(force(solution -> solution.reactions().onColumn(column.at()))));
        relief.shortWalls().forEach(wall -> demands.add(force(solution -> WallForce.on(wall, solution))));
        List<CornerContour> contours = (sizesBars ? Stream.<Relief.Spot>empty() : relief.spots().stream())
                .map(spot -> new CornerContour(
                        framing.plate(),
                        spot.wedge(),
                        USUAL_DEPTH * spot.section().thickness(),
                        0))
                .toList();
        contours.forEach(contour -> demands.add(force(contour::force)));
        // Even steps over a slab of many bays could miss a whole bay.
        List<Point> further = Stream.of(
                        framing.bays().all().stream().map(bay -> bay.box().centre()),
                        framing.plate().columns().stream(),
                        contours.stream().map(CornerContour::beyond))
                .flatMap(places -> places)
                .toList();
        return demands.isEmpty() ? List.of() : analysis.rovingBeyond(demands, further);
    }

    /** Each band of the top bars along an axis, from either end of a bay to its middle. */
    private List<Box> halfBands(Axis axis) {
        List<Band> bands = Band.allOf(framing, axis);
        List<Box> boxes = new ArrayList<>();
        for (Bays.Bay bay : framing.bays().all()) {
            Box box = bay.box();
            for (Band band : bands) {
                for (Point end : List.of(box.low(), box.high())) {
                    band.between(end.on(axis), box.centre().on(axis))
                            .intersection(box)
                            .ifPresent(boxes::add);
                }
            }
        }
        return boxes;
    }

    /** Any bars at all carry the moment of plain concrete. */
    private Analysis.Demand moment(Quantity moment, Box within) {
        return new Analysis.Demand(
                solution -> new Envelope(List.of(solution), known.cantilevered(), known.gammaN())
                        .extreme(moment, Sense.MAX, within)
                        .value(),
                Math.max(known.extreme(moment, Sense.MAX, within).value(), sections.leastPlainMoment()));
    }

    private Analysis.Demand force(ToDoubleFunction<PlateSolution> force) {
        return new Analysis.Demand(
                force, known.solutions().stream().mapToDouble(force).reduce(0, Math::max));
    }
}
