package org.laje.nbr6118;

import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.formula.Check;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bending.Spot;

/** Short ways to design slabs in tests. */
public final class Designs {
    private Designs() {}

    /** With ν = 0 and no self-weight, so that a strip is a beam under exactly these loads. */
    public static SlabDesign of(double lx, double ly, double h, String edges, double fck, String loads, String design) {
        return new Calculation(Slabs.parse("'geometry': {'lx_m': " + lx + ", 'ly_m': " + ly + ", 'h_cm': " + h
                        + ", 'edges': " + edges + "}, 'material': {'nu': 0, 'fck_MPa': " + fck
                        + "}, 'selfWeight': false, 'loads': [" + loads + "], 'design': {" + design + "}"))
                .design();
    }

    public static String permanent(double pressure) {
        return "{'type': 'area', 'q_kN_m2': " + pressure + "}";
    }

    public static String imposed(double pressure) {
        return "{'type': 'area', 'action': 'imposed', 'q_kN_m2': " + pressure + "}";
    }

    public static Check check(SlabDesign design, String id) {
        return design.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The result of a check's step, in its own unit. */
    public static double step(SlabDesign design, String id, String symbol) {
        return check(design, id).steps().stream()
                .filter(step -> step.symbol().plain().equals(symbol))
                .findFirst()
                .orElseThrow()
                .result()
                .value();
    }

    public static Spot governing(SlabDesign design, BarLayer layer) {
        return design.steel().layer(layer).governing().orElseThrow();
    }

    /** By the members of its geometry; ν = 0 and no self-weight here too. */
    public static SlabDesign parse(String geometry, String loads) {
        return new Calculation(Slabs.parse("'geometry': {" + geometry
                        + "}, 'material': {'nu': 0}, 'selfWeight': false, 'loads': [" + loads + "]"))
                .design();
    }
}
