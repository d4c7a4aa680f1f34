package org.laje.model.system;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.text.Unit;
import org.laje.text.Words;

/** How the slab is built. Its overall depth is the geometry's. */
public sealed interface FloorSystem {
    static FloorSystem solid() {
        return new Solid();
    }

    /** The kinds, as a file names them. */
    enum Type {
        SOLID,
        LATTICE,
        RIBBED
    }

    /** What resists the twisting of two-way ribs. */
    enum Torsion {
        RIBS,
        SOLID
    }

    Type type();

    /** Outside the zones. */
    Profile profile(double thickness);

    /** By the direction in which they run. */
    Map<Axis, Rib> ribs();

    default OneWayOptions oneWay() {
        return OneWayOptions.USUAL;
    }

    /** The direction of the ribs, if they all run one way. */
    default Optional<Axis> onlyWay() {
        return ribs().size() == 1 ? ribs().keySet().stream().findFirst() : Optional.empty();
    }

    default boolean isSolid() {
        return ribs().isEmpty();
    }

    /** From one rib to the next where they lie side by side. */
    default double pitch() {
        return ribs().values().stream().mapToDouble(Rib::width).max().orElse(0);
    }

    /** Of a zone, which is solid. One-way ribs still work as ribs there, each as wide as its spacing. */
    default Profile filled(double thickness) {
        return onlyWay()
                .map(way -> {
                    double spacing = Objects.requireNonNull(ribs().get(way)).spacing();
                    return new Profile(thickness, thickness, Map.of(way, new Rib(spacing, spacing, spacing)), 0, false);
                })
                .orElseGet(() -> Profile.solid(thickness));
    }

    /** Where so many one-way ribs lie side by side. */
    default Profile sideBySide(double thickness, int count) {
        Profile single = profile(thickness);
        Axis way = onlyWay().orElseThrow();
        return new Profile(
                thickness,
                single.flange(),
                Map.of(way, single.rib(way).sideBySide(count, pitch())),
                single.filler(),
                false);
    }

    /** Concrete through its whole depth. */
    record Solid() implements FloorSystem {
        @Override
        public Type type() {
            return Type.SOLID;
        }

        @Override
        public Profile profile(double thickness) {
            return Profile.solid(thickness);
        }

        @Override
        public Map<Axis, Rib> ribs() {
            return Map.of();
        }
    }

    /** Ribs cast with their flange, one way or both. {@code filler} is a unit weight: 0 for moulds that are taken out. */
    record Ribbed(double flange, double filler, Map<Axis, Rib> ribs, Torsion torsion, OneWayOptions oneWay)
            implements FloorSystem {
        public Ribbed {
            Range.FLANGE.check("flange_cm", flange);
            Range.FILLER.check("filler_kN_m3", filler);
            ribs = Map.copyOf(ribs);
            if (ribs.isEmpty()) {
                throw new InvalidInput("ribs", "error.rib.none");
            }
            new TreeMap<>(ribs).forEach((way, rib) -> {
                try {
                    rib.check();
                } catch (InvalidInput e) {
                    throw e.within("ribs." + Words.of(way));
                }
            });
        }

        @Override
        public Type type() {
            return Type.RIBBED;
        }

        @Override
        public Profile profile(double thickness) {
            return new Profile(thickness, flange, ribs, filler, ribs.size() == 2 && torsion == Torsion.SOLID);
        }
    }

    /**
     * Precast joists with fillers between them, under a topping.
     *
     * @param base the width of a joist's concrete, seats included
     * @param lattice null to leave it to the program
     */
    record Joists(
            Axis along,
            double flange,
            double filler,
            double spacing,
            double base,
            @Nullable LatticeType lattice,
            OneWayOptions oneWay)
            implements FloorSystem {
        public static final double USUAL_BASE = 0.13;
        /** On which the fillers rest, each side of the base. */
        public static final double SEAT = 0.015;

        public static final double BASE_THICKNESS = 0.03;

        public Joists {
            Range.FLANGE.check("flange_cm", flange);
            Range.FILLER.check("filler_kN_m3", filler);
            Range.RIB_SPACING.check("spacing_cm", spacing);
            Range.JOIST_BASE.check("base_cm", base);
            if (base >= spacing) {
                throw new InvalidInput("base_cm", "error.rib.wide", Unit.CM.given(base), Unit.CM.given(spacing));
            }
        }

        @Override
        public Type type() {
            return Type.LATTICE;
        }

        @Override
        public Map<Axis, Rib> ribs() {
            double width = Math.rint((base - 2 * SEAT) * 1e6) / 1e6;
            return Map.of(along, new Rib(spacing, width, width));
        }

        @Override
        public double pitch() {
            return base;
        }

        @Override
        public Profile profile(double thickness) {
            return new Profile(thickness, flange, ribs(), filler, false);
        }
    }
}
