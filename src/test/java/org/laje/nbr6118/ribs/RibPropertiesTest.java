package org.laje.nbr6118.ribs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.laje.calculation.Calculation;
import org.laje.file.SlabFile;
import org.laje.formula.Check;
import org.laje.model.Slab;

/** What holds for any ribbed slab. {@code -Dslabs=N} tries more. */
class RibPropertiesTest {
    private static final int SLABS = Integer.getInteger("slabs", 12);
    /** The program's own bars meet these whenever the section is deep and wide enough for its moments. */
    private static final Set<String> OWN_DOING =
            Set.of("minimum-steel", "spacing", "diameter", "clear-gap", "crack-width", "topping-mesh");

    static Stream<Arguments> slabs() {
        return Stream.concat(
                IntStream.range(0, SLABS).mapToObj(seed -> Arguments.of(seed, false)),
                IntStream.range(0, SLABS / 8).mapToObj(seed -> Arguments.of(seed, true)));
    }

    @ParameterizedTest
    @MethodSource("slabs")
    void itIsBalancedBuiltSoundlyAndTheSameMirroredOrTurned(int seed, boolean waffle) {
        Slab slab = RandomRibbedSlabs.of(seed, waffle, false, false);
        Calculation own = new Calculation(slab);
        assertThat(SlabFile.parse(SlabFile.print(slab))).isEqualTo(slab);
        assertThat(own.elastic().imbalance()).isLessThan(1e-3);
        if (failing(own).stream().noneMatch(id -> id.startsWith("bending") || id.equals("ductility"))) {
            assertThat(failing(own)).noneMatch(OWN_DOING::contains);
        }
        assertThat(own.design().ribs().orElseThrow().ribs()).isNotEmpty();
        for (boolean turned : List.of(false, true)) {
            Calculation other = new Calculation(RandomRibbedSlabs.of(seed, waffle, !turned, turned));
            assertThat(failing(other)).isEqualTo(failing(own));
            assertThat(other.design().schedule().mass())
                    .isCloseTo(own.design().schedule().mass(), withinPercentage(3));
            assertThat(other.design().deflection().total())
                    .isCloseTo(own.design().deflection().total(), withinPercentage(2));
        }
    }

    private static Set<String> failing(Calculation calculation) {
        return calculation.checks().stream()
                .filter(check -> check.status() != Check.Status.PASS)
                .map(check -> check.id().replaceFirst("_[xy]$", ""))
                .collect(Collectors.toSet());
    }
}
