package org.laje.nbr6118.fire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.calculation.Change;
import org.laje.document.Closing;
import org.laje.document.block.Block;
import org.laje.formula.Check;
import org.laje.geometry.Point;
import org.laje.model.limits.InvalidInput;
import org.laje.model.options.FireOptions;
import org.laje.nbr6118.spans.Framing;
import org.laje.text.Language;

/** Each expected ratio is a figure of the tables over a size of the slab. All bottom bars are of 10 mm. */
class FireCheckTest {
    private static final String BARS = "'diameters_mm': [10]";
    private static final String SCREED = "{'type': 'layer', 'name': '%s', 'thickness_cm': 3, 'unitWeight_kN_m3': %s%s}";
    private static final String JOISTS =
            "'system': {'type': 'lattice', 'along': 'x', 'flange_cm': 4, 'spacing_cm': 43, 'base_cm': 13},";

    private static Calculation slab(String geometry, String system, String design, String loads) {
        return new Calculation(Slabs.parse("'geometry': {" + geometry + "}, " + system + "'design': {" + BARS + ", "
                + design + "}, 'loads': [" + loads + "]"));
    }

    private static String rectangle(double lx, double ly, double h, String edges) {
        return "'lx_m': " + lx + ", 'ly_m': " + ly + ", 'h_cm': " + h + ", 'edges': '" + edges + "'";
    }

    private static String waffle(double flange, double width, double topWidth) {
        String rib = "{'spacing_cm': 60, 'width_cm': " + width + ", 'topWidth_cm': " + topWidth + "}";
        return "'system': {'type': 'ribbed', 'flange_cm': " + flange + ", 'ribs': {'x': " + rib + ", 'y': " + rib
                + "}},";
    }

    private static String standing(int minutes, double cover) {
        return "'fire_min': " + minutes + ", 'fireLoadBearingOnly': true, 'cover_cm': " + cover;
    }

    private static Check fire(Calculation calculation) {
        return FireCheck.of(calculation.slab(), calculation.design().steel())
                .orElseThrow()
                .check();
    }

    @ParameterizedTest
    @CsvSource({"30, 60", "60, 80", "90, 100", "120, 120", "180, 150"})
    void aSlabThatSeparatesNeedsItsThickness(int minutes, double least) {
        Check check = fire(slab(rectangle(3, 3, 12, "SSSS"), "", "'cover_cm': 3, 'fire_min': " + minutes, ""));
        assertThat(check.ratio()).isCloseTo(least / 120, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "4.5, SSSS, 10 10 15 20 30",
        "4.6, SSSS, 10 15 20 25 40",
        "6.0, SSSS, 10 15 20 25 40",
        "6.1, SSSS, 10 20 30 40 55",
        "3.0, SSSF, 10 20 30 40 55",
        "3.0, SSFF, 10 20 30 40 55",
        "3.0, CFFF, 10 20 30 40 55",
        "7.0, SSCC, 10 20 30 40 55"
    })
    void theRowForC1FollowsThePlan(double ly, String edges, String row) {
        for (int k = 0; k < FireOptions.TIMES.size(); k++) {
            Check check = fire(slab(rectangle(3, ly, 20, edges), "", standing(FireOptions.TIMES.get(k), 2), ""));
            assertThat(check.ratio()).isCloseTo(Double.parseDouble(row.split(" ", -1)[k]) / 25, within(1e-9));
        }
    }

    @Test
    void aLargeOpeningOrAnotherShapeIsTakenAsOneWay() {
        String square = rectangle(4, 4, 15, "SSSS") + ", 'openings': [{'from_m': [1, 1], 'to_m': [%s]}]";
        assertThat(fire(slab(square.formatted("1.3, 1.3"), "", standing(90, 2), ""))
                        .ratio())
                .isCloseTo(0.6, within(1e-9));
        assertThat(fire(slab(square.formatted("2, 2"), "", standing(90, 2), "")).ratio())
                .isCloseTo(1.2, within(1e-9));
        String ell = "'h_cm': 15, " + Slabs.outline("simple", 0, 0, 4, 0, 4, 2, 2, 2, 2, 4, 0, 4);
        assertThat(fire(slab(ell, "", standing(90, 2), "")).ratio()).isCloseTo(1.2, within(1e-9));
    }

    @Test
    void continuityPassesOnlyWhereItHasNoUnconfirmedCondition() {
        String spans = rectangle(6, 3, 12, "SSFF") + ", 'supports': [{'from_m': [3, 0], 'to_m': [3, 3]}]";
        assertThat(fire(slab(spans, "", standing(60, 1), "")).ratio()).isCloseTo(10.0 / 15, within(1e-9));
        Check doubtful = fire(slab(spans, "", standing(90, 2), ""));
        assertThat(doubtful.status()).isEqualTo(Check.Status.INCOMPLETE);
        assertThat(doubtful.advice().in(Language.EN)).contains("0.3 of the span", "120.0 %");
        assertThat(fire(slab(spans, "", standing(90, 2.5), "")).status()).isEqualTo(Check.Status.PASS);
        assertThat(fire(slab(spans, "", standing(180, 2), "")).ratio()).isCloseTo(30.0 / 25, within(1e-9));
    }

    @Test
    void anOverhangGivesNoContinuity() {
        String backSpan = rectangle(5, 3, 12, "SFFF") + ", 'supports': [{'from_m': [4, 0], 'to_m': [4, 3]}]";
        Calculation calculation = slab(backSpan, "", standing(60, 1), "");
        Framing framing = calculation.basis().framing();
        assertThat(Carriage.of(framing, framing.bays().at(new Point(2, 1))).continuous())
                .isFalse();
        assertThat(fire(calculation).ratio()).isCloseTo(20.0 / 15, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"60, 18, PASS", "60, 17, FAIL", "90, 20, INCOMPLETE", "90, 19, FAIL", "180, 19, INCOMPLETE"})
    void aFlatSlabHasItsOwnRows(int minutes, double thickness, Check.Status status) {
        String flat = rectangle(6, 6, thickness, "SSSS") + ", 'columns': [{'at_m': [3, 3], 'size_cm': [30, 30]}]";
        assertThat(fire(slab(flat, "", standing(minutes, 2.5), "")).status()).isEqualTo(status);
    }

    @Test
    void aThinZoneGoverns() {
        String sunk = rectangle(4, 4, 14, "SSSS") + ", 'zones': [{'from_m': [0, 0], 'to_m': [2, 2], 'h_cm': 10}]";
        Calculation calculation = slab(sunk, "", "'fire_min': 120", "");
        assertThat(fire(calculation).ratio()).isCloseTo(1.2, within(1e-9));
        assertThat(calculation.mendsOf(fire(calculation)).get(0).change().edits())
                .containsExactly(new Change.Edit("geometry.zones[0].h_cm", 12.0));
    }

    @Test
    void aGivenDepthCannotLiftTheBarsAboveTheirCover() {
        String depths = ", 'layers': {'bottom_x': {'d_cm': 10}, 'bottom_y': {'d_cm': 10}}";
        assertThat(fire(slab(rectangle(3, 3, 15, "SSFF"), "", standing(120, 2) + depths, ""))
                        .ratio())
                .isCloseTo(40.0 / 25, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Screed, cement and sand mortar | 21 | \"\" | 130",
                "Contrapiso, argamassa de cimento e areia | 21 | \"\" | 130",
                "Screed, cement and sand mortar | 12 | \"\" | 100",
                "Screed, cement and sand mortar | 21 | , 'from_m': [0, 0], 'to_m': [1, 1] | 100",
                "Fill | 21 | \"\" | 100"
            })
    void onlyACementSandScreedOverTheWholeSlabCounts(String name, double weight, String patch, double counted) {
        Check check =
                fire(slab(rectangle(3, 3, 10, "SSSS"), "", "'fire_min': 120", SCREED.formatted(name, weight, patch)));
        assertThat(check.ratio()).isCloseTo(120 / counted, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "SSSS, 30, 7, 7, 1.142857", // 80 / 70
        "SSSS, 60, 12, 12, 1", // 120/25
        "SSSS, 60, 10, 10, 1.166667", // 100/35, with c1 = 30
        "SSSS, 60, 10, 14, 1.132075", // 120/25: at the bars the rib is 106 wide
        "SSSS, 90, 16, 16, 1.333333", // 160/40
        "CCCC, 60, 10, 10, 1" // 100/25
    })
    void ribsNeedOnePairOfWidthAndC1(String edges, int minutes, double width, double topWidth, double ratio) {
        Check check = fire(slab(rectangle(6, 6, 30, edges), waffle(10, width, topWidth), standing(minutes, 2.5), ""));
        assertThat(check.ratio()).isCloseTo(ratio, within(1e-5));
    }

    @Test
    void anUnconfirmedRowNeitherPassesNorFails() {
        Check joists = fire(slab(rectangle(3, 3, 16, "SSSS"), JOISTS, standing(30, 1), ""));
        assertThat(joists.status()).isEqualTo(Check.Status.INCOMPLETE);
        assertThat(joists.advice().in(Language.EN)).contains("not confirmed", "would not be met");
        Check ample = fire(slab(rectangle(3, 7, 30, "SSSS"), waffle(10, 15, 15), standing(30, 2.5), ""));
        assertThat(ample.status()).isEqualTo(Check.Status.INCOMPLETE);
        assertThat(ample.advice().in(Language.EN)).contains("would be met");
        assertThat(fire(slab(rectangle(6, 6, 30, "SSSS"), waffle(10, 15, 15), standing(180, 2.5), ""))
                        .status())
                .isEqualTo(Check.Status.INCOMPLETE);
    }

    @Test
    void aThinToppingFailsAndIsNotSaidToPassWhenThickened() {
        Calculation joists = slab(rectangle(3, 3, 16, "SSSS"), JOISTS, "'fire_min': 30, 'cover_cm': 1.5", "");
        assertThat(fire(joists).ratio()).isCloseTo(1.5, within(1e-9));
        assertThat(joists.adviceOn(fire(joists)).in(Language.EN)).contains("flange of 6 cm", "incomplete");
    }

    @Test
    void theRemedyGrowsEverySizeThatLacks() {
        Calculation solid = slab(rectangle(3, 3, 10, "SSFF"), "", "'fire_min': 120", "");
        assertThat(solid.mendsOf(fire(solid)).get(0).change().edits())
                .containsExactly(new Change.Edit("geometry.h_cm", 12.0), new Change.Edit("design.cover_cm", 3.5));
        Calculation ribs = slab(rectangle(5, 5, 25, "SSSS"), waffle(5, 8, 8), "'fire_min': 60", "");
        assertThat(ribs.mendsOf(fire(ribs)).get(0).change().edits())
                .contains(
                        new Change.Edit("system.flange_cm", 8.0),
                        new Change.Edit("system.ribs.x.width_cm", 10.0),
                        new Change.Edit("design.cover_cm", 3.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"45", "150", "0", "60.5", "'long'"})
    void anotherTimeIsRefusedByName(String minutes) {
        assertThatThrownBy(() -> slab(rectangle(3, 3, 10, "SSSS"), "", "'fire_min': " + minutes, ""))
                .isInstanceOfSatisfying(
                        InvalidInput.class, fault -> assertThat(fault.field()).isEqualTo("design.fire_min"));
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"'fire_min': 30, true", "'cover_cm': 2.5, false"})
    void theSheetSaysWhetherFireWasChecked(String design, boolean checked) {
        Calculation calculation = slab(rectangle(3, 3, 10, "SSSS"), "", design, "");
        assertThat(calculation.checks().stream().anyMatch(check -> check.id().equals("fire")))
                .isEqualTo(checked);
        assertThat(Closing.section(calculation).stream()
                        .anyMatch(block -> block instanceof Block.Paragraph paragraph
                                && paragraph.text().in(Language.EN).contains("not checked: fire;")))
                .isEqualTo(!checked);
    }

    @Test
    void aSolidZoneAmongJoistsIsAOneWaySlab() {
        String zone = rectangle(3, 3, 16, "SSSS") + ", 'zones': [{'from_m': [0, 0], 'to_m': [1, 3], 'h_cm': 16}]";
        String wall = "{'type': 'line', 'from_m': [1, 1.5], 'to_m': [3, 1.5], 'q_kN_m': 2}";
        Calculation joists = slab(
                zone,
                JOISTS.replace("13}", "13, 'lattice': 'TR8645'}").replace("'flange_cm': 4", "'flange_cm': 6"),
                standing(90, 2),
                wall);
        // The lattice's 5 mm wires lie lowest.
        assertThat(fire(joists).ratio()).isCloseTo(30 / 22.5, within(1e-9));
        assertThat(joists.adviceOn(fire(joists)).in(Language.EN)).contains("cover of 3 cm", "incomplete");
    }
}
