package org.laje.hand.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The integrals of virtual work over a span with drop panels, by Simpson's rule on each stretch. That is exact, since no integrand is more than cubic.
 *
 * @param span its number, from 1
 */
public record Flexibility(int span, List<Station> stations) {
    /**
     * One point of the rule.
     *
     * @param share ξ, of the span
     * @param weight g: Simpson's, times the reference rigidity over the one there
     * @param moment M0, that of the span simply supported
     */
    public record Station(double share, double weight, double moment) {
        /** Its terms of αe, β, αd, φe and φd. */
        public List<Double> terms() {
            double rest = 1 - share;
            return List.of(
                    weight * rest * rest,
                    weight * share * rest,
                    weight * share * share,
                    weight * moment * rest,
                    weight * moment * share);
        }
    }

    static Flexibility of(int span, Beam beam, List<FrameModel.Stretch> parts) {
        double from = parts.get(0).from();
        double to = parts.get(parts.size() - 1).to();
        double whole = beam.turning(to, from);
        List<Station> stations = new ArrayList<>();
        for (FrameModel.Stretch part : parts) {
            double weight = part.length()
                    / 6
                    * beam.reference().value()
                    / beam.rigidity(part).value();
            for (int k = 0; k <= 2; k++) {
                double at = part.from() + k * part.length() / 2;
                double share = (at - from) / (to - from);
                stations.add(new Station(share, k == 1 ? 4 * weight : weight, whole * share - beam.turning(at, from)));
            }
        }
        return new Flexibility(span, stations);
    }

    /** αe, β, αd, φe and φd. */
    public List<Double> sums() {
        return IntStream.range(0, 5)
                .mapToObj(k -> stations.stream()
                        .mapToDouble(station -> station.terms().get(k))
                        .sum())
                .toList();
    }
}
