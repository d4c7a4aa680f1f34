package org.laje.nbr6118.ribs;

import static org.laje.formula.Expression.found;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.geometry.Box;
import org.laje.model.load.Load;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.ConcentratedLoads;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6120.LoadPart;
import org.laje.plate.PlateLoad;
import org.laje.text.Unit;

/** What the flange may carry between two ribs: the design loads, each taken where it is worst. */
final class FlangeLoads {
    private final Profile profile;
    private final double clear;
    private final List<ConcentratedLoads.Punch> punches;
    private double pressure;
    private double line;

    FlangeLoads(Ground ground, Actions actions) {
        Sections sections = ground.sections();
        this.profile = sections.base().profile();
        this.clear = profile.ribs().values().stream()
                .mapToDouble(Rib::clearSpan)
                .max()
                .orElseThrow();
        this.punches = ConcentratedLoads.of(ground.framing(), sections, actions).stream()
                .filter(punch -> sections.at(punch.at()).profile().hasVoids() && fitsBetweenRibs(punch.footprint()))
                .collect(Collectors.toMap(
                        punch ->
                                List.of(punch.title(), (float) punch.footprint().area()),
                        punch -> punch,
                        BinaryOperator.maxBy(Comparator.comparingDouble(punch -> Math.abs(punch.force()))),
                        LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        double local = 0;
        for (LoadPart part : actions.buildUp().parts()) {
            PlateLoad load =
                    part.load().times(Combination.ULTIMATE.factor(part.action(), part.occupancy(), actions.factors()));
            if (part.countsAsUniform() || load instanceof PlateLoad.Pressure) {
                pressure += greatest(load, ground.framing().bounds());
            } else if (load instanceof PlateLoad.Line wall) {
                line = ground.framing().isOnALine(wall.line().at(0.5))
                        ? line
                        : Math.max(line, Math.abs(wall.intensity()));
            } else if (part.entry() != LoadPart.SELF_WEIGHT
                    && !(actions.loads().get(part.entry()).kind() instanceof Load.Concentrated point
                            && isPunch(point))) {
                local = Math.max(local, greatest(load, ground.framing().bounds()));
            }
        }
        pressure += local;
    }

    /** The concentrated loads that are narrow enough to stand between the ribs. */
    List<ConcentratedLoads.Punch> punches() {
        return punches;
    }

    /** As a strip fixed in both ribs. A force spreads across it over its own width, the flange's depth and half the span. */
    Expression moment(Worksheet sheet) {
        Expression span = found("l_0", clear, Unit.M);
        Expression even = sheet.found("flangePressure", "p_d", pressure, Unit.KN_M2);
        double spread = punches.stream()
                .mapToDouble(punch -> Math.abs(punch.force())
                        / (Math.min(punch.footprint().width(), punch.footprint().height())
                                + profile.flange()
                                + clear / 2))
                .reduce(line, Math::max);
        Expression moment = even.times(span.power(2)).over(12);
        return sheet.step(
                "flangeMoment",
                "M_d",
                spread == 0
                        ? moment
                        : moment.plus(sheet.found("flangeLine", "P_d", spread, Unit.KN_M)
                                .times(span)
                                .over(8)),
                Unit.KNM_M);
    }

    private boolean isPunch(Load.Concentrated point) {
        return punches.stream().anyMatch(punch -> punch.at().coincides(point.at()));
    }

    private boolean fitsBetweenRibs(Box footprint) {
        return profile.ways().stream()
                .allMatch(way -> footprint.side(way.other()) < profile.rib(way).clearSpan());
    }

    private static double greatest(PlateLoad load, Box slab) {
        if (load instanceof PlateLoad.Shaped shaped) {
            return Math.abs(shaped.pressure());
        }
        PlateLoad.Patch patch = load instanceof PlateLoad.Pressure whole
                ? whole.on(slab)
                : load instanceof PlateLoad.Patch own ? own : null;
        return patch == null
                ? 0
                : patch.box().corners().stream()
                        .mapToDouble(corner -> Math.abs(patch.pressure().at(corner)))
                        .max()
                        .orElseThrow();
    }
}
