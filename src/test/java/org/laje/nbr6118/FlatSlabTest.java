package org.laje.nbr6118;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.calculation.Warning;
import org.laje.formula.Check;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Column;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.punching.PunchingResult;
import org.laje.nbr6118.punching.Ring;
import org.laje.nbr6118.punching.ShearSteel;
import org.laje.plate.Reactions;
import org.laje.text.Language;

/** Whole floors on monolithic columns. */
class FlatSlabTest {
    private static final double SPAN = 5;

    /** Bays of 5 m, on 40 cm columns that are flush with the edges. */
    private static String floor(int alongX, int alongY, double h, String loads, String design) {
        String columns = IntStream.range(0, alongX * alongY)
                .mapToObj(k -> "{'at_m': [" + (0.2 + SPAN * (k % alongX)) + ", "
                        + (0.2 + SPAN * Math.floorDiv(k, alongX)) + "], 'size_cm': [40, 40], 'below': {'height_m': 3}}")
                .collect(Collectors.joining(", "));
        return "'geometry': {'lx_m': " + (SPAN * alongX - 4.6) + ", 'ly_m': " + (SPAN * alongY - 4.6) + ", 'h_cm': " + h
                + ", 'edges': 'FFFF', 'columns': [" + columns + "]}, 'material': {'fck_MPa': 30}, 'loads': [" + loads
                + "], 'design': {" + design + "}";
    }

    private static final Calculation NINE =
            new Calculation(Slabs.parse(floor(3, 3, 20, Designs.permanent(1) + ", " + Designs.imposed(3), "")));

    @Test
    void anOrdinaryFloorPassesWithNoStuds() {
        assertThat(NINE.verdict()).isEqualTo(Check.Status.PASS);
    }

    @Test
    void theInnerColumnHasABandCentredOnItWithTheLengthsOfTheCode() {
        Point centre = new Point(5.2, 5.2);
        List<BarGroup> over = NINE.design().steel().placement().groups().stream()
                .filter(group -> group.layer() == BarLayer.TOP_X
                        && group.extent().bounds().contains(centre))
                .toList();
        assertThat(over)
                .allMatch(group -> group.extent().bounds().centre().coincides(centre)
                        && group.extent().bounds().width() >= 2 * 0.25 * SPAN - 1e-6);
        ToDoubleFunction<BarGroup> area = group -> Math.pow(group.diameter(), 2)
                / group.spacing()
                * group.extent().bounds().height();
        assertThat(over.stream()
                        .filter(group -> group.extent().bounds().width() >= 2 * 0.35 * SPAN - 1e-6)
                        .mapToDouble(area)
                        .sum())
                .isPositive()
                .isGreaterThanOrEqualTo(over.stream().mapToDouble(area).sum() / 2);
    }

    /** The bars that cross the face within 1.5h of the column hold the 40 % of its moment that shear does not. */
    @Test
    void theBarsCloseToAnEdgeColumnCarryItsMoment() {
        double moment = NINE.cases()
                .combined(Combination.ULTIMATE)
                .reactions()
                .column(new Point(0.2, 5.2))
                .moment()
                .x();
        assertThat(moment).isGreaterThan(30);
        assertThat(DrawnBars.of(NINE.design()).moment(new Segment(new Point(0.4, 4.7), new Point(0.4, 5.7)), true))
                .isGreaterThan(0.4 * moment);
    }

    /** In a 20 cm column no bar of 8 mm or more finds 0.7 lb. */
    @Test
    void topBarsAtAThinEdgeColumnTurnBack() {
        SlabDesign design = new Calculation(Slabs.parse(floor(2, 2, 20, Designs.permanent(2), "'diameters_mm': [10]")
                        .replace("[40, 40]", "[20, 20]")
                        .replace("[0.2,", "[0.1,")))
                .design();
        assertThat(design.schedule().sets())
                .filteredOn(set -> set.plan() == BarSet.Plan.TOP_X
                        && set.purpose() == BarSet.Purpose.BENDING
                        && set.middle().run().from().x() < 0.1)
                .isNotEmpty()
                .anyMatch(set -> set.middle().start().bend() == Hook.Bend.U);
    }

    /** Every one of the 64 patterns of six bays, from six solutions with one bay loaded, by the formula of an inner column. */
    @Test
    void eachColumnGetsItsWorstPattern() {
        String layer = "{'d_cm': 16, 'As_cm2_m': 15}";
        String design = "'layers': {'top_x': " + layer + ", 'top_y': " + layer + "}";
        Point column = new Point(5.2, 5.2);
        Function<String, Reactions.OnColumn> under =
                loads -> new Calculation(Slabs.parse(floor(4, 3, 20, loads, design)))
                        .elastic()
                        .reactions()
                        .column(column);
        Reactions.OnColumn own = under.apply("");
        double[] xs = {0, 5.2, 10.2, 15.4};
        List<Reactions.OnColumn> bays = IntStream.range(0, 6)
                .mapToObj(k -> under.apply(
                                "{'type': 'area', 'q_kN_m2': 10, 'from_m': [" + xs[k % 3] + ", " + (k < 3 ? 0 : 5.2)
                                        + "], 'to_m': [" + xs[k % 3 + 1] + ", " + (k < 3 ? 5.2 : 10.4) + "]}")
                        .plus(-1, own))
                .toList();
        double u = 160 + 64 * Math.PI;
        double modulus = 800 + 1600 + 80 * 32 + 4 * 1024 + Math.PI * 32 * 40;
        double worst = IntStream.range(0, 64)
                .mapToObj(mask -> IntStream.range(0, 6)
                        .filter(k -> ((mask >> k) & 1) == 1)
                        .mapToObj(bays::get)
                        .reduce(own, (sum, bay) -> sum.plus(1, bay)))
                .mapToDouble(load -> 1.4
                        * (10 * load.force() / u
                                + 600
                                        * (Math.abs(load.moment().x())
                                                + Math.abs(load.moment().y()))
                                        / modulus)
                        / 16)
                .max()
                .orElseThrow();
        PunchingResult result = new Calculation(Slabs.parse(floor(4, 3, 20, Designs.imposed(10), design)))
                .design()
                .punching()
                .get(5);
        assertThat(result.critical().orElseThrow().acting()).isCloseTo(worst, withinPercentage(0.1));
    }

    /** Its C′ closes, so load comes from the overhangs too. */
    @Test
    void aSetBackColumnHasRailsAllRound() {
        SlabDesign design = Designs.of(
                7.5,
                7.5,
                22,
                "'FFFF', 'columns': [" + fourColumns(1.25, 6.25, 1.25, 6.25) + "]",
                30,
                Designs.permanent(22),
                "'punchingSteel': 'studs'");
        PunchingResult result = design.punching().get(0);
        assertThat(result.steel().get(0).pieces())
                .extracting(piece -> piece.at().minus(result.at()))
                .extracting(arm -> (arm.x() > 0) + " " + (arm.y() > 0))
                .contains("true true", "true false", "false true", "false false");
        assertThat(result.check().status()).isEqualTo(Check.Status.PASS);
    }

    /** The reduced contour starts half way along the column's side, 20 cm from the edge. */
    @Test
    void railsBesideTheReducedContourDoNotCount() {
        SlabDesign design = new Calculation(
                        Slabs.parse(floor(2, 2, 20, Designs.permanent(9), "'punchingSteel': 'studs'")))
                .design();
        ShearSteel studs = design.punching().get(0).steel().get(0);
        long counting = studs.rails().stream()
                .map(rail -> rail.line().from())
                .filter(first -> first.x() > 0.2 && first.y() > 0.2)
                .count();
        assertThat(counting).isLessThan(studs.rails().size());
        assertThat(studs.area()).isCloseTo(counting * Math.PI * Math.pow(studs.diameter(), 2) / 4, within(1e-9));
    }

    /** Columns flush with the beams' outer faces are where they are really built. */
    @Test
    void aBeamRestsOnTheColumnsThatItTouches() {
        String beams = Stream.of("left", "right", "bottom", "top")
                .map(side -> "'" + side + "': {'type': 'beam', 'width_cm': 15, 'depth_cm': 45}")
                .collect(Collectors.joining(", ", "{", "}"));
        Calculation flush = new Calculation(
                Slabs.parse("'geometry': {'lx_m': 4.5, 'ly_m': 5, 'h_cm': 12, 'edges': " + beams + ", 'columns': ["
                        + fourColumns(0.075, 4.425, 0.075, 4.925) + "]}, 'loads': [" + Designs.imposed(2.5) + "]"));
        assertThat(flush.layout().columns())
                .extracting(Column::at)
                .containsExactly(new Point(0, 0), new Point(4.5, 0), new Point(0, 5), new Point(4.5, 5));
        assertThat(flush.verdict()).isEqualTo(Check.Status.PASS);
        assertThat(Warning.of(flush, flush.elastic()))
                .extracting(warning -> warning.text().in(Language.EN))
                .anyMatch(text -> text.contains("taken on its line: P1, P2, P3, P4"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'at_m': [6.2, 6.2], 'diameter_m': 1", "'from_m': [5.5, 5.5], 'to_m': [6.9, 6.9]"})
    void aCapitalDoesNotFailASlabThatPassesWithoutIt(String capital) {
        Function<String, Check.Status> verdict = zones -> new Calculation(Slabs.parse(
                        "'geometry': {'lx_m': 12.4, 'ly_m': 12.4, 'h_cm': 22, 'edges': 'SSSS', 'zones': [" + zones
                                + "], 'columns': [{'at_m': [6.2, 6.2], 'diameter_cm': 40, 'below': {'height_m': 2.9}}]}, 'material': {'fck_MPa': 30}, 'design': {'punchingSteel': 'studs'}, 'loads': ["
                                + Designs.permanent(1.5) + ", " + Designs.imposed(3) + "]"))
                .verdict();
        assertThat(Stream.of("", "{" + capital + ", 'h_cm': 35}").map(verdict)).containsOnly(Check.Status.PASS);
    }

    /** The slab may punch through at 2d outside the panel, which is 1 m and 2 × 16 cm from the axis. */
    @Test
    void theBarsThroughAColumnRunPastItsDropPanel() {
        SlabDesign design = Designs.of(
                10,
                10,
                20,
                "'SSSS', 'zones': [{'from_m': [4, 4], 'to_m': [6, 6], 'h_cm': 30}], 'columns': [{'at_m': [5, 5], 'size_cm': [40, 40]}]",
                30,
                Designs.permanent(9),
                "");
        assertThat(design.schedule().sets())
                .filteredOn(set -> set.purpose() == BarSet.Purpose.INTEGRITY)
                .hasSize(2)
                .allMatch(set -> set.middle().run().length() > 2 * (1.32 + 25 * set.diameter()));
    }

    /** Half a circle at 2d from one of 40 cm, and 1.5 d along each side of the beam. */
    @Test
    void theEndOfABeamPunchesRoundItsColumn() {
        String layer = "{'d_cm': 15, 'As_cm2_m': 12}";
        SlabDesign design = Designs.of(
                9,
                9,
                18,
                "'SSSS', 'supports': [{'from_m': [0, 4.5], 'to_m': [4.5, 4.5], 'edge': {'type': 'beam', 'width_cm': 20, 'depth_cm': 60}}], 'columns': [{'at_m': [4.5, 4.5], 'size_cm': [40, 40], 'below': {'height_m': 3}}]",
                30,
                Designs.permanent(9),
                "'layers': {'top_x': " + layer + ", 'top_y': " + layer + "}");
        assertThat(design.punching().get(0).critical().orElseThrow().length())
                .isCloseTo(Math.PI * 50 + 45, within(0.1));
        assertThat(Designs.check(design, "shear").status()).isEqualTo(Check.Status.PASS);
    }

    private static String fourColumns(double x0, double x1, double y0, double y1) {
        return DoubleStream.of(y0, y1)
                .boxed()
                .flatMap(y -> DoubleStream.of(x0, x1)
                        .mapToObj(x ->
                                "{'at_m': [" + x + ", " + y + "], 'size_cm': [30, 30], 'below': {'height_m': 2.9}}"))
                .collect(Collectors.joining(", "));
    }

    /** Each quarter of it is a cantilever, so it cracks at the column and takes γn. */
    @Test
    void aSlabOnOneColumnHangsFromIt() {
        SlabDesign design = Designs.parse(
                "'lx_m': 4, 'ly_m': 4, 'h_cm': 17, 'edges': 'FFFF', 'columns': [{'at_m': [2, 2], 'size_cm': [40, 40], 'below': {'height_m': 3}}]",
                Designs.permanent(8));
        assertThat(design.basis().actions().gammaN().base()).isCloseTo(1.95 - 0.05 * 17, within(1e-9));
        assertThat(design.deflections(DesignOptions.DeflectionMethod.BRANSON)
                        .governing()
                        .softening())
                .isGreaterThan(1.5);
    }

    @Test
    void studsMendTheEndOfAWall() {
        Function<String, PunchingResult> end = kind -> Designs.of(
                        13,
                        11,
                        25,
                        "'SSSS', 'supports': [{'from_m': [6.5, 0], 'to_m': [6.5, 4.5]}]",
                        25,
                        Designs.permanent(10.5),
                        "'punchingSteel': '" + kind + "'")
                .punching()
                .get(0);
        assertThat(end.apply("none").check().status()).isEqualTo(Check.Status.FAIL);
        PunchingResult studded = end.apply("studs");
        assertThat(studded.check().status()).isEqualTo(Check.Status.PASS);
        // 1.5 d along each face of the wall, and half a circle round its end.
        ShearSteel steel = studded.steel().get(0);
        double d = studded.critical().orElseThrow().length() / (3 + 2 * Math.PI);
        assertThat(studded.contour(Ring.OUTER).orElseThrow().length())
                .isCloseTo(3 * d + Math.PI * (100 * steel.reach() + 2 * d), within(0.1));
    }
}
