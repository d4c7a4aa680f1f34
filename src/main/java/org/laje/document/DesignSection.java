package org.laje.document;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.document.cracking.DeflectionAccount;
import org.laje.drawing.chart.UseBars;
import org.laje.drawing.field.Plot;
import org.laje.formula.Check;
import org.laje.geometry.Box;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportId;
import org.laje.model.structure.SupportLine;
import org.laje.model.system.FloorSystem;
import org.laje.nbr6118.GeneralChecks;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.AreaShare;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.ribs.RibReactions;
import org.laje.nbr6120.LoadPart;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The design to NBR 6118: the verdict, the bars, and every check with its steps. */
public final class DesignSection {
    /** A check with no more steps than this is as short as a pointer to another. */
    private static final int FEW_STEPS = 3;

    private DesignSection() {}

    /** The verdict, and what would mend or complete it. */
    public static List<Block> verdict(Calculation calculation) {
        Blocks blocks = new Blocks();
        blocks.add(banner(calculation));
        calculation.checks().stream()
                .filter(check -> check.status() != Check.Status.PASS)
                .forEach(check -> blocks.add(new Block.Paragraph(advice(calculation, check), Block.Tone.PLAIN)));
        return blocks.list();
    }

    public static Text advice(Calculation calculation, Check check) {
        return Text.of("design.advice", check.title(), calculation.adviceOn(check));
    }

    /** The verdict alone, which waits for no advice. */
    static Block banner(Calculation calculation) {
        return new Block.Paragraph(
                headline(calculation), calculation.verdict() == Check.Status.PASS ? Block.Tone.GOOD : Block.Tone.ALERT);
    }

    public static Text headline(Calculation calculation) {
        return Text.of(
                "verdict." + Words.of(calculation.verdict()),
                calculation.slab().options().design().edition().title());
    }

    /** The checks worth a glance: all but the rules of size and class that are met. */
    public static List<Check> keyChecks(SlabDesign design) {
        return design.checks().stream()
                .filter(check -> !check.prescriptive() || check.status() != Check.Status.PASS)
                .toList();
    }

    /** The table of the layers and the table of the checks. */
    public static List<Block> overview(Calculation calculation) {
        Blocks blocks = new Blocks();
        FloorSystem system = calculation.slab().system();
        blocks.add(LayerTable.of(calculation.design()));
        blocks.note(
                system.isSolid()
                        ? "design.layers.note"
                        : system.onlyWay().isPresent() ? "design.layers.oneWay" : "design.layers.waffle");
        blocks.table(
                "LLRL",
                calculation.design().checks().stream()
                        .map(check -> new Block.Row(
                                        check.title(),
                                        Text.literal(check.clause()),
                                        UseBars.percent(check),
                                        Text.named("status", check.status()))
                                .in(check.status() == Check.Status.PASS ? Block.Tone.PLAIN : Block.Tone.ALERT))
                        .toList(),
                "check",
                "clause",
                "use",
                "");
        blocks.note("design.use.note");
        if (system.isSolid()) {
            blocks.note("design.firstGuess", Unit.CM.given(GeneralChecks.firstGuess(calculation.basis())));
            if (!calculation.layout().zones().isEmpty()) {
                blocks.note("design.zonesKept");
            }
        }
        return blocks.list();
    }

    /** The materials, the zones, and each check's steps. */
    public static List<Block> working(Calculation calculation) {
        SlabDesign design = calculation.design();
        DesignOptions options = calculation.slab().options().design();
        Blocks blocks = new Blocks();
        blocks.heading(2, "design.materials");
        blocks.paragraph(
                design.ribs().isPresent() ? "design.basis.ribs" : "design.basis",
                options.edition().title(),
                options.exposure().name(),
                Unit.CM.given(design.basis().cover()),
                options.steel().title());
        blocks.steps(design.basis().strengths().steps());
        blocks.steps(List.of(design.basis().actions().gammaN(), design.plainCapacity()));
        List<Box> cantilevers = design.basis().framing().cantileveredBounds();
        if (!cantilevers.isEmpty()) {
            blocks.note(
                    "design.cantilevers",
                    Text.joined("; ", cantilevers.stream().map(Box::rounded).toList()));
        }
        blocks.addAll(ReliefSection.of(calculation));
        zones(calculation, blocks);
        blocks.addAll(PunchingSection.overview(calculation));
        checks(calculation, blocks);
        return blocks.list();
    }

    private static void zones(Calculation calculation, Blocks blocks) {
        SlabDesign design = calculation.design();
        blocks.heading(2, "design.moments");
        blocks.paragraph(
                design.isPlastic()
                        ? "design.plastic"
                        : design.basis().framing().isOneWayRibbed() ? "design.alongRibs" : "design.woodArmer");
        if (design.ribs().isPresent()) {
            blocks.paragraph("design.eachRib");
        }
        int arrangements =
                design.basis().envelope(Combination.ULTIMATE).solutions().size();
        if (arrangements > 1) {
            blocks.paragraph("design.envelope", arrangements);
        }
        if (!calculation.buildUp().roving().isEmpty()) {
            blocks.paragraph("design.roving");
        }
        blocks.plots(
                0.5,
                calculation,
                Arrays.stream(BarLayer.values())
                        .filter(layer -> design.steel().layer(layer).spots().stream()
                                .anyMatch(spot ->
                                        design.ribs().isEmpty() || spot.need().moment() > 1e-3))
                        .<Plot>map(Plot.OfSteel::new)
                        .toList());
        List<Block.Row> groups = design.steel().placement().groups().stream()
                .flatMap(group -> design
                        .steel()
                        .governing(group)
                        .map(spot -> new Block.Row(
                                Text.of("design.group", group.layer().title(), Text.named("role", group.role())),
                                group.extent().bounds().rounded(),
                                Unit.KNM_M.digits(spot.need().moment()),
                                Unit.CM2_M.digits(spot.leastArea()),
                                Unit.CM2_M.digits(spot.steel().area()),
                                spot.steel()))
                        .stream())
                .toList();
        if (!groups.isEmpty()) {
            blocks.heading(3, design.ribs().isPresent() ? "design.zones.ribs" : "design.zones");
            blocks.table("LLRRRL", groups, "layer", "zone", "Md", "AsMin", "As", "bars");
            blocks.note(design.basis().framing().isOneWayRibbed() ? "design.zones.oneWay" : "design.zones.note");
        }
    }

    private static void checks(Calculation calculation, Blocks blocks) {
        SlabDesign design = calculation.design();
        blocks.heading(2, "design.checks");
        for (Check check : design.checks()) {
            blocks.heading(3, "design.check", check.title(), Text.named("status", check.status()));
            design.checks().stream()
                    .takeWhile(earlier -> !earlier.equals(check))
                    .filter(earlier -> readAlike(earlier, check))
                    .findFirst()
                    .ifPresentOrElse(
                            earlier -> blocks.paragraph("design.sameSteps", earlier.title()),
                            () -> blocks.steps(check.steps()));
            noteOn(check, calculation).ifPresent(note -> blocks.add(new Block.Paragraph(note, Block.Tone.NOTE)));
            if (check.status() != Check.Status.PASS) {
                blocks.alert(calculation.adviceOn(check));
            }
            Arrays.stream(BarLayer.values())
                    .filter(layer -> check.id().equals("bending." + layer.key()))
                    .forEach(layer -> moreOnBending(design, layer, blocks));
        }
        if (design.vibration().check().isEmpty()
                && Double.isFinite(design.vibration().frequency())) {
            blocks.paragraph(
                    "design.frequency", Unit.HZ.result(design.vibration().frequency()));
        }
    }

    /** Ribs, and deflections found point by point, have notes of their own where the usual ones would be untrue. */
    private static Optional<Text> noteOn(Check check, Calculation calculation) {
        FloorSystem system = calculation.slab().system();
        if (check.id().equals("deflection") && DeflectionAccount.isPointByPoint(calculation)) {
            return check.steps().isEmpty() ? Optional.empty() : Optional.of(Text.of("design.pointByPointNote"));
        }
        Optional<Text> own = Optional.empty();
        if (system.onlyWay().isPresent()) {
            own = Text.optional("design.oneWayNote." + check.id());
        } else if (!system.isSolid()) {
            own = Text.optional("design.waffleNote." + check.id());
        }
        return own.or(() -> Text.optional("design.note." + check.id()));
    }

    /** So that every figure in the table of the layers is worked somewhere. */
    private static void moreOnBending(SlabDesign design, BarLayer layer, Blocks blocks) {
        design.atGreatestMoment(layer).ifPresent(check -> {
            blocks.heading(3, "design.atGreatest");
            blocks.steps(check.steps());
        });
        if (!design.guardSteps(layer).isEmpty()) {
            blocks.heading(3, "design.atRoot");
            blocks.steps(design.guardSteps(layer));
        }
    }

    /** Like columns would otherwise fill pages with the same lines. */
    private static boolean readAlike(Check one, Check other) {
        return one.clause().equals(other.clause())
                && one.steps().size() > FEW_STEPS
                && results(one).equals(results(other));
    }

    private static List<String> results(Check check) {
        return check.steps().stream()
                .map(step -> Language.EN.significant(step.expression().value(), 4))
                .toList();
    }

    /** The loads on the supports by areas, beside the elastic reactions. */
    public static List<Block> supportLoads(Calculation calculation) {
        List<RibReactions> underRibs = calculation.design().ribReactions();
        if (!underRibs.isEmpty()) {
            return SupportLoads.underRibs(underRibs);
        }
        List<AreaShare> shares = calculation.design().areaShares();
        Blocks blocks = new Blocks();
        blocks.heading(2, "design.supports");
        if (shares.isEmpty()) {
            return SupportLoads.elastic(calculation);
        }
        blocks.plots(0.45, calculation, List.of(Plot.Other.AREAS));
        blocks.steps(shares.stream()
                .flatMap(share -> Stream.of(share.permanent(), share.imposed()))
                .toList());
        Map<SupportId, List<AreaShare>> bySupport = shares.stream()
                .collect(Collectors.groupingBy(share -> share.support().id(), LinkedHashMap::new, Collectors.toList()));
        blocks.table(
                "LRRRR",
                bySupport.values().stream()
                        .map(own -> {
                            SupportLine support = own.get(0).support();
                            Function<ToDoubleFunction<AreaShare>, Text> mean = part -> Unit.KN_M.digits(own.stream()
                                            .mapToDouble(share -> part.applyAsDouble(share)
                                                    * share.side().length())
                                            .sum()
                                    / support.line().length());
                            return new Block.Row(
                                    support.name(),
                                    mean.apply(share -> share.permanent().base()),
                                    mean.apply(share -> share.imposed().base()),
                                    mean.apply(AreaShare::total),
                                    Unit.KN_M.digits(calculation.elastic().forceOn(support)
                                            / support.line().length()));
                        })
                        .toList(),
                "support",
                "permanentShare",
                "imposedShare",
                "byAreas",
                "elasticMean");
        blocks.note("design.supports.note");
        if (shares.stream()
                .anyMatch(
                        share -> share.support().support() instanceof Support.BeamSection beam && beam.selfWeight())) {
            blocks.note("design.supports.beamWeight");
        }
        if (!calculation.elastic().lifted().isEmpty()) {
            blocks.paragraph("design.supports.lifting");
        }
        if (!calculation.buildUp().parts().stream().allMatch(LoadPart::isUniform)) {
            blocks.paragraph("design.supports.uneven");
        }
        return blocks.list();
    }
}
