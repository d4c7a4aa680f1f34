package org.laje.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.laje.drawing.Drawing;
import org.laje.drawing.Palette;
import org.laje.drawing.Shape;
import org.laje.drawing.plan.PlanDrawing;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;

/** Writes plans as DXF release 12, which every CAD program reads, at one unit to the metre. */
final class DxfWriter {
    /** DXF sizes text by its capitals, which are about this share of the font's size. */
    private static final double CAPITAL = 0.7;

    private static final Map<Drawing.Layer, Integer> COLOURS = Map.of(
            Drawing.Layer.SUPPORTS,
            4,
            Drawing.Layer.LOADS,
            6,
            Drawing.Layer.DIMENSIONS,
            8,
            Drawing.Layer.BARS,
            1,
            Drawing.Layer.COLUMNS,
            3,
            Drawing.Layer.ZONES,
            2,
            Drawing.Layer.JOISTS,
            5,
            Drawing.Layer.MOULDS,
            5,
            Drawing.Layer.RIBS,
            9,
            Drawing.Layer.PROPS,
            6);

    private final StringBuilder entities = new StringBuilder();
    private final Map<String, Integer> layers = new TreeMap<>();
    private final List<Point> corners = new ArrayList<>();

    /** Fills that only serve as a ground are left out; the others become their outlines. */
    void add(PlanDrawing plan, Point shift, String barLayer, Palette palette) {
        UnaryOperator<Point> place = page -> plan.frame().toPlan(page).plus(shift);
        List<Drawing.Layer> layerOfEach = plan.drawing().layerOfEach();
        List<Shape> shapes = plan.drawing().shapes();
        corners.add(place.apply(new Point(0, 0)));
        corners.add(place.apply(new Point(plan.drawing().width(), plan.drawing().height())));
        for (int k = 0; k < shapes.size(); k++) {
            Drawing.Layer layer = layerOfEach.get(k);
            String name =
                    layer == Drawing.Layer.BARS ? barLayer : layer == Drawing.Layer.GROUND ? "LEGEND" : layer.name();
            layers.put(name, COLOURS.getOrDefault(layer, 7));
            Shape shape = shapes.get(k);
            if (shape instanceof Shape.Lines lines && !lines.pen().colour().equals(palette.paper())) {
                lines.paths()
                        .forEach(path -> polyline(
                                name,
                                path.stream().map(place).toList(),
                                false,
                                !lines.pen().dashes().isEmpty()));
            } else if (shape instanceof Shape.Area area
                    && !area.colour().equals(palette.paper())
                    && layer != Drawing.Layer.GROUND
                    && layer != Drawing.Layer.LABELS) {
                for (List<Point> loop : area.loops()) {
                    List<Point> points = loop.stream().map(place).toList();
                    if (layer == Drawing.Layer.COLUMNS && points.size() > 4) {
                        circle(name, Box.holding(points));
                    } else {
                        polyline(name, points, true, false);
                    }
                }
            } else if (shape instanceof Shape.Caption caption) {
                text(
                        name,
                        caption.text(),
                        place.apply(caption.at()),
                        CAPITAL * caption.style().size() / plan.frame().scale(),
                        caption.degrees());
            }
        }
    }

    String finish() {
        StringBuilder dxf = new StringBuilder();
        put(dxf, 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$INSUNITS", 70, 6, 0, "ENDSEC");
        put(dxf, 0, "SECTION", 2, "TABLES");
        openingView(dxf);
        put(dxf, 0, "TABLE", 2, "LTYPE", 70, 2);
        put(dxf, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0.0);
        put(dxf, 0, "LTYPE", 2, "DASHED", 70, 0, 3, "Dashed", 72, 65, 73, 2, 40, 0.15, 49, 0.1, 49, -0.05);
        put(dxf, 0, "ENDTAB", 0, "TABLE", 2, "STYLE", 70, 1);
        // CAD's own default font lacks Greek, and is wider than the room left for the labels.
        put(dxf, 0, "STYLE", 2, "STANDARD", 70, 0, 40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, 0.1, 3, "arial.ttf");
        put(dxf, 0, "ENDTAB");
        put(dxf, 0, "TABLE", 2, "LAYER", 70, layers.size());
        layers.forEach((name, colour) -> put(dxf, 0, "LAYER", 2, name, 70, 0, 62, colour, 6, "CONTINUOUS"));
        put(dxf, 0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
        put(dxf.append(entities), 0, "ENDSEC", 0, "EOF");
        return dxf.toString();
    }

    /** Without it a CAD program opens on its default view, in which a slab is a speck. */
    private void openingView(StringBuilder dxf) {
        DoubleSummaryStatistics x = corners.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = corners.stream().mapToDouble(Point::y).summaryStatistics();
        double height = y.getMax() - y.getMin();
        put(dxf, 0, "TABLE", 2, "VPORT", 70, 1, 0, "VPORT", 2, "*ACTIVE", 70, 0, 10, 0.0, 20, 0.0, 11, 1.0, 21, 1.0);
        put(dxf, 12, (x.getMin() + x.getMax()) / 2, 22, (y.getMin() + y.getMax()) / 2);
        put(dxf, 16, 0.0, 26, 0.0, 36, 1.0, 40, height, 41, (x.getMax() - x.getMin()) / height, 0, "ENDTAB");
    }

    private void polyline(String layer, List<Point> points, boolean closed, boolean dashed) {
        put(entities, 0, "POLYLINE", 8, layer, 6, dashed ? "DASHED" : "BYLAYER");
        put(entities, 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, closed ? 1 : 0);
        Optional<Curve> arc = closed ? Optional.empty() : arcThrough(points);
        if (arc.isPresent()) {
            vertex(layer, arc.get().from());
            put(entities, 42, String.format(Locale.ROOT, "%.9f", arc.get().bulge()));
            vertex(layer, arc.get().to());
        } else {
            points.forEach(point -> vertex(layer, point));
        }
        put(entities, 0, "SEQEND", 8, layer);
    }

    private void circle(String layer, Box bounds) {
        put(
                entities,
                0,
                "CIRCLE",
                8,
                layer,
                10,
                bounds.centre().x(),
                20,
                bounds.centre().y(),
                40,
                bounds.width() / 2);
    }

    private void vertex(String layer, Point at) {
        put(entities, 0, "VERTEX", 8, layer, 10, at.x(), 20, at.y());
    }

    /** The arc of which a path is the chords: a drawing has only straight lines, but CAD wants the arc. */
    private static Optional<Curve> arcThrough(List<Point> path) {
        int last = path.size() - 1;
        if (last < 2 || path.get(0).coincides(path.get(last))) {
            return Optional.empty();
        }
        return Optional.of(Curve.through(path.get(0), path.get(last / 2), path.get(last)))
                .filter(arc -> arc.chords().size() == last && path.stream().allMatch(arc::contains));
    }

    private void text(String layer, String text, Point at, double height, double degrees) {
        put(entities, 0, "TEXT", 8, layer, 10, at.x(), 20, at.y(), 40, height, 1, escaped(text), 50, degrees);
    }

    /** In DXF, "%%", "^" and a backslash start codes, and a line break would start a new value. */
    private static String escaped(String text) {
        return text.replaceAll("%(?=[%∅])|(?<=%)%", "%%%")
                .replace("^", "^ ")
                .replace("∅", "%%c")
                .codePoints()
                .mapToObj(DxfWriter::ascii)
                .collect(Collectors.joining());
    }

    /** DXF's escape has four digits; a letter that needs more is named, as on the sheet. */
    private static String ascii(int letter) {
        if (Character.isISOControl(letter)) {
            return " ";
        }
        if (letter <= '~' && letter != '\\') {
            return Character.toString(letter);
        }
        return Character.isBmpCodePoint(letter)
                ? String.format(Locale.ROOT, "\\U+%04X", letter)
                : String.format(Locale.ROOT, "[U+%X]", letter);
    }

    private static void put(StringBuilder out, Object... codesAndValues) {
        for (Object item : codesAndValues) {
            out.append(item instanceof Double number ? String.format(Locale.ROOT, "%.5f", number) : item)
                    .append("\r\n");
        }
    }
}
