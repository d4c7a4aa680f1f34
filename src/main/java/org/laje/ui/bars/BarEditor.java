package org.laje.ui.bars;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.laje.calculation.Calculation;
import org.laje.drawing.Medium;
import org.laje.drawing.plan.PlanFrame;
import org.laje.drawing.plan.Viewport;
import org.laje.geometry.Point;
import org.laje.model.limits.InvalidInput;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.text.Language;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Chooser;
import org.laje.ui.widgets.Controls;
import org.laje.ui.widgets.ResultPane;

/** The page on which one layer's groups are edited, with the places that lack steel. */
public final class BarEditor {
    private static final double LEAST_ROOM = 150;

    private static final double MOST_ZOOM = 12;
    private static final PlanFrame WHOLE = new PlanFrame(new Point(0, 0), 1);

    public final BorderPane root = new BorderPane();
    public final ResultPane pane;

    private final Session session;
    private final Medium medium;
    private final GroupEdits edits;
    private final GroupFields fields;
    private final GroupSurface surface;
    private final ToggleButton add;
    private final Button reset;
    private final Label state = line("group-state", "credit");

    private final Label message = line("group-message", "cut-message");
    private final Label hint = line("group-hint", "plan-hint");

    /** As a frame for the page itself: it scales and shifts the fitted plan. */
    private PlanFrame zoom = WHOLE;

    public BarEditor(Session session, Medium medium) {
        this.session = session;
        this.medium = medium;
        this.edits = new GroupEdits(session, this::refresh);
        this.fields = new GroupFields(session, edits);
        this.surface = new GroupSurface(medium, edits, fields::focus);
        this.pane = new ResultPane(session, surface.root, this::design);
        this.add = new ToggleButton(session.text("groups.add"), new FontIcon(Feather.PLUS));
        this.reset = Controls.button("group-reset", session.text("groups.reset"), Feather.ROTATE_CCW, edits::reset);
        Chooser<BarLayer> layers = new Chooser<>(
                "group-layer",
                List.of(BarLayer.values()),
                layer -> layer.title().in(session.language()));
        layers.onChange(() -> {
            edits.setLayer(layers.chosen());
            pane.refresh();
        });
        add.setId("group-add");
        add.selectedProperty().bindBidirectional(surface.adding);
        surface.adding.addListener((property, old, now) -> {
            surface.root.requestFocus();
            refresh();
        });
        Controls.explain(add, session.text("groups.add.hint"));
        Controls.explain(reset, session.text("groups.reset.hint"));
        surface.root.layoutBoundsProperty().addListener((property, old, size) -> pane.refresh());
        surface.root.setOnScroll(this::zoom);
        session.on(Session.Event.EDIT, () -> edits.refuse(""));

        VBox top = Controls.column(new FlowPane(8, 4, layers.root, add, reset), fields.root, state);
        top.getStyleClass().addAll("bar", "ruled");
        hint.visibleProperty().bind(message.textProperty().isEmpty());
        // Room for two lines, whatever they say, so that the plan does not move.
        for (Label label : List.of(message, hint)) {
            label.setWrapText(true);
            label.setMaxWidth(Double.MAX_VALUE);
            label.setMinHeight(34);
            label.setPrefHeight(34);
        }
        StackPane bottom = new StackPane(hint, message);
        bottom.getStyleClass().add("bar");
        root.setTop(top);
        root.setCenter(pane.root);
        root.setBottom(bottom);
        root.setMinWidth(0);
        Runnable offer = () -> layers.offerOnly(layer ->
                DesignOptions.mayBeDrawn(layer, session.calculation().slab().system()));
        session.on(Session.Event.RESULTS, offer);
        offer.run();
        refresh();
    }

    private static Label line(String id, String style) {
        Label label = Controls.label("", style);
        label.setId(id);
        return label;
    }

    private void zoom(ScrollEvent event) {
        PlanFrame next = zoom.zoomed(Math.pow(1.005, event.getDeltaY()), new Point(event.getX(), event.getY()));
        if (next.scale() <= MOST_ZOOM) {
            zoom = next.scale() > 1.01 ? next : WHOLE;
            pane.refresh();
        }
    }

    private void design() {
        if (Math.min(surface.root.getWidth(), surface.root.getHeight()) > LEAST_ROOM) {
            Calculation calculation = session.calculation();
            BarLayer layer = edits.layer();
            PlanFrame view = zoom;
            Viewport viewport = new Viewport(
                    surface.root.getWidth(),
                    surface.root.getHeight(),
                    false,
                    fitted -> fitted.zoomed(view.scale(), WHOLE.origin()).shifted(view.origin()));
            pane.lane.run(() -> LayerPicture.of(calculation, layer, medium, viewport), edits::show);
        }
    }

    private void refresh() {
        Language language = session.language();
        Optional<LayerPicture> picture = edits.picture()
                .filter(shown -> session.draftIsValid() && shown.calculation().equals(session.calculation()));

        message.setText(
                !edits.refusal().isEmpty() || surface.adding.get()
                        ? edits.refusal()
                        : session.fault()
                                .map(InvalidInput::message)
                                .or(() -> picture.map(LayerPicture::lack))
                                .map(text -> text.in(language))
                                .orElse(""));
        BarAxes axes = edits.axes();
        state.setText(session.text(
                        edits.isOwn()
                                ? "groups.own"
                                : picture.filter(LayerPicture::isWelded).isPresent()
                                        ? "groups.welded"
                                        : "groups.automatic")
                + (session.calculation().slab().system().isSolid() ? "" : " " + session.text("groups.ribs"))
                + (axes.isTurned()
                        ? " " + session.text("groups.turned", language.fixed(Math.toDegrees(axes.angle()), 1))
                        : ""));
        hint.setText(session.text(surface.adding.get() ? "groups.hint.adding" : "groups.hint"));
        add.setDisable(!edits.isEditable());
        reset.setDisable(!edits.isOwn());
        fields.refresh();
        surface.paint();
    }
}
