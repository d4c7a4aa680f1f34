package org.laje.nbr6118.section;

import java.util.List;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.LatticeType;
import org.laje.model.system.Products;

/** Which lattices suit a slab's depth. */
public final class Lattices {
    /** Over the top wire, as a joist has under its bottom ones. */
    public static final double TOP_COVER = 0.015;

    private Lattices() {}

    /** The height between the covers. */
    private static double room(FloorSystem.Joists joists, Section section) {
        return section.thickness()
                - section.cut(BarLayer.of(false, joists.along())).cover()
                - TOP_COVER;
    }

    /** The one that the user chose; else the tallest that fit, or the lowest if none does. */
    public static List<LatticeType> toTry(FloorSystem.Joists joists, Section section) {
        LatticeType chosen = joists.lattice();
        if (chosen != null) {
            return List.of(chosen);
        }
        double tallest = Products.LATTICES.stream()
                .mapToDouble(LatticeType::height)
                .filter(height -> height <= room(joists, section) + Point.SAME)
                .reduce(Products.LATTICES.get(0).height(), Math::max);
        return Products.LATTICES.stream()
                .filter(lattice -> lattice.height() == tallest)
                .toList();
    }
}
