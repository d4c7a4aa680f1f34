package org.laje.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.PickResult;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.laje.Slabs;
import org.laje.document.block.Block;
import org.laje.drawing.Drawing;
import org.laje.drawing.field.Plot;
import org.laje.file.Examples;
import org.laje.model.Slab;
import org.laje.model.options.BarLayer;
import org.laje.plate.Field;
import org.laje.ui.WindowFixture;
import org.laje.ui.widgets.CanvasPainter;

class ViewTabsTest extends WindowFixture {
    /** A strip of 4 m under 10 kN/m²: m = 20 kN·m/m at midspan, and 15 at the quarter. */
    private void openStripIn(String tab) {
        Slab strip =
                Slabs.parse("'geometry': {'lx_m': 4, 'ly_m': 6, 'h_cm': 12, 'edges': 'SSFF'}, 'material': {'nu': 0},"
                        + " 'selfWeight': false, 'loads': [{'type': 'area', 'q_kN_m2': 10, 'action': 'permanent'}]");
        interact(() -> session().open(strip, null));
        clickOn("#tab-" + tab);
        // A view starts work once it has a size, and shows a list's rows in the layout after that.
        for (int pass = 0; pass < 2; pass++) {
            interact(() -> {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
            });
            settle();
        }
    }

    private Canvas canvas(String id) {
        return lookup("#" + id).query();
    }

    private void type(String id, String text) {
        TextField field = lookup("#" + id).query();
        interact(() -> field.setText(text));
        settle();
    }

    private void askForMenu(Node node) {
        Point2D scene = node.localToScene(30, 8);
        Point2D screen = node.localToScreen(30, 8);
        interact(() -> node.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                scene.getX(),
                scene.getY(),
                screen.getX(),
                screen.getY(),
                false,
                new PickResult(node, 30, 8))));
    }

    @Test
    void aCutIsTypedDraggedAndFollowsTheCase() {
        openStripIn("cut");
        assertThat(canvas("cut").getAccessibleText()).contains("No corte: máx 20,00");
        type("cut-xB", "100 cm");
        assertThat(canvas("cut").getAccessibleText()).contains("No corte: máx 15,00");
        type("cut-xB", "0");
        assertThat(text("cut-message")).contains("1 cm");
        type("cut-xB", "abc");
        assertThat(text("cut-message")).startsWith("xB:");

        Canvas cut = canvas("cut");
        drag(cut.localToScreen(5, 100)).dropTo(cut.localToScreen(cut.getWidth() - 5, 103));
        settle();
        assertThat(lookup("#cut-xB").<TextField>query().getText()).isEqualTo("4,00");
        assertThat(text("cut-message")).isEmpty();
        pick("cut-case", session().calculation().cases().named("ultimate"));
        assertThat(cut.getAccessibleText()).contains("No corte: máx 28,00");
    }

    @Test
    void theSurfaceTurnsAndIsSavedAsAnImage() throws IOException {
        openStripIn("surface");
        pick("surface-field", new Plot.OfField(Field.MX));
        Canvas surface = canvas("surface");
        assertThat(surface.getAccessibleText()).contains("máx 20,00");
        Optional<Drawing> first = CanvasPainter.shownOn(surface);
        clickOn(surface).type(KeyCode.LEFT);
        assertThat(CanvasPainter.shownOn(surface).equals(first)).isFalse();
        type(KeyCode.RIGHT);
        assertThat(CanvasPainter.shownOn(surface).equals(first)).isTrue();

        chosen = folder.resolve("view");
        type(KeyCode.CONTEXT_MENU);
        clickOn("#save-image");
        settle();
        assertThat((double) ImageIO.read(folder.resolve("view.png").toFile()).getWidth())
                .isEqualTo(2 * surface.getWidth());
        type(KeyCode.CONTEXT_MENU).clickOn("#copy-image");
        interact(() -> assertThat(Clipboard.getSystemClipboard().hasImage()).isTrue());
    }

    @Test
    void aTableIsCopiedWithTabsBetweenItsCells() {
        openStripIn("tables");
        Canvas row =
                lookup((Node node) -> node.getUserData() instanceof Block.Table).query();
        askForMenu(row);
        clickOn("#copy-table");
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString()).contains("\n1,00\t"));
    }

    @Test
    void aRoundSlabOffersItsSteelToo() {
        openStripIn("cut");
        interact(() -> session().open(Examples.open("tank-lid"), null));
        settle();
        assertThat(lookup("#cut-field").<ComboBox<Plot>>query().getItems())
                .contains(new Plot.OfSteel(BarLayer.BOTTOM_X));
        assertThat(canvas("cut").getAccessibleText()).contains("No corte: máx", "R 2,50 m");
        assertThat(lookup("#thinnest").<Node>query().isDisabled()).isFalse();
        assertThat(shown).isEmpty();
    }
}
