package org.laje.document.ribs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.calculation.Build;
import org.laje.calculation.Calculation;
import org.laje.calculation.thinnest.Alternative;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.formula.Check;
import org.laje.model.Slab;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6120.SelfWeight;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The lightest slab of each kind, side by side. */
public final class AlternativeTable {
    private AlternativeTable() {}

    public static List<Block> of(List<Alternative> alternatives) {
        Blocks blocks = new Blocks();
        blocks.heading(2, "alternatives.title");
        List<Alternative> found =
                alternatives.stream().filter(some -> some.found().isPresent()).toList();
        if (!found.isEmpty()) {
            List<List<Block.Row>> columns = found.stream()
                    .map(some -> figures(some.found().orElseThrow()))
                    .toList();
            blocks.add(new Block.Table(
                    "L" + "R".repeat(found.size()),
                    Stream.concat(Stream.of(Blocks.BLANK), found.stream().map(AlternativeTable::title))
                            .toList(),
                    IntStream.range(0, columns.get(0).size())
                            .mapToObj(r -> new Block.Row(
                                    Stream.concat(
                                                    Stream.of(columns.get(0)
                                                            .get(r)
                                                            .cells()
                                                            .get(0)),
                                                    columns.stream()
                                                            .map(column -> column.get(r)
                                                                    .cells()
                                                                    .get(1)))
                                            .toList(),
                                    Block.Tone.PLAIN))
                            .toList()));
        }
        alternatives.forEach(some -> blocks.paragraph("design.advice", title(some), Text.joined(" ", remarks(some))));
        blocks.note("alternatives.note");
        return blocks.list();
    }

    public static Text title(Alternative alternative) {
        return Text.named("alternatives.kind", alternative.type());
    }

    /** Name and value. */
    public static List<Block.Row> figures(Calculation found) {
        Schedule schedule = found.design().schedule();
        return List.of(
                new Block.Row(
                        Text.of("alternatives.depth"),
                        Unit.CM.given(found.slab().geometry().thickness())),
                new Block.Row(Text.of("alternatives.weight"), Unit.KN_M2.result(SelfWeight.usual(found.slab()))),
                new Block.Row(Text.of("alternatives.concrete"), Unit.M3.result(schedule.volume())),
                new Block.Row(Text.of("alternatives.steel"), Unit.KG.result(schedule.mass())),
                new Block.Row(Text.of("sheet.verdict"), Text.named("verdict.short", found.verdict())));
    }

    /** Its name, and what the figures do not show; or why there is none. */
    public static List<Text> remarks(Alternative alternative) {
        return alternative
                .found()
                .map(found -> {
                    Slab slab = found.slab();
                    List<Text> remarks = new ArrayList<>(List.of(
                            slab.system().isSolid()
                                    ? Text.of("alternatives.solid", Build.of(slab))
                                    : RibData.name(slab)));
                    if (!slab.system().isSolid() && !slab.geometry().zones().isEmpty()) {
                        remarks.add(Text.of(
                                "alternatives.zones", slab.geometry().zones().size()));
                    }
                    RibSchedule.stirrupsRequired(found).ifPresent(remarks::add);
                    if (!found.design().schedule().shearSteel().isEmpty()) {
                        remarks.add(Text.of("alternatives.studs"));
                    }
                    List<Text> unmade = found.checks().stream()
                            .filter(check -> check.status() == Check.Status.INCOMPLETE)
                            .map(Check::title)
                            .toList();
                    if (!unmade.isEmpty()) {
                        remarks.add(Text.of("alternatives.incomplete", Text.joined("; ", unmade)));
                    }
                    return List.copyOf(remarks);
                })
                .orElse(List.of(alternative.reason()));
    }
}
