package org.laje.calculation.cracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.cracking.CrackFigures;
import org.laje.document.cracking.DeflectionAccount;
import org.laje.drawing.ColourScale;
import org.laje.drawing.Palette;
import org.laje.drawing.ScalarField;
import org.laje.drawing.field.Plot;
import org.laje.formula.Step;
import org.laje.geometry.Point;
import org.laje.nbr6118.cracking.CrackedSlab;
import org.laje.text.Language;
import org.laje.text.Unit;

/** A strip of 4 m with ν = 0 is a beam: M = q l² / 8, and Mr = 1.5 fctm h² / 6 = 9 kN·m/m. */
class CrackStudyTest {
    private static final Calculation CRACKED = strip(8);

    private static Calculation strip(double load) {
        return new Calculation(Slabs.parse("'geometry': {'lx_m': 4, 'ly_m': 3, 'h_cm': 12, 'edges': 'SSFF'},"
                + " 'material': {'nu': 0, 'E_GPa': 25, 'fctm_MPa': 2.5}, 'selfWeight': false,"
                + " 'loads': [{'type': 'area', 'q_kN_m2': " + load + ", 'action': 'permanent'}]"));
    }

    @Test
    void theCurveLeavesTheUncrackedLineAtTheCrackingMoment() {
        LoadCurve curve = CRACKED.cracks().curve();
        double elastic = 5 * 8 * Math.pow(4, 4) / (384 * 25e6 * Math.pow(0.12, 3) / 12);
        assertThat(curve.firstCracking()).isCloseTo(9.0 / 16, withinPercentage(0.5));
        assertThat(curve.uncracked()).isCloseTo(elastic, withinPercentage(0.5));
        assertThat(curve.allowed()).isCloseTo(4.0 / 250, within(1e-9));
        assertThat(curve.stages()).hasSize(10);
        assertThat(curve.stages()).extracting(CrackedSlab.Stage::deflection).isSorted();
        assertThat(curve.stages().subList(2, 10)).allMatch(stage -> stage.deflection() > stage.factor() * elastic);
        assertThat(curve.stages().get(9).factor()).isEqualTo(1.4);
        // With no imposed load, the service load is the lasting one.
        assertThat(curve.inService().orElseThrow().deflection())
                .isCloseTo(curve.governing().immediate(), withinPercentage(0.1));
    }

    @Test
    void theBottomIsCrackedWhereTheParabolaPassesMr() {
        CrackStudy.Face bottom = CRACKED.cracks().face(false);
        assertThat(bottom.peak().value()).isCloseTo(16 / 9.0, withinPercentage(3));
        assertThat(bottom.area().whole()).isCloseTo(12 * Math.sqrt(1 - 9.0 / 16), withinPercentage(8));
        assertThat(CRACKED.cracks().face(true).cracks()).isFalse();
    }

    @Test
    void uncrackedConcreteIsBlankAndTheFirstCrackIsNot() {
        ColourScale scale = field(Plot.InService.CRACKED_BOTTOM).scale();
        assertThat(scale.level(1)).isEqualTo(1);
        assertThat(scale.colour(0, Palette.LIGHT)).isEqualTo(Palette.LIGHT.paper());
        assertThat(scale.colour(1, Palette.LIGHT)).isNotEqualTo(Palette.LIGHT.paper());
    }

    @Test
    void thePlotOfWidthsPeaksAtTheFigureOfTheCheck() {
        List<Step> steps = CRACKED.checks().stream()
                .filter(check -> check.id().equals("crack-width"))
                .findFirst()
                .orElseThrow()
                .steps();
        double checked = steps.stream()
                .filter(step -> step.unit() == Unit.MM)
                .reduce((first, last) -> last)
                .orElseThrow()
                .base();
        ScalarField widths = field(Plot.InService.CRACK_WIDTH_BOTTOM);
        assertThat(widths.high()).isCloseTo(checked, withinPercentage(0.01));
        assertThat(widths.at().applyAsDouble(widths.extremes().get(0).at())).isCloseTo(checked, withinPercentage(0.5));
        assertThat(field(Plot.InService.CRACK_WIDTH_TOP).at().applyAsDouble(new Point(2, 1.5)))
                .isZero();
    }

    @Test
    void aSlabThatDoesNotCrackGetsASentenceAndNoPlots() {
        Calculation light = strip(3);
        assertThat(CrackFigures.forTheSheet(light)).isEmpty();
        assertThat(DeflectionAccount.explanation(light))
                .singleElement()
                .isInstanceOfSatisfying(
                        Block.Paragraph.class,
                        only -> assertThat(only.text().in(Language.EN)).contains("nothing cracks", "0.66"));
        assertThat(CrackFigures.forTheSheet(CRACKED)).isNotEmpty();
    }

    private static ScalarField field(Plot.InService plot) {
        return plot.contours(CRACKED, CRACKED::elastic).field();
    }
}
