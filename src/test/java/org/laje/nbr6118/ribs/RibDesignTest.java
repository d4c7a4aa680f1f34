package org.laje.nbr6118.ribs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.calculation.thinnest.Alternative;
import org.laje.calculation.thinnest.ThicknessSearch;
import org.laje.formula.Check;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.system.Products;
import org.laje.nbr6118.Designs;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.shear.Stirrups;
import org.laje.nbr6118.spans.RibLine;
import org.laje.text.Unit;

/** Ribs and joists against working by hand. C25 and CA-50: σcd = 15.18, fctm = 2.565, fctd = 1.282 and fyd = 434.8 MPa. */
class RibDesignTest {
    private static final String JOISTS =
            "'type': 'lattice', 'along': 'x', 'flange_cm': 4, 'spacing_cm': 43, 'filler_kN_m3': 0.15";
    private static final String ROOM = Designs.permanent(1) + ", " + Designs.imposed(1.5);
    private static final String INNER = ", 'supports': [{'from_m': [5, 0], 'to_m': [5, 4]}]";

    private static String plan(double lx, double ly, double h, String edges) {
        return "'lx_m': " + lx + ", 'ly_m': " + ly + ", 'h_cm': " + h + ", 'edges': '" + edges + "'";
    }

    private static String ribs(double flange, double spacing, double width, String... ways) {
        return "'type': 'ribbed', 'flange_cm': " + flange + ", 'ribs': {"
                + Stream.of(ways)
                        .map(way -> "'" + way + "': {'spacing_cm': " + spacing + ", 'width_cm': " + width + "}")
                        .collect(Collectors.joining(", "))
                + "}";
    }

    private static Calculation slab(String geometry, String system, String loads, String more) {
        return new Calculation(Slabs.parse(
                "'geometry': {" + geometry + "}, 'system': {" + system + "}, 'loads': [" + loads + "]" + more));
    }

    private static SlabDesign weightless(String geometry, String system, String loads, String design) {
        return slab(geometry, system, loads, ", 'selfWeight': false, 'design': {" + design + "}")
                .design();
    }

    private static Check.Status status(SlabDesign design, String id) {
        return Designs.check(design, id).status();
    }

    @Test
    void aBlockWithinTheFlangeMakesARectangleOfItsWidth() {
        SlabDesign design = weightless(
                plan(6, 4, 29, "SSSS"),
                ribs(4, 60, 10, "x"),
                Designs.permanent(5),
                "'layers': {'bottom_x': {'d_cm': 26.5, 'As_cm2_m': 4}}");
        RibResult rib = RibResult.of(design.steel(), Axis.X).orElseThrow();
        double moment = 1.4 * 5 * 0.6 * 36 / 8;
        double block = 0.265 - Math.sqrt(0.265 * 0.265 - 2 * moment / (15179 * 0.6));
        assertThat(rib.moment()).isCloseTo(moment, within(1e-4));
        assertThat(rib.needed()).isCloseTo(15179 * 0.6 * block / 434783, withinPercentage(0.01));
        // Ic = 39 086 cm⁴ and yt = 19.602 cm.
        assertThat(rib.crackingMoment()).isCloseTo(1.2 * 2565 * 39086e-8 / 0.19602, withinPercentage(0.1));
    }

    @Test
    void aDeeperBlockAndADeeperCrackLeaveTheFlange() {
        SlabDesign design = weightless(
                plan(6, 4, 34, "SSSS"),
                ribs(4, 40, 12, "x"),
                Designs.permanent(32),
                "'layers': {'bottom_x': {'d_cm': 30, 'As_cm2_m': 20}}");
        RibResult rib = RibResult.of(design.steel(), Axis.X).orElseThrow();
        double wings = 15179 * 0.28 * 0.04;
        double block = 0.3 - Math.sqrt(0.09 - 2 * (1.4 * 32 * 0.4 * 4.5 - wings * 0.28) / (15179 * 0.12));
        assertThat(block).isGreaterThan(0.04);
        assertThat(rib.needed()).isCloseTo((wings + 15179 * 0.12 * block) / 434783, withinPercentage(0.01));
        double steel = 8 * 210 / 24.15;
        double x = 4;
        while (12 * x * x / 2 + 28 * 4 * (x - 2) < steel * (30 - x)) {
            x += 1e-4;
        }
        double inertia = 40 * x * x * x / 3 - 28 * Math.pow(x - 4, 3) / 3 + steel * (30 - x) * (30 - x);
        assertThat(rib.crackedInertia() * 1e8).isCloseTo(inertia, withinPercentage(0.01));
    }

    @Test
    void aShortSpanUsesOnlyPartOfItsFlange() {
        SlabDesign design = weightless(plan(1.5, 4, 20, "SSSS"), ribs(5, 64, 10, "x"), Designs.permanent(5), "");
        assertThat(Designs.step(design, "bending.bottom_x", "bf")).isCloseTo(10 + 2 * 15, within(1e-6));
    }

    @Test
    void hoggingActsOnTheRibsWidthUntilTheFillersAreLeftOut() {
        String loads = Designs.permanent(7.5);
        String given = "'layers': {'top_x': {'d_cm': 13}}";
        SlabDesign bare = weightless(plan(10, 4, 16, "SSSS") + INNER, JOISTS, loads, given);
        // 14.1 kN·m on 10 x 13 cm: more than the 12.8 that the concrete can give.
        assertThat(status(bare, "bending.top_x")).isEqualTo(Check.Status.FAIL);
        SlabDesign filled = weightless(
                plan(10, 4, 16, "SSSS") + INNER + ", 'zones': [{'from_m': [3.9, 0], 'to_m': [6.1, 4], 'h_cm': 16}]",
                JOISTS,
                loads,
                given);
        assertThat(status(filled, "bending.top_x")).isEqualTo(Check.Status.PASS);
        assertThat(status(filled, "ductility")).isEqualTo(Check.Status.PASS);
    }

    @Test
    void aFailingSupportIsMendedBySolidBandsThatWereTried() {
        Calculation calculation = slab(plan(10, 4, 16, "SSSS") + INNER, JOISTS, ROOM + ", " + Designs.permanent(1), "");
        Check ductility = Designs.check(calculation.design(), "ductility");
        assertThat(ductility.status()).isEqualTo(Check.Status.FAIL);
        List<Slab> mended = calculation.mendsOf(ductility).stream()
                .map(mend -> mend.change().appliedTo(calculation.slab()))
                .toList();
        assertThat(mended)
                .isNotEmpty()
                .allMatch(slab -> status(new Calculation(slab).design(), "ductility") == Check.Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({"65, 10, false", "66, 12, true", "90, 12.5, false", "91, 14, true"})
    void ribsFarApartAndNarrowAreBeamsWithStirrups(double spacing, double width, boolean stirrups) {
        SlabDesign design = weightless(plan(4, 4, 25, "SSSS"), ribs(6, spacing, width, "x"), Designs.permanent(2), "");
        assertThat(design.ribs().orElseThrow().shear().stirrups().isEmpty()).isEqualTo(!stirrups);
        assertThat(design.checks().stream().anyMatch(check -> check.id().equals("flange-bending")))
                .isEqualTo(spacing > 65);
    }

    @Test
    void stirrupsGoWhereTheConcreteIsNotEnoughAndCarryTheRest() {
        SlabDesign design = weightless(
                plan(5, 3, 35, "SSSS"),
                ribs(5, 60, 12, "x"),
                Designs.permanent(30),
                "'layers': {'bottom_x': {'d_cm': 30}}");
        double shear = 1.4 * 30 * 0.6 * (2.5 - 0.3);
        double concrete = 0.6 * 1282.5 * 0.12 * 0.3;
        assertThat(Designs.step(design, "rib-stirrups", "VSd")).isCloseTo(shear, within(1e-3));
        assertThat(Designs.step(design, "rib-stirrups", "Asw,req"))
                .isCloseTo(1e4 * (shear - concrete) / (0.9 * 0.3 * 435e3), withinPercentage(0.1));
        List<Stirrups> stirrups = design.ribs().orElseThrow().shear().stirrups();
        assertThat(stirrups).hasSize(2 * design.ribs().orElseThrow().ribs().size());
        assertThat(stirrups)
                .allMatch(some -> some.spacing() <= 0.18
                        && !some.stretch()
                                .contains(new Point(2.5, some.stretch().from().y())));
        assertThat(status(design, "shear")).isEqualTo(Check.Status.PASS);
    }

    @Test
    void aJoistHasNoStirrupsToFallBackOn() {
        SlabDesign design = weightless(plan(2, 3, 12, "SSSS"), JOISTS, Designs.permanent(18), "");
        assertThat(status(design, "shear")).isEqualTo(Check.Status.FAIL);
        assertThat(design.ribs().orElseThrow().shear().stirrups()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "3.5, 50, 10, flange-thickness",
        "5, 100, 14, flange-thickness",
        "5, 50, 4.5, rib-width",
        "5, 50, 5.5, rib-bars"
    })
    void aSizeUnderTheLeastFails(double flange, double spacing, double width, String id) {
        assertThat(status(weightless(plan(3, 3, 20, "SSSS"), ribs(flange, spacing, width, "x"), ROOM, ""), id))
                .isEqualTo(Check.Status.FAIL);
    }

    @Test
    void whatRibsCannotDoIsSaidToBeUnchecked() {
        String rail =
                ", {'type': 'guardrail', 'from_m': [0, 3], 'to_m': [3, 3], 'weight_kN_m': 0.5, 'vertical_kN_m': 2, 'horizontal_kN_m': 1, 'height_m': 1.1}";
        assertThat(status(weightless(plan(3, 3, 20, "SSSF"), JOISTS, ROOM + rail, ""), "rib-twist"))
                .isEqualTo(Check.Status.INCOMPLETE);
        assertThat(status(weightless(plan(3, 5, 30, "SSSS"), ribs(8, 120, 14, "x"), ROOM, ""), "rib-spacing"))
                .isEqualTo(Check.Status.INCOMPLETE);
    }

    @Test
    void theFactoryGetsEachJoistAndTheSiteItsFillersAndProps() {
        String wall = ", {'type': 'wall', 'from_m': [0, 2], 'to_m': [4.2, 2], 'height_m': 2.5, 'weight_kN_m2': 1}";
        SlabDesign design =
                slab(plan(4.2, 4, 20, "SSSS"), JOISTS, ROOM + wall, "").design();
        JoistPlan plan = design.ribs().orElseThrow().joists().orElseThrow();
        // Four each side of the doubled pair: 1.935 m at no more than 43 cm.
        assertThat(plan.joists()).extracting(Joist::count).containsExactly(2, 8);
        assertThat(plan.joists())
                .allMatch(joist -> joist.length() == 420 && joist.lattice().height() == 0.16);
        assertThat(plan.joists().get(0).places())
                .extracting(place -> Math.round(1000 * place.from().y()))
                .containsExactly(1935L, 2065L);
        assertThat(plan.crossRibs()).containsExactly(Slabs.segment(2.1, 0, 2.1, 4));
        assertThat(plan.props()).hasSize(3);
        assertThat(plan.fillers()).isEqualTo(10 * 5);
        double weight = 25 * (0.04 + 0.16 * 0.23 / 0.56) + 0.15 * 0.16 * 0.33 / 0.56;
        assertThat(RibResult.of(design.steel(), Axis.X).orElseThrow().moment())
                .isCloseTo(1.4 * (0.56 * (weight + 2.5) + 2.5) * 4.2 * 4.2 / 8, withinPercentage(0.01));
    }

    @Test
    void bearingBeamsTakeAllTheLoadAndSideBeamsAnAllowance() {
        List<RibReactions> loads = weightless(plan(3, 4, 16, "SSSS"), JOISTS, Designs.permanent(4), "")
                .ribReactions();
        assertThat(loads)
                .filteredOn(RibReactions::isSide)
                .hasSize(2)
                .allSatisfy(side -> assertThat(side.total() * 3).isCloseTo(48 / 8.0, within(0.01)));
        assertThat(loads)
                .filteredOn(some -> !some.isSide())
                .hasSize(2)
                .allSatisfy(end -> assertThat(end.total()).isCloseTo(6, within(1e-6)));
    }

    @Test
    void aWaffleCountsItsMouldsAndTheirConcrete() {
        SlabDesign design = slab(plan(4, 4.3, 25, "SSSS"), ribs(5, 80, 12.5, "x", "y"), ROOM, "")
                .design();
        assertThat(design.ribs().orElseThrow().moulds().orElseThrow().whole()).hasSize(25);
        assertThat(design.schedule().volume()).isCloseTo(4 * 4.3 * 0.25 - 25 * 0.675 * 0.675 * 0.2, within(1e-6));
    }

    @Test
    void theSolidMarginsOfABalconyAreAmongItsLoads() {
        Calculation balcony = slab(plan(2.3, 6, 30, "CFFF"), ribs(5, 80, 12.5, "x", "y"), "", "");
        MouldPlan moulds = balcony.design().ribs().orElseThrow().moulds().orElseThrow();
        double concrete = 2.3 * 6 * 0.3 - moulds.whole().size() * 0.675 * 0.675 * 0.25;
        assertThat(moulds.halves()).isEmpty();
        assertThat(balcony.elastic().totalLoad() + 25 * moulds.concreteOnWalls())
                .isCloseTo(25 * concrete, withinPercentage(0.1));
        assertThat(moulds.concreteOnWalls()).isLessThan(moulds.concreteAdded() / 2);
    }

    @Test
    void mouldsKeepOffTheSupportsAndBarsOffAnOpening() {
        String plan = plan(5.5, 5.6, 35, "SSSS")
                + ", 'supportWidths_cm': {'left': 30, 'right': 30}, 'openings': [{'from_m': [2.35, 2.4], 'to_m': [3.15, 3.2]}]";
        SlabDesign design = weightless(plan, ribs(5, 80, 12.5, "x", "y"), ROOM, "");
        Box opening = new Box(2.35, 2.4, 3.15, 3.2).grown(0.02);
        assertThat(design.ribs().orElseThrow().moulds().orElseThrow().whole())
                .allMatch(mould -> mould.x0() >= 0 && mould.x1() <= 5.5 && mould.gapTo(opening) > 0.09);
        assertThat(design.schedule().sets().stream().flatMap(set -> set.bars().stream()))
                .allMatch(bar -> opening.lengthWithin(bar.run().straight()) == 0);
    }

    @Test
    void everyJoistHasItsTopBarsRightOverIt() {
        String wall = ", {'type': 'wall', 'from_m': [0, 3], 'to_m': [4, 3], 'height_m': 2.7, 'weight_kN_m2': 2}";
        SlabDesign design = slab(
                        plan(8, 6, 20, "SSSS") + ", 'supports': [{'from_m': [4, 0], 'to_m': [4, 6]}]",
                        JOISTS,
                        ROOM + wall,
                        "")
                .design();
        List<Point> overSupport = design.schedule().sets().stream()
                .filter(set -> set.plan() == BarSet.Plan.TOP_X)
                .flatMap(set -> set.bars().stream())
                .flatMap(bar -> bar.run().crossings(Slabs.segment(4, 0, 4, 6)).stream())
                .toList();
        List<RibLine> ribs =
                design.ribs().orElseThrow().ribs().stream().map(RibBars::line).toList();
        BiPredicate<RibLine, Point> holds =
                (rib, bar) -> Math.abs(bar.y() - rib.level()) < rib.rib().width() / 2;
        assertThat(ribs).allMatch(rib -> overSupport.stream().anyMatch(bar -> holds.test(rib, bar)));
        assertThat(overSupport).allMatch(bar -> ribs.stream().anyMatch(rib -> holds.test(rib, bar)));
    }

    @Test
    void aLoadBesideTheSupportCountsInShearByItsDistance() {
        String wall = "{'type': 'line', 'from_m': [0.12, 0], 'to_m': [0.12, 3], 'q_kN_m': 30}";
        SlabDesign design = weightless(plan(4, 3, 20, "SSSS"), JOISTS, wall, "'layers': {'bottom_x': {'d_cm': 16}}");
        double force = 1.4 * 30 * 0.43;
        // Between a / 2d of its reaction, and that with the little that goes the other way.
        assertThat(design.ribs()
                        .orElseThrow()
                        .shear()
                        .peak(Axis.X)
                        .orElseThrow()
                        .demand())
                .isBetween(0.375 * 0.96 * force, 0.405 * force);
    }

    @Test
    void joistsThroughASunkenZoneGetALatticeThatFitsIt() {
        String sunk = plan(4, 4, 20, "SSSS") + ", 'zones': [{'from_m': [0, 0], 'to_m': [1.5, 1.5], 'h_cm': 13}]";
        List<Joist> joists = weightless(sunk, JOISTS, ROOM, "")
                .ribs()
                .orElseThrow()
                .joists()
                .orElseThrow()
                .joists();
        assertThat(joists)
                .allMatch(joist -> joist.places().stream()
                        .allMatch(place ->
                                joist.lattice().height() == (place.from().y() < 1.5 ? 0.08 : 0.16)));
    }

    @Test
    void aColumnNeedsASolidHeadThatHoldsItsContour() {
        String column = plan(8, 8, 25, "SSSS") + ", 'columns': [{'at_m': [4, 4], 'size_cm': [40, 40]}]";
        SlabDesign design = weightless(
                column + ", 'zones': [{'from_m': [3.5, 3.5], 'to_m': [4.5, 4.5], 'h_cm': 25}]",
                ribs(5, 80, 12.5, "x", "y"),
                ROOM,
                "");
        assertThat(Designs.step(design, "solid-head", "lc")).isCloseTo(30, within(1e-6));
        assertThat(status(design, "solid-head")).isEqualTo(Check.Status.FAIL);
    }

    @Test
    void aWheelBetweenRibsMayPunchTheFlange() {
        String wheel = "{'type': 'point', 'at_m': [2, 2], 'P_kN': 12, 'size_cm': [10, 10]}";
        SlabDesign design = weightless(plan(4, 4, 30, "SSSS"), ribs(5, 60, 12, "x"), wheel, "");
        assertThat(Designs.step(design, "flange-punching", "τSd"))
                .isCloseTo(168 / ((40 + 10 * Math.PI) * 2.5), within(1e-6));
        assertThat(status(design, "flange-punching")).isEqualTo(Check.Status.FAIL);
        assertThat(status(weightless(plan(4, 4, 33, "SSSS"), ribs(8, 60, 12, "x"), wheel, ""), "flange-punching"))
                .isEqualTo(Check.Status.PASS);
    }

    @Test
    void theThinnestIsTheFirstOfTheCatalogueThatPasses() {
        Calculation given = slab(plan(4.2, 4, 34, "SSSS"), JOISTS, ROOM, "");
        Slab found = ThicknessSearch.thinnest(given).orElseThrow();
        assertThat(new Calculation(found).verdict()).isEqualTo(Check.Status.PASS);
        assertThat(Products.HEIGHTS)
                .filteredOn(height -> height.total() < found.geometry().thickness())
                .isNotEmpty()
                .allMatch(height -> slab(
                                        plan(4.2, 4, Unit.CM.fromBase(height.total()), "SSSS"),
                                        JOISTS.replace(
                                                "'flange_cm': 4", "'flange_cm': " + Unit.CM.fromBase(height.topping())),
                                        ROOM,
                                        "")
                                .verdict()
                        == Check.Status.FAIL);
    }

    @Test
    void eachKindGetsItsLightestSlabAndJoistsTakeTheShortWay() {
        List<Alternative> all = Alternative.of(slab(plan(4.5, 3.2, 15, "SSSS"), "'type': 'solid'", ROOM, ""));
        assertThat(all)
                .allMatch(some -> some.found().orElseThrow().verdict() == Check.Status.PASS
                        && some.found().orElseThrow().slab().system().type() == some.type());
        assertThat(all.get(1).found().orElseThrow().slab().system().onlyWay()).contains(Axis.Y);
    }

    @Test
    void aCrossRibEndsOnAJoistOfTheNextBay() {
        SlabDesign design = slab(
                        "'h_cm': 20, " + Slabs.outline("simple", 0, 0, 5, 0, 5, 2.5, 3, 2.5, 3, 6, 0, 6),
                        JOISTS,
                        ROOM,
                        "")
                .design();
        JoistPlan plan = design.ribs().orElseThrow().joists().orElseThrow();
        double firstShort = plan.joists().stream()
                .filter(joist -> joist.length() == 300)
                .flatMap(joist -> joist.places().stream())
                .mapToDouble(place -> place.from().y())
                .min()
                .orElseThrow();
        assertThat(plan.crossRibs()).containsExactly(Slabs.segment(2.5, 0, 2.5, firstShort));
    }
}
