package org.laje.nbr6118.detailing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Circle;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.Moulds;
import org.laje.model.system.Profile;
import org.laje.nbr6118.bars.Anchorage;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Cutting;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.SmallOpenings;
import org.laje.nbr6118.section.Section;

/** The bars at free edges and round openings (20.2): U-bars across each, and trimmers along it. */
final class EdgeBars {
    private static final double LEAST_DIAMETER = 0.008;
    private static final double TRIMMERS_APART = 0.05;

    /** A shorter edge, as of a pipe's hole, gets trimmers alone. */
    private static final double SHORTEST_FOR_U_BARS = 0.563;

    /** A round opening up to this size is trimmed by a square of straight bars. */
    private static final double WIDEST_FRAMED = 1.2;

    private final Placement placement;
    private final Ground ground;
    private final Region region;

    EdgeBars(Placement placement) {
        this.placement = placement;
        this.ground = placement.ground();
        this.region = ground.framing().region();
    }

    List<BarSet> sets() {
        List<BarSet> sets = new ArrayList<>();
        Set<Figure> framed = new LinkedHashSet<>();
        List<Curve> steps = ground.framing().layout().zones().stream()
                .flatMap(zone -> zone.region().edges().stream())
                .toList();
        for (Curve edge : ground.freeEdges()) {
            List<Curve> parts = edge.nodedBy(steps);
            Section section = parts.stream()
                    .map(this::sectionBeside)
                    .min(Comparator.comparingDouble(Section::thickness))
                    .orElseThrow();
            Optional<Figure> opening = ground.framing().layout().openings().stream()
                    .filter(figure ->
                            figure.loop().curves().stream().anyMatch(side -> side.distanceTo(edge.at(0.5)) < 1e-4))
                    .findFirst();
            if (edge.length() > SHORTEST_FOR_U_BARS) {
                parts.stream()
                        .filter(part -> !sectionBeside(part).profile().hasRibs())
                        .forEach(part -> across(part, sectionBeside(part)).ifPresent(sets::add));
            }
            if (opening.isPresent() && isBridged(opening.get())) {
                continue;
            }
            if (opening.isPresent() && opening.get() instanceof Circle circle && circle.diameter() <= WIDEST_FRAMED) {
                framed.add(circle);
            } else if (!hasRibAlong(edge)
                    && (edge.length() > 4 * section.cover() + Point.SAME || opening.isPresent())) {
                along(edge, section, opening.orElse(null)).ifPresent(sets::add);
            }
        }
        for (Figure circle : framed) {
            Loop frame = ground.axes()
                    .figure(Axis.X, ground.axes().bounds(Axis.X, circle.loop()))
                    .loop();
            frame.curves()
                    .forEach(side -> along(side.reversed(), ground.sections().at(side.at(0.5)), circle)
                            .ifPresent(sets::add));
        }
        return sets;
    }

    /** Between two one-way ribs it is a hole in the flange alone. */
    private boolean isBridged(Figure opening) {
        return ground.framing().layout().oneWayRuns().stream()
                .anyMatch(runs -> runs.gaps().stream().anyMatch(gap -> {
                    double level = opening.bounds().centre().on(runs.axis().other());
                    return level > gap.low() && level < gap.high();
                }));
    }

    /** Such a rib has its own bars. Any other free edge among ribs gets a closing rib, with the trimmers in it. */
    private boolean hasRibAlong(Curve edge) {
        Profile profile = ground.sections().base().profile();
        return edge.isAxisParallel()
                && profile.ribs().containsKey(edge.straight().axis())
                && (ground.framing().isOneWayRibbed()
                        || ground.framing().region().filled().asEdge(edge).isPresent());
    }

    private Section sectionBeside(Curve edge) {
        return ground.sections().at(edge.beside(0.01).at(0.5));
    }

    /** The legs are 2h long, or as long as a narrow strip of concrete allows. */
    private Optional<BarSet> across(Curve edge, Section section) {
        double diameter = ground.diameters(section).get(0);
        double spacing = Math.min(2 * section.thickness(), 0.2);
        int count = (int) Math.ceil(edge.length() / spacing - 1e-4);
        int height = (int) Math.floor(100 * Anchorage.between(section) + 0.01);
        int least = Hook.inCentimetres(2 * section.thickness());
        int leg = IntStream.iterate(least, k -> k + 1)
                .filter(k -> (2 * k + height) % Bar.LENGTH_STEP == 0)
                .findFirst()
                .orElse(least);
        List<Bar> bars = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Point inward = edge.tangent((k + 0.5) / count).left();
            Point face = edge.at((k + 0.5) / count).plus(inward.times(section.cover()));
            double room = DoubleStream.of(-0.9, 0, 0.9)
                    .mapToObj(side -> face.plus(inward.left().times(side * section.cover())))
                    .mapToDouble(from ->
                            region.contains(from) ? region.room(from, inward, 2 * leg / 100.0) - section.cover() : 0)
                    .min()
                    .orElse(0);
            int own = 100 * room + 0.01 >= leg
                    ? leg
                    : leg - Bar.LENGTH_STEP * (int) Math.ceil((leg - 100 * room - 0.01) / Bar.LENGTH_STEP);
            if (own >= Bar.LENGTH_STEP) {
                bars.add(new Bar(
                        new Segment(face, face.plus(inward.times(own / 100.0))),
                        new Hook(Hook.Bend.U, height + own),
                        Hook.NONE));
            }
        }
        return set(BarSet.Purpose.U_BAR, section, diameter, spacing, bars);
    }

    /** At least two. Beside an opening they replace half the bottom bars that it cuts, up to a width beyond which the analysis has sized the bars. */
    private Optional<BarSet> along(Curve edge, Section section, @Nullable Figure opening) {
        Function<Axis, ZoneSteel> matAlong = some -> placement.at(
                BarLayer.of(false, some),
                opening == null ? edge.at(0.5) : opening.bounds().centre());
        // An arc, or a side at 45°, runs along both.
        Axis axis = Stream.of(Axis.values())
                .filter(some -> DoubleStream.of(0, 0.5, 1)
                        .anyMatch(share ->
                                Math.abs(edge.tangent(share).dot(ground.axes().way(some))) > 0.7))
                .max(Comparator.comparingDouble(
                                (Axis some) -> (float) matAlong.apply(some).laid())
                        .thenComparingDouble(some -> matAlong.apply(some).diameter()))
                .orElseThrow();
        boolean amongRibs = section.profile().hasRibs();
        ZoneSteel mat = matAlong.apply(axis);
        List<Double> fitting = ground.diameters(section);
        double diameter = fitting.stream()
                .filter(size -> size >= Math.max(LEAST_DIAMETER, amongRibs ? 0 : mat.diameter()))
                .findFirst()
                .orElse(fitting.get(fitting.size() - 1));
        double cut = opening == null || amongRibs
                ? 0
                : Math.min(
                        SmallOpenings.WIDEST,
                        ground.axes().bounds(axis, opening.loop()).height());
        int count = (int) Math.max(
                2,
                Math.ceil(cut
                                * mat.laid()
                                * mat.strengths().fyd().value()
                                / section.strengths().fyd().value()
                                / 2
                                / Bars.areaOfOne(diameter)
                        - Point.SAME));
        double anchorage = ground.anchorage().length(section, diameter, false).base();
        List<Bar> bars = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            // In a strip too narrow for them side by side, they lie in a bundle.
            Stream.of(k, 0)
                    .flatMap(row ->
                            region.stretchesOf(edge.beside(section.cover() + diameter + row * TRIMMERS_APART)).stream()
                                    .max(Comparator.comparingDouble(Curve::length))
                                    .stream())
                    .findFirst()
                    .ifPresent(line -> bars.addAll(Cutting.of(
                            line,
                            runningOn(line.from(), line.tangent(0).times(-1), anchorage, diameter, section),
                            runningOn(line.to(), line.tangent(1), anchorage, diameter, section),
                            ground.anchorage().lap(section, diameter, false))));
        }
        return set(BarSet.Purpose.TRIMMER, section, diameter, 0, bars);
    }

    /** By what is wanted, unless a border comes first. Among ribs there is only the solid rim to run on into, so they are hooked there. */
    private Anchorage.End runningOn(Point from, Point way, double wanted, double diameter, Section section) {
        if (section.profile().hasVoids() && region.room(from, way, Moulds.RIM) >= Moulds.RIM) {
            return new Anchorage.End(
                    Moulds.RIM - section.cover(),
                    Hook.within(Anchorage.between(section), diameter),
                    Anchorage.Give.STOPS_SHORT);
        }
        double clear = wanted + 0.103;
        double room = region.room(from, way, clear);
        if (room >= clear) {
            return new Anchorage.End(wanted, Hook.NONE, Anchorage.Give.RUNS_ON);
        }
        Anchorage.End end = ground.anchorage().atBorder(from.plus(way.times(room)), way, diameter, false);
        return new Anchorage.End(room + end.beyond(), end.hook(), end.give());
    }

    private static Optional<BarSet> set(
            BarSet.Purpose purpose, Section section, double diameter, double spacing, List<Bar> bars) {
        return Optional.of(bars)
                .filter(some -> !some.isEmpty())
                .map(some -> new BarSet(
                        purpose,
                        BarSet.Plan.EXTRA,
                        null,
                        diameter,
                        spacing,
                        section.depth(diameter, 0).base(),
                        some));
    }
}
