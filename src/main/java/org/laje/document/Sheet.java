package org.laje.document;

import java.util.List;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.text.Text;

/** The calculation sheet's sections, in order. */
public final class Sheet {
    private Sheet() {}

    public static List<Block> of(Calculation calculation) {
        Blocks blocks = new Blocks();
        blocks.heading(1, "section.summary");
        blocks.addAll(Summary.of(calculation));
        blocks.addAll(body(calculation, LoadCase.CHARACTERISTIC));
        blocks.addAll(CaseSection.cases(calculation));
        blocks.heading(1, "section.hand");
        blocks.addAll(HandSection.of(calculation, method -> true));
        blocks.addAll(PoissonSection.of(calculation));
        blocks.heading(1, "section.design");
        blocks.addAll(DesignSection.verdict(calculation));
        blocks.addAll(DesignSection.overview(calculation));
        blocks.addAll(DesignSection.working(calculation));
        blocks.addAll(DesignSection.supportLoads(calculation));
        blocks.heading(1, "section.bars");
        blocks.addAll(BarSection.of(calculation));
        blocks.heading(1, "section.collapse");
        blocks.addAll(CollapseSection.mechanism(calculation));
        blocks.addAll(CollapseSection.plasticDesign(calculation));
        blocks.addAll(CollapseSection.johansen(calculation));
        blocks.addAll(CollapseSection.langendonck(calculation, false));
        blocks.heading(1, "section.notChecked");
        blocks.paragraph("closing.notChecked");
        blocks.add(new Block.Paragraph(Text.of("closing.review"), Block.Tone.STRONG));
        return blocks.list();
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
        blocks.addAll(CaseSection.comparisons(calculation));
        return blocks.list();
    }
}
