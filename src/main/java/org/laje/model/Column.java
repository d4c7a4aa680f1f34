package org.laje.model;

import org.jspecify.annotations.Nullable;

/** A rigid point support. Its size is drawn, and plays no part in the analysis. */
public record Column(Point at, @Nullable Size size) {
    public Column {
        at.check("at_m");
    }
}
