package org.laje.ui;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Where each system wants a program to keep its user's settings. */
final class UserFolder {
    private UserFolder() {}

    static Path ofSystem() {
        return of(System.getProperty("os.name", ""), System.getenv(), System.getProperty("user.home", ""));
    }

    static Path of(String system, Map<String, String> environment, String home) {
        Path base = absolute(home).orElseGet(() -> Path.of(System.getProperty("java.io.tmpdir")));
        String name = system.toLowerCase(Locale.ROOT);
        if (name.startsWith("windows")) {
            return absolute(environment.getOrDefault("APPDATA", ""))
                    .orElse(base.resolve("AppData/Roaming"))
                    .resolve("Laje");
        }
        if (name.startsWith("mac")) {
            return base.resolve("Library/Application Support/Laje");
        }
        return absolute(environment.getOrDefault("XDG_CONFIG_HOME", ""))
                .orElse(base.resolve(".config"))
                .resolve("laje");
    }

    /** Nothing for a text that is empty, relative or no path on this system. */
    static Optional<Path> absolute(String text) {
        try {
            return Optional.of(Path.of(text)).filter(Path::isAbsolute);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
