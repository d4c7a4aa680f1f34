package org.laje.nbr6118;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;
import static org.laje.formula.Expression.pi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.model.Axis;
import org.laje.model.BarLayer;
import org.laje.model.Box;
import org.laje.model.Column;
import org.laje.model.DesignOptions;
import org.laje.model.Point;
import org.laje.model.Segment;
import org.laje.model.Support;
import org.laje.model.SupportLine;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * Punching with no shear reinforcement (19.5), at columns and under concentrated loads. The analysis has pinned columns,
 * so no moment is transferred.
 */
final class Punching {
    private static final String CLAUSE = "19.5";
    private static final int RAYS = 360;
    private static final int ACROSS_BARS = 20;

    private final DesignBasis basis;
    private final Reinforcement steel;

    Punching(DesignBasis basis, Reinforcement steel) {
        this.basis = basis;
        this.steel = steel;
    }

    /** The greatest force with which a column pushes the slab up (MAX) or pulls it down (MIN); 0 if it never does. */
    static double columnForce(DesignBasis basis, int column, Sense sense) {
        Envelope envelope = basis.envelope(Combination.ULTIMATE);
        return envelope.factorAt(basis.plate.columns().get(column))
                * envelope.solutions().stream()
                        .mapToDouble(solution ->
                                sense.sign() * solution.reactions().columns().get(column))
                        .reduce(0, Math::max);
    }

    /** A column that pushes stretches the top face, and one that holds the slab down stretches the bottom. */
    List<Check> atColumns() {
        List<Check> checks = new ArrayList<>();
        for (int index : basis.bays.bareColumns()) {
            Column column = basis.layout.columns().get(index);
            Box section = column.size() == null ? null : column.size().around(column.at());
            Function<Sense, Check> check = sense -> check(
                    new PunchingLoads.Punch(
                            Text.of("common.column", index + 1),
                            column.at(),
                            section,
                            -sense.sign() * columnForce(basis, index, sense)),
                    true);
            boolean pulls = columnForce(basis, index, Sense.MIN) > 0;
            Check pushing = check.apply(Sense.MAX);
            Check pulling = pulls ? check.apply(Sense.MIN) : pushing;
            checks.add((pulling.ratio() > pushing.ratio() ? pulling : pushing).named("punching.column" + (index + 1)));
        }
        return checks;
    }

    /** Supports that are neither bare columns nor walls or stiff beams, and so fall between the punching and the shear check. */
    List<Check> unclear() {
        List<Text> places = new ArrayList<>();
        for (int k = 0; k < basis.plate.columns().size(); k++) {
            List<SupportLine> over = linesThrough(basis.plate.columns().get(k));
            if (!over.isEmpty() && over.stream().noneMatch(this::spreadsReaction)) {
                places.add(Text.of("common.column", k + 1));
            }
        }
        basis.plate.lines().stream()
                .filter(line -> line.support().isRigid() && !spreadsReaction(line))
                .filter(line -> basis.plate.region().borderUnder(line.line()).isEmpty())
                .filter(line -> linesThrough(line.line().from()).size() == 1
                        && linesThrough(line.line().to()).size() == 1)
                .forEach(line -> places.add(line.name()));
        return places.isEmpty()
                ? List.of()
                : List.of(Check.notMade("punching", CLAUSE, Text.of("punching.unclear"), Text.joined(", ", places))
                        .named("punching.support"));
    }

    private List<SupportLine> linesThrough(Point point) {
        return basis.plate.lines().stream()
                .filter(line -> line.line().contains(point))
                .toList();
    }

    /** A wall over 5h long, or a beam at least as stiff as half a span of the slab. */
    private boolean spreadsReaction(SupportLine line) {
        return line.support() instanceof Support.Beam beam
                ? beam.bending()
                        >= basis.plate.rigidity()
                                * basis.bays.spanAt(line.line().at(0.5)).length()
                                / 2
                : line.line().length() > 5 * basis.thickness;
    }

    /** The worst of the concentrated loads. A roving one is tried wherever it fits. */
    List<Check> underLoads() {
        List<Check> checks = PunchingLoads.of(basis).stream()
                .map(punch -> check(punch, false))
                .toList();
        return Check.worst(checks).stream()
                .map(check -> check.named("punching.load"))
                .distinct()
                .toList();
    }

    private Check check(PunchingLoads.Punch punch, boolean column) {
        Text where = punch.title();
        Point at = punch.at();
        Box loaded = punch.loaded();
        if (loaded == null) {
            return Check.notMade(
                    "punching", CLAUSE, Text.of(column ? "punching.noSize" : "punching.noFootprint"), where);
        }
        boolean top = punch.force() < 0;
        List<ZoneSteel> tension = Arrays.stream(Axis.values())
                .map(axis -> steel.inTension(axis, at, top))
                .toList();
        Worksheet sheet = new Worksheet();
        Expression load =
                sheet.found(Text.of("step.punchingForce", at.rounded()), "F_Sd", Math.abs(punch.force()), Unit.KN);
        Expression dx = found("d_x", tension.get(0).depth(), Unit.CM);
        Expression dy = found("d_y", tension.get(1).depth(), Unit.CM);
        Expression d = sheet.step("meanDepth", "d", dx.plus(dy).over(2), Unit.CM, "19.5.2.1");
        double depth = Unit.CM.toBase(d.value());
        int[] edges = Arrays.stream(Axis.values())
                .mapToInt(axis -> freeEdgesNear(at, axis, loaded.side(axis) / 2 + 2 * depth, column))
                .toArray();
        if (edges[0] == 2 || edges[1] == 2) {
            return Check.notMade("punching", CLAUSE, Text.of("punching.narrow"), where);
        }
        if (edges[0] + edges[1] < 2
                && basis.plate.region().quadrantsFilled(at) == 3
                && linesThrough(at).isEmpty()) {
            // A re-entrant corner counts as an edge, the one that leaves the shorter contour.
            edges = loaded.width() >= loaded.height() ? new int[] {1, 0} : new int[] {0, 1};
        }
        List<Expression> sides = List.of(found("c_x", loaded.width(), Unit.CM), found("c_y", loaded.height(), Unit.CM));
        Expression inner = sheet.step("innerPerimeter", "u_0", perimeter(sides, edges, d, false), Unit.CM, "19.5.2");
        Expression outer = perimeter(sides, edges, d, true);
        double open = 1
                - shadow(loaded, depth, edges[0] + edges[1] == 0)
                        / (edges[0] + edges[1] == 0 ? 1 : edges[0] + edges[1] == 1 ? 0.5 : 0.25);
        Expression u = sheet.step(
                open < 1 ? "outerPerimeter.openings" : "outerPerimeter",
                "u",
                open < 1 ? found("k_u", Math.max(0.01, open), Unit.NONE).times(outer) : outer,
                Unit.CM,
                "19.5.2");
        Expression ratioX = found("A_sx", meanArea(Axis.X, top, loaded, depth), Unit.CM2_M)
                .over(number(100).times(dx));
        Expression ratioY = found("A_sy", meanArea(Axis.Y, top, loaded, depth), Unit.CM2_M)
                .over(number(100).times(dy));
        Expression ratio =
                sheet.step("tensionRatio", "ρ", min(ratioX.times(ratioY).sqrt(), number(0.02)), Unit.NONE, "19.5.3.2");
        List<Expression> strengths = strengths(sheet, basis.strengths, basis.options.edition(), d, ratio);
        Expression crushing =
                sheet.step("stressAtFace", "τ_Sd,C", number(10).times(load).over(inner.times(d)), Unit.MPA, "19.5.2");
        Expression cracking =
                sheet.step("stressAtContour", "τ_Sd,C′", number(10).times(load).over(u.times(d)), Unit.MPA, "19.5.2");
        boolean crushes = crushing.value() / strengths.get(1).value()
                > cracking.value() / strengths.get(0).value();
        return Check.of(
                "punching",
                CLAUSE,
                sheet.steps(),
                crushes ? crushing : cracking,
                strengths.get(crushes ? 1 : 0),
                where);
    }

    /** τRd1 and τRd2, for d in cm. */
    static List<Expression> strengths(
            Worksheet sheet, Strengths strengths, DesignOptions.Edition edition, Expression d, Expression ratio) {
        Expression size = number(1).plus(number(20).over(d).sqrt());
        Expression ke = sheet.step(
                "sizeFactor",
                "k_e",
                edition == DesignOptions.Edition.NBR_2014 ? size : min(size, number(2)),
                Unit.NONE,
                "19.5.3.2");
        return List.of(
                sheet.step(
                        "punchingStrength",
                        "τ_Rd1",
                        number(0.13)
                                .times(ke)
                                .times(number(100)
                                        .times(ratio)
                                        .times(strengths.fck)
                                        .power(number(1).over(3))),
                        Unit.MPA,
                        "19.5.3.2"),
                sheet.step(
                        "crushingStrength",
                        "τ_Rd2",
                        number(0.27)
                                .times(number(1).minus(strengths.fck.over(250)))
                                .times(strengths.fcd),
                        Unit.MPA,
                        "19.5.3.1"));
    }

    /** At the face, or at 2d from it. Next to an edge, the sides that run toward it count only min(1.5 d; c / 2). */
    private static Expression perimeter(List<Expression> sides, int[] edges, Expression d, boolean outer) {
        List<Expression> parts = new ArrayList<>();
        for (int k = 0; k < 2; k++) {
            Expression side = edges[k] == 0
                    ? sides.get(k)
                    : min(number(1.5).times(d), sides.get(k).over(2));
            parts.add(edges[1 - k] == 0 ? number(2).times(side) : side);
        }
        int quarters = (2 - edges[0]) * (2 - edges[1]);
        if (outer) {
            parts.add((quarters == 1 ? pi() : number(quarters).times(pi())).times(d));
        }
        return Expression.sum(parts);
    }

    /** How many of the two ways along an axis meet a border within the reach. A load near a supported one is not at an edge. */
    private int freeEdgesNear(Point at, Axis axis, double reach, boolean column) {
        Point from = basis.plate.region().nudgedInside(at);
        return (int) Stream.of(axis.point(-1, 0), axis.point(1, 0))
                .filter(way -> {
                    double room = basis.plate.region().room(from, way, reach);
                    return room < reach
                            && (column
                                    || basis.plate.lines().stream()
                                            .noneMatch(line -> line.line().contains(from.plus(way.times(room)))));
                })
                .count();
    }

    /** One face's bars along an axis, as a mean over the concrete within 3d of each side of the loaded area (19.5.3.2). */
    private double meanArea(Axis axis, boolean top, Box loaded, double depth) {
        double width = loaded.side(axis.other()) + 6 * depth;
        Reinforcement.LayerSteel layer = steel.layer(BarLayer.of(top, axis));
        return IntStream.range(0, ACROSS_BARS)
                .mapToObj(k -> loaded.centre().plus(axis.point(0, width * ((k + 0.5) / ACROSS_BARS - 0.5))))
                .filter(basis.plate.region()::contains)
                .mapToDouble(at -> layer.at(at).map(ZoneSteel::area).orElse(0.0))
                .average()
                .orElse(0);
    }

    /**
     * The share of all directions in which an opening lies within 8d (19.5.2.6). A whole contour also loses those in which it
     * runs off the concrete, as it does beside a notch.
     */
    private double shadow(Box loaded, double depth, boolean whole) {
        Point at = loaded.centre();
        double reach = Math.max(loaded.width(), loaded.height()) / 2;
        List<Segment> sides = basis.layout.openings().stream()
                .filter(opening -> opening.distanceTo(at) < reach + 8 * depth)
                .flatMap(opening -> opening.sides().stream())
                .toList();
        return IntStream.range(0, RAYS)
                        .mapToDouble(k -> 2 * Math.PI * (k + 0.5) / RAYS)
                        .mapToObj(angle -> new Point(Math.cos(angle), Math.sin(angle)))
                        .filter(way -> sides.stream()
                                        .anyMatch(side -> new Segment(at, at.plus(way.times(100)))
                                                .crossing(side)
                                                .isPresent())
                                || (whole
                                        && endsInTheAir(new Segment(
                                                at,
                                                at.plus(new Point(
                                                        way.x() * (loaded.width() / 2 + 2 * depth),
                                                        way.y() * (loaded.height() / 2 + 2 * depth)))))))
                        .count()
                / (double) RAYS;
    }

    private boolean endsInTheAir(Segment ray) {
        return !basis.plate.region().contains(ray.to())
                && basis.plate.lines().stream()
                        .noneMatch(line -> ray.crossing(line.line()).isPresent());
    }
}
