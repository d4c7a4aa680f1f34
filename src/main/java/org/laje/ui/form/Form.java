package org.laje.ui.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.laje.file.Draft;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.text.Text;
import org.laje.text.Words;
import org.laje.ui.session.Session;
import org.laje.ui.shape.Measure;
import org.laje.ui.widgets.Controls;

/** Makes controls that edit the draft at a path, and keeps them in step with it. Keys name sentences under {@code field.}. */
public final class Form {
    public final Session session;
    private final FormSlots slots;

    private final List<Runnable> refreshers = new ArrayList<>();
    private String owner = "";
    private Consumer<Draft> sequel = draft -> {};
    private boolean refreshing;

    Form(Session session, FormSlots slots) {
        this.session = session;
        this.slots = slots;
    }

    /** A form that is built once, outside the input panel, and follows the draft from then on. */
    public static Form standing(Session session) {
        Form form = new Form(session, new FormSlots(session));
        session.on(Session.Event.EDIT, form::refresh);
        session.on(Session.Event.STATUS, form.slots::mark);
        return form;
    }

    public static String idOf(String path) {
        return path.replace("]", "").replaceAll("[.\\[]", "-");
    }

    void clear() {
        refreshers.clear();
        slots.removeAllOf(this);
    }

    /** Shows the draft in every control but the one being typed in. */
    public void refresh() {
        refreshing = true;
        try {
            refreshers.forEach(Runnable::run);
        } finally {
            refreshing = false;
        }
    }

    void onRefresh(Runnable refresher) {
        refreshers.add(refresher);
    }

    /** What was read at the last refresh that could read it, for a field that passes through blanks as it is typed. */
    <T> Supplier<Optional<T>> lastSound(Supplier<Optional<T>> reading) {
        AtomicReference<T> last = new AtomicReference<>();
        onRefresh(() -> reading.get().ifPresent(last::set));
        return () -> Optional.ofNullable(last.get());
    }

    /** Runs a control's action, unless the control changed only because the form was refreshed. */
    void byUser(Runnable action) {
        if (!refreshing) {
            action.run();
        }
    }

    /** Builds fields whose names, in messages, start with their owner's. */
    <T> T ownedBy(String name, Supplier<T> building) {
        String outer = owner;
        owner = name + " › ";
        T built = building.get();
        owner = outer;
        return built;
    }

    /** Builds fields whose every edit goes on to another change. */
    <T> T followedBy(Consumer<Draft> change, Supplier<T> building) {
        Consumer<Draft> outer = sequel;
        sequel = change;
        T built = building.get();
        sequel = outer;
        return built;
    }

    String name(String key) {
        return session.text("field." + key);
    }

    public Node number(String key, String path, Range range) {
        return labelled(key, path, range.unit().symbol(), List.of(input(List.of(path), range, true)));
    }

    /** Left blank, the key is absent from the draft and the prompt shows what stands for it. */
    public Node optionalNumber(String key, String path, Range range, Supplier<String> prompt) {
        FormSlots.Input input = input(List.of(path), range, false);
        onRefresh(() -> ((TextField) input.control()).setPromptText(prompt.get()));
        return labelled(key, path, range.unit().symbol(), List.of(input));
    }

    /** Fields for lengths that the draft holds in another form. The path is where their faults are shown. */
    Node measures(String key, String path, Measure... measures) {
        List<FormSlots.Input> inputs = Arrays.stream(measures)
                .map(measure -> new MeasureField(this, idOf(path) + "-" + measure.key(), measure, slots::mark).input())
                .toList();
        return labelled(
                key, path + "." + measures[0].key(), measures[0].range().unit().symbol(), inputs);
    }

    Node pair(String key, String path, Range range) {
        return labelled(key, path, range.unit().symbol(), pairInputs(path, range));
    }

    List<FormSlots.Input> pairInputs(String path, Range range) {
        return List.of(
                input(List.of(DraftPaths.coordinate(path, Axis.X)), range, true),
                input(List.of(DraftPaths.coordinate(path, Axis.Y)), range, true));
    }

    /** Its two ends, or its two opposite corners. */
    Node ends(String path, boolean corners) {
        return Controls.column(
                pair(corners ? "corner" : "from", DraftMember.FROM.of(path), Range.COORDINATE),
                pair(corners ? "opposite" : "to", DraftMember.TO.of(path), Range.COORDINATE));
    }

    Node text(String key, String path) {
        TextField field = field(List.of(path), true, Optional::of);
        field.setPrefColumnCount(14);
        return labelled(key, path, null, List.of(plain(field)));
    }

    /** A choice among words of the file. An empty word removes the key. */
    <T> Node choice(String key, String path, List<T> options, Function<T, String> word, Function<T, Text> naming) {
        ComboBox<T> box = choice(
                path,
                options,
                naming,
                () -> options.stream()
                        .filter(option ->
                                word.apply(option).equals(session.draft().word(path)))
                        .findFirst()
                        .orElse(options.get(0)),
                option -> session.restructure(draft -> {
                    if (word.apply(option).isEmpty()) {
                        draft.remove(path);
                    } else {
                        draft.set(path, word.apply(option));
                    }
                }));
        return labelled(key, path, null, List.of(plain(box)));
    }

    public <E extends Enum<E>> Node choice(String key, String path, Class<E> type, String prefix) {
        return choice(key, path, List.of(type.getEnumConstants()), Words::of, option -> Text.named(prefix, option));
    }

    <T> ComboBox<T> choice(
            String path, List<T> options, Function<T, Text> naming, Supplier<T> current, Consumer<T> choose) {
        ComboBox<T> box =
                Controls.choice(options, option -> naming.apply(option).in(session.language()));
        box.setId(idOf(path));
        box.getStyleClass().add("wide");
        onRefresh(() -> box.setValue(current.get()));
        box.valueProperty().addListener((property, old, option) -> byUser(() -> choose.accept(option)));
        return box;
    }

    /** A flag of the file, false when absent. */
    public CheckBox flag(String key, String path) {
        return check(
                key,
                idOf(path),
                () -> session.draft().word(path).equals("true"),
                on -> session.edit("", draft -> draft.set(path, on)));
    }

    CheckBox check(String key, String id, BooleanSupplier current, Consumer<Boolean> choose) {
        CheckBox box = new CheckBox(name(key));
        box.setId(id);
        box.setWrapText(true);
        explain(box, key);
        onRefresh(() -> box.setSelected(current.getAsBoolean()));
        box.setOnAction(event -> choose.accept(box.isSelected()));
        return box;
    }

    /** Where faults of a whole group of fields are shown. */
    Label anchor(String path, String name) {
        return slots.add(this, path, name, List.of());
    }

    /** Lets a control show that something at a path is at fault, while its own fields are not built. */
    void standIn(String path, String name, Control control) {
        slots.add(this, path, name, List.of(plain(control)));
    }

    void markFaults() {
        slots.mark();
    }

    Node labelled(String key, String path, @Nullable String unit, List<FormSlots.Input> inputs) {
        inputs.forEach(input -> explain(input.control(), key));
        return row(name(key), path, unit, inputs);
    }

    /** A name, controls and a unit, with room for a message under them. */
    public Node row(String name, String path, @Nullable String unit, List<FormSlots.Input> inputs) {
        Label label = Controls.growing(Controls.paragraph(name));
        label.setLabelFor(inputs.get(0).control());
        Optional.ofNullable(inputs.get(0).control().getAccessibleHelp())
                .ifPresent(hint -> Controls.explain(label, hint));
        HBox row = Controls.row(label);
        for (int i = 0; i < inputs.size(); i++) {
            inputs.get(i).control().setAccessibleText(owner + name + (inputs.size() == 1 ? "" : " " + (i + 1)));
            row.getChildren().add(inputs.get(i).control());
        }
        if (unit != null) {
            row.getChildren().add(Controls.label(unit, "unit"));
        }
        return new VBox(row, slots.add(this, path, owner + name, inputs));
    }

    static FormSlots.Input plain(Control control) {
        return new FormSlots.Input(control, Optional::empty);
    }

    /** One number for all these paths. A text that is not one stays in the draft as typed. */
    public FormSlots.Input input(List<String> paths, Range range, boolean required) {
        TextField field = field(paths, required, typed -> {
            try {
                return Optional.of(range.unit().fromBase(range.parse(typed)));
            } catch (InvalidInput notYet) {
                return Optional.empty();
            }
        });
        field.getStyleClass().add("number");
        return new FormSlots.Input(field, () -> {
            try {
                if (session.draft().isText(paths.get(0))) {
                    range.parse(session.draft().word(paths.get(0)));
                }
                return Optional.empty();
            } catch (InvalidInput fault) {
                return Optional.of(fault.reason());
            }
        });
    }

    private TextField field(List<String> paths, boolean required, Function<String, Optional<Object>> reading) {
        TextField field = new TextField();
        field.setId(idOf(paths.get(0)));
        Supplier<String> shown = () -> session.draft().text(paths.get(0), session.language());
        String[] lastTyped = {""};
        Consumer<Draft> then = sequel;
        onRefresh(() -> {
            // While it is typed in, "4," must not be tidied to "4"; but an edit from elsewhere does replace it.
            if (!field.getText().equals(shown.get())
                    && !(field.isFocused() && shown.get().equals(lastTyped[0]))) {
                field.setText(shown.get());
            }
        });
        field.textProperty()
                .addListener((property, old, typed) -> byUser(() -> session.edit(paths.get(0), draft -> {
                    for (String path : paths) {
                        if (typed.isBlank() && !required) {
                            draft.remove(path);
                        } else {
                            draft.set(path, reading.apply(typed).orElse(typed));
                        }
                    }
                    then.accept(draft);
                    lastTyped[0] = shown.get();
                })));
        field.focusedProperty().addListener((property, old, focused) -> {
            if (!focused && field.getScene() != null) {
                session.endGesture();
                refresh();
            }
        });
        return field;
    }

    private void explain(Control control, String key) {
        Text.optional("hint." + key).ifPresent(hint -> Controls.explain(control, hint.in(session.language())));
    }
}
