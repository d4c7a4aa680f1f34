package org.laje.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.laje.report.Pages;
import org.laje.text.Language;
import org.laje.ui.session.Dialogs;

/** The real dialogs. */
final class SystemDialogs implements Dialogs {

    private final Stage owner;

    SystemDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> chooseToOpen(FileQuestion question) {
        return choose(() -> chooser(question).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> chooseToSave(FileQuestion question) {
        return choose(() -> chooser(question).showSaveDialog(owner));
    }

    @Override
    public Answer askToSave(Language language, String name) {
        ButtonType save = new ButtonType(language.text("action.save"), ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType(language.text("action.discard"), ButtonBar.ButtonData.NO);
        ButtonType cancel = new ButtonType(language.text("action.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
        ButtonType answer = ask(
                        Alert.AlertType.CONFIRMATION,
                        language.text("file.unsaved", name),
                        language.text("file.unsaved.detail"),
                        save,
                        discard,
                        cancel)
                .orElse(cancel);
        return answer.equals(save) ? Answer.SAVE : answer.equals(discard) ? Answer.DISCARD : Answer.CANCEL;
    }

    @Override
    public boolean confirm(String headline, String detail, String yes, String no) {
        ButtonType agree = new ButtonType(yes, ButtonBar.ButtonData.YES);
        return ask(Alert.AlertType.CONFIRMATION, headline, detail, agree, new ButtonType(no, ButtonBar.ButtonData.NO))
                .equals(Optional.of(agree));
    }

    @Override
    public void showPicker(Picker picker, Consumer<Boolean> onClosed) {
        ButtonType yes = new ButtonType(picker.yes(), ButtonBar.ButtonData.OK_DONE);
        Alert alert = alert(
                Alert.AlertType.NONE, "", "", yes, new ButtonType(picker.no(), ButtonBar.ButtonData.CANCEL_CLOSE));
        alert.setTitle(picker.title());

        alert.getDialogPane().setContent(picker.content());

        // On Linux a dialog may open at its least size, whatever it prefers.
        alert.getDialogPane().setMinWidth(Region.USE_PREF_SIZE);
        alert.getDialogPane()
                .setPrefSize(
                        Math.min(0.88 * owner.getWidth(), picker.content().maxWidth(-1)),
                        Math.min(0.84 * owner.getHeight(), picker.content().maxHeight(-1)));
        alert.getDialogPane().lookupButton(yes).disableProperty().bind(Bindings.not(picker.isReady()));
        // Later, so that a question that follows does not open over this window.
        alert.setOnHidden(event -> Platform.runLater(() -> onClosed.accept(yes.equals(alert.getResult()))));
        alert.show();
    }

    @Override
    public void showError(String headline, String detail) {
        alert(Alert.AlertType.ERROR, headline, detail, ButtonType.OK).show();
    }

    @Override
    public Offer offerRecovery(Language language, String headline, String detail) {
        ButtonType recover = new ButtonType(language.text("recovery.recover"), ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType(language.text("recovery.discard"), ButtonBar.ButtonData.LEFT);
        ButtonType later = new ButtonType(language.text("recovery.later"), ButtonBar.ButtonData.CANCEL_CLOSE);
        ButtonType answer = ask(Alert.AlertType.CONFIRMATION, headline, detail, recover, later, discard)
                .orElse(later);
        return answer.equals(recover) ? Offer.RECOVER : answer.equals(discard) ? Offer.DISCARD : Offer.LATER;
    }

    @Override
    public void showFailure(String headline, String detail, Runnable onClosed) {
        Alert alert = alert(Alert.AlertType.ERROR, headline, detail, ButtonType.OK);
        alert.setOnHidden(event -> onClosed.run());
        alert.show();
    }

    @Override
    public void showAbout(String headline, String detail) {
        Alert alert = alert(Alert.AlertType.INFORMATION, headline, detail, ButtonType.OK);
        ImageView icon = new ImageView(owner.getIcons().get(0));
        icon.setFitWidth(48);
        icon.setPreserveRatio(true);
        alert.setGraphic(icon);
        alert.show();
    }

    /** Like an alert, a chooser takes its owner out of the maximized state on Linux. */
    private Optional<Path> choose(Supplier<@Nullable File> dialog) {
        boolean maximized = owner.isMaximized();
        File file = dialog.get();
        if (maximized) {
            Platform.runLater(() -> owner.setMaximized(true));
        }
        return Optional.ofNullable(file).map(File::toPath);
    }

    private Optional<ButtonType> ask(Alert.AlertType type, String headline, String detail, ButtonType... buttons) {
        return alert(type, headline, detail, buttons).showAndWait();
    }

    private Alert alert(Alert.AlertType type, String headline, String detail, ButtonType... buttons) {
        Alert alert = new Alert(type, detail, buttons);
        alert.initOwner(owner);
        alert.setTitle("Laje");
        alert.getDialogPane().setPrefWidth(480);
        alert.setHeaderText(headline);
        // On Linux, a modal dialog takes its owner out of the maximized state.
        if (owner.isMaximized()) {
            alert.showingProperty().addListener((property, was, showing) -> {
                if (!showing) {
                    Platform.runLater(() -> owner.setMaximized(true));
                }
            });
        }
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }

    private static FileChooser chooser(FileQuestion question) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(question.title());
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        question.description(),
                        question.extensions().stream()
                                .map(extension -> "*" + extension)
                                .toList()));
        question.folder().filter(Files::isDirectory).ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        chooser.setInitialFileName(question.name());
        return chooser;
    }

    @Override
    public boolean hasPrinter() {
        return Pages.hasPrinter();
    }
}
