package org.laje.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.laje.text.Language;
import org.laje.text.Unit;

/** The grades of NBR 7480, with the diameters in mm that are sold for slabs. */
public enum Steel {
    CA_50(500, 6.3, 8, 10, 12.5, 16, 20, 25, 32),
    CA_60(600, 4.2, 5, 6, 7, 8, 9.5, 10);

    private final double yield;
    private final String millimetres;

    Steel(double yield, double... millimetres) {
        this.yield = yield;
        this.millimetres =
                Arrays.stream(millimetres).mapToObj(Language.EN::number).collect(Collectors.joining(" "));
    }

    /** fyk. */
    public double strength() {
        return Unit.MPA.toBase(this.yield);
    }

    public List<Double> diameters() {
        return Arrays.stream(millimetres.split(" ", -1))
                .map(size -> Unit.MM.toBase(Double.parseDouble(size)))
                .toList();
    }

    public String title() {
        return name().replace('_', '-');
    }
}
