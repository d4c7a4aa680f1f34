package org.laje.model;

import java.util.ArrayList;
import java.util.List;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Limits;
import org.laje.model.load.Action;
import org.laje.model.load.Factors;
import org.laje.model.load.Load;
import org.laje.model.load.LoadCode;
import org.laje.model.load.LoadPlacement;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.Options;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.Layout;
import org.laje.model.structure.SystemCheck;
import org.laje.model.system.FloorSystem;

/**
 * Everything that the user says about one slab.
 *
 * @param catalogue the edition that new loads are picked from
 * @param probes points whose results are listed
 */
public record Slab(
        String title,
        TitleBlock titleBlock,
        Geometry geometry,
        FloorSystem system,
        Material material,
        boolean selfWeight,
        List<Load> loads,
        LoadCode catalogue,
        Factors factors,
        List<Point> probes,
        Options options) {
    private static final int MOST_LOADS = 1000;
    private static final int MOST_ROVING = 5;
    private static final int MOST_PROBES = 1000;

    public Slab {
        loads = Limits.atMost("loads", MOST_LOADS, loads);
        probes = Limits.atMost("probes_m", MOST_PROBES, probes);
        if (loads.stream().filter(load -> load.kind() instanceof Load.Roving).count() > MOST_ROVING) {
            throw new InvalidInput("loads", "error.load.manyRoving", MOST_ROVING);
        }
        options.design().checkFits(geometry.thickness());
        Layout layout = geometry.layout();
        LoadPlacement placement = new LoadPlacement(layout);
        for (int i = 0; i < loads.size(); i++) {
            try {
                loads.get(i).kind().accept(placement);
            } catch (InvalidInput e) {
                throw e.within("loads[" + i + "]");
            }
        }
        SystemCheck.run(layout.builtAs(system, List.of()), geometry.corners());
        options.design().checkSuits(system);
        for (int i = 0; i < probes.size(); i++) {
            if (!layout.region().contains(layout.snapped(probes.get(i)))) {
                throw new InvalidInput("probes_m[" + i + "]", "error.offSlab", probes.get(i));
            }
        }
    }

    /** The slab as it is analysed, with its ribs. A permanent line load is taken for a wall. */
    public Layout layout() {
        List<Segment> walls = new ArrayList<>();
        for (Load load : loads) {
            if (load.kind() instanceof Load.Wall wall) {
                walls.add(wall.line());
            } else if (load.kind() instanceof Load.Line line
                    && load.action() == Action.PERMANENT
                    && line.intensity() > 0) {
                walls.add(line.line());
            }
        }
        return geometry.layout().builtAs(system, walls);
    }

    public Slab withTitles(String name, TitleBlock block) {
        return new Slab(
                name, block, geometry, system, material, selfWeight, loads, catalogue, factors, probes, options);
    }

    public Slab withLoads(List<Load> others) {
        return new Slab(
                title, titleBlock, geometry, system, material, selfWeight, others, catalogue, factors, probes, options);
    }

    public Slab withThickness(double thickness) {
        return builtAs(system, thickness);
    }

    public Slab builtAs(FloorSystem another, double thickness) {
        Geometry other = new Geometry(
                geometry.outline(),
                thickness,
                geometry.openings(),
                geometry.zones(),
                geometry.columns(),
                geometry.supports(),
                geometry.corners());
        return builtAs(another, other);
    }

    public Slab builtAs(FloorSystem another, Geometry other) {
        return new Slab(
                title, titleBlock, other, another, material, selfWeight, loads, catalogue, factors, probes, options);
    }

    public Slab withDesign(DesignOptions design) {
        return new Slab(
                title,
                titleBlock,
                geometry,
                system,
                material,
                selfWeight,
                loads,
                catalogue,
                factors,
                probes,
                new Options(options.hand(), design, options.yieldLine()));
    }
}
