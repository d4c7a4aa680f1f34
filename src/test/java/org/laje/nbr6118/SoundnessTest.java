package org.laje.nbr6118;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.formula.Check;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.nbr6118.actions.Combination;
import org.laje.plate.PlateSolution;

/** What must hold of any design, judged from outside it. {@code -Dslabs=N} tries more random slabs. */
class SoundnessTest {
    private static final int CUTS = 40;
    private static final double STEP = 0.05;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("slabs", RandomSlabs.KINDS));
    }

    static IntStream fewerSeeds() {
        return seeds().filter(seed -> seed % 3 == 2);
    }

    /** The thinnest of a few that passes. */
    private static Calculation passing(int seed) {
        return IntStream.of(0, 6, 14, 24)
                .mapToObj(more -> new Calculation(RandomSlabs.changed(seed, more, 1)))
                .filter(calculation -> calculation.verdict() == Check.Status.PASS)
                .findFirst()
                .orElse(null);
    }

    /**
     * Against the plain elastic solution, on straight cuts from border to border in any direction. The relieved one moves a little of
     * the moment from one support to another, and the count of bars on a cut is a whole number; both are allowed for.
     */
    @ParameterizedTest
    @MethodSource("seeds")
    void acrossAnyCutTheBarsResistTheMoment(int seed) {
        Calculation calculation = passing(seed);
        assumeTrue(calculation != null);
        Region region = calculation.plate().region();
        PlateSolution solution = calculation.cases().combined(Combination.ULTIMATE);
        DrawnBars bars = DrawnBars.of(calculation.design());
        Random random = new Random(seed);
        int loaded = 0;
        for (int k = 0; k < CUTS; k++) {
            Box box = region.bounds();
            Point through =
                    box.low().plus(new Point(box.width() * random.nextDouble(), box.height() * random.nextDouble()));
            Point way = Point.unit(k % 2 == 0 ? Math.PI / 2 * random.nextInt(2) : Math.PI * random.nextDouble())
                    .times(20);
            for (Segment cut : region.partsOf(new Segment(through.minus(way), through.plus(way)))) {
                double moment = momentOn(cut, solution);
                // Plain concrete, at 0.9 MPa, may carry a little hogging.
                double plain = moment < 0
                        ? cut.length() * 910 * Math.pow(calculation.plate().thickness(), 2) / 6
                        : 0;
                if (cut.length() > 2 && Math.abs(moment) > plain) {
                    loaded++;
                    assertThat(1.05 * bars.moment(cut, moment < 0))
                            .as("seed %d, %s", seed, cut)
                            .isGreaterThan(Math.abs(moment));
                }
            }
        }
        assertThat(loaded).isPositive();
    }

    private static double momentOn(Segment cut, PlateSolution solution) {
        int steps = (int) Math.ceil(cut.length() / STEP);
        Point n = cut.right();
        return IntStream.range(0, steps)
                        .mapToObj(k -> solution.at(cut.at((k + 0.5) / steps)))
                        .mapToDouble(m -> m.mx() * n.x() * n.x() + m.my() * n.y() * n.y() + 2 * m.mxy() * n.x() * n.y())
                        .sum()
                * cut.length()
                / steps;
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void noMechanismFormsUnderTheDesignLoad(int seed) {
        Calculation calculation = passing(seed);
        assumeTrue(calculation != null);
        assertThat(calculation.collapse().outcome().mechanism().loadFactor()).isGreaterThan(1.4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void moreThicknessOrLessLoadNeverWorsensAVerdict(int seed) {
        Check.Status before = Check.Status.FAIL;
        for (int more : List.of(0, 2, 7, 15)) {
            SlabDesign design = new Calculation(RandomSlabs.changed(seed, more, 1)).design();
            assertThat(design.verdict())
                    .as("seed %d, %d cm more: %s", seed, more, failing(design))
                    .isLessThanOrEqualTo(before);
            if (design.verdict() == Check.Status.PASS && before != Check.Status.PASS) {
                assertThat(failing(new Calculation(RandomSlabs.changed(seed, more, 0.8)).design()))
                        .as("seed %d, less load", seed)
                        .isEmpty();
            }
            before = design.verdict();
        }
    }

    private static List<String> failing(SlabDesign design) {
        return design.checks().stream()
                .filter(check -> check.status() != Check.Status.PASS)
                .map(Check::id)
                .toList();
    }

    /** A notch brings a patch of top bars and a hole its trimmers: some kilograms, on a room that has well over a hundred. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aSmallNotchOrHoleChangesTheSteelByLittle(int seed) {
        Random random = new Random(77L * seed + 5);
        double a = 4 + random.nextInt(16) / 10.0;
        double b = 4.5 + random.nextInt(16) / 10.0;
        double size = 0.1 + random.nextInt(3) / 10.0;
        String edge = random.nextBoolean() ? "simple" : "clamped";
        String plain = Slabs.outline(edge, 0, 0, a, 0, a, b, 0, b);
        double x = 0.5 + random.nextInt(30) / 10.0;
        String changed = seed % 2 == 0
                ? Slabs.outline(edge, 0, 0, a, 0, a, b - size, a - size, b - size, a - size, b, 0, b)
                : plain + ", 'openings': [{'from_m': [" + x + ", 2], 'to_m': [" + (x + size) + ", " + (2 + size)
                        + "]}]";
        String loads = Designs.permanent(4.7) + ", " + Designs.imposed(1.5);
        SlabDesign design = Designs.parse("'h_cm': 14, " + changed, loads);
        assertThat(failing(design)).isEmpty();
        assertThat(design.schedule().mass())
                .isCloseTo(
                        Designs.parse("'h_cm': 14, " + plain, loads).schedule().mass(), withinPercentage(15));
    }
}
