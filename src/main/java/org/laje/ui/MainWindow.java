package org.laje.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.laje.drawing.Medium;
import org.laje.model.limits.InvalidInput;
import org.laje.text.Language;
import org.laje.text.Resources;
import org.laje.ui.files.FileActions;
import org.laje.ui.files.FileDrop;
import org.laje.ui.files.OutputActions;
import org.laje.ui.files.Recovery;
import org.laje.ui.files.Settings;
import org.laje.ui.form.FaultBanner;
import org.laje.ui.form.GridPicker;
import org.laje.ui.form.InputPanel;
import org.laje.ui.plan.PlanView;
import org.laje.ui.results.AlternativesPicker;
import org.laje.ui.results.FieldsTab;
import org.laje.ui.results.ResultsPanel;
import org.laje.ui.session.Dialogs;
import org.laje.ui.session.Feedback;
import org.laje.ui.session.Session;
import org.laje.ui.session.UnexpectedErrors;
import org.laje.ui.widgets.Look;
import org.laje.ui.widgets.StatusLine;
import org.laje.ui.widgets.Tabs;

/** Puts the window together: inputs on the left, tabs in the middle, results on the right. */
final class MainWindow implements Feedback {
    private static final KeyCombination UNDO = KeyCombination.keyCombination("Shortcut+Z");
    private static final List<KeyCombination> REDO =
            List.of(KeyCombination.keyCombination("Shortcut+Y"), KeyCombination.keyCombination("Shortcut+Shift+Z"));

    final Session session;
    final FileActions files;
    final OutputActions output;
    final Settings settings;
    final UnexpectedErrors errors;
    final Recovery recovery;

    private final Stage stage;
    private final Scene scene = new Scene(new Pane());
    private final Dialogs dialogs;
    private Look look;
    private @Nullable HelpWindow help;
    private Views views;

    private record Views(InputPanel inputs, Tabs tabs, FieldsTab fields, StatusLine status, LaterSteps later) {}

    MainWindow(Stage stage, Startup opening, Dialogs dialogs) {
        this.stage = stage;
        this.dialogs = dialogs;
        this.settings = opening.settings();
        this.session = opening.session();
        this.look = settings.look();
        Path userFolder = settings.folder();
        this.errors = new UnexpectedErrors(userFolder, session, dialogs, this::say);
        this.files = new FileActions(session, dialogs, settings, errors.log, this);
        this.output = new OutputActions(session, dialogs, files, errors.log);
        this.recovery = new Recovery(userFolder, session, dialogs, files, errors.log, this);
        this.views = build();
        scene.getStylesheets().add(Look.stylesheet());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::undoOrRedo);
        FileDrop.install(scene, files::open);
        stage.setScene(scene);
        stage.getIcons().add(new Image("org/laje/assets/icons/laje.png"));
        stage.setOnCloseRequest(event -> {
            event.consume();
            close();
        });
    }

    void show() {
        WindowSize.show(stage, settings);
    }

    /** For what may open a dialog at the start: until the window has been placed, the dialog has nothing to centre on. */
    void onceBuilt(Runnable action) {
        views.later.add(() -> Platform.runLater(action));
    }

    /** Whether every view is built and shows the slab as it is. */
    boolean isAtRest() {
        return views.later.areDone() && session.jobs.isIdle();
    }

    void close() {
        // Read before asking, which can take the window out of that state.
        boolean maximized = stage.isMaximized();
        if (files.mayLeave()) {
            session.jobs.afterDetached(() -> {
                settings.setWindow(stage.getWidth(), stage.getHeight(), maximized);
                recovery.close();
                stage.hide();
            });
        }
    }

    void showHelp() {
        if (help == null) {
            help = new HelpWindow(stage);
            help.setLanguage(session.language());
        }
        help.show();
    }

    void showAlternatives() {
        AlternativesPicker.show(session, look.medium(session.language()), dialogs, this::say);
    }

    void showAbout() {
        dialogs.showAbout(
                "Laje " + Resources.version(),
                String.join(
                        "\n\n",
                        session.text("about.purpose"),
                        session.text("closing.review"),
                        session.text("about.folder", settings.folder()),
                        "Java " + System.getProperty("java.version") + ", JavaFX "
                                + System.getProperty("javafx.version")));
    }

    Look look() {
        return look;
    }

    void setLook(Look other) {
        look = other;
        settings.setLook(other);
        rebuild();
    }

    PlanView plan() {
        return views.fields.plan;
    }

    @Override
    public void say(String message) {
        views.status.say(message);
    }

    @Override
    public String revealFault(InvalidInput fault) {
        views.inputs.reveal(fault.field());
        return FaultBanner.describe(session, views.inputs, fault);
    }

    void setLanguage(Language language) {
        session.setLanguage(language);
        settings.setLanguage(language);
        if (help != null) {
            help.setLanguage(language);
        }
        rebuild();
    }

    private void rebuild() {
        int tab = views.tabs.root.getSelectionModel().getSelectedIndex();
        views.later.stop();
        session.forgetViews();
        views = build();
        views.tabs.root.getSelectionModel().select(tab);
    }

    private Views build() {
        look.apply();
        scene.setFill(look.background());
        Medium medium = look.medium(session.language());
        StatusLine status = new StatusLine(session);
        InputPanel inputs = new InputPanel(session, medium, () -> GridPicker.show(session, medium, dialogs, this::say));
        FieldsTab fields = new FieldsTab(session, medium, status::say, inputs::reveal);
        ResultsPanel results = new ResultsPanel(session, medium, status);
        Tabs tabs = MainTabs.of(session, medium, inputs, fields, files, output);
        // The banner floats over the tabs, so that the plan does not jump at each half-typed number.
        StackPane middle = new StackPane(tabs.root, FaultBanner.of(session, inputs));
        middle.setAlignment(Pos.BOTTOM_CENTER);
        middle.setMinSize(0, 0);
        scene.setRoot(new BorderPane(middle, Menus.of(session, this), results.root, status.root, inputs.root));
        session.on(Session.Event.STATUS, this::retitle);
        session.on(Session.Event.STATUS, recovery::follow);
        retitle();
        List<Runnable> steps = new ArrayList<>(List.of(results::start));
        steps.addAll(inputs.remainingSteps());
        LaterSteps later = new LaterSteps(steps, fields.plan::isBehind);
        later.start();
        return new Views(inputs, tabs, fields, status, later);
    }

    private void retitle() {
        stage.setTitle(files.name() + (session.isModified() ? "*" : "") + " – Laje");
    }

    /** Text fields have an undo of their own, which would fight the slab's. */
    private void undoOrRedo(KeyEvent event) {
        if (UNDO.match(event)) {
            session.undo();
            event.consume();
        } else if (REDO.stream().anyMatch(keys -> keys.match(event))) {
            session.redo();
            event.consume();
        }
    }
}
