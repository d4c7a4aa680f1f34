package org.laje.ui.form;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.limits.Range;
import org.laje.model.limits.Size;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Outline;
import org.laje.model.structure.Side;
import org.laje.model.structure.Support;
import org.laje.ui.session.NewSlab;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftColumn;
import org.laje.ui.shape.LoopEdits;
import org.laje.ui.widgets.Controls;

/** A small button for each column and the fields of one of them, so that sixty take little more room than four. */
final class ColumnList {
    private final Form form;
    private final Session session;
    private final Runnable askForGrid;
    private int open;

    ColumnList(Form form, Runnable askForGrid) {
        this.form = form;
        this.session = form.session;
        this.askForGrid = askForGrid;
    }

    /** Shows a column's fields at the next build. */
    void open(int index) {
        open = index;
    }

    Node build() {
        List<DraftColumn> columns = DraftColumn.all(session.draft());
        open = Math.max(0, Math.min(open, columns.size() - 1));
        Button grid = Controls.button("add-grid", session.text("add.grid"), Feather.GRID, askForGrid);
        VBox box = Controls.column(new FlowPane(
                4, 4, Controls.button("add-column", session.text("add.column"), Feather.PLUS, this::add), grid));
        if (!columns.isEmpty()) {
            box.getChildren()
                    .addAll(
                            new FlowPane(2, 2, columns.stream().map(this::chip).toArray(Node[]::new)),
                            card(columns.get(open), columns.size() > 1));
        }
        box.getChildren().add(form.anchor(DraftPaths.COLUMNS, session.text("pane.columns")));
        return box;
    }

    /** That of a closed column turns red for its faults, which the banner words. */
    private Node chip(DraftColumn column) {
        ToggleButton chip = new ToggleButton("P" + (column.index() + 1));
        chip.setId(Form.idOf(column.path()));
        chip.getStyleClass().add("chip");
        chip.setAccessibleText(name(column));
        chip.setSelected(column.index() == open);
        chip.setOnAction(event -> {
            open = column.index();
            session.reshow();
        });
        if (column.index() != open) {
            form.standIn(column.path(), name(column), chip);
        }
        return chip;
    }

    private Node card(DraftColumn column, boolean hasOthers) {
        Button toAll = Controls.button(
                "column-to-all",
                session.text("action.toAllColumns"),
                Feather.COPY,
                () -> session.restructure(draft ->
                        DraftColumn.all(draft).forEach(other -> other.copy(new DraftColumn(draft, column.index())))));
        toAll.getStyleClass().addAll(Styles.FLAT, "tool");
        toAll.setDisable(!hasOthers);
        Controls.explain(toAll, session.text("hint.toAllColumns"));
        VBox card = Controls.column(Controls.row(
                Controls.growing(Controls.label(name(column), Styles.TEXT_BOLD)),
                toAll,
                Controls.iconButton(
                        Form.idOf(column.path()) + "-remove",
                        session.text("action.remove"),
                        Feather.TRASH_2,
                        () -> session.restructure(draft -> draft.remove(column.path())))));
        card.getChildren()
                .add(form.ownedBy(name(column), () -> form.pair("at", column.path(DraftMember.AT), Range.COORDINATE)));
        card.getChildren().addAll(form.ownedBy(name(column), new ColumnFields(form, column.index())::build));
        card.getChildren().add(form.anchor(column.path(), name(column)));
        card.getStyleClass().add("entry");
        return card;
    }

    private String name(DraftColumn column) {
        return session.text("common.column", column.index() + 1);
    }

    private void add() {
        open = session.draft().size(DraftPaths.COLUMNS);
        Layout layout = session.layout();
        Outline outline = session.outline();
        session.restructure(draft -> {
            List<DraftColumn> others = DraftColumn.all(draft);
            DraftColumn added = DraftColumn.add(draft, NewSlab.middle(layout));
            added.size()
                    .flatMap(size -> places(outline, layout, size)
                            .filter(at -> others.stream().allMatch(other -> isClear(other, size.around(at))))
                            .findFirst())
                    .ifPresent(added::moveTo);
        });
    }

    /** The corners that no rigid support holds, then the middle, then anywhere. */
    private static Stream<Point> places(Outline outline, Layout layout, Size size) {
        List<Side> sides = outline.sides();
        List<Point> places = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            Point corner = sides.get(i).start();
            List<Support> meeting = List.of(
                    sides.get(i).support(),
                    sides.get((i + sides.size() - 1) % sides.size()).support());
            if (meeting.stream().noneMatch(Support::isRigid)) {
                // A beam rests on the column's axis; a bare slab reaches to its far faces.
                places.add(meeting.stream().anyMatch(Support::isBeam) ? corner : flush(corner, layout.region(), size));
            }
        }
        places.add(NewSlab.middle(layout));
        return Stream.concat(
                        places.stream(), layout.region().bounds().lattice(8).map(Point::rounded))
                .filter(layout.region()::contains);
    }

    private static Point flush(Point corner, Region slab, Size size) {
        return size.around(corner).corners().stream()
                .map(LoopEdits::tidy)
                .filter(at -> slab.covers(size.around(at)))
                .findFirst()
                .or(() -> size.fittedOn(slab, corner).map(LoopEdits::toMillimetre))
                .orElse(corner);
    }

    private static boolean isClear(DraftColumn other, Box section) {
        return other.at()
                .map(at -> other.size()
                                .map(size -> size.around(at))
                                .orElse(Box.between(at, at))
                                .gapTo(section)
                        > section.width())
                .orElse(true);
    }
}
