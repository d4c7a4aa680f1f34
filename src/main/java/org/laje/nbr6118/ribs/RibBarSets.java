package org.laje.nbr6118.ribs;

import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.RibRuns;
import org.laje.model.structure.SupportLine;
import org.laje.model.system.FloorSystem;
import org.laje.nbr6118.bars.Anchorage;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Cutting;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.spans.RibLine;
import org.laje.text.Unit;

/** The bars that the site cuts for the ribs: those of ribs cast in place, or the short ones at the ends of joists and in their cross ribs. */
final class RibBarSets {
    private static final int IN_A_CROSS_RIB = 2;

    private final Placement placement;
    private final Ground ground;
    private final Section section;
    private final EndForces forces;
    private final List<BarSet> sets = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    /** Ribs that follow one another with the same of these are one set. */
    private record Alike(
            Axis axis,
            int total,
            double diameter,
            @Nullable SupportLine start,
            @Nullable SupportLine end,
            boolean square,
            long length) {}

    RibBarSets(Placement placement, EndForces forces, @Nullable JoistPlan joists) {
        this.placement = placement;
        this.ground = placement.ground();
        this.section = ground.sections().base();
        this.forces = forces;
        if (joists == null) {
            addCast();
            steps.addAll(forces.widthAssumed());
        } else {
            addAtEnds(joists);
            joists.crossRibs().forEach(this::addCrossRib);
        }
    }

    List<BarSet> sets() {
        return sets;
    }

    /** How the ribs' ends were anchored. */
    List<Step> steps() {
        return steps;
    }

    private void addCast() {
        Map<Alike, List<List<RibBars>>> rows = new LinkedHashMap<>();
        for (RibBars bars : placement.ribs()) {
            RibLine rib = bars.line();
            RibRuns.Span span = rib.span();
            boolean square = Stream.of(span.from(), span.to())
                    .map(along -> rib.at(along))
                    .allMatch(end -> ground.framing().plate().limits().stream()
                            .noneMatch(limit -> limit.distanceTo(end) < 0.01 && !limit.isAxisParallel()));
            List<List<RibBars>> own = rows.computeIfAbsent(
                    new Alike(
                            rib.axis(),
                            bars.total(),
                            bars.diameter(),
                            span.start(),
                            span.end(),
                            square,
                            square ? Math.round(1e3 * span.from()) * 1_000_000 + Math.round(1e3 * span.length()) : 0),
                    key -> new ArrayList<>());
            List<RibBars> last = own.isEmpty() ? List.of() : own.get(own.size() - 1);
            double gap = last.isEmpty()
                    ? 0
                    : rib.level() - last.get(last.size() - 1).line().level();
            if (gap <= 0 || gap > 1.6 * rib.rib().spacing()) {
                own.add(new ArrayList<>());
            }
            own.get(own.size() - 1).add(bars);
        }
        rows.values().stream().flatMap(List::stream).forEach(this::addCast);
    }

    private void addCast(List<RibBars> ribs) {
        RibBars first = ribs.get(0);
        double diameter = first.diameter();
        SupportLine start = first.line().span().start();
        SupportLine end = first.line().span().end();
        double beforeStart = start == null ? 0 : forces.beyond(ribs, start);
        double afterEnd = end == null ? 0 : forces.beyond(ribs, end);
        List<Bar> bars = new ArrayList<>();
        for (RibBars each : ribs) {
            RibLine rib = each.line();
            Segment line = rib.line();
            int inARow = Math.min(each.total(), each.inARow(ground.sections()));
            for (int k = 0; k < each.total(); k++) {
                double aside = inARow == 1
                        ? 0
                        : (each.room(ground.sections()) - diameter) * ((double) (k % inARow) / (inARow - 1) - 0.5);
                bars.addAll(Cutting.of(
                        line.moved(rib.axis().point(0, aside)),
                        deepEnough(
                                end(
                                        line.from(),
                                        line.direction().times(-1),
                                        rib.span().start(),
                                        diameter),
                                beforeStart),
                        deepEnough(end(line.to(), line.direction(), rib.span().end(), diameter), afterEnd),
                        ground.anchorage().lap(section, diameter, false)));
            }
        }
        BarLayer layer = BarLayer.of(false, first.line().axis());
        double spacing = first.line().rib().spacing();
        Box extent = ribs.stream()
                .map(each -> each.line().line().bounds())
                .reduce(Box::around)
                .orElseThrow();
        Point beside = layer.axis().point(0, spacing / 2);
        long number = 1
                + sets.stream()
                        .map(BarSet::group)
                        .filter(group -> group != null && group.layer() == layer)
                        .count();
        BarGroup group = new BarGroup(
                layer.key() + ".rib." + number,
                layer,
                BarGroup.Role.MAT,
                diameter,
                spacing / first.total(),
                Box.between(extent.low().minus(beside), extent.high().plus(beside)));
        if (!bars.isEmpty()) {
            sets.add(new BarSet(
                    BarSet.Purpose.BENDING,
                    BarSet.Plan.BOTTOM,
                    group,
                    diameter,
                    0,
                    first.steel(ground, section).depth(),
                    bars));
        }
    }

    private Anchorage.End end(Point at, Point way, @Nullable SupportLine support, double diameter) {
        return support != null && isInner(at, way)
                ? ground.anchorage().overSupport(support, section, diameter)
                : ground.anchorage().atBorder(at, way, diameter, false);
    }

    private static Anchorage.End deepEnough(Anchorage.End usual, double beyond) {
        return beyond > Math.max(0, usual.beyond()) ? new Anchorage.End(beyond, usual.hook(), usual.give()) : usual;
    }

    private boolean isInner(Point at, Point way) {
        return ground.framing().region().contains(at.plus(way.times(0.02)));
    }

    /** A joist's own wires enter its support by too little to anchor, so each end whose soffit is pulled gets a loose bar on its base. */
    private void addAtEnds(JoistPlan joists) {
        List<EndForces.End> ends = forces.all();
        if (ends.isEmpty()) {
            return;
        }
        Worksheet sheet = new Worksheet();
        Expression force = sheet.found(
                "endForce",
                "F_Sd",
                ends.stream()
                        .mapToDouble(
                                end -> end.force() / end.bars().line().rib().count())
                        .max()
                        .orElseThrow(),
                Unit.KN);
        double needed = Unit.CM2.toBase(sheet.step(
                        "endArea",
                        "A_s,anc",
                        number(10).times(force).over(section.strengths().fyd()),
                        Unit.CM2,
                        "18.3.2.4")
                .value());
        steps.addAll(sheet.steps());
        List<Double> allowed = ground.options().allowedDiameters();
        double diameter = allowed.stream()
                .filter(size -> Bars.areaOfOne(size) >= needed)
                .findFirst()
                .orElse(allowed.get(allowed.size() - 1));
        double lap = ground.anchorage().length(section, diameter, false).base()
                * Math.max(1.5, 2 * needed / Bars.areaOfOne(diameter));
        ends.stream()
                .collect(Collectors.groupingBy(
                        end -> List.of(end.support(), end.way()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> {
                    List<Bar> bars = new ArrayList<>();
                    for (EndForces.End end : alike) {
                        int count = end.bars().line().rib().count();
                        for (int k = 0; k < count; k++) {
                            Point at = end.at()
                                    .plus(end.bars()
                                            .line()
                                            .axis()
                                            .point(
                                                    0,
                                                    (k - (count - 1) / 2.0)
                                                            * joists.system().base()));
                            bars.addAll(Cutting.of(
                                    new Segment(
                                            at.minus(end.way()
                                                    .times(Math.min(
                                                            lap,
                                                            end.bars()
                                                                            .line()
                                                                            .span()
                                                                            .length()
                                                                    / 2))),
                                            at),
                                    Anchorage.End.IN_THE_SLAB,
                                    end(end.at(), end.way(), end.support(), diameter),
                                    0));
                        }
                    }
                    add(BarSet.Purpose.JOIST_END, diameter, bars);
                });
    }

    private void addCrossRib(Segment line) {
        double diameter = ground.options().allowedDiameters().get(0);
        List<Bar> bars = new ArrayList<>();
        for (int k = 0; k < IN_A_CROSS_RIB; k++) {
            bars.addAll(Cutting.of(
                    line.moved(line.right().times((k - 0.5) * JoistPlan.CROSS_RIB_WIDTH / 2)),
                    crossRibEnd(line.from(), line.direction().times(-1), diameter),
                    crossRibEnd(line.to(), line.direction(), diameter),
                    ground.anchorage().lap(section, diameter, false)));
        }
        add(BarSet.Purpose.CROSS_RIB, diameter, bars);
    }

    private Anchorage.End crossRibEnd(Point at, Point way, double diameter) {
        return isInner(at, way) ? Anchorage.End.IN_THE_SLAB : ground.anchorage().atBorder(at, way, diameter, false);
    }

    /** They lie on the joists' bases. */
    private void add(BarSet.Purpose purpose, double diameter, List<Bar> bars) {
        if (!bars.isEmpty()) {
            sets.add(new BarSet(
                    purpose,
                    BarSet.Plan.EXTRA,
                    null,
                    diameter,
                    0,
                    section.thickness() - FloorSystem.Joists.BASE_THICKNESS - diameter / 2,
                    bars));
        }
    }
}
