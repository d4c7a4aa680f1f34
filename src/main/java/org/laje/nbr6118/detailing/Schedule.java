package org.laje.nbr6118.detailing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.formula.Step;
import org.laje.geometry.Region;
import org.laje.model.options.BarGroup;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.mesh.Fabric;
import org.laje.nbr6118.mesh.MeshSchedule;
import org.laje.nbr6118.punching.PunchingResult;
import org.laje.nbr6118.punching.ShearSteel;
import org.laje.nbr6118.ribs.RibDesign;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.system.Lazy;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The bars to cut, and the quantities of the slab. */
public final class Schedule {
    /** The usual allowance for offcuts, as a share of the steel. */
    public static final double WASTE = 0.1;

    private final BarAxes axes;
    private final MeshSchedule meshes;
    private final Optional<RibDesign> ribs;
    private final List<BarSet> sets;
    private final List<Position> positions = new ArrayList<>();
    private final IdentityHashMap<BarSet, Position> positionOf = new IdentityHashMap<>();
    private final List<Step> steps;
    private final List<ShearSteel> shearSteel;
    private final Lazy<Chairs> chairs;
    private final double volume;
    private final double formwork;

    /** What tells one position from another. Distribution bars are cut as they are laid, so those of a diameter are one position; so
     * are the varying bars of one layer and role. */
    private record Cut(double diameter, List<Integer> lengths, List<?> shape) {
        static Cut of(BarSet set) {
            if (set.purpose() == BarSet.Purpose.DISTRIBUTION) {
                return new Cut(set.diameter(), List.of(), List.of());
            }
            Bar bar = set.middle();
            BarGroup group = set.group();
            return set.varies()
                    ? new Cut(
                            set.diameter(),
                            group == null ? set.lengths() : List.of(),
                            List.of(
                                    group == null ? "" : group.layer().key() + group.role(),
                                    bar.hooks().stream()
                                            .map(Hook::bend)
                                            .sorted()
                                            .toList()))
                    : new Cut(
                            set.diameter(),
                            List.of(bar.length()),
                            List.of(
                                    bar.hooks(),
                                    Math.round(100 * Math.abs(bar.run().bulge()))));
        }
    }

    public Schedule(
            Placement placement,
            List<Fabric> fabrics,
            Actions actions,
            List<PunchingResult> punching,
            Optional<RibDesign> ribs) {
        this.ribs = ribs;
        Ground ground = placement.ground();
        this.meshes = new MeshSchedule(ground, fabrics);
        ColumnBars columns = new ColumnBars(placement, actions, punching);
        this.shearSteel =
                punching.stream().flatMap(result -> result.steel().stream()).toList();
        this.axes = ground.axes();
        this.sets = Stream.of(
                        ribs.map(RibDesign::sets).orElse(List.of()),
                        placement.sets(),
                        ribs.isPresent() ? List.<BarSet>of() : new Ties(placement).sets(),
                        new EdgeBars(placement).sets(),
                        columns.sets())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(BarSet::purpose))
                .toList();
        for (List<BarSet> alike : sets.stream()
                .collect(Collectors.groupingBy(Cut::of, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Position position = new Position(positions.size() + 1, List.copyOf(alike));
            positions.add(position);
            alike.forEach(set -> positionOf.put(set, position));
        }
        Set<Double> diameters = sets.stream().map(BarSet::diameter).collect(Collectors.toSet());
        this.steps = Stream.of(
                        ground.anchorage().steps(diameters),
                        columns.steps(),
                        ribs.map(RibDesign::steps).orElse(List.of()))
                .flatMap(List::stream)
                .toList();
        this.chairs = new Lazy<>(() -> Chairs.under(placement));
        Region region = ground.framing().region();
        this.volume = ground.sections().volume(region)
                + ribs.map(RibDesign::concreteAdded).orElse(0.0);
        // Joists and their fillers are their own formwork.
        double deck = ribs.flatMap(RibDesign::joists).isPresent()
                ? ground.framing().layout().zones().stream()
                        .mapToDouble(zone -> zone.region().area())
                        .sum()
                : region.area();
        this.formwork = deck
                + ground.freeEdges().stream()
                        .mapToDouble(edge -> edge.length()
                                * ground.sections().at(edge.at(0.5)).thickness())
                        .sum();
    }

    public BarAxes axes() {
        return axes;
    }

    /** Every bar as placed. */
    public List<BarSet> sets() {
        return sets;
    }

    public List<Position> positions() {
        return Collections.unmodifiableList(positions);
    }

    /** Of one of {@link #sets}. */
    public Position position(BarSet set) {
        return Objects.requireNonNull(positionOf.get(set));
    }

    /** "N1 - 24 ∅8 c/15 - 415", with a range for bars that vary. */
    public Text label(BarSet set) {
        List<Integer> lengths = set.lengths();
        return language -> position(set).name() + " - " + lengths.size() + " "
                + (set.spacing() == 0
                        ? "∅" + language.number(Unit.MM.fromBase(set.diameter()))
                        : new Bars(set.diameter(), set.spacing()).in(language))
                + " - " + range(lengths.get(0), lengths.get(lengths.size() - 1)).in(language);
    }

    /** "415", or "120 to 415". */
    public static Text range(int least, int most) {
        return least == most
                ? Text.literal(String.valueOf(least))
                : Text.of("bars.range", String.valueOf(least), String.valueOf(most));
    }

    /** The anchorage lengths, and the steel through columns. */
    public List<Step> steps() {
        return steps;
    }

    /** Empty for a solid slab. */
    public Optional<RibDesign> ribs() {
        return ribs;
    }

    public MeshSchedule meshes() {
        return meshes;
    }

    /** The drawings that have something to show. */
    public List<BarSet.Plan> plans() {
        return Stream.of(BarSet.Plan.values())
                .filter(plan -> !meshes.on(plan).isEmpty() || sets.stream().anyMatch(set -> set.plan() == plan))
                .toList();
    }

    /** Of bars, mesh, joists and the stirrups of ribs, in kg, without chairs or waste. */
    public double mass() {
        return looseMass() + meshes.mass() + ribs.map(RibDesign::mass).orElse(0.0);
    }

    /** In kg: the allowance on the bars, and what is left of the panels. */
    public double waste() {
        return WASTE * looseMass() + meshes.waste();
    }

    /** Of the bars alone, in kg. */
    public double looseMass() {
        return positions.stream().mapToDouble(Position::mass).sum();
    }

    /** The studs and stirrups against punching, which {@link #mass} leaves out. */
    public List<ShearSteel> shearSteel() {
        return shearSteel;
    }

    public Chairs chairs() {
        return chairs.get();
    }

    /** What is poured on site. */
    public double volume() {
        return volume;
    }

    /** The soffit and the free edges. */
    public double formwork() {
        return formwork;
    }
}
