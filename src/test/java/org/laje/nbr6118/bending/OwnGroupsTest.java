package org.laje.nbr6118.bending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.calculation.OwnBars;
import org.laje.calculation.Warning;
import org.laje.calculation.thinnest.ThicknessSearch;
import org.laje.document.BarSection;
import org.laje.document.DesignSection;
import org.laje.document.block.Block;
import org.laje.file.Draft;
import org.laje.file.DraftPaths;
import org.laje.formula.Check;
import org.laje.geometry.Box;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.bars.Extents;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.text.Language;

class OwnGroupsTest {
    /** A 4 m one-way strip under 5 kN/m²: Md = 1.4 × 5 × 4² / 8 = 14 kN·m/m. */
    private static final String STRIP =
            "'geometry': {'lx_m': 4, 'ly_m': 2, 'h_cm': 16, 'edges': {'left': 'simple', 'right': 'simple', 'bottom': 'free', 'top': 'free'}}, 'material': {'nu': 0, 'fck_MPa': 25}, 'selfWeight': false, 'loads': [{'type': 'area', 'q_kN_m2': 5}]";

    private static String group(double diameter, double spacing, double x0, double y0, double x1, double y1) {
        return "{'diameter_mm': " + diameter + ", 'spacing_cm': " + spacing + ", 'from_m': [" + x0 + ", " + y0
                + "], 'to_m': [" + x1 + ", " + y1 + "]}";
    }

    private static Calculation strip(String layer, String... groups) {
        return new Calculation(Slabs.parse(
                STRIP + ", 'design': {'layers': {'" + layer + "': {'groups': [" + String.join(", ", groups) + "]}}}"));
    }

    private static Check check(SlabDesign design, String id) {
        return design.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Check bending(Calculation calculation) {
        return check(calculation.design(), "bending.bottom_x");
    }

    private static Slab with(Slab slab, BarLayer layer, List<BarGroup> groups) {
        Draft draft = new Draft(slab);
        draft.setGroups(layer, groups);
        return draft.slab();
    }

    /** d = 16 − 2.5 − 0.4 = 13.1 cm; x = 0.900 cm; As = 14 / (43.48 × 0.1274) = 2.527 cm²/m. ∅8 c/15 is 3.351, and c/20 is 2.513. */
    @Test
    void theBarsAreCheckedAsPlaced() {
        Calculation enough = strip("bottom_x", group(8, 15, 0, 0, 4, 2));
        assertThat(bending(enough).ratio()).isCloseTo(2.527 / 3.351, within(0.003));
        assertThat(enough.design().schedule().sets())
                .filteredOn(set -> set.group() != null && set.group().id().equals("bottom_x.own.1"))
                .singleElement()
                .satisfies(set -> assertThat(set.bars()).hasSize(14));
        assertThat(bending(strip("bottom_x", group(8, 20, 0, 0, 4, 2))).status())
                .isEqualTo(Check.Status.FAIL);
    }

    @Test
    void overlappingGroupsAddUp() {
        assertThat(bending(strip("bottom_x", group(8, 30, 0, 0, 4, 2), group(8, 30, 0, 0, 4, 2)))
                        .ratio())
                .isCloseTo(2.527 / 3.351, within(0.003));
    }

    @Test
    void barsThatMeetWithoutALapOrLeaveAGapFail() {
        assertThat(bending(strip("bottom_x", group(10, 10, 0, 0, 2.06, 2), group(10, 10, 2.06, 0, 4, 2)))
                        .status())
                .isEqualTo(Check.Status.FAIL);
        assertThat(bending(strip("bottom_x", group(10, 10, 0, 0, 4, 1.02), group(10, 10, 0, 1.1, 4, 2)))
                        .status())
                .isEqualTo(Check.Status.FAIL);
        assertThat(bending(strip("bottom_x", group(10, 10, 0, 0, 3, 2), group(10, 10, 1, 0, 4, 2)))
                        .status())
                .isEqualTo(Check.Status.PASS);
    }

    /** At most h / 8 = 20 mm, though the top face there needs no bars at all. */
    @Test
    void theRulesOfSizeHoldWhereNoBarsAreNeeded() {
        assertThat(check(strip("top_y", group(32, 20, 1.5, 0.5, 2.5, 1.5)).design(), "diameter")
                        .ratio())
                .isCloseTo(32 / 20.0, within(1e-6));
    }

    @Test
    void aGroupStaysWhenTheSlabChanges() {
        Slab slab = strip("bottom_x", group(8, 15, 0, 0, 4, 2), group(8, 15, 0, 1.5, 4, 2))
                .slab();
        Draft draft = new Draft(slab);
        draft.set(DraftPaths.SPAN_Y, 3.0);
        assertThat(bending(new Calculation(draft.slab())).status()).isEqualTo(Check.Status.FAIL);
        draft.set(DraftPaths.SPAN_Y, 1.2);
        Calculation narrow = new Calculation(draft.slab());
        assertThat(narrow.slab().options().design()).isEqualTo(slab.options().design());
        assertThat(Warning.of(narrow, narrow.elastic()))
                .extracting(Warning::field)
                .contains("design.layers.bottom_x.groups[1]")
                .doesNotContain("design.layers.bottom_x.groups[0]");
        assertThat(bending(narrow).status()).isEqualTo(Check.Status.PASS);
    }

    /** 2.527 cm²/m of ∅8 is one bar every 19.9 cm. */
    @Test
    void adviceMendsTheGroupAndThinnestLeavesItToTheProgram() {
        Calculation weak = strip("bottom_x", group(8, 25, 0, 0, 4, 2));
        assertThat(weak.adviceOn(bending(weak)).in(Language.EN)).contains("every 19 cm in group 1");
        assertThat(OwnBars.layers(ThicknessSearch.thinnest(weak).orElseThrow())).isEmpty();
    }

    @Test
    void theSheetNamesTheEditedLayers() {
        assertThat(BarSection.of(strip("bottom_x", group(8, 15, 0, 0, 4, 2))))
                .filteredOn(Block.Paragraph.class::isInstance)
                .map(block -> ((Block.Paragraph) block).text().in(Language.PT))
                .contains("Camadas detalhadas pelo projetista, e verificadas como desenhadas: Inferior x.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'lx_m': 4, 'ly_m': 5, 'edges': 'CCCC'",
                "'lx_m': 4, 'ly_m': 4, 'edges': 'FFFF', 'columns': [{'at_m': [0.6, 0.6], 'size_cm': [30, 30]}, {'at_m': [3.4, 0.6], 'size_cm': [30, 30]}, {'at_m': [0.6, 3.4], 'size_cm': [30, 30]}, {'at_m': [3.4, 3.4], 'size_cm': [30, 30]}]",
                "'outline': [{'at_m': [0, 0], 'edge': 'clamped'}, {'at_m': [4, 1], 'edge': 'clamped'}, {'at_m': [4.5, 4], 'edge': 'clamped'}, {'at_m': [-0.75, 3], 'edge': 'clamped'}]"
            })
    void takingOverALayerChangesNothingAndEmptyingItFails(String geometry) {
        Calculation automatic = new Calculation(
                Slabs.parse("'geometry': {'h_cm': 16, " + geometry + "}, 'loads': [{'type': 'area', 'q_kN_m2': 4}]"));
        Placement placed = automatic.design().steel().placement();
        assertThat(automatic.verdict()).isNotEqualTo(Check.Status.FAIL);
        for (BarLayer layer : BarLayer.values()) {
            Slab own = with(automatic.slab(), layer, Extents.asDrawn(placed, layer));
            assertThat(new Draft(own).slab()).isEqualTo(own);
            Calculation taken = automatic.revised(own);
            assertThat(taken.cases()).isSameAs(automatic.cases());
            assertThat(taken.verdict()).as("%s", layer).isEqualTo(automatic.verdict());
            assertThat(taken.design().schedule().mass())
                    .as("%s", layer)
                    .isCloseTo(automatic.design().schedule().mass(), withinPercentage(3));
            Calculation bare = automatic.revised(with(own, layer, List.of()));
            assertThat(check(bare.design(), "bending." + layer.key()).status()).isEqualTo(Check.Status.FAIL);
            assertThat(Stream.of(DesignSection.overview(bare), BarSection.of(bare)))
                    .noneMatch(List::isEmpty);
        }
        Slab none = automatic.slab();
        for (BarLayer layer : BarLayer.values()) {
            none = with(none, layer, List.of());
        }
        assertThat(automatic.revised(none).verdict()).isEqualTo(Check.Status.FAIL);
        assertThat(BarSection.of(automatic.revised(none))).isNotEmpty();
    }

    @Test
    void aSlabWithNoBarsAtAllStillGetsItsWorking() {
        Slab none = strip("bottom_x").slab();
        for (BarLayer layer : BarLayer.values()) {
            none = with(none, layer, List.of());
        }
        Calculation bare = new Calculation(none);
        assertThat(bare.verdict()).isEqualTo(Check.Status.FAIL);
        assertThat(Stream.of(DesignSection.verdict(bare), DesignSection.working(bare), BarSection.of(bare)))
                .noneMatch(List::isEmpty);
    }

    @Test
    void aPlasticDesignWithAnEmptyLayerFails() {
        Calculation bare = new Calculation(
                Slabs.parse(
                        "'geometry': {'lx_m': 4, 'ly_m': 4, 'h_cm': 12, 'edges': 'SSSS'}, 'design': {'basis': 'plastic', 'layers': {'bottom_x': {'groups': []}}}"));
        assertThat(bare.design().isPlastic()).isTrue();
        assertThat(bending(bare).status()).isEqualTo(Check.Status.FAIL);
    }

    @Test
    void distributionBarsDoNotHoldAClampedEdge() {
        String slab =
                "'geometry': {'lx_m': 4, 'ly_m': 4, 'h_cm': 12, 'edges': 'CCCC'}, 'design': {'layers': {'top_x': {'groups': [{'role': '%s', 'diameter_mm': 10, 'spacing_cm': 15, 'from_m': [0, 0], 'to_m': [4, 4]}]}}}";
        assertThat(check(new Calculation(Slabs.parse(slab.formatted("support"))).design(), "bending.top_x")
                        .status())
                .isEqualTo(Check.Status.PASS);
        assertThat(check(new Calculation(Slabs.parse(slab.formatted("distribution"))).design(), "bending.top_x")
                        .status())
                .isEqualTo(Check.Status.FAIL);
    }

    /** A band at 45°, with bars 1 m long. */
    @Test
    void aSkewBandKeepsToItsSupportWhenResized() {
        BarGroup band = new BarGroup(
                "",
                BarLayer.TOP_X,
                BarGroup.Role.SUPPORT,
                0.008,
                0.1,
                Loop.through(List.of(new Point(0, 0), new Point(1, 0), new Point(3, 2), new Point(2, 2))));
        assertThat(Extents.resized(BarAxes.UNTURNED, band, new Box(0, 0, 3.5, 2))
                        .extent()
                        .loop()
                        .vertices())
                .containsExactly(new Point(0, 0), new Point(1.5, 0), new Point(3.5, 2), new Point(2, 2));
        assertThat(Extents.resized(BarAxes.UNTURNED, band, new Box(0, 0, 3, 1))
                        .extent()
                        .loop()
                        .vertices())
                .containsExactly(new Point(0, 0), new Point(1, 0), new Point(2, 1), new Point(1, 1));
        assertThat(Extents.resized(BarAxes.UNTURNED, band, new Box(0, 0, 3, 3))
                        .extent()
                        .loop()
                        .vertices())
                .containsExactly(new Point(0, 0), new Point(1, 0), new Point(4, 3), new Point(3, 3));
    }
}
