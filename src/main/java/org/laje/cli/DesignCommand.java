package org.laje.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.laje.calculation.Build;
import org.laje.calculation.Calculation;
import org.laje.calculation.Warning;
import org.laje.calculation.thinnest.Alternative;
import org.laje.calculation.thinnest.ThicknessSearch;
import org.laje.document.BarSection;
import org.laje.document.Closing;
import org.laje.document.CollapseSection;
import org.laje.document.ColumnSection;
import org.laje.document.DesignSection;
import org.laje.document.PunchingSection;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.document.cracking.DeflectionAccount;
import org.laje.document.ribs.AlternativeTable;
import org.laje.document.ribs.RibData;
import org.laje.formula.Check;
import org.laje.geometry.Curve;
import org.laje.model.Slab;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.Outline;
import org.laje.model.structure.SupportId;
import org.laje.nbr6118.GeneralChecks;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.section.Flexure;
import org.laje.nbr6118.service.PointDeflection;
import org.laje.nbr6118.shear.Shear;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code laje design}: reinforcement and checks. Its JSON keys are a promise. */
@Command(name = "design")
final class DesignCommand extends SlabCommand {
    @Option(names = "--steps", descriptionKey = "steps")
    boolean steps;

    @Option(names = "--thinnest", descriptionKey = "thinnest")
    boolean thinnest;

    @Option(names = "--alternatives", descriptionKey = "alternatives")
    boolean alternatives;

    DesignCommand(Console console) {
        super(console);
    }

    @Override
    Slab adjusted(Slab slab) {
        return thinnest ? ThicknessSearch.thinnest(new Calculation(slab)).orElse(slab) : slab;
    }

    @Override
    boolean passes(Calculation calculation) {
        return calculation.verdict() == Check.Status.PASS;
    }

    @Override
    List<Block> describe(Calculation calculation) {

        return Stream.of(
                        introduction(calculation),
                        DesignSection.verdict(calculation),
                        DesignSection.overview(calculation),
                        steps ? DesignSection.working(calculation) : PunchingSection.overview(calculation),
                        DeflectionAccount.of(calculation),
                        CollapseSection.plasticDesign(calculation),
                        DesignSection.supportLoads(calculation),
                        ColumnSection.loads(calculation),
                        BarSection.schedule(calculation),
                        Closing.section(calculation),
                        alternatives ? AlternativeTable.of(Alternative.of(calculation)) : List.<Block>of())
                .flatMap(List::stream)
                .toList();
    }

    private List<Block> introduction(Calculation calculation) {
        Slab slab = calculation.slab();
        boolean solid = slab.system().isSolid();
        Blocks blocks = new Blocks();
        if (thinnest) {
            blocks.paragraph(
                    calculation.verdict() == Check.Status.FAIL ? "design.thinnest.none" : "design.thinnest.found",
                    Build.of(slab).depthOrName());
        } else if (solid) {
            blocks.paragraph("design.thickness", Unit.CM.given(slab.geometry().thickness()));
        }
        if (!solid) {
            blocks.add(new Block.Paragraph(
                    Text.joined(" ", List.of(RibData.describe(slab), RibData.model(slab.system()))), Block.Tone.PLAIN));
        } else if (!calculation.layout().zones().isEmpty()) {
            blocks.note("design.zonesKept");
        }
        Warning.ofInput(calculation).forEach(warning -> blocks.alert(warning.text()));
        return blocks.list();
    }

    @Override
    void write(Calculation calculation, JsonLine json) {
        json.object("design", () -> {
            json.put("verdict", Words.of(calculation.verdict()));
            json.put("h_cm", Unit.CM.fromBase(calculation.plate().thickness()));
            json.put("name", Build.of(calculation.slab()).in(console.language()));
            results(calculation, calculation.design(), json);
            SolveJson.warnings(Warning.ofInput(calculation), console.language(), json);
        });
        if (alternatives) {
            json.objects(
                    "alternatives",
                    Alternative.of(calculation),
                    some -> RibJson.alternative(some, console.language(), json));
        }
    }

    private void results(Calculation calculation, SlabDesign design, JsonLine json) {
        RibJson.system(calculation.slab().system(), json);
        json.put("first_guess_h_cm", Unit.CM.fromBase(GeneralChecks.firstGuess(design.basis())));
        json.put("basis", design.isPlastic() ? "plastic" : "elastic");
        json.put("gamma_n", design.basis().actions().gammaN().base());
        json.objects("checks", design.checks(), check -> check(calculation, check, json));
        json.object(
                "layers",
                () -> Arrays.stream(BarLayer.values())
                        .forEach(layer -> json.object(layer.key(), () -> layer(design, layer, json))));
        json.object("shear", () -> {
            json.put(
                    "VRd1_kN_m",
                    design.shear().map(Shear::resistance).orElse(Double.NaN).doubleValue());
            json.put(
                    "VSd_kN_m",
                    design.shear().map(Shear::demand).orElse(Double.NaN).doubleValue());
        });
        json.objects("punching", design.punching(), result -> PunchingJson.write(result, json));
        json.object("deflection", () -> deflection(calculation, json));
        json.object("vibration", () -> json.put("f1_Hz", design.vibration().frequency()));
        supports(calculation, json);
        ScheduleJson.write(design.schedule(), json);
        RibJson.write(design, json);
    }

    private void check(Calculation calculation, Check check, JsonLine json) {
        json.put("id", check.id());
        json.put("title", check.title().in(console.language()));
        json.put("clause", check.clause());
        json.put("status", Words.of(check.status()));
        json.put("ratio", check.ratio());
        if (check.status() != Check.Status.PASS) {
            json.put("advice", calculation.adviceOn(check).in(console.language()));
            json.objects("mends", calculation.mendsOf(check), mend -> {
                json.objects("set", mend.change().edits(), edit -> {
                    json.put("field", edit.field());
                    if (edit.value() instanceof String word) {
                        json.put("value", word);
                    } else {
                        json.put("value", edit.value() instanceof Double number ? number : Double.NaN);
                    }
                });
                json.objects("failing", mend.failing(), other -> json.put("id", other.id()));
            });
        }
    }

    private static void layer(SlabDesign design, BarLayer layer, JsonLine json) {
        Reinforcement.LayerSteel steel = design.steel().layer(layer);
        Flexure.Need need = design.steel().need(layer);
        json.put("Md", steel.moment().value());
        json.put("d_cm", Unit.CM.fromBase(steel.depth()));
        json.put("x_over_d", need.axisRatio());
        json.put(
                "As_required_cm2_m",
                need.area().result().value() / design.steel().cut(layer).width());
        json.put(
                "As_cm2_m",
                Unit.CM2_M.fromBase(
                        steel.governing().map(spot -> spot.steel().area()).orElse(0.0)));
        steel.governing().ifPresent(spot -> {
            json.put("As_min_cm2_m", Unit.CM2_M.fromBase(spot.leastArea()));
            json.put("diameter_mm", Unit.MM.fromBase(spot.steel().diameter()));
            json.put("spacing_cm", Unit.CM.fromBase(spot.steel().spacing()));
        });
    }

    private static void deflection(Calculation calculation, JsonLine json) {
        SlabDesign design = calculation.design();
        PointDeflection deflection = design.deflection();
        json.put("method", Words.of(design.deflectionMethod()));
        json.put("Mr_kNm_m", deflection.crackingMoment());
        json.put("immediate_mm", Unit.MM.fromBase(deflection.immediate()));
        json.put("total_mm", Unit.MM.fromBase(deflection.total()));
        json.put("limit_mm", Unit.MM.fromBase(deflection.limit()));
        json.put("at_m", deflection.place().at());
        json.objects("probes", calculation.slab().probes(), probe -> {
            PointDeflection there = design.deflections(design.deflectionMethod())
                    .at(calculation.layout().snapped(probe));
            double sign = there.upward() ? -1 : 1;
            json.put("at_m", probe);
            json.put("immediate_mm", sign * Unit.MM.fromBase(there.immediate()));
            json.put("total_mm", sign * Unit.MM.fromBase(there.total()));
        });
    }

    private static void supports(Calculation calculation, JsonLine json) {
        List<OnSupport> loads = Stream.concat(
                        calculation.design().areaShares().stream()
                                .map(share -> new OnSupport(
                                        share.support().id(),
                                        share.side(),
                                        share.permanent().base(),
                                        share.imposed().base())),
                        calculation.design().ribReactions().stream()
                                .map(some -> new OnSupport(
                                        some.support().id(), some.support().curve(), some.permanent(), some.imposed())))
                .toList();
        json.object("reactions_kN_m", () -> {
            if (loads.isEmpty() || !calculation.layout().hasNamedSides()) {
                return;
            }
            for (String side : Outline.RECTANGLE_SIDES) {
                json.put(
                        side,
                        loads.stream()
                                .filter(load -> load.id.equals(
                                        new SupportId.OfSide(Outline.RECTANGLE_SIDES.indexOf(side), true)))
                                .mapToDouble(load -> load.permanent + load.imposed)
                                .max()
                                .orElse(0));
            }
        });
        json.objects("support_loads", loads, load -> {
            json.put("field", "geometry." + load.id.path());
            json.putEnds(load.line);
            json.put("permanent_kN_m", load.permanent);
            json.put("imposed_kN_m", load.imposed);
        });
    }

    private record OnSupport(SupportId id, Curve line, double permanent, double imposed) {}
}
