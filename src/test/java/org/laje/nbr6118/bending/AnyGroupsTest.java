package org.laje.nbr6118.bending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.formula.Check;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.Designs;
import org.laje.nbr6118.bars.Placement;

/** The checks hold for groups that the program did not choose. The strip has Md = 1.4 × 5 × x (4 − x) / 2, and lb = 37.67 ∅. */
class AnyGroupsTest {
    private static final Demands STRIP =
            Designs.of(4, 3, 12, "'SSFF'", 25, Designs.permanent(5), "").steel().demands();
    private static final Box WHOLE = new Box(0, 0, 4, 3);

    private static BarGroup alongX(double diameter, double spacing, Box extent) {
        return new BarGroup("own", BarLayer.BOTTOM_X, BarGroup.Role.EXTRA, diameter, spacing, extent);
    }

    private static Check bending(BarGroup... groups) {
        return new BendingChecks(new Reinforcement(STRIP, List.of(groups)))
                .all().stream()
                        .filter(check -> check.id().equals("bending.bottom_x"))
                        .findFirst()
                        .orElseThrow();
    }

    /** ∅8 c/20 has 2.513 cm²/m at d = 9.1 cm, so it starts to count 13.65 + 10 cm from its end and counts in full from 13.65 + 30.1. */
    @ParameterizedTest
    @CsvSource({"0.5, 2.513", "1.2, 2.513", "1.2872, 3.770", "1.45, 5.027", "2, 5.027"})
    void groupsAddUpByAsMuchAsIsAnchored(double x, double area) {
        Placement placed = new Placement(
                STRIP.ground(), List.of(alongX(0.008, 0.2, WHOLE), alongX(0.008, 0.2, new Box(1, 0, 3, 3))));
        assertThat(1e4 * placed.at(BarLayer.BOTTOM_X, new Point(x, 1)).area()).isCloseTo(area, within(0.005));
    }

    /** The mat alone resists 9.55 kN·m/m, which Md passes from x = 0.87. */
    @Test
    void extrasThatStopTooSoonFailAwayFromThePeak() {
        BarGroup mat = alongX(0.008, 0.2, WHOLE);
        assertThat(bending(mat, alongX(0.008, 0.2, new Box(0.5, 0, 3.5, 3))).status())
                .isEqualTo(Check.Status.PASS);
        assertThat(bending(mat, alongX(0.008, 0.2, new Box(1.2, 0, 2.8, 3))).status())
                .isEqualTo(Check.Status.FAIL);
    }

    @Test
    void aGapBetweenTwoGroupsIsFound() {
        BarGroup lower = alongX(0.01, 0.15, new Box(0, 0, 4, 1.53));
        assertThat(bending(lower, alongX(0.01, 0.15, new Box(0, 1.53, 4, 3))).status())
                .isEqualTo(Check.Status.PASS);
        assertThat(bending(lower, alongX(0.01, 0.15, new Box(0, 1.6, 4, 3))).status())
                .isEqualTo(Check.Status.FAIL);
    }

    @Test
    void withNoBarsTheChecksFail() {
        assertThat(new BendingChecks(new Reinforcement(STRIP, List.of())).all())
                .filteredOn(check -> check.status() == Check.Status.FAIL)
                .extracting(Check::id)
                .contains("bending.bottom_x", "minimum-steel");
    }
}
