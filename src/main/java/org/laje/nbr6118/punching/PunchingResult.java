package org.laje.nbr6118.punching;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laje.formula.Check;
import org.laje.formula.Step;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.model.structure.SupportId;
import org.laje.nbr6118.bending.Wish;
import org.laje.plate.Reactions;
import org.laje.text.Text;

/**
 * Punching at one column, short wall, re-entrant corner or end of a wall.
 *
 * @param id the name of its check
 * @param greatestForce the greatest design force, for when no contour was worked out
 * @param parts round the support itself; and round its drop panel, if that is checked
 */
public record PunchingResult(
        SupportId support, Point at, Position position, String id, double greatestForce, List<Part> parts) {
    /** Where the force acts. */
    public enum Position {
        INTERIOR,
        EDGE,
        CORNER,
        WALL_CORNER,
        WALL_END
    }

    /**
     * A contour's length in cm, and the stresses that act on it and that it resists with no reinforcement, in MPa.
     *
     * @param load what stresses it most, as magnitudes but for the moments' signs
     */
    public record Stress(double length, double acting, double resisted, Reactions.OnColumn load, List<Curve> line) {}

    /** The contours round one face. {@code wish} is for top bars that would do in place of its reinforcement, or of its failure. */
    public record Part(Check check, Map<Ring, Stress> contours, Optional<ShearSteel> steel, Optional<Wish> wish) {
        static Part notMade(String why, Text title) {
            return new Part(
                    Check.notMade("punching", "19.5", Text.of(why), title),
                    Map.of(),
                    Optional.empty(),
                    Optional.empty());
        }
    }

    /** The worst of its parts', with the steps of all. */
    public Check check() {
        Check worst = Collections.max(parts, Comparator.comparingDouble(part -> part.check.ratio())).check;
        List<Step> steps =
                parts.stream().flatMap(part -> part.check.steps().stream()).toList();
        return new Check(id, parts.get(0).check.title(), worst.clause(), steps, worst.ratio(), worst.advice(), false);
    }

    /** The one with such a contour; of two, that which is worse off. */
    public Optional<Part> part(Ring ring) {
        return parts.stream()
                .filter(part -> part.contours.containsKey(ring))
                .max(Comparator.comparingDouble(part -> part.check.ratio()));
    }

    public Optional<Stress> contour(Ring ring) {
        return part(ring).map(part -> part.contours.get(ring));
    }

    public Optional<Stress> face() {
        return contour(Ring.FACE);
    }

    public Optional<Stress> critical() {
        return contour(Ring.CRITICAL);
    }

    /** FSd and MSd, as they act on C′. */
    public Reactions.OnColumn load() {
        return critical().map(Stress::load).orElse(new Reactions.OnColumn(at, greatestForce));
    }

    public double force() {
        return load().force();
    }

    public List<ShearSteel> steel() {
        return parts.stream().flatMap(part -> part.steel.stream()).toList();
    }

    public boolean isAtColumn() {
        return support instanceof SupportId.OfColumn;
    }
}
