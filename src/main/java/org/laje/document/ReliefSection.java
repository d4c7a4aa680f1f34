package org.laje.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.document.cracking.DeflectionAccount;
import org.laje.geometry.Box;
import org.laje.model.structure.SupportId;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.RelievedPoint;
import org.laje.nbr6118.actions.WallForce;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** How the design treats the points at which the elastic moments are infinite. */
final class ReliefSection {
    private ReliefSection() {}

    /** Nothing for a slab with no such point. */
    static List<Block> of(Calculation calculation) {
        Actions actions = calculation.basis().actions();
        if (actions.relief().isEmpty()) {
            return List.of();
        }
        Blocks blocks = new Blocks();
        blocks.heading(2, "relief.title");
        blocks.paragraph("relief.bending");
        blocks.paragraph(
                "relief.shear",
                Text.of("relief.walls."
                        + Words.of(calculation.slab().options().design().walls())));
        blocks.paragraph(
                DeflectionAccount.isPointByPoint(calculation)
                        ? "relief.deflection.nonlinear"
                        : "relief.deflection.branson");
        moments(calculation, blocks);
        reactions(calculation, blocks);
        return blocks.list();
    }

    private static void moments(Calculation calculation, Blocks blocks) {
        Actions actions = calculation.basis().actions();
        PlateSolution elastic = calculation.cases().combined(Combination.ULTIMATE);
        PlateSolution relieved = actions.analysis().solve(elastic.loads());
        List<Block.Row> rows = new ArrayList<>();
        for (RelievedPoint point : actions.relievedPoints()) {
            rows.add(new Block.Row(
                    Text.of("relief.hogging", point.at().rounded()),
                    Unit.KNM_M.digits(greatest(elastic, true, point.surroundings())),
                    Unit.KNM_M.digits(greatest(relieved, true, point.surroundings())),
                    Unit.KNM_M.digits(point.topMoment())));
        }
        Box all = calculation.plate().region().bounds();
        rows.add(new Block.Row(
                Text.of("relief.sagging"),
                Unit.KNM_M.digits(greatest(elastic, false, all)),
                Unit.KNM_M.digits(greatest(relieved, false, all)),
                Blocks.BLANK));
        blocks.table("LRRR", rows, "designMoment", "rigidModel", "relievedModel", "topBarsFor");
        blocks.note("relief.moments.note");
    }

    private static double greatest(PlateSolution solution, boolean top, Box within) {
        return new Envelope(List.of(solution), List.of(), 1)
                .greatestMoment(top, BarAxes.of(solution.plate().region()), within);
    }

    private static void reactions(Calculation calculation, Blocks blocks) {
        Actions actions = calculation.basis().actions();
        List<PlateLoad> loads = calculation.elastic().loads();
        PlateSolution relieved = actions.analysis().solve(loads);
        PlateSolution unsoftened = actions.unsoftenedAnalysis().solve(loads);
        Map<SupportId, double[]> forces = new LinkedHashMap<>();
        for (SupportLine line : calculation.plate().lines()) {
            // A wall's force is that of all its stretches; a beam's is of one.
            if (line.support().isBeam() || !forces.containsKey(line.id())) {
                double[] both = forces.computeIfAbsent(line.id(), id -> new double[2]);
                both[0] += WallForce.on(line, relieved);
                both[1] += WallForce.on(line, unsoftened);
            }
        }
        for (BareColumn column : calculation.basis().framing().bareColumns()) {
            forces.put(column.id(), new double[] {
                relieved.reactions().onColumn(column.at()),
                unsoftened.reactions().onColumn(column.at())
            });
        }
        List<Block.Row> rows = new ArrayList<>();
        forces.forEach((id, both) -> rows.add(new Block.Row(
                id.name(),
                Unit.KN.digits(both[0]),
                Unit.KN.digits(both[1]),
                Unit.KN.digits(Math.max(both[0], both[1])))));
        blocks.table("LRRR", rows, "support", "relievedModel", "unsoftenedModel", "largerReaction");
        blocks.note("relief.reactions.note");
    }
}
