package org.laje.ui.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.MenuBar;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Test;
import org.laje.file.Examples;
import org.laje.model.Slab;
import org.laje.model.options.BarLayer;
import org.laje.ui.WindowFixture;

class RibbedWindowTest extends WindowFixture {
    @Test
    void anAlternativeIsAdoptedInOneStepOfUndo() {
        Slab joists = Examples.open("lattice-bedroom");
        interact(() -> session().open(joists, null));
        menu("menu-edit", "menu-alternatives");
        settle();
        assertThat(picker.isReady().get()).isFalse();

        interact(() -> ((RadioButton) picker.content().lookup("#adopt-ribbed")).fire());
        interact(() -> closePicker.accept(true));
        settle();
        assertThat(slab().system().ribs()).hasSize(2);
        assertThat(text("verdict")).contains("Atende");

        interact(session()::undo);
        assertThat(slab()).isEqualTo(joists);
    }

    @Test
    void cancellingTheSearchChangesNothing() {
        Slab before = slab();
        interact(() -> {
            ((MenuBar) lookup(".menu-bar").query())
                    .getMenus()
                    .get(1)
                    .getItems()
                    .get(3)
                    .fire();
            closePicker.accept(false);
            assertThat(picker.content().lookupAll(".radio-button")).isEmpty();
        });
        settle();
        assertThat(slab()).isEqualTo(before);
    }

    @Test
    void onlyTheTopBarsAlongTheJoistsCanBeDrawn() {
        interact(() -> session().open(Examples.open("lattice-bedroom"), null));
        clickOn("#tab-bars");
        settle();
        fire("bars-page-1");
        settle();
        for (BarLayer layer : BarLayer.values()) {
            ToggleButton button = lookup(
                            "#group-layer-" + List.of(BarLayer.values()).indexOf(layer))
                    .query();
            assertThat(button.isDisabled()).isEqualTo(layer != BarLayer.TOP_X);
            assertThat(button.isSelected()).isEqualTo(layer == BarLayer.TOP_X);
        }
    }
}
