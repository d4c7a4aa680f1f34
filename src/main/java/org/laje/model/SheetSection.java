package org.laje.model;

import java.util.EnumSet;
import java.util.Set;

/** The parts of the calculation sheet that the user may choose, in their order. */
public enum SheetSection {
    SUMMARY,
    DATA,
    LOADS,
    RESULTS,
    HAND,
    DESIGN,
    BARS,
    COLLAPSE;

    /** The usual choices. */
    public enum Preset {
        FULL,
        SUMMARY,
        STUDENT;

        public Set<SheetSection> sections() {
            return switch (this) {
                case FULL -> EnumSet.allOf(SheetSection.class);
                case SUMMARY -> EnumSet.of(SheetSection.SUMMARY);
                case STUDENT -> EnumSet.of(DATA, LOADS, RESULTS, HAND);
            };
        }
    }
}
