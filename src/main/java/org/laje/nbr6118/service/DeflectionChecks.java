package org.laje.nbr6118.service;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.load.Action;
import org.laje.model.load.Load;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Analysis;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.cracking.CrackedSlab;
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
    private final Actions actions;
    private final DesignOptions options;
    private final SagFinder places;
    private final Sags sags;
    private final PointDeflection governing;
    private final Map<Analysis, PlateSolution> underOwnWeight = new ConcurrentHashMap<>();

    private DeflectionChecks(Ground ground, Actions actions, Sags sags) {
        this.framing = ground.framing();
        this.actions = actions;
        this.options = ground.options();
        this.places = SagFinder.of(framing);
        this.sags = sags;
        this.governing = Collections.max(sags.peaks(), Comparator.comparingDouble(PointDeflection::use));
    }

    /** By the code's beam formula. */
    public static DeflectionChecks byBranson(Reinforcement steel, Actions actions) {
        Ground ground = steel.demands().ground();
        return new DeflectionChecks(
                ground,
                actions,
                new BransonSags(ground.framing(), ground.sections(), actions, ground.options(), steel));
    }

    /** Point by point. */
    public static DeflectionChecks of(CrackedSlab slab, Ground ground, Actions actions) {
        return new DeflectionChecks(
                ground, actions, new CrackedSags(ground.framing(), ground.sections(), actions, slab));
    }

    public PointDeflection governing() {
        return governing;
    }

    public PointDeflection at(Point point) {
        return sags.at(places.at(point));
    }

    /** If the cracked slab did not settle, none could be made. */
    public List<Check> all() {
        List<Check> checks = made();
        return sags.isSettled()
                ? checks
                : checks.stream()
                        .map(check -> new Check(
                                check.id(),
                                check.title(),
                                check.clause(),
                                List.of(),
                                Double.NaN,
                                Text.of("mend.unsettled"),
                                false))
                        .toList();
    }

    private List<Check> made() {
        PointDeflection worst = Collections.max(
                sags.peaks(),
                Comparator.comparingDouble(peak -> appearance(peak, List.of()).ratio()));
        List<Check> checks = new ArrayList<>(List.of(appearance(worst, sags.working(worst))));
        if (options.precamber() > 0) {
            checks.add(Check.of(
                    "precamber",
                    CLAUSE,
                    List.of(),
                    given("w_c", options.precamber(), Unit.MM),
                    span(governing.place()).over(350)));
        }
        if (actions.buildUp().parts().stream().anyMatch(part -> part.action() == Action.IMPOSED)) {
            checks.addAll(Check.worst(
                    sags.placesForImposed().stream().map(this::imposed).toList()));
        }
        List<Check> walls = new ArrayList<>();
        List<Check> rotations = new ArrayList<>();
        for (Load load : actions.loads()) {
            if (load.kind() instanceof Load.Wall wall) {
                underWall(load.title(), framing.layout().snapped(wall.line()), walls, rotations);
            } else if (load.kind() instanceof Load.Partitions) {
                sags.peaks()
                        .forEach(peak -> walls.add(afterBuilding(
                                load.title(), peak.place(), peak.place().span())));
            }
        }
        checks.addAll(Check.worst(walls));
        checks.addAll(options.edition() == DesignOptions.Edition.NBR_2026 ? List.of() : Check.worst(rotations));
        return checks;
    }

    /** Precamber counts only in the panel that it is there for, and in that panel's twins. It adds to a rise. */
    private Check appearance(PointDeflection peak, List<Step> working) {
        Worksheet sheet = new Worksheet();
        sheet.addAll(working);
        Expression limit = sheet.step(
                peak.place().carried() == SagPlace.Carried.BY_ROOT ? "limit.cantilever" : "limit",
                "w_lim",
                span(peak.place()).over(250),
                Unit.MM,
                CLAUSE);
        Expression total = found("w_t", peak.total(), Unit.MM);
        boolean withGoverning = options.precamber() > 0
                && sags.peaks().stream()
                        .anyMatch(other -> other.place().sharesPanelWith(peak.place())
                                && other.use() >= TWIN * governing.use()
                                && other.upward() == peak.upward());
        // Props camber every span of one-way ribs, a shorter one by as much as it may have.
        boolean cambered = withGoverning
                || (options.precamber() > 0
                        && framing.isOneWayRibbed()
                        && !peak.upward()
                        && peak.place().carried() == governing.place().carried());
        Expression given = given("w_c", options.precamber(), Unit.MM);
        Expression camber =
                withGoverning ? given : min(given, span(peak.place()).over(350));
        Expression seen = peak.upward() ? total.plus(camber) : max(total.minus(camber), number(0));
        return Check.of("deflection", CLAUSE, sheet.steps(), cambered ? seen : total, limit);
    }

    private Check imposed(SagPlace place) {
        Worksheet sheet = new Worksheet();
        Expression felt = sheet.step("imposedDeflection", "w_q", sags.imposed(sheet, place), Unit.MM);
        Expression limit = sheet.step("limit", "w_lim", span(place).over(350), Unit.MM, CLAUSE);
        return Check.of("imposed-deflection", CLAUSE, sheet.steps(), felt, limit);
    }

    private void underWall(Text title, Segment wall, List<Check> walls, List<Check> rotations) {
        List<SagPlace> points = IntStream.rangeClosed(0, ALONG_WALL)
                .mapToObj(k -> places.at(wall.at((double) k / ALONG_WALL)))
                .toList();
        double[] after = points.stream()
                .mapToDouble(place -> sagAfterBuilding(new Worksheet(), place).value() * Unit.MM.size())
                .toArray();
        points.forEach(place -> walls.add(afterBuilding(title, place, spanAlong(wall, place))));
        double slope = IntStream.range(1, after.length)
                        .mapToDouble(k -> Math.abs(after[k] - after[k - 1]))
                        .max()
                        .orElse(0)
                * ALONG_WALL
                / wall.length();
        Worksheet sheet = new Worksheet();
        Expression rotation = sheet.found("wallRotation", "θ", slope, Unit.NONE);
        rotations.add(Check.of("wall-rotation", CLAUSE, sheet.steps(), rotation, number(0.0017), title));
    }

    /** Only the uncracked deflection under the slab's own weight is taken as over before the wall is built. */
    private Expression sagAfterBuilding(Worksheet sheet, SagPlace place) {
        Expression total = sags.longTerm(sheet, place);
        Analysis analysis = sags.isRelievedAt(place) ? actions.analysis() : actions.unsoftenedAnalysis();
        PlateSolution bare = underOwnWeight.computeIfAbsent(
                analysis,
                key -> key.solve(actions.buildUp().parts().stream()
                        .filter(part -> part.entry() == LoadPart.SELF_WEIGHT)
                        .map(LoadPart::load)
                        .toList()));
        return sheet.step(
                "afterWall",
                "w_p",
                total.minus(sheet.found("beforeWall", "w_0", bare.at(place.at()).w(), Unit.MM)),
                Unit.MM);
    }

    /** The l of Table 13.3 runs along the wall, and is at most twice the short span. */
    private double spanAlong(Segment wall, SagPlace place) {
        return Math.max(
                place.span(),
                Math.min(
                        2 * place.span(),
                        framing.spans().chord(place.at(), wall.direction()).orElse(0.0)));
    }

    private Check afterBuilding(Text title, SagPlace place, double length) {
        Worksheet sheet = new Worksheet();
        Expression after = sagAfterBuilding(sheet, place);
        Expression limit =
                sheet.step("limit", "w_lim", min(found("l", length, Unit.MM).over(500), number(10)), Unit.MM, CLAUSE);
        return Check.of(
                "wall-deflection", CLAUSE, sheet.steps(), after.value() < 0 ? after.negated() : after, limit, title);
    }

    private static Expression span(SagPlace place) {
        return found("l", place.span(), Unit.MM);
    }
}
