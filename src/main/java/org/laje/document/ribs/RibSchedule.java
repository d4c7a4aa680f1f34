package org.laje.document.ribs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.ribs.Joist;
import org.laje.nbr6118.ribs.RibDesign;
import org.laje.nbr6118.ribs.Topping;
import org.laje.nbr6118.shear.Stirrups;
import org.laje.text.Text;
import org.laje.text.Unit;

/** What is ordered and placed for a slab's ribs, besides the loose bars. Each part is empty for a solid slab. */
public final class RibSchedule {
    private RibSchedule() {}

    public static List<Block> of(Calculation calculation) {
        Blocks blocks = new Blocks();
        calculation.design().ribs().ifPresent(ribs -> {
            blocks.addAll(ribs.joists()
                    .map(plan -> JoistSection.of(calculation, ribs, plan))
                    .orElseGet(() -> CastSection.of(calculation, ribs)));
            Topping topping = ribs.topping();
            blocks.heading(2, "topping.title");
            blocks.paragraph(
                    "topping.mesh",
                    topping.mesh().designation(),
                    new Bars(
                            topping.mesh().along().diameter(),
                            topping.mesh().along().spacing()),
                    topping.panels(),
                    Unit.KG.result(topping.mass()));
            blocks.note("topping.conduits");
        });
        return blocks.list();
    }

    /** For the summary, whose table of the bars does not show them. */
    public static Optional<Text> stirrupsRequired(Calculation calculation) {
        return calculation
                .design()
                .ribs()
                .map(ribs -> ribs.shear().stirrups())
                .filter(all -> !all.isEmpty())
                .map(all -> Text.of(
                        "cast.needsStirrups",
                        all.size(),
                        Collections.min(all, Comparator.comparingDouble(Stirrups::spacing))));
    }

    /** The joists and the mesh, in a line. */
    public static Text brief(RibDesign ribs) {
        Text mesh = Text.of("topping.short", ribs.topping().mesh().designation());
        return ribs.joists()
                .map(plan -> Text.of(
                        "joists.short",
                        plan.joists().stream().mapToInt(Joist::count).sum(),
                        plan.joists().stream()
                                .map(joist -> joist.lattice().name())
                                .distinct()
                                .collect(Collectors.joining(", ")),
                        mesh))
                .orElse(mesh);
    }

    /** In the columns of the bar schedule, so that its masses add up to the slab's. */
    public static List<Block.Row> asBars(Schedule schedule) {
        List<Block.Row> rows = new ArrayList<>();
        schedule.ribs().ifPresent(ribs -> {
            rows.addAll(ribs.joists().map(JoistSection::asBars).orElseGet(() -> CastSection.asBars(ribs)));
            Topping topping = ribs.topping();
            rows.add(counted(
                    Text.of("topping.panels", topping.mesh().designation()),
                    topping.panels(),
                    Unit.KG.digits(topping.mass())));
        });
        return rows;
    }

    /** {@code length} is in centimetres. */
    static Block.Row cut(Text mark, Text diameter, int count, int length, double mass) {
        return new Block.Row(
                mark,
                diameter,
                Cells.count(count),
                Blocks.BLANK,
                Blocks.BLANK,
                Cells.count(length),
                Unit.M.digits(count * length / 100.0),
                Unit.KG.digits(mass));
    }

    static Block.Row counted(Text name, int count, Text mass) {
        return new Block.Row(
                name, Blocks.BLANK, Cells.count(count), Blocks.BLANK, Blocks.BLANK, Blocks.BLANK, Blocks.BLANK, mass);
    }
}
