package org.laje.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.laje.file.Examples;
import org.laje.file.SlabFile;
import org.laje.text.Language;

class RecoveryTest extends RestartFixture {
    @BeforeEach
    void rememberPortuguese() {
        window.settings.setLanguage(Language.PT);
    }

    @Test
    void aKilledWindowComesBackWithItsFileAndItsBadEntry() {
        Path file = saveAs("quarto.laje");
        retype("geometry.lx_m", "3,5");
        retype("geometry.h_cm", "doze");
        offer = Offer.RECOVER;
        killAndStart();
        assertThat(shown).singleElement().asString().contains("Recuperar", "quarto.laje");
        assertThat(stage.getTitle()).isEqualTo("quarto.laje* – Laje");
        assertThat(typed("geometry.lx_m")).isEqualTo("3,5");
        assertThat(typed("geometry.h_cm")).isEqualTo("doze");
        assertThat(window.session.draftIsValid()).isFalse();

        killAndStart();
        assertThat(typed("geometry.h_cm")).isEqualTo("doze");
        interact(window.session::undo);
        assertThat(typed("geometry.h_cm")).isEqualTo("12");
        interact(() -> window.files.save());
        assertThat(SlabFile.read(file).geometry().layout().region().area()).isEqualTo(3.5 * 5);
        killAndStart();
        assertThat(shown).isEmpty();
    }

    @Test
    void workIsKeptUntilItIsDiscarded() {
        retype("geometry.lx_m", "3,5");
        killAndStart();
        assertThat(typed("geometry.lx_m")).isEqualTo("4");
        offer = Offer.DISCARD;
        closeAndStart();
        assertThat(shown).hasSize(1);
        assertThat(userFolder.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void aDeliberateCloseLeavesNothing() {
        retype("geometry.lx_m", "3,5");
        window.recovery.autosave.flush();
        assertThat(userFolder.resolve("recovery")).isNotEmptyDirectory();
        answer = Answer.DISCARD;
        closeAndStart();
        assertThat(shown).isEmpty();
        assertThat(userFolder.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void aRunningWindowKeepsItsOwnWork() {
        retype("geometry.lx_m", "3,5");
        MainWindow first = window;
        Stage firstStage = stage;
        first.recovery.autosave.flush();
        offer = Offer.RECOVER;
        startAnother();
        assertThat(shown).isEmpty();

        first.recovery.autosave.stop();
        interact(firstStage::hide);
        closeAndStart();
        assertThat(typed("geometry.lx_m")).isEqualTo("3,5");
    }

    @Test
    void aFileChangedSinceIsNotSavedOver() throws IOException {
        Path file = saveAs("quarto.laje");
        retype("geometry.lx_m", "3,5");
        SlabFile.write(Examples.open("l-slab"), file);
        offer = Offer.RECOVER;
        killAndStart();
        assertThat(typed("geometry.lx_m")).isEqualTo("3,5");
        assertThat(stage.getTitle()).isEqualTo("Sem título* – Laje");
    }

    @Test
    void aDamagedCopyDoesNotHideASoundOne() throws IOException {
        retype("geometry.lx_m", "3,5");
        window.recovery.autosave.flush();
        Files.writeString(userFolder.resolve("recovery/damaged.draft"), "draft={ \"format");
        offer = Offer.RECOVER;
        killAndStart();
        assertThat(shown).hasSize(1);
        assertThat(typed("geometry.lx_m")).isEqualTo("3,5");
    }
}
