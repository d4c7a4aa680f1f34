package org.laje.report;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;

/** A PDF's outline. Level 0 is a slab; each heading goes under the last one of a lower level. */
final class Bookmarks {
    private static final int DEEPEST = 2;

    final PDDocumentOutline outline = new PDDocumentOutline();
    private final TreeMap<Integer, PDOutlineNode> open = new TreeMap<>(Map.of(-1, outline));

    void add(int level, String title, PDPage page, double fromFoot) {
        if (level > DEEPEST) {
            return;
        }
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(page);
        destination.setTop((int) fromFoot);
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(destination);
        open.tailMap(level).clear();
        Objects.requireNonNull(open.lastEntry()).getValue().addLast(item);
        open.put(level, item);
        if (level == 0) {
            item.openNode();
        }
    }
}
