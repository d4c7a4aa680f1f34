package org.laje.ui.form;

import atlantafx.base.theme.Styles;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import org.laje.ui.session.Session;

/** One folding section of the inputs, with a form of its own, so that it can be built apart from the others. */
final class InputSection {
    final TitledPane pane = new TitledPane();

    /** Whether its fields depend on the draft's lists and kinds, and not only on its values. */
    final boolean followsShape;

    private final Form form;
    private final Supplier<Node> builder;
    private BooleanSupplier shown = () -> true;

    InputSection(String key, Form form, boolean followsShape, Supplier<Node> builder) {
        this.form = form;
        this.followsShape = followsShape;
        this.builder = builder;
        pane.setId("pane-" + key);
        pane.setText(form.session.text("pane." + key));
        pane.setAnimated(false);
        pane.getStyleClass().add(Styles.DENSE);
        form.session.on(Session.Event.EDIT, form::refresh);
    }

    InputSection folded() {
        pane.setExpanded(false);
        return this;
    }

    /** Asked each time that it is built. */
    InputSection shownIf(BooleanSupplier condition) {
        shown = condition;
        return this;
    }

    boolean isBuilt() {
        return pane.getContent() != null;
    }

    void build() {
        form.clear();
        pane.setVisible(shown.getAsBoolean());
        pane.setManaged(pane.isVisible());
        pane.setContent(builder.get());
        form.refresh();
    }
}
