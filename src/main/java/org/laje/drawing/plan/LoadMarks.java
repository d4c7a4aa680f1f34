package org.laje.drawing.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laje.drawing.Colour;
import org.laje.drawing.Drawing;
import org.laje.drawing.Pen;
import org.laje.drawing.Shape;
import org.laje.drawing.Sketch;
import org.laje.drawing.TextStyle;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.plate.PlateLoad;
import org.laje.system.Lazy;

/** Draws the loads that have a place on the plan. */
public final class LoadMarks {
    /** Loads often share a line, so each points at another part of it. */
    private static final List<Double> ALONG_LINE = List.of(0.68, 0.86, 0.5);

    private int linesAnchored;
    private static final int ARROWS = 5;

    /** How far inside its rectangle the base of a pressure's profile lies, as a share of the side across it. */
    private static final double RAMP_INSET = 0.2;

    private final Plan plan;
    private final Sketch sketch;
    private final Colour colour;
    private final Lazy<Region> outsideZones;

    public LoadMarks(Plan plan) {
        this.plan = plan;
        this.outsideZones = new Lazy<>(() -> plan.layout.outsideZones().region());
        this.sketch = plan.sketch;
        this.colour = sketch.medium().palette().load();
    }

    /** The marks are thin, so that they hide little of it. A beam's own symbol stands for its weight. */
    public void drawOverField(List<PlateLoad> loads) {
        List<Curve> weighed = plan.layout.lines().stream()
                .filter(line -> line.support() instanceof Support.BeamSection beam && beam.selfWeight())
                .map(SupportLine::curve)
                .collect(Collectors.toCollection(ArrayList::new));
        for (PlateLoad load : loads) {
            boolean ofBeam = (load instanceof PlateLoad.Line line && weighed.remove(line.line()))
                    || (load instanceof PlateLoad.OnArc arc && arc.moment() == 0 && weighed.remove(arc.edge()));
            if (!ofBeam) {
                draw(load, false);
            }
        }
    }

    public void draw(PlateLoad load, boolean bold) {
        sketch.on(Drawing.Layer.LOADS);
        if (load instanceof PlateLoad.Line line) {
            drawLine(line.line(), bold);
        } else if (load instanceof PlateLoad.OnArc onArc) {
            if (onArc.intensity() != 0) {
                drawLine(onArc.edge(), bold);
            }
            drawMoment(onArc.edge(), onArc.moment());
        } else if (load instanceof PlateLoad.Shaped shaped && (bold || !isWeightOfConcrete(shaped))) {
            drawPatch(shaped.area(), bold);
        } else if (load instanceof PlateLoad.Patch patch) {
            drawPatch(loaded(patch), bold);
            if (bold) {
                drawRamp(patch);
            }
        } else if (load instanceof PlateLoad.Force force) {
            Point at = plan.frame.toPage(force.at());
            sketch.dot(at, colour, bold ? 3.5 : 2.2);
            plan.callouts.reserve(at);
        } else if (load instanceof PlateLoad.EdgeMoment moment) {
            drawMoment(moment.edge().line(), moment.moment());
        } else if (bold && load instanceof PlateLoad.Pressure pressure) {
            drawRamp(pressure.on(plan.layout.region().bounds()));
        }
    }

    /** Along a wall that is long enough, where it cannot be taken for its neighbour's; otherwise near the load. */
    void label(PlateLoad load, String text) {
        TextStyle style = sketch.medium().small().in(colour);
        if (load instanceof PlateLoad.Line line
                && fitsAlong(line.line(), sketch.medium().width(text, style))) {
            Axis axis = line.line().nearestAxis();
            Segment beside = plan.frame.toPage(line.line()).moved(axis.point(0, -sketch.unit(1.5)));
            if (plan.callouts.along(
                    plan.callouts.placesOn(beside, List.of(text), style),
                    axis,
                    style,
                    sketch.medium().palette().tint())) {
                return;
            }
        }
        if (load instanceof PlateLoad.Patch || load instanceof PlateLoad.Shaped) {
            plan.callouts.over(text, anchor(load), style);
        } else {
            plan.callouts.add(text, anchor(load), plan.onPage().centre(), style);
        }
    }

    private boolean fitsAlong(Segment line, double width) {
        Point outward = plan.outward(line);
        return line.isAxisParallel() && outward.dot(outward) == 0 && width < 1.3 * line.length() * plan.frame.scale();
    }

    /** Where its label points. */
    private Point anchor(PlateLoad load) {
        if (load instanceof PlateLoad.Line line) {
            return plan.frame.toPage(line.line().at(ALONG_LINE.get(linesAnchored++ % ALONG_LINE.size())));
        }
        if (load instanceof PlateLoad.EdgeMoment moment) {
            return plan.frame.toPage(moment.edge().line().at(0.25));
        }
        if (load instanceof PlateLoad.Force force) {
            return plan.frame.toPage(force.at());
        }
        if (load instanceof PlateLoad.OnArc onArc) {
            return plan.frame.toPage(onArc.edge()
                    .at(onArc.intensity() == 0 ? 0.25 : ALONG_LINE.get(linesAnchored++ % ALONG_LINE.size())));
        }
        if (load instanceof PlateLoad.Shaped shaped) {
            return plan.frame.toPage(ZoneMarks.middleOf(shaped.area()));
        }
        return load instanceof PlateLoad.Patch patch
                ? plan.frame.toPage(ZoneMarks.middleOf(loaded(patch)))
                : rampBase(plan.onPage(), ((PlateLoad.Pressure) load).along()).at(0.5);
    }

    private void drawLine(Curve line, boolean bold) {
        Curve page = plan.inset(line, 3);
        sketch.line(sketch.pen(sketch.medium().palette().paper(), bold ? 4 : 2.6), page);
        sketch.line(sketch.pen(colour, bold ? 3 : 1.4), page);
        plan.callouts.avoid(page);
    }

    /** The zones show where the concrete weighs more or less. */
    private boolean isWeightOfConcrete(PlateLoad.Shaped load) {
        return !plan.layout.zones().isEmpty()
                && (plan.layout.zones().stream().anyMatch(zone -> zone.region().equals(load.area()))
                        || outsideZones.get().equals(load.area()));
    }

    /** A rectangle that reaches past a skew or curved edge is cut there. */
    private Region loaded(PlateLoad.Patch patch) {
        Region concrete = plan.layout.region();
        return concrete.isRectilinear() ? patch.box().region() : concrete.within(patch.box());
    }

    private void drawPatch(Region area, boolean hatched) {
        for (Pen pen : List.of(sketch.pen(sketch.medium().palette().paper(), 2), sketch.pen(colour, 1.1))) {
            plan.frame.toPage(area).forEach(loop -> sketch.loop(pen, loop));
        }
        if (hatched) {
            hatch(area);
        }
    }

    /** Double-headed arrows along the edge, by the right-hand rule. */
    private void drawMoment(Curve edge, double moment) {
        Curve line = plan.frame.toPage(edge);
        double side = Math.signum(line.tangent(0.5).left().dot(plan.outward(edge)));
        int count = Math.max(1, Math.min(ARROWS, (int) (line.length() / sketch.unit(30))));
        for (int k = 0; k < count && moment != 0; k++) {
            double share = (k + 0.5) / count;
            Point outward = line.tangent(share).left().times(side);
            Point way = outward.left().times(Math.signum(moment) * sketch.unit(7));
            Point at = line.at(share).plus(outward.times(-sketch.unit(9)));
            sketch.arrow(sketch.pen(colour, 0.9), at.minus(way), at.plus(way));
            sketch.arrow(sketch.pen(colour, 0.9), at.minus(way), at.plus(way.times(0.4)));
        }
    }

    /** The profile of a pressure that varies, laid flat on the plan and kept inside its rectangle. */
    private void drawRamp(PlateLoad.Patch patch) {
        PlateLoad.Pressure pressure = patch.pressure();
        if (pressure.isUniform()) {
            return;
        }
        Box page = plan.frame.toPage(patch.box());
        Axis along = pressure.along();
        Segment base = rampBase(page, along);
        Point side = along.point(0, -1);
        double from = pressure.at(patch.box().low());
        double to = pressure.at(patch.box().high());
        double largest = Math.max(Math.abs(from), Math.abs(to));
        double room = page.side(along.other()) * (Math.min(from, to) < -1e-9 * largest ? RAMP_INSET : 2 * RAMP_INSET);
        double scale = Math.min(sketch.unit(20), room) / largest;
        Segment top = new Segment(
                base.from().plus(side.times(from * scale)), base.to().plus(side.times(to * scale)));
        List<Point> profile = List.of(base.from(), base.to(), top.to(), top.from());
        sketch.fill(sketch.medium().palette().tint(), profile);
        sketch.loop(sketch.pen(colour, 0.8), profile);
        IntStream.range(1, 12).forEach(k -> sketch.line(sketch.pen(colour, 0.4), base.at(k / 12.0), top.at(k / 12.0)));
    }

    /** From the low end of the plan's axis to the high one. */
    private static Segment rampBase(Box page, Axis along) {
        double y = page.y1() - RAMP_INSET * page.height();
        double x = page.x1() - RAMP_INSET * page.width();
        return along == Axis.X
                ? new Segment(new Point(page.x0(), y), new Point(page.x1(), y))
                : new Segment(new Point(x, page.y1()), new Point(x, page.y0()));
    }

    private void hatch(Region area) {
        Box box = plan.frame.toPage(area.bounds());
        List<List<Point>> strokes = new ArrayList<>();
        for (double along = sketch.unit(3);
                along < box.width() + box.height() && strokes.size() < 2000;
                along += sketch.unit(6)) {
            double x = Math.min(along, box.width());
            double y = Math.min(along, box.height());
            Segment stroke = new Segment(
                    plan.frame.toPlan(new Point(box.x0() + x, box.y0() + along - x)),
                    plan.frame.toPlan(new Point(box.x0() + along - y, box.y0() + y)));
            area.stretchesOf(stroke).forEach(part -> strokes.add(Sketch.path(plan.frame.toPage(part))));
        }
        sketch.add(new Shape.Lines(strokes, sketch.pen(colour, 0.4)));
    }
}
