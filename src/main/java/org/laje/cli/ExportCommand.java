package org.laje.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.document.DataTable;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.chart.LoadCurveChart;
import org.laje.drawing.field.OfferedPlots;
import org.laje.drawing.field.Plot;
import org.laje.model.limits.InvalidInput;
import org.laje.report.Exports;
import org.laje.report.SlabSource;
import org.laje.report.Spreadsheet;
import org.laje.text.Language;
import org.laje.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code laje export}: a drawing or a table for another program, by the output's extension. */
@Command(name = "export")
final class ExportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            descriptionKey = "exportOutput")
    String output = "";

    @Option(names = "--plot", paramLabel = "NAME", descriptionKey = "plot")
    String plot = "mx";

    @Option(names = "--table", paramLabel = "fields|reactions|schedule", descriptionKey = "dataTable")
    DataTable table = DataTable.FIELDS;

    @Option(names = "--case", paramLabel = "CASE", descriptionKey = "exportCase")
    String loadCase = LoadCase.CHARACTERISTIC.id();

    @Option(names = "--json", descriptionKey = "json")
    boolean json;

    @Spec
    @Nullable
    CommandSpec spec;

    private final Console console;

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return console.attempt(file, json, () -> {
            Calculation calculation = new Calculation(SlabSource.read(Console.path(file)));
            LoadCase chosen = calculation.cases().named(loadCase);
            Optional<Plot> view =
                    plot.equalsIgnoreCase(LoadCurveChart.ID) ? Optional.empty() : Optional.of(namedPlot());
            if (view.filter(some -> some instanceof Plot.OfRibs
                            && !OfferedPlots.suits(some, calculation.slab().system()))
                    .isPresent()) {
                throw new InvalidInput("--plot", "export.noSuchRibs", plot);
            }
            Function<Medium, Drawing> figure = view.map(some -> Exports.figure(calculation, some, chosen))
                    .orElseGet(() -> Exports.loadCurve(calculation));
            Language language = console.language();
            Console.save(
                    output,
                    Map.of(
                            ".dxf", () -> Exports.dxf(calculation, language),
                            ".svg", () -> Exports.svg(calculation, figure, language),
                            ".png", () -> Exports.png(figure, language),
                            ".csv", () -> Spreadsheet.csvFile(table.of(calculation, chosen), language)));
            unusedOptions(view.filter(Plot::followsCase).isPresent())
                    .forEach(option -> console.warn(Text.of("export.unused", option)));
            console.announce(file, calculation.slab().title(), output, json);
        });
    }

    /** Those that were given but did not shape the file, which may then not be the one that was meant. */
    private List<String> unusedOptions(boolean plotFollowsCase) {
        String name = output.toLowerCase(Locale.ROOT);
        boolean tabular = name.endsWith(".csv");
        boolean plotted = !tabular && !name.endsWith(".dxf");
        boolean followsCase = tabular ? table.followsCase() : plotted && plotFollowsCase;
        return new TreeMap<>(Map.of("--plot", plotted, "--table", tabular, "--case", followsCase))
                .entrySet().stream()
                        .filter(used -> !used.getValue())
                        .map(Map.Entry::getKey)
                        .filter(Objects.requireNonNull(spec).commandLine().getParseResult()::hasMatchedOption)
                        .toList();
    }

    private Plot namedPlot() {
        return Plot.all().stream()
                .filter(known -> known.id().equalsIgnoreCase(plot))
                .findFirst()
                .orElseThrow(() -> new InvalidInput(
                        "--plot",
                        "error.unknownWord",
                        plot,
                        Stream.concat(Plot.all().stream().map(Plot::id), Stream.of(LoadCurveChart.ID))
                                .collect(Collectors.joining(", "))));
    }
}
