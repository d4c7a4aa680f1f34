package org.laje.nbr6118.ribs;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.laje.Slabs;
import org.laje.model.Slab;

/** Seeded slabs of ribs and joists, each of which can be written mirrored, or with x and y exchanged. */
final class RandomRibbedSlabs {
    private final Random random;
    private final boolean mirrored;
    private final boolean turned;
    private double length;

    private RandomRibbedSlabs(long seed, boolean mirrored, boolean turned) {
        this.random = new Random(seed * 7919);
        this.mirrored = mirrored;
        this.turned = turned;
    }

    static Slab of(long seed, boolean waffle, boolean mirrored, boolean turned) {
        return Slabs.parse(new RandomRibbedSlabs(seed, mirrored, turned).members(waffle));
    }

    private String members(boolean waffle) {
        double scale = waffle ? 1.7 : 1;
        double first = scale * between(2.5, 5);
        double width = scale * between(2.5, 6);
        int kind = random.nextInt(6);
        length = kind == 1 ? first + scale * between(2, 4) : kind == 2 ? first + between(0.6, 1.4) : first;
        String end = kind == 2 ? "free" : pick("simple", "simple", "clamped");
        String side = pick("simple", "simple", "free");
        List<String> outline = new ArrayList<>(List.of(vertex(0, 0, "simple"), vertex(length, 0, end)));
        if (kind == 3) {
            outline.add(vertex(0.7 * length, width, side));
        } else if (kind == 4) {
            outline.addAll(List.of(
                    vertex(length, width / 2, "simple"),
                    vertex(0.6 * length, width / 2, "simple"),
                    vertex(0.6 * length, width, side)));
        } else {
            outline.add(vertex(length, width, side));
        }
        outline.add(vertex(0, width, pick("simple", "simple", "clamped")));
        int depth = waffle ? 35 : 20 + 4 * random.nextInt(2);
        String geometry = "'h_cm': " + depth + ", 'outline': " + outline;
        if (kind == 1 || kind == 2) {
            geometry += ", 'supports': [{" + ends(first, 0, first, width) + "}]";
            geometry += kind == 1 && random.nextBoolean()
                    ? ", 'zones': [{" + ends(first - 0.8, 0, first + 0.8, width) + ", 'h_cm': " + depth + "}]"
                    : "";
        } else if (kind == 5) {
            double size = waffle ? 1.1 : 0.2;
            geometry += ", 'openings': [{" + ends(1.1, 1.2, 1.1 + size, 1.2 + size) + "}]";
        }
        double level = between(0.3, width / 2 - 0.2);
        String local = pick(
                "",
                ", {'type': 'wall', 'height_m': 2.7, 'weight_kN_m2': 1.5, "
                        + ends(0, Math.min(level, 1), 0.5 * length, Math.min(level, 1)) + "}",
                ", {'type': 'wall', 'height_m': 2.7, 'weight_kN_m2': 1.5, " + ends(0.9, 0, 0.9, level + 0.5) + "}",
                ", {'type': 'point', 'P_kN': 4, 'size_cm': [20, 20], 'at_m': " + point(0.7, level) + "}");
        return "'geometry': {" + geometry
                + "}, 'loads': [{'type': 'area', 'q_kN_m2': 1}, {'type': 'area', 'action': 'imposed', 'q_kN_m2': "
                + between(1.5, 3) + "}" + local + "], 'system': {" + system(waffle) + "}";
    }

    private String system(boolean waffle) {
        String along = turned ? "y" : "x";
        String rib = pick(
                "{'spacing_cm': 61, 'width_cm': 7, 'topWidth_cm': 17.2}",
                "{'spacing_cm': 80, 'width_cm': 12.5, 'topWidth_cm': 20}");
        if (waffle) {
            return "'type': 'ribbed', 'flange_cm': 5, 'ribs': {'x': " + rib + ", 'y': " + rib + "}";
        }
        return "'continuous': " + random.nextBoolean() + ", "
                + pick(
                        "'type': 'lattice', 'flange_cm': 4, 'spacing_cm': 43, 'filler_kN_m3': 6.2, 'along': '" + along
                                + "'",
                        "'type': 'ribbed', 'flange_cm': 5, 'ribs': {'" + along
                                + "': {'spacing_cm': 60, 'width_cm': 10}}");
    }

    private String vertex(double x, double y, String edge) {
        return "{'at_m': " + point(x, y) + ", 'edge': '" + edge + "'}";
    }

    private String ends(double x0, double y0, double x1, double y1) {
        return "'from_m': " + point(x0, y0) + ", 'to_m': " + point(x1, y1);
    }

    private String point(double x, double y) {
        double along = mirrored ? length - x : x;
        return (turned ? List.of(y, along) : List.of(along, y)).toString();
    }

    private double between(double least, double most) {
        return Math.round(20 * (least + (most - least) * random.nextDouble())) / 20.0;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
