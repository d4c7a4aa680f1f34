package org.laje.cli;

import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.Callable;
import org.laje.calculation.Calculation;
import org.laje.file.SlabFile;
import org.laje.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code laje report}: the calculation sheet. */
@Command(name = "report")
final class ReportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.pdf",
            descriptionKey = "output")
    String output = "";

    @Option(names = "--json", descriptionKey = "json")
    boolean json;

    private final Console console;

    ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return console.attempt(file, json, () -> {
            Calculation calculation = new Calculation(SlabFile.read(Console.path(file)));
            Console.save(
                    output,
                    Map.of(
                            ".pdf",
                            () -> Report.pdf(
                                    calculation, console.language(), LocalDate.now(java.time.ZoneId.systemDefault()))));
            console.announce(file, calculation.slab().title(), output, json);
        });
    }
}
