package org.laje.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The frozen files of format 1, and a walk over a file's values. */
final class Samples {
    static final String OUTLINE = "format-1.laje";
    static final String RECTANGLE = "format-1-rectangle.laje";

    static final String SHAPES = "format-1-shapes.laje";
    static final String LATTICE = "format-1-lattice.laje";
    static final String RIBBED = "format-1-ribbed.laje";

    static final String CRACKING = "format-1-cracking.laje";
    static final List<String> ALL = List.of(OUTLINE, RECTANGLE, SHAPES, LATTICE, RIBBED, CRACKING);

    private Samples() {}

    static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every value of a tree, the root among them, by its path. */
    static Map<String, Node> values(Node root) {
        Map<String, Node> values = new LinkedHashMap<>();
        collect("", root, values);
        return values;
    }

    private static void collect(String path, Node node, Map<String, Node> values) {
        values.put(path, node);
        if (node.members != null) {
            node.members.forEach((key, member) -> collect(path.isEmpty() ? key : path + "." + key, member, values));
        }
        for (int i = 0; node.items != null && i < node.items.size(); i++) {
            collect(path + "[" + i + "]", node.items.get(i), values);
        }
    }
}
