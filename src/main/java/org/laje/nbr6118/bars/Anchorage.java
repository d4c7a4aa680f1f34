package org.laje.nbr6118.bars;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.section.Strengths;
import org.laje.nbr6118.spans.Cantilever;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Field;

/** How bars take up their force, and how they end: within the slab, at a free border, at a step, or in a support. */
public final class Anchorage {
    private static final double PAST_AXIS = 0.04;

    /** Bond is poor in bars with more fresh concrete than this under them (9.3.1). */
    private static final double GOOD_BOND_HEIGHT = 0.3;

    /** In effective depths: the shift of the moment diagram in a slab with no stirrups (19.4.1). */
    private static final double SHIFT = 1.5;

    /** A bar ends on the chord of a curved support, up to this far from it. */
    private static final double ON_SUPPORT = 0.01;

    private static final int ALONG_SUPPORT = 7;

    private final Framing framing;
    private final Sections sections;
    private final Actions actions;
    private final Strengths strengths;
    private final Map<Bond, Step> lengths = new ConcurrentHashMap<>();
    private final Map<Face, Boolean> pulled = new ConcurrentHashMap<>();

    private record Bond(double diameter, boolean poor) {}

    private record Face(SupportLine support, boolean top) {}

    /**
     * How a bar ends.
     *
     * @param beyond how far it runs on past the point that was asked about; negative if it stops short
     * @param give what may be done there to round the bar's length
     */
    public record End(double beyond, Hook hook, Give give) {
        public static final End IN_THE_SLAB = new End(0, Hook.NONE, Give.RUNS_ON);
    }

    /** Best first. */
    public enum Give {
        RUNS_ON,
        LONGER_HOOK,
        STOPS_SHORT,
        DEEPER_IN_SUPPORT
    }

    /** {@code strengths} are those of the bars' own steel. */
    public Anchorage(Framing framing, Sections sections, Actions actions, Strengths strengths) {
        this.strengths = strengths;
        this.framing = framing;
        this.sections = sections;
        this.actions = actions;
    }

    /** lb of these diameters, in each kind of bond that was asked for. */
    public List<Step> steps(Set<Double> diameters) {
        return lengths.entrySet().stream()
                .filter(entry -> diameters.contains(entry.getKey().diameter))
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingDouble(Bond::diameter).thenComparing(Bond::poor)))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** lb, of a bar at the top or at the bottom face. */
    public Step length(Section section, double diameter, boolean top) {
        return length(diameter, top && section.thickness() - section.cover() - diameter / 2 > GOOD_BOND_HEIGHT);
    }

    /** How far from a point a straight bar must end for a share of its strength to count there: the shift and lb,nec (9.4.2.5). */
    public double reach(Section section, double diameter, boolean top, double depth, double share) {
        double full = length(section, diameter, top).base();
        return SHIFT * depth + Math.max(full * Math.min(1, share), least(full, diameter));
    }

    /** The inverse of {@link #reach}. */
    double share(Section section, double diameter, boolean top, double depth, double distance) {
        double full = length(section, diameter, top).base();
        double bonded = distance - SHIFT * depth + Point.SAME;
        return bonded < least(full, diameter) ? 0 : Math.min(1, bonded / full);
    }

    /** Of bars that are all lapped at one section (9.5.2.2). */
    public double lap(Section section, double diameter, boolean top) {
        return 2 * length(section, diameter, top).base();
    }

    public Optional<SupportLine> supportAt(Point border) {
        return framing.lines().stream()
                .filter(line -> line.curve().distanceTo(border) < ON_SUPPORT)
                .min(Comparator.comparingDouble(line -> line.curve().distanceTo(border)));
    }

    /** The end of a bar that leaves the concrete at a point, running one way. */
    public End atBorder(Point border, Point way, double diameter, boolean top) {
        Section section = sections.at(border.minus(way.times(ON_SUPPORT)));
        return framing.lines().stream()
                .filter(line ->
                        line.curve().distanceTo(border) < ON_SUPPORT && squareness(line.curve(), border, way) > 0.02)
                .min(Comparator.comparingDouble(line -> line.curve().distanceTo(border)))
                .map(support -> inSupport(support, section, border, way, diameter, top))
                .orElseGet(() -> atFace(section, diameter, true, -section.cover()));
    }

    /** The end of a rib's bottom bar at a support with slab beyond: past the axis by 10∅, or by lb where it is in tension there. */
    public End overSupport(SupportLine line, Section section, double diameter) {
        double beyond = isPulled(line, false) ? length(section, diameter, false).base() : 10 * diameter;
        return new End(beyond, Hook.NONE, Give.RUNS_ON);
    }

    /** At a face of the concrete, from which the cover keeps it. */
    End atFace(Section section, double diameter, boolean hooked, double beyond) {
        return new End(beyond, hooked ? Hook.within(forHooks(section), diameter) : Hook.NONE, Give.STOPS_SHORT);
    }

    /** At the side of a zone that projects below the slab: bent up into the slab, to its top bars. */
    End atSideOfZone(Section section, double diameter) {
        Hook least = Hook.within(between(section), diameter);
        int leg = (int) Math.floor(100 * between(section) + 0.01);
        return new End(
                -section.cover(),
                least.bend() == Hook.Bend.SQUARE ? new Hook(Hook.Bend.SQUARE, leg) : least,
                Give.STOPS_SHORT);
    }

    /** The U that a top bar needs with so much room to anchor in; empty if an ordinary hook, at 0.7 lb, will do (9.4.2.5). */
    Optional<Hook> returning(Section section, double diameter, double room) {
        double full = length(section, diameter, true).base();
        double straight = room - section.cover();
        return straight >= 0.7 * full
                ? Optional.empty()
                : Optional.of(new Hook(
                        Hook.Bend.U, Hook.inCentimetres(Math.max(full - straight, forHooks(section) + 8 * diameter))));
    }

    /** A thicker zone leaves hooks as they are beside it, so that one position serves both. */
    private double forHooks(Section section) {
        return Math.min(between(section), between(sections.base()));
    }

    /** The depth between the covers. */
    public static double between(Section section) {
        return Math.max(0.02, section.thickness() - 2 * section.cover());
    }

    /**
     * Every bar passes the axis by 4 cm (20.1). One in tension there is anchored beyond it: down the beam, or in the slab that fixes the
     * side, and a cantilever's as far as that is long, since the hogging dies out no sooner.
     */
    private End inSupport(SupportLine line, Section section, Point border, Point way, double diameter, boolean top) {
        double toAxis = framing.layout().beyondLine(line.id());
        double past = (PAST_AXIS + toAxis) / Math.max(0.5, squareness(line.curve(), border, way));
        double full = length(section, diameter, top).base();
        if (line.support().resistsTurning()) {
            double cantilever = cantileverAt(border.minus(way.times(ON_SUPPORT)), way);
            boolean guards = cantilever > 0 && sections.strengths().edition() == DesignOptions.Edition.NBR_2026;
            double beyond =
                    top ? Math.max(full, cantilever + toAxis) : guards || isPulled(line, false) ? full : 10 * diameter;
            return new End(Math.max(past, beyond), Hook.NONE, Give.RUNS_ON);
        }
        if (isPulled(line, top)) {
            if (!line.support().isBeam()) {
                return new End(Math.max(past, full), Hook.NONE, Give.RUNS_ON);
            }
            if (top) {
                double depth =
                        line.support() instanceof Support.BeamSection beam ? beam.depth() : Double.POSITIVE_INFINITY;
                double leg = Math.min(
                        length(diameter, depth - section.cover() > GOOD_BOND_HEIGHT)
                                        .base()
                                - past,
                        depth - 2 * section.cover() - 0.05);
                Hook least = Hook.within(leg, diameter);
                return new End(
                        past,
                        least.bend() == Hook.Bend.SQUARE ? new Hook(Hook.Bend.SQUARE, Hook.inCentimetres(leg)) : least,
                        Give.LONGER_HOOK);
            }
        }
        Hook hook = Hook.within(forHooks(section), diameter);
        boolean spare = hook.bend() == Hook.Bend.HALF_TURN || hook.centimetres() + 2 <= 100 * forHooks(section);
        return new End(past, hook, spare ? Give.LONGER_HOOK : Give.DEEPER_IN_SUPPORT);
    }

    /** The length of the longest cantilever that runs this way from a fixed side at a point; 0 if there is none. */
    private double cantileverAt(Point inside, Point way) {
        return framing.cantilevers().stream()
                .filter(cantilever -> !cantilever.hasBackSpan()
                        && cantilever.holds(inside)
                        && Math.abs(cantilever.tip().outward().dot(way)) > 0.5)
                .mapToDouble(Cantilever::length)
                .reduce(0, Math::max);
    }

    /** Whether the moment across a support is more than plain concrete carries at one face. */
    private boolean isPulled(SupportLine line, boolean top) {
        return pulled.computeIfAbsent(new Face(line, top), face -> {
            Envelope envelope = actions.envelope(Combination.ULTIMATE);
            return IntStream.range(0, ALONG_SUPPORT)
                    .mapToDouble(k -> (k + 0.5) / ALONG_SUPPORT)
                    .anyMatch(share -> {
                        Point at = framing.region().nudgedInside(line.curve().at(share));
                        Point normal = line.curve().tangent(share).left();
                        double across = normal.angle();
                        Axis axis = framing.layout()
                                .system()
                                .onlyWay()
                                .orElse(framing.axes().nearest(normal));
                        double plain =
                                sections.at(at).cut(BarLayer.of(top, axis)).plainMoment();
                        return envelope.solutions().stream()
                                .filter(solution -> !solution.isSingular(Field.MX, at))
                                .anyMatch(solution -> (top ? -1 : 1)
                                                * envelope.factorAt(at)
                                                * WoodArmer.along(solution.at(at), across)
                                        > plain);
                    });
        });
    }

    private Step length(double diameter, boolean poor) {
        return lengths.computeIfAbsent(new Bond(diameter, poor), bond -> strengths.anchorage(diameter, poor));
    }

    private static double least(double full, double diameter) {
        return Math.max(0.3 * full, Math.max(10 * diameter, 0.1));
    }

    /** The sine of the angle at which a bar meets a line. */
    private static double squareness(Curve line, Point at, Point way) {
        return Math.abs(line.tangent(line.shareOf(at)).cross(way));
    }
}
