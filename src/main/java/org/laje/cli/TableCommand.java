package org.laje.cli;

import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laje.document.TableSection;
import org.laje.geometry.Axis;
import org.laje.hand.CoefficientTable;
import org.laje.hand.TableRequest;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.model.structure.Outline;
import org.laje.report.Report;
import org.laje.report.Spreadsheet;
import org.laje.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code laje table}: a table of coefficients. */
@Command(name = "table")
final class TableCommand implements Callable<Integer> {
    @Option(names = "--style", paramLabel = "bares|czerny|melo", descriptionKey = "style")
    TableRequest.Style style = TableRequest.Style.BARES;

    @Option(names = "--edges", paramLabel = "SSSS", descriptionKey = "edges")
    String edges = "SSSS";

    @Option(names = "--load", paramLabel = "LOAD", descriptionKey = "load")
    TableRequest.Shape shape = TableRequest.Shape.UNIFORM;

    @Option(names = "--along", paramLabel = "x|y", descriptionKey = "along")
    Axis along = Axis.X;

    @Option(names = "--ratio", paramLabel = "R", descriptionKey = "ratio")
    String ratio = "1.7";

    @Option(names = "--nu", paramLabel = "NU", descriptionKey = "nu")
    @Nullable
    String nu;

    @Option(names = "--from", paramLabel = "L", descriptionKey = "from")
    String from = "1";

    @Option(names = "--to", paramLabel = "L", descriptionKey = "to")
    String to = "2";

    @Option(names = "--step", paramLabel = "L", descriptionKey = "step")
    String step = "0.05";

    @Option(names = "--csv", descriptionKey = "csv")
    boolean csv;

    @Option(names = "--json", descriptionKey = "tableJson")
    boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            descriptionKey = "tableOutput")
    @Nullable
    String output;

    private final Console console;

    TableCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return console.attempt("table", json, () -> print(CoefficientTable.of(request())));
    }

    private TableRequest request() {
        try {
            return new TableRequest(
                    style,
                    InvalidInput.under("edges", () -> Outline.edgesOf(edges)),
                    shape,
                    along,
                    number("ratio", ratio, Range.LOAD_RATIO),
                    nu == null ? (style == TableRequest.Style.CZERNY ? 0 : 0.2) : number("nu", nu, Range.POISSON),
                    number("from", from, Range.SIDE_RATIO),
                    number("to", to, Range.SIDE_RATIO),
                    number("step", step, Range.RATIO_STEP));
        } catch (InvalidInput e) {
            throw new InvalidInput("--" + e.field(), e.reason());
        }
    }

    private void print(CoefficientTable table) {
        Language language = console.language();
        String file = output;
        if (file != null) {
            Console.save(
                    file,
                    Map.of(
                            ".csv",
                            () -> Spreadsheet.csvFile(TableSection.data(table), language),
                            ".pdf",
                            () -> Report.plain(
                                    TableSection.title(table.request()),
                                    TableSection.of(table, Double.NaN),
                                    language)));
            console.announce("table", TableSection.title(table.request()).in(language), file, json);
        } else if (json) {
            console.json(line -> line.objects(
                    "rows",
                    table.rows(),
                    row -> IntStream.range(0, row.size())
                            .forEach(c -> line.put(
                                    table.headings().get(c).key(), row.get(c).doubleValue()))));
        } else {
            console.out()
                    .print(
                            csv
                                    ? Spreadsheet.csv(TableSection.data(table), language)
                                            .replace("\r\n", System.lineSeparator())
                                    : console.plain(TableSection.of(table, Double.NaN)));
        }
    }

    private static double number(String name, String typed, Range range) {
        return InvalidInput.under(name, () -> range.parse(typed));
    }
}
