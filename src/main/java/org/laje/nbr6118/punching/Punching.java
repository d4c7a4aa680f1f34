package org.laje.nbr6118.punching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.laje.formula.Check;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.StudLimits;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportId;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.ConcentratedLoads;
import org.laje.nbr6118.actions.RelievedPoint;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.bending.Wish;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.shear.TensionBars;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Reactions;
import org.laje.plate.Sense;
import org.laje.system.Lazy;
import org.laje.text.Text;

/** Punching (19.5) at every place that needs it, with the bars as placed. */
public final class Punching {
    private static final String CLAUSE = "19.5";

    private final Framing framing;
    private final Sections sections;
    private final Actions actions;
    private final TensionBars bars;
    private final Verification.Place place;
    private final Lazy<Voids> voids;
    private final Lazy<List<PunchingResult>> atColumns = new Lazy<>(this::findAtColumns);
    private final Lazy<List<PunchingResult>> atCorners = new Lazy<>(this::findAtCorners);

    private record Pushing(boolean pushUp, UnaryOperator<List<Reactions.OnColumn>> worst)
            implements AreaContours.Loads {
        static Pushing of(Point at, double upward) {
            return new Pushing(upward > 0, forms -> List.of(new Reactions.OnColumn(at, Math.abs(upward))));
        }

        @Override
        public List<Reactions.OnColumn> including(List<Reactions.OnColumn> forms) {
            return worst.apply(forms);
        }

        /** About another point. Only a monolithic column's moment is followed. */
        Pushing about(Point centre, Point column, boolean bent) {
            Point arm = bent ? centre.minus(column) : new Point(0, 0);
            return new Pushing(
                    pushUp,
                    forms -> worst
                            .apply(forms.stream()
                                    .map(form -> new Reactions.OnColumn(
                                            column, form.force() - form.moment().dot(arm), form.moment()))
                                    .toList())
                            .stream()
                            .map(load -> new Reactions.OnColumn(
                                    column, load.force(), load.moment().minus(arm.times(load.force()))))
                            .toList());
        }
    }

    private record Outcome(PunchingResult.Position position, double depth, PunchingResult.Part part) {}

    public Punching(Framing framing, Sections sections, Actions actions, Reinforcement steel) {
        this.framing = framing;
        this.sections = sections;
        this.actions = actions;
        this.bars = new TensionBars(framing, steel);
        DesignOptions options = steel.demands().ground().options();
        this.place = new Verification.Place(framing, sections, options.punchingSteel(), options.studLimits());
        this.voids = new Lazy<>(() -> new Voids(framing.region()));
    }

    /** The bare columns in the file's order and the short walls, then the corners and ends of walls, the heaviest first. */
    public List<PunchingResult> results() {
        return Stream.concat(atColumns.get().stream(), atCorners.get().stream()).toList();
    }

    /** One for each column and short wall, and the worst of the corners and of the concentrated loads. */
    public List<Check> checks() {
        return Stream.of(
                        atColumns.get().stream().map(PunchingResult::check).toList(),
                        unclear(),
                        Check.worst(atCorners.get().stream()
                                .map(PunchingResult::check)
                                .toList()),
                        underLoads())
                .flatMap(List::stream)
                .toList();
    }

    /** The top bars that would spare a place its failure or its studs. */
    public List<Wish> wishes() {
        return results().stream()
                .flatMap(result -> result.parts().stream())
                .flatMap(part -> part.wish().stream())
                .toList();
    }

    /** A column that pushes stretches the top face, and one that holds the slab down stretches the bottom. */
    private List<PunchingResult> findAtColumns() {
        List<PunchingResult> results = new ArrayList<>();
        for (BareColumn column : framing.bareColumns()) {
            PunchingResult pushing = at(column, Sense.MAX);
            PunchingResult pulling = actions.columnForce(column, Sense.MIN) > 0 ? at(column, Sense.MIN) : pushing;
            results.add(pulling.check().ratio() > pushing.check().ratio() ? pulling : pushing);
        }
        actions.relief().shortWalls().stream()
                .filter(wall -> isSolidAt(wall.curve().at(0.5)))
                .forEach(wall -> results.add(at(wall)));
        return results;
    }

    private PunchingResult at(BareColumn column, Sense sense) {
        Pushing loads = new Pushing(sense == Sense.MAX, forms -> actions.columnLoads(column, sense, forms));
        Text title = column.id().name();
        Figure section = column.section().orElse(null);
        List<Outcome> outcomes = new ArrayList<>();
        if (section == null) {
            outcomes.add(withNoSize(column.at(), true, title));
        } else if (!isSolidAt(column.at())) {
            Outcome unsized = withNoSize(column.at(), true, title);
            outcomes.add(new Outcome(
                    unsized.position, unsized.depth, PunchingResult.Part.notMade("punching.inRibs", title)));
        } else {
            // Beyond the solid head of a waffle, shear is that of its ribs.
            DropPanel panel = framing.layout().system().isSolid()
                    ? DropPanel.round(framing, column.at(), section).orElse(null)
                    : null;
            outcomes.add(work(
                    Loaded.of(Loaded.Kind.COLUMN, section),
                    loads,
                    title,
                    check ->
                            panel == null || panel.needsInner() ? check.atFace().atTwiceTheDepth() : check.atFace()));
            if (panel != null && panel.needsOuter(outcomes.get(0).depth)) {
                outcomes.add(work(
                        panel.loaded(),
                        loads.about(panel.loaded().box().centre(), column.at(), column.isMonolithic()),
                        title,
                        Verification::atTwiceTheDepth));
            }
        }
        return new PunchingResult(
                column.id(),
                column.at(),
                outcomes.get(0).position,
                "punching.column" + column.number(),
                actions.columnForce(column, sense),
                outcomes.stream().map(Outcome::part).toList());
    }

    /** As a column of no width, since the model gives a wall none. */
    private PunchingResult at(SupportLine wall) {
        Segment line = wall.curve().chord();
        Point centre = line.at(0.5);
        Point half = new Point(line.length() / 2, 0);
        double force = actions.wallForce(wall);
        Outcome outcome = work(
                new Loaded(
                        Loaded.Kind.COLUMN,
                        Box.between(centre.minus(half), centre.plus(half)),
                        line.direction().angle(),
                        0),
                Pushing.of(centre, force),
                wall.name(),
                check -> check.atFace().atTwiceTheDepth());
        return new PunchingResult(
                wall.id(),
                centre,
                outcome.position,
                "punching.wall" + (actions.relief().shortWalls().indexOf(wall) + 1),
                Math.abs(force),
                List.of(outcome.part));
    }

    private List<PunchingResult> findAtCorners() {
        return actions.relievedPoints().stream()
                .filter(point -> point.mayPunch() && isSolidAt(point.at()))
                .flatMap(point -> Stream.of(Sense.values())
                        .map(sense -> new WallContours(framing, actions, bars, point, sense))
                        .filter(WallContours::isLoaded)
                        .map(contours -> at(point, contours))
                        .max(Comparator.comparingDouble(result -> result.check().ratio()))
                        .stream())
                // Rounded, so that the mesh does not order equal forces.
                .sorted(Comparator.comparingLong(result -> -Math.round(10 * result.force())))
                .toList();
    }

    private PunchingResult at(RelievedPoint point, WallContours contours) {
        return new PunchingResult(
                linesThrough(point.at()).get(0).id(),
                point.at(),
                point.isWallEnd() ? PunchingResult.Position.WALL_END : PunchingResult.Position.WALL_CORNER,
                "punching.corner",
                0,
                List.of(new Verification(place, contours)
                        .atFace()
                        .atTwiceTheDepth()
                        .result("wall-punching", point.at().rounded())));
    }

    /** Columns under beams too flexible to spread their reaction, which fall between the punching and the shear check. */
    private List<Check> unclear() {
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
    private List<Check> underLoads() {
        List<Check> checks = new ArrayList<>();
        for (ConcentratedLoads.Punch punch : ConcentratedLoads.of(framing, sections, actions)) {
            if (!isSolidAt(punch.at())) {
                continue;
            }
            Box footprint = punch.loaded();
            Outcome outcome = footprint == null
                    ? withNoSize(punch.at(), false, punch.title())
                    : work(
                            Loaded.of(Loaded.Kind.LOAD, footprint),
                            Pushing.of(punch.at(), -punch.force()),
                            punch.title(),
                            check -> check.atFace().atTwiceTheDepth());
            checks.add(outcome.part.check().named("punching.load"));
        }
        return Check.worst(checks).stream().distinct().toList();
    }

    /** Among ribs, their shear and the flange's own check stand for punching. */
    private boolean isSolidAt(Point point) {
        return !sections.at(point).profile().hasRibs();
    }

    private Outcome withNoSize(Point at, boolean column, Text title) {
        double thickness = sections.at(at).thickness();
        Site site = Site.round(framing, voids.get(), Box.between(at, at), 0, thickness)
                .get(0);
        return new Outcome(
                new ContourEdges(site, 2 * thickness, column).position(),
                thickness,
                PunchingResult.Part.notMade(column ? "punching.noSize" : "punching.noFootprint", title));
    }

    /** Beside two edges that are not square to each other, the worse of the views along each. A load may move, and so gets no studs. */
    private Outcome work(Loaded loaded, Pushing loads, Text title, UnaryOperator<Verification> checks) {
        Verification.Place own = loaded.kind() == Loaded.Kind.LOAD
                ? new Verification.Place(framing, sections, DesignOptions.PunchingSteel.NONE, StudLimits.NONE)
                : place;
        return Site.round(
                        framing,
                        voids.get(),
                        loaded.box(),
                        loaded.turn(),
                        bars.meanDepth(loaded.box().centre(), loads.pushUp))
                .stream()
                .map(site -> new AreaContours(framing, bars, loaded, site, loads))
                .map(contours -> new Outcome(
                        contours.edges(0).position(),
                        contours.depth(),
                        checks.apply(new Verification(own, contours)).result("punching", title)))
                .max(Comparator.comparingDouble(outcome -> outcome.part.check().ratio()))
                .orElseThrow();
    }
}
