package org.laje.cli;

import java.io.File;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laje.file.SlabFile;
import org.laje.text.Language;
import org.laje.text.Resources;
import org.laje.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code laje}: opens the window, or runs one of the commands. */
@Command(name = "laje")
public final class CommandLineInterface implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", descriptionKey = "open")
    @Nullable
    String file;

    @Option(names = "--lang", paramLabel = "en|pt", scope = CommandLine.ScopeType.INHERIT, descriptionKey = "lang")
    @Nullable
    Language language;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            descriptionKey = "help")
    boolean help;

    @Option(names = "--version", versionHelp = true, descriptionKey = "version")
    boolean version;

    private final Console console;
    private final WindowOpener window;

    /** Opens the window and waits for it to close. */
    public interface WindowOpener {
        /** False when there is no display. */
        boolean open(Optional<Path> file, Optional<Language> language);
    }

    private CommandLineInterface(Console console, WindowOpener window) {
        this.console = console;
        this.window = window;
    }

    /** Returns the exit status. All output is UTF-8. */
    public static int run(String[] arguments, OutputStream out, OutputStream err, WindowOpener window) {
        Console console = new Console(writer(out), writer(err), languageIn(arguments));
        CommandLineInterface root = new CommandLineInterface(console, window);
        int status;
        // The parser takes a tenth of a second to start, which a double click on the icon or on a slab can do without.
        if (arguments.length == 0 || (arguments.length == 1 && isSlabName(arguments[0]))) {
            root.file = arguments.length == 0 ? null : arguments[0];
            status = root.call();
        } else {
            status = root.parser(arguments[0]).execute(arguments);
        }
        console.out().flush();
        console.err().flush();
        return status;
    }

    private static boolean isSlabName(String argument) {
        return !argument.startsWith("-") && argument.endsWith(SlabFile.EXTENSION);
    }

    /** When the first argument names a command, the others are left out, since each is read by reflection. */
    private CommandLine parser(String first) {
        List<Object> commands = List.of(
                new SolveCommand(console),
                new CompareCommand(console),
                new DesignCommand(console),
                new CollapseCommand(console),
                new ReportCommand(console),
                new ExportCommand(console),
                new TableCommand(console));
        List<Object> named = commands.stream()
                .filter(command ->
                        command.getClass().getAnnotation(Command.class).name().equals(first))
                .toList();
        CommandLine line = new CommandLine(this);
        (named.isEmpty() ? commands : named).forEach(line::addSubcommand);
        line.getCommandSpec().version("Laje " + Resources.version());
        return line.setResourceBundle(helpTexts(console.language()))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler((problem, all) -> console.misuse(
                        explain(problem),
                        problem.getCommandLine().getCommandSpec().qualifiedName()));
    }

    @Override
    public Integer call() {
        if (isMistypedCommand(file)) {
            return console.misuse(Text.of("usage.unknown", String.valueOf(file)), "laje");
        }
        boolean[] opened = {true};
        String name = file;
        int status = console.attempt(
                name == null ? "laje" : name,
                false,
                () -> opened[0] =
                        window.open(Optional.ofNullable(name).map(Console::path), Optional.ofNullable(language)));
        return opened[0] ? status : console.misuse(Text.of("usage.noDisplay"), "laje");
    }

    private static boolean isMistypedCommand(@Nullable String word) {
        return word != null && !word.contains(".") && !new File(word).exists();
    }

    private Text explain(CommandLine.ParameterException problem) {
        if (problem instanceof CommandLine.UnmatchedArgumentException unmatched) {
            return Text.of(
                    "usage.unknown",
                    isMistypedCommand(file) ? String.valueOf(file) : String.join(" ", unmatched.getUnmatched()));
        }
        if (problem instanceof CommandLine.MissingParameterException missing) {
            return Text.of(
                    "usage.missing",
                    missing.getMissing().stream()
                            .map(CommandLineInterface::nameOf)
                            .collect(Collectors.joining(", ")));
        }
        return problem.getArgSpec() == null || problem.getValue() == null
                ? Text.literal(String.valueOf(problem.getMessage()))
                : Text.of("usage.invalid", problem.getValue(), nameOf(problem.getArgSpec()));
    }

    private static String nameOf(CommandLine.Model.ArgSpec argument) {
        return (argument instanceof CommandLine.Model.OptionSpec option ? option.shortestName() + " " : "")
                + argument.paramLabel();
    }

    /** Read ahead of parsing, because help and usage errors need it too. */
    private static Language languageIn(String[] arguments) {
        Matcher asked =
                Pattern.compile("(?i)(?:^|\n)--lang[=\n](en|pt)(?:\n|$)").matcher(String.join("\n", arguments));
        return asked.find() ? Language.valueOf(asked.group(1).toUpperCase(Locale.ROOT)) : Language.ofSystem();
    }

    private static ResourceBundle helpTexts(Language language) {
        return new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return language.keys().stream()
                        .filter(key -> key.startsWith("cli."))
                        .map(key -> new Object[] {key.substring("cli.".length()), language.text(key)})
                        .toArray(Object[][]::new);
            }
        };
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
