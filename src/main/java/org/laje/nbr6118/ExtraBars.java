package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.model.Axis;
import org.laje.model.BarLayer;
import org.laje.model.Column;
import org.laje.model.Point;
import org.laje.model.Segment;
import org.laje.model.Size;
import org.laje.model.SupportLine;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Bars outside the four layers: at free edges and round openings (20.2), and through columns against collapse (19.5.4). */
final class ExtraBars {
    private static final double EDGE_DIAMETER = 0.008;

    private final DesignBasis basis;
    private final Reinforcement steel;
    private final Detailing detailing;
    private final List<Step> steps = new ArrayList<>();

    ExtraBars(DesignBasis basis, Reinforcement steel, Detailing detailing) {
        this.basis = basis;
        this.steel = steel;
        this.detailing = detailing;
    }

    /** Adds them all, and returns the steps for the columns'. */
    List<Step> add() {
        basis.plate
                .region()
                .borders()
                .forEach(border -> freeParts(border.line()).forEach(part -> atFreeEdge(part, border.outward())));
        basis.bays.bareColumns().forEach(this::throughColumn);
        return steps;
    }

    private List<Segment> freeParts(Segment border) {
        List<Segment> parts = new ArrayList<>();
        double reached = border.low();
        List<Segment> held = basis.plate.lines().stream()
                .map(SupportLine::line)
                .filter(line -> line.lengthAlong(border, Point.SAME) > Point.SAME)
                .sorted(Comparator.comparingDouble(Segment::low))
                .toList();
        for (int k = 0; k <= held.size(); k++) {
            double next = k < held.size() ? held.get(k).low() : border.high();
            if (next - reached > 4 * basis.cover) {
                parts.add(new Segment(
                        border.axis().point(reached, border.level()),
                        border.axis().point(next, border.level())));
            }
            reached = k < held.size() ? held.get(k).high() : next;
        }
        return parts;
    }

    /** U-bars with legs of 2h, and two bars along the edge. Beside an opening these replace half the bottom bars that it cuts. */
    private void atFreeEdge(Segment edge, Point outward) {
        Axis axis = edge.axis();
        double thinnest = basis.options.steel().diameters().stream()
                .filter(size -> size >= 0.005)
                .findFirst()
                .orElseThrow();
        double spacing = Math.min(2 * basis.thickness, 0.2);
        Point face = edge.at(0.5).minus(outward.times(basis.cover));
        detailing.add(new BarGroup(
                BarGroup.Kind.EXTRA,
                new Segment(face.minus(outward.times(2 * basis.thickness)), face),
                edge.length(),
                (int) Math.ceil(edge.length() / spacing - 1e-6),
                thinnest,
                spacing,
                0,
                detailing.hook() + 2 * basis.thickness));

        ZoneSteel mat = steel.bottomMat(axis);
        double diameter = Math.max(EDGE_DIAMETER, mat.bars().diameter());
        double cut = basis.layout.openings().stream()
                .filter(opening -> opening.distanceTo(edge.at(0.5)) < Point.SAME)
                .mapToDouble(opening -> opening.side(axis.other()))
                .max()
                .orElse(0);
        int count = (int) Math.max(2, Math.ceil(cut * mat.area() / 2 / Bars.section(diameter)));
        Segment line = edge.moved(outward.times(-basis.cover - diameter));
        double anchorage = basis.strengths.anchorage(diameter).base();
        Point way = axis.point(1, 0);
        Segment bar = new Segment(
                line.from().minus(way.times(detailing.runOn(line.from(), way.times(-1), anchorage))),
                line.to().plus(way.times(detailing.runOn(line.to(), way, anchorage))));
        detailing.add(new BarGroup(BarGroup.Kind.EXTRA, bar, 0, count, diameter, 0, 0, 0));
    }

    /** Bottom bars through the column, anchored past the contour at 2d; their area counts once at each face that they cross. */
    private void throughColumn(int index) {
        Column column = basis.layout.columns().get(index);
        Expression force = Expression.found("F_Sd", Punching.columnForce(basis, index), Unit.KN);
        Step area = new Step(
                        Text.of("step.integrity", index + 1),
                        "A_s,ccp",
                        Expression.number(15).times(force).over(basis.strengths.fyd),
                        Unit.CM2)
                .per("19.5.4");
        steps.add(area);
        double diameter = basis.options.steel().diameters().stream()
                .filter(size -> size <= 0.016 && size <= basis.thickness / 8)
                .reduce((smaller, larger) -> larger)
                .orElse(EDGE_DIAMETER);
        Size size = Objects.requireNonNullElse(column.size(), new Size(0.2, 0.2));
        Point centre = basis.plate.region().nudgedInside(column.at());
        Map<Axis, Segment> bars = new EnumMap<>(Axis.class);
        int faces = 0;
        for (Axis axis : Axis.values()) {
            double wanted = size.around(centre).side(axis) / 2
                    + 2 * steel.layer(BarLayer.of(false, axis)).depth()
                    + basis.strengths.anchorage(diameter).base();
            double back = detailing.runOn(centre, axis.point(-1, 0), wanted);
            double ahead = detailing.runOn(centre, axis.point(1, 0), wanted);
            faces += (back > wanted / 2 ? 1 : 0) + (ahead > wanted / 2 ? 1 : 0);
            bars.put(axis, new Segment(centre.minus(axis.point(back, 0)), centre.plus(axis.point(ahead, 0))));
        }
        int count = (int) Math.max(2, Math.ceil(area.base() / Math.max(1, faces) / Bars.section(diameter)));
        bars.values().stream()
                .filter(bar -> bar.length() > 0.1)
                .forEach(bar -> detailing.add(new BarGroup(BarGroup.Kind.EXTRA, bar, 0, count, diameter, 0, 0, 0)));
    }
}
