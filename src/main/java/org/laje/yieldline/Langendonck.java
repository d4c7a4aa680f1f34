package org.laje.yieldline;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.hand.NotApplicable;
import org.laje.hand.Panel;
import org.laje.hand.UniformLoad;
import org.laje.hand.Value;
import org.laje.hand.Working;
import org.laje.model.options.YieldOptions;
import org.laje.model.structure.Outline;
import org.laje.model.structure.Support;
import org.laje.model.system.Profile;
import org.laje.plate.PlateLoad;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/**
 * Van Langendonck's design of a clamped rectangle (1966): m and m′ for the bars along the short side a, λm and λm′ for
 * those along b, and top steel only in strips along the edges.
 */
public final class Langendonck {

    private final Working working;
    private final Axis shortAxis;
    private final Expression a;
    private final Expression b;
    private final Expression kappa;
    private final Expression load;

    private Langendonck(Panel panel, YieldOptions.Variant variant, double kappa) {
        panel.requireSupportedPanel();
        if (!panel.edges().stream().allMatch(Support.Plain.CLAMPED::equals)) {
            throw new NotApplicable("clamped");
        }

        this.working = new Working(Text.named("variant", variant), 0, Working.Place.ULTIMATE_PEAK);
        this.shortAxis = panel.shortAxis();
        this.a = found("a", panel.side(shortAxis), Unit.M);
        this.b = found("b", panel.side(shortAxis.other()), Unit.M);
        this.kappa = given("κ", kappa);
        working.note("langendonck", Words.of(shortAxis));
        working.note("fans");
        this.load = load(panel);
    }

    /** The panel's loads are the design loads. Its extras are the reach of the top steel, and the steel index "omega_kNm2". */
    public static Working of(Panel panel, YieldOptions.Variant variant, YieldOptions options) {
        Langendonck method = new Langendonck(panel, variant, options.kappa());
        switch (variant) {
            case ECONOMICAL -> method.economical();
            case ISOTROPIC -> method.isotropic();
            case FIXED_STRIPS -> method.fixedStrips(options.stripShare());
        }
        return method.working;
    }

    /** Ω of the elastic design, whose top steel he takes to reach a fifth of each side. Moments are magnitudes. */
    public static Step elasticIndex(Panel panel, double kappa, ToDoubleFunction<Value> moments) {
        Axis shortAxis = panel.shortAxis();
        Function<Axis, Expression> weight = axis -> found(
                        "m_" + Words.of(axis), moments.applyAsDouble(Value.span(axis)), Unit.KNM_M)
                .plus(number(0.4)
                        .times(found("m′_" + Words.of(axis), moments.applyAsDouble(Value.edge(axis)), Unit.KNM_M)));
        Expression index = given("κ", kappa)
                .times(weight.apply(shortAxis))
                .plus(weight.apply(shortAxis.other()))
                .times(panel.length(Axis.X))
                .times(panel.length(Axis.Y));
        return new Step(Text.of("collapse.elasticIndex"), "Ω", index, Unit.KNM2);
    }

    /** His table for one a/b: m, λm, m′ and λm′ in q a² / 10000, then a′ in a / 1000 and b′ in b / 1000. */
    public static List<Double> tableRow(double ratio, double kappa) {
        Panel unit = new Panel(
                ratio,
                1,
                Outline.edgesOf("CCCC"),
                Profile.solid(0.1),
                number(1),
                0,
                List.of(new PlateLoad.Pressure(10_000 / (ratio * ratio))),
                Map.of(),
                true);
        Langendonck method = new Langendonck(unit, YieldOptions.Variant.ECONOMICAL, kappa);
        method.economical();
        Working row = method.working;
        return List.of(
                row.value(Value.MX),
                row.value(Value.MY),
                -row.value(Value.MX_NEG),
                -row.value(Value.MY_NEG),
                1000 * reach(row, Axis.X) / ratio,
                1000 * reach(row, Axis.Y));
    }

    /** How far the top bars along an axis run from the edge. */
    public static double reach(Working working, Axis axis) {
        return working.extra("top_strip_" + Words.of(axis) + "_m").base();
    }

    /** His rule for light walls: their weight is spread, times 1.5 if they run along a and 3 (2b - a) / (3b - a) if not. */
    private Expression load(Panel panel) {
        List<PlateLoad.Line> walls = panel.loads().stream()
                .filter(PlateLoad.Line.class::isInstance)
                .map(PlateLoad.Line.class::cast)
                .toList();
        Expression even = UniformLoad.of(
                panel.withLoads(panel.loads().stream()
                        .filter(each -> !walls.contains(each))
                        .toList()),
                working);
        if (walls.isEmpty()) {
            return even;
        }
        working.note("lightWalls");
        Map<Boolean, Double> weights = walls.stream()
                .collect(Collectors.partitioningBy(
                        wall -> wall.line().isAxisParallel() && wall.line().axis() == shortAxis,
                        Collectors.summingDouble(
                                wall -> wall.intensity() * wall.line().length())));
        Expression lengthwise = number(3)
                .times(number(2).times(b).minus(a).over(number(3).times(b).minus(a)));
        Expression weight = number(1.5)
                .times(found("P_a", weights.getOrDefault(true, 0.0), Unit.KN))
                .plus(lengthwise.times(found("P_b", weights.getOrDefault(false, 0.0), Unit.KN)));
        return working.step("load.spread", "q", even.plus(weight.over(a.times(b))), Unit.KN_M2);
    }

    private void economical() {
        Expression chi = working.step("parameter", "χ", b.power(2).over(kappa.times(a.power(2))), Unit.NONE);
        Expression big = working.step(
                "parameter",
                "K",
                number(20)
                        .over(9)
                        .times(chi.minus(number(0.5))
                                .times(chi.plus(number(3.2)))
                                .sqrt()
                                .minus(chi)),
                Unit.NONE);
        Expression small = working.step(
                "parameter", "k", number(1).plus(big).over(number(3).minus(big)), Unit.NONE);
        withBareCentre(
                big, working.step("orthotropy", "λ", b.over(small.times(a)).power(2), Unit.NONE));
    }

    private void isotropic() {
        withBareCentre(
                working.step("parameter", "K", number(3).times(b).minus(a).over(b.plus(a)), Unit.NONE),
                working.step("orthotropy", "λ", number(1), Unit.NONE));
    }

    /** The centre a0 × b0, with no top steel, collapses under the same load as the whole. */
    private void withBareCentre(Expression big, Expression lambda) {
        Expression m = working.give(
                Value.span(shortAxis), big.times(load).times(a.power(2)).over(96));
        Expression a0 = working.step("bareCentre", "a_0", a.times(big.sqrt()).over(2), Unit.M);
        Expression b0 = working.step("bareCentre", "b_0", a0.times(lambda.sqrt()), Unit.M);
        finish(m, number(3), lambda, a.minus(a0).over(2), b.minus(b0).over(2));
    }

    private void fixedStrips(double share) {
        double ratio = b.value() / a.value();
        double root = IntStream.rangeClosed(1, 10_000)
                .mapToObj(k -> k / 10_000.0)
                .min(Comparator.comparingDouble(t -> (3 * ratio - t) / (ratio + t) * (kappa.value() + t * t)))
                .orElseThrow();
        Expression lambda = working.step("leastSteel", "λ", found("λ", root * root, Unit.NONE), Unit.NONE);
        Expression strip = given("s", share);
        Expression a0 = working.step(
                "bareCentre", "a_0", number(1).minus(number(2).times(strip)).times(a), Unit.M);
        Expression small = working.step("parameter", "k", b.over(a.times(lambda.sqrt())), Unit.NONE);
        Expression m = working.give(
                Value.span(shortAxis),
                number(3)
                        .times(small)
                        .minus(number(1))
                        .over(small.plus(number(1)))
                        .times(load.times(a0.power(2)).over(24)));
        finish(
                m,
                working.step("fixity", "i", a.over(a0).power(2).minus(number(1)), Unit.NONE),
                lambda,
                strip.times(a),
                strip.times(b));
    }

    private void finish(Expression m, Expression fixity, Expression lambda, Expression reachA, Expression reachB) {
        Expression other = working.give(Value.span(shortAxis.other()), lambda.times(m));
        Expression edge = working.give(Value.edge(shortAxis), fixity.times(m).negated());
        Expression otherEdge = working.give(Value.edge(shortAxis.other()), lambda.times(edge));
        Expression alongA = strip(shortAxis, "a′", reachA);
        Expression alongB = strip(shortAxis.other(), "b′", reachB);
        Expression index = kappa.times(m)
                .plus(other)
                .times(a)
                .times(b)
                .minus(number(2).times(kappa).times(edge).times(alongA).times(b))
                .minus(number(2).times(otherEdge).times(a).times(alongB));
        working.giveExtra("omega_kNm2", new Step(Text.of("hand.step.index"), "Ω", index, Unit.KNM2));
        Point inset = shortAxis.point(alongA.value() / a.value(), alongB.value() / b.value());
        Box.between(inset, new Point(1, 1).minus(inset)).sides().forEach(working::sketch);
    }

    private Expression strip(Axis axis, String symbol, Expression reach) {
        return working.giveExtra(
                "top_strip_" + Words.of(axis) + "_m",
                new Step(Text.of("hand.step.reach", Words.of(axis)), symbol, reach, Unit.M));
    }
}
