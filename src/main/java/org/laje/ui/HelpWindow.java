package org.laje.ui;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.laje.text.Language;
import org.laje.text.Resources;
import org.laje.text.Words;

/**
 * The built-in help, in a window that can stay open while the user works. In its text, {@code # Title} starts a page,
 * {@code term | meaning} is a row, and any other line is a paragraph.
 */
final class HelpWindow {
    private static final double WIDTH = 720;
    private static final double HEIGHT = 480;

    private final Stage stage = new Stage();
    private final TabPane pages = new TabPane();

    HelpWindow(Stage owner) {
        pages.setId("help");
        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        Scene scene = new Scene(pages, WIDTH, HEIGHT);
        scene.getStylesheets().add(Look.stylesheet());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.hide();
            }
        });
        stage.initOwner(owner);
        stage.getIcons().setAll(owner.getIcons());
        // Some window managers open a stage at its least size.
        stage.setMinWidth(WIDTH);
        stage.setMinHeight(HEIGHT);
        stage.setScene(scene);
    }

    static String text(Language language) {
        String text = Resources.text("ui/help_" + Words.of(language) + ".txt");
        return System.getProperty("os.name", "").startsWith("Mac") ? text.replace("Ctrl+", "⌘") : text;
    }

    void show() {
        if (!stage.isShowing()) {
            stage.show();
            // A position given before the window is on the screen may be ignored.
            Platform.runLater(this::centre);
        }
        stage.toFront();
    }

    void setLanguage(Language language) {
        int selected = Math.max(0, pages.getSelectionModel().getSelectedIndex());
        stage.setTitle(language.text("menu.guide"));
        pages.getTabs().clear();
        VBox page = new VBox();
        for (String line :
                text(language).lines().filter(each -> !each.isBlank()).toList()) {
            if (line.startsWith("# ")) {
                page = new VBox();
                page.getStyleClass().add("help-page");
                ScrollPane scrolling = new ScrollPane(page);
                scrolling.setFitToWidth(true);
                pages.getTabs().add(new Tab(line.substring(2), scrolling));
            } else {
                int bar = line.indexOf(" | ");
                page.getChildren()
                        .add(
                                bar < 0
                                        ? Controls.paragraph(line)
                                        : new HBox(
                                                Controls.paragraph(line.substring(0, bar), "help-term"),
                                                Controls.paragraph(line.substring(bar + 3))));
            }
        }
        pages.getSelectionModel().select(selected);
    }

    private void centre() {
        Window owner = stage.getOwner();
        stage.setX(owner.getX() + (owner.getWidth() - WIDTH) / 2);
        stage.setY(owner.getY() + (owner.getHeight() - HEIGHT) / 2);
    }
}
