package org.laje.ui.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.model.structure.Column;

/**
 * Like columns at the crossings of two sets of axes.
 *
 * @param model each column is this one, moved
 */
public record GridAxes(List<Double> xs, List<Double> ys, Column model) {
    private static final int MOST_BAYS = 30;

    /** The axes of a typed number of equal bays between two outer ones. Throws {@link InvalidInput}. */
    public static List<Double> equalBays(String typed, double first, double last) {
        double count = Range.FIGURE.parse(typed);
        if (count < 1 || count > MOST_BAYS || count != Math.rint(count)) {
            throw new InvalidInput("", "grid.error.count", MOST_BAYS);
        }
        if (last <= first) {
            throw new InvalidInput("", "grid.error.noRoom");
        }
        return IntStream.rangeClosed(0, (int) count)
                .mapToObj(k -> toMillimetre(first + (last - first) * k / count))
                .toList();
    }

    /** The axes of typed spacings, such as "5; 6,2; 5", from a first one. Throws {@link InvalidInput}. */
    public static List<Double> spacings(String typed, double first) {
        List<String> words =
                Pattern.compile("\\s*;\\s*|,?\\s+").splitAsStream(typed.strip()).toList();
        if (words.isEmpty() || words.size() > MOST_BAYS) {
            throw new InvalidInput("", "grid.error.spacings", MOST_BAYS);
        }
        List<Double> axes = new ArrayList<>(List.of(toMillimetre(first)));
        for (String word : words) {
            axes.add(toMillimetre(axes.get(axes.size() - 1) + Range.SPAN.parse(word)));
        }
        return axes;
    }

    public int crossings() {
        return xs.size() * ys.size();
    }

    /** Those whose axis is on the concrete, in the order of a formwork plan: the top row first, from the left. */
    public List<Column> on(Region slab) {
        return ys.stream()
                .sorted(Comparator.reverseOrder())
                .flatMap(y -> xs.stream().map(x -> new Point(x, y)))
                .filter(slab::contains)
                .map(model::movedTo)
                .toList();
    }

    private static double toMillimetre(double metres) {
        return Math.round(metres * 1000) / 1000.0;
    }
}
