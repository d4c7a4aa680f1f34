package org.laje.drawing.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Shape;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.text.Language;

class PlanTest {
    private static final Medium MEDIUM =
            new Medium(Language.EN, (text, bold) -> 0.6 * text.length(), Palette.LIGHT, 10);

    private static PlanDrawing plan(String geometry) {
        return LoadPlan.draw(
                new Calculation(Slabs.parse("'geometry': {'h_cm': 12, " + geometry + "}")),
                MEDIUM,
                Viewport.atMost(640, 600));
    }

    private static List<String> captions(PlanDrawing plan) {
        return plan.drawing().shapes().stream()
                .filter(Shape.Caption.class::isInstance)
                .map(shape -> ((Shape.Caption) shape).text())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSkewSideHasItsLengthOutsideWhicheverWayTheOutlineRuns(boolean anticlockwise) {
        PlanDrawing plan = plan(
                anticlockwise ? Slabs.outline("simple", 0, 0, 4, 0, 0, 3) : Slabs.outline("simple", 0, 0, 0, 3, 4, 0));
        assertThat(plan.dimensions()).extracting(Dimension::value).containsExactly(4.0, 3.0, 5.0);
        Dimension skew = plan.dimensions().get(2);
        assertThat(skew).isEqualTo(new Dimension.SideLength(skew.label(), 1, 5));
        Point at = plan.frame().toPlan(skew.label().centre());
        assertThat(at.x() / 4 + at.y() / 3).isBetween(1.0, 1.1);
        assertThat(plan.dimensionAt(skew.label().centre())).contains(skew);
        assertThat(plan.dimensionAt(plan.frame().toPage(new Point(1, 1)))).isEmpty();
        assertThat(captions(plan)).contains("1", "2", "3", "5.00 m");
    }

    @Test
    void aChainSaysBetweenWhichCoordinatesItMeasures() {
        assertThat(plan(Slabs.outline("simple", 0, 0, 5, 0, 5, 4.6, 0, 3.2)).dimensions())
                .filteredOn(dimension -> dimension instanceof Dimension.Along along && along.axis() == Axis.Y)
                .extracting(
                        dimension -> List.of(((Dimension.Along) dimension).from(), ((Dimension.Along) dimension).to()))
                .containsExactly(List.of(0.0, 3.2), List.of(3.2, 4.6), List.of(0.0, 4.6));
    }

    @Test
    void aRingHasOneRadiusAndTheDiameterOfItsHole() {
        PlanDrawing plan =
                plan(Slabs.circle("clamped", 2.5) + ", 'openings': [{'at_m': [2.5, 2.5], 'diameter_m': 1.2}]");
        assertThat(captions(plan)).containsOnlyOnce("R 2.50 m", "∅ 1.20");
        assertThat(plan.dimensions())
                .filteredOn(Dimension.Diameter.class::isInstance)
                .extracting(Dimension::value)
                .containsExactly(1.2);
    }

    @Test
    void fortySidesAreNumberedButNotEachDimensioned() {
        double[] ring = IntStream.range(0, 80)
                .mapToDouble(k -> 6 + 6 * Math.cos(Math.floorDiv(k, 2) * Math.PI / 20 - k % 2 * Math.PI / 2))
                .toArray();
        PlanDrawing plan = plan(Slabs.outline("simple", ring));
        assertThat(plan.dimensions()).extracting(Dimension::value).containsExactly(12.0, 12.0);
        assertThat(captions(plan)).contains("1", "17", "40");
    }

    @Test
    void aZoneHasItsThicknessOnThePlanAndInTheKey() {
        assertThat(
                        captions(
                                plan(
                                        "'lx_m': 4, 'ly_m': 4, 'edges': 'SSSS', 'zones': [{'from_m': [0, 0], 'to_m': [2, 2], 'h_cm': 8}]")))
                .anyMatch(text -> text.matches("Z1: h = 8.cm"))
                .anyMatch(text -> text.matches("zone with h = 8.cm"));
    }

    @Test
    void aLatticeSlabHasItsNameItsSolidZonesAndItsDoubledJoists() {
        Slab slab = Slabs.parse("""
                'geometry': {'lx_m': 4, 'ly_m': 5, 'h_cm': 16, 'edges': 'SSSS',
                    'zones': [{'from_m': [0, 0], 'to_m': [1, 1], 'h_cm': 16}]},
                'system': {'type': 'lattice', 'along': 'x', 'flange_cm': 4, 'spacing_cm': 43},
                'loads': [{'type': 'line', 'from_m': [0, 2], 'to_m': [4, 2], 'q_kN_m': 4}]""");

        assertThat(captions(LoadPlan.draw(new Calculation(slab), MEDIUM, Viewport.atMost(640, 600))))
                .contains("LT 16 (12+4)", "Z1: solid", "D1: 2 joists", "band on joists side by side");
    }
}
