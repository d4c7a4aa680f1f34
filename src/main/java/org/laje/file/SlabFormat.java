package org.laje.file;

import java.util.Set;
import org.laje.model.Logo;
import org.laje.model.Material;
import org.laje.model.SheetSection;
import org.laje.model.Slab;
import org.laje.model.TitleBlock;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.model.load.Factors;
import org.laje.model.load.LoadCode;
import org.laje.model.system.FloorSystem;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The file's top level, read and written. */
final class SlabFormat {
    static final int VERSION = 1;

    private SlabFormat() {}

    static Slab read(Node root) {
        if (root.members == null) {
            throw new InvalidInput("", "error.file.notSlab");
        }
        try {
            return read(new Fields(root));
        } catch (InvalidInput e) {
            throw e.atLine(root.lineOf(e.field()));
        }
    }

    private static Slab read(Fields fields) {
        // The version comes first: a newer file's unknown keys are not slips.
        double version = fields.number("format", Range.FIGURE);
        if (version != VERSION) {
            throw new InvalidInput(
                    "format", version > VERSION ? "error.file.newer" : "error.file.version", version, VERSION);
        }
        fields.only(
                "format",
                "title",
                "sheet",
                "geometry",
                "system",
                "material",
                "selfWeight",
                "loadCode",
                "loads",
                "design",
                "handCheck",
                "yieldLine",
                "probes_m");
        return new Slab(
                fields.text("title"),
                fields.object("sheet", SlabFormat::titleBlock, TitleBlock.BLANK),
                fields.object("geometry", GeometryFormat::read),
                fields.object("system", SystemFormat::read, FloorSystem.solid()),
                fields.object("material", SlabFormat::material, Material.USUAL),
                fields.flag("selfWeight", true),
                fields.objects("loads", LoadReader::read),
                fields.edition("loadCode", LoadCode.NBR_2019),
                fields.object("design", DesignFormat::factors, Factors.USUAL),
                fields.list("probes_m", probe -> Fields.pair(probe, Range.COORDINATE)),
                OptionsFormat.read(fields));
    }

    /** Defaults are written out too, so that no later default can change an old result. */
    static Node write(Slab slab) {
        Node root = Values.putText(Values.object().put("format", (double) VERSION), "title", slab.title());
        if (!slab.titleBlock().equals(TitleBlock.BLANK)) {
            root.put("sheet", write(slab.titleBlock()));
        }
        root.put("geometry", GeometryFormat.write(slab.geometry()));
        SystemFormat.write(slab.system(), root);
        root.put("material", write(slab.material()))
                .put("selfWeight", slab.selfWeight())
                .put("loadCode", slab.catalogue().year());
        Values.putList(root, "loads", slab.loads(), LoadWriter::write);
        root.put("design", DesignFormat.write(slab.factors(), slab.options().design()));
        OptionsFormat.write(slab.options(), root);
        Values.putList(root, "probes_m", slab.probes(), Values::pair);
        return root;
    }

    private static TitleBlock titleBlock(Fields fields) {
        fields.only("project", "author", "registration", "date", "revision", "logo", "sections");
        return new TitleBlock(
                fields.text("project"),
                fields.text("author"),
                fields.text("registration"),
                fields.text("date"),
                fields.text("revision"),
                fields.has("logo") ? new Logo(fields.value("logo", node -> String.valueOf(node.scalar))) : null,
                fields.has("sections")
                        ? Set.copyOf(fields.words("sections", SheetSection.class))
                        : TitleBlock.BLANK.sections());
    }

    private static Node write(TitleBlock block) {
        Node node = Values.putText(Values.object(), "project", block.project());
        Values.putText(node, "author", block.author());
        Values.putText(node, "registration", block.registration());
        Values.putText(node, "date", block.date());
        Values.putText(node, "revision", block.revision());
        if (!block.sections().equals(TitleBlock.BLANK.sections())) {
            Values.putList(
                    node,
                    "sections",
                    block.sections().stream().sorted().toList(),
                    section -> Node.of(Words.of(section)));
        }
        Logo logo = block.logo();
        return logo == null ? node : node.put("logo", logo.base64());
    }

    private static Material material(Fields fields) {
        fields.only("fck_MPa", "aggregate", "nu", "unitWeight_kN_m3", "E_GPa", "fctm_MPa");
        Material usual = Material.USUAL;
        return new Material(
                fields.number("fck_MPa", Range.STRENGTH, usual.fck()),
                fields.word("aggregate", usual.aggregate()),
                fields.number("nu", Range.POISSON, usual.nu()),
                fields.number("unitWeight_kN_m3", Range.UNIT_WEIGHT, usual.unitWeight()),
                fields.optionalNumber("E_GPa", Range.MODULUS),
                fields.optionalNumber("fctm_MPa", Range.TENSILE_STRENGTH));
    }

    private static Node write(Material material) {
        Node node = Values.object()
                .put("fck_MPa", Unit.MPA.fromBase(material.fck()))
                .put("aggregate", Words.of(material.aggregate()))
                .put("nu", material.nu())
                .put("unitWeight_kN_m3", material.unitWeight());
        Values.putOptional(node, "E_GPa", material.modulus(), Unit.GPA);
        return Values.putOptional(node, "fctm_MPa", material.tensileStrength(), Unit.MPA);
    }
}
