package org.laje.nbr6118.ribs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.SupportLine;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.LatticeType;
import org.laje.model.system.Products;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.spans.RibLine;

/**
 * What the factory and the site need for a lattice slab.
 *
 * @param crossRibs advice: no code asks for them
 * @param props advice too: the joists are not checked before the topping has set
 * @param fillers how many blocks, cut ones counted whole
 */
public record JoistPlan(
        FloorSystem.Joists system,
        List<Joist> joists,
        List<Segment> crossRibs,
        List<Segment> props,
        double propSpacing,
        int fillers) {
    public static final double CROSS_RIB_WIDTH = 0.1;
    /** How far a joist enters its support, at least. */
    public static final double BEARING = 0.05;

    private record Make(LatticeType lattice, int length, int bars, double diameter) {}

    static JoistPlan of(FloorSystem.Joists system, Placement placement) {
        Ground ground = placement.ground();
        Map<Make, List<Segment>> makes = new TreeMap<>(Comparator.comparingInt((Make make) -> -make.length)
                .thenComparingDouble(make -> -make.bars * Bars.areaOfOne(make.diameter))
                .thenComparingInt(Make::bars)
                .thenComparing(make -> make.lattice.name()));
        for (RibBars bars : placement.ribs()) {
            RibLine rib = bars.line();
            LatticeType lattice = Objects.requireNonNull(bars.lattice());
            double from = rib.span().from() - beyond(ground, rib, rib.span().start(), lattice);
            double to = rib.span().to() + beyond(ground, rib, rib.span().end(), lattice);
            int length = Hook.inCentimetres(to - from);
            length += rib.span().hasFreeEnd() ? 0 : Math.floorMod(-length, Bar.LENGTH_STEP);
            List<Segment> places = makes.computeIfAbsent(
                    new Make(lattice, length, bars.count(), bars.diameter()), make -> new ArrayList<>());
            for (int k = 0; k < rib.rib().count(); k++) {
                Point aside = rib.axis().point(0, (k - (rib.rib().count() - 1) / 2.0) * system.base());
                places.add(new Segment(rib.at(from), rib.at(to)).moved(aside));
            }
        }
        List<Joist> joists = new ArrayList<>();
        makes.forEach((make, places) -> joists.add(new Joist(
                joists.size() + 1, make.lattice, make.length, make.bars, make.diameter, List.copyOf(places))));
        double thickness = ground.sections().base().thickness();
        double spacing = thickness <= 0.16 + Point.SAME ? 1.3 : thickness <= 0.24 + Point.SAME ? 1.2 : 1.1;
        List<JoistBay> bays = JoistBay.allOf(ground.framing(), system.along());
        double filled = ground.sections().parts().stream()
                        .filter(part -> part.section().profile().hasVoids())
                        .mapToDouble(part -> part.region().area())
                        .sum()
                / ground.framing().region().area();
        return new JoistPlan(
                system,
                joists,
                bays.stream().flatMap(JoistBay::crossRibs).toList(),
                bays.stream().flatMap(bay -> bay.props(spacing)).toList(),
                spacing,
                (int) Math.ceil(filled
                                * bays.stream()
                                        .mapToInt(bay -> bay.fillers(
                                                Products.Filler.of(system).length()))
                                        .sum()
                        - 1e-6));
    }

    /** In kg. */
    public double mass() {
        return joists.stream().mapToDouble(Joist::mass).sum();
    }

    /** What the site pours beyond the section's own concrete: the cross ribs, less the joists' bases. */
    double concreteAdded(Profile profile) {
        Rib rib = profile.rib(system.along());
        double across = crossRibs.stream().mapToDouble(Segment::length).sum();
        double along = joists.stream()
                .mapToDouble(joist -> joist.count() * joist.length() / 100.0)
                .sum();
        return across * CROSS_RIB_WIDTH * profile.stem() * rib.clearSpan() / rib.spacing()
                - along * rib.width() * Math.min(profile.stem(), FloorSystem.Joists.BASE_THICKNESS);
    }

    /** Past the end of its span. A cantilever's joist is anchored behind its fixed edge, since its wires guard against a fall (20.6). */
    private static double beyond(Ground ground, RibLine rib, @Nullable SupportLine support, LatticeType lattice) {
        Section section = ground.sections().base();
        if (support == null) {
            return -section.cover();
        }
        if (support.support().resistsTurning()
                && rib.span().hasFreeEnd()
                && ground.options().edition() == DesignOptions.Edition.NBR_2026) {
            return ground.anchorage(true)
                    .length(section, lattice.bottom(), false)
                    .base();
        }
        double inside = ground.framing().layout().beyondFace(support.id());
        return inside == 0 ? 0 : Math.max(0, BEARING - inside);
    }
}
