package org.laje.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.laje.file.Disk;
import org.laje.model.InvalidInput;
import org.laje.text.Language;
import org.laje.text.Text;

/** Where the commands print, and in which language. */
record Console(PrintWriter out, PrintWriter err, Language language) {
    static final int DONE = 0;
    static final int NOT_A_PASS = 1;
    static final int BAD_INPUT = 2;

    /** Makes the bytes of an output file. */
    interface Content {
        byte[] bytes() throws IOException;
    }

    /** Writes the content that goes with the file's extension. Any other is refused: a slip could overwrite a slab. */
    static void save(String name, Map<String, Content> byExtension) {
        Content content = byExtension.get(
                name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT));
        if (content == null) {
            throw new InvalidInput(
                    "-o", "usage.extension", name, String.join(", ", new TreeSet<>(byExtension.keySet())));
        }
        try {
            Disk.write(path(name), content.bytes());
        } catch (IOException e) {
            throw new InvalidInput("-o", "error.file.unwritable", Disk.reason(path(name), e));
        }
    }

    void announce(String file, String title, String output, boolean json) {
        out.println(
                !json
                        ? TerminalPrinter.harmless(language.text("common.written", output))
                        : JsonLine.of(line -> {
                            line.put("file", file);
                            line.put("title", title);
                            line.put("output", output);
                        }));
    }

    int misuse(Text reason, String command) {
        err.println(TerminalPrinter.harmless(language.text("usage.error", reason, command)));
        return BAD_INPUT;
    }

    /** A file's path from the command line; one that this system cannot name is bad input like any other. */
    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InvalidInput("", "error.file.badName");
        }
    }

    /** Runs the work for one file, and turns whatever goes wrong into a message or a JSON line. */
    int attempt(String file, boolean json, Runnable work) {
        InvalidInput fault;
        try {
            work.run();
            return DONE;
        } catch (InvalidInput e) {
            fault = e;
        } catch (RuntimeException | OutOfMemoryError e) {
            fault = new InvalidInput("", "error.unexpected", e.toString());
        }
        report(file, json, fault);
        return BAD_INPUT;
    }

    private void report(String file, boolean json, InvalidInput fault) {
        if (!json) {
            err.println(TerminalPrinter.harmless(file + ": " + fault.message().in(language)));
            return;
        }
        out.println(JsonLine.of(line -> {
            line.put("file", file);
            line.object("error", () -> {
                line.put("field", fault.field());
                line.put("message", fault.message().in(language));
                if (fault.line() > 0) {
                    line.put("line", fault.line());
                }
            });
        }));
    }
}
