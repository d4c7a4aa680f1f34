package org.laje.drawing.field;

import java.util.ArrayList;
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
import org.laje.drawing.ribs.MouldLayout;
import org.laje.drawing.ribs.PlacingPlan;
import org.laje.drawing.ribs.StirrupPlan;
import org.laje.geometry.Axis;
import org.laje.model.limits.InvalidInput;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.Layout;
import org.laje.model.system.FloorSystem;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.detailing.Schedule;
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
                        Arrays.stream(OfRibs.values()),
                        Arrays.stream(BarLayer.values()).map(OfSteel::new),
                        Arrays.stream(InService.values()),
                        Stream.of(Other.PUNCHING, Other.AREAS, Other.MECHANISM))
                .<Plot>flatMap(plots -> plots)
                .toList();
    }

    /** What the site needs of a slab, but for any punching reinforcement, in the order in which it is built. */
    static List<Plot> forTheSite(Calculation calculation) {
        Schedule schedule = calculation.design().schedule();
        FloorSystem system = calculation.slab().system();
        boolean joists = system.type() == FloorSystem.Type.LATTICE;
        List<Plot> plots = new ArrayList<>();
        if (!system.isSolid()) {
            Stream.of(OfRibs.JOISTS, OfRibs.MOULDS, OfRibs.RIBS_X, OfRibs.RIBS_Y)
                    .filter(plot -> plot.suits(system))
                    .forEach(plots::add);
            if (!OfRibs.inZones(schedule).isEmpty()) {
                plots.add(OfRibs.SOLID_ZONES);
            }
        }
        if (schedule.ribs().filter(ribs -> !ribs.shear().stirrups().isEmpty()).isPresent()) {
            plots.add(OfRibs.STIRRUPS);
        }
        if (joists && schedule.plans().contains(BarSet.Plan.EXTRA)) {
            plots.add(OfRibs.JOIST_BARS);
        }
        schedule.plans().stream()
                .filter(kind ->
                        system.isSolid() || !(kind == BarSet.Plan.BOTTOM || (joists && kind == BarSet.Plan.EXTRA)))
                .map(OfBars::new)
                .forEach(plots::add);
        return plots;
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

    /** The cracks of each face, and the deflection that they lead to. */
    enum InService implements Contoured {
        LONG_TERM,
        CRACKED_BOTTOM,
        CRACKED_TOP,
        CRACK_WIDTH_BOTTOM,
        CRACK_WIDTH_TOP;

        @Override
        public String id() {
            return Words.of(this);
        }

        @Override
        public Text title() {
            return Text.named("view.service", this);
        }

        @Override
        public FieldPlot contours(Calculation calculation, Supplier<PlateSolution> solution) {
            return switch (this) {
                case LONG_TERM -> CrackFields.longTerm(calculation);
                case CRACKED_BOTTOM, CRACKED_TOP -> CrackFields.zones(calculation, this == CRACKED_TOP);
                case CRACK_WIDTH_BOTTOM, CRACK_WIDTH_TOP -> CrackFields.widths(calculation, this == CRACK_WIDTH_TOP);
            };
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

    /** The drawings that only a ribbed slab has. */
    enum OfRibs implements Plot {
        JOISTS,
        JOIST_BARS,
        MOULDS,
        RIBS_X,
        RIBS_Y,
        SOLID_ZONES,
        STIRRUPS;

        @Override
        public String id() {
            return Words.of(this);
        }

        @Override
        public Text title() {
            return Text.named("view.ribs", this);
        }

        boolean suits(FloorSystem system) {
            boolean cast = system.type() == FloorSystem.Type.RIBBED;
            return switch (this) {
                case JOISTS, JOIST_BARS -> system.type() == FloorSystem.Type.LATTICE;
                case MOULDS, STIRRUPS -> cast;
                case SOLID_ZONES -> system.ribs().size() == 2;
                case RIBS_X -> cast && system.ribs().containsKey(Axis.X);
                case RIBS_Y -> cast && system.ribs().containsKey(Axis.Y);
            };
        }

        @Override
        public PlanDrawing draw(
                Calculation calculation, Supplier<PlateSolution> solution, Medium medium, Viewport viewport) {
            Layout layout = calculation.layout();
            Schedule schedule = calculation.design().schedule();
            return switch (this) {
                case JOISTS -> PlacingPlan.draw(layout, schedule, medium, viewport);
                case JOIST_BARS -> BarPlan.draw(layout, schedule, BarSet.Plan.EXTRA, medium, viewport);
                case MOULDS -> MouldLayout.draw(layout, schedule, medium, viewport);
                case RIBS_X -> BarPlan.draw(layout, schedule, inRibs(schedule, Axis.X), medium, viewport);
                case RIBS_Y -> BarPlan.draw(layout, schedule, inRibs(schedule, Axis.Y), medium, viewport);
                case SOLID_ZONES -> BarPlan.draw(layout, schedule, inZones(schedule), medium, viewport);
                case STIRRUPS -> StirrupPlan.draw(layout, schedule, medium, viewport);
            };
        }

        private static List<BarSet> inRibs(Schedule schedule, Axis axis) {
            return schedule.sets().stream()
                    .filter(set -> set.plan() == BarSet.Plan.BOTTOM
                            && set.spacing() == 0
                            && set.middle().run().chord().nearestAxis() == axis)
                    .toList();
        }

        /** The bars of a rib are counted; those that are spaced lie in solid concrete. */
        private static List<BarSet> inZones(Schedule schedule) {
            return schedule.sets().stream()
                    .filter(set -> set.plan() == BarSet.Plan.BOTTOM && set.spacing() > 0)
                    .toList();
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
