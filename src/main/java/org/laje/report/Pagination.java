package org.laje.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laje.document.Block;
import org.laje.document.Strip;
import org.laje.drawing.Drawing;

/** Deals strips onto pages, keeping headings with what follows them and repeating the headers of broken tables. */
final class Pagination {
    private final double height;
    private final List<List<Placed>> pages = new ArrayList<>();
    private double used;

    /** A drawing at a distance from the top of its page's text. */
    record Placed(Drawing drawing, double top, Block.@Nullable Heading heading) {}

    Pagination(double height) {
        this.height = height;
        this.used = Double.POSITIVE_INFINITY;
    }

    /** What comes next starts a page. */
    void breakPage() {
        used = Double.POSITIVE_INFINITY;
    }

    void add(List<Strip> strips) {
        for (int i = 0; i < strips.size(); i++) {
            Strip strip = strips.get(i);
            double own = strip.drawing().height();
            double together = i > 0 && strips.get(i - 1).keepWithNext() ? own : groupHeight(strips, i);
            if (used + (together <= height ? together : own) > height) {
                pages.add(new ArrayList<>());
                used = 0;
                Drawing header = strip.header();
                if (header != null) {
                    place(header, null);
                }
            }
            place(strip.drawing(), strip.heading());
        }
    }

    List<List<Placed>> pages() {
        return pages;
    }

    private void place(Drawing drawing, Block.@Nullable Heading heading) {
        pages.get(pages.size() - 1).add(new Placed(drawing, used, heading));
        used += drawing.height();
    }

    private static double groupHeight(List<Strip> strips, int first) {
        double total = 0;
        for (Strip strip : strips.subList(first, strips.size())) {
            total += strip.drawing().height();
            if (!strip.keepWithNext()) {
                break;
            }
        }
        return total;
    }
}
