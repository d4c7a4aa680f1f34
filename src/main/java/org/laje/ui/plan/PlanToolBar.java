package org.laje.ui.plan;

import java.util.Locale;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Controls;

/** The strip of tools beside the plan. */
final class PlanToolBar {
    private static final String GRID_ICON = "M5 1V15M11 1V15M1 5H15M1 11H15";

    private PlanToolBar() {}

    /** Choosing a tool gives the focus to the surface, where the keys work. */
    static ToolBar of(PlanEditor editor, PlanView view, Node surface) {
        Session session = editor.session;
        ToolBar bar = new ToolBar();
        bar.setOrientation(Orientation.VERTICAL);
        bar.getStyleClass().add("plan-tools");
        for (PlanTool tool : PlanTool.values()) {
            ToggleButton button = toggle(tool.word(), tool.icon);
            Runnable name = () -> {
                button.setText(tool.title(session));
                Controls.explain(
                        button, session.text("tool.withKey", tool.hint(session), tool.key.toUpperCase(Locale.ROOT)));
            };
            name.run();
            session.on(Session.Event.STRUCTURE, name);
            button.setSelected(editor.tool() == tool);
            button.setOnAction(event -> {
                surface.requestFocus();
                editor.use(tool);
            });
            editor.onChange(() -> button.setSelected(editor.tool() == tool));
            bar.getItems().add(button);
        }
        ToggleButton snap = toggle("snap", GRID_ICON);
        snap.setText(session.text("tool.snap"));
        Controls.explain(snap, session.text("hint.tool.snap"));
        snap.selectedProperty().bindBidirectional(editor.snaps);
        HBox zooms = new HBox(
                Controls.iconButton(
                        "zoom-out",
                        session.text("tool.zoomOut"),
                        Feather.ZOOM_OUT,
                        () -> view.zoom(1 / PlanView.ZOOM_STEP)),
                Controls.iconButton(
                        "zoom-in", session.text("tool.zoomIn"), Feather.ZOOM_IN, () -> view.zoom(PlanView.ZOOM_STEP)),
                Controls.iconButton("zoom-fit", session.text("tool.fit"), Feather.MAXIMIZE, view::fit));
        bar.getItems().addAll(new Separator(), snap, zooms);
        return bar;
    }

    private static ToggleButton toggle(String word, String path) {
        StackPane square = new StackPane(Controls.pathIcon(path));
        square.setMinHeight(17);
        ToggleButton button = new ToggleButton("", square);
        button.setId("tool-" + word);

        return button;
    }
}
