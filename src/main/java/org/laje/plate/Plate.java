package org.laje.plate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Border;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.Column;
import org.laje.model.structure.Corners;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.Layout;
import org.laje.model.structure.RibRuns;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;

/**
 * What the solver needs to know of a slab.
 *
 * @param lines a beam among them is a {@link Support.Beam}: its section has been turned into stiffnesses
 * @param joints of those columns that are monolithic
 * @param props points at which a plate that has lifted still touches a simple support
 * @param section wherever there is no zone
 * @param variation null for a plate that is even within each zone
 * @param give null for lines of support that cannot move down
 * @param strips null unless it is a set of ribs that run one way and share no load
 */
public record Plate(
        Region region,
        List<SupportLine> lines,
        List<Point> columns,
        List<Joint> joints,
        List<Point> props,
        Corners corners,
        PlateSection section,
        List<Zone> zones,
        @Nullable Variation variation,
        @Nullable Give give,
        @Nullable Strips strips) {
    /** Where one-way ribs lie, and whether they carry moment from one span to the next. */
    public record Strips(RibRuns runs, boolean continuous) {}

    /** Makes springs of the walls under a plate. */
    public interface Give {
        /** In kN/m for each metre of line. */
        double stiffnessAt(Point point);
    }

    /** A part with a section of its own. */
    public record Zone(Region region, PlateSection section) {}

    /** The rigidity at each point, in place of that of the section there. It must be smooth within each zone. */
    public interface Variation {
        Rigidity at(Point point, PlateSection section);
    }

    public Plate {
        lines = List.copyOf(lines);
        columns = List.copyOf(columns);
        joints = List.copyOf(joints);
        props = List.copyOf(props);
        zones = List.copyOf(zones);
        if (lines.stream().anyMatch(line -> line.support() instanceof Support.BeamSection)) {
            throw new IllegalArgumentException("A beam needs its stiffnesses");
        }
    }

    /** The plate of a geometry that has no beam given by its section. */
    public static Plate of(Geometry geometry, double modulus, double nu) {
        Layout layout = geometry.layout();
        return of(geometry, layout, layout.lines(), modulus, nu);
    }

    /** On the layout's lines, with stiffnesses for its beams. Under one-way ribs a beam is taken as rigid, so its columns take no part. */
    public static Plate of(Geometry geometry, Layout layout, List<SupportLine> lines, double modulus, double nu) {
        Strips strips = layout.oneWayRuns()
                .map(runs -> new Strips(runs, layout.system().oneWay().continuous()))
                .orElse(null);
        List<Column> columns = strips == null ? layout.columns() : List.of();
        return new Plate(
                layout.region(),
                lines.stream()
                        .map(line ->
                                strips != null && line.support().isBeam() ? line.heldBy(Support.Plain.SIMPLE) : line)
                        .toList(),
                columns.stream().map(Column::at).toList(),
                columns.stream()
                        .flatMap(column -> Joint.of(column, modulus).stream())
                        .toList(),
                List.of(),
                geometry.corners(),
                PlateSection.of(layout.profile(), modulus, nu),
                layout.specialParts().stream()
                        .map(zone -> new Zone(zone.region(), PlateSection.of(zone.profile(), modulus, nu)))
                        .toList(),
                null,
                null,
                strips);
    }

    public double thickness() {
        return section.thickness();
    }

    public double modulus() {
        return section.modulus();
    }

    public double nu() {
        return section.nu();
    }

    /** The columns that bear at a point, then the props. */
    public List<Point> heldPoints() {
        if (props.isEmpty() && joints.isEmpty()) {
            return columns;
        }
        Set<Point> spread = footprints().stream().map(Joint::at).collect(Collectors.toSet());
        return Stream.concat(columns.stream().filter(at -> !spread.contains(at)), props.stream())
                .toList();
    }

    /** The joints that bear on their whole section. One under a beam or a wall bears on that, at a point. */
    public List<Joint> footprints() {
        return joints.stream()
                .filter(joint -> lines.stream().noneMatch(line -> line.curve().contains(joint.at())))
                .toList();
    }

    /** D. */
    public double rigidity() {
        return section.rigidity();
    }

    /** Half the width over which moments are averaged at a singular point: h, or less on a plate far too thick for its span. */
    public double singularRadius() {
        Box bounds = region.bounds();
        return Math.min(thickness(), Math.min(bounds.width(), bounds.height()) / 4);
    }

    /** The same concrete on other lines and props, all of which hold it down. */
    public Plate heldOn(List<SupportLine> otherLines, List<Point> otherProps) {
        return new Plate(
                region, otherLines, columns, joints, otherProps, Corners.HELD, section, zones, variation, give, strips);
    }

    /** With its corners held down. */
    public Plate held() {
        return heldOn(lines, props);
    }

    public Plate withNu(double nu) {
        return new Plate(
                region,
                lines,
                columns,
                joints,
                props,
                corners,
                section.withNu(nu),
                zones.stream()
                        .map(zone -> new Zone(zone.region, zone.section.withNu(nu)))
                        .toList(),
                variation,
                give,
                strips);
    }

    public Plate with(Variation other) {
        return new Plate(region, lines, columns, joints, props, corners, section, zones, other, give, strips);
    }

    public Plate onSprings(Give other) {
        return new Plate(region, lines, columns, joints, props, corners, section, zones, variation, other, strips);
    }

    public PlateSection sectionAt(Point point) {
        for (Zone zone : zones) {
            if (zone.region.bounds().contains(point) && zone.region.contains(point)) {
                return zone.section;
            }
        }
        return section;
    }

    public Rigidity rigidityAt(Point point) {
        return variation == null ? sectionAt(point).rigidities() : variation.at(point, sectionAt(point));
    }

    /** The length over which the solution varies: about the short side of a panel. */
    public double span() {
        double limits = 0;
        for (Curve line : limits()) {
            limits += line.length();
        }
        Box bounds = region.bounds();
        double area = region.area();
        double panel =
                Math.min(4.0001 * area / limits, Math.sqrt(area / Math.max(1, (columns.size() + props.size()) / 2.0)));
        return Math.min(panel, Math.min(bounds.width(), bounds.height()));
    }

    /** Every line at which the smooth solution stops: the edges, and the supports that are not on one. */
    public List<Curve> limits() {
        List<Curve> limits = new ArrayList<>(
                region.isRectilinear()
                        ? region.borders().stream().map(Border::line).toList()
                        : region.edges());
        lines.stream()
                .map(SupportLine::curve)
                .filter(line -> region.asEdge(line).isEmpty())
                .forEach(limits::add);
        return limits;
    }

    /** Those of a plate with no arc. */
    public List<Segment> barriers() {
        return limits().stream().map(Curve::straight).toList();
    }

    /** The same plate on other concrete and lines. */
    public Plate on(Region otherRegion, List<SupportLine> otherLines) {
        return new Plate(
                otherRegion, otherLines, columns, joints, props, corners, section, zones, variation, give, strips);
    }
}
