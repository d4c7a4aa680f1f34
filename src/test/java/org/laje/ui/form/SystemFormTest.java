package org.laje.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TitledPane;
import org.junit.jupiter.api.Test;
import org.laje.drawing.Shape;
import org.laje.drawing.field.Plot;
import org.laje.file.SlabFile;
import org.laje.geometry.Axis;
import org.laje.model.Slab;
import org.laje.plate.Field;
import org.laje.ui.WindowFixture;
import org.laje.ui.widgets.CanvasPainter;

class SystemFormTest extends WindowFixture {
    @Test
    void joistsArePickedFromTheCatalogues() {
        Slab solid = slab();
        fire("kind-lattice");
        assertThat(shown("system-latticeHeight")).isEqualTo("LT 16 (12+4)");
        interact(session()::undo);
        assertThat(slab()).isEqualTo(solid);
        interact(session()::redo);

        pick("system-latticeHeight", "LT 21 (16+5)");
        pick("system-filler", shownOption("system-filler", "EPS, 37"));
        enter("system.base_cm", "12");
        pick("system-lattice", "TR16745");
        assertThat(section()).contains("h = 21", "hf = 5", "s = 49", "bw = 9", "sapata = 12");
        // 0.05 + 0.09 × 0.16 / 0.49 of concrete at 25 kN/m³, and the rest of 0.21 at 0.15.
        assertThat(text("rib-weight")).contains("2,00", "0,0794");
        assertThat(SlabFile.print(slab())).contains("TR16745");

        enter("system.flange_cm", "7");
        assertThat(shown("system-latticeHeight")).isEqualTo("LT 23 (16+7)");

        pick("system-along", Axis.Y);
        assertThat(session().plot()).isEqualTo(new Plot.OfField(Field.MY));
        assertThat(lookup("#plot-mx").tryQuery()).isEmpty();

        pick("geometry-edges-top", SupportEditor.Kind.FREE);
        assertThat(text("fault")).startsWith("Vigotas");
        assertThat(text("system-along-message")).contains("não têm onde se apoiar");
    }

    @Test
    void aWafflesHeadsFollowItsMouldAndARibsFaultLeadsToItsField() {
        fire("kind-ribbed");
        assertThat(lookup("#add-heads").query().isVisible()).isFalse();
        fire("add-column");
        fire("add-heads");
        assertThat(lookup("#add-heads").query().isVisible()).isFalse();
        assertThat(text("tool-zone")).isEqualTo("Zona maciça");

        pick("system-mould", shownOption("system-mould", "61 × 61 × 21"));
        assertThat(section()).contains("h = 26", "s = 61", "bw = 7", "bs = 12,2");
        assertThat(session().draft().word("geometry.zones[0].h_cm")).isEqualTo("26");
        interact(session()::undo);
        interact(session()::undo);
        assertThat(slab().geometry().zones()).isEmpty();

        enter("system.ribs.y.width_cm", "90");
        assertThat(text("fault")).startsWith("Nervuras em y › Largura na base");
        assertThat(text("system-ribs-y-width_cm-message")).contains("não cabe");
        assertThat(shown("system-mould")).isEqualTo("Medidas próprias");
    }

    @Override
    public void enter(String path, String text) {
        interact(() -> lookup("#pane-ribs").<TitledPane>query().setExpanded(true));
        super.enter(path, text);
    }

    private String shown(String id) {
        return lookup("#" + id).<ComboBox<String>>query().getValue();
    }

    private String shownOption(String id, String start) {
        return lookup("#" + id).<ComboBox<String>>query().getItems().stream()
                .filter(name -> name.startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    private List<String> section() {
        return CanvasPainter.shownOn(lookup("#rib-section > Canvas").<Canvas>query()).orElseThrow().shapes().stream()
                .filter(Shape.Caption.class::isInstance)
                .map(shape -> ((Shape.Caption) shape).text())
                .toList();
    }
}
