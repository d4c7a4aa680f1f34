package org.laje.nbr6118.fire;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.laje.model.options.FireOptions;
import org.laje.text.Resources;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** A row of the tables, which are kept in {@code fire.txt}. */
enum Row {
    THICKNESS,
    TWO_WAY,
    TWO_WAY_LONG,
    ONE_WAY,
    CONTINUOUS,
    FLAT_THICKNESS,
    FLAT,
    RIBS,
    RIBS_CONTINUOUS,
    RIBS_ONE_WAY,
    FLANGE,
    FLANGE_BARS;

    private static final Map<String, List<Cell>> CELLS = Resources.text("nbr6118/fire.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.strip().split("\\s*\\|\\s*")))
            .collect(Collectors.toMap(
                    cells -> cells.get(0),
                    cells -> cells.stream().skip(1).map(Row::cell).toList()));

    /** A least thickness or c1; for ribs, with the least width that goes with it, which is otherwise 0. */
    record Least(double width, double size) {}

    /** Any one of its choices is enough. */
    record Cell(List<Least> choices, boolean confirmed) {
        /** Of a row with no choices. */
        double size() {
            return choices.get(0).size;
        }
    }

    Cell at(int minutes) {
        return Objects.requireNonNull(CELLS.get(Words.of(this))).get(FireOptions.TIMES.indexOf(minutes));
    }

    Text title() {
        return Text.named("fire.row", this);
    }

    private static Cell cell(String text) {
        return new Cell(
                Arrays.stream(text.replace("?", "").strip().split(" +"))
                        .map(Row::least)
                        .toList(),
                !text.endsWith("?"));
    }

    private static Least least(String text) {
        int stroke = text.indexOf('/');
        return new Least(
                stroke < 0 ? 0 : Unit.MM.toBase(Double.parseDouble(text.substring(0, stroke))),
                Unit.MM.toBase(Double.parseDouble(text.substring(stroke + 1))));
    }
}
