package org.laje.nbr6120;

import static org.laje.formula.Expression.found;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Box;
import org.laje.geometry.Region;
import org.laje.model.Slab;
import org.laje.model.load.Action;
import org.laje.model.load.Load;
import org.laje.model.load.LoadCode;
import org.laje.model.structure.Layout;
import org.laje.text.Text;
import org.laje.text.Unit;

/** A slab's loads, each with its arithmetic, and how they add up. */
public final class BuildUp {
    /** The load of category I in Table 13, in kN/m². */
    private static final double CAR_PARK = 3;

    private final Step area;
    private final List<Load> loads;
    private final List<LoadPart> parts = new ArrayList<>();
    private final List<RovingLoad> roving = new ArrayList<>();

    public BuildUp(Slab slab, Layout layout) {

        area = area(layout.region());
        loads = slab.loads();
        if (slab.selfWeight()) {
            parts.addAll(SelfWeight.of(slab, layout));
        }
        parts.addAll(SelfWeight.ofBeams(slab, layout));
        for (int entry = 0; entry < slab.loads().size(); entry++) {
            Load load = slab.loads().get(entry);
            parts.addAll(load.kind().accept(new LoadArithmetic(layout, area.result(), load, entry)));
            if (load.kind() instanceof Load.Roving wheel) {
                Step force = Step.given(Text.of("step.force"), "Q_" + (entry + 1), wheel.force(), Unit.KN)
                        .per(credit(load));
                roving.add(new RovingLoad(entry, load.title(), force, wheel.footprint()));
            }
        }
    }

    /** The edition and table of a load's figure, or that it is the user's own. */
    public static Text credit(Load load) {
        return load.kind() instanceof Load.Partitions partitions
                ? PartitionAllowance.step("q", partitions).clause()
                : LoadArithmetic.credit(load);
    }

    public List<LoadPart> parts() {
        return Collections.unmodifiableList(parts);
    }

    public List<RovingLoad> roving() {
        return Collections.unmodifiableList(roving);
    }

    /** Garage loads whose companion in Table 13 is unchecked: a car's wheel that is not in the list, or any heavier vehicle's axles. */
    public List<Load> missingAxles() {
        return garageLoads().filter(load -> isHeavy(load) || !hasWheel()).toList();
    }

    private boolean hasWheel() {
        double wheel =
                Catalogue.of(LoadCode.NBR_2019).entry("garage.wheel").source().figure();
        return roving.stream().anyMatch(load -> load.force().base() >= wheel);
    }

    public boolean isGarage() {
        return garageLoads().findAny().isPresent();
    }

    /** Whether it is a garage of a category above I, for vehicles over 30 kN. */
    public boolean carriesHeavyVehicles() {
        return garageLoads().anyMatch(BuildUp::isHeavy);
    }

    /** The concrete's area in plan. */
    public Step area() {
        return area;
    }

    /** g or q: the pressures that cover the whole slab evenly. With zones, the self-weight in g is that outside them. */
    public Step uniform(Action action) {
        List<Expression.Variable> terms = intensities(action, LoadPart::countsAsUniform);
        Text label = action == Action.PERMANENT && hasZonedWeight()
                ? Text.of("step.uniform.outsideZones", Text.named("step.uniform", action))
                : Text.named("step.uniform", action);
        return new Step(label, LoadArithmetic.letter(action), Expression.sum(terms), Unit.KN_M2);
    }

    /** p = g + q. */
    public Step uniform() {
        return new Step(
                Text.of("step.uniform.total"),
                "p",
                uniform(Action.PERMANENT).result().plus(uniform(Action.IMPOSED).result()),
                Unit.KN_M2);
    }

    /** G or Q: the force of all loads of one action, but for the roving ones. */
    public Step force(Action action) {
        Expression even = action == Action.PERMANENT && hasZonedWeight()
                ? Expression.sum(intensities(action, LoadPart::isUniform))
                : uniform(action).result();
        List<Expression> terms = new ArrayList<>(List.of(even.times(area.result())));
        for (LoadPart part : parts) {
            Step resultant = part.resultant();
            if (part.action() == action && resultant != null) {
                terms.add(resultant.result());
            }
        }
        return new Step(
                Text.named("step.force", action),
                LoadArithmetic.letter(action).toUpperCase(Locale.ROOT),
                Expression.sum(terms),
                Unit.KN);
    }

    /** P = G + Q. */
    public Step force() {
        return new Step(
                Text.of(roving().isEmpty() ? "step.force.total" : "step.force.total.placed"),
                "P",
                force(Action.PERMANENT).result().plus(force(Action.IMPOSED).result()),
                Unit.KN);
    }

    private List<Expression.Variable> intensities(Action action, Predicate<LoadPart> chosen) {
        return parts.stream()
                .filter(part -> part.action() == action && chosen.test(part))
                .map(part -> part.intensity().result())
                .toList();
    }

    private boolean hasZonedWeight() {
        return parts.stream().anyMatch(SelfWeight::isOutsideZones);
    }

    private Stream<Load> garageLoads() {
        return loads.stream()
                .filter(load -> load.kind() instanceof Load.Area
                        && load.source() != null
                        && load.source().edition() == LoadCode.NBR_2019
                        && load.source().table().equals("13"));
    }

    private static boolean isHeavy(Load garage) {
        return garage.source() != null && garage.source().figure() > CAR_PARK;
    }

    private static Step area(Region region) {
        if (!region.isRectilinear()) {
            return new Step(Text.of("step.area.net"), "A", found("A", region.area(), Unit.M2), Unit.M2);
        }
        Box bounds = region.bounds();
        Expression whole = found("l_x", bounds.width(), Unit.M).times(found("l_y", bounds.height(), Unit.M));
        return new Step(
                Text.of(region.covers(bounds) ? "step.area" : "step.area.net"),
                "A",
                region.covers(bounds) ? whole : whole.minus(found("A_0", bounds.area() - region.area(), Unit.M2)),
                Unit.M2);
    }
}
