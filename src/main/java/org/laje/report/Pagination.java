package org.laje.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.laje.document.Block;
import org.laje.document.Strip;
import org.laje.drawing.Drawing;

/** Deals strips onto pages, keeping headings with what follows them and repeating the headers of broken tables. */
final class Pagination {
    private static final double ROUNDING = 0.01;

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
        add(strips, (strip, by) -> Optional.empty());
    }

    /** {@code lower} redraws a strip lower by a given height if it can: a smaller figure is better than a gap in the page. */
    void add(List<Strip> given, BiFunction<Strip, Double, Optional<Strip>> lower) {
        List<Strip> strips = new ArrayList<>(given);
        for (int i = 0; i < strips.size(); i++) {
            double excess = used + groupHeight(strips, i) - height;
            if (excess > 0 && Double.isFinite(excess)) {
                int last = groupEnd(strips, i);
                lower.apply(strips.get(last), excess + ROUNDING).ifPresent(lowered -> strips.set(last, lowered));
            }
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
        return strips.subList(first, groupEnd(strips, first) + 1).stream()
                .mapToDouble(strip -> strip.drawing().height())
                .sum();
    }

    private static int groupEnd(List<Strip> strips, int first) {
        int last = first;
        while (last < strips.size() - 1 && strips.get(last).keepWithNext()) {
            last++;
        }
        return last;
    }
}
