package org.laje.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.FrameCheck;
import org.laje.calculation.HandCheck;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.chart.Chart;
import org.laje.drawing.plan.StripPlan;
import org.laje.geometry.Axis;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Point;
import org.laje.hand.frame.EquivalentFrame;
import org.laje.hand.frame.Flexibility;
import org.laje.hand.frame.FrameCut;
import org.laje.hand.frame.FrameWorking;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The equivalent frames beside the plate's strip moments, and their working. */
final class FrameSection {
    /** Moments that differ by less than this share of a frame's greatest count as the same. */
    private static final double NEGLIGIBLE = 0.005;

    private static final int CHART_STEPS = 60;

    private FrameSection() {}

    static void add(Calculation calculation, FrameCheck check, boolean worked, Blocks blocks) {
        if (check.frames().isEmpty()) {
            blocks.note("hand.notApplicable", Text.of("method.frame"), check.reason());
            return;
        }
        blocks.heading(2, "frame.heading");
        blocks.paragraph("frame.model");
        blocks.plans(
                0.4,
                calculation,
                Arrays.stream(Axis.values())
                        .map(along -> plan(calculation, check, along))
                        .toList());
        blocks.note("frame.legend");
        if (!calculation.plate().joints().isEmpty()) {
            blocks.note("frame.springs");
        }
        if (worked) {
            blocks.note("frame.symbols");
        }
        Map<FrameWorking, List<FrameCheck.Compared>> like = check.frames().stream()
                .collect(Collectors.groupingBy(
                        compared -> compared.frame().working(), LinkedHashMap::new, Collectors.toList()));
        like.forEach((working, frames) -> {
            EquivalentFrame first = frames.get(0).frame();
            blocks.heading(3, frames.size() == 1 ? "frame.one" : "frame.many", names(frames));
            blocks.paragraph(
                    "frame.widths",
                    Unit.M.result(first.width()),
                    Unit.M.result(first.outerWidth()),
                    Unit.M.result(first.innerWidth()),
                    first.name(),
                    first.columns().stream().map(index -> "P" + (index + 1)).collect(Collectors.joining(", ")));
            if (worked) {
                blocks.steps(working.sectionSteps());
                working.flexibilities().forEach(flexibility -> flexibility(flexibility, blocks));
                blocks.steps(working.momentSteps());
                blocks.charts(0.26, List.of(chart(first, calculation)));
            }
            List<List<FrameCheck.Compared>> groups = alikeInThePlate(frames);
            groups.forEach(group -> {
                if (groups.size() > 1) {
                    blocks.paragraph("frame.plateOn", names(group));
                }
                table(group.get(0), blocks);
            });
        });
    }

    private static Block.Figure plan(Calculation calculation, FrameCheck check, Axis along) {
        List<EquivalentFrame> frames = check.frames().stream()
                .map(FrameCheck.Compared::frame)
                .filter(frame -> frame.along() == along)
                .toList();
        return new Block.Figure(
                Text.of("frame.plan", Words.of(along)),
                (medium, room) -> StripPlan.draw(calculation.layout(), frames, medium, room)
                        .drawing());
    }

    private static String names(List<FrameCheck.Compared> frames) {
        return frames.stream().map(compared -> compared.frame().name()).collect(Collectors.joining(", "));
    }

    /** Like frames need not have like neighbours, so the plate may tell them apart. */
    private static List<List<FrameCheck.Compared>> alikeInThePlate(List<FrameCheck.Compared> frames) {
        List<List<FrameCheck.Compared>> groups = new ArrayList<>();
        for (FrameCheck.Compared frame : frames) {
            groups.stream()
                    .filter(group -> agree(group.get(0), frame))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(frame), () -> groups.add(new ArrayList<>(List.of(frame))));
        }
        return groups;
    }

    private static boolean agree(FrameCheck.Compared one, FrameCheck.Compared other) {
        return IntStream.range(0, one.readings().size()).allMatch(k -> {
            FrameCheck.Moments first = one.readings().get(k).plate();
            FrameCheck.Moments second = other.readings().get(k).plate();
            return Math.abs(first.outer() - second.outer()) + Math.abs(first.inner() - second.inner())
                    < negligible(one);
        });
    }

    private static double negligible(FrameCheck.Compared compared) {
        return NEGLIGIBLE
                * compared.readings().stream()
                        .mapToDouble(reading -> Math.abs(reading.frame().total()))
                        .max()
                        .orElse(0);
    }

    private static void table(FrameCheck.Compared compared, Blocks blocks) {
        EquivalentFrame frame = compared.frame();
        double least = negligible(compared);
        List<Block.Row> rows = compared.readings().stream()
                .map(reading -> new Block.Row(
                        Stream.of(
                                        Stream.of(
                                                reading.cut().title(),
                                                fixed(frame.onPlan(reading.cut().at()), 2)),
                                        cells(
                                                reading.frame().total(),
                                                reading.plate().total(),
                                                1,
                                                least),
                                        cells(
                                                reading.frame().outer(),
                                                reading.plate().outer(),
                                                frame.outerWidth(),
                                                least),
                                        cells(
                                                reading.frame().inner(),
                                                reading.plate().inner(),
                                                frame.innerWidth(),
                                                least))
                                .flatMap(cells -> cells)
                                .toList(),
                        Block.Tone.PLAIN))
                .toList();
        Stream<Text> pairs = Stream.of(Text.literal("M"), Text.of("frame.outer"), Text.of("frame.inner"))
                .flatMap(title -> Stream.of(title, Text.of("column.plate"), Text.of("column.delta")));
        blocks.add(new Block.Table(
                "L" + "R".repeat(10),
                Stream.concat(
                                Stream.of(
                                        Text.of("frame.section"), Text.literal(Words.of(frame.along()) + "\u00A0(m)")),
                                pairs)
                        .toList(),
                rows));
    }

    /** A percentage of next to nothing, or of a moment of the other sign, would mean nothing. */
    private static Stream<Text> cells(double frame, double plate, double width, double least) {
        boolean counts = Math.abs(plate) > least && frame * plate > 0;
        String mark = counts && HandCheck.isUnsafe(frame, plate) ? HandSection.UNSAFE : "";
        Text difference = CaseSection.difference(frame, counts ? plate : Double.NaN);
        return Stream.of(
                fixed(frame / width, 2),
                fixed(plate / width, 2),
                language -> difference.in(language).replace(' ', '\u00A0') + mark);
    }

    private static void flexibility(Flexibility flexibility, Blocks blocks) {
        blocks.paragraph("frame.simpson", flexibility.span());
        Stream<Block.Row> stations = flexibility.stations().stream()
                .map(station -> new Block.Row(
                        Stream.concat(
                                        Stream.of(station.share(), station.weight(), station.moment()),
                                        station.terms().stream())
                                .map(value -> fixed(value, 4))
                                .toList(),
                        Block.Tone.PLAIN));
        Block.Row sums = new Block.Row(
                Stream.concat(
                                Stream.of(Text.literal("Σ"), Blocks.BLANK, Blocks.BLANK),
                                flexibility.sums().stream().map(sum -> fixed(sum, 4)))
                        .toList(),
                Block.Tone.STRONG);
        blocks.add(new Block.Table(
                "R".repeat(8),
                Stream.of("ξ", "g", "M0", "αe: g(1−ξ)²", "β: gξ(1−ξ)", "αd: gξ²", "φe: gM0(1−ξ)", "φd: gM0ξ")
                        .map(Text::literal)
                        .toList(),
                Stream.concat(stations, Stream.of(sums)).toList()));
    }

    /** The frame's moment jumps at each column's axis, so it is read a hair to each side. */
    private static Chart chart(EquivalentFrame frame, Calculation calculation) {
        Axis along = frame.along();
        double length = frame.whole().side(along);
        DoubleStream axes = frame.columns().stream()
                .mapToDouble(
                        index -> calculation.layout().columns().get(index).at().on(along) - frame.onPlan(0));
        DoubleStream marks = DoubleStream.concat(
                axes.flatMap(at -> DoubleStream.of(at - 1e-3, at + 1e-3)),
                frame.working().cuts().stream().mapToDouble(FrameCut::at));
        double[] places = Coordinates.between(1e-3, length - 1e-3, marks, length / CHART_STEPS, CHART_STEPS);
        Function<DoubleUnaryOperator, List<Point>> curve = moment -> Arrays.stream(places)
                .mapToObj(at -> new Point(frame.onPlan(at), moment.applyAsDouble(at)))
                .toList();
        return new Chart(
                Text.literal(Words.of(along) + " (m)"),
                Text.of("frame.chart", frame.name()),
                List.of(
                        new Chart.Series(Blocks.BLANK, curve.apply(frame.working()::momentAt), Chart.Style.LINE),
                        new Chart.Series(
                                Blocks.BLANK,
                                curve.apply(at -> FrameCheck.inPlate(frame, calculation.elastic(), at)
                                        .total()),
                                Chart.Style.DASHED)),
                true);
    }

    private static Text fixed(double value, int decimals) {
        return language -> language.fixed(value, decimals);
    }
}
