package org.laje.nbr6118.service;

import static org.laje.formula.Expression.found;

import java.util.List;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.cracking.CrackedSlab;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Field;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Deflections read from the slab as it cracks point by point. */
final class CrackedSags implements Sags {
    private final CrackedSlab slab;
    private final Actions actions;
    private final Sections sections;
    private final SagFinder places;
    private final List<PointDeflection> peaks;

    CrackedSags(Framing framing, Sections sections, Actions actions, CrackedSlab slab) {
        this.slab = slab;
        this.actions = actions;
        this.sections = sections;
        this.places = SagFinder.of(framing);
        this.peaks = places.in(slab.longTerm(), slab.longTerm()).stream()
                .map(this::at)
                .toList();
    }

    @Override
    public List<PointDeflection> peaks() {
        return peaks;
    }

    @Override
    public PointDeflection at(SagPlace place) {
        double signed = place.deflectionIn(slab.longTerm());
        SagPlace moving = place.moving(signed < 0 ? SagPlace.Movement.UP : SagPlace.Movement.DOWN);
        double total = Math.abs(signed);
        double immediate = Math.abs(moving.deflectionIn(slab.immediate(Combination.QUASI_PERMANENT)));
        double elastic = Math.abs(moving.deflectionIn(actions.unsoftenedEnvelope(Combination.QUASI_PERMANENT)));
        Worksheet sheet = new Worksheet();
        sheet.found(Text.of("step.elasticDeflection", place.at().rounded()), "w_el", elastic, Unit.MM);
        sheet.found("immediate.cracked", "w_i", immediate, Unit.MM);
        sheet.add(slab.creep());
        sheet.found("totalDeflection.cracked", "w_t", total, Unit.MM);
        Section section = sections.at(place.at());
        CrossSection cut = section.cut(BarLayer.of(
                place.carried() == SagPlace.Carried.BY_ROOT,
                section.profile().ways().stream().findFirst().orElse(Axis.X)));
        return new PointDeflection(
                place,
                signed < 0,
                sheet.steps(),
                cut.crackingMoment().base() / cut.width(),
                elastic > 0 ? immediate / elastic : 1,
                immediate > 0 ? total / immediate - 1 : slab.creep().base(),
                immediate,
                total);
    }

    @Override
    public List<Step> working(PointDeflection peak) {
        SagPlace place = peak.place();
        return Stream.concat(
                        slab.workedIn(place.panel(), place.carried() == SagPlace.Carried.BY_ROOT).stream(),
                        peak.steps().stream())
                .toList();
    }

    @Override
    public List<SagPlace> placesForImposed() {
        return places.in(slab.immediate(Combination.IMPOSED), slab.immediate(Combination.IMPOSED));
    }

    @Override
    public Expression imposed(Worksheet sheet, SagPlace place) {
        return found("w_q", Math.abs(place.deflectionIn(slab.immediate(Combination.IMPOSED))), Unit.MM);
    }

    @Override
    public Expression longTerm(Worksheet sheet, SagPlace place) {
        return sheet.found(
                Text.of("step.totalDeflection.at", place.at().rounded()),
                "w_t",
                slab.longTerm().greatestAt(Field.W, place.at()),
                Unit.MM);
    }

    @Override
    public boolean isRelievedAt(SagPlace place) {
        return false;
    }

    @Override
    public boolean isSettled() {
        return slab.isSettled();
    }
}
