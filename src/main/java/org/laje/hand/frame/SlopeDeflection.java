package org.laje.hand.frame;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Point;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The rotations of a frame's joints, clockwise, and from them the moments at the ends of its spans, sagging positive. */
final class SlopeDeflection {
    private final FrameModel model;
    private final Beam beam;
    private final List<Step> steps = new ArrayList<>();
    private final List<Flexibility> flexibilities = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private final List<Expression> rotations = new ArrayList<>();

    /** {@code springs} has the stiffness of each column that is monolithic, by its place in the frame. */
    SlopeDeflection(FrameModel model, Beam beam, Map<Integer, Expression> springs) {
        this.model = model;
        this.beam = beam;
        Map<List<FrameModel.Stretch>, Member> like = new HashMap<>();
        for (int span = 0; span < model.posts().size() - 1; span++) {
            int index = span;
            members.add(like.computeIfAbsent(fromItsStart(span), shape -> member(index)));
        }
        int last = members.size();
        Optional<Expression> before = overhang(at(0), 0, "e");
        Optional<Expression> after = overhang(at(last), model.length(), "d");
        List<Expression> unbalanced = new ArrayList<>();
        List<Expression> stiffness = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            Optional<Expression> right = i < last ? Optional.of(members.get(i).fixedLeft()) : after;
            Optional<Expression> left = i > 0 ? Optional.of(members.get(i - 1).fixedRight()) : before;
            unbalanced.add(right.map(one -> left.map(one::minus).orElse(one))
                    .orElseGet(() -> left.orElseThrow().negated()));
            stiffness.add(Expression.sum(Stream.of(
                            i > 0 ? members.get(i - 1).stiffRight() : null,
                            i < last ? members.get(i).stiffLeft() : null,
                            springs.get(i))
                    .filter(Objects::nonNull)
                    .toList()));
        }
        showRotations(unbalanced, stiffness);
    }

    List<Step> steps() {
        return steps;
    }

    List<Flexibility> flexibilities() {
        return flexibilities;
    }

    Expression length(int span) {
        return found("l_" + (span + 1), at(span + 1) - at(span), Unit.M);
    }

    Expression leftMoment(int span) {
        Member member = members.get(span);
        return member.fixedLeft()
                .negated()
                .plus(member.stiffLeft().times(rotations.get(span)))
                .plus(member.across().times(rotations.get(span + 1)));
    }

    Expression rightMoment(int span) {
        Member member = members.get(span);
        return member.fixedRight()
                .negated()
                .minus(member.stiffRight().times(rotations.get(span + 1)))
                .minus(member.across().times(rotations.get(span)));
    }

    private double at(int post) {
        return model.posts().get(post).at();
    }

    private List<FrameModel.Stretch> fromItsStart(int span) {
        return model.between(at(span), at(span + 1)).stream()
                .map(part -> new FrameModel.Stretch(
                        FrameModel.tidy(part.from() - at(span)), FrameModel.tidy(part.to() - at(span)), part.bands()))
                .toList();
    }

    private Member member(int span) {
        List<FrameModel.Stretch> parts = model.between(at(span), at(span + 1));
        if (parts.size() == 1) {
            return Member.even(span + 1, length(span), beam.rigidity(parts.get(0)), beam.load(parts.get(0)), steps);
        }
        Flexibility flexibility = Flexibility.of(span + 1, beam, parts);
        flexibilities.add(flexibility);
        return Member.stepped(flexibility, beam.reference(), steps);
    }

    private Optional<Expression> overhang(double root, double tip, String side) {
        double length = Math.abs(tip - root);
        return length <= Point.SAME
                ? Optional.empty()
                : Optional.of(Member.add(
                        steps,
                        Text.of("frame.step.overhang"),
                        "F_b" + side,
                        beam.turning(root, tip, found("a_" + side, length, Unit.M)),
                        Unit.KNM));
    }

    /** Each joint's equation is shown solved for its own rotation, so that it can be checked with its neighbours'. */
    private void showRotations(List<Expression> unbalanced, List<Expression> stiffness) {
        double[] solved = solve(unbalanced, stiffness);
        for (int i = 0; i < solved.length; i++) {
            Expression moment = unbalanced.get(i);
            for (int next = i - 1; next <= i + 1; next += 2) {
                if (next >= 0 && next < solved.length) {
                    moment = moment.minus(members.get(Math.min(i, next))
                            .across()
                            .times(found("θ_" + (next + 1), solved[next], Unit.NONE)));
                }
            }
            Expression rotation = moment.over(stiffness.get(i));
            rotations.add(Member.add(
                    steps,
                    Text.of("frame.step.rotation", i + 1),
                    "θ_" + (i + 1),
                    solved[i] == 0 ? number(0) : rotation,
                    Unit.NONE));
        }
    }

    private double[] solve(List<Expression> unbalanced, List<Expression> stiffness) {
        int count = stiffness.size();
        DMatrixRMaj matrix = new DMatrixRMaj(count, count);
        DMatrixRMaj right = new DMatrixRMaj(count, 1);
        for (int i = 0; i < count; i++) {
            matrix.set(i, i, stiffness.get(i).value());
            right.set(i, unbalanced.get(i).value());
            if (i > 0) {
                matrix.set(i, i - 1, members.get(i - 1).across().value());
                matrix.set(i - 1, i, members.get(i - 1).across().value());
            }
        }
        DMatrixRMaj solved = new DMatrixRMaj(count, 1);
        CommonOps_DDRM.solve(matrix, right, solved);
        // A joint that symmetry holds still would otherwise print its round-off.
        return Arrays.stream(solved.getData())
                .map(rotation -> Math.abs(rotation) < 1e-13 ? 0 : rotation)
                .toArray();
    }
}
