package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.laje.Slabs;
import org.laje.model.Slab;

/** Seeded ordinary slabs, each of which can be drawn in any position. */
final class RandomSlabs {
    /** A turn or a mirror, and a shift. */
    record Move(boolean swap, int signX, int signY, double dx, double dy) {
        static final Move NONE = new Move(false, 1, 1, 0, 0);

        String pair(double x, double y) {
            return "[" + tidy(signX * (swap ? y : x) + dx) + ", " + tidy(signY * (swap ? x : y) + dy) + "]";
        }

        double bulge(double given) {
            return swap == (signX == signY) ? -given : given;
        }

        private static double tidy(double value) {
            return Math.round(value * 1e6) / 1e6;
        }
    }

    static final int KINDS = 16;

    private final Random random;
    private final Move move;
    private final double a;
    private final double b;
    private final int h;
    private final List<String> geometry = new ArrayList<>();
    private final List<String> loads = new ArrayList<>();

    private RandomSlabs(int seed, Move move, int thicker) {
        this.random = new Random(1_000_003L * seed + 17);
        this.move = move;
        this.a = between(3.5, 7);
        this.b = between(3.5, 7);
        this.h = 12 + random.nextInt(10) + thicker;
    }

    static Slab slab(int seed, Move move) {
        return new RandomSlabs(seed, move, 0).build(seed % KINDS, 1);
    }

    /** With so many centimetres more everywhere, and its finishes and imposed load multiplied. */
    static Slab changed(int seed, int thicker, double loadFactor) {
        return new RandomSlabs(seed, Move.NONE, thicker).build(seed % KINDS, loadFactor);
    }

    private Slab build(int kind, double loadFactor) {
        switch (kind) {
            case 0 -> rectangle(edge("SC"), edge("SCF"), edge("SC"), edge("SCF"));
            case 1 -> withColumn();
            case 2 -> flat();
            case 3 -> withBalcony();
            case 4 -> withOpening();
            case 5 -> lShaped("SC");
            case 6 -> lShaped("F");
            case 7 -> withWallsAndLoads();
            case 8 -> trapezoid();
            case 9 -> withZone();
            case 10 -> notched();
            case 11 -> partlyClamped();
            case 12 -> bowed();
            case 13 -> withRoundOpening();
            default -> monolithic(kind == 15);
        }
        loads.add(Designs.permanent(loadFactor * between(1, 2)));
        loads.add(Designs.imposed(loadFactor * between(1.5, 4)));
        return Slabs.parse(
                "'geometry': {'h_cm': " + h + ", " + String.join(", ", geometry) + "}, 'design': {'punchingSteel': '"
                        + (kind == 15 ? "studs" : "none") + "'}, 'loads': [" + String.join(", ", loads) + "]");
    }

    private void withColumn() {
        rectangle(edge("SC"), edge("SCF"), edge("SC"), edge("SF"));
        geometry.add("'columns': [" + column(between(0.5, a - 0.5), between(0.5, b - 0.5)) + "]");
    }

    private void flat() {
        rectangle("free", "free", "free", "free");
        double inX = between(0.2, 1.2);
        double inY = between(0.2, 1.2);
        geometry.add("'columns': ["
                + String.join(
                        ", ",
                        column(inX, inY),
                        column(a - between(0.2, 0.8), inY),
                        column(a - 0.2, b - between(0.2, 0.8)),
                        column(inX, b - 0.2))
                + "]");
    }

    private void withBalcony() {
        rectangle(edge("SF"), "free", edge("SF"), edge("SC"));
        double root = a - between(0.6, 1.6);
        geometry.add("'supports': [{" + ends(root, 0, root, b) + "}]");
    }

    private void withOpening() {
        rectangle(edge("SC"), edge("SC"), edge("SC"), edge("SCF"));
        geometry.add("'openings': [{"
                + ends(between(0.3, 1.5), between(0.3, 1.5), between(1.7, a - 0.5), between(1.7, b - 0.5)) + "}]");
    }

    private void lShaped(String inner) {
        double x = between(1, a - 0.5);
        double y = between(1, b - 0.5);
        outline(
                side(0, 0, edge("SC")),
                side(a, 0, edge("SF")),
                side(a, y, edge(inner)),
                side(x, y, edge(inner)),
                side(x, b, edge("SF")),
                side(0, b, edge("SC")));
    }

    private void withWallsAndLoads() {
        rectangle(edge("SC"), edge("SC"), edge("SC"), edge("SF"));
        double x = between(1.5, a - 1.5);
        geometry.add("'supports': [{" + ends(x, 0, x, random.nextBoolean() ? b : between(1.5, b - 1)) + "}]");
        loads.add("{'type': 'wall', 'height_m': 2.8, 'weight_kN_m2': 1.6, "
                + ends(between(0.2, 1), between(0.2, b), between(2, a), between(0.2, b)) + "}");
        loads.add("{'type': 'point', 'P_kN': 12, 'size_cm': [20, 20], 'at_m': "
                + move.pair(between(0.2, a - 0.2), between(0.2, b - 0.2)) + "}");
    }

    private void trapezoid() {
        outline(
                side(0, 0, edge("SC")),
                side(a, 0, edge("SC")),
                side(a - between(0, 1.5), b, edge("SCF")),
                side(between(0, 1), b - between(0.3, 1.5), edge("SC")));
    }

    private void withZone() {
        rectangle(edge("SC"), edge("SC"), edge("SC"), edge("SC"));
        double x = random.nextBoolean() ? 0 : between(0.6, 1.5);
        geometry.add("'zones': [{" + ends(x, 0, x + between(1, 1.5), between(1.2, 2.8)) + ", 'h_cm': "
                + (h + (random.nextBoolean() ? -3 : 6)) + "}]");
    }

    private void notched() {
        double x = a - between(0.1, 0.6);
        double y = b - between(0.1, 0.6);
        String inner = edge("SSF");
        outline(
                side(0, 0, edge("SC")),
                side(a, 0, edge("S")),
                side(a, y, inner),
                side(x, y, inner),
                side(x, b, edge("SC")),
                side(0, b, edge("SC")));
    }

    private void partlyClamped() {
        outline(
                side(0, 0, "clamped"),
                side(between(1, a - 1), 0, "simple"),
                side(a, 0, edge("SC")),
                side(a, b, edge("SCF")),
                side(0, b, edge("SC")));
    }

    private void bowed() {
        String arc = side(a, b, edge("SCF")).replace("}", ", 'bulge': " + move.bulge(between(0.1, 0.5)) + "}");
        outline(side(0, 0, edge("SC")), side(a, 0, edge("SC")), arc, side(0, b, edge("SC")));
    }

    private void withRoundOpening() {
        rectangle(edge("SC"), edge("SC"), edge("SC"), edge("SC"));
        geometry.add("'openings': [{'at_m': " + move.pair(between(1.2, a - 1.2), between(1.2, b - 1.2))
                + ", 'diameter_m': " + between(0.2, 1.6) + "}]");
    }

    /** Two bays, on columns that are flush with the edges or set back. */
    private void monolithic(boolean round) {
        double length = a + between(3, 5);
        double inX = random.nextBoolean() ? 0.2 : between(0.3, 1.2);
        double inY = random.nextBoolean() ? 0.2 : between(0.3, 0.9);
        outline(side(0, 0, "free"), side(length, 0, "free"), side(length, b, "free"), side(0, b, "free"));
        List<String> columns = new ArrayList<>();
        for (double x : List.of(inX, a, length - 0.2)) {
            for (double y : List.of(inY, b - 0.2)) {
                String column = round ? "{'at_m': " + move.pair(x, y) + ", 'diameter_cm': 40}" : column(x, y);
                columns.add(column.replace("}", ", 'below': {'height_m': 3}}"));
            }
        }
        geometry.add("'columns': " + columns);
    }

    private void rectangle(String bottom, String right, String top, String left) {
        outline(side(0, 0, bottom), side(a, 0, right), side(a, b, top), side(0, b, left));
    }

    private void outline(String... sides) {
        geometry.add("'outline': [" + String.join(", ", sides) + "]");
    }

    private String side(double x, double y, String edge) {
        return "{'at_m': " + move.pair(x, y) + ", 'edge': '" + edge + "'}";
    }

    private String column(double x, double y) {
        return "{'at_m': " + move.pair(x, y) + ", 'size_cm': " + (move.swap ? "[30, 40]" : "[40, 30]") + "}";
    }

    private String ends(double x0, double y0, double x1, double y1) {
        return "'from_m': " + move.pair(x0, y0) + ", 'to_m': " + move.pair(x1, y1);
    }

    private String edge(String letters) {
        return switch (letters.charAt(random.nextInt(letters.length()))) {
            case 'S' -> "simple";
            case 'C' -> "clamped";
            default -> "free";
        };
    }

    /** In the steps of 10 cm that people draw in, which put many places exactly on a rule's limit. */
    private double between(double low, double high) {
        return Math.round(10 * (low + (high - low) * random.nextDouble())) / 10.0;
    }
}
