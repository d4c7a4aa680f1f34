package org.laje.file;

import org.laje.geometry.Axis;
import org.laje.model.load.Occupancy;
import org.laje.model.options.BarLayer;
import org.laje.model.options.YieldOptions;
import org.laje.text.Words;

/**
 * Where a {@link Draft} keeps each value: the one place in which the window's paths are spelt. They are strings because
 * a fault or a warning names its field by the same path. {@link DraftMember} goes on from an item to its values.
 */
public final class DraftPaths {
    public static final String TITLE = "title";
    public static final String GEOMETRY = "geometry";
    public static final String SPAN_X = "geometry.lx_m";
    public static final String SPAN_Y = "geometry.ly_m";
    public static final String THICKNESS = "geometry.h_cm";
    public static final String OUTLINE = "geometry.outline";
    public static final String EDGES = "geometry.edges";
    public static final String CORNERS = "geometry.corners";
    public static final String OPENINGS = "geometry.openings";
    public static final String ZONES = "geometry.zones";
    public static final String COLUMNS = "geometry.columns";
    public static final String SUPPORTS = "geometry.supports";

    public static final String SYSTEM = "system";
    public static final String SYSTEM_TYPE = "system.type";
    public static final String FLANGE = "system.flange_cm";
    public static final String FILLER = "system.filler_kN_m3";
    public static final String RIBS = "system.ribs";
    public static final String TORSION = "system.torsion";
    public static final String JOIST_WAY = "system.along";
    public static final String JOIST_SPACING = "system.spacing_cm";
    public static final String JOIST_BASE = "system.base_cm";
    public static final String LATTICE = "system.lattice";
    public static final String CONTINUOUS = "system.continuous";
    public static final String UNDER_WALLS = "system.underWalls";

    public static final String MATERIAL = "material";
    public static final String FCK = "material.fck_MPa";
    public static final String AGGREGATE = "material.aggregate";
    public static final String MODULUS = "material.E_GPa";
    public static final String TENSILE_STRENGTH = "material.fctm_MPa";
    public static final String POISSON = "material.nu";
    public static final String UNIT_WEIGHT = "material.unitWeight_kN_m3";

    public static final String SELF_WEIGHT = "selfWeight";
    public static final String LOAD_CODE = "loadCode";
    public static final String LOADS = "loads";
    public static final String PROBES = "probes_m";

    public static final String DESIGN_CODE = "design.edition";
    public static final String SLAB_USE = "design.use";
    public static final String EXPOSURE = "design.exposure";
    public static final String COVER = "design.cover_cm";
    public static final String STEEL = "design.steel";
    public static final String BASIS = "design.basis";
    public static final String LOAD_AGE = "design.loadAge_months";
    public static final String WALLS = "design.walls";
    public static final String REINFORCEMENT = "design.reinforcement";
    public static final String PUNCHING_STEEL = "design.punchingSteel";
    public static final String DEFLECTION_METHOD = "design.deflectionMethod";
    public static final String CRACKING_UNDER = "design.crackingUnder";
    public static final String STUD_RINGS = "design.punchingLayout.rings";
    public static final String STUD_FIRST = "design.punchingLayout.first_cm";
    public static final String STUD_SPACING = "design.punchingLayout.spacing_cm";
    public static final String STUD_DIAMETER = "design.punchingLayout.diameter_mm";
    public static final String STUD_STRESS = "design.punchingLayout.fywd_MPa";
    public static final String PRECAMBER = "design.precamber_mm";
    public static final String CRITICAL_FREQUENCY = "design.criticalFrequency_Hz";
    public static final String FIRE_TIME = "design.fire_min";
    public static final String FIRE_LOAD_BEARING_ONLY = "design.fireLoadBearingOnly";
    public static final String GAMMA_G = "design.gamma_g";
    public static final String GAMMA_Q = "design.gamma_q";
    public static final String BAR_LAYERS = "design.layers";

    public static final String NAVIER_TERMS = "handCheck.navierTerms";
    public static final String RITZ_TERMS = "handCheck.ritzTerms";
    public static final String OWN_MX = "handCheck.mx";
    public static final String OWN_MY = "handCheck.my";
    public static final String OWN_DEFLECTION = "handCheck.w_mm";

    public static final String FINE_SEARCH = "yieldLine.fine";
    public static final String YIELD_VARIANT = "yieldLine.variant";
    public static final String KAPPA = "yieldLine.kappa";
    public static final String STRIP_SHARE = "yieldLine.stripShare";

    public static final String PROJECT = "sheet.project";
    public static final String AUTHOR = "sheet.author";
    public static final String REGISTRATION = "sheet.registration";
    public static final String DATE = "sheet.date";
    public static final String REVISION = "sheet.revision";
    public static final String SHEET_SECTIONS = "sheet.sections";

    private DraftPaths() {}

    /** An item of a list, or one number of a pair. */
    public static String item(String list, int index) {
        return list + "[" + index + "]";
    }

    public static String coordinate(String point, Axis axis) {
        return item(point, axis == Axis.X ? 0 : 1);
    }

    /** The place of one of the outline's vertices. */
    public static String vertex(int index) {
        return DraftMember.AT.of(item(OUTLINE, index));
    }

    /** The support of a rectangle's side, by the side's name. */
    public static String edge(String side) {
        return EDGES + "." + side;
    }

    /** The width of that support. */
    public static String supportWidth(String side) {
        return "geometry.supportWidths_cm." + side;
    }

    /** The ribs that run one way. */
    public static String ribs(Axis way) {
        return RIBS + "." + Words.of(way);
    }

    public static String barLayer(BarLayer layer) {
        return BAR_LAYERS + "." + layer.key();
    }

    public static String barGroups(BarLayer layer) {
        return barLayer(layer) + ".groups";
    }

    public static String psiFactors(Occupancy use) {
        return "design.psi." + Words.of(use);
    }

    public static String plasticMoment(BarLayer layer) {
        return "yieldLine." + YieldOptions.keyOf(layer);
    }

    /** Whether a path is the holder's own, or that of something inside it. */
    public static boolean isWithin(String path, String holder) {
        return path.equals(holder) || path.startsWith(holder + ".") || path.startsWith(holder + "[");
    }
}
