package org.laje.drawing.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.Collapse;
import org.laje.drawing.Medium;
import org.laje.drawing.ScalarField;
import org.laje.drawing.plan.AreaPlan;
import org.laje.drawing.plan.BarPlan;
import org.laje.drawing.plan.LoadPlan;
import org.laje.drawing.plan.PanelPlan;
import org.laje.drawing.plan.PlanDrawing;
import org.laje.drawing.plan.PunchingPlan;
import org.laje.drawing.plan.ReactionPlan;
import org.laje.drawing.plan.Viewport;
import org.laje.model.limits.InvalidInput;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.bars.BarSet;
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

    /** Whether it changes with the load case. */
    default boolean followsCase() {
        return this instanceof OfField || this == Other.DIRECTIONS || this == Other.REACTIONS;
    }

    /** The views of one load case. */
    static List<Plot> elastic() {
        return Stream.<Plot>concat(
                        Arrays.stream(Field.values()).map(OfField::new),
                        Stream.of(Other.DIRECTIONS, Other.LOADS, Other.REACTIONS))
                .toList();
    }

    /** The views of the design. */
    static List<Plot> designed() {
        return Stream.of(
                        Arrays.stream(BarSet.Plan.values()).map(OfBars::new),
                        Arrays.stream(BarLayer.values()).map(OfSteel::new),
                        Stream.of(Other.PUNCHING, Other.AREAS, Other.MECHANISM))
                .<Plot>flatMap(plots -> plots)
                .toList();
    }

    static List<Plot> all() {
        return Stream.concat(elastic().stream(), designed().stream()).toList();
    }

    /** A view that is a field of values. */
    sealed interface Contoured extends Plot {
        FieldPlot contours(Calculation calculation, Supplier<PlateSolution> solution);

        @Override
        default PlanDrawing draw(
                Calculation calculation, Supplier<PlateSolution> solution, Medium medium, Viewport viewport) {
            return contours(calculation, solution).draw(medium, viewport);
        }
    }

    /** An elastic field. */
    record OfField(Field field) implements Contoured {
        @Override
        public String id() {
            return Words.of(field);
        }

        @Override
        public Text title() {
            return Text.named("quantity", field);
        }

        @Override
        public FieldPlot contours(Calculation calculation, Supplier<PlateSolution> solution) {
            return new FieldPlot(
                    calculation.layout(), solution.get(), ScalarField.of(solution.get(), field), calculation.probes());
        }
    }

    /** The steel that one layer needs for bending. */
    record OfSteel(BarLayer layer) implements Contoured {
        @Override
        public String id() {
            return "steel-" + Words.of(layer);
        }

        @Override
        public Text title() {
            return Text.of("view.steel", layer.title());
        }

        @Override
        public FieldPlot contours(Calculation calculation, Supplier<PlateSolution> solution) {
            SlabDesign design = calculation.design();
            Envelope envelope = design.basis().envelope(Combination.ULTIMATE);
            return new FieldPlot(
                    calculation.layout(),
                    envelope.solutions().get(0),
                    ScalarField.ofSteel(design, layer),
                    calculation.probes());
        }
    }

    /** One of the reinforcement drawings. */
    record OfBars(BarSet.Plan kind) implements Plot {
        @Override
        public String id() {
            return "bars-" + Words.of(kind);
        }

        @Override
        public Text title() {
            return Text.named("view.bars", kind);
        }

        @Override
        public PlanDrawing draw(
                Calculation calculation, Supplier<PlateSolution> solution, Medium medium, Viewport viewport) {
            if (kind.isOfMesh()) {
                return PanelPlan.draw(calculation.layout(), calculation.design().schedule(), kind, medium, viewport);
            }
            return BarPlan.draw(calculation.layout(), calculation.design().schedule(), kind, medium, viewport);
        }
    }

    /** The rest. */
    enum Other implements Plot {
        DIRECTIONS,
        LOADS,
        REACTIONS,
        PUNCHING,
        AREAS,
        MECHANISM;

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
                case DIRECTIONS -> PrincipalPlan.draw(calculation.layout(), solution.get(), medium, viewport);
                case LOADS -> LoadPlan.draw(calculation, medium, viewport);
                case REACTIONS -> ReactionPlan.draw(calculation.layout(), solution.get(), medium, viewport);
                case MECHANISM -> {
                    Collapse.Outcome outcome = calculation.collapse().outcome();
                    yield MechanismPlan.draw(
                            calculation.layout(),
                            Optional.ofNullable(outcome.mechanism())
                                    .orElseThrow(() -> new InvalidInput("", outcome.reason())),
                            medium,
                            viewport);
                }
                case PUNCHING ->
                    PunchingPlan.draw(calculation.layout(), calculation.design().punching(), medium, viewport);
                case AREAS ->
                    AreaPlan.draw(calculation.layout(), calculation.design().areaShares(), medium, viewport);
            };
        }
    }
}
