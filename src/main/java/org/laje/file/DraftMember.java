package org.laje.file;

/** A value inside something that a {@link Draft} has several of, such as a load, a support or a layer of bars. */
public enum DraftMember {
    // Of several kinds of thing
    TYPE("type"),
    NAME("name"),
    AT("at_m"),
    FROM("from_m"),
    TO("to_m"),
    SIZE("size_cm"),

    // Of an opening, a zone or a patch
    OUTLINE("outline"),
    CIRCLE_DIAMETER("diameter_m"),
    ZONE_THICKNESS("h_cm"),

    // Of a column
    COLUMN_DIAMETER("diameter_cm"),
    BELOW("below"),
    ABOVE("above"),
    FAR_END("farEnd"),
    COLUMN_STIFFNESS("k_kNm_rad"),

    // Of a vertex, or of a load along an edge
    BULGE("bulge"),

    // Of a vertex or an inner support
    EDGE("edge"),
    SUPPORT_WIDTH("supportWidth_cm"),

    // Of a spring or a beam
    SPRING_STIFFNESS("k_kNm_rad_m"),
    BEAM_WIDTH("width_cm"),
    BEAM_DEPTH("depth_cm"),
    TORSION_SHARE("torsionShare"),
    BEAM_WEIGHT("selfWeight"),
    BEAM_FLANGE("flange"),
    BENDING_STIFFNESS("EI_kNm2"),
    TORSION_STIFFNESS("GJ_kNm2"),

    // Of the ribs of one direction
    RIB_SPACING("spacing_cm"),
    RIB_WIDTH("width_cm"),
    RIB_TOP_WIDTH("topWidth_cm"),

    // Of a load
    ACTION("action"),
    OCCUPANCY("occupancy"),
    CRITICAL_FREQUENCY("criticalFrequency_Hz"),
    PRESSURE("q_kN_m2"),
    LOW_PRESSURE("q1_kN_m2"),
    HIGH_PRESSURE("q2_kN_m2"),
    ALONG("along"),
    THICKNESS("thickness_cm"),
    UNIT_WEIGHT("unitWeight_kN_m3"),
    UNDERSIDE("underside"),
    HEIGHT("height_m"),
    FACE_WEIGHT("weight_kN_m2"),
    SPREAD("spread"),
    WALL_WEIGHT("wallWeight_kN_m"),
    EDITION("edition"),
    LINE_LOAD("q_kN_m"),
    FORCE("P_kN"),
    MOMENT("m_kNm_m"),
    RAIL_WEIGHT("weight_kN_m"),
    RAIL_VERTICAL("vertical_kN_m"),
    RAIL_HORIZONTAL("horizontal_kN_m"),
    FINISH("finish_cm"),

    // Of a layer of bars
    DIAMETER("diameter_mm"),
    SPACING("spacing_cm"),
    STEEL_AREA("As_cm2_m"),
    EFFECTIVE_DEPTH("d_cm"),

    // Of an occupancy's factors
    PSI_1("psi1"),
    PSI_2("psi2");

    private final String key;

    DraftMember(String key) {
        this.key = key;
    }

    /** Its path, given that of the thing that holds it. */
    public String of(String holder) {
        return holder + "." + key;
    }
}
