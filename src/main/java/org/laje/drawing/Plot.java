package org.laje.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.text.Text;
import org.laje.text.Words;

/** One of the views that are drawn on the plan. */
public sealed interface Plot {
    /** Its name on the command line. */
    String id();

    Text title();

    /** Shows the solution of whichever case the caller chose; the supplier is not asked if none is needed. */
    PlanDrawing draw(Calculation calculation, Supplier<PlateSolution> solution, Medium medium, Viewport viewport);

    static List<Plot> all() {
        return Stream.<Plot>concat(Arrays.stream(Field.values()).map(OfField::new), Arrays.stream(Other.values()))
                .toList();
    }

    /** Contours of an elastic field. */
    record OfField(Field field) implements Plot {
        @Override
        public String id() {
            return Words.of(field);
        }

        @Override
        public Text title() {
            return Text.named("quantity", field);
        }

        @Override
        public PlanDrawing draw(
                Calculation calculation, Supplier<PlateSolution> solution, Medium medium, Viewport viewport) {
            return FieldPlot.of(calculation, solution.get(), field).draw(medium, viewport);
        }
    }

    /** The views that are not contours. */
    enum Other implements Plot {
        LOADS,
        REACTIONS;

        @Override
        public String id() {
            return Words.of(this);
        }

        @Override
        public Text title() {
            return Text.named("view", this);
        }

        @Override
        public PlanDrawing draw(
                Calculation calculation, Supplier<PlateSolution> solution, Medium medium, Viewport viewport) {
            return switch (this) {
                case LOADS -> LoadPlan.draw(calculation, medium, viewport);
                case REACTIONS -> ReactionPlan.draw(calculation.layout(), solution.get(), medium, viewport);
            };
        }
    }
}
