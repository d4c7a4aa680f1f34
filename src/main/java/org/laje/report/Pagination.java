package org.laje.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.laje.document.block.Block;
import org.laje.document.flow.FigureRow;
import org.laje.document.flow.Strip;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;

/**
 * Deals strips onto pages, keeping headings with what follows them and repeating the headers of broken tables. Where that
 * would leave a wide gap, the page's figures shrink a little, or wait for the next page while text moves up.
 */
final class Pagination {
    private static final double ROUNDING = 0.01;
    /** As a share of the page. */
    private static final double WIDE_GAP = 0.12;

    /** How many times their usual give the figures yield to keep a summary on its one page. */
    private static final double FOR_ONE_PAGE = 2.5;

    private final List<Strip> waiting;
    private final double height;
    private final Medium medium;
    /** The level of the last heading on the pages already dealt. */
    private int openLevel = 1;

    private Pagination(List<Strip> strips, double height, Medium medium) {
        this.waiting = new ArrayList<>(strips);
        this.height = height;
        this.medium = medium;
    }

    static List<List<Strip>> pages(List<Strip> strips, double height, Medium medium) {
        Pagination pagination = new Pagination(strips, height, medium);
        List<List<Strip>> pages = new ArrayList<>();
        pagination.squeeze(strips.size(), FOR_ONE_PAGE);
        while (!pagination.waiting.isEmpty()) {
            pages.add(pagination.nextPage());
        }
        return pages;
    }

    private List<Strip> nextPage() {
        Drawing header = waiting.get(0).header();
        if (header != null) {
            waiting.add(0, new Strip(header, true, null, null));
        }
        List<Strip> taken = waiting.subList(0, Math.max(header == null ? 1 : 2, fill()));
        List<Strip> page = List.copyOf(taken);
        openLevel = levelAt(taken.size());
        taken.clear();
        return page;
    }

    /** Arranges the first strips to fill a page, and returns how many they are. */
    private int fill() {
        if (squeeze(waiting.size(), 1)) {
            return waiting.size();
        }
        int fitting = 0;
        for (double used = heightOf(0, 1); used <= height; used += heightOf(fitting, fitting + 1)) {
            fitting++;
        }
        int whole = fitting;
        while (whole > 0 && waiting.get(whole - 1).keepWithNext()) {
            whole--;
        }
        int next = groupEnd(whole);
        if (heightOf(whole, next) > height) {
            return fitting;
        }
        if (height - heightOf(0, whole) < WIDE_GAP * height) {
            return whole;
        }
        if (squeeze(next, 1)) {
            return next;
        }
        return deferFigures(next - 1) ? fill() : whole;
    }

    /** Whether the first strips fit on a page, with their figures lowered by up to this share of their give. */
    private boolean squeeze(int count, double mostShare) {
        List<Strip> page = waiting.subList(0, count);
        double excess = heightOf(0, count) - height;
        if (excess <= 0) {
            return true;
        }
        double share =
                (excess + ROUNDING) / page.stream().mapToDouble(FigureRow::give).sum();
        if (share > mostShare) {
            return false;
        }
        page.replaceAll(strip -> FigureRow.lowered(strip, share, medium));
        return true;
    }

    /**
     * Lets the next table or text of the same section pass the row of captioned figures at {@code first}, if it can begin on
     * this page. A run of such rows is not broken up.
     */
    private boolean deferFigures(int first) {
        int after = first;
        while (after < waiting.size() && waiting.get(after).block() instanceof Block.Figures row && row.isCaptioned()) {
            after++;
        }
        if (after != first + 1
                || (first > 0 && waiting.get(first - 1).block() instanceof Block.Figures)
                || after == waiting.size()
                || heightOf(0, first) + heightOf(after, groupEnd(after)) > height) {
            return false;
        }

        int end = passageEnd(after);
        int level = levelAt(first);
        if (waiting.subList(after, end).stream()
                .map(Strip::block)
                .anyMatch(block -> block instanceof Block.Figures
                        || (block instanceof Block.Heading heading && heading.level() <= level))) {
            return false;
        }
        Collections.rotate(waiting.subList(first, end), end - after);
        return true;
    }

    /** Just past the block that starts here or, if it is a heading, past all that stands under it. */
    private int passageEnd(int first) {
        Block.Heading opening = waiting.get(first).heading();
        int end = groupEnd(first);
        while (end < waiting.size()) {
            Block.Heading next = waiting.get(end).heading();
            boolean within = opening == null
                    ? Objects.equals(
                            waiting.get(end).block(), waiting.get(end - 1).block())
                    : next == null || next.level() > opening.level();
            if (!within) {
                break;
            }
            end = groupEnd(end);
        }
        return end;
    }

    /** The level of the last heading before a strip. */
    private int levelAt(int index) {
        return waiting.subList(0, index).stream()
                .map(Strip::heading)
                .filter(Objects::nonNull)
                .mapToInt(Block.Heading::level)
                .reduce(openLevel, (earlier, later) -> later);
    }

    private double heightOf(int from, int to) {
        double sum = 0;
        for (Strip strip : waiting.subList(from, to)) {
            sum += strip.drawing().height();
        }
        return sum;
    }

    /** Just past the last of the strips that are kept with this one. */
    private int groupEnd(int first) {
        int last = first;
        while (last < waiting.size() - 1 && waiting.get(last).keepWithNext()) {
            last++;
        }
        return last + 1;
    }
}
