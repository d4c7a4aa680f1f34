package org.laje.drawing;

import java.util.ArrayList;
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
        ZONES,
        OUTLINE,
        SUPPORTS,
        COLUMNS,
        LOADS,
        DIMENSIONS,
        RIBS,
        MOULDS,
        JOISTS,
        CROSS_RIBS,
        PROPS,
        BARS,
        YIELD_LINES,
        LABELS
    }

    public Drawing {
        shapes = List.copyOf(shapes);
        layers = Map.copyOf(layers);
    }

    /** The layer of each shape, in order. */
    public List<Layer> layerOfEach() {
        List<Layer> each = new ArrayList<>();
        for (int k = 0; k < shapes.size(); k++) {
            each.add(layers.getOrDefault(k, k == 0 ? Layer.GROUND : each.get(k - 1)));
        }
        return each;
    }

    public Drawing(double width, double height, List<Shape> shapes) {
        this(width, height, shapes, Map.of());
    }
}
