package org.laje.ui;

import org.laje.text.Language;
import org.laje.text.Resources;
import org.laje.text.Words;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/**
 * The built-in help, in a window that can stay open while the user works. In its text, {@code # Title} starts a page,
 * {@code term | meaning} is a row, and any other line is a paragraph.
 */
final class HelpWindow {
    private final Stage stage = new Stage();
    private final TabPane pages = new TabPane();

    HelpWindow(Stage owner) {
        pages.setId("help");
        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        Scene scene = new Scene(pages, 720, 520);
        scene.getStylesheets().add(Look.stylesheet());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.hide();
            }
        });
        stage.initOwner(owner);
        stage.setScene(scene);
    }

    static String text(Language language) {
        String text = Resources.text("ui/help_" + Words.of(language) + ".txt");
        return System.getProperty("os.name", "").startsWith("Mac") ? text.replace("Ctrl+", "⌘") : text;
    }

    void show() {
        stage.show();
        stage.toFront();
    }

    void setLanguage(Language language) {
        int selected = Math.max(0, pages.getSelectionModel().getSelectedIndex());
        stage.setTitle(language.text("menu.guide"));
        pages.getTabs().clear();
        VBox page = new VBox();
        for (String line : text(language).lines().filter(each -> !each.isBlank()).toList()) {
            if (line.startsWith("# ")) {
                page = new VBox();
                page.getStyleClass().add("help-page");
                ScrollPane scrolling = new ScrollPane(page);
                scrolling.setFitToWidth(true);
                pages.getTabs().add(new Tab(line.substring(2), scrolling));
            } else {
                int bar = line.indexOf(" | ");
                page.getChildren()
                        .add(bar < 0
                                ? Controls.paragraph(line)
                                : new HBox(
                                        Controls.paragraph(line.substring(0, bar), "help-term"),
                                        Controls.paragraph(line.substring(bar + 3))));
            }
        }
        pages.getSelectionModel().select(selected);
    }
}
