package org.laje.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.document.cracking.CrackFigures;
import org.laje.document.cracking.DeflectionAccount;
import org.laje.formula.Check;
import org.laje.model.SheetSection;
import org.laje.text.Text;

/** The calculation sheet's sections, in order. */
public final class Sheet {
    private Sheet() {}

    /** A stretch of the sheet. Its blocks are worked out when they are asked for, on any thread and in any order. */
    public record Part(Supplier<List<Block>> blocks, boolean endsPage) {}

    /** The chosen sections. Whatever is chosen, the verdict is on the first page and the last part ends its page. */
    public static List<Part> of(Calculation calculation, Set<SheetSection> chosen) {
        if (chosen.equals(Set.of(SheetSection.SUMMARY))) {
            return List.of(
                    new Part(() -> section(calculation, SheetSection.SUMMARY, chosen), false),
                    new Part(() -> Closing.footnotes(calculation), true));
        }
        List<Part> parts = new ArrayList<>();
        if (!chosen.contains(SheetSection.SUMMARY)) {
            parts.add(new Part(() -> bareVerdict(calculation), false));
        }
        chosen.stream()
                .sorted()
                .forEach(section -> parts.add(
                        new Part(() -> section(calculation, section, chosen), section == SheetSection.SUMMARY)));
        parts.add(new Part(() -> Closing.section(calculation), true));
        return parts;
    }

    /** Data, loads and the results of one case. */
    public static List<Block> body(Calculation calculation, LoadCase loadCase) {
        Blocks blocks = new Blocks();
        blocks.heading(1, "section.data");
        blocks.addAll(DataSection.of(calculation));
        blocks.heading(1, "section.loads");
        blocks.addAll(LoadSection.of(calculation));
        blocks.heading(1, "section.results");
        blocks.addAll(ResultSection.of(calculation, loadCase));
        blocks.addAll(ColumnSection.loads(calculation));
        blocks.addAll(CaseSection.comparisons(calculation));
        return blocks.list();
    }

    private static List<Block> bareVerdict(Calculation calculation) {
        Blocks blocks = new Blocks();
        blocks.note("sheet.partial");
        blocks.addAll(DesignSection.verdict(calculation));
        blocks.addAll(ColumnSection.pinned(calculation));
        return blocks.list();
    }

    /** The drawings go to the site without the other pages. */
    private static List<Block> warningOverBars(Calculation calculation) {
        return calculation.verdict() == Check.Status.PASS ? List.of() : List.of(DesignSection.banner(calculation));
    }

    private static List<Block> section(Calculation calculation, SheetSection section, Set<SheetSection> chosen) {
        // Van Langendonck's steps are printed once, beside his table if the sheet has it.
        Predicate<String> worked = method -> !(method.equals("langendonck") && chosen.contains(SheetSection.COLLAPSE));
        List<List<Block>> parts = switch (section) {
            case SUMMARY -> List.of(Summary.of(calculation));
            case DATA -> List.of(DataSection.of(calculation));
            case LOADS -> List.of(LoadSection.of(calculation));
            case RESULTS ->
                List.of(
                        ResultSection.of(calculation, LoadCase.CHARACTERISTIC),
                        CaseSection.comparisons(calculation),
                        CaseSection.cases(calculation));
            case HAND -> List.of(HandSection.of(calculation, worked), PoissonSection.of(calculation));
            case DESIGN ->
                List.of(
                        DesignSection.verdict(calculation),
                        DesignSection.overview(calculation),
                        DesignSection.working(calculation),
                        DeflectionAccount.of(calculation),
                        CrackFigures.forTheSheet(calculation),
                        DesignSection.supportLoads(calculation),
                        ColumnSection.loads(calculation));
            case BARS -> List.of(warningOverBars(calculation), BarSection.of(calculation));
            case COLLAPSE ->
                List.of(
                        CollapseSection.mechanism(calculation),
                        CollapseSection.plasticDesign(calculation),
                        CollapseSection.handPatterns(calculation));
        };
        return Stream.concat(
                        Stream.of(new Block.Heading(1, Text.named("section", section))),
                        parts.stream().flatMap(List::stream))
                .toList();
    }
}
