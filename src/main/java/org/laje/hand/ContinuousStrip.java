package org.laje.hand;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.laje.formula.Expression;
import org.laje.geometry.Axis;
import org.laje.geometry.Segment;
import org.laje.model.structure.Support;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** A strip over several supports, by the equation of three moments. A free end is an overhang. */
final class ContinuousStrip {
    private final Working working;
    private final Expression p;
    private final List<Double> spans = new ArrayList<>();

    /** The overhang at each end; 0 for none. */
    private final double[] overhangs = new double[2];

    private final List<Support> ends;
    private final boolean continuous;

    private ContinuousStrip(Panel panel, Axis axis) {
        this.ends = panel.ends(axis);
        this.continuous = panel.continuous();
        double previous = 0;
        for (double at : Stream.concat(
                        panel.inner().getOrDefault(axis, List.of()).stream(), Stream.of(panel.side(axis)))
                .toList()) {
            spans.add(at - previous);
            previous = at;
        }
        overhangs[1] = ends.get(1) == Support.Plain.FREE ? spans.remove(spans.size() - 1) : 0;
        overhangs[0] = ends.get(0) == Support.Plain.FREE ? spans.remove(0) : 0;
        this.working = new Working(
                Text.of(continuous ? "hand.case.continuous" : "hand.case.separate", Words.of(axis), spans.size()),
                0,
                Working.Place.PEAK);
        this.p = UniformLoad.of(panel, working);
    }

    static Working of(Panel panel, Axis axis, boolean freeSides) {
        ContinuousStrip strip = new ContinuousStrip(panel, axis);
        if (strip.spans.isEmpty() || (!freeSides && panel.side(axis.other()) <= 2 * Collections.max(strip.spans))) {
            throw new NotApplicable("twoWay");
        }
        strip.working.note(strip.continuous ? "threeMoments" : "separate");
        panel.inner()
                .getOrDefault(axis, List.of())
                .forEach(at -> strip.working.sketch(
                        new Segment(axis.point(at / panel.side(axis), 0), axis.point(at / panel.side(axis), 1))));
        double[] moments = strip.solve();
        List<Expression> atSupports = IntStream.range(0, moments.length)
                .mapToObj(i -> strip.showSupport(i, moments))
                .toList();
        List<Expression> inSpans = IntStream.range(0, strip.spans.size())
                .mapToObj(i -> strip.showSpan(i, atSupports))
                .toList();
        strip.working.give(Value.span(axis), Expression.max(inSpans.toArray(Expression[]::new)));
        if (strip.continuous || Arrays.stream(moments).anyMatch(moment -> moment < 0)) {
            strip.working.give(Value.edge(axis), Expression.min(atSupports.toArray(Expression[]::new)));
        }
        return strip.working;
    }

    private boolean isDeterminate(int support) {
        return (support == 0 || support == spans.size())
                ? ends.get(support == 0 ? 0 : 1) != Support.Plain.CLAMPED
                : !continuous;
    }

    private double overhangAt(int support) {
        return support == 0 ? overhangs[0] : support == spans.size() ? overhangs[1] : 0;
    }

    /** Beyond a clamped end lies a span of no length. */
    private double span(int i) {
        return i < 0 || i >= spans.size() ? 0 : spans.get(i);
    }

    private double[] solve() {
        int count = spans.size() + 1;
        DMatrixRMaj matrix = new DMatrixRMaj(count, count);
        DMatrixRMaj right = new DMatrixRMaj(count, 1);
        for (int i = 0; i < count; i++) {
            if (isDeterminate(i)) {
                matrix.set(i, i, 1);
                right.set(i, -p.value() * Math.pow(overhangAt(i), 2) / 2);
            } else {
                matrix.add(i, Math.max(0, i - 1), span(i - 1));
                matrix.add(i, i, 2 * (span(i - 1) + span(i)));
                matrix.add(i, Math.min(count - 1, i + 1), span(i));
                right.set(i, -p.value() * (Math.pow(span(i - 1), 3) + Math.pow(span(i), 3)) / 4);
            }
        }
        DMatrixRMaj moments = new DMatrixRMaj(count, 1);
        CommonOps_DDRM.solve(matrix, right, moments);
        return moments.getData();
    }

    private Expression showSupport(int i, double[] moments) {
        if (isDeterminate(i)) {
            double overhang = overhangAt(i);
            return working.step(
                    "supportMoment",
                    "X_" + i,
                    overhang == 0
                            ? number(0)
                            : p.times(found("l_b", overhang, Unit.M).power(2))
                                    .over(2)
                                    .negated(),
                    Unit.KNM_M);
        }
        List<Expression> lengths = new ArrayList<>();
        List<Expression> terms = new ArrayList<>();
        for (int side = i - 1; side <= i; side++) {
            if (span(side) > 0) {
                int far = side == i ? i + 1 : i - 1;
                Expression length = found("l_" + (side + 1), span(side), Unit.M);
                lengths.add(length);
                terms.addAll(List.of(
                        p.times(length.power(3)).over(4),
                        found("X_" + far, Math.abs(moments[far]) < 1e-12 ? 0 : moments[far], Unit.KNM_M)
                                .times(length)));
            }
        }
        return working.step(
                "supportMoment",
                "X_" + i,
                Expression.sum(terms)
                        .over(number(2).times(Expression.sum(lengths)))
                        .negated(),
                Unit.KNM_M);
    }

    /** Where the shear does not change sign in the span, the greatest moment is at one of its ends. */
    private Expression showSpan(int i, List<Expression> atSupports) {
        Expression length = found("l_" + (i + 1), spans.get(i), Unit.M);
        Expression left = atSupports.get(i);
        Expression shear = working.step(
                "endShear",
                "V_" + (i + 1),
                p.times(length).over(2).plus(atSupports.get(i + 1).minus(left).over(length)),
                Unit.KN_M);
        boolean inside = p.value() > 0 && shear.value() > 0 && shear.value() < p.value() * length.value();
        return working.step(
                "spanMoment",
                "M_" + (i + 1),
                inside
                        ? left.plus(shear.power(2).over(number(2).times(p)))
                        : Expression.max(left, atSupports.get(i + 1)),
                Unit.KNM_M);
    }
}
