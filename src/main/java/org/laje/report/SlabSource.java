package org.laje.report;

import java.nio.file.Path;
import java.util.Locale;
import org.laje.file.SlabFile;
import org.laje.model.Slab;

/** Opens a slab from its own file, or from a sheet that carries it. */
public final class SlabSource {
    public static final String PDF = ".pdf";

    private SlabSource() {}

    public static boolean isSheet(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(PDF);
    }

    public static Slab read(Path file) {
        return isSheet(file) ? Attachments.read(file) : SlabFile.read(file);
    }
}
