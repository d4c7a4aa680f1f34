package org.laje.drawing.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.laje.drawing.Callouts;
import org.laje.drawing.ColourScale;
import org.laje.drawing.Drawing;
import org.laje.drawing.Pen;
import org.laje.drawing.ScalarField;
import org.laje.drawing.Shape;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.geometry.Arc;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Circle;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.limits.Size;
import org.laje.model.structure.Column;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Outline;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;

/** A dimensioned plan that other figures draw on: first their ground, then {@link #drawStructure}, then their marks. */
public final class Plan {
    private static final double GAP = 9;
    private static final double KEY_ROW = 14;
    /** With more sides than this, a short one has its number only if that is a multiple of five. */
    private static final int FEW_SIDES = 12;

    public final Sketch sketch;
    public final Layout layout;
    public final PlanFrame frame;
    public final Callouts callouts;

    private final DimensionChains chains;
    private final SideDimensions sideDimensions;
    private final List<Dimension> dimensions = new ArrayList<>();
    private final ZoneMarks zones;
    private final RibMarks ribs;
    private final boolean tinted;
    private final List<? extends Curve> lifted;
    private final double border;
    private final double width;
    private final double height;
    private final PlanKey key;

    /**
     * The room round the slab.
     *
     * @param border kept free on all sides, in a sketch's units
     * @param right kept free on the right, in page units
     */
    public record Margins(double border, double right) {}

    /** For a figure that fills the concrete with {@link #fillConcrete}. */
    public Plan(
            Sketch sketch,
            Layout layout,
            List<? extends Curve> lifted,
            Viewport viewport,
            Margins margins,
            List<PlanKey.Item> extraKey) {
        this(sketch, layout, lifted, viewport, margins, extraKey, true);
    }

    /** For a figure that covers the concrete with a field, whose legend stands at the right. */
    public static Plan under(
            ScalarField field,
            Sketch sketch,
            Layout layout,
            List<? extends Curve> lifted,
            Viewport viewport,
            List<PlanKey.Item> extraKey) {
        return new Plan(
                sketch, layout, lifted, viewport, new Margins(0, field.scale().legendWidth(sketch)), extraKey, false);
    }

    private Plan(
            Sketch sketch,
            Layout layout,
            List<? extends Curve> lifted,
            Viewport viewport,
            Margins margins,
            List<PlanKey.Item> extraKey,
            boolean tinted) {
        this.sketch = sketch;
        this.layout = layout;
        this.lifted = lifted;
        this.tinted = tinted;
        this.sideDimensions = new SideDimensions(layout);
        this.border = GAP + margins.border() + sideDimensions.depth();
        this.width = viewport.width();
        this.chains = new DimensionChains(layout);
        this.zones = new ZoneMarks(sketch, layout);
        this.ribs = new RibMarks(sketch, layout);
        this.key = new PlanKey(
                sketch,
                symbols(),
                Stream.of(zones.key(tinted), ribs.key(), extraKey)
                        .flatMap(List::stream)
                        .toList(),
                width);
        double left = sketch.unit(border + chains.depth(Axis.Y));
        double top = sketch.unit(border + 8);
        double right = width - margins.right() - sketch.unit(border + 8);
        double below = sketch.unit(border + chains.depth(Axis.X) + 4 + KEY_ROW * key.rows());
        Box bounds = layout.region().bounds();
        double natural = Math.max(sketch.unit(150), top + (right - left) * bounds.height() / bounds.width() + below);
        this.height = viewport.mayShrink() ? Math.min(viewport.height(), natural) : viewport.height();
        this.frame = viewport.view().apply(PlanFrame.fitting(bounds, new Box(left, top, right, height - below)));
        this.callouts = new Callouts(
                sketch, new Box(1, 1, width - margins.right(), height - sketch.unit(KEY_ROW * key.rows())));
    }

    /** The slab's bounds on the page. */
    public Box onPage() {
        return frame.toPage(layout.region().bounds());
    }

    public void fillConcrete() {
        sketch.add(new Shape.Area(
                frame.toPage(layout.region()), sketch.medium().palette().tint()));
        zones.fill(frame);
    }

    /** Zones, openings, supports, columns, dimensions and axes. */
    public void drawStructure() {
        if (!layout.specialParts().isEmpty()) {
            sketch.on(Drawing.Layer.ZONES);
            zones.drawSteps(frame, callouts);
            ribs.drawBands(frame);
        }
        sketch.on(Drawing.Layer.OUTLINE);
        layout.openings().forEach(this::crossOut);
        for (Curve edge : layout.region().edges()) {
            Curve page = frame.toPage(edge instanceof Segment line ? line.ascending() : edge);
            SupportSymbol.FREE.draw(sketch, page, new Point(0, 0));
            callouts.avoid(page);
        }
        sketch.on(Drawing.Layer.SUPPORTS);
        layout.lines().forEach(line -> symbolOf(line).draw(sketch, frame.toPage(line.curve()), outward(line.curve())));
        lifted.forEach(stretch -> SupportSymbol.LIFTED.draw(sketch, frame.toPage(stretch), outward(stretch)));
        layout.lines().forEach(line -> callouts.avoid(frame.toPage(line.curve())));
        sketch.on(Drawing.Layer.COLUMNS);
        layout.columns().forEach(this::drawColumn);
        sketch.on(Drawing.Layer.DIMENSIONS);
        dimensions.addAll(chains.draw(sketch, frame, border, callouts));
        dimensions.addAll(sideDimensions.draw(sketch, frame, border - sideDimensions.depth(), !tinted, callouts));
        drawAxes();
        sketch.on(Drawing.Layer.LABELS);
    }

    /** Numbers the sides of an outline that has no names for them, the columns and the zones, and marks the ribs. */
    public void drawNumbers() {
        TextStyle style = sketch.medium().small();
        Outline outline = layout.outline();
        for (int side = 0; !layout.hasNamedSides() && side < outline.sides().size(); side++) {
            Curve page = frame.toPage(outline.curve(side));
            if (outline.sides().size() > FEW_SIDES
                    && page.length() < sketch.unit(24)
                    && side > 0
                    && (side + 1) % 5 != 0) {
                continue;
            }
            Point middle = page.at(0.5);
            callouts.add(
                    String.valueOf(side + 1),
                    middle,
                    middle.minus(PlanFrame.turned(outline.outward(side)).times(100)),
                    style);
        }
        for (int i = 0; i < layout.columns().size(); i++) {
            callouts.add("P" + (i + 1), frame.toPage(layout.columns().get(i).at()), onPage().centre(), style);
        }
        zones.label(frame, callouts);
        ribs.label(frame, callouts);
    }

    /** The unit vector out of the slab across the middle of a line, on the page; zero for a line inside. */
    public Point outward(Curve line) {
        if (line instanceof Arc) {
            // Only an edge can be curved, and a lifted stretch follows it less exactly than asEdge asks.
            Point middle = line.at(0.5);
            Curve edge = Collections.min(
                    layout.region().edges(), Comparator.comparingDouble(near -> near.distanceTo(middle)));
            return PlanFrame.turned(edge.tangent(edge.shareOf(middle)).left().times(-1));
        }
        return layout.region()
                .asEdge(line)
                .map(edge -> PlanFrame.turned(edge.straight().right()))
                .orElse(new Point(0, 0));
    }

    /** A line on the page, moved so many units into the slab if it lies on an edge. */
    public Curve inset(Curve line, double units) {
        Curve page = frame.toPage(line);
        return page.beside(
                -sketch.unit(units) * Math.signum(page.tangent(0.5).left().dot(outward(line))));
    }

    /** With a field's legend at the right. */
    public PlanDrawing finish(ScalarField field) {
        ColourScale scale = field.scale();
        double x = Math.min(onPage().x1() + sketch.unit(24), width - scale.legendWidth(sketch));
        sketch.on(Drawing.Layer.GROUND);
        if (x < onPage().x1()) {
            sketch.fill(sketch.medium().palette().paper(), new Box(x - sketch.unit(6), 0, width, height).corners());
        }
        double room = height - sketch.unit(KEY_ROW * (key.rows() - 1));
        scale.drawLegend(sketch, field.symbol(), x, room / 2 - sketch.unit(16), room - sketch.unit(44));
        return finish();
    }

    public PlanDrawing finish() {
        double top = height - sketch.unit(KEY_ROW * key.rows());
        sketch.on(Drawing.Layer.GROUND);
        sketch.fill(sketch.medium().palette().paper(), new Box(0, top, width, height).corners());
        key.draw(top, sketch.unit(KEY_ROW));
        return new PlanDrawing(sketch.finish(width, height), frame, dimensions);
    }

    /** To scale, unless it would be too small to see. A pinned column is only a point, so its mark may be larger. */
    private void drawColumn(Column column) {
        Size size = column.size();
        Point centre = frame.toPage(column.at());
        double least = sketch.unit(column.isMonolithic() ? 1.2 : 3.5);
        Point half = new Point(
                Math.max(least, size == null ? 0 : size.x() * frame.scale() / 2),
                Math.max(least, size == null ? 0 : size.y() * frame.scale() / 2));
        Box box = Box.between(centre.minus(half), centre.plus(half));
        List<Point> outline = column.round() ? Sketch.circle(centre, half.x()) : box.corners();
        sketch.loop(sketch.pen(sketch.medium().palette().paper(), 1), outline);
        sketch.fill(sketch.medium().palette().ink(), outline);
        callouts.reserve(box);
        callouts.avoid(box);
    }

    /** A round opening holds its diameter instead, if there is room. */
    private void crossOut(Figure opening) {
        Box page = frame.toPage(opening.bounds());
        if (opening instanceof Circle && SideDimensions.holdsDiameter(sketch, page)) {
            return;
        }
        if (opening instanceof Box) {
            callouts.avoid(page);
        }
        List<Point> corners = opening.bounds().corners();
        Region hole = opening.region();
        sketch.add(new Shape.Lines(
                Stream.of(new Segment(corners.get(3), corners.get(1)), new Segment(corners.get(2), corners.get(0)))
                        .flatMap(diagonal -> hole.stretchesOf(diagonal).stream())
                        .map(stroke -> Sketch.path(frame.toPage(stroke)))
                        .toList(),
                sketch.pen(sketch.medium().palette().muted(), 0.5)));
    }

    private void drawAxes() {
        Box plan = onPage();
        Point corner = new Point(plan.x0() - sketch.unit(border + 14), plan.y1() + sketch.unit(border + 14));
        Pen pen = sketch.pen(sketch.medium().palette().muted(), 0.6);
        sketch.arrow(pen, corner, corner.plus(new Point(sketch.unit(12), 0)));
        sketch.arrow(pen, corner, corner.plus(new Point(0, -sketch.unit(12))));
        sketch.text(
                "x",
                corner.plus(new Point(sketch.unit(15), 0)),
                Sketch.Align.CENTRE,
                sketch.medium().small());
        sketch.text(
                "y",
                corner.plus(new Point(0, -sketch.unit(17))),
                Sketch.Align.CENTRE,
                sketch.medium().small());
    }

    private SupportSymbol symbolOf(SupportLine line) {
        boolean inner = layout.region().asEdge(line.curve()).isEmpty();
        return inner && line.support() == Support.Plain.SIMPLE ? SupportSymbol.INNER : SupportSymbol.of(line.support());
    }

    private Set<SupportSymbol> symbols() {
        Set<SupportSymbol> symbols = EnumSet.noneOf(SupportSymbol.class);
        layout.lines().forEach(line -> symbols.add(symbolOf(line)));
        if (layout.region().edges().stream().anyMatch(this::isPartlyFree)) {
            symbols.add(SupportSymbol.FREE);
        }
        if (!lifted.isEmpty()) {
            symbols.add(SupportSymbol.LIFTED);
        }
        return symbols;
    }

    private boolean isPartlyFree(Curve edge) {
        return layout.lines().stream()
                        .mapToDouble(line -> edge.lengthAlong(line.curve(), Point.SAME))
                        .sum()
                < 0.999 * edge.length();
    }
}
