package org.laje.nbr6120;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Arc;
import org.laje.geometry.Curve;
import org.laje.geometry.Region;
import org.laje.model.Material;
import org.laje.model.Slab;
import org.laje.model.load.Action;
import org.laje.model.load.Citation;
import org.laje.model.load.Occupancy;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Moulds;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.model.system.Profile;
import org.laje.plate.PlateLoad;
import org.laje.plate.RibShape;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The concrete's own weight: one pressure, or one for each zone and one for the rest. */
public final class SelfWeight {
    /** Marks the weight at the slab's own thickness. */
    private static final String USUAL = "0";

    /** In m². */
    private static final double LEAST_FILL = 0.01;

    private SelfWeight() {}

    static List<LoadPart> of(Slab slab, Layout layout) {
        return Stream.concat(ofSections(slab, layout).stream(), ofFill(slab, layout).stream())
                .toList();
    }

    /** Where no mould of a waffle fits. */
    private static Optional<LoadPart> ofFill(Slab slab, Layout layout) {
        Profile profile = layout.profile();
        Region solid = profile.ribs().size() == 2 ? Moulds.of(layout).solidInSpans(layout) : null;
        if (solid == null || solid.area() < LEAST_FILL) {
            return Optional.empty();
        }
        Expression gamma = given("γ_conc", slab.material().unitWeight());
        Step weight = new Step(
                Text.of("step.fillWeight"),
                "g_M",
                (profile.filler() == 0 ? gamma : gamma.minus(given("γ_ench", profile.filler())))
                        .times(given("h", profile.thickness())
                                .minus(RibShape.concrete(profile).result())),
                Unit.KN_M2);
        return Optional.of(part(
                "M",
                Text.of("place.fill"),
                List.of(weight),
                new Step(
                        Text.of("step.resultant"),
                        "G_M",
                        weight.result().times(found("A_M", solid.area(), Unit.M2)),
                        Unit.KN),
                new PlateLoad.Shaped(solid, weight.base())));
    }

    private static List<LoadPart> ofSections(Slab slab, Layout layout) {
        if (layout.specialParts().isEmpty()) {
            List<Step> weight = weight(slab, USUAL, layout.profile());
            return List.of(part(
                    USUAL,
                    Text.of("place.everywhere"),
                    weight,
                    null,
                    new PlateLoad.Pressure(last(weight).base())));
        }
        List<LoadPart> parts = new ArrayList<>();
        Layout.Part rest = layout.outsideZones();
        if (!rest.region().isEmpty()) {
            parts.add(on(
                    slab, rest, USUAL, Text.of(layout.zones().isEmpty() ? "place.usualRibs" : "place.outsideZones")));
        }
        for (int i = 0; i < layout.zones().size(); i++) {
            parts.add(on(slab, layout.zones().get(i), "Z" + (i + 1), Text.of("common.zone", i + 1)));
        }
        for (int i = 0; i < layout.doublings().size(); i++) {
            parts.add(on(slab, layout.doublings().get(i).part(), "D" + (i + 1), Text.of("place.doubling", i + 1)));
        }
        return parts;
    }

    /** Of those that ask for it: what projects below the slab, and the half of an edge beam that lies beyond it. */
    static List<LoadPart> ofBeams(Slab slab, Layout layout) {
        List<LoadPart> parts = new ArrayList<>();
        for (SupportLine line : layout.lines()) {
            if (line.support() instanceof Support.BeamSection beam && beam.selfWeight()) {
                Curve curve = line.curve();
                String mark = "V" + (parts.size() + 1);
                double slabs = Math.min(
                        beam.depth(), RibShape.concrete(layout.profile()).base());
                Expression shared = found("h", slab.selfWeight() ? slabs : 0, Unit.M);
                Expression depth = given("h_v", beam.depth())
                        .minus(layout.region().asEdge(curve).isPresent() ? shared.over(2) : shared);
                Step weight = new Step(
                        Text.of("step.beamWeight"),
                        "g_" + mark,
                        given("γ_conc", slab.material().unitWeight())
                                .times(given("b_w", beam.width()))
                                .times(depth),
                        Unit.KN_M);
                parts.add(part(
                        mark,
                        line.name(),
                        List.of(weight),
                        new Step(
                                Text.of("step.resultant"),
                                "G_" + mark,
                                weight.result().times(found("L", curve.length(), Unit.M)),
                                Unit.KN),
                        curve instanceof Arc arc
                                ? new PlateLoad.OnArc(arc, weight.base(), 0)
                                : new PlateLoad.Line(curve.straight(), weight.base())));
            }
        }
        return parts;
    }

    /** Of a square metre with the usual profile, whether or not it is among the slab's loads. */
    public static double usual(Slab slab) {
        return last(weight(slab, USUAL, slab.system().profile(slab.geometry().thickness())))
                .base();
    }

    static boolean isOutsideZones(LoadPart part) {
        return part.entry() == LoadPart.SELF_WEIGHT && part.tag().equals("g" + USUAL) && !part.isUniform();
    }

    private static LoadPart on(Slab slab, Layout.Part concrete, String mark, Text place) {
        List<Step> weight = weight(slab, mark, concrete.profile());
        Expression force =
                last(weight).result().times(found("A_" + mark, concrete.region().area(), Unit.M2));
        return part(
                mark,
                place,
                weight,
                new Step(Text.of("step.resultant"), "G_" + mark, force, Unit.KN),
                new PlateLoad.Shaped(concrete.region(), last(weight).base()));
    }

    /** The last gives the weight. */
    private static List<Step> weight(Slab slab, String mark, Profile profile) {
        double unitWeight = slab.material().unitWeight();
        Text source = unitWeight == Material.USUAL.unitWeight()
                ? new Citation(slab.catalogue(), "1", unitWeight)
                : Text.of("source.own");
        Expression gamma = given("γ_conc", unitWeight);
        Expression h = given("h", profile.thickness());
        if (!profile.hasVoids()) {
            return List.of(new Step(Text.of("step.layer"), "g_" + mark, gamma.times(h), Unit.KN_M2).per(source));
        }
        Step volume = RibShape.concrete(profile);
        Expression concrete = gamma.times(volume.result());
        Expression all = profile.filler() == 0
                ? concrete
                : concrete.plus(given("γ_ench", profile.filler()).times(h.minus(volume.result())));
        return List.of(volume, new Step(Text.of("step.ribbedWeight"), "g_" + mark, all, Unit.KN_M2).per(source));
    }

    private static Step last(List<Step> steps) {
        return steps.get(steps.size() - 1);
    }

    private static LoadPart part(String mark, Text place, List<Step> weight, @Nullable Step resultant, PlateLoad load) {
        return new LoadPart(
                LoadPart.SELF_WEIGHT,
                "g" + mark,
                Text.of("load.selfWeight"),
                place,
                Action.PERMANENT,
                Occupancy.RESIDENTIAL,
                Stream.concat(weight.stream(), Stream.ofNullable(resultant)).toList(),
                last(weight),
                resultant,
                load);
    }
}
