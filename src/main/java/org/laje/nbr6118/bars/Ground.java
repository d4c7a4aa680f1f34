package org.laje.nbr6118.bars;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.SupportLine;
import org.laje.model.system.Profile;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6118.spans.RibLine;
import org.laje.text.Text;
import org.laje.text.Unit;

/** What bars are placed in, whichever they are: the concrete as each direction sees it, and the order of the layers. */
public final class Ground {
    /** An extent that ends this near a border reaches it. */
    public static final double AT_BORDER = 0.083;

    private static final double SLIVER = 0.01;
    private static final int LEVELS = 16;

    private final Framing framing;
    private final Sections sections;
    private final DesignOptions options;
    private final Anchorage anchorage;
    private final Anchorage ofWires;
    private final BarAxes axes;
    private final Set<BarLayer> outer;
    private final Bed whole;
    private final Map<Section, Bed> soffits = new ConcurrentHashMap<>();
    private final List<Point> notches;
    private final Map<Stack, Step> depths = new ConcurrentHashMap<>();

    private record Stack(CrossSection cut, double diameter, double outerDiameter) {}

    /** {@code outer} holds the layer that lies nearest each face. */
    public Ground(
            Framing framing,
            Sections sections,
            Actions actions,
            DesignOptions options,
            BarAxes axes,
            Set<BarLayer> outer) {
        this.framing = framing;
        this.sections = sections;
        this.options = options;
        this.anchorage = new Anchorage(framing, sections, actions, sections.strengths());
        this.ofWires =
                new Anchorage(framing, sections, actions, sections.strengths().withMesh(1));
        this.axes = axes;
        this.outer = Set.copyOf(outer);
        this.notches = framing.region().edges().stream()
                .map(Curve::from)
                .filter(corner -> framing.region().angleAt(corner) > 1.05 * Math.PI)
                .toList();
        this.whole = new Bed(null, framing.region(), axes);
    }

    public Framing framing() {
        return framing;
    }

    public Sections sections() {
        return sections;
    }

    public DesignOptions options() {
        return options;
    }

    public Anchorage anchorage() {
        return anchorage;
    }

    /** A mesh's wires anchor by the bond of CA-60 alone: what their welds add is left out. */
    public Anchorage anchorage(boolean welded) {
        return welded ? ofWires : anchorage;
    }

    public BarAxes axes() {
        return axes;
    }

    public boolean isOuter(BarLayer layer) {
        return outer.contains(layer);
    }

    /** Whether the user placed these bars. They keep their length, unless the concrete cuts their group into several. */
    boolean isOwn(BarSet set) {
        BarGroup group = set.group();
        return group != null && options.layer(group.layer()).hasOwnGroups();
    }

    /** Where bars over an extent lie. A sliver of another part, as between an arc and its chords, does not count. */
    public Bed bed(BarLayer layer, Figure extent) {
        if (layer.isTop() || sections.parts().size() == 1) {
            return whole;
        }
        double sliver = SLIVER
                * extent.loop().curves().stream().mapToDouble(Curve::length).sum();
        Section highest = sections.partsIn(extent.region()).stream()
                .filter(part -> part.region().area() > sliver
                        && !part.section().profile().hasRibs())
                .map(part -> soffit(part.section()))
                .min(Comparator.comparingDouble(Section::thickness))
                .orElse(sections.base());
        return soffits.computeIfAbsent(
                highest,
                section -> new Bed(
                        section,
                        sections.parts().stream()
                                .filter(part -> soffit(part.section()).thickness() < section.thickness()
                                        || part.section().profile().hasRibs())
                                .map(Sections.Part::region)
                                .reduce(framing.region(), Region::without),
                        axes));
    }

    /** The section whose bottom bars another has: its own if it projects, or is solid among ribs; else the slab's. */
    public Section soffit(Section section) {
        boolean own = sections.base().profile().hasRibs()
                ? !section.profile().hasRibs()
                : section.thickness() > sections.base().thickness();
        return own ? section : sections.base();
    }

    /** The rib whose bottom bars act at a point with this section; empty where the slab is solid. */
    public Optional<RibLine> ribAt(BarLayer layer, Section section, Point point) {
        if (!section.cut(layer).isRib()) {
            return Optional.empty();
        }
        Profile profile = section.profile();
        return framing.ribs()
                .serving(
                        layer.axis(),
                        point,
                        profile.hasVoids() ? profile.rib(layer.axis()).count() : 0);
    }

    /** The places that the slab spans. */
    public Box bounds(Axis axis) {
        return concrete(axis).bounds();
    }

    /** How far the concrete goes on from a place along the bars: backward for a negative sign. */
    public double room(Axis axis, Point place, int sign) {
        return whole.room(axis, place, sign);
    }

    /** Roughly how much of a rectangle of places lies on the concrete. */
    public double shareOnConcrete(Axis axis, Box places) {
        if (framing.region().isBox()) {
            return 1;
        }
        double length = 0;
        for (int k = 0; k < LEVELS; k++) {
            for (Rows.Stretch row : concrete(axis)
                    .at(places.y0()
                            + places.height() * (k + 0.5) / LEVELS
                            + Math.signum(k + 0.5 - LEVELS / 2.0) * Rows.HAIR)) {
                length += Math.max(
                        0,
                        Math.min(row.to().at(), places.x1())
                                - Math.max(row.from().at(), places.x0()));
            }
        }
        return length / (LEVELS * Math.max(places.width(), Point.SAME));
    }

    /** Into how many different lengths re-entrant corners would cut bars over these places. */
    public int lengthsOver(Axis axis, Box places) {
        Coordinates levels = new Coordinates();
        notches.stream()
                .map(corner -> axes.place(axis, corner))
                .filter(places::contains)
                .forEach(place -> levels.add(place.y(), AT_BORDER));
        if (levels.list().isEmpty()) {
            return 1;
        }
        DoubleStream.of(places.y0(), places.y1()).forEach(level -> levels.add(level, AT_BORDER));
        double[] limits = levels.array();
        Set<Long> lengths = new HashSet<>();
        for (int k = 1; k < limits.length; k++) {
            for (Rows.Stretch row : concrete(axis).at((limits[k - 1] + limits[k]) / 2)) {
                lengths.add(Math.round(100
                        * (Math.min(row.to().at(), places.x1())
                                - Math.max(row.from().at(), places.x0()))));
            }
        }
        return (int) Math.max(1, lengths.stream().filter(length -> length > 0).count());
    }

    /** d of bars that lie inside others of {@code outerDiameter}, unless the user gave it. */
    public Step depth(BarLayer layer, Section section, double diameter, double outerDiameter) {
        Double given = options.layer(layer).depth();
        return given != null
                ? Step.given(Text.of("step.depth"), "d", given, Unit.CM).per(Text.of("source.own"))
                : depths.computeIfAbsent(
                        new Stack(section.cut(layer), diameter, outerDiameter),
                        stack -> stack.cut.depth(diameter, outerDiameter));
    }

    /** The diameters that the program may choose, thinnest first: those allowed that fit the section and its cover, and at least one. */
    public List<Double> diameters(Section section) {
        List<Double> allowed = options.allowedDiameters();
        List<Double> fitting = allowed.stream()
                .filter(size -> size <= Math.min(section.thickness() / 8, section.cover()) + 1e-9)
                .toList();
        return fitting.isEmpty() ? allowed.subList(0, 1) : fitting;
    }

    /** The stretches of border that nothing holds, each with the concrete on its left. */
    public List<Curve> freeEdges() {
        List<Curve> held = framing.lines().stream().map(SupportLine::curve).toList();
        return framing.region().edges().stream()
                .flatMap(edge -> edge
                        .cutAt(held.stream()
                                .filter(line -> line.lengthAlong(edge, 1e-4) > 1e-4)
                                .flatMap(line -> Stream.of(line.from(), line.to())))
                        .stream())
                .filter(part -> held.stream().noneMatch(line -> line.lengthAlong(part, 1e-4) > part.length() / 2))
                .toList();
    }

    Rows concrete(Axis axis) {
        return whole.rows(axis);
    }

    List<Rows> zones(Axis axis) {
        return framing.layout().zones().stream()
                .filter(zone -> !zone.region().isEmpty())
                .map(zone -> new Rows(zone.region().loops(), axes, axis))
                .toList();
    }
}
