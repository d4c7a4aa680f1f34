package org.laje.nbr6118;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laje.calculation.Calculation;
import org.laje.file.Examples;
import org.laje.formula.Check;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.Layout;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.detailing.Position;

/** What a site asks of the program's own bars. {@code -Dslabs=N} tries more random slabs. */
class BarLayoutTest {
    private static final String LOADS = Designs.permanent(4.2) + ", " + Designs.imposed(1.5);

    static Stream<Slab> slabs() {
        return Stream.concat(
                IntStream.range(0, Integer.getInteger("slabs", RandomSlabs.KINDS))
                        .mapToObj(seed -> RandomSlabs.slab(seed, RandomSlabs.Move.NONE)),
                Stream.of("trapezoid", "tank-lid", "bowed-balcony", "thinner-zone")
                        .map(Examples::open));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("slabs")
    void barsLieInConcreteHaveRoundLengthsAndMeetEveryRule(Slab slab) {
        Calculation calculation = new Calculation(slab);
        Layout layout = calculation.layout();
        for (BarSet set : calculation.design().schedule().sets()) {
            for (Bar bar : set.bars()) {
                assertThat(bar.length() % 5).as("%s", bar).isZero();
                assertThat(bar.length()).isLessThanOrEqualTo(1200);
                assertThat(Stream.of(0.0, 0.25, 0.5, 0.75, 1.0).map(bar.run()::at))
                        .as("%s, %s", set.purpose(), bar)
                        .allMatch(at -> isInConcrete(layout, at));
            }
        }
        List<String> failed = calculation.design().checks().stream()
                .filter(check -> check.status() == Check.Status.FAIL)
                .map(Check::id)
                .toList();
        if (!failed.contains("ductility")) {
            assertThat(failed)
                    .noneMatch(id -> id.matches("bending.*|minimum-steel|spacing|diameter|clear-gap|crack-width"));
        }
    }

    /** In the slab, a support, a column, or the slab that fixes a side. */
    private static boolean isInConcrete(Layout layout, Point at) {
        return layout.region().contains(at)
                || layout.columns().stream().anyMatch(column -> column.at().distanceTo(at) < 0.25)
                || layout.lines().stream()
                        .anyMatch(line ->
                                line.curve().distanceTo(at) < (line.support().resistsTurning() ? 7 : 0.08));
    }

    private static List<BarGroup> groups(SlabDesign design, BarGroup.Role role) {
        return design.steel().placement().groups().stream()
                .filter(group -> group.role() == role)
                .toList();
    }

    @Test
    void eachClampedSideHasOneBarFromEndToEnd() {
        SlabDesign design = Designs.of(4, 5, 12, "'CSCS'", 25, LOADS, "");
        assertThat(groups(design, BarGroup.Role.SUPPORT))
                .extracting(group ->
                        group.extent().bounds().side(group.layer().axis().other()))
                .containsExactly(5.0, 4.0);
        assertThat(design.schedule().positions()).hasSizeLessThanOrEqualTo(9);
    }

    @Test
    void aBandIsCentredOnAColumn() {
        SlabDesign design =
                Designs.of(10, 10, 22, "'SSSS', 'columns': [{'at_m': [5, 5], 'size_cm': [40, 40]}]", 30, LOADS, "");
        assertThat(groups(design, BarGroup.Role.COLUMN))
                .hasSize(2)
                .allMatch(group -> group.extent().bounds().centre().coincides(new Point(5, 5)));
    }

    @Test
    void aSymmetricSlabGetsSymmetricBars() {
        SlabDesign design =
                Designs.of(5, 6, 14, "'SSSS', 'openings': [{'from_m': [1.8, 2.2], 'to_m': [3.2, 3.8]}]", 25, LOADS, "");
        List<Box> runs = design.schedule().sets().stream()
                .flatMap(set -> set.bars().stream())
                .map(bar -> bar.run().bounds())
                .toList();
        assertThat(runs)
                .allMatch(run -> runs.stream()
                        .anyMatch(other -> other.low().distanceTo(new Point(5 - run.x1(), run.y0()))
                                        + other.high().distanceTo(new Point(5 - run.x0(), run.y1()))
                                < 0.002));
    }

    @Test
    void extrasLieClearOfTheMatsBars() {
        SlabDesign design = Designs.of(6, 7, 15, "'SSSS'", 25, Designs.permanent(9), "");
        assertThat(groups(design, BarGroup.Role.EXTRA)).isNotEmpty();
        double[] levels = design.schedule().sets().stream()
                .filter(set -> set.group() != null && set.group().layer() == BarLayer.BOTTOM_X)
                .flatMap(set -> set.bars().stream())
                .mapToDouble(bar -> bar.run().from().y())
                .sorted()
                .toArray();
        assertThat(IntStream.range(1, levels.length).mapToObj(k -> levels[k] - levels[k - 1]))
                .isNotEmpty()
                .allMatch(gap -> gap > 0.03);
    }

    /** The hole cuts 30 cm of each mat, which two bars on each side more than replace. */
    @Test
    void aSmallHoleCostsLittleMoreThanItsTrimmers() {
        SlabDesign plain = Designs.of(5, 6, 13, "'SSSS'", 25, LOADS, "");
        SlabDesign holed = Designs.of(
                5, 6, 13, "'SSSS', 'openings': [{'from_m': [2.35, 2.85], 'to_m': [2.65, 3.15]}]", 25, LOADS, "");
        assertThat(holed.schedule().mass())
                .isBetween(plain.schedule().mass(), 1.1 * plain.schedule().mass());
        assertThat(holed.schedule().sets())
                .filteredOn(set -> set.purpose() == BarSet.Purpose.TRIMMER)
                .hasSize(4);
        assertThat(Designs.check(holed, "deflection").ratio())
                .isLessThan(1.25 * Designs.check(plain, "deflection").ratio());
    }

    /** Each is as high as its own part of the slab allows. */
    @Test
    void theUBarsOfAFreeEdgeFollowItsThickness() {
        SlabDesign design = Designs.of(
                4, 4, 18, "'SSSF', 'zones': [{'from_m': [0, 0], 'to_m': [2, 4], 'h_cm': 12}]", 25, LOADS, "");
        Map<Boolean, Double> lengths = design.schedule().sets().stream()
                .filter(set -> set.purpose() == BarSet.Purpose.U_BAR)
                .flatMap(set -> set.bars().stream())
                .collect(Collectors.partitioningBy(
                        bar -> bar.run().from().x() < 2, Collectors.averagingInt(Bar::length)));
        assertThat(lengths.get(true)).isBetween(2 * 2 * 12.0, lengths.get(false) - 20);
    }

    /** The sides of a 3-4-5 triangle turn the room by 36.87°. */
    @Test
    void theBarsTurnWithTheSlab() {
        SlabDesign square = Designs.parse("'lx_m': 4, 'ly_m': 5, 'h_cm': 12, 'edges': 'CCCC'", LOADS);
        SlabDesign turned = Designs.parse(
                "'h_cm': 12, 'outline': ["
                        + Stream.of("0, 0", "3.2, 2.4", "0.2, 6.4", "-3, 4")
                                .map(at -> "{'at_m': [" + at + "], 'edge': 'clamped'}")
                                .collect(Collectors.joining(", "))
                        + "]",
                LOADS);
        assertThat(turned.schedule().sets().get(0).middle().run().tangent(0).distanceTo(new Point(0.8, 0.6)))
                .isLessThan(1e-9);
        assertThat(turned.schedule().mass()).isCloseTo(square.schedule().mass(), withinPercentage(1));
        assertThat(turned.steel().layer(BarLayer.TOP_X).moment().value())
                .isCloseTo(square.steel().layer(BarLayer.TOP_X).moment().value(), withinPercentage(0.5));
    }

    /** Bars across a triangle are on average half as long as its side, so they weigh what a mat of its area does, and their ends. */
    @Test
    void barsVaryInLengthAlongASkewSide() {
        SlabDesign design = Designs.parse(
                "'h_cm': 12, 'outline': [{'at_m': [0, 0], 'edge': 'simple'}, {'at_m': [4, 0], 'edge': 'simple'}, {'at_m': [0, 3], 'edge': 'simple'}]",
                LOADS);
        Position first = design.schedule().positions().get(0);
        assertThat(first.lengths().getMax() - first.lengths().getMin()).isGreaterThan(350);
        assertThat(first.totalLength() / first.count()).isBetween(2.2, 2.35);
    }

    @Test
    void onlyTheUsersDiametersAreUsed() {
        SlabDesign design = Designs.of(5, 6, 14, "'CSCF'", 25, LOADS, "'diameters_mm': [10, 8]");
        assertThat(design.schedule().positions()).extracting(Position::diameter).isSubsetOf(0.008, 0.01);
        assertThatThrownBy(() -> Designs.of(5, 6, 14, "'CSCF'", 25, LOADS, "'diameters_mm': [9]"))
                .hasMessageContaining("diameters_mm");
    }
}
