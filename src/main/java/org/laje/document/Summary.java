package org.laje.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.Effect;
import org.laje.calculation.Warning;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.document.ribs.RibData;
import org.laje.document.ribs.RibSchedule;
import org.laje.drawing.chart.UseBars;
import org.laje.formula.Check;
import org.laje.geometry.Box;
import org.laje.model.Material;
import org.laje.model.load.Action;
import org.laje.model.load.Load;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.Zone;
import org.laje.model.system.FloorSystem;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.ribs.RibDesign;
import org.laje.nbr6118.service.PointDeflection;
import org.laje.nbr6120.BuildUp;
import org.laje.plate.ErrorEstimate;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.Reactions;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The first page: the verdict, the plan, the data, the main results, the bars and the checks. */
public final class Summary {
    private static final double BALANCED = 1e-3;

    private static final int MOST_CHECKS = 18;
    private static final int MOST_EXPLAINED = 2;
    private static final int FEW_FAILURES = 4;
    private static final int MOST_OF_A_KIND = 4;

    private static final double PLAN_HEIGHT = 0.41;

    private static final Comparator<Check> WORST_FIRST = Comparator.comparing(Check::status)
            .thenComparingDouble(Check::ratio)
            .reversed();

    private Summary() {}

    static List<Block> of(Calculation calculation) {
        PlateSolution solution = calculation.elastic();
        Blocks blocks = new Blocks();
        blocks.add(DesignSection.banner(calculation));
        blocks.figures(
                PLAN_HEIGHT,
                DataSection.plan(calculation),
                ResultSection.figure(calculation, solution, mainMoment(solution)));
        blocks.addAll(RibData.brief(calculation));
        blocks.add(data(calculation));
        blocks.addAll(ColumnSection.pinned(calculation));
        assumptions(calculation, blocks);
        Optional<Text> studs = PunchingSection.required(calculation);
        FloorSystem system = calculation.slab().system();
        // With studs, or with the section of ribs and either four layers or advice, the page has no room for both the
        // peaks and a legible plan.
        if (studs.isEmpty()
                && (system.isSolid() || (system.onlyWay().isPresent() && calculation.verdict() == Check.Status.PASS))) {
            blocks.heading(3, "summary.results");
            blocks.add(inTwoColumns(peaks(solution)));
            if (system.isSolid()) {
                blocks.note("sign.twist.short", "mxy");
            }
            if (solution.singularPoints().stream()
                    .anyMatch(point -> point.cause().affectsMoments())) {
                blocks.note("summary.singular");
            }
        }
        List<Warning> warnings = Warning.of(calculation, solution);
        bars(calculation.design(), blocks);

        Stream.of(studs, RibSchedule.stirrupsRequired(calculation))
                .flatMap(Optional::stream)
                .forEach(text -> blocks.add(new Block.Paragraph(text, Block.Tone.STRONG)));
        useRatios(
                calculation.design(),
                system.isSolid()
                        && calculation.layout().lines().stream()
                                .noneMatch(line -> line.support().isBeam())
                        && warnings.isEmpty()
                        && calculation.verdict() == Check.Status.PASS,
                blocks);
        explained(calculation)
                .forEach(check ->
                        blocks.add(new Block.Paragraph(DesignSection.advice(calculation, check), Block.Tone.NOTE)));
        warnings.forEach(warning -> blocks.alert(warning.text()));
        return blocks.list();
    }

    /** Many failures need the room, and nobody will place the bars of such a slab. */
    private static void bars(SlabDesign design, Blocks blocks) {
        if (design.checks().stream()
                        .filter(check -> check.status() == Check.Status.FAIL)
                        .count()
                <= FEW_FAILURES) {
            blocks.heading(3, design.ribs().isPresent() ? "summary.bars.ribs" : "summary.bars");
            blocks.add(LayerTable.of(design));
        }
    }

    /** Choices in the loads that a reader of this page alone would not see. */
    private static void assumptions(Calculation calculation, Blocks blocks) {
        BuildUp buildUp = calculation.buildUp();
        if (buildUp.roving().isEmpty() && buildUp.parts().stream().noneMatch(part -> part.action() == Action.IMPOSED)) {
            blocks.note("summary.noImposed");
        }
        if (calculation.slab().selfWeight() && !calculation.layout().zones().isEmpty()) {
            blocks.note("summary.zoneWeight");
        }
        if (calculation.slab().system().onlyWay().isEmpty()
                && calculation.slab().loads().stream()
                        .anyMatch(load -> load.kind() instanceof Load.Wall wall && wall.spread())) {
            blocks.note("summary.spreadWalls");
        }
    }

    /** The worst of the checks that do not pass, whose advice the page has room for. */
    private static List<Check> explained(Calculation calculation) {
        return calculation.checks().stream()
                .filter(check -> check.status() != Check.Status.PASS)
                .sorted(WORST_FIRST)
                .limit(MOST_EXPLAINED)
                .toList();
    }

    /** The direction that bends most, hogging or sagging; x where the two are alike. */
    private static Field mainMoment(PlateSolution solution) {
        return largest(solution, Field.MY) > 1.001 * largest(solution, Field.MX) ? Field.MY : Field.MX;
    }

    private static double largest(PlateSolution solution, Field field) {
        return Math.max(
                solution.extreme(field, Sense.MAX).value(),
                -solution.extreme(field, Sense.MIN).value());
    }

    /** With more checks than fit, the rules that are met are left out. Of the rest, those that do not pass come first, then those nearest their limits. */
    private static void useRatios(SlabDesign design, boolean hasRoom, Blocks blocks) {
        List<Check> all =
                hasRoom && design.checks().size() <= MOST_CHECKS ? design.checks() : DesignSection.keyChecks(design);
        List<Check> shown = all.size() <= MOST_CHECKS
                ? all
                : fewOfEachKind(all).stream()
                        .sorted(WORST_FIRST)
                        .limit(MOST_CHECKS)
                        .toList();
        int half = (shown.size() + 1) / 2;
        blocks.heading(
                3, shown.size() < all.size() ? "summary.checks.some" : "summary.checks", shown.size(), all.size());
        blocks.sketches(List.of(
                (medium, width) -> UseBars.draw(shown.subList(0, half), medium, width),
                (medium, width) -> UseBars.draw(shown.subList(half, shown.size()), medium, width)));
        if (all.size() < design.checks().size()) {
            blocks.note("summary.rules", design.checks().size() - all.size());
        }
    }

    /** In their order, with only the worst of a kind that is made at many places, so that sixty columns do not hide the deflection. */
    public static List<Check> fewOfEachKind(List<Check> checks) {
        Map<String, List<Check>> worst =
                checks.stream().sorted(WORST_FIRST).collect(Collectors.groupingBy(Summary::kind));
        return checks.stream()
                .filter(check -> worst.getOrDefault(kind(check), List.of()).indexOf(check) < MOST_OF_A_KIND)
                .toList();
    }

    /** Its id, less the number of its place. */
    private static String kind(Check check) {
        return check.id().replaceFirst("\\d+$", "");
    }

    private static Block.Table inTwoColumns(List<Block.Row> rows) {
        int half = (rows.size() + 1) / 2;
        Block.Row blank = new Block.Row(Blocks.BLANK, Blocks.BLANK, Blocks.BLANK);
        return new Block.Table(
                "LRLLRL",
                List.of(),
                IntStream.range(0, half)
                        .mapToObj(k -> new Block.Row(
                                Stream.of(rows.get(k), half + k < rows.size() ? rows.get(half + k) : blank)
                                        .flatMap(row -> row.cells().stream())
                                        .toList(),
                                Block.Tone.PLAIN))
                        .toList());
    }

    /** The deflection, the moments that the slab has, and its largest twisting moment and shear: name, value and place. */
    public static List<Block.Row> peaks(PlateSolution solution) {
        List<Block.Row> rows = new ArrayList<>(List.of(peak(solution, Field.W, Sense.MAX)));
        if (!solution.isNegligible(Field.W, solution.extreme(Field.W, Sense.MIN).value())
                && solution.extreme(Field.W, Sense.MIN).value() < 0) {
            rows.add(peak(solution, Field.W, Sense.MIN));
        }
        Arrays.stream(Effect.values())
                .filter(effect -> effect.occursIn(solution))
                .forEach(effect -> rows.add(peak(solution, effect.field(), effect.sense())));
        for (Field field : List.of(Field.MXY, Field.QX, Field.QY)) {
            boolean positive = solution.extreme(field, Sense.MAX).value()
                    >= -0.9999 * solution.extreme(field, Sense.MIN).value();
            Sense sense = positive ? Sense.MAX : Sense.MIN;
            // One-way ribs neither twist nor pass shear across.
            if (solution.plate().strips() == null
                    || !solution.isNegligible(
                            field, solution.extreme(field, sense).value())) {
                rows.add(peak(solution, field, sense));
            }
        }
        return rows;
    }

    /** The force on each support, with the concentrated ones summed, as are the columns that {@link ColumnSection#forces} lists: name and value. */
    public static List<Block.Row> reactions(PlateSolution solution) {
        Reactions reactions = solution.reactions();
        List<Block.Row> rows = new ArrayList<>();
        reactions.lines().forEach(line -> rows.add(new Block.Row(line.support().name(), Unit.KN.result(line.force()))));
        if (!reactions.points().isEmpty()) {
            rows.add(new Block.Row(
                    Text.of("results.pointForces"),
                    Unit.KN.result(reactions.points().stream()
                            .mapToDouble(Reactions.AtPoint::force)
                            .sum())));
        }
        if (solution.plate().joints().isEmpty()) {
            for (int i = 0; i < reactions.columns().size(); i++) {
                rows.add(new Block.Row(
                        Text.of("common.column", i + 1),
                        Unit.KN.result(reactions.columns().get(i).force())));
            }
        } else {
            rows.add(new Block.Row(
                    Text.of("columns.title"),
                    Unit.KN.result(reactions.columns().stream()
                            .mapToDouble(Reactions.OnColumn::force)
                            .sum())));
        }
        rows.add(new Block.Row(Text.of("results.sum"), Unit.KN.result(reactions.total())).in(Block.Tone.STRONG));
        return rows;
    }

    /** The statics check and the error estimate, in a few words. */
    public static Text checks(PlateSolution solution) {
        return Text.of(
                solution.imbalance() < BALANCED ? "status.balanced" : "status.unbalanced",
                ErrorEstimate.bound(solution.errorEstimate().overall()));
    }

    private static Block.Row peak(PlateSolution solution, Field field, Sense sense) {
        Extreme extreme = solution.extreme(field, sense);
        Text value = Text.joined(
                " ",
                List.of(
                        ResultSection.digits(solution, field, extreme),
                        Text.literal(field.unit().symbol())));
        return new Block.Row(
                Text.of("extreme." + Words.of(sense), field.symbol()),
                value,
                solution.isNegligible(field, extreme.value())
                        ? Blocks.BLANK
                        : extreme.at().rounded());
    }

    private static Block.Table data(Calculation calculation) {
        Material material = calculation.slab().material();

        BuildUp buildUp = calculation.buildUp();

        Box bounds = calculation.layout().region().bounds();
        List<Block.Row> rows = new ArrayList<>(List.of(
                new Block.Row(
                        Text.of("summary.size"),
                        Text.of("common.by", Unit.M.digits(bounds.width()), Unit.M.result(bounds.height())),
                        Text.of("step.uniform.permanent"),
                        Unit.KN_M2.result(buildUp.uniform(Action.PERMANENT).base())),
                new Block.Row(
                        Text.of("field.h"),
                        thickness(calculation.slab().geometry()),
                        Text.of("step.uniform.imposed"),
                        Unit.KN_M2.result(buildUp.uniform(Action.IMPOSED).base())),
                new Block.Row(
                        Text.of("summary.concrete"),
                        Text.of(
                                "summary.concrete.value",
                                Unit.MPA.given(material.fck()),
                                Unit.GPA.result(calculation.plate().modulus()),
                                material.nu()),
                        Text.of("summary.loads.name"),
                        Text.of(
                                "summary.loads",
                                Unit.KN.digits(buildUp.force(Action.PERMANENT).base()),
                                Unit.KN.digits(buildUp.force(Action.IMPOSED).base()),
                                Unit.KN.result(buildUp.force().base())))));
        rows.addAll(steel(calculation.design(), calculation.slab().options().design()));

        buildUp.roving()
                .forEach(load -> rows.add(new Block.Row(
                        Text.of("summary.roving", load.title()),
                        Unit.KN.result(load.force().base()),
                        Blocks.BLANK,
                        Blocks.BLANK)));
        return new Block.Table("LRLR", List.of(), rows);
    }

    private static Text totalDeflection(SlabDesign design) {
        PointDeflection found = design.deflection();
        return design.deflectionMethod() == DesignOptions.DeflectionMethod.BRANSON
                        || design.cracked().isSettled()
                ? Unit.MM.result(found.upward() ? -found.total() : found.total())
                : Text.named("status", Check.Status.INCOMPLETE);
    }

    private static Text thickness(Geometry geometry) {
        Text own = Unit.CM.given(geometry.thickness());
        DoubleSummaryStatistics zones =
                geometry.zones().stream().mapToDouble(Zone::thickness).summaryStatistics();
        if (zones.getCount() == 0) {
            return own;
        }
        if (zones.getMin() == geometry.thickness() && zones.getMax() == geometry.thickness()) {
            return own;
        }
        Text most = Unit.CM.given(zones.getMax());
        return Text.of(
                "summary.withZones",
                own,
                zones.getMin() == zones.getMax()
                        ? most
                        : Text.of("place.linear.short", Unit.CM.given(zones.getMin()), most));
    }

    private static List<Block.Row> steel(SlabDesign design, DesignOptions options) {
        Schedule schedule = design.schedule();
        return List.of(
                new Block.Row(
                        Text.of("summary.steel"),
                        Text.of(
                                schedule.meshes().isEmpty() ? "summary.steel.value" : "summary.steel.mesh",
                                options.steel().title(),
                                Unit.CM.given(design.basis().cover()),
                                options.exposure().name()),
                        Text.of(
                                design.deflectionMethod() == DesignOptions.DeflectionMethod.BRANSON
                                        ? "summary.deflection.branson"
                                        : "summary.deflection.nonlinear"),
                        totalDeflection(design)),
                new Block.Row(
                        Text.of(
                                design.ribs().flatMap(RibDesign::joists).isPresent()
                                        ? "summary.volume.site"
                                        : "summary.volume"),
                        language -> Unit.M3.result(schedule.volume()).in(language) + language.listSeparator() + " "
                                + Unit.M2.result(schedule.formwork()).in(language),
                        Text.of("summary.mass"),
                        Unit.KG.result(schedule.mass())));
    }
}
