package org.laje.nbr6118;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laje.calculation.Calculation;
import org.laje.formula.Check;

/** A slab gets the same design however it is drawn. {@code -Dslabs=N} tries more of them. */
class SymmetryTest {
    private static final List<RandomSlabs.Move> MOVES = List.of(
            new RandomSlabs.Move(false, -1, 1, 0, 0),
            new RandomSlabs.Move(true, 1, -1, 3.3, 11.7),
            new RandomSlabs.Move(false, -1, -1, -21.1, 40.45));

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("slabs", RandomSlabs.KINDS));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSlabMirroredTurnedOrShiftedGetsTheSameDesign(int seed) {
        Map<String, Double> given = figures(seed, RandomSlabs.Move.NONE);
        for (RandomSlabs.Move move : MOVES) {
            Map<String, Double> moved = figures(seed, move);
            assertThat(moved.keySet()).as("seed %d, %s", seed, move).isEqualTo(given.keySet());
            given.forEach((name, value) -> assertThat(moved.get(name))
                    .as("%s, seed %d, %s", name, seed, move)
                    .isCloseTo(value, within(0.004 * Math.abs(value) + 1e-6)));
        }
    }

    /** Named as on the slab before it was moved. */
    private static Map<String, Double> figures(int seed, RandomSlabs.Move move) {
        SlabDesign design = new Calculation(RandomSlabs.slab(seed, move)).design();
        Map<String, Double> figures = new TreeMap<>(Map.of(
                "verdict " + design.verdict(),
                1.0,
                "steel",
                design.schedule().mass(),
                "γn",
                design.basis().actions().gammaN().base(),
                "deflection",
                design.deflection().total(),
                "limit",
                design.deflection().limit()));
        design.schedule()
                .sets()
                .forEach(group -> figures.merge(
                        "∅" + group.diameter() + " c/" + group.spacing(),
                        (double) group.bars().size(),
                        Double::sum));
        for (Check check : design.checks()) {
            String id = move.swap() && check.id().startsWith("bending.")
                    ? check.id().replaceAll(".$", check.id().endsWith("x") ? "y" : "x")
                    : check.id();
            figures.put(id, Double.isFinite(check.ratio()) ? check.ratio() : -1);
        }
        return figures;
    }
}
