package org.laje.document.cracking;

import java.util.ArrayList;
import java.util.List;
import org.laje.calculation.Calculation;
import org.laje.calculation.cracking.CrackStudy;
import org.laje.calculation.cracking.LoadCurve;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.chart.LoadCurveChart;
import org.laje.drawing.field.Plot;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The plots of the slab in service. Those of the cracked slab are left out if its analysis did not settle. */
public final class CrackFigures {
    private static final double ON_PAPER = 0.42;
    private static final double ON_SCREEN = 0.6;

    private CrackFigures() {}

    /** Nothing for a slab that does not crack, and no plot that would be blank. */
    public static List<Block> forTheSheet(Calculation calculation) {
        CrackStudy study = calculation.cracks();
        if (!DeflectionAccount.isAnalysed(calculation) || !study.isSettled() || !study.cracks()) {
            return List.of();
        }
        List<Plot> plots = new ArrayList<>();
        if (study.face(false).cracks()) {
            plots.addAll(List.of(Plot.InService.CRACKED_BOTTOM, Plot.InService.CRACK_WIDTH_BOTTOM));
        }
        if (study.face(true).cracks()) {
            plots.addAll(List.of(Plot.InService.CRACKED_TOP, Plot.InService.CRACK_WIDTH_TOP));
        }
        Blocks blocks = new Blocks();
        if (!plots.isEmpty()) {
            blocks.plots(ON_PAPER, calculation, plots);
            blocks.addAll(widthNote(calculation));
        }
        blocks.plans(
                ON_PAPER,
                calculation,
                List.of(Blocks.figure(calculation, Plot.InService.LONG_TERM), chart(study.curve())));
        blocks.note("curve.note");
        return blocks.list();
    }

    public static List<Block> longTerm(Calculation calculation) {
        Blocks blocks = new Blocks();
        if (calculation.cracks().isSettled()) {
            blocks.plots(ON_SCREEN, calculation, List.of(Plot.InService.LONG_TERM));
        }
        return blocks.list();
    }

    public static List<Block> zones(Calculation calculation) {
        Blocks blocks = new Blocks();
        if (calculation.cracks().isSettled()) {
            blocks.plots(ON_SCREEN, calculation, List.of(Plot.InService.CRACKED_BOTTOM, Plot.InService.CRACKED_TOP));
        } else {
            blocks.alert(Text.of("cracked.unsettled"));
        }
        return blocks.list();
    }

    public static List<Block> widths(Calculation calculation) {
        Blocks blocks = new Blocks();
        blocks.plots(
                ON_SCREEN, calculation, List.of(Plot.InService.CRACK_WIDTH_BOTTOM, Plot.InService.CRACK_WIDTH_TOP));
        blocks.addAll(widthNote(calculation));
        return blocks.list();
    }

    public static List<Block> curve(Calculation calculation) {
        Blocks blocks = new Blocks();
        if (calculation.cracks().isSettled()) {
            blocks.figures(ON_SCREEN, chart(calculation.cracks().curve()));
            blocks.note("curve.note");
        } else {
            blocks.alert(Text.of("cracked.unsettled"));
        }
        return blocks.list();
    }

    private static List<Block> widthNote(Calculation calculation) {
        double limit = calculation.basis().sections().durability().crackWidth();
        return List.of(new Block.Paragraph(
                Text.of("cracked.widths.note", Unit.MM.given(Unit.MM.toBase(limit))), Block.Tone.NOTE));
    }

    private static Block.Figure chart(LoadCurve curve) {
        return new Block.Figure(
                LoadCurveChart.title(curve),
                (medium, room) -> LoadCurveChart.of(curve).draw(medium, room.width(), room.height()));
    }
}
