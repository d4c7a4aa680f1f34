package org.laje.nbr6118.actions;

import java.util.List;
import org.laje.geometry.Point;
import org.laje.model.structure.SupportId;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;
import org.laje.plate.PlateSolution;
import org.laje.plate.Reactions;

/** The whole force on a support. */
public final class WallForce {
    private WallForce() {}

    /** With its share of what gathers at its points. */
    public static double on(SupportLine line, PlateSolution solution) {
        if (line.support().isBeam()) {
            return solution.forceOn(line);
        }
        Reactions reactions = solution.reactions();
        return solution.forceOn(line)
                + reactions.points().stream()
                        .mapToDouble(point -> point.force() * share(line, solution.plate(), point.at()))
                        .sum()
                + reactions.columns().stream()
                        .mapToDouble(column -> column.force() * share(line, solution.plate(), column.at()))
                        .sum();
    }

    private static double share(SupportLine line, Plate plate, Point at) {
        List<SupportId> under = plate.lines().stream()
                .filter(wall -> wall.support().isRigid() && wall.curve().contains(at))
                .map(SupportLine::id)
                .distinct()
                .toList();
        return under.contains(line.id()) ? 1.0 / under.size() : 0;
    }
}
