package org.laje.drawing;

import java.util.List;
import java.util.Map;

/**
 * Shapes in painting order, within a size.
 *
 * @param layers the layer that starts at each index into the shapes, for CAD
 */
public record Drawing(double width, double height, List<Shape> shapes, Map<Integer, Layer> layers) {
    /** What a run of shapes shows. */
    public enum Layer {
        GROUND,
        FIELD,
        OUTLINE,
        SUPPORTS,
        COLUMNS,
        LOADS,
        DIMENSIONS,
        BARS,
        YIELD_LINES,
        LABELS
    }

    public Drawing {
        shapes = List.copyOf(shapes);
        layers = Map.copyOf(layers);
    }

    public Drawing(double width, double height, List<Shape> shapes) {
        this(width, height, shapes, Map.of());
    }
}
