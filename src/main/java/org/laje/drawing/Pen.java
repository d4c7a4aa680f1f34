package org.laje.drawing;

import java.util.List;

/** How a line is drawn. {@code dashes} alternates drawn and blank lengths, and is empty for a solid line. */
public record Pen(Colour colour, double width, List<Double> dashes) {
    public Pen(Colour colour, double width) {
        this(colour, width, List.of());
    }

    public Pen dashed(Double... lengths) {
        return new Pen(colour, width, List.of(lengths));
    }
}
