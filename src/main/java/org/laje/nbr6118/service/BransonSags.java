package org.laje.nbr6118.service;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.number;

import java.util.Comparator;
import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Corners;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.cracking.Creep;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.Framing;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The code's beam formula (17.3.2.1): the elastic deflection, scaled by one factor for each panel and then by that of creep. */
final class BransonSags implements Sags {
    private final Actions actions;
    private final PanelStiffness stiffness;
    private final Step creep;
    private final SagFinder places;
    private final boolean held;
    private final List<PointDeflection> peaks;

    BransonSags(Framing framing, Sections sections, Actions actions, DesignOptions options, Reinforcement steel) {
        this.actions = actions;
        this.stiffness = new PanelStiffness(framing, sections, actions, options, steel);
        this.creep = Creep.free(options.loadAge());
        this.places = SagFinder.of(framing);
        this.held = framing.plate().corners() == Corners.HELD;
        this.peaks =
                placesIn(Combination.QUASI_PERMANENT).stream().map(this::own).toList();
    }

    @Override
    public List<PointDeflection> peaks() {
        return peaks;
    }

    /** One stiffness serves a whole panel: that of its softest peak. */
    @Override
    public PointDeflection at(SagPlace place) {
        PointDeflection own = own(place);
        return peaks.stream()
                .filter(peak -> peak.place().sharesPanelWith(place)
                        && peak.upward() == own.upward()
                        && peak.softening() > own.softening())
                .max(Comparator.comparingDouble(PointDeflection::softening))
                .map(peak -> own(new SagPlace(
                        place.at(),
                        place.span(),
                        peak.place().carried(),
                        peak.place().panel(),
                        place.movement())))
                .orElse(own);
    }

    @Override
    public List<Step> working(PointDeflection peak) {
        return peak.steps();
    }

    @Override
    public List<SagPlace> placesForImposed() {
        return placesIn(held ? Combination.IMPOSED : Combination.CHARACTERISTIC);
    }

    /** A slab that may lift has no answer for the imposed load alone, so it gets what that load adds. */
    @Override
    public Expression imposed(Worksheet sheet, SagPlace place) {
        double elastic = held
                ? Math.abs(place.deflectionUnder(actions, Combination.IMPOSED))
                : place.greatestSagUnder(actions, Combination.CHARACTERISTIC)
                        - place.greatestSagUnder(actions, Combination.PERMANENT);
        return found("w_el,q", Math.max(0, elastic), Unit.MM)
                .times(found("I_c/I_eq", at(place).softening(), Unit.NONE));
    }

    @Override
    public Expression longTerm(Worksheet sheet, SagPlace place) {
        PointDeflection point = at(place);
        Expression elastic = sheet.found(
                Text.of("step.elasticDeflection", place.at().rounded()),
                "w_el",
                point.place().greatestSagUnder(actions, Combination.QUASI_PERMANENT),
                Unit.MM);
        return number(1)
                .plus(found("α_f", creep.base(), Unit.NONE))
                .times(found("I_c/I_eq", point.softening(), Unit.NONE))
                .times(elastic);
    }

    @Override
    public boolean isRelievedAt(SagPlace place) {
        return place.carried() != SagPlace.Carried.BY_ROOT;
    }

    @Override
    public boolean isSettled() {
        return true;
    }

    private List<SagPlace> placesIn(Combination combination) {
        return places.in(actions.envelope(combination), actions.unsoftenedEnvelope(combination));
    }

    private PointDeflection own(SagPlace place) {
        double elastic = place.deflectionUnder(actions, Combination.QUASI_PERMANENT);
        boolean upward = elastic < 0;
        Worksheet sheet = new Worksheet();
        PanelStiffness.Cracking cracking = stiffness.of(place, upward);
        sheet.addAll(cracking.steps());
        Expression uncracked = sheet.found(
                Text.of("step.elasticDeflection", place.at().rounded()), "w_el", Math.abs(elastic), Unit.MM);
        Expression immediate =
                sheet.step("immediate", "w_i", cracking.softened().apply(uncracked), Unit.MM, "17.3.2.1.1");
        Expression total = sheet.step(
                "totalDeflection", "w_t", number(1).plus(sheet.add(creep)).times(immediate), Unit.MM, "17.3.2.1.2");
        return new PointDeflection(
                place,
                upward,
                sheet.steps(),
                cracking.moment(),
                cracking.softened().apply(number(1)).value(),
                creep.base(),
                Unit.MM.toBase(immediate.value()),
                Unit.MM.toBase(total.value()));
    }
}
