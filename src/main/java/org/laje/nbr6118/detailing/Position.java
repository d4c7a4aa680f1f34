package org.laje.nbr6118.detailing;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Bars;

/** One line of the schedule, N{@code number}: bars that are all alike, or that vary in length. Lengths of one bar are in centimetres. */
public record Position(int number, List<BarSet> sets) {
    public String name() {
        return "N" + number;
    }

    public double diameter() {
        return sets.get(0).diameter();
    }

    public Stream<Bar> bars() {
        return sets.stream().flatMap(set -> set.bars().stream());
    }

    public int count() {
        return (int) bars().count();
    }

    public IntSummaryStatistics lengths() {
        return bars().mapToInt(Bar::length).summaryStatistics();
    }

    /** In m. */
    public double totalLength() {
        return lengths().getSum() / 100.0;
    }

    /** In kg. */
    public double mass() {
        return totalLength() * Bars.mass(diameter());
    }
}
