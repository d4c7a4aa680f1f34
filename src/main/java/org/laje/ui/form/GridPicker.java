package org.laje.ui.form;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.laje.drawing.Medium;
import org.laje.drawing.Sketch;
import org.laje.drawing.plan.Plan;
import org.laje.drawing.plan.Viewport;
import org.laje.file.Draft;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.limits.InvalidInput;
import org.laje.model.structure.Column;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Side;
import org.laje.model.structure.Support;
import org.laje.text.Text;
import org.laje.ui.session.Dialogs;
import org.laje.ui.session.NewSlab;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftColumn;
import org.laje.ui.widgets.CanvasPainter;
import org.laje.ui.widgets.Controls;

/** Asks for a grid of columns beside a plan of it, and puts it in the slab as one step of undo. */
public final class GridPicker {
    private static final double USUAL_BAY = 5;

    private final Session session;
    private final Medium medium;

    /** Holds the grid's model column on a slab of its own, so that the form's fields and the file's reader serve it too. */
    private final Session model;

    private final Form form;

    private final ComboBox<Bays> bays;
    private final ComboBox<Outer> outer;
    private final Map<Axis, TextField> typed = new EnumMap<>(Axis.class);
    private final TextField setBack = new TextField();
    private final CheckBox freeEdges;
    private final CheckBox fitSlab;
    private final Label outcome = Controls.paragraph("");
    private final Canvas canvas = new Canvas();
    private final Pane preview = new Pane(canvas);
    private final BooleanProperty ready = new SimpleBooleanProperty();

    /** How the bays are given. */
    enum Bays {
        EQUAL,
        SPACINGS
    }

    /** Where the outer columns stand. */
    enum Outer {
        FLUSH,
        SET_BACK
    }

    private GridPicker(Session session, Medium medium) {
        this.session = session;
        this.medium = medium;
        this.model = modelSession(session);
        this.form = new Form(model, new FormSlots(model));
        this.bays = Controls.choice(
                List.of(Bays.values()),
                option -> Text.named("grid.bays", option).in(session.language()));
        this.outer = Controls.choice(
                List.of(Outer.values()),
                option -> Text.named("grid.outer", option).in(session.language()));
        this.freeEdges = new CheckBox(form.name("grid.freeEdges"));
        this.fitSlab = new CheckBox(form.name("grid.fitSlab"));
        Arrays.stream(Axis.values()).forEach(axis -> typed.put(axis, new TextField()));
    }

    /** {@code say} hears what was done. */
    public static void show(Session session, Medium medium, Dialogs dialogs, Consumer<String> say) {
        GridPicker picker = new GridPicker(session, medium);
        dialogs.showPicker(
                new Dialogs.Picker(
                        session.text("grid.title"),
                        picker.build(),
                        picker.ready,
                        session.text("grid.place"),
                        session.text("action.cancel")),
                accepted -> {
                    if (accepted) {
                        GridRequest.Proposal proposal = picker.propose();
                        session.restructure(draft -> draft.become(proposal.draft()));
                        say.accept(picker.describe(proposal));
                    }
                });
    }

    private static Session modelSession(Session session) {
        Draft draft = new Draft(
                NewSlab.in(session.language(), session.calculation().slab().titleBlock()));
        draft.take(DraftPaths.MATERIAL, new Draft(session.calculation().slab()));
        Point inside = NewSlab.middle(draft.slab().geometry().layout());
        List<Column> existing = session.calculation().slab().geometry().columns();
        if (!existing.isEmpty()) {
            draft.set(DraftPaths.item(DraftPaths.COLUMNS, 0), existing.get(existing.size() - 1));
        }
        if (DraftColumn.add(draft, inside).index() > 0) {
            draft.remove(DraftPaths.item(DraftPaths.COLUMNS, 0));
        }
        return new Session(draft.slab(), session.language());
    }

    private BorderPane build() {
        List<Support> edges =
                session.outline().sides().stream().map(Side::support).toList();
        boolean onBeams = edges.stream().anyMatch(Support::isBeam);
        outer.setValue(onBeams ? Outer.SET_BACK : Outer.FLUSH);
        setBack.setText(onBeams ? "0" : "1");
        setBack.disableProperty().bind(outer.valueProperty().isEqualTo(Outer.FLUSH));
        freeEdges.setSelected(edges.stream().allMatch(edge -> edge == Support.Plain.SIMPLE));
        freeEdges.setDisable(edges.stream().allMatch(edge -> edge == Support.Plain.FREE));
        fitSlab.disableProperty()
                .bind(bays.valueProperty()
                        .isEqualTo(Bays.EQUAL)
                        .or(new SimpleBooleanProperty(!session.draft().has(DraftPaths.SPAN_X))));
        bays.setValue(Bays.EQUAL);
        suggestBays();
        bays.valueProperty().addListener(property -> suggestBays());
        Stream.of(
                        bays.valueProperty(),
                        outer.valueProperty(),
                        setBack.textProperty(),
                        freeEdges.selectedProperty(),
                        fitSlab.selectedProperty(),
                        preview.widthProperty(),
                        preview.heightProperty())
                .forEach(value -> value.addListener((property, old, now) -> update()));
        typed.values().forEach(field -> field.textProperty().addListener((property, old, now) -> update()));
        freeEdges.setId("grid-freeEdges");
        fitSlab.setId("grid-fitSlab");
        outcome.setId("grid-outcome");
        outcome.setMaxWidth(Double.MAX_VALUE);
        outcome.getStyleClass().add("outcome");
        VBox side = Controls.column(
                row("grid.bays", bays, null),
                row("grid.x", field(Axis.X), null),
                row("grid.y", field(Axis.Y), null),
                fitSlab,
                row("grid.outer", outer, null),
                row("grid.setBack", setBack, "m"),
                freeEdges,
                columnFields(),
                outcome);
        side.getStyleClass().add("grid-choices");
        preview.setMinSize(300, 200);
        BorderPane root = new BorderPane(preview, null, null, null, side);
        root.setId("grid-picker");
        root.getStyleClass().add("import");
        update();
        return root;
    }

    private Node columnFields() {
        VBox box = Controls.column();
        box.getStyleClass().add("entry");
        Runnable rebuild = () -> {
            String focused = Optional.ofNullable(box.getScene())
                    .map(scene -> scene.getFocusOwner())
                    .map(Node::getId)
                    .orElse(null);
            form.clear();
            box.getChildren().setAll(new ColumnFields(form, 0).build());
            form.refresh();
            Optional.ofNullable(focused).map(id -> box.lookup("#" + id)).ifPresent(Node::requestFocus);
        };
        rebuild.run();
        model.on(Session.Event.STRUCTURE, rebuild);
        model.on(Session.Event.EDIT, form::refresh);
        model.on(Session.Event.STATUS, form::markFaults);
        model.on(Session.Event.STATUS, this::update);
        return box;
    }

    private Node row(String key, Control control, @Nullable String unit) {
        control.setId(Form.idOf(key));
        control.getStyleClass().add(unit == null ? "wide" : "number");
        Text.optional("hint." + key).ifPresent(hint -> Controls.explain(control, hint.in(session.language())));
        Label label = Controls.growing(Controls.paragraph(form.name(key)));
        label.setLabelFor(control);
        return unit == null ? Controls.row(label, control) : Controls.row(label, control, Controls.label(unit, "unit"));
    }

    private TextField field(Axis axis) {
        return Objects.requireNonNull(typed.get(axis));
    }

    /** Equal bays of about the usual length, written in the chosen way. */
    private void suggestBays() {
        for (Axis axis : Axis.values()) {
            double side = session.outline().bounds().side(axis);
            int count = (int) Math.max(1, Math.round(side / USUAL_BAY));
            double room = side - 2 * (outer.getValue() == Outer.FLUSH ? halfColumn(axis) : 0);
            field(axis)
                    .setText(
                            bays.getValue() == Bays.EQUAL
                                    ? String.valueOf(count)
                                    : String.join(
                                            "; ",
                                            Collections.nCopies(
                                                    count,
                                                    session.language()
                                                            .number(Math.floor(100 * room / count + 1e-6) / 100))));
        }
    }

    private double halfColumn(Axis axis) {
        return new DraftColumn(model.draft(), 0)
                .size()
                .map(size -> size.around(new Point(0, 0)).high().on(axis))
                .orElse(0.0);
    }

    private void update() {
        try {
            GridRequest.Proposal proposal = propose();
            int old = session.draft().size(DraftPaths.COLUMNS);
            outcome.setText(describe(proposal) + (old == 0 ? "" : " " + session.text("grid.replaces", old)));
            outcome.pseudoClassStateChanged(Styles.STATE_WARNING, proposal.leftOut() > 0 || old > 0);
            draw(proposal.layout());
            ready.set(true);
        } catch (InvalidInput fault) {
            outcome.setText(fault.reason().in(session.language()));
            ready.set(false);
        }
        outcome.pseudoClassStateChanged(Styles.STATE_DANGER, !ready.get());
        canvas.setOpacity(ready.get() ? 1 : 0.3);
    }

    private void draw(Layout layout) {
        if (preview.getWidth() > 0 && preview.getHeight() > 0) {
            Plan plan = new Plan(
                    new Sketch(medium),
                    layout,
                    List.of(),
                    new Viewport(preview.getWidth(), preview.getHeight(), false, UnaryOperator.identity()),
                    new Plan.Margins(0, 0),
                    List.of());
            plan.fillConcrete();
            plan.drawStructure();
            plan.drawNumbers();
            CanvasPainter.show(plan.finish().drawing(), canvas);
        }
    }

    private String describe(GridRequest.Proposal proposal) {
        return session.text("grid.placed", proposal.layout().columns().size())
                + (proposal.leftOut() == 0 ? "" : " " + session.text("grid.leftOut", proposal.leftOut()));
    }

    /** Throws {@link InvalidInput}, whose reason names the field. */
    private GridRequest.Proposal propose() {
        if (!model.draftIsValid()) {
            throw new InvalidInput("", "grid.error.column");
        }
        return new GridRequest(
                        field(Axis.X).getText(),
                        field(Axis.Y).getText(),
                        bays.getValue() == Bays.EQUAL,
                        outer.getValue() == Outer.FLUSH ? null : setBack.getText(),
                        fitSlab.isSelected(),
                        freeEdges.isSelected(),
                        model.calculation().slab().geometry().columns().get(0))
                .on(session);
    }
}
