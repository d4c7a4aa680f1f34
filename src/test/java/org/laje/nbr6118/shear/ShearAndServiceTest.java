package org.laje.nbr6118.shear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.laje.nbr6118.Designs.check;
import static org.laje.nbr6118.Designs.imposed;
import static org.laje.nbr6118.Designs.permanent;
import static org.laje.nbr6118.Designs.step;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.calculation.thinnest.ThicknessSearch;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.model.Slab;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.Steel;
import org.laje.nbr6118.Designs;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.AreaShare;
import org.laje.nbr6118.section.PunchingStrength;
import org.laje.nbr6118.section.Strengths;
import org.laje.nbr6118.service.PointDeflection;
import org.laje.text.Language;

/** Expected values are published, or worked by hand from the clauses. */
class ShearAndServiceTest {
    /** Two published sections; then k at its floor, ρ at its cap, and fck at its cap. */
    @ParameterizedTest
    @CsvSource({
        "25, 0.09, 6.25, 64.4",
        "20, 0.115, 2.35, 60.5",
        "25, 0.7, 14, 287.3",
        "25, 0.1, 30, 96.2",
        "90, 0.1, 5, 114.3"
    })
    void shearResistance(double fck, double depth, double area, double resistance) {
        Strengths strengths = new Strengths(1000 * fck, Steel.CA_50, DesignOptions.Edition.NBR_2026);
        assertThat(Shear.resistance(new Worksheet(), strengths, depth, area / 1e4)
                        .value())
                .isCloseTo(resistance, within(0.1));
    }

    @Test
    void shearIsTakenAtDWithTheTopSteelOfAClampedEdge() {
        SlabDesign design =
                Designs.of(4, 3, 20, "'CCFF'", 25, permanent(10), "'layers': {'top_x': {'d_cm': 15, 'As_cm2_m': 15}}");
        assertThat(design.shear().orElseThrow().demand()).isCloseTo(14 * 1.85, withinPercentage(0.01));
        // 15 / (100 × 15), less the little that the bars have not anchored at that section.
        assertThat(step(design, "shear", "ρ1")).isBetween(0.0095, 0.01);
    }

    /** A published example: d = 21.25 cm, 12 cm²/m each way, C30. For a thin slab ke is capped from 2023. */
    @ParameterizedTest
    @CsvSource({"NBR_2026, 21.25, 0.658", "NBR_2026, 10, 0.668", "NBR_2014, 10, 0.806"})
    void punchingStrengths(DesignOptions.Edition edition, double depth, double strength) {
        PunchingStrength found = new PunchingStrength(
                new Strengths(30_000, Steel.CA_50, edition), Expression.number(depth), Expression.number(12 / 2125.0));
        assertThat(found.plain("").result().value()).isCloseTo(strength, within(0.001));
        assertThat(found.crushing().result().value()).isCloseTo(5.091, within(0.001));
    }

    /** 40 x 40 cm columns and d = 16 cm: inside, at an edge, at a corner, and with an opening that shades a quarter. */
    @Test
    void punchingPerimeters() {
        String columns = Stream.of("2, 2", "8, 2", "0, 8", "6, 6")
                .map(at -> "{'at_m': [" + at + "], 'size_cm': [40, 40]}")
                .collect(Collectors.joining(", "));
        String depths = Arrays.stream(BarLayer.values())
                .map(layer -> "'" + layer.key() + "': {'d_cm': 16}")
                .collect(Collectors.joining(", "));
        SlabDesign design = Designs.of(
                8,
                8,
                20,
                "'FFFF', 'openings': [{'from_m': [6.6, 5.4], 'to_m': [7, 6.6]}], 'columns': [" + columns + "]",
                30,
                permanent(5),
                "'layers': {" + depths + "}");
        assertThat(IntStream.rangeClosed(1, 4)
                        .mapToDouble(column -> step(design, "punching.column" + column, "u"))
                        .toArray())
                .containsExactly(new double[] {361.06, 180.53, 90.27, 270.8}, within(0.05));
    }

    @Test
    void aLoadWithNoFootprintLeavesTheVerdictIncomplete() {
        SlabDesign design = Designs.of(3, 3, 14, "'SSSS'", 25, "{'type': 'point', 'P_kN': 10, 'at_m': [1, 1]}", "");
        assertThat(design.verdict()).isEqualTo(Check.Status.INCOMPLETE);
        assertThat(check(design, "punching.load").advice().in(Language.EN)).contains("footprint");
        assertThat(Designs.of(
                                3,
                                3,
                                14,
                                "'SSSS'",
                                25,
                                "{'type': 'point', 'P_kN': 10, 'at_m': [1, 1], 'size_cm': [20, 20]}",
                                "")
                        .verdict())
                .isEqualTo(Check.Status.PASS);
    }

    /** Two published strips, one cracked and one not; then the first under the rare moment, and loaded late. */
    @ParameterizedTest
    @CsvSource({
        "5, 12, 4.5, 9.185, 1.8, quasi-permanent, 1, 32.8, 76.2",
        "4, 14, 5, 11.19, 2.1, quasi-permanent, 1, 3.04, 7.06",
        "5, 12, 4.5, 9.185, 1.8, rare, 80, 55.9, 55.9"
    })
    void bransonAndCreep(
            double span,
            double h,
            double load,
            double depth,
            double area,
            String cracking,
            int age,
            double immediate,
            double total) {
        PointDeflection deflection = Designs.of(
                        span,
                        3,
                        h,
                        "'SSFF'",
                        30,
                        permanent(load) + ", " + imposed(2),
                        "'crackingUnder': '" + cracking + "', 'loadAge_months': " + age
                                + ", 'layers': {'bottom_x': {'d_cm': " + depth + ", 'As_cm2_m': " + area + "}}")
                .deflection();
        assertThat(1000 * deflection.immediate()).isCloseTo(immediate, withinPercentage(0.3));
        assertThat(1000 * deflection.total()).isCloseTo(total, withinPercentage(0.3));
    }

    @ParameterizedTest
    @CsvSource({"5, 3, SSFF, 5", "5, 3, SSSS, 3", "1.5, 6, CFFF, 3", "1.5, 6, CFSS, 3", "4, 5, SFSS, 5"})
    void theSpanIsTheOneBetweenSupports(double lx, double ly, String edges, double span) {
        assertThat(Designs.of(lx, ly, 14, "'" + edges + "'", 25, permanent(3), "")
                        .deflection()
                        .place()
                        .span())
                .isEqualTo(span);
    }

    /** An uncracked 4 m strip with EI = 16100 kN·m²/m: w = 5 q l⁴ / 384 EI. */
    @Test
    void theLimitsForImposedLoadWallsAndPrecamber() {
        String loads = permanent(4) + ", " + imposed(2)
                + ", {'type': 'wall', 'from_m': [0, 1], 'to_m': [4, 1], 'height_m': 3, 'weight_kN_m2': 1, 'spread': true}";
        SlabDesign design = Designs.of(4, 3, 20, "'SSFF'", 25, loads, "'edition': '2023', 'precamber_mm': 12");
        double perLoad = 5 * 256_000 / (384 * 16_100.0);
        assertThat(check(design, "imposed-deflection").ratio())
                .isCloseTo(2 * perLoad / (4000 / 350.0), withinPercentage(0.01));
        assertThat(check(design, "wall-deflection").ratio())
                .isCloseTo(2.3227 * 5.6 * perLoad / 8, withinPercentage(0.01));
        assertThat(check(design, "wall-rotation").ratio())
                .isCloseTo(2.3227 * 5.6 * 64 / (24 * 16_100.0) / 0.0017, withinPercentage(0.5));
        assertThat(check(design, "precamber").ratio()).isCloseTo(1.05, within(1e-9));
        assertThat(Designs.of(4, 3, 20, "'SSFF'", 25, loads, "").checks())
                .noneMatch(each -> each.id().equals("wall-rotation"));
    }

    /** ∅10 at d = 12 cm. With wide spacing and high stress the bond formula governs; with close bars, the one with ρr. */
    @ParameterizedTest
    @CsvSource({"15, 6, 0.0893", "5, 20, 0.1215"})
    void crackWidth(int spacing, double load, double width) {
        SlabDesign design = Designs.of(
                4,
                3,
                15,
                "'SSFF'",
                25,
                permanent(load),
                "'layers': {'bottom_x': {'d_cm': 12, 'diameter_mm': 10, 'spacing_cm': " + spacing + "}}");
        assertThat(step(design, "crack-width", "wk")).isCloseTo(width, withinPercentage(0.5));
    }

    /** Leissa's frequency parameters ω a² √(m / D) of squares; two equal panels swing as one simple one. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "4|'SSSS'|19.7392",
                "4|'CCCC'|35.9852",
                "4|'CFFF'|3.5160",
                "8|'SSSS', 'supports': [{'from_m': [4, 0], 'to_m': [4, 4]}]|19.7392"
            })
    void firstFrequency(double lx, String edges, double parameter) {
        double rigidity = 24_150_000 * 0.001728 / 12;
        assertThat(Designs.of(lx, 4, 12, edges, 25, permanent(3) + ", " + imposed(5), "")
                        .vibration()
                        .frequency())
                .isCloseTo(parameter / 16 * Math.sqrt(rigidity * 9.81 / 5) / (2 * Math.PI), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "'edition': '2026'|3",
                "'criticalFrequency_Hz': 8|9.6",
                "'edition': '2014', 'criticalFrequency_Hz': 2|2.4"
            })
    void leastFrequency(String options, double least) {
        assertThat(step(Designs.of(4, 4, 12, "'SSSS'", 25, permanent(3), options), "vibration", "fmin"))
                .isCloseTo(least, within(1e-9));
    }

    /** Bastos's slab with one free edge: 45°, 60° and 90° lines. */
    @Test
    void loadsOnTheSupportsByAreas() {
        List<AreaShare> shares = Designs.of(3, 4.5, 12, "'CSCF'", 25, permanent(4) + ", " + imposed(2), "")
                .areaShares();
        assertThat(shares.stream().mapToDouble(AreaShare::total).toArray())
                .containsExactly(new double[] {5.71, 5.2, 9.0}, within(0.01));
        assertThat(shares.get(2).imposed().base()).isCloseTo(3, within(0.01));
        assertThat(shares.stream()
                        .mapToDouble(share -> share.total() * share.side().length())
                        .sum())
                .isCloseTo(81, within(1e-9));
    }

    @Test
    void theThinnestSlabPassesAndOneCentimetreLessFails() {
        Slab thinnest = ThicknessSearch.thinnest(
                        new Calculation(Slabs.loaded("SSSS", permanent(2) + ", " + imposed(3))))
                .orElseThrow();
        assertThat(new Calculation(thinnest).design().verdict()).isEqualTo(Check.Status.PASS);
        assertThat(new Calculation(thinnest.withThickness(thinnest.geometry().thickness() - 0.01))
                        .design()
                        .verdict())
                .isEqualTo(Check.Status.FAIL);
    }
}
