package org.laje.nbr6118.cracking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Extreme;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.Sense;
import org.laje.plate.SoftenedPlate;
import org.laje.system.Lazy;
import org.laje.text.Text;

/** A slab with its bars, cracked by the combination that the user chose. Its deflections are linear in any other loads. */
public final class CrackedSlab {
    private static final int SAMPLES = 40;

    private final Placement placement;
    private final Framing framing;
    private final Actions actions;
    private final Combination cracking;
    private final Step creep;
    private final List<BeamSteel> beams = new ArrayList<>();
    private final PlacedSoftening softening;
    private final SoftenedPlate plate;
    private final Map<Combination, Lazy<Envelope>> immediate = new ConcurrentHashMap<>();
    private final Lazy<Envelope> longTerm;

    /** The short-term deflection at a point, with the slab loaded for the first time by a factor on the loads that crack it. */
    public record Stage(double factor, double deflection) {}

    public CrackedSlab(Placement placement, Actions actions) {
        Ground ground = placement.ground();
        this.placement = placement;
        this.framing = ground.framing();
        this.actions = actions;
        this.cracking = ground.options().crackingUnder() == DesignOptions.Cracking.RARE
                ? Combination.CHARACTERISTIC
                : Combination.QUASI_PERMANENT;
        this.creep = Creep.free(ground.options().loadAge());
        for (SupportLine line : framing.isOneWayRibbed()
                ? List.<SupportLine>of()
                : framing.layout().lines()) {
            if (line.support() instanceof Support.BeamSection beam) {
                beams.add(new BeamSteel(line, beam, ground, actions.envelope(Combination.ULTIMATE)));
            }
        }
        this.softening = new PlacedSoftening(placement, creep.base(), beams);
        // Real cracks take the place of the relief's assumed ones.
        SoftenedPlate softened = actions.unsoftenedAnalysis().softened(softening, actions.arrangements(cracking));
        this.plate = softened;
        double factor = 1 + creep.base();
        this.longTerm = new Lazy<>(() -> envelope(actions.arrangements(Combination.QUASI_PERMANENT).stream()
                .map(loads -> softened.withCreepRelief(
                        loads.stream().map(load -> load.times(factor)).toList()))));
    }

    /** If not, its figures mean nothing. Ask after reading them. */
    public boolean isSettled() {
        return plate.isSettled();
    }

    /** How many times its stiffness was solved for. */
    public int solves() {
        return plate.solves();
    }

    /** The combination that cracks it. */
    public Combination cracking() {
        return cracking;
    }

    /** αf where there is no compression steel. */
    public Step creep() {
        return creep;
    }

    /** Those that were given by their sections. */
    public List<BeamSteel> beams() {
        return Collections.unmodifiableList(beams);
    }

    /** Of a service combination in each of its patterns, with no creep. */
    public Envelope immediate(Combination combination) {
        return immediate
                .computeIfAbsent(
                        combination,
                        key -> new Lazy<>(() ->
                                envelope(actions.arrangements(key).stream().map(plate::immediate))))
                .get();
    }

    /** Of the quasi-permanent combination, with creep. Only its deflections have a meaning. */
    public Envelope longTerm() {
        return longTerm.get();
    }

    /** M / Mr on one face, along the bars for which it is greater. The face is cracked where it passes 1. */
    public double crackingRatio(boolean top, Point point) {
        return layersOf(top).mapToDouble(layer -> ratio(layer, point)).reduce(0, Math::max);
    }

    /** The area of the plan that is cracked on one face; and of that, where no bars cross the cracks. */
    public CrackedArea crackedArea(boolean top) {
        List<Point> points = framing.bounds()
                .lattice(SAMPLES)
                .filter(framing.region()::contains)
                .toList();
        double each = framing.region().area() / Math.max(1, points.size());
        List<Point> cracked =
                points.stream().filter(at -> crackingRatio(top, at) > 1).toList();
        long bare = cracked.stream()
                .filter(at -> layersOf(top)
                        .anyMatch(layer -> ratio(layer, at) > 1
                                && !placement.covers(layer, at)
                                && placement.at(layer, at).area() == 0))
                .count();
        return new CrackedArea(each * cracked.size(), each * bare);
    }

    /** In m². */
    public record CrackedArea(double whole, double withoutBars) {}

    /** The law, written out where the faces that bend a panel are stretched most, with every load in place. */
    public List<Step> workedIn(List<Region> panel, boolean top) {
        Envelope envelope = immediate(cracking);
        Map.Entry<BarLayer, Extreme> most = layersOf(top)
                .flatMap(layer -> panel.stream()
                        .map(region -> envelope.solutions()
                                .get(0)
                                .extreme(new Stretching(layer, softening.angle()), Sense.MAX, region))
                        .filter(peak -> !Double.isNaN(peak.value()))
                        .map(peak -> Map.entry(layer, peak)))
                .max(Comparator.comparingDouble(entry -> entry.getValue().value()))
                .orElseGet(() -> Map.entry(
                        layersOf(top).findFirst().orElseThrow(),
                        new Extreme(0, framing.region().deepest(), false)));
        BarLayer layer = most.getKey();
        Point at = placement
                .ground()
                .sections()
                .sidesAt(framing.region().nudgedInside(most.getValue().at()))
                .get(0);
        SectionLaw law = softening.at(at, framing.plate().sectionAt(at)).lawOf(layer);
        ZoneSteel steel = placement.at(layer, at);
        Worksheet sheet = new Worksheet();
        law.work(
                sheet,
                Text.of("step.localMoment", layer.title(), at.rounded()),
                Math.max(0, most.getValue().value()),
                steel.area(),
                steel.depth());
        return sheet.steps();
    }

    /** At each of some ascending factors, with every load in place. Each is an analysis of its own; one that does not settle is left out. */
    public List<Stage> curveAt(Point point, List<Double> factors) {
        List<PlateLoad> loads = actions.arrangements(cracking).get(0);
        List<Stage> stages = new ArrayList<>();
        SoftenedPlate last = plate;
        for (int k = factors.size() - 1; k >= 0; k--) {
            double factor = factors.get(k);
            last = factor == 1 ? plate : last.under(factor);
            double deflection = factor * last.immediate(loads).at(point).w();
            if (last.isSettled()) {
                stages.add(0, new Stage(factor, deflection));
            }
        }
        return stages;
    }

    private double ratio(BarLayer layer, Point point) {
        double moment = immediate(cracking).greatestAt(new Stretching(layer, softening.angle()), point);
        return moment
                / softening
                        .at(point, framing.plate().sectionAt(point))
                        .lawOf(layer)
                        .crackingMoment();
    }

    private Stream<BarLayer> layersOf(boolean top) {
        return Stream.of(Axis.values()).map(axis -> BarLayer.of(top, axis)).filter(framing::hasLayer);
    }

    private static Envelope envelope(Stream<PlateSolution> solutions) {
        return new Envelope(solutions.toList(), List.of(), 1);
    }
}
