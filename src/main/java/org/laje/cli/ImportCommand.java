package org.laje.cli;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.laje.exchange.CadDrawing;
import org.laje.exchange.DrawingUnit;
import org.laje.exchange.DxfFile;
import org.laje.exchange.ImportedPlan;
import org.laje.exchange.Note;
import org.laje.exchange.PlanLoops;
import org.laje.file.SlabFile;
import org.laje.model.Slab;
import org.laje.model.TitleBlock;
import org.laje.model.limits.InvalidInput;
import org.laje.nbr6120.StartingSlab;
import org.laje.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code laje import}: a slab from the largest closed loop of a DXF. */
@Command(name = "import")
final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PLAN.dxf", descriptionKey = "drawing")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SLAB.laje",
            descriptionKey = "output")
    String output = "";

    @Option(names = "--layer", paramLabel = "NAME", descriptionKey = "layer")
    @Nullable
    String layer;

    @Option(names = "--unit", paramLabel = "m|cm|mm", descriptionKey = "unit")
    @Nullable
    DrawingUnit unit;

    @Option(names = "--json", descriptionKey = "json")
    boolean json;

    private final Console console;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return console.attempt(file, json, () -> {
            CadDrawing drawing = DxfFile.read(Console.path(file));
            Optional<String> chosen = Optional.ofNullable(layer)
                    .map(name -> InvalidInput.under("--layer", () -> drawing.layerNamed(name)))
                    .or(drawing::ownOutlineLayer);
            ImportedPlan plan = ImportedPlan.of(
                    PlanLoops.of(drawing, chosen, Optional.ofNullable(unit)).usualChoice());
            Slab slab = StartingSlab.of(plan.geometry(), console.language(), TitleBlock.BLANK);
            Console.save(
                    output,
                    Map.of(SlabFile.EXTENSION, () -> SlabFile.print(slab).getBytes(StandardCharsets.UTF_8)));
            if (json) {
                console.json(line -> write(slab, plan, line));
            } else {
                plan.notes().forEach(this::print);
                console.announce(file, slab.title(), output, false);
            }
        });
    }

    private void print(Note note) {
        if (note.isWarning()) {
            console.warn(note.text());
        } else {
            console.out().println(TerminalPrinter.harmless(note.text().in(console.language())));
        }
    }

    private void write(Slab slab, ImportedPlan plan, JsonLine line) {
        line.put("file", file);
        line.put("title", slab.title());
        line.put("output", output);
        line.put("unit", Words.of(plan.unit()));
        line.put("origin_m", plan.origin());
        line.put("rotation_deg", plan.degrees());
        line.object("geometry", () -> {
            line.put("area_m2", plan.geometry().layout().region().area());
            line.put("sides", plan.geometry().outline().sides().size());
            line.put("openings", plan.geometry().openings().size());
        });
        line.object(
                "ignored", () -> plan.ignored().forEach((kind, count) -> line.put(Words.of(kind), count.intValue())));
        line.objects("notes", plan.notes(), note -> {
            line.put("message", note.text().in(console.language()));
            line.put("warning", note.isWarning());
        });
    }
}
