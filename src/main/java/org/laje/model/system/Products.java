package org.laje.model.system;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.text.Language;
import org.laje.text.Resources;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The lattices, fillers, heights and moulds that are sold, from the data files beside the model. */
public final class Products {
    /** The lowest first, and of one height the lightest. */
    public static final List<LatticeType> LATTICES = read(
            "lattices",
            row -> new LatticeType(row[0], mm(row[1]), mm(row[2]), mm(row[3]), mm(row[4]), Double.parseDouble(row[5])));
    /** The lowest first. */
    public static final List<Height> HEIGHTS = read("heights", row -> new Height(cm(row[0]), cm(row[1])));

    public static final List<Filler> FILLERS = read(
            "fillers",
            row -> new Filler(
                    Filler.Material.valueOf(row[0].toUpperCase(Locale.ROOT)),
                    cm(row[1]),
                    cm(row[2]),
                    Double.parseDouble(row[3])));
    public static final List<Mould> MOULDS =
            read("moulds", row -> new Mould(cm(row[1]), new Rib(cm(row[0]), cm(row[2]), cm(row[3]))));

    private Products() {}

    /** A lattice slab's filler and topping. Its text is its trade name, such as "LT 16 (12+4)". */
    public record Height(double filler, double topping) implements Text {
        public double total() {
            return Unit.CM.toBase(Unit.CM.fromBase(filler) + Unit.CM.fromBase(topping));
        }

        /** Of any lattice slab, listed or not. */
        public static Height of(double thickness, double topping) {
            return new Height(Math.rint((thickness - topping) * 1e6) / 1e6, topping);
        }

        @Override
        public String in(Language language) {
            return "LT " + inCm(total(), language) + " (" + inCm(filler, language) + "+" + inCm(topping, language)
                    + ")";
        }
    }

    /** A block between joists: its width between their bases, its length along them, and its bulk unit weight. */
    public record Filler(Material material, double width, double length, double unitWeight) implements Text {
        /** What it is made of. */
        public enum Material {
            CERAMIC,
            EPS;

            /** The lightest fired clay weighs several times this, in kN/m³, and the densest foam a fraction of it. */
            private static final double BETWEEN = 1.5;

            public static Material byWeight(double unitWeight) {
                return unitWeight > BETWEEN ? CERAMIC : EPS;
            }
        }

        /** The block that some joists take: as long as those of its material are. */
        public static Filler of(FloorSystem.Joists joists) {
            Material material = Material.byWeight(joists.filler());
            double length = FILLERS.stream()
                    .filter(listed -> listed.material == material)
                    .findFirst()
                    .orElseThrow()
                    .length;
            return new Filler(
                    material, Math.rint((joists.spacing() - joists.base()) * 1e6) / 1e6, length, joists.filler());
        }

        @Override
        public String in(Language language) {
            return language.text(
                    "filler.described", Text.named("filler", material), inCm(width, language), inCm(length, language));
        }
    }

    /** A square mould, by its height and the rib that it leaves each way. */
    public record Mould(double height, Rib rib) implements Text {
        @Override
        public String in(Language language) {
            return language.text(
                    "mould.described",
                    inCm(rib.spacing(), language),
                    inCm(height, language),
                    inCm(rib.width(), language));
        }
    }

    /** The listed mould that a profile is cast on. */
    public static Optional<Mould> mouldOf(Profile profile) {
        return MOULDS.stream()
                .filter(mould -> Math.abs(mould.height - profile.stem()) < Point.SAME
                        && profile.ribs().equals(Map.of(Axis.X, mould.rib, Axis.Y, mould.rib)))
                .findFirst();
    }

    private static String inCm(double length, Language language) {
        return language.number(Unit.CM.fromBase(length));
    }

    private static <T> List<T> read(String name, Function<String[], T> parser) {
        return Resources.text("model/" + name + ".csv")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> parser.apply(line.split(",", -1)))
                .toList();
    }

    private static double cm(String cell) {
        return Unit.CM.toBase(Double.parseDouble(cell));
    }

    private static double mm(String cell) {
        return Unit.MM.toBase(Double.parseDouble(cell));
    }
}
