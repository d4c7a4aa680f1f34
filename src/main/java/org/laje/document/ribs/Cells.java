package org.laje.document.ribs;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The kinds of figure that the tables of ribs share. */
final class Cells {
    private Cells() {}

    static Text count(int count) {
        return Text.literal(String.valueOf(count));
    }

    static Text diameter(double metres) {
        return language -> language.number(Unit.MM.fromBase(metres));
    }

    /** "x = 1.00; 2.00", each once and in order. */
    static Text levels(Axis axis, Stream<Double> levels) {
        List<Long> centimetres =
                levels.map(level -> Math.round(100 * level)).distinct().sorted().toList();
        return language -> Words.of(axis) + " = "
                + centimetres.stream()
                        .map(level -> language.fixed(level / 100.0, 2))
                        .collect(Collectors.joining("; "));
    }

    static Text between(Axis axis, double low, double high) {
        return high - low < 0.005
                ? levels(axis, Stream.of(low))
                : language ->
                        language.text("bars.between", Words.of(axis), language.fixed(low, 2), language.fixed(high, 2));
    }
}
