package org.laje.hand.frame;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Point;
import org.laje.text.Text;
import org.laje.text.Unit;

/** One frame worked out: its moments at the columns' faces and in the spans, and the share of them that its outer strips take. */
public final class FrameWorking {

    private static final Shares SAGGING = new Shares(27.5, 22.5);
    private static final Shares HOGGING = new Shares(37.5, 12.5);

    /** A shorter lip past a column has no moment worth a section. */
    private static final double LEAST_OVERHANG = 0.15;

    private final FrameModel model;
    private final Beam beam;
    private final List<Step> sections = new ArrayList<>();
    private final List<Step> moments = new ArrayList<>();
    private final SlopeDeflection joints;
    private final List<Start> starts = new ArrayList<>();
    private final List<FrameCut> cuts = new ArrayList<>();
    private final Step saggingShare;
    private final Step hoggingShare;

    /** Those of one outer and one inner strip in a frame of four equal strips, in per cent. */
    private record Shares(double outer, double inner) {}

    /** The moment and the shear at the left end of a span. */
    private record Start(Expression moment, Expression shear) {}

    /** {@code columns} has the step that gives each monolithic column's stiffness, by its place in the frame. */
    FrameWorking(FrameModel model, Expression modulus, Map<Integer, Step> columns) {
        this.model = model;
        this.beam = new Beam(model, modulus);
        sections.addAll(beam.steps());
        this.joints = new SlopeDeflection(model, beam, springs(columns));
        int last = model.posts().size() - 1;
        cutOverhang(0, -1);
        for (int span = 0; span < last; span++) {
            workSpan(span);
        }
        cutOverhang(last, 1);
        this.saggingShare = share("frame.step.saggingShare", "η_pos", SAGGING);
        this.hoggingShare = share("frame.step.hoggingShare", "η_neg", HOGGING);
    }

    /** The rigidities, the loads and the columns' springs. */
    public List<Step> sectionSteps() {
        return Collections.unmodifiableList(sections);
    }

    /** Of the spans that have drop panels; like spans have one between them. */
    public List<Flexibility> flexibilities() {
        return Collections.unmodifiableList(joints.flexibilities());
    }

    /** From the spans' constants to the strips' shares. */
    public List<Step> momentSteps() {
        return Stream.of(joints.steps(), moments, List.of(saggingShare, hoggingShare))
                .flatMap(List::stream)
                .toList();
    }

    public List<FrameCut> cuts() {
        return Collections.unmodifiableList(cuts);
    }

    /** The part of a moment on the frame that its outer strips take together. */
    public double onOuterStrips(double moment) {
        return moment * (moment > 0 ? saggingShare : hoggingShare).base();
    }

    /** At any distance from the slab's edge. On a column's axis, that to its right. */
    public double momentAt(double at) {
        if (at < post(0).at()) {
            return -beam.turning(at, 0);
        }
        for (int span = 0; span < starts.size(); span++) {
            if (at < post(span + 1).at()) {
                return moment(span, number(at - post(span).at())).value();
            }
        }
        return -beam.turning(at, model.length());
    }

    private FrameModel.Post post(int index) {
        return model.posts().get(index);
    }

    /** Columns of one stiffness share a step. */
    private Map<Integer, Expression> springs(Map<Integer, Step> columns) {
        Map<Double, Expression> like = new HashMap<>();
        Map<Integer, Expression> springs = new HashMap<>();
        new TreeMap<>(columns)
                .forEach((index, step) -> springs.put(
                        index,
                        like.computeIfAbsent(
                                post(index).stiffness(),
                                stiffness -> Member.add(
                                        sections,
                                        Text.of("frame.step.spring", index + 1),
                                        "K_" + (index + 1),
                                        step.expression() instanceof Expression.Variable
                                                ? given("K_" + (index + 1), step.base())
                                                : step.expression(),
                                        Unit.KNM_RAD))));
        return springs;
    }

    private void workSpan(int span) {
        int number = span + 1;
        double from = post(span).at();
        double to = post(span + 1).at();
        Expression length = joints.length(span);
        Expression left = endMoment(number, "e", joints.leftMoment(span));
        Expression right = endMoment(number, "d", joints.rightMoment(span));
        Expression shear = Member.add(
                moments,
                Text.of("frame.step.shear", number),
                "V_" + number,
                beam.turning(to, from, length).plus(right).minus(left).over(length),
                Unit.KN);
        starts.add(new Start(left, shear));
        double first = post(span).half();
        double last = length.value() - post(span + 1).half();
        if (first > 0) {
            cut(FrameCut.Place.RIGHT_FACE, number, "M_" + number + "fe", span, found("x", first, Unit.M));
        } else if (from > Point.SAME) {
            cuts.add(new FrameCut(FrameCut.Place.AXIS, number, from, left.value()));
        }
        Expression peak = beam.zeroShear(from, to, shear);
        // A span that hogs from end to end has no peak of its own.
        boolean peaks = peak.value() > first && peak.value() < last;
        cut(
                FrameCut.Place.SPAN,
                number,
                "M_" + number,
                span,
                Member.add(
                        moments,
                        Text.of(peaks ? "frame.step.peak" : "frame.step.middle", number),
                        "x_" + number,
                        peaks ? peak : length.over(2),
                        Unit.M));
        if (post(span + 1).half() > 0) {
            cut(FrameCut.Place.LEFT_FACE, number + 1, "M_" + number + "fd", span, found("x", last, Unit.M));
        }
    }

    /** That at a pinned end is nothing, less round-off. */
    private Expression endMoment(int span, String side, Expression moment) {
        return Member.add(
                moments,
                Text.of(side.equals("e") ? "frame.step.leftMoment" : "frame.step.rightMoment", span),
                "X_" + span + side,
                Math.abs(moment.value()) < 1e-9 ? number(0) : moment,
                Unit.KNM);
    }

    private Expression moment(int span, Expression distance) {
        double from = post(span).at();
        Start start = starts.get(span);
        return start.moment
                .plus(start.shear.times(distance))
                .minus(beam.turning(from + distance.value(), from, distance));
    }

    private void cut(FrameCut.Place place, int number, String symbol, int span, Expression distance) {
        add(
                new FrameCut(
                        place,
                        number,
                        post(span).at() + distance.value(),
                        moment(span, distance).value()),
                symbol,
                moment(span, distance));
    }

    /** At the outer face of an end column, if the slab goes on past it. {@code way} is -1 at the frame's start and 1 at its end. */
    private void cutOverhang(int index, int way) {
        double face = post(index).at() + way * post(index).half();
        double tip = way < 0 ? 0 : model.length();
        double clear = way * (tip - face);
        // The axis of a first column with no size is cut with the first span.
        if (post(index).half() > 0 ? clear > LEAST_OVERHANG : way > 0 && clear > Point.SAME) {
            FrameCut.Place place = post(index).half() == 0
                    ? FrameCut.Place.AXIS
                    : way < 0 ? FrameCut.Place.LEFT_FACE : FrameCut.Place.RIGHT_FACE;
            Expression moment =
                    beam.turning(face, tip, found("x", clear, Unit.M)).negated();
            add(new FrameCut(place, index + 1, face, moment.value()), way < 0 ? "M_be" : "M_bd", moment);
        }
    }

    private void add(FrameCut cut, String symbol, Expression moment) {
        Member.add(moments, cut.title(), symbol, moment, Unit.KNM);
        cuts.add(cut);
    }

    /** Strips of other widths, as along an edge, keep the code's ratio between the moments for each metre. */
    private Step share(String label, String symbol, Shares percent) {
        Expression outer = number(percent.outer).times(found("b_ext", model.outer(), Unit.M));
        return new Step(
                        Text.of(label),
                        symbol,
                        outer.over(outer.plus(number(percent.inner).times(found("b_int", model.inner(), Unit.M)))),
                        Unit.NONE)
                .per("14.7.8");
    }
}
