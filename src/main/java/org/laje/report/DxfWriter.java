package org.laje.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.laje.drawing.Drawing;
import org.laje.drawing.Palette;
import org.laje.drawing.PlanDrawing;
import org.laje.drawing.Shape;
import org.laje.model.Point;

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
            3);

    private final StringBuilder entities = new StringBuilder();
    private final Map<String, Integer> layers = new TreeMap<>();

    /** Fills that only serve as a ground are left out; the others become their outlines. */
    void add(PlanDrawing plan, Point shift, String barLayer, Palette palette) {
        UnaryOperator<Point> place = page -> plan.frame().toPlan(page).plus(shift);
        Drawing.Layer layer = Drawing.Layer.GROUND;
        List<Shape> shapes = plan.drawing().shapes();
        for (int k = 0; k < shapes.size(); k++) {
            layer = plan.drawing().layers().getOrDefault(k, layer);
            String name =
                    layer == Drawing.Layer.BARS ? barLayer : layer == Drawing.Layer.GROUND ? "LEGEND" : layer.name();
            layers.put(name, COLOURS.getOrDefault(layer, 7));
            Shape shape = shapes.get(k);
            if (shape instanceof Shape.Lines lines && !lines.pen().colour().equals(palette.paper())) {
                lines.paths()
                        .forEach(path -> polyline(name, path.stream().map(place).toList(), false));
            } else if (shape instanceof Shape.Area area
                    && !area.colour().equals(palette.paper())
                    && layer != Drawing.Layer.GROUND) {
                area.loops()
                        .forEach(loop -> polyline(name, loop.stream().map(place).toList(), true));
            } else if (shape instanceof Shape.Caption caption) {
                text(
                        name,
                        caption.text(),
                        place.apply(caption.at()),
                        CAPITAL * caption.style().size() / plan.frame().scale(),
                        caption.upright());
            }
        }
    }

    String finish() {
        StringBuilder dxf = new StringBuilder();
        put(dxf, 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$INSUNITS", 70, 6, 0, "ENDSEC");
        put(dxf, 0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1);
        put(dxf, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0.0, 0, "ENDTAB");
        put(dxf, 0, "TABLE", 2, "LAYER", 70, layers.size());
        layers.forEach((name, colour) -> put(dxf, 0, "LAYER", 2, name, 70, 0, 62, colour, 6, "CONTINUOUS"));
        put(dxf, 0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
        put(dxf.append(entities), 0, "ENDSEC", 0, "EOF");
        return dxf.toString();
    }

    private void polyline(String layer, List<Point> points, boolean closed) {
        put(entities, 0, "POLYLINE", 8, layer, 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, closed ? 1 : 0);
        points.forEach(point -> put(entities, 0, "VERTEX", 8, layer, 10, point.x(), 20, point.y()));
        put(entities, 0, "SEQEND", 8, layer);
    }

    private void text(String layer, String text, Point at, double height, boolean upright) {
        put(
                entities,
                0,
                "TEXT",
                8,
                layer,
                10,
                at.x(),
                20,
                at.y(),
                40,
                height,
                1,
                escaped(text),
                50,
                upright ? 90.0 : 0.0);
    }

    /** In DXF, "%%", "^" and a backslash start codes, and a line break would start a new value. */
    private static String escaped(String text) {
        StringBuilder ascii = new StringBuilder();
        text.replace("%%", "%%%%%%")
                .replace("^", "^ ")
                .replace("∅", "%%c")
                .chars()
                .forEach(letter -> ascii.append(
                        Character.isISOControl(letter)
                                ? " "
                                : letter > '~' || letter == '\\'
                                        ? String.format(Locale.ROOT, "\\U+%04X", letter)
                                        : Character.toString(letter)));
        return ascii.toString();
    }

    private static void put(StringBuilder out, Object... codesAndValues) {
        for (Object item : codesAndValues) {
            out.append(item instanceof Double number ? String.format(Locale.ROOT, "%.5f", number) : item)
                    .append("\r\n");
        }
    }
}
