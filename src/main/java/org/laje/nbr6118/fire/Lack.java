package org.laje.nbr6118.fire;

/**
 * How much a size must grow to meet a confirmed row.
 *
 * @param zone where a thickness lacks, as {@link Sections.Part#zone}
 */
public record Lack(Measure measure, int zone, double amount) {
    /** What the user can change. */
    public enum Measure {
        THICKNESS,
        FLANGE,
        COVER,
        RIB_X,
        RIB_Y
    }
}
