package org.laje.cli;

import java.util.List;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.Collapse;
import org.laje.document.CollapseSection;
import org.laje.document.block.Block;
import org.laje.file.Draft;
import org.laje.hand.Working;
import org.laje.model.Slab;
import org.laje.yieldline.Mechanism;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code laje collapse}: the yield-line load factor. Its JSON keys are a promise. */
@Command(name = "collapse")
final class CollapseCommand extends SlabCommand {
    @Option(names = "--fine", descriptionKey = "fine")
    boolean fine;

    @Option(names = "--steps", descriptionKey = "steps")
    boolean steps;

    CollapseCommand(Console console) {
        super(console);
    }

    @Override
    Slab adjusted(Slab slab) {
        Draft draft = new Draft(slab);
        draft.set("yieldLine.fine", fine || slab.options().yieldLine().fine());
        return draft.slab();
    }

    @Override
    boolean passes(Calculation calculation) {
        return calculation.collapse().outcome().mechanism() != null;
    }

    @Override
    List<Block> describe(Calculation calculation) {
        if (Collapse.refusal(calculation).isPresent()) {
            return CollapseSection.mechanism(calculation);
        }
        return Stream.of(
                        CollapseSection.mechanism(calculation),
                        CollapseSection.johansen(calculation),
                        CollapseSection.langendonck(calculation, steps),
                        CollapseSection.plasticDesign(calculation))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    void write(Calculation calculation, JsonLine json) {
        Collapse.Outcome outcome = calculation.collapse().outcome();
        Mechanism mechanism = outcome.mechanism();
        json.object("collapse", () -> {
            json.put("load_factor", mechanism == null ? Double.NaN : mechanism.loadFactor());
            if (mechanism == null) {
                json.put("reason", outcome.reason().in(console.language()));
            } else {
                json.objects("lines", mechanism.lines(), line -> {
                    json.putEnds(line.line());
                    json.put("rotation", line.rotation());
                });
            }
            Working johansen = calculation.collapse().johansen().working();
            if (johansen != null) {
                json.put("johansen_load_factor", johansen.extra("load_factor").base());
            }
        });
    }
}
