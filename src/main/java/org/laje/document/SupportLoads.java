package org.laje.document;

import java.util.Comparator;
import java.util.List;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.geometry.Point;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.ribs.RibReactions;
import org.laje.plate.PlateSolution;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The loads on the beams and walls under a slab of any shape, from its elastic reactions. */
final class SupportLoads {
    private SupportLoads() {}

    static List<Block> elastic(Calculation calculation) {
        if (calculation.plate().lines().isEmpty()) {
            return List.of();
        }
        PlateSolution all = calculation.elastic();
        PlateSolution permanent = calculation.cases().combined(Combination.PERMANENT);
        Blocks blocks = new Blocks();
        blocks.heading(2, "design.supports");
        blocks.table(
                "LRRRRR",
                calculation.plate().lines().stream()
                        .map(line -> {
                            double length = line.curve().length();
                            // A difference, since cases do not add up where corners lift.
                            double imposed = all.forceOn(line) - permanent.forceOn(line);
                            return new Block.Row(
                                    line.name(),
                                    Unit.M.digits(length),
                                    Unit.KN_M.digits(permanent.forceOn(line) / length),
                                    Unit.KN_M.digits(Math.abs(imposed) < 1e-6 ? 0 : imposed / length),
                                    Unit.KN_M.digits(all.forceOn(line) / length),
                                    peak(all, line));
                        })
                        .toList(),
                "support",
                "supportLength",
                "permanentShare",
                "imposedShare",
                "elasticMean",
                "elasticPeak");
        blocks.note("design.supports.elastic");
        return blocks.list();
    }

    /** Of one-way ribs, with the allowance on the supports that run with them. */
    static List<Block> underRibs(List<RibReactions> loads) {
        Blocks blocks = new Blocks();
        blocks.heading(2, "design.supports");
        blocks.table(
                "LLRRRRR",
                loads.stream()
                        .map(load -> new Block.Row(
                                load.support().name(),
                                Text.of(load.isSide() ? "ribLoads.side" : "ribLoads.bearing"),
                                Unit.M.digits(load.support().curve().length()),
                                Unit.KN_M.digits(load.permanent()),
                                Unit.KN_M.digits(Math.abs(load.imposed()) < 1e-6 ? 0 : load.imposed()),
                                Unit.KN_M.digits(load.total()),
                                Unit.KN_M.digits(load.peak())))
                        .toList(),
                "support",
                "",
                "supportLength",
                "permanentShare",
                "imposedShare",
                "ribMean",
                "ribPeak");
        blocks.note("ribLoads.note");
        loads.stream()
                .filter(load -> load.least() < -0.005)
                .forEach(load -> blocks.alert(
                        Text.of("ribLoads.uplift", load.support().name(), Unit.KN_M.result(-load.least()))));
        if (loads.stream().anyMatch(RibReactions::isSide)) {
            blocks.paragraph("ribLoads.allowance", 100 * RibReactions.SIDE_SHARE);
        }
        return blocks.list();
    }

    private static Text peak(PlateSolution solution, SupportLine line) {
        return solution.lineForces().stream()
                .filter(forces -> forces.support().id().equals(line.id())
                        && line.curve().contains(forces.support().curve().at(0.5)))
                .flatMap(forces -> solution.loadDiagram(forces).stream())
                .map(Point::y)
                .max(Comparator.comparingDouble(load -> load * Math.signum(solution.totalLoad())))
                // Where most of the force is in the singular zones, what is left is no peak.
                .filter(load -> Math.abs(load)
                        > 0.99 * Math.abs(solution.forceOn(line)) / line.curve().length())
                .map(Unit.KN_M::digits)
                .orElse(Blocks.BLANK);
    }
}
