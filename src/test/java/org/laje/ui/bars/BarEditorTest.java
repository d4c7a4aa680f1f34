package org.laje.ui.bars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.laje.Slabs;
import org.laje.drawing.plan.PlanFrame;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.ui.WindowFixture;

class BarEditorTest extends WindowFixture {
    private Slab open() {
        Slab slab = Slabs.loaded("SSSS", "{'type': 'area', 'q_kN_m2': 2}");
        interact(() -> session().open(slab, null));
        clickOn("#tab-bars");
        settle();
        fire("bars-page-1");
        sleep(200);
        settle();
        return slab;
    }

    private Point2D at(double x, double y) {
        Node canvas = lookup("#group-plan").query();
        Point page = ((PlanFrame) canvas.getProperties().get(PlanFrame.class)).toPage(new Point(x, y));
        return canvas.localToScreen(page.x(), page.y());
    }

    private void typeInto(String id, String text) {
        TextField field = lookup("#" + id).query();
        interact(() -> {
            field.requestFocus();
            field.setText(text);
        });
        key(KeyCode.ENTER);
    }

    private void key(KeyCode code) {
        type(code);
        settle();
    }

    private void dragBetween(Point2D from, Point2D to) {
        moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
        settle();
    }

    private List<BarGroup> own() {
        return slab().options().design().layer(BarLayer.BOTTOM_X).ownGroups();
    }

    private void undo() {
        interact(session()::undo);
        settle();
    }

    @Test
    void aGroupIsTypedDraggedAndAddedEachInOneStep() {
        Slab automatic = open();
        clickOn(at(0.3, 0.3));
        assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("group-surface");
        assertThat(slab()).isEqualTo(automatic);
        typeInto("group-spacing", "abc");
        assertThat(text("group-message")).startsWith("Espaçamento");
        assertThat(slab()).isEqualTo(automatic);
        typeInto("group-spacing", "7,5");
        assertThat(own().get(0).spacing()).isCloseTo(0.075, within(1e-9));
        assertThat(text("group-state")).startsWith("Camada editada");
        Slab typed = slab();

        dragBetween(at(2, 6), at(2, 3));
        assertThat(own().get(0).extent().bounds().y1()).isCloseTo(3, within(0.051));
        assertThat(text("verdict")).contains("Não atende");
        assertThat(text("group-message")).startsWith("Falta aço");

        int count = own().size();
        fire("group-add");
        dragBetween(at(0, 3), at(4, 6));
        assertThat(own()).hasSize(count + 1);
        assertThat(text("group-message")).isEmpty();

        undo();
        undo();
        assertThat(slab()).isEqualTo(typed);
        undo();
        assertThat(slab()).isEqualTo(automatic);
    }

    @Test
    void theKeyboardDoesItAll() {
        Slab automatic = open();
        interact(lookup("#group-surface").query()::requestFocus);
        key(KeyCode.N);
        key(KeyCode.DELETE);
        assertThat(text("verdict")).contains("Não atende");
        key(KeyCode.A);
        key(KeyCode.ENTER);
        Box added = own().get(own().size() - 1).extent().bounds();
        key(KeyCode.RIGHT);
        assertThat(own().get(own().size() - 1).extent().bounds().x0()).isCloseTo(added.x0() + 0.05, within(1e-6));
        typeInto("group-x1", "0");
        assertThat(text("group-message")).contains("5 cm antes do fim");
        typeInto("group-x1", "3,8");
        assertThat(own().get(own().size() - 1).extent().bounds().x1()).isEqualTo(3.8);
        fire("group-reset");
        assertThat(slab()).isEqualTo(automatic);
    }
}
