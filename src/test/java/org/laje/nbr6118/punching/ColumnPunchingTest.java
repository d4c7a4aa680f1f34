package org.laje.nbr6118.punching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.file.Draft;
import org.laje.formula.Check;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.limits.Size;
import org.laje.nbr6118.Designs;
import org.laje.nbr6118.SlabDesign;
import org.laje.text.Language;

/**
 * A slab on one column is statically determinate: FSd is its load, and MSd that times the distance to its centroid. So each branch of
 * 19.5 is worked here from the clause alone, in cm, kN and MPa.
 */
class ColumnPunchingTest {
    private static final String BELOW = "'below': {'height_m': 3}";

    /** C30, with d = 16 cm and ρ = 0.75 %: τRd1 = 0.13 × 2 × 22.5^(1/3). */
    private static final String LAYERS = layers(16, 12);

    private static final double PLAIN = 0.734;

    private static String layers(double depth, double area) {
        String layer = "{'d_cm': " + depth + ", 'As_cm2_m': " + area + "}";
        return "'layers': {'top_x': " + layer + ", 'top_y': " + layer + "}";
    }

    private static Calculation slab(
            double lx, double ly, double h, String column, String more, double pressure, String design) {
        return new Calculation(Slabs.parse("'geometry': {'lx_m': " + lx + ", 'ly_m': " + ly + ", 'h_cm': " + h
                + ", 'edges': 'FFFF', 'columns': [{" + column + ", " + BELOW + "}]" + more
                + "}, 'selfWeight': false, 'material': {'fck_MPa': 30}, 'loads': [" + Designs.permanent(pressure)
                + "], 'design': {'gamma_g': 1" + (design.isEmpty() ? "" : ", " + design) + "}"));
    }

    private static PunchingResult punching(Calculation calculation) {
        return calculation.design().punching().get(0);
    }

    private static void assertContour(Optional<PunchingResult.Stress> contour, double length, double stress) {
        assertThat(contour.orElseThrow().length()).isCloseTo(length, withinPercentage(0.1));
        assertThat(contour.orElseThrow().acting()).isCloseTo(stress, withinPercentage(0.2));
    }

    private static Calculation published(String design) {
        return slab(
                5,
                5,
                25,
                "'at_m': [2.43511, 2.45038], 'size_cm': [60, 24]",
                "",
                29.344,
                layers(22.2, 11.84) + ", " + design);
    }

    /** A post-graduate course's example: five rings of 12.56 cm² at 250 MPa. */
    @Test
    void aPublishedInnerColumnIsFollowedLineByLine() {
        SlabDesign design = published(
                        "'punchingSteel': 'studs', 'punchingLayout': {'rings': 5, 'first_cm': 11.1, 'spacing_cm': 12, 'diameter_mm': 10, 'fywd_MPa': 250}")
                .design();
        Map<String, Double> printed = new LinkedHashMap<>();
        for (String line :
                "FSd 733.6;MSd,x 47.6;MSd,y 36.4;u0 168;Wp,x,0 3240;Wp,y,0 1728;τSd,C 2.890;τRd2 5.091;u 447.0;Wp,x 21626;Wp,y 18289;τSd,C′ 0.854;τRd1 0.639;Asw,req 5.19;Asw 12.56;τRd3 1.369;uext 818.3;Wp,x,ext 70566;Wp,y,ext 64801;τSd,C″ 0.438"
                        .split(";", -1)) {
            printed.put(line.substring(0, line.indexOf(' ')), Double.valueOf(line.substring(line.indexOf(' '))));
        }
        printed.forEach((symbol, value) -> assertThat(Designs.step(design, "punching.column1", symbol))
                .as(symbol)
                .isCloseTo(value, withinPercentage(0.15)));
        assertThat(Designs.check(design, "punching.column1").status()).isEqualTo(Check.Status.PASS);
    }

    /** At h = 25 cm stirrups work at 250 + 185 × 10 / 20, and so do studs. Stirrups are at most h / 20 thick. */
    @ParameterizedTest
    @ValueSource(strings = {"studs", "stirrups"})
    void theLayoutMeetsTheRulesOfSpacing(String kind) {
        SlabDesign design = published("'punchingSteel': '" + kind + "'").design();
        ShearSteel steel = design.punching().get(0).steel().get(0);
        Box column = new Size(0.6, 0.24).around(new Point(2.43511, 2.45038));
        assertThat(Designs.step(design, "punching.column1", "fywd")).isEqualTo(342.5);
        assertThat(steel.rings()).isGreaterThanOrEqualTo(3);
        assertThat(steel.diameter()).isLessThanOrEqualTo(0.0125);
        for (int k = 0; k < steel.rails().size(); k++) {
            List<ShearSteel.Piece> pieces = steel.rails().get(k).pieces();
            assertThat(column.distanceTo(pieces.get(0).at())).isBetween(0.08, 0.111);
            assertThat(pieces.get(0).at().distanceTo(pieces.get(1).at())).isLessThanOrEqualTo(0.75 * 0.222);
            assertThat(steel.rails()
                            .get(k)
                            .line()
                            .to()
                            .distanceTo(steel.rails()
                                    .get((k + 1) % steel.rails().size())
                                    .line()
                                    .to()))
                    .isLessThanOrEqualTo(0.444);
        }
        double area = steel.rails().size()
                * (kind.equals("studs") ? 1 : 2)
                * Math.PI
                * Math.pow(100 * steel.diameter(), 2)
                / 4;
        assertThat(0.4912 + 1.5 * area * 342.5 / (100 * steel.spacing() * 447))
                .isGreaterThan(0.854)
                .isCloseTo(steel.resisted(), within(1e-3));
    }

    /** In a thin slab studs work at 300 MPa and stirrups at 250. */
    @ParameterizedTest
    @CsvSource({"studs, 300", "stirrups, 250"})
    void aThinSlabAnchorsLess(String kind, double stress) {
        SlabDesign design = slab(
                        5,
                        5,
                        15,
                        "'at_m': [2.5, 2.5], 'size_cm': [40, 40]",
                        "",
                        12,
                        layers(12, 9) + ", 'punchingSteel': '" + kind + "'")
                .design();
        assertThat(Designs.step(design, "punching.column1", "fywd")).isEqualTo(stress);
    }

    /** Rings are added until u = 160 + 2π (8 + 12 (n − 1) + 32) reaches 10 × 640 / (16 × 0.734) = 545 cm. */
    @Test
    void ringsAreAddedUntilTheOuterContourPasses() {
        PunchingResult result = punching(
                slab(8, 8, 20, "'at_m': [4, 4], 'size_cm': [40, 40]", "", 11.5, LAYERS + ", 'punchingSteel': 'studs'"));
        double needed = 10 * 736 / (16 * PLAIN);
        assertThat(result.steel().get(0).rings())
                .isEqualTo(1 + (int) Math.ceil(((needed - 160) / (2 * Math.PI) - 40) / 12))
                .isGreaterThan(3);
        assertThat(result.check().status()).isEqualTo(Check.Status.PASS);
    }

    /** F = 300 and M = 300 × 0.5, the resultant; u = π (40 + 64) and Wp = 104². */
    @Test
    void aRoundColumnTakesTheResultantMoment() {
        PunchingResult result = punching(slab(5, 5, 20, "'at_m': [2.2, 2.1], 'diameter_cm': 40", "", 12, LAYERS));
        assertContour(result.critical(), 326.7, 3000 / (326.7 * 16) + 600 * 150.0 / (10_816 * 16));
        assertContour(result.face(), 125.7, 3000 / (125.66 * 16) + 600 * 150.0 / (1600 * 16));
    }

    /** F = 120, M = 84 across the edge and 12 along it. C1 = 40, C2 = 20, a = 20, r = 32. */
    @ParameterizedTest
    @CsvSource({"1.8, 4, 0.2, 1.9, 40, 20", "1.8, 4, 1.6, 2.1, 40, 20", "4, 1.8, 1.9, 1.6, 20, 40"})
    void anEdgeColumnOnAnySide(double lx, double ly, double x, double y, double cx, double cy) {
        PunchingResult result = punching(slab(
                lx,
                ly,
                20,
                "'at_m': [" + x + ", " + y + "], 'size_cm': [" + cx + ", " + cy + "]",
                "",
                120 / 7.2,
                LAYERS));
        double r = 32;
        double u = 40 + 20 + Math.PI * r;
        double e = (20 * 20 + 20 * (20 + r) + Math.PI * r * 20 + 2 * r * r) / u;
        double across = 800 + 400 + 20 * r + 2 * r * r + Math.PI * r * 20;
        double along = 100 + 800 + 80 * r + 2 * r * r + Math.PI * r * 10;
        assertThat(result.position()).isEqualTo(PunchingResult.Position.EDGE);
        assertContour(result.critical(), u, (1200 / u + 700 * (84 - 1.2 * e) / across + 450 * 12 / along) / 16);
    }

    /** F = 50, with M = 35 along x and 40 along y, which governs. */
    @Test
    void aCornerColumnIsCheckedForEachEdgeInTurn() {
        PunchingResult result =
                punching(slab(1.8, 2, 20, "'at_m': [0.2, 0.2], 'size_cm': [40, 40]", "", 50 / 3.6, LAYERS));
        double r = 32;
        double u = 40 + Math.PI * r / 2;
        double e = (200 + 20 * (20 + r) + Math.PI * r * 10 + r * r) / u;
        assertThat(result.position()).isEqualTo(PunchingResult.Position.CORNER);
        assertContour(
                result.critical(),
                u,
                (500 / u + 600 * (40 - 0.5 * e) / (400 + 800 + 40 * r + r * r + Math.PI * r * 10)) / 16);
    }

    /** The square of the same area has sides of 35.45 cm, and a = 17.72. */
    @Test
    void aRoundColumnAtAnEdgeCountsAsASquare() {
        PunchingResult result = punching(slab(1.8, 4, 20, "'at_m': [0.2, 2], 'diameter_cm': 40", "", 10, LAYERS));
        assertThat(result.critical().orElseThrow().length()).isCloseTo(2 * 35.45 + 32 * Math.PI, within(0.05));
    }

    /** The contour runs out to the edge, 30 cm behind the face. It is summed here in short steps. A load on the overhang turns the moment. */
    @ParameterizedTest
    @CsvSource({"0, 72, 36", "120, 192, -12"})
    void aSetBackColumnWithItsMomentEitherWay(double onTheEdge, double force, double moment) {
        Calculation plain = slab(2, 6, 20, "'at_m': [0.5, 3], 'size_cm': [40, 40]", "", 6, LAYERS);
        Draft draft = new Draft(plain.slab());
        draft.set("loads[1].type", "line");
        Map.of("q_kN_m", onTheEdge / 6, "from_m[0]", 0.1, "to_m[0]", 0.1)
                .forEach((key, value) -> draft.set("loads[1]." + key, value));
        draft.set("loads[1].from_m[1]", 0.0);
        draft.set("loads[1].to_m[1]", 6.0);
        double u = 0;
        double first = 0;
        double modulus = 0;
        for (int k = 0; k < 1000; k++) {
            double share = (k + 0.5) / 1000;
            for (double[] part : new double[][] {
                {-50 + 70 * share, 140}, {20 + 32 * Math.sin(share * Math.PI / 2), 32 * Math.PI}, {52, 40}
            }) {
                u += part[1] / 1000;
                first += part[0] * part[1] / 1000;
                modulus += Math.abs(part[0]) * part[1] / 1000;
            }
        }
        double shift = force * first / u / 100;
        assertContour(
                punching(new Calculation(draft.slab())).critical(),
                u,
                (10 * force / u
                                + 600
                                        * (moment > 0
                                                ? Math.max(moment - shift, 0)
                                                : Math.min(shift, -3 * moment) - moment)
                                        / modulus)
                        / 16);
    }

    @Test
    void aSetBackColumnGainsAsTheSlabThickens() {
        double before = Double.POSITIVE_INFINITY;
        for (int depth = 10; depth <= 22; depth += 3) {
            double ratio = punching(
                            slab(3, 3, depth + 4, "'at_m': [0.5, 0.5], 'size_cm': [40, 40]", "", 2, layers(depth, 8)))
                    .check()
                    .ratio();
            assertThat(ratio).isLessThan(before);
            before = ratio;
        }
    }

    /** The tangents take 2 × 52 × 10 / 60 of the side that lies 52 cm from the axis, from u and from Wp. */
    @Test
    void anOpeningTakesFromTheModulusToo() {
        PunchingResult result = punching(slab(
                5,
                5,
                20,
                "'at_m': [2.2, 2.5], 'size_cm': [40, 40]",
                ", 'openings': [{'from_m': [2.8, 2.4], 'to_m': [3, 2.6]}]",
                10,
                LAYERS));
        double lost = 2 * 52 * 10 / 60.0;
        double u = 160 + 64 * Math.PI - lost;
        double modulus = 800 + 1600 + 80 * 32 + 4 * 1024 + Math.PI * 32 * 40 - 52 * lost;
        assertContour(result.critical(), u, (10 * 249.6 / u + 600 * (250 * 0.3 - 0.4 * 0.7) / modulus) / 16);
    }

    /** A 30 cm column, h = 20 and a panel of 32: C2′ alone up to lc = 24 cm, then C1′ alone up to 2 dc, about 57 cm, and then both. */
    @ParameterizedTest
    @CsvSource({"0.2, false, true", "0.45, true, false", "0.8, true, true"})
    void aDropPanelIsCheckedInsideOrOutsideOrBoth(double reach, boolean inside, boolean outside) {
        double half = 0.15 + reach;
        PunchingResult result = punching(slab(
                6,
                6,
                20,
                "'at_m': [3, 3], 'size_cm': [30, 30]",
                ", 'zones': [{'from_m': [" + (3 - half) + ", " + (3 - half) + "], 'to_m': [" + (3 + half) + ", "
                        + (3 + half) + "], 'h_cm': 32}]",
                5,
                "'diameters_mm': [10]"));
        assertThat(result.parts()).hasSize(outside ? 2 : 1);
        assertThat(result.parts().get(0).contours().containsKey(Ring.CRITICAL)).isEqualTo(inside);
        // With ∅10 bars and 2.5 cm of cover, dc = 28.5 and d = 16.5.
        if (inside) {
            double u = 120 + 4 * Math.PI * 28.5;
            double depth = reach > 0.57 ? 28.5 : 16.5;
            PunchingResult.Stress inner = result.parts().get(0).contours().get(Ring.CRITICAL);
            assertThat(inner.length()).isCloseTo(u, within(0.1));
            assertThat(inner.acting()).isBetween(1800 / (u * 28.5) - 1e-3, 1800 / (u * depth) + 1e-3);
        }
        if (outside) {
            double u = 800 * half + 4 * Math.PI * 16.5;
            assertContour(Optional.of(result.parts().get(1).contours().get(Ring.CRITICAL)), u, 1800 / (u * 16.5));
        }
    }

    /** 10 × 900 / (4 c × 16) is under τRd2 = 5.09 from c = 27.6 cm, and studs then do the rest. */
    /** Along its length lc is over 2 dc, and across it under 2 (dc − d). */
    @Test
    void aLongNarrowDropPanelIsCheckedBothInsideAndOutside() {
        PunchingResult result = punching(slab(
                6,
                6,
                20,
                "'at_m': [3, 3], 'size_cm': [30, 30]",
                ", 'zones': [{'from_m': [1, 2.7], 'to_m': [5, 3.3], 'h_cm': 32}]",
                5,
                "'diameters_mm': [10]"));
        assertThat(result.parts()).hasSize(2);
        assertThat(result.critical().orElseThrow().length()).isCloseTo(120 + 4 * Math.PI * 28.5, within(0.1));
    }

    @Test
    void whereTheFaceCrushesTheAdviceGivesASize() {
        Calculation calculation = slab(
                8,
                8,
                20,
                "'at_m': [4, 4], 'size_cm': [20, 20]",
                "",
                900 / 64.0,
                layers(16, 20) + ", 'punchingSteel': 'studs'");
        Check check = Designs.check(calculation.design(), "punching.column1");
        assertThat(check.status()).isEqualTo(Check.Status.FAIL);
        assertThat(calculation.adviceOn(check).in(Language.EN)).contains("P1 at 30 × 30 cm");
    }
}
