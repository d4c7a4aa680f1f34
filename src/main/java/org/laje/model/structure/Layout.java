package org.laje.model.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.geometry.Arc;
import org.laje.geometry.Axis;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Profile;

/** The slab as it is analysed: its concrete, zones, lines of support and columns, at the ends of the effective spans. */
public final class Layout {
    /** No point of a skew or curved side can be typed exactly, so one within this distance is taken as on it. */
    private static final double SNAP = 0.01;

    private final Outline given;
    private final FloorSystem system;
    private final Profile profile;
    private final SupportAxes axes;
    private final Outline outline;
    private final List<Figure> openings;
    private final Region region;
    private final List<Part> zones;
    private final List<SupportLine> lines = new ArrayList<>();
    private final List<Column> asPlaced;
    private final List<Column> columns;
    private final Map<Axis, RibRuns> runs = new EnumMap<>(Axis.class);
    private final List<Doubling> doublings;

    /** Concrete of one profile. */
    public record Part(Region region, Profile profile) {
        public double thickness() {
            return profile.thickness();
        }
    }

    /** Nothing is checked here: {@link Geometry#layout} gives one that stands. */
    public Layout(
            Outline given,
            double thickness,
            List<Opening> openings,
            List<Zone> zones,
            List<Column> columns,
            List<InnerSupport> supports) {
        this.given = given;
        this.system = FloorSystem.solid();
        this.profile = system.profile(thickness);
        this.doublings = List.of();
        this.axes = new SupportAxes(given, thickness);
        this.outline = axes.outline();
        List<Curve> sides = given.loop().curves();
        this.openings = openings.stream()
                .map(opening -> axes.moved(snapped(opening.figure(), sides)))
                .toList();
        this.region = new Region(outline.loop())
                .without(this.openings.stream().map(Figure::loop).toList());
        this.zones = zones.stream()
                .map(zone -> new Part(
                        region.within(axes.moved(snapped(zone.figure(), sides)).region()),
                        Profile.solid(zone.thickness())))
                .toList();
        for (int i = 0; i < sides.size(); i++) {
            addSide(outline.curve(i), given.sides().get(i).support(), given.sideId(i));
        }
        for (int k = 0; k < openings.size(); k++) {
            for (int i = 0; i < openings.get(k).edges().size(); i++) {
                addSide(
                        this.openings.get(k).loop().curves().get(i),
                        openings.get(k).edge(i),
                        new SupportId.OfOpening(k, i));
            }
        }
        for (int i = 0; i < supports.size(); i++) {
            Segment line = supports.get(i).line();
            Segment moved = axes.moved(new Segment(snapped(line.from(), sides), snapped(line.to(), sides)));
            lines.add(new SupportLine(snapped(moved), supports.get(i).support(), new SupportId.Inner(i)));
        }
        this.asPlaced = columns.stream()
                .map(column -> column.movedTo(snapped(axes.moved(snapped(column.at(), sides)))))
                .toList();
        this.columns = asPlaced.stream()
                .map(column -> ColumnUnderLine.aligned(column, lines))
                .toList();
    }

    private Layout(Layout solid, FloorSystem system, List<Segment> walls) {
        this.given = solid.given;
        this.system = system;
        this.profile = system.profile(solid.profile.thickness());
        this.axes = solid.axes;
        this.outline = solid.outline;
        this.openings = solid.openings;
        this.region = solid.region;
        this.zones = solid.zones.stream()
                .map(zone -> new Part(zone.region, system.filled(zone.thickness())))
                .toList();
        this.lines.addAll(solid.lines);
        this.asPlaced = solid.asPlaced;
        this.columns = solid.columns;
        for (Axis way : profile.ways()) {
            double bridged = system.onlyWay().isPresent() ? profile.rib(way).clearSpan() : 0;
            runs.put(way, new RibRuns(way, region, lines, openings, bridged));
        }
        this.doublings = system.onlyWay().isPresent()
                ? Doubling.under(walls.stream().map(this::snapped).toList(), this)
                : List.of();
    }

    /** The same plan built in another way, under walls on these lines. Nothing is checked here: see {@link SystemCheck}. */
    public Layout builtAs(FloorSystem other, List<Segment> walls) {
        return other.isSolid() ? this : new Layout(this, other, walls);
    }

    public FloorSystem system() {
        return system;
    }

    /** Outside the zones. */
    public Profile profile() {
        return profile;
    }

    /** Throws if no ribs run that way. */
    public RibRuns runs(Axis way) {
        return Objects.requireNonNull(runs.get(way));
    }

    /** Those of a slab whose ribs all run one way. */
    public Optional<RibRuns> oneWayRuns() {
        return system.onlyWay().map(this::runs);
    }

    public List<Doubling> doublings() {
        return doublings;
    }

    /** All that differs from the usual profile: the zones, and then the bands of doubled ribs. */
    public List<Part> specialParts() {
        return doublings.isEmpty()
                ? zones
                : Stream.concat(zones.stream(), doublings.stream().map(Doubling::part))
                        .toList();
    }

    /** The outline at the ends of the effective spans. */
    public Outline outline() {
        return outline;
    }

    public List<Figure> openings() {
        return openings;
    }

    public Region region() {
        return region;
    }

    /** In the order in which they were given. */
    public List<Part> zones() {
        return zones;
    }

    /** The concrete that has the usual profile. */
    public Part outsideZones() {
        Region rest = region;
        for (Part zone : specialParts()) {
            rest = rest.without(zone.region);
        }
        return new Part(rest, profile);
    }

    public double thicknessAt(Point point) {
        return zones.stream()
                .filter(zone -> zone.region.contains(point))
                .mapToDouble(Part::thickness)
                .findFirst()
                .orElse(profile.thickness());
    }

    public List<SupportLine> lines() {
        return Collections.unmodifiableList(lines);
    }

    public List<Column> columns() {
        return columns;
    }

    /** How far a column was moved, to stand on the line of a beam or a wall that rests on it. */
    public double shiftOf(int column) {
        return columns.get(column).at().distanceTo(asPlaced.get(column).at());
    }

    /** How far a support's axis lies beyond its line: in a wide support the effective span ends before the axis. */
    public double beyondLine(SupportId support) {
        return support instanceof SupportId.OfSide id
                ? Math.max(0, given.sides().get(id.side()).supportWidth() / 2 - axes.reach(id.side()))
                : 0;
    }

    /** How far its line lies beyond a support's face; 0 if the support was given no width, and the line is its axis. */
    public double beyondFace(SupportId support) {
        return support instanceof SupportId.OfSide id ? axes.reach(id.side()) : 0;
    }

    /** From a support's line to its face; 0 if it was given no width. */
    public double toFace(SupportLine line) {
        double given = beyondFace(line.id());
        return given == 0 && line.support() instanceof Support.BeamSection beam ? beam.width() / 2 : given;
    }

    /** Whether the sides go by left, right, bottom and top rather than by number. */
    public boolean hasNamedSides() {
        return given.isNamedRectangle();
    }

    /** The point itself, or the place that it stands for on a skew or curved edge. */
    public Point snapped(Point point) {
        return snapped(point, region.edges());
    }

    public Segment snapped(Segment line) {
        return new Segment(snapped(line.from()), snapped(line.to()));
    }

    /** The stretch of edge that a line given along a side stands for, in the line's direction. An arc's bulge need only be near. */
    public Optional<Curve> onEdge(Curve line) {
        List<Curve> sides = given.loop().curves();
        Point from = snapped(line.from(), sides);
        Point to = snapped(line.to(), sides);
        if (line instanceof Segment) {
            return Optional.<Curve>of(snapped(axes.moved(new Segment(from, to))))
                    .filter(moved -> region.asEdge(moved).isPresent());
        }
        Point start = snapped(axes.moved(from));
        Point end = snapped(axes.moved(to));
        return region.edges().stream()
                .filter(edge -> edge instanceof Arc && edge.contains(start) && edge.contains(end))
                .map(edge -> edge.between(start, end))
                .filter(part -> part.at(0.5).distanceTo(line.at(0.5)) < line.length() / 4)
                .findFirst();
    }

    private static Point snapped(Point point, List<Curve> edges) {
        for (Curve edge : edges) {
            if (!edge.isAxisParallel() && edge.distanceTo(point) < SNAP) {
                return Stream.of(edge.from(), edge.to())
                        .filter(end -> end.distanceTo(point) < SNAP)
                        .findFirst()
                        .orElse(edge.nearestTo(point));
            }
        }
        return point;
    }

    private static Figure snapped(Figure figure, List<Curve> sides) {
        return figure instanceof Loop loop
                ? new Loop(loop.curves().stream()
                        .map(curve -> snapped(curve, sides))
                        .toList())
                : figure;
    }

    private static Curve snapped(Curve curve, List<Curve> sides) {
        Point from = snapped(curve.from(), sides);
        Point to = snapped(curve.to(), sides);
        return sides.stream()
                .filter(side -> side instanceof Arc
                        && side.contains(from)
                        && side.contains(to)
                        && side.distanceTo(curve.at(0.5)) < SNAP)
                .findFirst()
                .map(side -> side.between(from, to))
                .orElse(Curve.of(from, to, curve.bulge()));
    }

    /** Adds the stretches of a side that have concrete on them: an opening flush with the side interrupts it. */
    private void addSide(Curve side, Support support, SupportId id) {
        if (support != Support.Plain.FREE) {
            region.stretchesOf(side instanceof Segment line ? line.ascending() : side)
                    .forEach(stretch -> lines.add(new SupportLine(stretch, support, id)));
        }
    }
}
