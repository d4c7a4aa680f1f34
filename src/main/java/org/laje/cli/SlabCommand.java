package org.laje.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.model.Slab;
import org.laje.report.SlabSource;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers for each of several files, for a person or as JSON. A bad file does not stop the others. */
abstract class SlabCommand implements Callable<Integer> {
    final Console console;

    @Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "files")
    List<String> files = List.of();

    @Option(names = "--json", descriptionKey = "json")
    boolean json;

    private int status = Console.DONE;

    SlabCommand(Console console) {
        this.console = console;
    }

    abstract List<Block> describe(Calculation calculation);

    abstract void write(Calculation calculation, JsonLine line);

    /** The slab with whatever the options change in it. */
    Slab adjusted(Slab slab) {
        return slab;
    }

    /** Whether the slab leaves the exit status at 0. */
    boolean passes(Calculation calculation) {
        return true;
    }

    @Override
    public Integer call() {
        for (String file : files) {
            int outcome = console.attempt(file, json, () -> answer(file));
            status = Math.max(status, outcome);
            if (console.out().failure().isPresent()) {
                break;
            }
        }
        return status;
    }

    private void answer(String file) {
        Calculation calculation = new Calculation(adjusted(SlabSource.read(Console.path(file))));
        String title = calculation.slab().title();
        if (json) {
            console.json(line -> {
                line.put("file", file);
                line.put("title", title);
                write(calculation, line);
            });
        } else {
            String heading = TerminalPrinter.harmless(title.isBlank() ? file : file + ": " + title);
            console.out().println(heading + System.lineSeparator() + console.plain(describe(calculation)));
        }
        status = Math.max(status, passes(calculation) ? Console.DONE : Console.NOT_A_PASS);
    }
}
