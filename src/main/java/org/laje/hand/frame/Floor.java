package org.laje.hand.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.hand.EquivalentSlab;
import org.laje.hand.NotApplicable;
import org.laje.model.structure.Layout;
import org.laje.plate.PlateLoad;

/** The thickness and the load of a flat slab: one of each on every drop panel, and one on the rest. */
final class Floor {
    /** A load must cover a part wholly or not at all, to this share of its area. */
    private static final double WHOLLY = 1e-4;

    private final List<Drop> drops = new ArrayList<>();
    private final double thickness;
    private final double pressure;

    private record Drop(Box box, double thickness, double pressure) {}

    /** Throws {@link NotApplicable} for other zones or loads. */
    Floor(Layout layout, List<PlateLoad> loads) {
        Layout.Part rest = layout.outsideZones();
        double solid = EquivalentSlab.thickness(rest.profile()).value();
        // The frames print their thicknesses in full, so h_eq is rounded as its own step shows it.
        this.thickness = rest.profile().hasRibs() ? Math.rint(solid * 1e4) / 1e4 : solid;
        for (Layout.Part zone : layout.zones()) {
            Region region = zone.region();
            if (!region.isBox()
                    || zone.thickness() < thickness
                    || layout.columns().stream()
                                    .filter(column -> region.contains(column.at()))
                                    .count()
                            != 1) {
                throw new NotApplicable("frame.zones", drops.size() + 1);
            }
            drops.add(new Drop(region.bounds(), zone.thickness(), pressureOn(region, loads)));
        }
        this.pressure = pressureOn(rest.region(), loads);
    }

    /** Where the drop panels begin and end along an axis. */
    DoubleStream steps(Axis axis) {
        return drops.stream()
                .flatMapToDouble(drop ->
                        DoubleStream.of(drop.box.low().on(axis), drop.box.high().on(axis)));
    }

    /** What a cut passes through, with like parts together, the thinnest first. */
    List<FrameModel.Band> across(Segment cut) {
        Map<List<Double>, Double> widths = new HashMap<>();
        double rest = cut.length();
        for (Drop drop : drops) {
            double width = drop.box.lengthWithin(cut);
            widths.merge(List.of(drop.thickness, FrameModel.tidy(drop.pressure)), width, Double::sum);
            rest -= width;
        }
        widths.merge(List.of(thickness, FrameModel.tidy(pressure)), rest, Double::sum);
        return widths.entrySet().stream()
                .filter(part -> part.getValue() > Point.SAME)
                .map(part -> new FrameModel.Band(
                        FrameModel.tidy(part.getValue()),
                        part.getKey().get(0),
                        part.getKey().get(1)))
                .sorted(Comparator.comparingDouble(FrameModel.Band::thickness)
                        .thenComparingDouble(FrameModel.Band::pressure))
                .toList();
    }

    private static double pressureOn(Region part, List<PlateLoad> loads) {
        double sum = 0;
        for (PlateLoad load : loads) {
            if (load instanceof PlateLoad.Pressure even && even.isUniform()) {
                sum += even.atOrigin();
            } else if (load instanceof PlateLoad.Patch patch && patch.pressure().isUniform()) {
                sum += covers(part, part.within(patch.box())) ? patch.pressure().atOrigin() : 0;
            } else if (load instanceof PlateLoad.Shaped shaped) {
                sum += covers(part, part.within(shaped.area())) ? shaped.pressure() : 0;
            } else {
                throw new NotApplicable("frame.load");
            }
        }
        if (sum < Point.SAME && !part.isEmpty()) {
            throw new NotApplicable("frame.noLoad");
        }
        return sum;
    }

    private static boolean covers(Region part, Region loaded) {
        if (loaded.area() > WHOLLY * part.area() && loaded.area() < (1 - WHOLLY) * part.area()) {
            throw new NotApplicable("frame.load");
        }
        return loaded.area() > part.area() / 2;
    }
}
