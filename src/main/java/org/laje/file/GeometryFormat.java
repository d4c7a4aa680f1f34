package org.laje.file;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Curve;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.model.structure.Corners;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.InnerSupport;
import org.laje.model.structure.Opening;
import org.laje.model.structure.Outline;
import org.laje.model.structure.Side;
import org.laje.model.structure.Support;
import org.laje.model.structure.Zone;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The {@code geometry} object, read and written. */
final class GeometryFormat {
    private static final List<String> NAMED_SIDES = List.of("left", "right", "bottom", "top");

    private GeometryFormat() {}

    static Geometry read(Fields fields) {
        fields.only(
                "lx_m",
                "ly_m",
                "edges",
                "supportWidths_cm",
                "outline",
                "h_cm",
                "openings",
                "zones",
                "columns",
                "supports",
                "corners");
        Outline outline = outline(fields);
        try {
            return new Geometry(
                    outline,
                    fields.number("h_cm", Range.THICKNESS),
                    fields.objects("openings", GeometryFormat::opening),
                    fields.objects("zones", GeometryFormat::zone),
                    fields.objects("columns", ColumnFormat::read),
                    fields.objects(
                            "supports",
                            line -> new InnerSupport(
                                    line.only("from_m", "to_m", "edge").segment(),
                                    line.has("edge")
                                            ? line.value("edge", GeometryFormat::support)
                                            : Support.Plain.SIMPLE)),
                    fields.word("corners", Corners.HELD));
        } catch (InvalidInput e) {
            throw e.field().equals("edges") && fields.has("outline") ? new InvalidInput("outline", e.reason()) : e;
        }
    }

    static Outline outline(Fields fields) {
        if (!fields.has("outline")) {
            return rectangle(fields);
        }
        for (String key : List.of("lx_m", "ly_m", "edges", "supportWidths_cm")) {
            if (fields.has(key)) {
                throw new InvalidInput(key, "error.either", key, "outline");
            }
        }
        return new Outline(fields.objects(
                "outline",
                side -> new Side(
                        side.only("at_m", "edge", "supportWidth_cm", "bulge").point("at_m"),
                        side.value("edge", GeometryFormat::support),
                        side.number("supportWidth_cm", Range.SUPPORT_WIDTH, 0),
                        side.number("bulge", Range.BULGE, 0))));
    }

    static Node write(Geometry geometry) {
        Node node = Values.object();
        putOutline(node, geometry.outline(), geometry.outline().isNamedRectangle());
        node.put("h_cm", Unit.CM.fromBase(geometry.thickness()));
        Values.putList(node, "openings", geometry.openings(), GeometryFormat::write);
        Values.putList(node, "zones", geometry.zones(), GeometryFormat::write);
        Values.putList(node, "columns", geometry.columns(), ColumnFormat::write);
        Values.putList(node, "supports", geometry.supports(), GeometryFormat::write);
        return geometry.corners() == Corners.HELD ? node : node.put("corners", Words.of(geometry.corners()));
    }

    static void putOutline(Node node, Outline outline, boolean byName) {
        if (!byName) {
            Values.putList(node, "outline", outline.sides(), GeometryFormat::write);
            return;
        }
        Node edges = Values.object();
        Node widths = Values.object();
        for (String name : NAMED_SIDES) {
            Side side = outline.sides().get(Outline.RECTANGLE_SIDES.indexOf(name));
            edges.put(name, write(side.support()));
            widths.put(name, Unit.CM.fromBase(side.supportWidth()));
        }
        node.put("lx_m", outline.vertices().get(2).x())
                .put("ly_m", outline.vertices().get(2).y())
                .put("edges", edges);
        if (outline.hasSupportWidths()) {
            node.put("supportWidths_cm", widths);
        }
    }

    private static Node write(Side side) {
        Node vertex = Values.object().put("at_m", Values.pair(side.start())).put("edge", write(side.support()));
        Values.putBulge(vertex, side.bulge());
        return side.supportWidth() == 0 ? vertex : vertex.put("supportWidth_cm", Unit.CM.fromBase(side.supportWidth()));
    }

    private static Opening opening(Fields fields) {
        return new Opening(
                FigureFormat.read(fields.only(FigureFormat.KEYS), "edge"),
                fields.objects(
                        "outline",
                        side -> side.has("edge") ? side.value("edge", GeometryFormat::support) : Support.Plain.FREE));
    }

    private static Zone zone(Fields fields) {
        fields.only(Stream.concat(FigureFormat.KEYS.stream(), Stream.of("h_cm")).toList());
        return new Zone(FigureFormat.read(fields), fields.number("h_cm", Range.THICKNESS));
    }

    static Node write(Opening opening) {
        Node node = Values.object();
        if (opening.edges().isEmpty()) {
            return FigureFormat.put(node, opening.figure());
        }
        List<Curve> sides = opening.figure().loop().curves();
        Values.putList(
                node,
                "outline",
                IntStream.range(0, sides.size()).boxed().toList(),
                i -> FigureFormat.vertex(sides.get(i)).put("edge", write(opening.edge(i))));
        return node;
    }

    static Node write(Zone zone) {
        return FigureFormat.put(Values.object(), zone.figure()).put("h_cm", Unit.CM.fromBase(zone.thickness()));
    }

    static Node write(InnerSupport inner) {
        return Values.putEnds(Values.object(), inner.line()).put("edge", write(inner.support()));
    }

    static Node write(Support support) {
        if (support instanceof Support.Spring spring) {
            return Values.object().put("type", "spring").put("k_kNm_rad_m", spring.stiffness());
        }
        if (support instanceof Support.Beam beam) {
            return Values.object()
                    .put("type", "beam")
                    .put("EI_kNm2", beam.bending())
                    .put("GJ_kNm2", beam.torsion());
        }
        if (support instanceof Support.BeamSection section) {
            Node node = Values.object()
                    .put("type", "beam")
                    .put("width_cm", Unit.CM.fromBase(section.width()))
                    .put("depth_cm", Unit.CM.fromBase(section.depth()))
                    .put("torsionShare", section.torsionShare());
            return section.selfWeight() || section.flange()
                    ? node.put("selfWeight", section.selfWeight()).put("flange", section.flange())
                    : node;
        }
        return Node.of(Words.of((Support.Plain) support));
    }

    private static Outline rectangle(Fields fields) {
        double lx = fields.number("lx_m", Range.SPAN);
        double ly = fields.number("ly_m", Range.SPAN);
        List<Support> edges = fields.value("edges", GeometryFormat::edges);
        List<Double> widths = fields.object(
                "supportWidths_cm",
                each -> Outline.RECTANGLE_SIDES.stream()
                        .map(name -> each.only(NAMED_SIDES).number(name, Range.SUPPORT_WIDTH, 0))
                        .toList(),
                List.of(0.0, 0.0, 0.0, 0.0));
        List<Side> sides = Outline.rectangle(lx, ly, edges).sides();
        return new Outline(IntStream.range(0, 4)
                .mapToObj(i -> new Side(sides.get(i).start(), sides.get(i).support(), widths.get(i)))
                .toList());
    }

    /** Left, right, bottom and top, by name or as four letters. */
    private static List<Support> edges(Node node) {
        if (node.scalar instanceof String letters) {
            return Outline.edgesOf(letters);
        }
        Fields named = new Fields(node).only(NAMED_SIDES);
        return NAMED_SIDES.stream()
                .map(name -> named.value(name, GeometryFormat::support))
                .toList();
    }

    private static Support support(Node node) {
        if (node.members == null) {
            return Fields.word(node, List.of(Support.Plain.values()), Words::of);
        }
        Fields fields = new Fields(node);
        String type = fields.value(
                "type",
                word -> Fields.word(word, List.of("spring", "beam", "simple", "clamped", "free"), String::valueOf));
        if (type.equals("spring")) {
            return new Support.Spring(fields.only("type", "k_kNm_rad_m").number("k_kNm_rad_m", Range.SPRING));
        }
        if (!type.equals("beam")) {
            return fields.only("type").word("type", Support.Plain.class);
        }
        if (fields.has("width_cm") || fields.has("depth_cm")) {
            fields.only("type", "width_cm", "depth_cm", "torsionShare", "selfWeight", "flange");
            return new Support.BeamSection(
                    fields.number("width_cm", Range.SECTION),
                    fields.number("depth_cm", Range.SECTION),
                    fields.number("torsionShare", Range.SHARE, Support.BeamSection.USUAL_TORSION_SHARE),
                    fields.flag("selfWeight", false),
                    fields.flag("flange", false));
        }
        fields.only("type", "EI_kNm2", "GJ_kNm2", "width_cm", "depth_cm");
        return new Support.Beam(
                fields.number("EI_kNm2", Range.BENDING_STIFFNESS),
                fields.number("GJ_kNm2", Range.TORSION_STIFFNESS, 0));
    }
}
