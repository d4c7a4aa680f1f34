package org.laje.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.Collapse;
import org.laje.calculation.HandCheck;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.field.Plot;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Arc;
import org.laje.geometry.Axis;
import org.laje.geometry.Circle;
import org.laje.hand.Working;
import org.laje.model.options.BarLayer;
import org.laje.model.options.YieldOptions;
import org.laje.model.structure.Support;
import org.laje.plate.ErrorEstimate;
import org.laje.plate.Joint;
import org.laje.plate.Plate;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.yieldline.Capacities;
import org.laje.yieldline.Footprints;
import org.laje.yieldline.Langendonck;
import org.laje.yieldline.Mechanism;

/** The collapse mechanism, Johansen's and van Langendonck's solutions, and how a plastic design was reached. */
public final class CollapseSection {
    private CollapseSection() {}

    /** The automatic search. */
    public static List<Block> mechanism(Calculation calculation) {
        Collapse collapse = calculation.collapse();
        Blocks blocks = new Blocks();
        Mechanism mechanism = collapse.outcome().mechanism();
        if (mechanism == null) {
            blocks.add(new Block.Paragraph(
                    collapse.outcome().reason(),
                    Collapse.refusal(calculation).isPresent() ? Block.Tone.PLAIN : Block.Tone.ALERT));
            return blocks.list();
        }
        blocks.add(new Block.Paragraph(
                Text.of("collapse.result", Unit.NONE.digits(mechanism.loadFactor())), Block.Tone.STRONG));
        blocks.plots(0.58, calculation, List.of(Plot.Other.MECHANISM));
        blocks.paragraph("collapse.upperBound", mechanism.nodes(), mechanism.candidates());
        if (calculation.plate().lines().stream().anyMatch(line -> !(line.support() instanceof Support.Plain))) {
            blocks.paragraph("collapse.beams");
        }
        if (calculation.plate().region().edges().stream().anyMatch(Arc.class::isInstance)) {
            blocks.paragraph("collapse.arcs");
        }
        columns(calculation.plate(), blocks);
        if (!calculation.buildUp().roving().isEmpty()) {
            blocks.paragraph("collapse.roving");
        }
        blocks.table(
                "LRL",
                Arrays.stream(BarLayer.values())
                        .map(layer -> {
                            var moments = collapse.capacities().of(layer).stream()
                                    .mapToDouble(Capacities.Patch::moment)
                                    .summaryStatistics();
                            Text range = moments.getCount() == 0
                                    ? Unit.KNM_M.digits(0)
                                    : moments.getMin() == moments.getMax()
                                            ? Unit.KNM_M.digits(moments.getMax())
                                            : Text.of(
                                                    "common.fromTo",
                                                    Unit.KNM_M.digits(moments.getMin()),
                                                    Unit.KNM_M.digits(moments.getMax()));
                            return new Block.Row(
                                    layer.title(),
                                    range,
                                    Text.of(
                                            calculation
                                                            .slab()
                                                            .options()
                                                            .yieldLine()
                                                            .moments()
                                                            .containsKey(layer)
                                                    ? "source.own"
                                                    : "collapse.fromBars"));
                        })
                        .toList(),
                "layer",
                "plasticMoment",
                "");
        blocks.steps(List.of(new Step(
                Text.of("collapse.workCheck"),
                "γ",
                Expression.found("W_i", mechanism.internalWork(), Unit.KNM)
                        .over(Expression.found("W_e", mechanism.externalWork(), Unit.KNM)),
                Unit.NONE)));
        blocks.note("collapse.verified", ErrorEstimate.bound(mechanism.misfit()));
        return blocks.list();
    }

    /** Johansen's and van Langendonck's solutions in full where they apply, and the reason where they do not, unless {@link #mechanism} has given it. */
    static List<Block> handPatterns(Calculation calculation) {
        if (Collapse.refusal(calculation).isPresent()) {
            return List.of();
        }
        HandCheck.Answer johansen = calculation.collapse().johansen();
        HandCheck.Answer langendonck = calculation
                .handCheck()
                .langendonck(calculation.slab().options().yieldLine().variant());
        Blocks blocks = new Blocks();
        if (johansen.working() != null) {
            blocks.addAll(johansen(calculation));
        }
        if (langendonck.working() != null) {
            blocks.addAll(langendonck(calculation, true));
        }
        HandSection.reasons(List.of(johansen, langendonck), blocks);
        return blocks.list();
    }

    public static List<Block> johansen(Calculation calculation) {
        Blocks blocks = new Blocks();
        HandCheck.Answer answer = calculation.collapse().johansen();
        Working working = answer.working();
        if (working == null) {
            blocks.note("hand.notApplicable", answer.title(), answer.reason());
        } else {
            blocks.heading(2, "method.johansen");
            HandSection.steps(calculation.handCheck(), working, blocks);
        }
        return blocks.list();
    }

    /** His variants beside the elastic design; with {@code inFull}, also the chosen one's steps and his table. */
    public static List<Block> langendonck(Calculation calculation, boolean inFull) {
        Blocks blocks = new Blocks();
        HandCheck check = calculation.handCheck();
        YieldOptions options = calculation.slab().options().yieldLine();
        HandCheck.Answer chosen = check.langendonck(options.variant());
        Working working = chosen.working();
        if (working != null || inFull) {
            blocks.heading(2, "method.langendonck");
        }
        if (working == null) {
            blocks.note("hand.notApplicable", chosen.title(), chosen.reason());
        } else {
            variants(calculation, blocks);
            if (inFull) {
                blocks.heading(3, "collapse.variant", working.caseName());
                HandSection.steps(check, working, blocks);
            }
        }
        if (inFull && Collapse.refusal(calculation).isEmpty()) {
            blocks.heading(3, "collapse.table", options.kappa());
            blocks.add(table(options.kappa()));
        }
        return blocks.list();
    }

    /** Empty unless the bars follow a plastic design. */
    public static List<Block> plasticDesign(Calculation calculation) {
        Blocks blocks = new Blocks();
        calculation.plasticDesign().ifPresent(plastic -> {
            blocks.heading(2, "collapse.plastic", plastic.method().title());
            blocks.paragraph("collapse.plastic.why");
            List<Block.Row> rows = plastic.rounds().stream()
                    .map(round -> {
                        Mechanism found = round.outcome().mechanism();
                        Stream<Text> moments = Arrays.stream(BarLayer.values())
                                .map(layer -> Unit.KNM_M.digits(round.moments().of(layer)));
                        return new Block.Row(
                                Stream.concat(
                                                moments,
                                                Stream.of(
                                                        Unit.KG.digits(round.mass()),
                                                        Unit.NONE.digits(
                                                                found == null ? Double.NaN : found.loadFactor())))
                                        .toList(),
                                Block.Tone.PLAIN);
                    })
                    .toList();
            blocks.add(new Block.Table(
                    "RRRRRR",
                    Stream.concat(
                                    Arrays.stream(BarLayer.values()).map(BarLayer::title),
                                    Stream.of(Text.of("column.mass"), Text.of("collapse.factor")))
                            .toList(),
                    rows));
            double elastic = calculation.elasticDesign().schedule().mass();
            double saved = elastic - plastic.design().schedule().mass();
            blocks.add(new Block.Paragraph(
                    Text.of(
                            saved >= 0 ? "collapse.saved" : "collapse.notSaved",
                            Unit.KG.result(Math.abs(saved)),
                            Unit.PERCENT.result(Math.abs(saved) / elastic),
                            Unit.KG.result(elastic)),
                    Block.Tone.STRONG));
        });
        return blocks.list();
    }

    private static void columns(Plate plate, Blocks blocks) {
        List<Joint> holding = Footprints.holding(plate);
        if (!holding.isEmpty()) {
            blocks.paragraph("collapse.footprints");
        }
        if (holding.stream().anyMatch(joint -> joint.section() instanceof Circle)) {
            blocks.paragraph("collapse.roundColumns");
        }
        if (plate.columns().size() > Footprints.FEW) {
            blocks.paragraph("collapse.manyColumns");
        }
        if (holding.size() < plate.columns().size()) {
            blocks.paragraph("collapse.pointColumns");
        }
    }

    private static void variants(Calculation calculation, Blocks blocks) {
        Step elastic = calculation.handCheck().elasticIndex();
        List<Block.Row> rows = new ArrayList<>();
        for (YieldOptions.Variant variant : YieldOptions.Variant.values()) {
            Working working = Objects.requireNonNull(
                    calculation.handCheck().langendonck(variant).working());
            double index = working.extra("omega_kNm2").base();
            Stream<Text> figures = Stream.concat(
                    working.given().stream().map(value -> Unit.KNM_M.digits(working.value(value))),
                    Arrays.stream(Axis.values()).map(axis -> Unit.M.digits(Langendonck.reach(working, axis))));
            rows.add(new Block.Row(
                    Stream.of(
                                    Stream.of(working.caseName()),
                                    figures,
                                    Stream.of(Unit.KNM.digits(index), CaseSection.difference(index, elastic.base())))
                            .flatMap(cells -> cells)
                            .toList(),
                    Block.Tone.PLAIN));
        }
        blocks.add(new Block.Table(
                "LRRRRRRRR",
                Stream.concat(
                                Stream.of(Blocks.BLANK),
                                Stream.of("mx", "my", "m′x", "m′y", "x′ (m)", "y′ (m)", "Ω", "Δ")
                                        .map(Text::literal))
                        .toList(),
                rows));
        blocks.note("collapse.variants.note");
        blocks.steps(List.of(elastic));
    }

    private static Block.Table table(double kappa) {
        DoubleStream ratios = DoubleStream.concat(
                IntStream.range(5, 12).mapToDouble(k -> k / 20.0),
                IntStream.rangeClosed(30, 50).mapToDouble(k -> k / 50.0));
        return new Block.Table(
                "RRRRRRR",
                Stream.of("a/b", "m", "λm", "m′", "λm′", "a′", "b′")
                        .map(Text::literal)
                        .toList(),
                ratios.mapToObj(ratio -> new Block.Row(
                                Stream.<Text>concat(
                                                Stream.of(language -> language.fixed(ratio, 2)),
                                                Langendonck.tableRow(ratio, kappa).stream()
                                                        .map(value -> language -> language.fixed(value, 0)))
                                        .toList(),
                                Block.Tone.PLAIN))
                        .toList());
    }
}
