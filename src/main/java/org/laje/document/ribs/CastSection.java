package org.laje.document.ribs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Segment;
import org.laje.model.system.Profile;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.ribs.MouldPlan;
import org.laje.nbr6118.ribs.RibDesign;
import org.laje.nbr6118.ribs.RibRow;
import org.laje.nbr6118.ribs.StirrupMark;
import org.laje.nbr6118.shear.Stirrups;
import org.laje.text.Text;
import org.laje.text.Unit;

/** What the site needs for ribs that are cast in place: the moulds, the bars of each rib, and the stirrups. */
final class CastSection {
    private CastSection() {}

    static List<Block> of(Calculation calculation, RibDesign ribs) {
        Blocks blocks = new Blocks();
        ribs.moulds().ifPresent(plan -> moulds(calculation, plan, blocks));
        Schedule schedule = calculation.design().schedule();
        blocks.heading(2, "cast.bars");
        blocks.table(
                "LRLLLR",
                schedule.sets().stream()
                        .flatMap(set -> RibRow.of(ribs, set).stream())
                        .sorted(Comparator.comparing(RibRow::axis)
                                .thenComparingDouble(
                                        row -> row.ribs().get(0).line().level()))
                        .map(row -> row(row, schedule))
                        .toList(),
                "mark",
                "ribCount",
                "inEachRib",
                "ribLevels",
                "ribSpan",
                "depthOfBars");
        if (ribs.ribs().stream()
                .anyMatch(rib ->
                        rib.rows(calculation.design().steel().demands().ground().sections()) > 1)) {
            blocks.paragraph("cast.rows", Unit.CM.given(RibBars.LEAST_GAP));
        }
        stirrups(StirrupMark.of(ribs), blocks);
        return blocks.list();
    }

    /** In the columns of the bar schedule. */
    static List<Block.Row> asBars(RibDesign ribs) {
        List<Block.Row> rows = new ArrayList<>();
        for (StirrupMark mark : StirrupMark.of(ribs)) {
            rows.add(RibSchedule.cut(
                    Text.literal(mark.name()),
                    Cells.diameter(mark.sample().diameter()),
                    mark.count(),
                    mark.sample().length(),
                    mark.mass()));
        }
        ribs.moulds().ifPresent(plan -> {
            rows.add(RibSchedule.counted(Text.of("cast.whole"), plan.whole().size(), Blocks.BLANK));
            rows.add(RibSchedule.counted(Text.of("cast.halves"), plan.halves().size(), Blocks.BLANK));
        });
        return rows;
    }

    private static void moulds(Calculation calculation, MouldPlan plan, Blocks blocks) {
        Profile profile = calculation.layout().profile();
        Text size = language -> Stream.of(
                        profile.rib(Axis.Y).spacing(), profile.rib(Axis.X).spacing(), profile.stem())
                .map(length -> language.number(Math.rint(1e3 * length) / 10))
                .collect(Collectors.joining(" × "));
        blocks.heading(2, "cast.moulds");
        blocks.paragraph(
                "cast.mouldCount", size, plan.whole().size(), plan.halves().size());
        if (plan.concreteAdded() > 0.005) {
            double weight =
                    plan.concreteOnWalls() * calculation.slab().material().unitWeight();
            blocks.paragraph("cast.fill", Unit.M3.result(plan.concreteAdded()));
            if (plan.concreteOnWalls() > 0.005) {
                blocks.paragraph("cast.fillOnWalls", Unit.KN.result(weight));
            }
        }
        if (calculation.layout().lines().stream()
                .anyMatch(line -> calculation.layout().toFace(line) == 0)) {
            blocks.paragraph("cast.toAxes");
        }
    }

    private static Block.Row row(RibRow row, Schedule schedule) {
        Box bounds = row.ribs().stream()
                .map(rib -> rib.line().line().bounds())
                .reduce(Box::around)
                .orElseThrow();
        Axis along = row.axis();
        Text bars = Text.of(
                "ribs.bars", row.barsInEach(), Unit.MM.fromBase(row.set().diameter()));
        return new Block.Row(
                Text.literal(schedule.position(row.set()).name()),
                Cells.count(row.ribs().size()),
                row.pieces() > 1 ? Text.of("cast.inPieces", bars, row.pieces()) : bars,
                Cells.between(
                        along.other(),
                        bounds.low().on(along.other()),
                        bounds.high().on(along.other())),
                Cells.between(along, bounds.low().on(along), bounds.high().on(along)),
                Unit.CM.digits(row.set().depth()));
    }

    private static void stirrups(List<StirrupMark> marks, Blocks blocks) {
        if (marks.isEmpty()) {
            return;
        }
        blocks.heading(2, "cast.stirrups");
        blocks.table(
                "LLRRRR",
                marks.stream()
                        .map(mark -> new Block.Row(
                                Text.literal(mark.name()),
                                Text.of(
                                        mark.sample().legs() == 1 ? "cast.singleLeg" : "cast.closed",
                                        mark.sample().height(),
                                        Stirrups.HOOK,
                                        mark.sample().width()),
                                Cells.diameter(mark.sample().diameter()),
                                Cells.count(mark.count()),
                                Cells.count(mark.sample().length()),
                                Unit.KG.digits(mark.mass())))
                        .toList(),
                "mark",
                "stirrupShape",
                "diameter",
                "count",
                "length",
                "mass");
        blocks.table(
                "LRRLL",
                marks.stream().flatMap(CastSection::stretches).toList(),
                "mark",
                "inEachRib",
                "spacing",
                "stretch",
                "ribLevels");
    }

    /** One row for the ribs whose stretches lie abreast. */
    private static Stream<Block.Row> stretches(StirrupMark mark) {
        return mark.stretches().stream()
                .collect(Collectors.groupingBy(
                        some -> List.<Object>of(
                                some.stretch().axis(),
                                Math.round(100 * some.stretch().low()),
                                Math.round(100 * some.stretch().high()),
                                some.spacing(),
                                some.count()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(abreast -> {
                    Stirrups first = abreast.get(0);
                    Segment line = first.stretch();
                    return new Block.Row(
                            Text.literal(mark.name()),
                            Cells.count(first.count()),
                            language -> language.number(Unit.CM.fromBase(first.spacing())),
                            Cells.between(line.axis(), line.low(), line.high()),
                            Cells.levels(
                                    line.axis().other(),
                                    abreast.stream().map(some -> some.stretch().level())));
                });
    }
}
