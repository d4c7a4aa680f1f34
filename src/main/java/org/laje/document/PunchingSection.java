package org.laje.document;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.chart.UseBars;
import org.laje.drawing.field.Plot;
import org.laje.drawing.plan.PunchingPlan;
import org.laje.formula.Check;
import org.laje.geometry.Point;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.SupportId;
import org.laje.nbr6118.bending.Transfer;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.punching.PunchingResult;
import org.laje.nbr6118.punching.Ring;
import org.laje.nbr6118.punching.ShearSteel;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** Punching at the supports: the contours, the moments that the columns take, and the studs or stirrups. */
public final class PunchingSection {
    private PunchingSection() {}

    /** Nothing for a slab with no place that may punch. The steps are with the other checks'. */
    public static List<Block> overview(Calculation calculation) {
        List<PunchingResult> results = calculation.design().punching();
        if (results.isEmpty()) {
            return List.of();
        }
        Blocks blocks = new Blocks();
        blocks.heading(2, "punching.title");
        blocks.plots(0.6, calculation, List.of(Plot.Other.PUNCHING));
        blocks.note("punching.legend");
        blocks.table(
                "LLRRRRRRR",
                results.stream().map(PunchingSection::row).toList(),
                "support",
                "punchingPlace",
                "FSd",
                "MSdx",
                "MSdy",
                "onFace",
                "onCritical",
                "onOuter",
                "use");
        blocks.note("punching.table.note");
        transfers(calculation, blocks);
        return blocks.list();
    }

    private static Block.Row row(PunchingResult result) {
        Point moment = result.load().moment();
        DoubleFunction<Text> ifBent =
                value -> moment.dot(moment) == 0 ? Blocks.BLANK : Unit.KNM.digits(Math.abs(value) < 0.005 ? 0 : value);
        return new Block.Row(
                        name(result),
                        Text.named("punching.position", result.position()),
                        Unit.KN.digits(result.force()),
                        ifBent.apply(moment.x()),
                        ifBent.apply(moment.y()),
                        stresses(result, Ring.FACE),
                        stresses(result, Ring.CRITICAL),
                        stresses(result, Ring.OUTER),
                        UseBars.percent(result.check()))
                .in(result.check().status() == Check.Status.PASS ? Block.Tone.PLAIN : Block.Tone.ALERT);
    }

    private static Text name(PunchingResult result) {
        return result.support() instanceof SupportId.OfColumn column
                ? Text.literal("P" + (column.index() + 1))
                : result.at().rounded();
    }

    /** What acts over what is resisted, with any reinforcement. */
    private static Text stresses(PunchingResult result, Ring ring) {
        return result.part(ring)
                .<Text>map(part -> {
                    PunchingResult.Stress stress =
                            Objects.requireNonNull(part.contours().get(ring));
                    double resisted = part.steel()
                            .filter(steel -> ring == Ring.CRITICAL)
                            .map(ShearSteel::resisted)
                            .orElse(stress.resisted());
                    return language -> language.fixed(stress.acting(), 2) + "/" + language.fixed(resisted, 2);
                })
                .orElse(Blocks.BLANK);
    }

    private static void transfers(Calculation calculation, Blocks blocks) {
        Map<List<String>, List<Transfer>> alike = calculation.design().steel().demands().duties().transfers().stream()
                .filter(transfer -> transfer.moment() > 0.05)
                .collect(Collectors.groupingBy(
                        transfer -> figures(transfer).stream()
                                .map(cell -> cell.in(Language.EN))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (!alike.isEmpty()) {
            blocks.heading(3, "punching.transfer");
            blocks.table(
                    "LLRRRR",
                    alike.values().stream()
                            .map(same -> new Block.Row(
                                    Stream.concat(
                                                    Stream.of(Text.joined(
                                                            ", ",
                                                            same.stream()
                                                                    .map(transfer -> Text.literal("P"
                                                                            + transfer.column()
                                                                                    .number()))
                                                                    .toList())),
                                                    figures(same.get(0)).stream())
                                            .toList(),
                                    Block.Tone.PLAIN))
                            .toList(),
                    "support",
                    "barsAlong",
                    "MSd",
                    "K",
                    "transferWidth",
                    "byBending");
            blocks.note("punching.transfer.note");
        }
    }

    private static List<Text> figures(Transfer transfer) {
        return List.of(
                Text.literal(Words.of(transfer.axis())),
                language -> language.fixed(transfer.moment(), 1),
                Unit.NONE.digits(transfer.byShear()),
                Unit.M.digits(transfer.width()),
                language -> language.fixed(transfer.byBending(), 1));
    }

    /** The plan of the studs or stirrups, and one detail for each different layout. */
    static List<Block> drawings(Calculation calculation) {
        List<List<PunchingResult>> kinds = kinds(calculation);
        Blocks blocks = new Blocks();
        if (!kinds.isEmpty()) {
            blocks.heading(2, "punching.steel");
            blocks.plots(0.6, calculation, List.of(Plot.Other.PUNCHING));
            List<Block.Figure> details = kinds.stream()
                    .map(same -> new Block.Figure(
                            caption(same),
                            (medium, room) -> PunchingPlan.detail(calculation.layout(), same.get(0), medium, room)))
                    .toList();
            for (int k = 0; k < details.size(); k += 2) {
                blocks.add(new Block.Figures(0.4, details.subList(k, Math.min(details.size(), k + 2))));
            }
            blocks.note(areStuds(calculation) ? "punching.studs.note" : "punching.stirrups.note");
        }
        return blocks.list();
    }

    /** Said beside the verdict, since the slab stands only with them. */
    public static Optional<Text> required(Calculation calculation) {
        List<PunchingResult> places = calculation.design().punching().stream()
                .filter(result -> !result.steel().isEmpty())
                .toList();
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.of(
                        areStuds(calculation) ? "punching.needsStuds" : "punching.needsStirrups", names(places)));
    }

    static List<Block> quantities(Calculation calculation) {
        List<ShearSteel> all = calculation.design().schedule().shearSteel();
        Blocks blocks = new Blocks();
        if (!all.isEmpty()) {
            blocks.heading(3, areStuds(calculation) ? "punching.studs" : "punching.stirrups");
            blocks.table(
                    "LRRRRRRRR",
                    kinds(calculation).stream()
                            .flatMap(same -> same.get(0).steel().stream().map(steel -> row(same, steel)))
                            .toList(),
                    "support",
                    "diameter",
                    "rails",
                    "rings",
                    "firstRing",
                    "ringSpacing",
                    "length",
                    "count",
                    "mass");
            blocks.paragraph(
                    "punching.total",
                    all.stream().mapToInt(steel -> steel.pieces().size()).sum(),
                    all.stream().mapToInt(steel -> steel.rails().size()).sum(),
                    Unit.KG.result(all.stream().mapToDouble(ShearSteel::mass).sum()));
        }
        return blocks.list();
    }

    private static Block.Row row(List<PunchingResult> same, ShearSteel steel) {
        IntSummaryStatistics lengths =
                steel.pieces().stream().mapToInt(ShearSteel.Piece::length).summaryStatistics();
        return new Block.Row(
                names(same),
                number(Unit.MM.fromBase(steel.diameter())),
                number(steel.rails().size()),
                number(steel.rings()),
                number(Unit.CM.fromBase(steel.first())),
                number(Unit.CM.fromBase(steel.spacing())),
                Schedule.range(lengths.getMin(), lengths.getMax()),
                number((double) same.size() * lengths.getCount()),
                Unit.KG.digits(same.size() * steel.mass()));
    }

    /** The places that have studs, those with the same layout together. */
    private static List<List<PunchingResult>> kinds(Calculation calculation) {
        return List.copyOf(calculation.design().punching().stream()
                .filter(result -> !result.steel().isEmpty())
                .collect(Collectors.groupingBy(PunchingSection::layout, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** The same for a mirror image. */
    private static List<Object> layout(PunchingResult result) {
        return List.of(
                result.position(),
                result.steel().stream()
                        .map(steel -> List.of(
                                steel.diameter(),
                                steel.rings(),
                                steel.first(),
                                steel.spacing(),
                                steel.pieces().stream()
                                        .map(piece -> 1000
                                                        * Math.round(
                                                                100 * piece.at().distanceTo(result.at()) + 0.013)
                                                + piece.length())
                                        .sorted()
                                        .toList()))
                        .toList());
    }

    private static Text caption(List<PunchingResult> same) {
        return Text.joined(
                ": ",
                List.of(
                        names(same),
                        Text.joined(
                                "; ",
                                same.get(0).steel().stream()
                                        .map(steel -> Text.of(
                                                "punching.layout",
                                                steel.rails().size(),
                                                steel.rings(),
                                                Unit.MM.fromBase(steel.diameter()),
                                                Unit.CM.fromBase(steel.first()),
                                                Unit.CM.fromBase(steel.spacing()),
                                                Math.round(Unit.CM.fromBase(steel.apart()))))
                                        .toList())));
    }

    private static boolean areStuds(Calculation calculation) {
        return calculation.slab().options().design().punchingSteel() == DesignOptions.PunchingSteel.STUDS;
    }

    private static Text names(List<PunchingResult> same) {
        return Text.joined(", ", same.stream().map(PunchingSection::name).toList());
    }

    private static Text number(double value) {
        return language -> language.number(value);
    }
}
