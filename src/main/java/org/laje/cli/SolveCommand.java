package org.laje.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.document.ResultSection;
import org.laje.document.Sheet;
import org.laje.document.block.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code laje solve}: loads and elastic results. */
@Command(name = "solve")
final class SolveCommand extends SlabCommand {
    @Option(names = "--case", paramLabel = "CASE", split = ",", descriptionKey = "case")
    List<String> caseIds = new ArrayList<>();

    SolveCommand(Console console) {
        super(console);
    }

    @Override
    List<Block> describe(Calculation calculation) {
        List<LoadCase> cases = caseIds.isEmpty() ? List.of(LoadCase.CHARACTERISTIC) : cases(calculation);
        List<Block> blocks = new ArrayList<>(Sheet.body(calculation, cases.get(0)));
        cases.stream().skip(1).forEach(loadCase -> blocks.addAll(ResultSection.of(calculation, loadCase)));
        return blocks;
    }

    @Override
    void write(Calculation calculation, JsonLine line) {
        new SolveJson(line, calculation, console.language()).write(cases(calculation));
    }

    private List<LoadCase> cases(Calculation calculation) {
        return caseIds.stream()
                .flatMap(id -> id.equals("all")
                        ? calculation.cases().all().stream()
                        : Stream.of(calculation.cases().named(id)))
                .distinct()
                .toList();
    }
}
