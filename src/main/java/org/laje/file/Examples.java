package org.laje.file;

import java.util.List;
import org.laje.model.Slab;
import org.laje.text.Language;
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

    /** The files are in Portuguese; in another language the title and the loads' names are translated. */
    public static Slab open(String name, Language language) {
        if (language == Language.PT) {
            return open(name);
        }
        Draft draft = new Draft(open(name));
        draft.set("title", title(name).in(language));
        for (int i = 0; i < draft.size("loads"); i++) {
            String path = "loads[" + i + "].name";
            Language.PT.keys().stream()
                    .filter(key -> key.startsWith("example.load.")
                            && Language.PT.text(key).equals(draft.word(path)))
                    .findFirst()
                    .ifPresent(key -> draft.set(path, language.text(key)));
        }
        return draft.slab();
    }
}
