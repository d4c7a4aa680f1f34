package org.laje.ui.widgets;

import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.laje.ui.session.Jobs;
import org.laje.ui.session.Session;

/**
 * Holds a view of results and keeps it honest: it fades while the input is at fault or the view lags behind, and shows
 * progress on long work. A hidden view is brought up to date only when it is shown.
 */
public final class ResultPane {
    private static final Duration UNTIL_STALE = Duration.millis(120);
    private static final Duration UNTIL_PROGRESS = Duration.millis(300);
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    public final StackPane root;
    public final Jobs.Lane lane;
    public final BooleanProperty busy = new SimpleBooleanProperty();

    private final Session session;
    private final Node content;
    private final Runnable update;
    private final PauseTransition untilStale = new PauseTransition(UNTIL_STALE);
    private final PauseTransition untilProgress = new PauseTransition(UNTIL_PROGRESS);
    private boolean lagging;
    private boolean shown = true;
    private boolean outdated;
    private boolean showsInput;

    public ResultPane(Session session, Node content, Runnable update) {
        this.session = session;
        this.content = content;
        this.update = update;
        this.root = new StackPane(content);
        this.lane = session.jobs.lane(this::setBusy);
        root.setMinSize(0, 0);
        content.getStyleClass().add("result");
        untilStale.setOnFinished(event -> setLagging(true));
        untilProgress.setOnFinished(event -> showProgress());
        session.on(Session.Event.STATUS, () -> setLagging(lagging));
        session.on(Session.Event.RESULTS, this::refresh);
        setLagging(false);
    }

    public void refresh() {
        outdated = !shown;
        if (shown) {
            update.run();
        } else {
            lane.cancel();
            setLagging(true);
        }
    }

    public void setShown(boolean now) {
        shown = now;
        if (now && outdated) {
            refresh();
        }
    }

    /** Says that what is on show matches the input, though more work goes on. */
    public void markCurrent() {
        untilStale.stop();
        setLagging(false);
    }

    /** Says whether what is on show is the input as it stands, with no results, and so need not fade for a fault. */
    public void setShowsInput(boolean now) {
        showsInput = now;
    }

    private void setBusy(boolean now) {
        busy.set(now);
        if (now) {
            untilStale.play();
            untilProgress.play();
        } else {
            untilProgress.stop();
            root.getChildren().remove(1, root.getChildren().size());
            markCurrent();
        }
    }

    private void showProgress() {
        ProgressIndicator progress = new ProgressIndicator();
        progress.setMaxSize(22, 22);
        progress.setMouseTransparent(true);
        StackPane.setAlignment(progress, Pos.TOP_RIGHT);
        StackPane.setMargin(progress, new Insets(8, 18, 8, 8));
        root.getChildren().remove(1, root.getChildren().size());
        root.getChildren().add(progress);
    }

    private void setLagging(boolean now) {
        lagging = now;
        content.pseudoClassStateChanged(STALE, lagging || (session.fault().isPresent() && !showsInput));
    }
}
