package org.laje.ui;

import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;

/** The bar at the window's foot: the value under the cursor or the last message, and the statics and error checks. */
final class StatusLine {
    final StatusBar root = new StatusBar();

    private final Label checks = new Label();

    StatusLine(Session session) {
        root.setId("status");
        root.setText("");
        root.getRightItems().add(checks);
        checks.setId("checks");
        Controls.explain(checks, session.text("hint.checks"));
        // "File written" would otherwise seem to speak of the changed slab.
        session.on(Session.Event.RESULTS, () -> say(""));
        session.on(Session.Event.STATUS, () -> checks.setVisible(session.fault().isEmpty()));
    }

    void say(String message) {
        root.setText(message);
    }

    void showChecks(String text) {
        checks.setText(text);
    }
}
