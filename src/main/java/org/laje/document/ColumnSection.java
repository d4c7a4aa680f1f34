package org.laje.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laje.calculation.Calculation;
import org.laje.calculation.ColumnLoad;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.limits.Size;
import org.laje.model.structure.Column;
import org.laje.plate.Joint;
import org.laje.plate.Plate;
import org.laje.plate.PlateSolution;
import org.laje.plate.Reactions;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The columns: what each is, how stiff, and what it carries, for whoever designs it. */
public final class ColumnSection {
    private ColumnSection() {}

    /** Each column's place, section and joint. */
    static List<Block> data(Calculation calculation) {
        List<Column> columns = calculation.slab().geometry().columns();
        if (columns.isEmpty()) {
            return List.of();
        }
        Blocks blocks = new Blocks();
        blocks.heading(2, "columns.title");
        blocks.table(
                "LLLL",
                IntStream.range(0, columns.size())
                        .mapToObj(i -> new Block.Row(
                                name(i), columns.get(i).at(), section(columns.get(i)), joint(columns.get(i))))
                        .toList(),
                "column",
                "position",
                "section",
                "joint");
        if (columns.stream().anyMatch(column -> column.below() != null || column.above() != null)) {
            blocks.note("columns.storeys.note");
        }
        return blocks.list();
    }

    /** The working of the storeys' stiffness, once for columns that are alike. */
    static List<Block> stiffness(Calculation calculation) {
        List<Column> columns = calculation.slab().geometry().columns();
        Map<Column, List<Integer>> alike = IntStream.range(0, columns.size())
                .boxed()
                .filter(i -> columns.get(i).isMonolithic() && columns.get(i).stiffness() == null)
                .collect(Collectors.groupingBy(
                        i -> columns.get(i).movedTo(new Point(0, 0)), LinkedHashMap::new, Collectors.toList()));
        Blocks blocks = new Blocks();
        alike.forEach((column, indices) -> {
            blocks.heading(3, "columns.stiffness", names(indices), section(column));
            blocks.steps(Arrays.stream(Axis.values())
                    .map(axis -> Joint.stiffnessStep(
                            column, axis, calculation.plate().modulus()))
                    .toList());
        });
        return blocks.list();
    }

    /** Says which columns are pinned, if any is. */
    static List<Block> pinned(Calculation calculation) {
        List<Column> columns = calculation.slab().geometry().columns();
        List<Integer> pinned = IntStream.range(0, columns.size())
                .filter(i -> isPinned(columns.get(i)))
                .boxed()
                .toList();
        Blocks blocks = new Blocks();
        if (!pinned.isEmpty()) {
            blocks.paragraph("columns.pinned", names(pinned));
        }
        return blocks.list();
    }

    /** A stiffness of nothing makes a hinge too. */
    static boolean isPinned(Column column) {
        Point given = column.stiffness();
        return given == null ? !column.isMonolithic() : given.x() == 0 && given.y() == 0;
    }

    /** N, Mx and My of each column, permanent and imposed apart. */
    public static List<Block> loads(Calculation calculation) {
        List<ColumnLoad> loads = ColumnLoad.of(calculation);
        if (loads.isEmpty()) {
            return List.of();
        }
        Plate plate = calculation.plate();
        List<Block.Row> rows = new ArrayList<>();
        for (int i = 0; i < loads.size(); i++) {
            Reactions.OnColumn permanent = loads.get(i).permanent();
            Reactions.OnColumn imposed = loads.get(i).imposed();
            rows.add(new Block.Row(
                    name(i),
                    Unit.KN.digits(permanent.force()),
                    Unit.KN.digits(imposed.force()),
                    moment(plate, permanent, Axis.X),
                    moment(plate, imposed, Axis.X),
                    moment(plate, permanent, Axis.Y),
                    moment(plate, imposed, Axis.Y)));
        }
        Blocks blocks = new Blocks();
        blocks.heading(2, "columns.loads");
        blocks.table("LRRRRRR", rows, "column", "Ng", "Nq", "Mxg", "Mxq", "Myg", "Myq");
        blocks.note("columns.loads.note");
        if (!plate.joints().isEmpty()) {
            blocks.note("sign.column");
            blocks.note("columns.loads.moments");
        }
        if (!calculation.buildUp().roving().isEmpty()) {
            blocks.note("columns.loads.roving");
        }
        return blocks.list();
    }

    /** A heading, then N, Mx and My of each column in one solution. Empty if all are pinned. */
    public static List<Block.Row> forces(PlateSolution solution) {
        Plate plate = solution.plate();
        if (plate.joints().isEmpty()) {
            return List.of();
        }
        List<Block.Row> rows = new ArrayList<>(
                List.of(new Block.Row(Blocks.BLANK, Text.literal("N"), Text.literal("Mx"), Text.literal("My"))
                        .in(Block.Tone.NOTE)));
        for (Reactions.OnColumn column : solution.reactions().columns()) {
            rows.add(new Block.Row(
                    name(rows.size() - 1),
                    Unit.KN.digits(column.force()),
                    moment(plate, column, Axis.X),
                    moment(plate, column, Axis.Y)));
        }
        return rows;
    }

    /** Blank for a pinned column. */
    static Text moment(Plate plate, Reactions.OnColumn column, Axis axis) {
        return plate.joints().stream().anyMatch(joint -> joint.at().coincides(column.at()))
                ? Unit.KNM.digits(column.moment().on(axis))
                : Blocks.BLANK;
    }

    private static Text name(int index) {
        return Text.literal("P" + (index + 1));
    }

    /** With three or more in a row as a range. The indices ascend. */
    private static Text names(List<Integer> indices) {
        List<Text> parts = new ArrayList<>();
        int first = 0;
        while (first < indices.size()) {
            int last = first;
            while (last + 1 < indices.size() && indices.get(last + 1) == indices.get(last) + 1) {
                last++;
            }
            boolean range = last - first >= 2;
            parts.add(
                    range
                            ? Text.of("columns.range", name(indices.get(first)), name(indices.get(last)))
                            : name(indices.get(first)));
            first = (range ? last : first) + 1;
        }
        return Text.joined(", ", parts);
    }

    private static Text section(Column column) {
        Size size = column.size();
        if (size == null) {
            return Blocks.BLANK;
        }
        return column.round() ? Text.joined(" ", List.of(Text.literal("∅"), Unit.CM.given(size.x()))) : size;
    }

    private static Text joint(Column column) {
        Point given = column.stiffness();
        if (given != null) {
            return Text.of("columns.given", Unit.KNM_RAD.digits(given.x()), Unit.KNM_RAD.result(given.y()));
        }
        Column.Storey below = column.below();
        Column.Storey above = column.above();
        List<Text> storeys = new ArrayList<>();
        if (below != null) {
            storeys.add(Text.of(
                    "columns.below", Unit.M.given(below.height()), Text.named("columns.farEnd", below.farEnd())));
        }
        if (above != null) {
            storeys.add(Text.of(
                    "columns.above", Unit.M.given(above.height()), Text.named("columns.farEnd", above.farEnd())));
        }
        return storeys.isEmpty() ? Text.of("columns.point") : Text.joined("; ", storeys);
    }
}
