package org.laje.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.laje.system.Lazy;
import org.laje.ui.session.Session;

/** The tabs in the middle of the window. Each is built when it is first chosen, and works only while it is on show. */
public final class Tabs {
    public final TabPane root = new TabPane();

    private final Session session;

    /** A tab's content, and what hears whether it is on show. */
    public record Content(Node node, Consumer<Boolean> onShown) {
        /** With the one pane in it that computes. */
        public Content(Node node, ResultPane pane) {
            this(node, pane::setShown);
        }

        /** The pane under a bar of controls. */
        public static Content under(Node controls, ResultPane pane) {
            StackPane bar = new StackPane(controls);
            bar.getStyleClass().addAll("bar", "ruled");
            return new Content(new BorderPane(pane.root, bar, null, null, null), pane);
        }
    }

    public Tabs(Session session) {
        this.session = session;
        root.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        root.getStyleClass().add(Styles.DENSE);
    }

    public void add(String key, Supplier<Content> builder) {
        Lazy<Content> content = new Lazy<>(builder);
        Tab tab = new Tab(session.text("tab." + key));
        tab.setId("tab-" + key);
        tab.selectedProperty().addListener((property, old, selected) -> {
            tab.setContent(content.get().node);
            content.get().onShown.accept(selected);
        });
        root.getTabs().add(tab);
    }
}
