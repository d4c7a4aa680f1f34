package org.laje.drawing.field;

import java.util.Optional;
import org.laje.geometry.Axis;
import org.laje.model.system.FloorSystem;
import org.laje.plate.Field;

/** Which views mean something for a kind of slab. */
public final class OfferedPlots {
    private OfferedPlots() {}

    /** One-way ribs carry nothing across them and do not twist, and no ribs have a bottom face to shear. */
    public static boolean suits(Plot plot, FloorSystem system) {
        Optional<Axis> way = system.onlyWay();
        if (plot instanceof Plot.OfField of) {
            return switch (of.field()) {
                case W -> true;
                case MX, QX, SIGMA_X -> way.orElse(Axis.X) == Axis.X;
                case MY, QY, SIGMA_Y -> way.orElse(Axis.Y) == Axis.Y;
                case MXY, M1, M2 -> way.isEmpty();
                case TAU_XY -> system.isSolid();
            };
        }
        if (plot instanceof Plot.OfRibs ribs) {
            return ribs.suits(system);
        }
        if (plot instanceof Plot.OfSteel steel) {
            return way.orElse(steel.layer().axis()) == steel.layer().axis();
        }
        return plot != Plot.Other.DIRECTIONS || way.isEmpty();
    }

    /** The moment along the ribs, in place of a view that does not suit them. */
    public static Plot.OfField moment(FloorSystem system) {
        return new Plot.OfField(system.onlyWay().orElse(Axis.X) == Axis.X ? Field.MX : Field.MY);
    }

    public static boolean suits(Field field, FloorSystem system) {
        return suits(new Plot.OfField(field), system);
    }
}
