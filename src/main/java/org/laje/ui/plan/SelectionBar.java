package org.laje.ui.plan;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.geometry.Point;
import org.laje.model.limits.Range;
import org.laje.model.load.Load;
import org.laje.text.Text;
import org.laje.text.Words;
import org.laje.ui.form.SupportEditor;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftShape;
import org.laje.ui.shape.FigureKind;
import org.laje.ui.shape.Measure;
import org.laje.ui.widgets.Controls;

/** Under the plan: the selected item's coordinates and main figures, to be typed; or else how to use the tool. */
final class SelectionBar {
    private static final List<Amount> AMOUNTS = List.of(
            new Amount(Load.Type.WALL, "h", "height", DraftMember.HEIGHT, Range.HEIGHT),
            new Amount(Load.Type.AREA, "q", "pressure", DraftMember.PRESSURE, Range.PRESSURE),
            new Amount(Load.Type.LAYER, "e", "thickness", DraftMember.THICKNESS, Range.LAYER),
            new Amount(Load.Type.LINEAR, "q1", "lowPressure", DraftMember.LOW_PRESSURE, Range.PRESSURE),
            new Amount(Load.Type.LINEAR, "q2", "highPressure", DraftMember.HIGH_PRESSURE, Range.PRESSURE),
            new Amount(Load.Type.LINE, "q", "lineLoad", DraftMember.LINE_LOAD, Range.LINE_LOAD),
            new Amount(Load.Type.POINT, "P", "force", DraftMember.FORCE, Range.FORCE),
            new Amount(Load.Type.MOMENT, "m", "moment", DraftMember.MOMENT, Range.MOMENT));

    private static final Amount ZONE_THICKNESS =
            new Amount(null, "h", "zoneThickness", DraftMember.ZONE_THICKNESS, Range.THICKNESS);

    final HBox root = Controls.row();

    private final PlanEditor editor;
    private final Session session;
    private final SupportMenu supports;
    private final Node surface;
    private final Consumer<String> revealInForm;
    private final List<Entry> entries = new ArrayList<>();
    private List<Object> builtFor = List.of();

    private record Amount(Load.@Nullable Type type, String symbol, String key, DraftMember member, Range range) {}

    private record Entry(TextField field, Measure measure) {}

    SelectionBar(PlanEditor editor, SupportMenu supports, Node surface, Consumer<String> revealInForm) {
        this.revealInForm = revealInForm;
        this.editor = editor;
        this.session = editor.session;
        this.supports = supports;
        this.surface = surface;
        root.getStyleClass().add("selection-bar");
        editor.onChange(this::follow);
        session.on(Session.Event.EDIT, this::showValues);
        follow();
    }

    void focusFirstField() {
        entries.stream().findFirst().ifPresent(entry -> entry.field.requestFocus());
    }

    private void follow() {
        PlanItem item = editor.selected().orElse(null);
        List<Object> subject = item == null
                ? List.of(editor.tool(), editor.figureKind())
                : List.of(item.path(), item.name(), item.measures().keySet(), amountsOf(item), supportOf(item));
        if (subject.equals(builtFor)) {
            return;
        }
        builtFor = subject;
        entries.clear();
        root.getChildren().clear();
        if (item == null) {
            buildHint();
        } else {
            build(item);
        }
        surface.setAccessibleText(
                item == null ? session.text("editor.plan") : session.text("editor.selected", item.name()));
        showValues();
    }

    private void buildHint() {
        boolean area = editor.tool().draws == PlanTool.Draws.AREA;
        for (FigureKind kind : area ? FigureKind.values() : new FigureKind[0]) {
            ToggleButton button = new ToggleButton(Text.named("shape", kind).in(session.language()));
            button.setId("draw-" + Words.of(kind));
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setSelected(kind == editor.figureKind());
            button.setOnAction(event -> {
                button.setSelected(true);
                surface.requestFocus();
                editor.use(kind);
            });
            root.getChildren().add(button);
        }
        Label hint = Controls.label(
                area
                        ? Text.named("hint.draw", editor.figureKind()).in(session.language())
                        : editor.tool().hint(session),
                "plan-hint");
        hint.setWrapText(true);
        root.getChildren().add(hint);
    }

    private void build(PlanItem item) {
        Label name = Controls.label(item.name(), Styles.TEXT_BOLD);
        name.setId("selection");
        Controls.explain(name, item.name());
        root.getChildren().add(Controls.growing(name));
        item.measures()
                .forEach((symbol, measure) ->
                        addField(symbol, item.name() + " › " + session.text("field." + measure.key()), measure));
        addWord("m");
        List<Amount> amounts = amountsOf(item);
        amounts.forEach(amount -> addField(
                amount.symbol,
                session.text("field." + amount.key),
                Measure.at(amount.key, amount.member.of(item.path()), amount.range)));
        amounts.stream()
                .findFirst()
                .ifPresent(amount -> addWord(amount.range.unit().symbol()));
        if (item instanceof SideItem || supportOf(item).isPresent()) {
            addMenuButton(item);
        }
        root.getChildren()
                .add(Controls.iconButton(
                        "selection-more",
                        session.text("editor.allFigures"),
                        Feather.SLIDERS,
                        () -> revealInForm.accept(pathInForm(item))));
        if (!(item instanceof SideItem)) {
            root.getChildren()
                    .add(Controls.iconButton("selection-delete", session.text("editor.delete"), Feather.TRASH_2, () -> {
                        surface.requestFocus();
                        editor.deleteSelected();
                    }));
        }
    }

    private void addMenuButton(PlanItem item) {
        Button button = Controls.button(
                "selection-support",
                supportOf(item)
                        .map(kind -> Text.named("support", kind))
                        .orElse(Text.of("field.shape"))
                        .in(session.language()),
                Feather.CHEVRON_DOWN,
                () -> {});
        supportOf(item).ifPresent(kind -> Controls.explain(button, session.text("hint.support")));
        button.setOnAction(event -> editor.selected()
                .ifPresent(now -> supports.show(
                        now,
                        now instanceof SideItem side
                                ? side.curve().at(0.5)
                                : now.bounds().centre(),
                        button,
                        new Point(0, button.getHeight()))));
        root.getChildren().add(button);
    }

    private String pathInForm(PlanItem item) {
        if (item instanceof VertexItem && item.isOfOutline() && !session.draft().has(DraftPaths.OUTLINE)) {
            return DraftPaths.SPAN_X;
        }
        return item.supportPath(session.draft()).orElse(item.path());
    }

    /** Those of one item share a unit. */
    private List<Amount> amountsOf(PlanItem item) {
        if (item instanceof AreaItem && DraftPaths.isWithin(item.path(), DraftPaths.ZONES)) {
            return List.of(ZONE_THICKNESS);
        }
        return AMOUNTS.stream()
                .filter(amount -> amount.type != null
                        && session.draft()
                                .word(DraftMember.TYPE.of(item.path()))
                                .equals(Words.of(amount.type)))
                .toList();
    }

    private Optional<SupportEditor.Kind> supportOf(PlanItem item) {
        return item.supportPath(session.draft()).map(path -> SupportEditor.Kind.at(session.draft(), path));
    }

    private void addWord(String word) {
        Label label = Controls.label(word, "plan-symbol");
        label.setMinWidth(Label.USE_PREF_SIZE);
        root.getChildren().add(label);
    }

    private void addField(String symbol, String name, Measure measure) {
        TextField field = new TextField();
        Entry entry = new Entry(field, measure);
        field.setId("selection-" + symbol);
        field.getStyleClass().addAll("number", "narrow");
        field.setAccessibleText(name);
        Controls.explain(field, session.text("editor.typeHere", name));
        field.setOnAction(event -> {
            if (commit()) {
                surface.requestFocus();
            }
        });
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                showValues();
                editor.refuse("");
                surface.requestFocus();
            }
        });
        field.focusedProperty().addListener((property, old, focused) -> {
            if (!focused && entries.contains(entry)) {
                commit();
            }
        });
        entries.add(entry);
        addWord(symbol);
        root.getChildren().add(field);
    }

    /** Takes all the changed fields together, since one end may be valid only once the other has moved too. */
    private boolean commit() {
        List<Entry> changed = entries.stream()
                .filter(entry -> !entry.field.getText().equals(valueOf(entry)))
                .toList();
        boolean taken = changed.isEmpty()
                || editor.edit("", draft -> {
                    changed.forEach(entry -> entry.measure.type(draft, entry.field.getText()));
                    editor.selected()
                            .filter(item -> item instanceof SideItem || item instanceof VertexItem)
                            .ifPresent(part -> new DraftShape(draft, part.holder()).shorten());
                });
        entries.forEach(
                entry -> entry.field.pseudoClassStateChanged(Styles.STATE_DANGER, !taken && changed.contains(entry)));
        return taken;
    }

    private void showValues() {
        for (Entry entry : entries) {
            if (!entry.field.getText().equals(valueOf(entry))) {
                entry.field.setText(valueOf(entry));
            }
            entry.field.pseudoClassStateChanged(Styles.STATE_DANGER, false);
        }
    }

    private String valueOf(Entry entry) {
        return entry.measure.text(session.draft(), session.language());
    }
}
