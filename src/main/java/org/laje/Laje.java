package org.laje;

import org.laje.cli.CommandLineInterface;
import org.laje.ui.Desktop;

/** The one launcher for the window and the commands. It does not touch JavaFX until a window is wanted. */
public final class Laje {
    private Laje() {}

    public static void main(String[] arguments) {
        System.exit(CommandLineInterface.run(
                arguments, System.out, System.err, (file, language) -> Desktop.open(file, language)));
    }
}
