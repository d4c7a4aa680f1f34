package org.laje.hand;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;
import static org.laje.formula.Expression.pi;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.laje.formula.Expression;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.structure.Support;
import org.laje.plate.PlateLoad;
import org.laje.plate.RibbedStiffness;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** Navier's series, and Ritz's method with the same sines: the energy is least at exactly Navier's amplitudes. */
final class Navier {
    private static final int LISTED = 3;
    private static final int CHARTED = 24;

    private final Panel panel;
    private final SineSeries series;
    private final Working working;

    private Navier(Panel panel) {
        panel.requireOnePanel();
        if (!panel.edges().stream().allMatch(Support.Plain.SIMPLE::equals)) {
            throw new NotApplicable("simple");
        }
        this.panel = panel;
        this.series = new SineSeries(panel);
        this.working = new Working(Text.of("hand.case.simple"), panel.nu(), Working.Place.MIDDLE);
    }

    /** With this many odd terms each way; 0 for as many as it takes. */
    static Working navier(Panel panel, int terms) {
        Navier method = new Navier(panel);
        method.working.note("navier");
        method.work(terms);
        return method.working;
    }

    static Working ritz(Panel panel, int terms) {
        Navier method = new Navier(panel);
        method.working.note("ritz");
        method.work(terms);
        if (panel.profile().hasRibs()) {
            return method.working;
        }
        for (Axis axis : Axis.values()) {
            Expression moment = found("m_" + Words.of(axis), method.working.value(Value.span(axis)), Unit.KNM_M);
            method.working.step(
                    "stress",
                    "σ_" + Words.of(axis),
                    number(6)
                            .times(moment)
                            .over(number(1000)
                                    .times(given("h", panel.profile().thickness())
                                            .power(2))),
                    Unit.MPA);
        }
        return method.working;
    }

    private void work(int terms) {
        boolean smooth = panel.loads().stream().allMatch(PlateLoad.Pressure.class::isInstance);
        List<Series.Sum> sums = terms > 0 ? series.partialSums(terms) : smooth ? series.untilSettled() : List.of();
        Series.Sum total;
        boolean momentsExist = true;
        if (sums.isEmpty()) {
            sums = series.partialSums(CHARTED);
            total = series.limit(SineSeries.MOST_TERMS);
            momentsExist = panel.loads().stream()
                    .noneMatch(load -> load instanceof PlateLoad.Force force
                            && force.at().coincides(new Point(panel.lx() / 2, panel.ly() / 2)));
            boolean settled =
                    total.plus(series.limit(SineSeries.MOST_TERMS / 2), -1).isWithin(1e-4, total);
            working.note(!momentsExist ? "diverges" : settled ? "faded" : "unsettled", SineSeries.MOST_TERMS);
        } else {
            total = sums.get(sums.size() - 1);
            working.note(terms > 0 ? "terms" : "settled", sums.size());
        }
        int listed = Math.min(LISTED, sums.size());
        working.setSeries(new Series(
                IntStream.range(0, listed * listed)
                        .mapToObj(k -> series.term(k / listed, k % listed))
                        .toList(),
                sums));
        firstTermAndRest(total, terms == 1, momentsExist, smooth);
    }

    private void firstTermAndRest(Series.Sum total, boolean alone, boolean momentsExist, boolean smooth) {
        Series.Term first = series.term(0, 0);
        Response response = panel.isIsotropic() ? ofSolid() : ofRibs();
        Expression mean = found("p", first.load() * Math.PI * Math.PI / 16, Unit.KN_M2);
        Expression load = smooth
                ? working.step("amplitude", "p_11", number(16).times(mean).over(pi().power(2)), Unit.KN_M2)
                : working.step("amplitude.integrated", "p_11", found("p_11", first.load(), Unit.KN_M2), Unit.KN_M2);
        Expression alpha = working.step("wave", "α", pi().over(panel.length(Axis.X)), Unit.PER_M);
        Expression beta = working.step("wave", "β", pi().over(panel.length(Axis.Y)), Unit.PER_M);
        Map<Value, Expression> terms = response.to(load, alpha, beta);
        Series.Sum rest = total.plus(first.sum(), -1);
        Map<Value, Double> rests = Map.of(Value.W, rest.w(), Value.MX, rest.mx(), Value.MY, rest.my());
        new EnumMap<>(terms).forEach((value, term) -> {
            if (momentsExist || value == Value.W) {
                give(working, value, term, alone, Objects.requireNonNull(rests.get(value)));
            }
        });
    }

    /** The deflection and the moments of one term, from its load and its wave numbers. */
    private interface Response {
        Map<Value, Expression> to(Expression load, Expression alpha, Expression beta);
    }

    private Response ofSolid() {
        Expression d = working.add(panel.plateRigidity());
        Expression nu = given("ν", panel.nu());
        return (load, alpha, beta) -> {
            Expression waves = alpha.power(2).plus(beta.power(2)).power(2);
            return Map.of(
                    Value.W, number(1000).times(load).over(d.times(waves)),
                    Value.MX,
                            load.times(alpha.power(2).plus(nu.times(beta.power(2))))
                                    .over(waves),
                    Value.MY,
                            load.times(beta.power(2).plus(nu.times(alpha.power(2))))
                                    .over(waves));
        };
    }

    private Response ofRibs() {
        working.note("huber");
        RibbedStiffness ribs = RibbedStiffness.of(panel.profile(), panel.modulus(), panel.nu());
        ribs.steps().forEach(working::add);
        Expression x = found("D_x", ribs.rigidity().x(), Unit.KNM);
        Expression y = found("D_y", ribs.rigidity().y(), Unit.KNM);
        Expression coupling = found("D_1", ribs.rigidity().coupling(), Unit.KNM);
        Expression h = working.step(
                "huber",
                "H",
                coupling.plus(number(2).times(found("D_xy", ribs.rigidity().twist(), Unit.KNM))),
                Unit.KNM);
        return (load, alpha, beta) -> {
            Expression k = working.step(
                    "termStiffness",
                    "K_11",
                    x.times(alpha.power(4))
                            .plus(number(2).times(h).times(alpha.power(2)).times(beta.power(2)))
                            .plus(y.times(beta.power(4))),
                    Unit.KN_M3);
            return Map.of(
                    Value.W, number(1000).times(load).over(k),
                    Value.MX,
                            load.times(x.times(alpha.power(2)).plus(coupling.times(beta.power(2))))
                                    .over(k),
                    Value.MY,
                            load.times(y.times(beta.power(2)).plus(coupling.times(alpha.power(2))))
                                    .over(k));
        };
    }

    /** A value as its first term, worked out, plus the sum of the others. */
    static void give(Working working, Value value, Expression first, boolean alone, double rest) {
        if (alone) {
            working.give(value, first);
        } else {
            String name = value.title().in(Language.EN);
            Expression term =
                    working.step("firstTerm", name.charAt(0) + "_" + name.substring(1) + "1", first, value.unit());
            working.give(value, term.plus(found("Σ_2…", rest, value.unit())));
        }
    }
}
