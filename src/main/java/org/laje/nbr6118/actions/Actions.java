package org.laje.nbr6118.actions;

import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.load.Factors;
import org.laje.model.load.Load;
import org.laje.model.structure.Corners;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.nbr6118.spans.CantileveredPart;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6120.BuildUp;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.Reactions;
import org.laje.plate.Sense;
import org.laje.system.Lazy;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The loads on a slab and their effects: one envelope for each combination, solved when it is first asked for. */
public final class Actions {
    private final Slab slab;
    private final BuildUp buildUp;
    private final Relief relief;
    private final CornerForces cornerForces;
    private final Model elastic;
    private final Model relieved;
    private final Model unsoftened;
    private final Lazy<List<RelievedPoint>> relievedPoints = new Lazy<>(this::findRelievedPoints);
    private final Framing framing;
    private final Sections sections;
    private final Step gammaN;

    /** One model of the slab, with its envelopes. */
    private record Model(Analysis analysis, Map<Combination, Lazy<Envelope>> envelopes, ColumnLoads columns) {
        Envelope envelope(Combination combination) {
            return Objects.requireNonNull(envelopes.get(combination)).get();
        }
    }

    public Actions(Slab slab, BuildUp buildUp, Analysis analysis, Framing framing, Sections sections) {
        this.slab = slab;
        this.buildUp = buildUp;

        this.framing = framing;
        this.sections = sections;
        Expression factor = framing.cantileveredParts().stream()
                .map(CantileveredPart::gammaN)
                .max(Comparator.comparingDouble(Expression::value))
                .orElse(number(1));
        this.gammaN = new Step(Text.of("step.gammaN"), "γ_n", factor, Unit.NONE).per("13.2.4.1");
        this.relief = new Relief(framing.plate(), slab.options().design().walls());
        this.cornerForces = new CornerForces(relief, analysis, Combination.ULTIMATE.loads(buildUp, slab.factors()));
        this.elastic = model(analysis, true);
        this.relieved = relief.isEmpty() ? elastic : model(analysis.on(relief.relieved()), true);
        this.unsoftened = relief.isEmpty() ? elastic : model(analysis.on(relief.unsoftened()), false);
    }

    /** As the user listed them. */
    public List<Load> loads() {
        return slab.loads();
    }

    public Factors factors() {
        return slab.factors();
    }

    public BuildUp buildUp() {
        return buildUp;
    }

    /** The one behind {@link #envelope}. */
    public Analysis analysis() {
        return relieved.analysis;
    }

    /** The one behind {@link #unsoftenedEnvelope}. */
    public Analysis unsoftenedAnalysis() {
        return unsoftened.analysis;
    }

    /** The slab as it was given: uncracked, on rigid walls. */
    public Analysis elasticAnalysis() {
        return elastic.analysis;
    }

    public Relief relief() {
        return relief;
    }

    /** From left to right. With none, every envelope is the elastic one. */
    public List<RelievedPoint> relievedPoints() {
        return relievedPoints.get();
    }

    /** From the faces of beams that were given by their sections, and else from the lines of support. */
    public CornerContour contourAt(RelievedPoint point, double depth) {
        Layout layout = framing.layout();
        double face = layout.lines().stream()
                .filter(line -> line.curve().contains(point.at()))
                .mapToDouble(line -> line.support() instanceof Support.BeamSection beam
                        ? Math.max(0, beam.width() / 2 - layout.beyondLine(line.id()))
                        : 0)
                .min()
                .orElse(0);
        double column = framing.monolithicUnderBeams().stream()
                .filter(under -> point.isWallEnd() && under.at().coincides(point.at()))
                .map(under -> under.section().orElseThrow().bounds())
                .mapToDouble(size -> Math.min(size.width(), size.height()) / 2)
                .sum();
        return new CornerContour(framing.plate(), point.wedge(), depth, Math.max(face, column));
    }

    /** The greatest design force with which its support pushes the slab up (MAX) or pulls it down (MIN); 0 if it never does. */
    public double forceThrough(CornerContour contour, Sense sense) {
        return cornerForces.through(contour, unsoftenedEnvelope(Combination.ULTIMATE), sense);
    }

    /** The greatest, that of the thinnest part; 1 for a slab with no cantilever. */
    public Step gammaN() {
        return gammaN;
    }

    /**
     * For bending, cracks and the deflection of spans: relieved, if the slab has such points. The imposed load is in patterns. The
     * ultimate one also has the roving loads and γn.
     */
    public Envelope envelope(Combination combination) {
        return relieved.envelope(combination);
    }

    /** For shear, punching and the deflection of cantilevers, which relief would misjudge: uncracked, on walls as stiff as real ones. */
    public Envelope unsoftenedEnvelope(Combination combination) {
        return unsoftened.envelope(combination);
    }

    /** The greatest design force with which a column pushes the slab up (MAX) or pulls it down (MIN); 0 if it never does. */
    public double columnForce(BareColumn column, Sense sense) {
        return columnLoads(column, sense, List.of(new Reactions.OnColumn(column.at(), 1))).stream()
                .mapToDouble(Reactions.OnColumn::force)
                .reduce(0, Math::max);
    }

    /**
     * The design loads with which a column pushes the slab up (MAX), or those with which it pulls it down with their signs changed, in both
     * models. Among them is the pattern that makes each of these linear functions of the force and the moments greatest.
     */
    public List<Reactions.OnColumn> columnLoads(BareColumn column, Sense sense, List<Reactions.OnColumn> forms) {
        Reactions.OnColumn none = new Reactions.OnColumn(column.at(), 0);
        double factor = sense.sign() * envelope(Combination.ULTIMATE).factorAt(column.at());
        List<Reactions.OnColumn> signed =
                forms.stream().map(form -> none.plus(sense.sign(), form)).toList();
        return (relief.isEmpty() ? Stream.of(relieved) : Stream.of(relieved, unsoftened))
                .flatMap(model -> model.columns.on(column.at(), signed))
                .map(load -> none.plus(factor, load))
                .filter(load -> load.force() >= 0)
                .distinct()
                .toList();
    }

    /** The design force on a whole wall that is furthest from zero; positive when it pushes. */
    public double wallForce(SupportLine wall) {
        return envelope(Combination.ULTIMATE).factorAt(wall.curve().at(0.5))
                * ultimateSolutions()
                        .map(solution -> WallForce.on(wall, solution))
                        .max(Comparator.comparingDouble(Math::abs))
                        .orElseThrow();
    }

    /** The ultimate cases of both models: a reaction is the larger of the two. */
    private Stream<PlateSolution> ultimateSolutions() {
        return Stream.of(relieved, unsoftened)
                .flatMap(model -> model.envelope(Combination.ULTIMATE).solutions().stream())
                .distinct();
    }

    /** A point that draws little hogging even unsoftened needs no more than that. */
    private List<RelievedPoint> findRelievedPoints() {
        return relief.spots().stream()
                .map(spot -> {
                    double h = spot.section().thickness();
                    Point at = spot.wedge().at();
                    double sagging =
                            envelope(Combination.ULTIMATE).greatestMoment(false, framing.axes(), framing.bounds());
                    double hogging = unsoftenedEnvelope(Combination.ULTIMATE)
                            .greatestMoment(true, framing.axes(), RelievedPoint.around(at, h));
                    return new RelievedPoint(spot.wedge(), h, Math.min(RelievedPoint.OVER_SAGGING * sagging, hogging));
                })
                .toList();
    }

    private Model model(Analysis analysis, boolean sizesBars) {
        Map<Combination, Lazy<Envelope>> envelopes = new EnumMap<>(Combination.class);
        for (Combination combination : Combination.values()) {
            envelopes.put(combination, new Lazy<>(() -> build(analysis, combination, sizesBars)));
        }
        return new Model(
                analysis,
                envelopes,
                new ColumnLoads(
                        framing,
                        buildUp,
                        slab.factors(),
                        analysis,
                        Objects.requireNonNull(envelopes.get(Combination.ULTIMATE))));
    }

    /** The loads of a combination: all together first, and then in each pattern. */
    public List<List<PlateLoad>> arrangements(Combination combination) {
        List<List<PlateLoad>> arrangements = new ArrayList<>(List.of(combination.loads(buildUp, factors())));
        // The imposed load alone has no weight under it, so for a slab that may lift it is left unpatterned.
        boolean alone = combination == Combination.IMPOSED && framing.plate().corners() == Corners.LIFTING;
        if (combination != Combination.PERMANENT && !alone) {
            arrangements.addAll(new Patterns(framing.plate(), framing.bays(), buildUp).of(combination, factors()));
        }
        return arrangements;
    }

    private Envelope build(Analysis analysis, Combination combination, boolean sizesBars) {
        List<PlateSolution> solutions = new ArrayList<>(analysis.solveAll(arrangements(combination)));
        if (combination != Combination.ULTIMATE) {
            return new Envelope(solutions, List.of(), 1);
        }
        solutions.addAll(analysis.rovingUltimate());
        if (!buildUp.roving().isEmpty()) {
            solutions.addAll(
                    new RovingDemands(framing, sections, relief, ultimate(solutions)).cases(analysis, sizesBars));
        }
        return ultimate(solutions);
    }

    private Envelope ultimate(List<PlateSolution> solutions) {
        return new Envelope(List.copyOf(solutions), framing.cantileveredParts(), gammaN.base());
    }
}
