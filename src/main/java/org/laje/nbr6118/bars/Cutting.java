package org.laje.nbr6118.bars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.laje.geometry.Curve;

/** Makes a bar that can be cut from a line and its two ends: a round length, and in lapped pieces if it would pass 12 m. */
public final class Cutting {
    private static final double LONGEST_BAR = 11.9;

    private Cutting() {}

    /** Empty if the ends leave nothing of it. */
    public static List<Bar> of(Curve line, Anchorage.End start, Anchorage.End end, double lap) {
        double length = line.length() + start.beyond() + end.beyond();
        double longest =
                LONGEST_BAR - Math.max(start.hook().centimetres(), end.hook().centimetres()) / 50.0;
        int pieces = length <= longest ? 1 : (int) Math.ceil((length - lap) / Math.max(1, longest - lap));
        double piece = (length + (pieces - 1) * lap) / pieces;
        List<Bar> bars = new ArrayList<>();
        for (int k = 0; k < pieces && length > 0.06; k++) {
            double from = k * (piece - lap) - start.beyond();
            bars.add(rounded(
                    line,
                    from,
                    from + piece,
                    k == 0 ? start : Anchorage.End.IN_THE_SLAB,
                    k == pieces - 1 ? end : Anchorage.End.IN_THE_SLAB));
        }
        return bars;
    }

    /** The end that gives most readily makes up the length; two alike share it, so that symmetric bars stay so. */
    private static Bar rounded(Curve line, double from, double to, Anchorage.End start, Anchorage.End end) {
        Anchorage.Give give = Collections.min(List.of(start.give(), end.give()));
        double first = start.give() != give ? 0 : end.give() == give ? 0.5 : 1;
        int hooks = start.hook().centimetres() + end.hook().centimetres();
        int straight = give == Anchorage.Give.STOPS_SHORT
                ? (int) Math.floor(100 * (to - from) + 0.01)
                : Hook.inCentimetres(to - from);
        int lacking = Math.floorMod(-(straight + hooks), Bar.LENGTH_STEP);
        int toEachHook = give != Anchorage.Give.LONGER_HOOK ? 0 : first == 0.5 ? lacking / 2 : Math.min(2, lacking);
        int atStart = first > 0 ? toEachHook : 0;
        int atEnd = first < 1 ? toEachHook : 0;
        straight += give == Anchorage.Give.STOPS_SHORT && lacking > 0
                ? lacking - Bar.LENGTH_STEP
                : lacking - atStart - atEnd;
        double more = straight / 100.0 - (to - from);
        return new Bar(
                part(line, from - first * more, to + (1 - first) * more),
                start.hook().longer(atStart),
                end.hook().longer(atEnd));
    }

    /** Between two distances from a line's start, which may lie beyond its ends. */
    private static Curve part(Curve line, double from, double to) {
        double length = line.length();
        return Curve.of(
                line.at(from / length), line.at(to / length), Math.tan(Math.atan(line.bulge()) * (to - from) / length));
    }
}
