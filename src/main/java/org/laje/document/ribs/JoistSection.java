package org.laje.document.ribs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.laje.calculation.Build;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.load.Action;
import org.laje.model.structure.Layout;
import org.laje.model.system.Products;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.ribs.Joist;
import org.laje.nbr6118.ribs.JoistPlan;
import org.laje.nbr6118.ribs.RibDesign;
import org.laje.text.Text;
import org.laje.text.Unit;

/** What the factory and the site need for a lattice slab. */
final class JoistSection {
    /** Above any of these, in m², m and kN/m², NBR 14859-1 calls for tests of the slab. */
    private static final double TESTED_AREA = 200;

    private static final double TESTED_SPAN = 6;
    private static final double TESTED_LOAD = 5;

    private JoistSection() {}

    static List<Block> of(Calculation calculation, RibDesign ribs, JoistPlan plan) {
        Blocks blocks = new Blocks();
        blocks.heading(2, "joists.title", Build.of(calculation.slab()));
        List<Block.Row> rows =
                new ArrayList<>(plan.joists().stream().map(JoistSection::row).toList());
        if (rows.size() > 1) {
            rows.add(new Block.Row(
                            Text.of("results.sum"),
                            Cells.count(plan.joists().stream()
                                    .mapToInt(Joist::count)
                                    .sum()),
                            Blocks.BLANK,
                            Blocks.BLANK,
                            Blocks.BLANK,
                            Unit.M.digits(plan.joists().stream()
                                    .mapToDouble(JoistSection::totalLength)
                                    .sum()),
                            Unit.KG.digits(plan.mass()))
                    .in(Block.Tone.STRONG));
        }
        blocks.table("LRRLLRR", rows, "joist", "count", "length", "lattice", "extraBars", "totalLength", "steelMass");
        blocks.note(
                "joists.steel",
                calculation.slab().options().design().steel().title(),
                Unit.CM.given(calculation.cover()));
        lengths(calculation.layout(), ribs, blocks);
        blocks.paragraph(
                "joists.fillers",
                plan.fillers(),
                Products.Filler.of(plan.system()),
                Unit.CM.given(calculation.layout().profile().stem()));
        Axis along = plan.system().along();
        if (!plan.crossRibs().isEmpty()) {
            blocks.paragraph(
                    "joists.crossRibs", Unit.CM.given(JoistPlan.CROSS_RIB_WIDTH), levels(along, plan.crossRibs()));
        }
        if (!plan.props().isEmpty()) {
            blocks.paragraph("joists.props", Unit.M.result(plan.propSpacing()), levels(along, plan.props()));
        }
        if (needsTests(calculation, ribs)) {
            blocks.add(new Block.Paragraph(Text.of("joists.tests.needed"), Block.Tone.STRONG));
        }
        blocks.note("joists.tests");
        return blocks.list();
    }

    /** In the columns of the bar schedule: each joist's lattice, its extra bars, and the fillers. */
    static List<Block.Row> asBars(JoistPlan plan) {
        List<Block.Row> rows = new ArrayList<>();
        for (Joist joist : plan.joists()) {
            double length = totalLength(joist);
            rows.add(RibSchedule.cut(
                    Text.literal(joist.name() + " " + joist.lattice().name()),
                    Blocks.BLANK,
                    joist.count(),
                    joist.length(),
                    length * joist.lattice().mass()));
            if (joist.bars() > 0) {
                rows.add(RibSchedule.cut(
                        Text.of("joists.extrasOf", joist.name()),
                        Cells.diameter(joist.diameter()),
                        joist.count() * joist.bars(),
                        joist.length(),
                        length * joist.bars() * Bars.mass(joist.diameter())));
            }
        }
        rows.add(RibSchedule.counted(Products.Filler.of(plan.system()), plan.fillers(), Blocks.BLANK));
        return rows;
    }

    private static Block.Row row(Joist joist) {
        return new Block.Row(
                Text.literal(joist.name()),
                Cells.count(joist.count()),
                Cells.count(joist.length()),
                Text.literal(joist.lattice().name()),
                joist.extras(),
                Unit.M.digits(totalLength(joist)),
                Unit.KG.digits(joist.mass()));
    }

    private static double totalLength(Joist joist) {
        return joist.count() * joist.length() / 100.0;
    }

    private static void lengths(Layout layout, RibDesign ribs, Blocks blocks) {
        Set<Boolean> widthGiven = layout.lines().stream()
                .filter(line -> ribs.ribs().stream()
                        .map(rib -> rib.line().span())
                        .anyMatch(span -> line.equals(span.start()) || line.equals(span.end())))
                .map(line -> layout.beyondFace(line.id()) > 0)
                .collect(Collectors.toSet());
        if (widthGiven.contains(true)) {
            blocks.paragraph("joists.bearing", Unit.CM.given(JoistPlan.BEARING));
        }
        if (!widthGiven.equals(Set.of(true))) {
            blocks.paragraph("joists.toAxes", Unit.CM.given(JoistPlan.BEARING));
        }
    }

    private static Text levels(Axis along, List<Segment> lines) {
        return Cells.levels(along, lines.stream().map(line -> line.from().on(along)));
    }

    private static boolean needsTests(Calculation calculation, RibDesign ribs) {
        return calculation.layout().region().area() > TESTED_AREA
                || calculation.buildUp().uniform(Action.IMPOSED).base() > TESTED_LOAD + Point.SAME
                || ribs.ribs().stream()
                        .map(RibBars::line)
                        .flatMap(rib -> calculation.layout().runs(rib.axis()).at(rib.level()).stream())
                        .flatMap(run -> run.spans().stream())
                        .anyMatch(span -> span.length() > TESTED_SPAN + Point.SAME);
    }
}
