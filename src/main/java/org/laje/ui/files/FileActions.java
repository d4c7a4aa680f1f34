package org.laje.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.laje.exchange.DxfFile;
import org.laje.file.Disk;
import org.laje.file.Draft;
import org.laje.file.Examples;
import org.laje.file.SlabFile;
import org.laje.model.Slab;
import org.laje.model.TitleBlock;
import org.laje.model.limits.InvalidInput;
import org.laje.nbr6120.StartingSlab;
import org.laje.report.SlabSource;
import org.laje.system.ErrorLog;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.ui.importing.PlanImport;
import org.laje.ui.session.Dialogs;
import org.laje.ui.session.Feedback;
import org.laje.ui.session.NewSlab;
import org.laje.ui.session.Session;

/** New, open, import, save and export. Each asks before it would lose changes, and says why when it fails. */
public final class FileActions {
    private final Session session;
    private final Dialogs dialogs;
    private final Settings settings;
    private final ErrorLog log;
    private final Feedback feedback;
    private final PlanImport planImport;
    private Optional<Path> folder;

    public FileActions(Session session, Dialogs dialogs, Settings settings, ErrorLog log, Feedback feedback) {
        this.session = session;
        this.dialogs = dialogs;
        this.settings = settings;
        this.log = log;
        this.feedback = feedback;
        this.planImport = new PlanImport(
                session,
                dialogs,
                feedback,
                () -> settings.look().medium(session.language()).palette());
        this.folder = settings.recent().stream().findFirst().map(Path::getParent);
    }

    public String name() {
        return session.file().map(path -> path.getFileName().toString()).orElse(session.text("file.untitled"));
    }

    public void startNew() {
        if (mayLeave()) {
            session.open(NewSlab.in(session.language(), settings.titleBlock()), null);
        }
    }

    public void openExample(String name) {
        if (mayLeave()) {
            session.open(Examples.open(name, session.language()), null);
        }
    }

    public void open() {
        dialogs.chooseToOpen(new Dialogs.FileQuestion(
                        session.text("menu.open").replace("…", ""),
                        "Laje, PDF",
                        List.of(SlabFile.EXTENSION, SlabSource.PDF),
                        folder,
                        ""))
                .ifPresent(this::open);
    }

    public void importPlan() {
        dialogs.chooseToOpen(new Dialogs.FileQuestion(
                        session.text("menu.importDxf").replace("…", ""),
                        "DXF",
                        List.of(DxfFile.EXTENSION, ".DXF"),
                        folder,
                        ""))
                .ifPresent(this::importPlan);
    }

    private void importPlan(Path file) {
        folder = Optional.ofNullable(file.toAbsolutePath().getParent());
        planImport.start(file, geometry -> {
            if (mayLeave()) {
                session.open(NewSlab.in(session.language(), settings.titleBlock()), null);
                // As an edit of a new slab, it counts as unsaved work.
                Draft imported = new Draft(StartingSlab.of(geometry, session.language(), settings.titleBlock()));
                session.restructure(draft -> draft.take("geometry", imported));
                feedback.say(session.text("import.done", file.getFileName()));
            }
        });
    }

    /** A CAD drawing is imported. */
    public void open(Path file) {
        if (DxfFile.isDrawing(file)) {
            importPlan(file);
            return;
        }
        try {
            Slab slab = SlabSource.read(file);
            boolean asks = session.isModified();
            if (mayLeave()) {
                // The answer may have been to save over this very file.
                session.open(asks ? SlabSource.read(file) : slab, SlabSource.isSheet(file) ? null : file);
                settings.addRecent(file);
                folder = Optional.ofNullable(file.toAbsolutePath().getParent());
            }
        } catch (InvalidInput fault) {
            dialogs.showError(
                    session.text("file.openFailed", file.getFileName()),
                    fault.message().in(session.language()));
        }
    }

    /** A file that is gone leaves the list, once the user has been told. */
    public void openRecent(Path file) {
        open(file);
        if (Files.notExists(file)) {
            settings.setRecent(settings.recent().stream()
                    .filter(other -> !other.equals(file))
                    .toList());
        }
    }

    public boolean save() {
        return session.file().map(file -> isSound() && write(file)).orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        return isSound()
                && chooseTarget("menu.saveAs", SlabFile.EXTENSION)
                        .map(this::write)
                        .orElse(false);
    }

    /** Whether the slab may be closed: it is unchanged, has been saved, or is given up. */
    public boolean mayLeave() {
        return !session.isModified()
                || switch (dialogs.askToSave(session.language(), name())) {
                    case SAVE -> save();
                    case DISCARD -> true;
                    case CANCEL -> false;
                };
    }

    /** Asks for a file, then makes and writes its content off the JavaFX thread. */
    public void export(String titleKey, String extension, Callable<byte[]> content) {
        if (!isSound()) {
            return;
        }
        chooseTarget(titleKey, extension).ifPresent(file -> {
            feedback.say(session.text("file.writing", file.getFileName()));
            rememberTitleBlock();
            Language language = session.language();
            session.jobs.detached(() -> {
                try {
                    Disk.write(file, content.call());
                    return () -> feedback.say(language.text("common.written", file));
                } catch (IOException e) {
                    return () -> failed(file, Text.of("error.file.unwritable", Disk.reason(file, e)));
                } catch (InvalidInput fault) {
                    return () -> failed(file, fault.reason());
                } catch (Exception e) {
                    Text details = log.add(e);
                    return () -> failed(file, Text.joined(" ", List.of(Text.of("error.unexpected"), details)));
                }
            });
        });
    }

    private boolean write(Path file) {
        try {
            SlabFile.write(session.calculation().slab(), file);
            session.markSaved(file);
            rememberTitleBlock();
            settings.addRecent(file);
            feedback.say(session.text("common.written", file));
            return true;
        } catch (IOException e) {
            failed(file, Text.of("error.file.unwritable", Disk.reason(file, e)));
            return false;
        }
    }

    private void failed(Path file, Text reason) {
        feedback.say("");
        dialogs.showError(session.text("file.saveFailed", file.getFileName()), reason.in(session.language()));
    }

    /** What is on show while a field is at fault is an older slab, which must not be taken for this one. */
    boolean isSound() {
        if (!session.draftIsValid()) {
            session.fault()
                    .ifPresent(fault -> dialogs.showError(session.text("file.mendFirst"), feedback.revealFault(fault)));
        }
        return session.draftIsValid();
    }

    private Optional<Path> chooseTarget(String titleKey, String extension) {
        String title = session.calculation()
                .slab()
                .title()
                .replaceAll("[\\p{Cntrl}\\\\/:*?\"<>|]", " ")
                .strip();
        String stem = session.file().isPresent() || title.isEmpty() ? name().replaceFirst("\\.[^.]*$", "") : title;
        Optional<Path> chosen = dialogs.chooseToSave(question(titleKey, extension, stem + extension));
        chosen.ifPresent(
                file -> folder = Optional.ofNullable(file.toAbsolutePath().getParent()));
        return chosen.flatMap(file -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
                return Optional.of(file);
            }
            // The system's dialog checked for an existing file only under the name as it was typed.
            Path named = file.resolveSibling(file.getFileName() + extension);
            return Optional.of(named)
                    .filter(path -> !Files.exists(path)
                            || dialogs.confirm(
                                    session.text("file.exists", path.getFileName()),
                                    "",
                                    session.text("action.replace"),
                                    session.text("action.cancel")));
        });
    }

    private Dialogs.FileQuestion question(String titleKey, String extension, String name) {
        String description = extension.equals(SlabFile.EXTENSION)
                ? "Laje"
                : extension.substring(1).toUpperCase(Locale.ROOT);
        return new Dialogs.FileQuestion(
                session.text(titleKey).replace("…", ""), description, List.of(extension), folder, name);
    }

    /** One with no project and no author, as in the examples, is not worth the one already remembered. */
    private void rememberTitleBlock() {
        TitleBlock block = session.calculation().slab().titleBlock();
        if (!(block.project() + block.author()).isBlank()) {
            settings.setTitleBlock(block);
        }
    }
}
