package org.laje.cli;

import java.util.List;
import java.util.TreeMap;
import org.laje.calculation.Build;
import org.laje.calculation.thinnest.Alternative;
import org.laje.geometry.Axis;
import org.laje.model.system.FloorSystem;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.ribs.Joist;
import org.laje.nbr6118.ribs.JoistPlan;
import org.laje.nbr6118.ribs.RibDesign;
import org.laje.nbr6118.ribs.RibResult;
import org.laje.nbr6118.shear.Stirrups;
import org.laje.nbr6120.SelfWeight;
import org.laje.text.Language;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The ribs, joists and moulds in the JSON of {@code laje design}. */
final class RibJson {
    private RibJson() {}

    static void write(SlabDesign design, JsonLine json) {
        design.ribs().ifPresent(ribs -> {
            json.object(
                    "ribs",
                    () -> design.basis()
                            .sections()
                            .base()
                            .profile()
                            .ways()
                            .forEach(way -> json.object(Words.of(way), () -> rib(design, ribs, way, json))));
            json.objects("stirrups", ribs.shear().stirrups(), stirrups -> stirrups(stirrups, json));
            json.object("topping", () -> {
                json.put("designation", ribs.topping().mesh().designation());
                json.put("count", ribs.topping().panels());
                json.put("mass_kg", ribs.topping().mass());
            });
            ribs.joists().ifPresent(plan -> joists(plan, json));
            ribs.moulds()
                    .ifPresent(plan -> json.object("moulds", () -> {
                        json.put("whole", plan.whole().size());
                        json.put("halves", plan.halves().size());
                        json.put("solid_fill_m3", plan.concreteAdded());
                    }));
        });
    }

    static void alternative(Alternative alternative, Language language, JsonLine json) {
        json.put("type", Words.of(alternative.type()));
        alternative
                .found()
                .ifPresentOrElse(
                        found -> {
                            json.put("name", Build.of(found.slab()).in(language));
                            json.put("verdict", Words.of(found.verdict()));
                            json.put(
                                    "h_cm",
                                    Unit.CM.fromBase(found.slab().geometry().thickness()));
                            system(found.slab().system(), json);
                            json.put("selfWeight_kN_m2", SelfWeight.usual(found.slab()));
                            json.put("concrete_m3", found.design().schedule().volume());
                            json.put("steel_kg", found.design().schedule().mass());
                            json.objects("zones", found.slab().geometry().zones(), zone -> {
                                json.put("from_m", zone.figure().bounds().low());
                                json.put("to_m", zone.figure().bounds().high());
                                json.put("h_cm", Unit.CM.fromBase(zone.thickness()));
                            });
                        },
                        () -> json.put("reason", alternative.reason().in(language)));
    }

    /** The sizes that a search may have chosen. */
    static void system(FloorSystem system, JsonLine json) {
        json.object("system", () -> {
            json.put("type", Words.of(system.type()));
            if (system instanceof FloorSystem.Joists joists) {
                json.put("along", Words.of(joists.along()));
                json.put("flange_cm", Unit.CM.fromBase(joists.flange()));
                json.put("filler_kN_m3", joists.filler());
                json.put("spacing_cm", Unit.CM.fromBase(joists.spacing()));
                json.put("base_cm", Unit.CM.fromBase(joists.base()));
            } else if (system instanceof FloorSystem.Ribbed ribbed) {
                json.put("flange_cm", Unit.CM.fromBase(ribbed.flange()));
                json.put("filler_kN_m3", ribbed.filler());
                json.put("torsion", Words.of(ribbed.torsion()));
                json.object(
                        "ribs",
                        () -> new TreeMap<>(ribbed.ribs())
                                .forEach((way, rib) -> json.object(Words.of(way), () -> {
                                    json.put("spacing_cm", Unit.CM.fromBase(rib.spacing()));
                                    json.put("width_cm", Unit.CM.fromBase(rib.width()));
                                    json.put("topWidth_cm", Unit.CM.fromBase(rib.topWidth()));
                                })));
            }
            if (system.onlyWay().isPresent()) {
                json.put("continuous", system.oneWay().continuous());
            }
        });
    }

    private static void rib(SlabDesign design, RibDesign ribs, Axis way, JsonLine json) {
        RibResult.of(design.steel(), way).ifPresent(rib -> {
            json.put("Md_kNm", rib.moment());
            json.put("As_required_cm2", Unit.CM2.fromBase(rib.needed()));
            json.put("As_cm2", Unit.CM2.fromBase(rib.area()));
            json.put("Mr_kNm", rib.crackingMoment());
            json.put("III_cm4", Unit.CM4.fromBase(rib.crackedInertia()));
        });
        ribs.shear().peak(way).ifPresent(peak -> {
            json.put("VSd_kN", peak.demand());
            json.put("VRd1_kN", peak.resistance());
        });
    }

    private static void stirrups(Stirrups stirrups, JsonLine json) {
        json.putEnds(stirrups.stretch());
        json.put("count", stirrups.count());
        json.put("legs", stirrups.legs());
        json.put("diameter_mm", Unit.MM.fromBase(stirrups.diameter()));
        json.put("spacing_cm", Unit.CM.fromBase(stirrups.spacing()));
        json.put("length_cm", stirrups.length());
    }

    private static void joists(JoistPlan plan, JsonLine json) {
        json.objects("joists", plan.joists(), joist -> {
            json.put("position", joist.number());
            json.put("count", joist.count());
            json.put("length_cm", joist.length());
            json.put("lattice", joist.lattice().name());
            json.objects("bars", joist.bars() == 0 ? List.<Joist>of() : List.of(joist), same -> {
                json.put("count", joist.bars());
                json.put("diameter_mm", Unit.MM.fromBase(joist.diameter()));
            });
            json.putLines("runs_m", joist.places());
        });
        json.putLines("cross_ribs_m", plan.crossRibs());
        json.putLines("props_m", plan.props());
        json.put("fillers", plan.fillers());
    }
}
