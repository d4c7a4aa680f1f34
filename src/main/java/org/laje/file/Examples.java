package org.laje.file;

import java.util.List;
import org.laje.model.Slab;
import org.laje.text.Resources;
import org.laje.text.Text;

/** The example slabs that ship with the program. */
public final class Examples {
    private Examples() {}

    /** File names without the extension, in the menu's order. */
    public static List<String> names() {
        return Resources.text("assets/examples/index.txt").lines().toList();
    }

    public static Text title(String name) {
        return Text.of("example." + name);
    }

    public static Slab open(String name) {
        return SlabFile.parse(Resources.text("assets/examples/" + name + SlabFile.EXTENSION));
    }
}
