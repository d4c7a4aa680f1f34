package org.laje.nbr6118.punching;

import java.util.List;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.bars.Bars;

/**
 * The studs or stirrups round one support: rails square to its face, with one on each ring.
 *
 * @param first from the face to the first ring
 * @param spacing from each ring to the next
 * @param apart from rail to rail, along the last ring
 * @param area Asw: what counts of one ring
 * @param resisted τRd3, in MPa
 */
public record ShearSteel(
        DesignOptions.PunchingSteel kind,
        double diameter,
        int rings,
        double first,
        double spacing,
        List<Rail> rails,
        double apart,
        double area,
        double resisted) {
    /** From one leg to the other. */
    public static final double STIRRUP_WIDTH = 0.08;

    /** One stud or stirrup, with the length of bar that it takes, in centimetres. */
    public record Piece(Point at, int length) {}

    /** From the face outward. */
    public record Rail(List<Piece> pieces) {
        public Segment line() {
            return new Segment(pieces.get(0).at, pieces.get(pieces.size() - 1).at);
        }
    }

    public List<Piece> pieces() {
        return rails.stream().flatMap(rail -> rail.pieces.stream()).toList();
    }

    /** From the face to the last ring. */
    public double reach() {
        return first + (rings - 1) * spacing;
    }

    /** In kg, without the studs' heads and rails. */
    public double mass() {
        return pieces().stream().mapToInt(Piece::length).sum() / 100.0 * Bars.mass(diameter);
    }
}
