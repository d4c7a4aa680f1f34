package org.laje.drawing.plan;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.Layout;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.mesh.Piece;

/** The drawing of one layer's welded mesh: each piece as a rectangle with a diagonal and its label, and the laps shaded. */
public final class PanelPlan {
    /** Where a label may lie along its diagonal, best first. */
    private static final List<Double> SHARES = List.of(0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8);

    private final Plan plan;
    private final Sketch sketch;
    private final Schedule schedule;

    private PanelPlan(Plan plan, Schedule schedule) {
        this.plan = plan;
        this.sketch = plan.sketch;
        this.schedule = schedule;
    }

    public static PlanDrawing draw(
            Layout layout, Schedule schedule, BarSet.Plan kind, Medium medium, Viewport viewport) {
        List<Piece> pieces = schedule.meshes().on(kind);
        Box bounds = layout.region().bounds();
        double overhang = pieces.stream()
                .flatMap(piece -> piece.figure(schedule.axes()).bounds().corners().stream())
                .mapToDouble(bounds::distanceTo)
                .max()
                .orElse(0);
        double scale = Math.min(viewport.width() / bounds.width(), viewport.height() / bounds.height());
        Sketch sketch = new Sketch(medium);
        Plan plan = new Plan(
                sketch,
                layout,
                List.of(),
                viewport,
                new Plan.Margins(Math.min(40, 0.7 * overhang * scale / sketch.unit(1)), 0),
                List.of());
        plan.fillConcrete();
        PanelPlan mesh = new PanelPlan(plan, schedule);
        sketch.on(Drawing.Layer.BARS);
        mesh.laps(pieces);
        plan.drawStructure();
        sketch.on(Drawing.Layer.BARS);
        List<Segment> diagonals = pieces.stream().map(mesh::draw).toList();
        sketch.on(Drawing.Layer.LABELS);
        IntStream.range(0, pieces.size()).forEach(k -> mesh.label(pieces.get(k), diagonals.get(k)));
        return plan.finish();
    }

    private void laps(List<Piece> pieces) {
        for (int k = 0; k < pieces.size(); k++) {
            Piece piece = pieces.get(k);
            pieces.subList(0, k).stream()
                    .filter(other -> other.fabric().equals(piece.fabric()))
                    .flatMap(other -> other.places().intersection(piece.places()).stream())
                    .forEach(lap -> shade(schedule.axes().figure(piece.fabric().axis(), lap)));
        }
    }

    /** In tiles, since an opening may pierce it. */
    private void shade(Figure lap) {
        plan.layout
                .region()
                .within(lap)
                .tiles()
                .forEach(tile -> sketch.fill(
                        sketch.medium()
                                .palette()
                                .accent()
                                .toward(sketch.medium().palette().paper(), 0.75),
                        onPage(tile.loops().get(0))));
    }

    /** Returns its diagonal on the page, or the longest stretch of that which a trimmed piece keeps. */
    private Segment draw(Piece piece) {
        Figure figure = piece.figure(schedule.axes());
        Pen pen = sketch.pen(sketch.medium().palette().accent(), 1.1);
        Region slab = plan.layout.region();
        List<Point> corners = piece.places().corners().stream()
                .map(place -> schedule.axes().point(piece.fabric().axis(), place))
                .toList();
        Curve diagonal = new Segment(corners.get(0), corners.get(2));
        if (piece.trimmed()) {
            Region kept = slab.within(figure);
            kept.loops().forEach(loop -> sketch.loop(pen, onPage(loop)));
            diagonal = Stream.of(diagonal, new Segment(corners.get(1), corners.get(3)))
                    .flatMap(line -> kept.stretchesOf(line).stream())
                    .max(Comparator.comparingDouble(Curve::length))
                    .orElse(diagonal);
        } else {
            sketch.loop(pen, onPage(figure.loop()));
        }
        Segment line = plan.frame.toPage(diagonal).chord();
        sketch.line(sketch.pen(sketch.medium().palette().accent(), 0.5), line);
        return line;
    }

    /** Beside the diagonal; failing that off it with a leader; and at worst its position alone. */
    private void label(Piece piece, Segment diagonal) {
        TextStyle style = sketch.medium().small().in(sketch.medium().palette().ink());
        String name = schedule.meshes().name(piece);
        String text =
                name + " - " + piece.fabric().type().designation() + " - " + piece.width() + " × " + piece.length();
        boolean done = sketch.medium().width(text, style) < diagonal.length()
                && SHARES.stream()
                        .anyMatch(share -> DoubleStream.of(-7, 7)
                                .anyMatch(aside -> plan.callouts
                                        .turned(
                                                text,
                                                diagonal.at(share)
                                                        .plus(diagonal.direction()
                                                                .left()
                                                                .times(sketch.unit(aside))),
                                                diagonal.direction(),
                                                style)
                                        .isPresent()));
        if (!done && !plan.callouts.clearOf(text, diagonal.at(0.5), style)) {
            plan.callouts.add(name, diagonal.at(0.5), plan.onPage().centre(), style);
        }
    }

    private List<Point> onPage(Loop loop) {
        return loop.polygon().stream().map(point -> plan.frame.toPage(point)).toList();
    }
}
