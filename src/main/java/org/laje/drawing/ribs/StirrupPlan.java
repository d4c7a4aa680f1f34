package org.laje.drawing.ribs;

import java.util.List;
import java.util.stream.DoubleStream;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.drawing.plan.Plan;
import org.laje.drawing.plan.PlanDrawing;
import org.laje.drawing.plan.PlanKey;
import org.laje.drawing.plan.RibRowMarks;
import org.laje.drawing.plan.Viewport;
import org.laje.geometry.Segment;
import org.laje.model.structure.Layout;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.ribs.StirrupMark;
import org.laje.nbr6118.shear.Stirrups;
import org.laje.text.Text;

/** The stretches of the ribs that take stirrups, each with its count and mark where there is room. */
public final class StirrupPlan {
    private StirrupPlan() {}

    public static PlanDrawing draw(Layout layout, Schedule schedule, Medium medium, Viewport viewport) {
        Sketch sketch = new Sketch(medium);
        Pen bold = sketch.pen(medium.palette().accent(), 2.2);
        Plan plan = new Plan(
                sketch,
                layout,
                List.of(),
                viewport,
                new Plan.Margins(0, 0),
                List.of(new PlanKey.Item(Text.of("key.stirrups"), line -> sketch.line(bold, line))));
        plan.fillConcrete();
        schedule.ribs().ifPresent(ribs -> RibRowMarks.drawRibs(plan, ribs.ribs()));
        plan.drawStructure();
        List<StirrupMark> marks = schedule.ribs().map(StirrupMark::of).orElse(List.of());
        sketch.on(Drawing.Layer.BARS);
        marks.stream()
                .flatMap(mark -> mark.stretches().stream())
                .map(some -> plan.frame.toPage(some.stretch()))
                .forEach(line -> {
                    sketch.line(bold, line);
                    plan.callouts.avoid(line);
                });
        sketch.on(Drawing.Layer.LABELS);
        TextStyle style = medium.small().scaled(0.85).in(medium.palette().ink());
        for (StirrupMark mark : marks) {
            for (Stirrups some : mark.stretches()) {
                Segment line = plan.frame.toPage(some.stretch());
                String text = some.count() + " " + mark.name();
                boolean beside = DoubleStream.of(-1, 1)
                        .mapToObj(side -> line.at(0.5).plus(line.axis().point(0, side * 0.85 * style.size())))
                        .anyMatch(at -> plan.callouts
                                .turned(text, at, line.direction(), style)
                                .isPresent());
                if (!beside) {
                    plan.callouts.clearOf(text, line.at(0.5), style);
                }
            }
        }
        return plan.finish();
    }
}
