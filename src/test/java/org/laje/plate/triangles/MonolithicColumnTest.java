package org.laje.plate.triangles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.Reactions;

/** Columns that take moment, against statics, beams and frames. D = 1000 kN·m, and with ν = 0, E = 12 GPa. */
class MonolithicColumnTest {
    private static final double D = 1000;
    private static final double E = Slabs.modulusFor(0);
    private static final PlateLoad UNIT = new PlateLoad.Pressure(1);
    private static final String STOREY = "'below': {'height_m': 3}";

    @ParameterizedTest
    @ValueSource(strings = {"'size_cm': [30, 50]", "'diameter_cm': 40"})
    void oneColumnOffCentreHoldsTheWholeSlab(String section) {
        Reactions.OnColumn column =
                first(Slabs.solve(free(4, 3, 0.2, column(1.5, 1.8, section + ", " + STOREY)), UNIT));

        assertThat(column.force()).isCloseTo(12, withinPercentage(0.01));
        assertThat(column.moment().x()).isCloseTo(12 * 0.5, withinPercentage(0.01));
        assertThat(column.moment().y()).isCloseTo(12 * -0.3, withinPercentage(0.01));
    }

    /** The moment on a lone column is known, so a softer one only tilts the slab, by M / k. */
    @ParameterizedTest
    @MethodSource
    void theStoreysGiveTheStiffnessOfBars(String column, double alongX, double alongY) {
        PlateSolution tilted = Slabs.solve(free(4, 3, 0, column(1.5, 1.8, column)), UNIT);
        String section = column.substring(0, column.indexOf(", '"));
        PlateSolution level = Slabs.solve(free(4, 3, 0, column(1.5, 1.8, section + ", 'k_kNm_rad': [1e8, 1e8]")), UNIT);
        ToDoubleFunction<Point> sinking = at -> tilted.at(at).w() - level.at(at).w();

        assertThat(sinking.applyAsDouble(new Point(3.5, 1.8)) / 2).isCloseTo(6 / alongX, withinPercentage(0.2));
        assertThat(sinking.applyAsDouble(new Point(1.5, 0.8))).isCloseTo(3.6 / alongY, withinPercentage(0.2));
    }

    static Stream<Object[]> theStoreysGiveTheStiffnessOfBars() {
        double inX = E * 0.5 * Math.pow(0.3, 3) / 12;
        double inY = E * 0.3 * Math.pow(0.5, 3) / 12;
        double round = E * Math.PI * Math.pow(0.2, 4) / 4;
        return Stream.of(
                new Object[] {"'size_cm': [30, 50], " + STOREY, 4 * inX / 3, 4 * inY / 3},
                new Object[] {
                    "'size_cm': [30, 50], 'above': {'height_m': 4, 'farEnd': 'pinned'}", 3 * inX / 4, 3 * inY / 4
                },
                new Object[] {
                    "'diameter_cm': 40, " + STOREY + ", 'above': {'height_m': 5, 'farEnd': 'pinned'}",
                    round * (4.0 / 3 + 3.0 / 5),
                    round * (4.0 / 3 + 3.0 / 5)
                });
    }

    /** Columns as wide as the strip and 4 cm long. M = (q L² / 12) / (1 + 2 E I / k L). */
    @ParameterizedTest
    @ValueSource(doubles = {100, 1000, 1e6})
    void aStripIsABeamOnRotationalSprings(double k) {
        String leaf = "'size_cm': [4, 100], 'k_kNm_rad': [" + k + ", " + k + "]";
        PlateSolution solution = Slabs.solve(free(6.04, 1, 0, column(0.02, 0.5, leaf), column(6.02, 0.5, leaf)), UNIT);
        double end = 36.0 / 12 / (1 + 2 * D / (k * 6));

        assertThat(first(solution).moment().x()).isCloseTo(end, withinPercentage(0.5));
        assertThat(first(solution).moment().y()).isCloseTo(0, within(1e-4));
        assertThat(solution.at(new Point(3.02, 0.5)).mx()).isCloseTo(4.5 - end, withinPercentage(1));
        assertThat(solution.at(new Point(3.02, 0.5)).w())
                .isCloseTo((5 * 1296.0 / 384 - end * 36 / 8) / D, withinPercentage(1.5));
    }

    /** A free disc on an even pressure within b. By Timoshenko and Woinowsky-Krieger, it is a simple disc under both loads. */
    @Test
    void aRoundColumnPressesEvenlyUnderADisc() {
        double a = 2;
        double b = 0.25;
        double nu = 0.2;
        Plate plate = Slabs.plate(
                Slabs.geometry(Slabs.circle("free", a) + ", 'columns': [" + column(a, a, "'diameter_cm': 50, " + STOREY)
                        + "]"),
                nu);
        double patch = a * a / 4 * ((1 + nu) * Math.log(a / b) + 1 - (1 - nu) * b * b / (4 * a * a));

        assertThat(Slabs.solve(plate, UNIT).at(new Point(a, a)).mx())
                .isCloseTo((3 + nu) * a * a / 16 - patch, withinPercentage(0.5));
    }

    /** Two portal frames with a strip between them, which bends with their beams. */
    @Test
    void underBeamsTheColumnsAreThoseOfAFrame() {
        double bending = 50_000;
        String beam = "{'type': 'beam', 'EI_kNm2': " + bending + "}";
        String post = "'size_cm': [40, 20], " + STOREY;
        Plate plate = Slabs.plate(
                Slabs.geometry("'lx_m': 6, 'ly_m': 1, 'edges': {'left': 'free', 'right': 'free', 'bottom': " + beam
                        + ", 'top': " + beam + "}, 'columns': ["
                        + String.join(
                                ", ", column(0, 0, post), column(6, 0, post), column(0, 1, post), column(6, 1, post))
                        + "]"),
                0);
        double k = 4 * E * 0.2 * Math.pow(0.4, 3) / 12 / 3;
        Reactions reactions = Slabs.solve(plate, UNIT).reactions();
        double end = 0.5 * 36 / 12 / (1 + 2 * (bending + D / 2) / (k * 6));

        assertThat(reactions.columns().get(0).force()).isCloseTo(1.5, withinPercentage(0.01));
        assertThat(reactions.columns().get(0).moment().x()).isCloseTo(end, withinPercentage(0.5));
        assertThat(reactions.columns().get(1).moment().x()).isCloseTo(-end, withinPercentage(0.5));
    }

    /** A strip cantilevers from a column as wide as itself. Its moment is taken about the column's own axis. */
    @Test
    void aColumnHalfOutOfTheSlabBearsOnTheOtherHalf() {
        PlateSolution solution =
                Slabs.solve(free(3, 1, 0, column(0, 0.5, "'size_cm': [40, 100], 'k_kNm_rad': [5000, 5000]")), UNIT);

        assertThat(first(solution).force()).isCloseTo(3, withinPercentage(0.01));
        assertThat(first(solution).moment().x()).isCloseTo(4.5, withinPercentage(0.01));
        assertThat(solution.at(new Point(0.5, 0.5)).mx()).isCloseTo(-2.5 * 2.5 / 2, withinPercentage(0.1));
        // The pressure is 3 / 0.2 at the middle of the 20 cm, and its slope gives the moment about there.
        double slope = (4.5 - 3 * 0.1) * 12 / Math.pow(0.2, 3);
        assertThat(solution.at(new Point(0.1, 0.5)).mx())
                .isCloseTo((15 - 1) * 0.01 / 2 - slope * 0.001 / 3, withinPercentage(1));
    }

    /** Flush with two edges, or nearly. The reference stands clear of them, on a slab 1 cm larger all round. */
    @ParameterizedTest
    @ValueSource(doubles = {0.149, 0.15, 0.151, 0.153, 0.1545})
    void roundColumnsMayBeFlushWithTheEdges(double margin) {
        DoubleFunction<Reactions.OnColumn> corner = by -> first(Slabs.solve(
                free(
                        4 + 2 * by,
                        3 + 2 * by,
                        0.2,
                        IntStream.range(0, 4)
                                .mapToObj(k ->
                                        column(by + 4 * (k % 2), by + (k < 2 ? 0 : 3), "'diameter_cm': 30, " + STOREY))
                                .toArray(String[]::new)),
                UNIT));
        Reactions.OnColumn flush = corner.apply(margin);

        assertThat(flush.force()).isCloseTo((2 + margin) * (1.5 + margin), withinPercentage(0.1));
        Reactions.OnColumn clear = corner.apply(0.16);
        assertThat(flush.moment().x() / flush.force())
                .isCloseTo(clear.moment().x() / clear.force(), withinPercentage(0.5));
    }

    @Test
    void underAWallAColumnTakesNoMoment() {
        Plate plate = Slabs.plate(
                Slabs.geometry("'lx_m': 4, 'ly_m': 3, 'edges': 'SSFF', 'columns': ["
                        + column(0, 1.5, "'size_cm': [30, 30], " + STOREY) + "]"),
                0);
        PlateSolution solution = Slabs.solve(plate, UNIT);

        assertThat(first(solution).moment()).isEqualTo(new Point(0, 0));
        assertThat(solution.at(new Point(2, 1.5)).mx()).isCloseTo(2, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theColumnsBalanceTheLoadsAndTheirMoments(int seed) {
        Random random = new Random(seed * 7919L);
        double lx = 5 + random.nextInt(4);
        double ly = 4 + random.nextInt(3);
        List<String> kinds = List.of(
                "'size_cm': [25, 45], " + STOREY,
                "'diameter_cm': 35, " + STOREY,
                "'size_cm': [30, 30], 'k_kNm_rad': [20000, 0]",
                "'size_cm': [30, 30]");
        String[] columns = IntStream.range(0, 4)
                .mapToObj(k -> {
                    double x = 0.1 * random.nextInt(10);
                    double y = 0.1 * random.nextInt(10);
                    return column(k % 2 == 0 ? x : lx - x, k < 2 ? y : ly - y, kinds.get((k + seed) % 4));
                })
                .toArray(String[]::new);
        Point at = new Point(1.5 + 2 * random.nextDouble(), 1.5 + random.nextDouble());
        List<Reactions.OnColumn> found = Slabs.solve(free(lx, ly, 0.2, columns), UNIT, new PlateLoad.Force(at, 10))
                .reactions()
                .columns();

        assertThat(found.stream().mapToDouble(Reactions.OnColumn::force).sum())
                .isCloseTo(lx * ly + 10, withinPercentage(0.01));
        for (Axis axis : Axis.values()) {
            assertThat(found.stream()
                            .mapToDouble(column -> column.force() * column.at().on(axis)
                                    + column.moment().on(axis))
                            .sum())
                    .isCloseTo(lx * ly * new Point(lx, ly).on(axis) / 2 + 10 * at.on(axis), withinPercentage(0.01));
        }
    }

    private static Plate free(double lx, double ly, double nu, String... columns) {
        return Slabs.plate(
                Slabs.geometry("'lx_m': " + lx + ", 'ly_m': " + ly + ", 'edges': 'FFFF', 'columns': ["
                        + String.join(", ", columns) + "]"),
                nu);
    }

    private static String column(double x, double y, String members) {
        return "{'at_m': [" + x + ", " + y + "], " + members + "}";
    }

    private static Reactions.OnColumn first(PlateSolution solution) {
        return solution.reactions().columns().get(0);
    }
}
