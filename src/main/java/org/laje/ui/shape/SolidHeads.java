package org.laje.ui.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.laje.calculation.Calculation;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.model.structure.Column;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Zone;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.nbr6118.spans.Spans;

/** The solid zones that a waffle slab needs round the columns that carry it with no beam. */
public final class SolidHeads {
    private static final double SHARE_OF_SPAN = 0.15;
    private static final double DEPTHS_FROM_FACE = 2.5;
    private static final int STEPS_IN_A_METRE = 20;
    /** No rib fits in a strip narrower than this, so a head runs on to the edge or to its neighbour. */
    private static final double NARROWEST_STRIP = 0.15;

    private SolidHeads() {}

    /** The bare columns of two-way ribs that stand in no zone. */
    public static List<BareColumn> lacking(Calculation calculation) {
        Layout layout = calculation.layout();
        return layout.profile().ways().size() < 2 || layout.columns().isEmpty()
                ? List.of()
                : calculation.basis().framing().bareColumns().stream()
                        .filter(column -> layout.zones().stream()
                                .noneMatch(zone -> zone.region().contains(column.at())))
                        .toList();
    }

    /** One for each of those, as deep as the slab. Heads that would meet are joined, and all give way to the zones that are there. */
    public static List<Zone> of(Calculation calculation) {
        Geometry geometry = calculation.slab().geometry();
        List<Box> heads = new ArrayList<>();
        List<Point> columns = new ArrayList<>();
        for (BareColumn bare : lacking(calculation)) {
            Column column = geometry.columns().get(bare.id().index());
            columns.add(column.at());
            join(heads, round(column, bare.at(), calculation));
        }
        List<Loop> taken =
                geometry.zones().stream().map(zone -> zone.figure().loop()).toList();
        return heads.stream()
                .flatMap(head -> head.region().without(taken).pieces().stream())
                .filter(piece -> piece.loops().size() == 1 && columns.stream().anyMatch(piece::contains))
                .map(piece ->
                        new Zone(piece.isBox() ? piece.bounds() : piece.loops().get(0), geometry.thickness()))
                .toList();
    }

    private static Box round(Column column, Point analysedAt, Calculation calculation) {
        Geometry geometry = calculation.slab().geometry();
        Spans spans = calculation.basis().framing().spans();
        Box section = column.section().map(Figure::bounds).orElse(Box.between(column.at(), column.at()));
        ToDoubleFunction<Axis> reach = axis -> {
            double span = spans.fromColumn(analysedAt, axis.point(1, 0)).orElseGet(() -> spans.at(analysedAt));
            double least =
                    Math.max(SHARE_OF_SPAN * span, section.side(axis) / 2 + DEPTHS_FROM_FACE * geometry.thickness());
            return Math.ceil(least * STEPS_IN_A_METRE - Point.SAME) / STEPS_IN_A_METRE;
        };
        Point half = new Point(reach.applyAsDouble(Axis.X), reach.applyAsDouble(Axis.Y));
        Box head = Box.between(
                LoopEdits.tidy(column.at().minus(half)),
                LoopEdits.tidy(column.at().plus(half)));
        Box slab = geometry.outline().bounds();
        return new Box(
                head.x0() < slab.x0() + NARROWEST_STRIP ? slab.x0() : head.x0(),
                head.y0() < slab.y0() + NARROWEST_STRIP ? slab.y0() : head.y0(),
                head.x1() > slab.x1() - NARROWEST_STRIP ? slab.x1() : head.x1(),
                head.y1() > slab.y1() - NARROWEST_STRIP ? slab.y1() : head.y1());
    }

    private static void join(List<Box> heads, Box next) {
        Optional<Box> near = heads.stream()
                .filter(head -> head.gapTo(next) < NARROWEST_STRIP)
                .findFirst();
        if (near.isPresent()) {
            heads.remove(near.get());
            join(heads, near.get().around(next));
        } else {
            heads.add(next);
        }
    }
}
