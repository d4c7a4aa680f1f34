package org.laje.nbr6118.detailing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.geometry.Arc;
import org.laje.geometry.Axis;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.bars.Anchorage;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Cutting;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.section.Section;

/** Distribution bars that follow a skew or curved support, under top bars that no others cross there. */
final class Ties {
    private static final double SPACING = 0.33;
    private static final double FIRST = 0.1;
    private static final double STEP = 0.1;
    private static final double SHORTEST = 0.6;
    private static final int MOST_ROWS = 12;

    private final Placement placement;
    private final Ground ground;

    Ties(Placement placement) {
        this.placement = placement;
        this.ground = placement.ground();
    }

    List<BarSet> sets() {
        List<BarSet> sets = new ArrayList<>();
        for (SupportLine support : ground.framing().lines()) {
            Curve line = support.curve();
            Point way = ground.axes().place(Axis.X, line.tangent(0));
            if (line instanceof Arc || Math.min(Math.abs(way.x()), Math.abs(way.y())) * line.length() > 1e-3) {
                Stream.of(line, line.reversed())
                        .forEach(side -> Stream.of(BarLayer.TOP_X, BarLayer.TOP_Y)
                                .forEach(layer -> leftOf(side, layer).ifPresent(sets::add)));
            }
        }
        return sets;
    }

    private Optional<BarSet> leftOf(Curve line, BarLayer layer) {
        Section section = ground.sections().at(line.at(0.5));
        double diameter = ground.diameters(section).get(0);
        List<Bar> bars = new ArrayList<>();
        for (int row = 0, before = -1; row < MOST_ROWS && bars.size() > before; row++) {
            before = bars.size();
            double offset = FIRST + row * SPACING;
            if (!(line instanceof Arc arc) || arc.sweep() < 0 || offset < arc.radius() / 2) {
                addAlong(line.beside(offset), layer, ground.anchorage().lap(section, diameter, true), bars);
            }
        }
        return Optional.of(bars)
                .filter(some -> !some.isEmpty())
                .map(some -> new BarSet(
                        BarSet.Purpose.DISTRIBUTION,
                        BarSet.Plan.of(layer),
                        null,
                        diameter,
                        SPACING,
                        section.depth(diameter, diameter).base(),
                        some));
    }

    private void addAlong(Curve line, BarLayer layer, double lap, List<Bar> bars) {
        int steps = (int) Math.ceil(line.length() / STEP - 1e-4);
        Anchorage.End end = new Anchorage.End(0, Hook.NONE, Anchorage.Give.STOPS_SHORT);
        int first = 0;
        for (int k = 0; k <= steps; k++) {
            if (k == steps || !isLoose(line.at((k + 0.5) / steps), layer)) {
                if ((k - first - 1) * line.length() / steps >= SHORTEST) {
                    bars.addAll(Cutting.of(
                            line.between(line.at((first + 0.5) / steps), line.at((k - 0.5) / steps)), end, end, lap));
                }
                first = k + 1;
            }
        }
    }

    private boolean isLoose(Point at, BarLayer layer) {
        return placement.covers(layer, at)
                && !placement.covers(layer.crossing(), at)
                && ground.framing().region().contains(at);
    }
}
