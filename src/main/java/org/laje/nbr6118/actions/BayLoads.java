package org.laje.nbr6118.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Arc;
import org.laje.geometry.Axis;
import org.laje.geometry.Border;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.nbr6118.spans.Bays;
import org.laje.plate.PlateLoad;

/** Cuts a load to some of the bays. */
final class BayLoads {
    /** A varying pressure on a bay that is not made of rectangles is laid in so many even bands, each with its true force. */
    private static final int BANDS = 8;

    private BayLoads() {}

    static List<PlateLoad> within(PlateLoad load, Set<Bays.Bay> loaded, Bays bays) {
        if (loaded.isEmpty() || loaded.size() == bays.all().size()) {
            return loaded.isEmpty() ? List.of() : List.of(load);
        }
        if (load instanceof PlateLoad.Pressure pressure) {
            return loaded.stream()
                    .flatMap(bay -> on(bay.region(), pressure.on(bay.box())))
                    .toList();
        }
        if (load instanceof PlateLoad.Patch patch) {
            return loaded.stream().flatMap(bay -> on(bay.region(), patch)).toList();
        }
        if (load instanceof PlateLoad.Shaped shaped) {
            return loaded.stream()
                    .map(bay -> shaped.area().within(bay.region()))
                    .filter(part -> !part.isEmpty())
                    .<PlateLoad>map(part -> new PlateLoad.Shaped(part, shaped.pressure()))
                    .toList();
        }
        if (load instanceof PlateLoad.Line line) {
            return stretches(line.line(), loaded, bays)
                    .<PlateLoad>map(part -> new PlateLoad.Line(part.straight(), line.intensity()))
                    .toList();
        }
        if (load instanceof PlateLoad.OnArc arc) {
            // A part too short to be an arc is a sliver of round-off.
            return stretches(arc.edge(), loaded, bays)
                    .filter(Arc.class::isInstance)
                    .<PlateLoad>map(part -> new PlateLoad.OnArc((Arc) part, arc.intensity(), arc.moment()))
                    .toList();
        }
        if (load instanceof PlateLoad.EdgeMoment moment) {
            return stretches(moment.edge().line(), loaded, bays)
                    .<PlateLoad>map(part -> new PlateLoad.EdgeMoment(
                            new Border(part.straight(), moment.edge().outward()), moment.moment()))
                    .toList();
        }
        return loaded.contains(bays.at(((PlateLoad.Force) load).at())) ? List.of(load) : List.of();
    }

    private static Stream<PlateLoad> on(Region bay, PlateLoad.Patch patch) {
        if (bay.isRectilinear()) {
            return bay.tiles().stream().flatMap(tile -> patch.within(tile.bounds()).stream());
        }
        Box box = patch.box();
        Axis along = patch.pressure().along();
        int bands = patch.pressure().isUniform() ? 1 : BANDS;
        Point step = along.point(box.side(along) / bands, 0);
        return IntStream.range(0, bands)
                .mapToObj(k -> bay.within(
                        Box.between(box.low().plus(step.times(k)), box.high().minus(step.times(bands - 1 - k)))))
                .filter(band -> band.area() > Point.SAME)
                .map(band -> new PlateLoad.Shaped(band, patch.pressure().at(band.centroid())));
    }

    private static Stream<Curve> stretches(Curve line, Set<Bays.Bay> loaded, Bays bays) {
        List<Curve> kept = new ArrayList<>();
        for (Curve part : line.nodedBy(bays.all().stream()
                .flatMap(bay -> bay.region().edges().stream())
                .toList())) {
            if (loaded.contains(bays.at(part.at(0.5)))) {
                boolean joins =
                        !kept.isEmpty() && kept.get(kept.size() - 1).to().coincides(part.from());
                kept.add(joins ? line.between(kept.remove(kept.size() - 1).from(), part.to()) : part);
            }
        }
        return kept.stream();
    }
}
