package org.laje.cli;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.laje.calculation.Calculation;
import org.laje.model.SheetSection;
import org.laje.model.Slab;
import org.laje.report.Report;
import org.laje.report.SlabSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code laje report}: the calculation sheet. With a bad file among several it writes nothing, or a slab would go missing unseen. */
@Command(name = "report")
final class ReportCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "files")
    List<String> files = List.of();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.pdf",
            descriptionKey = "output")
    String output = "";

    @Option(names = "--preset", paramLabel = "full|summary|student", descriptionKey = "preset")
    SheetSection.@Nullable Preset preset;

    @Option(names = "--json", descriptionKey = "json")
    boolean json;

    private final Console console;

    ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Report report = new Report(console.language(), LocalDate.now(ZoneId.systemDefault()));
        List<String> titles = new ArrayList<>();
        for (String file : files) {
            console.attempt(file, json, () -> {
                Slab slab = SlabSource.read(Console.path(file));
                report.add(
                        new Calculation(slab),
                        preset == null ? slab.titleBlock().sections() : preset.sections());
                titles.add(slab.title());
            });
        }
        if (titles.size() < files.size()) {
            return Console.BAD_INPUT;
        }
        return console.attempt(files.get(0), json, () -> {
            Console.save(output, Map.of(SlabSource.PDF, report::finish));
            for (int k = 0; k < (json ? files.size() : 1); k++) {
                console.announce(files.get(k), titles.get(k), output, json);
            }
        });
    }
}
