package org.laje.nbr6118.section;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.laje.formula.Expression;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.Slab;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Layout;
import org.laje.text.Unit;

/** The section at each point of a slab, and the materials that all of them share. */
public final class Sections {
    private static final double ON_STEP = 10 * Point.SAME;

    private final Durability durability;
    private final Strengths strengths;
    private final Expression modulus;
    private final List<Part> parts;
    private final Section base;

    /** Concrete of one section. {@code zone} counts from 0 in the file's order, and is {@link #NO_ZONE} for the rest. */
    public record Part(Region region, Section section, int zone) {
        public static final int NO_ZONE = -1;

        public double thickness() {
            return section.thickness();
        }
    }

    /** {@code modulus} is the analysis's, in MPa. */
    public Sections(Slab slab, Layout layout, Expression modulus) {
        DesignOptions options = slab.options().design();
        this.durability = Durability.of(options.exposure());
        this.strengths = new Strengths(slab.material().fck(), options.steel(), options.edition());
        this.modulus = modulus;
        double cover = Objects.requireNonNullElse(options.cover(), Unit.MM.toBase(durability.cover()));
        this.base = new SolidSection(layout.outsideZones().thickness(), cover, strengths);
        this.parts = IntStream.range(Part.NO_ZONE, layout.zones().size())
                .mapToObj(zone -> {
                    Layout.Part part = zone == Part.NO_ZONE
                            ? layout.outsideZones()
                            : layout.zones().get(zone);
                    return new Part(part.region(), new SolidSection(part.thickness(), cover, strengths), zone);
                })
                .filter(part -> part.region.area() > Point.SAME)
                .toList();
    }

    /** On a step, the thinner side's. A point off the concrete gets the nearest section. */
    public Section at(Point point) {
        return partAt(point).section;
    }

    /** As {@link #at}. */
    public Part partAt(Point point) {
        return parts.size() == 1
                ? parts.get(0)
                : Collections.min(
                        parts,
                        Comparator.comparingDouble((Part part) -> Math.max(ON_STEP, part.region.distanceTo(point)))
                                .thenComparingDouble(Part::thickness));
    }

    /** The point itself; or, on a step, where the moments jump, one just inside each part that meets there, the thinnest first. */
    public List<Point> sidesAt(Point point) {
        List<Part> meeting = parts.size() == 1
                ? parts
                : parts.stream()
                        .filter(part -> part.region.distanceTo(point) <= ON_STEP)
                        .sorted(Comparator.comparingDouble(Part::thickness))
                        .toList();
        return meeting.size() < 2
                ? List.of(point)
                : meeting.stream().map(part -> inside(part.region, point)).toList();
    }

    private static Point inside(Region region, Point point) {
        return IntStream.range(0, 16)
                .mapToObj(k -> point.plus(Point.unit(k * Math.PI / 8).times(300 * ON_STEP)))
                .filter(region::contains)
                .max(Comparator.comparingDouble(
                        near -> region.nearestOnEdge(near).distanceTo(near)))
                .orElse(point);
    }

    /** The concrete outside the zones, if there is any, and then each zone. */
    public List<Part> parts() {
        return parts;
    }

    /** Those with concrete in a region, cut to it. A slab of one thickness gives the region as it is. */
    public List<Part> partsIn(Region region) {
        return parts.stream()
                .map(part -> new Part(parts.size() == 1 ? region : part.region.within(region), part.section, part.zone))
                .filter(part -> part.region.area() > 100 * Point.SAME)
                .toList();
    }

    /** The slab's own, outside its zones. A thicker zone projects below it, and a thinner one is sunk into its top. */
    public Section base() {
        return base;
    }

    public Section thinnest() {
        return Collections.min(parts, Comparator.comparingDouble(Part::thickness)).section;
    }

    /** Of the concrete over a part of the plan. */
    public double volume(Region region) {
        return partsIn(region).stream()
                .mapToDouble(part -> part.region.area() * part.thickness())
                .sum();
    }

    public Strengths strengths() {
        return strengths;
    }

    public Durability durability() {
        return durability;
    }

    /** In MPa. */
    public Expression modulus() {
        return modulus;
    }
}
