package org.laje.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.document.ribs.RibData;
import org.laje.drawing.plan.LoadPlan;
import org.laje.formula.Step;
import org.laje.geometry.Loop;
import org.laje.model.structure.Column;
import org.laje.model.structure.Corners;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Opening;
import org.laje.model.structure.Outline;
import org.laje.model.structure.Side;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportId;
import org.laje.model.structure.SupportLine;
import org.laje.model.structure.Zone;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Profile;
import org.laje.nbr6118.section.BeamFlange;
import org.laje.nbr6118.section.BeamStiffness;
import org.laje.nbr6118.spans.EffectiveSpans;
import org.laje.plate.PlateSection;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The slab's data, its stiffness, and what the analysis assumes. */
final class DataSection {
    private static final double PLAN_HEIGHT = 0.5;

    private DataSection() {}

    static List<Block> of(Calculation calculation) {
        Geometry geometry = calculation.slab().geometry();
        FloorSystem system = calculation.slab().system();
        boolean oneWay = system.onlyWay().isPresent();
        Blocks blocks = new Blocks();
        blocks.heading(2, "data.geometry");
        blocks.figures(PLAN_HEIGHT, plan(calculation));
        blocks.table("LLL", supports(geometry), "element", "position", "support");
        blocks.table("LLRR", zones(calculation), "element", "position", "zoneArea", "zoneThickness");
        if (!geometry.zones().isEmpty()) {
            blocks.note(system.isSolid() ? "data.zones" : "data.zones.solid", Unit.CM.given(geometry.thickness()));
        }
        blocks.addAll(ColumnSection.data(calculation));
        blocks.addAll(RibData.section(calculation));
        List<Step> spans = EffectiveSpans.steps(geometry);
        if (!spans.isEmpty()) {
            blocks.heading(2, "data.spans");
            blocks.paragraph("data.spans.note");
            blocks.steps(spans);
        }
        blocks.heading(2, system.isSolid() ? "data.stiffness" : "data.stiffness.ribs");
        blocks.steps(List.of(
                Step.given(Text.of("field.h"), "h", geometry.thickness(), Unit.M),
                Step.given(Text.of("field.nu"), "ν", calculation.plate().nu(), Unit.NONE)));
        blocks.steps(calculation.stiffnessSteps());
        blocks.addAll(RibData.specialStiffness(calculation));
        geometry.zones().stream()
                .filter(zone -> !oneWay)
                .map(Zone::thickness)
                .distinct()
                .forEach(thickness -> {
                    blocks.heading(3, "data.zoneStiffness", Unit.CM.given(thickness));
                    blocks.steps(List.of(PlateSection.rigidityStep(
                            calculation.modulus().result(),
                            thickness,
                            calculation.plate().nu())));
                });
        if (!oneWay) {
            beamStiffness(calculation, blocks);
        }
        blocks.addAll(ColumnSection.stiffness(calculation));
        blocks.heading(2, "data.assumptions");
        if (oneWay) {
            blocks.paragraph("data.theory.beams", RibData.model(system));
            blocks.paragraph("data.signs");
            return blocks.list();
        }
        if (!system.isSolid()) {
            blocks.paragraph("data.theory.ribs", RibData.model(system));
        }
        blocks.paragraph(
                "data.theory", Text.of(calculation.cases().usesGrid() ? "data.solver.grid" : "data.solver.triangles"));
        blocks.paragraph("data.signs");
        blocks.paragraph(geometry.corners() == Corners.HELD ? "data.held" : "data.lifting");
        if (calculation.layout().lines().stream()
                .anyMatch(line -> line.support().isBeam())) {
            blocks.add(new Block.Paragraph(beamAssumptions(calculation.layout()), Block.Tone.PLAIN));
        }
        if (!geometry.columns().stream().allMatch(Column::isMonolithic)) {
            blocks.paragraph("data.columns");
        }
        if (geometry.columns().stream().anyMatch(Column::isMonolithic)) {
            blocks.paragraph("data.columns.monolithic");
        }
        return blocks.list();
    }

    /** Beams of one section and one flange are worked once. */
    private static void beamStiffness(Calculation calculation, Blocks blocks) {
        record Kind(Support.BeamSection section, Profile profile) {}
        Layout layout = calculation.layout();
        Map<Kind, List<SupportLine>> kinds = new LinkedHashMap<>();
        for (SupportLine line : layout.lines()) {
            if (line.support() instanceof Support.BeamSection section) {
                kinds.computeIfAbsent(
                                new Kind(section, BeamFlange.profileOf(layout, line, section)),
                                key -> new ArrayList<>())
                        .add(line);
            }
        }
        kinds.forEach((kind, lines) -> {
            blocks.heading(
                    3,
                    "data.beamStiffness",
                    kind.section(),
                    Text.joined(
                            ", ",
                            lines.stream()
                                    .map(SupportLine::id)
                                    .distinct()
                                    .map(SupportId::name)
                                    .toList()));
            blocks.steps(BeamStiffness.of(
                            layout,
                            lines.get(0),
                            kind.section(),
                            calculation.modulus().result())
                    .steps());
        });
    }

    private static Text beamAssumptions(Layout layout) {
        List<Support> beams = layout.lines().stream()
                .map(SupportLine::support)
                .filter(Support::isBeam)
                .toList();
        long flanged = beams.stream()
                .filter(beam -> beam instanceof Support.BeamSection section && section.flange())
                .count();
        long weighed = beams.stream()
                .filter(beam -> beam instanceof Support.BeamSection section && section.selfWeight())
                .count();
        return Text.joined(
                " ",
                List.of(
                        Text.of(flanged == 0 ? "data.beams.noFlange" : "data.beams.flange"),
                        Text.of(
                                weighed == 0
                                        ? "data.beams.noWeight"
                                        : weighed < beams.size() ? "data.beams.someWeight" : "data.beams.weight")));
    }

    /** A beam says whether it has its flange and its weight. */
    private static Text described(Support support) {
        if (!(support instanceof Support.BeamSection beam) || !(beam.flange() || beam.selfWeight())) {
            return support;
        }
        return Text.of(
                !beam.flange() ? "data.beam.weight" : beam.selfWeight() ? "data.beam.both" : "data.beam.flange",
                support);
    }

    static Block.Figure plan(Calculation calculation) {
        return new Block.Figure(
                Text.of("figure.plan"),
                (medium, room) -> LoadPlan.draw(calculation, medium, room).drawing());
    }

    private static List<Block.Row> supports(Geometry geometry) {
        List<Block.Row> rows = new ArrayList<>();
        Outline outline = geometry.outline();
        for (int i = 0; i < outline.sides().size(); i++) {
            Side side = outline.sides().get(i);
            Text support = side.reach(geometry.thickness()) == 0
                    ? described(side.support())
                    : Text.of("data.wide", described(side.support()), Unit.CM.given(side.supportWidth()));
            rows.add(new Block.Row(outline.sideName(i), outline.curve(i), support));
        }
        for (int i = 0; i < geometry.supports().size(); i++) {
            rows.add(new Block.Row(
                    Text.of("side.inner", i + 1),
                    geometry.supports().get(i).line(),
                    described(geometry.supports().get(i).support())));
        }

        for (int i = 0; i < geometry.openings().size(); i++) {
            Opening opening = geometry.openings().get(i);
            if (opening.figure() instanceof Loop loop) {
                for (int side = 0; side < loop.curves().size(); side++) {
                    rows.add(new Block.Row(
                            new SupportId.OfOpening(i, side).name(),
                            loop.curves().get(side),
                            described(opening.edge(side))));
                }
            } else {
                rows.add(new Block.Row(Text.of("common.opening", i + 1), opening.figure(), described(opening.edge(0))));
            }
        }
        return rows;
    }

    private static List<Block.Row> zones(Calculation calculation) {
        List<Zone> zones = calculation.slab().geometry().zones();
        return IntStream.range(0, zones.size())
                .mapToObj(i -> new Block.Row(
                        Text.of(calculation.slab().system().isSolid() ? "common.zone" : "common.solidZone", i + 1),
                        zones.get(i).figure() instanceof Loop loop
                                ? Text.joined("; ", List.<Text>copyOf(loop.curves()))
                                : zones.get(i).figure(),
                        Unit.M2.digits(
                                calculation.layout().zones().get(i).region().area()),
                        Unit.CM.given(zones.get(i).thickness())))
                .toList();
    }
}
