package org.laje.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.ColumnLoad;
import org.laje.calculation.LoadCase;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.geometry.Arc;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;
import org.laje.plate.Reactions;
import org.laje.text.Text;

/** The tables that are exported for spreadsheets. */
public enum DataTable {
    FIELDS,
    REACTIONS,
    SCHEDULE;

    private static final int DIGITS = 6;
    private static final int MOST_STEPS = 100;

    public Block.Table of(Calculation calculation, LoadCase loadCase) {
        if (!followsCase()) {
            return BarSection.wholeTable(calculation.design().schedule());
        }
        PlateSolution solution = calculation.cases().solution(loadCase);
        Block.Table table = naming(
                CaseSection.title(calculation.cases(), loadCase),
                this == FIELDS ? fields(solution) : reactions(solution));
        return this == REACTIONS && !solution.reactions().columns().isEmpty()
                ? withColumnLoads(table, solution.reactions().columns(), ColumnLoad.of(calculation))
                : table;
    }

    public boolean followsCase() {
        return this != SCHEDULE;
    }

    /** In a further column of every row, where it survives sorting and pasting and moves no other column. */
    private static Block.Table naming(Text loadCase, Block.Table table) {
        return new Block.Table(
                table.alignment() + "L",
                appended(table.headings(), Text.of("column.case")),
                table.rows().stream()
                        .map(row -> new Block.Row(appended(row.cells(), loadCase), row.tone()))
                        .toList());
    }

    /** After all that a slab without columns has, so that nothing moves. The columns are the last rows. */
    private static Block.Table withColumnLoads(
            Block.Table table, List<Reactions.OnColumn> inCase, List<ColumnLoad> loads) {
        List<Text> added = Stream.of(
                        "Mx (kN·m)",
                        "My (kN·m)",
                        "Ng (kN)",
                        "Nq (kN)",
                        "Mxg (kN·m)",
                        "Mxq (kN·m)",
                        "Myg (kN·m)",
                        "Myq (kN·m)")
                .map(Text::literal)
                .toList();
        int first = table.rows().size() - loads.size();
        List<Block.Row> rows = new ArrayList<>();
        for (int r = 0; r < table.rows().size(); r++) {
            Stream<Text> cells = r < first
                    ? added.stream().map(heading -> Blocks.BLANK)
                    : figures(inCase.get(r - first), loads.get(r - first));
            rows.add(new Block.Row(
                    Stream.concat(table.rows().get(r).cells().stream(), cells).toList(), Block.Tone.PLAIN));
        }
        return new Block.Table(
                table.alignment() + "R".repeat(added.size()),
                Stream.concat(table.headings().stream(), added.stream()).toList(),
                rows);
    }

    private static Stream<Text> figures(Reactions.OnColumn inCase, ColumnLoad load) {
        Reactions.OnColumn permanent = load.permanent();
        Reactions.OnColumn imposed = load.imposed();
        return DoubleStream.of(
                        inCase.moment().x(),
                        inCase.moment().y(),
                        permanent.force(),
                        imposed.force(),
                        permanent.moment().x(),
                        imposed.moment().x(),
                        permanent.moment().y(),
                        imposed.moment().y())
                .mapToObj(DataTable::figure);
    }

    private static List<Text> appended(List<Text> cells, Text last) {
        return Stream.concat(cells.stream(), Stream.of(last)).toList();
    }

    /** On an even grid. A value at a singular point means nothing, so its cell stays empty. */
    private static Block.Table fields(PlateSolution solution) {
        Box bounds = solution.plate().region().bounds();
        List<Block.Row> rows = new ArrayList<>();
        for (double x : stations(bounds.x0(), bounds.x1())) {
            for (double y : stations(bounds.y0(), bounds.y1())) {
                Point at = new Point(x, y);
                if (solution.plate().region().contains(at)) {
                    PointResult result = solution.at(at);
                    Stream<Text> values = Arrays.stream(Field.values())
                            .map(field -> field != Field.W && solution.isSingular(field, at)
                                    ? Blocks.BLANK
                                    : figure(field.unit().fromBase(field.of(result))));
                    rows.add(new Block.Row(
                            Stream.concat(Stream.of(figure(x), figure(y)), values)
                                    .toList(),
                            Block.Tone.PLAIN));
                }
            }
        }
        List<Text> headings = Stream.concat(
                        Stream.of("x (m)", "y (m)"),
                        Arrays.stream(Field.values())
                                .map(field ->
                                        field.symbol() + " (" + field.unit().symbol() + ")"))
                .map(Text::literal)
                .toList();
        return new Block.Table("R".repeat(headings.size()), headings, rows);
    }

    private static Block.Table reactions(PlateSolution solution) {
        Reactions reactions = solution.reactions();
        List<Block.Row> rows = new ArrayList<>();
        reactions
                .lines()
                .forEach(line ->
                        rows.add(reaction(line.support().name(), line.support().curve(), line.force())));
        reactions
                .points()
                .forEach(point -> rows.add(
                        reaction(Text.of("results.pointForces"), new Segment(point.at(), point.at()), point.force())));
        for (int k = 0; k < reactions.columns().size(); k++) {
            Point at = reactions.columns().get(k).at();
            rows.add(reaction(
                    Text.of("common.column", k + 1),
                    new Segment(at, at),
                    reactions.columns().get(k).force()));
        }
        // Only a slab with a curved support has the column that tells its arcs from their chords.
        int columns = reactions.lines().stream().anyMatch(line -> line.support().curve() instanceof Arc) ? 7 : 6;
        return new Block.Table(
                "L" + "R".repeat(columns - 1),
                Stream.of(
                                Stream.of(Text.of("column.support")),
                                Stream.of("x1 (m)", "y1 (m)", "x2 (m)", "y2 (m)", "R (kN)", "bulge")
                                        .map(Text::literal))
                        .flatMap(cells -> cells)
                        .limit(columns)
                        .toList(),
                rows.stream()
                        .map(row -> new Block.Row(row.cells().subList(0, columns), row.tone()))
                        .toList());
    }

    private static Block.Row reaction(Text name, Curve place, double force) {
        return new Block.Row(
                name,
                figure(place.from().x()),
                figure(place.from().y()),
                figure(place.to().x()),
                figure(place.to().y()),
                figure(force),
                figure(place.bulge()));
    }

    /** About 10 cm apart, both ends included. */
    private static double[] stations(double from, double to) {
        int steps = (int) Math.max(10, Math.min(MOST_STEPS, Math.round(10 * (to - from))));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(k -> from + (to - from) * k / steps)
                .toArray();
    }

    private static Text figure(double value) {
        return language -> language.significant(Math.abs(value) < 1e-7 ? 0 : value, DIGITS);
    }
}
