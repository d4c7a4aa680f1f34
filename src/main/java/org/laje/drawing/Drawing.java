package org.laje.drawing;

import java.util.List;

/** Shapes in painting order, within a size. */
public record Drawing(double width, double height, List<Shape> shapes) {
    public Drawing {
        shapes = List.copyOf(shapes);
    }
}
