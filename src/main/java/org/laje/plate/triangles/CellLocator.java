package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Arrangement;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;

/** Finds the cell at a point, through a grid of buckets. */
final class CellLocator {
    private final List<Cell> cells;
    private final List<Box> boxes;
    private final Box bounds;
    private final int side;
    private final List<List<Cell>> buckets = new ArrayList<>();

    CellLocator(List<Cell> cells) {
        this.cells = cells;
        this.boxes = cells.stream().map(Cell::bounds).toList();
        this.bounds = boxes.stream().reduce(Box::around).orElseThrow();
        this.side = (int) Math.ceil(1.5 * Math.sqrt(cells.size()));
        IntStream.range(0, side * side).forEach(k -> buckets.add(new ArrayList<>(0)));
        for (Cell cell : cells) {
            Box box = boxes.get(cell.number).grown(Arrangement.SNAP);
            for (int i = index(box.low(), Axis.X); i <= index(box.high(), Axis.X); i++) {
                for (int j = index(box.low(), Axis.Y); j <= index(box.high(), Axis.Y); j++) {
                    buckets.get(i * side + j).add(cell);
                }
            }
        }
    }

    Stream<Cell> cellsIn(Box box) {
        return cells.stream().filter(cell -> boxes.get(cell.number).overlap(box) > 0);
    }

    /** Of a point off the mesh, the cell that it is least beyond. */
    Cell cellAt(Point point) {
        List<Cell> near = buckets.get(index(point, Axis.X) * side + index(point, Axis.Y));
        Cell best = cells.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Cell cell : near.isEmpty() ? cells : near) {
            double outside = cell.outside(point);
            if (outside <= 0) {
                return cell;
            }
            if (outside < least) {
                least = outside;
                best = cell;
            }
        }
        return best;
    }

    private int index(Point point, Axis axis) {
        return (int) Math.max(
                0, Math.min(side - 1, side * (point.on(axis) - bounds.low().on(axis)) / bounds.side(axis)));
    }
}
