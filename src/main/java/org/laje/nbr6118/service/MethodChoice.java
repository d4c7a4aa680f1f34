package org.laje.nbr6118.service;

import java.util.List;
import java.util.stream.IntStream;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Segment;
import org.laje.model.Slab;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.Support;

/** Which method a slab's deflections are found by. */
public final class MethodChoice {
    private MethodChoice() {}

    /** Never {@code AUTO}. A file that names none keeps the beam formula if the first release could hold its slab, since that had no other. */
    public static DesignOptions.DeflectionMethod of(Slab slab) {
        DesignOptions.DeflectionMethod asked = slab.options().design().deflectionMethod();
        if (asked != null && asked != DesignOptions.DeflectionMethod.AUTO) {
            return asked;
        }
        return isOneSpan(slab) || (asked == null && isOfFirstRelease(slab))
                ? DesignOptions.DeflectionMethod.BRANSON
                : DesignOptions.DeflectionMethod.NONLINEAR;
    }

    /** A whole rectangle on its own sides, for which the code's formula has a plain meaning. */
    public static boolean isOneSpan(Slab slab) {
        Geometry geometry = slab.geometry();
        List<Curve> sides = geometry.outline().loop().curves();
        return geometry.openings().isEmpty()
                && geometry.zones().isEmpty()
                && geometry.columns().isEmpty()
                && geometry.supports().isEmpty()
                && geometry.outline().sides().stream()
                        .noneMatch(side -> side.support().isBeam())
                && sides.size() == 4
                && IntStream.range(0, 4)
                        .allMatch(k -> sides.get(k) instanceof Segment side
                                && Math.abs(side.direction()
                                                .dot(sides.get((k + 1) % 4).tangent(0)))
                                        < 1e-3);
    }

    private static boolean isOfFirstRelease(Slab slab) {
        Geometry geometry = slab.geometry();
        return slab.system().isSolid()
                && geometry.zones().isEmpty()
                && geometry.outline().loop().curves().stream().allMatch(Curve::isAxisParallel)
                && geometry.openings().stream().allMatch(opening -> opening.figure() instanceof Box)
                && geometry.supports().stream()
                        .allMatch(support -> support.line().isAxisParallel())
                && geometry.columns().stream().noneMatch(column -> column.isMonolithic() || column.round())
                && geometry.layout().lines().stream()
                        .noneMatch(line -> line.support() instanceof Support.BeamSection beam
                                && (beam.selfWeight() || beam.flange()));
    }
}
