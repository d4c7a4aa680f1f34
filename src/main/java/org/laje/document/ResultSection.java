package org.laje.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.laje.calculation.BeamResult;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.calculation.Warning;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.chart.Chart;
import org.laje.drawing.field.OfferedPlots;
import org.laje.drawing.field.Plot;
import org.laje.drawing.plan.ReactionPlan;
import org.laje.geometry.Arc;
import org.laje.geometry.Axis;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Layout;
import org.laje.model.structure.SupportLine;
import org.laje.plate.ErrorEstimate;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;
import org.laje.plate.Reactions;
import org.laje.plate.Sense;
import org.laje.plate.SingularPoint;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The elastic results of one load case: fields, extremes, reactions and checks. */
public final class ResultSection {
    private static final double PLOT_HEIGHT = 0.56;
    private static final int MOST_SINGULAR_ROWS = 60;

    private final Calculation calculation;
    private final PlateSolution solution;
    private final Blocks blocks = new Blocks();

    private ResultSection(Calculation calculation, PlateSolution solution) {
        this.calculation = calculation;
        this.solution = solution;
    }

    public static List<Block> of(Calculation calculation, LoadCase loadCase) {
        ResultSection section =
                new ResultSection(calculation, calculation.cases().solution(loadCase));
        section.blocks.heading(2, "results.fields", calculation.cases().title(loadCase));
        calculation
                .cases()
                .position(loadCase)
                .ifPresent(at -> section.blocks.paragraph("results.position", at.rounded()));
        section.fields();
        section.singularPoints();
        section.probes();
        section.reactions();
        section.beams();
        section.checks();
        return section.blocks.list();
    }

    static Block.Figure figure(Calculation calculation, PlateSolution solution, Field field) {
        return new Block.Figure(
                Text.named("quantity", field),
                (medium, room) -> new Plot.OfField(field)
                        .draw(calculation, () -> solution, medium, room)
                        .drawing());
    }

    /** An extreme's digits: zero if it is noise, and starred if it is a mean. */
    static Text digits(PlateSolution solution, Field field, Extreme extreme) {
        Text digits = field.unit().digits(solution.isNegligible(field, extreme.value()) ? 0 : extreme.value());
        return extreme.averaged() && !solution.isNegligible(field, extreme.value())
                ? Text.of("plot.mean", digits)
                : digits;
    }

    private void fields() {
        blocks.plans(
                PLOT_HEIGHT,
                calculation,
                Stream.of(Field.W, Field.MXY, Field.MX, Field.MY)
                        .filter(this::exists)
                        .map(field -> figure(calculation, solution, field))
                        .toList());
        List<Block.Row> rows = new ArrayList<>();
        for (Field field : Stream.of(Field.values()).filter(this::exists).toList()) {
            List<Text> cells = new ArrayList<>(List.of(
                    Text.named("quantity", field), Text.literal(field.unit().symbol())));
            for (Sense sense : Sense.values()) {
                Extreme extreme = solution.extreme(field, sense);
                cells.addAll(List.of(
                        digits(solution, field, extreme),
                        solution.isNegligible(field, extreme.value())
                                ? Blocks.BLANK
                                : extreme.at().rounded()));
            }
            rows.add(new Block.Row(cells, Block.Tone.PLAIN));
        }
        blocks.heading(2, "results.extremes");
        blocks.table("LLRLRL", rows, "quantity", "unit", "max", "at", "min", "at");
        if (exists(Field.MXY)) {
            blocks.note(calculation.slab().system().isSolid() ? "sign.twist" : "sign.twist.short", "mxy");
        }
    }

    private boolean exists(Field field) {
        return OfferedPlots.suits(field, calculation.slab().system());
    }

    private void singularPoints() {
        List<SingularPoint> points = solution.singularPoints().stream()
                .filter(point -> point.cause().affectsMoments())
                .toList();
        Text radius = Unit.CM.given(solution.plate().singularRadius());
        if (!solution.singularPoints().isEmpty()) {
            blocks.note("results.singular.shear", radius);
        }
        if (!points.isEmpty()) {
            blocks.heading(2, "results.singular");
            blocks.paragraph(
                    "results.singular.note",
                    radius,
                    Unit.CM.given(2 * solution.plate().singularRadius()));
            blocks.table(
                    "LLRR",
                    points.stream()
                            .limit(MOST_SINGULAR_ROWS)
                            .map(point -> new Block.Row(
                                    point.at().rounded(),
                                    Text.named("singular", point.cause()),
                                    Unit.KNM_M.digits(solution.mean(Field.MX, point.at(), Axis.Y)),
                                    Unit.KNM_M.digits(solution.mean(Field.MY, point.at(), Axis.X))))
                            .toList(),
                    "at",
                    "cause",
                    "meanMx",
                    "meanMy");
        }
        if (points.size() > MOST_SINGULAR_ROWS) {
            blocks.note("results.singular.more", points.size() - MOST_SINGULAR_ROWS);
        }
    }

    private void probes() {
        Axis way = calculation.slab().system().onlyWay().orElse(null);
        List<String> symbols = way == null
                ? List.of("w", "mx", "my", "mxy", "qx", "qy", "vx", "vy")
                : List.of("w", "m" + Words.of(way), "q" + Words.of(way));
        List<Block.Row> rows = new ArrayList<>();
        for (Point probe : calculation.probes()) {
            PointResult result = solution.at(probe);
            List<Text> cells = new ArrayList<>(List.of(
                    solution.isSingular(Field.QX, probe) ? Text.of("results.probe.singular", probe) : probe,
                    Unit.MM.digits(result.w())));
            (way == null
                            ? DoubleStream.of(
                                    result.mx(),
                                    result.my(),
                                    result.mxy(),
                                    result.qx(),
                                    result.qy(),
                                    result.vx(),
                                    result.vy())
                            : way == Axis.X
                                    ? DoubleStream.of(result.mx(), result.qx())
                                    : DoubleStream.of(result.my(), result.qy()))
                    .mapToObj(value -> (Text) language -> language.fixed(value, 2))
                    .forEach(cells::add);
            rows.add(new Block.Row(cells, Block.Tone.PLAIN));
        }
        if (!rows.isEmpty()) {
            blocks.heading(2, "results.probes");
            blocks.add(new Block.Table(
                    "L" + "R".repeat(symbols.size()),
                    Stream.concat(
                                    Stream.of(Text.of("column.at")),
                                    symbols.stream().map(Text::literal))
                            .toList(),
                    rows));
            blocks.note(way == null ? "results.probes.note" : "results.probes.oneWay");
        }
    }

    private void reactions() {
        Reactions reactions = solution.reactions();
        blocks.heading(2, "results.reactions");
        blocks.figures(
                0.66,
                new Block.Figure(
                        Text.of("figure.reactions"),
                        (medium, room) -> ReactionPlan.draw(calculation.layout(), solution, medium, room)
                                .drawing()));
        List<Block.Row> rows = new ArrayList<>();
        for (Reactions.OnLine line : reactions.lines()) {
            Curve place = line.support().curve();
            rows.add(new Block.Row(
                    line.support().name(),
                    solution.lifted().isEmpty() && place.isAxisParallel() ? place : rounded(place),
                    Unit.KN_M.digits(line.force() / place.length()),
                    Unit.KN.digits(line.force()),
                    Blocks.BLANK,
                    Blocks.BLANK));
        }
        for (Reactions.AtPoint point : reactions.points()) {
            rows.add(new Block.Row(
                    Text.of(point.lumped() ? "results.zoneForce" : "results.pointForce"),
                    point.at().rounded(),
                    Blocks.BLANK,
                    Unit.KN.digits(point.force()),
                    Blocks.BLANK,
                    Blocks.BLANK));
        }
        for (int i = 0; i < reactions.columns().size(); i++) {
            Reactions.OnColumn column = reactions.columns().get(i);
            rows.add(new Block.Row(
                    Text.of("common.column", i + 1),
                    column.at(),
                    Blocks.BLANK,
                    Unit.KN.digits(column.force()),
                    ColumnSection.moment(solution.plate(), column, Axis.X),
                    ColumnSection.moment(solution.plate(), column, Axis.Y)));
        }
        rows.add(new Block.Row(
                        Text.of("results.sum"),
                        Blocks.BLANK,
                        Blocks.BLANK,
                        Unit.KN.digits(reactions.total()),
                        Blocks.BLANK,
                        Blocks.BLANK)
                .in(Block.Tone.STRONG));
        blocks.table("LLRRRR", rows, "support", "position", "meanReaction", "reaction", "Mx", "My");
        if (hasSideSupports(calculation.layout())) {
            blocks.note("ribLoads.elastic");
        }
        if (!solution.plate().joints().isEmpty()) {
            blocks.note("sign.column");
        }
        if (!reactions.lines().isEmpty()
                && solution.singularPoints().stream()
                        .anyMatch(point -> point.cause().affectsMoments())) {
            blocks.note(
                    "results.reactions.smoothed", Unit.CM.given(solution.plate().singularRadius()));
        }
        if (reactions.points().stream().anyMatch(Reactions.AtPoint::lumped)) {
            blocks.note("results.zoneForce.note");
        }
        if (!solution.lifted().isEmpty()) {
            blocks.paragraph(
                    "results.lifted",
                    Text.joined(
                            "; ",
                            solution.lifted().stream()
                                    .map(ResultSection::rounded)
                                    .toList()));
        }
    }

    /** Whether some supports run with one-way ribs, and so get nothing from the analysis. */
    public static boolean hasSideSupports(Layout layout) {
        return layout.oneWayRuns()
                .filter(runs -> layout.lines().stream().map(SupportLine::curve).anyMatch(runs::runsAlong))
                .isPresent();
    }

    /** An arc keeps its true radius. */
    private static Text rounded(Curve line) {
        return line instanceof Arc arc
                ? language -> language.text(
                        "common.arc", arc.from().rounded(), arc.to().rounded(), Point.metres(arc.radius(), language))
                : new Segment(line.from().rounded(), line.to().rounded());
    }

    private void beams() {
        List<BeamResult> beams = BeamResult.of(solution);
        if (beams.isEmpty()) {
            return;
        }
        blocks.heading(2, "results.beams");
        blocks.table(
                "LRRR",
                beams.stream()
                        .map(beam -> new Block.Row(
                                beam.support().name(),
                                Unit.KNM.digits(beam.greatestMoment()),
                                Unit.KNM.digits(beam.leastMoment()),
                                Unit.MM.digits(beam.deflection())))
                        .toList(),
                "support",
                "beamMax",
                "beamMin",
                "deflection");
        blocks.addAll(beamDiagrams(solution));
    }

    /** The load and moment diagrams of each flexible beam. */
    private static List<Block> beamDiagrams(PlateSolution solution) {
        return solution.lineForces().stream()
                .filter(forces -> forces.support().support().isBeam())
                .<Block>map(beam -> new Block.Figures(
                        0.27,
                        Chart.ofBeam(solution, beam).stream()
                                .map(chart -> new Block.Figure(
                                        beam.support().name(),
                                        (medium, room) -> chart.draw(medium, room.width(), room.height())))
                                .toList()))
                .toList();
    }

    private void checks() {
        blocks.heading(2, "results.checks");
        blocks.paragraph(
                "results.statics",
                Unit.KN.result(solution.totalLoad()),
                Unit.KN.result(solution.reactions().total()),
                ErrorEstimate.bound(solution.imbalance()));
        ErrorEstimate error = solution.errorEstimate();
        if (solution.plate().strips() == null) {
            blocks.paragraph(
                    "results.error", ErrorEstimate.bound(error.deflection()), ErrorEstimate.bound(error.moments()));
        }
        Warning.of(calculation, solution).forEach(warning -> blocks.alert(warning.text()));
    }
}
