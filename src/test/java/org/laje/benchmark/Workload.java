package org.laje.benchmark;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laje.Slabs;
import org.laje.file.Examples;
import org.laje.model.Slab;

/** The slabs that are timed. */
public enum Workload {
    CLAMPED,
    BEDROOM,
    CRACKED_ROOM,
    WALLS_3,
    WALLS_30,
    L,
    OPENINGS_1,
    OPENINGS_10,
    COLUMNS_4,
    COLUMNS_20,
    FLAT_16,
    FLAT_60,
    STRIP,
    TRAPEZOID,
    CIRCLE,
    FORTY_SIDES,
    LATTICE,
    WAFFLE;

    private static final String FLOOR =
            "{'type': 'area', 'q_kN_m2': 1}, {'type': 'area', 'action': 'imposed', 'q_kN_m2': 1.5}";
    private static final String RIB = "{'spacing_cm': 80, 'width_cm': 12.5, 'topWidth_cm': 22.5}";

    public Slab slab() {
        return switch (this) {
            case CLAMPED -> Slabs.loaded("CCCC", "");
            case WALLS_3 ->
                Slabs.loaded("SCSC", String.join(", ", wall(1.5, 0, 1.5, 3), wall(0, 3, 4, 3), wall(2.5, 3, 2.5, 6)));
            case WALLS_30 ->
                Slabs.loaded(
                        "SCSC",
                        list(
                                15,
                                k -> wall(0.2 + 0.25 * k, 0, 0.2 + 0.25 * k, 1 + 0.3 * k) + ", "
                                        + wall(0.1 + 0.2 * k, 0.3 + 0.38 * k, 4, 0.3 + 0.38 * k)));
            case LATTICE ->
                Slabs.parse(
                        "'geometry': {'lx_m': 3.5, 'ly_m': 4.5, 'h_cm': 16, 'edges': 'SSSS'}, 'loads': [" + FLOOR
                                + "], 'system': {'type': 'lattice', 'along': 'x', 'flange_cm': 4, 'spacing_cm': 43, 'filler_kN_m3': 0.15}");
            case WAFFLE ->
                Slabs.parse("'geometry': {'lx_m': 8, 'ly_m': 9, 'h_cm': 40, 'edges': 'SSSS'}, 'loads': [" + FLOOR
                        + "], 'system': {'type': 'ribbed', 'flange_cm': 5, 'ribs': {'x': " + RIB + ", 'y': " + RIB
                        + "}}");
            case CRACKED_ROOM ->
                Slabs.parse("'geometry': {'lx_m': 5.5, 'ly_m': 6.5, 'h_cm': 11, 'edges': 'CSSS'}, 'loads': [" + FLOOR
                        + "]");
            case BEDROOM -> Examples.open("bedroom");
            case L -> Examples.open("l-slab");
            case OPENINGS_1 -> Examples.open("stair-opening");
            case OPENINGS_10 ->
                Slabs.parse("'geometry': {'lx_m': 12, 'ly_m': 8, 'h_cm': 25, 'edges': 'SSCC', 'openings': ["
                        + list(10, k -> opening(1 + 2.2 * (k % 5), k < 5 ? 2 : 5)) + "]}");
            case COLUMNS_4 -> Examples.open("on-columns");
            case COLUMNS_20 ->
                Slabs.parse("'geometry': {'lx_m': 20, 'ly_m': 16, 'h_cm': 20, 'edges': 'FFFF', 'columns': ["
                        + list(20, k -> "{'at_m': [" + (1 + 4.5 * (k % 5)) + ", " + (1 + 4.6 * (k % 4)) + "]}") + "]}");
            case FLAT_16 -> flat(4, 4);
            case FLAT_60 -> flat(10, 6);
            case STRIP -> Slabs.parse("'geometry': {'lx_m': 2, 'ly_m': 40, 'h_cm': 10, 'edges': 'CCSS'}");
            case TRAPEZOID ->
                Slabs.parse("'geometry': {'h_cm': 12, " + Slabs.outline("simple", 0, 0, 5, 0, 5, 4.5, 0, 3.2)
                        + "}, 'loads': [" + wall(2, 0, 2, 3.72) + "]");
            case CIRCLE ->
                Slabs.parse("'geometry': {'h_cm': 14, 'outline': ["
                        + list(2, k -> "{'at_m': [" + 6 * k + ", 0], 'edge': 'simple', 'bulge': 1}") + "]}");
            case FORTY_SIDES ->
                Slabs.parse("'geometry': {'h_cm': 30, 'outline': ["
                        + list(
                                40,
                                k -> "{'at_m': [" + 9 * Math.cos(Math.PI * k / 20) + ", "
                                        + 7 * Math.sin(Math.PI * k / 20) + "], 'edge': 'simple'}")
                        + "], 'openings': [" + list(10, k -> opening(2.6 * (k % 5) - 5.6, k < 5 ? -3 : 2)) + "]}");
        };
    }

    /** An office floor on monolithic columns, in bays of 5.4 by 5 m, with studs allowed. */
    private static Slab flat(int alongX, int alongY) {
        String storey = "{'height_m': 2.9}";
        return Slabs.parse(
                "'geometry': {'lx_m': " + (5.4 * alongX - 5) + ", 'ly_m': " + (5 * alongY - 4.6)
                        + ", 'h_cm': 20, 'edges': 'FFFF', 'columns': ["
                        + list(
                                alongX * alongY,
                                k -> "{'at_m': [" + (0.2 + 5.4 * (k % alongX)) + ", "
                                        + (0.2 + 5 * Math.floorDiv(k, alongX)) + "], 'size_cm': [40, 40], 'below': "
                                        + storey + ", 'above': " + storey + "}")
                        + "]}, 'material': {'fck_MPa': 30}, 'design': {'punchingSteel': 'studs'}, 'loads': [{'type': 'area', 'q_kN_m2': 1}, {'type': 'area', 'action': 'imposed', 'q_kN_m2': 2.5}]");
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }

    private static String opening(double x, double y) {
        return "{'from_m': [" + x + ", " + y + "], 'to_m': [" + (x + 0.8) + ", " + (y + 0.8) + "]}";
    }

    private static String wall(double x0, double y0, double x1, double y1) {
        return "{'type': 'wall', 'height_m': 2.8, 'weight_kN_m2': 1.5, 'from_m': [" + x0 + ", " + y0 + "], 'to_m': ["
                + x1 + ", " + y1 + "]}";
    }
}
