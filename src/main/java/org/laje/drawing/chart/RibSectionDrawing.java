package org.laje.drawing.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.drawing.Colour;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.LatticeType;
import org.laje.model.system.Products;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.text.Unit;

/** A dimensioned section across two ribs or joists, to scale, with the filler between them. */
public final class RibSectionDrawing {
    /** The slab drawn beyond each rib's axis, as a share of the spacing. */
    private static final double OVERHANG = 0.3;

    /** The greatest depth, as a share of the drawing's width. */
    private static final double TALLEST = 0.2;

    private static final double BASE = FloorSystem.Joists.BASE_THICKNESS;
    private static final double LATTICE_COVER = 0.015;

    private final Sketch sketch;
    private final Palette palette;
    private final TextStyle style;
    private final Profile profile;
    private final Rib rib;
    private final FloorSystem.@Nullable Joists joists;
    private final double overhang;
    private final double scale;
    private final Point origin;

    private RibSectionDrawing(FloorSystem system, double thickness, Axis along, Medium medium, double width) {
        this.sketch = new Sketch(medium);
        this.palette = medium.palette();
        this.style = medium.small().in(palette.ink());
        this.profile = system.profile(thickness);
        this.rib = profile.rib(along);
        this.joists = system instanceof FloorSystem.Joists precast ? precast : null;
        double widest = Math.max(rib.topWidth(), system.pitch());
        this.overhang = Math.max(OVERHANG * rib.spacing(), widest / 2 + 0.1 * rib.spacing());
        double left = medium.width(label("h", thickness), style) + sketch.unit(13);
        double right = medium.width(label("hf", profile.flange()), style) + sketch.unit(13);
        double room = Math.max(sketch.unit(20), width - left - right);
        this.scale = Math.min(room / (rib.spacing() + 2 * overhang), TALLEST * width / thickness);
        this.origin = new Point(left + (room - scale * rib.spacing()) / 2, sketch.unit(19));
    }

    /** Across the ribs that run {@code along} an axis; throws if none do. Its figures are in centimetres. */
    public static Drawing draw(FloorSystem system, double thickness, Axis along, Medium medium, double width) {
        RibSectionDrawing section = new RibSectionDrawing(system, thickness, along, medium, width);
        section.drawFiller();
        section.drawConcrete();
        section.drawDimensions();
        return section.sketch.finish(width, section.at(0, thickness).y() + section.sketch.unit(20));
    }

    /** It is drawn right across, and the ribs then cover it. */
    private void drawFiller() {
        if (profile.filler() == 0) {
            return;
        }
        Box block = Box.between(at(-overhang, profile.flange()), at(rib.spacing() + overhang, profile.thickness()));
        boolean ceramic = Products.Filler.Material.byWeight(profile.filler()) == Products.Filler.Material.CERAMIC;
        Colour hue = ceramic ? Colour.perceptual(0.66, 0.14, 50) : palette.accent();
        sketch.fill(hue.toward(palette.paper(), ceramic ? 0.8 : 0.92), block.corners());
        int rows = (int) Math.max(1, Math.round(block.height() / sketch.unit(ceramic ? 13 : 7)));
        double cell = block.height() / rows;
        double step = Math.max(cell, sketch.unit(5));
        double middle = block.centre().x();
        int each = (int) (block.width() / 2 / step);
        for (int column = -each; column < each; column++) {
            for (int row = 0; row < rows; row++) {
                Point centre = new Point(middle + (column + 0.5) * step, block.y0() + (row + 0.5) * cell);
                if (!ceramic) {
                    sketch.fill(hue.toward(palette.paper(), 0.45), Sketch.circle(centre, sketch.unit(0.55)));
                } else if (isClearOfRibs(centre, 0.45 * cell)) {
                    List<Point> hole =
                            Box.between(centre, centre).grown(0.33 * cell).corners();
                    sketch.fill(palette.paper(), hole);
                    sketch.loop(sketch.pen(hue, 0.4), hole);
                }
            }
        }
        sketch.line(sketch.pen(palette.muted(), 0.5), new Point(block.x0(), block.y1()), block.high());
    }

    private boolean isClearOfRibs(Point page, double margin) {
        double half = scale * Math.max(rib.width(), rib.topWidth()) / 2 + margin;
        return axes().stream().allMatch(axis -> Math.abs(page.x() - at(axis, 0).x()) > half);
    }

    private void drawConcrete() {
        double end = rib.spacing() + overhang;
        List<Point> soffit = new ArrayList<>(List.of(at(-overhang, profile.flange())));
        for (double axis : axes()) {
            soffit.addAll(List.of(
                    at(axis - rib.topWidth() / 2, profile.flange()),
                    at(axis - rib.width() / 2, profile.thickness()),
                    at(axis + rib.width() / 2, profile.thickness()),
                    at(axis + rib.topWidth() / 2, profile.flange())));
        }
        soffit.add(at(end, profile.flange()));
        List<Point> top = List.of(at(end, 0), at(-overhang, 0));
        sketch.fill(palette.rule(), Stream.concat(soffit.stream(), top.stream()).toList());
        sketch.line(outline(), soffit);
        sketch.line(outline(), top);
        if (joists != null) {
            for (double axis : axes()) {
                drawJoist(joists, axis);
            }
        }
    }

    private void drawJoist(FloorSystem.Joists joist, double axis) {
        double h = profile.thickness();
        List<Point> base = Box.between(
                        at(axis - joist.base() / 2, Math.max(profile.flange(), h - BASE)),
                        at(axis + joist.base() / 2, h))
                .corners();
        sketch.fill(palette.ink().toward(palette.paper(), 0.58), base);
        sketch.loop(outline(), base);
        LatticeType lattice = joist.lattice();
        // One that the program will choose is drawn as high as the filler.
        double height = Math.min(lattice == null ? profile.stem() : lattice.height(), h - LATTICE_COVER);
        double foot = Math.min(0.04, 0.4 * rib.width());
        List<Point> wires = List.of(
                at(axis - foot, h - LATTICE_COVER),
                at(axis, h - LATTICE_COVER - height),
                at(axis + foot, h - LATTICE_COVER));
        sketch.line(outline(), wires);
        wires.forEach(wire -> sketch.fill(palette.ink(), Sketch.circle(wire, sketch.unit(1.2))));
    }

    private void drawDimensions() {
        double h = profile.thickness();
        double s = rib.spacing();
        Point up = new Point(0, -sketch.unit(6));
        Point down = up.times(-1);
        Point out = new Point(sketch.unit(6), 0);
        Point above = measure(at(0, 0), at(s, 0), up);
        sketch.text(label("s", s), above.plus(up), Sketch.Align.CENTRE, style);
        Point left = measure(at(-overhang, 0), at(-overhang, h), out.times(-1));
        sketch.text(label("h", h), left.minus(out.times(0.7)), Sketch.Align.RIGHT, style);
        Point right = measure(at(s + overhang, 0), at(s + overhang, profile.flange()), out);
        sketch.text(label("hf", profile.flange()), right.plus(out.times(0.7)), Sketch.Align.LEFT, style);
        Point below =
                measure(at(-rib.width() / 2, h), at(rib.width() / 2, h), down).plus(down.times(1.3));
        Box first = sketch.text(label("bw", rib.width()), below, Sketch.Align.CENTRE, style);
        double second = joists == null ? rib.topWidth() : joists.base();
        if (second != rib.width()) {
            if (joists == null) {
                Stream.of(s - second / 2, s + second / 2)
                        .forEach(x -> sketch.line(fine(), at(x, profile.flange()), at(x, h)));
            }
            Point under =
                    measure(at(s - second / 2, h), at(s + second / 2, h), down).plus(down.times(1.3));
            String name = joists == null ? "bs" : sketch.medium().language().text("key.joistBase");
            String text = label(name, second);
            double start = Math.max(
                    first.x1() + sketch.unit(8), under.x() - sketch.medium().width(text, style) / 2);
            sketch.text(text, new Point(start, under.y()), Sketch.Align.LEFT, style);
        }
        sketch.text(
                "(" + Unit.CM.symbol() + ")",
                new Point(right.x() + sketch.unit(4), above.y() + up.y()),
                Sketch.Align.LEFT,
                sketch.medium().small());
    }

    /** A dimension line set off from two points. Returns its middle. */
    private Point measure(Point from, Point to, Point offset) {
        Point tick = new Point(sketch.unit(1.6), -sketch.unit(1.6));
        for (Point point : List.of(from, to)) {
            Point end = point.plus(offset);
            sketch.line(fine(), point.plus(offset.times(0.25)), point.plus(offset.times(1.3)));
            sketch.line(outline(), end.minus(tick), end.plus(tick));
        }
        sketch.line(fine(), from.plus(offset), to.plus(offset));
        return from.plus(to).times(0.5).plus(offset);
    }

    private String label(String symbol, double length) {
        return symbol + " = " + sketch.medium().language().number(Unit.CM.fromBase(length));
    }

    private List<Double> axes() {
        return List.of(0.0, rib.spacing());
    }

    /** From the first rib's axis, and down from the top. */
    private Point at(double across, double depth) {
        return origin.plus(new Point(across, depth).times(scale));
    }

    private Pen outline() {
        return sketch.pen(palette.ink(), 0.7);
    }

    private Pen fine() {
        return sketch.pen(palette.muted(), 0.4);
    }
}
