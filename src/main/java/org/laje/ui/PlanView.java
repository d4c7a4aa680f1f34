package org.laje.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.drawing.FieldPlot;
import org.laje.drawing.Medium;
import org.laje.drawing.PlanDrawing;
import org.laje.drawing.PlanFrame;
import org.laje.drawing.Plot;
import org.laje.drawing.Viewport;
import org.laje.model.Point;
import org.laje.plate.PlateSolution;
import org.laje.text.Language;
import org.laje.text.Unit;

/** The canvas on which the chosen plot is drawn, and the value under the cursor. */
final class PlanView {
    final ResultPane pane;

    private final Session session;
    private final Medium medium;
    private final Canvas canvas = new Canvas();
    private final Label coarse;
    private final Pane holder;
    private @Nullable Shown shown;

    private record Shown(
            PlanDrawing drawing, Plot plot, @Nullable FieldPlot field, boolean coarse) {}

    PlanView(Session session, Medium medium, Consumer<String> readout) {
        this.session = session;
        this.medium = medium;
        this.coarse = Controls.paragraph("", "coarse");
        this.holder = new Pane(canvas, coarse);
        this.pane = new ResultPane(session, holder, this::draw);
        canvas.setId("plan");
        canvas.setManaged(false);
        holder.layoutBoundsProperty().addListener((property, old, size) -> pane.refresh());
        canvas.setOnMouseMoved(event -> readout.accept(reading(new Point(event.getX(), event.getY()))));
        canvas.setOnMouseExited(event -> readout.accept(""));
    }

    Optional<PlanFrame> frame() {
        return Optional.ofNullable(shown).map(now -> now.drawing.frame());
    }

    private void draw() {
        if (holder.getWidth() < 100 || holder.getHeight() < 100) {
            return;
        }
        Calculation calculation = session.calculation();
        LoadCase loadCase = session.loadCase();
        Plot plot = session.plot();
        Viewport viewport = new Viewport(holder.getWidth(), holder.getHeight(), false, UnaryOperator.identity());
        pane.lane.<Shown>stream(
                publish -> {
                    if (plot instanceof Plot.OfField) {
                        calculation
                                .cases()
                                .sketch(loadCase)
                                .ifPresent(sketch ->
                                        publish.accept(render(plot, calculation, () -> sketch, viewport, true)));
                    }
                    publish.accept(
                            render(plot, calculation, () -> calculation.cases().solution(loadCase), viewport, false));
                },
                this::show);
    }

    private Shown render(
            Plot plot, Calculation calculation, Supplier<PlateSolution> solution, Viewport viewport, boolean isCoarse) {
        FieldPlot field = plot instanceof Plot.Contoured contoured ? contoured.contours(calculation, solution) : null;
        return new Shown(
                field == null ? plot.draw(calculation, solution, medium, viewport) : field.draw(medium, viewport),
                plot,
                field,
                isCoarse);
    }

    private void show(Shown next) {
        shown = next;
        CanvasPainter.show(next.drawing.drawing(), canvas);
        coarse.setText(next.coarse ? session.text("status.coarse") : "");
        pane.markCurrent();
    }

    private String reading(Point page) {
        Shown now = shown;
        if (now == null || session.fault().isPresent()) {
            return "";
        }
        Language language = session.language();
        Point at = now.drawing.frame().toPlan(page).rounded();
        String place = session.text("status.place", Unit.M.digits(at.x()), Unit.M.digits(at.y()));
        FieldPlot field = now.field;
        return field == null || !field.layout().region().contains(at)
                ? place
                : place + "    " + field.reading(at).in(language);
    }
}
