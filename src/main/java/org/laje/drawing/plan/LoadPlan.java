package org.laje.drawing.plan;

import java.util.List;
import java.util.function.Function;
import org.laje.calculation.Calculation;
import org.laje.drawing.Medium;
import org.laje.drawing.Sketch;
import org.laje.formula.Step;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.structure.Layout;
import org.laje.nbr6120.BuildUp;
import org.laje.nbr6120.LoadPart;
import org.laje.nbr6120.Placing;
import org.laje.plate.PlateLoad;
import org.laje.text.Unit;

/** The plan with its supports and every load that has a place, each with its tag and value. */
public final class LoadPlan {
    /** Where the labels would hide more than this share of the plan, they give only the tags. */
    private static final double MOST_COVERED = 0.3;

    private LoadPlan() {}

    public static PlanDrawing draw(Calculation calculation, Medium medium, Viewport viewport) {
        return draw(calculation.layout(), calculation.buildUp(), medium, viewport);
    }

    public static PlanDrawing draw(Layout layout, BuildUp buildUp, Medium medium, Viewport viewport) {
        Plan plan = new Plan(new Sketch(medium), layout, List.of(), viewport, new Plan.Margins(0, 0), List.of());
        plan.fillConcrete();
        LoadMarks marks = new LoadMarks(plan);
        List<LoadPart> placed = buildUp.parts().stream()
                .filter(part -> !part.countsAsUniform())
                // The weights of drop panels would hide the columns, and those of beams the walls.
                .filter(part -> part.entry() != LoadPart.SELF_WEIGHT
                        || (layout.columns().isEmpty() && part.load() instanceof PlateLoad.Shaped))
                .toList();
        placed.stream()
                .filter(part -> part.entry() != LoadPart.SELF_WEIGHT)
                .forEach(part -> marks.draw(part.load(), true));
        plan.drawStructure();

        Function<LoadPart, String> inFull =
                part -> part.tag() + " = " + part.value().in(medium.language());
        double covered = placed.stream()
                .mapToDouble(part -> medium.width(inFull.apply(part), medium.small())
                        * medium.small().lineHeight())
                .sum();
        boolean crowded = covered > MOST_COVERED * plan.onPage().area();
        placed.forEach(part -> marks.label(part.load(), crowded ? part.tag() : inFull.apply(part)));

        Step uniform = buildUp.uniform();
        if (uniform.base() != 0) {
            Box panel = Placing.largestPanel(layout);
            // Other loads and their labels gather in the middle.
            Point middle =
                    plan.frame.toPage(panel.centre().plus(new Point(0, placed.isEmpty() ? 0 : -0.33 * panel.height())));
            String text = "p = " + Unit.KN_M2.result(uniform.base()).in(medium.language());
            boolean fits = medium.width(text, medium.text()) < 0.8 * panel.width() * plan.frame.scale();
            plan.callouts.over(
                    text, middle, fits ? medium.text() : medium.text().scaled(0.8));
        }

        plan.drawNumbers();
        return plan.finish();
    }
}
