package org.laje.document.block;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laje.calculation.Calculation;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.chart.Chart;
import org.laje.drawing.field.Plot;
import org.laje.formula.Step;
import org.laje.geometry.Box;
import org.laje.text.Text;

/** Collects the blocks of a section. Keys name sentences of the bundles. */
public final class Blocks {
    public static final Text BLANK = Text.literal("");

    private static final double LONG = 3.5;

    private final List<Block> blocks = new ArrayList<>();

    public void add(Block block) {
        blocks.add(block);
    }

    public void addAll(List<Block> more) {
        blocks.addAll(more);
    }

    public void heading(int level, String key, Object... arguments) {
        add(new Block.Heading(level, Text.of(key, arguments)));
    }

    public void paragraph(String key, Object... arguments) {
        add(new Block.Paragraph(Text.of(key, arguments), Block.Tone.PLAIN));
    }

    public void note(String key, Object... arguments) {
        add(new Block.Paragraph(Text.of(key, arguments), Block.Tone.NOTE));
    }

    public void alert(Text text) {
        add(new Block.Paragraph(text, Block.Tone.ALERT));
    }

    public void steps(List<Step> steps) {
        add(new Block.Steps(steps));
    }

    public void figures(double height, Block.Figure... figures) {
        add(new Block.Figures(height, List.of(figures)));
    }

    /** Small drawings side by side that choose their own height for a width, and need no caption. */
    public void sketches(List<BiFunction<Medium, Double, Drawing>> painters) {
        add(new Block.Figures(
                Block.Figures.OWN_HEIGHT,
                painters.stream()
                        .map(painter -> new Block.Figure(BLANK, (medium, room) -> painter.apply(medium, room.width())))
                        .toList()));
    }

    public void sketch(BiFunction<Medium, Double, Drawing> painter) {
        sketches(List.of(painter));
    }

    /** Two to a row, unless the slab is too long to be read at half the width. */
    public void plans(double height, Calculation calculation, List<Block.Figure> plans) {
        Box bounds = calculation.layout().region().bounds();
        int each = bounds.width() > LONG * bounds.height() ? 1 : 2;
        for (int k = 0; k < plans.size(); k += each) {
            add(new Block.Figures(height, plans.subList(k, Math.min(plans.size(), k + each))));
        }
    }

    public void plots(double height, Calculation calculation, List<Plot> plots) {
        plans(
                height,
                calculation,
                plots.stream().map(plot -> figure(calculation, plot)).toList());
    }

    public static Block.Figure figure(Calculation calculation, Plot plot) {
        return new Block.Figure(
                plot.title(),
                (medium, room) -> plot.draw(calculation, calculation::elastic, medium, room)
                        .drawing());
    }

    public void charts(double height, List<Chart> charts) {
        add(new Block.Figures(
                height,
                charts.stream()
                        .map(chart -> new Block.Figure(
                                BLANK, (medium, room) -> chart.draw(medium, room.width(), room.height())))
                        .toList()));
    }

    /** The headings are keys under {@code column.}. A column with nothing in it is left out, as is a table with no rows. */
    public void table(String alignment, List<Block.Row> rows, String... headings) {
        List<Integer> used = IntStream.range(0, headings.length)
                .filter(c -> rows.stream().anyMatch(row -> !row.cells().get(c).equals(BLANK)))
                .boxed()
                .toList();
        if (!used.isEmpty()) {
            add(new Block.Table(
                    used.stream().map(c -> alignment.substring(c, c + 1)).collect(Collectors.joining()),
                    used.stream()
                            .map(c -> headings[c].isEmpty() ? BLANK : Text.of("column." + headings[c]))
                            .toList(),
                    rows.stream()
                            .map(row -> new Block.Row(
                                    used.stream().map(row.cells()::get).toList(), row.tone()))
                            .toList()));
        }
    }

    public List<Block> list() {
        return List.copyOf(blocks);
    }
}
