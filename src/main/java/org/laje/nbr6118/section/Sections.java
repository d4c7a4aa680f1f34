package org.laje.nbr6118.section;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.geometry.Location;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.Slab;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Layout;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Profile;
import org.laje.text.Unit;

/** The section at each point of a slab, and the materials that all of them share. */
public final class Sections {
    private static final double ON_STEP = 10 * Point.SAME;

    private final Durability durability;
    private final Strengths strengths;
    private final Expression modulus;
    private final List<Part> parts;
    private final Section base;
    private final RibbedSection.Details details;

    /** Concrete of one section. {@code zone} counts from 0 in the file's order and goes on through the bands of doubled ribs; it is {@link #NO_ZONE} for the rest. */
    public record Part(Region region, Section section, int zone) {
        public static final int NO_ZONE = -1;

        public double thickness() {
            return section.thickness();
        }
    }

    /**
     * @param modulus the analysis's, in MPa
     * @param sagging the distance between a rib's points of no moment
     * @param stirrup the diameter of the ribs' stirrups; 0 if they have none
     */
    public Sections(Slab slab, Layout layout, Expression modulus, double sagging, double stirrup) {
        DesignOptions options = slab.options().design();
        this.durability = Durability.of(options.exposure());
        this.strengths = new Strengths(slab.material(), options.steel(), options.edition());
        this.modulus = modulus;
        double soffit = soffitCover(slab);
        double cover = isPrecast(slab) ? Math.max(soffit, Unit.MM.toBase(durability.cover())) : soffit;
        this.details = new RibbedSection.Details(cover, soffit, stirrup, sagging);
        Map<Profile, Section> alike = new HashMap<>();
        Function<Profile, Section> section = profile -> alike.computeIfAbsent(
                profile,
                key -> key.hasRibs()
                        ? new RibbedSection(key, details, strengths)
                        : new SolidSection(key.thickness(), cover, strengths));
        this.base = section.apply(layout.profile());
        List<Layout.Part> special = layout.specialParts();
        this.parts = IntStream.range(Part.NO_ZONE, special.size())
                .mapToObj(zone -> {
                    Layout.Part part = zone == Part.NO_ZONE ? layout.outsideZones() : special.get(zone);
                    return new Part(part.region(), section.apply(part.profile()), zone);
                })
                .filter(part -> part.region.area() > Point.SAME)
                .toList();
    }

    /** The nominal cover of the bottom bars: the one given, or the least for the exposure class. */
    public static double soffitCover(Slab slab) {
        return Objects.requireNonNullElse(slab.options().design().cover(), Unit.MM.toBase(usualCover(slab)));
    }

    /** In mm. A factory's joists take 5 mm less than concrete cast on site (7.4.7.4). */
    public static double usualCover(Slab slab) {
        return Durability.of(slab.options().design().exposure()).cover() - (isPrecast(slab) ? 5 : 0);
    }

    private static boolean isPrecast(Slab slab) {
        return slab.system() instanceof FloorSystem.Joists;
    }

    /** The diameter of the ribs' stirrups, for which their bars leave room; 0 if they have none. */
    public double stirrup() {
        return details.stirrup();
    }

    /** On a step, that of the side with less concrete. A point off the concrete gets the nearest section. */
    public Section at(Point point) {
        return partAt(point).section;
    }

    /** As {@link #at}. */
    public Part partAt(Point point) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Part only = null;
        int near = 0;
        for (Part part : parts) {
            if (part.zone != Part.NO_ZONE && part.region.bounds().distanceTo(point) <= ON_STEP) {
                only = part;
                near++;
            }
        }
        // Most points are far from any step, and measuring the distance to every part is slow.
        if (near == 0
                && parts.get(0).zone == Part.NO_ZONE
                && parts.get(0).region.locate(point) == Location.INSIDE) {
            return parts.get(0);
        }
        if (near == 1
                && only != null
                && only.region.isBox()
                && only.region.bounds().grown(-2 * ON_STEP).contains(point)) {
            return only;
        }
        return Collections.min(
                parts,
                Comparator.comparingDouble((Part part) -> Math.max(ON_STEP, part.region.distanceTo(point)))
                        .thenComparingDouble(part -> part.section.volume()));
    }

    /** The point itself; or, on a step, where the moments jump, one just inside each part that meets there, the lightest first. */
    public List<Point> sidesAt(Point point) {
        List<Part> meeting = parts.size() == 1
                ? parts
                : parts.stream()
                        .filter(part -> part.region.distanceTo(point) <= ON_STEP)
                        .sorted(Comparator.comparingDouble(part -> part.section.volume()))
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

    /** The one with a profile; of a beam's, with a centimetre for its stirrups and its greater cover. */
    public Section of(Profile profile) {
        return parts.stream()
                .map(Part::section)
                .filter(section -> section.profile().equals(profile))
                .findFirst()
                .orElseGet(() -> profile.hasRibs()
                        ? new RibbedSection(
                                profile,
                                new RibbedSection.Details(details.cover(), details.cover(), 0.01, Double.MAX_VALUE),
                                strengths)
                        : new SolidSection(profile.thickness(), details.cover(), strengths));
    }

    /** The concrete outside the zones, if there is any, and then each zone. */
    public List<Part> parts() {
        return parts;
    }

    /** In a ribbed slab, the solid parts, with those of one section that touch made one: the user cannot draw a ring or a cross as one zone. */
    public List<Part> solidAmongRibs(Region slab) {
        return parts.stream()
                .filter(part ->
                        base.profile().hasRibs() && !part.section.profile().hasRibs())
                .collect(Collectors.toMap(Part::section, part -> part, (one, other) -> one, LinkedHashMap::new))
                .values()
                .stream()
                .map(first -> new Part(
                        parts.stream()
                                .filter(other -> !other.section.equals(first.section))
                                .map(Part::region)
                                .reduce(slab, Region::without),
                        first.section,
                        first.zone))
                .toList();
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

    /** Of those that a line runs through, and no thicker than the slab's own. */
    public Section thinnestAlong(Segment line) {
        return parts.stream()
                .filter(part -> part.thickness() < base.thickness()
                        && part.region.partsOf(line).stream().anyMatch(some -> some.length() > 0.01))
                .map(Part::section)
                .min(Comparator.comparingDouble(Section::thickness))
                .orElse(base);
    }

    public Section thinnest() {
        return Collections.min(parts, Comparator.comparingDouble(Part::thickness)).section;
    }

    /** The least moment on a metre that any part carries with no bars, along any that it has. */
    public double leastPlainMoment() {
        return parts.stream()
                .map(Part::section)
                .flatMapToDouble(section -> Stream.of(BarLayer.values())
                        .map(section::cut)
                        .filter(cut -> cut.isRib() == section.profile().hasRibs())
                        .mapToDouble(CrossSection::plainMoment))
                .min()
                .orElseThrow();
    }

    /** Of the concrete over a part of the plan. */
    public double volume(Region region) {
        return partsIn(region).stream()
                .mapToDouble(part -> part.region.area() * part.section.volume())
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
