package org.laje.model.system;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.laje.geometry.Axis;

/**
 * The shape of the concrete through the slab's depth, at one place.
 *
 * @param flange the thickness of the top slab; the whole depth if there are no ribs
 * @param ribs by the direction in which they run
 * @param filler the unit weight of what fills the voids
 * @param twistsAsSolid whether two-way ribs are analysed as the solid slab of equal inertia
 */
public record Profile(double thickness, double flange, Map<Axis, Rib> ribs, double filler, boolean twistsAsSolid) {
    public Profile {
        ribs = Map.copyOf(ribs);
    }

    public static Profile solid(double thickness) {
        return new Profile(thickness, thickness, Map.of(), 0, false);
    }

    public boolean hasRibs() {
        return !ribs.isEmpty();
    }

    /** False for a solid slab, and for one-way ribs where their fillers are left out. */
    public boolean hasVoids() {
        return flange < thickness;
    }

    /** The directions of its ribs, x first. */
    public List<Axis> ways() {
        return Stream.of(Axis.values()).filter(ribs::containsKey).toList();
    }

    /** Throws if none run that way. */
    public Rib rib(Axis along) {
        return Objects.requireNonNull(ribs.get(along));
    }

    /** The depth of the ribs below the flange. */
    public double stem() {
        return thickness - flange;
    }
}
