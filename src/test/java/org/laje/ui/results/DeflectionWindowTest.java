package org.laje.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.laje.Slabs;
import org.laje.document.block.Block;
import org.laje.document.flow.Strip;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Support;
import org.laje.text.Language;
import org.laje.ui.WindowFixture;
import org.laje.ui.form.Form;
import org.laje.ui.form.SupportEditor;

class DeflectionWindowTest extends WindowFixture {
    private static final String METHOD = Form.idOf(DraftPaths.DEFLECTION_METHOD);

    private void open(String edges) {
        interact(() -> session()
                .open(Slabs.parse("'geometry': {'lx_m': 4, 'ly_m': 4, 'h_cm': 10, 'edges': " + edges + "}"), null));
        settle();
    }

    @Test
    void aFileWithNoMethodShowsItsOwnAndNamesOneOnlyWhenItIsChanged() {
        open("'SSSS'");
        assertThat(lookup("#" + METHOD).queryComboBox().getValue()).isEqualTo(DesignOptions.DeflectionMethod.BRANSON);
        interact(() -> lookup("#" + Form.idOf(DraftPaths.TENSILE_STRENGTH))
                .queryTextInputControl()
                .setText("2,2"));
        settle();
        assertThat(slab().material().tensileStrength()).isEqualTo(2200);
        assertThat(slab().options().design().deflectionMethod()).isNull();
        pick(METHOD, DesignOptions.DeflectionMethod.AUTO);
        assertThat(text("deflection-method-used")).contains("Fórmula de vigas");
        pick(METHOD, DesignOptions.DeflectionMethod.NONLINEAR);
        assertThat(session().calculation().design().deflectionMethod())
                .isEqualTo(DesignOptions.DeflectionMethod.NONLINEAR);
        assertThat(lookup("#verdict-waiting").query().isVisible()).isFalse();
    }

    @Test
    void aNewBeamHasItsWeightAndItsFlangeUntilTheyAreUnticked() {
        open("'SSSS'");
        String side = DraftPaths.edge("bottom");
        pick(Form.idOf(side), SupportEditor.Kind.SECTION);
        assertThat(slab().geometry().outline().sides().get(0).support())
                .isEqualTo(new Support.BeamSection(0.2, 0.5, 0.15, true, true));
        fire(Form.idOf(DraftMember.BEAM_FLANGE.of(side)));
        assertThat(slab().geometry().outline().sides().get(0).support())
                .isEqualTo(new Support.BeamSection(0.2, 0.5, 0.15, true, false));
    }

    @Test
    void theTabShowsTheCurve() {
        open("'SSSS'");
        clickOn("#tab-deflection");
        fire("deflection-page-3");
        for (int pass = 0; pass < 2; pass++) {
            interact(() -> stage.getScene().getRoot().layout());
            settle();
        }
        assertThat(lookup("#deflection").queryListView().getItems())
                .anyMatch(strip -> ((Strip) strip).block() instanceof Block.Figures figures
                        && figures.figures()
                                .get(0)
                                .caption()
                                .in(Language.EN)
                                .contains("Load and deflection at (2.00, 2.00)"));
    }
}
