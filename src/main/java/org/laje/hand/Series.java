package org.laje.hand;

import java.util.List;

/**
 * How a series builds up at the centre.
 *
 * @param first its first few terms
 * @param partialSums after 1, 2, 3 … terms in each direction
 */
public record Series(List<Term> first, List<Sum> partialSums) {
    /** A deflection and two moments, in base units. */
    public record Sum(double w, double mx, double my) {
        static final Sum ZERO = new Sum(0, 0, 0);

        Sum plus(Sum other, double factor) {
            return new Sum(w + factor * other.w, mx + factor * other.mx, my + factor * other.my);
        }

        /** Whether adding this changes none of the total's three values by more than a share. */
        boolean isWithin(double share, Sum total) {
            double least = 0.01 * Math.max(Math.abs(total.mx), Math.abs(total.my));
            return Math.abs(w) <= share * Math.abs(total.w)
                    && Math.abs(mx) <= share * Math.max(least, Math.abs(total.mx))
                    && Math.abs(my) <= share * Math.max(least, Math.abs(total.my));
        }
    }

    /** One term, by its indices, with the load's amplitude in kN/m². */
    public record Term(String indices, double load, Sum sum) {}
}
