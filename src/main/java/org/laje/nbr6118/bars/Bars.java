package org.laje.nbr6118.bars;

import org.laje.model.options.BarGroup;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Bars of one diameter at one spacing. {@code crossWire} is as in {@link BarGroup}. */
public record Bars(double diameter, double spacing, double crossWire) implements Text {
    /** Of steel, in kg/m³. */
    public static final double DENSITY = 7850;

    /** Loose. */
    public Bars(double diameter, double spacing) {
        this(diameter, spacing, 0);
    }

    public static Bars of(BarGroup group) {
        return new Bars(group.diameter(), group.spacing(), group.crossWire());
    }

    public boolean isWelded() {
        return crossWire > 0;
    }

    public static double areaOfOne(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    /** In kg for each metre of bar. */
    public static double mass(double diameter) {
        return DENSITY * areaOfOne(diameter);
    }

    /** For each metre of slab. */
    public double area() {
        return areaOfOne(diameter) / spacing;
    }

    @Override
    public String in(Language language) {
        return (isWelded() ? language.text("mesh.wires") + " " : "") + "∅" + language.number(Unit.MM.fromBase(diameter))
                + " c/" + language.number(Unit.CM.fromBase(spacing));
    }
}
