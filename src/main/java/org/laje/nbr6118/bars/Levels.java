package org.laje.nbr6118.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where the bars of a group lie, across their direction. */
record Levels(double first, double pitch, int count, double spacing) {
    private static final double TIE = 1e-4;

    /** Evenly over a width, no further apart than their spacing. */
    static Levels over(double low, double high, double spacing) {
        int count = (int) Math.max(0, Math.ceil((high - low) / spacing - TIE));
        double pitch = (high - low) / Math.max(1, count);
        return new Levels(low + pitch / 2, pitch, count, spacing);
    }

    List<Double> all() {
        return IntStream.range(0, count).mapToObj(k -> first + k * pitch).toList();
    }

    /** At least as many, moved into the gaps of other bars; as they are if their spacing does not suit those gaps. */
    List<Double> between(Levels under) {
        double ratio = spacing / under.spacing;
        if (count == 0
                || under.count == 0
                || DoubleStream.of(0.5, 1, 2).noneMatch(suited -> Math.abs(ratio - suited) < TIE)) {
            return all();
        }
        double middle = first + pitch * (count - 1) / 2;
        double gaps = (middle - under.first) / under.pitch - 0.5;
        List<Double> free = new ArrayList<>();
        // From the gap nearest the middle outward; if two are as near, from both.
        for (int way = -1; way <= 1; way += 2) {
            double start = Math.floor(gaps + 0.5 + way * TIE);
            for (int k = 0; k <= count; k++) {
                double centre = under.first + under.pitch * (start + 0.5 + way * k * Math.max(1, Math.rint(ratio)));
                free.addAll(
                        ratio < 0.75 ? List.of(centre - under.pitch / 6, centre + under.pitch / 6) : List.of(centre));
            }
        }
        List<Double> nearest = free.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(level -> Math.abs(level - middle)))
                .toList();
        double reach = Math.abs(nearest.get(count - 1) - middle) + TIE;
        return nearest.stream()
                .filter(level -> Math.abs(level - middle) < reach)
                .sorted()
                .toList();
    }
}
