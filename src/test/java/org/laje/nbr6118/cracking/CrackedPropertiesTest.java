package org.laje.nbr6118.cracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laje.nbr6118.Designs.imposed;
import static org.laje.nbr6118.Designs.permanent;
import static org.laje.nbr6118.cracking.CrackedSlabs.assertNear;
import static org.laje.nbr6118.cracking.CrackedSlabs.cracked;
import static org.laje.nbr6118.cracking.CrackedSlabs.mats;
import static org.laje.nbr6118.cracking.CrackedSlabs.rectangle;
import static org.laje.nbr6118.cracking.CrackedSlabs.slab;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laje.file.SlabFile;
import org.laje.model.Slab;
import org.laje.plate.Field;
import org.laje.plate.Sense;

/** Seeded slabs that crack: with an opening, an inner support or a column. */
class CrackedPropertiesTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("slabs", 3));
    }

    /** The bars are given, since lighter ones in a thicker slab could rightly let it sag more. */
    private static Slab seeded(int seed, boolean mirrored, int thicker, double loadFactor) {
        Random random = new Random(7919L * seed + 20);
        double lx = 5 + 0.25 * random.nextInt(8);
        double ly = 4 + 0.25 * random.nextInt(8);
        int thickness = (seed % 3 == 1 ? 10 : 16) + random.nextInt(3) + thicker;
        String edges =
                "SC".charAt(random.nextInt(2)) + "S" + "SC".charAt(random.nextInt(2)) + "SF".charAt(random.nextInt(2));
        DoubleUnaryOperator x = at -> mirrored ? lx - at : at;
        double place = 1.25 + 0.25 * random.nextInt(4);
        String corner = "[" + x.applyAsDouble(place) + ", 1.5]";
        String feature = switch (seed % 3) {
            case 0 -> "'openings': [{'from_m': " + corner + ", 'to_m': [" + x.applyAsDouble(place + 1) + ", 2.5]}]";
            case 1 ->
                "'supports': [{'from_m': [" + x.applyAsDouble(place) + ", 0], 'to_m': [" + x.applyAsDouble(place) + ", "
                        + ly + "]}]";
            default -> "'columns': [{'at_m': " + corner + ", 'size_cm': [30, 30]}]";
        };
        return slab(
                rectangle(lx, ly, thickness, mirrored ? "S" + edges.charAt(0) + edges.substring(2) : edges) + ", "
                        + feature,
                "",
                permanent(loadFactor * (9 + random.nextInt(4))) + ", " + imposed(loadFactor * 3),
                mats(thickness - 3, 10, 12.5));
    }

    private static double peak(Slab slab) {
        CrackedSlab cracked = cracked(slab);
        double peak = cracked.longTerm().solutions().stream()
                .mapToDouble(some -> some.extreme(Field.W, Sense.MAX).value())
                .max()
                .orElseThrow();
        assertThat(cracked.isSettled()).isTrue();
        assertThat(cracked.solves()).as("it cracks").isGreaterThan(1);
        return peak;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theDeflectionFollowsTheSlab(int seed) {
        Slab slab = seeded(seed, false, 0, 1);
        double peak = peak(slab);
        assertNear(peak(seeded(seed, true, 0, 1)), peak, 0.5);
        assertThat(peak(seeded(seed, false, 0, 1.05))).as("under 5 % more load").isGreaterThan(1.05 * peak);
        assertThat(peak(seeded(seed, false, 1, 1))).as("1 cm thicker").isLessThan(peak);
        assertNear(peak(SlabFile.parse(SlabFile.print(slab))), peak, 1e-6);
    }
}
