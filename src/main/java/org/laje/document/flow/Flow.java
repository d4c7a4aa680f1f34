package org.laje.document.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.laje.document.block.Block;
import org.laje.drawing.Medium;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.drawing.Typesetter;
import org.laje.formula.Step;
import org.laje.geometry.Point;
import org.laje.text.Text;

/** Lays blocks out as strips of one width, for pages or for a scrolling view. */
public final class Flow {
    /** A name of any length must leave its strip shorter than a page. */
    static final int MOST_LINES = 24;

    private static final double LABEL_SHARE = 0.245;
    private static final double CLAUSE_SHARE = 0.18;
    /** A line does not break within a point's coordinates, round an equals sign or before a number's unit. */
    private static final Pattern UNBROKEN_GAP =
            Pattern.compile("(?<=\\d[;,]) (?=-?\\d)| (?== )|(?<= =) |(?<=\\d) (?=%|kN|[cm]?m\\b)");

    private final Medium medium;
    private final double width;
    private final double em;
    private final List<Strip> strips = new ArrayList<>();

    private Flow(Medium medium, double width) {
        this.medium = medium;
        this.width = width;
        this.em = medium.fontSize();
    }

    public static List<Strip> lay(List<Block> blocks, Medium medium, double width) {
        Flow flow = new Flow(medium, width);
        for (int k = 0; k < blocks.size(); k++) {
            Block block = blocks.get(k);
            if (k > 0 && belongsWithPrevious(blocks, k)) {
                flow.keepLastWithNext();
            }
            int first = flow.strips.size();
            flow.add(block, k > 0 && blocks.get(k - 1) instanceof Block.Steps);
            flow.strips.subList(first, flow.strips.size()).replaceAll(strip -> strip.of(block));
        }
        return flow.strips;
    }

    static TextStyle style(Block.Tone tone, Medium medium) {
        return switch (tone) {
            case PLAIN -> medium.text();
            case STRONG -> medium.text().inBold();
            case NOTE -> medium.small();
            case GOOD -> medium.text().inBold().in(medium.palette().good());
            case ALERT -> medium.text().inBold().in(medium.palette().alert());
        };
    }

    /** Whether a block may not start a page: it concludes or explains the one before, or that one only introduces it. */
    private static boolean belongsWithPrevious(List<Block> blocks, int index) {
        Block block = blocks.get(index);
        Block previous = blocks.get(index - 1);
        if (block instanceof Block.Heading) {
            return false;
        }
        if (block instanceof Block.Paragraph paragraph) {
            return switch (paragraph.tone()) {
                case STRONG -> true;
                case NOTE -> !(previous instanceof Block.Paragraph before) || before.tone() == Block.Tone.STRONG;
                case PLAIN, GOOD, ALERT ->
                    previous instanceof Block.Steps || (previous instanceof Block.Figures row && !row.isCaptioned());
            };
        }
        return (previous instanceof Block.Steps && block instanceof Block.Table)
                || (previous instanceof Block.Figures row && !row.scales())
                || (previous instanceof Block.Paragraph && index > 1 && blocks.get(index - 2) instanceof Block.Heading);
    }

    private void keepLastWithNext() {
        if (!strips.isEmpty()) {
            strips.set(strips.size() - 1, strips.get(strips.size() - 1).keptWithNext());
        }
    }

    private void add(Block block, boolean afterSteps) {
        if (afterSteps && block instanceof Block.Table) {
            strips.add(new Strip(new Sketch(medium).finish(width, 0.5 * em), true));
        }
        if (block instanceof Block.Heading heading) {
            heading(heading);
        } else if (block instanceof Block.Paragraph paragraph) {
            paragraph(paragraph);
        } else if (block instanceof Block.Steps steps) {
            steps(steps.steps());
        } else if (block instanceof Block.Figures figures) {
            strips.add(new Strip(new FigureRow(figures, medium, width).draw(figures.height() * width), false));
        } else {
            strips.addAll(new TableLayout((Block.Table) block, medium, width).strips());
        }
    }

    private void heading(Block.Heading heading) {
        int level = heading.level();
        TextStyle style = medium.text()
                .inBold()
                .scaled(level == 1 ? 1.35 : level == 2 ? 1.1 : 0.97)
                .in(level == 1 ? medium.palette().accent() : medium.palette().ink());
        Sketch sketch = new Sketch(medium);
        double y = em * (level == 1 ? 1.3 : level == 2 ? 0.9 : 0.5);
        y += sketch.lines(
                medium.wrap(heading.text().in(medium.language()), style, width, MOST_LINES),
                0,
                y,
                Sketch.Align.LEFT,
                style);
        if (level == 1) {
            sketch.line(
                    sketch.pen(medium.palette().accent(), 0.8),
                    new Point(0, y + 0.1 * em),
                    new Point(width, y + 0.1 * em));
        }
        strips.add(new Strip(sketch.finish(width, y + em * (level == 1 ? 0.6 : 0.2)), true, null, heading));
    }

    private void paragraph(Block.Paragraph paragraph) {
        TextStyle style = style(paragraph.tone(), medium);
        List<String> lines = medium.wrap(unbroken(paragraph.text()), style, width);
        for (int i = 0; i < lines.size(); i++) {
            Sketch sketch = new Sketch(medium);
            double height = sketch.lines(lines.subList(i, i + 1), 0, 0, Sketch.Align.LEFT, style);
            boolean last = i == lines.size() - 1;
            strips.add(new Strip(
                    sketch.finish(width, height + (last ? 0.45 * em : 0)), !last && (i == 0 || i == lines.size() - 2)));
        }
    }

    /** Neither the first step nor the last is left alone on a page. */
    private void steps(List<Step> steps) {
        for (int i = 0; i < steps.size(); i++) {
            if (i > 0 && (i == 1 || i == steps.size() - 1)) {
                keepLastWithNext();
            }
            step(steps.get(i));
        }
    }

    /** What it is, the formula, and the clause in the margin. A long formula takes a strip for each line after the third. */
    private void step(Step step) {
        double left = LABEL_SHARE * width;
        Sketch sketch = new Sketch(medium);
        TextStyle label = medium.small().in(medium.palette().ink());
        TextStyle clause = medium.small().scaled(0.9);
        List<String> source =
                medium.wrap(step.clause().in(medium.language()), clause, CLAUSE_SHARE * width, MOST_LINES);
        double margin = source.stream()
                .mapToDouble(line -> medium.width(line, clause))
                .max()
                .orElse(0);
        List<Typesetter.Result> lines = new Typesetter(medium)
                .lines(step.notation(medium.language()), width - left - Math.max(margin, 3 * em) - 1.5 * em);
        double y = 0.25 * em;
        double top = y + lines.get(0).baseline() - 0.36 * label.size() - label.lineHeight() / 2;
        double sides = top
                + 0.2 * em
                + Math.max(
                        sketch.lines(
                                medium.wrap(unbroken(step.label()), label, left - em, MOST_LINES),
                                0,
                                top,
                                Sketch.Align.LEFT,
                                label),
                        sketch.lines(source, width, top + 0.08 * em, Sketch.Align.RIGHT, clause));
        for (int i = 0; i < lines.size(); i++) {
            if (i >= 3 && y >= sides) {
                strips.add(new Strip(sketch.finish(width, y), false));
                sketch = new Sketch(medium);
                y = 0;
                sides = 0;
            }
            sketch.add(lines.get(i).drawing(), left, y);
            y += lines.get(i).drawing().height() + 0.3 * em;
        }
        strips.add(new Strip(sketch.finish(width, Math.max(y, sides)), false));
    }

    private String unbroken(Text text) {
        return UNBROKEN_GAP.matcher(text.in(medium.language())).replaceAll("\u00A0");
    }
}
