package org.laje.document.ribs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.laje.calculation.Build;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.Drawing;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.drawing.chart.RibSectionDrawing;
import org.laje.model.Slab;
import org.laje.model.structure.Doubling;
import org.laje.model.structure.Layout;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Products;
import org.laje.model.system.Profile;
import org.laje.nbr6120.SelfWeight;
import org.laje.plate.RibShape;
import org.laje.plate.RibbedStiffness;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The kind of slab, its section, and how it was analysed. Each part is empty for a solid slab. */
public final class RibData {
    /** Of the width of the page. */
    private static final double SECTION_SHARE = 0.44;

    private RibData() {}

    public static Text kind(FloorSystem system) {
        return switch (system.type()) {
            case SOLID -> Text.of("sheet.subtitle");
            case LATTICE -> Text.of("sheet.subtitle.lattice");
            case RIBBED -> Text.of(system.onlyWay().isPresent() ? "sheet.subtitle.ribbed" : "sheet.subtitle.waffle");
        };
    }

    /** For the summary. A floor on columns needs the section's room for its plans. */
    public static List<Block> brief(Calculation calculation) {
        Slab slab = calculation.slab();
        if (slab.system().isSolid()) {
            return List.of();
        }
        Text text = Text.joined(
                " ",
                List.of(
                        describe(slab),
                        model(slab.system()),
                        RibSchedule.brief(calculation.design().ribs().orElseThrow())));
        return slab.geometry().columns().isEmpty()
                ? beside(slab, text)
                : List.of(new Block.Paragraph(text, Block.Tone.NOTE));
    }

    /** The section at the left of a few lines. Ribs that differ each way take the whole width, with the lines above them. */
    static List<Block> beside(Slab slab, Text text) {
        Build build = Build.of(slab);
        Profile profile = build.profile();
        Blocks blocks = new Blocks();
        if (Set.copyOf(profile.ribs().values()).size() > 1) {
            blocks.add(new Block.Paragraph(text, Block.Tone.PLAIN));
            blocks.add(new Block.Figures(
                    Block.Figures.OWN_HEIGHT,
                    profile.ways().stream()
                            .map(way -> new Block.Figure(
                                    Text.of("ribData.along", Words.of(way)),
                                    (medium, room) -> RibSectionDrawing.draw(
                                            build.system(), build.thickness(), way, medium, room.width())))
                            .toList()));
            return blocks.list();
        }
        blocks.sketch((medium, width) -> {
            Drawing section = RibSectionDrawing.draw(
                    build.system(), build.thickness(), profile.ways().get(0), medium, SECTION_SHARE * width);
            Sketch sketch = new Sketch(medium);
            sketch.add(section, 0, 0);
            TextStyle style = medium.text().scaled(0.92);
            double left = section.width() + sketch.unit(12);
            List<String> lines = medium.wrap(text.in(medium.language()), style, width - left);
            double top = Math.max(0, (section.height() - lines.size() * style.lineHeight()) / 2);
            return sketch.finish(
                    width, Math.max(section.height(), sketch.lines(lines, left, top, Sketch.Align.LEFT, style)));
        });
        return blocks.list();
    }

    public static List<Block> section(Calculation calculation) {
        Slab slab = calculation.slab();
        Blocks blocks = new Blocks();
        if (!slab.system().isSolid()) {
            blocks.heading(2, "ribData.section");
            blocks.addAll(beside(slab, describe(slab)));
            blocks.table("LLR", doublings(calculation.layout()), "element", "position", "sideBySide");
        }
        return blocks.list();
    }

    /** Of the bands of doubled ribs, and of the solid zones that one-way ribs pass through. */
    public static List<Block> specialStiffness(Calculation calculation) {
        Blocks blocks = new Blocks();
        calculation
                .slab()
                .system()
                .onlyWay()
                .ifPresent(way -> calculation.layout().specialParts().stream()
                        .map(Layout.Part::profile)
                        .distinct()
                        .forEach(profile -> {
                            if (profile.hasVoids()) {
                                blocks.heading(
                                        3,
                                        "ribData.doubledStiffness",
                                        profile.rib(way).count());
                            } else {
                                blocks.heading(3, "data.zoneStiffness", Unit.CM.given(profile.thickness()));
                            }
                            RibShape shape = new RibShape(profile, way);
                            blocks.steps(List.of(shape.area(), shape.centroid(), shape.inertia()));
                            blocks.steps(RibbedStiffness.of(
                                            profile,
                                            calculation.modulus().result(),
                                            calculation.plate().nu())
                                    .steps());
                        }));
        return blocks.list();
    }

    /** With its weight, its concrete and any precamber. */
    public static Text describe(Slab slab) {
        Text sized = Text.of(
                "ribData.weight",
                name(slab),
                Unit.KN_M2.result(SelfWeight.usual(slab)),
                Unit.M3_M2.result(RibShape.concrete(Build.of(slab).profile()).base()));
        double precamber = slab.options().design().precamber();
        return precamber == 0 ? sized : Text.of("ribData.precamber", sized, Unit.MM.given(precamber));
    }

    /** Its trade name, the direction of its ribs and its filler. */
    static Text name(Slab slab) {
        Build build = Build.of(slab);
        return slab.system() instanceof FloorSystem.Joists joists
                ? Text.of("ribData.joists", build, Words.of(joists.along()), Products.Filler.of(joists))
                : slab.system()
                        .onlyWay()
                        .map(way -> Text.of("ribData.oneWay", build, Words.of(way)))
                        .orElse(Text.of("ribData.waffle", build));
    }

    /** In one sentence. */
    public static Text model(FloorSystem system) {
        if (system.onlyWay().isPresent()) {
            return Text.of(system.oneWay().continuous() ? "ribData.model.continuous" : "ribData.model.simple");
        }
        return Text.of(
                system instanceof FloorSystem.Ribbed ribbed && ribbed.torsion() == FloorSystem.Torsion.SOLID
                        ? "ribData.model.equivalent"
                        : "ribData.model.orthotropic");
    }

    private static List<Block.Row> doublings(Layout layout) {
        List<Block.Row> rows = new ArrayList<>();
        for (Doubling doubling : layout.doublings()) {
            Profile profile = doubling.part().profile();
            rows.add(new Block.Row(
                    Text.literal("D" + (rows.size() + 1)),
                    doubling.part().region().bounds().rounded(),
                    Cells.count(profile.rib(profile.ways().get(0)).count())));
        }
        return rows;
    }
}
