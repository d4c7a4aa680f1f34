package org.laje.nbr6118.bending;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.nbr6118.spans.Bays;
import org.laje.nbr6118.spans.Framing;

/** Where a slab spans one way, which sets the least steel and the widest spacing of its bottom bars. */
final class OneWay {
    private static final int SAMPLES = 6;

    /** A bay that fills less of its rectangle, as an L does, is not judged by that rectangle. */
    private static final double FILLED = 0.8;

    private final Framing framing;
    private final BarAxes axes;
    private final List<Bays.Bay> bays;
    private final IdentityHashMap<Bays.Bay, Optional<Axis>> directions = new IdentityHashMap<>();

    OneWay(Framing framing, BarAxes axes) {
        this.framing = framing;
        this.axes = axes;
        this.bays = framing.bays().all();
    }

    /** One mat serves every bay, so it takes the duty that asks for most in any of them. */
    Duty bottomDuty(Axis axis) {
        if (framing.isOneWayRibbed()) {
            return Duty.MAIN;
        }
        boolean everywhere = bays.stream().allMatch(bay -> direction(bay).isPresent());
        if (bays.stream()
                .anyMatch(bay -> direction(bay).equals(Optional.of(axis))
                        && (everywhere || overhang(bay).isEmpty()))) {
            return Duty.MAIN;
        }
        return everywhere ? Duty.SECONDARY : Duty.TWO_WAY;
    }

    /** The direction of a slab that is one cantilever and nothing else. */
    Optional<Axis> loneCantilever() {
        return bays.size() == 1 ? overhang(bays.get(0)) : Optional.empty();
    }

    /** A cantilever, a bay with supports one way only, or one over twice as long as its span. */
    private Optional<Axis> direction(Bays.Bay bay) {
        return directions.computeIfAbsent(bay, this::findDirection);
    }

    private Optional<Axis> findDirection(Bays.Bay bay) {
        if (framing.bays().hasBareColumn(bay)) {
            return Optional.empty();
        }
        return overhang(bay)
                .or(() -> Arrays.stream(Axis.values())
                        .filter(axis -> hasSupportsOnlyAcross(bay, axis))
                        .findFirst())
                .or(() -> Arrays.stream(Axis.values())
                        .filter(axis -> isLong(bay, axis))
                        .findFirst());
    }

    /** The one direction in which cantilevers cover most of a bay. */
    private Optional<Axis> overhang(Bays.Bay bay) {
        List<Point> points = framing.cantilevers().isEmpty()
                ? List.of()
                : bay.box()
                        .lattice(SAMPLES)
                        .filter(at ->
                                bay.region().contains(at) && framing.region().contains(at))
                        .toList();
        List<Axis> covering = Arrays.stream(Axis.values())
                .filter(axis -> points.stream()
                                .filter(at -> framing.cantilevers().stream()
                                        .anyMatch(cantilever ->
                                                axes.nearest(cantilever.direction()) == axis && cantilever.holds(at)))
                                .count()
                        > 0.6 * points.size())
                .toList();
        return covering.size() == 1 ? Optional.of(covering.get(0)) : Optional.empty();
    }

    private boolean hasSupportsOnlyAcross(Bays.Bay bay, Axis axis) {
        List<Segment> supports = framing.lines().stream()
                .flatMap(line -> bay.region().stretchesOf(line.curve()).stream())
                .filter(part -> part.length() > 10 * Point.SAME)
                .flatMap(part -> part.chords().stream())
                .toList();
        return !supports.isEmpty() && supports.stream().allMatch(line -> axes.nearest(line.direction()) != axis);
    }

    private boolean isLong(Bays.Bay bay, Axis axis) {
        Box places = axes.bounds(axis, bay.region());
        return framing.spans()
                        .chord(axes.point(axis, places.centre()), axes.way(axis))
                        .filter(span -> places.height() > 2 * span + Point.SAME)
                        .isPresent()
                && bay.region().within(framing.region().filled()).area() > FILLED * places.area();
    }
}
