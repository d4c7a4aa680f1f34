package org.laje.ui.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.laje.file.SlabFile;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.limits.Size;
import org.laje.model.structure.Column;
import org.laje.ui.WindowFixture;
import org.laje.ui.shape.DraftColumn;

class ColumnFormTest extends WindowFixture {
    private static final Column.Storey USUAL = new Column.Storey(3, Column.FarEnd.FIXED);
    private static final String FIRST = "geometry.columns[0]";

    @Test
    void aColumnIsEditedInFullAndTheNextOneCopiesIt() {
        fire("add-column");
        assertThat(columns())
                .containsExactly(new Column(new Point(2, 2.5), new Size(0.3, 0.3), false, USUAL, USUAL, null));

        pick("geometry-columns-0-section", DraftColumn.Profile.ROUND);
        enter(FIRST + ".diameter_cm", "40");
        enter(FIRST + ".below.height_m", "3,5");
        pick("geometry-columns-0-below-end", DraftColumn.Lift.PINNED);
        pick("geometry-columns-0-above-end", DraftColumn.Lift.NONE);
        fire("add-column");
        Column roof = new Column(
                new Point(2, 2.5), new Size(0.4, 0.4), true, new Column.Storey(3.5, Column.FarEnd.PINNED), null, null);
        assertThat(columns())
                .hasSize(2)
                .startsWith(roof)
                .allMatch(column -> column.movedTo(roof.at()).equals(roof));

        pick("geometry-columns-1-fixity", DraftColumn.Fixity.GIVEN);
        double k = 3 * session().calculation().plate().modulus() * Math.PI * Math.pow(0.4, 4) / 64 / 3.5;
        assertThat(Objects.requireNonNull(columns().get(1).stiffness()).x()).isCloseTo(k, within(0.5));

        chosen = folder.resolve("columns.laje");
        interact(() -> files().save());
        settle();
        assertThat(SlabFile.read(chosen)).isEqualTo(slab());

        pick("geometry-columns-1-fixity", DraftColumn.Fixity.PINNED);
        fire("column-to-all");
        assertThat(columns()).noneMatch(Column::isMonolithic);
        interact(session()::undo);
        assertThat(columns()).startsWith(roof);
    }

    @Test
    void theFaultOfAClosedColumnNamesItAndLeadsToIt() {
        fire("add-column");
        fire("add-column");
        enter("geometry.columns[1].at_m[0]", "2,4");
        enter("geometry.columns[1].at_m[1]", "2,5");
        fire("geometry-columns-0");
        enter(FIRST + ".size_cm[0]", "60");
        assertThat(text("fault")).contains("Pilar P2", "se sobrepõe ao pilar 1");

        clickOn("#fault");
        assertThat(text("geometry-columns-1-at_m-message")).contains("se sobrepõe");
    }

    @Test
    void aGridIsOneStepOfUndoAndLeavesOutWhatIsOffTheSlab() {
        Slab before = slab();
        fire("add-grid");
        choose("grid-bays", GridPicker.Bays.SPACINGS);
        type("grid-x", "3,7; 2");
        type("grid-y", "4,7");
        assertThat(text("grid-outcome")).contains("malha: 4", "sem pilar: 2");

        interact(() -> closePicker.accept(true));
        settle();
        assertThat(columns())
                .extracting(Column::at)
                .containsExactly(
                        new Point(0.15, 4.85), new Point(3.85, 4.85), new Point(0.15, 0.15), new Point(3.85, 0.15));
        assertThat(columns()).allMatch(Column::isMonolithic);
        assertThat(session().calculation().layout().lines()).isEmpty();
        assertThat(text("columns-0-2")).isEqualTo("Mx");

        interact(session()::undo);
        assertThat(slab()).isEqualTo(before);
    }

    @Test
    void aGridSaysWhatIsWrongWithItAndMaySizeTheSlab() {
        fire("add-grid");
        type("grid-x", "2,5");
        assertThat(text("grid-outcome")).contains("Vãos em x", "inteiro");
        type("grid-x", "20");
        assertThat(text("grid-outcome")).contains("sobrepõem");
        type("grid-x", "7");
        type("grid-y", "8");
        assertThat(text("grid-outcome")).contains("72", "60");
        assertThat(picker.isReady().get()).isFalse();

        choose("grid-bays", GridPicker.Bays.SPACINGS);
        choose("grid-outer", GridPicker.Outer.SET_BACK);
        type("grid-x", "4 3");
        type("grid-y", "3,5");
        interact(() -> ((ButtonBase) inPicker("grid-fitSlab")).fire());
        interact(() -> closePicker.accept(true));
        settle();
        assertThat(slab().geometry().outline().bounds()).isEqualTo(new Box(0, 0, 9, 5.5));
        assertThat(columns())
                .hasSize(6)
                .extracting(Column::at)
                .contains(new Point(1, 1), new Point(5, 1), new Point(8, 4.5));
    }

    private List<Column> columns() {
        return slab().geometry().columns();
    }

    private Node inPicker(String id) {
        return picker.content().lookup("#" + id);
    }

    private void type(String id, String text) {
        interact(() -> ((TextField) inPicker(id)).setText(text));
    }

    private void choose(String id, Object option) {
        ComboBox<Object> box = lookup("#" + id).query();
        interact(() -> box.setValue(option));
    }
}
