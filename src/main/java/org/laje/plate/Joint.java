package org.laje.plate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.model.limits.Size;
import org.laje.model.structure.Column;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/**
 * Where a monolithic column meets the slab.
 *
 * @param section the column's, which may stand out of the slab
 * @param stiffness against turning: for Mx, which bends it along x, and for My
 */
public record Joint(Point at, Figure section, Point stiffness) {
    /** Empty for a pinned column. {@code modulus} is the slab's, in kN/m². */
    static Optional<Joint> of(Column column, double modulus) {
        Point given = column.stiffness();
        return column.section()
                .filter(section -> column.isMonolithic())
                .map(section -> new Joint(
                        column.at(),
                        section,
                        given != null
                                ? given
                                : new Point(
                                        stiffnessStep(column, Axis.X, modulus).base(),
                                        stiffnessStep(column, Axis.Y, modulus).base())));
    }

    /** From the storeys of a column that has them: 4 E I / L for each, or 3 E I / L if its far end is pinned. */
    public static Step stiffnessStep(Column column, Axis axis, double modulus) {
        Size size = Objects.requireNonNull(column.size());
        Box sides = size.around(column.at());
        Expression inertia = column.round()
                ? Expression.pi()
                        .times(Expression.given("c", size.x()).power(4))
                        .over(64)
                : Expression.found("c_" + Words.of(axis.other()), sides.side(axis.other()), Unit.M)
                        .times(Expression.found("c_" + Words.of(axis), sides.side(axis), Unit.M)
                                .power(3))
                        .over(12);
        List<Expression> lifts = new ArrayList<>();
        addLift(lifts, "L_inf", column.below());
        addLift(lifts, "L_sup", column.above());
        return new Step(
                Text.of("step.columnStiffness", Words.of(axis)),
                "k_" + Words.of(axis),
                Expression.number(1000)
                        .times(Expression.found("E", modulus, Unit.MPA))
                        .times(inertia)
                        .times(Expression.sum(lifts)),
                Unit.KNM_RAD);
    }

    private static void addLift(List<Expression> lifts, String symbol, Column.@Nullable Storey storey) {
        if (storey != null) {
            lifts.add(Expression.number(storey.farEnd() == Column.FarEnd.FIXED ? 4 : 3)
                    .over(Expression.given(symbol, storey.height())));
        }
    }
}
