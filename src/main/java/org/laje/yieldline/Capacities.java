package org.laje.yieldline;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.spans.BarAxes;

/** The plastic moment of each layer over the slab, patch by patch; zero wherever a layer has no patch. */
public record Capacities(Map<BarLayer, Layer> layers) {
    private static final double BESIDE = 1e-5;
    private static final Layer NONE = new Layer(BarAxes.UNTURNED, List.of());

    /** A rectangle with its plastic moment. Its x runs along the layer's bars, and its y across them. */
    public record Patch(Box places, double moment) {}

    /** Its patches do not overlap. */
    public record Layer(BarAxes axes, List<Patch> patches) {}

    /** The typed moments over the whole slab, and for the other layers the design moments of resistance of their bars as placed. */
    public static Capacities of(Box bounds, Map<BarLayer, Double> typed, Supplier<SlabDesign> design) {
        Map<BarLayer, Layer> layers = new EnumMap<>(BarLayer.class);
        for (BarLayer layer : BarLayer.values()) {
            Double own = typed.get(layer);
            layers.put(
                    layer,
                    own != null
                            ? new Layer(
                                    BarAxes.UNTURNED,
                                    List.of(new Patch(BarAxes.UNTURNED.bounds(layer.axis(), bounds.loop()), own)))
                            : placed(design.get().steel(), layer));
        }
        return new Capacities(layers);
    }

    private static Layer placed(Reinforcement steel, BarLayer layer) {
        return new Layer(
                steel.axes(),
                steel.placement().patches(layer).entrySet().stream()
                        .map(patch -> new Patch(patch.getKey(), patch.getValue().capacity()))
                        .toList());
    }

    public List<Patch> of(BarLayer layer) {
        return layers.getOrDefault(layer, NONE).patches;
    }

    public double greatest(BarLayer layer) {
        return of(layer).stream().mapToDouble(Patch::moment).max().orElse(0);
    }

    /** The greatest along the bars that pass through a point. */
    public double greatestInLineWith(BarLayer layer, Point point) {
        double level =
                layers.getOrDefault(layer, NONE).axes.place(layer.axis(), point).y();
        return of(layer).stream()
                .filter(patch -> patch.places.y0() <= level && level <= patch.places.y1())
                .mapToDouble(Patch::moment)
                .max()
                .orElse(0);
    }

    /** Two opposite corners of each patch, in plan. */
    Stream<Point> corners(BarLayer layer) {
        BarAxes axes = layers.getOrDefault(layer, NONE).axes;
        return of(layer).stream()
                .flatMap(patch -> Stream.of(patch.places.low(), patch.places.high()))
                .map(place -> axes.point(layer.axis(), place));
    }

    /**
     * The work of a unit rotation about a line, by Johansen's criterion. A line on the limit of a patch opens on its weaker side.
     *
     * @param sides where the concrete is: 1 for the line's left, -1 for its right
     */
    double dissipation(Segment line, boolean top, int... sides) {
        Point way = line.direction();
        Point turned = layers.getOrDefault(BarLayer.of(top, Axis.X), NONE).axes.place(Axis.X, way);
        double least = Double.POSITIVE_INFINITY;
        for (int side :
                line.isAxisParallel() || Math.abs(turned.x() * turned.y()) < Point.SAME ? sides : new int[] {0}) {
            Segment beside = line.moved(way.left().times(side * BESIDE));
            least = Math.min(
                    least, across(beside, BarLayer.of(top, Axis.X)) + across(beside, BarLayer.of(top, Axis.Y)));
        }
        return least;
    }

    private double across(Segment line, BarLayer layer) {
        Layer own = layers.getOrDefault(layer, NONE);
        Segment places =
                new Segment(own.axes.place(layer.axis(), line.from()), own.axes.place(layer.axis(), line.to()));
        double sum = 0;
        for (Patch patch : own.patches) {
            sum += patch.moment * patch.places.lengthWithin(places);
        }
        double sine = places.direction().y();
        return sine * sine * sum;
    }
}
