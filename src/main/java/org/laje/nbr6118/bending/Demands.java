package org.laje.nbr6118.bending;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Curve;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.system.Profile;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.InSection;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.nbr6118.spans.Cantilever;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Extreme;
import org.laje.plate.PointResult;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;

/** What each layer's bars must do over the whole slab, whichever bars are placed. On each face the layer that bends more lies outermost. */
public final class Demands {
    /** Bars whose moment is over this share of their crossing ones' are main bars too (20.1), whatever the slab's shape. */
    private static final double MOST_SECONDARY = 2 / 3.0;

    /** The share of the span over which a corner's twisting is left elastic in a plastic design. */
    private static final double CORNER = 0.3;

    private static final double TIE = 1e-3;

    /** A gap beside a group is read this far outside it. */
    private static final double OUTSIDE = 0.01;

    private final Framing framing;
    private final Sections sections;
    private final Actions actions;
    private final @Nullable PlasticMoments plastic;
    private final BarAxes axes;
    private final LayerMoments ultimate;
    private final LayerMoments frequent;
    private final List<Window> windows;
    private final TopDuties duties;
    private final Sites sites;
    private final Ground ground;
    private final Minimum minimum = new Minimum();
    private final Map<CrossSection, Double> plainCapacities = new ConcurrentHashMap<>();
    private final Map<BarLayer, Extreme> peaks = new EnumMap<>(BarLayer.class);
    private final Map<Face, Double> underRoving = new HashMap<>();
    private final Map<Axis, Duty> bottomDuties = new EnumMap<>(Axis.class);
    private final IdentityHashMap<Cantilever, Map<Section, Double>> guards = new IdentityHashMap<>();
    private final Map<BarLayer, List<Need>> needs = new EnumMap<>(BarLayer.class);
    private final Map<Point, Reading> probes = new ConcurrentHashMap<>();

    private record Face(BarLayer layer, Section section) {}

    private record Reading(Point at, Section section, LayerMoments.Four ultimate, LayerMoments.Four frequent) {}

    public Demands(
            Framing framing,
            Sections sections,
            Actions actions,
            DesignOptions options,
            @Nullable PlasticMoments plastic) {
        this.framing = framing;
        this.sections = sections;
        this.actions = actions;
        this.plastic = plastic;
        this.axes = framing.axes();
        Envelope envelope = actions.envelope(Combination.ULTIMATE);
        this.windows = Window.allOf(framing, sections, actions, axes);
        this.ultimate = new LayerMoments(envelope, sections, axes, windows);
        this.frequent = new LayerMoments(actions.envelope(Combination.FREQUENT), sections, axes, windows);
        this.duties = new TopDuties(framing, sections, actions, axes);
        Mirrors mirrors = new Mirrors(framing);
        List<Point> summits = Stream.of(BarLayer.values())
                .map(layer -> envelope.extreme(new WoodArmer(layer, axes.angle()), Sense.MAX, framing.bounds())
                        .at())
                .flatMap(summit -> sections.sidesAt(summit).stream())
                .flatMap(mirrors::imagesOf)
                .toList();
        this.sites = new Sites(framing, axes, envelope, windows, summits);
        List<Reading> readings =
                sites.all().stream().map(site -> read(site.at())).toList();
        List<Point> points = sites.all().stream().map(Sites.Site::at).toList();
        mirrors.even(points, readings.stream().map(Reading::ultimate).toList());
        mirrors.even(points, readings.stream().map(Reading::frequent).toList());
        for (BarLayer layer : BarLayer.values()) {
            Reading peak = Collections.max(readings, Comparator.comparingDouble(reading -> reading.ultimate.of(layer)));
            peaks.put(
                    layer,
                    plastic != null && plastic.moments().containsKey(layer)
                            ? new Extreme(plastic.of(layer), peak.at, false)
                            : new Extreme(peak.ultimate.of(layer), peak.at, peak.ultimate.isAveraged()));
        }
        for (Reading reading : actions.buildUp().roving().isEmpty() ? List.<Reading>of() : readings) {
            Stream.of(BarLayer.BOTTOM_X, BarLayer.BOTTOM_Y)
                    .forEach(layer ->
                            underRoving.merge(new Face(layer, reading.section), reading.ultimate.of(layer), Math::max));
        }
        OneWay oneWay = new OneWay(framing, axes);
        Axis lowest = framing.layout()
                .system()
                .onlyWay()
                .or(oneWay::loneCantilever)
                .orElseGet(() -> mostBent(false, readings));
        this.ground = new Ground(
                framing,
                sections,
                actions,
                options,
                axes,
                Set.of(
                        BarLayer.of(false, lowest),
                        BarLayer.of(true, framing.isOneWayRibbed() ? lowest : mostBent(true, readings))));
        for (Axis axis : Axis.values()) {
            Duty duty = oneWay.bottomDuty(axis);
            bottomDuties.put(
                    axis, duty != Duty.SECONDARY || (axis != lowest && isSecondary(axis)) ? duty : Duty.TWO_WAY);
        }
        if (options.edition() == DesignOptions.Edition.NBR_2026) {
            framing.cantilevers().stream()
                    .filter(cantilever -> !cantilever.isOnColumns())
                    .forEach(cantilever -> guards.put(
                            cantilever,
                            sections.partsIn(cantilever.region()).stream()
                                    .map(Sections.Part::section)
                                    .distinct()
                                    .collect(Collectors.toMap(
                                            section -> section,
                                            section -> rootMoment(cantilever, Combination.PERMANENT, section)
                                                    .value()))));
        }
        for (BarLayer layer : BarLayer.values()) {
            needs.put(layer, needsAt(layer, readings, options.layer(layer).fixesSteel()));
        }
    }

    public Ground ground() {
        return ground;
    }

    public Actions actions() {
        return actions;
    }

    public TopDuties duties() {
        return duties;
    }

    public Minimum minimum() {
        return minimum;
    }

    public boolean isPlastic() {
        return plastic != null;
    }

    /** At every site for a bottom layer. A top one has none where plain concrete carries the moment (24.5.2) and no rule asks for bars. */
    public List<Need> of(BarLayer layer) {
        return Objects.requireNonNull(needs.get(layer));
    }

    /** The further needs just outside a group, where a gap narrower than the lattice could hide. */
    public List<Need> beside(BarGroup group) {
        double step = step(group.layer().axis()).x();
        List<Need> found = new ArrayList<>();
        double outward = -Math.signum(group.extent().loop().signedArea()) * OUTSIDE;
        for (Curve side : group.extent().loop().curves()) {
            int count = (int) Math.ceil(side.length() / step / 2 - 1e-4);
            for (int k = 0; k < count; k++) {
                double share = (k + 0.5) / count;
                Point at = side.at(share).plus(side.tangent(share).left().times(outward));
                if (framing.region().locate(at) == Location.INSIDE) {
                    need(group.layer(), probes.computeIfAbsent(at, this::read), null)
                            .ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** The frequent moments alone on the bars of one face at any point, whether or not it needs bars. */
    List<Need> onFace(boolean top, Point point) {
        Point at = sections.sidesAt(point).get(0);

        LayerMoments.Four moments = frequent.at(at);
        Section section = sections.at(at);
        return Stream.of(Axis.values())
                .map(axis -> BarLayer.of(top, axis))
                .filter(framing::hasLayer)
                .map(layer -> new Need(
                        layer,
                        at,
                        section,
                        Duty.MAIN,
                        0,
                        wider(layer, section, at) * moments.of(layer),
                        0,
                        moments.isAveraged()))
                .toList();
    }

    /** The extreme of a moment that bars along an axis carry within a region; round a small opening, its mean across the opening's band. */
    public Extreme smoothedExtreme(Envelope envelope, Quantity moment, Axis axis, Sense sense, Region within) {
        List<Window> near = windows.stream()
                .filter(window -> window.overVoid() && within.filled().contains(window.centre()))
                .toList();
        Region rest = near.isEmpty()
                ? within
                : within.without(
                        near.stream().map(window -> window.figure(axes).loop()).toList());
        return Stream.concat(
                        rest.isEmpty() ? Stream.empty() : Stream.of(envelope.extreme(moment, sense, rest)),
                        near.stream().map(window -> window.meanOf(envelope, moment, sense, framing, axis)))
                .max(Comparator.comparingDouble(extreme -> sense.sign() * extreme.value()))
                .orElseThrow();
    }

    /** How far apart the sites are, along the bars of an axis and across them. */
    public Point step(Axis axis) {
        return sites.step(axis);
    }

    /** The greatest design moment anywhere, whether or not it needs bars. */
    public Extreme peak(BarLayer layer) {
        return Objects.requireNonNull(peaks.get(layer));
    }

    /** The area that a need's bars are secondary to, and must be a fifth of (20.1); 0 if they are main bars. */
    public double crossing(Need need, Placement placed) {
        boolean secondary = need.layer().isTop() ? need.duty() == Duty.SECONDARY : !ground.isOuter(need.layer());
        return secondary ? placed.at(need.layer().crossing(), need.at()).laid() : 0;
    }

    /** The greatest hogging moment along a cantilever, as a magnitude, where it has one section. */
    Extreme rootMoment(Cantilever cantilever, Combination combination, Section section) {
        double angle = cantilever.direction().angle();
        Quantity hogging = new Quantity() {
            @Override
            public double of(PointResult result) {
                return -WoodArmer.along(result, angle);
            }

            @Override
            public int order() {
                return 2;
            }

            @Override
            public List<Axis> cuts() {
                return List.of(cantilever.axis().other());
            }
        };
        return actions.envelope(combination)
                .extreme(InSection.of(hogging, sections, section), Sense.MAX, cantilever.box());
    }

    private Reading read(Point site) {
        Point at = sections.sidesAt(site).get(0);
        return new Reading(at, sections.at(at), ultimate.at(at), frequent.at(at));
    }

    /** Top bars that the user gave cover the whole slab if nothing else asks for any. */
    private List<Need> needsAt(BarLayer layer, List<Reading> readings, boolean given) {
        List<Need> found = new ArrayList<>();
        for (int k = 0; k < readings.size(); k++) {
            need(layer, readings.get(k), layer.isTop() ? duties.at(sites.all().get(k), layer.axis()) : null)
                    .ifPresent(found::add);
        }
        return found.isEmpty() && given
                ? readings.stream()
                        .flatMap(reading -> need(layer, reading, Duty.DISCONTINUOUS).stream())
                        .toList()
                : List.copyOf(found);
    }

    private Optional<Need> need(BarLayer layer, Reading reading, @Nullable Duty asked) {
        if (isIdle(layer, reading)) {
            return Optional.empty();
        }
        double wider = wider(layer, reading.section, reading.at);
        double moment = wider * reading.ultimate.of(layer);
        Duty duty = asked;
        if (!layer.isTop()) {
            // A roving load may stand anywhere, and a yield line may pass anywhere.
            moment = plastic != null
                    ? peak(layer).value()
                    : Math.max(moment, underRoving.getOrDefault(new Face(layer, reading.section), 0.0));
            duty = bottomDuties.get(layer.axis());
        } else if (plastic != null
                && duties.isNearContinuous(
                        reading.at, layer.axis(), plastic.reach().getOrDefault(layer.axis(), 0.0) + 1e-3)) {
            moment = plastic.of(layer);
            duty = Duty.CONTINUOUS;
        } else {
            moment = plastic != null && !isInTwistedCorner(reading.at)
                    ? 0
                    : Math.max(
                            moment,
                            Math.max(duties.cornerMoment(reading.at), duties.transferMoment(reading.at, layer.axis())));
            double main =
                    asked == Duty.SECONDARY ? peak(layer.crossing()).value() : reading.ultimate.of(layer.crossing());
            boolean cracks = moment > plainMoment(layer, reading);
            if (asked == Duty.SECONDARY || (asked == null && cracks)) {
                duty = moment <= MOST_SECONDARY * main + Point.SAME && (!cracks || duties.cornerMoment(reading.at) == 0)
                        ? Duty.SECONDARY
                        : Duty.DISCONTINUOUS;
            }
        }
        return duty == null
                ? Optional.empty()
                : Optional.of(new Need(
                        layer,
                        reading.at,
                        reading.section,
                        duty,
                        moment,
                        wider * reading.frequent.of(layer),
                        guard(layer, reading),
                        reading.ultimate.isAveraged()));
    }

    private double wider(BarLayer layer, Section section, Point at) {
        return section.cut(layer).isRib() ? framing.ribs().tributary(layer.axis(), at) : 1;
    }

    private double plainMoment(BarLayer layer, Reading reading) {
        return plainCapacities.computeIfAbsent(reading.section.cut(layer), CrossSection::plainMoment);
    }

    /** Joists that run on into a solid band at a support keep their own minimum there, unless the band itself may crack. */
    private boolean isIdle(BarLayer layer, Reading reading) {
        Profile profile = reading.section.profile();
        return !framing.hasLayer(layer)
                || (!layer.isTop()
                        && profile.hasRibs()
                        && !profile.hasVoids()
                        && reading.section.thickness() >= sections.base().thickness()
                        && reading.ultimate.of(layer) < plainMoment(layer, reading));
    }

    /** Over columns, 19.5.4 is the guard. */
    private double guard(BarLayer layer, Reading reading) {
        double guard = 0;
        for (Cantilever cantilever : layer.isTop() ? List.<Cantilever>of() : framing.cantilevers()) {
            if (duties.runsAlong(cantilever, layer.axis()) && cantilever.holds(reading.at)) {
                guard = Math.max(
                        guard, guards.getOrDefault(cantilever, Map.of()).getOrDefault(reading.section, 0.0));
            }
        }
        return guard;
    }

    /** Corners between simple sides keep their elastic steel in a plastic design. */
    private boolean isInTwistedCorner(Point at) {
        return framing.region().edges().stream()
                .map(Curve::from)
                .filter(corner ->
                        corner.distanceTo(at) < CORNER * framing.plate().span())
                .anyMatch(corner -> framing.lines().stream()
                        .noneMatch(line ->
                                line.curve().contains(corner) && line.support().resistsTurning()));
    }

    /**
     * The direction with the greater moment. Twisting alone loads both alike; then it is the short way, and failing that the one with
     * more moment over the whole slab.
     */
    private Axis mostBent(boolean top, List<Reading> readings) {
        List<ToDoubleFunction<Axis>> measures = List.of(
                axis -> peak(BarLayer.of(top, axis)).value(),
                axis -> axes.bounds(axis, framing.region()).height(),
                axis -> readings.stream()
                        .mapToDouble(reading -> reading.ultimate.of(BarLayer.of(top, axis)))
                        .sum());
        for (ToDoubleFunction<Axis> measure : measures) {
            double x = measure.applyAsDouble(Axis.X);
            double y = measure.applyAsDouble(Axis.Y);
            if (Math.abs(x - y) > TIE * Math.max(x, y) + Point.SAME) {
                return x > y ? Axis.X : Axis.Y;
            }
        }
        return Axis.X;
    }

    /**
     * Secondary bars may lie further apart, so they are only those that carry clearly less than the bars that they cross. A cantilever's
     * top bars count among those, unless the bottom bars themselves span between supports.
     */
    private boolean isSecondary(Axis axis) {
        boolean underCantilever = framing.cantilevers().stream()
                .anyMatch(cantilever -> !duties.runsAlong(cantilever, axis)
                        && framing.spans()
                                .chord(cantilever.box().centre(), axes.way(axis))
                                .isEmpty());
        double main = Math.max(
                peak(BarLayer.of(false, axis.other())).value(),
                underCantilever ? peak(BarLayer.of(true, axis.other())).value() : 0);
        return peak(BarLayer.of(false, axis)).value() <= MOST_SECONDARY * main + Point.SAME;
    }
}
