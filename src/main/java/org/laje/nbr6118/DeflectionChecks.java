package org.laje.nbr6118;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.laje.formula.Expression;
import org.laje.model.Action;
import org.laje.model.Axis;
import org.laje.model.Corners;
import org.laje.model.DesignOptions;
import org.laje.model.Load;
import org.laje.model.Point;
import org.laje.model.Segment;
import org.laje.nbr6120.LoadPart;
import org.laje.plate.Field;
import org.laje.plate.Lazy;
import org.laje.plate.PlateSolution;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The limits of Table 13.3 that apply to a slab, each at the bay or the wall where it is worst. */
final class DeflectionChecks {
    private static final String CLAUSE = "13.3";
    private static final int ALONG_WALL = 24;

    private final DesignBasis basis;
    private final Map<Bays.Bay, BayDeflection> bays = new LinkedHashMap<>();
    private final Lazy<PlateSolution> bare;

    DeflectionChecks(DesignBasis basis, Reinforcement steel) {
        this.basis = basis;
        basis.bays.all().forEach(bay -> bays.put(bay, BayDeflection.of(basis, steel, bay)));
        this.bare = new Lazy<>(() -> basis.analysis.solve(basis.buildUp.parts().stream()
                .filter(part -> part.entry() == LoadPart.SELF_WEIGHT)
                .map(LoadPart::load)
                .toList()));
    }

    BayDeflection governing() {
        return Collections.max(bays.values(), Comparator.comparingDouble(bay -> bay.total() / bay.limit()));
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(
                Check.worst(bays.values().stream().map(this::appearance).toList()));
        if (basis.options.precamber() > 0) {
            checks.add(Check.of(
                    "precamber",
                    CLAUSE,
                    List.of(),
                    given("w_c", basis.options.precamber(), Unit.MM),
                    span(governing().span()).over(350)));
        }
        if (basis.buildUp.parts().stream().anyMatch(part -> part.action() == Action.IMPOSED)) {
            checks.addAll(Check.worst(bays.keySet().stream().map(this::imposed).toList()));
        }
        List<Check> walls = new ArrayList<>();
        List<Check> rotations = new ArrayList<>();
        for (Load load : basis.slab.loads()) {
            if (load.kind() instanceof Load.Wall wall) {
                underWall(load.title(), wall.line(), walls, rotations);
            } else if (load.kind() instanceof Load.Partitions) {
                bays.values()
                        .forEach(bay -> walls.add(
                                afterBuilding(load.title(), bay.at(), bay.span().axis())));
            }
        }
        checks.addAll(Check.worst(walls));
        checks.addAll(basis.options.edition() == DesignOptions.Edition.NBR_2026 ? List.of() : Check.worst(rotations));
        return checks;
    }

    /** Precamber counts only in the bay that it is there for, and adds to a rise. */
    private Check appearance(BayDeflection bay) {
        Worksheet sheet = new Worksheet();
        sheet.addAll(bay.steps());
        Expression limit = sheet.step(
                bay.span().cantilever() ? "limit.cantilever" : "limit",
                "w_lim",
                span(bay.span()).over(250),
                Unit.MM,
                CLAUSE);
        Expression total = found("w_t", bay.total(), Unit.MM);
        boolean cambered = basis.options.precamber() > 0 && bay.equals(governing());
        Expression camber = given("w_c", basis.options.precamber(), Unit.MM);
        Expression seen = bay.upward() ? total.plus(camber) : Expression.max(total.minus(camber), number(0));
        return Check.of("deflection", CLAUSE, sheet.steps(), cambered ? seen : total, limit);
    }

    private Check imposed(Bays.Bay bay) {
        BayDeflection deflection = deflectionOf(bay);
        Worksheet sheet = new Worksheet();
        // A slab that may lift has no answer for the imposed load alone, so it gets what that load adds.
        double elastic = basis.plate.corners() == Corners.HELD
                ? Math.max(
                        basis.envelope(Combination.IMPOSED)
                                .extreme(Field.W, Sense.MAX, bay.box())
                                .value(),
                        -basis.envelope(Combination.IMPOSED)
                                .extreme(Field.W, Sense.MIN, bay.box())
                                .value())
                : basis.envelope(Combination.CHARACTERISTIC)
                                .extreme(Field.W, Sense.MAX, bay.box())
                                .value()
                        - basis.envelope(Combination.PERMANENT)
                                .extreme(Field.W, Sense.MAX, bay.box())
                                .value();
        Expression felt = sheet.step(
                "imposedDeflection",
                "w_q",
                found("w_el,q", Math.max(0, elastic), Unit.MM)
                        .times(found("I_c/I_eq", deflection.softening(), Unit.NONE)),
                Unit.MM);
        Expression limit = sheet.step("limit", "w_lim", span(deflection.span()).over(350), Unit.MM, CLAUSE);
        return Check.of("imposed-deflection", CLAUSE, sheet.steps(), felt, limit);
    }

    private void underWall(Text title, Segment wall, List<Check> walls, List<Check> rotations) {
        List<Point> points = IntStream.rangeClosed(0, ALONG_WALL)
                .mapToObj(k -> wall.at((double) k / ALONG_WALL))
                .toList();
        double[] sags = points.stream().mapToDouble(this::sagAfterBuilding).toArray();
        int lowest = IntStream.range(0, sags.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> sags[k]))
                .orElse(0);
        walls.add(afterBuilding(title, points.get(lowest), wall.axis()));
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
    private double sagAfterBuilding(Point at) {
        BayDeflection bay = deflectionOf(basis.bays.at(at));
        return (1 + bay.creep())
                        * bay.softening()
                        * basis.envelope(Combination.QUASI_PERMANENT).greatestAt(Field.W, at)
                - bare.get().at(at).w();
    }

    private Check afterBuilding(Text title, Point at, Axis along) {
        BayDeflection bay = deflectionOf(basis.bays.at(at));
        Worksheet sheet = new Worksheet();
        Expression elastic = sheet.found(
                Text.of("step.elasticDeflection", at.rounded()),
                "w_el",
                basis.envelope(Combination.QUASI_PERMANENT).greatestAt(Field.W, at),
                Unit.MM);
        Expression before = sheet.found("beforeWall", "w_0", bare.get().at(at).w(), Unit.MM);
        Expression after = sheet.step(
                "afterWall",
                "w_p",
                number(1)
                        .plus(found("α_f", bay.creep(), Unit.NONE))
                        .times(found("I_c/I_eq", bay.softening(), Unit.NONE))
                        .times(elastic)
                        .minus(before),
                Unit.MM);
        double length = Math.min(
                basis.bays.spanAlong(at, along, true).orElse(bay.span()).length(),
                2 * bay.span().length());
        Expression limit =
                sheet.step("limit", "w_lim", min(found("l", length, Unit.MM).over(500), number(10)), Unit.MM, CLAUSE);
        return Check.of(
                "wall-deflection", CLAUSE, sheet.steps(), after.value() < 0 ? after.negated() : after, limit, title);
    }

    private BayDeflection deflectionOf(Bays.Bay bay) {
        return Objects.requireNonNull(bays.get(bay));
    }

    private static Expression span(Bays.Span span) {
        return found("l", span.length(), Unit.MM);
    }
}
