package org.laje.drawing.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.drawing.Callouts;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.Layout;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.ribs.RibRow;

/** The reinforcement drawing: one bar of each set with its hooks, its label, and a line from its first bar to its last. */
public final class BarPlan {
    /** Where the drawn bar and the line across may lie, as shares of the set's width and of the bar's length. */
    private static final List<Double> MIDDLE_FIRST = List.of(0.5, 0.35, 0.65, 0.2, 0.8);

    private static final List<Double> LOW_FIRST = List.of(0.28, 0.4, 0.18, 0.6, 0.72);
    private static final List<Double> HIGH_FIRST = List.of(0.72, 0.6, 0.82, 0.4, 0.28);

    private static final double MOST_OVERHANG = 40;

    private final Plan plan;
    private final Sketch sketch;
    private final Schedule schedule;
    private final TextStyle style;

    /** On the page. */
    private final List<Segment> drawn = new ArrayList<>();

    private BarPlan(Plan plan, Schedule schedule) {
        this.plan = plan;
        this.sketch = plan.sketch;
        this.schedule = schedule;
        this.style = sketch.medium().small().in(sketch.medium().palette().ink());
    }

    public static PlanDrawing draw(
            Layout layout, Schedule schedule, BarSet.Plan kind, Medium medium, Viewport viewport) {
        return draw(
                layout,
                schedule,
                schedule.sets().stream().filter(set -> set.plan() == kind).toList(),
                medium,
                viewport);
    }

    /** Any of the schedule's sets. */
    public static PlanDrawing draw(
            Layout layout, Schedule schedule, List<BarSet> sets, Medium medium, Viewport viewport) {
        Box bounds = layout.region().bounds();
        double overhang = sets.stream()
                .flatMap(set ->
                        Stream.of(set.middle().run().from(), set.middle().run().to()))
                .mapToDouble(bounds::distanceTo)
                .max()
                .orElse(0);
        double scale = Math.min(viewport.width() / bounds.width(), viewport.height() / bounds.height());
        Sketch sketch = new Sketch(medium);
        Plan plan = new Plan(
                sketch,
                layout,
                List.of(),
                viewport,
                new Plan.Margins(Math.min(MOST_OVERHANG, 0.7 * overhang * scale / sketch.unit(1)), 0),
                List.of());
        plan.fillConcrete();
        schedule.ribs()
                .ifPresent(ribs -> RibRowMarks.drawRibs(
                        plan,
                        ribs.ribs().stream()
                                .filter(rib -> sets.stream().anyMatch(set -> runsIn(set, rib)))
                                .toList()));
        plan.drawStructure();
        BarPlan bars = new BarPlan(plan, schedule);
        sketch.on(Drawing.Layer.BARS);
        List<Bar> shown = sets.stream().map(bars::draw).toList();
        IntStream.range(0, sets.size()).forEach(k -> bars.spread(sets.get(k), shown.get(k)));
        sketch.on(Drawing.Layer.LABELS);
        IntStream.range(0, sets.size()).forEach(k -> bars.label(sets.get(k), bars.onPage(shown.get(k))));
        return plan.finish();
    }

    private static boolean runsIn(BarSet set, RibBars rib) {
        BarGroup group = set.group();
        return set.purpose() == BarSet.Purpose.JOIST_END
                || (group != null
                        && set.spacing() == 0
                        && group.layer() == BarLayer.of(false, rib.line().axis()));
    }

    private Optional<RibRow> rowOf(BarSet set) {
        return schedule.ribs().flatMap(ribs -> RibRow.of(ribs, set));
    }

    /** Returns the bar that stands for the set. The mats cross, so theirs lie off the middle. */
    private Bar draw(BarSet set) {
        BarGroup group = set.group();
        List<Double> shares = group == null || group.role() != BarGroup.Role.MAT || set.spacing() == 0
                ? MIDDLE_FIRST
                : group.layer().axis() == Axis.X ? LOW_FIRST : HIGH_FIRST;
        Bar bar = clearest(
                shares.stream()
                        .map(share -> set.bars().get((int) (share * set.bars().size()))),
                some -> plan.frame.toPage(some.run()).chord());
        if (set.purpose() == BarSet.Purpose.JOIST_END) {
            set.bars().forEach(each -> draw(set, each));
        } else if (rowOf(set).filter(row -> row.pieces() > 1).isPresent()) {
            drawLapped(set, bar.run().straight());
        } else {
            draw(set, bar);
        }
        return bar;
    }

    /** All the pieces of one line, every other one set aside so that the laps show. */
    private void drawLapped(BarSet set, Segment line) {
        List<Bar> pieces = set.bars().stream()
                .filter(piece -> Math.abs(piece.run().straight().level() - line.level()) < Point.SAME)
                .distinct()
                .toList();
        for (int k = 0; k < pieces.size(); k++) {
            Bar piece = pieces.get(k);
            Point aside = line.axis().point(0, -(k % 2) * sketch.unit(2.2) / plan.frame.scale());
            draw(set, new Bar(piece.run().straight().moved(aside), piece.start(), piece.end()));
        }
    }

    private void draw(BarSet set, Bar bar) {
        Curve run = onPage(bar);
        boolean ties = set.purpose() == BarSet.Purpose.DISTRIBUTION;
        // Hooks are folded into the plan: bottom bars' up and to the left, top bars' the other way.
        boolean top = set.plan() == BarSet.Plan.TOP_X || set.plan() == BarSet.Plan.TOP_Y;
        Point side = run.tangent(0.5).left();
        double fold = sketch.unit((side.x() + 1.01 * side.y() > 0) == top ? 4 : -4);
        Deque<Point> path = new ArrayDeque<>(Sketch.path(run));
        hook(bar.start(), run.from(), run.tangent(0), run.tangent(0).left().times(fold), run.length())
                .forEach(path::addFirst);
        hook(
                        bar.end(),
                        run.to(),
                        run.tangent(1).times(-1),
                        run.tangent(1).left().times(fold),
                        run.length())
                .forEach(path::addLast);
        sketch.line(sketch.pen(sketch.medium().palette().accent(), ties ? 0.6 : 1.3), List.copyOf(path));
        Curve whole = plan.frame.toPage(bar.run());
        Point slash = side.plus(run.tangent(0.5)).times(sketch.unit(2.5));
        Stream.of(run.from(), run.to())
                .filter(end -> !end.coincides(whole.from()) && !end.coincides(whole.to()))
                .forEach(cut -> sketch.line(
                        sketch.pen(sketch.medium().palette().accent(), 0.6), cut.minus(slash), cut.plus(slash)));
        plan.callouts.avoid(run);
    }

    private List<Point> hook(Hook hook, Point end, Point back, Point fold, double length) {
        return switch (hook.bend()) {
            case NONE -> List.of();
            case SQUARE -> List.of(end.plus(fold));
            case HALF_TURN ->
                List.of(end.plus(fold.times(0.7)), end.plus(fold.times(0.7)).plus(back.times(sketch.unit(3))));
            case U -> List.of(end.plus(fold), end.plus(fold).plus(back.times(Math.min(length, sketch.unit(9)))));
        };
    }

    /** The first whose line runs beside the fewest that are drawn already, or on a support. */
    private <T> T clearest(Stream<T> options, Function<T, Segment> onPage) {
        T best = options.min(Comparator.comparingLong(option -> crowding(onPage.apply(option))))
                .orElseThrow();
        drawn.add(onPage.apply(best));
        return best;
    }

    private long crowding(Segment line) {
        Stream<Segment> supports = plan.layout.lines().stream()
                .map(support -> plan.frame.toPage(support.curve()).chord());
        return Stream.concat(drawn.stream(), supports)
                .filter(other -> line.lengthAlong(other, sketch.unit(11)) > sketch.unit(6))
                .count();
    }

    /** Bars that follow an edge need no such line, but U-bars are spread along theirs. */
    private void spread(BarSet set, Bar shown) {
        rowOf(set).filter(row -> row.ribs().size() > 1).ifPresent(row -> RibRowMarks.tie(plan, row));
        if (set.spacing() == 0 || set.bars().size() < 2) {
            return;
        }
        BarGroup group = set.group();
        List<Double> shares = group != null && group.role() == BarGroup.Role.MAT && !set.varies()
                ? (group.layer().axis() == Axis.X ? List.of(0.15, 0.25, 0.85, 0.5) : List.of(0.85, 0.75, 0.15, 0.5))
                : MIDDLE_FIRST;
        if (group == null && set.purpose() == BarSet.Purpose.DISTRIBUTION) {
            return;
        }
        Curve inside = onConcrete(shown);
        DoubleFunction<List<Point>> through = share -> set.bars().stream()
                .map(bar -> plan.frame.toPage(
                        group == null ? bar.run().at(share) : nearMiddle(bar.run(), inside.at(share))))
                .toList();
        Predicate<Double> straight = some -> isStraight(through.apply(some));
        double share = clearest(
                shares.stream().anyMatch(straight) ? shares.stream().filter(straight) : Stream.of(0.5),
                some -> new Segment(
                        through.apply(some).get(0),
                        through.apply(some).get(set.bars().size() - 1)));
        List<Point> path = straight.test(share)
                ? through.apply(share)
                : set.bars().stream()
                        .map(bar -> plan.frame.toPage(onConcrete(bar).at(share)))
                        .toList();
        Segment ends = new Segment(path.get(0), path.get(path.size() - 1));
        Point crossing = plan.frame.toPage(inside.at(share));
        Pen thin = sketch.pen(sketch.medium().palette().muted(), 0.4);
        if (isStraight(path)) {
            if (ends.length() > sketch.unit(12)) {
                sketch.arrow(thin, ends.at(0.5), ends.from());
                sketch.arrow(thin, ends.at(0.5), ends.to());
                plan.callouts.avoid(ends);
            }
        } else {
            sketch.line(thin, path);
            sketch.arrow(thin, path.get(1), ends.from());
            sketch.arrow(thin, path.get(path.size() - 2), ends.to());
        }
        sketch.loop(sketch.pen(sketch.medium().palette().accent(), 0.6), Sketch.circle(crossing, sketch.unit(1.6)));
    }

    private Curve onConcrete(Bar bar) {
        return plan.layout.region().stretchesOf(bar.run()).stream()
                .max(Comparator.comparingDouble(Curve::length))
                .orElse(bar.run());
    }

    private boolean isStraight(List<Point> path) {
        Segment ends = new Segment(path.get(0), path.get(path.size() - 1));
        return path.stream().allMatch(point -> ends.distanceTo(point) < sketch.unit(2));
    }

    /** Abreast of a point, but off the bar's ends. */
    private static Point nearMiddle(Curve bar, Point abreast) {
        return bar.at(Math.max(0.1, Math.min(0.9, bar.shareOf(abreast))));
    }

    /** On the page, cut short where it runs on far into a neighbouring slab. */
    private Curve onPage(Bar bar) {
        Curve run = plan.frame.toPage(bar.run());
        return run instanceof Segment line
                ? plan.onPage().grown(sketch.unit(MOST_OVERHANG)).region().stretchesOf(line).stream()
                        .findFirst()
                        .orElse(run)
                : run;
    }

    /** Along the bar, in one line or in two; failing that off it with a leader; and at worst its number alone, which the schedule explains. */
    private void label(BarSet set, Curve bar) {
        String text = rowOf(set)
                .map(row -> RibRowMarks.label(schedule, row))
                .orElseGet(() -> schedule.label(set))
                .in(sketch.medium().language());
        // The extra bars are short and lie across one another, so their labels stand off, on the concrete.
        boolean done = set.plan() != BarSet.Plan.EXTRA
                && (bar.isAxisParallel() ? along(text, bar.straight()) : turned(text, bar));
        if (!done
                && !plan.callouts.clearOf(text, bar.at(set.purpose() == BarSet.Purpose.TRIMMER ? 0.25 : 0.5), style)) {
            plan.callouts.add(
                    schedule.position(set).name(), bar.at(0.5), plan.onPage().centre(), style);
        }
    }

    private boolean along(String text, Segment bar) {
        int split = text.contains(" c/") ? text.indexOf(" c/") : text.lastIndexOf(" ∅");
        List<Callouts.Along> captions = Stream.of(
                        List.of(text), List.of(text.substring(0, split), text.substring(split + 1)))
                .filter(lines -> sketch.medium().width(lines.get(0), style)
                        < bar.length() + sketch.unit(lines.size() == 1 ? 4 : 30))
                .flatMap(lines -> plan.callouts.placesOn(bar, lines, style).stream())
                .toList();
        return plan.callouts.along(
                captions, bar.axis(), style, sketch.medium().palette().tint());
    }

    private boolean turned(String text, Curve bar) {
        return sketch.medium().width(text, style) < bar.length() + sketch.unit(30)
                && MIDDLE_FIRST.stream()
                        .anyMatch(share -> DoubleStream.of(-7, 7)
                                .anyMatch(aside -> plan.callouts
                                        .turned(
                                                text,
                                                bar.at(share)
                                                        .plus(bar.tangent(share)
                                                                .left()
                                                                .times(sketch.unit(aside))),
                                                bar.tangent(share),
                                                style)
                                        .isPresent()));
    }
}
