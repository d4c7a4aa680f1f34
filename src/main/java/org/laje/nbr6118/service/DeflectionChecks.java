package org.laje.nbr6118.service;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.load.Action;
import org.laje.model.load.Load;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Corners;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Analysis;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6120.LoadPart;
import org.laje.plate.PlateSolution;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The limits of Table 13.3 that apply to a slab, each at the place or the wall where it is worst. */
public final class DeflectionChecks {
    private static final String CLAUSE = "13.3";
    private static final int ALONG_WALL = 24;

    /** A panel that uses this share of what the governing one does is built with the same precamber. */
    private static final double TWIN = 0.99;

    private final Framing framing;
    private final PanelStiffness stiffness;
    private final Actions actions;
    private final DesignOptions options;

    private final SagFinder places;
    private final List<PointDeflection> peaks;
    private final PointDeflection governing;
    private final Map<Analysis, PlateSolution> underOwnWeight = new ConcurrentHashMap<>();

    public DeflectionChecks(
            Framing framing, Sections sections, Actions actions, DesignOptions options, Reinforcement steel) {
        this.framing = framing;
        this.stiffness = new PanelStiffness(framing, sections, actions, options, steel);
        this.actions = actions;
        this.options = options;

        this.places = SagFinder.of(framing);
        this.peaks = places.in(actions, Combination.QUASI_PERMANENT).stream()
                .map(place -> PointDeflection.of(stiffness, actions, options, place))
                .toList();
        this.governing = Collections.max(peaks, Comparator.comparingDouble(PointDeflection::use));
    }

    public PointDeflection governing() {
        return governing;
    }

    public List<Check> all() {
        List<Check> checks =
                new ArrayList<>(Check.worst(peaks.stream().map(this::appearance).toList()));
        if (options.precamber() > 0) {
            checks.add(Check.of(
                    "precamber",
                    CLAUSE,
                    List.of(),
                    given("w_c", options.precamber(), Unit.MM),
                    span(governing().place()).over(350)));
        }
        if (actions.buildUp().parts().stream().anyMatch(part -> part.action() == Action.IMPOSED)) {
            checks.addAll(Check.worst(places
                    .in(
                            actions,
                            framing.plate().corners() == Corners.HELD
                                    ? Combination.IMPOSED
                                    : Combination.CHARACTERISTIC)
                    .stream()
                    .map(this::imposed)
                    .toList()));
        }
        List<Check> walls = new ArrayList<>();
        List<Check> rotations = new ArrayList<>();
        for (Load load : actions.loads()) {
            if (load.kind() instanceof Load.Wall wall) {
                underWall(load.title(), framing.layout().snapped(wall.line()), walls, rotations);
            } else if (load.kind() instanceof Load.Partitions) {
                peaks.forEach(peak ->
                        walls.add(afterBuilding(load.title(), peak, peak.place().span())));
            }
        }
        checks.addAll(Check.worst(walls));
        checks.addAll(options.edition() == DesignOptions.Edition.NBR_2026 ? List.of() : Check.worst(rotations));
        return checks;
    }

    /** Precamber counts only in the panel that it is there for, and in that panel's twins. It adds to a rise. */
    private Check appearance(PointDeflection peak) {
        Worksheet sheet = new Worksheet();
        sheet.addAll(peak.steps());
        Expression limit = sheet.step(
                peak.place().carried() == SagPlace.Carried.BY_ROOT ? "limit.cantilever" : "limit",
                "w_lim",
                span(peak.place()).over(250),
                Unit.MM,
                CLAUSE);
        Expression total = found("w_t", peak.total(), Unit.MM);
        boolean withGoverning = options.precamber() > 0
                && inPanelOf(peak.place())
                        .anyMatch(other -> other.use() >= TWIN * governing.use() && other.upward() == peak.upward());
        // Props camber every span of one-way ribs, a shorter one by as much as it may have.
        boolean cambered = withGoverning
                || (options.precamber() > 0
                        && framing.isOneWayRibbed()
                        && !peak.upward()
                        && peak.place().carried() == governing.place().carried());
        Expression given = given("w_c", options.precamber(), Unit.MM);
        Expression camber =
                withGoverning ? given : min(given, span(peak.place()).over(350));
        Expression seen = peak.upward() ? total.plus(camber) : Expression.max(total.minus(camber), number(0));
        return Check.of("deflection", CLAUSE, sheet.steps(), cambered ? seen : total, limit);
    }

    private Check imposed(SagPlace place) {
        Worksheet sheet = new Worksheet();
        // A slab that may lift has no answer for the imposed load alone, so it gets what that load adds.
        double elastic = framing.plate().corners() == Corners.HELD
                ? Math.abs(place.deflectionUnder(actions, Combination.IMPOSED))
                : place.greatestSagUnder(actions, Combination.CHARACTERISTIC)
                        - place.greatestSagUnder(actions, Combination.PERMANENT);
        Expression felt = sheet.step(
                "imposedDeflection",
                "w_q",
                found("w_el,q", Math.max(0, elastic), Unit.MM)
                        .times(found("I_c/I_eq", softestAt(place).softening(), Unit.NONE)),
                Unit.MM);
        Expression limit = sheet.step("limit", "w_lim", span(place).over(350), Unit.MM, CLAUSE);
        return Check.of("imposed-deflection", CLAUSE, sheet.steps(), felt, limit);
    }

    private void underWall(Text title, Segment wall, List<Check> walls, List<Check> rotations) {
        List<PointDeflection> points = IntStream.rangeClosed(0, ALONG_WALL)
                .mapToObj(k -> places.at(wall.at((double) k / ALONG_WALL)))
                .map(this::softestAt)
                .toList();
        double[] sags = points.stream().mapToDouble(this::sagAfterBuilding).toArray();
        points.forEach(point -> walls.add(afterBuilding(title, point, spanAlong(wall, point.place()))));
        double slope = IntStream.range(1, sags.length)
                        .mapToDouble(k -> Math.abs(sags[k] - sags[k - 1]))
                        .max()
                        .orElse(0)
                * ALONG_WALL
                / wall.length();
        Worksheet sheet = new Worksheet();
        Expression rotation = sheet.found("wallRotation", "θ", slope, Unit.NONE);
        rotations.add(Check.of("wall-rotation", CLAUSE, sheet.steps(), rotation, number(0.0017), title));
    }

    /** Only the uncracked deflection under the slab's own weight is taken as over before the wall is built. */
    private double sagAfterBuilding(PointDeflection point) {
        return (1 + point.creep())
                        * point.softening()
                        * point.place().greatestSagUnder(actions, Combination.QUASI_PERMANENT)
                - bareSag(point.place());
    }

    private double bareSag(SagPlace place) {
        return underOwnWeight
                .computeIfAbsent(
                        place.carried() == SagPlace.Carried.BY_ROOT ? actions.unsoftenedAnalysis() : actions.analysis(),
                        analysis -> analysis.solve(actions.buildUp().parts().stream()
                                .filter(part -> part.entry() == LoadPart.SELF_WEIGHT)
                                .map(LoadPart::load)
                                .toList()))
                .at(place.at())
                .w();
    }

    /** The l of Table 13.3 runs along the wall, and is at most twice the short span. */
    private double spanAlong(Segment wall, SagPlace place) {
        return Math.max(
                place.span(),
                Math.min(
                        2 * place.span(),
                        framing.spans().chord(place.at(), wall.direction()).orElse(0.0)));
    }

    private Check afterBuilding(Text title, PointDeflection point, double length) {
        Point at = point.place().at();
        Worksheet sheet = new Worksheet();
        Expression elastic = sheet.found(
                Text.of("step.elasticDeflection", at.rounded()),
                "w_el",
                point.place().greatestSagUnder(actions, Combination.QUASI_PERMANENT),
                Unit.MM);
        Expression before = sheet.found("beforeWall", "w_0", bareSag(point.place()), Unit.MM);
        Expression after = sheet.step(
                "afterWall",
                "w_p",
                number(1)
                        .plus(found("α_f", point.creep(), Unit.NONE))
                        .times(found("I_c/I_eq", point.softening(), Unit.NONE))
                        .times(elastic)
                        .minus(before),
                Unit.MM);

        Expression limit =
                sheet.step("limit", "w_lim", min(found("l", length, Unit.MM).over(500), number(10)), Unit.MM, CLAUSE);
        return Check.of(
                "wall-deflection", CLAUSE, sheet.steps(), after.value() < 0 ? after.negated() : after, limit, title);
    }

    /** One stiffness serves a whole panel: that of its softest peak. */
    private PointDeflection softestAt(SagPlace place) {
        PointDeflection own = PointDeflection.of(stiffness, actions, options, place);
        return inPanelOf(place)
                .filter(peak -> peak.upward() == own.upward() && peak.softening() > own.softening())
                .max(Comparator.comparingDouble(PointDeflection::softening))
                .map(peak -> PointDeflection.of(
                        stiffness,
                        actions,
                        options,
                        new SagPlace(
                                place.at(),
                                place.span(),
                                peak.place().carried(),
                                peak.place().panel(),
                                place.movement())))
                .orElse(own);
    }

    private Stream<PointDeflection> inPanelOf(SagPlace place) {
        return peaks.stream()
                .filter(peak -> (peak.place().carried() == SagPlace.Carried.BY_ROOT)
                                == (place.carried() == SagPlace.Carried.BY_ROOT)
                        && !Collections.disjoint(peak.place().panel(), place.panel()));
    }

    private static Expression span(SagPlace place) {
        return found("l", place.span(), Unit.MM);
    }
}
