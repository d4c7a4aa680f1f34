package org.laje.document.flow;

import org.jspecify.annotations.Nullable;
import org.laje.document.block.Block;
import org.laje.drawing.Drawing;

/**
 * A full-width slice of a laid-out document, which a page break never cuts.
 *
 * @param keepWithNext whether it may not be the last on a page
 * @param header repeated above it when it starts a page
 * @param heading the heading that it shows, if it shows one
 * @param block what it is a slice of
 */
public record Strip(
        Drawing drawing,
        boolean keepWithNext,
        @Nullable Drawing header,
        Block.@Nullable Heading heading,
        @Nullable Block block) {
    public Strip(Drawing drawing, boolean keepWithNext, @Nullable Drawing header, Block.@Nullable Heading heading) {
        this(drawing, keepWithNext, header, heading, null);
    }

    Strip(Drawing drawing, boolean keepWithNext) {
        this(drawing, keepWithNext, null, null);
    }

    Strip keptWithNext() {
        return new Strip(drawing, true, header, heading, block);
    }

    Strip of(Block source) {
        return new Strip(drawing, keepWithNext, header, heading, source);
    }

    Strip showing(Drawing other) {
        return new Strip(other, keepWithNext, header, heading, block);
    }
}
