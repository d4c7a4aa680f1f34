package org.laje.nbr6118.shear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportId;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.ConcentratedLoads;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Sense;
import org.laje.system.Lazy;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * Punching with no shear reinforcement (19.5), at columns and under concentrated loads. The analysis has pinned columns,
 * so no moment is transferred.
 */
public final class Punching {
    private static final String CLAUSE = "19.5";

    private final Framing framing;
    private final Sections sections;
    private final Actions actions;
    private final TensionBars bars;
    private final Lazy<Voids> voids;

    /** What one check found. */
    record Outcome(
            PunchingResult.Position position,
            Check check,
            Optional<PunchingResult.Stress> face,
            Optional<PunchingResult.Stress> critical) {
        static Outcome notMade(PunchingResult.Position position, String why, Text title) {
            return new Outcome(
                    position,
                    Check.notMade("punching", CLAUSE, Text.of(why), title),
                    Optional.empty(),
                    Optional.empty());
        }

        PunchingResult at(SupportId support, Point place, String id, double force) {
            return new PunchingResult(support, place, position, check.named(id), force, face, critical);
        }
    }

    public Punching(Framing framing, Sections sections, Actions actions, Reinforcement steel) {
        this.framing = framing;
        this.sections = sections;
        this.actions = actions;
        this.bars = new TensionBars(framing, steel);
        this.voids = new Lazy<>(() -> new Voids(framing.region()));
    }

    /** The bare columns, then the short walls. One that pushes stretches the top face, and one that holds the slab down stretches the bottom. */
    public List<PunchingResult> atColumns() {
        List<PunchingResult> results = new ArrayList<>();
        for (BareColumn column : framing.bareColumns()) {
            PunchingResult pushing = at(column, Sense.MAX);
            PunchingResult pulling = actions.columnForce(column, Sense.MIN) > 0 ? at(column, Sense.MIN) : pushing;
            results.add(pulling.check().ratio() > pushing.check().ratio() ? pulling : pushing);
        }
        actions.relief().shortWalls().forEach(wall -> results.add(at(wall)));
        return results;
    }

    private PunchingResult at(BareColumn column, Sense sense) {
        double force = actions.columnForce(column, sense);
        ConcentratedLoads.Punch punch = new ConcentratedLoads.Punch(
                column.id().name(), column.at(), column.footprint().orElse(null), -sense.sign() * force);
        Outcome inside = work(punch, 0, true);
        Outcome outcome = DropPanel.round(framing, bars, column.at())
                .flatMap(panel -> panel.outside(punch, voids.get(), sections.strengths(), inside))
                .filter(outside -> outside.check.ratio() > inside.check.ratio())
                .orElse(inside);
        return outcome.at(column.id(), column.at(), "punching.column" + column.number(), force);
    }

    /** As a column of no width, since the model gives a wall none. */
    private PunchingResult at(SupportLine wall) {
        Segment line = wall.curve().chord();
        Point centre = line.at(0.5);
        Point half = new Point(line.length() / 2, 0);
        double force = actions.wallForce(wall);
        Outcome outcome = work(
                new ConcentratedLoads.Punch(
                        wall.name(), centre, Box.between(centre.minus(half), centre.plus(half)), -force),
                line.direction().angle(),
                true);
        return outcome.at(
                wall.id(),
                centre,
                "punching.wall" + (actions.relief().shortWalls().indexOf(wall) + 1),
                Math.abs(force));
    }

    /** Columns under beams too flexible to spread their reaction, which fall between the punching and the shear check. */
    public List<Check> unclear() {
        List<Text> places = new ArrayList<>();
        for (int k = 0; k < framing.plate().columns().size(); k++) {
            List<SupportLine> over = linesThrough(framing.plate().columns().get(k));
            if (!over.isEmpty() && over.stream().noneMatch(this::spreadsReaction)) {
                places.add(new SupportId.OfColumn(k).name());
            }
        }

        return places.isEmpty()
                ? List.of()
                : List.of(Check.notMade("punching", CLAUSE, Text.of("punching.unclear"), Text.joined(", ", places))
                        .named("punching.support"));
    }

    private List<SupportLine> linesThrough(Point point) {
        return framing.lines().stream()
                .filter(line -> line.curve().contains(point))
                .toList();
    }

    /** A wall, whose ends have their own check, or a beam at least as stiff as half a span of the slab. */
    private boolean spreadsReaction(SupportLine line) {
        return !(line.support() instanceof Support.Beam beam)
                || beam.bending()
                        >= framing.plate().rigidity()
                                * framing.spans().at(line.curve().at(0.5))
                                / 2;
    }

    /** The worst of the concentrated loads. A roving one is tried wherever it fits. */
    public List<Check> underLoads() {
        List<Check> checks = ConcentratedLoads.of(framing, sections, actions).stream()
                .map(punch -> work(punch, 0, false).check.named("punching.load"))
                .toList();
        return Check.worst(checks).stream().distinct().toList();
    }

    /** Beside two edges that are not square to each other, the worse of the views along each. */
    private Outcome work(ConcentratedLoads.Punch punch, double turn, boolean column) {
        double depth = bars.meanDepth(punch.at(), punch.force() < 0);
        return Site.round(framing, voids.get(), punch.footprint(), turn, depth).stream()
                .map(site -> work(punch, site, column))
                .max(Comparator.comparingDouble(outcome -> outcome.check.ratio()))
                .orElseThrow();
    }

    private Outcome work(ConcentratedLoads.Punch punch, Site site, boolean column) {
        Point at = punch.at();
        if (punch.loaded() == null) {
            return Outcome.notMade(
                    new ContourEdges(site, sections.at(at).thickness(), column).position(),
                    column ? "punching.noSize" : "punching.noFootprint",
                    punch.title());
        }
        boolean top = punch.force() < 0;
        Worksheet sheet = new Worksheet();
        Expression load =
                sheet.found(Text.of("step.punchingForce", at.rounded()), "F_Sd", Math.abs(punch.force()), Unit.KN);
        PunchingSteps steps = new PunchingSteps(
                sheet,
                sections.strengths(),
                bars.along(Axis.X, at, top).depth(),
                bars.along(Axis.Y, at, top).depth());
        double depth = Unit.CM.toBase(steps.depth().value());
        ContourEdges edges = new ContourEdges(site, depth, column);
        if (edges.isTooNarrow()) {
            return Outcome.notMade(edges.position(), "punching.narrow", punch.title());
        }
        PunchingContours contours = new PunchingContours(site.loaded(), steps.depth(), edges, new Shadows(site, depth));
        Expression inner = sheet.step("innerPerimeter", "u_0", contours.atFace(), Unit.CM, "19.5.2");
        PunchingContours.Contour outer = contours.atTwiceTheDepth();
        Expression u = sheet.step(outer.name(), "u", outer.length(), Unit.CM, "19.5.2");
        double thinner = thinnerAlong(outer.path(), site);
        Expression reached = thinner > Point.SAME
                ? sheet.found("contourDepth", "d_a", Math.max(depth - thinner, depth / 10), Unit.CM)
                : steps.depth();
        List<Point> corners = site.loaded().corners().stream().map(site::onSlab).toList();
        List<Expression> resisted = steps.strengths(
                reached, bars.meanArea(Axis.X, top, corners, depth), bars.meanArea(Axis.Y, top, corners, depth));
        PunchingSteps.Contour face = steps.atFace(load, inner, resisted.get(1));
        PunchingSteps.Contour critical = steps.atContour(load, u, reached, resisted.get(0));
        return new Outcome(
                edges.position(),
                steps.check("punching", List.of(critical, face), punch.title()),
                Optional.of(face.stress()),
                Optional.of(critical.stress()));
    }

    /** How much thinner the slab is along a contour than at its centre, as a mean. A thicker part is no help. */
    private double thinnerAlong(ContourPath path, Site site) {
        Layout layout = framing.layout();
        double own = layout.thicknessAt(site.loaded().centre());
        return layout.zones().isEmpty()
                ? 0
                : path.mean(site.region()::contains, at -> Math.max(0, own - layout.thicknessAt(site.onSlab(at))))
                        .orElse(0);
    }
}
