package org.laje.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.laje.document.block.Block;
import org.laje.file.Disk;
import org.laje.file.DiskFault;
import org.laje.model.limits.InvalidInput;
import org.laje.system.ErrorLog;
import org.laje.text.Language;
import org.laje.text.Text;

/** Where the commands print, and in which language. */
record Console(Output out, Output err, Language language) {
    static final int DONE = 0;
    static final int NOT_A_PASS = 1;
    static final int BAD_INPUT = 2;

    private static final String OUTPUT_OPTION = "-o";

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
                    OUTPUT_OPTION, "usage.extension", name, String.join(", ", new TreeSet<>(byExtension.keySet())));
        }
        Path file;
        try {
            file = path(name);
        } catch (InvalidInput badName) {
            throw new InvalidInput(OUTPUT_OPTION, "error.output.badName", name, badName.reason());
        }
        byte[] bytes = bytesOf(content);
        try {
            Disk.write(file, bytes);
        } catch (IOException e) {
            throw new InvalidInput(OUTPUT_OPTION, "error.output.unwritable", name, Disk.reason(file, e));
        }
    }

    /** It is made in memory, so a failure is not the disk's. */
    private static byte[] bytesOf(Content content) {
        try {
            return content.bytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The blocks as plain text, laid out in the characters that standard output has. */
    String plain(List<Block> blocks) {
        return TerminalPrinter.print(blocks, language, out::spelled);
    }

    void json(Consumer<JsonLine> members) {
        out.printJson(JsonLine.of(members));
    }

    void announce(String file, String title, String output, boolean json) {
        if (json) {
            json(line -> {
                line.put("file", file);
                line.put("title", title);
                line.put("output", output);
            });
        } else {
            out.println(TerminalPrinter.harmless(language.text("common.written", output)));
        }
    }

    void warn(Text message) {
        err.println(TerminalPrinter.harmless("laje: " + message.in(language)));
    }

    int misuse(Text reason, String command) {
        warn(Text.of("usage.error", reason, command));
        return BAD_INPUT;
    }

    /** For a fault of Laje's own that belongs to no file. */
    int fail(Throwable error) {
        warn(Text.of("failure.command", ErrorLog.ofUser().add(error)));
        return BAD_INPUT;
    }

    /** The status to exit with: a command whose answer was lost has failed, whatever it found. */
    int finish(int status) {
        // A reader that has seen enough, such as "head", needs no message.
        out.failure()
                .filter(failure -> !DiskFault.isBrokenPipe(failure))
                .ifPresent(failure -> warn(Text.of("error.output.standard", DiskFault.reason(failure))));
        return out.failure().isPresent() ? BAD_INPUT : status;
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
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            fault = new InvalidInput(
                    "",
                    Text.joined(
                            " ",
                            List.of(
                                    Text.of("error.unexpected"),
                                    ErrorLog.ofUser().add(e))));
        }
        return refuse(file, json, fault);
    }

    int refuse(String file, boolean json, InvalidInput fault) {
        if (json) {
            json(line -> {
                line.put("file", file);
                line.object("error", () -> {
                    line.put("field", fault.field());
                    line.put("message", fault.message().in(language));
                    if (fault.line() > 0) {
                        line.put("line", fault.line());
                    }
                });
            });
        } else if (fault.field().equals(OUTPUT_OPTION)) {
            // The input is not at fault, and the message names the output.
            warn(fault.message());
        } else {
            err.println(TerminalPrinter.harmless(file + ": " + fault.message().in(language)));
        }
        return BAD_INPUT;
    }
}
