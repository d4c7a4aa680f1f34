package org.laje.ui;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import org.laje.text.Resources;

/** Logs the program's own faults and tells the user, once for each: one that comes at every repaint must not flood. */
final class UnexpectedErrors implements Thread.UncaughtExceptionHandler {
    private static final Logger LOG = Logger.getLogger(UnexpectedErrors.class.getName());
    private static final long MOST_BYTES = 1024 * 1024;

    private final Path folder;
    private final Path file;
    private final Session session;
    private final Dialogs dialogs;
    private final Consumer<String> status;
    private final Set<String> seen = ConcurrentHashMap.newKeySet();
    private boolean showing;

    UnexpectedErrors(Path folder, Session session, Dialogs dialogs, Consumer<String> status) {
        this.status = status;
        this.folder = folder;
        this.file = folder.resolve("errors.log");
        this.session = session;
        this.dialogs = dialogs;
    }

    /** Hands a fault that was caught, so that work could go on, to whoever hears of uncaught ones. */
    static void report(Throwable error) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        String origin = error.getClass().getName()
                + Arrays.stream(error.getStackTrace()).limit(4).toList();
        if (seen.add(origin)) {
            boolean logged = log(error);
            Platform.runLater(() -> show(logged ? session.text("failure.logged", file) : error.toString()));
        } else {
            Platform.runLater(() -> status.accept(session.text("failure.again")));
        }
    }

    /** False if the log cannot be written. */
    synchronized boolean log(Throwable error) {
        StringWriter entry = new StringWriter();
        entry.append(String.join(
                " | ",
                Instant.now().toString(),
                "Laje " + Resources.version(),
                "Java " + Runtime.version(),
                System.getProperty("os.name") + System.lineSeparator()));
        error.printStackTrace(new PrintWriter(entry));
        try {
            Files.createDirectories(folder);
            if (file.toFile().length() > MOST_BYTES) {
                Files.move(file, folder.resolve("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(
                    file,
                    entry.toString().getBytes(StandardCharsets.UTF_8),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return true;
        } catch (IOException e) {
            LOG.log(Level.SEVERE, "This could not be written to " + file, error);
            return false;
        }
    }

    private void show(String details) {
        if (!showing) {
            showing = true;
            dialogs.showFailure(
                    session.text("failure.headline"),
                    session.text("failure.detail") + "\n\n" + details,
                    () -> showing = false);
        }
    }
}
