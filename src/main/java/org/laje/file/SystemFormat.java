package org.laje.file;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.model.limits.Range;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.LatticeType;
import org.laje.model.system.OneWayOptions;
import org.laje.model.system.Products;
import org.laje.model.system.Rib;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The {@code system} object, read and written. */
final class SystemFormat {
    private SystemFormat() {}

    static FloorSystem read(Fields fields) {
        return switch (fields.word("type", FloorSystem.Type.class)) {
            case SOLID -> {
                fields.only("type");
                yield FloorSystem.solid();
            }
            case LATTICE -> joists(fields);
            case RIBBED -> ribbed(fields);
        };
    }

    private static FloorSystem joists(Fields fields) {
        fields.only(
                "type",
                "along",
                "flange_cm",
                "filler_kN_m3",
                "spacing_cm",
                "base_cm",
                "lattice",
                "continuous",
                "underWalls");
        return new FloorSystem.Joists(
                fields.word("along", Axis.class),
                fields.number("flange_cm", Range.FLANGE),
                fields.number("filler_kN_m3", Range.FILLER, 0),
                fields.number("spacing_cm", Range.RIB_SPACING),
                fields.number("base_cm", Range.JOIST_BASE, FloorSystem.Joists.USUAL_BASE),
                fields.has("lattice") ? fields.value("lattice", SystemFormat::lattice) : null,
                oneWay(fields));
    }

    /** Makers also write "TR 08645". */
    private static LatticeType lattice(Node name) {
        Node plain = name.scalar instanceof String typed
                ? Node.of(typed.strip().replaceFirst("(?i)^TR[ -]*0?", "TR"))
                : name;
        return Fields.word(plain, Products.LATTICES, LatticeType::name);
    }

    private static FloorSystem ribbed(Fields fields) {
        fields.only("type", "flange_cm", "filler_kN_m3", "ribs", "torsion", "continuous", "underWalls");
        return new FloorSystem.Ribbed(
                fields.number("flange_cm", Range.FLANGE),
                fields.number("filler_kN_m3", Range.FILLER, 0),
                fields.object("ribs", SystemFormat::ribs),
                fields.word("torsion", FloorSystem.Torsion.RIBS),
                oneWay(fields));
    }

    private static Map<Axis, Rib> ribs(Fields fields) {
        fields.only("x", "y");
        return Stream.of(Axis.values())
                .filter(way -> fields.has(Words.of(way)))
                .collect(Collectors.toMap(way -> way, way -> fields.object(Words.of(way), SystemFormat::rib)));
    }

    private static Rib rib(Fields fields) {
        fields.only("spacing_cm", "width_cm", "topWidth_cm");
        double spacing = fields.number("spacing_cm", Range.RIB_SPACING);
        double width = fields.number("width_cm", Range.RIB_WIDTH);
        return new Rib(spacing, width, fields.number("topWidth_cm", Range.RIB_WIDTH, width));
    }

    private static OneWayOptions oneWay(Fields fields) {
        OneWayOptions usual = OneWayOptions.USUAL;
        return new OneWayOptions(
                fields.flag("continuous", usual.continuous()),
                fields.whole("underWalls", Range.SIDE_BY_SIDE, usual.underWalls()));
    }

    /** A solid slab has no such object, so the release before ribs still opens its file. */
    static void write(FloorSystem system, Node root) {
        Node node = Values.object().put("type", Words.of(system.type()));
        if (system instanceof FloorSystem.Joists joists) {
            node.put("along", Words.of(joists.along()))
                    .put("flange_cm", Unit.CM.fromBase(joists.flange()))
                    .put("filler_kN_m3", joists.filler())
                    .put("spacing_cm", Unit.CM.fromBase(joists.spacing()))
                    .put("base_cm", Unit.CM.fromBase(joists.base()));
            LatticeType lattice = joists.lattice();
            Values.putText(node, "lattice", lattice == null ? "" : lattice.name());
        } else if (system instanceof FloorSystem.Ribbed ribbed) {
            Node ribs = Values.object();
            new TreeMap<>(ribbed.ribs()).forEach((way, rib) -> ribs.put(Words.of(way), write(rib)));
            node.put("flange_cm", Unit.CM.fromBase(ribbed.flange()))
                    .put("filler_kN_m3", ribbed.filler())
                    .put("ribs", ribs)
                    .put("torsion", Words.of(ribbed.torsion()));
        } else {
            return;
        }
        if (system.onlyWay().isPresent() || !system.oneWay().equals(OneWayOptions.USUAL)) {
            node.put("continuous", system.oneWay().continuous())
                    .put("underWalls", (double) system.oneWay().underWalls());
        }
        root.put("system", node);
    }

    private static Node write(Rib rib) {
        Node node = Values.object()
                .put("spacing_cm", Unit.CM.fromBase(rib.spacing()))
                .put("width_cm", Unit.CM.fromBase(rib.width()));
        return Values.putOptional(node, "topWidth_cm", rib.topWidth() == rib.width() ? null : rib.topWidth(), Unit.CM);
    }
}
