package org.laje.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.Cases;
import org.laje.calculation.Comparison;
import org.laje.calculation.Effect;
import org.laje.calculation.LoadCase;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.field.OfferedPlots;
import org.laje.hand.EquivalentSlab;
import org.laje.model.system.Profile;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The load cases side by side, and the slab beside its simpler models. */
public final class CaseSection {
    private CaseSection() {}

    static List<Block> cases(Calculation calculation) {
        Cases cases = calculation.cases();
        List<Effect> effects = Arrays.stream(Effect.values())
                .filter(effect ->
                        OfferedPlots.suits(effect.field(), calculation.slab().system()))
                .toList();
        List<Block.Row> rows = new ArrayList<>();
        for (LoadCase loadCase : cases.all()) {
            PlateSolution solution = cases.solution(loadCase);

            List<Text> cells = new ArrayList<>(List.of(
                    title(cases, loadCase),
                    Unit.KN.digits(solution.totalLoad()),
                    ResultSection.digits(solution, Field.W, solution.extreme(Field.W, Sense.MAX))));
            effects.forEach(effect -> cells.add(ResultSection.digits(solution, effect.field(), effect.in(solution))));
            rows.add(new Block.Row(cells, Block.Tone.PLAIN));
        }
        List<Text> headings =
                new ArrayList<>(List.of(Text.of("column.case"), Text.of("column.load"), Text.of("extreme.max", "w")));
        effects.stream().map(Effect::title).forEach(headings::add);
        Blocks blocks = new Blocks();
        blocks.heading(2, "results.cases");
        blocks.add(new Block.Table("LRR" + "R".repeat(effects.size()), headings, rows));
        blocks.note("results.cases.note");
        return blocks.list();
    }

    /** With the place of its concentrated load, if it has one. */
    public static Text title(Cases cases, LoadCase loadCase) {
        return cases.position(loadCase)
                .map(at -> Text.of("results.caseAt", cases.title(loadCase), at.rounded()))
                .orElse(cases.title(loadCase));
    }

    static List<Block> comparisons(Calculation calculation) {
        Blocks blocks = new Blocks();
        for (Comparison comparison : calculation.comparisons()) {
            blocks.add(new Block.Heading(2, Text.named("comparison", comparison.kind())));
            if (comparison.kind() == Comparison.Kind.TORSION) {
                Profile profile = calculation.layout().profile();
                blocks.paragraph(profile.twistsAsSolid() ? "comparison.torsion.asSolid" : "comparison.torsion.asRibs");
                blocks.steps(Stream.concat(EquivalentSlab.steps(profile).stream(), Stream.of(comparison.torsionShare()))
                        .toList());
            }
            blocks.add(table(comparison));
            blocks.note("comparison.note");
        }
        return blocks.list();
    }

    /** The peaks of both models, and how far the simpler one is from the truer. */
    public static Block.Table table(Comparison comparison) {
        List<Block.Row> rows =
                new ArrayList<>(List.of(row(comparison, Text.of("extreme.max", "w"), Field.W, Sense.MAX)));
        comparison
                .effects()
                .forEach(effect -> rows.add(row(comparison, effect.title(), effect.field(), effect.sense())));
        String prefix = "comparison." + Words.of(comparison.kind());
        return new Block.Table(
                "LRRR",
                List.of(Blocks.BLANK, Text.of(prefix + ".truer"), Text.of(prefix + ".simpler"), Text.literal("Δ")),
                rows);
    }

    /** How far a value's size is from a reference's, in per cent with its sign. */
    static Text difference(double value, double reference) {
        double percent = 100 * (value / reference - 1);
        return language ->
                Double.isFinite(percent) ? (percent >= 0.05 ? "+" : "") + language.fixed(percent, 1) + " %" : "—";
    }

    private static Block.Row row(Comparison comparison, Text title, Field field, Sense sense) {
        Extreme truer = comparison.truer().extreme(field, sense);
        Extreme simpler = comparison.simpler().extreme(field, sense);
        return new Block.Row(
                title,
                ResultSection.digits(comparison.truer(), field, truer),
                ResultSection.digits(comparison.simpler(), field, simpler),
                difference(simpler.value(), comparison.truer().isNegligible(field, truer.value()) ? 0 : truer.value()));
    }
}
