package org.laje.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.calculation.Calculation;
import org.laje.calculation.FrameCheck;
import org.laje.calculation.HandCheck;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.chart.Chart;
import org.laje.drawing.plan.CaseSketch;
import org.laje.geometry.Point;
import org.laje.hand.EquivalentSlab;
import org.laje.hand.OwnResult;
import org.laje.hand.Series;
import org.laje.hand.Value;
import org.laje.hand.Working;
import org.laje.model.options.HandOptions;
import org.laje.model.structure.Corners;
import org.laje.model.system.Profile;
import org.laje.plate.PlateSolution;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The hand methods beside the plate solution, and each one's working. */
public final class HandSection {
    static final String UNSAFE = "\u00A0▼";
    private static final int MOST_CHARTED = 24;

    private HandSection() {}

    /** The overview, then the working of each method that the filter accepts by its id. */
    public static List<Block> of(Calculation calculation, Predicate<String> worked) {
        HandCheck check = calculation.handCheck();
        Blocks blocks = new Blocks();
        equivalentSlab(calculation, blocks);
        overview(calculation, blocks);
        check.frames().ifPresent(frames -> FrameSection.add(calculation, frames, worked.test(FrameCheck.ID), blocks));
        check.misprints().forEach(text -> blocks.add(new Block.Paragraph(text, Block.Tone.STRONG)));
        ownResult(calculation, blocks);
        boolean sketched = false;
        for (HandCheck.Answer answer : check.answers()) {
            Working working = answer.working();
            if (working != null && worked.test(answer.id())) {
                blocks.heading(
                        2,
                        isPlastic(working) ? "hand.heading.plastic" : "hand.heading",
                        answer.title(),
                        working.caseName(),
                        working.nu());
                // The edges are the same for every method, so only yield lines are worth a second sketch.
                if (!sketched || !working.lines().isEmpty()) {
                    sketch(check, working, blocks);
                    sketched = true;
                }
                working(check, working, blocks);
            }
        }
        return blocks.list();
    }

    /** What the tables of coefficients are to this slab; nothing for a solid one. */
    public static List<Block> overTables(Calculation calculation) {
        Blocks blocks = new Blocks();
        if (!EquivalentSlab.standsFor(calculation.layout().profile())) {
            blocks.alert(Text.of("hand.tables.ribs"));
        }
        equivalentSlab(calculation, blocks);
        return blocks.list();
    }

    private static void equivalentSlab(Calculation calculation, Blocks blocks) {
        Profile profile = calculation.layout().profile();
        if (profile.hasRibs() && EquivalentSlab.standsFor(profile)) {
            blocks.paragraph("hand.equivalent");
            blocks.steps(EquivalentSlab.steps(profile));
        }
    }

    private static void overview(Calculation calculation, Blocks blocks) {
        HandCheck check = calculation.handCheck();
        List<Working> workings = check.answers().stream()
                .map(HandCheck.Answer::working)
                .filter(Objects::nonNull)
                .toList();
        List<Value> values = Arrays.stream(Value.values())
                .filter(value ->
                        workings.stream().anyMatch(working -> working.given().contains(value)))
                .toList();
        if (!values.isEmpty()) {
            PlateSolution plate = calculation.elastic();
            List<Block.Row> rows = new ArrayList<>();
            Text nu = language -> language.number(calculation.plate().nu());
            if (workings.stream().anyMatch(working -> working.place() == Working.Place.MIDDLE)) {
                rows.add(row(
                                Text.of("hand.plate.middle"),
                                nu,
                                values,
                                value -> value.unit().digits(value.middleIn(plate)))
                        .in(Block.Tone.STRONG));
            }
            Optional<Working> exact = workings.stream()
                    .filter(working -> working.place() == Working.Place.SPOT)
                    .findFirst();
            exact.ifPresent(working -> rows.add(row(
                            Text.of("hand.plate.spot"),
                            nu,
                            values,
                            value -> value.unit()
                                    .digits(check.gap(working, value).plate()))
                    .in(Block.Tone.STRONG)));
            ToDoubleFunction<Value> peak = value ->
                    exact.map(working -> check.gap(working, value).peak()).orElseGet(() -> value.peakIn(plate));
            rows.add(row(
                            Text.of("hand.plate.peak"),
                            nu,
                            values,
                            value -> value.unit().digits(peak.applyAsDouble(value)))
                    .in(Block.Tone.STRONG));
            for (HandCheck.Answer answer : check.answers()) {
                Working working = answer.working();
                if (working != null) {
                    Text title = isPlastic(working) ? Text.of("hand.ultimate", answer.title()) : answer.title();
                    rows.add(row(
                            title,
                            isPlastic(working) ? Blocks.BLANK : language -> language.number(working.nu()),
                            values,
                            value -> working.given().contains(value)
                                    ? cell(working, value, check.gap(working, value))
                                    : Blocks.BLANK));
                }
            }
            List<Text> headings = Stream.concat(
                            Stream.of(Text.of("column.method"), Text.literal("ν")),
                            values.stream().map(Value::title))
                    .toList();
            blocks.add(new Block.Table("L" + "R".repeat(values.size() + 1), headings, rows));
            blocks.note(exact.isPresent() ? "hand.legend.closedForm" : "hand.legend");
            if (workings.stream().anyMatch(HandSection::isPlastic)) {
                blocks.note("hand.legend.plastic");
            }
        }
        if (calculation.plate().corners() == Corners.LIFTING && !values.isEmpty()) {
            blocks.paragraph("hand.heldCorners");
        }
        reasons(check.answers(), blocks);
    }

    /** Why methods do not apply; those with the same reason share a line. */
    static void reasons(List<HandCheck.Answer> answers, Blocks blocks) {
        answers.stream()
                .filter(answer -> answer.working() == null)
                .collect(Collectors.groupingBy(
                        answer -> answer.reason().in(Language.EN), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(same -> blocks.note(
                        same.size() > 1 ? "hand.notApplicable.many" : "hand.notApplicable",
                        Text.joined(
                                ", ", same.stream().map(HandCheck.Answer::title).toList()),
                        same.get(0).reason()));
    }

    private static Block.Row row(Text title, Text nu, List<Value> values, Function<Value, Text> cell) {
        return new Block.Row(
                Stream.concat(Stream.of(title, nu), values.stream().map(cell)).toList(), Block.Tone.PLAIN);
    }

    /** Spaces that do not break keep the value and its difference on a line each in a narrow column. */
    private static Text cell(Working working, Value value, HandCheck.Gap gap) {
        String mark = gap.isUnsafe() && !isPlastic(working) ? UNSAFE : "";
        return language -> value.unit().digits(gap.hand()).in(language) + mark + " "
                + ("(" + CaseSection.difference(gap.hand(), gap.plate()).in(language) + ")").replace(' ', '\u00A0');
    }

    private static void ownResult(Calculation calculation, Blocks blocks) {
        List<OwnResult.Match> matches = calculation.handCheck().matches();
        HandOptions own = calculation.slab().options().hand();
        if (matches.isEmpty()) {
            boolean typed = own.mx() != null || own.my() != null || own.deflection() != null;
            if (typed && !calculation.plate().region().isRectilinear()) {
                blocks.note("hand.own.rectanglesOnly");
            }
            return;
        }
        OwnResult.Match best = matches.get(0);
        blocks.heading(2, "hand.own");
        Text method = Text.named("method", best.method());
        blocks.add(
                best.gap() > OwnResult.AGREES
                        ? new Block.Paragraph(
                                Text.of("hand.own.none", method, best.working().nu()), Block.Tone.ALERT)
                        : new Block.Paragraph(
                                Text.of(
                                        "hand.own." + Words.of(best.slip()) + ".match",
                                        method,
                                        best.working().nu()),
                                best.slip() == OwnResult.Slip.NONE ? Block.Tone.GOOD : Block.Tone.ALERT));
        List<Block.Row> rows = new ArrayList<>(List.of(new Block.Row(
                        Text.of("hand.own"),
                        Blocks.BLANK,
                        typed(own.deflection(), Unit.MM),
                        typed(own.mx(), Unit.KNM_M),
                        typed(own.my(), Unit.KNM_M),
                        Blocks.BLANK)
                .in(Block.Tone.STRONG)));
        for (OwnResult.Match match : matches) {
            Working working = match.working();
            rows.add(new Block.Row(
                    Text.named("method", match.method()),
                    language -> language.number(working.nu()),
                    Unit.MM.digits(working.value(Value.W)),
                    Unit.KNM_M.digits(working.value(Value.MX)),
                    Unit.KNM_M.digits(working.value(Value.MY)),
                    Unit.PERCENT.result(match.gap())));
        }
        blocks.add(new Block.Table(
                "LRRRRR",
                List.of(
                        Text.of("column.method"),
                        Text.literal("ν"),
                        Value.W.title(),
                        Value.MX.title(),
                        Value.MY.title(),
                        Text.of("column.gap")),
                rows));
    }

    private static Text typed(@Nullable Double value, Unit unit) {
        return value == null ? Blocks.BLANK : unit.digits(value);
    }

    /** The case's sketch, the notes and the steps. */
    static void steps(HandCheck check, Working working, Blocks blocks) {
        sketch(check, working, blocks);
        arithmetic(working, blocks);
    }

    private static void sketch(HandCheck check, Working working, Blocks blocks) {
        check.panel()
                .ifPresent(panel -> blocks.sketch((medium, width) ->
                        CaseSketch.draw(panel.edges(), panel.ly() / panel.lx(), working.lines(), medium, width)));
    }

    private static void arithmetic(Working working, Blocks blocks) {
        working.notes().forEach(note -> blocks.add(new Block.Paragraph(note, Block.Tone.PLAIN)));
        blocks.steps(working.steps());
    }

    private static boolean isPlastic(Working working) {
        return working.place() == Working.Place.ULTIMATE_PEAK;
    }

    private static void working(HandCheck check, Working working, Blocks blocks) {
        arithmetic(working, blocks);
        working.series()
                .filter(series -> series.partialSums().size() > 1)
                .ifPresent(series -> series(series, working, blocks));
        blocks.table(
                "LRRRRRL",
                working.given().stream()
                        .map(value -> {
                            HandCheck.Gap gap = check.gap(working, value);
                            Unit unit = value.unit();
                            return new Block.Row(
                                    Text.of("common.inUnit", value.title(), unit.symbol()),
                                    unit.digits(gap.hand()),
                                    unit.digits(gap.plate()),
                                    CaseSection.difference(gap.hand(), gap.plate()),
                                    unit.digits(gap.peak()),
                                    CaseSection.difference(gap.hand(), gap.peak()),
                                    side(working, gap));
                        })
                        .toList(),
                "",
                "hand",
                "plate",
                "delta",
                "platePeak",
                "delta",
                "");
    }

    private static Text side(Working working, HandCheck.Gap gap) {
        if (gap.isUnsafe()) {
            return Text.of(isPlastic(working) ? "hand.redistributed" : "hand.unsafe");
        }
        return Text.of(Math.abs(gap.hand()) < 0.9995 * Math.abs(gap.peak()) ? "hand.near" : "hand.safe");
    }

    private static void series(Series series, Working working, Blocks blocks) {
        blocks.table(
                "LRRRR",
                series.first().stream()
                        .map(term -> new Block.Row(
                                Text.literal(term.indices()),
                                fixed(term.load()),
                                fixed(Unit.MM.fromBase(term.sum().w())),
                                fixed(term.sum().mx()),
                                fixed(term.sum().my())))
                        .toList(),
                "term",
                "amplitude",
                "termW",
                "termMx",
                "termMy");
        List<Series.Sum> sums = series.partialSums()
                .subList(0, Math.min(MOST_CHARTED, series.partialSums().size()));
        Map<Value, ToDoubleFunction<Series.Sum>> readings = new EnumMap<>(Map.<Value, ToDoubleFunction<Series.Sum>>of(
                Value.W, Series.Sum::w, Value.MX, Series.Sum::mx, Value.MY, Series.Sum::my));
        List<Chart.Series> curves = readings.entrySet().stream()
                .filter(reading -> Math.abs(working.value(reading.getKey())) > 1e-12)
                .map(reading -> new Chart.Series(
                        reading.getKey().title(),
                        IntStream.range(0, sums.size())
                                .mapToObj(k -> new Point(
                                        k + 1,
                                        100
                                                * reading.getValue().applyAsDouble(sums.get(k))
                                                / working.value(reading.getKey())))
                                .toList(),
                        Chart.Style.MARKED))
                .toList();
        blocks.charts(0.26, List.of(new Chart(Text.of("chart.terms"), Text.of("chart.convergence"), curves, false)));
    }

    private static Text fixed(double value) {
        return language -> language.fixed(value, 4);
    }
}
