package org.laje.ui;

import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.laje.Laje;

/** Starts Laje, or a bare window, and ends the process as soon as the first useful frame is painted. */
public final class StartProbe {
    static final String BARE = "bare";

    private StartProbe() {}

    public static void main(String[] arguments) {
        boolean bare = arguments[0].equals(BARE);
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            Scene scene = change.getList().get(0).getScene();
            scene.addPostLayoutPulseListener(() -> {
                if (bare || showsSolvedSlab(scene)) {
                    Platform.runLater(StartProbe::endOncePainted);
                }
            });
        });
        if (bare) {
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(new Scene(new StackPane(new Button("OK")), 1366, 740));
                stage.show();
            });
        } else {
            Laje.main(new String[0]);
        }
    }

    private static boolean showsSolvedSlab(Scene scene) {
        Node plan = scene.lookup("#plan");
        return plan != null && plan.getAccessibleText() != null;
    }

    /** A snapshot waits its turn on the render thread, behind the frame. */
    private static void endOncePainted() {
        new Rectangle(1, 1).snapshot(null, null);
        System.exit(0);
    }
}
