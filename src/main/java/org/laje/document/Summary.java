package org.laje.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laje.calculation.Calculation;
import org.laje.calculation.Effect;
import org.laje.calculation.Warning;
import org.laje.drawing.LoadPlan;
import org.laje.model.Action;
import org.laje.model.Box;
import org.laje.model.Material;
import org.laje.nbr6120.BuildUp;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.Reactions;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The first page: the plan, the data and the main results. */
public final class Summary {
    private static final double BALANCED = 1e-3;

    private Summary() {}

    static List<Block> of(Calculation calculation) {
        PlateSolution solution = calculation.elastic();
        Blocks blocks = new Blocks();
        Field main =
                Effect.MX_MAX.in(solution).value() >= Effect.MY_MAX.in(solution).value() ? Field.MX : Field.MY;
        blocks.figures(
                0.46,
                new Block.Figure(
                        Text.of("figure.plan"),
                        (medium, room) ->
                                LoadPlan.draw(calculation, medium, room).drawing()),
                ResultSection.figure(calculation, solution, main));
        blocks.add(data(calculation));
        blocks.heading(2, "summary.results");
        blocks.table("LRL", peaks(solution), "quantity", "value", "at");
        Warning.of(calculation, solution).forEach(warning -> blocks.alert(warning.text()));
        return blocks.list();
    }

    /** The deflection, the moments that the slab has, and its largest twisting moment and shear: name, value and place. */
    public static List<Block.Row> peaks(PlateSolution solution) {
        List<Block.Row> rows = new ArrayList<>(List.of(peak(solution, Field.W, Sense.MAX)));
        if (!solution.isNegligible(Field.W, solution.extreme(Field.W, Sense.MIN).value())
                && solution.extreme(Field.W, Sense.MIN).value() < 0) {
            rows.add(peak(solution, Field.W, Sense.MIN));
        }
        Arrays.stream(Effect.values())
                .filter(effect -> effect.occursIn(solution))
                .forEach(effect -> rows.add(peak(solution, effect.field(), effect.sense())));
        for (Field field : List.of(Field.MXY, Field.QX, Field.QY)) {
            boolean positive = solution.extreme(field, Sense.MAX).value()
                    >= -0.9999 * solution.extreme(field, Sense.MIN).value();
            rows.add(peak(solution, field, positive ? Sense.MAX : Sense.MIN));
        }
        return rows;
    }

    /** The force on each support, with the concentrated ones summed: name and value. */
    public static List<Block.Row> reactions(PlateSolution solution) {
        Reactions reactions = solution.reactions();
        List<Block.Row> rows = new ArrayList<>();
        reactions.lines().forEach(line -> rows.add(new Block.Row(line.support().name(), Unit.KN.result(line.force()))));
        if (!reactions.points().isEmpty()) {
            rows.add(new Block.Row(
                    Text.of("results.pointForces"),
                    Unit.KN.result(reactions.points().stream()
                            .mapToDouble(Reactions.AtPoint::force)
                            .sum())));
        }
        for (int i = 0; i < reactions.columns().size(); i++) {
            rows.add(new Block.Row(
                    Text.of("common.column", i + 1),
                    Unit.KN.result(reactions.columns().get(i))));
        }
        rows.add(new Block.Row(Text.of("results.sum"), Unit.KN.result(reactions.total())).in(Block.Tone.STRONG));
        return rows;
    }

    /** The statics check and the error estimate, in a few words. */
    public static Text checks(PlateSolution solution) {
        return Text.of(
                solution.imbalance() < BALANCED ? "status.balanced" : "status.unbalanced",
                ResultSection.bound(solution.errorEstimate().overall()));
    }

    private static Block.Row peak(PlateSolution solution, Field field, Sense sense) {
        Extreme extreme = solution.extreme(field, sense);
        Text value = Text.joined(
                " ",
                List.of(
                        ResultSection.digits(solution, field, extreme),
                        Text.literal(field.unit().symbol())));
        return new Block.Row(
                Text.of("extreme." + Words.of(sense), field.symbol()),
                value,
                solution.isNegligible(field, extreme.value())
                        ? Blocks.BLANK
                        : extreme.at().rounded());
    }

    private static Block.Table data(Calculation calculation) {
        Material material = calculation.slab().material();
        BuildUp buildUp = calculation.buildUp();
        Box bounds = calculation.layout().region().bounds();
        return new Block.Table(
                "LRLR",
                List.of(),
                List.of(
                        new Block.Row(
                                Text.of("summary.size"),
                                Text.of("common.by", Unit.M.digits(bounds.width()), Unit.M.result(bounds.height())),
                                Text.of("step.uniform.permanent"),
                                Unit.KN_M2.result(
                                        buildUp.uniform(Action.PERMANENT).base())),
                        new Block.Row(
                                Text.of("field.h"),
                                Unit.CM.given(calculation.plate().thickness()),
                                Text.of("step.uniform.imposed"),
                                Unit.KN_M2.result(
                                        buildUp.uniform(Action.IMPOSED).base())),
                        new Block.Row(
                                Text.of("summary.concrete"),
                                Text.of(
                                        "summary.concrete.value",
                                        Unit.MPA.given(material.fck()),
                                        Unit.GPA.result(calculation.plate().modulus()),
                                        material.nu()),
                                Text.of("step.force.total"),
                                Unit.KN.result(buildUp.force().base()))));
    }
}
