package org.laje.document;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.model.SheetSection;
import org.laje.nbr6118.Check;
import org.laje.plate.Reactions;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The calculation sheet's sections, in order. */
public final class Sheet {
    private Sheet() {}

    /** The chosen sections, in runs that each start a page. Whatever is chosen, the verdict is on the first. */
    public static List<List<Block>> of(Calculation calculation, Set<SheetSection> chosen) {
        boolean summarised = chosen.contains(SheetSection.SUMMARY);
        Blocks opening = new Blocks();
        Blocks rest = new Blocks();
        if (summarised) {
            opening.addAll(section(calculation, SheetSection.SUMMARY));
        } else {
            rest.note("sheet.partial");
            rest.addAll(DesignSection.verdict(calculation));
        }
        if (summarised && chosen.size() == 1) {
            opening.note("closing.notChecked");
            opening.addAll(cornerForces(calculation, Block.Tone.NOTE));
            opening.add(review());
            return List.of(opening.list());
        }
        chosen.stream()
                .filter(section -> section != SheetSection.SUMMARY)
                .sorted()
                .forEach(section -> rest.addAll(section(calculation, section)));
        rest.heading(1, "section.notChecked");
        calculation.design().checks().stream()
                .filter(check -> check.status() == Check.Status.INCOMPLETE)
                .forEach(check -> rest.alert(Text.of("design.advice", check.title(), check.advice())));
        rest.paragraph("closing.notChecked");
        rest.addAll(cornerForces(calculation, Block.Tone.PLAIN));
        rest.add(review());
        return summarised ? List.of(opening.list(), rest.list()) : List.of(rest.list());
    }

    /** Data, loads and the results of one case. */
    public static List<Block> body(Calculation calculation, LoadCase loadCase) {
        Blocks blocks = new Blocks();
        blocks.addAll(section(calculation, SheetSection.DATA));
        blocks.addAll(section(calculation, SheetSection.LOADS));
        blocks.heading(1, "section.results");
        blocks.addAll(ResultSection.of(calculation, loadCase));
        blocks.addAll(CaseSection.comparisons(calculation));
        return blocks.list();
    }

    /** A re-entrant corner or the end of a wall can push like a column, but only columns and loads are checked for punching. */
    private static List<Block> cornerForces(Calculation calculation, Block.Tone tone) {
        return calculation.elastic().reactions().points().stream()
                .filter(point -> point.lumped() && point.force() > 0)
                .max(Comparator.comparingDouble(Reactions.AtPoint::force))
                .<Block>map(point -> new Block.Paragraph(
                        Text.of(
                                "closing.cornerForce",
                                Unit.KN.result(point.force()),
                                point.at().rounded()),
                        tone))
                .stream()
                .toList();
    }

    private static Block review() {
        return new Block.Paragraph(Text.of("closing.review"), Block.Tone.STRONG);
    }

    private static List<Block> section(Calculation calculation, SheetSection section) {
        List<List<Block>> parts = switch (section) {
            case SUMMARY -> List.of(Summary.of(calculation));
            case DATA -> List.of(DataSection.of(calculation));
            case LOADS -> List.of(LoadSection.of(calculation));
            case RESULTS ->
                List.of(
                        ResultSection.of(calculation, LoadCase.CHARACTERISTIC),
                        CaseSection.comparisons(calculation),
                        CaseSection.cases(calculation));
            case HAND -> List.of(HandSection.of(calculation, method -> true), PoissonSection.of(calculation));
            case DESIGN ->
                List.of(
                        DesignSection.verdict(calculation),
                        DesignSection.overview(calculation),
                        DesignSection.working(calculation),
                        DesignSection.supportLoads(calculation));
            case BARS -> List.of(BarSection.of(calculation));
            case COLLAPSE ->
                List.of(
                        CollapseSection.mechanism(calculation),
                        CollapseSection.plasticDesign(calculation),
                        CollapseSection.johansen(calculation),
                        CollapseSection.langendonck(calculation, false));
        };
        return Stream.concat(
                        Stream.of(new Block.Heading(1, Text.named("section", section))),
                        parts.stream().flatMap(List::stream))
                .toList();
    }
}
