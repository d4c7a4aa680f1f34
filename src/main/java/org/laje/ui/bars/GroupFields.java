package org.laje.ui.bars;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.model.options.BarGroup;
import org.laje.nbr6118.bars.Extents;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Controls;

/** The selected group's bars and extent, to read and to type. A value is taken on Enter, or when its field is left. */
final class GroupFields {
    final FlowPane root = new FlowPane(12, 4);

    private final Session session;
    private final GroupEdits edits;
    private final ComboBox<Integer> group;
    private final ComboBox<Double> diameter;
    private final TextField spacing;
    private final List<TextField> limits = new ArrayList<>();
    private final List<HBox> ofSelection = new ArrayList<>();

    /** What each field was last given, so that one which is only passed through changes nothing. */
    private final Map<TextField, String> given = new HashMap<>();

    private List<BarGroup> listed = List.of();
    private @Nullable BarGroup shown;
    private boolean showing;

    GroupFields(Session session, GroupEdits edits) {
        this.session = session;
        this.edits = edits;
        this.group = Controls.choice(List.of(), this::name);
        this.diameter = Controls.choice(List.of(), size -> session.language().number(Unit.MM.fromBase(size)));
        this.spacing = field(
                "spacing",
                session.text("groups.spacing"),
                Range.SPACING,
                value -> edits.change(some -> some.sized(some.diameter(), value)));
        group.setId("group-list");
        group.setAccessibleText(session.text("groups.group"));
        group.setPromptText(session.text("groups.choose"));
        group.setButtonCell(new Prompting());
        group.setPrefWidth(195);
        group.valueProperty().addListener((property, old, index) -> {
            if (!showing && index != null) {
                edits.select(index);
            }
        });
        diameter.setId("group-diameter");
        diameter.setAccessibleText(session.text("groups.diameter"));
        diameter.setPrefWidth(80);
        diameter.valueProperty().addListener((property, old, size) -> {
            if (!showing && size != null) {
                edits.change(some -> some.sized(size, some.spacing()));
            }
        });
        ofSelection.add(
                Controls.row(Controls.label("∅"), diameter, Controls.label("mm  c/"), spacing, Controls.label("cm")));
        HBox extent = Controls.row();
        for (Axis axis : Axis.values()) {
            String from = session.text("groups.from", Words.of(axis));
            extent.getChildren()
                    .addAll(
                            Controls.label(from),
                            limit(Words.of(axis) + "0", from),
                            Controls.label(session.text("groups.to")),
                            limit(Words.of(axis) + "1", session.text("groups.end", Words.of(axis))),
                            Controls.label("m  "));
        }
        Button delete =
                Controls.iconButton("group-delete", session.text("groups.delete"), Feather.TRASH_2, edits::delete);
        extent.getChildren().add(delete);
        ofSelection.add(extent);
        root.getChildren().add(group);
        root.getChildren().addAll(ofSelection);
    }

    /** A combo box forgets its prompt once it has had a value. */
    private final class Prompting extends ListCell<Integer> {
        @Override
        protected void updateItem(@Nullable Integer index, boolean empty) {
            super.updateItem(index, empty);
            setText(index == null || empty ? group.getPromptText() : name(index));
        }
    }

    void focus() {
        spacing.requestFocus();
    }

    /** What is being typed stays, unless the group has changed. */
    void refresh() {
        showing = true;
        if (!listed.equals(edits.groups())) {
            listed = edits.groups();
            group.setValue(null);
            group.getItems().setAll(IntStream.range(0, listed.size()).boxed().toList());
        }
        group.setValue(edits.index() == GroupEdits.NONE ? null : edits.index());
        if (!diameter.getItems().equals(edits.options().steel().diameters())) {
            diameter.getItems().setAll(edits.options().steel().diameters());
        }
        BarGroup now = edits.selected().orElse(null);
        diameter.setValue(now == null ? null : now.diameter());
        if (!Objects.equals(now, shown)) {
            shown = now;
            give(spacing, now == null ? "" : session.language().number(Unit.CM.fromBase(now.spacing())));
            for (int k = 0; k < limits.size(); k++) {
                give(limits.get(k), now == null ? "" : session.language().fixed(limitsOf(now)[k], 2));
            }
        }
        ofSelection.forEach(part -> part.setDisable(now == null));
        showing = false;
    }

    private String name(int index) {
        return index < listed.size()
                ? session.text(
                        "groups.name",
                        index + 1,
                        Text.named("role", listed.get(index).role()))
                : "";
    }

    private void give(TextField field, String text) {
        given.put(field, text);
        field.setText(text);
        field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
    }

    private double[] limitsOf(BarGroup some) {
        Box box = Extents.bounds(edits.axes(), some);
        return new double[] {box.x0(), box.x1(), box.y0(), box.y1()};
    }

    private TextField limit(String id, String name) {
        int index = limits.size();
        limits.add(field(
                id,
                name + " (m)",
                Range.COORDINATE,
                value -> edits.change(some -> {
                    double[] values = limitsOf(some);
                    values[index] = value;
                    int start = index - index % 2;
                    if (values[start + 1] - values[start] < GroupEdits.SHORTEST - Point.SAME) {
                        throw new InvalidInput("", "groups.order");
                    }
                    return Extents.resized(edits.axes(), some, new Box(values[0], values[2], values[1], values[3]));
                })));
        return limits.get(index);
    }

    private TextField field(String id, String name, Range range, Consumer<Double> take) {
        TextField field = new TextField();
        field.setId("group-" + id);
        field.setAccessibleText(name);
        field.getStyleClass().addAll("number", "narrow");
        Runnable read = () -> {
            if (showing || shown == null) {
                return;
            }
            try {
                if (!field.getText().equals(given.get(field))) {
                    take.accept(range.parse(field.getText()));
                } else if (field.getPseudoClassStates().contains(Styles.STATE_DANGER)) {
                    edits.refuse("");
                }
                field.pseudoClassStateChanged(
                        Styles.STATE_DANGER,
                        !field.getText().equals(given.get(field))
                                && !edits.refusal().isEmpty());
            } catch (InvalidInput fault) {
                field.pseudoClassStateChanged(Styles.STATE_DANGER, true);
                edits.refuse(name + ": " + fault.reason().in(session.language()));
            }
        };
        field.setOnAction(event -> read.run());
        field.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                read.run();
            }
        });
        return field;
    }
}
