package org.laje.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.model.Slab;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.nbr6118.fire.FireCheck;
import org.laje.nbr6118.fire.Lack;
import org.laje.nbr6118.section.Sections;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** Grows together every size that the fire tables find wanting, since one alone seldom mends them all. */
final class FireRemedy {
    /** Other bars may be chosen under the new cover, so a little more of it is tried too. */
    private static final List<Double> SPARE_COVERS = List.of(0.0, 0.005, 0.01);

    private final Calculation calculation;
    private final List<Lack> lacks;
    private final List<Text> words = new ArrayList<>();
    private final List<Change.Edit> edits = new ArrayList<>();

    private FireRemedy(Calculation calculation, List<Lack> lacks) {
        this.calculation = calculation;
        this.lacks = lacks;
    }

    static List<Remedy> of(Calculation calculation) {
        List<Lack> lacks = FireCheck.of(calculation.slab(), calculation.design().steel())
                .map(FireCheck::lacks)
                .orElse(List.of());
        List<Change> changes = SPARE_COVERS.stream()
                .filter(spare -> !lacks.isEmpty())
                .map(spare -> new FireRemedy(calculation, lacks).change(spare))
                .toList();
        return List.of(new Remedy(changes, 0, false));
    }

    private Change change(double spareCover) {
        Slab slab = calculation.slab();
        Profile profile = calculation.layout().profile();
        double cover = most(Lack.Measure.COVER, zone -> true) + spareCover;
        // More cover lowers the top bars towards the flange's underside, which the later tries make up for.
        double flange = most(Lack.Measure.FLANGE, zone -> true) + (profile.hasVoids() && spareCover > 0 ? cover : 0);
        double moreFlange =
                flange == 0 ? 0 : Unit.CM.toBase(centimetres(profile.flange() + flange, 0.5)) - profile.flange();
        if (flange > 0) {
            double depth = centimetres(profile.thickness() + moreFlange, 0.1);
            set(
                    "system.flange_cm",
                    centimetres(profile.flange() + moreFlange, 0.5),
                    cm -> Text.of("change.flange", cm, depth));
            edits.add(new Change.Edit(DraftPaths.THICKNESS, depth));
        }
        for (Sections.Part part : calculation.basis().sections().parts()) {
            int zone = part.zone();
            double more = most(Lack.Measure.THICKNESS, other -> other == zone);
            if (zone == Sections.Part.NO_ZONE && more > 0) {
                set(
                        DraftPaths.THICKNESS,
                        centimetres(part.thickness() + more, 1),
                        cm -> slab.geometry().zones().isEmpty()
                                ? Text.of("change.thickness", cm)
                                : Text.of("change.thicknessIn", cm, Text.of("change.outsideZones")));
            } else if (zone != Sections.Part.NO_ZONE
                    && zone < slab.geometry().zones().size()
                    && Math.max(more, moreFlange) > 0) {
                set(
                        DraftPaths.item(DraftPaths.ZONES, zone) + ".h_cm",
                        centimetres(part.thickness() + Math.max(more, moreFlange), more > moreFlange ? 1 : 0.1),
                        cm -> Text.of("change.thicknessIn", cm, Text.of("change.inZone", zone + 1)));
            }
        }
        profile.ways().forEach(way -> widen(way, profile.rib(way)));
        if (cover > 0) {
            set(DraftPaths.COVER, centimetres(calculation.cover() + cover, 0.5), cm -> Text.of("change.cover", cm));
        }
        return new Change(Text.joined(", ", List.copyOf(words)), List.copyOf(edits));
    }

    private void widen(Axis way, Rib rib) {
        double more = most(way == Axis.X ? Lack.Measure.RIB_X : Lack.Measure.RIB_Y, zone -> true);
        if (more > 0) {
            String field = "system.ribs." + Words.of(way);
            double width = centimetres(rib.width() + more, 0.5);
            set(field + ".width_cm", width, cm -> Text.of("change.fireRib", cm, Words.of(way)));
            edits.add(new Change.Edit(
                    field + ".topWidth_cm", centimetres(rib.topWidth() - rib.width() + Unit.CM.toBase(width), 0.1)));
        }
    }

    private void set(String field, double value, DoubleFunction<Text> wording) {
        edits.add(new Change.Edit(field, value));
        words.add(wording.apply(value));
    }

    private double most(Lack.Measure measure, IntPredicate zones) {
        return lacks.stream()
                .filter(lack -> lack.measure() == measure && zones.test(lack.zone()))
                .mapToDouble(Lack::amount)
                .reduce(0, Math::max);
    }

    /** Up to a multiple of a step in cm. */
    private static double centimetres(double length, double step) {
        return Math.round(Math.ceil(100 * length / step - 1e-6) * step * 10) / 10.0;
    }
}
